// The subject is looked for backwards from the verb group, since what comes before it is set off by a comma
// or has a verb of its own.

#include "model/reading/cutting/clauses.h"

#include "model/reading/cutting/adjuncts.h"

namespace fl::reading {

namespace {

/// Where the clause of the second verb group begins, in the words between two. It is after what joins them.
Range jointIn(const Tokens &tokens, Range between)
{
    if (opensAddedNorm(tokens, between.end - 1)) {
        const int comma = between.end - 2 - int(!tokens.isComma(between.end - 2));
        return {std::max(comma, between.begin), std::max(comma + 1, between.begin)};
    }
    Range best{between.end, between.end};
    int bestRank = 0;
    for (int at = between.begin; at < between.end; ++at) {
        const int joint = tokens.match("clause joints", {at, between.end}).length;
        const bool isStrong =
            joint > 1 ||
            (joint == 1 && (tokens.isComma(at - 1) || tokens.key(at) == u"but" || tokens.key(at) == u"pero"));
        const int rank = isStrong || (tokens.tag(at).isCoordinator && at + 1 == between.end) ? 4
                         : tokens.tag(at).isCoordinator ? 2 + int(tokens.isComma(at - 1))
                                                        : int(tokens.isComma(at) || tokens.key(at) == u':');
        if (rank > 0 && rank >= bestRank && (rank == 4 || rank == 1 || bestRank < 4) &&
            !(bestRank == 4 && at < best.end)) {
            best = {at, at + std::max(1, isStrong ? joint : 1)};
            bestRank = rank;
        }
    }
    return best;
}

bool opensSubject(const Tokens &tokens, int at)
{
    if (tokens.key(at) == u"ni")
        return tokens.tag(at + 1).isDeterminer || tokens.tag(at + 1).isName;
    const bool isAbsolute = tokens.lexeme(at).is(Lexeme::Participle) && tokens.tag(at + 1).isDeterminer;
    const bool isVerbal =
        tokens.language == Language::Spanish && (tokens.key(at) == u"no" || isFiniteVerb(tokens, at));
    const bool isRelative = tokens.match("relatives", at) &&
                            !isAmong(tokens.key(at), {u"quien", u"quienes", u"whoever", u"that"});
    return !opensAdjunct(tokens, at) && !tokens.tag(at).isPreposition && !tokens.lexeme(at).isAdverb &&
           !isAbsolute && !isRelative && !isVerbal &&
           !tokens.match("fillers", {at, at + int(!tokens.tag(at).isDeterminer)}) &&
           !tokens.match("clause joints", at) && !tokens.tag(at).isCoordinator &&
           !(tokens.lexeme(at).is(Lexeme::Gerund) && tokens.language == Language::Spanish);
}

/// In "If a director resigns the board", with no comma.
Range subjectAfterAdjunct(const Tokens &tokens, Range chunk)
{
    int begin = chunk.end;
    for (int at = chunk.end - 1; at > chunk.begin + 1 && !isFiniteVerb(tokens, at); --at) {
        const bool opensPhrase = tokens.tag(at).isDeterminer || tokens.tag(at).isPronoun ||
                                 (tokens.tag(at).isName && !tokens.tag(at - 1).isName);
        if (opensPhrase && !tokens.tag(at - 1).isPreposition && !tokens.tag(at - 1).isCoordinator &&
            !tokens.tag(at - 1).isDeterminer) {
            begin = at;
            break;
        }
    }
    return {begin, chunk.end};
}

Range subjectIn(const Tokens &tokens, Range front)
{
    std::vector<Range> chunks{{front.begin, front.begin}};
    for (int at = front.begin; at < front.end; ++at) {
        if (tokens.isComma(at) || tokens.key(at) == u':' || at == tokens.ownBegin ||
            tokens.matchBefore("announcing", at))
            chunks.push_back({at + int(tokens.words[at].isMark()), at + int(tokens.words[at].isMark())});
        chunks.back().end = at + 1;
    }
    // "then the tenant"
    for (Range &chunk : chunks)
        chunk.begin += opensAdjunct(tokens, chunk.begin) ? 0 : tokens.match("sentence adverbs", chunk).length;
    std::erase_if(chunks, [](Range chunk) { return chunk.isEmpty(); });
    const auto isPlain = [&tokens](Range chunk) { return opensSubject(tokens, chunk.begin); };
    const bool endsInComma = tokens.isComma(front.end - 1);
    int last = count(chunks) - 1;
    // "the tenant, if he is abroad, shall"; "each director, officer, and member shall"
    while (last > 0 && !isPlain(chunks[last]) &&
           (endsInComma || tokens.tag(chunks[last].begin).isCoordinator))
        --last;
    if (last < 0)
        return {front.end, front.end};
    if (!isPlain(chunks[last]))
        return endsInComma ? Range{front.end, front.end} : subjectAfterAdjunct(tokens, chunks.back());
    int first = last;
    while (first > 0 && isPlain(chunks[first - 1]) && tokens.isComma(chunks[first].begin - 1) &&
           (first == 1 || isPlain(chunks[first - 2]) || chunks[first - 1].size() < 4))
        --first;
    const bool listGoesOn = last + 1 < count(chunks) && tokens.tag(chunks[last + 1].begin).isCoordinator;
    return tokens.trimmed({chunks[first].begin, chunks[last + int(listGoesOn)].end});
}

/// What a "which" after it is about.
Range lastPhraseIn(const Tokens &tokens, Range range)
{
    int begin = range.end;
    while (begin > range.begin && !tokens.isComma(begin - 1) &&
           (!tokens.tag(begin - 1).isPreposition || tokens.key(begin - 1) == u"of" ||
            tokens.key(begin - 1) == u"de"))
        --begin;
    return tokens.trimmed({begin, range.end});
}

/// The second "to" of "to attend and to vote", or the second "a" of "derecho a asistir y a votar".
bool repeatsMarker(const Tokens &tokens, const Anchor &anchor, int at)
{
    return tokens.key(at) == u"to" || (tokens.language == Language::Spanish && tokens.tag(at).isPreposition &&
                                       tokens.key(at) == tokens.key(anchor.verb - 1));
}

/// A verb in the form of the first, after a comma or a conjunction.
bool isNextVerb(const Tokens &tokens, const Anchor &anchor, int at, int previous)
{
    const Lexeme &word = tokens.lexeme(at);
    const unsigned forms =
        tokens.lexeme(anchor.verb).forms &
        (anchor.isPassive ? Lexeme::Participle | Lexeme::Base : Lexeme::Base | Lexeme::Gerund);
    const int joint = at - 1 -
                      int(tokens.lexeme(at - 1).isAdverb || tokens.key(at - 1) == u"no" ||
                          repeatsMarker(tokens, anchor, at - 1) || tokens.key(at - 1) == u"also");
    if (!word.is(forms) || tokens.tag(at).isName ||
        !(tokens.isComma(joint) || tokens.tag(joint).isCoordinator) || opensAdjunct(tokens, at))
        return false;
    const bool isInRow = tokens.trimmed({previous + 1, joint}).isEmpty();
    if (anchor.isPassive && word.is(Lexeme::Participle))
        return isInRow || (tokens.tag(joint).isCoordinator && tokens.tag(at + 1).isPreposition &&
                           tokens.language == Language::English);
    // "to buy or sell" goes on with its own first verb.
    for (int before = joint - 1; before > previous && !tokens.isComma(before); --before) {
        const bool isInfinitive = tokens.lexeme(before).is(Lexeme::Base) &&
                                  (tokens.language == Language::Spanish ? tokens.tag(before - 1).isPreposition
                                                                        : tokens.key(before - 1) == u"to");
        if (isInfinitive || (isFiniteVerb(tokens, before) && tokens.match("relatives", before - 1)))
            return false;
    }
    return isInRow || tokens.language == Language::Spanish || tokens.tag(at + 1).isDeterminer ||
           tokens.tag(at + 1).isPronoun || (word.isMostlyVerb && !word.isNoun) ||
           (word.isMostlyVerb && tokens.tag(at + 1).isName);
}

std::vector<VerbPhrase> phrasesIn(const Tokens &tokens, const Anchor &anchor, Range tail)
{
    constexpr int mostVerbs = 12;
    std::vector<VerbPhrase> phrases{{anchor.verb, tail}};
    for (int at = tail.begin;
         at < tail.end && anchor.verb != none && !anchor.isCopula && count(phrases) < mostVerbs; ++at) {
        if (isNextVerb(tokens, anchor, at, phrases.back().verb)) {
            const bool isNegated = tokens.match("negations", at - 1) && !tokens.tag(at - 1).isCoordinator;
            // "agrees not to sell, and to report"
            const bool dropsNot = tokens.key(anchor.verb - 2) == u"not" &&
                                  tokens.key(anchor.verb - 1) == u"to" && tokens.key(at - 1) == u"to" &&
                                  tokens.match("promises", anchor.range.begin) &&
                                  !tokens.match("alternatives", at - 2) && tokens.key(at - 2) != u"nor";
            phrases.back().rest.end =
                at - int(isNegated || tokens.key(at - 1) == u"also" || repeatsMarker(tokens, anchor, at - 1));
            phrases.push_back({at, {at + 1, tail.end}, isNegated, dropsNot});
        }
    }
    for (int index = count(phrases) - 2; index >= 0; --index) {
        if (tokens.trimmed(phrases[index].rest).isEmpty() && !phrases[index + 1].isNegated)
            phrases[index].rest = phrases[index + 1].rest;
    }
    return phrases;
}

} // namespace

std::vector<MainClause> mainClausesIn(const Tokens &tokens, Range range)
{
    std::vector<MainClause> clauses;
    const std::vector<Anchor> anchors = mainAnchorsIn(tokens, range);
    Range joint{range.begin, range.begin + tokens.match("clause joints", range).length};
    for (int index = 0; index < count(anchors); ++index) {
        const Anchor &anchor = anchors[index];
        Range front{joint.end, std::max(joint.end, anchor.range.begin)};
        // "provided, however, that"
        while (!joint.isEmpty() && !front.isEmpty() && !opensAddedNorm(tokens, front.begin) &&
               (tokens.isComma(front.begin) || tokens.key(front.begin) == u"that" ||
                tokens.match("sentence adverbs", front).length == 1))
            ++front.begin;
        MainClause clause{anchor, subjectIn(tokens, front)};
        clause.joint = {joint.begin, joint.begin + tokens.match("conditional joints", joint).length};
        clause.isProviso = clause.joint.isEmpty() && tokens.match("clause joints", joint);
        clause.front = {{front.begin, clause.subject.begin}, {clause.subject.end, front.end}};
        // "In no case shall a tenant pay"
        const auto inverted = std::ranges::find_if(anchor.inserted, [&tokens](Range words) {
            return (tokens.tag(words.begin).isDeterminer || tokens.tag(words.begin).isName) &&
                   !tokens.isComma(words.begin - 1) && !opensAdjunct(tokens, words.begin);
        });
        if (clause.subject.isEmpty() && inverted != anchor.inserted.end()) {
            clause.subject = *inverted;
        } else if (!clauses.empty() && opensAddedNorm(tokens, front.end - 1)) {
            clause.subject = lastPhraseIn(tokens, {clauses.back().anchor.range.end, joint.begin});
            clause.front = {{}, {}};
        } else if (!clauses.empty() && clause.subject.isEmpty()) {
            clause.subject = clauses.back().subject;
            append(clause.front, clauses.back().front);
        } else if (!clauses.empty() && !clause.isProviso && tokens.trimmed(clause.front[0]).isEmpty()) {
            clause.front[0] = clauses.back().front[0];
        }
        joint = index + 1 < count(anchors)
                    ? jointIn(tokens,
                              {anchor.range.end, std::max(anchor.range.end, anchors[index + 1].range.begin)})
                    : Range{range.end, range.end};
        clause.phrases = phrasesIn(tokens, anchor, {anchor.range.end, joint.begin});
        clauses.push_back(std::move(clause));
    }
    return clauses;
}

} // namespace fl::reading
