// Cuts paragraphs into lines, and writes a table's row as well as plain text can.

#include "model/import/paragraph.h"

#include "model/document/line_ends.h"
#include "model/limits.h"

#include <QRegularExpression>

namespace fl {

namespace {

/// Besides the usual ones, Word's manual line break and a PDF's page break come through a paste.
bool endsLine(QChar character)
{
    return QStringView(u"\n\v\f\x85\u2028\u2029").contains(character);
}

} // namespace

Lines splitIntoLines(const std::vector<Paragraph> &paragraphs)
{
    Lines lines;
    for (const Paragraph &paragraph : paragraphs) {
        const QString text = withLineFeeds(paragraph.text);
        int number = paragraph.origin.number;
        for (auto start = text.begin(), end = start; lines.size() <= limits::importedLines; start = end + 1) {
            end = std::find_if(start, text.end(), endsLine);
            const auto first =
                std::find_if(start, end, [](QChar c) { return !c.isSpace() && c != u'\uFEFF'; });
            Paragraph line = paragraph;
            line.origin.number = number;
            number += end != text.end() && *end == u'\n' ? 1 : 0;
            line.text = QStringView(first, end).trimmed().toString();
            for (auto space = start; space != first && paragraph.mayContinue; ++space)
                line.indent += *space == u'\t' ? 4 : 1;
            if (!line.text.isEmpty() || (!lines.empty() && !lines.back().text.isEmpty()))
                lines.push_back(line);
            if (end == text.end())
                break;
        }
    }
    return lines;
}

Paragraph rowOf(const QStringList &cells)
{
    // Official journals lay their lists out as tables of two columns.
    static const QRegularExpression marker(QStringLiteral(R"(^(?:\(?\w{1,4}[.)]|[•—–-])$)"));
    if (cells.size() == 2 && marker.match(cells[0].trimmed()).hasMatch())
        return {cells[0].trimmed() + u' ' + cells[1].trimmed()};
    return {cells.join(u" | "), ParagraphRole::Row};
}

} // namespace fl
