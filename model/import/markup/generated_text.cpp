// A counter that an element resets lasts to the end of that element's parent. A list's own is one of them.

#include "model/import/markup/generated_text.h"

#include "model/import/markup/html_tree.h"

#include <QRegularExpression>

namespace fl {

namespace {

const QString itemCounter = QStringLiteral("list-item");

int boundedCount(qint64 value)
{
    return int(std::clamp<qint64>(value, -limits::number, limits::number));
}

std::optional<int> numberIn(const GumboNode &element, const char *attribute)
{
    bool isNumber = false;
    const qint64 number = attributeOf(element, attribute).trimmed().toLongLong(&isNumber);
    return isNumber ? std::optional(boundedCount(number)) : std::nullopt;
}

/// "a 2 b" gives a with 2, and b with `usual`.
std::vector<std::pair<QString, int>> countersNamedIn(const QString &value, int usual)
{
    std::vector<std::pair<QString, int>> counters;
    for (const QString &word : value.simplified().split(u' ', Qt::SkipEmptyParts)) {
        bool isNumber = false;
        const int number = word.toInt(&isNumber);
        if (isNumber && !counters.empty())
            counters.back().second = boundedCount(number);
        else if (word != u"none")
            counters.emplace_back(word, usual);
    }
    return counters;
}

Numerals numeralsOfType(const QString &type)
{
    static const QHash<QString, Numerals> named{{"decimal", Numerals::Decimal},
                                                {"decimal-leading-zero", Numerals::TwoDigits},
                                                {"lower-roman", Numerals::LowerRoman},
                                                {"upper-roman", Numerals::UpperRoman},
                                                {"lower-alpha", Numerals::LowerAlphabet},
                                                {"lower-latin", Numerals::LowerAlphabet},
                                                {"upper-alpha", Numerals::UpperAlphabet},
                                                {"upper-latin", Numerals::UpperAlphabet},
                                                {"lower-greek", Numerals::Greek},
                                                {"none", Numerals::None},
                                                {"disc", Numerals::None},
                                                {"circle", Numerals::None},
                                                {"square", Numerals::None}};
    return named.value(type.toLower(), Numerals::Other);
}

bool isCssString(const QString &word)
{
    return word.size() > 1 && (word[0] == u'"' || word[0] == u'\'');
}

QString wordsOfString(const QString &string)
{
    static const QRegularExpression character(QStringLiteral(R"(\\([0-9a-fA-F]{1,6})\s?|\\?((?s:.)))"));
    QString text;
    for (const QRegularExpressionMatch &match : character.globalMatch(string.mid(1, string.size() - 2))) {
        const char32_t code = match.captured(1).toUInt(nullptr, 16);
        // An icon font's signs are pictures.
        if (!match.hasCaptured(1))
            text += match.captured(2);
        else if (code <= QChar::LastValidCodePoint && (QChar::isPrint(code) || QChar::isSpace(code)))
            text += QString::fromUcs4(&code, 1);
    }
    return text;
}

} // namespace

void GeneratedText::enter(const GumboNode &element, const CssStyle &style)
{
    const int outer = int(m_ending.size()) - 1;
    m_ending.emplace_back();
    const GumboTag tag = element.v.element.tag;
    if (tag == GUMBO_TAG_OL || tag == GUMBO_TAG_UL)
        enterList(element);
    if (tag == GUMBO_TAG_LI && !style.value(QStringLiteral("counter-increment")).contains(itemCounter)) {
        Counter &counter = latest(itemCounter, outer);
        counter.value = numberIn(element, "value").value_or(boundedCount(counter.value + counter.step));
    }
    count(style, outer);
}

void GeneratedText::enterList(const GumboNode &list)
{
    const bool isReversed = hasAttribute(list, "reversed");
    int items = 0;
    const GumboVector &children = list.v.element.children;
    for (unsigned index = 0; isReversed && index < children.length; ++index) {
        const auto *child = static_cast<const GumboNode *>(children.data[index]);
        items += child->type == GUMBO_NODE_ELEMENT && child->v.element.tag == GUMBO_TAG_LI ? 1 : 0;
    }
    const int step = isReversed ? -1 : 1;
    reset(itemCounter,
          {numberIn(list, "start").value_or(isReversed ? items : 1) - step, int(m_ending.size()) - 1, step});
}

void GeneratedText::leave()
{
    for (const QString &name : m_ending.back())
        m_counters[name].pop_back();
    m_ending.pop_back();
}

void GeneratedText::reset(const QString &name, Counter counter)
{
    std::vector<Counter> &nested = m_counters[name];
    if (!nested.empty() && nested.back().depth >= counter.depth) {
        nested.back().value = counter.value;
        return;
    }
    nested.push_back(counter);
    m_ending[counter.depth] += name;
}

GeneratedText::Counter &GeneratedText::latest(const QString &name, int depth)
{
    if (m_counters[name].empty())
        reset(name, {0, depth});
    return m_counters[name].back();
}

void GeneratedText::count(const CssStyle &style, int depth)
{
    if (style.isEmpty())
        return;
    for (const auto &[name, value] : countersNamedIn(style.value(QStringLiteral("counter-reset")), 0))
        reset(name, {value, depth});
    for (const auto &[name, value] : countersNamedIn(style.value(QStringLiteral("counter-increment")), 1)) {
        Counter &counter = latest(name, depth);
        counter.value = boundedCount(qint64(counter.value) + value);
    }
    for (const auto &[name, value] : countersNamedIn(style.value(QStringLiteral("counter-set")), 0))
        latest(name, depth).value = value;
}

QString GeneratedText::shownCounter(const QString &function, const QStringList &arguments)
{
    constexpr size_t mostShown = 20;
    const bool showsAll = function == u"counters";
    const Numerals numerals = numeralsOfType(arguments.value(showsAll ? 2 : 1, QStringLiteral("decimal")));
    latest(arguments[0], int(m_ending.size()) - 1);
    const std::vector<Counter> &nested = m_counters[arguments[0]];
    QStringList numbers;
    for (size_t index = nested.size() - (showsAll ? std::min(nested.size(), mostShown) : 1);
         index < nested.size(); ++index)
        numbers += numeralOf(nested[index].value, numerals, m_omissions);
    return numbers.join(wordsOfString(arguments.value(1)));
}

QString GeneratedText::contentOf(const GumboNode &element, const CssStyle &part)
{
    static const QRegularExpression piece(QStringLiteral(
        R"x("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|([\w-]+)(?:\(((?:"[^"]*"|'[^']*'|[^()"'])*)\))?|/)x"));
    const QString content = part.value(QStringLiteral("content"));
    if (content.isEmpty() || content == u"none" || content == u"normal" ||
        part.value(QStringLiteral("display")) == u"none")
        return {};
    count(part, int(m_ending.size()) - 1);
    QString text;
    for (const QRegularExpressionMatch &match : piece.globalMatch(content)) {
        const QString function = match.captured(1).toLower();
        const QStringList arguments = splitCss(match.captured(2), u',');
        // What follows a slash is for those who cannot see the rest.
        if (match.captured() == u"/")
            break;
        if (function.isEmpty())
            text += wordsOfString(match.captured());
        else if (function == u"counter" || function == u"counters")
            text += shownCounter(function, arguments);
        else if (function == u"attr")
            text += attributeOf(element, arguments[0].toUtf8().constData()).left(1000);
        else if (function == u"open-quote" || function == u"close-quote")
            text += function == u"open-quote" ? u'“' : u'”';
        else if (function == u"url")
            m_omissions.pictures = true;
        else if (!function.endsWith(u"-quote"))
            m_omissions.unknown.addWhole(QString(QLatin1String("content: ") + match.captured()));
    }
    return text;
}

QString GeneratedText::markerOf(const QString &type)
{
    if (isCssString(type))
        return wordsOfString(type);
    const QString number =
        numeralOf(latest(itemCounter, int(m_ending.size()) - 1).value, numeralsOfType(type), m_omissions);
    return number.isEmpty() ? number : number + u'.';
}

QString listTypeOf(const GumboNode &element)
{
    static const QHash<QString, QString> types{{"1", "decimal"},     {"a", "lower-alpha"},
                                               {"A", "upper-alpha"}, {"i", "lower-roman"},
                                               {"I", "upper-roman"}, {"none", "none"}};
    return types.value(attributeOf(element, "type"));
}

} // namespace fl
