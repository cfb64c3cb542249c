// The keyboard stays in the filter, so Up, Down and Enter are passed on to the list.

#include "views/timeline/choice_picker.h"

#include "model/tr.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QScreen>

namespace fl {

ChoicePicker::ChoicePicker(QWidget *parent)
    : QFrame(parent, Qt::Popup), m_heading(new QLabel), m_filter(new QLineEdit), m_list(new QListWidget),
      m_alongside(new QCheckBox(Tr::tr("At the same moment as this event")))
{
    setFrameShape(QFrame::StyledPanel);
    m_filter->setPlaceholderText(Tr::tr("Type to filter"));
    m_filter->setAccessibleName(Tr::tr("Filter the events"));
    m_list->setObjectName("choices");
    m_list->setAccessibleName(Tr::tr("Events that could come next"));
    m_list->setUniformItemSizes(true);
    m_alongside->setToolTip(Tr::tr("A reparation often has to go with the breach that it repairs."));

    auto *layout = new QVBoxLayout(this);
    for (QWidget *widget : std::initializer_list<QWidget *>{m_heading, m_filter, m_list, m_alongside})
        layout->addWidget(widget);

    connect(m_filter, &QLineEdit::textChanged, this, &ChoicePicker::refill);
    connect(m_alongside, &QCheckBox::toggled, this, &ChoicePicker::refill);
    connect(m_list, &QListWidget::clicked, this, [this](const QModelIndex &index) { choose(index.row()); });
}

void ChoicePicker::openAt(const QWidget &button)
{
    m_filter->clear();
    m_alongside->setChecked(false);
    setChoices({});
    m_heading->setText(Tr::tr("Finding what can happen next…"));

    const int line = fontMetrics().height();
    const QRect screen = button.screen()->availableGeometry();
    QRect place(button.mapToGlobal(QPoint(0, button.height())), QSize(28 * line, 22 * line));
    if (place.bottom() > screen.bottom())
        place.moveBottom(place.top() - button.height());
    place.moveRight(std::min(place.right(), screen.right()));
    place.moveTop(std::max(place.top(), screen.top()));
    setGeometry(place);
    show();
    m_filter->setFocus();
}

void ChoicePicker::setChoices(std::vector<Choice> choices)
{
    m_choices = std::move(choices);
    m_heading->setText(m_choices.empty() ? Tr::tr("Nothing can happen next.") : Tr::tr("What happens next?"));
    m_alongside->setEnabled(std::any_of(m_choices.begin(), m_choices.end(),
                                        [](const Choice &choice) { return choice.alongside; }));
    refill();
}

void ChoicePicker::refill()
{
    m_listed.clear();
    QStringList texts;
    for (int i = 0; i < count(m_choices); ++i) {
        const Choice &choice = m_choices[i];
        if (choice.alongside == m_alongside->isChecked() &&
            choice.text.contains(m_filter->text(), Qt::CaseInsensitive)) {
            m_listed.push_back(i);
            texts << choice.text;
        }
    }
    m_list->clear();
    m_list->addItems(texts);
    m_list->setCurrentRow(0);
}

void ChoicePicker::choose(int row)
{
    if (row < 0)
        return;
    hide();
    emit chosen(m_choices[m_listed[row]]);
}

void ChoicePicker::keyPressEvent(QKeyEvent *event)
{
    const int row = m_list->currentRow();
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        choose(row);
    else if (event->key() == Qt::Key_Down)
        m_list->setCurrentRow(std::min(row + 1, m_list->count() - 1));
    else if (event->key() == Qt::Key_Up)
        m_list->setCurrentRow(std::max(row - 1, 0));
    else
        QFrame::keyPressEvent(event);
}

} // namespace fl
