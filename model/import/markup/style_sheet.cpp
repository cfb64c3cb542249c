// Rules are kept under one name that their elements must have, so that an element tries only a few. Of those
// that pick it, the important, the more specific and the later win, in that order.

#include "model/import/markup/style_sheet.h"

#include "model/import/markup/html_tree.h"
#include "model/import/name_set.h"

#include <QRegularExpression>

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
    return rest.append(css).remove(QStringLiteral("<!--")).remove(QStringLiteral("-->"));
}

/// What holds only in print or on a small screen does not count.
bool holdsOnWideScreen(const QString &media)
{
    static const QRegularExpression wide(QStringLiteral(
        R"(^(?:not print|(?:only )?(?:screen|all)?(?:(?: and )?\( ?min-(?:device-)?width[^()]*\))*)$)"));
    return std::ranges::any_of(media.toLower().left(1000).split(u','),
                               [](const QString &query) { return query.simplified().contains(wide); });
}

/// The kind of marker that the shorthand names.
QString typeInListStyle(const QString &value)
{
    QStringList words = splitCss(value, u' ');
    words.removeIf([](const QString &word) {
        return word.isEmpty() || word == u"inside" || word == u"outside" || word.startsWith(u"url(");
    });
    if (words.size() > 1)
        words.removeOne(u"none");
    return words.value(0, QStringLiteral("disc"));
}

} // namespace

std::vector<StyleSheet::Declaration> StyleSheet::declarationsIn(const QString &block)
{
    static const NameSet keywords(
        "clip clip-path color content-visibility display font-family font-size height left max-height "
        "mso-hide opacity overflow position text-decoration-line text-indent top transform vertical-align "
        "visibility width");
    static const NameSet named("content counter-increment counter-reset counter-set list-style-type");
    static const QRegularExpression important(QStringLiteral(R"(\s*!\s*important$)"),
                                              QRegularExpression::CaseInsensitiveOption);
    constexpr int longestDeclaration = 2000;
    std::vector<Declaration> declarations;
    for (const QString &text : splitCss(block, u';')) {
        if (text.size() > longestDeclaration)
            continue;
        Declaration one{text.section(u':', 0, 0).trimmed().toLower(), text.section(u':', 1).trimmed()};
        one.isImportant = one.value.contains(important);
        one.value.remove(important);
        if (one.property == u"list-style")
            one = {QStringLiteral("list-style-type"), typeInListStyle(one.value), one.isImportant};
        if (one.property == u"font" && one.value.startsWith(u"0/"))
            one = {QStringLiteral("font-size"), QStringLiteral("0"), one.isImportant};
        if (one.property == u"text-decoration")
            one.property += QLatin1String("-line");
        if (keywords.has(one.property))
            one.value = one.value.toLower();
        if (keywords.has(one.property) || named.has(one.property))
            declarations.push_back(std::move(one));
    }
    return declarations;
}

void StyleSheet::read(const QString &css, const QString &media)
{
    if (holdsOnWideScreen(media))
        readRules(withoutComments(css), 0);
}

void StyleSheet::readRules(QStringView css, int depth)
{
    constexpr int deepestCondition = 4;
    int open = 0;
    QChar quote;
    qsizetype start = 0;
    qsizetype opening = 0;
    for (qsizetype at = 0; at < css.size(); ++at) {
        const QChar character = css[at];
        if (character == u'\\') {
            ++at;
        } else if (!quote.isNull()) {
            quote = character == quote || character == u'\n' ? QChar() : quote;
        } else if (character == u'"' || character == u'\'') {
            quote = character;
        } else if (character == u'{') {
            opening = open++ == 0 ? at : opening;
        } else if (character == u';' && open == 0) {
            importsOthers |= css.sliced(start, at - start).contains(u"@import", Qt::CaseInsensitive);
            start = at + 1;
        } else if (character == u'}' && open > 0 && --open == 0) {
            const QString head = css.sliced(start, opening - start).trimmed().toString();
            const QStringView block = css.sliced(opening + 1, at - opening - 1);
            start = at + 1;
            const bool holds =
                head.startsWith(u"@layer") || (head.startsWith(u"@supports") && !head.contains(u"not")) ||
                (head.startsWith(u"@media", Qt::CaseInsensitive) && holdsOnWideScreen(head.mid(6)));
            if (!head.startsWith(u'@'))
                addRule(head, block.toString());
            else if (holds && depth < deepestCondition)
                readRules(block, depth + 1);
        }
    }
}

void StyleSheet::addRule(const QString &selectors, const QString &block)
{
    static const QRegularExpression changesWords(QStringLiteral(
        R"(display\s*:\s*none|:\s*hidden|line-through|list-style|counter|content\s*:\s*["']\w)"));
    const bool hasInnerRules = block.contains(u'{');
    std::vector<Declaration> declarations = declarationsIn(block);
    if (hasInnerRules && block.contains(changesWords))
        unknown.addWhole(selectors);
    if (declarations.empty())
        return;
    m_blocks.push_back(std::move(declarations));
    for (const QString &text : splitCss(selectors, u',')) {
        if (std::optional<CssSelector> selector = CssSelector::read(text)) {
            const QByteArray key = selector->key();
            m_rules[key].push_back({std::move(*selector), m_blocks.size() - 1});
        } else if (block.left(2000).contains(changesWords)) {
            unknown.addWhole(text);
        }
    }
}

std::array<CssStyle, 4> StyleSheet::stylesOf(const GumboNode &element)
{
    QByteArrayList keys{"*", tagOf(element), '#' + attributeOf(element, "id").toUtf8()};
    for (const QByteArray &name : attributeOf(element, "class").toUtf8().simplified().split(' '))
        keys += '.' + name;
    std::vector<const Rule *> picking;
    for (const QByteArray &key : keys) {
        const auto rules = m_rules.constFind(key);
        for (size_t index = 0; rules != m_rules.cend() && index < rules->size() && !isExhausted(); ++index) {
            if ((*rules)[index].selector.picks(element, m_steps))
                picking.push_back(&(*rules)[index]);
        }
    }
    std::ranges::sort(picking, {},
                      [](const Rule *rule) { return std::pair(rule->selector.specificity(), rule->block); });

    const QString inlined = attributeOf(element, "style");
    const std::vector<Declaration> own =
        inlined.isEmpty() ? std::vector<Declaration>() : declarationsIn(withoutComments(inlined));
    std::array<CssStyle, 4> styles;
    for (const bool isImportant : {false, true}) {
        const auto apply = [&](const std::vector<Declaration> &block, CssPart part) {
            for (auto one = block.begin(); one != block.end() && --m_steps > 0; ++one) {
                if (one->isImportant == isImportant)
                    styles[size_t(part)][one->property] = one->value;
            }
        };
        for (const Rule *rule : picking)
            apply(m_blocks[rule->block], rule->selector.part());
        apply(own, CssPart::Element);
    }
    for (const char *property : {"display", "visibility", "text-decoration-line"}) {
        const QString value =
            picking.empty() && own.empty() ? QString() : styles[0].value(QLatin1String(property));
        if (value.contains(u"var("))
            unknown.addWhole(QString(QLatin1String(property) + ": " + value));
    }
    return styles;
}

} // namespace fl
