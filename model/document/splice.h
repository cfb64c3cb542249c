// The one kind of edit, a span replaced by a text, and what it does to the positions around it.

#pragma once

#include "model/syntax/diagnostic.h"

namespace fl {

/// An edit: `text` takes the place of `span`.
struct Splice {
    Span span{};
    QString text{};

    bool isNothing() const { return span.length() == 0 && text.isEmpty(); }
    /// Where the new text ends.
    int end() const { return span.begin + static_cast<int>(text.size()); }
};

/// What a splice does to positions.
struct Shift {
    Span removed{};
    int inserted = 0;

    int growth() const { return inserted - removed.length(); }
    /// Text inserted at either end stays outside the span. A span that was replaced whole is empty.
    Span operator()(Span span) const;
    bool touches(Span span) const { return removed.begin <= span.end && span.begin <= removed.end; }
};

/// The one splice that turns `before` into `after`. Where several would do, as when a letter is
/// doubled, it is the one that ends at `caret` in `after`. All that Qt's editors show as a paragraph
/// break compares equal, so that such a character is never rewritten by an edit elsewhere.
Splice difference(QStringView before, QStringView after, int caret = 0);

/// The line that holds `offset`, without its line feed.
Span lineAround(QStringView text, int offset);

/// Each splice applies to the text that the one before it leaves.
QString spliced(QString text, const std::vector<Splice> &splices);
/// Splices that all speak of one text, in an order in which they can be applied one after another. Those at
/// one place come out in the order given.
std::vector<Splice> lastFirst(std::vector<Splice> splices);
/// Takes out the lines of a statement.
Splice removalOfLines(const QString &text, Span span);

inline QStringView slice(QStringView text, Span span)
{
    return text.mid(span.begin, span.length());
}

/// Puts a line after the one that holds `offset`, with the text's own kind of line end.
Splice lineAfter(QStringView text, int offset, const QString &line);

} // namespace fl
