// What the end of a line says about the next one: whether its sentence is finished, or must go on.

#pragma once

#include <QString>

namespace fl {

bool endsWithConjunction(const QString &text);
bool endsSentence(const QString &text);
/// With a word such as "of" or "la", which no sentence and no caption ends in.
bool endsWithLink(const QString &text);
/// "as in section", "según el art.", but not a caption such as "Penalty Clause".
bool endsInWordForProvision(const QString &text);

/// So that a number on the next line is part of the sentence: "under", "in section".
bool awaitsNumber(const QString &text);

} // namespace fl
