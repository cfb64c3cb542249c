// Each known slip is recognized by how the guilty clauses are written, and has a sentence of advice.

#include "checker/explain/hints.h"

#include "checker/explain/explanation.h"
#include "model/behaviour/replay.h"
#include "model/prose/citation.h"
#include "model/prose/phrases.h"
#include "model/tr.h"

namespace fl {
namespace {

class Hinter
{
public:
    Hinter(const Theory &theory, const Finding &finding, Explanation &explanation)
        : m_theory(theory), m_regulation(*theory.regulation), m_finding(finding), m_explanation(explanation)
    {
    }

    void run()
    {
        switch (m_finding.kind) {
        case FindingKind::NoLegalBehaviour:
        case FindingKind::ContradictingObligations:
            if (m_finding.clauses.size() == 1)
                brokenFromTheStart(m_finding.clauses[0]);
            break;
        case FindingKind::VacuousRule:
            vacuous();
            break;
        case FindingKind::ForbiddenReparation:
            reparationAtOnce();
            break;
        case FindingKind::PlainAndRepaired:
            m_explanation.hint = Tr::tr("Decide whether the conduct is barred outright or only penalized, "
                                        "and keep one of the rules.");
            break;
        case FindingKind::ConflictingReparations:
        case FindingKind::SituationalConflict:
            if (m_finding.duties.size() == 2)
                declaredIncompatible();
            else if (m_finding.clauses.size() == 1)
                actAtEveryMoment();
            else
                sayWhichPrevails();
            break;
        case FindingKind::BlockedDuty:
            sayWhichPrevails();
            break;
        case FindingKind::ImpossiblePermission:
        case FindingKind::PenalisedPermission:
            missingException();
            break;
        default:
            break;
        }
    }

private:
    const Expr &at(ExprId id) const { return m_regulation.exprs[id]; }
    QString source(ExprId id) const { return m_regulation.source(at(id).span).simplified(); }
    const Duty &duty(int index) const
    {
        return m_theory.instances[m_finding.duties[index].instance].duties[m_finding.duties[index].index];
    }

    /// The first expression of this kind in a formula as written.
    ExprId find(ExprId id, ExprKind kind) const
    {
        if (at(id).kind == kind)
            return id;
        for (const ExprId operand : at(id).operands) {
            if (const ExprId found = find(operand, kind); found != none)
                return found;
        }
        return none;
    }

    QString windowOf(const Expr &expr) const
    {
        return expr.subject.agent.isEmpty()
                   ? expr.subject.name.text
                   : QStringLiteral("{%1.%2}").arg(expr.subject.agent.text, expr.subject.name.text);
    }

    bool failsAtOnce(const Expr &part, int clause) const
    {
        Replay idle(m_theory, {});
        const std::vector<int> &instances = m_theory.clauses[clause].instances;
        return std::any_of(instances.begin(), instances.end(), [&](int index) {
            const RuleInstance &instance = m_theory.instances[index];
            if (instance.demand == none)
                return !idle.satisfies(instance.strict);
            return &at(instance.written) == &part && !m_theory.formulas[instance.demand].temporal &&
                   !idle.satisfies(instance.demand);
        });
    }

    void brokenFromTheStart(int clause)
    {
        for (const ExprId id : m_regulation.partsOf(m_regulation.clauses[clause].formula)) {
            const Expr &part = at(id);
            if (part.kind == ExprKind::EventualObligation || !failsAtOnce(part, clause))
                continue;
            const ExprId body = part.operands[0];
            if (part.kind == ExprKind::Obligation && at(body).kind != ExprKind::Implies &&
                find(body, ExprKind::Finished) != none) {
                m_explanation.cause =
                    Tr::tr("O(…) demands an act at every moment, where “at least once” was probably meant.");
                m_explanation.hint = Tr::tr("O(…) demands this at every single moment, and no action can do "
                                            "that. To demand it at "
                                            "least once, write OE(%1); to demand it on some occasion, write "
                                            "that occasion and “->” before it.")
                                         .arg(source(body));
            } else if (part.kind == ExprKind::Obligation && at(body).kind == ExprKind::Implies) {
                m_explanation.cause =
                    Tr::tr("The rule is already broken at the first moment, before anyone has acted.");
                m_explanation.hint =
                    Tr::tr("The condition %1 already holds at the first moment, before anyone can have "
                           "acted. Add "
                           "the occasion on which the rule applies, or allow time with “<> %2”.")
                        .arg(source(at(body).operands[0]), source(at(body).operands[1]));
            } else {
                m_explanation.cause =
                    Tr::tr("The rule is already broken at the first moment, before anyone has acted.");
                m_explanation.hint =
                    Tr::tr("A rule binds from the first moment, when nothing has happened and intervals are "
                           "closed. Add the occasion on which it applies, or write OE(…) if once is enough.");
            }
            return;
        }
    }

    bool demandsItsOwnCondition() const
    {
        const std::vector<Duty> &duties =
            m_theory.instances[m_theory.clauses[m_finding.subject].instances[0]].duties;
        return !duties.empty() &&
               contains(m_theory.formulas.conjunctsOf(duties[0].trigger), duties[0].content);
    }

    void vacuous()
    {
        const ExprId formula = m_regulation.clauses[m_finding.subject].formula;
        if (m_theory.clauses[m_finding.subject].hasNoInstance) {
            m_explanation.hint =
                Tr::tr("Compare its role with “only performable by” in the actions that it mentions.");
        } else if (!m_regulation.clauses[m_finding.subject].yieldsTo.empty()) {
            m_explanation.hint = Tr::tr("It gives way to other provisions, which may leave it no case to "
                                        "apply to. Narrow what prevails, or strike this out.");
        } else if (const ExprId within = find(formula, ExprKind::Within); within != none) {
            m_explanation.cause =
                Tr::tr("“At some moment within” is used where “throughout” was probably meant.");
            m_explanation.hint =
                Tr::tr("<>_%1 asks for just one moment before the interval ends. If the rule should hold "
                       "throughout the interval, write []_%1.")
                    .arg(windowOf(at(within)));
        } else if (demandsItsOwnCondition()) {
            m_explanation.cause = Tr::tr("The rule demands only what its own condition already says.");
            m_explanation.hint = Tr::tr("What it demands is already part of its condition. Perhaps another "
                                        "action, or a particular result, was meant.");
        } else if (find(formula, ExprKind::Implies) != none) {
            m_explanation.hint =
                Tr::tr("Either its condition can never hold, or the condition already includes what the rule "
                       "demands. Where “A has happened before” was meant, write “occurred A”.");
        }
    }

    void reparationAtOnce()
    {
        const Expr &rule = at(m_regulation.partsOf(m_regulation.clauses[m_finding.subject].formula)[0]);
        if (m_finding.clauses.size() > 1 || rule.rider() == none ||
            at(rule.rider()).kind != ExprKind::Finished)
            return;
        m_explanation.hint = Tr::tr("The reparation is due at the very moment of the breach. To let it come "
                                    "later, write “repaired by <> %1”.")
                                 .arg(source(rule.rider()));
    }

    void actAtEveryMoment()
    {
        const Duty &unmet = duty(0);
        if (unmet.kind != DutyKind::Immediate || unmet.prohibition ||
            find(unmet.writtenDemand.expr, ExprKind::Finished) == none)
            return;
        const QString demand = source(unmet.writtenDemand.expr);
        m_explanation.cause = Tr::tr(
            "An act is demanded at the very moment of its occasion, where some time was probably meant.");
        m_explanation.hint = Tr::tr("The act is due at the very moment when the condition holds. To let it "
                                    "come later, write “<> (%1)”.")
                                 .arg(demand);
        for (const Written &condition : unmet.writtenTrigger) {
            if (at(condition.expr).kind == ExprKind::Open && !condition.negated)
                m_explanation.hint = Tr::tr("This demands the act at every single moment of the interval. To "
                                            "demand it by the end of "
                                            "the interval, write “<>_%1 (%2)”.")
                                         .arg(windowOf(at(condition.expr)), demand);
        }
    }

    void declaredIncompatible()
    {
        const Formulas &formulas = m_theory.formulas;
        for (const Exclusion &exclusion : m_theory.background.exclusions) {
            const std::vector<FormulaId> sides = formulas.conjunctsOf(exclusion.together);
            if (contains(sides, duty(0).content) && contains(sides, duty(1).content)) {
                sayWhichPrevails();
                m_explanation.hint.prepend(
                    Tr::tr("The draft declares that the two acts exclude each other.") + u' ');
                return;
            }
        }
        sayWhichPrevails();
    }

    void sayWhichPrevails()
    {
        const Phrases phrases(m_regulation);
        m_explanation.hint =
            Tr::tr("Say which rule prevails, as in “%1” Or leave the other's case out of one of them with "
                   "“unless”.")
                .arg(phrases.idiom.polished(capitalized(
                    filled(phrases.frames.prevails, cite(phrases, std::vector{m_finding.clauses.back()}),
                           cite(phrases, std::vector{m_finding.clauses.front()})))));
    }

    void missingException()
    {
        if (m_finding.clauses.size() != 2)
            return;
        const int rule = m_finding.clauses[m_finding.clauses[0] == m_finding.subject ? 1 : 0];
        const Phrases phrases(m_regulation);
        m_explanation.hint = Tr::tr("If the permission is meant to prevail, add to it: “%1”")
                                 .arg(phrases.idiom.polished(
                                     filled(phrases.frames.exception, cite(phrases, std::vector{rule}))));
    }

    const Theory &m_theory;
    const Regulation &m_regulation;
    const Finding &m_finding;
    Explanation &m_explanation;
};

} // namespace

void addHint(const Theory &theory, const Finding &finding, Explanation &explanation)
{
    Hinter(theory, finding, explanation).run();
}

} // namespace fl
