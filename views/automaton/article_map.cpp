// Edges come from the mentions that lie in an article's text, and in the text of the macros that it uses.

#include "views/automaton/article_map.h"

#include "checker/explain/wording.h"
#include "model/prose/citation.h"
#include "model/text/provision_names.h"
#include "model/tr.h"

#include <map>
#include <set>

namespace fl {
namespace {

std::optional<Part> partOf(const Mention &mention)
{
    if (mention.kind == SymbolKind::Action || mention.kind == SymbolKind::OutputValue)
        return Part{Part::Kind::Action, mention.target};
    if (mention.kind == SymbolKind::Interval)
        return Part{Part::Kind::Interval, mention.target};
    if (mention.kind == SymbolKind::Counter)
        return Part{Part::Kind::Counter, mention.target};
    return std::nullopt;
}

Graph::Shape shapeOf(Part part)
{
    if (part.kind == Part::Kind::Interval)
        return Graph::Shape::Interval;
    return part.kind == Part::Kind::Counter ? Graph::Shape::Counter : Graph::Shape::Action;
}

/// The parts that a stretch of text speaks of, each with whether the stretch declares it.
std::map<Part, bool> partsIn(const Regulation &regulation, Span text)
{
    std::map<Part, bool> parts;
    std::set<int> macros;
    std::vector<Span> unread{text};
    while (!unread.empty()) {
        const Span span = unread.back();
        unread.pop_back();
        auto mention =
            std::partition_point(regulation.mentions.begin(), regulation.mentions.end(),
                                 [span](const Mention &other) { return other.span.begin < span.begin; });
        for (; mention != regulation.mentions.end() && mention->span.begin < span.end; ++mention) {
            if (mention->target == none)
                continue;
            if (const std::optional<Part> part = partOf(*mention))
                parts[*part] |= mention->declares;
            else if (mention->kind == SymbolKind::Macro && macros.insert(mention->target).second)
                unread.push_back(regulation.macros[mention->target].span);
        }
    }
    return parts;
}

} // namespace

Graph articleMap(const Regulation &regulation, const std::vector<Part> &selection)
{
    Graph graph{
        Tr::tr("Map of the articles"),
        Tr::tr("A solid line joins an article to what it declares, and a dashed line to what it uses. "
               "Actions are rounded, intervals square and counters six-sided."),
        true};
    const std::set<Part> selected(selection.begin(), selection.end());
    std::map<Part, int> nodes;
    const auto addUser = [&](const QString &label, Span place, Span text) {
        int user = none;
        for (const auto &[part, declares] : partsIn(regulation, text)) {
            if (!selected.empty() && !selected.contains(part))
                continue;
            if (user == none)
                user = graph.add({label, Graph::Shape::Article, {place}});
            if (!nodes.contains(part))
                nodes[part] = graph.add(
                    {nameOfDeclared(regulation, part), shapeOf(part), {spanOfDeclared(regulation, part)}});
            graph.edges.push_back({user, nodes[part], {}, !declares});
        }
    };
    for (int index = 0; index < count(regulation.headings); ++index) {
        if (const Heading &heading = regulation.headings[index]; heading.kind == HeadingKind::Article)
            addUser(citeHeading(regulation, index), heading.line, heading.extent);
    }
    for (int index = 0; index < count(regulation.clauses); ++index) {
        const Clause &clause = regulation.clauses[index];
        if (!regulation.articleOf(clause))
            addUser(citeAlone(regulation, {index}), clause.span, clause.span);
    }
    return graph;
}

} // namespace fl
