// A chart repeats the same few words and numbers many times, so each is laid out once and kept.

#include "views/timeline/chart_style.h"

#include "views/common/colours.h"

#include <QFontInfo>
#include <QPainter>

namespace fl {
namespace {

/// In pixels, a font has the same size on every device, and the painter's transform does the rest.
QFont sized(QFont font, qreal factor, bool bold = false)
{
    const int pixels = font.pixelSize() > 0 ? font.pixelSize() : QFontInfo(font).pixelSize();
    font.setPixelSize(qRound(pixels * factor));
    font.setBold(bold);
    return font;
}

} // namespace

ChartStyle::ChartStyle(const QFont &baseFont, const QPalette &basePalette)
    : font(sized(baseFont, 1)), boldFont(sized(baseFont, 1, true)), smallFont(sized(baseFont, 0.86)),
      em(font.pixelSize()), palette(basePalette), marks(palette, em + 1), text(palette.color(QPalette::Text)),
      muted(colours::muted(palette)), accent(colours::accent(palette)),
      intervalFill(colours::wash(accent, palette, 0.3F)), dutyFill(colours::wash(accent, palette, 0.75F)),
      actionFill(colours::wash(text, palette, 0.42F))
{
}

const QStaticText &ChartStyle::prepared(const QString &note) const
{
    auto found = m_notes.find(note);
    if (found == m_notes.end()) {
        QStaticText laidOut(note);
        laidOut.setTextFormat(Qt::PlainText);
        laidOut.prepare({}, smallFont);
        found = m_notes.insert(note, laidOut);
    }
    return *found;
}

qreal ChartStyle::widthOf(const QString &note) const
{
    return prepared(note).size().width();
}

void ChartStyle::paintNote(QPainter &painter, QPointF at, const QString &note, const QColor &colour) const
{
    if (painter.pen().color() != colour || painter.pen().style() == Qt::NoPen)
        painter.setPen(colour);
    const QStaticText &laidOut = prepared(note);
    painter.drawStaticText(QPointF(at.x(), at.y() - laidOut.size().height() / 2), laidOut);
}

} // namespace fl
