// Bytes to text and back without loss, in UTF-8, UTF-16, UTF-32 or Windows-1252.

#pragma once

#include <QString>

#include <optional>

namespace fl {

enum class Encoding { Utf8, Utf16LE, Utf16BE, Utf32LE, Utf32BE, Windows1252 };

struct TextFormat {
    Encoding encoding = Encoding::Utf8;
    bool byteOrderMark = false;

    bool operator==(const TextFormat &) const = default;
};

struct DecodedText {
    /// With its line ends as they are, and no byte-order mark.
    QString text{};
    TextFormat format{};
    QString error{};
};

/// Tells the encoding from the bytes. Nothing is ever replaced or skipped: either `encodeText` gives
/// the same bytes back, or there is an error that says what the bytes are or where they go wrong.
DecodedText decodeText(const QByteArray &bytes);

/// The same for a web page or an XML file, which may name another encoding.
DecodedText decodeMarkup(const QByteArray &bytes);

/// Nothing unless `decodeText` would read the very same text from the result.
std::optional<QByteArray> encodeText(const QString &text, TextFormat format);

/// "UTF-8"
QString encodingName(Encoding encoding);

} // namespace fl
