// Builds the FL of a proposed edit, from the drafter's own text wherever that can be copied.

#include "checker/checks/mends/proposal.h"

namespace fl {

std::vector<ExprId> expressionsIn(const Regulation &regulation, ExprId id)
{
    std::vector<ExprId> all;
    for (std::vector<ExprId> pending{id}; !pending.empty();) {
        all.push_back(pending.back());
        pending.pop_back();
        const std::vector<ExprId> &operands = regulation.exprs[all.back()].operands;
        pending.insert(pending.end(), operands.rbegin(), operands.rend());
    }
    return all;
}

QString operandText(const Regulation &regulation, ExprId id)
{
    const Expr &expr = regulation.exprs[id];
    const bool standsAlone = expr.operands.empty() || expr.kind == ExprKind::Not || expr.isQuantifier();
    return (standsAlone ? QStringLiteral("%1") : QStringLiteral("(%1)")).arg(regulation.source(expr.span));
}

QString textOf(const Reference &reference)
{
    return reference.agent.isEmpty() ? reference.name.text
                                     : reference.agent.text + u'.' + reference.name.text;
}

} // namespace fl
