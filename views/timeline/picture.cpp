// A PNG is drawn at twice the size if it can be, and refused if it would have to shrink past being readable.

#include "views/timeline/picture.h"

#include "model/document/file_writing.h"
#include "model/tr.h"

#include <QBuffer>
#include <QLibraryInfo>
#include <QPainter>
#include <QSvgGenerator>
#include <QVersionNumber>

#include <cmath>

namespace fl {
namespace {

// QPainter's raster engine stops at 32,767 pixels a side.
constexpr qreal longestSide = 32000;
constexpr qreal mostPixels = 80e6;
constexpr qreal sharpScale = 2;
constexpr qreal smallestReadableScale = 0.75;

void paintOn(QPaintDevice &device, const Picture &picture, qreal scale)
{
    QPainter painter(&device);
    painter.scale(scale, scale);
    painter.fillRect(QRectF({}, picture.size), Qt::white);
    picture.paint(painter);
}

} // namespace

QPalette paperPalette()
{
    QPalette palette(Qt::white);
    palette.setColor(QPalette::Base, Qt::white);
    palette.setColor(QPalette::Text, Qt::black);
    return palette;
}

void fitForPaper(QFont &font)
{
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setKerning(false);
    // Any letter spacing, even the usual one, turns ligatures off and leaves scripts and accents shaped.
    font.setLetterSpacing(QFont::PercentageSpacing, 100);
}

QString savePicture(const Picture &picture, const QString &path)
{
    const QSizeF size = picture.size;
    QBuffer buffer;
    if (path.endsWith(".png", Qt::CaseInsensitive)) {
        const qreal scale = std::min({sharpScale, longestSide / std::max(size.width(), size.height()),
                                      std::sqrt(mostPixels / (size.width() * size.height()))});
        QImage image(scale < smallestReadableScale ? QSize() : (size * scale).toSize(), QImage::Format_RGB32);
        if (image.isNull())
            return Tr::tr("The picture is too large for PNG. Export it as SVG.");
        image.fill(Qt::white);
        paintOn(image, picture, scale);
        image.save(&buffer, "PNG");
    } else {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        // Before 6.5, Qt writes the title into the file as it is given.
        svg.setTitle(QLibraryInfo::version() < QVersionNumber(6, 5) ? picture.title.toHtmlEscaped()
                                                                    : picture.title);
        svg.setDescription({});
        svg.setResolution(96);
        svg.setSize(size.toSize());
        svg.setViewBox(QRectF({}, size));
        paintOn(svg, picture, 1);
    }
    return writeFileAtomically(path, buffer.data());
}

} // namespace fl
