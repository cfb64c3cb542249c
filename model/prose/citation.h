// How findings refer to clauses and to agents.

#pragma once

#include "model/language/words.h"
#include "model/syntax/regulation.h"

namespace fl {

class Phrases;

/// Where a clause stands in the legal text, as far as is needed to tell it from the others.
struct ClausePlace {
    int provision = none;
    /// From 1, or 0: among the provision's sentences, and among the clauses of one sentence.
    int sentence = 0;
    int part = 0;
};

/// Nothing outside a numbered article, unless it is known which sentence the clause encodes.
std::optional<ClausePlace> placeOfClause(const Regulation &regulation, int clause);
std::vector<int> clausesAt(const Regulation &regulation, const ClausePlace &cited);

/// "Section 5.5(b)", "article 2 (sentence 1)" or "the rule on line 12", for the middle of a sentence.
QString cite(const Regulation &regulation, int clause);
/// "articles 4.b and 4.c"
QString cite(const Regulation &regulation, const std::vector<int> &clauses);
/// To stand alone, as a heading or a label: "Article 3", and "Artículo 3" with no "El".
QString citeAlone(const Regulation &regulation, const std::vector<int> &clauses);
/// In the language of a reading.
QString cite(const Phrases &phrases, const std::vector<int> &clauses);
QString cite(const Phrases &phrases, const ClauseList &list);

/// In quotation marks: “pay the rent”.
QString quotedWords(const Regulation &regulation, SymbolKind kind, int declaration);
QString wordsOf(const Regulation &regulation, SymbolKind kind, int declaration);
QString wordsOf(const Name &name);

/// "a supplier who is also a seller"
QString describeAgent(const Regulation &regulation, int agent);
/// The shortest description by role that fits these agents.
QString describeAgents(const Regulation &regulation, const std::vector<int> &agents);

} // namespace fl
