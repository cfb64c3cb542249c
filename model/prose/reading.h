// FL in sentences, so that a lawyer can compare an encoding with the legal text. A reading is in the draft's
// language, and may have a list on lines of its own.

#pragma once

#include "model/syntax/regulation.h"

namespace fl {

/// What the clause itself says, in one or more whole sentences.
QString readOwnWords(const Regulation &regulation, const Clause &clause);
/// The same for showing, without what goes without saying, and followed by what other statements say of it.
QString readClause(const Regulation &regulation, const Clause &clause);

/// For the middle of a sentence of the program's, and so in quotation marks if that is in another language:
/// "the tenant leaves and there is a fire".
QString readFormula(const Regulation &regulation, Written formula);
/// The same with "must": "the tenant must pay the rent within 5 days".
QString readDemand(const Regulation &regulation, Written formula);
/// The phrase for all of `formulas` holding together. Empty if there are none.
QString readAll(const Regulation &regulation, const std::vector<Written> &formulas);
/// For a permission or a release: "the tenant may keep a dog", "the member need not pay the fee".
QString readPermitted(const Regulation &regulation, ExprId permission);

/// In the program's language: "a", "a and b", "a, b and c".
QString joinWithAnd(const QStringList &items);
QString joinWithOr(const QStringList &items);

/// A sentence of the program's into which citations were put: Spanish joins "de el" as "del".
QString inGoodStyle(const QString &sentence);

} // namespace fl
