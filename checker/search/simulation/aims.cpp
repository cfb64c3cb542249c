// What a simulation does for its plan: goals, poses that are to meet, and the steps of a script.

#include "checker/search/simulation/simulator.h"

#include "model/logic/shape.h"

namespace fl {

namespace {

/// The meeting waits for the first so many poses, and the others come to it if they can.
constexpr int leadingPoses = 2;

std::vector<FormulaId> duesIn(const Formulas &formulas, FormulaId formula)
{
    std::vector<FormulaId> dues;
    if (formulas[formula].clocked) {
        visitParts(formulas, formula, [&](FormulaId part, bool positive) {
            if (positive && formulas[part].op == Op::Due)
                dues.push_back(part);
            return formulas[part].clocked && formulas[part].op != Op::Due;
        });
    }
    return dues;
}

} // namespace

/// A reparation falls due a fixed time after its breach, so the breaches are timed for all to fall due
/// together.
void Simulator::addAims()
{
    std::vector<FormulaId> aims = m_plan->goals;
    append(aims, m_plan->poses);
    std::vector<std::pair<FormulaId, int>> dues;
    m_meetingTime = 0;
    m_poseReasons.clear();
    for (int aim = 0; aim < count(aims); ++aim) {
        const int reason = m_promises.addReason({.aim = aim, .soft = true, .lost = m_dropped[aim]});
        if (aim >= count(m_plan->goals))
            m_poseReasons.push_back(reason);
        else if (!m_dropped[aim] && !tryAim(reason, [&] { return m_promises.require(aims[aim]); }))
            m_promises.abandon(reason);
        for (const FormulaId due :
             m_dropped[aim] ? std::vector<FormulaId>() : duesIn(m_formulas, aims[aim])) {
            dues.emplace_back(due, reason);
            m_meetingTime = std::max(m_meetingTime, m_formulas[due].term + 1);
        }
    }
    for (const auto &[due, reason] : dues) {
        const Grains time = m_meetingTime - m_formulas[due].term - 1;
        m_promises.add({.goal = m_formulas[due].operands[0], .reason = reason, .from = time, .until = time});
        m_history.noteDue(due, m_meetingTime);
    }
}

bool Simulator::tryAim(int reason, const std::function<bool()> &work)
{
    if (m_promises.attempt(reason, Leeway::None, work))
        return true;
    const auto isStrictness = [this](int obstacle) {
        return obstacle != none && m_promises.reasons[obstacle].soft &&
               m_promises.reasons[obstacle].rule != none;
    };
    return std::ranges::any_of(m_choices.obstacles, isStrictness) &&
           m_promises.attempt(reason, Leeway::Strictness, work);
}

void Simulator::followScript()
{
    const int reason = m_promises.addReason({});
    const auto follow = [this] { return m_script.follow(m_choices, m_history.time()); };
    if (!m_promises.attempt(reason, Leeway::None, follow) &&
        !m_promises.attempt(reason, Leeway::Strictness, follow)) {
        noteObstacles(reason);
        m_promises.abandon(reason);
    }
    m_kept += int(m_script.nextTime() == m_history.time());
    m_script.advance(m_history.time());
}

/// The poses are tried, and taken back for as long as some that failed can be prepared for.
void Simulator::meet()
{
    const Promises::Mark before = m_promises.mark();
    for (const bool isFinal : {false, true}) {
        Grains leadsWait = none;
        for (int pose = 0; pose < count(m_poseReasons); ++pose) {
            if (!m_promises.reasons[m_poseReasons[pose]].lost)
                tryAim(m_poseReasons[pose], [&] { return m_promises.require(m_plan->poses[pose]); });
            if (pose < leadingPoses)
                leadsWait = m_promises.latest;
        }
        std::erase_if(m_choices.needs,
                      [this](const Need &need) { return m_prepared.contains(need) && !need.again; });
        const bool mayWait = m_promises.soonest != Promise::forEver || leadsWait > m_history.time();
        m_promises.latest = leadsWait;
        m_hasMet = isFinal || m_meetingTime > 0 || m_history.now() > 3 * patience ||
                   (m_choices.needs.empty() && !mayWait);
        if (m_hasMet)
            break;
        m_promises.undo(before);
        if (regress() || mayWait)
            return;
    }
    m_choices.needs.clear();
    m_promises.soonest = Promise::forEver;
    m_promises.latest = none;
    ++m_kept;
}

/// With terms an act may count only once, so one that a leading pose needs is kept for the meeting.
bool Simulator::spendsLead() const
{
    if (m_hasMet || !m_network.theory().hasTerms())
        return false;
    const auto isSpent = [this](FormulaId conjunct) {
        return m_formulas[conjunct].isAct() &&
               m_history.finishes(m_formulas[conjunct].element, m_history.now());
    };
    const std::vector<FormulaId> &poses = m_plan->poses;
    return std::any_of(
        poses.begin(), poses.begin() + std::min(leadingPoses, count(poses)),
        [&](FormulaId pose) { return std::ranges::any_of(m_formulas.conjunctsOf(pose), isSpent); });
}

bool Simulator::isDemanded(FormulaId goal) const
{
    return std::ranges::any_of(m_awaiting, [&](int index) {
        const Promise &promise = m_promises.promises[index];
        return promise.goal == goal && m_promises.isLive(index) && promise.reason != theAim;
    });
}

/// Keeps the promise and takes that back. The other acts that it took are left as needs.
void Simulator::rehearse(int promise)
{
    const Promises::Mark untried = m_promises.mark();
    const std::vector<Node> own = m_network.supportOf(m_promises.promises[promise].goal);
    const int before = count(m_history.changed());
    if (!tryAim(theAim, [&] { return m_promises.keep(promise); }))
        return;
    for (const Node element : std::span(m_history.changed()).subspan(before)) {
        if (m_network.kind(element) == NodeKind::Action && !contains(own, element) &&
            m_history.changesOf(element).size() == 1)
            m_choices.needs.push_back({.action = element});
    }
    m_promises.undo(untried);
}

} // namespace fl
