// A timeline replayed and put into words: all that is needed to draw it and to step through it. Step 0 is the
// start, and step n is event n.

#pragma once

#include "checker/explain/rule_states.h"
#include "checker/explain/story.h"

namespace fl {

struct ChartRow {
    /// In the order in which one agent's rows are listed. An `Agent` row is a heading.
    enum class Kind { Time, Agent, Rule, Interval, Fact, Counter, Action };

    Kind kind = Kind::Action;
    QString label{};
    /// The label with its agent, for where the heading is not in sight.
    QString name{};
    /// A rule in plain language.
    QString reading{};
    /// At each moment: an action's Phase, whether an interval is open or a yes-or-no fact holds, the value of
    /// a
    /// counter or of another fact, or the number of a time.
    std::vector<int> values{};
    /// At each moment, an index into `outputNames` or `none`. Empty for an action with no output values.
    std::vector<int> outputs{};
    QStringList outputNames{};
    std::vector<RuleState> states{};
    /// What the values are called, where that is not their number.
    QHash<int, QString> valueNames{};
    /// At each moment. Empty for an action with no amount to show.
    std::vector<Decimal> amounts{};
    /// The values that a counter takes lie between these.
    int lowest = 0;
    int highest = 0;

    QString valueAt(int moment) const
    {
        return valueNames.value(values[moment], QString::number(values[moment]));
    }
    Phase phase(int moment) const { return static_cast<Phase>(values[moment]); }
};

struct Chart {
    Timeline timeline{};
    std::vector<ChartRow> rows{};
    std::vector<Event> events{};

    /// It stops once its point is made, and then has no loop.
    bool isCut() const { return timeline.telling.lastMoment != none; }
    int length() const
    {
        return isCut() ? std::min(timeline.telling.lastMoment + 1, timeline.behaviour.length)
                       : timeline.behaviour.length;
    }
    int loopStart() const { return isCut() ? length() : timeline.behaviour.loopStart; }
    int lastStep() const { return count(events); }
    int momentOf(int step) const { return step == 0 ? 0 : events[step - 1].moment; }
    /// The last step that is not later than a moment.
    int stepAt(int moment) const;
    /// Whether an event comes back for ever.
    bool repeats() const { return !events.empty() && events.back().repeats; }
};

enum class ChartDetail {
    WhatMatters,
    /// Everything that moves, every rule that this touches, the starts of actions as events, and all that
    /// follows the point.
    Everything
};

/// Replays the timeline, which can take a while.
Chart makeChart(const Theory &theory, Timeline timeline, ChartDetail detail = ChartDetail::WhatMatters);

/// One for each ending of a story.
using Charts = std::vector<std::shared_ptr<const Chart>>;
Charts makeCharts(const Theory &theory, const Story &story, ChartDetail detail = ChartDetail::WhatMatters);
std::vector<StoryPart> partsOf(const Charts &charts);

/// The actions that move in a behaviour.
std::vector<int> movingActions(const Behaviour &behaviour);
/// The facts of the regulation that do not stay at their lowest.
std::vector<int> changingFacts(const Theory &theory, const Behaviour &behaviour);

/// Gives the timeline rows for these actions, for the intervals and counters that they move, and for
/// the rules that speak of any of those, or of its facts, and come into play. Rules in `ignored` (clauses)
/// get none.
void addRows(const Theory &theory, Timeline &timeline, const std::vector<int> &actions,
             const std::vector<int> &ignored = {});

} // namespace fl
