// The modal verb is found first. The subject stands before it and the acts after it, and conditions or terms
// on either side.

#include "model/reading/sentences/norms.h"

#include "model/prose/predicates.h"
#include "model/reading/sentences/adjuncts.h"
#include "model/reading/sentences/circumstances.h"
#include "model/reading/sentences/deeds.h"
#include "model/reading/sentences/modals.h"
#include "model/reading/sentences/parties.h"
#include "model/reading/sentences/penalties.h"
#include "model/tr.h"

namespace fl {

namespace {

using Role = Piece::Role;

/// One modal verb, with what belongs to it.
struct Limb {
    Range range{};
    Modal modal{};
    /// Joined to the one before by "but".
    bool contrasts = false;
    /// Joined by "failing which".
    bool isPenalty = false;
};

/// "The tenant shall pay, and the landlord shall not enter" has two.
std::vector<Limb> limbsOf(Passage &in, Range range)
{
    constexpr int longestSubject = 7;
    std::vector<Limb> limbs;
    std::optional<Modal> modal = findModal(in, range, true);
    for (Limb limb{range}; modal;) {
        limb.modal = *modal;
        Limb next;
        for (int from = modal->range.end; (modal = findModal(in, {from, range.end}, false));
             from = modal->range.end) {
            const int first = std::max(limb.modal.range.end + 1, modal->range.begin - longestSubject);
            int at = modal->range.begin - 1;
            while (at >= first && in.match(Cue::And, {at, range.end}) + in.match(Cue::But, {at, range.end}) +
                                          in.match(Cue::Otherwise, {at, range.end}) ==
                                      0)
                --at;
            if (at < first || in.find(Cue::Relative, {at + in.match(Cue::Otherwise, {at, range.end}),
                                                      modal->range.begin}) != none)
                continue;
            next = {{at, range.end}, {}, in.is(Cue::But, at), in.match(Cue::Otherwise, {at, range.end}) > 0};
            next.range.begin += next.isPenalty ? 0 : 1;
            limb.range.end = at - (in.is(Cue::And, at - 1) || in.is(Cue::Or, at - 1) ? 1 : 0);
            in.mark({limb.range.end, next.range.begin}, Role::Keyword);
            break;
        }
        limbs.push_back(limb);
        limb = next;
    }
    return limbs;
}

class NormParser
{
public:
    NormParser(Passage &passage, Meaning &meaning) : m_in(passage), m_meaning(meaning) {}

    /// `shared` holds the adjuncts that open the sentence, which its later limbs have too.
    void parse(const Limb &limb, Range &shared)
    {
        m_modal = limb.modal;
        m_in.mark(m_modal.range, Role::Modal);
        m_norm = {.kind = kindOf(m_modal.cue), .span = m_in.spanOf(limb.range)};
        Range front = m_in.trimmed({limb.range.begin, m_modal.range.begin});
        Range back{m_modal.range.end, limb.range.end};
        m_breach.said = takeBreach(m_in, front);
        findSubject(front, back);
        const std::vector<Subject> subjects = subjectsOf();
        if (front.isEmpty() && !m_breach.said && !limb.contrasts && limb.range.begin > 0)
            front = shared;
        else if (limb.range.begin == 0)
            shared = front;
        if (limb.contrasts && m_norm.kind >= Norm::Kind::Permission)
            m_norm.overrides.push_back({CitedRules::Kind::Foregoing});
        const Norm blank = m_norm;
        for (const Subject &subject : subjects) {
            m_norm = blank;
            parseFor(subject, front, back);
        }
    }

private:
    Norm::Kind kindOf(Cue cue) const
    {
        if (cue == Cue::NeedNot)
            return Norm::Kind::Release;
        if (cue == Cue::MustNot || cue == Cue::ItIsProhibited || cue == Cue::IsProhibited)
            return Norm::Kind::Prohibition;
        return cue == Cue::May || cue == Cue::ItIsPermitted || cue == Cue::IsPermitted
                   ? Norm::Kind::Permission
                   : Norm::Kind::Duty;
    }

    bool isImpersonal() const
    {
        return m_modal.cue >= Cue::ItIsProhibited && m_modal.cue <= Cue::ItIsRequired;
    }
    bool isPostfix() const { return m_modal.cue == Cue::IsProhibited || m_modal.cue == Cue::IsPermitted; }

    bool isAdjunct(Range range)
    {
        return AdjunctParser(m_in, m_norm, {}).opens(range, true) || m_in.isAll(Cue::Adverb, range) ||
               m_in.isAll(Cue::However, range);
    }

    /// Leaves only adjuncts in `front`, and sets the ranges of the subject and of what is said of it.
    void findSubject(Range &front, Range &back)
    {
        if (isImpersonal()) {
            // "for the employer to pay", "al puestero vender"
            int verb = back.begin;
            while (verb < back.end &&
                   !(m_in.idiom.dropsSubjects()
                         ? m_in.idiom.asVerb(m_in.words[verb], VerbUse::Infinitive).has_value()
                         : m_in.is(Cue::To, verb)))
                ++verb;
            if (verb < back.end && m_in.is(Cue::ForParty, back.begin)) {
                m_in.take(Cue::ForParty, back, Role::Modal);
                m_subject = m_in.trimmed({back.begin, verb});
                back.begin = verb;
            }
            if (!m_in.idiom.dropsSubjects())
                m_in.take(Cue::To, back, Role::Modal);
            return;
        }
        // "In no case shall a tenant pay"
        if (const int inverted =
                m_in.isAll(Cue::Never, front) && !m_in.idiom.dropsSubjects() ? partyLength(m_in, back) : 0;
            inverted > 0) {
            m_subject = {back.begin, back.begin + inverted};
            back.begin += inverted;
            return;
        }
        // "El locador solo podrá"
        m_only = !front.isEmpty() && m_in.is(Cue::Only, front.end - 1);
        if (m_only || (front.size() > 1 && m_in.isAll(Cue::Adverb, {front.end - 1, front.end}))) {
            --front.end;
            m_in.mark({front.end, front.end + 1}, Role::Keyword);
        }
        const bool commaBefore = m_in.isMark(m_modal.range.begin - 1, u',');
        for (int begin = front.begin; begin < front.end;) {
            const int comma = m_in.findComma({begin, front.end});
            const Range chunk{begin, comma == none ? front.end : comma};
            const bool isLast = comma == none;
            // A chunk in the middle may go on with a condition that has commas of its own.
            const bool goesOn =
                begin > front.begin && !isLast && !(commaBefore && partyLength(m_in, chunk) > 0);
            if (!chunk.isEmpty() && !isAdjunct(chunk) && !goesOn &&
                !(isLast && commaBefore && begin > front.begin && partyLength(m_in, chunk) == 0)) {
                m_subject = chunk;
                m_inserted = {chunk.end, front.end};
                front.end = begin;
                return;
            }
            if (isLast && !commaBefore && splitOffSubject(chunk)) {
                front.end = m_subject.begin;
                return;
            }
            begin = chunk.end + 1;
        }
    }

    /// "On signing the lease the Tenant shall"
    bool splitOffSubject(Range chunk)
    {
        for (int at = chunk.begin + 2; at < chunk.end; ++at) {
            if (!m_in.is(Cue::Preposition, at - 1) && partyLength(m_in, {at, chunk.end}) == chunk.end - at) {
                m_subject = {at, chunk.end};
                return true;
            }
        }
        return false;
    }

    std::vector<Subject> subjectsOf()
    {
        Range noun = m_subject;
        if (m_in.take(Cue::Whoever, noun, Role::Party)) {
            m_relative = noun;
            return {{{Party::Kind::Anyone}}};
        }
        if (noun.isEmpty())
            return {isImpersonal() ? Subject{{Party::Kind::Anyone}} : Subject{.pronoun = true}};
        if (isPostfix())
            return {{.negative = m_in.take(Cue::No, m_subject, Role::Modal)}};
        const int relative = m_in.find(Cue::Relative, {noun.begin + 1, noun.end});
        noun.end = relative == none ? noun.end : relative;
        std::vector<Subject> subjects = parties(noun);
        if (subjects.empty())
            return {{.negative = m_in.is(Cue::No, m_subject.begin)}};
        if (relative != none) {
            m_in.mark({relative, relative + 1}, Role::Keyword);
            m_relative = {relative + 1, m_subject.end};
        }
        return subjects;
    }

    /// "the controller and the processor"
    std::vector<Subject> parties(Range noun)
    {
        // The subject of a passive is a party only if it is known for one.
        if (const std::optional<Subject> one = parseParty(m_in, noun,
                                                          !m_in.is(Cue::Filler, m_modal.range.end) ||
                                                              m_in.is(Cue::Preposition, m_modal.range.end)))
            return {*one};
        const bool neither = m_in.is(Cue::No, noun.begin) && m_in.is(Cue::Determiner, noun.begin + 1);
        const int junction = std::max(m_in.find(Cue::And, noun),
                                      m_norm.kind == Norm::Kind::Duty && !m_in.is(Cue::No, noun.begin)
                                          ? none
                                          : m_in.find(Cue::Or, noun));
        if (junction == none)
            return {};
        std::optional<Subject> first = parseParty(m_in, {noun.begin + (neither ? 1 : 0), junction}, false);
        std::optional<Subject> second = parseParty(m_in, {junction + 1, noun.end}, false);
        if (!first || !second || first->pronoun || second->pronoun)
            return {};
        m_in.mark(noun, Role::Party);
        first->negative = second->negative = neither || first->negative;
        return {*first, *second};
    }

    /// "it", or no subject at all, is the party of the condition, or else of the norm before.
    Party antecedent(Range front)
    {
        for (int at = front.begin; at < front.end; ++at) {
            const int cue = m_in.match(Cue::If, {at, front.end});
            const int length = cue > 0 ? partyLength(m_in, {at + cue, front.end}) : 0;
            if (const std::optional<Subject> subject =
                    length > 0 ? parseParty(m_in, {at + cue, at + cue + length}, false) : std::nullopt;
                subject && !subject->pronoun)
                return subject->party;
        }
        return m_meaning.norms.empty() ? Party{} : m_meaning.norms.back().deeds[0].party;
    }

    void parseFor(const Subject &subject, Range front, Range back)
    {
        const bool reflexive = m_in.idiom.dropsSubjects() && m_subject.isEmpty() && !isImpersonal() &&
                               (m_in.find(Cue::Filler, m_modal.range) != none &&
                                m_in.words[m_in.find(Cue::Filler, m_modal.range)].key == "se");
        const Party party = reflexive                                                   ? Party{}
                            : subject.pronoun || (m_breach.said && m_subject.isEmpty()) ? antecedent(front)
                                                                                        : subject.party;
        if (subject.pronoun && party.kind == Party::Kind::Unsaid && !reflexive &&
            m_modal.cue != Cue::IsLiableTo && !(m_subject.isEmpty() && m_in.idiom.dropsSubjects()))
            m_in.fail(m_subject.isEmpty() ? m_modal.range : m_subject,
                      Tr::tr("Say who is bound, as in “The tenant must…”."));
        const bool releases = subject.negative && saysRequired();
        if (subject.negative && !releases &&
            (m_modal.cue == Cue::NeedNot || m_norm.kind == Norm::Kind::Prohibition || saysRequired()))
            m_in.fail(m_modal.range,
                      Tr::tr("This only says that there is no duty, so there is nothing to check."));
        if (subject.negative)
            m_norm.kind = releases ? Norm::Kind::Release : Norm::Kind::Prohibition;

        AdjunctParser adjuncts(m_in, m_norm, party);
        adjuncts.only = m_only;
        m_breach.take(m_in, front, m_relative, m_meaning, party);
        adjuncts.parse(front, true);
        // "Makers, importers and sellers shall"
        if (const Range inserted = m_in.trimmed(m_inserted);
            !inserted.isEmpty() && !isAdjunct(inserted) && !m_in.is(Cue::Relative, inserted.begin) &&
            m_in.find(Cue::And, inserted) + m_in.find(Cue::Or, inserted) > 2 * none)
            m_in.fail(m_subject, Tr::tr("It is not clear who is bound by this."));
        adjuncts.parse(m_inserted, true);
        if (!m_relative.isEmpty())
            m_norm.when.push_back(CircumstanceParser(m_in, party).relativeClause(m_relative));
        const std::optional<Bound> cap = takeCap(back);
        if (isPostfix())
            nominalAct(m_subject, back, adjuncts);
        else
            acts(party, back, adjuncts);
        adjuncts.finish();
        add(cap);
    }

    /// "Nobody is required to pay" forbids nothing.
    bool saysRequired() const { return m_modal.cue == Cue::Must && m_modal.range.size() > 2; }

    /// "a deposit, which shall not exceed $2,400"
    std::optional<Bound> takeCap(Range &back)
    {
        for (int at = back.begin + 1; at < back.end; ++at) {
            Range rest{at, back.end};
            if (!m_in.is(Cue::Relative, at))
                continue;
            ++rest.begin;
            const std::optional<Modal> modal = findModal(m_in, rest, false, true);
            rest.begin = modal && modal->range.begin == rest.begin && modal->cue == Cue::MustNot
                             ? modal->range.end
                             : rest.end;
            const int exceed = m_in.match(Cue::Exceed, rest);
            rest.begin += exceed;
            if (std::optional<Bound> bound = exceed > 0 ? takeBound(m_in, rest) : std::nullopt;
                bound && rest.isEmpty()) {
                m_in.mark({at, back.end}, Role::Amount);
                back = m_in.trimmed({back.begin, at});
                return Bound{Comparison::Greater, bound->number};
            }
        }
        return std::nullopt;
    }

    /// "Smoking is prohibited in the hall", "Queda prohibida la venta de alcohol"
    void nominalAct(Range words, Range back, AdjunctParser &adjuncts)
    {
        const int end = adjuncts.find({words.begin + 1, words.end});
        const int tail = adjuncts.find(back);
        if (words.isEmpty())
            m_in.fail(m_modal.range, Tr::tr("Say what is to be done, as in “must pay the rent”."));
        if (m_in.idiom.asVerb(m_in.words[words.begin], VerbUse::Gerund)) {
            m_norm.deeds =
                parseDeeds(m_in, {words.begin, end}, {Party::Kind::Anyone}, VerbUse::Gerund, true).deeds;
        } else {
            m_norm.deeds = {CircumstanceParser(m_in, {}).period({words.begin, end}).deed};
            m_in.mark({words.begin, end}, Role::Act);
        }
        const Words place = m_in.phrase(m_in.trimmed({back.begin, tail}), Role::Act);
        for (Deed &deed : m_norm.deeds) {
            QString &text =
                deed.predicate.kind == Predicate::Kind::Noun ? deed.predicate.subject : deed.predicate.rest;
            text = QString(text + u' ' + textOf(m_in.idiom, place, {0, count(place)})).trimmed();
        }
        adjuncts.parse({end, words.end}, false);
        adjuncts.parse({tail, back.end}, false);
    }

    /// What stands between the modal and its verb: "shall, within 48 hours of a report, enter".
    void skipToVerb(Range &back, AdjunctParser &adjuncts)
    {
        for (int before = none; std::exchange(before, back.begin) != back.begin && !back.isEmpty();) {
            Range timing{back.begin + m_in.match(Cue::Within, back), back.end};
            const int adverb = std::max(
                {m_in.match(Cue::Soon, back), m_in.match(Cue::AtOnce, back),
                 timing.begin > back.begin && m_in.takeTerm(timing) ? timing.begin - back.begin : 0});
            const int closing =
                m_in.isMark(back.begin, u',') ? m_in.findComma({back.begin + 1, back.end}) : none;
            if (closing != none) {
                const bool another = adjuncts.opens({closing + 1, back.end}, true);
                adjuncts.parse({back.begin, closing}, true);
                back.begin = closing + (another ? 0 : 1);
            } else if (adverb > 0) {
                adjuncts.parse({back.begin, back.begin + adverb}, true);
                back.begin += adverb;
            } else if (m_in.take(Cue::Only, back)) {
                adjuncts.only = true;
            } else {
                m_in.take(Cue::Adverb, back);
            }
        }
    }

    /// "notify, without delay, the board". Returns where the verb's object begins.
    int liftAfterVerb(Range back, AdjunctParser &adjuncts)
    {
        const int comma = m_in.isMark(back.begin + 1, u',') ? 1 : 0;
        const Range rest{back.begin + 1 + comma, back.end};
        const Range adverb{rest.begin,
                           rest.begin + std::max(m_in.match(Cue::Soon, rest), m_in.match(Cue::AtOnce, rest))};
        const Range object = m_in.trimmed({adverb.end, back.end});
        if (adverb.isEmpty() || object.isEmpty() || adjuncts.opens(object, false) ||
            m_in.is(Cue::And, object.begin))
            return back.begin + 1;
        adjuncts.parse(adverb, false);
        m_in.lift({back.begin + 1, object.begin}, Role::Term);
        return object.begin;
    }

    void acts(const Party &party, Range back, AdjunctParser &adjuncts)
    {
        if (m_modal.verb.isEmpty())
            skipToVerb(back, adjuncts);
        else
            m_in.words[--back.begin] = {m_modal.verb, folded(m_modal.verb),
                                        m_in.words[m_modal.range.end - 1].span};
        if (const std::optional<Range> act = adjuncts.parseWait(back)) {
            back = *act;
            m_forms = VerbUse::Gerund;
        }
        const int object = std::min(liftAfterVerb(back, adjuncts), back.end);
        int end = adjuncts.find({object, back.end});
        end -= end < back.end && end > back.begin + 1 && m_in.is(Cue::And, end - 1) ? 1 : 0;
        adjuncts.parse({end, back.end}, false);
        const Range words = m_in.trimmed({back.begin, end});
        if (adjuncts.precedesAct())
            CircumstanceParser(m_in, party).liftLookingBack(words, adjuncts.notice);
        if (m_modal.cue == Cue::IsLiableTo) {
            m_norm.deeds = {penaltyOf(m_in, words, party)};
        } else if (isImpersonal() && !words.isEmpty() &&
                   !m_in.idiom.asVerb(m_in.words[words.begin], VerbUse::Infinitive | VerbUse::Gerund)) {
            nominalAct(words, {}, adjuncts);
        } else if (party.kind == Party::Kind::Unsaid && !m_subject.isEmpty()) {
            actOfThing(words);
        } else {
            actsOfParty(words, party);
        }
    }

    void actsOfParty(Range words, const Party &party)
    {
        const bool afterPreposition =
            m_in.is(Cue::Preposition, m_modal.range.end - 1) && !m_in.is(Cue::To, m_modal.range.end - 1);
        Deeds found = parseDeeds(m_in, words, party, afterPreposition ? VerbUse::Gerund : m_forms,
                                 m_norm.kind != Norm::Kind::Duty);
        m_norm.deeds = std::move(found.deeds);
        m_norm.each = found.each;
    }

    /// Paying it, unless the draft speaks only of charging it or the like.
    Predicate paymentOf(const QString &thing) const
    {
        const Predicate paying{.verb = QString::fromUtf8(m_in.idiom.frames().pay).section(u' ', 0, 0),
                               .rest = thing};
        const Vocabulary &vocabulary = m_in.vocabulary;
        for (const Entry &entry : vocabulary.entries) {
            const bool isDone =
                entry.kind == SymbolKind::Action && (!entry.performers.empty() || entry.declaration != none);
            if (isDone && m_in.idiom.cues().has(Cue::MoneyVerb, entry.predicate.verb) &&
                entry.key.fits(vocabulary.keyOf({.verb = entry.predicate.verb, .rest = thing})))
                return entry.predicate;
        }
        return paying;
    }

    /// "The deposit shall be returned", "The deposit shall not exceed $2,400"
    void actOfThing(Range words)
    {
        Range subject = m_subject;
        if (m_in.is(Cue::No, subject.begin))
            m_in.lift({subject.begin, subject.begin + 1}, Role::Modal);
        const std::optional<Bound> amount = liftAmount(m_in, subject);
        const Predicate thing = CircumstanceParser(m_in, {}).period(subject).deed.predicate;
        m_in.mark(subject, Role::Act);
        Range rest = words;
        if (m_norm.kind == Norm::Kind::Prohibition && m_in.take(Cue::Exceed, rest, Role::Amount)) {
            const std::optional<Bound> bound = takeBound(m_in, rest);
            if (!bound || !rest.isEmpty())
                m_in.fail(words, Tr::tr("An amount is a number, as in “of more than 2,400”."));
            m_in.mark(words, Role::Amount);
            m_norm.deeds = {{{},
                             paymentOf(thing.subject),
                             Bound{Comparison::Greater, bound->number},
                             m_in.spanOf(subject)}};
            return;
        }
        const bool isBe = words.size() > 1 && m_in.is(Cue::Filler, words.begin);
        const std::optional<VerbUse> done =
            isBe ? m_in.idiom.asVerb(m_in.words[words.begin + 1], VerbUse::Participle) : std::nullopt;
        const int by = done ? m_in.find(Cue::By, words) : none;
        const int agent = by == none || m_in.words[by].literal ? 0 : partyLength(m_in, {by + 1, words.end});
        const Party party =
            agent > 0 ? parseParty(m_in, {by + 1, by + 1 + agent}, false).value_or(Subject{}).party : Party{};
        m_in.lift({by, agent > 0 ? by + 1 + agent : by}, Role::Party);
        Deeds found = parseDeeds(m_in, words, party, VerbUse::Infinitive, m_norm.kind != Norm::Kind::Duty);
        for (Deed &deed : found.deeds) {
            Predicate &said = deed.predicate;
            deed.amount = deed.amount ? deed.amount : amount;
            if (done && party.kind != Party::Kind::Unsaid)
                said = {.verb = done->lemma,
                        .rest = QString(thing.subject + u' ' + said.rest.section(u' ', 1)).trimmed()};
            else if (said.rest.isEmpty() && said.verb == QString::fromUtf8(m_in.idiom.frames().occur))
                said = thing;
            else
                said = {Predicate::Kind::Clause, thing.subject, said.verb, said.rest, thing.plural};
        }
        m_norm.deeds = std::move(found.deeds);
        m_norm.each = found.each;
    }

    void add(const std::optional<Bound> &cap)
    {
        if (m_breach.attach(m_norm, m_meaning))
            return;
        if (m_modal.cue == Cue::IsLiableTo && m_norm.when.empty())
            m_in.fail(m_modal.range, Tr::tr("It is not clear what this is the penalty for."));

        const bool needsOccasion = m_norm.timing != Timing::Unsaid;
        if (needsOccasion && m_norm.when.empty())
            throw Misunderstanding{m_norm.term.span.length() > 0 ? m_norm.term.span : m_norm.span,
                                   Tr::tr("Say from when the term runs, as in “When the tenant leaves, …” or "
                                          "“within 30 days after the tenant leaves”.")};
        m_meaning.norms.push_back(m_norm);
        if (cap) {
            m_meaning.norms.push_back({.kind = Norm::Kind::Prohibition,
                                       .deeds = {m_norm.deeds.back()},

                                       .span = m_norm.span});
            m_meaning.norms.back().deeds[0].amount = cap;
        }
    }

    Passage &m_in;
    Meaning &m_meaning;
    Modal m_modal;
    Norm m_norm;
    Breach m_breach;
    bool m_only = false;
    VerbUse::Form m_forms = VerbUse::Infinitive;
    Range m_subject;
    /// Between the subject and the modal; and after "who".
    Range m_inserted;
    Range m_relative;
};

} // namespace

bool hasModal(const Passage &passage, Range range)
{
    return findModal(passage, range, false, true).has_value();
}

void parseNorms(Passage &passage, Range range, Meaning &meaning)
{
    const std::vector<Limb> limbs = limbsOf(passage, range);
    if (limbs.empty())
        passage.fail(range, Tr::tr("Say what kind of rule this is, with “must”, “must not” or “may”."));
    Range shared;
    for (const Limb &limb : limbs)
        NormParser(passage, meaning).parse(limb, shared);
}

Norm parseQuestion(Passage &passage, Range range)
{
    Norm norm{.kind = Norm::Kind::Question, .span = passage.spanOf(range)};
    const bool asks = passage.take(Cue::Can, range, Role::Modal);
    const int length = asks ? partyLength(passage, range) : 0;
    const std::optional<Subject> subject = parseParty(
        passage, {range.begin, range.begin + (length > 0 ? length : std::min(range.size(), 2))}, true);
    if (!asks || !subject || subject->pronoun || subject->negative)
        passage.fail(
            range,
            Tr::tr("Ask what a party can do, as in “Can a tenant leave without having paid the rent?”"));
    range.begin += length > 0 ? length : 2;
    AdjunctParser adjuncts(passage, norm, subject->party);
    const int end = adjuncts.find({std::min(range.begin + 1, range.end), range.end});
    norm.deeds = parseDeeds(passage, {range.begin, end}, subject->party, VerbUse::Infinitive, true).deeds;
    adjuncts.parse({end, range.end}, false);
    adjuncts.finish();
    if (norm.kind != Norm::Kind::Question)
        passage.fail(
            range,
            Tr::tr("Ask what a party can do, as in “Can a tenant leave without having paid the rent?”"));
    return norm;
}

} // namespace fl
