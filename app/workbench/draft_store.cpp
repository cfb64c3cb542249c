// "Modified" is derived from the undo stack. One timer paces the recovery copy, and another lets a change
// made by another program settle before it is looked at.

#include "app/workbench/draft_store.h"

#include "model/tr.h"

#include <QFileInfo>

namespace fl {

namespace {

/// The most typing that a crash can lose.
constexpr int copyMs = 2000;
/// Other programs save in several steps, and only the outcome matters.
constexpr int settleMs = 250;

} // namespace

DraftStore::DraftStore(Draft &draft, QObject *parent) : QObject(parent), m_draft(draft)
{
    m_copyTimer.setSingleShot(true);
    m_lookTimer.setSingleShot(true);
    connect(&m_copyTimer, &QTimer::timeout, this, &DraftStore::keepCopy);
    connect(&m_lookTimer, &QTimer::timeout, this, &DraftStore::lookForOutsideChange);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, this, [this] { m_lookTimer.start(settleMs); });
    connect(&draft, &Draft::changed, this, [this] {
        if (!m_copyTimer.isActive())
            m_copyTimer.start(copyMs);
    });
    connect(&draft.undoStack(), &QUndoStack::cleanChanged, this, &DraftStore::stateChanged);
}

QString DraftStore::name() const
{
    return path().isEmpty() ? m_name : QFileInfo(path()).fileName();
}

void DraftStore::begin(const QString &text)
{
    m_recovery.discard();
    m_draft.load(text);
    watch();
    emit stateChanged();
}

QString DraftStore::open(const QString &path)
{
    const FileText opened = m_file.open(path);
    if (opened.error.isEmpty()) {
        m_open = true;
        begin(opened.text);
    }
    return opened.error;
}

void DraftStore::start(const QString &text, const QString &name, bool precious)
{
    m_file = {};
    m_name = name;
    m_open = true;
    begin(text);
    if (precious) {
        m_draft.undoStack().resetClean();
        m_copyTimer.start(0);
    }
}

void DraftStore::close()
{
    m_file = {};
    m_name.clear();
    m_open = false;
    begin({});
}

void DraftStore::gather()
{
    emit m_draft.gathering();
    m_draft.backlog().finishWork();
}

SaveResult DraftStore::save()
{
    gather();
    emit saving();
    return afterSave(m_file.save(m_draft.text()));
}

SaveResult DraftStore::saveAs(const QString &path)
{
    gather();
    emit saving();
    return afterSave(m_file.saveAs(path, m_draft.text()));
}

SaveResult DraftStore::afterSave(SaveResult result)
{
    if (result.saved()) {
        m_draft.undoStack().setClean();
        watch();
        emit stateChanged();
    }
    keepCopy();
    return result;
}

void DraftStore::replaceText(const QString &text, const QString &title)
{
    if (text != m_draft.text())
        m_draft.edit(title, {{{0, count(m_draft.text())}, text}});
}

QString DraftStore::reload()
{
    const FileText opened = m_file.open(QString(path()));
    if (opened.error.isEmpty()) {
        replaceText(opened.text, Tr::tr("Reload"));
        m_draft.undoStack().setClean();
    }
    return opened.error;
}

void DraftStore::keepOwnVersion()
{
    m_file.acknowledgeOutsideChange();
    m_draft.undoStack().resetClean();
    keepCopy();
}

void DraftStore::watch()
{
    if (!m_watcher.files().isEmpty())
        m_watcher.removePaths(m_watcher.files());
    if (QFileInfo::exists(path()))
        m_watcher.addPath(path());
}

void DraftStore::lookForOutsideChange()
{
    if (path().isEmpty())
        return;
    // A file that was replaced, as atomic saves do, is no longer watched.
    watch();
    if (const OutsideChange change = m_file.outsideChange(); change != OutsideChange::None)
        emit changedOutside(change);
}

void DraftStore::restore(const RecoveredDraft &recovered)
{
    if (!recovered.path.isEmpty() && open(recovered.path).isEmpty()) {
        replaceText(recovered.text, Tr::tr("Restore"));
        // Saving must ask first unless the file is known to be the one that these changes were made to.
        if (isModified())
            m_file.expect(recovered.fingerprint);
    } else {
        start(recovered.text,
              recovered.path.isEmpty() ? Tr::tr("Recovered.fl") : QFileInfo(recovered.path).fileName(), true);
    }
    if (keepCopy())
        m_recovery.forget(recovered);
    lookForOutsideChange();
}

bool DraftStore::keepCopy()
{
    m_copyTimer.stop();
    if (!isModified()) {
        m_recovery.discard();
        return true;
    }
    const QString error = m_recovery.keep(path(), m_draft.text(), m_file.fingerprint());
    if (!std::exchange(m_copyFailed, !error.isEmpty()) && !error.isEmpty())
        emit recoveryFailed(error);
    return error.isEmpty();
}

} // namespace fl
