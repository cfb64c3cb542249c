// Tells a common word from a proper name or a misspelling, by the system's Hunspell dictionaries.

#pragma once

#include "model/language/interface_language.h"

#include <QStringList>
#include <optional>

namespace fl {

/// Whether the language has this word in lower case: "garden", but not "ontario". Nothing if its dictionary
/// is not installed.
std::optional<bool> isCommonWord(const QString &word, Language language);
/// The entries that it may be a form of: "entrega" and "entregar" for "entrega".
QStringList dictionaryStems(const QString &word, Language language);

} // namespace fl
