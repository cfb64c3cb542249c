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
    return name == u"math" || name == u"select" || name == u"isindex" || name == u"frameset"
               ? QStringLiteral("span")
               : name;
}

} // namespace

HtmlTree::HtmlTree(const QString &text)
{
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

} // namespace fl
