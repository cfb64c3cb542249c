// A menu shows the entries that are selected, or else its first.

#include "model/import/markup/html_widgets.h"

#include "model/import/markup/html_tree.h"
#include "model/import/math_ml.h"
#include "model/import/name_set.h"
#include "model/import/symbol_fonts.h"

namespace fl {

namespace {

QString wordsOfOption(const GumboNode &option)
{
    QString words;
    walk(
        option,
        [&](const GumboNode &node) {
            words += textOf(node);
            return true;
        },
        [](const GumboNode &) {});
    return (hasAttribute(option, "label") ? attributeOf(option, "label") : words).simplified();
}

QString shownByMenu(const GumboNode &menu)
{
    std::optional<QString> first;
    QStringList selected;
    walk(
        menu,
        [&](const GumboNode &node) {
            if (!isAnyOf(node, {GUMBO_TAG_OPTION}))
                return true;
            first = first ? first : wordsOfOption(node);
            if (hasAttribute(node, "selected"))
                selected += wordsOfOption(node);
            return false;
        },
        [](const GumboNode &) {});
    return selected.isEmpty() ? first.value_or(QString()) : selected.join(u", ");
}

} // namespace

std::optional<QString> shownByControl(const GumboNode &element)
{
    static const NameSet ofPage("button file hidden image password reset search submit");
    if (standsFor(element, "select"))
        return shownByMenu(element);
    if (!isAnyOf(element, {GUMBO_TAG_INPUT}))
        return {};
    const QString type = attributeOf(element, "type").toLower();
    if (type == u"checkbox" || type == u"radio")
        return checkBox(hasAttribute(element, "checked"));
    const QString value = attributeOf(element, "value");
    return ofPage.has(type) ? QString() : value.isEmpty() ? attributeOf(element, "placeholder") : value;
}

std::optional<QString> shownByFormula(const GumboNode &element)
{
    if (!standsFor(element, "math"))
        return {};
    MathMl formula;
    walk(
        element,
        [&](const GumboNode &node) {
            if (node.type != GUMBO_NODE_ELEMENT) {
                formula.addText(textOf(node));
                return false;
            }
            formula.start(&node == &element ? QStringLiteral("math")
                                            : QString::fromLatin1(tagOf(node)).section(u':', -1),
                          [&node](const char *name) { return attributeOf(node, name); });
            return true;
        },
        [&](const GumboNode &) { formula.end(); });
    return formula.line();
}

} // namespace fl
