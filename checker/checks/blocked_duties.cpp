// The question is whether someone can be willing to obey a rule and still fail. From the moment at which they
// are willing, the rule's demand is read twice: once with every act that it demands counted as done, and once
// with only those that no other rule bars. A behaviour in which the first holds and the second does not is
// the finding.

#include "checker/checks/blocked_duties.h"

#include "checker/checks/excuses.h"
#include "checker/shortcuts/symmetry.h"
#include "model/logic/assumptions.h"
#include "model/logic/shape.h"

namespace fl {

namespace {

/// The demand of an `O` rule, or a reparation with its trigger.
struct Owed {
    int instance = none;
    bool isReparation = false;
    FormulaId shape = Formulas::truth;
    /// The other rules that can bar one of its acts, sorted.
    std::vector<int> barring{};
    /// All of the goal that does not depend on which of their bars count.
    FormulaId setting = Formulas::truth;
    /// The longest that a fact lasts which those bars read and which is declared to pass; or 0.
    Grains passing = 0;
};

class BlockedDutyCheck
{
public:
    explicit BlockedDutyCheck(Inquiry &inquiry)
        : m_inquiry(inquiry), m_theory(inquiry.theory), m_formulas(inquiry.theory.formulas)
    {
    }

    /// What the rule demands that some other rule can bar.
    std::vector<Owed> owedUnder(int clause)
    {
        std::vector<Owed> all;
        for (const int index : m_theory.clauses[clause].instances) {
            const RuleInstance &instance = m_theory.instances[index];
            if (instance.demand == none || instance.once || !standsForItsLike(m_inquiry, instance))
                continue;
            if (m_inquiry.regulation.exprs[instance.written].kind == ExprKind::Obligation)
                all.push_back({index, false, instance.demandShape});
            if (instance.reparation != Formulas::falsity)
                all.push_back({index, true,
                               m_formulas.implies(m_formulas.given(Mark::Settled, instance.breach),
                                                  instance.reparationShape)});
        }
        for (Owed &owed : all)
            prepare(owed);
        std::erase_if(all, [](const Owed &owed) { return owed.barring.empty(); });
        return all;
    }

    /// That someone is willing and barred, by rules with which no conflict is reported yet.
    FormulaId goalOf(const Owed &owed) { return goalOf(owed, unreported(owed, owed.barring)); }

    /// Reports each set of barring rules that blocks it, and asks again without them.
    void judge(const Owed &owed, Rules others)
    {
        const int clause = clauseOf(owed.instance);
        for (std::vector<int> left = unreported(owed, owed.barring);;) {
            Answer answer = askPastDefects(owed, left, others);
            if (answer.undecided())
                m_inquiry.leaveUndecided(FindingKind::BlockedDuty, {clause}, answer);
            if (!answer.possible())
                return;
            Finding finding{.kind = FindingKind::BlockedDuty,
                            .clauses = left,
                            .subject = clause,
                            .instance = owed.instance,
                            .ofReparation = owed.isReparation,
                            .agents = m_inquiry.agentsOf(m_theory.instances[owed.instance].casts)};
            spareWhatCanBe(owed, others, finding, answer);
            std::erase_if(left, [&finding](int other) { return contains(finding.clauses, other); });
            append(finding.clauses, m_inquiry.barringSteps(owed.instance, finding.clauses));
            finding.clauses.push_back(clause);
            sortUnique(finding.clauses);
            finding.evidence = {
                m_inquiry.evidence(Evidence::Shows::DutyBlocked, clause, answer, others, m_inquiry.lawful)};
            finding.evidence[0].concerned = finding.clauses;
            finding.evidence[0].bars = barsOf(owed, finding.clauses);
            m_inquiry.addShown(std::move(finding));
        }
    }

private:
    int clauseOf(int instance) const { return m_theory.instances[instance].clause; }

    /// Takes the rules that hide it out of `others`. The barring rules are in question too.
    Answer askPastDefects(const Owed &owed, const std::vector<int> &barring, Rules &others)
    {
        const Probe isBlocked = Inquiry::anyOf({goalOf(owed, barring)}, m_inquiry.lawful);
        const auto involved = [&](const std::vector<int> &guilty) {
            std::vector<int> rules;
            std::ranges::copy_if(barringAny(guilty), std::back_inserter(rules),
                                 [&](int rule) { return contains(barring, rule); });
            return rules;
        };
        Retrial retrial(m_inquiry, barring);
        Answer answer = isBlocked(m_inquiry.oracle, others);
        while (answer.impossible() && retrial.leavesOutDefects(isBlocked, others, answer, involved)) {
            others = retrial.remaining(others);
            answer = isBlocked(m_inquiry.oracle, others);
        }
        if (answer.possible())
            retrial.reportDefects();
        return answer;
    }

    /// The rules that can bar an act which one of these demands.
    std::vector<int> barringAny(const std::vector<int> &rules)
    {
        std::vector<int> barring;
        for (const int rule : rules) {
            for (const int index : m_theory.clauses[rule].instances) {
                const RuleInstance &instance = m_theory.instances[index];
                for (const FormulaId act :
                     actsOf(m_formulas, m_formulas.all({instance.demandShape, instance.reparationShape}),
                            true)) {
                    for (const Bar &bar : m_inquiry.barsOn(act))
                        barring.push_back(clauseOf(bar.instance));
                }
            }
        }
        sortUnique(barring);
        return barring;
    }

    FormulaId whenBarred(const Owed &owed, FormulaId act, const Bar &bar)
    {
        return despiteOwnSteps(m_theory, m_theory.instances[owed.instance], act, bar,
                               [&](int step) { return m_inquiry.isStepBarred(owed.instance, step); });
    }

    void prepare(Owed &owed)
    {
        std::vector<FormulaId> setting{m_inquiry.oneCase(owed.instance)};
        for (const FormulaId act : actsOf(m_formulas, owed.shape, true)) {
            for (const Bar &bar : m_inquiry.barsOn(act)) {
                if (clauseOf(bar.instance) == clauseOf(owed.instance))
                    continue;
                owed.barring.push_back(clauseOf(bar.instance));
                setting.push_back(m_inquiry.oneCase(bar.instance));
                owed.passing = std::max(owed.passing, longestPassing(m_theory, bar.when));
                for (const int step : ownSteps(m_theory, m_theory.instances[owed.instance], act, bar))
                    setting.push_back(takesStep(owed, act, step));
            }
        }
        sortUnique(owed.barring);
        if (owed.barring.empty())
            return;
        const FormulaId ifFree = holdsIfFree(owed, 0);
        const FormulaId willing = m_theory.factIs(m_theory.background.willing(), 1);
        if (contains(m_formulas.atomsOf(ifFree), willing))
            setting.push_back(m_formulas.always(m_formulas.implies(willing, m_formulas.next(willing))));
        setting.push_back(ifFree);
        owed.setting = m_formulas.all(setting);
    }

    /// As each duty to do the act arises, its debtor takes the step unless it is barred. Nothing can finish
    /// at the first two moments, so a duty that arises then has the step taken at the third.
    FormulaId takesStep(const Owed &owed, FormulaId act, int step)
    {
        const FormulaId taken =
            m_formulas.any({m_theory.finished(step), m_inquiry.isStepBarred(owed.instance, step)});
        std::vector<FormulaId> each;
        for (const Duty &duty : m_theory.instances[owed.instance].duties) {
            if (duty.fromReparation != owed.isReparation || !contains(duty.acts, act))
                continue;
            const FormulaId arisesNext =
                m_formulas.all({m_formulas.negation(duty.trigger), m_formulas.next(duty.trigger)});
            each.push_back(
                m_formulas.next(m_formulas.always(m_formulas.implies(arisesNext, m_formulas.next(taken)))));
            each.push_back(m_formulas.implies(m_formulas.any({duty.trigger, arisesNext}),
                                              m_formulas.next(m_formulas.next(taken))));
        }
        return m_formulas.all(each);
    }

    /// Once willing, each demanded act counts as done unless `isBarred`. Only a demand that sets nothing but
    /// deadlines lets that begin later than at the start.
    FormulaId whenWilling(FormulaId shape, const std::function<FormulaId(FormulaId act)> &isBarred,
                          Grains after = 0)
    {
        bool hasDeadline = false;
        bool hasNone = false;
        visitParts(m_formulas, shape, [&](FormulaId part, bool positive) {
            const Formula &node = m_formulas[part];
            hasDeadline = hasDeadline || (positive && isWindowed(m_formulas, node));
            hasNone =
                hasNone || (positive && node.op == Op::Until && m_formulas[node.operands[0]].op != Op::Open);
            return node.temporal && !hidesActs(node);
        });
        FormulaId willing =
            hasDeadline && !hasNone ? m_theory.factIs(m_theory.background.willing(), 1) : Formulas::truth;
        if (after > 0 && willing != Formulas::truth)
            willing = m_formulas.ago(after, willing);
        return m_formulas.plain(withActs(m_formulas, shape, true, [&](FormulaId act) {
            return m_formulas.any({act, m_formulas.all({willing, m_formulas.negation(isBarred(act))})});
        }));
    }

    /// That the demand always holds, if each act counts as done once someone has been willing for so long.
    FormulaId holdsIfFree(const Owed &owed, Grains after)
    {
        return m_formulas.always(whenWilling(
            owed.shape, [](FormulaId) { return Formulas::falsity; }, after));
    }

    /// A ban that passes, such as one on Sundays, counts only against someone who was willing in time to sit
    /// it out.
    FormulaId goalOf(const Owed &owed, const std::vector<int> &barring)
    {
        if (barring.empty())
            return Formulas::falsity;
        const auto fails = [&](bool withPassing) {
            return m_formulas.eventually(m_formulas.negation(whenWilling(owed.shape, [&](FormulaId act) {
                std::vector<FormulaId> cases;
                for (const Bar &bar : m_inquiry.barsOn(act)) {
                    if (std::ranges::binary_search(barring, clauseOf(bar.instance)))
                        cases.push_back(withPassing ? whenBarred(owed, act, bar)
                                                    : oncePassed(m_theory, whenBarred(owed, act, bar)));
                }
                return m_formulas.any(cases);
            })));
        };
        if (owed.passing == 0)
            return m_formulas.all({fails(true), owed.setting});
        return m_formulas.all(
            {m_formulas.any({fails(false), m_formulas.all({fails(true), holdsIfFree(owed, owed.passing)})}),
             owed.setting});
    }

    /// Without the rules that, with this one, make a conflict that is reported already.
    std::vector<int> unreported(const Owed &owed, std::vector<int> barring) const
    {
        const int clause = clauseOf(owed.instance);
        std::erase_if(barring, [&](int other) {
            return m_inquiry.hasConflictWithin({std::min(clause, other), std::max(clause, other)});
        });
        return barring;
    }

    std::vector<ShownBar> barsOf(const Owed &owed, const std::vector<int> &clauses)
    {
        std::vector<ShownBar> bars;
        for (const FormulaId act : actsOf(m_formulas, owed.shape, true)) {
            for (const Bar &bar : m_inquiry.barsOn(act)) {
                if (const int clause = clauseOf(bar.instance);
                    clause != clauseOf(owed.instance) && contains(clauses, clause))
                    bars.push_back({clause, m_formulas[act].element, bar.when});
            }
        }
        return bars;
    }

    /// From the last to the first, as for guilty rules.
    void spareWhatCanBe(const Owed &owed, const Rules &others, Finding &finding, Answer &answer)
    {
        for (int i = count(finding.clauses) - 1; i >= 0; --i) {
            std::vector<int> fewer = finding.clauses;
            fewer.erase(fewer.begin() + i);
            const Answer without = m_inquiry.oracle.ask({others, goalOf(owed, fewer), &m_inquiry.lawful});
            if (without.possible()) {
                finding.clauses = std::move(fewer);
                answer = without;
            } else if (without.undecided()) {
                finding.minimal = false;
                m_inquiry.leaveUndecided(QStringLiteral("guilty"), {finding.clauses[i]}, *without.failure);
            }
        }
    }

    Inquiry &m_inquiry;
    Theory &m_theory;
    Formulas &m_formulas;
};

} // namespace

/// Row 11: other rules can bar every way of meeting a duty.
void checkBlockedDuties(Inquiry &inquiry)
{
    // In portions, since each question has a set of rules of its own.
    constexpr int portion = 64;
    BlockedDutyCheck check(inquiry);
    const std::vector<int> clauses = inquiry.bindingRules();
    for (int begin = 0; begin < count(clauses); begin += portion) {
        std::vector<Owed> all;
        std::vector<Question> questions;
        for (int i = begin; i < std::min(begin + portion, count(clauses)); ++i) {
            const std::vector<Owed> owed = check.owedUnder(clauses[i]);
            const Rules others = owed.empty() ? nullptr : with(inquiry.inForce, clauses[i], Force::Off);
            for (const Owed &each : owed)
                questions.push_back({others, check.goalOf(each), &inquiry.lawful});
            append(all, owed);
        }
        inquiry.oracle.askAll(questions);
        for (int i = 0; i < count(all); ++i)
            check.judge(all[i], questions[i].rules);
        inquiry.advance(begin, count(clauses));
    }
}

} // namespace fl
