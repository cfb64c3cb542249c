// Goes by the first bytes, and for a zip file by the names of its members.

#include "model/document/file_kind.h"

#include "model/tr.h"

#include <string_view>

namespace fl {

namespace {

using namespace std::string_view_literals;

struct Signature {
    std::string_view start;
    FileKind kind;
    /// A text could start with the same letters, so it counts only if a zero byte soon follows.
    bool ambiguous = false;
};

constexpr Signature signatures[] = {{"%PDF-"sv, FileKind::Pdf},
                                    {"{\\rtf"sv, FileKind::RichText},
                                    {"\xD0\xCF\x11\xE0"sv, FileKind::OldOffice},
                                    {"PK\x03\x04"sv, FileKind::Zip},
                                    {"PK\x05\x06"sv, FileKind::Zip},
                                    {"\x89PNG"sv, FileKind::Image},
                                    {"\xFF\xD8\xFF"sv, FileKind::Image},
                                    {"GIF87a"sv, FileKind::Image},
                                    {"GIF89a"sv, FileKind::Image},
                                    {"II*\0"sv, FileKind::Image},
                                    {"MM\0*"sv, FileKind::Image},
                                    {"BM"sv, FileKind::Image, true},
                                    {"\x1F\x8B"sv, FileKind::Archive},
                                    {"7z\xBC\xAF"sv, FileKind::Archive},
                                    {"Rar!\x1A"sv, FileKind::Archive},
                                    {"\3757zXZ"sv, FileKind::Archive},
                                    {"\177ELF"sv, FileKind::Program},
                                    {"MZ"sv, FileKind::Program, true}};

/// The names of a zip file's members are stored uncompressed.
FileKind kindOfZip(const QByteArray &bytes)
{
    // An OpenDocument file opens with its type, whatever documents are embedded in it.
    if (bytes.left(100).contains("opendocument.text"))
        return FileKind::OpenDocument;
    if (bytes.contains("word/document") || bytes.contains("word/_rels/"))
        return FileKind::Docx;
    if (bytes.contains("xl/workbook") || bytes.contains("opendocument.spreadsheet"))
        return FileKind::Spreadsheet;
    // A Word document may call its parts what it likes.
    if (bytes.contains("[Content_Types].xml") && !bytes.contains("ppt/presentation"))
        return FileKind::Docx;
    const bool isOfOtherType = bytes.left(100).contains("opendocument.");
    return !isOfOtherType && bytes.contains("content.xml") ? FileKind::OpenDocument : FileKind::Zip;
}

/// The names of a compound file's streams are stored in UTF-16.
FileKind kindOfCompoundFile(const QByteArray &bytes)
{
    return bytes.contains(QByteArrayView("W\0o\0r\0d\0D\0o\0c\0u\0m\0e\0n\0t\0"sv)) ? FileKind::OldWord
                                                                                    : FileKind::OldOffice;
}

} // namespace

FileKind kindOf(const QByteArray &bytes)
{
    const std::string_view view(bytes.constData(), bytes.size());
    for (const Signature &signature : signatures) {
        if (view.starts_with(signature.start) && (!signature.ambiguous || bytes.left(16).contains('\0')))
            return signature.kind == FileKind::Zip         ? kindOfZip(bytes)
                   : signature.kind == FileKind::OldOffice ? kindOfCompoundFile(bytes)
                                                           : signature.kind;
    }
    if (view.starts_with("RIFF") && bytes.mid(8, 4) == "WEBP")
        return FileKind::Image;
    const QByteArray start = bytes.left(256).trimmed().toLower();
    if (start.startsWith("<?xml") && start.contains("<office:document ") && bytes.contains("<office:text"))
        return FileKind::OpenDocument;
    if (start.startsWith("<!doctype html") || start.startsWith("<html") || start.startsWith("<?xml"))
        return FileKind::Markup;
    return FileKind::Unknown;
}

QString whyNotText(FileKind kind)
{
    switch (kind) {
    case FileKind::Pdf:
        return Tr::tr("This is a PDF document, not plain text. Bring it in with File > Import or with "
                      "“formalex import”.");
    case FileKind::Docx:
        return Tr::tr("This is a Word document (.docx), not plain text. Bring it in with File > Import or "
                      "with “formalex import”.");
    case FileKind::OldOffice:
        return Tr::tr(
            "This is an Office file with a password, or an old one that is not from Word. Save it as "
            ".docx with no password and import that.");
    case FileKind::OldWord:
        return Tr::tr("This is an old Word document (.doc), not plain text. Bring it in with File > Import "
                      "or with “formalex import”.");
    case FileKind::OpenDocument:
        return Tr::tr("This is an OpenDocument text (.odt), not plain text. Bring it in with File > Import "
                      "or with “formalex import”.");
    case FileKind::Spreadsheet:
        return Tr::tr("This is a spreadsheet, not plain text.");
    case FileKind::RichText:
        return Tr::tr("This is a Rich Text document (RTF), not plain text. Bring it in with File > Import or "
                      "with “formalex import”.");
    case FileKind::Markup:
        return Tr::tr("This is a web page or an XML file, not plain text. Bring it in with File > Import or "
                      "with “formalex import”.");
    case FileKind::Image:
        return Tr::tr("This is an image, not text. A scanned page needs text recognition (OCR) first.");
    case FileKind::Zip:
    case FileKind::Archive:
        return Tr::tr("This is a compressed archive, not text. Unpack it first.");
    case FileKind::Program:
        return Tr::tr("This is a program, not text.");
    case FileKind::Unknown:
        break;
    }
    return Tr::tr("This is not a text file: it holds binary data.");
}

} // namespace fl
