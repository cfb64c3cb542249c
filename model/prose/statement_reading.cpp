// Has one function for each kind of declaration. Clauses are read by reading.h.

#include "model/prose/statement_reading.h"

#include "model/prose/citation.h"
#include "model/prose/formula_reading.h"
#include "model/prose/link_reading.h"
#include "model/prose/linked_names.h"
#include "model/prose/predicates.h"
#include "model/prose/reading.h"
#include "model/syntax/the_rest.h"

namespace fl {

namespace {

using Junction = Idiom::Junction;

class StatementReader : public FormulaReader
{
public:
    using FormulaReader::FormulaReader;

    std::vector<StatementReading> run()
    {
        for (const Diagnostic &diagnostic : regulation.diagnostics) {
            if (diagnostic.severity == Severity::Error)
                m_errors.insert(diagnostic.span.begin);
        }
        addBackground();
        each(regulation.clauses, true,
             [this](const Clause &clause, int) { return readOwnWords(regulation, clause); });
        each(regulation.exemptions, true, [this](const ExemptionDecl &each, int) { return exemption(each); });
        each(regulation.priorities, true, [this](const PriorityDecl &each, int) {
            m_editable = regulation.documents.size() < 2;
            return priority(each);
        });
        each(regulation.acceptances, false,
             [this](const Acceptance &each, int) { return filled(frames.accepted, each.reason); });
        each(regulation.answers, false, [this](const AnswerDecl &each, int) {
            return filled(each.isYes ? frames.answeredYes : frames.answeredNo, inQuotes(each.sides[0].phrase),
                          inQuotes(each.sides[1].phrase));
        });
        each(regulation.articleWords, false, [this](const ArticleWord &each, int) {
            m_minor = true;
            return each.word.isEmpty() ? QString::fromUtf8(frames.citedByTitle)
                                       : filled(frames.citedAs, each.word);
        });
        each(regulation.documents, false, [this](const DocumentDecl &each, int) {
            return filled(frames.documentCalled, inQuotes(each.name.text));
        });
        each(regulation.documentOrders, false,
             [this](const DocumentOrder &each, int) { return order(each); });
        for (const PendingSentence &sentence : regulation.pending)
            m_readings[sentence.span.begin] = {
                .span = sentence.span, .text = sentence.text, .editable = true, .pending = true};
        for (const Unreviewed &mark : regulation.unreviewed) {
            if (const auto found = m_readings.find(mark.span.begin); found != m_readings.end())
                found->second.unreviewed = true;
        }
        std::vector<StatementReading> readings;
        readings.reserve(m_readings.size());
        for (auto &[begin, reading] : m_readings)
            readings.push_back(std::move(reading));
        return readings;
    }

private:
    template <typename Declaration, typename Read>
    void each(const std::vector<Declaration> &declarations, bool editable, Read read)
    {
        for (int index = 0; index < count(declarations); ++index) {
            const Span span = declarations[index].span;
            const auto error = m_errors.lower_bound(span.begin);
            if (span.length() == 0 || (error != m_errors.end() && *error <= span.end))
                continue;
            m_minor = false;
            m_editable = editable;
            const QString text = finished(read(declarations[index], index));
            if (text.isEmpty())
                continue;
            StatementReading &reading = m_readings[span.begin];
            reading = {span, QString(reading.text + u' ' + capitalized(text)).trimmed(), m_editable, m_minor};
        }
    }

    void addBackground()
    {
        each(regulation.roleLines, true, [this](const RolesDecl &line, int) { return parties(line.list); });
        each(regulation.actions, false, [this](const ActionDecl &each, int index) {
            return each.implicit ? QString() : act(each, index);
        });
        each(regulation.intervals, true,
             [this](const IntervalDecl &each, int index) { return interval(each, index); });
        each(regulation.counters, false,
             [this](const CounterDecl &each, int index) { return counter(each, index); });
        each(regulation.facts, false, [this](const FactDecl &each, int index) { return fact(each, index); });
        each(regulation.constants, false, [this](const ConstantDecl &each, int index) {
            return say(predicateOf(measure(SymbolKind::Constant, index),
                                   filled(frames.be, idiom.number(each.value.value_or(Decimal())))),
                       {}, {}) +
                   u'.';
        });
        each(regulation.macros, false, [this](const MacroDecl &each, int index) {
            return filled(frames.means, quotedLabel(SymbolKind::Macro, index),
                          read(Written{each.body}, Mood::States));
        });
        each(regulation.sequences, false, [this](const SequenceDecl &each, int) {
            QStringList steps;
            for (const Reference &step : each.actions)
                steps += quotedLabel(SymbolKind::Action, step.target);
            return filled(frames.sequence, idiom.joined(steps, Junction::And));
        });
        each(regulation.exclusions, false, [this](const ExclusionDecl &each, int) {
            const Expr *both = &regulation.exprs[each.formula];
            while (both->isQuantifier())
                both = &regulation.exprs[both->operands[0]];
            const QString first = read(Written{both->operands[0]}, Mood::Supposes);
            return filled(frames.excludes, first, read(Written{both->operands[1]}, Mood::Supposes));
        });
        LinkReader links(*this);
        each(regulation.links, true, [&](const LinkDecl &each, int) {
            m_editable = each.isResolved() && links.isUnambiguous(each);
            return each.isResolved() ? links.read(each) : QString();
        });
        if (regulation.monthLength)
            each(std::vector{*regulation.monthLength}, false, [this](const Statement &, int) {
                return filled(frames.month, idiom.term({regulation.calendar.monthDays}));
            });
        if (regulation.timing)
            each(std::vector{*regulation.timing}, false,
                 [this](const Statement &, int) { return QString::fromUtf8(frames.oneAtATime); });
    }

    QString listed(const RoleList &list, Determiner determiner, Junction junction) const
    {
        QStringList nouns;
        for (const RoleNode &node : list.members)
            nouns += role(node.role.target, determiner);
        return idiom.joined(nouns, junction);
    }

    void addSubroles(const RoleList &list, QStringList &sentences)
    {
        if (!list.disjoint && list.members.size() > 1) {
            sentences += QString::fromUtf8(frames.overlap);
            m_editable = false;
        }
        for (const RoleNode &node : list.members) {
            if (node.subroles.members.empty())
                continue;
            m_editable = false;
            sentences += capitalized(filled(node.subroles.cover ? frames.isAlways : frames.canAlsoBe,
                                            role(node.role.target, Determiner::A),
                                            listed(node.subroles, Determiner::A, Junction::Or)));
            addSubroles(node.subroles, sentences);
        }
    }

    QString parties(const RoleList &list)
    {
        QStringList sentences{filled(list.members.size() == 1 ? frames.party : frames.parties,
                                     listed(list, Determiner::The, Junction::And))};
        addSubroles(list, sentences);
        return sentences.join(u' ');
    }

    QString values(const std::vector<Name> &names) const
    {
        QStringList words;
        for (const Name &name : names)
            words += value(name);
        return idiom.joined(words, Junction::Or);
    }

    void addLimits(const Reference &scope, std::optional<int> occurrences, QStringList &sentences)
    {
        if (!scope.isEmpty() && scope.target != none)
            sentences += filled(frames.onlyDuring, period(scope));
        if (occurrences)
            sentences += occurrences == 1 ? QString::fromUtf8(frames.onceAtMost)
                                          : filled(frames.timesAtMost, idiom.number(*occurrences));
    }

    void addLength(const Lasting &declared, QStringList &sentences) const
    {
        const bool exact =
            declared.atLeast && declared.atMost && declared.atLeast->span == declared.atMost->span;
        if (declared.atLeast)
            sentences +=
                filled(frames.lasts, filled(exact ? "%1" : frames.atLeast, idiom.term(*declared.atLeast)));
        if (declared.atMost && !exact)
            sentences += filled(frames.lasts, filled(frames.atMost, idiom.term(*declared.atMost)));
    }

    QString act(const ActionDecl &declared, int index)
    {
        QStringList performers;
        for (const Reference &performer : declared.performers) {
            if (performer.target != none)
                performers += role(performer.target, Determiner::The);
        }
        if (const Name &by = partyOfAction(regulation, index); !by.isEmpty())
            performers += party(by);
        const QString words = quotedLabel(SymbolKind::Action, index);
        QStringList sentences{
            !performers.isEmpty()
                ? filled(frames.actOf, idiom.joined(performers, Junction::Or), words)
                : filled(action(index).kind == Predicate::Kind::Personal ? frames.act : frames.event, words)};
        if (!declared.outputs.empty())
            sentences += filled(frames.outcomes, values(declared.outputs));
        if (declared.requirement != none)
            sentences += filled(frames.onlyIf, read(Written{declared.requirement}, Mood::States));
        if (declared.partner.target != none)
            sentences += filled(frames.jointly, quotedLabel(SymbolKind::Action, declared.partner.target));
        addLimits(declared.scope, declared.occurrences, sentences);
        m_minor = sentences.size() == 1;
        if (declared.hasAmount)
            sentences += QString::fromUtf8(frames.hasAmount);
        return sentences.join(u' ');
    }

    QString event(int index, bool supposed = false) const
    {
        const ActionDecl &declared = regulation.actions[index];
        const int performer = declared.performers.size() == 1 ? declared.performers[0].target : none;
        return say(action(index), role(performer, performer == none ? Determiner::A : Determiner::The),
                   {.supposed = supposed});
    }

    QString delimiter(const std::vector<Reference> &actions, const char *frame, bool supposed) const
    {
        QStringList events;
        for (const Reference &each : actions) {
            const Predicate predicate = action(each.target);
            events += predicate.kind == Predicate::Kind::Noun ? predicate.subject
                                                              : filled(frame, event(each.target, supposed));
        }
        return idiom.joined(events, Junction::Or);
    }

    QString interval(const IntervalDecl &declared, int index)
    {
        const QString name = period({.target = index});
        const QString from = declared.openers.empty() ? QString::fromUtf8(frames.theStart)
                                                      : delimiter(declared.openers, frames.fromWhen, false);
        QStringList sentences{
            declared.closers.empty()
                ? filled(frames.runsForEver, name, from)
                : filled(frames.runs, name, from, delimiter(declared.closers, frames.untilWhen, false))};
        addLength(declared, sentences);
        if (declared.repeatedly)
            sentences += QString::fromUtf8(frames.recurs);
        m_editable = declared.scope.isEmpty() && !declared.occurrences && !declared.openers.empty() &&
                     !declared.closers.empty() && !declared.perAgent && declared.otherNames.empty() &&
                     state(SymbolKind::Interval, index).kind == Predicate::Kind::Noun;
        addLimits(declared.scope, declared.occurrences, sentences);
        return sentences.join(u' ');
    }

    QString counter(const CounterDecl &declared, int index)
    {
        QStringList sentences{filled(frames.counter, measure(SymbolKind::Counter, index).subject,
                                     idiom.number(declared.initial), idiom.number(declared.minimum),
                                     idiom.number(declared.maximum))};
        for (const EffectDecl &effect : declared.effects) {
            const char *frame = effect.kind == EffectKind::Increase   ? frames.rises
                                : effect.kind == EffectKind::Decrease ? frames.falls
                                                                      : frames.isSet;
            const QString change = filled(
                frame, idiom.number(effect.kind == EffectKind::Reset ? declared.initial : effect.amount),
                event(effect.action.target));
            sentences +=
                capitalized(effect.guard == none ? change
                                                 : filled(frames.provided, change,
                                                          read(Written{effect.guard}, Mood::States))) +
                u'.';
        }
        if (declared.minimumImpedes)
            sentences += filled(frames.impedes, idiom.number(declared.minimum));
        if (declared.maximumImpedes)
            sentences += filled(frames.impedes, idiom.number(declared.maximum));
        return sentences.join(u' ');
    }

    QString fact(const FactDecl &declared, int index)
    {
        m_minor =
            declared.kind == FactKind::YesOrNo && !declared.fixed && !declared.atLeast && !declared.atMost;
        const Predicate noun = measure(SymbolKind::Fact, index);
        QStringList sentences{
            declared.kind == FactKind::YesOrNo
                ? filled(frames.circumstance, quotedLabel(SymbolKind::Fact, index))
            : declared.kind == FactKind::Scale
                ? say(predicateOf(noun, filled(frames.be, values(declared.values))), {}, {}) + u'.'
                : filled(frames.ranges, noun.subject,
                         idiom.number(Decimal{declared.minimum, declared.places}),
                         idiom.number(Decimal{declared.maximum, declared.places}))};
        if (declared.fixed)
            sentences += QString::fromUtf8(frames.fixed);
        addLength(declared, sentences);
        return sentences.join(u' ');
    }

    bool isOwnArticle(const ClauseList &list, const Statement &statement) const
    {
        const Heading *article = regulation.articleOf(statement);
        return article != nullptr && list.size() == 1 && list[0].heading == HeadingKind::Article &&
               list[0].name.text == article->number;
    }

    QString exemption(const ExemptionDecl &declared)
    {
        const QString text = condition({declared.condition}, Mood::States);
        if (isOwnArticle(declared.exempted, declared))
            return filled(frames.thisDoesNotApply, text);
        return filled(declared.exempted.size() > 1 ? frames.doNotApply : frames.doesNotApply,
                      cite(*this, declared.exempted), text);
    }

    QString priority(const PriorityDecl &declared) const
    {
        if (isOwnArticle(declared.prevailing, declared))
            return filled(frames.thisPrevails, cite(*this, declared.yielding));
        if (isTheRest(declared.prevailing) && isOwnArticle(declared.yielding, declared))
            return filled(frames.thisIsSubject, cite(*this, declared.prevailing));
        return filled(declared.prevailing.size() > 1 ? frames.prevail : frames.prevails,
                      cite(*this, declared.prevailing), cite(*this, declared.yielding));
    }

    QString order(const DocumentOrder &declared) const
    {
        QStringList sentences;
        for (int at = 1; at < count(declared.names); ++at)
            sentences += filled(frames.prevails, inQuotes(declared.names[at - 1].text),
                                inQuotes(declared.names[at].text));
        return sentences.isEmpty() ? QString::fromUtf8(frames.noOrder) : sentences.join(u' ');
    }

    std::set<int> m_errors;
    std::map<int, StatementReading> m_readings;
    bool m_minor = false;
    bool m_editable = false;
};

} // namespace

std::vector<StatementReading> readStatements(const Regulation &regulation)
{
    return StatementReader(regulation).run();
}

} // namespace fl
