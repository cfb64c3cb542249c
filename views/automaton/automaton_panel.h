// The background theory as diagrams. It does no work while it is hidden, and lays out off the GUI thread.

#pragma once

#include "checker/explain/timeline.h"
#include "views/automaton/part.h"
#include "views/common/background_job.h"

#include <QWidget>

#include <array>

class QComboBox;
class QLabel;
class QListView;
class QPushButton;
class QSortFilterProxyModel;

namespace fl {

struct Diagram;
enum class DiagramKind;
class GraphView;
class PartList;

class AutomatonPanel : public QWidget
{
    Q_OBJECT

public:
    explicit AutomatonPanel(QWidget *parent = nullptr);

    /// Another theory drops the timeline. Null empties the panel.
    void setTheory(std::shared_ptr<const Theory> theory);
    /// Selects what these clauses speak of, and this declared action, until a timeline tells more.
    void showConcern(const std::vector<int> &clauses, int action);
    /// The timeline must be one of the theory that was set last.
    void showTimeline(const Timeline &timeline);
    void setMoment(int moment);

    void setKind(DiagramKind kind);
    /// Saves the diagram as SVG, PNG or DOT, by the file's ending. Returns what went wrong, or nothing.
    QString exportTo(const QString &path) const;
    bool isBusy() const { return m_job.isPending(); }
    QSize sizeHint() const override { return {900, 280}; }

signals:
    void declarationActivated(fl::Span span);

protected:
    void showEvent(QShowEvent *event) override;

private:
    QLayout *makeToolRow();
    QWidget *makeSideList();
    DiagramKind kind() const;
    std::vector<Part> &selection() { return m_selections[static_cast<int>(kind())]; }
    void refresh();
    void select(const std::vector<Part> &copies);
    void refillList();
    void redraw();
    void present(const Diagram &diagram);
    std::function<QString(const QString &)> saver() const;

    std::shared_ptr<const Theory> m_theory;
    std::optional<Timeline> m_timeline;
    /// One for each kind of diagram.
    std::array<std::vector<Part>, 4> m_selections;
    std::vector<Part> m_narrower;
    bool m_outOfDate = true;

    QComboBox *m_kinds;
    PartList *m_parts;
    QSortFilterProxyModel *m_filtered;
    QListView *m_list;
    GraphView *m_view;
    QLabel *m_message;
    QPushButton *m_narrow;
    QWidget *m_viewTools;
    BackgroundJob m_job;
};

} // namespace fl
