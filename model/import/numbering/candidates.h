// Lists the numbered lines of a text, which might be headings, each with the signs for and against that.

#pragma once

#include "model/import/paragraph.h"
#include "model/text/number_label.h"

namespace fl {

enum class LineStanding {
    Plain,
    Doubtful, ///< It may be a citation that wrapping has put at the start of a line.
    Quoted,   ///< It stands in the words of another law, which this one amends.
    Listed    ///< It is an entry in a table of contents.
};

struct Candidate {
    int line = 0;
    NumberLabel label{};
    LineStanding standing = LineStanding::Plain;
    /// A chapter or an annex starts between the last numbered line and this one.
    bool followsDivision = false;
    bool isInAnnex = false;
    /// The line that opens its series, if it is the first under that line, or else -1.
    int rubric = -1;
};

using Candidates = std::vector<Candidate>;

/// `lines` are trimmed. The result is in text order.
Candidates findCandidates(const Lines &lines);

/// The nearest line with text above `line`, or -1.
int lineAbove(const Lines &lines, int line);

/// Whether nothing but a caption stands between two numbered lines.
bool leadsStraightTo(const Lines &lines, const Candidate &first, const Candidate &second);

} // namespace fl
