// What the editor does with declared names: finds their uses and definitions, renames them and
// completes them.

#pragma once

#include "model/document/splice.h"
#include "model/syntax/regulation.h"

namespace fl {

const Mention *mentionAt(const Regulation &regulation, int offset);
/// Every place where the same thing is named, in text order.
std::vector<Mention> mentionsOf(const Regulation &regulation, const Mention &mention);
/// Its declaration or, for an action that has none, the statement that first names it.
Span definitionOf(const Regulation &regulation, const Mention &mention);

struct Renaming {
    std::vector<Splice> splices{};
    /// Why the name cannot be used. Empty if it can.
    QString refusal{};
};

/// Renames every mention at once. Legal text and comments are left alone.
Renaming renameEverywhere(const Regulation &regulation, const Mention &mention, const QString &name);

/// The names, then the keywords, that start with `prefix`, whatever its case.
QStringList completionsFor(const Regulation &regulation, const QString &prefix);

/// The part of a name that ends at `column` of a line of FL. Nothing in legal text, a heading, a
/// comment or a quotation.
std::optional<QString> namePrefixAt(QStringView line, int column);

} // namespace fl
