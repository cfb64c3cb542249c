// The start page and the editor take turns in the centre. The docks are hidden while no draft is open, and
// their layout is kept for the next one.

#include "app/workbench/main_window.h"

#include "app/workbench/evidence_link.h"
#include "app/workbench/menus.h"
#include "app/workbench/notice_bar.h"
#include "app/workbench/preferences.h"
#include "app/workbench/start_page.h"
#include "app/workbench/word_export.h"
#include "checker/backends/settings.h"
#include "checker/checks/check.h"
#include "model/tr.h"
#include "views/automaton/automaton_panel.h"
#include "views/common/prompt.h"
#include "views/editor/editor_actions.h"
#include "views/findings/findings_panel.h"
#include "views/findings/verdict.h"
#include "views/report/comparison_dialog.h"
#include "views/report/report_dialog.h"
#include "views/review/sentence_panel.h"
#include "views/review/tables_panel.h"
#include "views/sidebar/outline_panel.h"
#include "views/sidebar/vocabulary_panel.h"
#include "views/timeline/timeline_panel.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QDesktopServices>
#include <QDir>
#include <QDockWidget>
#include <QLabel>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTabBar>
#include <QToolBar>

namespace fl {

namespace {

constexpr int messageMs = 8000;
/// A layout that was saved with other docks is not restored.
constexpr int layoutVersion = 1;

QStringList droppedFiles(const QMimeData &data)
{
    QStringList paths;
    for (const QUrl &url : data.urls())
        paths += url.toLocalFile();
    return paths.contains(QString()) ? QStringList() : paths;
}

} // namespace

MainWindow::MainWindow()
    : m_store(m_draft), m_checking(m_draft), m_reviewing(m_checking), m_notices(new NoticeBar),
      m_files(m_store, *m_notices, this), m_pages(new QStackedWidget), m_editor(new Editor(m_draft)),
      m_actions(new EditorActions(*m_editor)), m_findings(new FindingsPanel(m_checking))
{
    setAcceptDrops(true);
    makeDocks();
    makeReviewDocks();
    m_menus = new Menus(*this, {m_files, *m_editor, *m_actions, m_checking, *m_findings, m_docks});
    m_startPage = new StartPage(m_menus->beginnings());

    m_pages->addWidget(m_startPage);
    m_pages->addWidget(m_editor);
    auto *centre = new QWidget;
    auto *layout = new QVBoxLayout(centre);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_notices);
    layout->addWidget(m_pages, 1);
    setCentralWidget(centre);

    connect(m_startPage, &StartPage::exampleChosen, &m_files, &FileCommands::openExample);
    connect(m_startPage, &StartPage::fileChosen, &m_files, &FileCommands::open);
    connect(&m_store, &DraftStore::stateChanged, this, &MainWindow::showState);
    connect(&m_files, &FileCommands::message, this, &MainWindow::showMessage);
    connect(m_actions, &EditorActions::message, this, &MainWindow::showMessage);
    connect(m_menus, &Menus::message, this, &MainWindow::showMessage);
    // What is kept or handed on must say where the wording is newer than its reading.
    connect(&m_store, &DraftStore::saving, &m_reviewing, &Reviewing::markNewWording);
    connect(m_menus, &Menus::saveWanted, this,
            [this] { m_reviewing.whenMarked([this] { m_files.save(); }); });
    connect(m_menus, &Menus::reportWanted, this,
            [this] { m_reviewing.whenMarked([this] { exportReport(); }); });
    connect(m_menus, &Menus::wordFileWanted, this,
            [this, word = new WordExport(m_store, m_checking, *m_notices, this)] {
                m_reviewing.whenMarked([word] { word->choose(); });
            });
    connect(m_menus, &Menus::comparisonWanted, this, [this] {
        if (const QString path = m_files.chooseOther(); !path.isEmpty())
            compareWith(path);
    });
    connect(m_menus, &Menus::findingsWanted, this, &MainWindow::showFindings);
    connect(m_menus, &Menus::layoutResetWanted, this, &MainWindow::arrangeDocks);
    connect(m_menus, &Menus::preferencesSaved, this, &MainWindow::applyPreferences);
    connect(&m_draft, &Draft::loaded, this, [this] {
        showState();
        if (m_store.isOpen())
            m_editor->select({});
    });
    wireFindings();
    wireReview();

    const QSettings settings;
    if (!restoreGeometry(settings.value("window/geometry").toByteArray()))
        resize((screen()->availableSize() * 0.92).boundedTo({1600, 1000}));
    m_dockLayout = settings.value("window/docks").toByteArray();
    m_editor->context().setZoom(settings.value("zoom", 100).toInt());
    m_editor->setHidesFl(settings.value("hidesFl", true).toBool());
    m_editor->setShowsTextAlone(settings.value("textAlone", false).toBool());
    for (QDockWidget *dock : m_docks)
        dock->hide();
    applyPreferences();
    showState();
    showView();
}

MainWindow::~MainWindow()
{
    // The views refer to members, which would be gone before QWidget deleted its children.
    m_checking.disconnect();
    for (QDockWidget *dock : m_docks)
        dock->disconnect(SIGNAL(visibilityChanged(bool)));
    m_draft.disconnect();
    m_draft.annotations().disconnect();
    m_editor->disconnect();
    m_evidence.reset();
    qDeleteAll(m_docks);
    delete centralWidget();
}

QDockWidget *MainWindow::addDock(const char *name, const QString &title, QWidget *panel, const char *shortcut)
{
    auto *dock = new QDockWidget(title, this);
    dock->setObjectName(QLatin1String(name));
    dock->setWidget(panel);
    dock->addAction(
        makeAction(dock, "reveal", title, nullptr, {QKeySequence(QLatin1String(shortcut))}, [dock] {
            dock->show();
            dock->raise();
            dock->widget()->setFocus();
        }));
    addDockWidget(Qt::LeftDockWidgetArea, dock);
    m_docks += dock;
    return dock;
}

void MainWindow::makeDocks()
{
    // The findings keep the whole height of the window; a timeline needs width more than height.
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::South);
    auto *vocabulary = new VocabularyPanel(*m_editor, *m_actions);
    m_outlineDock =
        addDock("outlineDock", Tr::tr("Outline"), new OutlinePanel(*m_editor, *m_actions), "Alt+1");
    m_vocabularyDock = addDock("vocabularyDock", Tr::tr("Vocabulary"), vocabulary, "Alt+2");
    m_findingsDock = addDock("findingsDock", Tr::tr("Findings"), m_findings, "Alt+3");
    connect(m_vocabularyDock, &QDockWidget::visibilityChanged, vocabulary, &VocabularyPanel::setWanted);

    auto *timeline = new TimelinePanel;
    auto *automaton = new AutomatonPanel;
    m_timelineDock = addDock("timelineDock", Tr::tr("Timeline"), timeline, "Alt+4");
    m_automatonDock = addDock("automatonDock", Tr::tr("Automaton"), automaton, "Alt+5");
    m_evidence = std::make_unique<EvidenceLink>(m_checking, *m_findings, *timeline, *automaton, *m_editor);
    connect(timeline, &TimelinePanel::emptied, this, [this](bool isEmpty) {
        m_timelineIsEmpty = isEmpty;
        fitTimeline();
    });
    for (QDockWidget *dock : {m_timelineDock, m_automatonDock})
        connect(dock, &QDockWidget::visibilityChanged, m_evidence.get(), [this] {
            m_evidence->setWanted(!m_timelineDock->isHidden() || !m_automatonDock->isHidden());
        });
}

void MainWindow::makeReviewDocks()
{
    auto *sentence = new SentencePanel(m_checking);
    m_tables = new TablesPanel(m_draft);
    m_sentenceDock = addDock("sentenceDock", Tr::tr("This Sentence"), sentence, "Alt+6");
    m_tablesDock = addDock("tablesDock", Tr::tr("Tables"), m_tables, "Alt+7");
    connect(m_sentenceDock, &QDockWidget::visibilityChanged, sentence, &SentencePanel::setWanted);
    connect(m_editor, &Editor::caretMoved, sentence, &SentencePanel::follow);
    connect(&m_files, &FileCommands::reviewWanted, sentence, [sentence] { sentence->follow(0); });
    connect(m_findings, &FindingsPanel::shown, sentence, &SentencePanel::follow);
    connect(sentence, &SentencePanel::jumped, this, [this](Span span) { reveal(span, true); });
    connect(sentence, &SentencePanel::correctionWanted, m_editor, &Editor::editSentence);
    connect(m_tablesDock, &QDockWidget::visibilityChanged, m_tables, &TablesPanel::setWanted);
    connect(m_tables, &TablesPanel::picked, this, [this](Span span) { reveal(span, false); });
    connect(m_tables, &TablesPanel::message, this, &MainWindow::showMessage);
    for (QDockWidget *dock : {m_automatonDock, m_tablesDock})
        connect(
            dock, &QDockWidget::visibilityChanged, this,
            [this, dock](bool inSight) {
                if (inSight)
                    m_inSight += dock;
                else
                    m_inSight -= dock;
                if (inSight && m_timelineDock->isHidden() && dock->height() < height() / 4)
                    resizeDocks({dock}, {height() / 3}, Qt::Vertical);
                fitTimeline();
            },
            Qt::QueuedConnection);
}

void MainWindow::arrangeDocks()
{
    for (QDockWidget *dock : m_docks) {
        dock->setFloating(false);
        removeDockWidget(dock);
    }
    addDockWidget(Qt::LeftDockWidgetArea, m_outlineDock);
    splitDockWidget(m_outlineDock, m_sentenceDock, Qt::Vertical);
    tabifyDockWidget(m_outlineDock, m_vocabularyDock);
    m_sentenceDock->hide();
    addDockWidget(Qt::RightDockWidgetArea, m_findingsDock);
    addDockWidget(Qt::BottomDockWidgetArea, m_timelineDock);
    tabifyDockWidget(m_timelineDock, m_automatonDock);
    tabifyDockWidget(m_timelineDock, m_tablesDock);
    m_timelineOffered = false;
    m_timelineIsSmall.reset();
    m_timelineHeight = 0;
    for (QDockWidget *dock : {m_outlineDock, m_vocabularyDock, m_findingsDock})
        dock->show();
    m_outlineDock->raise();
    m_menus->toolBar().show();
    resizeDocks({m_outlineDock, m_findingsDock}, {width() * 15 / 100, width() * 26 / 100}, Qt::Horizontal);
    showView();
}

/// The text alone needs less width, which goes to what stands beside it.
void MainWindow::showView()
{
    const bool isAlone = m_editor->context().showsTextAlone && !m_editor->showsSource();
    m_findings->setBesideText(isAlone);
    m_menus->setEncodingShown(!isAlone && m_store.isOpen());
    if (m_pages->currentWidget() != m_editor || m_sentenceDock->isHidden() != isAlone)
        return;
    m_sentenceDock->setVisible(isAlone);
    m_vocabularyDock->setVisible(!isAlone);
    m_outlineDock->raise();
    resizeDocks({m_outlineDock, m_findingsDock},
                {width() * (isAlone ? 22 : 15) / 100, width() * (isAlone ? 35 : 26) / 100}, Qt::Horizontal);
    if (isAlone)
        resizeDocks({m_outlineDock, m_sentenceDock}, {height() / 3, height() * 2 / 3}, Qt::Vertical);
}

void MainWindow::showFindings()
{
    m_findingsDock->show();
    m_findingsDock->raise();
}

void MainWindow::showTimeline(bool insists)
{
    if (m_timelineDock->isHidden()) {
        if (!insists && (m_editor->context().showsTextAlone || std::exchange(m_timelineOffered, true)))
            return;
        m_timelineDock->show();
        m_timelineDock->raise();
        fitTimeline();
        // The editor must know its new height before it is asked to show the finding's articles.
        layout()->activate();
    }
    if (insists) {
        m_timelineDock->raise();
        m_timelineDock->widget()->setFocus();
    }
}

/// An empty timeline gives its room back to the text, unless the automaton or a table is using it.
void MainWindow::fitTimeline()
{
    constexpr int usualPercent = 38;
    if (m_timelineDock->isHidden() || m_timelineDock->isFloating() ||
        dockWidgetArea(m_timelineDock) != Qt::BottomDockWidgetArea)
        return;
    const bool isSmall = m_timelineIsEmpty && m_inSight.isEmpty();
    if (m_timelineIsSmall == isSmall)
        return;
    if (m_timelineIsSmall == false)
        m_timelineHeight =
            m_timelineDock->height() +
            (std::ranges::all_of(tabifiedDockWidgets(m_timelineDock), &QWidget::isHidden)
                 ? 0
                 : findChild<QTabBar *>(QString(), Qt::FindDirectChildrenOnly)->sizeHint().height());
    m_timelineIsSmall = isSmall;
    resizeDocks({m_timelineDock},
                {isSmall                ? 1
                 : m_timelineHeight > 0 ? m_timelineHeight
                                        : height() * usualPercent / 100},
                Qt::Vertical);
}

void MainWindow::openPreview(PreviewDialog *dialog)
{
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &PreviewDialog::saved, this, [this](const QString &path) {
        m_notices->post(
            NoticeBar::Topic::File, Tone::Accent,
            Tr::tr("The PDF is saved as “%1”.").arg(QDir::toNativeSeparators(path)),
            {{Tr::tr("&Open It"), [path] { QDesktopServices::openUrl(QUrl::fromLocalFile(path)); }}});
    });
    dialog->open();
}

void MainWindow::compareWith(const QString &path)
{
    m_store.gather();
    const auto open = m_draft.readNow();
    if (hasErrors(open->diagnostics)) {
        m_notices->post(
            NoticeBar::Topic::File, Tone::Warning,
            Tr::tr("The open draft cannot be compared until the errors under Findings are mended."));
        return;
    }
    m_files.readOther(
        path, [this, open, path](const std::shared_ptr<const Regulation> &other, bool isDocument) {
            const bool isText = isDocument || (!open->unreviewed.empty() && !other->unreviewed.empty());
            const QString original = isText ? rememberedOriginal(open->text) : QString();
            openPreview(new ComparisonDialog({open, original.isEmpty() ? fileName() : original},
                                             {other, path, isText}, m_checking.options(), this));
        });
}

QString MainWindow::fileName() const
{
    return m_store.path().isEmpty() ? m_store.name() : m_store.path();
}

void MainWindow::exportReport()
{
    const std::shared_ptr<const Report> &report = m_checking.report();
    const bool current = report && report->complete && !m_checking.isStale();
    if (!current && !m_checking.isRunning() && !m_checking.wasStopped())
        m_checking.checkSoon();
    if (m_checking.isRunning()) {
        showMessage(Tr::tr("The report opens as soon as the check is done."));
        m_reportWanted = true;
    } else if (report) {
        openPreview(new ReportDialog(
            {*report, fileName(), m_checking.isStale(), m_checking.options(), m_checking.mends()}, this));
    } else {
        m_notices->post(NoticeBar::Topic::File, Tone::Warning,
                        Tr::tr("There is no report yet, because the draft has not been checked."));
    }
}

void MainWindow::wireFindings()
{
    connect(m_findings, &FindingsPanel::timelineWanted, this, &MainWindow::showTimeline);
    connect(&m_checking, &Checking::resultsChanged, this, [this] {
        if (!m_checking.isRunning() && std::exchange(m_reportWanted, false) && m_checking.report() &&
            !m_checking.wasStopped())
            exportReport();
    });
    connect(m_findings, &FindingsPanel::shown, m_editor, &Editor::scrollTo);
    connect(m_findings, &FindingsPanel::jumped, this, [this](Span span) { m_editor->select(span); });
    connect(m_findings, &FindingsPanel::message, this, &MainWindow::showMessage);
    connect(m_editor, &Editor::findingClicked, this, [this](int finding) {
        showFindings();
        // The user is looking at one of its clauses already.
        m_findings->pickFinding(finding, false);
    });

    connect(m_editor, &Editor::remarkClicked, this, [this](int remark) {
        showFindings();
        m_findings->pickRemark(remark, false);
    });

    // Findings and the command line speak of lines, which only the source view numbers.
    auto *line = new QLabel;
    statusBar()->addPermanentWidget(line);
    connect(m_editor, &Editor::caretMoved, line, [this, line](int offset) {
        line->setText(Tr::tr("Line %1").arg(QStringView(m_draft.text()).left(offset).count(u'\n') + 1));
    });
    const auto showLine = [this, line] {
        line->setVisible(m_store.isOpen() && !m_editor->context().showsTextAlone);
    };
    connect(&m_draft, &Draft::loaded, line, showLine);
    connect(m_editor, &Editor::viewChanged, line, showLine);

    QLabel *verdict = plainText();
    verdict->setWordWrap(false);
    verdict->setIndent(12);
    verdict->setAccessibleName(Tr::tr("Verdict"));
    statusBar()->addPermanentWidget(verdict);
    connect(&m_checking, &Checking::stateChanged, verdict, [this, verdict] {
        const QString headline = m_store.isOpen() ? verdictOn(standingOf(m_checking)).headline : QString();
        verdict->setText(verdict->fontMetrics().elidedText(headline, Qt::ElideRight, width() / 3));
    });
}

void MainWindow::wireReview()
{
    connect(m_actions, &EditorActions::readingWanted, &m_reviewing, &Reviewing::suggest);
    connect(&m_checking, &Checking::message, this, &MainWindow::showMessage);
    connect(m_editor, &Editor::viewChanged, this, &MainWindow::showView);
    connect(&m_files, &FileCommands::draftingBegun, this, [this] { m_editor->setShowsTextAlone(false); });
    connect(&m_files, &FileCommands::reviewComing, this, [this] { m_editor->setShowsTextAlone(true); });
    connect(&m_files, &FileCommands::reviewWanted, this, [this] {
        m_editor->setShowsSource(false);
        showFindings();
        // A key that is pressed by chance must not change the text.
        m_findings->setFocus();
        m_reviewing.review();
    });
    connect(m_menus, &Menus::precedenceWanted, this, [this] { m_reviewing.choosePrecedence(this); });
    connect(m_menus, &Menus::unreadWanted, this, [this] {
        m_tables->showTable(TextTable::Kind::Unread);
        m_tablesDock->actions().constFirst()->trigger();
    });
    connect(&m_reviewing, &Reviewing::rewordedChanged, this, [this](const QStringList &articles) {
        if (articles.isEmpty() || !m_editor->context().showsTextAlone)
            return m_notices->withdraw(NoticeBar::Topic::Wording);
        m_notices->post(
            NoticeBar::Topic::Wording, Tone::Warning,
            Tr::tr("The new wording has not been read yet: %1.").arg(articles.mid(0, 5).join(u", ")),
            {{Tr::tr("&Read It"), [this] { m_reviewing.readNewWording(); }}});
    });
}

void MainWindow::reveal(Span span, bool focus)
{
    m_editor->select(span, focus);
    m_editor->scrollTo(span.begin);
}

void MainWindow::applyPreferences()
{
    m_checking.setAutomatic(Preferences::load().checkAutomatically);
    m_checking.setOptions(savedCheckOptions());
}

void MainWindow::showState()
{
    const bool open = m_store.isOpen();
    QString name = m_store.name();
    if (m_store.path().isEmpty() && name.endsWith(u".fl"))
        name.chop(3);
    setWindowTitle(open ? name.replace(QLatin1String("[*]"), QLatin1String("[*][*]")) + QLatin1String("[*]")
                        : QString());
    setWindowModified(m_store.isModified());
    m_actions->setEnabled(open);
    m_menus->setDraftOpen(open);
    if (open == (m_pages->currentWidget() == m_editor))
        return;

    m_pages->setCurrentWidget(open ? static_cast<QWidget *>(m_editor) : m_startPage);
    if (open) {
        if (!restoreState(m_dockLayout, layoutVersion))
            arrangeDocks();
        showView();
        return;
    }
    m_dockLayout = saveState(layoutVersion);
    for (QDockWidget *dock : m_docks)
        dock->hide();
    showView();
    m_startPage->setFocus();
}

void MainWindow::showMessage(const QString &text)
{
    statusBar()->showMessage(text, messageMs);
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    if (!m_files.close()) {
        event->ignore();
        return;
    }
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/docks", m_dockLayout);
    settings.setValue("zoom", m_editor->context().zoom());
    settings.setValue("textAlone", m_editor->context().showsTextAlone);
    settings.setValue("hidesFl", m_editor->context().hidesFl);
}

void MainWindow::changeEvent(QEvent *event)
{
    QMainWindow::changeEvent(event);
    // Network drives do not announce changes.
    if (event->type() == QEvent::ActivationChange && isActiveWindow())
        m_store.lookForOutsideChange();
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    if (!droppedFiles(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent *event)
{
    // Queued, since opening may ask a question while the other program waits for the drop to end.
    QMetaObject::invokeMethod(
        this, [this, paths = droppedFiles(*event->mimeData())] { m_files.openAll(paths); },
        Qt::QueuedConnection);
}

} // namespace fl
