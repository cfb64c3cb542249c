// A priority names clauses by their labels, which stay when articles are renumbered.

#include "checker/checks/mends/precedence.h"

#include "model/prose/citation.h"
#include "model/tr.h"

namespace fl {

namespace {

constexpr int mostClauses = 6;

/// No clauses on one side stand for all the rest.
Proposal priority(const Regulation &regulation, const std::vector<int> &winners,
                  const std::vector<int> &losers)
{
    const bool prevails = winners.size() == 1;
    const int clause = prevails ? winners[0] : losers[0];
    Proposal proposal{.kind = Mend::Kind::Priority,
                      .clause = clause,
                      .others = prevails ? losers : winners,
                      .prevails = prevails};
    const auto labelsOf = [&](const std::vector<int> &clauses) {
        QStringList labels;
        for (const int index : clauses) {
            const Clause &named = regulation.clauses[index];
            labels += named.label.text;
            if (!named.hasOwnLabel())
                proposal.splices.push_back(
                    {{named.span.begin, named.span.begin}, named.label.text + QLatin1String(": ")});
        }
        return labels.isEmpty() ? QStringLiteral("the rest") : labels.join(u", ");
    };
    const QString statement = QStringLiteral("%1 prevails over %2").arg(labelsOf(winners), labelsOf(losers));
    proposal.splices.push_back(lineAfter(regulation.text, regulation.clauses[clause].span.end, statement));
    const QString cited = cite(regulation, clause);
    if (proposal.others.empty())
        proposal.change = (prevails ? Tr::tr("%1 prevails over every other provision.")
                                    : Tr::tr("%1 gives way to every other provision."))
                              .arg(capitalized(cited));
    else
        proposal.change = (prevails ? Tr::tr("%1 prevails over %2.") : Tr::tr("%1 prevail over %2."))
                              .arg(capitalized(cite(regulation, winners)), cite(regulation, losers));
    return proposal;
}

/// What makes the case of one clause, written for the agent `self` of another.
class CaseFinder
{
public:
    CaseFinder(const Regulation &regulation, QString self) : m_regulation(regulation), m_self(std::move(self))
    {
    }

    /// Those that last come before those that happen.
    QStringList conditionsOf(int clause)
    {
        m_outer = m_regulation.quantifiersOf(m_regulation.clauses[clause].formula);
        m_states = m_events = {};
        for (const ExprId id : expressionsIn(m_regulation, m_regulation.clauses[clause].formula)) {
            const Expr &expr = m_regulation.exprs[id];
            const bool isClaim = expr.isPermission() || expr.isRelease();
            if (expr.kind == ExprKind::Implies || expr.kind == ExprKind::Prohibition || isClaim)
                add(expr.operands[0], expr.kind == ExprKind::Implies);
            if (isClaim && expr.rider() != none)
                add(expr.rider(), true);
            if (expr.kind == ExprKind::Within || expr.kind == ExprKind::Throughout)
                addInterval(expr.subject);
        }
        if (!m_outer.empty() && !m_self.isEmpty() && !m_regulation.exprs[m_outer[0]].subject.isEmpty())
            m_states += QStringLiteral("%1.belongsTo:%2")
                            .arg(m_self, m_regulation.exprs[m_outer[0]].subject.name.text);
        return m_states + m_events;
    }

private:
    void addInterval(const Reference &interval)
    {
        if (interval.agent.isEmpty() || !m_self.isEmpty())
            m_states += (interval.agent.isEmpty() ? QString() : m_self + u'.') + QLatin1String("is_") +
                        interval.name.text;
    }

    /// What a rule forbids or permits is not its case, unless it is an occasion.
    void add(ExprId id, bool withActs)
    {
        const Expr &expr = m_regulation.exprs[id];
        if (expr.kind == ExprKind::And) {
            for (const ExprId part : expr.operands)
                add(part, withActs);
            return;
        }
        std::vector<Splice> renamings;
        bool happens = false;
        for (const ExprId part : expressionsIn(m_regulation, id)) {
            const Expr &inner = m_regulation.exprs[part];
            happens = happens || (inner.kind == ExprKind::Finished && !expr.hasTerm()) ||
                      inner.kind == ExprKind::Amount || inner.kind == ExprKind::Repeated;
            for (const Reference &reference : {inner.subject, inner.other}) {
                if (const Span span = reference.agent.span;
                    !inner.isQuantifier() && contains(m_outer, reference.binder))
                    renamings.push_back({{span.begin - expr.span.begin, span.end - expr.span.begin}, m_self});
            }
        }
        if ((withActs || !happens) && (renamings.empty() || !m_self.isEmpty()))
            (happens ? m_events : m_states) += spliced(m_regulation.source(expr.span), lastFirst(renamings));
    }

    const Regulation &m_regulation;
    QString m_self;
    std::vector<ExprId> m_outer;
    QStringList m_states;
    QStringList m_events;
};

} // namespace

std::vector<Proposal> prioritiesFor(const Regulation &regulation, const Finding &finding)
{
    const auto isRule = [&](int clause) { return regulation.clauses[clause].kind == ClauseKind::Rule; };
    std::vector<Proposal> proposals;
    if (finding.clauses.size() < 2 || count(finding.clauses) > mostClauses)
        return proposals;
    for (const int clause : finding.clauses) {
        std::vector<int> others = finding.clauses;
        std::erase(others, clause);
        const bool hasPermission = !std::ranges::all_of(others, isRule);
        if (hasPermission)
            std::erase_if(others, isRule);
        if (isRule(clause))
            proposals.push_back(priority(regulation, others, {clause}));
        if (others.size() > 1 && !hasPermission)
            proposals.push_back(priority(regulation, {clause}, others));
    }
    // Last, since it leaves less of what a permission or a release grants.
    for (const int clause : finding.clauses) {
        std::vector<int> others = finding.clauses;
        std::erase(others, clause);
        if (!isRule(clause))
            proposals.push_back(priority(regulation, others, {clause}));
    }
    return proposals;
}

std::vector<Proposal> prioritiesBetween(const Regulation &regulation, int clause, std::vector<int> others)
{
    if (count(others) > mostClauses)
        others.clear();
    return {priority(regulation, {clause}, others), priority(regulation, others, {clause})};
}

std::vector<std::vector<Proposal>> exemptionsFor(const Regulation &regulation, const Finding &finding)
{
    constexpr int mostConditions = 3;
    std::vector<std::vector<Proposal>> all;
    for (const int index : count(finding.clauses) > mostClauses ? std::vector<int>() : finding.clauses) {
        const Clause &clause = regulation.clauses[index];
        if (clause.kind != ClauseKind::Rule)
            continue;
        const std::vector<ExprId> quantifiers = regulation.quantifiersOf(clause.formula);
        CaseFinder finder(regulation, quantifiers.empty()
                                          ? QString()
                                          : regulation.exprs[quantifiers[0]].subject.agent.text);
        QStringList known = finder.conditionsOf(index);
        std::vector<Proposal> &ways = all.emplace_back();
        for (const int other : finding.clauses) {
            for (const QString &condition : finder.conditionsOf(other)) {
                if (known.contains(condition) || count(ways) == mostConditions)
                    continue;
                known += condition;
                ways.push_back(
                    {.kind = Mend::Kind::Exemption,
                     .splices = {{{clause.span.end, clause.span.end}, QLatin1String(" unless ") + condition}},
                     .clause = index,
                     .others = {other}});
            }
        }
    }
    return all;
}

} // namespace fl
