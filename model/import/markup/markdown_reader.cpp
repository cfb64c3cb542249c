// cmark-gfm turns Markdown into HTML, which has its own reader. On the way, what Markdown would change in a
// law is put right: the numbers of a list stay as written, and words in angle brackets stay words.

#include "model/import/markup/markdown_reader.h"

#include "model/document/line_ends.h"
#include "model/ids.h"
#include "model/import/markup/html_reader.h"
#include "model/import/markup/markdown_notes.h"
#include "model/import/omissions.h"
#include "model/limits.h"
#include "model/text/line_endings.h"
#include "model/tr.h"

#include <QRegularExpression>

#include <cmark-gfm-core-extensions.h>

#include <memory>

namespace fl {

namespace {

constexpr int options =
    CMARK_OPT_UNSAFE | CMARK_OPT_SOURCEPOS | CMARK_OPT_HARDBREAKS | CMARK_OPT_STRIKETHROUGH_DOUBLE_TILDE;

/// The block of "name: value" lines that site generators put first, in YAML or in TOML.
QStringList takeFrontMatter(QStringList &lines)
{
    static const QRegularExpression entry(QStringLiteral(R"(^["']?[\w.-]+["']?\h*(?::(?:\s|$)|=))"));
    const QString fence = lines[0].trimmed();
    if (fence != u"---" && fence != u"+++")
        return {};
    const auto end = std::find_if(lines.cbegin() + 1, lines.cend(), [&](const QString &line) {
        return line.startsWith(fence) ? line.trimmed() == fence : line == u"...";
    });
    const auto first = std::find_if(lines.cbegin() + 1, end, [](const QString &line) {
        return !line.trimmed().isEmpty() && !line.trimmed().startsWith(u'#');
    });
    if (end == lines.cend() || first == end || !first->contains(entry))
        return {};
    QStringList matter(lines.cbegin() + 1, end);
    lines.remove(0, matter.size() + 2);
    return matter;
}

/// What only Markdown's dialects know, and they show nothing of: a heading's `{#anchor}`. A no-break space
/// after its `#` is a slip that would leave the marks in the text.
void tidyHeadings(QStringList &lines)
{
    static const QRegularExpression opening(QStringLiteral(R"(^(#{1,6})\x{A0}+)"));
    static const QRegularExpression anchor(QStringLiteral(R"(\h\{(?:\h?(?:[#.][\w:.-]+|-)\h?){1,9}\}\h*$)"),
                                           QRegularExpression::UseUnicodePropertiesOption);
    for (QString &line : lines) {
        if (line.startsWith(u'#'))
            line.replace(opening, QStringLiteral(R"(\1 )")).remove(anchor);
    }
}

/// Converters leave blank lines inside a link or an emphasis, whose marks would then show. Returns, for each
/// line that is left, the index of the one that it comes from.
std::vector<int> closeUpSplitMarks(QStringList &lines)
{
    static const QRegularExpression emphasis(QStringLiteral(R"((?<!\\)(?:\*(?=\S)|(?<=\S)\*))"));
    static const QRegularExpression blockStart(QStringLiteral(R"(^\s*(?:#|[-*+>|]\s|\d+[.)]\s))"));
    constexpr qsizetype farthest = 16;
    QStringList closed;
    std::vector<int> origins;
    for (qsizetype first = 0, last = 0; first < lines.size(); first = last + 1) {
        qsizetype brackets = 0;
        qsizetype stars = 0;
        qsizetype pairs = 0;
        const auto isOpenAfter = [&](const QString &line) {
            brackets += line.count(u'[') - line.count(u']');
            stars += line.count(emphasis);
            pairs += line.split(QStringLiteral("**")).size() - 1;
            return brackets > 0 || stars % 2 != 0 || (stars == 2 && pairs == 1);
        };
        const auto isInReach = [&] {
            return last < lines.size() && last - first < farthest &&
                   (last == first || !lines[last].contains(blockStart));
        };
        last = first;
        while (isInReach() && isOpenAfter(lines[last]))
            ++last;
        if (!isInReach() || endsSentence(lines[first].trimmed()))
            last = first;
        closed.append(lines[first]);
        for (qsizetype line = first + 1; line <= last; ++line) {
            if (!lines[line].trimmed().isEmpty())
                closed.last() += (endsSentence(closed.last().trimmed()) ? u'\n' : u' ') + lines[line];
        }
        origins.insert(origins.end(), closed.last().count(u'\n') + 1, static_cast<int>(first));
    }
    lines = closed;
    return origins;
}

/// A citation that wrapping has put at the start of a line is no item of a list.
void protectWrappedNumbers(QStringList &lines)
{
    static const QRegularExpression marker(QStringLiteral(R"(^\s*\d{1,9}(?=[.)]))"));
    for (qsizetype line = 1; line < lines.size(); ++line) {
        const QRegularExpressionMatch match = marker.match(lines[line]);
        if (match.hasMatch() && awaitsNumber(lines[line - 1].trimmed()))
            lines[line].insert(match.capturedEnd(), u'\\');
    }
}

/// Markdown counts a list's items itself, which would hide the gap that a repeal leaves. Only a list
/// written "1., 1., 1." asks for that.
void keepWrittenNumbers(cmark_node *list, const QByteArrayList &lines)
{
    std::vector<std::pair<cmark_node *, int>> items;
    for (cmark_node *item = cmark_node_first_child(list); item; item = cmark_node_next(item)) {
        const QByteArray line = lines.value(cmark_node_get_start_line(item) - 1);
        const QByteArray marker = line.mid(cmark_node_get_start_column(item) - 1, 16).trimmed();
        const auto end = std::ranges::find_if(marker, [](char digit) { return digit < '0' || digit > '9'; });
        items.emplace_back(item, marker.left(end - marker.begin()).toInt());
    }
    if (std::ranges::all_of(items, [&](const auto &item) { return item.second == 1; }))
        return;
    for (auto item = items.rbegin(); item + 1 != items.rend(); ++item) {
        cmark_node *own = cmark_node_new(CMARK_NODE_LIST);
        cmark_node_set_list_type(own, CMARK_ORDERED_LIST);
        cmark_node_set_list_start(own, item->second);
        cmark_node_insert_after(list, own);
        cmark_node_append_child(own, item->first);
    }
}

/// Turns "<name of tenant>" back into text.
void keepUnknownTags(cmark_node *html)
{
    static const QRegularExpression tag(QStringLiteral(R"(<(/?([A-Za-z][\w-]{0,30})([^<>]{0,200})>))"));
    const QString written = QString::fromUtf8(cmark_node_get_literal(html));
    QString kept;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch &match : tag.globalMatch(written)) {
        const bool hasWords =
            match.captured(3).remove(u'/').trimmed().size() > 0 && !match.captured(3).contains(u'=');
        if (isHtmlElement(match.captured(2)) && (!hasWords || match.captured(3).trimmed() == u"hidden"))
            continue;
        kept += written.mid(copied, match.capturedStart() - copied) + "&lt;";
        copied = match.capturedStart(1);
    }
    cmark_node_set_literal(html, (kept + written.mid(copied)).toUtf8().constData());
}

/// Converters write "**" where Markdown does not take it for emphasis. Stars on their own mark an omission.
void dropStrayEmphasis(cmark_node *text)
{
    static const QRegularExpression stars(QStringLiteral(R"((?<=[^\s*])\*{2,}+|(?<!\*)\*{2,}+(?=\S))"));
    static const QRegularExpression betweenWords(
        QStringLiteral(R"((?<=[\p{L}\p{N}])\*{2,}+(?=[\p{L}\p{N}]))"));
    const QByteArrayView literal = cmark_node_get_literal(text);
    // What is left of "***Fifth.** All…", where the third star is never closed.
    if (literal == QByteArrayView("*") && !cmark_node_previous(text) &&
        cmark_node_get_type(cmark_node_next(text)) == CMARK_NODE_STRONG)
        cmark_node_set_literal(text, "");
    else if (literal.contains("**"))
        cmark_node_set_literal(text, QString::fromUtf8(literal)
                                         .replace(betweenWords, QStringLiteral(" "))
                                         .remove(stars)
                                         .toUtf8()
                                         .constData());
}

QString asHtml(const QByteArray &markdown)
{
    [[maybe_unused]] static const bool isRegistered = (cmark_gfm_core_extensions_ensure_registered(), true);
    const std::unique_ptr<cmark_parser, decltype(&cmark_parser_free)> parser(cmark_parser_new(options),
                                                                             cmark_parser_free);
    for (const char *name : {"table", "strikethrough"})
        cmark_parser_attach_syntax_extension(parser.get(), cmark_find_syntax_extension(name));
    cmark_parser_feed(parser.get(), markdown.constData(), markdown.size());
    const std::unique_ptr<cmark_node, decltype(&cmark_node_free)> document(cmark_parser_finish(parser.get()),
                                                                           cmark_node_free);

    std::vector<cmark_node *> lists;
    const std::unique_ptr<cmark_iter, decltype(&cmark_iter_free)> walker(cmark_iter_new(document.get()),
                                                                         cmark_iter_free);
    while (cmark_iter_next(walker.get()) != CMARK_EVENT_DONE) {
        cmark_node *node = cmark_iter_get_node(walker.get());
        const cmark_node_type type = cmark_node_get_type(node);
        if (type == CMARK_NODE_HTML_BLOCK || type == CMARK_NODE_HTML_INLINE)
            keepUnknownTags(node);
        else if (type == CMARK_NODE_TEXT)
            dropStrayEmphasis(node);
        else if (cmark_iter_get_event_type(walker.get()) == CMARK_EVENT_EXIT &&
                 cmark_node_get_list_type(node) == CMARK_ORDERED_LIST)
            lists.push_back(node);
    }
    const QByteArrayList lines = markdown.split('\n');
    for (cmark_node *list : lists)
        keepWrittenNumbers(list, lines);
    const std::unique_ptr<char, decltype(&std::free)> html(
        cmark_render_html(document.get(), options, cmark_parser_get_syntax_extensions(parser.get())),
        std::free);
    return QString::fromUtf8(html.get());
}

/// Such as the cells that a table's row has too many. Addresses and the labels of links do not count.
Passages wordsLost(const QString &markdown, const QString &html)
{
    static const QRegularExpression word(
        QStringLiteral(
            R"(\]\([^()]{0,2000}\)|\]\[[^\[\]]{0,200}\]|^ {0,3}\[[^\[\]]{1,200}\]:.*|&#?\w+;|(\p{L}{2,}))"),
        QRegularExpression::MultilineOption);
    static const QRegularExpression letters(QStringLiteral(R"(\p{L}{2,})"));
    QHash<QString, int> shown;
    for (const QRegularExpressionMatch &match : letters.globalMatch(html))
        ++shown[match.captured()];
    Passages lost;
    for (const QRegularExpressionMatch &match : word.globalMatch(markdown)) {
        // An entity inside a word cuts it in two here, and not there.
        const bool isPart = markdown.mid(match.capturedEnd(), 1) == u"&" ||
                            markdown.mid(match.capturedStart() - 1, 1) == u";";
        if (match.hasCaptured(1) && !isPart && --shown[match.captured(1)] < 0)
            lost.addWhole(match.capturedView(1));
    }
    return lost;
}

/// Each ">" at the start of a line opens a block, and each "[" or "*" a span. Both cost time for all that
/// follows while they are open.
bool opensTooMuch(const QStringList &lines)
{
    qsizetype marks = 0;
    for (const QString &line : lines) {
        const auto text = std::ranges::find_if(line, [](QChar character) { return character.isLetter(); });
        const auto blocks = std::count_if(
            line.begin(), text, [](QChar character) { return character == u'>' || character == u' '; });
        const bool startsBlock =
            line.trimmed().isEmpty() || QStringView(u"|-#").contains(line[0]) || line.startsWith(u"* ");
        marks = (startsBlock ? 0 : marks) + line.count(u'[') + line.count(u'*');
        if (blocks > 2 * limits::nesting || marks > 30 * limits::nesting)
            return true;
    }
    return false;
}

} // namespace

bool isMarkdown(const QString &text)
{
    static const QRegularExpression heading(QStringLiteral(R"((*ANYCRLF)^#{1,6} +[^\s#]|^\S.*\R={3,}\h*$)"),
                                            QRegularExpression::MultilineOption);
    static const QRegularExpression strong(QStringLiteral(R"((\*\*|__|~~)[\p{L}\p{N}§][^\n*_~]{0,200}\1)"));
    const QString opening = text.left(50000);
    if (QStringView(opening).trimmed().startsWith(u'<') && opening.contains(u"</p>", Qt::CaseInsensitive) &&
        opening.count(heading) < 2) {
        return false;
    }
    return opening.contains(heading) || opening.contains(strong) ||
           (opening.contains(u"[^") && (text.contains(u"\n[^") || text.contains(u"\r[^")));
}

ReadText readMarkdown(const QString &text)
{
    if (text.count(u'\n') > limits::importedLines)
        return {{}, {}, refusal::tooManyLines()};
    QStringList lines = withLineFeeds(text).remove(u'\uFEFF').split(u'\n');
    if (opensTooMuch(lines))
        return {{}, {}, refusal::tooDeep()};
    const QStringList frontMatter = takeFrontMatter(lines);
    tidyHeadings(lines);
    const MarkdownNotes notes(lines);
    std::vector<int> origins = closeUpSplitMarks(lines);
    protectWrappedNumbers(lines);
    notes.append(lines, origins);
    const QString markdown = lines.join(u'\n');
    const QString html = asHtml(markdown.toUtf8());
    ReadText read = readHtml(html);
    notes.place(read.paragraphs);
    const int firstLine = frontMatter.isEmpty() ? 1 : count(frontMatter) + 3;
    for (Paragraph &paragraph : read.paragraphs)
        paragraph.origin.number =
            origins.empty() ? 0
                            : firstLine + origins[std::clamp(paragraph.origin.number, 1, count(origins)) - 1];
    if (const Passages lost = wordsLost(markdown, html); !lost.isEmpty() && read.error.isEmpty())
        read.notices.append(
            Tr::tr("Markdown does not show these words, so they were left out: %1.").arg(lost.quoted()));
    if (!frontMatter.isEmpty() && read.error.isEmpty()) {
        read.paragraphs.push_back({frontMatter.join(u'\n'), ParagraphRole::Remark});
        read.notices.append(
            Tr::tr("The block of data at the top of the file was kept as remarks at the end."));
    }
    return read;
}

} // namespace fl
