// To turn one text into another, it drops their common start and their common end, and replaces what is left.

#include "model/document/splice.h"

#include "model/ids.h"

namespace fl {

namespace {

bool breaksParagraph(QChar c)
{
    // The last two are the marks that QTextDocument keeps for frames.
    return c == u'\n' || c == u'\r' || c == QChar::ParagraphSeparator || c == u'\xfdd0' || c == u'\xfdd1';
}

bool alike(QChar a, QChar b)
{
    return a == b || (breaksParagraph(a) && breaksParagraph(b));
}

} // namespace

Span Shift::operator()(Span span) const
{
    const auto moved = [this](int offset, bool staysBefore, int ifRemoved) {
        if (staysBefore)
            return offset;
        return offset >= removed.end ? offset + growth() : ifRemoved;
    };
    const int begin = moved(span.begin, span.begin < removed.begin, removed.begin + inserted);
    const int end = moved(span.end, span.end <= removed.begin, removed.begin);
    return {std::min(begin, end), end};
}

Splice difference(QStringView before, QStringView after, int caret)
{
    const int shorter = std::min(count(before), count(after));
    const int longestSuffix = std::min(shorter, count(after) - caret);
    int suffix = 0;
    while (suffix < longestSuffix &&
           alike(before[count(before) - 1 - suffix], after[count(after) - 1 - suffix]))
        ++suffix;
    int prefix = 0;
    while (prefix < shorter - suffix && alike(before[prefix], after[prefix]))
        ++prefix;
    return {{prefix, count(before) - suffix}, slice(after, {prefix, count(after) - suffix}).toString()};
}

Span lineAround(QStringView text, int offset)
{
    offset = std::clamp(offset, 0, count(text));
    const int begin = offset == 0 ? 0 : static_cast<int>(text.lastIndexOf(u'\n', offset - 1)) + 1;
    const int end = static_cast<int>(text.indexOf(u'\n', offset));
    return {begin, end < 0 ? count(text) : end};
}

QString spliced(QString text, const std::vector<Splice> &splices)
{
    for (const Splice &splice : splices)
        text.replace(splice.span.begin, splice.span.length(), splice.text);
    return text;
}

std::vector<Splice> lastFirst(std::vector<Splice> splices)
{
    std::ranges::stable_sort(
        splices, {}, [](const Splice &splice) { return std::pair(splice.span.begin, splice.span.end); });
    std::ranges::reverse(splices);
    return splices;
}

Splice removalOfLines(const QString &text, Span span)
{
    return {{lineAround(text, span.begin).begin, std::min(lineAround(text, span.end).end + 1, count(text))},
            {}};
}

Splice lineAfter(QStringView text, int offset, const QString &line)
{
    int end = lineAround(text, offset).end;
    const bool hasReturn = end > 0 && text[end - 1] == u'\r';
    end -= hasReturn ? 1 : 0;
    return {{end, end}, (hasReturn ? QStringLiteral("\r\n") : QStringLiteral("\n")) + line};
}

} // namespace fl
