// The question that the picked finding rests on, with its Yes and its No.

#pragma once

#include <QFrame>

class QLabel;

namespace fl {

class QuestionBar : public QFrame
{
    Q_OBJECT

public:
    explicit QuestionBar(QWidget *parent = nullptr);

    /// With no question it hides. `more` is how many follow it.
    void ask(const QString &question, int more);

signals:
    void answered(bool isYes);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QLabel *m_question;
    QLabel *m_more;
};

} // namespace fl
