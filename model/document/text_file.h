// Reads a whole file within the size limit.

#pragma once

#include <QString>

namespace fl {

/// The text of a file, or else why it cannot be had, in a sentence that does not name the file.
struct FileText {
    QString text{};
    QString error{};
};

/// Reads any encoding that `decodeText` knows. Every line of the result ends in '\n', whatever it
/// ends in on disk.
FileText readTextFile(const QString &path);

struct FileBytes {
    QByteArray bytes{};
    QString error{};
};

/// Reads a file, a pipe or a device, and gives up past `limits::fileBytes`.
FileBytes readFileBytes(const QString &path);

} // namespace fl
