// Each notice is a tinted row of text and buttons, and is announced to screen readers as an alert.

#include "app/workbench/notice_bar.h"

#include "model/tr.h"
#include "views/common/colours.h"
#include "views/common/icons.h"
#include "views/common/prompt.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QProgressBar>
#include <QPushButton>
#include <QToolButton>

namespace fl {

namespace {

class Notice : public QWidget
{
public:
    explicit Notice(Tone tone) : m_tone(tone) {}

protected:
    void paintEvent(QPaintEvent *) override
    {
        QPainter painter(this);
        painter.fillRect(rect(), colours::wash(colourOf(m_tone, palette()), palette(), 0.18F));
        iconFor(m_tone).paint(&painter, 10, (height() - 20) / 2, 20, 20);
    }

private:
    Tone m_tone;
};

} // namespace

NoticeBar::NoticeBar(QWidget *parent) : QWidget(parent)
{
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(1);
}

void NoticeBar::post(Topic topic, Tone tone, const QString &text, const std::vector<Choice> &choices)
{
    withdraw(topic);
    auto *notice = new Notice(tone);
    notice->setAccessibleName(text);
    auto *row = new QHBoxLayout(notice);
    row->setContentsMargins(40, 6, 6, 6);
    row->addWidget(plainText(text), 1);
    const auto addButton = [&](QAbstractButton *button, const std::function<void()> &act) {
        row->addWidget(button);
        connect(button, &QAbstractButton::clicked, this, [this, topic, act] {
            withdraw(topic);
            if (act)
                act();
        });
    };
    for (const Choice &choice : choices)
        addButton(new QPushButton(choice.label), choice.act);
    auto *close = new QToolButton;
    close->setIcon(iconNamed("close"));
    close->setAutoRaise(true);
    close->setAccessibleName(Tr::tr("Close this message"));
    addButton(close, {});

    layout()->addWidget(notice);
    notice->show();
    m_notices[topic] = notice;
    QAccessibleEvent alert(notice, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void NoticeBar::postProgress(Topic topic, const QString &text, const std::function<void()> &stop)
{
    post(topic, Tone::Accent, text, {{Tr::tr("&Stop"), stop}});
    m_notices[topic]->findChild<QToolButton *>()->hide();
    auto *bar = new QProgressBar;
    bar->setRange(0, 0);
    bar->setAccessibleName(text);
    static_cast<QBoxLayout *>(m_notices[topic]->layout())->insertWidget(1, bar);
}

void NoticeBar::withdraw(Topic topic)
{
    if (const auto entry = m_notices.extract(topic)) {
        entry.mapped()->hide();
        entry.mapped()->deleteLater();
    }
}

QString NoticeBar::text(Topic topic) const
{
    return m_notices.contains(topic) ? m_notices.at(topic)->accessibleName() : QString();
}

} // namespace fl
