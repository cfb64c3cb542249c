// Everything is measured first, so the picture knows its size before it has a device. A long chart widens it.

#include "views/timeline/chart_picture.h"

#include "checker/explain/narration.h"
#include "views/timeline/chart_painter.h"

#include <QPainter>

namespace fl {
namespace {

constexpr qreal margin = 16;
constexpr qreal usualWidth = 900;
constexpr qreal roomyColumn = 16;
constexpr qreal roomyRow = 20;
constexpr int wrapping = Qt::AlignLeft | Qt::TextWordWrap;

struct Figure {
    std::shared_ptr<const Chart> chart;
    std::shared_ptr<ChartPainter> painter;
    QRectF caption;
    QString story;
    QRectF storyBox;
};

QFont captionFont()
{
    QFont font = paperChartFont();
    font.setPixelSize(15);
    font.setBold(true);
    return font;
}

QRectF boxOf(const QString &text, const QFont &font, qreal top)
{
    const qreal height =
        QFontMetricsF(font).boundingRect(QRectF(0, 0, usualWidth, 0), wrapping, text).height();
    return {margin, top, usualWidth, height + 6};
}

QString storyOf(const Chart &chart)
{
    QStringList lines;
    for (const Event &event : chart.events)
        lines << QString("%1. %2").arg(QString::number(lines.size() + 1), event.text);
    lines << describeEnding(chart.events);
    return lines.join('\n');
}

void paintFigure(QPainter &painter, const Figure &figure)
{
    const QSizeF size = figure.painter->fullSize();
    painter.setPen(Qt::black);
    painter.setFont(captionFont());
    painter.drawText(figure.caption, wrapping, figure.chart->timeline.caption);
    painter.save();
    painter.translate(figure.caption.bottomLeft());
    figure.painter->paint(painter, {size});
    figure.painter->paintKey(painter, {0, size.height()}, usualWidth);
    painter.restore();
    painter.setFont(paperChartFont());
    painter.drawText(figure.storyBox, wrapping, figure.story);
}

} // namespace

QFont paperChartFont()
{
    QFont font(QStringList{"Liberation Sans", "Arial", "Helvetica"});
    font.setStyleHint(QFont::SansSerif);
    fitForPaper(font);
    font.setPixelSize(13);
    return font;
}

Picture pictureOf(const Charts &charts)
{
    std::vector<Figure> figures;
    QSizeF size(usualWidth, margin);
    for (const std::shared_ptr<const Chart> &chart : charts) {
        const auto painter = std::make_shared<ChartPainter>(*chart, paperChartFont(), paperPalette());
        painter->fit({std::max(usualWidth, usualWidth / 3 + roomyColumn * chart->length()),
                      painter->headerHeight() + roomyRow * count(chart->rows)});
        const QRectF caption = boxOf(chart->timeline.caption, captionFont(), size.height());
        const qreal below =
            caption.bottom() + painter->fullSize().height() + painter->keyHeight(usualWidth) + 6;
        const QString story = storyOf(*chart);
        figures.push_back({chart, painter, caption, story, boxOf(story, paperChartFont(), below)});
        size = {std::max(size.width(), painter->fullSize().width()),
                figures.back().storyBox.bottom() + margin};
    }
    return {charts.empty() ? QString() : charts.front()->timeline.caption, size + QSizeF(2 * margin, 0),
            [figures](QPainter &painter) {
                for (const Figure &figure : figures)
                    paintFigure(painter, figure);
            }};
}

} // namespace fl
