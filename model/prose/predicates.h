// Finds the subject and the verb of a phrase, so that it can be put in any tense.

#pragma once

#include "model/language/idiom.h"

namespace fl {

struct FoundVerb {
    int at = none;
    VerbGroup group{};
};

/// The verb of the clause in `range`. There is none in a noun phrase. "the building works" could be either,
/// and is a clause only if `ofEvent`.
std::optional<FoundVerb> findVerb(const Idiom &idiom, const Words &words, Range range, bool ofEvent);
Predicate clauseAt(const Idiom &idiom, const Words &words, Range range, const FoundVerb &verb);
Predicate nounAt(const Idiom &idiom, const Words &words, Range range);
/// With the language's contractions.
QString textOf(const Idiom &idiom, const Words &words, Range range);

/// Of a declared phrase. That of an action is mostly a verb, and that of anything else mostly is not.
Predicate predicateOfPhrase(const Idiom &idiom, const QString &phrase, bool ofAction);
/// Of an action's name, spelt out. Nothing if it has no verb that the lexicon knows.
std::optional<Predicate> predicateOfName(const Idiom &idiom, const QString &name);
/// A frame such as "be in effect", said of a subject.
Predicate predicateOf(const Predicate &subject, const QString &verbAndRest);
/// The phrase that would be declared for it.
QString phraseOf(const Idiom &idiom, const Predicate &predicate);

} // namespace fl
