// The orders of variables and of fairness conditions are heuristics, and bear only on an engine's speed. The
// other answers are exact, since a printer leaves things out on their word.

#include "checker/backends/printing/system_shape.h"

#include "checker/backends/printing/term_pool.h"

#include <numeric>

namespace fl {
namespace {

Reads readsOfMoves(const TransitionSystem &system, const Variable &variable)
{
    std::vector<TermId> roots;
    for (const Move &move : variable.moves)
        append(roots, {move.guard, move.value});
    return readsOf(system.terms, roots);
}

/// For each variable, whether some move reads it.
std::vector<bool> readByMoves(const TransitionSystem &system)
{
    std::vector<bool> read(system.variables.size());
    for (const Variable &variable : system.variables) {
        Reads reads = readsOfMoves(system, variable);
        append(reads.now, reads.next);
        for (const int index : reads.now)
            read[index] = true;
    }
    return read;
}

/// Whether it helps a condition for a term to be greater, to be smaller, or either.
enum Polarity : std::uint8_t { Greater = 1, Smaller = 2, Either = Greater | Smaller };

int flipped(int polarity)
{
    return (polarity & Greater ? Smaller : 0) | (polarity & Smaller ? Greater : 0);
}

/// What an operand of `term` inherits. It is exact for comparisons of a 0 or 1 with a constant.
int polarityOfOperand(const std::vector<Term> &terms, const Term &term, int polarity)
{
    if (polarity == 0 || term.op == TermOp::And || term.op == TermOp::Or)
        return polarity;
    if (term.op == TermOp::Not)
        return flipped(polarity);
    if (term.op == TermOp::Equal) {
        for (const TermId operand : term.operands) {
            if (terms[operand].op == TermOp::Number)
                return terms[operand].value == 0 ? flipped(polarity) : polarity;
        }
    }
    return Either;
}

bool mayAlwaysBeZero(const TransitionSystem &system, const Variable &variable)
{
    return variable.initialMinimum == 0 &&
           std::any_of(variable.moves.begin(), variable.moves.end(), [&](const Move &move) {
               const Term &value = system.terms[move.value];
               return system.terms[move.guard].op == TermOp::True && value.op == TermOp::Number &&
                      value.value == 0;
           });
}

} // namespace

std::vector<int> choosingOrder(const TransitionSystem &system)
{
    const int size = count(system.variables);
    const std::vector<bool> read = readByMoves(system);
    const auto isFree = [&](int i) { return system.variables[i].role == VariableRole::Promise && !read[i]; };

    // Each variable goes behind the action of this rank. A depth-first search varies its last choices
    // first, and a slice starts with the actions that its goal is about, so those come last.
    std::vector<int> behind(size, none);
    for (int i = 0; i < size; ++i) {
        if (system.variables[i].role == VariableRole::Phase)
            behind[i] = size - i;
        for (const int earlier : readsOfMoves(system, system.variables[i]).next)
            behind[i] = std::max(behind[i], behind[earlier]);
    }
    for (const Condition &condition : system.conditions) {
        if (condition.when != When::Always && condition.when != When::EveryStep)
            continue;
        const Reads reads = readsOf(system.terms, {condition.term});
        const std::vector<int> &together = condition.when == When::Always ? reads.now : reads.next;
        int last = none;
        for (const int i : together)
            last = std::max(last, behind[i]);
        for (const int i : together)
            behind[i] = isFree(i) ? last : behind[i];
    }

    std::vector<int> order(size);
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](int a, int b) {
        return std::tuple(behind[a], isFree(a), a) < std::tuple(behind[b], isFree(b), b);
    });
    return order;
}

std::vector<bool> bindingPromises(const TransitionSystem &system)
{
    std::vector<bool> binding = readByMoves(system);
    for (int i = 0; i < count(binding); ++i) {
        const Variable &variable = system.variables[i];
        binding[i] = !binding[i] && variable.role == VariableRole::Promise && variable.minimum == 0 &&
                     variable.maximum == 1 && mayAlwaysBeZero(system, variable);
    }

    std::vector<int> polarities(system.terms.size());
    for (const Condition &condition : system.conditions) {
        if (condition.when == When::EveryStep || condition.when == When::InfinitelyOften)
            polarities[condition.term] = Greater;
    }
    for (TermId id = count(system.terms) - 1; id >= 0; --id) {
        const Term &term = system.terms[id];
        if (term.op == TermOp::Now && (polarities[id] & Greater))
            binding[term.value] = false;
        for (const TermId operand : term.operands)
            polarities[operand] |= polarityOfOperand(system.terms, term, polarities[id]);
    }
    return binding;
}

std::vector<TermId> fairnessOrder(const TransitionSystem &system)
{
    // While the counter waits for the goal it does not multiply the states, and in a proof the goal
    // mostly never comes. The goal's promises belong to no rule, and the outermost was made last.
    std::vector<TermId> goals;
    std::vector<TermId> others;
    for (const Condition &condition : system.conditions) {
        if (condition.when != When::InfinitelyOften)
            continue;
        const std::vector<int> reads = readsOf(system.terms, {condition.term}).now;
        const bool isGoal = condition.group == none && std::any_of(reads.begin(), reads.end(), [&](int i) {
                                return system.variables[i].role == VariableRole::Promise;
                            });
        (isGoal ? goals : others).push_back(condition.term);
    }
    others.insert(others.begin(), goals.rbegin(), goals.rend());
    return others;
}

Magnitudes magnitudesOf(const TransitionSystem &system)
{
    const auto ofVariable = [](const Variable &variable) {
        return std::max(-std::int64_t{variable.minimum}, std::int64_t{variable.maximum});
    };
    Magnitudes result;
    for (const Variable &variable : system.variables)
        result.stored = std::max(result.stored, ofVariable(variable));
    result.computed = result.stored;

    std::vector<std::int64_t> magnitudes;
    for (const Term &term : system.terms) {
        std::int64_t magnitude = 0;
        if (term.op == TermOp::Now || term.op == TermOp::Next)
            magnitude = ofVariable(system.variables[term.value]);
        else if (term.op == TermOp::Number || term.op == TermOp::Plus)
            magnitude = std::abs(std::int64_t{term.value});
        if (term.op == TermOp::Plus)
            magnitude += magnitudes[term.operands[0]];
        magnitudes.push_back(magnitude);
        result.computed = std::max(result.computed, magnitude);
    }
    return result;
}

} // namespace fl
