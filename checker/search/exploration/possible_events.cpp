// An amount or a number can have too many values to try. For `age < 18` only 17, 18 and 19 are tried.

#include "checker/search/exploration/possible_events.h"

#include "model/prose/linked_names.h"

#include <numeric>

namespace fl {

namespace {

/// The numbers on either side of each that the regulation compares this amount or this fact with, under any
/// name that takes it in.
std::vector<int> tellingNumbers(const Regulation &regulation, ExprKind kind, int declaration, int minimum,
                                int maximum)
{
    const std::vector<int> names = namesCovering(
        regulation, kind == ExprKind::Fact ? SymbolKind::Fact : SymbolKind::Action, declaration);
    std::vector<int> numbers;
    for (const Expr &expr : regulation.exprs) {
        if (expr.kind == kind && contains(names, expr.subject.target))
            append(numbers, {expr.number - 1, expr.number, expr.number + 1});
    }
    std::erase_if(numbers, [=](int number) { return number < minimum || number > maximum; });
    sortUnique(numbers);
    return numbers;
}

} // namespace

std::vector<PhaseChange> endingsOf(const Theory &theory, int index)
{
    const Action &action = theory.background.actions[index];
    std::vector<int> amounts =
        tellingNumbers(*theory.regulation, ExprKind::Amount, action.declaration, 0, INT_MAX);
    if (amounts.empty())
        amounts = {none};
    std::vector<PhaseChange> endings;
    for (int output = action.outputs > 0 ? 0 : none; output < action.outputs; ++output) {
        for (const int amount : amounts)
            endings.push_back({index, Phase::JustHappened, output, amount});
    }
    return endings;
}

std::vector<int> valuesOf(const Theory &theory, int index)
{
    const Fact &fact = theory.background.facts[index];
    if (theory.factDeclaration(index).kind == FactKind::Number)
        return tellingNumbers(*theory.regulation, ExprKind::Fact, fact.declaration, fact.minimum,
                              fact.maximum);
    std::vector<int> values(fact.maximum + 1);
    std::iota(values.begin(), values.end(), 0);
    return values;
}

} // namespace fl
