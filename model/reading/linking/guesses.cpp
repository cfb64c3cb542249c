// Two provisions get one guess at most, and no sentence
// gets more than a few. A yes of the lawyer's brings a guess in, whatever its score.

#include "model/reading/linking/guesses.h"

#include "model/reading/linking/candidates.h"
#include "model/reading/linking/weights.h"

#include <set>

namespace fl::reading {

namespace {

/// The words that count in its first cell, if the sentence is a row of a table with no verb.
std::optional<QSet<QString>> labelOfRow(const Profile &profile)
{
    const Tokens &tokens = *profile.tokens;
    if (profile.norm->head != none || !profile.norm->modal.isEmpty())
        return std::nullopt;
    QSet<QString> label;
    for (int at = 0; at < tokens.size(); ++at) {
        if (tokens.key(at) == u'|')
            return label;
        if (!tokens.words[at].isMark() && !tokens.tag(at).isDeterminer && !tokens.tag(at).isPreposition)
            label += folded(tokens.words[at].text);
    }
    return std::nullopt;
}

/// The items of one list are one provision here. A guess that was denied still takes its place, so that a no
/// brings up no worse one.
std::vector<Guess> chosenFrom(std::vector<Guess> guesses, const LegalText &text,
                              const std::vector<Profile> &profiles, const Answers &answers)
{
    constexpr int mostOfASentence = 2;
    const auto answerTo = [&](const Guess &guess) {
        const auto answer =
            answers.find(std::minmax(profiles[guess.first].sentence, profiles[guess.second].sentence));
        return answer == answers.end() ? std::nullopt : std::optional(answer->second);
    };
    const auto provisionOf = [&](int profile) {
        const int sentence = profiles[profile].sentence;
        return text.sentences[sentence].leadIn == none ? sentence : text.sentences[sentence].leadIn;
    };
    std::erase_if(guesses, [&](const Guess &guess) { return guess.score < 0 && answerTo(guess) != true; });
    const auto articleOf = [&](int profile) {
        return text.provisions[text.sentences[profiles[profile].sentence].provision].heading;
    };
    const auto documentOf = [&](int profile) {
        return text.documentOf(text.sentences[profiles[profile].sentence].provision);
    };
    // The rows of a table of fees are for different cases, and so are like rows of two tables in one article.
    std::erase_if(guesses, [&](const Guess &guess) {
        const auto one = labelOfRow(profiles[guess.first]);
        const auto other = labelOfRow(profiles[guess.second]);
        return one && other && answerTo(guess) != true &&
               documentOf(guess.first) == documentOf(guess.second) &&
               (one != other || articleOf(guess.first) == articleOf(guess.second));
    });
    // Where a norm meets its very words in an article, it is not about their synonyms there.
    std::set<std::pair<int, int>> met;
    for (const Guess &guess : guesses) {
        if (guess.isBlunt)
            met.insert({{guess.first, articleOf(guess.second)}, {guess.second, articleOf(guess.first)}});
    }
    std::erase_if(guesses, [&](const Guess &guess) {
        return !guess.isBlunt && answerTo(guess) != true &&
               (met.contains({guess.first, articleOf(guess.second)}) ||
                met.contains({guess.second, articleOf(guess.first)}));
    });
    std::ranges::stable_sort(guesses, std::greater(), [&](const Guess &guess) {
        return std::pair(answerTo(guess) == true, guess.score);
    });
    std::set<std::pair<int, int>> joined;
    std::vector<int> made(text.sentences.size());
    std::vector<Guess> chosen;
    for (const Guess &guess : guesses) {
        const int one = provisionOf(guess.first);
        const int other = provisionOf(guess.second);
        if ((std::max(made[one], made[other]) >= mostOfASentence && answerTo(guess) != true) ||
            !joined.insert(std::minmax(one, other)).second)
            continue;
        ++made[one];
        ++made[other];
        if (answerTo(guess) != false)
            chosen.push_back(guess);
    }
    return chosen;
}

/// Only two acts, or two states, can be linked. So a state that is set beside an act becomes one, and may
/// take others along.
void settleSorts(const std::vector<Guess> &guesses, std::vector<Profile> &profiles)
{
    for (bool changed = true; std::exchange(changed, false);) {
        for (const Guess &guess : guesses) {
            Profile &one = profiles[guess.first];
            Profile &other = profiles[guess.second];
            if (guess.kind != Guess::Kind::Duration && guess.kind != Guess::Kind::Limit &&
                (one.isOfAct() != other.isOfAct() ||
                 (guess.kind == Guess::Kind::Way && !one.isOfAct() && one.hasFigure())))
                changed = one.isTakenAsAct = other.isTakenAsAct = true;
        }
    }
}

} // namespace

std::vector<Guess> guessLinks(const LegalText &text, std::vector<Profile> &profiles,
                              const std::vector<std::vector<Related>> &related, const WordStock &stock,
                              const Answers &answers)
{
    std::vector<Guess> guesses;
    forEachCandidate(text, profiles, related, answers, [&](const Guess &guess, const Signs &signs) {
        Guess &scored = guesses.emplace_back(guess);
        scored.isBlunt =
            std::ranges::any_of(signs, [](const auto &sign) { return qstrcmp(sign.first, bluntSign) == 0; });
        // A contradiction that anybody would see is asked about, whatever speaks against it.
        scored.score = std::max(scoreOf(signs, guess.isOfFigures()), scored.isBlunt ? 0.0 : -HUGE_VAL);
    });
    guesses = chosenFrom(std::move(guesses), text, profiles, answers);
    settleSorts(guesses, profiles);
    for (Guess &guess : guesses) {
        Profile &one = profiles[guess.first];
        Profile &other = profiles[guess.second];
        if (guess.kind != Guess::Kind::Denial)
            guess.conditions = whatKeepsApart(one, other, stock);
        if (guess.kind == Guess::Kind::Limit) {
            const Unit unit = commonUnitOf(one.limits[guess.limits[0]], other.limits[guess.limits[1]]);
            one.compared.emplace_back(guess.limits[0], unit);
            other.compared.emplace_back(guess.limits[1], unit);
        }
    }
    return guesses;
}

} // namespace fl::reading
