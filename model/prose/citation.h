// How findings refer to clauses and to agents.

#pragma once

#include "model/syntax/regulation.h"

namespace fl {

/// "article 4.b", "rule no_smoke" or "the rule on line 12", for the middle of a sentence.
QString cite(const Regulation &regulation, int clause);
/// "articles 4.b and 4.c"
QString cite(const Regulation &regulation, const std::vector<int> &clauses);
/// As the list is written: "article 4 and chapter 2".
QString cite(const ClauseList &list);
QString capitalized(QString text);

/// "a supplier who is also a seller"
QString describeAgent(const Regulation &regulation, int agent);
/// The shortest description by role that fits these agents.
QString describeAgents(const Regulation &regulation, const std::vector<int> &agents);

} // namespace fl
