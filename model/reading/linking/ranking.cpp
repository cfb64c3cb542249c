// A citation of another law ranks nothing here.

#include "model/reading/linking/ranking.h"

namespace fl::reading {

bool Rank::covers(int sentence) const
{
    return isOfTheRest || std::ranges::any_of(sentences, [sentence](Range range) {
               return range.begin <= sentence && sentence < range.end;
           });
}

std::vector<Rank> ranksOf(const LegalText &text, const Profile &profile)
{
    const Tokens &tokens = *profile.tokens;
    std::vector<Rank> ranks;
    for (const Adjunct &adjunct : profile.norm->adjuncts) {
        if (adjunct.kind != Adjunct::Kind::Over && adjunct.kind != Adjunct::Kind::Under)
            continue;
        Rank &rank = ranks.emplace_back(Rank{adjunct.kind == Adjunct::Kind::Over});
        bool cites = false;
        for (int at = adjunct.range.begin; at < adjunct.range.end; ++at) {
            for (int index = tokens.tag(at).citations.begin; index < tokens.tag(at).citations.end; ++index) {
                const Citation &citation = text.citations[index];
                cites = true;
                if (citation.target == none || citation.outcome == Citation::Outcome::Elsewhere ||
                    citation.target == 0)
                    continue;
                const Provision &target = text.provisions[citation.target];
                rank.sentences.push_back(target.sentences);
                if (target.isHeading && target.kind == Provision::Kind::Article)
                    rank.headings.push_back(target.heading);
            }
        }
        if (!cites && tokens.has("the foregoing", adjunct.range)) {
            const int article = text.articleAround(text.sentences[profile.sentence].provision);
            rank.sentences.push_back({text.provisions[article].sentences.begin, profile.sentence});
        } else {
            rank.isOfTheRest = !cites;
        }
    }
    return ranks;
}

bool overridesOwnText(const LegalText &text, const Tokens &tokens)
{
    constexpr int reach = 10;
    for (int at = 0; at < tokens.size(); ++at) {
        const Range cited = tokens.tag(at).citations;
        const bool namesOwn = cited.isEmpty()
                                  ? tokens.match("names of provisions", at) ||
                                        tokens.match("the foregoing", at) || tokens.match("the rest", at)
                                  : text.citations[cited.begin].outcome != Citation::Outcome::Elsewhere;
        const bool citesOtherLaw =
            cited.isEmpty() && std::ranges::any_of(std::array{1, 2, 3, 4}, [&](int ahead) {
                return !tokens.tag(at + ahead).citations.isEmpty();
            });
        if (namesOwn && !citesOtherLaw &&
            tokens.has("exception words", {at - reach, std::min(tokens.size(), at + reach / 2)}))
            return true;
    }
    return false;
}

} // namespace fl::reading
