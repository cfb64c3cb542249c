// Small questions about a regulation's structure.

#include "model/syntax/regulation.h"

#include <array>

namespace fl {

Comparison mirrored(Comparison comparison)
{
    return std::array{
        Comparison::Equal,        Comparison::NotEqual, Comparison::Greater,
        Comparison::GreaterEqual, Comparison::Less,     Comparison::LessEqual}[static_cast<int>(comparison)];
}

QString Regulation::title() const
{
    for (const Heading &heading : headings) {
        if (heading.kind == HeadingKind::Regulation)
            return heading.title.isEmpty() ? heading.number : heading.title;
    }
    return {};
}

int Regulation::documentOf(int heading) const
{
    const auto next = std::ranges::upper_bound(documents, heading, {}, &DocumentDecl::heading);
    return std::max(static_cast<int>(next - documents.begin()) - 1, 0);
}

const Heading *Regulation::articleOf(const Statement &statement) const
{
    if (statement.heading == none || headings[statement.heading].kind != HeadingKind::Article)
        return nullptr;
    return &headings[statement.heading];
}

std::span<const Mention> Regulation::mentionsIn(Span span) const
{
    const auto begin = [](const Mention &mention) { return mention.span.begin; };
    return {std::ranges::lower_bound(mentions, span.begin, {}, begin),
            std::ranges::lower_bound(mentions, span.end, {}, begin)};
}

const Unreviewed *Regulation::markOf(const Statement &statement) const
{
    const auto mark = std::ranges::lower_bound(unreviewed, statement.span.begin, {},
                                               [](const Unreviewed &each) { return each.span.begin; });
    return mark != unreviewed.end() && mark->span.begin == statement.span.begin ? &*mark : nullptr;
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
        if (expr.kind == ExprKind::Unless)
            pending.push_back(expr.operands[0]);
        else if (expr.kind == ExprKind::And || expr.kind == ExprKind::Or || expr.isQuantifier())
            pending.insert(pending.end(), expr.operands.rbegin(), expr.operands.rend());
        else
            parts.push_back(id);
    }
    return parts;
}

std::vector<ExprId> Regulation::quantifiersOf(ExprId formula) const
{
    std::vector<ExprId> quantifiers;
    for (; !exprs[formula].operands.empty() && !exprs[formula].isForm();
         formula = exprs[formula].operands[0]) {
        if (exprs[formula].isQuantifier())
            quantifiers.push_back(formula);
    }
    return quantifiers;
}

bool Regulation::hasRole(int agent, int role) const
{
    return std::binary_search(agents[agent].begin(), agents[agent].end(), role);
}

} // namespace fl
