// Rules are kept under their selectors as written, and an element looks up each selector that it would match.

#include "model/import/markup/style_sheet.h"

#include <QStringList>

namespace fl {

namespace {

QString withoutComments(QStringView css)
{
    QString rest;
    for (qsizetype start = css.indexOf(u"/*"); start >= 0; start = css.indexOf(u"/*")) {
        rest += css.first(start);
        const qsizetype end = css.indexOf(u"*/", start + 2);
        css = end < 0 ? QStringView() : css.sliced(end + 2);
    }
    return rest.append(css);
}

/// The last few declarations that `PageLook` reads, so that a long rule costs little on each element.
QString relevant(const QString &declarations)
{
    constexpr int kept = 8;
    constexpr int longest = 80;
    QStringList all = declarations.split(u';');
    all.removeIf([](const QString &declaration) {
        return declaration.size() > longest ||
               !(declaration.contains(u"display") || declaration.contains(u"visibility") ||
                 declaration.contains(u"text-decoration") || declaration.contains(u"vertical-align") ||
                 declaration.contains(u"list-style"));
    });
    return all.mid(std::max<qsizetype>(all.size() - kept, 0)).join(u';');
}

} // namespace

void PageLook::read(const QString &declarations)
{
    for (const QString &declaration : declarations.toLower().split(u';', Qt::SkipEmptyParts)) {
        const QString property = declaration.section(u':', 0, 0).trimmed();
        const QString value = declaration.section(u':', 1);
        if (property == u"display" || property == u"visibility")
            hidden =
                value.contains(u"none") || value.contains(u"hidden") || (hidden && property == u"visibility");
        else if (property == u"text-decoration" || property == u"text-decoration-line")
            struck = value.contains(u"line-through");
        else if (property == u"vertical-align")
            raised = value.contains(u"super");
        else if (property == u"list-style" || property == u"list-style-type")
            unnumbered = value.contains(u"none");
    }
}

void StyleSheet::read(const QString &css)
{
    const QString rules = withoutComments(css).remove(QStringLiteral("<!--")).toLower();
    int depth = 0;
    qsizetype start = 0;
    qsizetype opening = 0;
    for (qsizetype at = 0; at < rules.size(); ++at) {
        if (rules[at] == u'{' && depth++ == 0)
            opening = at;
        if (rules[at] == u';' && depth == 0)
            start = at + 1;
        if (rules[at] != u'}' || depth == 0 || --depth > 0)
            continue;
        // What holds only in print or on a small screen does not count.
        const QString selectors = rules.mid(start, opening - start).trimmed();
        const QString declarations = relevant(rules.mid(opening + 1, at - opening - 1));
        start = at + 1;
        if (selectors.startsWith(u'@') || declarations.isEmpty())
            continue;
        for (const QString &selector : selectors.split(u',')) {
            QString &all = m_declarations[selector.trimmed()];
            all = relevant(all + u';' + declarations);
        }
    }
}

PageLook StyleSheet::lookOf(const QString &tag, const QString &classes, const QString &id,
                            const QString &style) const
{
    PageLook look;
    if (!m_declarations.isEmpty()) {
        // A page may hide its body until a script shows it.
        if (tag != u"html" && tag != u"body")
            look.read(m_declarations.value(tag));
        for (const QString &name : classes.toLower().simplified().split(u' ', Qt::SkipEmptyParts))
            look.read(m_declarations.value(u'.' + name) + u';' + m_declarations.value(tag + u'.' + name));
        look.read(m_declarations.value(u'#' + id.toLower()));
    }
    look.read(style);
    return look;
}

} // namespace fl
