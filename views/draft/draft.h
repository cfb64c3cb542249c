// The regulation being drafted. Its one source text is the truth: every view shows spans of
// it, and every edit is a list of splices on its one undo stack. After a pause in the edits it
// is read again on another thread.

#pragma once

#include "model/syntax/regulation.h"
#include "views/draft/annotations.h"
#include "views/draft/backlog.h"
#include "views/draft/sections.h"

#include <QThreadPool>
#include <QTimer>
#include <QUndoStack>

#include <memory>

namespace fl {

class Draft : public QObject
{
    Q_OBJECT

public:
    explicit Draft(QObject *parent = nullptr);
    ~Draft() override;

    /// Starts afresh, with nothing to undo.
    void load(const QString &text);
    const QString &text() const { return m_text; }
    const Sections &sections() const { return m_sections; }
    Annotations &annotations() { return m_annotations; }
    const Annotations &annotations() const { return m_annotations; }
    QUndoStack &undoStack() { return m_undoStack; }

    /// One step to undo. Each splice applies to the text that the one before it leaves.
    void edit(const QString &title, std::vector<Splice> splices);
    /// Like `edit`, but the keystrokes of one word are undone together. See Sections::update for `held`.
    void type(std::vector<Splice> splices, int held = none);
    /// Lets a held line become a heading.
    void release();

    /// Grows with every splice and every load.
    int revision() const { return m_loadedAt + count(m_journal); }
    /// Where a span of an earlier revision is now. Empty if its text has gone.
    Span follow(Span span, int revision) const;

    /// The latest reading, which may be of an earlier revision. Never null.
    const std::shared_ptr<const Regulation> &regulation() const { return m_regulation; }
    int readRevision() const { return m_readRevision; }
    bool isRead() const { return m_readRevision == revision(); }
    /// The reading of the present text, made now if need be.
    std::shared_ptr<const Regulation> readNow();
    /// Starts to read it on another thread, without waiting for a pause.
    void readSoon();
    /// Reading it on the window's thread would be felt.
    bool isLong() const;
    /// After an edit: now if that is quick, and else soon.
    void readAgain();
    Backlog &backlog() { return m_backlog; }

signals:
    /// For an editor that holds typing which is not yet in the text: now is the time to hand it in.
    void gathering();
    void loaded();
    /// Once for each edit, undo and redo.
    void changed();
    /// After `changed`, for an undo or a redo: where its last splice ended.
    void travelled(int offset);
    void read();
    /// Reading has shown that the text calls its articles something else.
    void renamed();

private:
    class Command;
    struct Reading;

    /// Returns the splices that undo these.
    std::vector<Splice> apply(const std::vector<Splice> &splices, int held);
    void readInBackground();
    void adopt(Reading reading);

    QString m_text;
    Sections m_sections;
    Annotations m_annotations;
    QUndoStack m_undoStack;
    std::vector<Shift> m_journal;
    int m_loadedAt = 0;
    int m_held = none;

    std::shared_ptr<const Regulation> m_regulation = std::make_shared<Regulation>();
    int m_readRevision = 0;
    int m_requestedRevision = 0;
    QTimer m_pause;
    QThreadPool m_reader;
    Backlog m_backlog{*this};
};

} // namespace fl
