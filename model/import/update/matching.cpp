// Two articles are scored by the words and pairs of words that they share, with rare ones counting most. The
// best scores are paired first. Number, title and position only break ties, and pair what is left over.

#include "model/import/update/matching.h"

#include <QRegularExpression>

#include <cmath>
#include <map>

namespace fl {

namespace {

struct MatchedWord {
    QString text{};
    int begin = 0;
};

std::vector<MatchedWord> wordsIn(const QString &text)
{
    static const QRegularExpression word(QStringLiteral(R"([\p{L}\p{M}\p{N}]+)"));
    std::vector<MatchedWord> words;
    for (const QRegularExpressionMatch &match : word.globalMatch(text))
        words.push_back({match.captured().toLower().normalized(QString::NormalizationForm_C),
                         int(match.capturedStart())});
    return words;
}

/// The hashes of its words and of its pairs of words, sorted.
std::vector<size_t> featuresOf(const Heading &heading)
{
    std::vector<size_t> features;
    const std::vector<MatchedWord> words =
        wordsIn(heading.kind == HeadingKind::Article ? heading.legalText : heading.title);
    for (size_t index = 0; index < words.size(); ++index) {
        features.push_back(qHashMulti(0, int(heading.kind), words[index].text));
        if (index > 0)
            features.push_back(qHashMulti(0, int(heading.kind), words[index - 1].text, words[index].text));
    }
    sortUnique(features);
    return features;
}

struct Likeness {
    int earlier = none;
    int later = none;
    /// What they share, as a part of both together and of the earlier alone.
    double mutual = 0;
    double kept = 0;
};

/// For each of the draft's headings, the few that are likest to it.
std::vector<Likeness> likenesses(const std::vector<Heading> &earlier, const std::vector<Heading> &later)
{
    std::vector<std::vector<size_t>> features[2];
    std::unordered_map<size_t, int> frequency;
    std::unordered_map<size_t, std::vector<int>> laterWith;
    for (int side = 0; side < 2; ++side) {
        for (const Heading &heading : side == 0 ? earlier : later) {
            features[side].push_back(featuresOf(heading));
            for (const size_t feature : features[side].back()) {
                ++frequency[feature];
                if (side == 1)
                    laterWith[feature].push_back(count(features[1]) - 1);
            }
        }
    }
    const auto weight = [&](size_t feature) {
        return std::log(1 + double(earlier.size() + later.size()) / std::max(frequency[feature], 2));
    };
    const auto weightOfAll = [&](const std::vector<size_t> &all) {
        return std::transform_reduce(all.begin(), all.end(), 0.0, std::plus(), weight);
    };
    std::vector<double> laterWeights;
    std::ranges::transform(features[1], std::back_inserter(laterWeights), weightOfAll);

    constexpr size_t likest = 12;
    std::vector<Likeness> all;
    for (int index = 0; index < count(earlier); ++index) {
        std::vector<double> shared(later.size());
        for (const size_t feature : features[0][index]) {
            const double part = weight(feature);
            for (const int other : laterWith[feature])
                shared[other] += part;
        }
        const double own = weightOfAll(features[0][index]);
        std::vector<Likeness> found;
        for (int other = 0; other < count(later); ++other) {
            if (shared[other] > 0)
                found.push_back(
                    {index, other, 2 * shared[other] / (own + laterWeights[other]), shared[other] / own});
        }
        const auto end = found.begin() + qsizetype(std::min(found.size(), likest));
        std::ranges::partial_sort(found, end, std::greater(),
                                  [](const Likeness &one) { return one.mutual + one.kept; });
        all.insert(all.end(), found.begin(), end);
    }
    return all;
}

class Matcher
{
public:
    Matcher(const std::vector<Heading> &earlier, const std::vector<Heading> &later)
        : m_earlier(earlier), m_later(later), m_successor(earlier.size(), none), m_sources(later.size()),
          m_isUnchanged(later.size())
    {
    }

    std::vector<std::vector<int>> run()
    {
        if (!m_earlier.empty() && !m_later.empty() && m_earlier[0].kind == HeadingKind::Regulation)
            pair(0, 0);
        pairUnchanged(
            [](const Heading &heading) { return heading.title + u'\n' + heading.legalText.simplified(); });
        pairUnchanged([](const Heading &heading) { return heading.legalText.simplified(); });
        std::vector<Likeness> alike = likenesses(m_earlier, m_later);
        std::ranges::stable_sort(alike, std::greater(), [this](const Likeness &one) { return scoreOf(one); });
        constexpr double likeAnywhere = 0.5;
        constexpr double likeInPlace = 0.2;
        constexpr double keptInMerger = 0.7;
        for (const Likeness &one : alike) {
            if (scoreOf(one) >= likeAnywhere)
                pair(one.earlier, one.later);
        }
        for (const Likeness &one : alike) {
            if (one.kept >= keptInMerger && m_successor[one.earlier] == none && !m_isUnchanged[one.later] &&
                m_earlier[one.earlier].kind == HeadingKind::Article) {
                add(one.earlier, one.later);
            }
        }
        pairWhere([&](int earlier, int later) { return hasSameTitle(earlier, later); });
        for (const Likeness &one : alike) {
            if (one.mutual >= likeInPlace && isInPlace(one.earlier, one.later))
                pair(one.earlier, one.later);
        }
        // What has no text has only its number to be known by.
        pairWhere([&](int earlier, int later) {
            const Heading &heading = m_earlier[earlier];
            return (heading.kind != HeadingKind::Article || heading.legalText.isEmpty()) &&
                   heading.number == m_later[later].number && !heading.number.isEmpty();
        });
        std::ranges::for_each(m_sources, std::ranges::sort);
        return m_sources;
    }

private:
    void add(int earlier, int later)
    {
        m_successor[earlier] = later;
        m_sources[later].push_back(earlier);
    }

    void pair(int earlier, int later)
    {
        if (m_successor[earlier] == none && m_sources[later].empty() &&
            m_earlier[earlier].kind == m_later[later].kind)
            add(earlier, later);
    }

    template <typename Test>
    void pairWhere(Test test)
    {
        for (int earlier = 0; earlier < count(m_earlier); ++earlier) {
            for (int later = 0; m_successor[earlier] == none && later < count(m_later); ++later) {
                if (m_sources[later].empty() && test(earlier, later))
                    pair(earlier, later);
            }
        }
    }

    /// Articles that read the same, such as "Repealed.", are paired in their order.
    template <typename Key>
    void pairUnchanged(Key key)
    {
        std::multimap<QString, int> waiting;
        for (int later = 0; later < count(m_later); ++later) {
            if (m_later[later].kind == HeadingKind::Article && !m_later[later].legalText.isEmpty() &&
                m_sources[later].empty())
                waiting.emplace(key(m_later[later]), later);
        }
        for (int earlier = 0; earlier < count(m_earlier); ++earlier) {
            const auto [first, end] = waiting.equal_range(key(m_earlier[earlier]));
            if (first == end || m_successor[earlier] != none ||
                m_earlier[earlier].kind != HeadingKind::Article)
                continue;
            m_isUnchanged[first->second] = true;
            add(earlier, waiting.extract(first).mapped());
        }
    }

    bool hasSameTitle(int earlier, int later) const
    {
        return !m_earlier[earlier].title.isEmpty() &&
               m_earlier[earlier].title.compare(m_later[later].title, Qt::CaseInsensitive) == 0;
    }

    double scoreOf(const Likeness &one) const
    {
        return one.mutual + (hasSameTitle(one.earlier, one.later) ? 0.25 : 0) +
               (m_earlier[one.earlier].number == m_later[one.later].number ? 0.02 : 0);
    }

    /// Whether both follow, or both come before, two that are paired.
    bool isInPlace(int earlier, int later) const
    {
        const auto isBeside = [&](int step) {
            const int beside = earlier + step;
            return beside < 0 || beside == count(m_earlier)
                       ? later + step < 0 || later + step == count(m_later)
                       : m_successor[beside] != none && m_successor[beside] == later + step;
        };
        return isBeside(-1) || isBeside(1);
    }

    const std::vector<Heading> &m_earlier;
    const std::vector<Heading> &m_later;
    std::vector<int> m_successor;
    std::vector<std::vector<int>> m_sources;
    std::vector<bool> m_isUnchanged;
};

/// ".b" of "4.b".
QString partSuffixOf(const QString &number)
{
    static const QRegularExpression suffix(QStringLiteral(R"((?:\.\w{1,3}|\s?\(\w{1,3}\))$)"));
    return suffix.match(number).captured();
}

/// Where `part` starts in `text`, from `from` on, with any "(b)" before it. `none` if its opening has
/// changed.
int startOfPart(const QString &text, int from, const QString &part)
{
    constexpr size_t mostWords = 12;
    constexpr size_t fewestWords = 3;
    constexpr int longestMarker = 6;
    const std::vector<MatchedWord> words = wordsIn(text.mid(from));
    const std::vector<MatchedWord> opening = wordsIn(part);
    const size_t fewest = std::min(opening.size(), fewestWords);
    for (size_t size = std::min(opening.size(), mostWords); size >= fewest && size > 0; --size) {
        const auto found = std::search(
            words.begin() + (words.empty() ? 0 : 1), words.end(), opening.begin(),
            opening.begin() + qsizetype(size),
            [](const MatchedWord &one, const MatchedWord &other) { return one.text == other.text; });
        if (found == words.end())
            continue;
        const int start = from + found->begin;
        const int line = int(text.lastIndexOf(u'\n', start)) + 1;
        return line > from && start - line <= longestMarker ? line
               : start - opening[0].begin > from            ? start - opening[0].begin
                                                            : start;
    }
    return none;
}

/// Nothing unless the sources are parts of one article, and each can be found in the new text.
std::vector<Successor> cutIntoParts(const Successor &whole, const std::vector<Heading> &earlier)
{
    const auto stemOf = [&](int source) {
        return earlier[source].number.chopped(partSuffixOf(earlier[source].number).size());
    };
    const QString stem = stemOf(whole.sources.back());
    if (!partSuffixOf(whole.heading.number).isEmpty() && whole.heading.number != stem)
        return {};
    const QString &text = whole.heading.legalText;
    std::vector<Successor> parts;
    int begin = 0;
    for (auto source = whole.sources.begin(); source != whole.sources.end(); ++source) {
        const Heading &part = earlier[*source];
        const int end = source + 1 == whole.sources.end()
                            ? count(text)
                            : startOfPart(text, begin, earlier[source[1]].legalText);
        if (end == none || (part.number != stem && stemOf(*source) != stem))
            return {};
        Heading heading = whole.heading;
        heading.number += part.number.mid(stem.size());
        heading.title = part.number == stem ? heading.title : part.title;
        heading.legalText = text.mid(begin, end - begin).trimmed();
        // The part's number may have taken the place of its "(b)".
        const QString marker = u'(' + partSuffixOf(part.number).mid(1) + u')';
        if (heading.legalText.startsWith(marker) && !part.legalText.startsWith(marker))
            heading.legalText = heading.legalText.mid(marker.size()).trimmed();
        parts.push_back({heading, {*source}});
        begin = end;
    }
    return parts;
}

} // namespace

std::vector<Successor> matchHeadings(const Regulation &draft, const Regulation &text)
{
    const std::vector<std::vector<int>> sources = Matcher(draft.headings, text.headings).run();
    std::vector<Successor> successors;
    for (int index = 0; index < count(text.headings); ++index) {
        const Successor whole{text.headings[index], sources[index]};
        const std::vector<Successor> parts =
            whole.sources.size() > 1 ? cutIntoParts(whole, draft.headings) : std::vector<Successor>();
        append(successors, parts.empty() ? std::vector{whole} : parts);
    }
    return successors;
}

} // namespace fl
