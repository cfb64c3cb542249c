// The editor's commands, for the window's menus and for its own context menu.

#pragma once

#include "views/editor/editor.h"

#include <QAction>

namespace fl {

/// An action that `owner` owns. `name` finds it among the owner's children.
QAction *makeAction(QObject *owner, const char *name, const QString &text, const char *icon,
                    const QList<QKeySequence> &keys, const std::function<void()> &act);

class EditorActions : public QObject
{
    Q_OBJECT

public:
    explicit EditorActions(Editor &editor);

    /// With no draft open there is nothing to act on.
    void setEnabled(bool enabled);

    QAction *undo, *redo, *cut, *copy, *paste, *selectAll;
    QAction *find, *replace, *findNext, *findPrevious;
    QAction *complete, *quickFix, *definition, *rename;
    QAction *insertClause, *addArticle, *addChapter, *editHeading, *moveUp, *moveDown, *deleteSection;
    QAction *split, *join, *markReviewed;
    QAction *suggestAll, *suggestArticle, *acceptArticle, *acceptAll;
    QAction *textAlone, *sentences, *sideBySide, *source, *zoomIn, *zoomOut, *zoomReset;

    /// Actions from elsewhere that join the context menu.
    QList<QAction *> guests;

    void renameAt(int offset);

signals:
    /// Why a command did nothing, or what it did.
    void message(const QString &text);
    /// Of the section at `offset`, or with `none` of the whole draft.
    void readingWanted(int offset);

private:
    void makeEditActions();
    void makeStructureActions();
    void makeViewActions();
    void makeSuggestionActions();
    void updateStates();
    void showMenu(const QPoint &position);
    QList<QAction *> fixesAtCaret(QObject *owner);
    void offerFixes();
    /// Once the text is read, with the place that the caret has now.
    void atCaret(const std::function<void(int)> &command);
    Span extentAround(int offset) const;
    /// Once the fixes that can be seen are those of the present text.
    void withFixes(const std::function<void()> &command);
    void goToDefinition(int offset);
    void askForName(int offset);
    void askForHeading(int index, std::optional<SectionKind> adding);
    void askToSplit();
    /// Asks for a number and a title, and hands a heading that can be written to `use`.
    void promptForHeading(const QString &caption, const Section &heading,
                          const std::function<QString(const Section &)> &use);
    void move(int direction);
    bool takePaste(const QString &text);

    Editor &m_editor;
    Draft &m_draft;
    bool m_enabled = true;
};

} // namespace fl
