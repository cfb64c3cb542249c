// The fonts and inks of paper, and the one routine that paints a page for both the preview and the PDF.

#include "views/report/pages.h"

#include "views/common/colours.h"
#include "views/timeline/chart_picture.h"
#include "views/timeline/picture.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace fl {
namespace {

QFont font(QFont::StyleHint kind, qreal size, bool bold = false, bool italic = false)
{
    // Each list has the same widths on Linux, Windows and macOS, so a report breaks into the same pages.
    QFont made(kind == QFont::Serif        ? QStringList{"Liberation Serif", "Times New Roman"}
               : kind == QFont::TypeWriter ? QStringList{"Liberation Mono", "Courier New"}
                                           : QStringList{"Liberation Sans", "Arial"});
    made.setStyleHint(kind);
    fitForPaper(made);
    made.setPixelSize(qRound(size * point));
    made.setBold(bold);
    made.setItalic(italic);
    return made;
}

void paintStrip(QPainter &painter, const ChartStrip &strip)
{
    ChartPainter chart(*strip.chart, paperChartFont(), paperPalette());
    chart.fit(strip.fittedTo);
    painter.save();
    painter.translate(strip.topLeft);
    painter.scale(ChartStrip::scale, ChartStrip::scale);
    chart.paint(painter, strip.window);
    if (strip.withKey)
        chart.paintKey(painter, {0, strip.window.size.height()}, strip.fittedTo.width());
    painter.restore();
}

} // namespace

QFont fontOf(Face face)
{
    switch (face) {
    case Face::Title:
        return font(QFont::Serif, 21, true);
    case Face::Section:
        return font(QFont::Serif, 14, true);
    case Face::Heading:
        return font(QFont::Serif, 12, true);
    case Face::Strong:
        return font(QFont::Serif, 11, true);
    case Face::Remark:
        return font(QFont::Serif, 10, false, true);
    case Face::Quote:
        return font(QFont::Serif, 10.5, false, true);
    case Face::Small:
        return font(QFont::Serif, 10);
    case Face::SmallStrong:
        return font(QFont::Serif, 10, true);
    case Face::Code:
        return font(QFont::TypeWriter, 8.5);
    case Face::Marginal:
        return font(QFont::SansSerif, 8);
    case Face::Body:
        break;
    }
    return font(QFont::Serif, 11);
}

QColor colourOf(Ink ink)
{
    const QPalette paper = paperPalette();
    switch (ink) {
    case Ink::Grey:
        return colours::muted(paper);
    case Ink::Red:
        return colours::of(Severity::Error, paper);
    case Ink::Amber:
        return colours::of(Severity::Warning, paper);
    case Ink::Green:
        return colours::good(paper);
    case Ink::Blue:
        return colours::accent(paper);
    case Ink::Black:
        break;
    }
    return paper.color(QPalette::Text);
}

void paintPage(QPainter &painter, const Page &page)
{
    for (const PageFill &fill : page.fills)
        painter.fillRect(fill.box, fill.colour);
    const PageLine *previous = nullptr;
    for (const PageLine &line : page.lines) {
        if (!previous || previous->face != line.face)
            painter.setFont(fontOf(line.face));
        if (!previous || previous->ink != line.ink)
            painter.setPen(colourOf(line.ink));
        painter.drawText(line.baseline, line.text);
        previous = &line;
    }
    for (const ChartStrip &strip : page.strips)
        paintStrip(painter, strip);
}

QByteArray toPdf(const Pages &pages)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(pages.title);
    writer.setCreator("FormaLex " FORMALEX_VERSION);
    writer.setResolution(qRound(72 * point));
    writer.setPageLayout(QPageLayout(QPageSize(pages.paper), QPageLayout::Portrait, {}));
    QPainter painter(&writer);
    for (const Page &page : pages.pages) {
        if (&page != &pages.pages.front())
            writer.newPage();
        paintPage(painter, page);
    }
    painter.end();
    return buffer.data();
}

} // namespace fl
