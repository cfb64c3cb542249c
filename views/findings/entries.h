// What a row of the findings list stands for in its report, and the edits that accept a
// warning or take that back.

#pragma once

#include "views/findings/findings_model.h"

namespace fl {

std::vector<int> clausesOf(const Report &report, const ListEntry &entry);
/// Those of its clauses, as far as they are known.
std::vector<Span> sentencesOf(const Report &report, const ListEntry &entry);
std::vector<Evidence> evidenceOf(const Report &report, const ListEntry &entry);
Tone toneOf(const Report &report, const ListEntry &entry);
/// What it is about, if that is no clause: the declaration of an action, or the words of a remark.
std::optional<Span> wordsOf(const Report &report, const ListEntry &entry);

/// The `accept` statement for a warning, at the end of the article of its last clause. The report is
/// of the present text.
Splice acceptanceOf(const Report &report, const Finding &finding, const QString &reason);
Splice acceptanceOf(const Report &report, const Remark &remark, const QString &reason);
/// Removes the statements that accept it.
std::vector<Splice> withdrawalOf(const Report &report, const Finding &finding);
std::vector<Splice> withdrawalOf(const Report &report, const Remark &remark);

/// Its words, or else the start of its sentence or of its provision.
Span spanOf(const Regulation &regulation, const TextPassage &passage);

/// The note that a row stands for, or null.
const Finding *noteOf(const Report &report, const ListEntry &entry);

} // namespace fl
