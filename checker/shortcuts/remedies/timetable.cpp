// Reads each rule about the act as a deadline, a wait or a ban, by the ways in which the rule can be broken.
// A ban fits the timetable if it is a wait or a deadline in other words, or if every deadline is lifted while
// it applies.
//
// The act is always done at the last moment of some time, and only for a deadline in which no exemption comes
// to hold. So it never meets a ban of that last kind.

#include "checker/shortcuts/remedies/timetable.h"

#include "model/logic/shape.h"

#include <map>

namespace fl {

namespace {

/// Stands for the deadline of `<>`. Doing the act within it is one way to keep such a rule.
constexpr Grains someDay = Grains{1} << 40U;
/// Finishes that are so many grains apart are three moments apart, and none is too early to have started.
constexpr Grains shortestDeadline = 5;

/// The rules about one copy of the action.
class CopyReader
{
public:
    CopyReader(const Formulas &formulas, int action) : m_formulas(formulas), m_action(action) {}

    bool read(FormulaId rule)
    {
        const FormulaId breach = forbiddenBy(m_formulas, rule);
        return breach != none && m_formulas[breach].isSmall() && readBreach(breach, true, {});
    }

    /// The copy that sets the rules off, or `none`; nothing if they make no timetable.
    std::optional<int> tighten(Timetable &table) const
    {
        const int occasion = m_occasions.value_or(std::vector<int>()).empty() ? none : m_occasions->front();
        table.wait = std::max(table.wait, m_wait);
        table.deadline = std::min(table.deadline, m_deadline);
        const auto isKept = [&](const Conditions &ban) {
            return isExemptFrom(ban) || std::ranges::any_of(ban, [&](FormulaId condition) {
                       return looksBackOn(occasion, condition, table);
                   });
        };
        return std::ranges::all_of(m_bans, isKept) ? std::optional(occasion) : std::nullopt;
    }

    bool hasDeadline() const { return !m_unexempted.empty(); }

private:
    using Conditions = std::vector<FormulaId>;

    bool isTheAct(FormulaId formula) const
    {
        return m_formulas[formula].op == Op::Finished && m_formulas[formula].element == m_action;
    }

    bool isNotTheAct(FormulaId formula) const
    {
        return m_formulas[formula].op == Op::Not && isTheAct(m_formulas[formula].operands[0]);
    }

    bool speaksOfIt(FormulaId formula) const
    {
        const Formula &node = m_formulas[formula];
        return (node.isOfAction() && node.element == m_action) ||
               std::ranges::any_of(node.operands, [this](FormulaId operand) { return speaksOfIt(operand); });
    }

    /// The rule is broken where the `conditions` hold, and the part `holds` or does not.
    bool readBreach(FormulaId part, bool holds, Conditions conditions)
    {
        const Formula &node = m_formulas[part];
        if (node.op == Op::Not)
            return readBreach(node.operands[0], !holds, std::move(conditions));
        if (node.op == Op::And && !holds)
            return std::ranges::all_of(
                node.operands, [&](FormulaId operand) { return readBreach(operand, false, conditions); });
        if (node.op == Op::And) {
            std::vector<FormulaId> about;
            for (const FormulaId conjunct : m_formulas.conjunctsOf(part))
                (speaksOfIt(conjunct) ? about : conditions).push_back(conjunct);
            return about.size() == 1 && readBreach(about[0], true, std::move(conditions));
        }
        if (holds && isTheAct(part)) {
            m_bans.push_back(std::move(conditions));
            return true;
        }
        keepOccasionsAmong(conditions);
        // No term is 0, so a wait is never taken for none.
        if (node.op == Op::Within && holds) {
            m_wait = std::max(m_wait, node.term + 1);
            return std::ranges::any_of(m_formulas.conjunctsOf(node.operands[0]),
                                       [this](FormulaId conjunct) { return isTheAct(conjunct); });
        }
        if (holds || (node.op != Op::Within && (node.op != Op::Until || node.operands[0] != Formulas::truth)))
            return false;
        m_deadline = std::min(m_deadline, node.op == Op::Within ? node.term : someDay);
        return readGoal(node.operands.back());
    }

    bool readGoal(FormulaId goal)
    {
        Conditions &unexempted = m_unexempted.emplace_back();
        if (m_formulas[goal].op != Op::Not)
            return isTheAct(goal);
        unexempted = m_formulas.conjunctsOf(m_formulas[goal].operands[0]);
        return std::erase_if(unexempted, [this](FormulaId each) { return isNotTheAct(each); }) > 0 &&
               std::ranges::none_of(unexempted, [this](FormulaId each) { return speaksOfIt(each); });
    }

    void keepOccasionsAmong(const Conditions &conditions)
    {
        std::vector<int> actions;
        for (const FormulaId condition : conditions) {
            const Formula &node = m_formulas[condition];
            if (node.op == Op::Finished && (!m_occasions || contains(*m_occasions, node.element)))
                actions.push_back(node.element);
        }
        m_occasions = std::move(actions);
    }

    /// Whether every deadline is lifted at a moment when the ban applies.
    bool isExemptFrom(const Conditions &ban) const
    {
        const auto isRuledOut = [&](FormulaId formula) {
            if (m_formulas[formula].op == Op::Not)
                return std::ranges::all_of(m_formulas.conjunctsOf(m_formulas[formula].operands[0]),
                                           [&](FormulaId conjunct) { return contains(ban, conjunct); });
            return std::ranges::any_of(ban, [&](FormulaId condition) {
                return m_formulas[condition].op == Op::Not && m_formulas[condition].operands[0] == formula;
            });
        };
        return std::ranges::all_of(m_unexempted, [&](const Conditions &unexempted) {
            return std::ranges::any_of(unexempted, isRuledOut);
        });
    }

    /// Whether the condition of a ban is a wait or a deadline in other words. The table then gets it.
    bool looksBackOn(int occasion, FormulaId condition, Timetable &table) const
    {
        const bool isNegated = m_formulas[condition].op == Op::Not;
        const Formula &node = m_formulas[isNegated ? m_formulas[condition].operands[0] : condition];
        if ((node.op != Op::Lately && (node.op != Op::Ago || !isNegated)) ||
            m_formulas[node.operands[0]].op != Op::Finished ||
            m_formulas[node.operands[0]].element != occasion)
            return false;
        if (node.op == Op::Lately && isNegated)
            table.deadline = std::min(table.deadline, node.term);
        else
            table.wait = std::max(table.wait, node.term + int(node.op == Op::Lately));
        return true;
    }

    const Formulas &m_formulas;
    int m_action;
    Grains m_wait = 0;
    Grains m_deadline = someDay;
    /// The actions that have just finished whenever a deadline or a wait begins.
    std::optional<std::vector<int>> m_occasions;
    /// For each deadline, what holds for as long as it is not lifted.
    std::vector<Conditions> m_unexempted;
    std::vector<Conditions> m_bans;
};

} // namespace

/// Occasions that are more than a wait apart leave a free time after each. The act is done at the end of each
/// wait, or else at the last free time before a deadline. Two occasions that are no more than the slack apart
/// share one act; otherwise the first gets it as early as can be, and the second as late.
std::optional<Spacing> Timetable::spacingAfter(Spacing ofOccasion) const
{
    const Grains slack = deadline - wait;
    const Grains apart = std::max(ofOccasion.least, slack + 1);
    if (wait > 0 && (ofOccasion.atMostTwice ? apart : ofOccasion.least) <= wait)
        return std::nullopt;
    return Spacing{apart + (ofOccasion.atMostTwice ? slack : 0), ofOccasion.atMostTwice};
}

std::optional<Timetable> timetableOf(const Theory &theory, ActionUses &uses, int declaration)
{
    const ActionUses::Users &users = uses.of(declaration);
    if (users.backgroundNeeds || users.backgroundMinds)
        return std::nullopt;
    Timetable table{.rules = uses.rulesAbout(declaration), .deadline = someDay};
    std::map<int, CopyReader> copies;
    for (const int clause : table.rules) {
        for (const int instance : theory.clauses[clause].instances) {
            const int action = uses.subjectOf(instance);
            const FormulaId rule = theory.instances[instance].strict;
            if (action == none || uses.declarationOf(action) != declaration ||
                !copies.try_emplace(action, theory.formulas, action).first->second.read(rule))
                return std::nullopt;
            for (const FormulaId atom : theory.formulas.atomsOf(rule)) {
                if (const Formula &node = theory.formulas[atom]; node.isOfAction() && node.element != action)
                    table.read.push_back(uses.declarationOf(node.element));
            }
        }
    }
    // A copy with no deadline is never done.
    std::vector<int> occasions;
    for (const auto &[action, reader] : copies) {
        if (!reader.hasDeadline())
            continue;
        const std::optional<int> occasion = reader.tighten(table);
        if (!occasion)
            return std::nullopt;
        occasions.push_back(*occasion == none ? none : uses.declarationOf(*occasion));
    }
    sortUnique(table.read);
    sortUnique(occasions);
    table.occasion = occasions.size() == 1 ? occasions[0] : none;
    if (occasions.empty() || contains(table.read, declaration) ||
        table.deadline < std::max(table.wait, shortestDeadline))
        return std::nullopt;
    return table;
}

} // namespace fl
