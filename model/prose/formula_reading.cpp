// Negations are pushed inwards as the formula is read, and what would need brackets becomes a list.

#include "model/prose/formula_reading.h"

#include "model/prose/predicates.h"

#include <QScopedValueRollback>

namespace fl {

namespace {

/// Marks in unfinished text. No phrase has a control character.
constexpr QChar listOpens(0x1c);
constexpr QChar itemOpens(0x1d);
constexpr QChar listCloses(0x1e);

Comparison opposite(Comparison comparison)
{
    constexpr std::array opposites{Comparison::NotEqual, Comparison::Equal,     Comparison::GreaterEqual,
                                   Comparison::Greater,  Comparison::LessEqual, Comparison::Less};
    return opposites[static_cast<int>(comparison)];
}

bool looksBack(const Expr &expr)
{
    return expr.kind == ExprKind::Lately || expr.kind == ExprKind::Ago;
}

Written written(const Peeled &part)
{
    return {part.id, part.negated};
}

} // namespace

bool FormulaReader::hasOneAgent(const Expr &quantifier) const
{
    const int role = quantifier.subject.isEmpty() ? none : quantifier.subject.target;
    int agents = 0;
    for (int agent = 0; agent < count(regulation.agents) && agents < 2; ++agent)
        agents += role == none || regulation.hasRole(agent, role) ? 1 : 0;
    return agents == 1;
}

Peeled FormulaReader::peeled(Written formula) const
{
    const Expr &expr = at(formula.expr);
    if (expr.kind == ExprKind::Not)
        return peeled({expr.operands[0], !formula.negated});
    if (expr.isQuantifier() && hasOneAgent(expr))
        return peeled({expr.operands[0], formula.negated});
    if (expr.kind == ExprKind::Exists) {
        const Expr &body = at(expr.operands[0]);
        const Expr &atom = looksBack(body) ? at(body.operands[0]) : body;
        if (atom.operands.empty() && atom.subject.binder == formula.expr && atom.kind <= ExprKind::Occurred &&
            action(atom.subject.target).kind == Predicate::Kind::Personal)
            return {expr.operands[0], formula.negated, true};
    }
    return {formula.expr, formula.negated};
}

std::vector<Peeled> FormulaReader::joinedParts(Written formula, bool conjunction) const
{
    const Peeled whole = peeled(formula);
    const Expr &expr = at(whole.id);
    const bool isImplication = expr.kind == ExprKind::Implies && whole.negated && conjunction;
    if (!isImplication && expr.kind != (conjunction != whole.negated ? ExprKind::And : ExprKind::Or))
        return {whole};
    std::vector<Peeled> parts;
    for (const ExprId operand : expr.operands)
        append(parts, joinedParts({operand, whole.negated && !(isImplication && operand == expr.operands[0])},
                                  conjunction));
    return parts;
}

bool FormulaReader::isAct(const Peeled &part) const
{
    return at(part.id).isAct();
}

bool FormulaReader::isLiteral(const Peeled &part) const
{
    const Expr &expr = at(part.id);
    if (!looksBack(expr))
        return expr.operands.empty();
    const Peeled inner = peeled({expr.operands[0]});
    return isAct(inner) && !inner.negated;
}

QString FormulaReader::whoIs(const Reference &reference, Determiner determiner)
{
    if (regulation.hasRoles() && reference.binder == none)
        return QString::fromUtf8(reference.agent.isEmpty() ? frames.personConcerned : frames.thePerson);
    const Expr *binder = regulation.hasRoles() ? &at(reference.binder) : nullptr;
    const int bound = binder == nullptr || binder->subject.isEmpty() ? none : binder->subject.target;
    const bool first = m_unmet.erase(bound == none ? none : reference.binder) > 0;
    const QString noun = role(bound, first && determiner == Determiner::The ? Determiner::A : determiner);
    const bool needsTelling =
        binder != nullptr && binder->number > 0 && determiner == Determiner::The && !hasOneAgent(*binder);
    return needsTelling ? filled(frames.second, noun) : noun;
}

QString FormulaReader::owned(const QString &noun, const Reference &reference)
{
    // Where the clause is about one person, it is theirs.
    const bool isOthers = reference.binder != none && regulation.hasRoles() &&
                          (at(reference.binder).kind == ExprKind::Exists || at(reference.binder).number > 0);
    return isOthers ? filled(frames.owned, noun, whoIs(reference)) : noun;
}

QString FormulaReader::period(const Reference &interval)
{
    const Predicate predicate = state(SymbolKind::Interval, interval.target);
    if (predicate.kind == Predicate::Kind::Noun)
        return owned(predicate.subject, interval);
    return filled(frames.period, say(predicate, whoIs(interval), {}));
}

std::optional<QString> FormulaReader::nounOf(const Peeled &part)
{
    const Expr &atom = at(part.id);
    Predicate predicate;
    if (atom.kind == ExprKind::Finished)
        predicate = action(atom.subject.target);
    else if (atom.kind == ExprKind::Open)
        predicate = state(SymbolKind::Interval, atom.subject.target);
    else if (atom.kind == ExprKind::Fact && regulation.facts[atom.subject.target].kind == FactKind::YesOrNo)
        predicate = state(SymbolKind::Fact, atom.subject.target);
    if (predicate.kind != Predicate::Kind::Noun)
        return std::nullopt;
    return owned(predicate.subject, atom.subject);
}

QString FormulaReader::compared(const Expr &atom, bool negated) const
{
    const std::array forms{"%1",          frames.otherThan, frames.lessThan,
                           frames.atMost, frames.moreThan,  frames.atLeast};
    const bool onScale =
        atom.kind == ExprKind::Fact && regulation.facts[atom.subject.target].kind == FactKind::Scale;
    const QString other = onScale ? value(regulation.facts[atom.subject.target].values[atom.number])
                          : atom.kind == ExprKind::Compare && !atom.other.isEmpty()
                              ? measure(SymbolKind::Counter, atom.other.target).subject
                              : idiom.number(atom.figure());
    return filled(forms[static_cast<int>(negated ? opposite(atom.comparison) : atom.comparison)], other);
}

Predicate FormulaReader::actOf(const Expr &atom) const
{
    Predicate predicate = happening(action(atom.subject.target));
    if (atom.kind == ExprKind::Amount) {
        const char *frame = !isDeed(atom.subject.target) ? frames.amountFor
                            : predicate.rest.isEmpty()   ? "%1 %2"
                                                         : frames.amountOf;
        predicate.rest = filled(frame, predicate.rest, compared(atom, false)).trimmed();
    } else if (atom.kind == ExprKind::Repeated) {
        const QString times = atom.number == 1   ? QString::fromUtf8(frames.oneTime)
                              : atom.number == 2 ? QString::fromUtf8(frames.twoTimes)
                                                 : filled(frames.manyTimes, idiom.number(atom.number));
        predicate.rest = filled(frames.oftener, predicate.rest, times, idiom.term(atom.term)).trimmed();
    }
    return predicate;
}

QString FormulaReader::sayOf(const Predicate &predicate, const Reference &reference, const Peeled &part,
                             Tense tense, Mood mood)
{
    Inflection inflection{tense, part.negated, mood == Mood::Supposes};
    if (mood == Mood::Demands)
        inflection.tense = tense == Tense::Perfect || tense == Tense::Past ? Tense::MustHave : Tense::Must;
    if (predicate.kind != Predicate::Kind::Personal)
        return say({predicate.kind, owned(predicate.subject, reference), predicate.verb, predicate.rest,
                    predicate.plural},
                   {}, inflection);
    if (!part.ofSomebody) {
        const bool anonymous = regulation.hasRoles() && at(part.id).kind <= ExprKind::Occurred &&
                               !regulation.actions[reference.target].perAgent;
        return say(predicate, anonymous ? role(none, Determiner::Some) : whoIs(reference), inflection);
    }
    inflection.negated = false;
    if (part.negated && inflection.tense == Tense::Must)
        inflection.tense = Tense::May;
    return say(predicate, whoIs(reference, part.negated ? Determiner::No : Determiner::Some), inflection);
}

QString FormulaReader::literal(const Peeled &part, Mood mood)
{
    const Expr &atom = at(part.id);
    const int target = atom.subject.target;
    const auto is = [&](const Predicate &noun, const QString &complement, bool negated = false) {
        return sayOf(predicateOf(noun, filled(frames.be, complement)), atom.subject, {part.id, negated},
                     Tense::Present, mood);
    };
    switch (atom.kind) {
    case ExprKind::Finished:
    case ExprKind::Repeated:
    case ExprKind::Amount: {
        const QString text = sayOf(actOf(atom), atom.subject, part, Tense::Present, mood);
        return m_simultaneous ? filled(frames.atThatMoment, text) : text;
    }
    case ExprKind::Occurred:
        return sayOf(actOf(atom), atom.subject, part, Tense::Perfect, mood);
    case ExprKind::Happening: {
        Predicate underWay = actOf(atom);
        underWay.rest = idiom.inflect(underWay, {Tense::Progressive})
                            .section(u' ', underWay.verb.endsWith(u"se") && idiom.dropsSubjects() ? 2 : 1);
        underWay.verb = QString::fromUtf8(frames.beInEffect).section(u' ', 0, 0);
        return sayOf(underWay, atom.subject, part, Tense::Present, mood);
    }
    case ExprKind::Output: {
        const std::vector<Name> &outputs = regulation.actions[target].outputs;
        const auto found = std::ranges::find(outputs, atom.other.name.text, &Name::text);
        return is({Predicate::Kind::Noun, filled(frames.outcomeOf, quotedLabel(SymbolKind::Action, target))},
                  value(found == outputs.end() ? atom.other.name : *found), part.negated);
    }
    case ExprKind::BelongsTo:
        return say(
            predicateOf({.subject = whoIs(atom.subject)}, filled(frames.be, role(target, Determiner::A))), {},
            {mood == Mood::Demands ? Tense::Must : Tense::Present, part.negated, mood == Mood::Supposes});
    case ExprKind::Compare:
        return is(measure(SymbolKind::Counter, target), compared(atom, part.negated));
    case ExprKind::Fact:
        if (regulation.facts[target].kind != FactKind::YesOrNo)
            return is(measure(SymbolKind::Fact, target), compared(atom, part.negated));
        return sayOf(lasting(state(SymbolKind::Fact, target)), atom.subject, part, Tense::Present, mood);
    case ExprKind::Open:
    case ExprKind::Macro:
        return sayOf(
            lasting(state(atom.kind == ExprKind::Open ? SymbolKind::Interval : SymbolKind::Macro, target)),
            atom.subject, part, Tense::Present, mood);
    default:
        break;
    }
    const bool holds = (atom.kind == ExprKind::True) != part.negated;
    return QString::fromUtf8(mood == Mood::Demands ? (holds ? frames.nothingDue : frames.impossibleDue)
                             : holds               ? frames.truth
                                                   : frames.falsity);
}

QString FormulaReader::lookingBack(const Peeled &part, Mood mood)
{
    const Expr &expr = at(part.id);
    const bool lately = expr.kind == ExprKind::Lately;
    if (!isLiteral(part)) {
        const char *frame = lately         ? (part.negated ? frames.notLatelyFirst : frames.latelyFirst)
                            : part.negated ? frames.notAgoFirst
                                           : frames.agoFirst;
        return filled(frame, idiom.term(expr.term), read(Written{expr.operands[0], part.negated}, mood));
    }
    const Peeled inner = peeled({expr.operands[0]});
    const Expr &atom = at(inner.id);
    return filled(lately ? frames.lately : frames.ago,
                  sayOf(actOf(atom), atom.subject,
                        {inner.id, part.negated, part.ofSomebody || inner.ofSomebody},
                        lately ? Tense::Perfect : Tense::Past, mood),
                  idiom.term(expr.term));
}

std::optional<FormulaReader::Acts> FormulaReader::acts(const std::vector<Peeled> &parts,
                                                       Inflection inflection, Idiom::Junction junction)
{
    const Expr &first = at(parts[0].id);
    const auto ownerOf = [this](const Peeled &part) {
        const int binder = at(part.id).subject.binder;
        return std::pair(part.ofSomebody, binder == none ? none
                                          : at(binder).kind == ExprKind::Exists
                                              ? -2 - at(binder).subject.target
                                              : binder);
    };
    QStringList verbs;
    for (const Peeled &part : parts) {
        if (!isAct(part) || part.negated != parts[0].negated || ownerOf(part) != ownerOf(parts[0]))
            return std::nullopt;
        // In "audit or inspect more than once", the count would seem to be of both.
        if (at(part.id).kind == ExprKind::Repeated && parts.size() > 1)
            return std::nullopt;
        const Predicate predicate = actOf(at(part.id));
        if (predicate.subject != actOf(first).subject || predicate.kind != actOf(first).kind)
            return std::nullopt;
        verbs += idiom.inflect(predicate, {Tense::Base});
    }
    const Predicate opening = actOf(first);
    const bool ofNobody = parts[0].ofSomebody && inflection.negated;
    verbs[0] = idiom.inflect(opening, ofNobody ? Inflection{Tense::May} : inflection);
    const bool anonymous = regulation.hasRoles() && !regulation.actions[first.subject.target].perAgent;
    const QString subject = opening.kind != Predicate::Kind::Personal ? owned(opening.subject, first.subject)
                            : anonymous                               ? role(none, Determiner::Some)
                                        : whoIs(first.subject, ofNobody              ? Determiner::No
                                                               : parts[0].ofSomebody ? Determiner::Some
                                                                                     : Determiner::The);
    return Acts{subject, idiom.joined(verbs, junction)};
}

QString FormulaReader::circumstances(QString text, const std::vector<Peeled> &parts)
{
    std::vector<Peeled> others;
    for (const Peeled &part : parts) {
        // A period is told next to the act only while nothing has had to wait for "if".
        const std::optional<QString> noun = others.empty() && !isAct(part) ? nounOf(part) : std::nullopt;
        if (noun)
            text = filled(part.negated ? frames.outside : frames.during, text, *noun);
        else
            others.push_back(part);
    }
    const QScopedValueRollback simultaneous(m_simultaneous, true);
    return others.empty() ? text : filled(frames.provided, text, read(others, Mood::States));
}

QString FormulaReader::condition(Written formula, Mood mood)
{
    const QScopedValueRollback simultaneous(m_simultaneous, true);
    return read(formula, mood);
}

std::optional<QString> FormulaReader::actWith(const std::vector<Peeled> &parts, Tense tense, bool negated)
{
    // What a person does comes before what merely happens.
    for (const bool personal : {true, false}) {
        for (auto main = parts.begin(); main != parts.end(); ++main) {
            const std::vector<Peeled> choices =
                main->ofSomebody ? std::vector{*main} : joinedParts(written(*main), false);
            if (!isAct(choices[0]) || choices[0].negated ||
                (personal && !isDeed(at(choices[0].id).subject.target)))
                continue;
            const std::optional<Acts> said =
                acts(choices, {tense, negated}, negated ? Idiom::Junction::Nor : Idiom::Junction::Or);
            if (!said)
                continue;
            std::vector<Peeled> others(parts.begin(), main);
            others.insert(others.end(), main + 1, parts.end());
            std::stable_partition(others.begin(), others.end(), [this](const Peeled &part) {
                return !isAct(part) && nounOf(part).has_value();
            });
            const QString text = tense == Tense::Base
                                     ? filled(frames.can, said->subject, said->verbs).chopped(1)
                                     : QString(said->subject + u' ' + said->verbs).trimmed();
            return circumstances(text, others);
        }
    }
    return std::nullopt;
}

/// `within D A & within D B` is "must A and B within D".
std::optional<QString> FormulaReader::timedActs(const std::vector<Peeled> &parts)
{
    const Expr &first = at(parts[0].id);
    const bool denies = parts[0].negated;
    const bool isOnce = (first.kind == ExprKind::Eventually || first.kind == ExprKind::WithinTerm ||
                         first.kind == ExprKind::Within) != denies;
    if (first.kind < ExprKind::Eventually || first.kind > ExprKind::ForTerm ||
        first.kind == ExprKind::Until || (denies && !first.subject.isEmpty()) || (denies && first.hasTerm()))
        return std::nullopt;
    std::vector<Peeled> all;
    for (const Peeled &part : parts) {
        const Expr &expr = at(part.id);
        if (expr.kind != first.kind || part.negated != denies || expr.term.number != first.term.number ||
            expr.term.places != first.term.places || expr.term.unit != first.term.unit ||
            expr.subject.target != first.subject.target)
            return std::nullopt;
        const std::vector<Peeled> own = joinedParts({expr.operands[0], denies}, !isOnce);
        if (own.size() > 1 && parts.size() > 1)
            return std::nullopt;
        append(all, own);
    }
    if (all[0].negated == isOnce)
        return std::nullopt;
    const std::optional<Acts> said = acts(all, {Tense::Must, !isOnce},
                                          !isOnce            ? Idiom::Junction::Nor
                                          : parts.size() > 1 ? Idiom::Junction::And
                                                             : Idiom::Junction::Or);
    if (!said)
        return std::nullopt;
    const QString text = QString(said->subject + u' ' + said->verbs).trimmed();
    if (first.hasTerm())
        return filled(isOnce ? frames.within : frames.lasting, text, idiom.term(first.term));
    if (!first.subject.isEmpty())
        return filled(isOnce ? frames.byEndOf : frames.untilEndOf, text, period(first.subject));
    return isOnce ? text : filled(frames.fromThenOn, text);
}

QString FormulaReader::junction(const std::vector<Peeled> &parts, bool conjunction, Mood mood)
{
    const auto isPlain = [this](const Peeled &part) { return isLiteral(part); };
    const auto isPlainGroup = [&](const Peeled &part) {
        return isPlain(part) ||
               (!conjunction && std::ranges::all_of(joinedParts(written(part), true), isPlain));
    };
    const bool runsOn = std::ranges::all_of(parts, isPlainGroup);
    QStringList items;
    for (const Peeled &part : parts)
        items += read(part, mood);
    items.removeDuplicates();
    if (!runsOn)
        return QString::fromUtf8(conjunction ? frames.allOf : frames.oneOf) + listOpens + itemOpens +
               items.join(itemOpens) + listCloses;
    if (conjunction || std::ranges::all_of(parts, isPlain))
        return idiom.joined(items, conjunction ? Idiom::Junction::And : Idiom::Junction::Or);
    QString text = items.takeFirst();
    for (const QString &item : items)
        text = idiom.joined({text + u',', item}, Idiom::Junction::Or);
    return text;
}

QString FormulaReader::read(const std::vector<Peeled> &parts, Mood mood)
{
    if (parts.size() == 1)
        return read(parts[0], mood);
    if (mood == Mood::Demands) {
        if (const std::optional<QString> text = timedActs(parts))
            return *text;
        const bool denies = parts[0].negated;
        if (const std::optional<Acts> said =
                acts(parts, {Tense::Must, denies}, denies ? Idiom::Junction::Nor : Idiom::Junction::And))
            return QString(said->subject + u' ' + said->verbs).trimmed();
    }
    return junction(parts, true, mood);
}

QString FormulaReader::temporal(const Peeled &part, Mood mood)
{
    if (const std::optional<QString> text = mood == Mood::Demands ? timedActs({part}) : std::nullopt)
        return *text;
    const Expr &expr = at(part.id);
    const QScopedValueRollback simultaneous(m_simultaneous, false);
    const auto body = [&] { return read(Written{expr.operands[0], part.negated}, mood); };
    if (expr.kind == ExprKind::Until) {
        const QString first = read(Written{expr.operands[part.negated ? 1 : 0], part.negated}, mood);
        return filled(part.negated ? frames.notUntil : frames.until, first,
                      read(Written{expr.operands[part.negated ? 0 : 1], part.negated}, Mood::States));
    }
    if (expr.hasTerm())
        return filled((expr.kind == ExprKind::WithinTerm) != part.negated ? frames.withinFirst
                                                                          : frames.forFirst,
                      idiom.term(expr.term), body());
    if (expr.subject.isEmpty())
        return filled((expr.kind == ExprKind::Always) != part.negated ? frames.everAfter
                                                                      : frames.soonerOrLater,
                      body());
    const QString window = period(expr.subject);
    const bool once = (expr.kind == ExprKind::Within) != part.negated;
    const QString text = once ? filled(frames.byEndFirst, window, body())
                              : filled(frames.untilEndOf, QString(), window).trimmed() + ", " + body();
    if (!part.negated)
        return text;
    return idiom.joined(
        {say(predicateOf({.subject = window}, QString::fromUtf8(frames.beInEffect)), {}, {}), text},
        Idiom::Junction::And);
}

/// Inside a formula, `O` is "always", and `OE` and `P` are "eventually".
QString FormulaReader::embeddedClause(const Peeled &part, Mood mood)
{
    const Expr &expr = at(part.id);
    if (expr.kind == ExprKind::Unless)
        return filled(frames.unless, read(Written{expr.operands[0], part.negated}, mood),
                      read(Written{expr.rider()}, Mood::Supposes));
    QString body =
        read(Written{expr.operands[0], (expr.kind == ExprKind::Prohibition) != part.negated}, mood);
    if (expr.rider() != none) {
        const QString rider = read(Written{expr.rider(), part.negated}, expr.isRule() ? mood : Mood::States);
        const bool both = expr.isPermission() != part.negated;
        body = expr.isRule() && !part.negated
                   ? filled(frames.failingThat, body, rider)
                   : idiom.joined({body, rider}, both ? Idiom::Junction::And : Idiom::Junction::Or);
    }
    const bool always = expr.kind == ExprKind::Obligation || expr.kind == ExprKind::Prohibition;
    return filled(always != part.negated ? frames.everAfter : frames.soonerOrLater, body);
}

QString FormulaReader::read(const Peeled &part, Mood mood)
{
    const Expr &expr = at(part.id);
    if (expr.operands.empty())
        return literal(part, mood);
    if (looksBack(expr))
        return lookingBack(part, mood);
    if (const std::vector<Peeled> all = joinedParts(written(part), true); all.size() > 1)
        return read(all, mood);
    if (expr.kind == ExprKind::And || expr.kind == ExprKind::Or) {
        const std::vector<Peeled> choices = joinedParts(written(part), false);
        if (mood != Mood::Demands)
            return junction(choices, false, mood);
        if (const std::optional<Acts> said =
                choices[0].negated ? std::nullopt : acts(choices, {Tense::Must}, Idiom::Junction::Or))
            return QString(said->subject + u' ' + said->verbs).trimmed();
        const std::optional<QString> forbidding =
            actWith(joinedParts({part.id, !part.negated}, true), Tense::Must, true);
        return forbidding ? *forbidding : junction(choices, false, mood);
    }
    if (expr.kind == ExprKind::Implies) {
        const QString condition = read(Written{expr.operands[0]}, Mood::States);
        return filled(frames.ifThen, condition, read(Written{expr.operands[1]}, mood));
    }
    if (expr.kind == ExprKind::Iff || expr.kind == ExprKind::Excludes) {
        const QString left = read(Written{expr.operands[0], part.negated}, mood);
        return filled(frames.exactlyWhen, left, read(Written{expr.operands[1]}, Mood::States));
    }
    if (!expr.isQuantifier())
        return expr.kind < ExprKind::Unless ? temporal(part, mood) : embeddedClause(part, mood);
    const int bound = expr.subject.isEmpty() ? none : expr.subject.target;
    m_unmet.erase(none);
    const QString body = read(Written{expr.operands[0], part.negated}, mood);
    if ((expr.kind == ExprKind::Exists) != part.negated)
        return filled(frames.forSome, role(bound, Determiner::Some), body);
    return filled(frames.forEvery, role(bound, Determiner::The).section(u' ', 1), body);
}

QString FormulaReader::read(Written formula, Mood mood)
{
    return read(peeled(formula), mood);
}

QString FormulaReader::finished(const QString &text) const
{
    constexpr int deepestIndent = 12;
    QString laidOut;
    int depth = 0;
    const auto newLine = [&] {
        laidOut += u'\n' + QString(qsizetype{3} * std::min(depth, deepestIndent), u' ');
    };
    for (int i = 0; i < count(text); ++i) {
        if (text[i] == listOpens) {
            ++depth;
        } else if (text[i] == itemOpens) {
            newLine();
            laidOut += u"• ";
        } else if (text[i] == listCloses) {
            --depth;
            const int next =
                i + 1 < count(text) && (text[i + 1] == u',' || text[i + 1] == u'.' || text[i + 1] == u'?')
                    ? i + 2
                    : i + 1;
            if (next < count(text) && text[next] == u' ') {
                laidOut += text.mid(i + 1, next - i - 1);
                newLine();
                i = next;
            }
        } else {
            laidOut += text[i];
        }
    }
    return idiom.polished(laidOut);
}

} // namespace fl
