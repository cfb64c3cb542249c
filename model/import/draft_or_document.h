// Tells a draft in FL from a document that has to be imported, whatever the file is called.

#pragma once

#include <QString>

namespace fl {

/// Also true of what is no file, so that reading it as a draft tells the user why not.
bool isDraftFile(const QString &path);

} // namespace fl
