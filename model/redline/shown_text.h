// The words of a Word file as one string, with the element that shows each stretch of it. Comments and
// changes are placed by offsets in this string.

#pragma once

#include "model/import/docx/word_trace.h"
#include "model/redline/word_file.h"

#include <span>

namespace fl {

struct ShownText {
    struct Piece {
        Span span{};
        int paragraph = none;
        /// A child of a run.
        int element = none;
    };

    ShownText(WordTrace traced, WordFile &file);

    const QString &partOf(const Piece &piece) const { return trace.paragraphs[piece.paragraph].part; }
    /// Those with a character in the span.
    std::span<const Piece> piecesIn(Span span) const;
    int paragraphAt(int offset) const;
    /// The note that this character stands in, or nothing.
    const QString &noteAt(int offset) const { return trace.paragraphs[paragraphAt(offset)].note; }
    /// All of it but its spaces stands in pieces.
    bool isEditable(Span span) const;

    WordTrace trace;
    /// A line feed follows each paragraph.
    QString text;
    std::vector<Span> paragraphs;
    /// In order. Words that are worked out, such as an equation's, are in none.
    std::vector<Piece> pieces;
    /// The mark of each note in the body, unless the drafter typed it.
    QHash<QString, Span> noteMarks;
};

/// A tracked change.
struct Revision {
    Span removed{};
    /// A line feed in it starts a paragraph.
    QString inserted{};
    /// It goes with the character after `removed`, and not with the one before its end.
    bool leads = false;
    /// The paragraphs that it empties go too.
    bool removesParagraphs = false;
};

/// A place in the shown text, or in what one of the revisions inserts.
struct CommentAnchor {
    int offset = 0;
    int revision = none;
};

struct WordComment {
    CommentAnchor begin{};
    CommentAnchor end{};
    /// The first is its title.
    QStringList paragraphs{};
    /// `none` until it is in the file's list of comments.
    int id = none;
};

} // namespace fl
