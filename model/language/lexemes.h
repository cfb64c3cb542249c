// What one word may be, out of its context: its classes, its lemma and, as a verb, its form. English has this
// from WordNet, and Spanish from its spelling dictionary and its endings.

#pragma once

#include "model/language/interface_language.h"

#include <QString>

namespace fl {

struct Lexeme {
    /// A Spanish subjunctive counts as past, since neither states a norm.
    enum Form : std::uint8_t { Base = 1, Present = 2, Past = 4, Participle = 8, Gerund = 16, Future = 32 };

    /// As a noun or an adjective, or else as a verb, or else the word itself.
    QString lemma{};
    /// Empty if it is no verb.
    QString verb{};
    unsigned forms = 0;
    /// In Spanish, an adjective counts as both.
    bool isNoun = false;
    bool isAdjective = false;
    bool isAdverb = false;
    bool isMostlyVerb = false;
    bool isMostlyAdjective = false;
    /// It names a person or a body.
    bool isPerson = false;
    bool isKnown = false;
    /// It has "se" or another pronoun at its end.
    bool hasPronoun = false;

    bool is(unsigned wanted) const { return (forms & wanted) != 0; }
};

/// `word` is in lower case. The result lasts as long as the program.
const Lexeme &lexemeOf(const QString &word, Language language);

/// What an adjective says can be done, or cannot.
struct Potential {
    QString verb{};
    bool isDenied = false;
};
/// "refund", denied, for "non-refundable". It has no verb for any other kind of word.
Potential potentialOf(const QString &adjective, Language language);

/// The Debian packages of the dictionaries that this language needs and the system lacks.
QStringList missingDictionaries(Language language);

} // namespace fl
