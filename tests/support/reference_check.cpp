// Makes the checks in order with no shortcuts, and finds the guilty rules by dropping one at a time.

#include "tests/support/reference_check.h"

#include "checker/explain/brief.h"
#include "model/logic/assumptions.h"
#include "model/logic/shape.h"
#include "tests/support/explicit_search.h"
#include "tests/support/theory_of.h"

#include <functional>

namespace fl::test {
namespace {

using Kind = FindingKind;
using Possible = std::function<bool(const RuleSet &)>;

RuleSet changed(RuleSet rules, int clause, Force force)
{
    rules[clause] = force;
    return rules;
}

class ReferenceCheck
{
public:
    explicit ReferenceCheck(const std::shared_ptr<Theory> &theory)
        : m_theory(*theory), m_formulas(theory->formulas), m_search(*theory),
          m_none(theory->clauses.size(), Force::Off), m_rules(m_none), m_bars(*theory)
    {
        m_report.theory = theory;
        m_report.complete = true;
    }

    Report run()
    {
        if (!background())
            return m_report;
        for (const int clause : clausesOf(ClauseKind::Rule))
            m_rules[clause] = Force::AsWritten;
        consistency(Force::AsWritten);
        consistency(Force::Strict);
        vacuity();
        clashes(true);
        reparations();
        triggers();
        clashes(false);
        for (const int clause : clausesOf(ClauseKind::Permission))
            permission(clause, m_theory.clauses[clause].claim, m_rules, Kind::ImpossiblePermission);
        for (const int clause : m_binding)
            blockedDuties(clause);
        penalisedPermissions();
        redundantRules();
        for (const int clause : clausesOf(ClauseKind::Question))
            m_report.queries.push_back(
                {clause, holds(m_theory.clauses[clause].claim, m_rules) ? Outcome::Yes : Outcome::No});
        return m_report;
    }

private:
    std::vector<int> clausesOf(ClauseKind kind) const
    {
        std::vector<int> clauses;
        for (int clause = 0; clause < count(m_none); ++clause) {
            if (m_theory.regulation->clauses[clause].kind == kind)
                clauses.push_back(clause);
        }
        return clauses;
    }

    int clauseOf(int instance) const { return m_theory.instances[instance].clause; }

    bool possible(const RuleSet &rules, FormulaId goal)
    {
        std::vector<FormulaId> formulas{goal};
        for (const RuleInstance &instance : m_theory.instances) {
            if (rules[instance.clause] != Force::Off)
                formulas.push_back(rules[instance.clause] == Force::Strict ? instance.strict
                                                                           : instance.formula);
        }
        return m_search.isPossible(formulas);
    }

    static std::vector<int> guilty(RuleSet rules, const Possible &isPossible)
    {
        std::vector<int> clauses;
        for (int clause = count(rules) - 1; clause >= 0; --clause) {
            if (rules[clause] != Force::Off && isPossible(changed(rules, clause, Force::Off)))
                clauses.push_back(clause);
            else
                rules[clause] = Force::Off;
        }
        return clauses;
    }

    std::vector<int> guilty(const RuleSet &rules, FormulaId goal)
    {
        return guilty(rules, [&](const RuleSet &fewer) { return possible(fewer, goal); });
    }

    void add(Kind kind, std::vector<int> names, int subject = none, int duties = 0)
    {
        if (subject != none)
            names.push_back(subject);
        sortUnique(names);
        const std::vector traps{Kind::ConflictingReparations, Kind::ForbiddenReparation,
                                Kind::SituationalConflict};
        for (const Finding &earlier : m_report.findings) {
            const bool comparable =
                (contains(traps, kind) && contains(traps, earlier.kind)) ||
                (kind == Kind::PlainAndRepaired && earlier.kind == Kind::ForbiddenReparation);
            if (comparable && std::ranges::includes(names, earlier.clauses))
                return;
            if (kind == Kind::BlockedDuty && (contains(traps, earlier.kind) || earlier.kind == kind) &&
                (std::ranges::includes(names, earlier.clauses) ||
                 std::ranges::includes(earlier.clauses, names)))
                return;
            if (earlier.kind == kind && earlier.clauses == names && earlier.subject == subject)
                return;
        }
        m_report.findings.push_back({kind, names, subject, none, none, std::vector<DutyRef>(duties)});
    }

    bool background()
    {
        bool anyFinishes = false;
        for (int action = 0; action < count(m_theory.performances); ++action) {
            bool dead = m_theory.performances[action].empty();
            for (const auto &[agent, finished] : m_theory.performances[action])
                (possible(m_none, m_formulas.eventually(finished)) ? anyFinishes : dead) = true;
            if (dead)
                m_report.findings.push_back({.kind = Kind::DeadAction, .action = action});
        }
        if (!anyFinishes)
            m_report.findings = {{Kind::UnrealizableBackground}};
        return anyFinishes;
    }

    void consistency(Force force)
    {
        for (;;) {
            RuleSet rules = m_rules;
            std::replace(rules.begin(), rules.end(), Force::AsWritten, force);
            if (possible(rules, Formulas::truth))
                return;
            const std::vector<int> names = guilty(rules, Formulas::truth);
            add(force == Force::Strict ? Kind::ContradictingObligations : Kind::NoLegalBehaviour, names);
            for (const int clause : names)
                m_rules[clause] = Force::Off;
        }
    }

    FormulaId breach(int clause, FormulaId RuleInstance::*form = &RuleInstance::strict)
    {
        std::vector<FormulaId> strict;
        for (const int instance : m_theory.clauses[clause].instances)
            strict.push_back(m_theory.instances[instance].*form);
        return m_formulas.negation(m_formulas.all(strict));
    }

    void vacuity()
    {
        for (int clause = 0; clause < count(m_rules); ++clause) {
            if (m_theory.clauses[clause].hasNoInstance ||
                (m_rules[clause] != Force::Off && !possible(m_none, breach(clause)))) {
                add(Kind::VacuousRule, {}, clause);
            } else if (m_rules[clause] != Force::Off) {
                m_binding.push_back(clause);
                for (const int instance : m_theory.clauses[clause].instances) {
                    m_bars.add(instance);
                    for (const Duty &duty : m_theory.instances[instance].duties)
                        m_duties.emplace_back(instance, duty);
                }
            }
        }
    }

    void reparations()
    {
        for (const int clause : m_binding) {
            if (!m_theory.clauses[clause].repaired || possible(m_rules, breach(clause)))
                continue;
            const RuleSet others = changed(m_rules, clause, Force::Off);
            if (possible(others, breach(clause)))
                add(Kind::ForbiddenReparation, guilty(m_rules, breach(clause)));
            else
                add(Kind::PlainAndRepaired, guilty(others, breach(clause)), clause);
        }
    }

    void triggers()
    {
        for (const auto &[instance, duty] : m_duties) {
            const int clause = clauseOf(instance);
            const FormulaId arises = m_formulas.eventually(duty.trigger);
            const RuleSet rules = changed(m_rules, clause, Force::Strict);
            if (duty.fromReparation || possible(rules, arises) ||
                !possible(changed(rules, clause, Force::Off), arises))
                continue;
            const std::vector<int> names = guilty(rules, arises);
            if (!duty.prohibition || names.size() > 1)
                add(Kind::SituationalConflict, names);
        }
    }

    /// When one of these rules bars the act.
    FormulaId barred(FormulaId act, const std::vector<int> &rules)
    {
        std::vector<FormulaId> cases;
        for (const Bar &bar : m_bars.on(act)) {
            if (contains(rules, clauseOf(bar.instance)))
                cases.push_back(bar.when);
        }
        return m_formulas.any(cases);
    }

    FormulaId stepsTaken(int owing, const Duty &duty, const std::function<bool(int instance)> &counts)
    {
        std::vector<FormulaId> taken;
        for (const FormulaId act : duty.acts) {
            for (const Bar &bar : m_bars.on(act)) {
                for (const int step : counts(bar.instance)
                                          ? ownSteps(m_theory, m_theory.instances[owing], act, bar)
                                          : std::vector<int>())
                    taken.push_back(m_formulas.any(
                        {m_theory.finished(step), barred(m_theory.finished(step), m_binding)}));
            }
        }
        return m_formulas.all(taken);
    }

    FormulaId situation(int one, const Duty &first, int other, const Duty &second)
    {
        Formulas &f = m_formulas;
        const bool atOnce = first.kind == DutyKind::Achievement || first.term > 0;
        const bool withSteps = !first.fromReparation || !second.fromReparation;
        const FormulaId t2 =
            f.all({second.trigger, stepsTaken(other, second, [=](int i) { return withSteps && i == one; }),
                   stepsTaken(one, first, [&](int i) {
                       return withSteps && i == other && (atOnce || first.kind == second.kind);
                   })});
        if (atOnce)
            return first.kind != DutyKind::Achievement || second.kind == DutyKind::Achievement
                       ? f.eventually(f.all({first.trigger, t2}))
                       : none;
        const FormulaId h = first.kind == DutyKind::Immediate ? first.trigger : first.window;
        const FormulaId lasts = second.term > 0
                                    ? f.forTerm(second.term + 1, h)
                                    : f.any({f.always(h), f.until(h, f.all({h, f.negation(second.window)}))});
        const FormulaId both = f.all({h, t2, second.kind == DutyKind::Achievement ? lasts : Formulas::truth});
        return f.eventually(first.kind == DutyKind::Immediate ? both
                                                              : f.all({first.trigger, f.until(h, both)}));
    }

    FormulaId oneCase(int instance) { return oneCaseAtATime(m_theory, m_theory.instances[instance]); }

    FormulaId oneCaseOfBoth(int first, int second)
    {
        std::vector<FormulaId> all;
        for (const int instance : instancesTakingPart(m_theory, first, second))
            all.push_back(oneCase(instance));
        return m_formulas.all(all);
    }

    void clashes(bool ofReparations)
    {
        for (const auto &[firstInstance, first] : m_duties) {
            for (const auto &[secondInstance, second] : m_duties) {
                const int one = clauseOf(firstInstance);
                const int other = clauseOf(secondInstance);
                const FormulaId arises = situation(firstInstance, first, secondInstance, second);
                if (one == other || arises == none ||
                    (first.fromReparation && second.fromReparation) != ofReparations)
                    continue;
                const FormulaId goal = m_formulas.all({arises, oneCaseOfBoth(firstInstance, secondInstance)});
                RuleSet rules = m_rules;
                rules[one] = first.fromReparation ? Force::AsWritten : Force::Strict;
                rules[other] = second.fromReparation ? Force::AsWritten : Force::Strict;
                if (!possible(rules, goal) && possible(changed(rules, one, Force::Off), goal) &&
                    possible(changed(rules, other, Force::Off), goal))
                    add(ofReparations ? Kind::ConflictingReparations : Kind::SituationalConflict,
                        guilty(rules, goal), none, 2);
            }
        }
        const std::vector<Finding> all = m_report.findings;
        std::erase_if(m_report.findings, [&all](const Finding &wide) {
            return wide.kind == Kind::SituationalConflict && !wide.duties.empty() &&
                   std::ranges::any_of(all, [&wide](const Finding &narrow) {
                       return !narrow.duties.empty() && narrow.clauses != wide.clauses &&
                              std::ranges::includes(wide.clauses, narrow.clauses);
                   });
        });
    }

    /// Once `willing`, each demanded act counts as done while none of `barring` bars it.
    FormulaId counted(FormulaId shape, bool positive, FormulaId willing, const std::vector<int> &barring)
    {
        const Formula node = m_formulas[shape];
        if (node.isAct() && positive)
            return m_formulas.any(
                {shape, m_formulas.all({willing, m_formulas.negation(barred(shape, barring))})});
        if (hidesActs(node))
            return m_formulas.plain(shape);
        const bool setsNoDeadline =
            positive && node.op == Op::Until && m_formulas[node.operands[0]].op != Op::Open;
        std::vector<FormulaId> operands;
        operands.reserve(node.operands.size());
        for (const FormulaId operand : node.operands)
            operands.push_back(counted(operand, positive != (node.op == Op::Not),
                                       setsNoDeadline ? Formulas::truth : willing, barring));
        return m_formulas.plain(m_formulas.withOperands(shape, operands));
    }

    FormulaId stepsAsDutiesArise(int instance, bool ofReparation)
    {
        Formulas &f = m_formulas;
        std::vector<FormulaId> all;
        for (const Duty &duty : m_theory.instances[instance].duties) {
            const FormulaId taken = stepsTaken(instance, duty, [&](int i) {
                return duty.fromReparation == ofReparation && clauseOf(i) != clauseOf(instance);
            });
            const FormulaId arises = f.all({duty.trigger, f.negation(f.previously(duty.trigger))});
            if (taken != Formulas::truth)
                all.push_back(f.all({f.next(f.next(f.always(f.implies(arises, taken)))),
                                     f.implies(f.any({arises, f.next(arises)}), f.next(f.next(taken)))}));
        }
        return f.all(all);
    }

    void blockedDuty(int instance, FormulaId shape, bool ofReparation)
    {
        Formulas &f = m_formulas;
        const int clause = clauseOf(instance);
        const FormulaId willing = m_theory.factIs(m_theory.background.willing(), 1);
        std::vector<FormulaId> setting{f.always(f.implies(willing, f.always(willing))),
                                       f.always(counted(shape, true, willing, {})), oneCase(instance),
                                       stepsAsDutiesArise(instance, ofReparation)};
        std::vector<int> left;
        for (const FormulaId act : actsOf(f, shape, true)) {
            for (const Bar &bar : m_bars.on(act)) {
                if (clauseOf(bar.instance) == clause)
                    continue;
                left.push_back(clauseOf(bar.instance));
                setting.push_back(oneCase(bar.instance));
            }
        }
        sortUnique(left);
        // Any choice of barring rules is right. Like the checker, this one avoids those of a known conflict.
        std::erase_if(left, [&](int other) {
            return std::ranges::any_of(m_report.findings, [&](const Finding &known) {
                return known.kind >= Kind::ConflictingReparations &&
                       known.kind <= Kind::SituationalConflict && known.kind != Kind::PlainAndRepaired &&
                       std::ranges::all_of(known.clauses,
                                           [&](int name) { return name == clause || name == other; });
            });
        });
        const auto blocks = [&](const std::vector<int> &barring) {
            return !barring.empty() &&
                   possible(changed(m_rules, clause, Force::Off),
                            f.all({f.all(setting),
                                   f.eventually(f.negation(counted(shape, true, willing, barring)))}));
        };
        while (blocks(left)) {
            std::vector<int> needed = left;
            for (auto rule = left.rbegin(); rule != left.rend(); ++rule) {
                std::vector<int> fewer = needed;
                std::erase(fewer, *rule);
                needed = blocks(fewer) ? fewer : needed;
            }
            add(Kind::BlockedDuty, needed, clause);
            std::erase_if(left, [&needed](int rule) { return contains(needed, rule); });
        }
    }

    void blockedDuties(int clause)
    {
        for (const int index : m_theory.clauses[clause].instances) {
            const RuleInstance &instance = m_theory.instances[index];
            if (instance.demand == none || instance.once)
                continue;
            if (m_theory.regulation->exprs[instance.written].kind == ExprKind::Obligation)
                blockedDuty(index, instance.demandShape, false);
            if (instance.reparation != Formulas::falsity)
                blockedDuty(index,
                            m_formulas.implies(m_formulas.given(Mark::Settled, instance.breach),
                                               instance.reparationShape),
                            true);
        }
    }

    void penalisedPermissions()
    {
        RuleSet strict = m_rules;
        std::replace(strict.begin(), strict.end(), Force::AsWritten, Force::Strict);
        for (const int clause : clausesOf(ClauseKind::Permission)) {
            if (std::ranges::none_of(m_report.findings, [clause](const Finding &finding) {
                    return finding.kind == Kind::ImpossiblePermission && finding.subject == clause;
                }))
                permission(clause, m_theory.clauses[clause].claim, strict, Kind::PenalisedPermission);
        }
    }

    void redundantRules()
    {
        std::vector<Finding> &notes = m_report.notes;
        m_report.allNotes = true;
        for (const int clause : m_binding) {
            if (!possible(changed(m_rules, clause, Force::Off), breach(clause, &RuleInstance::formula)))
                notes.push_back({Kind::RedundantRule, {clause}});
        }
    }

    bool holds(const Claim &claim, const RuleSet &rules)
    {
        const auto partHolds = [&](const Claim &part) { return holds(part, rules); };
        if (claim.kind == Claim::Kind::Leaf)
            return possible(rules, claim.shown) != claim.universal;
        return claim.kind == Claim::Kind::All ? std::ranges::all_of(claim.parts, partHolds)
                                              : std::ranges::any_of(claim.parts, partHolds);
    }

    bool arises(const Claim &claim, const RuleSet &rules)
    {
        return claim.kind == Claim::Kind::Leaf
                   ? possible(rules, claim.arises)
                   : std::ranges::any_of(claim.parts, [&](const Claim &part) { return arises(part, rules); });
    }

    void permission(int clause, const Claim &claim, const RuleSet &rules, Kind kind)
    {
        if (claim.kind == Claim::Kind::All) {
            for (const Claim &part : claim.parts)
                permission(clause, part, rules, kind);
        } else if (!holds(claim, rules) && arises(claim, rules)) {
            add(kind, guilty(rules, [&](const RuleSet &fewer) { return holds(claim, fewer); }), clause);
        }
    }

    Theory &m_theory;
    Formulas &m_formulas;
    ExplicitSearch m_search;
    RuleSet m_none;
    RuleSet m_rules;
    std::vector<int> m_binding;
    Bars m_bars;
    /// Each with its instance.
    std::vector<std::pair<int, Duty>> m_duties;
    Report m_report;
};

} // namespace

std::optional<QString> referenceBrief(const QString &text)
{
    try {
        return briefOf(ReferenceCheck(theoryOf(text)).run());
    } catch (const TooManyStates &) {
        return std::nullopt;
    }
}

} // namespace fl::test
