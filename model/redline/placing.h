// Carries a draft's edits and passages over to the words of a Word file. Three texts are aligned: the draft
// as it stands, the draft as the file imports, and what the file shows. The first two differ by the lawyer's
// edits, and the last two by automatic numbers and the like.

#pragma once

#include "model/redline/shown_text.h"
#include "model/redline/text_edits.h"

namespace fl {

class Placer
{
public:
    Placer(const TextTokens &draft, const TextTokens &imported, const ShownText &shown);

    const std::vector<Revision> &revisions() const { return m_revisions; }
    /// Edits of what the file does not hold as text, such as an automatic number.
    const std::vector<TextEdit> &untracked() const { return m_untracked; }

    /// A comment on this span of the draft, or on the nearest word that the file has. Nothing if it has none.
    /// The Open
    /// XML SDK takes a comment inside a note for an error, so that goes on the note's mark, and quotes the
    /// words.
    std::optional<WordComment> commentOn(Span words) const;

private:
    struct Place {
        CommentAnchor begin{};
        CommentAnchor end{};
        /// The note that it stands in, or nothing.
        QString note{};
    };

    std::optional<Revision> revisionFor(const TextEdit &edit) const;
    std::optional<Revision> insertionFor(const TextEdit &edit) const;
    std::optional<Revision> removalFor(const TextEdit &edit) const;
    void settleSpaces(const TextEdit &edit, Revision &revision) const;
    void placeInserted(const TextEdit &edit);

    const TextTokens &m_draft;
    const TextTokens &m_imported;
    const ShownText &m_shown;
    /// For each imported token: where the file shows it. Empty if it does not, or not as text.
    std::vector<Span> m_spans;
    /// For each token of the draft.
    std::vector<std::optional<Place>> m_places;
    std::vector<Revision> m_revisions;
    std::vector<TextEdit> m_untracked;
};

} // namespace fl
