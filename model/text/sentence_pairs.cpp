// Sentences with the same words are paired first, under the same caption before any other. Of the rest, those
// that share the most words come next.

#include "model/text/sentence_pairs.h"

#include <QSet>

#include <map>

namespace fl {

namespace {

class Version
{
public:
    explicit Version(const LegalText &legal) : text(legal), partner(legal.sentences.size(), none) {}

    std::vector<int> unpaired() const
    {
        std::vector<int> sentences;
        for (int at = 0; at < count(partner); ++at) {
            if (partner[at] == none && !text.sentences[at].isLeadIn && !text.sentences[at].isContents)
                sentences.push_back(at);
        }
        return sentences;
    }

    /// Those of it and of its lead-ins that have found their provision.
    std::vector<const Citation *> citationsOf(int sentence) const
    {
        std::vector<const Citation *> found;
        for (int at = sentence; at != none; at = text.sentences[at].leadIn) {
            for (const Citation &citation : inSentence(text.citations, at)) {
                if (citation.outcome == Citation::Outcome::Found)
                    found.push_back(&citation);
            }
        }
        return found;
    }

    QStringList keysOf(int sentence, bool withCitedNumbers) const
    {
        const std::vector<const Citation *> citations =
            withCitedNumbers ? std::vector<const Citation *>() : citationsOf(sentence);
        const auto isCited = [&citations](const Word &word) {
            return std::ranges::any_of(citations, [&word](const Citation *citation) {
                return std::ranges::any_of(citation->steps, [&word](const CitationStep &step) {
                    return step.number.begin <= word.span.begin && word.span.begin < step.number.end;
                });
            });
        };
        QStringList keys;
        for (int at = sentence; at != none; at = text.sentences[at].leadIn) {
            for (const Word &word : text.wordsOf(text.sentences[at].span)) {
                if (!isCited(word))
                    keys += QStringView(u"“”‘’«»'").contains(word.key) ? QStringLiteral("\"")
                                                                       : word.text.toLower();
            }
        }
        return keys;
    }

    QString captionOf(int sentence) const
    {
        return text.provisions[text.articleAround(text.sentences[sentence].provision)].caption;
    }

    const LegalText &text;
    std::vector<int> partner;
};

class Pairer
{
public:
    Pairer(const LegalText &earlier, const LegalText &later) : m_earlier(earlier), m_later(later) {}

    std::vector<SentencePair> run()
    {
        const std::vector<int> all = m_later.unpaired();
        pairEqual(true);
        pairEqual(false);
        const std::vector<int> equal = m_later.partner;
        pairAlike();
        std::vector<SentencePair> pairs;
        pairs.reserve(all.size());
        for (const int at : all)
            pairs.push_back({m_later.partner[at], at, equal[at] != none && citesTheSame(equal[at], at)});
        for (const int at : m_earlier.unpaired())
            pairs.push_back({at, none});
        return pairs;
    }

private:
    void pair(int earlier, int later)
    {
        m_earlier.partner[earlier] = later;
        m_later.partner[later] = earlier;
    }

    void pairEqual(bool byCaption)
    {
        const auto keyOf = [byCaption](const Version &version, int sentence) {
            return QString(version.keysOf(sentence, false).join(u' ') + u'\n' +
                           (byCaption ? version.captionOf(sentence) : QString()));
        };
        std::multimap<QString, int> waiting;
        for (const int at : m_earlier.unpaired())
            waiting.emplace(keyOf(m_earlier, at), at);
        for (const int at : m_later.unpaired()) {
            if (const auto [first, end] = waiting.equal_range(keyOf(m_later, at)); first != end)
                pair(waiting.extract(first).mapped(), at);
        }
    }

    void pairAlike()
    {
        constexpr double leastShared = 0.55;
        const auto wordsOf = [](const Version &version, int sentence) {
            const QStringList keys = version.keysOf(sentence, true);
            return QSet<QString>(keys.begin(), keys.end());
        };
        QHash<QString, std::vector<int>> having;
        std::vector<int> sizes(m_earlier.partner.size());
        for (const int at : m_earlier.unpaired()) {
            for (const QString &word : wordsOf(m_earlier, at)) {
                having[word].push_back(at);
                ++sizes[at];
            }
        }
        std::vector<std::tuple<double, int, int>> alike;
        for (const int later : m_later.unpaired()) {
            const QSet<QString> words = wordsOf(m_later, later);
            std::vector<int> shared(sizes.size());
            for (const QString &word : words) {
                for (const int earlier : having[word])
                    ++shared[earlier];
            }
            for (int earlier = 0; earlier < count(shared); ++earlier) {
                if (const double part = 2.0 * shared[earlier] / (sizes[earlier] + count(words));
                    part >= leastShared)
                    alike.emplace_back(-part, earlier, later);
            }
        }
        std::ranges::sort(alike);
        for (const auto &[part, earlier, later] : alike) {
            if (m_earlier.partner[earlier] == none && m_later.partner[later] == none)
                pair(earlier, later);
        }
    }

    /// A number that stayed while its provision moved is for the proofreader. Any other must lead to a
    /// provision that has a sentence of the one that it led to, and none that stood outside it.
    bool citesTheSame(int earlier, int later) const
    {
        const auto leadsAlike = [this](const Citation *before, const Citation *now) {
            const Range old = m_earlier.text.provisions[before->target].sentences;
            const Range own = m_later.text.provisions[now->target].sentences;
            const auto partners = std::span(m_later.partner).subspan(own.begin, own.size());
            const auto wasInside = [old](int at) { return old.begin <= at && at < old.end; };
            return std::ranges::any_of(partners, wasInside) &&
                   std::ranges::all_of(partners, [&](int at) { return at == none || wasInside(at); });
        };
        return m_earlier.keysOf(earlier, true) == m_later.keysOf(later, true) ||
               std::ranges::equal(m_earlier.citationsOf(earlier), m_later.citationsOf(later), leadsAlike);
    }

    Version m_earlier;
    Version m_later;
};

} // namespace

std::vector<SentencePair> pairSentences(const LegalText &earlier, const LegalText &later)
{
    return Pairer(earlier, later).run();
}

} // namespace fl
