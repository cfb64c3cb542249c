// Witnesses with separate footprints clear a pair for nothing. For the rest, one search with soft goals
// shows many poses at one moment.

#include "checker/checks/open_pairs.h"

#include "model/behaviour/replay.h"

#include <QSet>

namespace fl {

OpenPairs::OpenPairs(Inquiry &inquiry, const std::vector<DutyRef> &duties)
    : m_inquiry(inquiry), m_formulas(inquiry.theory.formulas), m_size(count(duties)), m_demands(m_size),
      m_duties(duties), m_ranges(inquiry.theory.clauses.size())
{
    for (int i = 0; i < m_size; ++i) {
        auto &[begin, end] = m_ranges[clause(i)];
        begin = end == 0 ? i : begin;
        end = i + 1;
        m_demands[i] = !duty(i).fromReparation;
    }
}

const Duty &OpenPairs::duty(int index) const
{
    return m_inquiry.theory.instances[m_duties[index].instance].duties[m_duties[index].index];
}

int OpenPairs::clause(int index) const
{
    return m_inquiry.theory.instances[m_duties[index].instance].clause;
}

OpenPairs::Duties OpenPairs::dutiesOf(const std::vector<int> &clauses) const
{
    Duties duties(m_size);
    for (const int each : clauses) {
        for (int i = m_ranges[each].first; i < m_ranges[each].second; ++i)
            duties.set(i);
    }
    return duties;
}

void OpenPairs::clear(const Scope &scope, const Poses &firsts, const Poses &seconds)
{
    clearSeparate(scope, firsts, seconds);
    if (!takesSoftGoals(m_inquiry.options.backend.engine))
        return;
    // Short poses are gathered first, so that a long one does not make every search deep. Longer
    // lassos still come from counters, and bounded search is poor at those.
    for (const int longest : {14, 60})
        clearTogether(scope, firsts, seconds, longest);
}

void OpenPairs::clearSeparate(const Scope &scope, const Poses &firsts, const Poses &seconds)
{
    // Few seconds at a node are kept as a list, and many as a set, so that neither kind is slow.
    constexpr int longestList = 32;
    std::vector<std::vector<int>> listed(m_inquiry.network.size());
    std::map<Node, Duties> inSets;
    std::map<int, std::vector<int>> breaching;
    Duties posed(m_size);
    for (int second = 0; second < m_size; ++second) {
        if (!seconds[second].canWait)
            continue;
        posed.set(second);
        for (const Node node : seconds[second].answer.witness->footprint) {
            if (count(listed[node]) < longestList)
                listed[node].push_back(second);
            else
                inSets.try_emplace(node, m_size).first->second.set(second);
        }
        for (const int breached : seconds[second].answer.witness->breached)
            breaching[breached].push_back(second);
    }

    for (int first = 0; first < m_size; ++first) {
        if (!firsts[first].canWait)
            continue;
        const Witness &witness = *firsts[first].answer.witness;
        Duties near = dutiesOf(witness.breached) & m_demands;
        for (const Node node : witness.footprint) {
            for (const int second : listed[node])
                near.set(second);
            if (const auto many = count(listed[node]) < longestList ? inSets.end() : inSets.find(node);
                many != inSets.end())
                near |= many->second;
        }
        if (const auto found = breaching.find(clause(first)); m_demands[first] && found != breaching.end()) {
            for (const int second : found->second)
                near.set(second);
        }
        m_open[first] -= (scope(first) & posed) - near;
    }
}

/// The question that gathers a first duty's partners around it, and their other firsts too.
Question OpenPairs::gathering(int first, const Duties &partners, const Duties &hosts, const Poses &firsts,
                              const Poses &seconds)
{
    // Room for the anchor to pass and for the soft goals to get out of each other's way.
    constexpr int slack = 4;
    Question question{nullptr, m_formulas.eventually(firsts[first].formula), &m_inquiry.lawful};
    question.moment = firsts[first].formula;
    auto rules = std::make_shared<RuleSet>(*m_inquiry.inForce);
    QSet<FormulaId> wanted;
    std::vector<FormulaId> assumptions;
    const auto want = [&](int index, const Pose &pose) {
        if (!wanted.contains(pose.formula))
            question.softGoals.push_back(*wanted.insert(pose.formula));
        append(assumptions, m_formulas.conjunctsOf(assumed(index)));
        append(question.nearby, pose.answer.witness->footprint);
        question.depth = std::max(question.depth, pose.answer.witness->behaviour->length + slack);
        if (m_demands[index] &&
            (index == first || !contains(firsts[first].answer.witness->breached, clause(index))))
            (*rules)[clause(index)] = Force::Strict;
    };
    forEach(partners, [&](int second) { want(second, seconds[second]); });
    forEach(hosts, [&](int host) { want(host, firsts[host]); });
    sortUnique(question.nearby);
    sortUnique(assumptions);
    question.assumed = m_formulas.all(assumptions);
    question.goal = m_formulas.all({question.goal, question.assumed});
    question.rules = rules;
    return question;
}

/// One soft goal costs about as much as a few pairs asked about on their own small slices, and more in a
/// deep search. So a gathering is held only where it could clear that many. What a poor one leaves
/// is mostly impossible, and is not gathered again.
void OpenPairs::clearTogether(const Scope &scope, const Poses &firsts, const Poses &seconds, int longest)
{
    const std::size_t pairsPerSoftGoal = longest / 5;
    const auto isHandy = [longest](const Pose &pose) {
        return pose.answer.possible() && pose.answer.witness->behaviour->length <= longest;
    };
    Duties handy(m_size);
    Duties waiting(m_size);
    for (int i = 0; i < m_size; ++i) {
        handy[i] = isHandy(seconds[i]);
        waiting[i] = isHandy(firsts[i]);
    }
    const auto pairsBetween = [&](const Duties &hosts, const Duties &partners) {
        std::size_t pairs = 0;
        forEach(hosts, [&](int host) { pairs += (scope(host) & partners).count(); });
        return pairs;
    };
    struct Gathering {
        int first;
        Duties hosts;
        Duties partners;
        std::size_t pairs;
    };

    while (waiting.any()) {
        // Gatherings that share no duty go to the workers together.
        Duties busy(m_size);
        std::vector<Question> questions;
        std::vector<Gathering> gatherings;
        forEach(Duties(waiting), [&](int first) {
            if (busy[first] || m_open[first].intersects(busy))
                return;
            const Duties partners = scope(first) & handy;
            Duties hosts(m_size);
            if (partners.count() > pairsPerSoftGoal)
                forEach(waiting - busy, [&](int other) {
                    hosts[other] = m_open[other].intersects(partners) && scope(other).intersects(partners);
                });
            const std::size_t pairs = pairsBetween(hosts, partners);
            if (pairs <= pairsPerSoftGoal * (partners | hosts).count()) {
                waiting.reset(first);
                return;
            }
            busy |= partners | hosts;
            questions.push_back(gathering(first, partners, hosts, firsts, seconds));
            gatherings.push_back({first, hosts, partners, pairs});
        });
        const std::vector<Answer> answers = m_inquiry.oracle.askAll(questions);
        for (int i = 0; i < count(answers); ++i) {
            const auto &[first, hosts, partners, pairs] = gatherings[i];
            if (answers[i].possible())
                clearByLasso(*answers[i].witness, hosts | partners, scope, firsts, seconds);
            if (pairs - pairsBetween(hosts, partners) < questions[i].softGoals.size())
                waiting -= hosts;
            waiting.reset(first);
        }
    }
}

void OpenPairs::clearByLasso(const Witness &witness, const Duties &present, const Scope &scope,
                             const Poses &firsts, const Poses &seconds)
{
    Replay replay(m_inquiry.theory, *witness.behaviour);
    const Duties usable = present - (dutiesOf(witness.breached) & m_demands);
    // The lasso does not speak for a pose that reads a component which it leaves standing.
    const auto signalOf = [&](const Pose &pose) {
        for (const Node node : m_inquiry.network.supportOf(pose.formula)) {
            if (m_inquiry.lawful.componentAt(node) != nullptr &&
                !std::binary_search(witness.footprint.begin(), witness.footprint.end(), node))
                return Signal(witness.behaviour->length, false);
        }
        return replay.signal(pose.formula);
    };
    std::vector<Duties> posing(witness.behaviour->length, Duties(m_size));
    forEach(usable, [&](int second) {
        const Signal holds = signalOf(seconds[second]);
        for (int moment = 0; moment < count(posing); ++moment)
            posing[moment][second] = holds[moment];
    });
    forEach(usable, [&](int first) {
        const Signal holds = signalOf(firsts[first]);
        Duties met(m_size);
        for (int moment = 0; moment < count(posing); ++moment) {
            if (holds[moment])
                met |= posing[moment];
        }
        m_open[first] -= met & scope(first);
    });
}

} // namespace fl
