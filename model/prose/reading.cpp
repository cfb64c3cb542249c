// A clause is tried against the shapes that the sentence parser knows, and otherwise read operator by
// operator.

#include "model/prose/reading.h"

#include "model/prose/citation.h"
#include "model/prose/formula_reading.h"
#include "model/syntax/documents.h"

namespace fl {

namespace {

class ClauseReader : public FormulaReader
{
public:
    using FormulaReader::FormulaReader;

    /// Leaves out "when the duty to pay arises", which only a reading that is to be parsed again needs.
    void leaveOutBareOccasions() { m_hasBareOccasions = false; }

    QString clause(ExprId id, bool asks, std::vector<ExprId> exemptions = {})
    {
        const Expr &expr = regulation.exprs[id];
        if (expr.kind == ExprKind::Unless) {
            exemptions.insert(exemptions.begin(), expr.rider());
            return clause(expr.operands[0], asks, exemptions);
        }
        if (expr.isQuantifier())
            return quantified(id, asks, exemptions);
        if (expr.isForm())
            return form(expr, asks, exemptions);
        QStringList parts;
        for (const ExprId part : expr.operands) {
            const QString text = clause(part, asks, exemptions);
            parts += parts.isEmpty() || expr.kind == ExprKind::And ? text : filled(frames.orElse, text);
        }
        return parts.join(u' ');
    }

    QString permission(const Expr &expr, bool asks)
    {
        if (expr.isRelease())
            return release(expr);
        std::vector<Peeled> parts = joinedParts({expr.operands[0]}, true);
        const bool persistent = expr.kind == ExprKind::PersistentPermission;
        const std::vector<Peeled> given =
            expr.rider() == none ? std::vector<Peeled>() : joinedParts({expr.rider()}, true);
        if (persistent && !given.empty()) {
            const QString occasion = read(given, Mood::States);
            return filled(frames.when, occasion, filled(frames.later, allowing(parts, false))) +
                   (asks ? "?" : "");
        }
        append(parts, given);
        if (!persistent)
            return allowing(parts, asks);
        return filled(frames.again, allowing(parts, asks).remove(u'?')) + (asks ? "?" : "");
    }

private:
    static bool mentions(const Regulation &regulation, ExprId id, ExprId binder)
    {
        const Expr &expr = regulation.exprs[id];
        return (expr.subject.binder == binder && !expr.isQuantifier()) ||
               std::ranges::any_of(expr.operands,
                                   [&](ExprId operand) { return mentions(regulation, operand, binder); });
    }

    /// "The tenant must" is said of every tenant, and "Can a tenant" of some.
    QString quantified(ExprId id, bool asks, const std::vector<ExprId> &exemptions)
    {
        const Expr &expr = regulation.exprs[id];
        const Expr &form = regulation.exprs[regulation.partsOf(id)[0]];
        const bool asksOfSome = asks && form.isPermission();
        const int bound = expr.subject.isEmpty() ? none : expr.subject.target;
        const QString noun = role(bound, Determiner::The).section(u' ', 1);
        // "A tenant must register", but "The board must meet".
        if (idiom.hasPersonEnding(folded(noun)) &&
            (asksOfSome || (form.kind == ExprKind::EventualObligation && !idiom.dropsSubjects())))
            introduce(id);
        const QString body = clause(expr.operands[0], asks, exemptions);
        const bool goesWithoutSaying = (expr.kind == ExprKind::Exists) == asksOfSome || peeled({id}).id != id;
        if (goesWithoutSaying && (body.contains(noun) || !mentions(regulation, id, id) || bound == none))
            return body;
        const QString running = body.left(1).toLower() + body.mid(1);
        return capitalized(expr.kind == ExprKind::Exists
                               ? filled(frames.forSome, role(bound, Determiner::Some), running)
                               : filled(frames.forEvery, noun, running));
    }

    /// The act comes from φ alone: an act in γ is no less demanded than it was.
    QString release(const Expr &expr)
    {
        const std::vector<Peeled> parts = joinedParts({expr.operands[0]}, true);
        const bool isPlain =
            std::ranges::none_of(parts, &Peeled::ofSomebody) &&
            std::ranges::none_of(joinedParts({expr.operands[0]}, false), &Peeled::ofSomebody) &&
            std::ranges::count_if(parts, [this](const Peeled &part) { return isAct(part); }) < 2;
        const std::optional<QString> act = isPlain ? actWith(parts, Tense::May, true) : std::nullopt;
        const QString text = act ? *act : filled(frames.released, read(parts, Mood::Supposes));
        return expr.rider() == none ? text : circumstances(text, joinedParts({expr.rider()}, true));
    }

    QString allowing(std::vector<Peeled> parts, bool asks)
    {
        std::optional<Peeled> omitted;
        const Expr &last = regulation.exprs[parts.back().id];
        if (asks && parts.size() == 2 && last.kind == ExprKind::Occurred && parts.back().negated &&
            !parts.back().ofSomebody && isAct(parts[0]) &&
            last.subject.binder == regulation.exprs[parts[0].id].subject.binder &&
            action(last.subject.target).kind == Predicate::Kind::Personal && !parts[0].negated) {
            omitted = parts.back();
            parts.pop_back();
        }
        std::optional<QString> text = actWith(parts, asks ? Tense::Base : Tense::May, false);
        if (!text)
            return filled(asks ? frames.canItBe : frames.permitted, read(parts, Mood::Supposes));
        if (omitted)
            text = filled(frames.withoutHaving, *text,
                          idiom.inflect(action(last.subject.target), {Tense::HavingDone}));
        return asks ? *text + u'?' : *text;
    }

    /// `A -> B` is often written for "B afterwards", so the reading says that it means "B at once".
    QString consequence(ExprId id)
    {
        const auto isDone = [this](const Peeled &part) { return isAct(part) && !part.negated; };
        const auto isUndone = [this](const Peeled &part) { return isAct(part) && part.negated; };
        const QString demand = read(Written{id}, Mood::Demands);
        if (std::ranges::all_of(joinedParts({id}, true), isUndone))
            return filled(frames.atThatMoment, demand);
        return std::ranges::all_of(joinedParts({id}, true), isDone) ||
                       std::ranges::all_of(joinedParts({id}, false), isDone)
                   ? filled(frames.atOnce, demand)
                   : demand;
    }

    /// The event that the reader gives to a duty whose sentence names none.
    bool isBareOccasion(const Peeled &part) const
    {
        if (!isAct(part) || part.negated)
            return false;
        const QStringList around = QString::fromUtf8(frames.occasionFor).split(QStringLiteral("%1"));
        const QString words = wordsOf(SymbolKind::Action, regulation.exprs[part.id].subject.target);
        return words.startsWith(around[0]) && words.endsWith(around[1]) && !quotationIn(words).isEmpty();
    }

    QString occasioned(ExprId trigger, ExprId demand)
    {
        const Peeled due = peeled({demand});
        const Expr &wait = regulation.exprs[due.id];
        if (!m_hasBareOccasions && wait.kind != ExprKind::ForTerm) {
            std::vector<Peeled> causes = joinedParts({trigger}, true);
            if (std::erase_if(causes, [this](const Peeled &part) { return isBareOccasion(part); }) > 0)
                return causes.empty() ? consequence(demand)
                                      : filled(frames.when, read(causes, Mood::States), consequence(demand));
        }
        const Peeled event = peeled({trigger});
        const std::optional<QString> noun = isAct(event) && !event.negated ? nounOf(event) : std::nullopt;
        const QString occasion = noun ? *noun : read(Written{trigger}, Mood::States);
        if (wait.kind == ExprKind::ForTerm && !due.negated && isAct(event) && !event.negated)
            return filled(noun ? frames.forAfterNoun : frames.forAfter, idiom.term(wait.term), occasion,
                          read(Written{wait.operands[0]}, Mood::Demands));
        return filled(noun ? frames.upon : frames.when, occasion, consequence(demand));
    }

    QString demand(const Expr &rule)
    {
        const ExprId body = rule.operands[0];
        if (rule.kind == ExprKind::EventualObligation) {
            const std::optional<QString> text = actWith(joinedParts({body}, true), Tense::Must, false);
            const std::vector<Peeled> parts = joinedParts({body}, true);
            const bool inPeriodsOnly = std::ranges::count_if(parts, [this](const Peeled &part) {
                                           return isAct(part) || !nounOf(part);
                                       }) == 1;
            // "must audit more than once in 1 year" would seem to be said of every year.
            const bool counts = parts.size() == 1 && regulation.exprs[parts[0].id].kind == ExprKind::Repeated;
            return text && inPeriodsOnly && !counts ? *text
                                                    : filled(frames.once, read(Written{body}, Mood::Demands));
        }
        const bool forbids = rule.kind == ExprKind::Prohibition;
        const Peeled whole = peeled({body, forbids});
        const Expr &inner = regulation.exprs[whole.id];
        // "The fees are not refundable" binds nobody to do anything.
        if (inner.kind == ExprKind::Fact && rule.rider() == none)
            return read(Written{body, forbids}, Mood::States);
        if (inner.kind == ExprKind::Implies && !whole.negated)
            return occasioned(inner.operands[0], inner.operands[1]);
        if (const std::optional<QString> text =
                actWith(joinedParts({body, !forbids}, true), Tense::Must, true))
            return *text;
        if (forbids && joinedParts({body}, true).size() > 1)
            return filled(frames.never, read(Written{body}, Mood::Supposes));
        return filled(frames.always, read(Written{body, forbids}, Mood::Demands));
    }

    QString question(const Expr &rule)
    {
        const QString body = read(Written{rule.operands[0]}, Mood::Supposes);
        if (rule.kind == ExprKind::Prohibition)
            return filled(frames.rulesOut, body);
        return filled(frames.ensures,
                      filled(rule.kind == ExprKind::Obligation ? frames.always : frames.soonerOrLater, body));
    }

    QString form(const Expr &expr, bool asks, const std::vector<ExprId> &exemptions)
    {
        QString text = !expr.isRule() ? permission(expr, asks) : asks ? question(expr) : demand(expr);
        if (asks && text.endsWith(u'?'))
            text.chop(1);
        if (expr.inEveryCase)
            text = filled(frames.inEveryCase, text);
        QStringList cases;
        for (const ExprId exemption : exemptions)
            cases += condition({exemption}, Mood::Supposes);
        if (!cases.isEmpty())
            text = filled(frames.unless, text, idiom.joined(cases, Idiom::Junction::Or));
        text = capitalized(text) + (asks ? u'?' : u'.');
        if (expr.isRule() && expr.rider() != none)
            text += u' ' + (asks ? filled(frames.excused, read(Written{expr.rider()}, Mood::States))
                                 : filled(frames.otherwise, consequence(expr.rider())));
        if (expr.exception != none)
            text += u' ' + filled(frames.exception, cite(*this, regulation.exceptions[expr.exception]));
        return text;
    }

    bool m_hasBareOccasions = true;
};

QString embedded(const FormulaReader &reader, const QString &text)
{
    const QString finished = reader.finished(text);
    const bool foreign = reader.idiom.language() != interfaceLanguage();
    return foreign ? filled(idiomOf(interfaceLanguage()).frames().quoted, finished) : finished;
}

/// In a finding, the person has been spoken of already.
ClauseReader readerOfPart(const Regulation &regulation)
{
    ClauseReader reader(regulation);
    reader.takeAsMet();
    return reader;
}

/// What follows from the order of the documents goes without saying, and many clauses of one are cited by its
/// name.
QString citeWinners(const Phrases &phrases, const Clause &clause)
{
    constexpr int mostCited = 4;
    const Regulation &regulation = phrases.regulation;
    const int own = regulation.documentOf(clause.heading);
    std::map<int, std::vector<int>> byDocument;
    for (const int winner : clause.yieldsTo)
        byDocument[regulation.documentOf(regulation.clauses[winner].heading)].push_back(winner);
    QStringList each;
    for (const auto &[document, winners] : byDocument) {
        if (document == own || !DocumentRanks(regulation).prevails(document, own))
            each += document == own || count(winners) <= mostCited
                        ? cite(phrases, winners)
                        : phrases.inQuotes(regulation.documents[document].name.text);
    }
    return phrases.idiom.joined(each, Idiom::Junction::And);
}

} // namespace

QString readOwnWords(const Regulation &regulation, const Clause &clause)
{
    ClauseReader reader(regulation);
    return reader.finished(reader.clause(clause.formula, clause.kind == ClauseKind::Question));
}

QString readClause(const Regulation &regulation, const Clause &clause)
{
    ClauseReader reader(regulation);
    reader.leaveOutBareOccasions();
    QString text = reader.clause(clause.formula, clause.kind == ClauseKind::Question);
    for (const ExprId condition : clause.exemptions)
        text += u' ' + filled(reader.frames.thisDoesNotApply, reader.condition({condition}, Mood::States));
    if (clause.yieldsToTheRest)
        text += u' ' + filled(reader.frames.givesWay, QString::fromUtf8(reader.frames.theRest));
    else if (const QString winners = citeWinners(reader, clause); !winners.isEmpty())
        text += u' ' + filled(reader.frames.givesWay, winners);
    return reader.finished(text);
}

QString readFormula(const Regulation &regulation, Written formula)
{
    return readAll(regulation, {formula});
}

QString readDemand(const Regulation &regulation, Written formula)
{
    ClauseReader reader = readerOfPart(regulation);
    return embedded(reader, reader.read(formula, Mood::Demands));
}

QString readAll(const Regulation &regulation, const std::vector<Written> &formulas)
{
    ClauseReader reader = readerOfPart(regulation);
    std::vector<Peeled> parts;
    for (const Written &formula : formulas)
        append(parts, reader.joinedParts(formula, true));
    return parts.empty() ? QString() : embedded(reader, reader.read(parts, Mood::States));
}

QString readPermitted(const Regulation &regulation, ExprId permission)
{
    ClauseReader reader(regulation);
    return embedded(reader, reader.permission(regulation.exprs[permission], false));
}

QString joinWithAnd(const QStringList &items)
{
    return idiomOf(interfaceLanguage()).joined(items, Idiom::Junction::And);
}

QString joinWithOr(const QStringList &items)
{
    return idiomOf(interfaceLanguage()).joined(items, Idiom::Junction::Or);
}

QString inGoodStyle(const QString &sentence)
{
    return idiomOf(interfaceLanguage()).polished(sentence);
}

} // namespace fl
