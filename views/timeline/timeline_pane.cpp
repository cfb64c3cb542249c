// A click on the chart picks the nearest event. The words are also the chart's description for
// screen readers.

#include "views/timeline/timeline_pane.h"

#include "model/tr.h"
#include "views/common/colours.h"
#include "views/timeline/chart_view.h"
#include "views/timeline/chart_words.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QPlainTextEdit>
#include <QtMath>

namespace fl {

TimelinePane::TimelinePane(QWidget *parent)
    : QFrame(parent), m_caption(new QLabel), m_view(new ChartView), m_words(new QPlainTextEdit)
{
    setFrameShape(QFrame::StyledPanel);
    m_caption->setObjectName("caption");
    m_caption->setTextFormat(Qt::PlainText);
    m_caption->setWordWrap(true);
    m_caption->setContentsMargins(4, 2, 4, 2);
    m_caption->setAutoFillBackground(true);
    m_words->setObjectName("words");
    m_words->setAccessibleName(Tr::tr("What happens at this step"));
    m_words->setReadOnly(true);
    m_words->setUndoRedoEnabled(false);
    m_words->setFrameShape(QFrame::NoFrame);
    m_words->document()->setDocumentMargin(3);

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    layout->addWidget(m_caption);
    layout->addWidget(m_view, 1);
    layout->addWidget(m_words);

    connect(m_view, &ChartView::momentPicked, this, [this](int moment) {
        // The bar of an action lies before the event that it leads to.
        const int before = m_chart->stepAt(moment);
        const int after = std::min(before + 1, m_chart->lastStep());
        emit stepPicked(m_chart->momentOf(after) - moment <= moment - m_chart->momentOf(before) ? after
                                                                                                : before);
    });
    restyle();
}

void TimelinePane::setChart(std::shared_ptr<const Chart> chart)
{
    m_chart = std::move(chart);
    m_caption->setText(m_chart ? m_chart->timeline.caption : QString());
    fitWords();
    m_view->setChart(m_chart);
    setStep(0);
}

void TimelinePane::setStep(int step)
{
    m_step = m_chart ? std::min(step, m_chart->lastStep()) : 0;
    m_notice.clear();
    if (m_chart)
        m_view->setMoment(m_chart->momentOf(m_step));
    retell();
}

void TimelinePane::setNotice(const QString &notice, bool isBadNews)
{
    m_notice = notice;
    m_isBadNews = isBadNews;
    retell();
}

void TimelinePane::setTellsEvents(bool tells)
{
    m_tellsEvents = tells;
    retell();
}

void TimelinePane::retell()
{
    m_words->clear();
    if (!m_chart)
        return;
    QTextCursor cursor(m_words->document());
    const auto tell = [&cursor](const QString &text, const QColor &colour, bool bold) {
        QTextCharFormat format;
        format.setForeground(colour);
        format.setFontWeight(bold ? QFont::Bold : QFont::Normal);
        if (!cursor.atStart())
            cursor.insertBlock();
        cursor.insertText(text, format);
    };
    if (!m_notice.isEmpty())
        tell(m_notice, m_isBadNews ? colours::of(Severity::Error, palette()) : colours::accent(palette()),
             true);
    m_words->setVisible(m_tellsEvents || !m_notice.isEmpty());
    tell(describeStep(*m_chart, m_step), palette().color(QPalette::Text), false);
    tell(describeState(*m_chart, m_chart->momentOf(m_step)), colours::muted(palette()), false);
    m_words->moveCursor(QTextCursor::Start);
    m_view->setAccessibleDescription(m_words->toPlainText());
}

void TimelinePane::restyle()
{
    QPalette colours = palette();
    colours.setColor(QPalette::Window, colours::wash(colours.color(QPalette::Text), colours, 0.06F));
    colours.setColor(QPalette::WindowText, colours.color(QPalette::Text));
    m_caption->setPalette(colours);
    QFont bold = font();
    bold.setBold(true);
    m_caption->setFont(bold);
    retell();
}

void TimelinePane::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        restyle();
    QFrame::changeEvent(event);
}

/// The height suits the longest event and not the present one, so that the chart keeps still as the cursor
/// moves.
void TimelinePane::fitWords()
{
    if (!m_chart)
        return;
    qsizetype longest = 0;
    for (const Event &event : m_chart->events)
        longest = std::max(longest, event.text.size());
    const int line = qCeil(QFontMetricsF(font()).height());
    const int wanted =
        static_cast<int>(longest * fontMetrics().averageCharWidth() / std::max(1, width())) + 2;
    m_words->setFixedHeight(std::clamp(wanted, 3, std::clamp(height() / (3 * line), 3, 8)) * line + 6);
}

void TimelinePane::resizeEvent(QResizeEvent *event)
{
    fitWords();

    QFrame::resizeEvent(event);
}

} // namespace fl
