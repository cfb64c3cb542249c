// An action can finish at every third moment, and some of those may be taken by finishes that must stay. So
// one that is done as often as can be comes within five moments, and so within five grains.

#include "model/logic/harmless.h"

#include "model/logic/assumptions.h"

#include <QSet>
#include <QVarLengthArray>

namespace fl {

namespace {

constexpr int several = -2;
constexpr int often = -2;
constexpr int never = -3;
constexpr Grains longestGap = 5;

bool isOnly(int user, int clause)
{
    return user == none || user == clause;
}

bool treat(std::map<int, int> &treatment, int action, int how)
{
    return treatment.try_emplace(action, how).first->second == how;
}

} // namespace

Harmless::Harmless(const Theory &theory)
    : m_theory(theory), m_formulas(theory.formulas), m_users(theory.background.actions.size())
{
    const Background &background = theory.background;
    for (int index = 0; index < count(background.actions); ++index) {
        const Action &action = background.actions[index];
        note(action.requirement, several, true);
        if (!action.intervals.empty() || !action.counters.empty())
            m_users[index] = {several, several};
        if (action.scope != none || action.requirement != Formulas::truth || action.occurrences ||
            action.outputs > 0 || background.oneAtATime)
            m_users[index].minding = several;
    }
    for (const Counter &counter : background.counters) {
        for (const Effect &effect : counter.effects)
            note(effect.guard, several, true);
    }
    for (const Sequence &sequence : background.sequences) {
        for (const int action : sequence.actions)
            m_users[action] = {several, several};
    }
    for (const Exclusion &exclusion : background.exclusions)
        note(exclusion.together, several, true);
    for (const RuleInstance &instance : theory.instances) {
        note(instance.strict, instance.clause, false);
        if (instance.formula != instance.strict)
            note(instance.formula, instance.clause, false);
        // A situation is made of triggers, and with terms it assumes that what sets a rule off does not come
        // twice.
        for (const Duty &duty : instance.duties) {
            for (const FormulaId atom : m_formulas.atomsOf(duty.trigger)) {
                if (m_formulas[atom].isOfAction())
                    m_users[m_formulas[atom].element].triggered.push_back(instance.clause);
            }
        }
        for (const int action :
             theory.hasTerms() ? actionsThatSetOff(m_formulas, instance) : std::vector<int>())
            m_users[action].minding = several;
    }
}

void Harmless::note(FormulaId formula, int clause, bool bothWays)
{
    const auto add = [clause](int &user) { user = isOnly(user, clause) ? clause : several; };
    QSet<qint64> seen;
    QVarLengthArray<std::tuple<FormulaId, bool, bool>> pending{{formula, true, bothWays}};
    for (int visits = 0; !pending.empty(); ++visits) {
        const auto [id, needs, minds] = pending.back();
        pending.pop_back();
        // Most formulas are small trees, for which the set would cost more than it saves.
        constexpr int fewVisits = 64;
        if (const qint64 key = 4 * qint64{id} + 2 * int(needs) + int(minds);
            visits > fewVisits && (seen.contains(key) || seen.insert(key) == seen.end()))
            continue;
        const Formula &node = m_formulas[id];
        const bool isMonotone = node.op == Op::Finished || node.op == Op::Lately || node.op == Op::Ago ||
                                node.op == Op::Occurred || node.op == Op::Not || node.op == Op::And ||
                                node.op == Op::Until || node.op == Op::Within;
        if (node.isOfAction() && (needs || !isMonotone))
            add(m_users[node.element].needing);
        if (node.isOfAction() && (minds || !isMonotone))
            add(m_users[node.element].minding);
        for (const FormulaId operand : node.operands)
            pending.append({operand, !isMonotone || (node.op == Op::Not ? minds : needs),
                            !isMonotone || (node.op == Op::Not ? needs : minds)});
    }
}

/// Whether the goal holds each time that some free action finishes.
bool Harmless::canBring(FormulaId goal, bool positive, int clause, int when, Treatment &treatment) const
{
    const Formula &node = m_formulas[goal];
    if (node.op == Op::Not)
        return canBring(node.operands[0], !positive, clause, when, treatment);
    if (node.op == Op::And && !positive) {
        return std::ranges::any_of(node.operands, [&](FormulaId operand) {
            return m_formulas[operand].op == Op::Not &&
                   m_formulas[m_formulas[operand].operands[0]].op == Op::Finished &&
                   canBring(operand, false, clause, when, treatment);
        });
    }
    // To finish just as an interval closes, it must give up its other finishes.
    return node.op == Op::Finished && positive && isOnly(m_users[node.element].minding, clause) &&
           (when == often || isOnly(m_users[node.element].needing, clause)) &&
           treat(treatment, node.element, when);
}

/// Whether the formula then holds, or fails, at every moment.
bool Harmless::canBeMade(FormulaId formula, bool positive, int clause, Treatment &treatment,
                         int &budget) const
{
    const Formula &node = m_formulas[formula];
    const auto canMake = [&](FormulaId operand) {
        return canBeMade(operand, positive, clause, treatment, budget);
    };
    if (--budget < 0)
        return false;
    switch (node.op) {
    case Op::True:
        return positive;
    case Op::Finished:
    case Op::Amount:
    case Op::Happening:
    case Op::Occurred:
        return !positive && isOnly(m_users[node.element].needing, clause) &&
               treat(treatment, node.element, never);
    case Op::Not:
        return canBeMade(node.operands[0], !positive, clause, treatment, budget);
    case Op::And:
        if (positive)
            return std::ranges::all_of(node.operands, canMake);
        return isMetAsItCloses(node, clause, treatment) ||
               std::any_of(node.operands.rbegin(), node.operands.rend(), canMake);
    case Op::Until:
    case Op::Within:
        return (positive &&
                (node.op == Op::Until ? node.operands[0] == Formulas::truth : node.term >= longestGap) &&
                canBring(node.operands.back(), true, clause, often, treatment)) ||
               canMake(node.operands.back());
    default:
        return false;
    }
}

/// `is_I & !(is_I until ψ)` never holds if ψ comes as I closes, and again and again if I stays open.
bool Harmless::isMetAsItCloses(const Formula &both, int clause, Treatment &treatment) const
{
    return std::ranges::any_of(both.operands, [&](FormulaId operand) {
        if (m_formulas[operand].op != Op::Not)
            return false;
        const Formula &until = m_formulas[m_formulas[operand].operands[0]];
        return until.op == Op::Until && m_formulas[until.operands[0]].op == Op::Open &&
               contains(both.operands, until.operands[0]) &&
               canBring(until.operands[1], true, clause, m_formulas[until.operands[0]].element, treatment);
    });
}

const std::optional<Harmless::Remedy> &Harmless::remedyOf(int clause, bool strict)
{
    const auto [entry, isNew] = m_remedies.try_emplace({clause, strict});
    if (!isNew)
        return entry->second;
    constexpr int mostSteps = 200;
    Treatment treatment;
    for (const int index : m_theory.clauses[clause].instances) {
        int budget = mostSteps;
        if (!canBeMade(strict ? m_theory.instances[index].strict : m_theory.instances[index].formula, true,
                       clause, treatment, budget))
            return entry->second;
    }
    std::vector<int> partners;
    for (const auto &[action, how] : treatment)
        append(partners, m_users[action].triggered);
    sortUnique(partners);
    std::erase(partners, clause);
    return entry->second = Remedy{std::move(treatment), std::move(partners)};
}

std::optional<std::vector<int>> Harmless::partnersOf(int instance, int duty)
{
    const RuleInstance &rule = m_theory.instances[instance];
    const std::optional<Remedy> &remedy = remedyOf(rule.clause, !rule.duties[duty].fromReparation);
    // The treatment must leave the situation as it is.
    const auto isTouched = [&](FormulaId atom) {
        return m_formulas[atom].isOfAction() && remedy->treatment.contains(m_formulas[atom].element);
    };
    if (!remedy || std::ranges::any_of(m_formulas.atomsOf(rule.duties[duty].trigger), isTouched))
        return std::nullopt;
    return remedy->partners;
}

} // namespace fl
