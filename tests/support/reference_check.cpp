// Makes the checks in order with no shortcuts, and finds the guilty rules by dropping one at a time.

#include "tests/support/reference_check.h"

#include "checker/explain/brief.h"
#include "model/logic/assumptions.h"
#include "model/logic/shape.h"
#include "tests/support/reference_overlaps.h"
#include "tests/support/theory_of.h"

#include <functional>

namespace fl::test {
namespace {

using Kind = FindingKind;
using Possible = ReferenceSearch::Possible;

class ReferenceCheck
{
public:
    explicit ReferenceCheck(ReferenceSearch &search)
        : m_theory(search.theory), m_formulas(m_theory.formulas), m_search(search), m_none(search.noRules),
          m_rules(m_none)
    {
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
        traps();
        addOverlaps(m_search, m_rules, m_binding, m_report);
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

    bool possible(const RuleSet &rules, FormulaId goal) { return m_search.possible(rules, goal); }

    std::vector<int> guilty(const RuleSet &rules, FormulaId goal)
    {
        return ReferenceSearch::guilty(rules, [&](const RuleSet &fewer) { return possible(fewer, goal); });
    }

    /// Checks 6 to 12. A draft of some guilty rules has no permissions.
    void traps(bool withPermissions = true)
    {
        const auto then = [this] {
            std::vector<Finding> uncovered = std::exchange(m_uncovered, {});
            std::ranges::sort(uncovered, {}, [](const Finding &each) {
                return std::tuple(each.clauses.size(), each.kind, each.clauses);
            });
            for (const Finding &each : uncovered) {
                if (std::ranges::none_of(m_report.findings, [&](const Finding &known) {
                        return known.kind == each.kind && known.clauses == each.clauses;
                    }))
                    add(each.kind, each.clauses, each.subject, count(each.duties) == 2 ? 2 : 0);
            }
        };
        clashes(true);
        then();
        reparations();
        then();
        triggers();
        then();
        clashes(false);
        then();
        for (const int clause : withPermissions ? clausesOf(ClauseKind::Permission) : std::vector<int>())
            permission(clause, m_theory.clauses[clause].claim, m_rules, Kind::ImpossiblePermission);
        then();
        for (const int clause : m_binding)
            blockedDuties(clause);
        then();
        if (withPermissions)
            penalisedPermissions();
        then();
    }

    void bind(int clause)
    {
        m_binding.push_back(clause);
        for (const int instance : m_theory.clauses[clause].instances) {
            m_search.bars.add(instance);
            for (const Duty &duty : m_theory.instances[instance].duties)
                m_duties.emplace_back(instance, duty);
        }
    }

    std::vector<Bar> barsOn(FormulaId act)
    {
        std::vector<Bar> bars = m_search.bars.on(act);
        std::erase_if(bars, [this](const Bar &bar) { return !contains(m_binding, clauseOf(bar.instance)); });
        return bars;
    }

    std::vector<Finding> findingsOfOwnDraft(const std::vector<int> &rules)
    {
        ReferenceCheck own(m_search);
        for (const int clause : rules) {
            own.m_rules[clause] = Force::AsWritten;
            own.bind(clause);
        }
        own.traps(false);
        return own.m_report.findings;
    }

    /// Leaves defects out of `rules` until each test finds a behaviour, and is false on an honest excuse.
    /// Each test is first tried without the rule that goes with it, if any.
    bool isPossiblePastDefects(RuleSet &rules, const std::vector<int> &inQuestion,
                               const std::vector<int> &without, const Possible &isPossible,
                               const std::function<void(std::vector<int> &guilty)> &involve = {})
    {
        RuleSet left = rules;
        std::vector<Finding> defects;
        for (const int broken : without) {
            const auto others = [&] { return broken == none ? left : changed(left, broken, Force::Off); };
            while (!isPossible(others())) {
                std::vector<int> names = ReferenceSearch::guilty(others(), isPossible);
                if (involve)
                    involve(names);
                const RuleSet before = left;
                for (const Finding &defect : findingsOfOwnDraft(names)) {
                    defects.push_back(defect);
                    for (const int clause : defect.clauses)
                        left[clause] = contains(inQuestion, clause) ? left[clause] : Force::Off;
                }
                if (left == before) {
                    rules = left;
                    return false;
                }
            }
        }
        append(m_uncovered, defects);
        rules = left;
        return true;
    }

    Possible canHave(FormulaId goal)
    {
        return [this, goal](const RuleSet &rules) { return possible(rules, goal); };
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
            bool dead = m_theory.performances[action].empty() &&
                        m_theory.regulation->actions[action].firstName == none;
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
                bind(clause);
            }
        }
    }

    void reparations()
    {
        for (const int clause : m_binding) {
            RuleSet rules = m_rules;
            if (!m_theory.clauses[clause].repaired)
                continue;
            if (!isPossiblePastDefects(rules, {clause}, {clause}, canHave(breach(clause))))
                add(Kind::PlainAndRepaired, guilty(changed(rules, clause, Force::Off), breach(clause)),
                    clause);
            else if (!possible(rules, breach(clause)))
                add(Kind::ForbiddenReparation, guilty(rules, breach(clause)), clause);
        }
    }

    void triggers()
    {
        for (const auto &[instance, duty] : m_duties) {
            const int clause = clauseOf(instance);
            const FormulaId arises = m_formulas.eventually(duty.trigger);
            RuleSet rules = changed(m_rules, clause, Force::Strict);
            if (duty.fromReparation || possible(rules, arises) ||
                (duty.prohibition &&
                 !possible(changed(RuleSet(rules.size()), clause, Force::Strict), arises)))
                continue;
            if (isPossiblePastDefects(rules, {clause}, {clause}, canHave(arises)) && !possible(rules, arises))
                add(Kind::SituationalConflict, guilty(rules, arises));
        }
    }

    FormulaId isStepBarred(int owing, int step)
    {
        return barOnStep(m_theory, m_theory.instances[owing], step,
                         std::bind_front(&ReferenceCheck::barsOn, this))
            .when;
    }

    /// With the rules that bar the own steps of these instances against those rules.
    std::vector<int> withBarsOnSteps(std::vector<int> names, const std::vector<int> &owing,
                                     const std::vector<int> &rules)
    {
        for (const int instance : owing)
            append(names, rulesBarringSteps(m_theory, m_theory.instances[instance], rules,
                                            std::bind_front(&ReferenceCheck::barsOn, this)));
        return names;
    }

    /// `inARow` adds the steps to those steps.
    FormulaId stepsTaken(int owing, const Duty &duty, const std::function<bool(int instance)> &counts,
                         bool inARow = true)
    {
        std::vector<FormulaId> taken;
        for (const FormulaId act : duty.acts) {
            const auto bars = [&](FormulaId barred) {
                return inARow || barred == act ? barsOn(barred) : std::vector<Bar>();
            };
            for (const auto &[barring, steps] :
                 ownStepsTowards(m_theory, m_theory.instances[owing], act, bars)) {
                for (const int step : counts(barring) ? steps : std::vector<int>())
                    taken.push_back(m_formulas.any({m_theory.finished(step), isStepBarred(owing, step)}));
            }
        }
        return m_formulas.all(taken);
    }

    /// Also by the agents of the barring instance, if the same duty arises for them.
    FormulaId stepsAgainst(int owing, const Duty &duty, int barring)
    {
        const RuleInstance &own = m_theory.instances[owing];
        const auto isBarring = [barring](int instance) { return instance == barring; };
        std::vector<FormulaId> taken{stepsTaken(owing, duty, isBarring)};
        for (const int fellow : instancesTakingPart(m_theory, owing, barring)) {
            for (const Duty &same : m_theory.instances[fellow].duties) {
                if (fellow != owing && m_theory.instances[fellow].written == own.written &&
                    same.writtenDemand.expr == duty.writtenDemand.expr)
                    taken.push_back(m_formulas.implies(same.trigger, stepsTaken(fellow, same, isBarring)));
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
            f.all({second.trigger, withSteps ? stepsAgainst(other, second, one) : Formulas::truth,
                   withSteps && (atOnce || first.kind == second.kind) ? stepsAgainst(one, first, other)
                                                                      : Formulas::truth});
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

    bool hasConflictWithin(const std::vector<int> &clauses) const
    {
        return std::ranges::any_of(m_report.findings, [&](const Finding &known) {
            return known.kind >= Kind::ConflictingReparations && known.kind <= Kind::SituationalConflict &&
                   known.kind != Kind::PlainAndRepaired &&
                   std::ranges::all_of(known.clauses, [&](int name) { return contains(clauses, name); });
        });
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
                const std::vector both{std::max(one, other), std::min(one, other)};
                if (!hasConflictWithin(both) && !possible(rules, goal) &&
                    isPossiblePastDefects(rules, both, both, canHave(goal)) && !possible(rules, goal))
                    add(ofReparations ? Kind::ConflictingReparations : Kind::SituationalConflict,
                        withBarsOnSteps(guilty(rules, goal), {firstInstance, secondInstance},
                                        ofReparations ? std::vector<int>() : both),
                        none, 2);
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

    /// Once `willing`, each demanded act counts as done while it is not barred.
    FormulaId counted(FormulaId shape, bool positive, FormulaId willing,
                      const std::function<FormulaId(FormulaId act)> &isBarred)
    {
        const Formula node = m_formulas[shape];
        if (node.isAct() && positive)
            return m_formulas.any({shape, m_formulas.all({willing, m_formulas.negation(isBarred(shape))})});
        if (hidesActs(node))
            return m_formulas.plain(shape);
        return m_formulas.plain(m_formulas.withEachOperand(shape, [&](FormulaId operand) {
            return counted(operand, positive != (node.op == Op::Not), willing, isBarred);
        }));
    }

    /// Whether the demand has a window of this kind.
    bool hasWindow(FormulaId shape, bool withDeadline, bool positive = true) const
    {
        const Formula &node = m_formulas[shape];
        if (positive && (node.op == Op::Until || node.op == Op::Within) &&
            (node.op == Op::Within || m_formulas[node.operands[0]].op == Op::Open) == withDeadline)
            return true;
        return !hidesActs(node) && std::ranges::any_of(node.operands, [&](FormulaId operand) {
            return hasWindow(operand, withDeadline, positive != (node.op == Op::Not));
        });
    }

    /// That some rule of `barring` keeps someone who is willing from meeting the demand.
    FormulaId failure(int instance, FormulaId shape, FormulaId willing, const std::vector<int> &barring,
                      bool withPassing)
    {
        const auto isBarred = [&](FormulaId act) {
            std::vector<FormulaId> cases;
            for (const Bar &bar : barsOn(act)) {
                const FormulaId when =
                    despiteOwnSteps(m_theory, m_theory.instances[instance], act, bar,
                                    [&](int step) { return isStepBarred(instance, step); });
                if (contains(barring, clauseOf(bar.instance)))
                    cases.push_back(withPassing ? when : oncePassed(m_theory, when));
            }
            return m_formulas.any(cases);
        };
        return m_formulas.eventually(m_formulas.negation(counted(shape, true, willing, isBarred)));
    }

    /// Adds those of `barring` that bar an act which a guilty rule demands.
    void involve(std::vector<int> &guilty, const std::vector<int> &barring)
    {
        const std::vector<int> rules = guilty;
        for (const RuleInstance &instance : m_theory.instances) {
            for (const FormulaId act :
                 actsOf(m_formulas, m_formulas.all({instance.demandShape, instance.reparationShape}), true)) {
                for (const Bar &bar : barsOn(act)) {
                    if (contains(rules, instance.clause) && contains(barring, clauseOf(bar.instance)))
                        guilty.push_back(clauseOf(bar.instance));
                }
            }
        }
        sortUnique(guilty);
    }

    FormulaId stepsAsDutiesArise(int instance, bool ofReparation)
    {
        Formulas &f = m_formulas;
        std::vector<FormulaId> all;
        for (const Duty &duty : m_theory.instances[instance].duties) {
            const FormulaId taken = stepsTaken(
                instance, duty,
                [&](int i) {
                    return duty.fromReparation == ofReparation && clauseOf(i) != clauseOf(instance);
                },
                false);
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
        const bool mayDelay = hasWindow(shape, true) && !hasWindow(shape, false);
        const FormulaId willing =
            mayDelay ? m_theory.factIs(m_theory.background.willing(), 1) : Formulas::truth;
        const auto ifFree = [&](FormulaId since) {
            return f.always(counted(shape, true, since, [](FormulaId) { return Formulas::falsity; }));
        };
        std::vector<FormulaId> setting{f.always(f.implies(willing, f.always(willing))), ifFree(willing),
                                       oneCase(instance), stepsAsDutiesArise(instance, ofReparation)};
        std::vector<int> left;
        Grains passing = 0;
        for (const FormulaId act : actsOf(f, shape, true)) {
            for (const Bar &bar : barsOn(act)) {
                if (clauseOf(bar.instance) == clause)
                    continue;
                left.push_back(clauseOf(bar.instance));
                setting.push_back(oneCase(bar.instance));
                passing = std::max(passing, longestPassing(m_theory, bar.when));
            }
        }
        sortUnique(left);
        // Any choice of barring rules is right. Like the checker, this one avoids those of a known conflict.
        std::erase_if(left, [&](int other) { return hasConflictWithin({clause, other}); });
        const auto goalOf = [&](const std::vector<int> &barring) {
            const FormulaId inTime =
                mayDelay && passing > 0 ? ifFree(f.ago(passing, willing)) : Formulas::truth;
            return f.all(
                {f.all(setting), f.any({failure(instance, shape, willing, barring, false),
                                        f.all({failure(instance, shape, willing, barring, true), inTime})})});
        };
        RuleSet others = changed(m_rules, clause, Force::Off);
        while (!left.empty() &&
               isPossiblePastDefects(others, left, {none}, canHave(goalOf(left)),
                                     [&](std::vector<int> &names) { involve(names, left); })) {
            std::vector<int> needed = left;
            for (auto rule = left.rbegin(); rule != left.rend(); ++rule) {
                std::vector<int> fewer = needed;
                std::erase(fewer, *rule);
                needed = !fewer.empty() && possible(others, goalOf(fewer)) ? fewer : needed;
            }
            add(Kind::BlockedDuty, withBarsOnSteps(needed, {instance}, needed), clause);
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

    void permission(int clause, const Claim &claim, RuleSet rules, Kind kind)
    {
        const auto canBeUsed = [&](const RuleSet &some) { return holds(claim, some); };
        if (claim.kind == Claim::Kind::All) {
            for (const Claim &part : claim.parts)
                permission(clause, part, rules, kind);
        } else if (!canBeUsed(rules) &&
                   isPossiblePastDefects(rules, {}, {none},
                                         [&](const RuleSet &some) { return arises(claim, some); }) &&
                   !canBeUsed(rules)) {
            add(kind, ReferenceSearch::guilty(rules, canBeUsed), clause);
        }
    }

    Theory &m_theory;
    Formulas &m_formulas;
    ReferenceSearch &m_search;
    RuleSet m_none;
    RuleSet m_rules;
    std::vector<int> m_binding;
    /// Defects that hid something from the check at hand.
    std::vector<Finding> m_uncovered;
    /// Each with its instance.
    std::vector<std::pair<int, Duty>> m_duties;
    Report m_report;
};

} // namespace

std::optional<QString> referenceBrief(const QString &text)
{
    try {
        const std::shared_ptr<Theory> theory = theoryOf(text);
        ReferenceSearch search(*theory);
        Report report = ReferenceCheck(search).run();
        report.theory = theory;
        return briefOf(report);
    } catch (const TooManyStates &) {
        return std::nullopt;
    }
}

} // namespace fl::test
