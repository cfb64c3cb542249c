// The evidence of a finding, a permission or a question, to step through. Two behaviours are shown side by
// side; the controls and the signals are about the one that was clicked last.

#pragma once

#include "checker/explain/timeline.h"
#include "views/timeline/background_job.h"

#include <QWidget>

#include <array>

class QAction;
class QComboBox;
class QLabel;
class QListWidget;
class QSplitter;
class QToolButton;

namespace fl {

struct Branch;
struct Chart;
class ChoicePicker;
class StepBar;
class TimelinePane;

class TimelinePanel : public QWidget
{
    Q_OBJECT

public:
    explicit TimelinePanel(QWidget *parent = nullptr);

    /// Returns at once; `timelineShown` follows.
    void showEvidence(const Report &report, const std::vector<Evidence> &evidence);
    void clear();
    /// The engine behind "Continue legally".
    void setBackend(const BackendOptions &backend) { m_backend = backend; }

    /// Saves what is shown as SVG or PNG, by the file's ending. Returns what went wrong, or nothing.
    QString exportTo(const QString &path) const;
    bool isBusy() const { return m_job.isPending(); }
    QSize sizeHint() const override { return {900, 280}; }

signals:
    void timelineShown(const fl::Timeline &timeline);
    void momentChanged(int moment);
    void clausesLit(const std::vector<int> &clauses);

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    using Charts = std::vector<std::shared_ptr<const Chart>>;

    /// What "Undo" goes back to.
    struct Earlier {
        Charts charts;
        int active = 0;
        int step = 0;
    };

    QWidget *makeToolRow();
    void load();
    void redraw();
    void present(const Charts &charts, int active, int step);
    void activate(int pane);
    void showStep(int step);
    void say(const QString &message);
    void arrange();
    Charts charts() const;
    TimelinePane &activePane() const { return *m_panes[m_active]; }

    void offerChoices();
    void branch(const QString &waiting,
                const std::function<Branch(const Timeline &, int moment, const Cancellation &)> &find);
    void undo();
    void askToExport();

    std::shared_ptr<const Report> m_report;
    std::vector<Evidence> m_evidence;
    BackendOptions m_backend;
    std::vector<Earlier> m_history;
    int m_active = 0;
    /// The job that is pending starts from the cursor, and is void once the cursor moves.
    bool m_branching = false;

    QComboBox *m_selector;
    StepBar *m_steps;
    QToolButton *m_whatIf = nullptr;
    QToolButton *m_undo = nullptr;
    QAction *m_everything = nullptr;
    QWidget *m_tools;
    QLabel *m_message;
    QSplitter *m_splitter;
    std::array<TimelinePane *, 2> m_panes;
    QListWidget *m_story;
    ChoicePicker *m_picker;
    BackgroundJob m_job;
};

} // namespace fl
