// The element's declaration decides if it says. Otherwise the way that clauses write it does, and failing
// that its actions.

#include "model/syntax/sharing.h"

#include "model/syntax/formula_resolver.h"
#include "model/tr.h"

#include <map>

namespace fl {
namespace {

using Usage = std::map<std::pair<SymbolKind, int>, Sharing>;

/// In a `#` line or an exemption, a name with no agent may still be personal, so there only `withAgent` tells
/// anything.
void noteUsage(const Regulation &regulation, ExprId id, Usage &usage, bool withAgent = false)
{
    const Expr &expr = regulation.exprs[id];
    if (const std::optional<SymbolKind> kind = subjectKind(expr)) {
        for (const Reference *reference : {&expr.subject, &expr.other}) {
            if (withAgent && reference->agent.isEmpty())
                continue;
            if (reference == &expr.subject || (*kind == SymbolKind::Counter && !reference->isEmpty()))
                usage.insert({{*kind, reference->target},
                              reference->agent.isEmpty() ? Sharing::Shared : Sharing::PerAgent});
        }
    }
    for (const ExprId operand : expr.operands)
        noteUsage(regulation, operand, usage,
                  withAgent || (expr.kind == ExprKind::Unless && operand == expr.rider()));
}

std::vector<Reference> actionsOf(const IntervalDecl &interval)
{
    std::vector<Reference> actions = interval.openers;
    append(actions, interval.closers);
    return actions;
}

std::vector<Reference> actionsOf(const CounterDecl &counter)
{
    std::vector<Reference> actions;
    actions.reserve(counter.effects.size());
    for (const EffectDecl &effect : counter.effects)
        actions.push_back(effect.action);
    return actions;
}

template <typename Declaration>
void settle(Regulation &regulation, SymbolKind kind, std::vector<Declaration> &declarations, Usage &usage)
{
    for (int i = 0; i < count(declarations); ++i) {
        Declaration &declared = declarations[i];
        std::vector<Reference> actions = actionsOf(declared);
        std::erase_if(actions, [](const Reference &action) { return action.target == none; });
        const Sharing sharing = declared.sharing != Sharing::Unstated ? declared.sharing : usage[{kind, i}];
        declared.perAgent = sharing == Sharing::PerAgent;
        for (const Reference &action : actions) {
            if (sharing == Sharing::Unstated && regulation.actions[action.target].perAgent)
                declared.perAgent = true;
        }
        for (const Reference &action : actions) {
            if (declared.perAgent && usage[{SymbolKind::Action, action.target}] == Sharing::Unstated)
                regulation.actions[action.target].perAgent = true;
        }
    }
}

template <typename Declaration>
void warnOfGuesses(SymbolKind kind, const std::vector<Declaration> &declarations, Usage &usage,
                   Symbols &symbols)
{
    for (int i = 0; i < count(declarations); ++i) {
        const Declaration &declared = declarations[i];
        if (!declared.perAgent || declared.sharing != Sharing::Unstated ||
            usage[{kind, i}] != Sharing::Unstated)
            continue;
        symbols.report(declared.name.span,
                       Tr::tr("“%1” is taken as local, so each agent has their own. Write “local” or "
                              "“global” before its declaration.")
                           .arg(declared.name.text),
                       {}, Severity::Warning);
    }
}

} // namespace

void settleSharing(Regulation &regulation, Symbols &symbols)
{
    if (!regulation.hasRoles())
        return;
    Usage usage;
    for (const Clause &clause : regulation.clauses)
        noteUsage(regulation, clause.formula, usage);
    for (const MacroDecl &macro : regulation.macros)
        noteUsage(regulation, macro.body, usage);
    for (const ExclusionDecl &exclusion : regulation.exclusions)
        noteUsage(regulation, exclusion.formula, usage, true);
    for (const ExemptionDecl &exemption : regulation.exemptions)
        noteUsage(regulation, exemption.condition, usage, true);
    for (int i = 0; i < count(regulation.facts); ++i) {
        FactDecl &fact = regulation.facts[i];
        fact.perAgent = (fact.sharing != Sharing::Unstated ? fact.sharing : usage[{SymbolKind::Fact, i}]) ==
                        Sharing::PerAgent;
    }

    for (int i = 0; i < count(regulation.actions); ++i) {
        const ActionDecl &action = regulation.actions[i];
        if (!action.implicit)
            usage[{SymbolKind::Action, i}] =
                action.sharing == Sharing::Shared ? Sharing::Shared : Sharing::PerAgent;
    }
    for (const ActionDecl &action : regulation.actions) {
        if (action.partner.target != none)
            usage[{SymbolKind::Action, action.partner.target}] = Sharing::PerAgent;
    }
    for (const SequenceDecl &sequence : regulation.sequences) {
        for (const Reference &step : sequence.actions) {
            if (!regulation.actions[step.target].performers.empty())
                symbols.report(step.name.span, Tr::tr("Nobody performs a temporal action."));
            usage[{SymbolKind::Action, step.target}] = Sharing::Shared;
        }
    }
    for (int i = 0; i < count(regulation.actions); ++i)
        regulation.actions[i].perAgent = usage[{SymbolKind::Action, i}] == Sharing::PerAgent;
    // One declaration can make an action personal that another shares, so this goes on until it rests.
    const auto personal = [&regulation] {
        return std::ranges::count(regulation.actions, true, &ActionDecl::perAgent);
    };
    for (std::ptrdiff_t before = none; std::exchange(before, personal()) != personal();) {
        settle(regulation, SymbolKind::Interval, regulation.intervals, usage);
        settle(regulation, SymbolKind::Counter, regulation.counters, usage);
    }
    warnOfGuesses(SymbolKind::Interval, regulation.intervals, usage, symbols);
    warnOfGuesses(SymbolKind::Counter, regulation.counters, usage, symbols);

    for (const ActionDecl &action : regulation.actions) {
        if (action.partner.target != none &&
            !(action.perAgent && regulation.actions[action.partner.target].perAgent))
            symbols.report(action.partner.name.span, Tr::tr("Only personal actions can be synchronized."));
    }
    for (const IntervalDecl &interval : regulation.intervals) {
        if (!interval.perAgent && interval.scope.target != none &&
            regulation.intervals[interval.scope.target].perAgent)
            symbols.report(interval.scope.name.span,
                           Tr::tr("A global interval cannot have a local interval as its scope."));
    }
}

} // namespace fl
