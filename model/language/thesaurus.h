// Looks Spanish words up in the system's MyThes thesaurus. Without it, every lookup finds nothing.

#pragma once

#include <QStringList>

namespace fl {

bool hasSpanishThesaurus();
/// The single words of all its senses.
QStringList spanishSynonyms(const QString &lemma);

} // namespace fl
