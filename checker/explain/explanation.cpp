// One function for each kind of finding, built from the readings of its clauses.

#include "checker/explain/explanation.h"

#include "checker/explain/assumption_wording.h"
#include "checker/explain/hints.h"
#include "checker/explain/overlap_wording.h"
#include "checker/explain/passages.h"
#include "checker/explain/precedence_wording.h"
#include "checker/explain/term_comparison.h"
#include "checker/explain/verdict_wording.h"
#include "checker/explain/wording.h"
#include "model/prose/citation.h"
#include "model/prose/link_reading.h"
#include "model/prose/linked_names.h"
#include "model/prose/reading.h"
#include "model/tr.h"

namespace fl {
namespace {

class Explainer
{
public:
    Explainer(const Theory &theory, const Finding &finding)
        : m_theory(theory), m_regulation(*theory.regulation), m_finding(finding)
    {
    }

    QString message() const
    {
        switch (m_finding.kind) {
        case FindingKind::UnrealizableBackground:
            return m_regulation.actions.empty()
                       ? Tr::tr("The legal text is checked only once it is encoded, and the draft speaks of "
                                "no act yet. Suggest Encoding, or “formalex suggest”, makes a start.")
                       : Tr::tr("Even with no rules at all, the declarations leave no way for events to "
                                "unfold. Look at the scopes, "
                                "requirements, temporal actions and “#” lines. Nothing else was checked.");
        case FindingKind::DeadAction:
            return deadAction();
        case FindingKind::NoLegalBehaviour:
        case FindingKind::ContradictingObligations:
            return contradiction();
        case FindingKind::VacuousRule:
            return (m_theory.clauses[m_finding.subject].hasNoInstance
                        ? Tr::tr("%1 applies to nobody: no kind of person has both its role and everything "
                                 "that it mentions.")
                        : Tr::tr("%1 cannot be breached, whatever anyone does, so it binds nobody."))
                .arg(capitalized(cite(m_regulation, m_finding.subject)));
        case FindingKind::ForbiddenReparation:
        case FindingKind::PlainAndRepaired:
            return reparation();
        case FindingKind::ImpossiblePermission:
            return permission();
        case FindingKind::BlockedDuty:
            return blocked();
        case FindingKind::PenalisedPermission:
            return penalised();
        case FindingKind::CurtailedPermission:
        case FindingKind::ReleasedDuty:
        case FindingKind::DifferingFigures:
        case FindingKind::UnmarkedException:
            return describeOverlap(m_theory, m_finding);
        case FindingKind::NoLawfulWay:
            return noLawfulWay();
        case FindingKind::SimilarActions:
            return Tr::tr("%1 and %2 are checked as two different acts, so a rule about one cannot clash "
                          "with a rule about the other. If they are one act, merge them.")
                .arg(quotedWords(m_regulation, SymbolKind::Action, m_finding.action),
                     quotedWords(m_regulation, SymbolKind::Action, m_finding.otherAction));
        case FindingKind::GivesWay:
            return describeGivingWay(m_regulation, m_finding);
        case FindingKind::RedundantRule:
            return redundant();
        default:
            return m_finding.duties.size() == 2 ? clash() : unmeetable();
        }
    }

private:
    std::vector<Written> triggerOf(int index) const
    {
        return {duty(index).writtenTrigger.begin(), duty(index).writtenTrigger.end()};
    }

    const Duty &duty(int index) const
    {
        return m_theory.instances[m_finding.duties[index].instance].duties[m_finding.duties[index].index];
    }
    int clauseOf(int index) const { return m_theory.instances[m_finding.duties[index].instance].clause; }

    std::vector<int> besides(const std::vector<int> &clauses) const
    {
        std::vector<int> others = m_finding.clauses;
        std::erase_if(others, [&clauses](int clause) { return contains(clauses, clause); });
        return others;
    }

    QString deadAction() const
    {
        const ActionDecl &action = m_regulation.actions[m_finding.action];
        const QString words = capitalized(quotedWords(m_regulation, SymbolKind::Action, m_finding.action));
        if (m_theory.performances[m_finding.action].empty())
            return Tr::tr("%1 can never happen, because nobody can do it.").arg(words);
        QStringList needs;
        if (!action.scope.isEmpty())
            needs.append(Tr::tr("%1 is in effect")
                             .arg(quotedWords(m_regulation, SymbolKind::Interval, action.scope.target)));
        if (action.requirement != none)
            needs.append(readFormula(m_regulation, {action.requirement}));
        for (int index = 0; index < count(m_regulation.intervals); ++index) {
            const IntervalDecl &interval = m_regulation.intervals[index];
            if (std::any_of(interval.closers.begin(), interval.closers.end(),
                            [this](const Reference &closer) { return closer.target == m_finding.action; }))
                needs.append(Tr::tr("%1, which it ends, is in effect")
                                 .arg(quotedWords(m_regulation, SymbolKind::Interval, index)));
        }
        const QString dead = Tr::tr("%1 can never happen, even with no rules at all.").arg(words);
        return needs.isEmpty()
                   ? dead
                   : dead + u' ' +
                         Tr::tr("It is declared to be possible only when %1.").arg(joinWithAnd(needs));
    }

    QString contradiction() const
    {
        const bool alone = m_finding.clauses.size() == 1;
        const QString cited = cite(m_regulation, m_finding.clauses);
        if (m_finding.kind == FindingKind::ContradictingObligations) {
            return (alone ? Tr::tr("%1 cannot be complied with: whatever people do, they breach it and owe "
                                   "its reparation.")
                          : Tr::tr("%1 cannot all be complied with: whatever people do, they breach one of "
                                   "them and owe a reparation."))
                .arg(capitalized(cited));
        }
        if (alone)
            return Tr::tr("Nobody can obey %1, even if it were the only rule. It reads: “%2”")
                .arg(cited, readClause(m_regulation, m_regulation.clauses[m_finding.clauses[0]]));
        return Tr::tr("%1 contradict each other: whatever people do, one of them is broken. Without any one "
                      "of them, the others can be obeyed.")
            .arg(capitalized(cited));
    }

    QString reparation() const
    {
        const QString rule = capitalized(cite(m_regulation, m_finding.subject));
        const std::vector<int> others = besides({m_finding.subject});
        if (m_finding.kind == FindingKind::PlainAndRepaired) {
            return Tr::tr("%1 provides a reparation for its breach, but the same conduct is ruled out with "
                          "no reparation by %2. "
                          "The reparation can never apply.")
                .arg(rule, cite(m_regulation, others));
        }
        QStringList demands;
        for (const ExprId part : m_regulation.partsOf(m_regulation.clauses[m_finding.subject].formula)) {
            if (const ExprId repair = m_regulation.exprs[part].rider(); repair != none)
                demands.append(readDemand(m_regulation, {repair}));
        }
        const QString owed = Tr::tr("%1 says that on a breach, %2.").arg(rule, joinWithAnd(demands));
        return owed + u' ' +
               (others.empty() ? Tr::tr("That can never be done, so whoever breaches it cannot make amends.")
                               : Tr::tr("That is ruled out by %1, so whoever breaches it cannot make amends.")
                                     .arg(cite(m_regulation, others)));
    }

    QString grant() const
    {
        const std::vector<ExprId> parts =
            m_regulation.partsOf(m_regulation.clauses[m_finding.subject].formula);
        const QString cited = cite(m_regulation, m_finding.subject);
        return parts.size() > 1 ? Tr::tr("%1 grants several permissions, and not all of them can be used.")
                                      .arg(capitalized(cited))
                                : Tr::tr("Under %1, %2.").arg(cited, readPermitted(m_regulation, parts[0]));
    }

    QString permission() const
    {
        const QString grants = grant();
        const std::vector<int> guilty = besides({m_finding.subject});
        if (guilty.empty())
            return grants + u' ' +
                   Tr::tr("The declarations make that impossible, so the permission is empty.");
        const bool coversKinds =
            !linksBetween(m_regulation, m_finding.clauses).empty() &&
            m_regulation.exprs[m_regulation.partsOf(m_regulation.clauses[m_finding.subject].formula)[0]]
                .inEveryCase;
        return grants + u' ' +
               (coversKinds
                    ? Tr::tr("That holds for every way of doing it, yet at least one of them breaks %1.")
                    : Tr::tr("Nobody can make use of that without breaking %1."))
                   .arg(citeAny(guilty));
    }

    QString penalised() const
    {
        return grant() + u' ' +
               Tr::tr("Yet whoever makes use of that breaches %1, and owes a reparation for it.")
                   .arg(citeAny(besides({m_finding.subject})));
    }

    QString citeAny(const std::vector<int> &clauses) const
    {
        QStringList rules;
        for (const int rule : clauses)
            rules.append(cite(m_regulation, rule));
        return joinWithOr(rules);
    }

    QString noLawfulWay() const
    {
        const QString act = quotedWords(m_regulation, SymbolKind::Action, m_finding.action);
        return (m_finding.clauses.size() == 1
                    ? Tr::tr("No rule forbids %1 outright, yet %2 leaves no way to do it lawfully.")
                    : Tr::tr(
                          "No rule forbids %1 outright, yet between them %2 leave no way to do it lawfully."))
            .arg(act, cite(m_regulation, m_finding.clauses));
    }

    QString redundant() const
    {
        const QString rule = capitalized(cite(m_regulation, m_finding.subject));
        if (m_finding.impliedBy.empty())
            return Tr::tr("%1 adds nothing: its reparation is made in any case.").arg(rule);
        return Tr::tr("%1 adds nothing: whoever obeys %2 obeys it too.")
            .arg(rule, cite(m_regulation, m_finding.impliedBy));
    }

    QString blocked() const
    {
        const Expr &rule = m_regulation.exprs[m_theory.instances[m_finding.instance].written];
        const Expr &demand = m_regulation.exprs[rule.operands[0]];
        const QString cited = cite(m_regulation, m_finding.subject);
        QStringList sentences;
        if (m_finding.ofReparation)
            sentences << Tr::tr("Under %1, as a reparation, %2.")
                             .arg(cited, readDemand(m_regulation, {rule.rider()}));
        else if (demand.kind == ExprKind::Implies && isInOwnWords(m_regulation, {m_finding.subject}))
            sentences << Tr::tr("Under %1, %2.").arg(cited, readDemand(m_regulation, {demand.operands[1]}));
        else if (demand.kind == ExprKind::Implies)
            sentences << Tr::tr("Under %1, when %2, %3.")
                             .arg(cited, readAll(m_regulation, {{demand.operands[0]}}),
                                  readDemand(m_regulation, {demand.operands[1]}));
        else
            sentences << Tr::tr("Under %1, %2.").arg(cited, readDemand(m_regulation, {rule.operands[0]}));
        const std::vector<int> barring = besides({m_finding.subject});
        sentences << (barring.size() == 1 ? Tr::tr("But %1 can rule that out for all the time that is left.")
                                          : Tr::tr("But between them, %1 can rule out every way of doing "
                                                   "that for all the time that is left."))
                         .arg(cite(m_regulation, barring));
        sentences << Tr::tr("The draft does not say what then becomes of the duty.");
        return sentences.join(u' ');
    }

    QString demandOf(int index) const
    {
        return (duty(index).fromReparation ? Tr::tr("Under %1, as a reparation, %2.")
                                           : Tr::tr("Under %1, %2."))
            .arg(cite(m_regulation, clauseOf(index)), readDemand(m_regulation, duty(index).writtenDemand));
    }

    QString unmeetable() const
    {
        const QString occasion = readAll(m_regulation, triggerOf(0));
        const QString rule = cite(m_regulation, clauseOf(0));
        const QString demand = readDemand(m_regulation, duty(0).writtenDemand);
        const std::vector<int> others = besides({clauseOf(0)});
        const QString duty = occasion.isEmpty() || isInOwnWords(m_regulation, {clauseOf(0)})
                                 ? Tr::tr("Under %1, %2.").arg(rule, demand)
                                 : Tr::tr("Under %1, when %2, %3.").arg(rule, occasion, demand);
        return duty + u' ' +
               (others.empty()
                    ? Tr::tr("That situation can arise, but once it does the rule cannot be obeyed.")
                    : Tr::tr("That situation can arise, but once it does the rule cannot be obeyed together "
                             "with %1.")
                          .arg(cite(m_regulation, others)));
    }

    QString clash() const
    {
        const int first = clauseOf(0) < clauseOf(1) ? 0 : 1;
        const int second = 1 - first;
        const std::vector<int> pair{clauseOf(first), clauseOf(second)};
        std::vector<Written> both = triggerOf(first);
        append(both, duty(second).writtenTrigger);
        const QString occasion = readAll(m_regulation, both);
        const QString rules = capitalized(cite(m_regulation, pair));

        QStringList sentences;
        if (isInOwnWords(m_regulation, pair)) {
            sentences.append(Tr::tr("%1 can apply to the same case.").arg(rules));
        } else if (duty(0).kind == DutyKind::Maintenance && !duty(0).writtenTrigger.empty() &&
                   !duty(1).writtenTrigger.empty()) {
            sentences.append(
                Tr::tr("%1 both apply when %2 and, while that duty lasts, %3.")
                    .arg(rules, readAll(m_regulation, triggerOf(0)), readAll(m_regulation, triggerOf(1))));
        } else {
            sentences.append(occasion.isEmpty() ? Tr::tr("%1 can apply at the same time.").arg(rules)
                                                : Tr::tr("%1 both apply when %2.").arg(rules, occasion));
        }
        sentences << demandOf(first) << demandOf(second) << Tr::tr("Obeying one means breaking the other.");
        if (const std::vector<int> others = besides(pair); !others.empty())
            sentences.append(Tr::tr("The clash comes about through %1.").arg(cite(m_regulation, others)));
        return sentences.join(u' ');
    }

    const Theory &m_theory;
    const Regulation &m_regulation;
    const Finding &m_finding;
};

} // namespace

Explanation explain(const Theory &theory, const Finding &finding)
{
    Explanation explanation{isBlank(*theory.regulation) ? Tr::tr("Nothing to check yet")
                                                        : titleOf(finding.kind),
                            Explainer(theory, finding).message()};
    if (const QString terms = compareTerms(theory, finding);
        !terms.isEmpty() && finding.sides.empty() && finding.kind != FindingKind::NoLawfulWay)
        explanation.message += u' ' + terms;
    const Regulation &regulation = *theory.regulation;
    const Phrases phrases(regulation);
    for (const int link : linksBetween(regulation, finding.clauses)) {
        if (regulation.markOf(regulation.links[link]) == nullptr)
            explanation.message += u' ' + Tr::tr("The draft has this link: %1")
                                              .arg(capitalized(phrases.idiom.polished(
                                                  LinkReader(phrases).read(regulation.links[link]))));
    }
    for (const Assumed &assumed : assumedBetween(regulation, finding.clauses)) {
        if (assumed.isConfirmed)
            explanation.message += u' ' + describeAssumed(regulation, assumed);
        else
            explanation.assumes += describeAssumed(regulation, assumed);
    }
    if (!finding.agents.empty())
        explanation.agents =
            Tr::tr("This concerns %1.").arg(describeAgents(*theory.regulation, finding.agents));
    addHint(theory, finding, explanation);
    if (finding.commonMend)
        explanation.cause =
            Tr::tr("All involve %1, and one mend clears them all: %2")
                .arg(cite(*theory.regulation, finding.commonMend->clause), finding.commonMend->mend.change);
    return explanation;
}

} // namespace fl
