// One window's recovery copy of its unsaved draft. Each copy has a lock, held while its window lives, so that
// no window is offered the work of another that is still open.

#pragma once

#include <QDateTime>
#include <QString>

#include <map>
#include <memory>
#include <vector>

class QLockFile;

namespace fl {

/// Unsaved work that a window left behind.
struct RecoveredDraft {
    QString id{};
    /// Of the draft's file. Empty if it was never saved.
    QString path{};
    QString text{};
    QDateTime time{};
    /// `DraftFile::fingerprint` of the file that the text was made from. Copies of format 1 have none.
    QByteArray fingerprint{};

    /// The file was written after this copy, so restoring the copy may undo newer work.
    bool fileIsNewer() const;
};

/// For example:
///
///     for (const RecoveredDraft &draft : recovery.abandoned()) { // at the start
///         if (!userWants(draft) || recovery.keep(draft.path, draft.text).isEmpty())
///             recovery.forget(draft);
///     }
///     recovery.keep(path, text); // soon after each edit
///     recovery.discard();        // once saved, or given up by the user
class Recovery
{
public:
    explicit Recovery(QString folder = defaultFolder());
    /// Leaves a copy that was not discarded, to be offered next time.
    ~Recovery();

    static QString defaultFolder();

    /// Replaces this window's copy. Returns why it could not, or else nothing.
    QString keep(const QString &path, const QString &text, const QByteArray &fingerprint = {});
    void discard();

    /// The copies whose windows are gone, newest first. No other window is offered them while this
    /// object lives, and they stay on disk until they are forgotten.
    std::vector<RecoveredDraft> abandoned();
    void forget(const RecoveredDraft &draft);
    /// Leaves a copy on disk for another window to be offered.
    void release(const RecoveredDraft &draft);

private:
    QString copyPath(const QString &id) const;
    bool claim(const QString &id);
    void remove(const QString &id);

    QString m_folder;
    QString m_id;
    std::map<QString, std::unique_ptr<QLockFile>> m_locks;
};

} // namespace fl
