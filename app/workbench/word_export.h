// File > Export to Word: finds the draft's original, follows it if it has changed, waits for the check, and
// writes a marked copy.

#pragma once

#include "model/redline/provenance.h"
#include "views/common/background_job.h"

#include <QObject>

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

    /// Asks where to write. First it asks which document, if there are several, and where the original is if
    /// it has moved.
    void choose();
    /// Returns at once, and a notice tells how it went. With no `original`, the file is a plain one.
    void write(const QString &path, const QString &original, int document = 0);

private:
    struct Job {
        QString path{};
        int document = 0;
        /// Of the file that the user agreed to replace.
        QByteArray fingerprint{};
        FollowedOriginal original{};
    };

    void chooseFor(int document);
    void chooseTarget(const QString &original, int document);
    void chooseOriginal(int document);
    void follow(Job job, const QString &draft);
    void markWhenChecked();
    void finish(const Job &job, const Redline &redline);
    void fail(const QString &text);

    DraftStore &m_store;
    Checking &m_checking;
    NoticeBar &m_notices;
    QWidget *m_window;
    /// It waits for the check.
    std::optional<Job> m_waiting;
    BackgroundJob m_working;
};

} // namespace fl
