// Where the open draft lives: its file, if it has one, and its recovery copy. Functions that can fail return
// why, and then leave the draft as it was.

#pragma once

#include "model/document/draft_file.h"
#include "model/document/recovery.h"
#include "views/draft/draft.h"

#include <QFileSystemWatcher>

namespace fl {

class DraftStore : public QObject
{
    Q_OBJECT

public:
    explicit DraftStore(Draft &draft, QObject *parent = nullptr);

    bool isOpen() const { return m_open; }
    const QString &path() const { return m_file.path(); }
    /// The file's name, or the one that it would be saved under.
    QString name() const;
    bool isModified() const { return m_open && !m_draft.undoStack().isClean(); }

    QString open(const QString &path);
    /// A draft with no file. With `precious`, closing it unsaved would lose work.
    void start(const QString &text, const QString &name, bool precious);
    /// Gives up unsaved changes.
    void close();
    SaveResult save();
    SaveResult saveAs(const QString &path);

    /// Takes the file's text as one step that can be undone.
    QString reload();
    void keepOwnVersion();
    void lookForOutsideChange();

    Draft &draft() { return m_draft; }
    /// As one step that can be undone.
    void replaceText(const QString &text, const QString &title);

    Recovery &recovery() { return m_recovery; }
    /// Takes in a sentence that is still being typed.
    void gather();
    void restore(const RecoveredDraft &recovered);
    /// Writes the recovery copy now instead of after a pause.
    bool keepCopy();

signals:
    /// The last chance to change the text that is saved.
    void saving();
    void stateChanged();
    void changedOutside(fl::OutsideChange change);
    void recoveryFailed(const QString &reason);

private:
    void begin(const QString &text);
    SaveResult afterSave(SaveResult result);
    void watch();

    Draft &m_draft;
    DraftFile m_file;
    Recovery m_recovery;
    QString m_name;
    bool m_open = false;
    bool m_copyFailed = false;
    QTimer m_copyTimer;
    QFileSystemWatcher m_watcher;
    QTimer m_lookTimer;
};

} // namespace fl
