// The commands of the File menu, with the questions that they ask and the errors that they show.

#pragma once

#include "app/workbench/draft_store.h"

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
    void open(const QString &path);
    void openExample(const QString &path);
    /// These two show the outline first.
    void import(const QString &path);
    void importClipboard();
    void chooseToOpen();
    void chooseToImport();
    /// False if the user would rather go on working.
    bool close();

    /// Shows what a new version of the legal text changes, and brings it in as one step to undo.
    void updateText(const QString &path);
    void chooseNewText();

    bool save();
    bool saveAs(const QString &path);
    bool chooseToSave();

    /// Another version of the draft. The path is empty if none is chosen.
    QString chooseOther();
    /// Null, after a notice, if it cannot be read or has an error.
    std::shared_ptr<const Regulation> readOther(const QString &path);

    /// Offers the work that a crash left behind, if there is any.
    void offerRecovery();

signals:
    void message(const QString &text);

private:
    bool mayDiscard();
    void offerImport(const QString &document, const QString &name, const Import &import);
    void importWith(const QString &name, const Import &import);
    bool report(const SaveResult &result, const QString &path);
    void fail(const QString &text);
    void tellOutsideChange(OutsideChange change);
    void reload();
    void offer(std::vector<RecoveredDraft> drafts);
    QString folder() const;

    DraftStore &m_store;
    NoticeBar &m_notices;
    QWidget *m_window;
};

} // namespace fl
