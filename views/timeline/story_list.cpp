// Headings and closing words are rows that cannot be picked, so the arrow keys go from event to event.

#include "views/timeline/story_list.h"

#include "model/tr.h"
#include "views/common/colours.h"

namespace fl {

namespace {

enum Role { EndingRole = Qt::UserRole, StepRole };

} // namespace

StoryList::StoryList(QWidget *parent) : QListWidget(parent)
{
    setObjectName("story");
    setAccessibleName(Tr::tr("Events"));
    setWordWrap(true);
    setSpacing(1);
    setTextElideMode(Qt::ElideNone);
    setResizeMode(QListView::Adjust);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    connect(this, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem *item) {
        if (item != nullptr)
            emit picked(item->data(EndingRole).toInt(), item->data(StepRole).toInt());
    });
}

void StoryList::setStory(const Charts &endings)
{
    const QSignalBlocker quiet(this);
    clear();
    const auto addLine = [this](const QString &text, bool isHeading) {
        auto *item = new QListWidgetItem(text, this);
        QFont face = font();
        face.setBold(isHeading);
        face.setItalic(!isHeading);
        item->setFont(face);
        item->setFlags(Qt::NoItemFlags);
        item->setForeground(palette().text());
        if (isHeading)
            item->setBackground(colours::wash(palette().color(QPalette::Text), palette(), 0.06F));
    };
    for (const StoryPart &part : partsOf(endings)) {
        addLine(part.heading, true);
        int step = part.firstNumber;
        for (const Event &event : part.events) {
            auto *item = new QListWidgetItem(QString("%1. %2").arg(QString::number(step), event.text), this);
            item->setData(EndingRole, event.shared ? none : part.ending);
            item->setData(StepRole, step++);
        }
        if (!part.closing.isEmpty())
            addLine(part.closing, false);
    }
}

void StoryList::setPlace(int ending, int step)
{
    const QSignalBlocker quiet(this);
    QListWidgetItem *found = nullptr;
    for (int row = 0; row < count() && step > 0; ++row) {
        const int own = item(row)->data(EndingRole).toInt();
        if (item(row)->data(StepRole).toInt() == step && (own == none || own == ending))
            found = item(row);
    }
    setCurrentItem(found);
}

} // namespace fl
