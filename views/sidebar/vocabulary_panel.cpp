// Picking a row shows its place in the editor, and activating it takes the keyboard there too.

#include "views/sidebar/vocabulary_panel.h"

#include "model/tr.h"
#include "views/editor/editor_actions.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QTreeView>

namespace fl {

VocabularyPanel::VocabularyPanel(Editor &editor, EditorActions &actions, QWidget *parent)
    : QWidget(parent), m_editor(editor), m_tree(new QTreeView)
{
    m_filter.setSourceModel(&m_model);
    m_filter.setFilterRole(VocabularyModel::nameRole);
    m_filter.setFilterCaseSensitivity(Qt::CaseInsensitive);
    m_filter.setRecursiveFilteringEnabled(true);

    auto *filter = new QLineEdit;
    filter->setPlaceholderText(Tr::tr("Filter names"));
    filter->setAccessibleName(filter->placeholderText());
    filter->setClearButtonEnabled(true);
    m_tree->setObjectName(QStringLiteral("vocabulary"));
    m_tree->setAccessibleName(Tr::tr("Names and their uses"));
    m_tree->setModel(&m_filter);
    m_tree->setHeaderHidden(true);
    m_tree->setUniformRowHeights(true);
    m_tree->setIndentation(12);
    m_tree->setFrameShape(QFrame::NoFrame);
    m_tree->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_tree->addAction(makeAction(this, "renameListed", actions.rename->text(), nullptr, {}, [this, &actions] {
        if (const std::optional<Span> place = currentPlace())
            actions.renameAt(place->begin);
    }));
    setFocusProxy(m_tree);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 2, 0, 0);
    layout->setSpacing(2);
    layout->addWidget(filter);
    layout->addWidget(m_tree);

    connect(filter, &QLineEdit::textChanged, this, [this](const QString &text) {
        m_filter.setFilterFixedString(text);
        m_tree->expandToDepth(0);
    });
    const auto goTo = [this](bool focus) {
        if (const std::optional<Span> place = currentPlace())
            m_editor.select(*place, focus);
    };
    connect(m_tree->selectionModel(), &QItemSelectionModel::currentChanged, this, [this, goTo] {
        if (m_tree->hasFocus())
            goTo(false);
    });
    connect(m_tree, &QTreeView::clicked, this, [goTo] { goTo(false); });
    connect(m_tree, &QTreeView::activated, this, [goTo] { goTo(true); });
    connect(&editor.draft(), &Draft::loaded, this, &VocabularyPanel::refresh);
    connect(&editor.draft(), &Draft::read, this, &VocabularyPanel::refresh);
}

void VocabularyPanel::setWanted(bool wanted)
{
    m_wanted = wanted;
    refresh();
}

void VocabularyPanel::refresh()
{
    if (m_wanted && m_model.show(m_editor.draft()))
        m_tree->expandToDepth(0);
}

std::optional<Span> VocabularyPanel::currentPlace() const
{
    return m_model.placeOf(m_filter.mapToSource(m_tree->currentIndex()), m_editor.draft());
}

} // namespace fl
