// Witnesses with separate footprints clear a pair for nothing. For the rest, one simulation shows as many
// poses at one moment as will go together. What two duties cannot have together is proved once, for all the
// duties that need it.

#include "checker/checks/open_pairs.h"

#include "model/behaviour/replay.h"
#include "model/logic/assumptions.h"

#include <QSet>

namespace fl {

namespace {

/// Poses that get in each other's way may do better in smaller company: one in so many firsts, and one in so
/// many seconds.
constexpr std::array<std::pair<int, int>, 5> thinnings{{{1, 1}, {2, 1}, {4, 1}, {8, 2}, {2, 8}}};

} // namespace

FormulaId inForceWhile(const Duty &duty)
{
    return duty.kind == DutyKind::Maintenance ? duty.window : duty.trigger;
}

bool clashesOnlyAtOnce(const Duty &duty)
{
    return duty.kind == DutyKind::Achievement || duty.term > 0;
}

bool keeps(const Theory &theory, const Witness &witness, DutyRef ref)
{
    const RuleInstance &instance = theory.instances[ref.instance];
    return instance.duties[ref.index].fromReparation ||
           !std::ranges::binary_search(witness.breached, instance.clause);
}

OpenPairs::OpenPairs(Inquiry &inquiry, Oracle &oracle, const std::vector<DutyRef> &duties)
    : m_inquiry(inquiry), m_oracle(oracle), m_formulas(inquiry.theory.formulas), m_size(count(duties)),
      m_demands(m_size), m_duties(duties), m_ranges(inquiry.theory.clauses.size())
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
    if (m_oracle.shortcut() != nullptr)
        clearTogether(scope, firsts, seconds);
}

std::vector<FormulaId> OpenPairs::needs(int index, bool asFirst) const
{
    std::vector<FormulaId> all = m_formulas.conjunctsOf(
        asFirst && !clashesOnlyAtOnce(duty(index)) ? inForceWhile(duty(index)) : duty(index).trigger);
    append(all, m_formulas.conjunctsOf(assumed(index)));
    std::erase(all, Formulas::truth);
    return all;
}

void OpenPairs::clearHarmless()
{
    Duties harmless(m_size);
    std::vector<std::vector<int>> exceptions(m_size);
    for (int i = 0; i < m_size; ++i) {
        if (const auto partners = m_inquiry.harmless().partnersOf(m_duties[i].instance, m_duties[i].index)) {
            harmless.set(i);
            const Duties partnersDuties = dutiesOf(*partners);
            m_open[i] &= partnersDuties;
            forEach(partnersDuties, [&](int partner) { exceptions[partner].push_back(i); });
        }
    }
    for (int first = 0; first < m_size; ++first) {
        std::erase_if(exceptions[first], [&](int second) { return !m_open[first][second]; });
        m_open[first] -= harmless;
        for (const int second : exceptions[first])
            m_open[first].set(second);
    }
}

void OpenPairs::clearOpposites()
{
    for (int i = 0; i < m_size; ++i) {
        for (const bool asFirst : {true, false}) {
            for (const FormulaId conjunct : needs(i, asFirst))
                m_needing[asFirst ? 0 : 1][conjunct].push_back(i);
        }
    }
    for (const auto &[conjunct, firsts] : m_needing[0]) {
        if (const FormulaId opposite = m_formulas.negation(conjunct); m_needing[1].contains(opposite))
            exclude({conjunct}, {opposite}, {});
    }
}

/// The situations that need all of these are impossible by the rules of `core`, so no other rule is party to
/// that.
void OpenPairs::exclude(const std::vector<FormulaId> &ofFirst, const std::vector<FormulaId> &ofSecond,
                        const std::vector<int> &core)
{
    const auto needingAll = [this](const std::vector<FormulaId> &conjuncts, int side) {
        Duties all = ~Duties(m_size);
        for (const FormulaId conjunct : conjuncts) {
            Duties some(m_size);
            for (const int index :
                 m_needing[side].contains(conjunct) ? m_needing[side].at(conjunct) : std::vector<int>())
                some.set(index);
            all &= some;
        }
        return all;
    };
    const Duties guilty = dutiesOf(core);
    const Duties seconds = needingAll(ofSecond, 1);
    const Duties innocent = seconds - guilty;
    forEach(needingAll(ofFirst, 0), [&](int first) { m_open[first] -= guilty[first] ? innocent : seconds; });
}

/// Whether what these two duties need can be had together. If not, the least of it that cannot is excluded.
Answer OpenPairs::learnExclusion(int first, int second)
{
    using Parts = std::array<std::vector<FormulaId>, 2>;
    const std::vector<FormulaId> assumptions =
        m_formulas.conjunctsOf(m_formulas.all({assumed(first), assumed(second)}));
    const auto questionOf = [&](const Parts &parts) {
        std::vector<FormulaId> atOnce = parts[0];
        append(atOnce, parts[1]);
        sortUnique(atOnce);
        std::vector<FormulaId> goal;
        std::ranges::copy_if(assumptions, std::back_inserter(goal),
                             [&](FormulaId each) { return std::erase(atOnce, each) > 0; });
        goal.insert(goal.begin(), m_formulas.eventually(m_formulas.all(atOnce)));
        return Question{m_inquiry.inForce, m_formulas.all(goal), &m_inquiry.lawful};
    };
    const Parts all{needs(first, true), needs(second, false)};
    const Question whole = questionOf(all);
    if (std::optional<Answer> easy = m_oracle.askWithNoEngine(whole); easy && easy->possible())
        return *easy;

    // Proofs are dear and simulations cheap, so the likeliest small sets go first: the acts, alone and with
    // what one side assumes.
    const auto actsWith = [&](int assuming) {
        Parts parts = all;
        for (const int side : {0, 1})
            std::erase_if(parts[side], [&](FormulaId each) {
                return !m_formulas[each].isAct() && (side != assuming || !contains(assumptions, each));
            });
        return parts;
    };
    // A lasso that has the same acts together, under other assumptions, will often do.
    WitnessPtr &lead = m_leads[actsWith(none)];
    const auto isShownBy = [&](const WitnessPtr &witness) {
        const Network &network = m_oracle.network();
        const WitnessPtr shown =
            review(network, whole, network.supportOf(whole.goal), *witness->behaviour).witness;
        lead = shown ? shown : lead;
        return shown != nullptr;
    };
    if (lead && isShownBy(lead))
        return {Outcome::Yes, lead, whole.goal};
    Answer answer;
    Parts least;
    for (const Parts &parts : {actsWith(none), actsWith(1), actsWith(0), all}) {
        if (parts != all && (parts[0].empty() || parts[1].empty()))
            continue;
        answer = m_oracle.ask(questionOf(least = parts));
        if (!answer.possible())
            break;
        if (isShownBy(answer.witness))
            return {Outcome::Yes, lead, whole.goal};
    }
    if (!answer.impossible())
        return answer;
    const bool mayShrink = least == all && all != actsWith(none);
    for (int side = 0; side < 2 && mayShrink; ++side) {
        for (int i = count(all[side]) - 1; i >= 0 && least[side].size() > 1; --i) {
            Parts fewer = least;
            fewer[side].erase(fewer[side].begin() + i);
            if (Answer without = m_oracle.ask(questionOf(fewer)); without.impossible()) {
                answer = std::move(without);
                least = fewer;
            }
        }
    }
    exclude(least[0], least[1], answer.core);
    exclude(least[1], least[0], answer.core);
    return answer;
}

/// Whether a witness of what two duties need is one of their situation.
bool OpenPairs::isShownByNeeds(int first, int second, const Witness &witness) const
{
    const Theory &theory = m_inquiry.theory;
    const bool isOneMoment = clashesOnlyAtOnce(duty(first)) || (duty(first).kind == DutyKind::Immediate &&
                                                                duty(second).kind != DutyKind::Achievement);
    return isOneMoment && keeps(theory, witness, m_duties[first]) &&
           keeps(theory, witness, m_duties[second]) &&
           instancesTakingPart(theory, m_duties[first].instance, m_duties[second].instance).size() == 2;
}

void OpenPairs::excludeOneByOne(const Scope &scope)
{
    std::map<std::vector<FormulaId>, int> kinds;
    const auto kindOf = [&](int index, bool asFirst) {
        return kinds.try_emplace(needs(index, asFirst), count(kinds)).first->second;
    };
    std::vector<int> asSecond;
    asSecond.reserve(m_size);
    for (int i = 0; i < m_size; ++i)
        asSecond.push_back(kindOf(i, false));

    std::map<std::pair<int, int>, WitnessPtr> asked;
    for (int first = 0; first < m_size && m_oracle.shortcut() != nullptr; ++first) {
        const int asFirst = kindOf(first, true);
        forEach(scope(first), [&](int second) {
            if (!m_open[first][second])
                return;
            const auto [entry, isNew] = asked.try_emplace({asFirst, asSecond[second]});
            if (isNew)
                entry->second = learnExclusion(first, second).witness;
            if (entry->second && isShownByNeeds(first, second, *entry->second))
                m_open[first].reset(second);
        });
    }
}

void OpenPairs::clearSeparate(const Scope &scope, const Poses &firsts, const Poses &seconds)
{
    // Few seconds at a node are kept as a list, and many as a set, so that neither kind is slow.
    constexpr int longestList = 32;
    std::vector<std::vector<int>> listed(m_oracle.network().size());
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

/// The anchor's partners, then their other firsts, then the partners of those, and if those are few any other
/// first with its partners, as far as their poses do not contradict each other.

Plan OpenPairs::gathering(int anchor, int thinning, Digest salt, const std::vector<Duties> &rows,
                          const Poses &firsts, const Poses &seconds) const
{
    Plan plan{.rules = m_inquiry.inForce, .baseline = &m_inquiry.lawful, .whole = true};
    QSet<FormulaId> taken;
    QSet<FormulaId> holding;
    QHash<int, bool> isStrict;
    const auto take = [&](int index, const Pose &pose) {
        const std::vector<FormulaId> conjuncts = m_formulas.conjunctsOf(pose.formula);
        const auto isOpposed = [&](FormulaId conjunct) {
            return holding.contains(m_formulas.negation(conjunct));
        };
        if (isStrict.value(clause(index), m_demands[index]) != m_demands[index] ||
            std::ranges::any_of(conjuncts, isOpposed))
            return false;
        isStrict[clause(index)] = m_demands[index];
        holding.unite({conjuncts.begin(), conjuncts.end()});
        for (const auto &[formula, aims] :
             {std::pair(pose.formula, &plan.poses), std::pair(assumed(index), &plan.goals)}) {
            if (formula != Formulas::truth && !taken.contains(formula))
                aims->push_back(*taken.insert(formula));
        }
        return true;
    };
    const auto isPicked = [&](const Pose &pose, Digest oneIn) {
        return mix(salt, m_formulas[pose.formula].digest) % oneIn == 0;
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
    auto rules = std::make_shared<RuleSet>(*m_inquiry.inForce);
    forEach(hosts & m_demands, [&](int host) {
        if (duty(host).term == 0 || host == anchor)
            (*rules)[clause(host)] = Force::Strict;
    });
    plan.rules = rules;
    return plan;
}

/// A simulation of the whole costs as much as some dozens of pairs asked about singly. Where one fails to
/// clear the anchor's first pair, that pair may be impossible, and many others for the same reason.
void OpenPairs::clearTogether(const Scope &scope, const Poses &firsts, const Poses &seconds)
{
    const std::size_t fewestPairs = 8 + m_size / 32;
    constexpr int mostPoorRounds = 6;
    Duties posed(m_size);
    for (int i = 0; i < m_size; ++i)
        posed[i] = seconds[i].answer.possible();
    std::vector<Duties> rows;
    rows.reserve(m_size);
    for (int i = 0; i < m_size; ++i)
        rows.push_back(firsts[i].answer.possible() ? scope(i) & posed : Duties(m_size));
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
        if (round > 0 && wasOpen - open < fewestPairs)
            thinning = (thinning + 1) % count(thinnings);
        poorRounds = round > 0 && wasOpen - open < fewestPairs ? poorRounds + 1 : 0;
        wasOpen = open;
        if (anchor == none || open < fewestPairs || poorRounds == mostPoorRounds)
            break;
        const int partner = static_cast<int>(rows[anchor].find_first());
        const Showing shown =
            m_oracle.shortcut()->show(gathering(anchor, thinning, round, rows, firsts, seconds));
        if (shown.witness)
            clearByLasso(shown, rows, firsts, seconds);
        const bool hasLearnt = rows[anchor][partner] && learnExclusion(anchor, partner).impossible();
        disappointments[firsts[anchor].formula] += int(!hasLearnt && 2 * rows[anchor].count() > most);
        rows[anchor].reset(partner);
    }
}

/// With roles, a situation may assume it of another agent's instance too.
OpenPairs::Duties OpenPairs::keepingOneCase(Replay &replay) const
{
    std::vector<int> failing;
    for (int i = 0; i < m_size && m_inquiry.theory.hasTerms(); i = m_ranges[clause(i)].second) {
        if (!std::ranges::all_of(m_inquiry.theory.clauses[clause(i)].instances,
                                 [&](int instance) { return replay.satisfies(m_inquiry.oneCase(instance)); }))
            failing.push_back(clause(i));
    }
    return ~dutiesOf(failing);
}

void OpenPairs::clearByLasso(const Showing &shown, std::vector<Duties> &rows, const Poses &firsts,
                             const Poses &seconds)
{
    Replay &replay = *shown.replay;
    const int length = replay.behaviour().length;
    const Duties usable = keepingOneCase(replay) - (dutiesOf(shown.witness->breached) & m_demands);
    std::vector<Duties> posing(length, Duties(m_size));
    forEach(usable, [&](int second) {
        replay.signal(seconds[second].formula).forEach(length, [&](int moment) {
            posing[moment].set(second);
        });
    });

    QHash<FormulaId, Duties> meeting;
    forEach(usable, [&](int first) {
        if (rows[first].none())
            return;
        Duties &met = meeting[firsts[first].formula];
        if (met.empty()) {
            met.resize(m_size);
            replay.signal(firsts[first].formula).forEach(length, [&](int moment) { met |= posing[moment]; });
        }
        const Duties done = met & rows[first];

        m_open[first] -= done;
        rows[first] -= done;
    });
}

} // namespace fl
