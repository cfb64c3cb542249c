// A running head is a line at the edge of a page that comes again in that place on many others, the same or
// with a number that keeps step with the pages. They are peeled off from the edge inwards.

#include "model/import/running_heads.h"

#include "model/import/omissions.h"
#include "model/text/line_endings.h"
#include "model/text/number_label.h"
#include "model/tr.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

namespace fl {

namespace {

constexpr int deepestHead = 8;
constexpr int longestHead = 250;

/// Lines on two pages are the same running head if they share one of these.
QStringList keysOf(const QString &line, int page)
{
    static const QRegularExpression number(QStringLiteral(R"(\d{1,6})"));
    static const QRegularExpression atEitherEnd(QStringLiteral(R"(^(\d{1,4})\t|\t(\d{1,4})$)"));
    if (line.size() > longestHead || line.endsWith(u':') || line.endsWith(u';') || line.endsWith(u','))
        return {};
    const QString text = line.simplified();
    QStringList keys{text};
    // A law may well start an article on each page.
    const auto label = readNumberLabel(text);
    if (label && (label->kind != LabelKind::Figure || text.left(label->number.size() + 1).endsWith(u'.')))
        return label->isAboveArticles() ? keys : QStringList();
    for (const QRegularExpressionMatch &match : number.globalMatch(text)) {
        const QString offset = u'\n' + QString::number(match.captured().toInt() - page);
        keys.append(QString(text).replace(match.capturedStart(), match.capturedLength(), offset));
    }
    // The words beside a page number may change with the chapter.
    if (const QRegularExpressionMatch match = atEitherEnd.match(line); match.hasMatch())
        keys.append(u'\n' + QString::number((match.captured(1) + match.captured(2)).toInt() - page));
    return keys;
}

bool isProse(const Paragraph &line)
{
    return !line.text.isUpper() &&
           (endsSentence(line.text) || line.text[0].isLower() || endsWithLink(line.text));
}

void trimFoot(Lines &page)
{
    while (!page.empty() && page.back().text.trimmed().isEmpty())
        page.pop_back();
}

/// Takes running heads off the end of each page.
void peel(std::vector<Lines> &pages, Passages &leftOut)
{
    QHash<std::pair<qsizetype, QString>, int> pagesWith;
    for (int page = 0; page < int(pages.size()); ++page) {
        trimFoot(pages[page]);
        int depth = 0;
        for (auto line = pages[page].rbegin(); line != pages[page].rend() && depth < deepestHead; ++line) {
            if (line->text.isEmpty())
                continue;
            for (const QString &key : keysOf(line->text, page))
                ++pagesWith[{depth, key}];
            ++depth;
        }
    }
    // Left and right pages may differ, and the first often has none.
    const int enough = std::max(2, (int(pages.size()) * 2 + 4) / 5);
    QSet<QString> told;
    for (int page = 0; page < int(pages.size()); ++page) {
        Lines &lines = pages[page];
        // The title under the first page's running head often has the same words.
        QSet<QString> peeled;
        int outer = 0;
        while (peeled.size() < deepestHead && !lines.empty()) {
            const QStringList keys = keysOf(lines.back().text, page);
            // Two pages may start with the same words by chance, so these need more pages to count.
            const int needed =
                std::max(outer, isProse(lines.back()) ? std::max(3, int(pages.size()) * 3 / 4) : enough);
            const auto key = std::ranges::find_if(keys, [&](const QString &one) {
                return pagesWith.value({peeled.size(), one}) >= needed;
            });
            if (key == keys.end() || peeled.contains(*key))
                break;
            outer = std::min(pagesWith.value({peeled.size(), *key}), int(pages.size()) - 1);
            peeled.insert(*key);
            if (!told.contains(*key)) {
                told.insert(*key);
                leftOut.add(lines.back().text);
                leftOut.end();
            }
            lines.pop_back();
            trimFoot(lines);
        }
    }
}

} // namespace

std::vector<Lines> cutAtPageNumbers(const Lines &lines)
{
    static const QRegularExpression pageNumber(QStringLiteral(
        R"(^(?|(?:Page|Página|Pág\.|Seite)\s(\d{1,4})(?:\s(?:of|de|von)\s\d+)?|(\d{1,4})\s(?:of|de|von)\s\d+)$)"));
    std::vector<Lines> pages(1);
    int latest = 0;
    for (const Paragraph &line : lines) {
        pages.back().push_back(line);
        const int number =
            line.text.size() < longestHead ? pageNumber.match(line.text).captured(1).toInt() : 0;
        if (number > 0 && (latest == 0 || number == latest + 1)) {
            latest = number;
            pages.emplace_back();
        }
    }
    return pages.size() > 2 ? pages : std::vector<Lines>{lines};
}

ReadText withoutRunningHeads(std::vector<Lines> pages)
{
    Passages leftOut;
    std::erase_if(pages, [](const Lines &page) { return page.empty(); });
    for (int edge = 0; edge < 2 && pages.size() > 1; ++edge) {
        for (Lines &page : pages)
            std::ranges::reverse(page);
        peel(pages, leftOut);
    }
    ReadText read;
    for (const Lines &page : pages)
        read.paragraphs.insert(read.paragraphs.end(), page.begin(), page.end());
    if (!leftOut.isEmpty())
        read.notices.append(
            Tr::tr("Page headers, footers and numbers were left out: %1.").arg(leftOut.quoted()));
    return read;
}

} // namespace fl
