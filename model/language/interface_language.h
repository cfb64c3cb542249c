// The language that the program speaks.

#pragma once

#include <QString>

namespace fl {

/// Makes the program speak "en" or "es". With an empty `language` it takes the one saved in
/// Preferences, or else the system's. Call it once the application object exists.
void installTranslations(const QString &language = {});

enum class Language { English, Spanish };
/// The one that the program speaks now. A draft may be in the other.
Language interfaceLanguage();

} // namespace fl
