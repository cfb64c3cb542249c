// A count belongs to the deed whose words it stood in, or right after.

#include "model/reading/sentences/repetitions.h"

#include "model/reading/sentences/passage.h"
#include "model/tr.h"

namespace fl {

namespace {

std::optional<int> takeTimes(Passage &in, Range &range)
{
    if (in.take(Cue::OneTime, range))
        return 1;
    if (in.take(Cue::TwoTimes, range))
        return 2;
    const std::optional<int> times = in.takeNumber(range);
    return in.take(Cue::Times, range) ? times : std::nullopt;
}

/// "6 months", or the "month" of "per month".
std::optional<Duration> takeSpanOfCount(const Passage &in, Range &range)
{
    if (std::optional<Duration> term = in.takeTerm(range))
        return term;
    for (int unit = 0; !range.isEmpty() && unit <= static_cast<int>(Unit::Year); ++unit) {
        if (folded(QString::fromUtf8(in.idiom.frames().units[unit][0])) == in.words[range.begin].key)
            return Duration{1, static_cast<Unit>(unit), in.words[range.begin++].span};
    }
    return std::nullopt;
}

class RepetitionPlacer
{
public:
    explicit RepetitionPlacer(const LiftedRepetition &lifted) : m_lifted(lifted) {}

    void visit(Norm &norm)
    {
        for (Deed &deed : norm.deeds) {
            if (!norm.states && visit(deed) && norm.deeds.size() > 1)
                throw Misunderstanding{
                    m_lifted.repetition.span,
                    Tr::tr("It is not clear which of the acts is counted. Write a sentence for each.")};
        }
        for (std::vector<Proviso> *provisos : {&norm.when, &norm.unless}) {
            for (Proviso &proviso : *provisos)
                visit(proviso);
        }
        for (Norm &penalty : norm.otherwise)
            visit(penalty);
    }

    void visit(Proviso &proviso)
    {
        for (std::vector<Circumstance> &group : proviso) {
            for (Circumstance &each : group) {
                if (each.kind == Circumstance::Kind::Event)
                    visit(each.deed);
            }
        }
    }

    bool isPlaced() const { return m_placed; }

private:
    bool visit(Deed &deed)
    {
        if (deed.span.begin >= m_lifted.after || deed.span.end < m_lifted.after || deed.amount ||
            deed.repetition)
            return false;
        deed.repetition = m_lifted.repetition;
        m_placed = true;
        return true;
    }

    const LiftedRepetition &m_lifted;
    bool m_placed = false;
};

} // namespace

std::vector<LiftedRepetition> liftRepetitions(const Vocabulary &vocabulary, Words &words)
{
    Passage in(vocabulary, std::exchange(words, {}));
    std::vector<LiftedRepetition> lifted;
    for (int at = 0; at < count(in.words);) {
        Range rest{at, count(in.words)};
        const std::optional<int> times =
            !words.empty() && in.take(Cue::MoreThan, rest) ? takeTimes(in, rest) : std::nullopt;
        // "a month" is a term as it stands.
        const std::optional<Duration> term = !times                    ? std::nullopt
                                             : in.take(Cue::Per, rest) ? takeSpanOfCount(in, rest)
                                                                       : in.takeTerm(rest);
        if (!times || !term) {
            words.push_back(in.words[at++]);
            continue;
        }
        lifted.push_back({{*times, *term, in.spanOf({at, rest.begin})}, words.back().span.end});
        at = rest.begin;
    }
    return lifted;
}

void attachRepetitions(const std::vector<LiftedRepetition> &repetitions, Meaning &meaning)
{
    for (const LiftedRepetition &lifted : repetitions) {
        RepetitionPlacer placer(lifted);
        for (Norm &norm : meaning.norms)
            placer.visit(norm);
        // "must audit more than once a year" is meant for every year, and would be met by one.
        if (std::ranges::any_of(meaning.norms, [](const Norm &norm) {
                return norm.kind == Norm::Kind::Duty && norm.when.empty() && norm.deeds[0].repetition;
            }))
            throw Misunderstanding{lifted.repetition.span,
                                   Tr::tr("Say when the count is due, as in “When the year begins, …”.")};
        for (Relation &relation : meaning.relations)
            placer.visit(relation.condition);
        if (!placer.isPlaced())
            throw Misunderstanding{
                lifted.repetition.span,
                Tr::tr(
                    "A count comes right after its act, as in “must not audit more than once in 6 months”.")};
    }
}

} // namespace fl
