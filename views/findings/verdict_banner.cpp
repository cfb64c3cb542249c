// Only shows what `verdictOn` decides, on a ground and beside an icon of its tone.

#include "views/findings/verdict_banner.h"

#include "model/tr.h"
#include "views/common/colours.h"
#include "views/common/icons.h"
#include "views/common/prompt.h"
#include "views/findings/checking.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QProgressBar>

namespace fl {

VerdictBanner::VerdictBanner(const Checking &checking, QWidget *parent)
    : QWidget(parent), m_checking(checking), m_headline(plainText()), m_detail(plainText()),
      m_progress(new QProgressBar)
{
    setAccessibleName(Tr::tr("Verdict"));
    QFont large = font();
    large.setBold(true);
    large.setPointSizeF(large.pointSizeF() * 1.1);
    m_headline->setFont(large);
    m_progress->setAccessibleName(Tr::tr("Progress of the check"));
    m_progress->setTextVisible(false);
    m_progress->setFixedHeight(6);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(42, 8, 8, 8);
    layout->setSpacing(2);
    layout->addWidget(m_headline);
    layout->addWidget(m_detail);
    layout->addWidget(m_progress);
    // Room for the usual states, so that the list does not hop each time that a check starts.
    setMinimumHeight(3 * fontMetrics().height() + 21);
    connect(&checking, &Checking::stateChanged, this, &VerdictBanner::refresh);
    refresh();
}

void VerdictBanner::refresh()
{
    m_verdict = verdictOn(standingOf(m_checking));
    const bool running = m_checking.isRunning() && m_verdict.detail.isEmpty();
    m_headline->setText(m_verdict.headline);
    m_detail->setText(running ? m_checking.progress().stage : m_verdict.detail);
    m_detail->setVisible(!m_detail->text().isEmpty());
    m_progress->setValue(m_checking.progress().percent);
    m_progress->setVisible(running);
    setAccessibleDescription(m_verdict.headline + u' ' + m_verdict.detail);
    update();
}

void VerdictBanner::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.fillRect(rect(), colours::wash(colourOf(m_verdict.tone, palette()), palette()));
    iconFor(m_verdict.tone).paint(&painter, 10, (height() - 24) / 2, 24, 24);
}

} // namespace fl
