// Recognizes a file's format, so that it can be imported, or its refusal can say what to do.

#pragma once

#include <QString>

namespace fl {

enum class FileKind {
    Unknown, ///< Has no signature, so it may be text.
    Pdf,
    Docx,
    OldWord,
    OldOffice, ///< The kin of `.doc`, and any newer Office file with a password.
    OpenDocument,
    Spreadsheet,
    RichText,
    Markup,
    Image,
    Zip,
    Archive,
    Program
};

/// By content: the name of a file often lies.
FileKind kindOf(const QByteArray &bytes);

/// Says what the file is, and how to get its text in.
QString whyNotText(FileKind kind);

} // namespace fl
