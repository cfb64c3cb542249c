// Tests the diagrams of the background: what they say, their layout and export, and the panel
// that shows them.

#include "model/behaviour/replay.h"
#include "model/document/text_file.h"
#include "model/language/words.h"
#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"
#include "views/automaton/article_map.h"
#include "views/automaton/automaton_panel.h"
#include "views/automaton/diagram.h"
#include "views/automaton/dot_export.h"
#include "views/automaton/graph_view.h"
#include "views/automaton/life_cycles.h"
#include "views/automaton/state_graph.h"

#include <QApplication>
#include <QLabel>
#include <QListView>
#include <QPushButton>
#include <QSvgRenderer>
#include <QTemporaryDir>

#include <cgraph.h>

namespace fl::test::automaton_panel_test {

namespace {

Part copyNamed(const Theory &theory, const QString &name)
{
    for (const Part part : copiedParts(theory.background)) {
        if (nameOfCopy(theory, part) == name)
            return part;
    }
    qFatal("There is no %s", qPrintable(name));
}

QStringList statesOf(const QString &text, const QStringList &names)
{
    const std::shared_ptr<const Theory> theory = theoryOf(text);
    std::vector<Part> selection;
    for (const QString &name : names)
        selection.push_back(copyNamed(*theory, name));
    QStringList labels;
    for (const Graph::Node &node :
         stateGraph(*theory, selection, reachableStates(*theory, selection)).nodes) {
        if (node.shape != Graph::Shape::Entry)
            labels << QString(node.label).replace('\n', ", ");
    }
    labels.sort();
    return labels;
}

QString wordsOf(const Graph &graph)
{
    QStringList words;
    for (const Graph::Node &node : graph.nodes)
        words << node.label;
    for (const Graph::Edge &edge : graph.edges)
        words << edge.label;
    return words.join('\n');
}

struct Visualizer {
    AutomatonPanel panel;
    GraphView &view = *panel.findChild<GraphView *>();

    explicit Visualizer(const std::shared_ptr<const Theory> &theory, DiagramKind kind = DiagramKind::States)
    {
        panel.setTheory(theory);
        panel.setKind(kind);
        panel.resize(900, 500);
        panel.show();
        settle();
    }

    void settle()
    {
        QVERIFY(QTest::qWaitFor([this] { return !panel.isBusy(); }, 120000));
    }
    const GraphLayout &layout() const { return *view.graphScene()->layout(); }
    QString message() const { return panel.findChild<QLabel *>("message")->text(); }
};

} // namespace

class AutomatonPanelTest : public QObject
{
    Q_OBJECT

    Report m_university;

private slots:
    void initTestCase() { m_university = reportOf(caseText("university")); }

    void edgesCarryGuardsAndEffects()
    {
        const auto theory =
            theoryOf("interval year delimited by actions Begin-End\n"
                     "action Borrow output values {lent, refused} only occurs in scope year\n"
                     "counter books max value 3 increases with action Borrow reaching max impedes actions\n"
                     "temporal actions Begin, End\n");
        const LifeCycles cycles(*theory->regulation);
        const auto lifeOf = [&](const char *name) {
            return wordsOf(cycles.of(declarationOf(theory->background, copyNamed(*theory, name))));
        };
        QVERIFY(lifeOf("borrow").contains(
            "“borrow” starts\nonly if “year” is in effect\nonly if “books” would not go above 3"));
        QVERIFY(
            lifeOf("borrow").contains("then its result is “lent” or “refused”\nthen “books” goes up by 1"));
        QVERIFY(lifeOf("year").contains("“begin” finishes") && lifeOf("year").contains("“end” finishes"));
        QVERIFY(lifeOf("books").contains("“books” is between 0 and 3"));
        QVERIFY(wordsOf(cycles.of({Part::Kind::Sequence, 0})).contains("only if “begin” has finished"));
        const QString control = wordsOf(cycles.control());
        for (const char *part :
             {"running", "just_happened", "“begin” finishes\nthen “year” begins", "“end” starts"})
            QVERIFY2(control.contains(part), part);
    }

    void linksShapeTheLifeCycles()
    {
        const auto theory = theoryOf(
            "actions Decide, Grant, Refuse, Allow\nfact ready\naction Rule requires that ready\n"
            "interval case_ delimited by actions Apply - Decide\nRule is the same as Decide\n"
            "Allow is the same as Grant\nGrant is a kind of Rule\nAllow is the opposite of Refuse\n");
        const LifeCycles cycles(*theory->regulation);
        const Graph grant = cycles.of(declarationOf(theory->background, copyNamed(*theory, "grant")));
        for (const char *part :
             {"only if “ready” holds", "its opposite, “refuse”, does not finish", "“case” ends"})
            QVERIFY2(wordsOf(grant).contains(part), qPrintable(wordsOf(grant)));
        QVERIFY(wordsOf(cycles.of({Part::Kind::Interval, 0})).contains("“decide” or “grant” finishes"));
        QVERIFY(!wordsOf(cycles.control()).contains("“allow” starts"));
        QCOMPARE(count(declaredParts(*theory->regulation)), 5);
        QCOMPARE(count(statesOf("action A, B\nA is the opposite of B\n", {"A", "B"})), 8);
    }

    void aFactThatMustLastIsWaitedOut()
    {
        QCOMPARE(count(statesOf("fact storm lasts at least 3 days\naction Shelter requires that storm\n"
                                "action Leave requires that occurred Shelter & !storm\n"
                                "interval away delimited by actions Leave - Return\n",
                                {"away"})),
                 2);
    }

    void unreachableStatesAreLeftOut()
    {
        QCOMPARE(statesOf("interval year delimited by actions A-B\n"
                          "interval term delimited by actions C-D only occurs in scope year\n",
                          {"year", "term"}),
                 QStringList({"year: in effect, term: in effect", "year: in effect, term: not in effect",
                              "year: not in effect, term: not in effect"}));
        QCOMPARE(statesOf("counter c increases with action A\naction A occurrences 1\n", {"c"}),
                 QStringList({"c: 0", "c: 1"}));
        QCOMPARE(count(statesOf("action A, B\n", {"A", "B"})), 9);
        QCOMPARE(count(statesOf("action A, B\nA # B\n", {"A", "B"})), 8);
    }

    void elementsThatAreNotSelectedStillOpenTheWay()
    {
        QCOMPARE(statesOf("interval year delimited by actions A-B\naction Sign\n"
                          "action C only occurs in scope year requires that occurred Sign\n"
                          "interval term delimited by actions C-D\n",
                          {"term"}),
                 QStringList({"term: in effect", "term: not in effect"}));
    }

    void aHugeCounterCutsTheSearchShortAndSaysSo()
    {
        const auto theory = theoryOf("counter c max value 1000000 increases with action A\n");
        const std::vector<Part> selection{copyNamed(*theory, "c")};
        const StateSpace space = reachableStates(*theory, selection);
        const Graph graph = stateGraph(*theory, selection, space);
        QVERIFY(space.cutShort && graph.note.contains("cut short"));
        QVERIFY(wordsOf(graph).contains("c: 2 or more"));
    }

    void statesOnThePathNameTheProvisionsInForce()
    {
        const Theory &theory = *m_university.theory;
        const Timeline timeline =
            makeTimeline(theory, findingOf(m_university, FindingKind::SituationalConflict).evidence.front());
        const std::vector<Part> selection{{Part::Kind::Action, timeline.actions.at(0)}};
        const StateSpace space = reachableStates(theory, selection, &timeline.behaviour);
        QVERIFY(wordsOf(stateGraph(theory, selection, space, &timeline))
                    .contains(QRegularExpression("In force[^:]*: article")));
        QVERIFY(!wordsOf(stateGraph(theory, selection, space)).contains("In force"));
    }

    void theCursorMarksTheTimelinesState()
    {
        const Theory &theory = *m_university.theory;
        Visualizer visualizer(m_university.theory);
        const Timeline timeline =
            makeTimeline(theory, findingOf(m_university, FindingKind::SituationalConflict).evidence.front());
        visualizer.panel.showTimeline(timeline);
        QVERIFY(visualizer.panel.isBusy());
        visualizer.settle();
        const Graph &graph = visualizer.layout().graph;
        const Replay replay(theory, timeline.behaviour);
        for (int moment = 0; moment < timeline.behaviour.length; ++moment) {
            visualizer.panel.setMoment(moment);
            const int node = visualizer.view.graphScene()->currentNode();
            QCOMPARE(graph.nodes[node].label.contains("ban: in effect"),
                     replay.isOpen(copyNamed(theory, "ban").index, moment));
            const int next = graph.path[timeline.behaviour.after(moment)];
            QVERIFY(node == next ||
                    std::any_of(graph.edges.begin(), graph.edges.end(), [&](const Graph::Edge &edge) {
                        return edge.from == node && edge.to == next && edge.onPath;
                    }));
        }
    }

    void tooManyStatesAreSaidAndCanBeNarrowed()
    {
        Visualizer visualizer(theoryOf("action A, B, C, D\n"));
        QAbstractItemModel *model = visualizer.panel.findChild<QListView *>("elements")->model();
        for (int row = 0; row < model->rowCount(); ++row)
            model->setData(model->index(row, 0), Qt::Checked, Qt::CheckStateRole);
        visualizer.settle();
        QVERIFY(!visualizer.view.graphScene());
        QVERIFY(visualizer.message().contains("more than 60 states"));
        QTest::mouseClick(visualizer.panel.findChild<QPushButton *>("narrow"), Qt::LeftButton);
        visualizer.settle();
        QVERIFY(visualizer.view.graphScene());
    }

    void theMapLooksThroughMacros()
    {
        const Graph map = articleMap(*m_university.theory->regulation);
        QStringList used;
        for (const Graph::Edge &edge : map.edges) {
            if (map.nodes[edge.from].label == "Article 3.b")
                used << map.nodes[edge.to].label;
        }
        used.sort();
        QCOMPARE(used, QStringList({"elect winners", "join research group"}));
    }

    void aClickGoesToTheDeclaration()
    {
        Visualizer visualizer(m_university.theory, DiagramKind::Map);
        QString source;
        connect(&visualizer.panel, &AutomatonPanel::declarationActivated,
                [&](Span span) { source = m_university.theory->regulation->source(span); });
        visualizer.view.fitAll();
        for (const char *name : {"bbc", "ban", "does research"}) {
            const QRectF box = visualizer.layout().boxes[visualizer.layout().labels.indexOf(name)];
            QTest::mouseClick(visualizer.view.viewport(), Qt::LeftButton, {},
                              visualizer.view.mapFromScene(box.center()));
            QCOMPARE(speltOut(source), name);
        }
        QTest::keyClick(&visualizer.view, Qt::Key_PageDown);
        QTest::keyClick(&visualizer.view, Qt::Key_Return);
        QVERIFY(source.startsWith("article 1.a"));
    }

    void diagramsAreLaidOutWithoutOverlapAndExported()
    {
        const QTemporaryDir folder;
        for (const DiagramKind kind : {DiagramKind::LifeCycle, DiagramKind::Control, DiagramKind::Map}) {
            const Visualizer visualizer(m_university.theory, kind);
            const std::vector<QRectF> &boxes = visualizer.layout().boxes;
            for (int i = 0; i < count(boxes); ++i) {
                for (int k = 0; k < i; ++k)
                    QVERIFY(!boxes[i].intersects(boxes[k]));
            }
            for (const GraphLayout::Route &route : visualizer.layout().routes)
                QVERIFY(!route.line.isEmpty());
            for (const char *name : {"a.svg", "a.png", "a.dot"})
                QCOMPARE(visualizer.panel.exportTo(folder.filePath(name)), QString());
            QVERIFY(QSvgRenderer(folder.filePath("a.svg")).isValid());
            QVERIFY(!QImage(folder.filePath("a.png")).isNull());
            QVERIFY(readTextFile(folder.filePath("a.dot")).text.startsWith("digraph"));
        }
    }

    void aHiddenPanelDoesNoWorkAndAForeignTimelineIsIgnored()
    {
        AutomatonPanel panel;
        panel.setTheory(theoryOf("action A\n"));
        QVERIFY(!panel.isBusy());
        panel.showTimeline(
            makeTimeline(*m_university.theory, m_university.findings.front().evidence.front()));
        panel.show();
        QTRY_VERIFY(!panel.isBusy());
        QVERIFY(!panel.findChild<GraphView *>()->graphScene());
    }

    void graphvizReadsTheExport()
    {
        const auto theory =
            theoryOf("regulation \"R&D \\N <b>\"\ninterval año delimited by actions node-edge\n");
        const std::unique_ptr<Agraph_t, decltype(&agclose)> graph(agmemread(exportDot(*theory).toUtf8()),
                                                                  agclose);
        QVERIFY(graph);
        QCOMPARE(agnsubg(graph.get()), 4);
        QCOMPARE(agget(graph.get(), QByteArray("label").data()), "R&amp;D \\\\N <b>");
    }
};

const Suite suite(__FILE__, runSuite<AutomatonPanelTest>);

} // namespace fl::test::automaton_panel_test

#include "automaton_panel_test.moc"
