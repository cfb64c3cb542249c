// A party is kept as the noun of its first mention, in the singular.

#include "model/reading/sentences/parties.h"

#include "model/prose/predicates.h"

namespace fl {

namespace {

constexpr int longestParty = 6;

/// The part before any preposition, in which the head is.
Range coreOf(const Passage &passage, Range noun)
{
    const int preposition = passage.find(Cue::Preposition, noun);
    return {noun.begin, preposition == none ? noun.end : preposition};
}

bool isNoun(const Passage &passage, Range noun)
{
    for (int at = noun.begin; at < noun.end; ++at) {
        const Word &word = passage.words[at];
        const bool afterPreposition = passage.is(Cue::Preposition, at - 1) && at > noun.begin;
        if (word.isMark() || word.isFigure() || (passage.is(Cue::Determiner, at) && !afterPreposition) ||
            (word.verb.forms != 0 && passage.idiom.cues().has(Cue::Filler, word.verb.lemma) &&
             !passage.is(Cue::Person, at)))
            return false;
        for (const Cue cue : {Cue::And, Cue::Or, Cue::But, Cue::If, Cue::Relative, Cue::Negation,
                              Cue::Pronoun, Cue::Adverb}) {
            if (passage.is(cue, at) && !passage.is(Cue::Determiner, at))
                return false;
        }
    }
    return !passage.is(Cue::Preposition, noun.begin) && !passage.is(Cue::Preposition, noun.end - 1);
}

QString nounOf(const Passage &passage, Range range, Range noun)
{
    const Idiom &idiom = passage.idiom;
    Words words(passage.words.begin() + noun.begin, passage.words.begin() + noun.end);
    const Range core = coreOf(passage, noun);
    for (Word &word : words) {
        if (std::ranges::any_of(word.text, [](QChar c) { return c.isLower(); }))
            word.text = word.text.toLower();
    }
    for (int at = core.begin; at < core.end; ++at) {
        // Spanish adjectives agree with their noun.
        if (at == idiom.headOf(core) || idiom.dropsSubjects())
            words[at - noun.begin].text = idiom.singular(words[at - noun.begin].text);
    }
    const QString text = textOf(idiom, words, {0, count(words)});
    const QString article =
        range.begin < noun.begin ? idiom.singular(passage.words[range.begin].key) : QString();
    if (!idiom.dropsSubjects() || !QStringList{"el", "la", "los", "las"}.contains(article))
        return text;
    return (article.startsWith(u"la") ? "la " : "el ") + text;
}

} // namespace

std::optional<Subject> parseParty(Passage &passage, Range range, bool ofNorm)
{
    const auto found = [&](const Subject &subject) {
        passage.mark(range, Piece::Role::Party);
        return subject;
    };
    if (passage.isAll(Cue::Nobody, range) || passage.isAll(Cue::Anyone, range) ||
        passage.isAll(Cue::Someone, range))
        return found({{Party::Kind::Anyone, {}, passage.isAll(Cue::Someone, range)},
                      passage.isAll(Cue::Nobody, range)});
    if (passage.isAll(Cue::Pronoun, range))
        return found({.pronoun = true});
    Range noun = range;
    while (noun.size() > 1 && noun.begin < range.begin + 2 &&
           (passage.is(Cue::Determiner, noun.begin) || passage.is(Cue::No, noun.begin) ||
            passage.is(Cue::Some, noun.begin)))
        ++noun.begin;
    // "the authority concerned"
    if (noun.size() > 1 && passage.is(Cue::Filler, noun.end - 1) &&
        !passage.is(Cue::Preposition, noun.end - 1))
        --noun.end;
    if (noun.isEmpty() || noun.size() > longestParty || !isNoun(passage, noun))
        return std::nullopt;
    const QString text = nounOf(passage, range, noun);
    const int known = passage.vocabulary.findParty(text);
    const Word &head = passage.words[passage.idiom.headOf(coreOf(passage, noun))];
    const QString key = folded(passage.idiom.singular(head.text.toLower()));
    const CueTable &cues = passage.idiom.cues();
    const bool isPerson =
        cues.has(Cue::Person, key) || (passage.idiom.hasPersonEnding(key) && !cues.has(Cue::Thing, key) &&
                                       !(noun.begin == range.begin && head.verb.is(VerbUse::Participle)));
    const bool mayBePerson = ofNorm && !cues.has(Cue::Thing, key) && !cues.has(Cue::Thing, head.key) &&
                             !head.literal && !head.verb.is(VerbUse::Gerund | VerbUse::Participle);
    const bool plain = ofNorm || (noun.size() <= 2 && coreOf(passage, noun).size() == noun.size());
    if (known == none && !(plain && (isPerson || mayBePerson)))
        return std::nullopt;
    return found({{Party::Kind::Named, known == none ? text : passage.vocabulary.parties[known].noun,
                   passage.is(Cue::Some, range.begin)},
                  passage.is(Cue::No, range.begin)});
}

int partyLength(Passage &passage, Range range)
{
    // A party that is known may be long. Of the others, the shortest is the likeliest.
    int shortest = 0;
    for (int length = std::min(range.size(), longestParty + 1); length > 0; --length) {
        const Range words{range.begin, range.begin + length};
        const std::optional<Subject> subject = parseParty(passage, words, false);
        passage.forget(words);
        if (subject && (subject->party.kind == Party::Kind::Anyone ||
                        passage.vocabulary.findParty(subject->party.noun) != none))
            return length;
        shortest =
            subject && !(subject->pronoun && passage.is(Cue::Determiner, range.begin)) ? length : shortest;
    }
    return shortest;
}

} // namespace fl
