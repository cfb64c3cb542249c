// The workbench's window. It only wires views together, and `Menus` holds its commands.

#pragma once

#include "app/workbench/file_commands.h"
#include "views/review/reviewing.h"

#include <QMainWindow>

class QStackedWidget;

namespace fl {

class Editor;
class EditorActions;
class EvidenceLink;
class FindingsPanel;
class Menus;
class PreviewDialog;
class StartPage;
class TablesPanel;

class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Draft &draft() { return m_draft; }
    DraftStore &store() { return m_store; }
    FileCommands &files() { return m_files; }
    Checking &checking() { return m_checking; }
    Editor &editor() const { return *m_editor; }

    void compareWith(const QString &path);

protected:
    void closeEvent(QCloseEvent *event) override;
    void changeEvent(QEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    QDockWidget *addDock(const char *name, const QString &title, QWidget *panel, const char *shortcut);
    void makeDocks();
    void arrangeDocks();
    void makeReviewDocks();
    void wireFindings();
    void wireReview();
    void showView();
    void reveal(Span span, bool focus);
    void showFindings();
    void showTimeline(bool insists);
    void fitTimeline();
    void openPreview(PreviewDialog *dialog);
    QString fileName() const;
    void exportReport();
    void applyPreferences();
    void showState();
    void showMessage(const QString &text);

    Draft m_draft;
    DraftStore m_store;
    Checking m_checking;
    Reviewing m_reviewing;
    NoticeBar *m_notices;
    FileCommands m_files;
    QStackedWidget *m_pages;
    Editor *m_editor;
    EditorActions *m_actions;
    FindingsPanel *m_findings;
    TablesPanel *m_tables = nullptr;
    StartPage *m_startPage = nullptr;
    Menus *m_menus = nullptr;

    QDockWidget *m_outlineDock = nullptr;
    QDockWidget *m_vocabularyDock = nullptr;
    QDockWidget *m_findingsDock = nullptr;
    QDockWidget *m_timelineDock = nullptr;
    QDockWidget *m_automatonDock = nullptr;
    QDockWidget *m_sentenceDock = nullptr;
    QDockWidget *m_tablesDock = nullptr;
    std::unique_ptr<EvidenceLink> m_evidence;
    /// The report is to open once the running check is done.
    bool m_reportWanted = false;
    /// Picking a finding opens the timeline once. If the user closes it, it stays closed.
    bool m_timelineOffered = false;
    bool m_timelineIsEmpty = true;
    /// The docks beside the timeline that are in sight.
    QSet<const QDockWidget *> m_inSight;
    /// Nothing until it has been given a height.
    std::optional<bool> m_timelineIsSmall;
    int m_timelineHeight = 0;
    QList<QDockWidget *> m_docks;
    /// Where the docks were before the start page hid them.
    QByteArray m_dockLayout;
};

} // namespace fl
