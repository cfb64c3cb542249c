#include "model/syntax/sharing.h"

#include "model/syntax/formula_resolver.h"
#include "model/tr.h"

#include <map>

namespace fl {
namespace {

using Usage = std::map<std::pair<SymbolKind, int>, Sharing>;

void noteUsage(const Regulation &regulation, ExprId id, Usage &usage)
{
    const Expr &expr = regulation.exprs[id];
    if (const std::optional<SymbolKind> kind = subjectKind(expr)) {
        for (const Reference *reference : {&expr.subject, &expr.other}) {
            if (reference == &expr.subject || (*kind == SymbolKind::Counter && !reference->isEmpty()))
                usage.insert({{*kind, reference->target},
                              reference->agent.isEmpty() ? Sharing::Shared : Sharing::PerAgent});
        }
    }
    for (const ExprId operand : expr.operands)
        noteUsage(regulation, operand, usage);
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
    settle(regulation, SymbolKind::Interval, regulation.intervals, usage);
    settle(regulation, SymbolKind::Counter, regulation.counters, usage);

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
