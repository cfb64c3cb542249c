// Only an act may be new in a link. Anything else must be in the draft already, since its words do not say
// whether it is a fact, a period or a party.

#include "model/reading/sentences/link_sentences.h"

#include "model/prose/predicates.h"
#include "model/reading/sentences/deeds.h"
#include "model/reading/sentences/norms.h"
#include "model/tr.h"

namespace fl {

namespace {

QString declaredNameAt(const Passage &in, Range range)
{
    const Vocabulary &vocabulary = in.vocabulary;
    const bool isQuoted =
        range.size() > 2 && in.words[range.begin].isMark() && in.words[range.end - 1].isMark();
    const Range inner = isQuoted ? Range{range.begin + 1, range.end - 1} : range;
    const QString words = textOf(in.idiom, in.words, inner);
    if (const std::vector<int> found = vocabulary.findLabelled(words); !found.empty())
        return vocabulary.entries[found[0]].name;
    if (const int party = vocabulary.findParty(words); party != none)
        return vocabulary.parties[party].name;
    const std::vector<int> found = vocabulary.find({{}, nounAt(in.idiom, in.words, inner)});
    return found.empty() ? QString() : vocabulary.entries[found[0]].name;
}

/// With its type in front, Qt 6.8's lupdate takes it for a member of Link.
auto sideOfLink(Passage &in, Range range) -> Link::Side
{
    if (range.isEmpty())
        in.fail(range, Tr::tr("Something is missing after this."));
    const QString words = textOf(in.idiom, in.words, range);
    if (in.idiom.asVerb(in.words[range.begin], VerbUse::Gerund) && in.vocabulary.findParty(words) == none) {
        const Deeds found = parseDeeds(in, range, {Party::Kind::Anyone}, VerbUse::Gerund, true);
        if (found.deeds.size() > 1 || found.deeds[0].amount)
            in.fail(range, Tr::tr("A link has one plain act on each side. Write a sentence for each."));
        return {found.deeds[0]};
    }
    const QString name = declaredNameAt(in, range);
    if (name.isEmpty())
        in.fail(range, Tr::tr("Nothing in the draft has the words %1. An act is linked as in “Selling the "
                              "data is a way of disclosing the data.”")
                           .arg(in.quote(range)));
    in.mark(range, Piece::Role::Act);
    return {{.span = in.spanOf(range)}, name};
}

} // namespace

bool parseLinkSentence(Passage &passage, Range range, Meaning &meaning)
{
    for (const auto &[cue, kind] : {std::pair{Cue::IsSameAs, LinkKind::Same},
                                    {Cue::IsKindOf, LinkKind::Kind},
                                    {Cue::IsOppositeOf, LinkKind::Opposite}}) {
        const int at = passage.find(cue, range);
        if (at <= range.begin || hasModal(passage, range))
            continue;
        Range right{at, range.end};
        passage.take(cue, right, Piece::Role::Modal);
        meaning.links.push_back({kind, {sideOfLink(passage, {range.begin, at}), sideOfLink(passage, right)}});
        return true;
    }
    return false;
}

} // namespace fl
