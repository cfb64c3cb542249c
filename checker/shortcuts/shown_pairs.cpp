// Each simulation is aimed at the duty with the most open pairs, the anchor, and at as many others as will go
// with it. This goes on for as long as it clears enough pairs to pay.

#include "checker/shortcuts/shown_pairs.h"

#include "model/behaviour/replay.h"

#include <QSet>

namespace fl {

namespace {

/// Halves that get in each other's way may do better in smaller company: one in so many firsts, and one in so
/// many seconds.
constexpr std::array<std::pair<int, int>, 5> thinnings{{{1, 1}, {2, 1}, {4, 1}, {8, 2}, {2, 8}}};

} // namespace

void ShownPairs::clear(const Scope &scope, const Halves &firsts, const Halves &seconds)
{
    clearSeparate(scope, firsts, seconds);
    if (m_oracle.witnessFinder() == nullptr || !m_premises.takes(Shortcut::Together))
        return;
    Meetings meetings{firsts, seconds};
    Duties possible(m_size);
    for (int i = 0; i < m_size; ++i)
        possible[i] = seconds[i].answer.possible();
    meetings.rows.reserve(m_size);
    for (int i = 0; i < m_size; ++i)
        meetings.rows.push_back(firsts[i].answer.possible() ? scope(i) & possible : Duties(m_size));
    clearTogether(meetings);
}

void ShownPairs::clearSeparate(const Scope &scope, const Halves &firsts, const Halves &seconds)
{
    // Few seconds at a node are kept as a list, and many as a set, so that neither kind is slow.
    constexpr int longestList = 32;
    std::vector<std::vector<int>> listed(m_oracle.network().size());
    std::map<Node, Duties> inSets;
    std::map<int, std::vector<int>> breaching;
    Duties possible(m_size);
    for (int second = 0; second < m_size; ++second) {
        if (!seconds[second].canWait)
            continue;
        possible.set(second);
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
        m_open[first] -= (scope(first) & possible) - near;
    }
}

/// Those of seconds are estimated from a sample of the rows.
QHash<FormulaId, std::size_t> ShownPairs::openPairsByHalf(const Meetings &meetings) const
{
    constexpr int sampled = 64;
    const int stride = 1 + m_size / sampled;
    std::vector<std::size_t> asSecond(m_size);
    for (int first = 0; first < m_size; first += stride)
        forEach(meetings.rows[first], [&](int second) { asSecond[second] += stride; });
    QHash<FormulaId, std::size_t> pairs;
    for (int i = 0; i < m_size; ++i) {
        pairs[meetings.firsts[i].formula] += meetings.rows[i].count();
        pairs[meetings.seconds[i].formula] += asSecond[i];
    }
    return pairs;
}

/// Aims at the anchor and the seconds of its open pairs, then at their other firsts, then at the seconds of
/// those, and if those are few at any other first too, as far as their halves do not contradict each other.
Plan ShownPairs::gathering(const Meetings &meetings, int anchor, int thinning, Digest salt) const
{
    const Halves &firsts = meetings.firsts;
    const Halves &seconds = meetings.seconds;
    const std::vector<Duties> &rows = meetings.rows;
    Plan plan{.rules = m_premises.inForce, .baseline = &m_premises.lawful, .whole = true};
    QSet<FormulaId> taken;
    QSet<FormulaId> holding;
    QHash<int, bool> isStrict;
    const auto take = [&](int index, const Half &half) {
        const std::vector<FormulaId> conjuncts = m_formulas.conjunctsOf(half.formula);
        const auto isOpposed = [&](FormulaId conjunct) {
            return holding.contains(m_formulas.negation(conjunct));
        };
        if (isStrict.value(clause(index), m_demands[index]) != m_demands[index] ||
            std::ranges::any_of(conjuncts, isOpposed))
            return false;
        isStrict[clause(index)] = m_demands[index];
        holding.unite({conjuncts.begin(), conjuncts.end()});
        for (const auto &[formula, aims] :
             {std::pair(half.formula, &plan.meeting), std::pair(assumed(index), &plan.goals)}) {
            if (formula != Formulas::truth && !taken.contains(formula))
                aims->push_back(*taken.insert(formula));
        }
        return true;
    };
    const auto isPicked = [&](const Half &half, Digest oneIn) {
        return mix(salt, m_formulas[half.formula].digest) % oneIn == 0;
    };
    Duties hosts(m_size);
    Duties guests(m_size);
    Duties wanted = rows[anchor];
    hosts[anchor] = take(anchor, firsts[anchor]);
    for (int round = 0; round < 3; ++round) {
        forEach(wanted - guests, [&](int second) {
            guests[second] = (guests.none() || isPicked(seconds[second], thinnings[thinning].second)) &&
                             take(second, seconds[second]);
        });
        const bool isSparse = round == 1 && 16 * wanted.count() < wanted.size();
        for (int i = 1; i < m_size; ++i) {
            const int first = (anchor + i) % m_size;
            if (!hosts[first] && isPicked(firsts[first], thinnings[thinning].first) &&
                (isSparse ? rows[first].any() : rows[first].intersects(guests)) &&
                take(first, firsts[first])) {
                hosts.set(first);
                wanted |= rows[first];
            }
        }
    }
    // Of two halves that get in each other's way, the earlier is met.
    const QHash<FormulaId, std::size_t> worth = openPairsByHalf(meetings);
    std::ranges::stable_sort(plan.meeting.begin() + std::min(2, count(plan.meeting)), plan.meeting.end(),
                             std::greater(), [&worth](FormulaId half) { return worth.value(half); });
    auto rules = std::make_shared<RuleSet>(*m_premises.inForce);
    forEach(hosts & m_demands, [&](int host) {
        if (duty(host).term == 0 || host == anchor)
            (*rules)[clause(host)] = Force::Strict;
    });
    plan.rules = rules;
    return plan;
}

/// A simulation of the whole costs as much as some dozens of pairs asked about singly, and more if it is
/// long. Where one fails to clear the anchor's first pair, that pair may be impossible, and many others for
/// the same reason.
void ShownPairs::clearTogether(Meetings &meetings)
{
    const std::size_t ofShortLasso = 8 + m_size / 32;
    constexpr int shortLasso = 24;
    std::size_t fewestPairs = ofShortLasso;
    constexpr int mostPoorRounds = 6;
    // A round that clears less than one pair in so many is followed by one in other company.
    constexpr int fairShare = 16;
    const Halves &firsts = meetings.firsts;
    std::vector<Duties> &rows = meetings.rows;
    QHash<FormulaId, int> disappointments;
    std::size_t wasOpen = 0;
    for (int round = 0, poorRounds = 0, thinning = 0;; ++round) {
        m_oracle.stopIfCancelled();
        int anchor = none;
        std::size_t most = 0;
        std::size_t open = 0;
        for (int i = 0; i < m_size; ++i) {
            const std::size_t pairs = (rows[i] &= m_open[i]).count();
            open += pairs;
            if (const std::size_t promise =
                    pairs >> std::min(3 * disappointments.value(firsts[i].formula), 30);
                promise > most) {
                anchor = i;
                most = promise;
            }
        }
        if (round > 0 && wasOpen - open < std::max(fewestPairs, open / fairShare))
            thinning = (thinning + 1) % count(thinnings);
        poorRounds = round > 0 && wasOpen - open < fewestPairs ? poorRounds + 1 : 0;
        wasOpen = open;
        if (anchor == none || open < fewestPairs || poorRounds == mostPoorRounds)
            break;
        const int partner = static_cast<int>(rows[anchor].find_first());
        const Showing shown = m_oracle.witnessFinder()->show(gathering(meetings, anchor, thinning, round));
        clearByLasso(meetings, shown);
        if (shown.replay)
            fewestPairs = ofShortLasso * std::max(1, shown.replay->behaviour().length / shortLasso);
        const bool hasLearnt = rows[anchor][partner] && learnExclusion(anchor, partner).impossible();
        disappointments[firsts[anchor].formula] += int(!hasLearnt && 2 * rows[anchor].count() > most);
        rows[anchor].reset(partner);
    }
}

/// With roles, a situation may assume it of another agent's instance too.
std::vector<FormulaId> ShownPairs::assumedOfRule(int rule) const
{
    std::vector<FormulaId> all;
    for (const int instance :
         m_premises.theory.hasTerms() ? m_premises.theory.clauses[rule].instances : std::vector<int>())
        all.push_back(m_premises.oneCase(instance));
    return all;
}

void ShownPairs::clearByLasso(Meetings &meetings, const Showing &shown)
{
    if (!shown.witness)
        return;
    Replay &replay = *shown.replay;
    const int length = replay.behaviour().length;
    Duties seconds(m_size);
    Duties usable(m_size);
    for (int first = 0; first < m_size; ++first) {
        seconds |= meetings.rows[first];
        usable[first] = meetings.rows[first].any();
    }
    usable = (usable | seconds) - (dutiesOf(shown.witness->breached) & m_demands);
    int rule = none;
    bool keepsOneCase = false;
    forEach(usable, [&](int each) {
        if (std::exchange(rule, clause(each)) != clause(each))
            keepsOneCase = std::ranges::all_of(
                assumedOfRule(rule), [&](FormulaId assumption) { return replay.satisfies(assumption); });
        usable[each] = keepsOneCase;
    });
    std::vector<Duties> holdingAt(length, Duties(m_size));
    forEach(usable & seconds, [&](int second) {
        replay.signal(meetings.seconds[second].formula).forEach(length, [&](int moment) {
            holdingAt[moment].set(second);
        });
    });

    QHash<FormulaId, Duties> meeting;
    forEach(usable, [&](int first) {
        if (meetings.rows[first].none())
            return;
        const FormulaId half = meetings.firsts[first].formula;
        Duties &met = meeting[half];
        if (met.empty()) {
            met.resize(m_size);
            replay.signal(half).forEach(length, [&](int moment) { met |= holdingAt[moment]; });
        }
        const Duties done = met & meetings.rows[first];
        m_open[first] -= done;
        meetings.rows[first] -= done;
    });
}

} // namespace fl
