// The buttons never take the keyboard, so their keys work from the list and from the text, and leave it
// there.

#include "views/findings/question_bar.h"

#include "model/tr.h"
#include "views/common/colours.h"
#include "views/common/prompt.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace fl {

QuestionBar::QuestionBar(QWidget *parent) : QFrame(parent), m_question(plainText()), m_more(plainText())
{
    m_question->setObjectName(QStringLiteral("question"));
    QFont bold = font();
    bold.setBold(true);
    m_question->setFont(bold);
    auto *row = new QHBoxLayout;
    row->addWidget(m_more, 1);
    for (const bool isYes : {true, false}) {
        auto *button = new QPushButton(isYes ? Tr::tr("&Yes") : Tr::tr("&No"));
        button->setObjectName(isYes ? "yes" : "no");
        button->setFocusPolicy(Qt::NoFocus);
        button->setToolTip(button->shortcut().toString(QKeySequence::NativeText));
        connect(button, &QPushButton::clicked, this, [this, isYes] { emit answered(isYes); });
        row->addWidget(button);
    }
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 6, 10, 6);
    layout->setSpacing(2);
    layout->addWidget(m_question);
    layout->addLayout(row);
    hide();
}

void QuestionBar::ask(const QString &question, int more)
{
    m_question->setText(question);
    m_more->setText(more == 0 ? Tr::tr("Is that so?") : Tr::tr("Is that so? (1 of %1)").arg(more + 1));
    setAccessibleName(question);
    setVisible(!question.isEmpty());
}

void QuestionBar::paintEvent(QPaintEvent *)
{
    QPainter(this).fillRect(rect(), colours::wash(colours::accent(palette()), palette()));
}

} // namespace fl
