// Qt measures the labels, and Graphviz places blank boxes of those sizes: `neato` for maps, otherwise `dot`.

#include "views/automaton/graph_layout.h"

#include <QFontMetricsF>

#include <gvc.h>

#include <array>
#include <memory>
#include <mutex>

extern "C" gvplugin_library_t gvplugin_dot_layout_LTX_library;
extern "C" gvplugin_library_t gvplugin_neato_layout_LTX_library;

namespace fl {
namespace {

constexpr qreal pointsPerInch = 72;
constexpr int longestLine = 44;

QString wrapped(const QString &label)
{
    QStringList lines;
    for (const QString &paragraph : label.split('\n')) {
        QString line;
        for (const QString &word : paragraph.split(' ')) {
            if (!line.isEmpty() && line.size() + word.size() >= longestLine)
                lines << std::exchange(line, {});
            line += line.isEmpty() ? word : ' ' + word;
        }
        lines << line;
    }
    return lines.join('\n');
}

QSizeF sizeOf(Graph::Shape shape, QSizeF label)
{
    if (shape == Graph::Shape::Entry)
        return {9, 9};
    if (shape == Graph::Shape::Fleeting)
        return label + QSizeF(26, 18);
    return label + QSizeF(shape == Graph::Shape::Counter ? 30 : 18, 10);
}

QByteArray inches(qreal points)
{
    return QByteArray::number(points / pointsPerInch);
}

/// The graph in DOT, with blank boxes of the right sizes for labels.
QByteArray skeletonOf(GraphLayout &layout)
{
    const Graph &graph = layout.graph;
    const QFontMetricsF metrics(layout.font);
    QByteArray text = "digraph { node [shape=box, fixedsize=true, label=\"\"]; edge [arrowsize=0.8];";
    text += graph.isMap ? "overlap=prism; overlap_scaling=-1; sep=\"+9\"; start=1; edge [dir=none];"
                        : "rankdir=LR; nodesep=0.2; ranksep=0.4; nslimit=8; mclimit=2;";
    for (int i = 0; i < count(graph.nodes); ++i) {
        layout.labels << wrapped(graph.nodes[i].label);
        const QSizeF size = sizeOf(graph.nodes[i].shape, metrics.size(0, layout.labels.last()));
        layout.boxes.emplace_back(QPointF(), size);
        text += 'n' + QByteArray::number(i) + " [width=" + inches(size.width()) +
                ", height=" + inches(size.height()) + "];";
    }
    for (int i = 0; i < count(graph.edges); ++i) {
        const Graph::Edge &edge = graph.edges[i];
        GraphLayout::Route &route = layout.routes.emplace_back();
        route.label = wrapped(edge.label);
        text += 'n' + QByteArray::number(edge.returns ? edge.to : edge.from) + " -> n" +
                QByteArray::number(edge.returns ? edge.from : edge.to) + " [key=e" + QByteArray::number(i) +
                (edge.bothWays  ? ", dir=both"
                 : edge.returns ? ", dir=back"
                                : "");
        if (!route.label.isEmpty()) {
            const QSize size = (metrics.size(0, route.label) + QSizeF(6, 4)).toSize();
            route.labelBox.setSize(size);
            text += ", label=<<table border=\"0\" cellspacing=\"0\" cellpadding=\"0\"><tr><td width=\"" +
                    QByteArray::number(size.width()) + "\" height=\"" + QByteArray::number(size.height()) +
                    "\"></td></tr></table>>";
        }
        text += "];";
    }
    return text + '}';
}

/// Graphviz's y grows upwards.
QPointF pointOf(pointf point)
{
    return {point.x, -point.y};
}

void readRoute(Agedge_t *edge, GraphLayout::Route &route)
{
    if (ED_label(edge))
        route.labelBox.moveCenter(pointOf(ED_label(edge)->pos));
    const splines *curves = ED_spl(edge);
    for (int i = 0; curves && i < static_cast<int>(curves->size); ++i) {
        const bezier &curve = curves->list[i];
        const int points = static_cast<int>(curve.size);
        route.line.moveTo(pointOf(curve.list[0]));
        for (int k = 1; k + 2 < points; k += 3)
            route.line.cubicTo(pointOf(curve.list[k]), pointOf(curve.list[k + 1]),
                               pointOf(curve.list[k + 2]));
        if (curve.sflag != 0)
            route.arrows.emplace_back(pointOf(curve.list[0]), pointOf(curve.sp));
        if (curve.eflag != 0)
            route.arrows.emplace_back(pointOf(curve.list[points - 1]), pointOf(curve.ep));
    }
}

int indexOf(void *object)
{
    return QByteArray(agnameof(object) + 1).toInt();
}

} // namespace

std::optional<GraphLayout> layOut(Graph graph, const QFont &font)
{
    GraphLayout layout{std::move(graph), font};
    const QByteArray skeleton = skeletonOf(layout);

    // Graphviz keeps its working state in globals, and its plug-ins do not survive being loaded twice.
    static std::mutex graphviz;
    const std::lock_guard lock(graphviz);
    // The two layouts are linked in, so no folder of plug-ins has to be found.
    static const std::array<lt_symlist_t, 3> plugins{
        {{"gvplugin_dot_layout_LTX_library", &gvplugin_dot_layout_LTX_library},
         {"gvplugin_neato_layout_LTX_library", &gvplugin_neato_layout_LTX_library},
         {nullptr, nullptr}}};
    static GVC_t *const context = gvContextPlugins(plugins.data(), 0);
    agseterr(AGMAX);
    const std::unique_ptr<Agraph_t, decltype(&agclose)> placed(agmemread(skeleton.constData()), agclose);
    if (!placed || gvLayout(context, placed.get(), layout.graph.isMap ? "neato" : "dot") != 0)
        return std::nullopt;
    for (Agnode_t *node = agfstnode(placed.get()); node; node = agnxtnode(placed.get(), node)) {
        layout.boxes[indexOf(node)].moveCenter(pointOf(ND_coord(node)));
        for (Agedge_t *edge = agfstout(placed.get(), node); edge; edge = agnxtout(placed.get(), edge))
            readRoute(edge, layout.routes[indexOf(edge)]);
    }
    gvFreeLayout(context, placed.get());
    return layout;
}

} // namespace fl
