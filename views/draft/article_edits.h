// Edits of whole sections. An article's FL lies in its extent, so it goes where the article goes. Each is one
// step to undo, and those that return an offset return where the section now starts.

#pragma once

#include "views/draft/draft.h"

namespace fl {

/// The section with what is under it: a chapter with its articles.
Span blockOf(const Sections &sections, int index);

/// The number after that of the last such heading up to `index`, and not yet in use: "4.c" after "4.b".
QString nextNumber(const Sections &sections, int index, SectionKind kind);

/// Whether a heading with this number would read back as it was written.
bool isWritable(const Section &heading);
int addSection(Draft &draft, int after, const Section &heading);
/// `source` holds whole sections.
int insertSections(Draft &draft, int after, const QString &source, const QString &title);
void setHeading(Draft &draft, int index, const Section &heading);
void removeSection(Draft &draft, int index);

/// The legal text from `offset` on becomes a new article, and the FL stays with the first part.
int splitSection(Draft &draft, int offset, const Section &heading);
/// The heading that the words at `offset` give, as "Article 7. Guests" would, or else the next number.
Section headingForSplit(const Draft &draft, int offset);
bool canSplitAt(const Draft &draft, int offset);
/// Its heading becomes a line of the legal text above, followed by its own text. Its FL goes along.
void joinToSectionAbove(Draft &draft, int index);

/// Removes the marks of new wording in `extent`. Returns how many.
int markAsReviewed(Draft &draft, Span extent);

/// The section that `index` would come before if it moved one place up (-1) or down (+1), the number
/// of sections for the very end, or `none` if it cannot move.
int neighbourPlace(const Sections &sections, int index, int direction);
int moveSection(Draft &draft, int index, int before);

/// Puts whole lines after the last line of a section that is not blank.
Splice appendTo(const QString &text, const Section &section, const QString &lines);

} // namespace fl
