// Every row's values come from one replay. Rows are grouped by agent and then by kind, in the timeline's
// order.

#include "views/timeline/chart.h"

#include "checker/explain/narration.h"
#include "checker/explain/rule_states.h"
#include "checker/explain/wording.h"
#include "model/behaviour/replay.h"
#include "model/prose/citation.h"
#include "model/prose/reading.h"
#include "model/prose/times.h"
#include "model/tr.h"

#include <set>

namespace fl {
namespace {

using Kind = ChartRow::Kind;

template <typename Value>
std::vector<int> atEachMoment(const Replay &replay, Value value)
{
    std::vector<int> values(replay.behaviour().length);
    for (int moment = 0; moment < count(values); ++moment)
        values[moment] = static_cast<int>(value(moment));
    return values;
}

/// In a sentence, its words are quoted.
ChartRow rowOf(const Theory &theory, Kind kind, SymbolKind symbol, const Element &element)
{
    const Regulation &regulation = *theory.regulation;
    const QString quoted = quotedWords(regulation, symbol, element.declaration);
    return {kind, capitalized(wordsOf(regulation, symbol, element.declaration)),
            element.agent == none
                ? quoted
                : QStringLiteral("%1 (%2)").arg(quoted, describeAgent(regulation, element.agent))};
}

ChartRow actionRow(const Theory &theory, const Replay &replay, int action)
{
    ChartRow row = rowOf(theory, Kind::Action, SymbolKind::Action, theory.background.actions[action]);
    // The heading names only one side of a joint action.
    if (const int partner = theory.background.actions[action].partner; partner != none)
        row.label = Tr::tr("%1 (with %2)").arg(row.label, describeAgent(*theory.regulation, partner));
    row.values = atEachMoment(replay, [&](int moment) { return replay.phase(action, moment); });
    for (int value = 0; value < theory.background.actions[action].outputs; ++value)
        row.outputNames << wordsOf(
            theory.regulation->actions[theory.background.actions[action].declaration].outputs[value]);
    if (!row.outputNames.isEmpty())
        row.outputs = atEachMoment(replay, [&](int moment) { return replay.output(action, moment); });
    if (const auto track = replay.behaviour().tracks.find(action); track != replay.behaviour().tracks.end()) {
        const int places = theory.regulation->actions[theory.background.actions[action].declaration].places;
        for (const int amount : track->second.amounts)
            row.amounts.push_back({amount, places});
    }
    return row;
}

ChartRow intervalRow(const Theory &theory, const Replay &replay, int interval)
{
    ChartRow row = rowOf(theory, Kind::Interval, SymbolKind::Interval, theory.background.intervals[interval]);
    row.values = atEachMoment(replay, [&](int moment) { return replay.isOpen(interval, moment); });
    return row;
}

ChartRow counterRow(const Theory &theory, const Replay &replay, int counter)
{
    ChartRow row = rowOf(theory, Kind::Counter, SymbolKind::Counter, theory.background.counters[counter]);
    row.values = atEachMoment(replay, [&](int moment) { return replay.value(counter, moment); });
    row.lowest = *std::min_element(row.values.begin(), row.values.end());
    row.highest = *std::max_element(row.values.begin(), row.values.end());
    return row;
}

/// A fact with more than two values is drawn as a counter is.
ChartRow factRow(const Theory &theory, const Replay &replay, int fact)
{
    const FactDecl &declared = theory.factDeclaration(fact);
    ChartRow row = rowOf(theory, declared.kind == FactKind::YesOrNo ? Kind::Fact : Kind::Counter,
                         SymbolKind::Fact, theory.background.facts[fact]);
    row.values = atEachMoment(replay, [&](int moment) { return replay.fact(fact, moment); });
    for (const int value : row.values)
        row.valueNames.insert(value, factValueName(theory, fact, value));
    row.lowest = std::ranges::min(row.values);
    row.highest = std::ranges::max(row.values);
    return row;
}

ChartRow timeRow(const Calendar &calendar, const Behaviour &behaviour)
{
    ChartRow row{Kind::Time, Tr::tr("Time"), Tr::tr("Time")};
    const std::vector<Grains> times = behaviour.times();
    for (int moment = 0; moment < behaviour.length; ++moment) {
        if (moment == 0 || times[moment] != times[moment - 1])
            row.valueNames.insert(count(row.valueNames), readTime(calendar, times[moment]));
        row.values.push_back(count(row.valueNames) - 1);
    }
    return row;
}

int agentOf(const RuleInstance &instance)
{
    const auto isAbout = [&](const Cast &cast) {
        return !cast.empty() && cast.front() == instance.casts.front().front();
    };
    const bool single =
        !instance.casts.empty() && std::all_of(instance.casts.begin(), instance.casts.end(), isAbout);
    return single ? instance.casts.front().front() : none;
}

ChartRow ruleRow(const Theory &theory, Replay &replay, int instance)
{
    const Regulation &regulation = *theory.regulation;
    const RuleInstance &rule = theory.instances[instance];
    ChartRow row{Kind::Rule, citeAlone(regulation, {rule.clause})};
    const int agent = regulation.hasRoles() ? agentOf(rule) : none;
    row.name =
        agent == none ? row.label : Tr::tr("%1 (for %2)").arg(row.label, describeAgent(regulation, agent));
    row.reading = readClause(regulation, regulation.clauses[rule.clause]);
    row.states = ruleStates(theory, replay, instance);
    return row;
}

/// An article can hold several rules, and a rule several parts.
void numberNamesakes(std::vector<ChartRow> &rows)
{
    QHash<QString, int> total;
    QHash<QString, int> seen;
    for (const ChartRow &row : rows)
        ++total[row.label];
    for (ChartRow &row : rows) {
        if (row.kind == Kind::Rule && total[row.label] > 1)
            row.label = QString("%1 (%2)").arg(row.label, QString::number(++seen[row.label]));
    }
}

std::vector<ChartRow> rowsOf(const Theory &theory, const Timeline &timeline, Replay &replay)
{
    const Regulation &regulation = *theory.regulation;
    const Background &background = theory.background;
    std::map<int, std::vector<ChartRow>> groups;
    const auto groupOf = [&](int agent) -> std::vector<ChartRow> & {
        return groups[regulation.hasRoles() ? agent : none];
    };
    for (const int instance : timeline.instances)
        groupOf(agentOf(theory.instances[instance])).push_back(ruleRow(theory, replay, instance));
    for (const int interval : timeline.intervals)
        groupOf(background.intervals[interval].agent).push_back(intervalRow(theory, replay, interval));
    for (const int fact : timeline.facts)
        groupOf(background.facts[fact].agent).push_back(factRow(theory, replay, fact));
    for (const int counter : timeline.counters)
        groupOf(background.counters[counter].agent).push_back(counterRow(theory, replay, counter));
    for (const int action : timeline.actions)
        groupOf(background.actions[action].agent).push_back(actionRow(theory, replay, action));

    std::vector<ChartRow> rows;
    const std::vector<Grains> times = replay.behaviour().times();
    const int last = timeline.telling.lastMoment == none ? count(times) - 1 : timeline.telling.lastMoment;
    if (theory.hasTerms() && (timeline.telling.dated || times[last] > 0))
        rows.push_back(timeRow(regulation.calendar, replay.behaviour()));
    const auto addGroup = [&](const QString &heading, std::vector<ChartRow> &group) {
        if (!heading.isEmpty())
            rows.push_back({Kind::Agent, heading, heading});
        std::stable_sort(group.begin(), group.end(),
                         [](const ChartRow &a, const ChartRow &b) { return a.kind < b.kind; });
        numberNamesakes(group);
        std::move(group.begin(), group.end(), std::back_inserter(rows));
    };
    for (auto &[agent, group] : groups) {
        if (agent != none)
            addGroup(capitalized(describeAgent(regulation, agent)), group);
    }
    if (groups.contains(none))
        addGroup(groups.size() > 1 ? Tr::tr("Common to everyone") : QString(), groups[none]);
    return rows;
}

bool comesIntoPlay(const std::vector<RuleState> &states)
{
    return std::any_of(states.begin(), states.end(),
                       [](const RuleState &state) { return state.broken || state.repaired; }) ||
           std::any_of(states.begin() + 1, states.end(),
                       [](const RuleState &state) { return state.triggered; });
}

} // namespace

int Chart::stepAt(int moment) const
{
    const auto later = std::partition_point(events.begin(), events.end(),
                                            [moment](const Event &event) { return event.moment <= moment; });
    return static_cast<int>(later - events.begin());
}

std::vector<int> movingActions(const Behaviour &behaviour)
{
    std::vector<int> actions;
    for (const auto &[action, track] : behaviour.tracks) {
        if (contains(track.phases, Phase::Happening))
            actions.push_back(action);
    }
    return actions;
}

std::vector<int> changingFacts(const Theory &theory, const Behaviour &behaviour)
{
    std::vector<int> facts;
    for (const auto &[fact, values] : behaviour.facts) {
        if (fact != theory.background.willing())
            facts.push_back(fact);
    }
    return facts;
}

void addRows(const Theory &theory, Timeline &timeline, const std::vector<int> &actions,
             const std::vector<int> &ignored)
{
    const std::set<int> added(actions.begin(), actions.end());
    std::set<int> intervals;
    std::set<int> counters;
    for (const int action : actions) {
        const Action &moved = theory.background.actions[action];
        intervals.insert(moved.intervals.begin(), moved.intervals.end());
        counters.insert(moved.counters.begin(), moved.counters.end());
    }
    const auto isTouched = [&](FormulaId id) {
        const Formula &atom = theory.formulas[id];
        if (atom.op == Op::Fact)
            return contains(timeline.facts, atom.element);
        if (atom.op == Op::Open)
            return intervals.contains(atom.element);
        if (atom.op == Op::CompareCounter && counters.contains(atom.value))
            return true;
        if (atom.op == Op::CompareNumber || atom.op == Op::CompareCounter)
            return counters.contains(atom.element);
        return added.contains(atom.element);
    };
    Replay replay(theory, timeline.behaviour);
    for (int instance = 0; replay.isValid() && instance < count(theory.instances); ++instance) {
        const RuleInstance &rule = theory.instances[instance];
        const std::vector<FormulaId> atoms = theory.formulas.atomsOf(rule.formula);
        if (!contains(ignored, rule.clause) && std::any_of(atoms.begin(), atoms.end(), isTouched) &&
            comesIntoPlay(ruleStates(theory, replay, instance)))
            timeline.instances.push_back(instance);
    }
    append(timeline.actions, actions);
    timeline.intervals.insert(timeline.intervals.end(), intervals.begin(), intervals.end());
    timeline.counters.insert(timeline.counters.end(), counters.begin(), counters.end());
    for (std::vector<int> *rows :
         {&timeline.actions, &timeline.intervals, &timeline.counters, &timeline.facts, &timeline.instances}) {
        std::set<int> seen;
        std::erase_if(*rows, [&seen](int row) { return !seen.insert(row).second; });
    }
}

Chart makeChart(const Theory &theory, Timeline timeline, ChartDetail detail)
{
    Replay replay(theory, timeline.behaviour);
    if (!replay.isValid())
        return {std::move(timeline)};
    timeline.behaviour = replay.behaviour();
    if (detail == ChartDetail::Everything) {
        timeline.telling = {};
        append(timeline.facts, changingFacts(theory, timeline.behaviour));
        addRows(theory, timeline, movingActions(timeline.behaviour));
    }
    return {timeline, rowsOf(theory, timeline, replay),
            narrate(theory, timeline, detail == ChartDetail::Everything)};
}

Charts makeCharts(const Theory &theory, const Story &story, ChartDetail detail)
{
    Charts charts;
    for (const Timeline &ending : story.endings)
        charts.push_back(std::make_shared<const Chart>(makeChart(theory, ending, detail)));
    return charts;
}

std::vector<StoryPart> partsOf(const Charts &charts)
{
    QStringList captions;
    std::vector<std::vector<Event>> events;
    for (const std::shared_ptr<const Chart> &chart : charts) {
        captions += chart->timeline.caption;
        events.push_back(chart->events);
    }
    return partsOf(captions, events);
}

} // namespace fl
