// Recognizes the reports and models that FormaLex has written. They can be made again, so they may be
// replaced unasked.

#pragma once

#include <QString>

namespace fl {

bool isOwnOutput(const QString &path);

} // namespace fl
