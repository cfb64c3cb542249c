// A paragraph of imported text. Every format's reader produces these, so the rest of the import need not know
// the format.

#pragma once

#include <QStringList>

#include <vector>

namespace fl {

enum class ParagraphRole {
    Body,
    Title,   ///< In Word's Title style.
    Heading, ///< Marked up as one.
    Row,     ///< Of a table, where a bare number is a figure.
    Aside,   ///< A footnote or an entry in a table of contents: legal text, but never a heading.
    Remark   ///< A reviewer's comment or a page's menu: worth keeping, but not legal text.
};

/// Where a paragraph stands in its file. origin.h says what the number counts.
struct Origin {
    /// From 1.
    int number = 0;
    /// Of a PDF.
    int page = 0;
    /// Of a word processor's file: "footnote2", for a paragraph outside the body.
    QString note{};
};

/// A paragraph of a document, or a line of plain text.
struct Paragraph {
    QString text{};
    ParagraphRole role = ParagraphRole::Body;
    /// Its level in a list, or its leading white space.
    int indent = 0;
    /// A line of plain text may carry on the sentence of the line above; Word's paragraphs do not.
    bool mayContinue = false;
    /// Of a heading: 1 is the highest.
    int rank = 0;
    /// The line is so long that the next word would not have fitted on it.
    bool isFull = false;
    Origin origin{};
};

using Lines = std::vector<Paragraph>;

/// What the reader of a format gives.
struct ReadText {
    std::vector<Paragraph> paragraphs{};
    /// What was left out or is in doubt, a sentence each.
    QStringList notices{};
    QString error{};
    /// Of a word processor's file: its paragraphs as it has them, with no automatic numbers and each cell
    /// apart.
    std::vector<Paragraph> stored{};
};

/// Trimmed lines, with no two blank ones together. It stops once there are too many.
Lines splitIntoLines(const std::vector<Paragraph> &paragraphs);

/// A row of a table whose cells have a paragraph each, as one line.
Paragraph rowOf(const QStringList &cells);

} // namespace fl
