// The words of one document, by their roots: how rare each is there, and which of the others it can stand
// for.

#pragma once

#include "model/language/senses.h"
#include "model/reading/cutting/norm.h"

#include <bitset>
#include <deque>

namespace fl::reading {

struct Root {
    QString text{};
    int index = none;
    /// The fewer sentences have it, the more. From near 0 to 1.
    double weight = 0;
    /// How many have it.
    int sentences = 0;
    /// By their indices, which are sorted: the roots that can mean the same, each with how likely that is.
    std::vector<std::pair<int, double>> kin{};
    /// Those indices modulo its size. It spares most searches.
    std::bitset<512> kinFilter{};
    std::vector<int> opposites{};
    /// The document defines it as a party, whichever that is: "Recipient".
    bool isAnyParty = false;
};

/// Each root once.
using Bag = std::vector<const Root *>;

class WordStock
{
public:
    WordStock(const LegalText &text, const std::vector<CutSentence> &sentences);

    int size() const { return count(m_roots); }
    const Root *rootAt(const Tokens &tokens, int at, bool asVerb = false) const;
    Bag bagOf(const Tokens &tokens, Range range) const;
    Bag surroundingsOf(const Tokens &tokens) const;

private:
    void relateByStarts();
    void relateByDefinition(const Tokens &tokens, Span term);
    void relate(Root &root, const Sense &sense);

    std::deque<Root> m_roots;
    QHash<QString, Root *> m_byText;
    /// As it stands, and as a verb.
    QHash<const Lexeme *, std::array<const Root *, 2>> m_byWord;
};

void addNew(Bag &bag, const Bag &more);
/// From 0 to 1, for the same root. Of bags, that of the nearest two.
double nearness(const Root &root, const Bag &others);
double nearness(const Bag &some, const Bag &others);
/// Each has a word that the other lacks, and those two are opposites.
bool haveOpposites(const Bag &some, const Bag &others);
/// How much of the weight of `some` is found among `others`, from 0 to 1.
double coverage(const Bag &some, const Bag &others);
/// The weight of all of `some` that is found among `others`, and of all that is not.
double weightFound(const Bag &some, const Bag &others);
double weightMissing(const Bag &some, const Bag &others);
/// The weight of the rarest of `some` that is not found among `others`.
double rarestMissing(const Bag &some, const Bag &others);
/// Those that are not among `others` themselves.
Bag without(Bag some, const Bag &others);

} // namespace fl::reading
