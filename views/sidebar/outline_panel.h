// The outline, which follows the caret and moves it, with the commands that restructure the draft.

#pragma once

#include <QWidget>

namespace fl {

class Editor;
class EditorActions;

class OutlinePanel : public QWidget
{
    Q_OBJECT

public:
    OutlinePanel(Editor &editor, const EditorActions &actions, QWidget *parent = nullptr);
};

} // namespace fl
