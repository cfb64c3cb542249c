// Gumbo has no limits of its own, takes quadratic time on deep nesting and on many attributes, frees its tree
// by recursion, and stops the program on some drawings and menus inside tables. So the tags are looked over
// first, and the tree lives in an arena that is freed at once.

#include "model/import/markup/html_tree.h"

#include "model/import/omissions.h"
#include "model/limits.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

namespace fl {

namespace {

/// Elements that have no end tag, or need none.
bool endsByItself(const QString &name)
{
    static const QStringList list =
        QStringLiteral("area base br col dd dt embed hr img input li link meta option p param "
                       "source tbody td tfoot th thead tr track wbr")
            .split(u' ');
    static const QSet<QString> names(list.begin(), list.end());
    return names.contains(name);
}

/// `tag` starts after the element's name.
bool hasTooManyAttributes(QStringView tag)
{
    int spaces = 0;
    QChar quote;
    for (qsizetype at = 0;
         at < tag.size() && spaces <= limits::nesting && (tag[at] != u'>' || !quote.isNull()); ++at) {
        if (quote.isNull() && at > 0 && tag[at - 1] == u'=' && (tag[at] == u'"' || tag[at] == u'\''))
            quote = tag[at];
        else if (tag[at] == quote)
            quote = {};
        else if (tag[at] == u'<')
            return false;
        spaces += quote.isNull() && !tag[at].isLetterOrNumber() && !(at > 0 && tag[at - 1].isSpace());
    }
    return spaces > limits::nesting;
}

/// What stands in for an element that has parsing rules of its own, and no legal text to lose by them.
QString standInFor(const QString &name, bool isEnd)
{
    if (name == u"svg")
        return isEnd ? QStringLiteral("canvas") : QStringLiteral("canvas hidden");
    if (name == u"template")
        return isEnd ? QStringLiteral("div") : QStringLiteral("div hidden");
    if (name == u"math" || name.endsWith(u":math") || name == u"select")
        return isEnd ? QStringLiteral("span") : "span data-stands-for=" + name.section(u':', -1) + u' ';
    return name == u"isindex" || name == u"frameset" ? QStringLiteral("span") : name;
}

/// MathML may write an empty element as `<none/>`, which HTML would leave open.
QString withEmptyMathClosed(QString text)
{
    static const QRegularExpression empty(QStringLiteral(
        R"(<((?:\w{1,8}:)?(?:m(?!eta\b)[a-z]{1,12}|none|annotation|plus|times|divide|power|eq))(\s[^<>]{0,300})?/>)"));
    return text.contains(u"math") ? text.replace(empty, QStringLiteral(R"(<\1\2></\1>)")) : text;
}

} // namespace

HtmlTree::HtmlTree(const QString &page)
{
    const QString text = withEmptyMathClosed(page);
    static const QRegularExpression tag(QStringLiteral(R"(<(/?)([A-Za-z][\w:-]{0,30})(?=[\s/>]))"));
    // Old pages leave many a <font> open that the end of its paragraph closes.
    constexpr int mostLeftOpen = 4 * limits::nesting;
    QHash<QString, int> open;
    int depth = 0;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch &match : tag.globalMatch(text)) {
        const QString name = match.captured(2).toLower();
        const bool isEnd = match.capturedLength(1) > 0;
        if (const QString standIn = standInFor(name, isEnd); standIn != name) {
            m_bytes +=
                QStringView(text).sliced(copied, match.capturedStart(2) - copied).toUtf8() + standIn.toUtf8();
            copied = match.capturedEnd();
        }
        const int change = endsByItself(name) ? 0 : !isEnd ? 1 : open.value(name) > 0 ? -1 : 0;
        open[name] += change;
        if ((depth += change) > mostLeftOpen ||
            hasTooManyAttributes(QStringView(text).sliced(match.capturedEnd()))) {
            m_error = refusal::tooDeep();
            return;
        }
    }
    m_bytes += QStringView(text).sliced(copied).toUtf8();

    GumboOptions options = kGumboDefaultOptions;
    options.userdata = &m_memory;
    options.allocator = [](void *memory, size_t size) {
        return static_cast<std::pmr::memory_resource *>(memory)->allocate(std::max<size_t>(size, 1));
    };
    options.deallocator = [](void *, void *) {};
    options.max_errors = 0;
    m_root = gumbo_parse_with_options(&options, m_bytes.constData(), m_bytes.size())->root;
}

QByteArray tagOf(const GumboNode &element)
{
    if (const char *name = gumbo_normalized_tagname(element.v.element.tag);
        element.v.element.tag != GUMBO_TAG_UNKNOWN)
        return QByteArray::fromRawData(name, qsizetype(qstrlen(name)));
    constexpr size_t longestName = 40;
    const GumboStringPiece &tag = element.v.element.original_tag;
    const QByteArray start =
        QByteArray(tag.data, qsizetype(std::min(tag.length, longestName))).mid(1).toLower();
    const auto end = std::ranges::find_if(
        start, [](char letter) { return letter <= ' ' || letter == '/' || letter == '>'; });
    return start.first(end - start.begin());
}

bool isAnyOf(const GumboNode &node, std::initializer_list<GumboTag> tags)
{
    return node.type == GUMBO_NODE_ELEMENT && std::ranges::find(tags, node.v.element.tag) != tags.end();
}

bool standsFor(const GumboNode &element, const char *tag)
{
    return isAnyOf(element, {GUMBO_TAG_SPAN}) &&
           attributeOf(element, "data-stands-for") == QLatin1String(tag);
}

bool hasAttribute(const GumboNode &element, const char *name)
{
    return gumbo_get_attribute(&element.v.element.attributes, name) != nullptr;
}

QString attributeOf(const GumboNode &element, const char *name)
{
    const GumboAttribute *found = gumbo_get_attribute(&element.v.element.attributes, name);
    return found ? QString::fromUtf8(found->value) : QString();
}

QString textOf(const GumboNode &node)
{
    const bool isText =
        node.type == GUMBO_NODE_TEXT || node.type == GUMBO_NODE_WHITESPACE || node.type == GUMBO_NODE_CDATA;
    return isText ? QString::fromUtf8(node.v.text.text) : QString();
}

} // namespace fl
