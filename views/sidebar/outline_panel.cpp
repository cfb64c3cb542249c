// The tree and the caret follow each other, and each moves only if it is not there already, so
// they cannot loop.

#include "views/sidebar/outline_panel.h"

#include "model/tr.h"
#include "views/editor/editor_actions.h"
#include "views/sidebar/outline_model.h"

#include <QBoxLayout>
#include <QShortcut>
#include <QToolBar>
#include <QTreeView>

namespace fl {

OutlinePanel::OutlinePanel(Editor &editor, const EditorActions &actions, QWidget *parent) : QWidget(parent)
{
    auto *model = new OutlineModel(editor.draft(), this);
    auto *tree = new QTreeView;
    tree->setObjectName(QStringLiteral("outline"));
    tree->setAccessibleName(Tr::tr("Chapters and articles"));
    tree->setModel(model);
    tree->setHeaderHidden(true);
    tree->setUniformRowHeights(true);
    tree->setIndentation(12);
    tree->setFrameShape(QFrame::NoFrame);
    tree->setDragDropMode(QAbstractItemView::InternalMove);
    tree->setContextMenuPolicy(Qt::ActionsContextMenu);
    tree->addActions({actions.addArticle, actions.addChapter, actions.editHeading, actions.moveUp,
                      actions.moveDown, actions.deleteSection});
    connect(new QShortcut(QKeySequence::Delete, tree, nullptr, nullptr, Qt::WidgetShortcut),
            &QShortcut::activated, actions.deleteSection, &QAction::trigger);
    setFocusProxy(tree);

    auto *tools = new QToolBar;
    tools->setIconSize({16, 16});
    tools->addActions(
        {actions.addArticle, actions.editHeading, actions.moveUp, actions.moveDown, actions.deleteSection});
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(tools);
    layout->addWidget(tree);

    const auto goTo = [&editor](const QModelIndex &index, bool focus) {
        const int offset = editor.draft().sections()[OutlineModel::sectionOf(index)].extent.begin;
        editor.select({offset, offset}, focus);
    };
    const auto followCaret = [&editor, model, tree] {
        const QModelIndex index = model->indexOf(editor.currentSection());
        if (index != tree->currentIndex())
            tree->setCurrentIndex(index);
    };
    connect(&editor, &Editor::caretMoved, this, followCaret);
    connect(model, &QAbstractItemModel::modelReset, this, [tree, followCaret] {
        tree->expandAll();
        followCaret();
    });
    connect(model, &OutlineModel::moved, this, [&editor](int offset) {
        editor.select({offset, offset}, false);
    });
    connect(tree->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [&editor, goTo](const QModelIndex &index) {
                if (index.isValid() && OutlineModel::sectionOf(index) != editor.currentSection())
                    goTo(index, false);
            });
    connect(tree, &QTreeView::clicked, this, [goTo](const QModelIndex &index) { goTo(index, false); });
    connect(tree, &QTreeView::activated, this, [goTo](const QModelIndex &index) { goTo(index, true); });
}

} // namespace fl
