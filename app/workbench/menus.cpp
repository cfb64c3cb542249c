// Each command is made once, with its menu. The tool bar finds the ones that it shows by name.

#include "app/workbench/menus.h"

#include "app/workbench/about_dialog.h"
#include "app/workbench/file_commands.h"
#include "app/workbench/help_window.h"
#include "app/workbench/preferences.h"
#include "app/workbench/preferences_dialog.h"
#include "app/workbench/start_page.h"
#include "model/tr.h"
#include "views/common/icons.h"
#include "views/editor/editor_actions.h"
#include "views/findings/checking.h"
#include "views/findings/findings_panel.h"

#include <QDir>
#include <QDockWidget>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace fl {

namespace {

using Key = QKeySequence;

/// Null stands for a separator.
template <typename Holder>
void fill(Holder *holder, const QList<QAction *> &actions)
{
    for (QAction *action : actions) {
        if (action)
            holder->addAction(action);
        else
            holder->addSeparator();
    }
}

QAction *explained(QAction *action, const QString &tip)
{
    action->setStatusTip(tip);
    return action;
}

} // namespace

Menus::Menus(QMainWindow &window, Targets targets)
    : QObject(&window), m_window(window), m_targets(std::move(targets))
{
    makeFileMenu();
    makeEditMenus();
    makeCheckMenu();
    makeToolBar();
    makeViewMenu();
    makeHelpMenu();
}

void Menus::setDraftOpen(bool open)
{
    m_draftOpen = open;
    for (QAction *action : m_draftActions)
        action->setEnabled(open);
}

QAction *Menus::forDraft(QAction *action)
{
    m_draftActions += action;
    return action;
}

void Menus::makeFileMenu()
{
    QAction *fresh = explained(makeAction(this, "new", Tr::tr("&New Regulation"), "new", {Key::New},
                                          [this] { m_targets.files.newDraft(); }),
                               Tr::tr("Start with one empty article."));
    QAction *open = explained(makeAction(this, "open", Tr::tr("&Open a Document…"), "open", {Key::Open},
                                         [this] { m_targets.files.chooseToOpen(); }),
                              Tr::tr("A Word file, a PDF or a text is reviewed at once."));
    QAction *import = explained(makeAction(this, "import", Tr::tr("&Import without Reviewing…"), "import", {},
                                           [this] { m_targets.files.chooseToImport(); }),
                                Tr::tr("Split a document into articles, to encode them yourself."));
    QAction *paste =
        explained(makeAction(this, "importClipboard", Tr::tr("New from Copied &Text"), "paste",
                             {Key("Ctrl+Shift+V")}, [this] { m_targets.files.importClipboard(); }),
                  Tr::tr("Review the text that you copied."));

    auto *recent = new QMenu(Tr::tr("Open &Recent"), &m_window);
    connect(recent, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString &path : recentFiles())
            recent->addAction(plainLabel(QDir::toNativeSeparators(path)), this,
                              [this, path] { m_targets.files.open(path); });
        recent->addSeparator();
        recent->addAction(Tr::tr("&Clear the List"), this, &forgetRecentFiles)
            ->setEnabled(!recentFiles().isEmpty());
    });
    auto *samples = new QMenu(Tr::tr("Open an &Example"), &m_window);
    for (const Example &example : examples())
        samples->addAction(plainLabel(example.title), this,
                           [this, example] { m_targets.files.openExample(example.path); });

    QAction *quit =
        makeAction(this, "quit", Tr::tr("&Quit"), nullptr, {Key("Ctrl+Q")}, [this] { m_window.close(); });
    quit->setMenuRole(QAction::QuitRole);
    fill(m_window.menuBar()->addMenu(Tr::tr("&File")),
         {fresh, open, recent->menuAction(), samples->menuAction(), nullptr, import, paste,
          forDraft(explained(
              makeAction(this, "addDocument", Tr::tr("Add a &Document…"), nullptr, {},
                         [this] { m_targets.files.chooseToAdd(); }),
              Tr::tr("Check this document together with another, such as the one that it is made under."))),
          forDraft(explained(makeAction(this, "updateText", Tr::tr("&Update the Text…"), nullptr, {},
                                        [this] { m_targets.files.chooseNewText(); }),
                             Tr::tr("Bring in a new version of the legal text, and keep the sentences."))),
          nullptr,
          forDraft(
              makeAction(this, "save", Tr::tr("&Save"), "save", {Key::Save}, [this] { emit saveWanted(); })),
          forDraft(makeAction(this, "saveAs", Tr::tr("Save &As…"), nullptr, {Key("Ctrl+Shift+S")},
                              [this] { m_targets.files.chooseToSave(); })),
          nullptr,
          forDraft(makeAction(this, "report", Tr::tr("Export &PDF Report…"), "report", {Key("Ctrl+P")},
                              [this] { emit reportWanted(); })),
          forDraft(explained(makeAction(this, "exportWord", Tr::tr("Export to &Word…"), "article", {},
                                        [this] { emit wordFileWanted(); }),
                             Tr::tr("Get your document back, with comments and tracked changes."))),
          forDraft(explained(makeAction(this, "compare", Tr::tr("Co&mpare With…"), nullptr, {},
                                        [this] { emit comparisonWanted(); }),
                             Tr::tr("See what this draft changes in another version."))),
          nullptr,
          forDraft(makeAction(this, "close", Tr::tr("&Close"), nullptr, {Key("Ctrl+W")},
                              [this] { m_targets.files.close(); })),
          quit});

    QAction *tutorial = explained(
        makeAction(this, "tutorial", Tr::tr("&Manual"), "help", {Key("F1")}, [this] { showManual({}); }),
        Tr::tr("It begins with a tutorial for lawyers."));
    QAction *sample = explained(makeAction(this, "wordExample", Tr::tr("Try It on an Example"), "report", {},
                                           [this] { m_targets.files.openExample(wordExample()); }),
                                Tr::tr("A short contract in Word, with faults to find."));
    samples->insertAction(samples->actions().value(0), sample);
    m_beginnings = {open, sample, paste, fresh, tutorial};
}

void Menus::makeEditMenus()
{
    const EditorActions &a = m_targets.editorActions;
    QAction *preferences =
        makeAction(this, "preferences", Tr::tr("Preference&s…"), nullptr, {Key("Ctrl+,")}, [this] {
            auto *dialog = new PreferencesDialog(&m_window);
            connect(dialog, &PreferencesDialog::saved, this, [this] {
                applyTheme(Preferences::load().theme);
                emit preferencesSaved();
            });
            dialog->open();
        });
    preferences->setMenuRole(QAction::PreferencesRole);
    fill(m_window.menuBar()->addMenu(Tr::tr("&Edit")),
         {a.undo, a.redo, nullptr, a.cut, a.copy, a.paste, a.selectAll, nullptr, a.find, a.findNext,
          a.findPrevious, a.replace, nullptr, a.complete, a.quickFix, a.definition, a.rename, nullptr,
          preferences});
    fill(m_window.menuBar()->addMenu(Tr::tr("Ar&ticle")),
         {a.suggestAll, a.suggestArticle, a.acceptArticle, a.acceptAll, a.markReviewed, nullptr,
          a.insertClause, nullptr, a.addArticle, a.addChapter, a.editHeading, a.split, a.join, nullptr,
          a.moveUp, a.moveDown, nullptr, a.deleteSection});
}

void Menus::makeCheckMenu()
{
    QAction *check = forDraft(makeAction(this, "check", Tr::tr("&Check"), "check", {Key("F5")}, [this] {
        Draft &draft = m_targets.checking.draft();
        emit draft.gathering();
        emit findingsWanted();
        draft.backlog().whenRead(this, [this] { m_targets.checking.checkSoon(); });
    }));
    QAction *stop = makeAction(this, "stop", Tr::tr("&Stop"), "stop", {Key("Shift+F5")},
                               [this] { m_targets.checking.stop(); });
    QAction *toggle = forDraft(makeAction(this, "toggleClause", Tr::tr("Switch This Clause &Off or On"),
                                          nullptr, {Key("F9")}, [this] { toggleClauseAtCaret(); }));
    QAction *allOn = makeAction(this, "allOn", Tr::tr("Switch &All Clauses On"), nullptr, {},
                                [this] { m_targets.checking.switchAllOn(); });
    m_targets.editorActions.guests += toggle;
    QAction *precedence = makeAction(this, "precedence", Tr::tr("Order of Prece&dence…"), nullptr, {},
                                     [this] { emit precedenceWanted(); });
    const auto enable = [this, stop, allOn, precedence] {
        precedence->setEnabled(m_targets.checking.draft().regulation()->documents.size() > 1);
        stop->setEnabled(m_targets.checking.isRunning());
        allOn->setEnabled(!m_targets.checking.options().switchedOff.isEmpty());
    };
    connect(&m_targets.checking, &Checking::stateChanged, this, enable);
    connect(&m_targets.checking.draft(), &Draft::read, this, enable);
    enable();
    fill(m_window.menuBar()->addMenu(Tr::tr("&Check")),
         {check, stop, nullptr,
          forDraft(makeAction(this, "nextFinding", Tr::tr("&Next Finding"), nullptr, {Key("F8")},
                              [this] { m_targets.findings.step(1); })),
          forDraft(makeAction(this, "previousFinding", Tr::tr("&Previous Finding"), nullptr,
                              {Key("Shift+F8")}, [this] { m_targets.findings.step(-1); })),
          forDraft(makeAction(this, "unread", Tr::tr("Sentences That Were Not &Read"), nullptr,
                              {Key("Ctrl+U")}, [this] { emit unreadWanted(); })),
          precedence, nullptr, toggle, allOn});
}

void Menus::toggleClauseAtCaret()
{
    const Span line = lineAround(m_targets.editor.draft().text(), m_targets.editor.selection().begin);
    m_targets.editor.draft().backlog().whenRead(this, line, [this](Span place) {
        if (!m_targets.checking.toggleClauseAt(place))
            emit message(Tr::tr("Put the cursor on a rule or a permission in the FL first."));
    });
}

void Menus::makeViewMenu()
{
    const EditorActions &a = m_targets.editorActions;
    QMenu *menu = m_window.menuBar()->addMenu(Tr::tr("&View"));
    fill(menu, {a.textAlone, a.sentences, a.sideBySide, a.source, nullptr, a.zoomIn, a.zoomOut, a.zoomReset,
                nullptr});
    QMenu *goTo = menu->addMenu(Tr::tr("&Go To"));
    goTo->addAction(forDraft(makeAction(this, "toEditor", Tr::tr("Text"), nullptr, {Key("Alt+0")},
                                        [this] { m_targets.editor.setFocus(); })));
    for (QDockWidget *dock : m_targets.docks) {
        goTo->addAction(forDraft(dock->actions().constFirst()));
        menu->addAction(dock->toggleViewAction());
    }
    // Enabling a dock's own action is Qt's business, so these are hidden with the docks instead.
    connect(menu, &QMenu::aboutToShow, this, [this] {
        for (QDockWidget *dock : m_targets.docks)
            dock->toggleViewAction()->setVisible(m_draftOpen);
    });
    fill(menu, {m_toolBar->toggleViewAction(), nullptr,
                forDraft(makeAction(this, "resetLayout", Tr::tr("&Reset the Layout"), nullptr, {},
                                    [this] { emit layoutResetWanted(); }))});
}

void Menus::makeHelpMenu()
{
    QAction *about = makeAction(this, "about", Tr::tr("&About FormaLex Workbench"), nullptr, {},
                                [this] { (new AboutDialog(&m_window))->open(); });
    about->setMenuRole(QAction::AboutRole);
    fill(m_window.menuBar()->addMenu(Tr::tr("&Help")),
         {findChild<QAction *>("tutorial"),
          makeAction(this, "windowHelp", Tr::tr("The &Window and Its Keys"), nullptr, {},
                     [this] { showManual(QStringLiteral("workbench.md")); }),
          nullptr, about});
}

void Menus::showManual(const QString &page)
{
    if (!m_manual)
        m_manual = new HelpWindow(&m_window);
    m_manual->showPage(page);
}

void Menus::makeToolBar()
{
    const EditorActions &a = m_targets.editorActions;
    const auto named = [this](const char *name) {
        return findChild<QAction *>(QLatin1String(name), Qt::FindDirectChildrenOnly);
    };
    m_toolBar = m_window.addToolBar(Tr::tr("Tool Bar"));
    m_toolBar->setObjectName(QStringLiteral("toolBar"));
    m_toolBar->setMovable(false);
    m_toolBar->setIconSize({20, 20});
    named("report")->setIconText(Tr::tr("Report"));
    QAction *tables = m_window.findChild<QDockWidget *>("tablesDock")->actions().constFirst();
    tables->setIcon(iconNamed("columns"));
    m_toolBar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    fill(m_toolBar, {named("new"), named("open"), named("save"), nullptr, a.undo, a.redo, a.find, nullptr,
                     a.textAlone, a.sentences});
    m_afterEncoding = m_toolBar->addSeparator();
    fill(m_toolBar, {named("check"), named("stop"), nullptr, tables, named("report"), named("exportWord")});
    for (QAction *action : {named("new"), named("open"), named("save"), a.undo, a.redo, a.find})
        static_cast<QToolButton *>(m_toolBar->widgetForAction(action))
            ->setToolButtonStyle(Qt::ToolButtonIconOnly);
}

void Menus::setEncodingShown(bool shown)
{
    const EditorActions &a = m_targets.editorActions;
    for (QAction *action : {a.sideBySide, a.source, a.suggestAll, a.insertClause}) {
        if (!shown)
            m_toolBar->removeAction(action);
        else if (!m_toolBar->widgetForAction(action))
            m_toolBar->insertAction(m_afterEncoding, action);
    }
}

} // namespace fl
