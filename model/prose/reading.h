// FL in plain language, so that a lawyer can compare an encoding with the legal text.

#pragma once

#include "model/syntax/regulation.h"

namespace fl {

/// One or more whole sentences.
QString readClause(const Regulation &regulation, const Clause &clause);

/// A phrase that can follow "when" or "such that": "CommitFault takes place and ban is open".
QString readFormula(const Regulation &regulation, Written formula);

/// The same with "must": "StudentFine must take place".
QString readDemand(const Regulation &regulation, Written formula);

/// The phrase for all of `formulas` holding together. Empty if there are none.
QString readAll(const Regulation &regulation, const std::vector<Written> &formulas);

/// "a", "a and b", "a, b and c".
QString joinWithAnd(const QStringList &items);
QString joinWithOr(const QStringList &items);

/// "a tenant", "an owner".
QString someoneWithRole(const QString &role);

} // namespace fl
