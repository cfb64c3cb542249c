// Each phrase opens with a cue such as "if" or "within", and runs to the next cue. A condition also takes in
// the terms and periods that follow it.

#include "model/reading/sentences/adjuncts.h"

#include "model/reading/sentences/circumstances.h"
#include "model/reading/sentences/deeds.h"
#include "model/reading/sentences/penalties.h"
#include "model/tr.h"

namespace fl {

namespace {

using Role = Piece::Role;
using Time = Circumstance::Time;

constexpr std::array termCues{Cue::Within, Cue::NotBefore, Cue::For, Cue::LaterThan, Cue::AtLeast};

} // namespace

bool AdjunctParser::isTimeOfDay(Range range) const
{
    const Passage &in = m_passage;
    const int noun = range.begin + (in.is(Cue::Determiner, range.begin + 1) ? 2 : 1);
    return noun < range.end && !in.words[noun].literal &&
           (in.is(Cue::Preposition, range.begin) ||
            (in.idiom.dropsSubjects() && in.is(Cue::Determiner, range.begin))) &&
           in.is(Cue::TimeOfDay, noun) && !in.is(Cue::Or, noun + 1) && !in.is(Cue::And, noun + 1) &&
           !in.is(Cue::During, range.begin) && (!in.is(Cue::Of, range.begin) || in.idiom.dropsSubjects());
}

std::optional<Cue> AdjunctParser::cueAt(Range range, bool atFront) const
{
    Passage &in = m_passage;
    const auto after = [&](Cue cue) { return Range{range.begin + in.match(cue, range), range.end}; };
    const auto has = [&](Cue cue) { return in.match(cue, range) > 0; };
    const auto leads = [&](Cue cue) { return has(cue) && !in.trimmed(after(cue)).isEmpty(); };
    const auto beforeVerb = [&](Cue cue) {
        return leads(cue) && in.idiom.asVerb(in.words[after(cue).begin], VerbUse::Gerund) &&
               (in.idiom.dropsSubjects() || in.words[after(cue).begin].verb.forms != 0);
    };
    for (const Cue cue : termCues) {
        if (has(cue) && in.opensWithTerm(after(cue)) &&
            (cue != Cue::AtLeast || m_norm.kind == Norm::Kind::Duty))
            return cue;
    }
    for (const Cue cue : {Cue::Soon, Cue::AtOnce, Cue::AtThatMoment, Cue::FromThenOn, Cue::Never}) {
        if (has(cue))
            return cue;
    }
    if (has(Cue::InEveryCase))
        return Cue::InEveryCase;
    if (leads(Cue::SubjectTo) || leads(Cue::Notwithstanding))
        return has(Cue::SubjectTo) ? Cue::SubjectTo : Cue::Notwithstanding;
    if (Range amount = range; has(Cue::OtherThan) && takeBound(in, amount))
        return std::nullopt;
    // "Should the tenant leave, …"
    if (has(Cue::Hedge) && !atFront)
        return std::nullopt;
    if (leads(Cue::Only) && cueAt(after(Cue::Only), true))
        return Cue::Only;
    for (const Cue cue : {Cue::OnPainOf, Cue::ByEndOf, Cue::UntilEndOf, Cue::Unless, Cue::If, Cue::InCaseOf,
                          Cue::During, Cue::Except}) {
        // "throughout the country" says where, and not when.
        const int noun = after(cue).begin + (in.is(Cue::Determiner, after(cue).begin) ? 1 : 0);
        if (leads(cue) && !(cue == Cue::During && in.is(Cue::Place, noun) && !in.is(Cue::Of, noun + 1)))
            return cue;
    }
    if (isTimeOfDay(range))
        return Cue::TimeOfDay;
    // "outside the building" is a place, and "after 10 pm" no event.
    if (leads(Cue::Outside) &&
        !in.vocabulary
             .find({{},
                    {Predicate::Kind::Noun,
                     joinWords(in.words, {after(Cue::Outside).begin, find({range.begin + 1, range.end})})}})
             .empty())
        return Cue::Outside;
    if (leads(Cue::Without) && (forbids() || m_norm.kind == Norm::Kind::Question))
        return Cue::Without;
    const bool withConsent =
        m_norm.kind == Norm::Kind::Permission && leads(Cue::With) &&
        in.find(Cue::Consent, {range.begin, std::min(range.begin + 6, range.end)}) != none;
    if (withConsent || (leads(Cue::With) && (only || (atFront && (in.is(Cue::Only, range.begin - 1) ||
                                                                  in.is(Cue::Except, range.begin - 1))))))
        return Cue::With;
    const auto beforeFigure = [&](Cue cue) {
        return in
            .words[after(cue).begin +
                   (after(cue).size() > 1 && in.is(Cue::Determiner, after(cue).begin) ? 1 : 0)]
            .isFigure();
    };
    if (leads(Cue::Before) && !beforeFigure(Cue::Before) &&
        (forbids() || m_norm.kind == Norm::Kind::Release ||
         (m_norm.kind == Norm::Kind::Duty && beforeVerb(Cue::Before))))
        return Cue::Before;
    if (leads(Cue::Upon) && !beforeFigure(Cue::Upon) && !in.is(Cue::Determiner, range.begin - 1))
        return Cue::Upon;
    // "Recibida la solicitud, …"
    if (atFront && in.idiom.dropsSubjects() && range.size() > 2 && in.is(Cue::Determiner, range.begin + 1) &&
        in.idiom.asVerb(in.words[range.begin], VerbUse::Participle))
        return Cue::Upon;
    const bool onRequest =
        leads(Cue::WeakUpon) && in.is(Cue::Request, after(Cue::WeakUpon).begin) && !in.idiom.dropsSubjects();
    const bool onDoing = in.idiom.dropsSubjects()
                             ? leads(Cue::WeakUpon) && range.size() > 2 &&
                                   in.words[range.begin + 1].key == "el" &&
                                   in.idiom.asVerb(in.words[range.begin + 2], VerbUse::Gerund)
                             : beforeVerb(Cue::WeakUpon) && atFront;
    if (onRequest || onDoing ||
        (atFront && leads(Cue::WeakUpon) && !beforeFigure(Cue::WeakUpon) && !in.idiom.dropsSubjects() &&
         in.words[range.begin].key == "on"))
        return Cue::WeakUpon;
    return std::nullopt;
}

bool AdjunctParser::opens(Range range, bool atFront) const
{
    return !range.isEmpty() && cueAt(range, atFront);
}

int AdjunctParser::find(Range range) const
{
    int at = range.begin;
    while (at < range.end && !cueAt({at, range.end}, false))
        ++at;
    return at;
}

int AdjunctParser::endOf(Cue cue, Range range, bool atFront) const
{
    const Passage &in = m_passage;
    int at = range.begin + std::max(in.match(cue, range), 1);
    if (cue == Cue::Only || cue == Cue::Except) {
        const std::optional<Cue> inner = at < range.end ? cueAt({at, range.end}, true) : std::nullopt;
        return endOf(inner.value_or(Cue::Unless), {inner ? at : range.begin, range.end}, atFront);
    }
    if (Range rest{at, range.end}; contains(termCues, cue) && in.takeTerm(rest))
        at = rest.begin + std::max({in.match(Cue::Since, rest), in.match(Cue::Afterwards, rest),
                                    in.match(Cue::Before, rest)});
    if (cue == Cue::WeakUpon && in.isMark(at + 1, u','))
        return at + 1;
    const bool isClause = cue == Cue::If || cue == Cue::Unless;
    for (; at < range.end; ++at) {
        const bool afterComma = in.isMark(at - 1, u',');
        const std::optional<Cue> next = cueAt({at, range.end}, atFront && afterComma);
        const bool joinsConditions =
            isClause && next == Cue::If && (in.is(Cue::And, at - 1) || in.is(Cue::Or, at - 1));
        if (next && !joinsConditions &&
            (!isClause || afterComma || next == Cue::Unless || next == Cue::Except || next == Cue::If ||
             next == Cue::OnPainOf || next == Cue::InEveryCase))
            break;
    }
    return at;
}

void AdjunctParser::parse(Range range, bool atFront)
{
    Passage &in = m_passage;
    for (range = in.trimmed(range); !range.isEmpty(); range = in.trimmed(range)) {
        if (in.take(Cue::Adverb, range) || in.take(Cue::And, range))
            continue;
        const std::optional<Cue> cue = cueAt(range, atFront);
        if (!cue && atFront && in.take(Cue::However, range)) {
            if (m_norm.kind == Norm::Kind::Permission || m_norm.kind == Norm::Kind::Release)
                m_norm.overrides.push_back({CitedRules::Kind::Foregoing});
            continue;
        }
        const int end = cue ? endOf(*cue, range, atFront) : find({range.begin + 1, range.end});
        Range own = in.trimmed({range.begin, end});
        // "without delay and within one month"
        if (own.size() > 1 && end < range.end && in.is(Cue::And, own.end - 1))
            --own.end;
        if (cue)
            parseOne(*cue, own);
        else
            in.expectEnd(own);
        range.begin = std::max(own.end, range.begin + 1);
    }
}

void AdjunctParser::setTiming(Timing timing, Range range)
{
    if (m_norm.timing != Timing::Unsaid && !(m_norm.timing == Timing::AtOnce && timing == Timing::Within))
        m_passage.fail(range, Tr::tr("A sentence can give only one time for its act. Write two sentences."));
    m_norm.timing = timing;
}

Proviso AdjunctParser::conditionAfter(Cue cue, Range range)
{
    Passage &in = m_passage;
    CircumstanceParser parser(in, m_party);
    if (cue == Cue::TimeOfDay) {
        const int noun = range.begin + (in.is(Cue::Determiner, range.begin + 1) ? 2 : 1);
        in.mark({range.begin, noun}, Role::Keyword);
        Circumstance time = parser.period({noun, std::min(noun + 1, range.end)});
        in.expectEnd({noun + 1, range.end});
        if (Predicate &words = time.deed.predicate; !words.plural || in.idiom.dropsSubjects())
            words.subject = in.idiom.determined(words.subject, Determiner::The);
        return {{time}};
    }
    in.take(cue, range);
    if (cue == Cue::If || cue == Cue::Unless)
        return parser.condition(range);
    if (cue == Cue::WeakUpon && in.idiom.dropsSubjects())
        in.take(Cue::Determiner, range);
    if (cue == Cue::Upon || cue == Cue::WeakUpon || cue == Cue::Before)
        return parser.event(range);
    if (cue == Cue::With || cue == Cue::Without)
        return {{parser.prerequisite(range)}};
    if (cue != Cue::InCaseOf && cue != Cue::During && cue != Cue::Outside)
        in.fail(range, Tr::tr("%1 was not understood here.").arg(in.quote(range)));
    // "in case of fire or flood"
    Proviso any;
    for (int end = 0; !range.isEmpty() || any.empty(); range.begin = end + 1) {
        end = cue == Cue::Outside ? none : in.find(Cue::Or, {range.begin + 1, range.end - 1});
        end = end == none ? range.end : end;
        in.mark({end, std::min(end + 1, range.end)}, Role::Keyword);
        any.push_back(
            {cue == Cue::InCaseOf ? parser.presence({range.begin, end}) : parser.period({range.begin, end})});
        any.back()[0].negated = cue == Cue::Outside;
    }
    return any;
}

void AdjunctParser::parseTerm(Cue cue, Range whole)
{
    Passage &in = m_passage;
    Range range = whole;
    const bool denies = in.is(Cue::Negation, range.begin);
    range.begin += in.match(cue, range);
    const Duration term = in.takeTerm(range).value_or(Duration{});
    in.mark({whole.begin, range.begin}, Role::Term);
    if (term.number == 0)
        in.fail(whole, Tr::tr("A term must be longer than zero. For “at once”, leave the term out."));
    if (m_norm.kind == Norm::Kind::Duty && in.match(Cue::Before, range) > 0 &&
        (cue == Cue::AtLeast || cue == Cue::NotBefore || denies)) {
        notice = {.time = Time::Ago, .term = term};
        parseBefore(range);
        return;
    }
    if (in.isAll(Cue::Afterwards, range))
        in.take(Cue::Afterwards, range, Role::Term);
    else if (in.take(Cue::Since, range, Role::Term))
        m_start = CircumstanceParser(in, m_party).event(std::exchange(range, {}));
    if (!range.isEmpty() || cue == Cue::AtLeast)
        in.fail(whole, Tr::tr("It is not clear from when %1 is counted.").arg(in.quote(whole)));
    m_norm.term = term;
    // "need not pay within 5 days of the order" may lift the deadline, or the duty for those days.
    if (m_norm.kind == Norm::Kind::Release)
        in.fail(
            whole,
            Tr::tr("Say when there is no duty, as in “if the tenant has complained in the last 30 days”."));
    const bool waits = cue == Cue::NotBefore && (denies || m_norm.kind != Norm::Kind::Duty);
    if (m_norm.kind == Norm::Kind::Permission && waits && denies) {
        m_reversed = true;
        setTiming(Timing::For, whole);
    } else if (m_norm.kind >= Norm::Kind::Permission) {
        m_looksBack = cue == Cue::LaterThan ? Time::Ago : Time::Lately;
        m_startRequired = std::exchange(only, false);
    } else if (cue == Cue::LaterThan && forbids()) {
        m_looksBack = Time::Lately;
        m_startRequired = true;
    } else if (waits || forbids()) {
        m_reversed = !forbids();
        setTiming(Timing::For, whole);
    } else if (cue == Cue::For || cue == Cue::LaterThan) {
        in.fail(whole, Tr::tr("A duty has a deadline, as in “within 30 days”. To have something kept up for "
                              "a time, forbid what would end it."));
    } else {
        setTiming(Timing::Within, whole);
    }
}

std::optional<Range> AdjunctParser::parseWait(Range range)
{
    Passage &in = m_passage;
    Range rest{range.begin + in.match(Cue::Wait, range), range.end};
    const bool waits = rest.begin > range.begin && m_norm.kind == Norm::Kind::Duty;
    rest.begin += in.match(Cue::AtLeast, rest);
    const std::optional<Duration> term = waits ? in.takeTerm(rest) : std::nullopt;
    int before = term ? in.find(Cue::Before, rest) : none;
    // "esperar 30 días para vender"
    for (int at = rest.begin; term && before == none && in.idiom.dropsSubjects() && at + 1 < rest.end; ++at)
        before =
            in.is(Cue::ForParty, at) && in.idiom.asVerb(in.words[at + 1], VerbUse::Infinitive) ? at : none;
    if (!term || before == none)
        return std::nullopt;
    in.mark({range.begin, rest.begin}, Role::Term);
    Range start{rest.begin, before};
    if (in.take(Cue::Since, start, Role::Term))
        m_start = CircumstanceParser(in, m_party).event(start);
    else
        in.expectEnd(start);
    m_norm.kind = Norm::Kind::Prohibition;
    m_norm.term = *term;
    setTiming(Timing::For, range);
    Range act{before, range.end};
    if (!in.take(Cue::Before, act, Role::Term))
        in.take(Cue::ForParty, act, Role::Term);
    return act;
}

void AdjunctParser::parseBefore(Range range)
{
    const Proviso event = conditionAfter(Cue::Before, range);
    if (forbids() || m_norm.kind == Norm::Kind::Release) {
        m_norm.unless.push_back(event);
        return;
    }
    if (event.size() > 1 || event[0].size() > 1 ||
        event[0][0].deed.predicate.kind != Predicate::Kind::Personal || event[0][0].negated)
        m_passage.fail(range, Tr::tr("Nobody can be bound to act before something that they do not control. "
                                     "Forbid what is to come later, with “unless”."));
    m_precedes = event[0][0].deed;
}

void AdjunctParser::parseReference(Cue cue, Range range)
{
    Passage &in = m_passage;
    Range rest{range.begin + in.match(cue, range), range.end};
    const CitedList cited = in.takeCitations(rest);
    if (cited.empty())
        in.expectEnd(range);
    in.take(cue, range);
    in.expectEnd(rest);
    append(cue == Cue::SubjectTo ? m_norm.subjectTo : m_norm.overrides, cited);
}

void AdjunctParser::parseOne(Cue cue, Range range)
{
    Passage &in = m_passage;
    if (contains(termCues, cue))
        return parseTerm(cue, range);
    switch (cue) {

    case Cue::SubjectTo:
    case Cue::Notwithstanding:
        return parseReference(cue, range);
    case Cue::Before:
        return parseBefore(range);
    case Cue::InEveryCase:
        m_norm.inEveryCase = true;
        in.take(cue, range);
        return in.expectEnd(range);
    case Cue::Never:
        m_reversed = !forbids();
        [[fallthrough]];
    case Cue::Soon:
        in.take(cue, range, Role::Term);
        return in.expectEnd(range);
    case Cue::AtOnce:
    case Cue::AtThatMoment:
    case Cue::FromThenOn:
        // "need not pay at once" leaves the duty to pay.
        if (m_norm.kind == Norm::Kind::Release && cue == Cue::AtOnce)
            in.fail(range, Tr::tr("%1 was not understood here.").arg(in.quote(range)));
        if (m_norm.kind == Norm::Kind::Duty ? cue != Cue::FromThenOn : forbids())
            setTiming(cue == Cue::FromThenOn ? Timing::FromThenOn : Timing::AtOnce, range);
        in.take(cue, range, Role::Term);
        return in.expectEnd(range);
    case Cue::ByEndOf:
    case Cue::UntilEndOf:
        if (m_norm.kind >= Norm::Kind::Permission || (!forbids() && cue == Cue::UntilEndOf))
            in.fail(range, Tr::tr("%1 was not understood here.").arg(in.quote(range)));
        setTiming(forbids() ? Timing::UntilEnd : Timing::ByEnd, range);
        in.take(cue, range, Role::Term);
        m_norm.period = CircumstanceParser(in, m_party).period(range).deed;
        return;
    case Cue::OnPainOf: {
        in.take(cue, range);
        m_norm.otherwise = {{.deeds = {penaltyOf(in, range, m_party)}}};
        return;
    }
    case Cue::Only:
        in.take(cue, range);
        only = true;
        return parseOne(cueAt(range, true).value_or(Cue::If), range);
    case Cue::Except: {
        Range rest{range.begin + in.match(cue, range), range.end};
        const std::optional<Cue> inner = rest.isEmpty() ? std::nullopt : cueAt(rest, true);
        if (!inner && !in.idiom.dropsSubjects())
            in.fail(range,
                    Tr::tr("%1 was not understood, and is too weighty to leave out.").arg(in.quote(range)));
        in.take(cue, range);
        CircumstanceParser parser(in, m_party);
        m_norm.unless.push_back(inner
                                    ? conditionAfter(*inner, rest)
                                    : Proviso{{in.find(Cue::Consent, rest) != none ? parser.prerequisite(rest)
                                                                                   : parser.presence(rest)}});
        return;
    }
    default:
        break;
    }
    Proviso condition = conditionAfter(cue, range);
    if (cue == Cue::Without && !forbids())
        condition[0][0].negated = true;
    m_norm.inPeriodOnly = m_norm.inPeriodOnly && cue != Cue::If;
    const bool exempts = cue == Cue::Unless || (cue == Cue::Without && forbids());
    (exempts                      ? m_norm.unless
     : std::exchange(only, false) ? m_required
                                  : m_norm.when)
        .push_back(std::move(condition));
}

/// The term runs from its own event, so the others need only have happened.
void AdjunctParser::addStart(const Proviso &start)
{
    for (Proviso &condition : m_norm.when) {
        for (std::vector<Circumstance> &group : condition) {
            for (Circumstance &each : group)
                each.time = each.time == Time::Present ? Time::Before : each.time;
        }
    }
    m_norm.when.insert(m_norm.when.begin(), start);
}

void AdjunctParser::finish()
{
    Passage &in = m_passage;
    if (only)
        in.fail({in.find(Cue::Only, in.all()), in.find(Cue::Only, in.all()) + 1},
                Tr::tr("It is not clear what “only” limits. Write it as in “only if…” or “only during…”."));
    if (m_looksBack) {
        if (m_start.empty() && !m_norm.when.empty()) {
            m_start = m_norm.when.front();
            m_norm.when.erase(m_norm.when.begin());
        }
        if (m_start.size() != 1 || m_start[0].size() != 1)
            throw Misunderstanding{m_norm.term.span,
                                   Tr::tr("Say from when the term runs, as in “When the tenant leaves, …” or "
                                          "“within 30 days after the tenant leaves”.")};
        m_start[0][0].time = *m_looksBack;
        m_start[0][0].term = m_norm.term;
        (m_startRequired ? m_required : m_norm.when).push_back(m_start);
    } else if (!m_start.empty()) {
        addStart(m_start);
    }
    if (m_precedes) {
        if (m_norm.deeds.size() > 1 || m_norm.timing != Timing::Unsaid)
            throw Misunderstanding{
                m_precedes->span,
                Tr::tr("A sentence can give only one time for its act. Write two sentences.")};
        notice.deed = m_norm.deeds[0];
        m_norm.deeds = {*m_precedes};
        m_required.push_back({{notice}});
    }
    if (m_required.size() > 1 || (!m_required.empty() && m_norm.timing != Timing::Unsaid))
        throw Misunderstanding{
            m_norm.span,
            Tr::tr("It is not clear what “only” limits. Write it as in “only if…” or “only during…”.")};
    if (m_norm.kind == Norm::Kind::Release && (m_reversed || !m_required.empty()))
        throw Misunderstanding{
            m_norm.span,
            Tr::tr("Say when there is no duty, as in “if the tenant has complained in the last 30 days”.")};
    if (m_reversed || !m_required.empty()) {
        m_norm.kind = Norm::Kind::Prohibition;
        m_norm.each = false;
    }
    append(m_norm.unless, m_required);
}

} // namespace fl
