// It first decides which actions belong to a party. An interval or a counter then belongs to one if its
// actions do.

#include "model/reading/sentences/naming_parties.h"

#include "model/prose/phrases.h"

#include <set>

namespace fl {

namespace {

class Converter
{
public:
    explicit Converter(const Regulation &regulation) : m_regulation(regulation)
    {
        const auto isTaken = [&](const QString &name) {
            return std::ranges::any_of(regulation.mentions, [&](const Mention &each) {
                return regulation.source(each.span) == name;
            });
        };
        for (int number = 2; isTaken(m_variable); ++number)
            m_variable = "i" + QString::number(number);
    }

    std::vector<Splice> run(Span spared)
    {
        settleActions();
        for (const IntervalDecl &interval : m_regulation.intervals) {
            const bool scoped =
                interval.scope.target != none && isPersonal(m_regulation.intervals[interval.scope.target]);
            m_intervals.push_back(settle(interval, isPersonal(interval) || scoped));
        }
        for (const CounterDecl &counter : m_regulation.counters)
            m_counters.push_back(
                settle(counter, std::ranges::any_of(counter.effects, [this](const EffectDecl &effect) {
                           return isPersonal(effect.action);
                       })));
        for (const Clause &clause : m_regulation.clauses) {
            if (clause.span == spared || clause.formula == none)
                continue;
            const bool asksOfSome =
                clause.kind == ClauseKind::Question &&
                m_regulation.exprs[m_regulation.partsOf(clause.formula)[0]].isPermission();
            const Span span{clauseBegin(clause), clause.span.end};
            insert(span.begin, (asksOfSome ? "EXISTS(" : "FORALL(") + m_variable + "; ");
            own(clause.formula);
            insert(span.end, QStringLiteral(")"));
        }
        return m_splices;
    }

private:
    void insert(int at, const QString &text) { m_splices.push_back({{at, at}, text}); }

    /// After its label and its question mark.
    int clauseBegin(const Clause &clause) const
    {
        int at = clause.hasOwnLabel()
                     ? static_cast<int>(m_regulation.text.indexOf(u':', clause.label.span.end)) + 1
                     : clause.span.begin;
        while (m_regulation.text[at].isSpace() || m_regulation.text[at] == u'?')
            ++at;
        return at;
    }

    bool isPersonal(const Reference &action) const
    {
        return action.target != none && m_actions[action.target];
    }

    bool isPersonal(const IntervalDecl &interval) const
    {
        const auto personal = [this](const Reference &action) { return isPersonal(action); };
        return interval.sharing != Sharing::Shared && (std::ranges::any_of(interval.openers, personal) ||
                                                       std::ranges::any_of(interval.closers, personal));
    }

    void settleActions()
    {
        // The names are read as in a draft with no parties.
        Regulation plain;
        plain.actions = m_regulation.actions;
        const Phrases phrases(plain, Phrases(m_regulation).idiom);
        std::set<int> temporal;
        for (const SequenceDecl &sequence : m_regulation.sequences) {
            for (const Reference &step : sequence.actions)
                temporal.insert(step.target);
        }
        // The actions of one declaration are all of one kind.
        std::map<int, bool> personalLines;
        for (int i = 0; i < count(plain.actions); ++i) {
            m_actions.push_back(phrases.action(i).kind == Predicate::Kind::Personal && !temporal.contains(i));
            if (!plain.actions[i].implicit)
                personalLines[plain.actions[i].span.begin] |= m_actions.back();
        }
        std::set<int> done;
        for (int i = 0; i < count(plain.actions); ++i) {
            const ActionDecl &action = plain.actions[i];
            if (temporal.contains(i) || action.sharing == Sharing::Shared)
                continue;
            if (action.implicit) {
                insert(lineAround(m_regulation.text, action.span.begin).begin,
                       (m_actions[i] ? "action " : "impersonal action ") + action.name.text + u'\n');
                continue;
            }
            m_actions[i] = personalLines[action.span.begin];
            if (!m_actions[i] && done.insert(action.span.begin).second)
                insert(action.span.begin, QStringLiteral("impersonal "));
        }
    }

    bool settle(const ElementDecl &declared, bool personal)
    {
        if (declared.sharing != Sharing::Unstated)
            return declared.sharing == Sharing::PerAgent;
        insert(declared.span.begin, personal ? "local " : "global ");
        return personal;
    }

    void own(const Reference &reference, const std::vector<bool> &personal, int back = 0)
    {
        if (reference.target != none && reference.agent.isEmpty() && personal[reference.target])
            insert(reference.name.span.begin - back, m_variable + u'.');
    }

    void own(ExprId id)
    {
        const Expr &expr = m_regulation.exprs[id];
        const int begin = expr.subject.name.span.begin;
        if (expr.kind >= ExprKind::Finished && expr.kind <= ExprKind::Output) {
            own(expr.subject, m_actions);
        } else if (expr.kind == ExprKind::Open || expr.kind == ExprKind::Within ||
                   expr.kind == ExprKind::Throughout) {
            own(expr.subject, m_intervals,
                expr.kind == ExprKind::Open && begin >= 3 && m_regulation.source({begin - 3, begin}) == "is_"
                    ? 3
                    : 0);
        } else if (expr.kind == ExprKind::Compare) {
            own(expr.subject, m_counters);
            own(expr.other, m_counters);
        } else if (expr.kind == ExprKind::Macro && expr.subject.agent.isEmpty()) {
            insert(begin, m_variable + u'.');
        }
        for (const ExprId operand : expr.operands)
            own(operand);
    }

    const Regulation &m_regulation;
    QString m_variable = QStringLiteral("i");
    /// Which are personal.
    std::vector<bool> m_actions;
    std::vector<bool> m_intervals;
    std::vector<bool> m_counters;
    std::vector<Splice> m_splices;
};

} // namespace

std::vector<Splice> conversionToParties(const Regulation &regulation, Span spared)
{
    return Converter(regulation).run(spared);
}

bool awaitsConversion(const Regulation &regulation)
{
    return regulation.hasRoles() && !regulation.dialect && hasErrors(regulation.diagnostics) &&
           !regulation.clauses.empty() && std::ranges::none_of(regulation.exprs, [&](const Expr &expr) {
               return expr.isQuantifier() && !expr.subject.agent.isEmpty();
           });
}

int placeOfParties(const Regulation &regulation)
{
    const auto first = std::ranges::find_if(
        regulation.headings, [](const Heading &heading) { return heading.kind != HeadingKind::Regulation; });
    return first == regulation.headings.end() ? none : first->extent.begin;
}

} // namespace fl
