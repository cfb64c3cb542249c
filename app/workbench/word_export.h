// File > Export to Word: finds the draft's original, follows it if it has changed, waits for the check, and
// writes a marked copy.

#pragma once

#include "checker/backends/backend.h"
#include "model/redline/provenance.h"

#include <QObject>

class QThread;
class QWidget;

namespace fl {

class Checking;
class DraftStore;
class NoticeBar;

class WordExport : public QObject
{
    Q_OBJECT

public:
    /// `window` owns it.
    WordExport(DraftStore &store, Checking &checking, NoticeBar &notices, QWidget *window);
    ~WordExport() override;

    /// Asks where to write, and first where the original is if it has moved.
    void choose();
    /// Returns at once, and a notice tells how it went. With no `original`, the file is a plain one.
    void write(const QString &path, const QString &original);

private:
    struct Job {
        QString path{};
        /// Of the file that the user agreed to replace.
        QByteArray fingerprint{};
        FollowedOriginal original{};
    };

    void chooseTarget(const QString &original);
    void chooseOriginal();
    void follow(Job job, const QString &draft);
    void markWhenChecked();
    void finish(const Job &job, const Redline &redline);
    void fail(const QString &text);
    /// `work` runs on another thread, and returns what to do on this one.
    void inBackground(const std::function<std::function<void()>()> &work);

    DraftStore &m_store;
    Checking &m_checking;
    NoticeBar &m_notices;
    QWidget *m_window;
    /// It waits for the check.
    std::optional<Job> m_waiting;
    QThread *m_thread = nullptr;
    Cancellation m_cancellation;
};

} // namespace fl
