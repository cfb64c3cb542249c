// Reads the encodings that came before Unicode. Qt knows them only through ICU, which our build for Windows
// lacks.

#pragma once

#include <QString>

#include <optional>

namespace fl {

struct CodePageText {
    QString text{};
    /// False if some bytes are no character, and have been replaced.
    bool isWhole = true;
};

/// `encoding` is a name such as "cp1251" or "ISO-8859-15". Nothing if the system does not know it.
std::optional<CodePageText> fromCodePage(const QString &encoding, const QByteArray &bytes);

} // namespace fl
