// Each kind of diagram keeps its own selection. Any change asks for a new diagram, in place of a pending one.

#include "views/automaton/automaton_panel.h"

#include "model/document/file_writing.h"
#include "model/tr.h"
#include "views/automaton/diagram.h"
#include "views/automaton/dot_export.h"
#include "views/automaton/graph_view.h"
#include "views/automaton/part_list.h"
#include "views/automaton/selection.h"
#include "views/common/save_dialog.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QPushButton>
#include <QSortFilterProxyModel>
#include <QSplitter>
#include <QToolButton>

namespace fl {
namespace {

/// In pixels and not hinted, so that a label fits its box at any zoom and on any device.
QFont diagramFont(QFont font)
{
    font.setPixelSize(QFontInfo(font).pixelSize());
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

} // namespace

AutomatonPanel::AutomatonPanel(QWidget *parent)
    : QWidget(parent), m_kinds(new QComboBox), m_parts(new PartList(this)),
      m_filtered(new QSortFilterProxyModel(this)), m_list(new QListView), m_view(new GraphView),
      m_message(new QLabel), m_narrow(new QPushButton(Tr::tr("Narrow the Selection"))),
      m_viewTools(new QWidget)
{
    auto *main = new QWidget;
    auto *column = new QVBoxLayout(main);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addLayout(makeToolRow());
    column->addWidget(m_view, 1);

    auto *splitter = new QSplitter;
    splitter->addWidget(makeSideList());
    splitter->addWidget(main);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({16 * fontMetrics().height(), 40 * fontMetrics().height()});
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->addWidget(splitter);

    connect(m_view, &GraphView::declarationActivated, this, &AutomatonPanel::declarationActivated);
    connect(m_kinds, &QComboBox::currentIndexChanged, this, &AutomatonPanel::refresh);
    connect(m_parts, &PartList::ticksChanged, this, [this] {
        selection() = m_parts->ticked();
        redraw();
    });
    connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this](const QModelIndex &index) {
                if (kind() != DiagramKind::LifeCycle || !index.isValid())
                    return;
                selection() = {m_parts->partAt(m_filtered->mapToSource(index).row())};
                redraw();
            });
    connect(m_narrow, &QPushButton::clicked, this, [this] {
        selection() = m_narrower;
        refresh();
    });
}

QLayout *AutomatonPanel::makeToolRow()
{
    m_message->setObjectName("message");
    m_message->setTextFormat(Qt::PlainText);
    m_message->setWordWrap(true);
    m_narrow->setObjectName("narrow");
    m_narrow->hide();
    auto *buttons = new QHBoxLayout(m_viewTools);
    buttons->setContentsMargins({});
    buttons->setSpacing(2);
    const auto addButton = [&](const QString &text, const QString &name,
                               const std::function<void()> &action) {
        auto *button = new QToolButton;
        button->setText(text);
        button->setToolTip(name);
        button->setAccessibleName(name);
        connect(button, &QToolButton::clicked, this, action);
        buttons->addWidget(button);
    };
    addButton("−", Tr::tr("Zoom out"), [this] { m_view->zoomBy(0.8); });
    addButton("+", Tr::tr("Zoom in"), [this] { m_view->zoomBy(1.25); });
    addButton(Tr::tr("Fit"), Tr::tr("Show the whole diagram"), [this] { m_view->fitAll(); });
    addButton(Tr::tr("Export…"), Tr::tr("Export as SVG, PNG or DOT"), [this] {
        askAndSave(this, Tr::tr("diagram"), {FileType::Svg, FileType::Png, FileType::Dot}, saver());
    });

    auto *row = new QHBoxLayout;
    row->setSpacing(6);
    row->addWidget(m_message, 1);
    row->addWidget(m_narrow);
    row->addWidget(m_viewTools);
    return row;
}

QWidget *AutomatonPanel::makeSideList()
{
    m_kinds->setAccessibleName(Tr::tr("Diagram to show"));
    m_kinds->addItems({Tr::tr("Reachable states"), Tr::tr("Life of one element"), Tr::tr("Control automaton"),
                       Tr::tr("Map of the articles")});
    auto *filter = new QLineEdit;
    filter->setPlaceholderText(Tr::tr("Type to filter"));
    filter->setAccessibleName(Tr::tr("Filter the elements"));
    filter->setClearButtonEnabled(true);
    m_filtered->setSourceModel(m_parts);
    m_filtered->setFilterCaseSensitivity(Qt::CaseInsensitive);
    connect(filter, &QLineEdit::textChanged, m_filtered, &QSortFilterProxyModel::setFilterFixedString);
    m_list->setObjectName("elements");
    m_list->setAccessibleName(Tr::tr("Actions, intervals and counters"));
    m_list->setModel(m_filtered);
    m_list->setUniformItemSizes(true);

    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto *side = new QWidget;
    auto *layout = new QVBoxLayout(side);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    for (QWidget *widget : std::initializer_list<QWidget *>{m_kinds, filter, m_list})
        layout->addWidget(widget);
    return side;
}

void AutomatonPanel::setTheory(std::shared_ptr<const Theory> theory)
{
    if (theory == m_theory)
        return;
    // What the user picked stays picked through an edit, as long as it still has its name and place.
    for (int i = 0; i < count(m_selections); ++i) {
        const bool copies = static_cast<DiagramKind>(i) == DiagramKind::States;
        std::erase_if(m_selections[i],
                      [&](Part part) { return !theory || !survives(part, copies, *m_theory, *theory); });
    }
    m_theory = std::move(theory);
    m_timeline.reset();
    refresh();
}

void AutomatonPanel::showConcern(const std::vector<int> &clauses, int action)
{
    if (!m_theory || (clauses.empty() && action == none))
        return;
    m_timeline.reset();
    select(concernedParts(*m_theory, clauses, action));
}

void AutomatonPanel::select(const std::vector<Part> &copies)
{
    m_selections[static_cast<int>(DiagramKind::States)] = narrowed(*m_theory, copies);
    if (!copies.empty())
        m_selections[static_cast<int>(DiagramKind::LifeCycle)] = {
            declarationOf(m_theory->background, copies.front())};
    refresh();
}

void AutomatonPanel::showTimeline(const Timeline &timeline)
{
    if (!m_theory || !fits(timeline, *m_theory))
        return;
    m_timeline = timeline;
    select(involvedParts(*m_theory, timeline));
}

void AutomatonPanel::setMoment(int moment)
{
    m_view->setMoment(moment);
}

void AutomatonPanel::setKind(DiagramKind kind)
{
    m_kinds->setCurrentIndex(static_cast<int>(kind));
}

DiagramKind AutomatonPanel::kind() const
{
    return static_cast<DiagramKind>(m_kinds->currentIndex());
}

void AutomatonPanel::showEvent(QShowEvent *)
{
    if (m_outOfDate)
        refresh();
}

void AutomatonPanel::refresh()
{
    m_outOfDate = !isVisible();
    if (m_outOfDate) {
        m_job.cancel();
        return;
    }
    refillList();
    redraw();
}

void AutomatonPanel::refillList()
{
    std::vector<Part> parts;
    if (m_theory)
        parts = kind() == DiagramKind::States ? copiedParts(m_theory->background)
                                              : declaredParts(*m_theory->regulation);
    if (kind() == DiagramKind::LifeCycle) {
        const auto picked =
            std::find(parts.begin(), parts.end(), selection().empty() ? Part() : selection().front());
        const int row = picked == parts.end() ? 0 : static_cast<int>(picked - parts.begin());
        m_parts->reset(m_theory, PartList::Use::PickDeclaration, parts, {});
        selection() = parts.empty() ? parts : std::vector{parts[row]};
        m_list->setCurrentIndex(m_filtered->mapFromSource(m_parts->index(row)));
        return;
    }
    std::erase_if(parts, [this](Part part) {
        return kind() == DiagramKind::Control ? part.kind != Part::Kind::Action
                                              : part.kind == Part::Kind::Sequence;
    });
    if (kind() == DiagramKind::States && m_timeline) {
        const std::vector<Part> involved = involvedParts(*m_theory, *m_timeline);
        std::stable_partition(parts.begin(), parts.end(),
                              [&](Part part) { return contains(involved, part); });
    }
    std::stable_partition(parts.begin(), parts.end(),
                          [this](Part part) { return contains(selection(), part); });
    m_parts->reset(
        m_theory, kind() == DiagramKind::States ? PartList::Use::TickCopies : PartList::Use::TickDeclarations,
        std::move(parts), selection());
}

void AutomatonPanel::redraw()
{
    m_job.cancel();
    present({nullptr, m_theory ? Tr::tr("Drawing…")
                               : Tr::tr("The diagrams appear once the regulation has no errors.")});
    if (!m_theory)
        return;
    const DiagramRequest request{m_theory, kind(), selection(), m_timeline, diagramFont(font())};
    m_job.start([this, request](const Cancellation &cancelled) {
        return [this, diagram = makeDiagram(request, cancelled)] { present(diagram); };
    });
}

void AutomatonPanel::present(const Diagram &diagram)
{
    m_narrower = diagram.narrower;
    m_narrow->setVisible(!m_narrower.empty());
    m_message->setText(diagram.message);
    m_viewTools->setEnabled(diagram.layout != nullptr);
    m_view->setGraph(diagram.layout);
}

/// It holds what is shown now, since a check that ends while the file dialog is open changes the panel.
std::function<QString(const QString &)> AutomatonPanel::saver() const
{
    const GraphScene *scene = m_view->graphScene();
    return [picture = m_view->picture(), layout = scene ? scene->layout() : nullptr](const QString &path) {
        if (!layout)
            return Tr::tr("There is nothing to draw here.");
        return path.endsWith(".dot", Qt::CaseInsensitive)
                   ? writeFileAtomically(path, toDot(layout->graph).toUtf8())
                   : savePicture(picture, path);
    };
}

QString AutomatonPanel::exportTo(const QString &path) const
{
    return saver()(path);
}

} // namespace fl
