// An icon is an SVG whose `currentColor` is filled in as it is drawn, so it follows a change of theme.

#include "views/common/icons.h"

#include "views/common/colours.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace fl {

namespace {

class TintedIcon : public QIconEngine
{
public:
    TintedIcon(const char *name, std::optional<Tone> tone) : m_name(QLatin1String(name)), m_tone(tone) {}

    QIconEngine *clone() const override { return new TintedIcon(*this); }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State) override
    {
        const QString colour = tint(mode).name();
        const QString key = m_name + colour + QString::number(size.width());
        QPixmap image;
        if (QPixmapCache::find(key, &image))
            return image;
        image = QPixmap(size);
        image.fill(Qt::transparent);
        QFile file(QStringLiteral(":/formalex/icons/%1.svg").arg(m_name));
        if (file.open(QIODevice::ReadOnly)) {
            QPainter painter(&image);
            QSvgRenderer(file.readAll().replace("currentColor", colour.toLatin1())).render(&painter);
        }
        QPixmapCache::insert(key, image);
        return image;
    }

private:
    QColor tint(QIcon::Mode mode) const
    {
        const QPalette palette = QApplication::palette();
        if (mode == QIcon::Disabled)
            return colours::wash(palette.color(QPalette::Text), palette, 0.4F);
        return m_tone ? colourOf(*m_tone, palette)
                      : colours::wash(palette.color(QPalette::Text), palette, 0.8F);
    }

    QString m_name;
    std::optional<Tone> m_tone;
};

} // namespace

QColor colourOf(Tone tone, const QPalette &palette)
{
    switch (tone) {
    case Tone::Good:
        return colours::good(palette);
    case Tone::Accent:
        return colours::accent(palette);
    case Tone::Warning:
        return colours::of(Severity::Warning, palette);
    case Tone::Error:
        return colours::of(Severity::Error, palette);
    case Tone::Quiet:
        break;
    }
    return colours::muted(palette);
}

QIcon iconNamed(const char *name, std::optional<Tone> tone)
{
    return QIcon(new TintedIcon(name, tone));
}

QIcon iconFor(Tone tone)
{
    constexpr std::array names{"quiet", "good", "information", "warning", "error"};
    return iconNamed(names[static_cast<int>(tone)], tone);
}

QIcon applicationIcon()
{
    return iconNamed("formalex");
}

QString plainTip(const QString &text)
{
    return QLatin1String("<p style='white-space:pre-wrap'>") + text.toHtmlEscaped() + QLatin1String("</p>");
}

QString plainLabel(QString text)
{
    return text.replace(u'&', QLatin1String("&&"));
}

} // namespace fl
