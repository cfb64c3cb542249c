// Finds what speaks for a guess and what against. resources/words/weights.txt explains each sign.

#pragma once

#include "model/reading/linking/pairing.h"

namespace fl::reading {

/// What the rest of the document says of two norms.
struct Setting {
    /// 1 over the place of one sentence among those related to the other, whichever way that is higher.
    double rank = 0;
    /// The likeness of the two as a share of the best that either has with any norm.
    double share = 0;
    double closeness = 0;
    /// 0 for two sentences of one article, 1 for neighbouring articles.
    int articlesApart = 0;
    /// How far one calls itself an exception that may be to the other, from 0 to 1.
    double overrides = 0;
    /// Another sentence in the article of one is more like the other.
    bool isOutdone = false;
    int sentences = 0;
};

/// A first look at whether they speak of one act, from 0 to 1.
double likenessOf(const Gist &one, const Gist &other);

/// Each has a name and a strength, which is above 0 and at most 1.
using Signs = std::vector<std::pair<const char *, double>>;

/// One norm denies the other in its own words.
constexpr const char *bluntSign = "blunt";

/// None at all, if the two have too little in common to be worth weighing.
Signs signsOf(const Guess &guess, const Profile &one, const Profile &other, const Setting &setting);

} // namespace fl::reading
