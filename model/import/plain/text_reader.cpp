// Text that was taken from a PDF has a form feed after each page, and a filing gets one for each of its own
// marks.

#include "model/import/plain/text_reader.h"

#include "model/document/line_ends.h"
#include "model/import/line_numbers.h"
#include "model/import/plain/filing_marks.h"
#include "model/import/running_heads.h"
#include "model/limits.h"
#include "model/tr.h"

#include <QRegularExpression>

namespace fl {

namespace {

/// Returns whether the page had any.
bool takeOffLineNumbers(Lines &page, LineNumbers &numbers)
{
    static const QRegularExpression opening(QStringLiteral(R"(^([1-9]\d{0,3})(?:\h+|$))"));
    std::vector<MarginLine> margin;
    std::vector<Paragraph *> lines;
    for (Paragraph &line : page) {
        if (line.text.isEmpty())
            continue;
        const QRegularExpressionMatch match =
            line.text[0].isDigit() ? opening.match(line.text) : QRegularExpressionMatch();
        margin.push_back({match.captured(1).toInt(), 0, line.text.sliced(match.capturedLength())});
        lines.push_back(&line);
    }
    const std::vector<bool> isNumbered = numbers.find(margin);
    for (size_t index = 0; index < lines.size(); ++index) {
        if (isNumbered[index]) {
            lines[index]->indent += int(lines[index]->text.size() - margin[index].rest.size());
            lines[index]->text = margin[index].rest;
        }
    }
    return std::ranges::find(isNumbered, true) != isNumbered.end();
}

} // namespace

ReadText readPlainText(const QString &text)
{
    Passages marks;
    const QString plain = isFiling(text) ? withoutFilingMarks(withLineFeeds(text), marks) : text;
    LineNumbers lineNumbers(LineNumbers::Source::PlainText);
    bool hadLineNumbers = false;
    std::vector<Lines> pages;
    size_t lines = 0;
    int number = 1;
    for (const QStringView page : qTokenize(plain, u'\f')) {
        const QString words = withLineFeeds(page.toString());
        pages.push_back(splitIntoLines({{.text = words, .mayContinue = true, .origin = {number}}}));
        number += static_cast<int>(words.count(u'\n'));
        if ((lines += std::max<size_t>(pages.back().size(), 1)) > limits::importedLines)
            return {{}, {}, refusal::tooManyLines()};
        hadLineNumbers |= takeOffLineNumbers(pages.back(), lineNumbers);
    }
    ReadText read = withoutRunningHeads(pages.size() == 1 ? cutAtPageNumbers(pages[0]) : std::move(pages));
    if (!marks.isEmpty())
        read.notices.append(
            Tr::tr("The marks and page numbers of an SEC filing were left out: %1.").arg(marks.quoted()));
    if (hadLineNumbers)
        read.notices.append(LineNumbers::notice());
    return read;
}

} // namespace fl
