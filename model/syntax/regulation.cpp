// Small questions about a regulation's structure.

#include "model/syntax/regulation.h"

namespace fl {

QString Regulation::title() const
{
    for (const Heading &heading : headings) {
        if (heading.kind == HeadingKind::Regulation)
            return heading.title.isEmpty() ? heading.number : heading.title;
    }
    return {};
}

const Heading *Regulation::articleOf(const Statement &statement) const
{
    if (statement.heading == none || headings[statement.heading].kind != HeadingKind::Article)
        return nullptr;
    return &headings[statement.heading];
}

const Expr &Regulation::unfolded(ExprId id) const
{
    while (exprs[id].kind == ExprKind::Macro)
        id = macros[exprs[id].subject.target].body;
    return exprs[id];
}

std::vector<ExprId> Regulation::partsOf(ExprId formula) const
{
    std::vector<ExprId> parts;
    std::vector<ExprId> pending{formula};
    while (!pending.empty()) {
        const ExprId id = pending.back();
        pending.pop_back();
        const Expr &expr = exprs[id];
        if (expr.kind == ExprKind::And || expr.kind == ExprKind::Or || expr.isQuantifier())
            pending.insert(pending.end(), expr.operands.rbegin(), expr.operands.rend());
        else
            parts.push_back(id);
    }
    return parts;
}

bool Regulation::hasRole(int agent, int role) const
{
    return std::binary_search(agents[agent].begin(), agents[agent].end(), role);
}

} // namespace fl
