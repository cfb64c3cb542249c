// The names that a text writes with capitals and does not define, from which undefined terms and variants are
// picked.

#pragma once

#include "checker/results/remark.h"

namespace fl {

struct CapitalName {
    /// As it first stands.
    Words words{};
    std::vector<TextPassage> uses{};
    /// How many of them follow "the" or the like, and how many are the subject of "shall" or the like.
    int determined = 0;
    int acting = 0;
    /// Somewhere it is part of a longer name, as in "Bank of Ontario" or "Quarry Tools, Inc."
    bool isInProperName = false;
    /// Somewhere it is a heading, a table's label or in quotation marks, which may serve as its definition.
    bool isIntroduced = false;
    /// It is defined terms in a row.
    bool isCompound = false;
    /// It is one word, which the text also has in lower case.
    bool isAlsoPlain = false;

    QString text() const { return joinWords(words, {0, count(words)}); }
};

/// In the order of their first uses. Singular and plural are one name.
std::vector<CapitalName> capitalNamesOf(const LegalText &text);

} // namespace fl
