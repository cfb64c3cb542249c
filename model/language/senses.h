// How near two words are in meaning. It serves only to guess which provisions speak of one thing, and never
// settles what a file means.

#pragma once

#include "model/language/interface_language.h"

#include <QHash>
#include <QSet>

namespace fl {

struct Sense {
    QString lemma{};
    /// Equal for "pay", "paid" and "payment".
    QString root{};
    /// By their roots: words that can mean the same, each with how likely that is.
    QHash<QString, double> kin{};
    QSet<QString> opposites{};
};

/// The result lasts as long as the program.
const Sense &senseOf(const QString &lemma, bool asVerb, Language language);

} // namespace fl
