// The window's menus and tool bar. A command acts on its view directly, or signals what only
// the window can do.

#pragma once

#include <QList>
#include <QObject>

class QAction;
class QDockWidget;
class QMainWindow;
class QToolBar;

namespace fl {

class Checking;
class Editor;
class EditorActions;
class FileCommands;
class FindingsPanel;
class HelpWindow;

class Menus : public QObject
{
    Q_OBJECT

public:
    /// What the commands act on.
    struct Targets {
        FileCommands &files;
        Editor &editor;
        EditorActions &editorActions;
        Checking &checking;
        FindingsPanel &findings;
        /// The first action of each reveals it.
        QList<QDockWidget *> docks;
    };

    /// Fills the menu bar and adds the tool bar of `window`, which owns this object.
    Menus(QMainWindow &window, Targets targets);

    /// The commands that the start page offers.
    const QList<QAction *> &beginnings() const { return m_beginnings; }
    QToolBar &toolBar() const { return *m_toolBar; }
    void setDraftOpen(bool open);
    /// The tool bar offers the commands for encoding only beside an encoding.
    void setEncodingShown(bool shown);

signals:
    void saveWanted();
    void reportWanted();
    void wordFileWanted();
    void comparisonWanted();
    void findingsWanted();
    void unreadWanted();
    void precedenceWanted();
    void layoutResetWanted();
    void preferencesSaved();
    void message(const QString &text);

private:
    void makeFileMenu();
    void makeEditMenus();
    void makeCheckMenu();
    void makeViewMenu();
    void makeHelpMenu();
    void makeToolBar();
    QAction *forDraft(QAction *action);
    void toggleClauseAtCaret();
    void showManual(const QString &page);

    QMainWindow &m_window;
    Targets m_targets;
    QToolBar *m_toolBar = nullptr;
    /// The end of the tool bar's commands for encoding.
    QAction *m_afterEncoding = nullptr;
    HelpWindow *m_manual = nullptr;
    QList<QAction *> m_beginnings;
    /// The commands that need an open draft.
    QList<QAction *> m_draftActions;
    bool m_draftOpen = false;
};

} // namespace fl
