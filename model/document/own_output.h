// Recognizes the reports, models and marked Word files that FormaLex has written. They can be made again, so
// they may be replaced unasked.

#pragma once

#include <QString>

namespace fl {

bool isOwnOutput(const QString &path);

/// Gives a zip file that has no comment one that holds a hash of the rest, so that any later change shows.
QByteArray sealedZip(QByteArray zip);

} // namespace fl
