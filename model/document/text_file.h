#pragma once

#include <QString>

namespace fl {

/// The text of a file, or else why it cannot be had, in a sentence that does not name the file.
struct FileText {
    QString text{};
    QString error{};
};

FileText readTextFile(const QString &path);

} // namespace fl
