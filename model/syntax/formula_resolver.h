// The second pass over names: those in formulas.

#pragma once

#include "model/syntax/symbols.h"

#include <QSet>

namespace fl {

/// Resolves the names in every formula and `accept` statement. It does not look into a macro from
/// where it is used.
void resolveFormulas(Regulation &regulation, Symbols &symbols);

/// The kind of element that an expression's subject is, if it is one.
std::optional<SymbolKind> subjectKind(const Expr &expr);

/// The declaration that a resolved reference of this kind names.
const ElementDecl &declarationOf(const Regulation &regulation, SymbolKind kind, int target);

} // namespace fl
