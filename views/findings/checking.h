// Keeps a draft checked: after a pause in typing or on demand. It holds the latest report, knows whether that
// still speaks of the present text, and marks its results in the editor.

#pragma once

#include "checker/review/check_runner.h"
#include "model/reading/assumed.h"
#include "views/common/background_job.h"
#include "views/draft/draft.h"

namespace fl {

class Checking : public QObject
{
    Q_OBJECT

public:
    explicit Checking(Draft &draft, QObject *parent = nullptr);

    Draft &draft() const { return m_draft; }

    /// The rules that are switched off stay as they are, and so does the report: every engine decides the
    /// same. Only what it left undecided is tried again.
    void setOptions(CheckOptions options);
    const CheckOptions &options() const { return m_options; }
    void setAutomatic(bool automatic);
    bool isAutomatic() const { return m_automatic; }
    /// Switches the rule or permission at this place off or on, and tells whether there is one. It lasts
    /// until the file is closed, and is not saved.
    bool toggleClauseAt(Span place);
    void switchAllOn();

    /// What the reader would change in a draft, and what to tell the user of it.
    struct Revision {
        std::vector<Splice> splices{};
        QString message{};
    };
    /// Runs on another thread, so it must own what it reads.
    using Reviser = std::function<Revision(const Regulation &)>;

    /// Makes the revision as one step to undo, and then checks. With no title, a draft that has just been
    /// opened takes it as part of itself.
    void revise(const QString &title, const Reviser &reviser);

    void check();
    /// Like `check`, but the draft is read on another thread first. It takes up a revision that was stopped.
    void checkSoon();
    /// Takes effect at once, whatever the workers are doing.
    void stop();
    bool isRunning() const { return m_running || m_awaitsReading || m_revising.isPending(); }
    Progress progress() const;

    /// Null until a check has said something. It may be incomplete, stale or both.
    const std::shared_ptr<const Report> &report() const { return m_report; }
    /// The report is of another text, or of other clauses switched off.
    bool isStale() const { return m_stale; }
    /// It is stale by more than answers and what the reader has added.
    bool isOutOfDate() const { return m_stale && m_stepsTaken == 0; }
    /// What a finding of the report assumes that has no answer yet, the least safe first.
    std::vector<Assumed> openQuestions(const Finding &finding) const;
    /// It rests on something that has been denied since the check.
    bool isDenied(const Finding &finding) const;
    /// Stores the answer in the draft. The report is not out of date.
    void answer(const Assumed &assumed, bool isYes);
    /// The latest check was stopped, and nothing has changed since.
    bool wasStopped() const { return m_stopped; }
    /// What keeps the draft from being checked, and warnings about its FL, at their present places.
    std::vector<Diagnostic> problems() const;
    /// Where a span of the report's text is now.
    Span place(Span reported) const { return m_draft.follow(reported, m_reportRevision); }

    /// Of the report's findings. They are worked out once it is complete, the first few unasked.
    const Mends &mends() const { return m_mends; }
    /// Puts this finding first.
    void wantMends(int finding);

    /// Marks clauses of the report in the editor.
    void mark(Layer layer, const std::vector<int> &clauses, Tone tone);

signals:
    /// The report or the problems changed.
    void resultsChanged();
    /// So did anything else that the verdict depends on.
    void stateChanged();
    void mendsArrived();
    void message(const QString &text);

private:
    struct Input {
        QString text{};
        int optionsVersion = 0;

        bool operator==(const Input &) const = default;
    };

    /// A label that was made up passes to a neighbour when a clause is put in, so such a clause is
    /// known by its place.
    struct Switch {
        QString ownLabel{};
        Span span{};
        int revision = 0;
    };

    /// An edit that leaves the report of use until the next is done, so that answer can follow answer.
    struct Step {
        Input after{};
        /// For an answer: the first link of what was assumed.
        int link = none;
        bool isYes = false;
    };

    void take(const QString &title, const std::vector<Splice> &splices, int link = none, bool isYes = false);
    std::optional<bool> answerTo(const Assumed &assumed) const;
    Input present() const { return {m_draft.text(), m_optionsVersion}; }
    void reset();
    void followSwitches(const Regulation &regulation);
    void switchesChanged();
    void followEdit();
    void followReading();

    void adopt(const Report &report);
    void finish(const CheckResult &result);
    void publish();
    void mendNext();

    Draft &m_draft;
    CheckRunner m_runner;
    CheckOptions m_options;
    std::vector<Switch> m_switches;
    int m_optionsVersion = 0;
    bool m_automatic = true;
    QTimer m_pause;

    Input m_started;
    int m_startedRevision = 0;
    bool m_running = false;
    bool m_awaitsReading = false;
    BackgroundJob m_revising;
    /// Until it is made.
    std::function<void()> m_revision;
    bool m_stopped = false;
    Progress m_progress;
    /// Errors that only the check finds, such as a limit passed, in the text of `m_started`.
    std::vector<Diagnostic> m_refusals;

    std::shared_ptr<const Report> m_report;
    Input m_checked;
    int m_reportRevision = 0;
    bool m_stale = false;
    bool m_hadProblems = false;
    std::vector<Step> m_steps;
    int m_stepsTaken = 0;

    Mends m_mends;
    int m_mendsWanted = none;
    int m_mending = none;
};

} // namespace fl
