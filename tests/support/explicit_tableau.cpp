// For an operator that looks back, such as `in the last`, it guesses at each moment whether the operand
// holds, and then requires the guess like any other formula.

#include "tests/support/explicit_tableau.h"

#include <map>
#include <numeric>
#include <set>

namespace fl::test {

namespace {

/// The memory of a count has a hexadecimal digit for each age below its term: how many finishes are that old.
std::pair<bool, Grains> rememberTimes(const Formula &node, Grains memory, bool finishes, int tick)
{
    std::vector<int> ofAge(node.term);
    for (int age = 0; age < count(ofAge) && memory != none; ++age)
        ofAge[age] = static_cast<int>(memory >> (4 * age) & 15);
    const bool holds = std::accumulate(ofAge.begin(), ofAge.end(), 0) >= node.value;
    ofAge[0] += int(finishes);
    Grains next = 0;
    // Only the latest times can matter.
    for (int age = 0, left = node.value; age + tick < count(ofAge); left -= std::min(left, ofAge[age++]))
        next |= Grains{std::min(left, ofAge[age])} << (4 * (age + tick));
    return {holds, next == 0 ? none : next};
}

/// Its truth now, and what it remembers for the next moment. `none` stands for "never".
std::pair<bool, Grains> remember(const Formula &node, Grains memory, bool first, bool last, int tick)
{
    if (node.op == Op::Often)
        return rememberTimes(node, memory, first, tick);
    if (node.op == Op::Since)
        return {memory != none, first && (last || memory != none) ? 0 : none};
    const Grains age = first && (node.op == Op::Lately || memory == none) ? 0 : memory;
    if (age == none)
        return {false, none};
    if (node.op == Op::Lately)
        return {true, age + tick > node.term ? none : age + tick};
    if (node.op == Op::Ago)
        return {age >= node.term, std::min(node.term, age + tick)};
    return {age > node.term, age > node.term ? none : age + tick};
}

/// Of two terms for one formula, only the stricter counts.
void tidy(Way &way)
{
    std::vector<Item> &items = way.next.items;
    sortUnique(items);
    const std::vector<Item> all = items;
    std::erase_if(items, [&all](const Item &item) {
        return item.left != none && std::ranges::any_of(all, [&item](const Item &other) {
                   return other.formula == item.formula && other.wanted == item.wanted &&
                          other.left != none &&
                          (item.wanted ? other.left < item.left : other.left > item.left);
               });
    });
    sortUnique(way.putOff);
}

} // namespace

struct ExplicitTableau::Moment {
    const std::function<bool(FormulaId)> &holds;
    const Pending &pending;
    int tick = 0;
    int free = 0;
    std::map<FormulaId, bool> past{};
    std::vector<Way> ways{};
    /// The temporal items that the branch in hand has seen to.
    std::vector<Item> done{};
};

ExplicitTableau::ExplicitTableau(const Formulas &formulas, const std::vector<FormulaId> &roots, int free)
    : m_formulas(formulas), m_free(free)
{
    std::set<FormulaId> parts;
    for (std::vector<FormulaId> waiting = roots; !waiting.empty();) {
        const FormulaId id = waiting.back();
        waiting.pop_back();
        if (parts.insert(id).second)
            append(waiting, formulas[id].operands);
    }
    for (const FormulaId id : parts) {
        m_timed = m_timed || formulas[id].timed;
        if (formulas[id].op == Op::Fact && formulas[id].element == free)
            m_readsFree = true;
        else if (formulas[id].isAtom())
            m_atoms.push_back(id);
        if (formulas[id].op >= Op::Since)
            m_past.push_back(id);
    }
    for (const FormulaId root : roots)
        m_first.items.push_back({root});
    m_first.memory.assign(m_past.size(), none);
}

std::vector<Way> ExplicitTableau::waysOf(const Pending &pending,
                                         const std::function<bool(FormulaId)> &holds) const
{
    Moment moment{holds, pending};
    for (moment.tick = m_timed ? 0 : 1; moment.tick <= 1; ++moment.tick) {
        for (moment.free = 0; moment.free <= int(m_readsFree); ++moment.free)
            lookBack(moment, 0, pending.items,
                     {{}, moment.tick == 0 ? std::vector{none} : std::vector<FormulaId>()});
    }
    sortUnique(moment.ways);
    std::vector<Way> ways;
    // A way that asks more than another is never needed.
    std::ranges::copy_if(moment.ways, std::back_inserter(ways), [&moment](const Way &way) {
        return std::ranges::none_of(moment.ways, [&way](const Way &other) {
            return other != way && other.next.memory == way.next.memory &&
                   std::ranges::includes(way.next.items, other.next.items) &&
                   std::ranges::includes(way.putOff, other.putOff);
        });
    });
    return ways;
}

void ExplicitTableau::lookBack(Moment &moment, int index, std::vector<Item> todo, const Way &way) const
{
    if (index == count(m_past)) {
        expand(moment, std::move(todo), way);
        return;
    }
    const Formula &node = m_formulas[m_past[index]];
    for (int guess = 0; guess < 1 << node.operands.size(); ++guess) {
        std::vector<Item> longer = todo;
        bool fits = true;
        for (int i = 0; i < count(node.operands); ++i) {
            const bool value = (guess >> i & 1) != 0;
            if (m_formulas[node.operands[i]].temporal)
                longer.push_back({node.operands[i], value});
            else
                fits = fits && holdsNow(moment, node.operands[i]) == value;
        }
        if (!fits)
            continue;
        const auto [value, memory] =
            remember(node, moment.pending.memory[index], (guess & 1) != 0, guess > 1, moment.tick);
        moment.past[m_past[index]] = value;
        Way further = way;
        further.next.memory.push_back(memory);
        lookBack(moment, index + 1, std::move(longer), further);
    }
}

bool ExplicitTableau::holdsNow(const Moment &moment, FormulaId formula) const
{
    const Formula &node = m_formulas[formula];
    if (node.isAtom())
        return node.op == Op::Fact && node.element == m_free ? moment.free == 1 : moment.holds(formula);
    return std::ranges::all_of(node.operands, [&](FormulaId operand) { return holdsNow(moment, operand); }) !=
           (node.op == Op::Not);
}

/// Nothing for a formula that depends on what comes later.
std::optional<bool> ExplicitTableau::valueNow(const Moment &moment, FormulaId formula) const
{
    const Formula &node = m_formulas[formula];
    if (!node.temporal)
        return holdsNow(moment, formula);
    return node.op >= Op::Since ? std::optional(moment.past.at(formula)) : std::nullopt;
}

void ExplicitTableau::expand(Moment &moment, std::vector<Item> todo, Way way) const
{
    if (todo.empty()) {
        tidy(way);
        moment.ways.push_back(std::move(way));
        return;
    }
    const Item item = todo.back();
    todo.pop_back();
    const std::optional<bool> value = valueNow(moment, item.formula);
    if (value ? value == item.wanted : contains(moment.done, item)) {
        expand(moment, std::move(todo), std::move(way));
    } else if (!value && !contains(moment.done, Item{item.formula, !item.wanted, item.left})) {
        moment.done.push_back(item);
        split(moment, item, todo, way);
        moment.done.pop_back();
    }
}

void ExplicitTableau::split(Moment &moment, Item item, const std::vector<Item> &todo, const Way &way) const
{
    const Formula &node = m_formulas[item.formula];
    const auto goOn = [&](const std::vector<FormulaId> &more, bool wanted,
                          const std::optional<Item> &later = {}) {
        std::vector<Item> longer = todo;
        for (const FormulaId formula : more)
            longer.push_back({formula, wanted});
        Way further = way;
        if (later)
            further.next.items.push_back(*later);
        if (later && wanted && node.op == Op::Until)
            further.putOff.push_back(item.formula);
        expand(moment, std::move(longer), std::move(further));
    };
    const std::vector<FormulaId> operands(node.operands.begin(), node.operands.end());
    const Grains left = (item.left == none ? node.term : item.left) - moment.tick;
    const std::optional<Item> rest =
        left < 0 ? std::nullopt : std::optional(Item{item.formula, item.wanted, left});
    const auto isFalseNow = [&](FormulaId operand) { return valueNow(moment, operand) == false; };
    if (node.op == Op::And && std::ranges::any_of(operands, isFalseNow)) {
        if (!item.wanted)
            goOn({}, true);
    } else if (node.op == Op::Not || (node.op == Op::And && item.wanted)) {
        goOn(operands, item.wanted != (node.op == Op::Not));
    } else if (node.op == Op::And) {
        for (const FormulaId operand : node.operands)
            goOn({operand}, false);
    } else if (node.op == Op::Next) {
        goOn({}, true, Item{node.operands[0], item.wanted});
    } else if (node.op == Op::Within) {
        goOn(operands, item.wanted, item.wanted ? std::nullopt : rest);
        if (item.wanted && rest)
            goOn({}, true, rest);
    } else if (item.wanted) {
        goOn({node.operands[1]}, true);
        goOn({node.operands[0]}, true, item);
    } else {
        goOn(operands, false);
        goOn({node.operands[1]}, false, item);
    }
}

} // namespace fl::test
