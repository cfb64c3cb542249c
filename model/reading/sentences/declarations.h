// Writes the declarations of the roles, actions and facts that sentences mention, or amends those that exist.

#pragma once

#include "model/document/splice.h"
#include "model/reading/sentences/vocabulary.h"

#include <set>

namespace fl {

QString declarationOf(const Vocabulary &vocabulary, const Entry &entry, bool withParties);
/// One name of a `roles` line.
QString declarationOf(const Idiom &idiom, const KnownParty &party);
/// Those names for all the parties that are new. A "blind resident" is a kind of "resident".
QString declarationOfNewParties(const Vocabulary &vocabulary);
/// Gives the actions of these entries the performers and the amount that the vocabulary has for them.
std::vector<Splice> amendedActions(const Regulation &regulation, const Vocabulary &vocabulary,
                                   const std::set<int> &entries);
std::vector<Splice> withMoreRoles(const RolesDecl &line, const QString &names);

/// Those that are named, each as often as it is mentioned.
std::vector<Party> partiesIn(const Meaning &meaning);
/// The number, or the value of a scale. Throws Misunderstanding.
QString valueOf(const Regulation &regulation, const Idiom &idiom, const Entry &entry, const Bound &bound,
                Span span);
/// `none` if there is none. "This" is the article `own`.
int provisionCited(const Regulation &regulation, const CitedRules &cited, int own);
int headingCited(const Regulation &regulation, const CitedRules &cited, int own);
/// `article 4.b`, or with `parts` so many parts of its number: `article 4`.
QString referenceTo(const Heading &heading, int parts = 0);

} // namespace fl
