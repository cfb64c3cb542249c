// While the sentences that were not read are listed, they are tinted in the text too.

#include "views/review/tables_panel.h"

#include "model/tr.h"
#include "views/review/spreadsheet.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>
#include <QScrollBar>
#include <QTableView>

namespace fl {

namespace {

/// Qt's own would copy one cell, and unguarded.
class CopyingView : public QTableView
{
public:
    std::function<void()> copy;

protected:
    void keyPressEvent(QKeyEvent *event) override
    {
        if (event->matches(QKeySequence::Copy))
            copy();
        else
            QTableView::keyPressEvent(event);
    }

    bool event(QEvent *event) override
    {
        if (event->type() != QEvent::ShortcutOverride ||
            !static_cast<QKeyEvent *>(event)->matches(QKeySequence::Copy))
            return QTableView::event(event);
        event->accept();
        return true;
    }
};

} // namespace

TablesPanel::TablesPanel(Draft &draft, QWidget *parent)
    : QWidget(parent), m_draft(draft), m_kinds(new QComboBox), m_count(new QLabel), m_view(new CopyingView)
{
    using enum TextTable::Kind;
    for (const TextTable::Kind kind : {Figures, Terms, Norms, Unread})
        m_kinds->addItem(titleOf(kind));
    m_kinds->setAccessibleName(Tr::tr("Table to show"));
    m_kinds->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    auto *filter = new QLineEdit;
    filter->setPlaceholderText(Tr::tr("Filter by party or word"));
    filter->setAccessibleName(filter->placeholderText());
    filter->setClearButtonEnabled(true);
    auto *copier = new QPushButton(Tr::tr("Copy"));
    copier->setToolTip(Tr::tr("Copy the table for a spreadsheet. If several rows are selected, only those."));
    static_cast<CopyingView *>(m_view)->copy = [this] { copy(); };
    m_view->setAccessibleName(Tr::tr("Tables"));
    m_view->setModel(&m_model);
    m_view->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_view->setAlternatingRowColors(true);
    m_view->setWordWrap(false);
    m_view->setTabKeyNavigation(false);
    m_view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->verticalHeader()->hide();
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    m_view->horizontalHeader()->setStretchLastSection(true);
    m_view->horizontalHeader()->setResizeContentsPrecision(50);
    m_view->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    m_view->setSortingEnabled(true);
    setFocusProxy(m_view);

    auto *bar = new QHBoxLayout;
    bar->addWidget(m_kinds, 3);
    bar->addWidget(filter, 2);
    bar->addWidget(m_count);
    bar->addWidget(copier);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 2, 2, 0);
    layout->setSpacing(2);
    layout->addLayout(bar);
    layout->addWidget(m_view, 1);

    connect(&draft, &Draft::read, this, &TablesPanel::refresh);
    connect(&draft, &Draft::loaded, this, [this] {
        m_job.cancel();
        m_kind.reset();
        m_model.setTable({});
    });
    connect(m_kinds, &QComboBox::currentIndexChanged, this, &TablesPanel::refresh);
    connect(filter, &QLineEdit::textChanged, this,
            [this](const QString &words) { m_model.setFilter(words); });
    connect(copier, &QPushButton::clicked, this, &TablesPanel::copy);
    connect(&m_model, &QAbstractItemModel::modelReset, this,
            [this] { m_count->setText(Tr::tr("Rows: %1").arg(m_model.rowCount())); });
    connect(m_view->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex &row) {
                if (row.isValid())
                    emit picked(m_draft.follow(m_model.rowAt(row.row()).place, m_revision));
            });
}

void TablesPanel::showTable(TextTable::Kind kind)
{
    m_kinds->setCurrentIndex(static_cast<int>(kind));
}

void TablesPanel::setWanted(bool wanted)
{
    m_wanted = wanted;
    if (!wanted)
        m_draft.annotations().set(Layer::Unread, {});
    refresh();
}

void TablesPanel::refresh()
{
    if (!m_wanted || hasErrors(m_draft.regulation()->diagnostics))
        return m_job.cancel();
    m_job.start([this, regulation = m_draft.regulation(), revision = m_draft.readRevision(),
                 kind = static_cast<TextTable::Kind>(m_kinds->currentIndex())](const Cancellation &) {
        return [this, kind, revision, table = tableOf(*regulation, kind)] { present(table, kind, revision); };
    });
}

void TablesPanel::present(TextTable table, TextTable::Kind kind, int revision)
{
    std::vector<TextMark> marks;
    for (int row = 0; kind == TextTable::Kind::Unread && row < count(table.rows); ++row)
        marks.push_back({Layer::Unread, m_draft.follow(table.rows[row].place, revision), Tone::Quiet});
    m_draft.annotations().set(Layer::Unread, std::move(marks));

    const int scrolled = m_view->verticalScrollBar()->value();
    m_revision = revision;
    m_model.setTable(std::move(table));
    if (std::exchange(m_kind, kind) == kind)
        return m_view->verticalScrollBar()->setValue(scrolled);
    m_view->sortByColumn(0, Qt::AscendingOrder);
    for (int column = 0; column + 1 < m_model.columnCount(); ++column) {
        m_view->resizeColumnToContents(column);
        m_view->setColumnWidth(column, std::min(m_view->columnWidth(column), width() / 4));
    }
}

void TablesPanel::copy()
{
    const QItemSelectionModel &selection = *m_view->selectionModel();
    const bool takesAll = selection.selectedRows().size() < 2;
    TextTable table{m_model.titles()};
    for (int row = 0; row < m_model.rowCount(); ++row) {
        if (takesAll || selection.isRowSelected(row))
            table.rows.push_back(m_model.rowAt(row));
    }
    QApplication::clipboard()->setMimeData(forSpreadsheet(table).release());
    emit message(Tr::tr("Rows copied: %1.").arg(table.rows.size()));
}

} // namespace fl
