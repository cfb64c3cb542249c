// A citation of another law ranks nothing here.

#include "model/reading/linking/ranking.h"

namespace fl::reading {

bool Rank::covers(int sentence) const
{
    const auto holdsIt = [sentence](Range range) { return range.begin <= sentence && sentence < range.end; };
    return holdsIt(theRest.value_or(Range())) || std::ranges::any_of(sentences, holdsIt) ||
           std::ranges::any_of(documents, holdsIt, &std::pair<const int, Range>::second);
}

std::vector<Rank> ranksOf(const LegalText &text, const Profile &profile)
{
    const Tokens &tokens = *profile.tokens;
    const int own = text.documentOf(text.sentences[profile.sentence].provision);
    const auto sentencesOf = [&text](int document) {
        return text.provisions[text.documents.empty() ? 0 : text.documents[document].firstProvision]
            .sentences;
    };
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
                    text.provisions[citation.target].kind == Provision::Kind::Whole)
                    continue;
                const Provision &target = text.provisions[citation.target];
                rank.sentences.push_back(target.sentences);
                if (target.isHeading && target.kind == Provision::Kind::Article &&
                    text.documentOf(citation.target) == own)
                    rank.headings.push_back(target.heading);
            }
        }
        if (cites)
            continue;
        if (tokens.has("the foregoing", adjunct.range)) {
            const int article = text.articleAround(text.sentences[profile.sentence].provision);
            rank.sentences.push_back({text.provisions[article].sentences.begin, profile.sentence});
            continue;
        }
        for (int at = adjunct.range.begin; at < adjunct.range.end; ++at) {
            if (const DocumentMention *mention = text.mentionAt(tokens.words[at].span.begin))
                rank.documents[mention->document] = sentencesOf(mention->document);
        }
        if (rank.documents.empty() || rank.documents.erase(own) > 0)
            rank.theRest = sentencesOf(own);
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
