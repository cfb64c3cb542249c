// Lists the actions, intervals, counters and roles, and goes to where each is used.

#pragma once

#include "views/sidebar/vocabulary_model.h"

#include <QSortFilterProxyModel>
#include <QWidget>

class QTreeView;

namespace fl {

class Editor;
class EditorActions;

class VocabularyPanel : public QWidget
{
    Q_OBJECT

public:
    VocabularyPanel(Editor &editor, EditorActions &actions, QWidget *parent = nullptr);

    /// The list is kept up to date only while it is wanted: a large one takes a while to build.
    void setWanted(bool wanted);

private:
    void refresh();
    std::optional<Span> currentPlace() const;

    Editor &m_editor;
    VocabularyModel m_model;
    QSortFilterProxyModel m_filter;
    QTreeView *m_tree;
    bool m_wanted = true;
};

} // namespace fl
