// What a Rich Text document defines for its text to use: styles, lists, the numbering of notes, and the
// settings of a form's fields. Each is read into what Word's own format gives.

#pragma once

#include "model/import/docx/list_definitions.h"
#include "model/import/docx/word_fields.h"
#include "model/import/docx/word_notes.h"
#include "model/import/rtf/rtf_scanner.h"

namespace fl {

struct RtfDefinitions {
    /// Takes in the control word that has just come, and a table's whole group. False if it defines nothing.
    bool read(RtfScanner &scanner);

    /// The role and rank of each paragraph style.
    QHash<int, WordProperties> styles{};
    ListDefinitions lists{};
    NoteNumberings notes = usualNoteNumberings;
};

/// Reads the rest of a `\formfield` group.
FormField readRtfFormField(RtfScanner &scanner);

} // namespace fl
