// Where several cues open at one word, the longest counts.

#include "model/reading/sentences/modals.h"

namespace fl {

namespace {

std::optional<Modal> modalAt(const Passage &passage, Range range)
{
    std::optional<Modal> best;
    for (const Cue cue :
         {Cue::IsLiableTo, Cue::MustNot, Cue::NeedNot, Cue::ItIsProhibited, Cue::ItIsPermitted,
          Cue::ItIsRequired, Cue::IsProhibited, Cue::IsPermitted, Cue::May, Cue::Must}) {
        const int length = passage.match(cue, range);
        if (length == 0)
            continue;
        // "está prohibido" opens a sentence as well as it follows its subject.
        const bool followsSubject =
            cue >= Cue::IsProhibited && cue <= Cue::IsPermitted && range.begin > 0 &&
            !passage.isMark(range.begin - 1, u',') &&
            (length == range.size() ||
             !passage.idiom.asVerb(passage.words[range.begin + length], VerbUse::Infinitive));
        if (!best || length > best->range.size() || (length == best->range.size() && followsSubject))
            best = {{range.begin, range.begin + length}, cue};
    }
    if (best)
        return best;
    const bool denied = passage.idiom.dropsSubjects() && passage.words[range.begin].key == "no";
    int at = range.begin + (denied ? 1 : 0);
    const bool reflexive = at < range.end && passage.words[at].key == "se";
    at += reflexive ? 1 : 0;
    const QString verb = at < range.end ? passage.idiom.commandedVerb(passage.words[at]) : QString();
    if (verb.isEmpty())
        return std::nullopt;
    return Modal{{range.begin, at + 1}, denied ? Cue::MustNot : Cue::Must, reflexive ? verb + "se" : verb};
}

} // namespace

std::optional<Modal> findModal(const Passage &passage, Range range, bool ofMainClause, bool inRelative)
{
    const int comma =
        ofMainClause && (passage.match(Cue::If, range) > 0 || passage.match(Cue::Unless, range) > 0)
            ? passage.findComma(range)
            : none;
    if (std::optional<Modal> later =
            comma == none ? std::nullopt : findModal(passage, {comma, range.end}, false))
        return later;
    for (int at = range.begin; at < range.end; ++at) {
        if (const int aside = passage.match(Cue::Aside, {at, range.end}); aside > 1) {
            at += aside - 1;
            continue;
        }
        std::optional<Modal> modal = modalAt(passage, {at, range.end});
        if (!modal)
            continue;
        // "1 May", "the will", "as may be needed"
        const bool isNoun =
            at > range.begin && (passage.words[at - 1].isFigure()
                                     ? passage.words[at].text == "May"
                                     : passage.is(Cue::Determiner, at - 1) && !passage.is(Cue::This, at - 1));
        const bool isInner = at > 0 &&
                             (passage.is(Cue::Relative, at - 1) || passage.words[at - 1].key == "as") &&
                             passage.match(Cue::Otherwise, {at - 2, range.end}) == 0;
        if (!isNoun && (inRelative || !isInner))
            return modal;
        at = modal->range.end - 1;
    }
    return std::nullopt;
}

} // namespace fl
