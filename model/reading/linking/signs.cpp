// A harmless neighbour mostly has the same verb and another object, party or case, while a contradiction has
// the same object and often another verb. Each sign is from 0 to 1.

#include "model/reading/linking/signs.h"

#include "model/reading/linking/blunt.h"

namespace fl::reading {

namespace {

/// How well the best of its things is found in the other norm, in its act or at least somewhere.
double thingsFound(const Gist &one, const Gist &other)
{
    constexpr double ofAct = 0.9;
    constexpr double ofSurroundings = 0.7;
    constexpr double ofNoThing = 0.5;
    if (one.things.empty())
        return ofNoThing;
    return std::max({nearness(one.things, other.things), ofAct * nearness(one.things, other.act),
                     ofAct * nearness(one.things, other.deed),
                     ofSurroundings * nearness(one.things, other.sentence)});
}

double deedsAlike(const Gist &one, const Gist &other)
{
    constexpr double ofNounForVerb = 0.75;
    return std::max({nearness(one.deed, other.deed), ofNounForVerb * nearness(one.deed, other.act),
                     ofNounForVerb * nearness(other.deed, one.act)});
}

bool isTold(const Doer &doer)
{
    return doer.kind == Doer::Kind::Named || doer.kind == Doer::Kind::Thing;
}

bool hasConcession(const Profile &profile)
{
    return std::ranges::any_of(profile.norm->adjuncts, [&profile](const Adjunct &adjunct) {
        return adjunct.kind == Adjunct::Kind::Wider && profile.tokens->match("concessions", adjunct.range);
    });
}

/// The share of its words, those of its object apart, that the other has letter for letter.
double literalness(const Gist &one, const Gist &other)
{
    const Bag rest = without(one.whole, one.core);
    return rest.empty() ? 1 : 1 - double(count(without(rest, other.sentence))) / count(rest);
}

/// How many words of its object the document has nowhere else, nor the other in any sense.
double novelty(const Gist &one, const Gist &other)
{
    double words = 0;
    for (const Root *root : one.core)
        words += root->sentences <= 1 ? 1 - nearness(*root, other.sentence) : 0;
    return words;
}

class SignFinder
{
    using P = const Profile &;

public:
    SignFinder(const Guess &guess, const Profile &one, const Profile &other, const Setting &setting)
        : m_guess(guess), m_one(one), m_other(other), m_setting(setting),
          m_deed(deedsAlike(one.gist, other.gist)), m_sameDeed(nearness(one.gist.deed, other.gist.deed) == 1),
          m_isWay(guess.kind == Guess::Kind::Way), m_isOfOneAct(m_isWay || guess.isOfFigures())
    {
    }

    Signs run()
    {
        if (haveLittleInCommon())
            return {};
        addKind();
        addDeeds();
        addThings();
        addWords();
        addParties();
        addCases();
        addFigures();
        addSetting();
        return std::move(m_signs);
    }

private:
    void add(const char *sign, double strength)
    {
        if (strength > 0)
            m_signs.emplace_back(sign, strength);
    }

    /// Of what each has against the other.
    template <typename Measure>
    double lesser(Measure measure) const
    {
        return std::min<double>(measure(m_one, m_other), measure(m_other, m_one));
    }

    template <typename Measure>
    double greater(Measure measure) const
    {
        return std::max<double>(measure(m_one, m_other), measure(m_other, m_one));
    }

    /// 1 where neither the verbs nor the objects are alike.
    double unlikeness() const
    {
        const Gist &one = m_one.gist;
        const Gist &other = m_other.gist;
        return (haveOpposites(one.deed, other.deed) ? 0 : 1 - m_deed) *
               (1 - std::max(nearness(one.things, other.act), nearness(other.things, one.act)));
    }

    bool haveLittleInCommon() const
    {
        const double leastWeight = m_isWay ? 1.5 : 0.6;
        const auto shared = [](P own, P its) {
            Bag words = own.gist.whole;
            for (const Doer *doer : {&own.doer, &its.doer})
                words = doer->isSomebody() ? without(words, doer->words) : words;
            return weightFound(words, its.gist.whole);
        };
        const bool haveOtherThings =
            !m_sameDeed && !m_one.gist.things.empty() && !m_other.gist.things.empty() &&
            greater([](P own, P its) {
                return nearness(own.gist.things, without(its.gist.whole, its.doer.words));
            }) == 0;
        const bool areTwoActs = lesser([](P own, P) {
                                    return own.norm->force < Force::Status && !own.norm->isPassive &&
                                           isTold(own.doer) && !own.gist.things.empty();
                                }) > 0;
        // In a short text every word is rare, so "clean the flat" would pass for a way to "paint the flat".
        constexpr int shortText = 42;
        constexpr double ofTwoRareWords = 2.8;
        if (m_isWay && m_deed == 0 && m_setting.sentences < shortText &&
            std::max(m_one.norm->force, m_other.norm->force) < Force::Status &&
            lesser(shared) < ofTwoRareWords)
            return true;
        if (m_guess.kind == Guess::Kind::Timing && areTwoActs && (haveOtherThings || unlikeness() == 1))
            return true;
        return (unlikeness() == 1 || (m_isWay && areTwoActs && haveOtherThings)) &&
               lesser(shared) < leastWeight;
    }

    void addKind()
    {
        add("start", 1);
        add("way", m_isWay);
        add("denial", m_guess.kind == Guess::Kind::Denial);
        add("duration", m_guess.kind == Guess::Kind::Duration);
        add("amount", m_guess.kind == Guess::Kind::Amount);
        add("against-right", m_isWay && m_one.effect() == Force::Right);
        add("two-states", !m_one.isOfAct() && !m_other.isOfAct());
        add("one-statement", (m_one.norm->force >= Force::Status) != (m_other.norm->force >= Force::Status));
        add("advice", advises(m_one) || advises(m_other));
        add("opposite", m_guess.kind == Guess::Kind::Opposite);
        add("about-the-text", greater([](P own, P) {
                return own.tokens->hasLemma("verbs of the text", own.tokens->lexeme(own.norm->head).verb);
            }));
        add(bluntSign,
            m_setting.overrides < 1 && isBlunt(m_guess, m_one, m_other, m_setting.articlesApart == 0));
    }

    void addDeeds()
    {
        add("same-deed", m_sameDeed);
        add("rare-deed", std::tanh(weightFound(m_one.gist.deed, m_other.gist.deed)));
        add("same-act", m_isOfOneAct && haveOneAct(m_one, m_other));
        add("unlike-acts", unlikeness());
        add("deed-of-opposites", m_isOfOneAct ? 0 : m_deed);
        add("deed-and-things", m_deed * lesser([](P own, P its) { return thingsFound(own.gist, its.gist); }));
    }

    void addThings()
    {
        const auto lacksThing = [](P own, P its) {
            const Bag &things = own.gist.things;
            return things.empty()
                       ? 0
                       : 1 - std::max(nearness(things, its.gist.act), nearness(things, its.gist.deed));
        };
        add("other-things", lesser(lacksThing));
        add("other-thing", greater(lacksThing));
        add("cores-found", lesser([](P own, P its) {
                return own.gist.core.empty() ? 0.5 : coverage(own.gist.core, its.gist.sentence);
            }));
        const double missing =
            greater([](P own, P its) { return rarestMissing(own.gist.core, its.gist.sentence); });
        const double literal = greater([](P own, P its) { return literalness(own.gist, its.gist); });

        add("literal", literal);
        add("literal-but-core", literal * literal * missing);
        add("new-core", m_sameDeed
                            ? std::tanh(greater([](P own, P its) { return novelty(own.gist, its.gist); }) / 2)
                            : 0);
        add("narrower-ban",
            m_isOfOneAct
                ? m_deed * rarestMissing(without(m_other.gist.act, m_other.gist.things), m_one.gist.sentence)
                : 0);
    }

    void addWords()
    {
        const Bag &one = m_one.gist.whole;
        const Bag &other = m_other.gist.whole;
        add("shared", std::tanh(std::min(weightFound(one, other), weightFound(other, one)) / 4));
        add("synonyms", std::tanh(weightFound(without(one, other), without(other, one)) / 2));
        add("long-norm", std::tanh(std::max(count(one), count(other)) / 20.0));
        const auto length = [](P own, P) { return std::tanh(own.tokens->size() / 60.0); };
        add("long-sentences", lesser(length));
        add("long-sentence", greater(length));
    }

    void addParties()
    {
        const Doer &one = m_one.doer;
        const Doer &other = m_other.doer;
        const bool mayDiffer = m_guess.kind == Guess::Kind::Holder;
        add("other-party", mayDiffer ? 0 : distanceOf(one, other));
        add("other-subject", !mayDiffer && m_sameDeed && isTold(one) && isTold(other) &&
                                 nearness(one.heads, other.heads) < 0.5);
        add("strange-ban-party", other.isSomebody() ? rarestMissing(other.heads, m_one.gist.sentence) : 0);
        add("lone-party", greater([](P own, P its) {
                return isTold(own.doer) && its.doer.kind == Doer::Kind::Unsaid
                           ? 1 - nearness(own.doer.heads, its.gist.sentence)
                           : 0;
            }));
    }

    void addCases()
    {
        const Cases &one = m_one.cases;
        const Cases &other = m_other.cases;
        add("opposed-cases", m_isOfOneAct ? std::tanh(weightOpposed(one, other)) : 0);
        add("denied-echo", one.hasNegation != other.hasNegation ? greater(echoOf) : 0);
        add("other-sides", one.side * other.side < 0);
        add("ban-with-exception",
            m_isWay && std::ranges::count(m_other.norm->adjuncts, Adjunct::Kind::Unless, &Adjunct::kind) > 0);
        add("even-if", hasConcession(m_one) || hasConcession(m_other));
        add("emphatic-ban", m_isWay && m_other.tokens->has("emphasis", m_other.tokens->all()));
        add("emphatic-right", m_isWay && m_one.tokens->has("emphasis", m_one.tokens->all()));
        add("ban-with-term",
            m_isWay && std::ranges::count(m_other.limits, QStringLiteral("time"), &Limit::unit) > 0);
    }

    void addFigures()
    {
        using Kind = Figure::Kind;
        if (contains(m_guess.limits, none))
            return;
        const Limit &one = m_one.limits[m_guess.limits[0]];
        const Limit &other = m_other.limits[m_guess.limits[1]];
        add("same-bound", one.bound == other.bound);
        add("same-sort", one.kind == other.kind);
        add("wait-and-deadline", one.kind != other.kind && std::max(one.kind, other.kind) == Kind::Wait);
        add("other-deadlines", one.kind == Kind::Deadline && other.kind == Kind::Deadline ? 1 - m_deed : 0);
        add("far-apart", std::tanh(std::abs(std::log(one.value() / other.value())) / 3));
        add("repeated-figure", repeatsFigure(m_guess, m_one, m_other));
    }

    void addSetting()
    {
        // To be the best of a few says little.
        const double size = std::tanh(m_setting.sentences / 60.0);
        add("rank", size * m_setting.rank);
        add("best-match", size * m_setting.share);
        add("short-text", 1 - size);
        add("outdone", m_setting.isOutdone);
        add("closeness", m_setting.closeness);
        add("one-article", m_setting.articlesApart == 0);
        add("near", m_setting.articlesApart == 0 ? 0 : std::exp((1 - m_setting.articlesApart) / 4.0));
        add("list-item", m_one.tokens->ownBegin > 0 || m_other.tokens->ownBegin > 0);
        add("overrides", m_setting.overrides);
    }

    const Guess &m_guess;
    const Profile &m_one;
    const Profile &m_other;
    const Setting &m_setting;
    double m_deed;
    bool m_sameDeed;
    bool m_isWay;
    /// It takes the two for one act, and not for opposites.
    bool m_isOfOneAct;
    Signs m_signs;
};

} // namespace

double likenessOf(const Gist &one, const Gist &other)
{
    constexpr double withOtherDeed = 0.35;
    const auto wordsFound = [](const Gist &own, const Gist &its) {
        return coverage(own.act.empty() ? own.whole : own.act, its.whole);
    };
    return (withOtherDeed + (1 - withOtherDeed) * deedsAlike(one, other)) *
           (thingsFound(one, other) + thingsFound(other, one) + wordsFound(one, other) +
            wordsFound(other, one)) /
           4;
}

Signs signsOf(const Guess &guess, const Profile &one, const Profile &other, const Setting &setting)
{
    return SignFinder(guess, one, other, setting).run();
}

} // namespace fl::reading
