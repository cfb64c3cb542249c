// The commands of the File menu, with the questions that they ask and the errors that they show.

#pragma once

#include "app/workbench/draft_store.h"
#include "views/common/background_job.h"

class QWidget;

namespace fl {

class NoticeBar;
struct Import;

class FileCommands : public QObject
{
    Q_OBJECT

public:
    FileCommands(DraftStore &store, NoticeBar &notices, QWidget *window);

    /// Each of these first offers to save the draft that is open.
    void newDraft();
    /// A draft opens at once. Any other document is imported on another thread, and then wants a review.
    void open(const QString &path);
    /// Several are reviewed together.
    void openAll(const QStringList &paths);
    void openExample(const QString &path);
    /// These two show the outline first. Only the second wants a review.
    void import(const QString &path);
    void importClipboard();
    void chooseToOpen();
    void chooseToImport();
    /// False if the user would rather go on working.
    bool close();

    /// Shows what a new version of the legal text changes, and brings it in as one step to undo.
    void updateText(const QString &path);
    void chooseNewText();

    /// Adds documents to the open draft, to be checked with it, as one step to undo.
    void add(const QStringList &paths);
    void chooseToAdd();

    bool save();
    bool saveAs(const QString &path);
    bool chooseToSave();

    /// Another version of the draft. The path is empty if none is chosen.
    QString chooseOther();
    /// Calls `use` later, unless it cannot be read or has an error.
    void
    readOther(const QString &path,
              const std::function<void(const std::shared_ptr<const Regulation> &, bool isDocument)> &use);

    /// Offers the work that a crash left behind, if there is any.
    void offerRecovery();

signals:
    /// A draft is about to be loaded that is written or encoded by hand.
    void draftingBegun();
    /// A document is about to be loaded for review.
    void reviewComing();
    /// It has been, or a new version of a text that had been read.
    void reviewWanted();
    void message(const QString &text);

private:
    bool mayDiscard();
    void openDraft(const QString &path);
    /// Calls `use` later, unless `load` gives an error or the user stops it.
    void loadInBackground(const QString &path, const std::function<Import()> &load,
                          const std::function<void(const Import &)> &use);
    void importInBackground(const QString &path, const std::function<void(const Import &)> &use);
    void stopImporting();
    void review(const QString &path, const Import &import);
    void tellNotices(const QStringList &notices);
    void offerImport(const QString &document, const QString &name, const Import &import, bool reviews);
    void offerUpdate(const QString &path, const Import &import);
    void importWith(const QString &name, const Import &import, bool reviews);
    bool report(const SaveResult &result, const QString &path);
    void fail(const QString &text);
    void tellOutsideChange(OutsideChange change);
    void reload();
    void offer(std::vector<RecoveredDraft> drafts);
    QString folder() const;

    DraftStore &m_store;
    NoticeBar &m_notices;
    QWidget *m_window;
    BackgroundJob m_importing;
};

} // namespace fl
