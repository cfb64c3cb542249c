// A browser's own styles come first, and then the page's.

#include "model/import/markup/page_look.h"

#include "model/import/markup/generated_text.h"
#include "model/import/markup/html_tree.h"

#include <QRegularExpression>

namespace fl {

namespace {

bool isBlockTag(const GumboNode &element)
{
    const GumboTag tag = element.v.element.tag;
    return (tag >= GUMBO_TAG_BODY && tag <= GUMBO_TAG_DIV) ||
           isAnyOf(element, {GUMBO_TAG_TABLE, GUMBO_TAG_CAPTION, GUMBO_TAG_CENTER, GUMBO_TAG_FORM,
                             GUMBO_TAG_FIELDSET, GUMBO_TAG_LEGEND, GUMBO_TAG_DETAILS, GUMBO_TAG_SUMMARY,
                             GUMBO_TAG_OPTION, GUMBO_TAG_DIR, GUMBO_TAG_TITLE, GUMBO_TAG_NOSCRIPT}) ||
           tagOf(element) == "dialog";
}

bool isZero(const QString &length)
{
    static const QRegularExpression zero(QStringLiteral(R"(^(?:0+\.?0*|\.0+)[a-z%]*$)"));
    return length.contains(zero);
}

/// It is moved off the page, or is cut or shrunk to nothing, as words are that are only for screen readers.
bool isOutOfSight(const CssStyle &style)
{
    static const QRegularExpression farOff(QStringLiteral(R"(^-(?:\d{4,}|999)|^-\d{3}(?:r?em|vw))"));
    static const QRegularExpression speck(QStringLiteral(R"(^(?:0[a-z%]*|1px)$)"));
    static const QRegularExpression nothing(
        QStringLiteral(R"(^rect\((?:[01](?:px)?[,\s]*){4}\)|^inset\((?:50|100)%\)|\bscale[xy]?\(0\))"));
    const auto value = [&style](const char *property) { return style.value(QLatin1String(property)); };
    const auto anyHas = [&](std::initializer_list<const char *> properties,
                            const QRegularExpression &pattern) {
        return std::ranges::any_of(properties, [&](const char *one) { return value(one).contains(pattern); });
    };
    const bool isPlaced = !value("position").isEmpty() && value("position") != u"static";
    return (isPlaced && anyHas({"left", "top"}, farOff)) || anyHas({"text-indent"}, farOff) ||
           (value("overflow") == u"hidden" && anyHas({"height", "max-height", "width"}, speck)) ||
           anyHas({"clip", "clip-path", "transform"}, nothing) || value("content-visibility") == u"hidden" ||
           value("mso-hide") == u"all";
}

/// Converters raise a figure by a length, or by moving it.
std::optional<TextShift> shiftIn(const CssStyle &style)
{
    static const QRegularExpression length(QStringLiteral(R"(^(-?[\d.]+)(em|ex|%|pt|px)$)"));
    const QString align = style.value(QStringLiteral("vertical-align"));
    if (align == u"super" || align == u"sub")
        return align == u"super" ? TextShift::Raised : TextShift::Lowered;
    const bool isMoved =
        style.value(QStringLiteral("position")) == u"relative" && style.contains(QStringLiteral("top"));
    const QRegularExpressionMatch match = length.match(isMoved ? style.value(QStringLiteral("top")) : align);
    const double least = match.captured(2) == u"%" ? 20 : match.captured(2).startsWith(u'e') ? 0.2 : 2;
    const double rise = match.captured(1).toDouble() * (isMoved ? -1 : 1);
    return std::abs(rise) < least ? std::nullopt
                                  : std::optional(rise > 0 ? TextShift::Raised : TextShift::Lowered);
}

} // namespace

PageLook PageLook::inside(const GumboNode &element, const CssStyle &style) const
{
    const auto value = [&style](const char *property) {
        return style.isEmpty() ? QString() : style.value(QLatin1String(property));
    };
    PageLook look = *this;
    const QString display = value("display");
    look.isBlock = isBlockTag(element) || display == u"block" || display == u"list-item";
    look.standsApart = display == u"table-cell";
    // A page may hide its body until a script shows it.
    if (!isAnyOf(element, {GUMBO_TAG_HTML, GUMBO_TAG_BODY})) {
        const bool isHiddenByTag = hasAttribute(element, "hidden") ||
                                   isAnyOf(element, {GUMBO_TAG_DATALIST}) ||
                                   (tagOf(element) == "dialog" && !hasAttribute(element, "open"));
        look.isAbsent |= display.isEmpty() ? isHiddenByTag : display == u"none";
        look.isTransparent |= isZero(value("opacity")) || (!style.isEmpty() && isOutOfSight(style));
        if (const QString colour = value("color"); !colour.isEmpty() && colour != u"inherit")
            look.hasNoColour = colour == u"transparent";
        if (const QString visibility = value("visibility"); !visibility.isEmpty() && visibility != u"inherit")
            look.isInvisible = visibility == u"hidden" || visibility == u"collapse";
        if (const QString size = value("font-size"); !size.isEmpty())
            look.hasNoSize = isZero(size);
    }
    const QString lines = value("text-decoration-line");
    look.isStruck |= lines.contains(u"line-through") || isAnyOf(element, {GUMBO_TAG_DEL}) ||
                     (lines.isEmpty() && isAnyOf(element, {GUMBO_TAG_S, GUMBO_TAG_STRIKE}));
    look.isVerbatim |= isAnyOf(element, {GUMBO_TAG_PRE, GUMBO_TAG_TEXTAREA, GUMBO_TAG_XMP});
    if (isAnyOf(element, {GUMBO_TAG_SUP, GUMBO_TAG_SUB}))
        look.shift = isAnyOf(element, {GUMBO_TAG_SUP}) ? TextShift::Raised : TextShift::Lowered;
    else if (!look.isBlock && !style.isEmpty() &&
             !isAnyOf(element, {GUMBO_TAG_TD, GUMBO_TAG_TH, GUMBO_TAG_TR}))
        look.shift = shiftIn(style).value_or(look.shift);

    if (const QString fonts = value("font-family") + attributeOf(element, "face"); !fonts.isEmpty())
        look.font = fonts.section(u',', 0, 0).remove(u'"').remove(u'\'').trimmed();
    if (isAnyOf(element, {GUMBO_TAG_OL, GUMBO_TAG_UL}))
        look.listType = isAnyOf(element, {GUMBO_TAG_OL}) ? QStringLiteral("decimal") : QStringLiteral("disc");
    if (const QString type = listTypeOf(element);
        !type.isEmpty() && isAnyOf(element, {GUMBO_TAG_OL, GUMBO_TAG_UL, GUMBO_TAG_LI}))
        look.listType = type;
    if (const QString type = value("list-style-type"); !type.isEmpty())
        look.listType = type == u"inherit" || type == u"unset" ? listType
                        : type == u"revert"                    ? look.listType
                                                               : type;
    return look;
}

} // namespace fl
