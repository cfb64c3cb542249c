// The paragraphs of one part of a Word document: the body, a note, a header or the comments.

#pragma once

#include "model/import/docx/word_numbering.h"
#include "model/import/omissions.h"

#include <QStringList>

#include <vector>

namespace fl {

/// What the parts of one Word document share while they are read.
struct WordContext {
    WordStyles styles{};
    WordNumbering numbering{};
    /// By kind and id, as in "footnote2". Each is taken out when the text refers to it.
    std::map<QString, QString> notes{};
    int notesCited = 0;
    /// The paragraphs of the part that is being read, as `ReadText::stored` has them.
    std::vector<Paragraph> stored{};
    /// Read so far.
    qsizetype characters = 0;
    int paragraphs = 0;

    bool hasTrackedChanges = false;
    bool hasEquations = false;
    bool hasUnknownSymbols = false;
    Omissions omissions{};

    bool isTooLarge() const;
};

/// The paragraphs from here to the end of the element `until`, as Word shows them once all tracked
/// changes are accepted, less what is struck through. A note follows the paragraph that cites it, and a text
/// box its anchor.
std::vector<Paragraph> readParagraphs(XmlWalker &xml, WordContext &context, QStringView until = {});

} // namespace fl
