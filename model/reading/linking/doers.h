// Who a norm binds, and whether two norms can bind the same person.

#pragma once

#include "model/reading/linking/word_stock.h"

namespace fl::reading {

struct Doer {
    enum class Kind : std::uint8_t {
        Unsaid,
        Thing, ///< As in "the notice shall state". It may be somebody whom no dictionary knows.
        Anybody,
        Named
    };
    Kind kind = Kind::Unsaid;
    Bag heads{};
    QStringList lemmas{};
    /// With what tells it from others of its kind.
    Bag words{};
    /// "you" or "we"
    QString pronoun{};
    /// It is one of the document's main parties.
    bool isMain = false;
    /// "a member of the Board", who may stand for the Board.
    bool isMember = false;

    bool isSomebody() const { return kind >= Kind::Anybody; }
};

/// The names of those whom the document binds again and again.
Bag mainPartiesIn(const std::vector<CutSentence> &sentences, const WordStock &stock);

Doer doerOf(const Tokens &tokens, const Norm &norm, const WordStock &stock, const Bag &mainParties);

/// From 0, where nothing shows that they differ, to 1 for two main parties.
double distanceOf(const Doer &one, const Doer &other);

} // namespace fl::reading
