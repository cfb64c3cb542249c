// The unit of imported text, in which Word documents and plain text look alike to the importer.

#pragma once

#include <QString>

namespace fl {

enum class ParagraphRole {
    Body,
    Title,   ///< In Word's Title style.
    Heading, ///< In one of Word's heading styles.
    Row,     ///< Of a table, where a bare number is a figure.
    Aside,   ///< A footnote or an entry in a table of contents: legal text, but never a heading.
    Remark   ///< A reviewer's comment or a running head: worth keeping, but not legal text.
};

/// A paragraph of a Word document, or a line of plain text.
struct Paragraph {
    QString text{};
    ParagraphRole role = ParagraphRole::Body;
    /// Its level in an automatic list, or its leading white space.
    int indent = 0;
    /// A line of plain text may carry on the sentence of the line above; Word's paragraphs do not.
    bool mayContinue = false;
};

} // namespace fl
