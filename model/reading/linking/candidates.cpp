// Two norms of which one says that it prevails over the other are no candidates: they cannot conflict.

#include "model/reading/linking/candidates.h"

#include "model/reading/linking/ranking.h"

#include <map>
#include <set>

namespace fl::reading {

namespace {

class Comparer

{
public:
    Comparer(const LegalText &text, const std::vector<Profile> &profiles,
             const std::vector<std::vector<Related>> &related)
        : m_text(text), m_profiles(profiles), m_related(related), m_best(profiles.size())
    {
        for (const Profile &profile : profiles) {
            m_ranks.push_back(ranksOf(text, profile));
            m_overrides.push_back(overridesOwnText(text, *profile.tokens));
        }
    }

    void compare(int one, int other, double closeness)
    {
        if (!isEnacted(one) || !isEnacted(other) || !m_compared.insert(std::minmax(one, other)).second ||
            isRepeated(one, other))

            return;
        const Range others = profilesIn(other);
        for (int first = profilesIn(one).begin, end = profilesIn(one).end; first < end; ++first) {
            for (int second = others.begin; second < others.end; ++second) {
                const double likeness =
                    likenessOf(m_profiles[first].gist, m_profiles[second].gist) * (0.5 + closeness);
                m_best[first] = std::max(m_best[first], likeness);
                m_best[second] = std::max(m_best[second], likeness);
                for (const auto &[own, its] : {std::pair(first, other), std::pair(second, one)}) {
                    std::pair<double, int> &best = m_bestInArticle[{own, articleOf(its)}];
                    best = std::max(best, {likeness, its});
                }
                if (isRanked(first, second) || isRanked(second, first))
                    continue;
                for (const Guess &guess : pairingsOf(m_profiles, first, second))
                    m_candidates.push_back({guess, likeness, closeness});
            }
        }
    }

    /// Once all are compared.
    void handOver(const std::function<void(const Guess &, const Signs &)> &take) const
    {
        for (const Candidate &candidate : m_candidates) {
            const Guess &guess = candidate.guess;
            take(guess,
                 signsOf(guess, m_profiles[guess.first], m_profiles[guess.second], settingOf(candidate)));
        }
    }

private:
    struct Candidate {
        Guess guess;
        double likeness = 0;
        double closeness = 0;
    };

    int provisionOf(int sentence) const { return m_text.sentences[sentence].provision; }
    int articleOf(int sentence) const { return m_text.provisions[provisionOf(sentence)].heading; }

    Setting settingOf(const Candidate &candidate) const
    {
        // A document that is all one article has its neighbours close by.
        constexpr int farthestNeighbour = 15;
        const auto [first, second] = std::pair(candidate.guess.first, candidate.guess.second);
        const int one = m_profiles[first].sentence;
        const int other = m_profiles[second].sentence;
        const auto rankOf = [this](int own, int its) {
            return 1.0 / double(1 + std::ranges::find(m_related[own], its, &Related::sentence) -
                                m_related[own].begin());
        };
        const auto shareOf = [&](int profile) {
            return candidate.likeness == 0 ? 0 : candidate.likeness / m_best[profile];
        };
        const int apart = std::abs(articleOf(one) - articleOf(other));
        const auto isOutdone = [this](int own, int its) {
            return m_bestInArticle.at({own, articleOf(its)}).second != its;
        };
        // An exception whose reach is known says nothing of another document. One that cites its provisions
        // says less of the others, though its counterpart is likelier among those that it cites.
        const bool isAcross = m_text.documentOf(provisionOf(one)) != m_text.documentOf(provisionOf(other));
        const auto mayOverride = [&](int profile) {
            const std::vector<Rank> &ranks = m_ranks[profile];
            const auto cites = [](const Rank &rank) { return !rank.sentences.empty(); };
            if (!m_overrides[profile] || (isAcross && !ranks.empty()))
                return 0.0;
            return !ranks.empty() && std::ranges::all_of(ranks, cites) ? 0.75 : 1.0;
        };
        return {std::max(rankOf(one, other), rankOf(other, one)),
                std::min(shareOf(first), shareOf(second)),
                candidate.closeness,
                apart + std::abs(one - other) / farthestNeighbour,
                std::max(mayOverride(first), mayOverride(second)),
                isOutdone(first, other) || isOutdone(second, one),
                count(m_related)};
    }

    bool isEnacted(int sentence) const { return m_isEnacted[provisionOf(sentence)]; }

    /// "Only the candidate may withdraw" has a right and a ban, which a copy of it must not be set against.
    bool isRepeated(int one, int other) const
    {
        const Range own = profilesIn(one);
        const Range its = profilesIn(other);
        return !own.isEmpty() && !its.isEmpty() &&
               std::ranges::equal(m_profiles[own.begin].tokens->words, m_profiles[its.begin].tokens->words,
                                  {}, &Word::text, &Word::text);
    }

    Range profilesIn(int sentence) const
    {
        constexpr int most = 24;
        const auto firstFrom = [this](int from) {
            return static_cast<int>(std::ranges::lower_bound(m_profiles, from, {}, &Profile::sentence) -
                                    m_profiles.begin());
        };
        const int begin = firstFrom(sentence);
        return {begin, std::min(begin + most, firstFrom(sentence + 1))};
    }

    bool isRanked(int one, int other) const
    {
        return std::ranges::any_of(m_ranks[one],
                                   [&](const Rank &rank) { return rank.covers(m_profiles[other].sentence); });
    }

    const LegalText &m_text;
    const std::vector<Profile> &m_profiles;
    const std::vector<std::vector<Related>> &m_related;
    std::vector<bool> m_isEnacted = m_text.enacted();

    /// For each profile.
    std::vector<double> m_best;
    /// For a profile and an article: its best likeness there, and with which sentence.
    std::map<std::pair<int, int>, std::pair<double, int>> m_bestInArticle;
    std::vector<std::vector<Rank>> m_ranks;
    std::vector<bool> m_overrides;
    std::set<std::pair<int, int>> m_compared;
    std::vector<Candidate> m_candidates;
};

} // namespace

void forEachCandidate(const LegalText &text, const std::vector<Profile> &profiles,
                      const std::vector<std::vector<Related>> &related, const Answers &answers,
                      const std::function<void(const Guess &, const Signs &)> &take)
{
    Comparer comparer(text, profiles, related);
    for (int sentence = 0; sentence < count(related); ++sentence) {
        for (const Related &other : related[sentence])
            comparer.compare(sentence, other.sentence, other.closeness);
    }
    for (const auto &[sentences, isYes] : answers)
        comparer.compare(sentences.first, sentences.second, 0);
    comparer.handOver(take);
}

} // namespace fl::reading
