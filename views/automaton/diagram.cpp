// A graph that is too large is not laid out: it comes back as a message, with a smaller selection to offer.

#include "views/automaton/diagram.h"

#include "model/tr.h"
#include "views/automaton/article_map.h"
#include "views/automaton/life_cycles.h"
#include "views/automaton/selection.h"
#include "views/automaton/state_graph.h"

namespace fl {
namespace {

constexpr int narrowSelection = 8;

Diagram drawn(Graph graph, const QFont &font)
{
    const QString note = QString("%1. %2").arg(graph.title, graph.note);
    std::optional<GraphLayout> layout = layOut(std::move(graph), font);
    if (!layout)
        return {nullptr,
                Tr::tr("Graphviz could not lay out this diagram. Its layout plug-ins may be missing.")};
    return {std::make_shared<const GraphLayout>(std::move(*layout)), note};
}

Diagram statesDiagram(const DiagramRequest &request, const Cancellation &cancelled)
{
    if (request.selection.empty())
        return {nullptr,
                Tr::tr("Pick a finding, or tick some elements, to see the states that they can reach.")};
    const Theory &theory = *request.theory;
    const StateSpace space = reachableStates(
        theory, request.selection, request.timeline ? &request.timeline->behaviour : nullptr, cancelled);
    if (cancelled.isRequested())
        return {};
    if (!space.tooLarge)
        return drawn(
            stateGraph(theory, request.selection, space, request.timeline ? &*request.timeline : nullptr),
            request.font);
    std::vector<Part> narrower = narrowed(theory, request.selection);
    if (narrower == request.selection)
        narrower.clear();
    return {
        nullptr,
        Tr::tr("The ticked elements have more than %1 states, which is too many to draw.").arg(mostStates),
        narrower};
}

/// The first few declarations of the selection, or else of the timeline, or else of the regulation.
std::vector<Part> fewDeclarations(const DiagramRequest &request)
{
    const Theory &theory = *request.theory;
    std::vector<Part> parts = request.selection;
    if (parts.empty() && request.timeline) {
        for (const Part copy : involvedParts(theory, *request.timeline))
            parts.push_back(declarationOf(theory.background, copy));
    }
    if (parts.empty())
        parts = declaredParts(*theory.regulation);
    if (request.kind == DiagramKind::Control)
        std::erase_if(parts, [](Part part) { return part.kind != Part::Kind::Action; });
    sortUnique(parts);
    parts.resize(std::min(narrowSelection, request.selection.empty() ? count(parts) : count(parts) / 2));
    return parts;
}

Graph graphOfDeclarations(const DiagramRequest &request)
{
    const Regulation &regulation = *request.theory->regulation;
    if (request.kind == DiagramKind::Map)
        return articleMap(regulation, request.selection);
    if (request.kind == DiagramKind::LifeCycle)
        return request.selection.empty() ? Graph() : LifeCycles(regulation).of(request.selection.front());
    std::vector<int> actions;
    actions.reserve(request.selection.size());
    for (const Part part : request.selection)
        actions.push_back(part.index);
    return LifeCycles(regulation).control(actions);
}

} // namespace

Diagram makeDiagram(const DiagramRequest &request, const Cancellation &cancelled)
{
    if (request.kind == DiagramKind::States)
        return statesDiagram(request, cancelled);
    Graph graph = graphOfDeclarations(request);
    if (graph.nodes.empty())
        return {nullptr, Tr::tr("There is nothing to draw here.")};
    if (count(graph.nodes) <= mostNodes && count(graph.edges) <= 4 * mostNodes)
        return drawn(std::move(graph), request.font);
    return {nullptr,
            Tr::tr("This diagram has more than %1 boxes or %2 lines, which is too many to draw. Tick the "
                   "elements to show.")
                .arg(QString::number(mostNodes), QString::number(4 * mostNodes)),
            fewDeclarations(request)};
}

bool fits(const Timeline &timeline, const Theory &theory)
{
    const auto within = [](const std::vector<int> &indices, int size) {
        return std::all_of(indices.begin(), indices.end(), [size](int index) { return index < size; });
    };
    const Background &background = theory.background;
    const std::map<int, Track> &tracks = timeline.behaviour.tracks;
    return within(timeline.actions, count(background.actions)) &&
           within(timeline.intervals, count(background.intervals)) &&
           within(timeline.counters, count(background.counters)) &&
           within(timeline.instances, count(theory.instances)) &&
           (tracks.empty() || tracks.rbegin()->first < count(background.actions));
}

} // namespace fl
