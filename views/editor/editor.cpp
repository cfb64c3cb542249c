// The selection is kept as a span of the source with its revision, so it outlasts edits and a change of view.

#include "views/editor/editor.h"

#include "views/builder/sentence_dialog.h"
#include "views/builder/sentence_field.h"
#include "views/draft/article_edits.h"
#include "views/draft/sentence_edits.h"
#include "views/editor/article_view.h"
#include "views/editor/find_bar.h"
#include "views/editor/source_pane.h"

#include <QBoxLayout>
#include <QStackedWidget>

namespace fl {

Editor::Editor(Draft &draft, QWidget *parent)
    : QWidget(parent), m_context(draft), m_stack(new QStackedWidget), m_articles(new ArticleView(m_context)),
      m_source(new SourcePane(m_context)), m_findBar(new FindBar(draft))
{
    m_stack->addWidget(m_articles);
    m_stack->addWidget(m_source);
    setFocusProxy(m_articles);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_stack, 1);
    layout->addWidget(m_findBar);

    connect(&draft, &Draft::loaded, this, [this] {
        setShowsSource(!this->draft().sections().hasArticles());
        if (showsSource())
            m_source->select({});
    });
    connect(&draft, &Draft::travelled, this, &Editor::followUndo);
    const auto track = [this](Pane *pane) {
        m_selection = pane->selection();
        m_selectionRevision = this->draft().revision();
        m_findBar->setOrigin(m_selection);
        emit caretMoved(m_selection.begin);
    };

    connect(&m_context, &PaneContext::entered, this, track);
    connect(&m_context, &PaneContext::caretMoved, this, track);
    connect(&m_context, &PaneContext::caretSent, this, [this](int offset) { select({offset, offset}); });
    connect(&m_context, &PaneContext::zoomRequested, this,
            [this](int steps) { m_context.setZoom(m_context.zoom() + 10 * steps); });
    connect(&m_context, &PaneContext::noteClicked, this, &Editor::follow);
    connect(&m_context, &PaneContext::passageClicked, this, [this](const TextMark &mark) {
        if (mark.finding != none)
            emit findingClicked(mark.finding);
        else
            emit remarkClicked(mark.remark);
    });
    connect(&m_context, &PaneContext::sentenceEntered, this, [this](Pane *, Span span) {
        m_selection = {span.begin, span.begin};
        m_selectionRevision = this->draft().revision();
        emit caretMoved(span.begin);
    });
    connect(m_findBar, &FindBar::found, this, [this](Span match) { select(match, false); });
    connect(m_findBar, &FindBar::closed, this, [this] { setFocus(); });
}

Editor::~Editor()
{
    // The panes use the context until they are gone, and as children they would outlive it.
    m_context.disconnect();
    for (QObject *field : findChildren<SentenceField *>())
        field->disconnect();
    delete m_stack;
}

Pane *Editor::currentPane() const
{
    return showsSource() ? m_source : m_articles->currentPane();
}

Span Editor::selection() const
{
    return draft().follow(m_selection, m_selectionRevision);
}

void Editor::select(Span span, bool focus)
{
    if (!isVisible())
        return;
    const bool hadKeyboard = m_stack->isAncestorOf(window()->focusWidget());
    if (showsSource())
        m_source->select(span);
    else
        m_articles->select(span);
    if (focus || hadKeyboard)
        currentPane()->setFocus();
    if (focus)
        return;
    m_selection = span;
    m_selectionRevision = draft().revision();
    emit caretMoved(span.begin);
}

void Editor::scrollTo(int offset)
{
    if (showsSource())
        m_source->scrollTo(offset);
    else
        m_articles->scrollTo(offset);
}

bool Editor::showsSource() const
{
    return m_stack->currentWidget() == m_source;
}

void Editor::setShowsSource(bool source)
{
    if (source == showsSource())
        return;
    const Span kept = selection();
    QWidget *view = source ? static_cast<QWidget *>(m_source) : m_articles;
    m_stack->setCurrentWidget(view);
    setFocusProxy(view);
    select(kept);
    emit viewChanged(source);
}

void Editor::setHidesFl(bool hides)
{
    emit draft().gathering();
    m_context.hidesFl = hides;
    m_context.showsTextAlone = false;
    emit m_context.sizesChanged();
    emit viewChanged(showsSource());
}

void Editor::setShowsTextAlone(bool alone)
{
    emit draft().gathering();
    m_context.hidesFl = m_context.hidesFl || alone;
    m_context.showsTextAlone = alone;
    emit m_context.sizesChanged();
    emit viewChanged(showsSource());
}

void Editor::editSentence(Span statement)
{
    setHidesFl(true);
    setShowsSource(false);
    const Pane *pane = m_articles->paneOf(draft().sections().indexAt(statement.begin), Side::Legal);
    static_cast<ArticleRow *>(pane->parentWidget())->focusSentence(statement);
}

void Editor::openSentenceDialog(Span span, const QString &text)
{
    auto *dialog = new SentenceDialog(draft(), span, text, this);
    connect(dialog, &SentenceDialog::written, this, [this](int end) { select({end, end}); });
    dialog->open();
}

void Editor::follow(const TextMark &note)
{
    if (note.fix)
        draft().edit(note.fix->title, {{note.fix->span, note.fix->replacement}});
    else if (note.command == Command::Edit)
        openSentenceDialog(note.span, note.note);
    else if (note.command == Command::Accept)
        draft().backlog().whenRead(this, note.span, [this](Span span) { acceptSuggestions(draft(), span); });
    else if (note.command == Command::Confirm)
        draft().backlog().whenRead(this, note.span, [this](Span span) { markAsReviewed(draft(), span); });
    else if (note.command == Command::Convert)
        draft().backlog().whenRead(this, [this] { convertToParties(draft()); });
    else
        emit findingClicked(note.finding);
}

void Editor::followUndo(int offset)
{
    Pane *pane = currentPane();
    if (showsSource() || !pane || !pane->goToLatestChange())
        select({offset, offset}, false);
}

} // namespace fl
