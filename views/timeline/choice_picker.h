// The pop-up list of the events that could come next.

#pragma once

#include "views/timeline/what_if.h"

#include <QFrame>

class QCheckBox;
class QLabel;
class QLineEdit;
class QListWidget;

namespace fl {

class ChoicePicker : public QFrame
{
    Q_OBJECT

public:
    explicit ChoicePicker(QWidget *parent);

    /// Opens empty, beside a button, and says that the choices are on their way.
    void openAt(const QWidget &button);
    void setChoices(std::vector<Choice> choices);

signals:
    void chosen(const fl::Choice &choice);

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    void refill();
    void choose(int row);

    std::vector<Choice> m_choices;
    std::vector<int> m_listed;
    QLabel *m_heading;
    QLineEdit *m_filter;
    QListWidget *m_list;
    QCheckBox *m_alongside;
};

} // namespace fl
