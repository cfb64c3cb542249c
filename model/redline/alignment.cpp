// The patience method: once the equal ends are cut off, the words that stand once in each text are anchors,
// and the stretches between those that keep their order are aligned in the same way. A stretch with no such
// word takes its rarest. The cost is nearly linear for texts that are alike.

#include "model/redline/alignment.h"

#include <unordered_map>

namespace fl {

namespace {

class Aligner
{
public:
    Aligner(const TextTokens &from, const TextTokens &to)
        : m_from(numbered(from)), m_to(numbered(to)), m_partners(from.size(), none)
    {
        const Stretch whole{{0, count(m_from)}, {0, count(m_to)}};
        split(whole, sameNumbers(from, to));
    }

    std::vector<int> run()
    {
        while (!m_open.empty()) {
            const Stretch rest = withoutEqualEnds(m_open.back());
            m_open.pop_back();
            m_budget -= rest.from.length() + rest.to.length();
            if (rest.from.length() == 0 || rest.to.length() == 0 || m_budget < 0)
                continue;
            if (const std::vector<Pair> anchors = longestRising(rarestPairs(rest)); !anchors.empty())
                split(rest, anchors);
        }
        return std::move(m_partners);
    }

private:
    struct Stretch {
        Span from{};
        Span to{};
    };
    using Pair = std::pair<int, int>;

    std::vector<int> numbered(const TextTokens &tokens)
    {
        std::vector<int> numbers;
        for (const TextToken &token : tokens)
            numbers.push_back(*m_known.insert(token.key, m_known.value(token.key, count(m_known))));
        return numbers;
    }

    /// The numbers of the headings are the surest anchors, unless they have changed.
    static std::vector<Pair> sameNumbers(const TextTokens &from, const TextTokens &to)
    {
        const auto isNumber = [](const TextToken &token) { return token.kind == TextToken::Kind::Number; };
        std::vector<Pair> pairs;
        auto one = std::ranges::find_if(from, isNumber);
        auto other = std::ranges::find_if(to, isNumber);
        while (one != from.end() && other != to.end() && one->key == other->key) {
            pairs.emplace_back(one - from.begin(), other - to.begin());
            one = std::find_if(one + 1, from.end(), isNumber);
            other = std::find_if(other + 1, to.end(), isNumber);
        }
        return one == from.end() && other == to.end() ? pairs : std::vector<Pair>();
    }

    void split(Stretch rest, const std::vector<Pair> &anchors)
    {
        for (const auto &[from, to] : anchors) {
            m_partners[from] = to;
            m_open.push_back({{rest.from.begin, from}, {rest.to.begin, to}});
            rest.from.begin = from + 1;
            rest.to.begin = to + 1;
        }
        m_open.push_back(rest);
    }

    Stretch withoutEqualEnds(Stretch stretch)
    {
        Span &from = stretch.from;
        Span &to = stretch.to;
        while (from.length() > 0 && to.length() > 0 && m_from[from.begin] == m_to[to.begin])
            m_partners[from.begin++] = to.begin++;
        while (from.length() > 0 && to.length() > 0 && m_from[from.end - 1] == m_to[to.end - 1])
            m_partners[--from.end] = --to.end;
        return stretch;
    }

    /// In the order of `from`. The first use of a word goes with its first, the second with its second.
    std::vector<Pair> rarestPairs(const Stretch &stretch) const
    {
        std::unordered_map<int, std::array<std::vector<int>, 2>> uses;
        for (int at = stretch.from.begin; at < stretch.from.end; ++at)
            uses[m_from[at]][0].push_back(at);
        for (int at = stretch.to.begin; at < stretch.to.end; ++at)
            uses[m_to[at]][1].push_back(at);
        std::vector<Pair> pairs;
        size_t fewest = SIZE_MAX;
        for (const auto &[word, places] : uses) {
            const auto [lesser, greater] = std::minmax({places[0].size(), places[1].size()});
            if (lesser == 0 || greater > fewest)
                continue;
            if (std::exchange(fewest, greater) > greater)
                pairs.clear();
            for (size_t use = 0; use < lesser; ++use)
                pairs.emplace_back(places[0][use], places[1][use]);
        }
        std::ranges::sort(pairs);
        return pairs;
    }

    static std::vector<Pair> longestRising(const std::vector<Pair> &pairs)
    {
        std::vector<int> tails;
        std::vector<int> previous;
        for (int index = 0; index < count(pairs); ++index) {
            const auto tail = std::ranges::lower_bound(tails, pairs[index].second, {},
                                                       [&](int other) { return pairs[other].second; });
            previous.push_back(tail == tails.begin() ? none : *(tail - 1));
            (tail == tails.end() ? tails.emplace_back() : *tail) = index;
        }
        std::vector<Pair> rising;
        for (int index = tails.empty() ? none : tails.back(); index != none; index = previous[index])
            rising.push_back(pairs[index]);
        std::ranges::reverse(rising);
        return rising;
    }

    QHash<QString, int> m_known;
    const std::vector<int> m_from;
    const std::vector<int> m_to;
    std::vector<int> m_partners;
    std::vector<Stretch> m_open;
    /// How many more tokens may be searched for anchors. What is left then counts as changed.
    qint64 m_budget = 50 * qint64(m_from.size() + m_to.size()) + 100000;
};

} // namespace

std::vector<int> alignTokens(const TextTokens &from, const TextTokens &to)
{
    return Aligner(from, to).run();
}

} // namespace fl
