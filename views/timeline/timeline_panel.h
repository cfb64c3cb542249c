// The story of a finding, a permission or a question, to step through: its events as a list, and one ending
// at a time as a chart.

#pragma once

#include "views/common/background_job.h"
#include "views/timeline/chart.h"

#include <QWidget>

class QAction;
class QComboBox;
class QLabel;

class QSplitter;
class QToolButton;

namespace fl {

struct Branch;

class ChoicePicker;
class StepBar;
class StoryList;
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
    /// There is only a line of text, for which little room is enough; or there is a story again.
    void emptied(bool isEmpty);
    void momentChanged(int moment);
    void clausesLit(const std::vector<int> &clauses);

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    struct View {
        Story story{};
        Charts charts{};
        int ending = 0;
        int step = 0;
    };

    QWidget *makeToolRow();
    void redraw();
    void present(View view);
    void showEnding(int ending, int step);
    void showStep(int step);
    void say(const QString &message);
    void arrange();

    void offerChoices();
    void branch(const QString &waiting,
                const std::function<Branch(const Timeline &, int moment, const Cancellation &)> &find);
    void undo();
    void askToExport();

    std::shared_ptr<const Report> m_report;
    BackendOptions m_backend;
    View m_view;
    /// What "Undo" goes back to.
    std::vector<View> m_history;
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
    TimelinePane *m_pane;
    StoryList *m_story;
    ChoicePicker *m_picker;
    BackgroundJob m_job;
};

} // namespace fl
