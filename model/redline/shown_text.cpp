// Only what stands directly in a run can be cut out or marked.

#include "model/redline/shown_text.h"

namespace fl {

ShownText::ShownText(WordTrace traced, WordFile &file) : trace(std::move(traced))
{
    for (const WordParagraph &paragraph : trace.paragraphs) {
        const XmlPart &part = file.part(paragraph.part);
        const int start = count(text);
        for (const WordPiece &piece : paragraph.pieces) {
            const int begin = count(text);
            text += piece.text;
            if (!piece.text.isEmpty() && piece.element > 0 && piece.element < count(part.elements()) &&
                part[part[piece.element].parent].name == u"r") {
                pieces.push_back({{begin, count(text)}, count(paragraphs), piece.element});
                if (!piece.note.isEmpty() && paragraph.note.isEmpty())
                    noteMarks[piece.note] = pieces.back().span;
            }
        }
        paragraphs.push_back({start, count(text)});
        text += u'\n';
    }
}

std::span<const ShownText::Piece> ShownText::piecesIn(Span span) const
{
    if (span.length() <= 0)
        return {};
    return {std::ranges::partition_point(pieces,
                                         [span](const Piece &piece) { return piece.span.end <= span.begin; }),
            std::ranges::partition_point(pieces,
                                         [span](const Piece &piece) { return piece.span.begin < span.end; })};
}

int ShownText::paragraphAt(int offset) const
{
    return int(std::ranges::lower_bound(paragraphs, offset, {}, &Span::end) - paragraphs.begin());
}

bool ShownText::isEditable(Span span) const
{
    int checked = span.begin;
    const auto isBlankUpTo = [&](int end) {
        return end <= checked || slice(text, {checked, end}).trimmed().isEmpty();
    };
    for (const Piece &piece : piecesIn(span)) {
        if (!isBlankUpTo(piece.span.begin))
            return false;
        checked = piece.span.end;
    }
    return isBlankUpTo(span.end);
}

} // namespace fl
