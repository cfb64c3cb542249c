// Writes one norm as FL clauses. What it does not understand is a fact in the text's own words.

#pragma once

#include "model/reading/linking/profile.h"
#include "model/reading/writing/names.h"

#include <map>

namespace fl::reading {

/// What was written for a norm. The numbers are those of `Names`, or `none`.
struct WrittenNorm {
    int heading = none;
    QStringList labels{};
    QStringList clauses{};
    /// The action, or the fact of a status.
    int act = none;
    /// Of its timing, and the start of its duration.
    int event = none;
    int start = none;
    int occasion = none;
    int lasting = none;
    int measure = none;
    std::map<const Adjunct *, int> conditions{};
    /// For each of the limits that it has compared.
    std::map<std::pair<int, Unit>, int> limits{};
};

/// In an article that has FL already, it only finds the names.
WrittenNorm writeNorm(const Profile &profile, int heading, const QString &label, Names &names);

} // namespace fl::reading
