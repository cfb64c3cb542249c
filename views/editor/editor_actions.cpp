// Commands act at the caret. After a command has shown a dialog it finds its target again, since the draft
// may have changed meanwhile.

#include "views/editor/editor_actions.h"

#include "model/import/importer.h"
#include "model/tr.h"
#include "views/builder/sentence_field.h"
#include "views/common/icons.h"
#include "views/common/prompt.h"
#include "views/draft/article_edits.h"
#include "views/draft/names.h"
#include "views/draft/sentence_edits.h"
#include "views/draft/text_links.h"
#include "views/editor/find_bar.h"
#include "views/editor/pane.h"

#include <QActionGroup>
#include <QApplication>
#include <QLineEdit>
#include <QMenu>

namespace fl {

namespace {

QList<QKeySequence> standard(QKeySequence::StandardKey key, const char *also = nullptr)
{
    QList<QKeySequence> keys = QKeySequence::keyBindings(key);
    if (also) {
        keys.removeAll(QKeySequence(QLatin1String(also)));
        keys.prepend(QKeySequence(QLatin1String(also)));
    }
    return keys;
}

/// Cut, Copy and the like go to whichever text field has the keyboard.
std::function<void()> forward(const char *slot)
{
    return [slot] {
        QWidget *widget = QApplication::focusWidget();
        if (widget && widget->metaObject()->indexOfSlot(QByteArray(slot).append("()")) >= 0)
            QMetaObject::invokeMethod(widget, slot);
    };
}

} // namespace

QAction *makeAction(QObject *owner, const char *name, const QString &text, const char *icon,
                    const QList<QKeySequence> &keys, const std::function<void()> &act)
{
    auto *action = new QAction(text, owner);
    action->setObjectName(QLatin1String(name));
    if (icon)
        action->setIcon(iconNamed(icon));
    action->setShortcuts(keys);
    if (!keys.isEmpty())
        action->setToolTip(
            QStringLiteral("%1 (%2)").arg(action->toolTip(), keys[0].toString(QKeySequence::NativeText)));
    QObject::connect(action, &QAction::triggered, owner, act);
    return action;
}

EditorActions::EditorActions(Editor &editor) : QObject(&editor), m_editor(editor), m_draft(editor.draft())
{
    makeEditActions();
    makeStructureActions();
    makeSuggestionActions();
    makeViewActions();
    PaneContext &context = editor.context();
    context.takePaste = [this](const QString &text) { return takePaste(text); };
    connect(&context, &PaneContext::menuRequested, this,
            [this](Pane *, const QPoint &at) { withFixes([this, at] { showMenu(at); }); });
    connect(&context, &PaneContext::definitionRequested, definition, &QAction::trigger);
    connect(&context, &PaneContext::headingActivated, this, [this](int index) { askForHeading(index, {}); });
    connect(&editor, &Editor::caretMoved, this, &EditorActions::updateStates);
    connect(&m_draft, &Draft::loaded, this, &EditorActions::updateStates);
    connect(&m_draft.undoStack(), &QUndoStack::indexChanged, this, &EditorActions::updateStates);
    updateStates();
}

void EditorActions::makeEditActions()
{
    using Key = QKeySequence;
    undo = makeAction(this, "undo", Tr::tr("&Undo"), "undo", standard(Key::Undo, "Ctrl+Z"),
                      [this] { m_draft.undoStack().undo(); });
    redo = makeAction(this, "redo", Tr::tr("&Redo"), "redo", standard(Key::Redo, "Ctrl+Y"),
                      [this] { m_draft.undoStack().redo(); });
    cut = makeAction(this, "cut", Tr::tr("Cu&t"), "cut", {Key::Cut}, forward("cut"));
    copy = makeAction(this, "copy", Tr::tr("&Copy"), "copy", {Key::Copy}, forward("copy"));
    paste = makeAction(this, "paste", Tr::tr("&Paste"), "paste", {Key::Paste}, forward("paste"));
    selectAll =
        makeAction(this, "selectAll", Tr::tr("Select &All"), nullptr, {Key::SelectAll}, forward("selectAll"));
    find = makeAction(this, "find", Tr::tr("&Find…"), "find", {Key::Find},
                      [this] { m_editor.findBar().open(m_editor.selection(), false); });
    replace = makeAction(this, "replace", Tr::tr("R&eplace…"), nullptr, {Key("Ctrl+H")},
                         [this] { m_editor.findBar().open(m_editor.selection(), true); });
    findNext = makeAction(this, "findNext", Tr::tr("Find &Next"), nullptr, {Key("F3")},
                          [this] { m_editor.findBar().step(1); });
    findPrevious = makeAction(this, "findPrevious", Tr::tr("Find Pre&vious"), nullptr, {Key("Shift+F3")},
                              [this] { m_editor.findBar().step(-1); });
    complete = makeAction(this, "complete", Tr::tr("C&omplete"), nullptr, {Key("Ctrl+Space")}, [this] {
        if (auto *field = qobject_cast<SentenceField *>(QApplication::focusWidget()))
            field->complete(true);
        else if (Pane *pane = m_editor.currentPane())
            pane->complete();
    });
    quickFix = makeAction(this, "quickFix", Tr::tr("Fi&x the Error…"), "fix", {Key("Alt+Return")},
                          [this] { withFixes([this] { offerFixes(); }); });
    const auto toDefinition = [this] { atCaret([this](int offset) { goToDefinition(offset); }); };
    definition =
        makeAction(this, "definition", Tr::tr("Go to &Definition"), nullptr, {Key("F12")}, toDefinition);
    rename = makeAction(this, "rename", Tr::tr("Rena&me Everywhere…"), nullptr, {Key("F2")},
                        [this] { renameAt(m_editor.selection().begin); });
}

void EditorActions::makeStructureActions()
{
    using Key = QKeySequence;
    insertClause =
        makeAction(this, "insertClause", Tr::tr("Insert &Clause…"), "clause", {Key("Ctrl+I")}, [this] {
            emit m_draft.gathering();
            m_editor.openSentenceDialog({m_editor.selection().begin, m_editor.selection().begin});
        });
    addArticle = makeAction(this, "addArticle", Tr::tr("Add &Article…"), "add", {Key("Ctrl+Shift+A")},
                            [this] { askForHeading(m_editor.currentSection(), SectionKind::Article); });
    addChapter = makeAction(this, "addChapter", Tr::tr("Add C&hapter…"), nullptr, {},
                            [this] { askForHeading(m_editor.currentSection(), SectionKind::Chapter); });
    editHeading = makeAction(this, "editHeading", Tr::tr("&Edit Heading…"), "edit", {Key("Ctrl+Shift+H")},
                             [this] { askForHeading(m_editor.currentSection(), {}); });
    moveUp =
        makeAction(this, "moveUp", Tr::tr("Move &Up"), "up", {Key("Alt+Shift+Up")}, [this] { move(-1); });
    moveDown = makeAction(this, "moveDown", Tr::tr("Move &Down"), "down", {Key("Alt+Shift+Down")},
                          [this] { move(1); });
    split = makeAction(this, "split", Tr::tr("S&plit Here…"), nullptr, {}, [this] { askToSplit(); });
    join = makeAction(this, "join", Tr::tr("&Join to the One Above"), nullptr, {}, [this] {
        emit m_draft.gathering();
        const int index = m_editor.currentSection();
        joinToSectionAbove(m_draft, index);
        const int offset = m_draft.sections()[index - 1].extent.begin;
        m_editor.select({offset, offset}, false);
    });
    markReviewed =
        makeAction(this, "markReviewed", Tr::tr("Mark New Wording as &Reviewed"), nullptr, {}, [this] {
            emit m_draft.gathering();
            atCaret([this](int offset) {
                if (markAsReviewed(m_draft, extentAround(offset)) == 0)
                    emit message(Tr::tr("This article has no new wording to review."));
            });
        });
    deleteSection = makeAction(this, "deleteSection", Tr::tr("De&lete"), "delete", {}, [this] {
        const int index = m_editor.currentSection();
        const Section gone = m_draft.sections()[index];
        removeSection(m_draft, index);
        m_editor.select({gone.extent.begin, gone.extent.begin}, false);
        emit message(Tr::tr("“%1” was deleted, with its FL. Undo brings it back.").arg(gone.caption()));
    });
}

void EditorActions::makeSuggestionActions()
{
    using Key = QKeySequence;
    suggestAll = makeAction(this, "suggestAll", Tr::tr("&Suggest Encoding"), "fix", {Key("Ctrl+G")},
                            [this] { emit readingWanted(none); });
    suggestArticle =
        makeAction(this, "suggestArticle", Tr::tr("Suggest for &This Article"), nullptr,
                   {Key("Ctrl+Shift+G")}, [this] { emit readingWanted(m_editor.selection().begin); });
    const auto accept = [this](Span extent) {
        emit message(Tr::tr("Suggestions accepted: %1.").arg(acceptSuggestions(m_draft, extent)));
    };
    acceptArticle = makeAction(this, "acceptArticle", Tr::tr("A&ccept This Article’s Suggestions"), nullptr,
                               {Key("Ctrl+Return")}, [this, accept] {
                                   emit m_draft.gathering();
                                   atCaret([this, accept](int offset) { accept(extentAround(offset)); });
                               });
    acceptAll = makeAction(this, "acceptAll", Tr::tr("Accept All Su&ggestions"), nullptr, {}, [this, accept] {
        emit m_draft.gathering();
        m_draft.backlog().whenRead(this, [this, accept] { accept({0, count(m_draft.text())}); });
    });
}

void EditorActions::makeViewActions()
{
    using Key = QKeySequence;
    const auto showSides = [this](bool hidesFl) {
        m_editor.setHidesFl(hidesFl);
        m_editor.setShowsSource(false);
    };
    textAlone = makeAction(this, "textAlone", Tr::tr("Te&xt"), "article", {Key("Ctrl+4")}, [this] {
        m_editor.setShowsTextAlone(true);
        m_editor.setShowsSource(false);
    });
    sentences = makeAction(this, "sentences", Tr::tr("&Sentences"), "edit", {Key("Ctrl+1")},
                           [showSides] { showSides(true); });
    sideBySide = makeAction(this, "sideBySide", Tr::tr("With F&L"), "columns", {Key("Ctrl+2")},
                            [showSides] { showSides(false); });
    source = makeAction(this, "source", Tr::tr("S&ource"), "source", {Key("Ctrl+3")}, [this] {
        emit m_draft.gathering();
        m_editor.setShowsSource(true);
    });
    auto *views = new QActionGroup(this);
    for (QAction *view : {textAlone, sentences, sideBySide, source})
        views->addAction(view)->setCheckable(true);
    sideBySide->setChecked(true);
    connect(&m_editor, &Editor::viewChanged, this, [this](bool on) {
        const PaneContext &shown = m_editor.context();
        (on                     ? source
         : shown.showsTextAlone ? textAlone
         : shown.hidesFl        ? sentences
                                : sideBySide)
            ->setChecked(true);
    });

    PaneContext *context = &m_editor.context();
    zoomIn = makeAction(this, "zoomIn", Tr::tr("Zoom &In"), "zoom-in", {Key::ZoomIn, Key("Ctrl+=")},
                        [context] { emit context->zoomRequested(1); });
    zoomOut = makeAction(this, "zoomOut", Tr::tr("Zoom O&ut"), "zoom-out", {Key::ZoomOut},
                         [context] { emit context->zoomRequested(-1); });
    zoomReset = makeAction(this, "zoomReset", Tr::tr("&Normal Size"), nullptr, {Key("Ctrl+0")},
                           [context] { context->setZoom(100); });
}

void EditorActions::setEnabled(bool enabled)
{
    m_enabled = enabled;
    for (QAction *action : findChildren<QAction *>())
        action->setEnabled(enabled);
    updateStates();
}

void EditorActions::updateStates()
{
    if (!m_enabled)
        return;
    const QUndoStack &stack = m_draft.undoStack();
    undo->setEnabled(stack.canUndo());
    redo->setEnabled(stack.canRedo());
    undo->setText(stack.canUndo() ? Tr::tr("&Undo: %1").arg(plainLabel(stack.undoText())) : Tr::tr("&Undo"));
    redo->setText(stack.canRedo() ? Tr::tr("&Redo: %1").arg(plainLabel(stack.redoText())) : Tr::tr("&Redo"));
    const int index = m_editor.currentSection();
    const SectionKind kind = m_draft.sections()[index].kind;
    editHeading->setEnabled(kind != SectionKind::Preamble);
    moveUp->setEnabled(neighbourPlace(m_draft.sections(), index, -1) != none);
    moveDown->setEnabled(neighbourPlace(m_draft.sections(), index, 1) != none);
    join->setEnabled(kind >= SectionKind::Chapter && index > 0);
    deleteSection->setEnabled(kind >= SectionKind::Chapter);
    deleteSection->setText(kind == SectionKind::Chapter ? Tr::tr("De&lete Chapter and Its Articles")
                                                        : Tr::tr("De&lete Article"));
}

void EditorActions::atCaret(const std::function<void(int)> &command)
{
    const int offset = m_editor.selection().begin;
    m_draft.backlog().whenRead(this, {offset, offset}, [command](Span place) { command(place.begin); });
}

Span EditorActions::extentAround(int offset) const
{
    return m_draft.sections()[m_draft.sections().indexAt(offset)].extent;
}

void EditorActions::withFixes(const std::function<void()> &command)
{
    if (m_editor.context().showsTextAlone && !m_editor.showsSource())
        command();
    else
        m_draft.backlog().whenRead(this, command);
}

QList<QAction *> EditorActions::fixesAtCaret(QObject *owner)
{
    QList<QAction *> actions;
    const Span line = lineAround(m_draft.text(), m_editor.selection().begin);
    for (const TextMark *mark : m_draft.annotations().notesUnder(line)) {
        if (mark->fix || mark->command == Command::Convert)
            actions += makeAction(owner, "fix", plainLabel(mark->note), "fix", {},
                                  [this, fix = *mark] { emit m_editor.context().noteClicked(fix); });
    }
    return actions;
}

void EditorActions::showMenu(const QPoint &position)
{
    auto *menu = new QMenu(&m_editor);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const QList<QAction *> &group :
         {fixesAtCaret(menu),
          {cut, copy, paste},
          {definition, rename},
          QList<QAction *>{insertClause, suggestArticle, acceptArticle} + guests,
          {editHeading, addArticle, split, join}}) {
        menu->addActions(group);
        menu->addSeparator();
    }
    menu->popup(position);
}

void EditorActions::offerFixes()
{
    auto *menu = new QMenu(&m_editor);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addActions(fixesAtCaret(menu));
    const Pane *pane = m_editor.currentPane();
    if (menu->isEmpty() || !pane) {
        delete menu;
        emit message(Tr::tr("There is no ready fix for this line."));
        return;
    }
    menu->popup(pane->viewport()->mapToGlobal(pane->cursorRect().bottomLeft()));
    menu->setActiveAction(menu->actions().constFirst());
}

void EditorActions::goToDefinition(int offset)
{
    const auto regulation = m_draft.regulation();
    if (const Mention *mention = mentionAt(*regulation, offset))
        m_editor.select(definitionOf(*regulation, *mention));
    else if (const std::optional<Span> target = targetOfLink(legalTextOf(*regulation), offset))
        m_editor.select(*target);
    else
        emit message(Tr::tr("Put the cursor on a citation, a defined term or a name in the FL first."));
}

void EditorActions::renameAt(int offset)
{
    m_draft.backlog().whenRead(this, {offset, offset}, [this](Span place) { askForName(place.begin); });
}

void EditorActions::askForName(int offset)
{
    const auto regulation = m_draft.regulation();
    const Mention *mention = mentionAt(*regulation, offset);
    if (!mention) {
        emit message(Tr::tr("Put the cursor on a name in the FL first."));
        return;
    }
    const QString old = regulation->source(mention->span);
    auto *prompt =
        new Prompt(Tr::tr("Rename Everywhere"),
                   Tr::tr("“%1” is renamed wherever the FL uses it. The legal text stays as it is.").arg(old),
                   &m_editor);
    const QLineEdit *name = prompt->addField(Tr::tr("New &name:"), old);
    prompt->ask([this, regulation, mention, name] {
        if (regulation->text != m_draft.text())
            return Tr::tr("The draft has changed meanwhile. Cancel, and try again.");
        const Renaming renaming = renameEverywhere(*regulation, *mention, name->text().trimmed());
        m_draft.edit(Tr::tr("Rename"), renaming.splices);
        return renaming.refusal;
    });
}

void EditorActions::askForHeading(int index, std::optional<SectionKind> adding)
{
    const Sections &sections = m_draft.sections();
    Section heading = adding ? Section{*adding, nextNumber(sections, index, *adding)} : sections[index];
    if (heading.kind == SectionKind::Preamble)
        return;
    while (adding == SectionKind::Chapter && index + 1 < sections.size() &&
           sections[index + 1].kind == SectionKind::Article)
        ++index;
    const QString caption = !adding                           ? Tr::tr("Edit Heading")
                            : *adding == SectionKind::Chapter ? Tr::tr("Add Chapter")
                                                              : Tr::tr("Add Article");
    promptForHeading(caption, heading, [this, adding, id = sections[index].id](const Section &given) {
        const int place = m_draft.sections().indexOf(id);
        if (place == none)
            return Tr::tr("The draft has changed meanwhile. Cancel, and try again.");
        if (adding) {
            const int offset = addSection(m_draft, place, given);
            m_editor.select({offset, offset}, *adding == SectionKind::Article);
        } else {
            setHeading(m_draft, place, given);
        }
        return QString();
    });
}

void EditorActions::askToSplit()
{
    emit m_draft.gathering();
    const int offset = m_editor.selection().begin;
    if (!canSplitAt(m_draft, offset)) {
        emit message(Tr::tr("Put the cursor in the legal text, where the new article is to start."));
        return;
    }
    promptForHeading(Tr::tr("Split Article"), headingForSplit(m_draft, offset),
                     [this, offset, revision = m_draft.revision()](const Section &given) {
                         if (revision != m_draft.revision())
                             return Tr::tr("The draft has changed meanwhile. Cancel, and try again.");
                         const int start = splitSection(m_draft, offset, given);
                         m_editor.select({start, start}, false);
                         return QString();
                     });
}

void EditorActions::promptForHeading(const QString &caption, const Section &heading,
                                     const std::function<QString(const Section &)> &use)
{
    auto *prompt = new Prompt(caption, {}, &m_editor);
    const QLineEdit *number = heading.kind == SectionKind::Regulation
                                  ? nullptr
                                  : prompt->addField(Tr::tr("&Number:"), heading.number);
    QLineEdit *title = prompt->addField(Tr::tr("&Title:"), heading.title);
    title->setFocus();
    prompt->ask([given = heading, number, title, use]() mutable {
        given.number = number ? number->text().simplified() : given.number;
        given.title = title->text().trimmed();
        return isWritable(given) ? use(given)
                                 : Tr::tr("That cannot be a number. Write one such as 5, 5.a or 5 bis.");
    });
}

void EditorActions::move(int direction)
{
    const int index = m_editor.currentSection();
    const int before = neighbourPlace(m_draft.sections(), index, direction);
    if (before == none)
        return;
    const int within = m_editor.selection().begin - m_draft.sections()[index].extent.begin;

    const int offset = moveSection(m_draft, index, before) + within;
    m_editor.select({offset, offset}, false);
}

bool EditorActions::takePaste(const QString &text)
{
    const int index = m_editor.currentSection();
    const Section &section = m_draft.sections()[index];
    const bool empty = m_draft.text().isEmpty();
    Sections pasted;
    pasted.reset(text);
    const bool isSource = std::any_of(pasted.begin(), pasted.end(), [&text](const Section &s) {
        return s.kind == SectionKind::Article && !Projection(text, s, Side::Legal).text().isEmpty();
    });
    if (isSource)
        return false;
    const Import import = importText(text, empty ? ImportAs::Draft : ImportAs::Part);
    if (import.articles < 2)
        return false;

    const Span body{lineAround(m_draft.text(), section.extent.begin).end, section.extent.end};
    int offset = section.extent.begin;
    if (section.kind == SectionKind::Article && section.title.isEmpty() &&
        slice(m_draft.text(), body).trimmed().isEmpty()) {
        const bool last = section.extent.end == count(m_draft.text());
        m_draft.edit(Tr::tr("Paste Articles"),
                     {{section.extent, last ? import.source : import.source + u'\n'}});
    } else {
        offset = insertSections(m_draft, index, import.source, Tr::tr("Paste Articles"));
    }
    m_editor.setShowsSource(false);
    m_editor.select({offset, offset});
    emit message((QStringList(Tr::tr("The pasted text was split into %1 articles.").arg(import.articles)) +
                  import.notices)
                     .join(u' '));
    return true;
}

} // namespace fl
