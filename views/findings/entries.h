// What a row of the findings list stands for in its report, and the edits that accept a
// warning or take that back.

#pragma once

#include "views/findings/findings_model.h"

namespace fl {

std::vector<int> clausesOf(const Report &report, const ListEntry &entry);
std::vector<Evidence> evidenceOf(const Report &report, const ListEntry &entry);
Tone toneOf(const Report &report, const ListEntry &entry);
/// The declaration of the action that it is about, if it is about one.
std::optional<Span> actionOf(const Report &report, const ListEntry &entry);

/// The `accept` statement for a warning, at the end of the article of its last clause. The report is
/// of the present text.
Splice acceptanceOf(const Report &report, const Finding &finding, const QString &reason);
/// Removes the statements that accept it.
std::vector<Splice> withdrawalOf(const Report &report, const Finding &finding);

/// The note that a row stands for, or null.
const Finding *noteOf(const Report &report, const ListEntry &entry);

} // namespace fl
