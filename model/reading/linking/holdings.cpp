// A law or a court is known by the proper names of its sentence, and a party by standing nearest to the word
// of the topic.

#include "model/reading/linking/holdings.h"

#include "model/language/idiom.h"

namespace fl::reading {

namespace {

/// The topics that are known by a name come before it, and those of a party after it.
constexpr int topicOfSubject = 2;

QHash<QString, int> topicsByRoot(Language language)
{
    QHash<QString, int> topics;
    const QStringList lines = linesOfList("single values", language);
    for (int topic = 0; topic < count(lines); ++topic) {
        for (const QString &word : lines[topic].section(u':', 1).split(u' ', Qt::SkipEmptyParts))
            topics[idiomOf(language).stem(word)] = topic;
    }
    return topics;
}

Bag properNamesIn(const Tokens &tokens, const WordStock &stock, const Bag &mainParties)
{
    constexpr double leastWeight = 0.6;
    Bag names;
    for (int at = 0; at < tokens.size(); ++at) {
        const Root *root = stock.rootAt(tokens, at);
        if (root != nullptr && tokens.words[at].text[0].isUpper() && root->weight >= leastWeight)
            addNew(names, {root});
    }
    return without(names, mainParties);
}

/// "the Buyer's risk", "borne by the Buyer", or else the subject.
Bag partyNear(const Tokens &tokens, int word, const Norm &norm, const WordStock &stock,
              const Bag &mainParties)
{
    constexpr int reachBack = 4;
    constexpr int reach = 7;
    const auto isParty = [&](int at) {
        return stock.rootAt(tokens, at) != nullptr &&
               (tokens.lexeme(at).isPerson || contains(mainParties, stock.rootAt(tokens, at)));
    };
    for (int at = word - 2; at >= word - reachBack; --at) {
        if (isParty(at) && tokens.key(at + 1) == u"'s")
            return {stock.rootAt(tokens, at)};
    }
    const bool isSaidOfSubject = word >= norm.subject.end;
    for (int at = norm.subject.begin;
         at < norm.subject.end && !tokens.tag(at).isPreposition && isSaidOfSubject; ++at) {
        if (isParty(at) && tokens.key(at + 1) != u"'s")
            return {stock.rootAt(tokens, at)};
    }
    const int begin = isSaidOfSubject ? word + 1 : norm.object.begin;
    for (int at = begin; at < std::min(tokens.size(), begin + reach); ++at) {
        if (isParty(at))
            return {stock.rootAt(tokens, at)};
    }
    return {};
}

} // namespace

bool Holding::isKnownByName() const
{
    return topic < topicOfSubject;
}

std::vector<Holding> holdingsOf(const Tokens &tokens, const Norm &norm, const WordStock &stock,
                                const Bag &mainParties)
{
    static const std::array known{topicsByRoot(Language::English), topicsByRoot(Language::Spanish)};
    std::vector<Holding> holdings;
    if (norm.effect() != Force::Duty && norm.effect() != Force::Status)
        return holdings;
    for (const Range range : {Range{norm.head, norm.head + 1}, norm.object, norm.subject}) {
        for (int at = range.begin; at < range.end; ++at) {
            const Root *root = stock.rootAt(tokens, at, at == norm.head && norm.copula == none);
            const int topic = root == nullptr
                                  ? none
                                  : known[int(tokens.language == Language::Spanish)].value(root->text, none);
            if (topic == none || std::ranges::count(holdings, topic, &Holding::topic) > 0)
                continue;
            Bag holder = topic == topicOfSubject  ? stock.bagOf(tokens, norm.subject)
                         : topic < topicOfSubject ? properNamesIn(tokens, stock, mainParties)
                                                  : partyNear(tokens, at, norm, stock, mainParties);
            if (!holder.empty())
                holdings.push_back({topic, std::move(holder)});
        }
    }
    return holdings;
}

bool haveOtherHolders(const std::vector<Holding> &some, const std::vector<Holding> &others)
{
    return std::ranges::any_of(some, [&others](const Holding &one) {
        const auto other = std::ranges::find(others, one.topic, &Holding::topic);
        return other != others.end() && !without(one.holder, other->holder).empty() &&
               !without(other->holder, one.holder).empty();
    });
}

} // namespace fl::reading
