// Reads the paragraphs of one part of a Word document: the body, a note, a header or the comments.

#pragma once

#include "model/import/docx/word_notes.h"
#include "model/import/docx/word_numbering.h"
#include "model/import/docx/word_trace.h"

namespace fl {

/// What the parts of one Word document share while they are read.
struct WordContext {
    OfficeText document{};
    WordStyles styles{};
    ListDefinitions lists{};
    /// By kind and id, as in "footnote2". Each is taken out when the text refers to it.
    std::map<QString, QString> notes{};
    /// For each section of the body. Never empty.
    std::vector<NoteNumberings> noteNumberings{usualNoteNumberings};
    /// Null unless the places of the words are wanted.
    WordTracer *tracer = nullptr;
};

/// From here to the end of the element `until`, or of the part.
void readParagraphs(XmlWalker &xml, WordContext &context, WordNumbering &numbering, ParagraphBuilder &builder,
                    QStringView until = {});

} // namespace fl
