// An action can finish at every third moment, and some of those may be taken by finishes that must stay. So
// one that is done as often as can be comes within five moments, and so within five grains.

#include "model/logic/harmless.h"

#include "model/logic/assumptions.h"

#include <QSet>
#include <QVarLengthArray>

namespace fl {

namespace {

constexpr int often = -2;
constexpr int never = -3;
constexpr Grains longestGap = 5;

/// The background is kept first.
bool bindsBackground(const std::vector<int> &users)
{
    return !users.empty() && users[0] == none;
}

void addUser(std::vector<int> &users, int clause)
{
    if (clause == none && !bindsBackground(users))
        users.insert(users.begin(), none);
    else if (clause != none && (users.empty() || users.back() != clause))
        users.push_back(clause);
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
        note(action.requirement, none, true);
        if (!action.intervals.empty() || !action.counters.empty())
            m_users[index] = {{none}, {none}};
        if (action.scope != none || action.requirement != Formulas::truth || action.occurrences ||
            action.outputs > 0 || background.oneAtATime)
            addUser(m_users[index].minding, none);
    }
    for (const Counter &counter : background.counters) {
        for (const Effect &effect : counter.effects)
            note(effect.guard, none, true);
    }
    for (const Sequence &sequence : background.sequences) {
        for (const int action : sequence.actions)
            m_users[action] = {{none}, {none}};
    }
    for (const Exclusion &exclusion : background.exclusions)
        note(exclusion.together, none, true);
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
            addUser(m_users[action].minding, none);
    }
}

void Harmless::note(FormulaId formula, int clause, bool bothWays)
{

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
            addUser(m_users[node.element].needing, clause);
        if (node.isOfAction() && (minds || !isMonotone))
            addUser(m_users[node.element].minding, clause);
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

    if (node.op != Op::Finished || !positive)
        return false;
    const Users &users = m_users[node.element];
    const auto isOwn = [clause](int user) { return user == clause; };
    // To finish just as an interval closes, it must give up its other finishes.
    const bool isFree = when == often ? !bindsBackground(users.minding)
                                      : std::ranges::all_of(users.minding, isOwn) &&
                                            std::ranges::all_of(users.needing, isOwn);
    return isFree && treat(treatment, node.element, when);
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
        return !positive && !bindsBackground(m_users[node.element].needing) &&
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

bool Harmless::canBeKept(int clause, bool strict, Treatment &treatment) const
{
    return std::ranges::all_of(m_theory.clauses[clause].instances, [&](int index) {
        int budget = 200;
        return canBeMade(strict ? m_theory.instances[index].strict : m_theory.instances[index].formula, true,
                         clause, treatment, budget);
    });
}

const std::optional<Harmless::Remedy> &Harmless::remedyOf(int clause, bool strict)
{
    const auto [entry, isNew] = m_remedies.try_emplace({clause, strict});
    if (!isNew)
        return entry->second;
    constexpr int mostRules = 24;
    Treatment treatment;
    std::vector<int> upset{clause};
    // The strict form of the others will do for either form in which they are in force.
    for (int i = 0; i < count(upset); ++i) {
        if (!canBeKept(upset[i], i > 0 || strict, treatment))
            return entry->second;
        for (const auto &[action, how] : treatment) {
            for (const int user : how == never ? m_users[action].needing : m_users[action].minding) {
                if (!contains(upset, user))
                    upset.push_back(user);
                if (count(upset) > mostRules)
                    return entry->second;
            }
        }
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

/// Each remedy leaves obeyed what was, so they can be applied one after another.
std::vector<bool> Harmless::bystandersOf(const std::vector<bool> &concerned)
{
    std::vector<bool> bystanders(concerned.size());
    for (int clause = 0; clause < count(concerned); ++clause) {
        if (concerned[clause])
            continue;
        const std::optional<Remedy> &remedy = remedyOf(clause, false);
        bystanders[clause] =
            remedy && std::ranges::none_of(remedy->partners, [&](int partner) { return concerned[partner]; });
    }
    return bystanders;
}

} // namespace fl
