// The state at a moment names only what lasts: open intervals, counters, results and actions under way.

#include "views/timeline/chart_words.h"

#include "checker/explain/narration.h"
#include "checker/explain/rule_states.h"
#include "model/prose/reading.h"
#include "model/prose/times.h"
#include "model/tr.h"

namespace fl {
namespace {

QString describeRule(const RuleState &state)
{
    if (state.broken)
        return Tr::tr("%1 is broken");
    if (state.repaired)
        return Tr::tr("%1 is breached, but the breach is repaired");
    if (state.kept)
        return Tr::tr("%1 is kept");
    if (state.triggered || state.binding)
        return Tr::tr("%1 imposes a duty");
    return Tr::tr("%1 demands nothing");
}

QString describeAction(const ChartRow &row, int moment)
{
    const int output = row.outputs.empty() ? none : row.outputs[moment];
    if (row.phase(moment) == Phase::Happening)
        return Tr::tr("%1 is under way").arg(row.name);
    if (output != none)
        return Tr::tr("the result of %1 is %2").arg(row.name, row.outputNames[output]);
    if (row.phase(moment) == Phase::JustHappened && !row.amounts.empty())
        return Tr::tr("%1 with %2")
            .arg(Tr::tr("%1 has just finished").arg(row.name),
                 Tr::tr("an amount of %1").arg(readNumber(row.amounts[moment])));
    if (row.phase(moment) == Phase::JustHappened)
        return Tr::tr("%1 has just finished").arg(row.name);
    return Tr::tr("%1 is not happening").arg(row.name);
}

/// What lasts beyond the moment. The rest is in the sentence of the event.
bool isWorthStating(const ChartRow &row, int moment)
{
    if (row.kind != ChartRow::Kind::Action)
        return row.kind == ChartRow::Kind::Counter ||
               (row.kind == ChartRow::Kind::Fact && row.values[moment] != 0);
    return row.phase(moment) == Phase::Happening || (!row.outputs.empty() && row.outputs[moment] != none);
}

} // namespace

QString describeStep(const Chart &chart, int step)
{
    const QString event = step == 0
                              ? Tr::tr("At the start, nothing has happened yet.")
                              : QString("%1. %2").arg(QString::number(step), chart.events[step - 1].text);
    return step == chart.lastStep() ? QString(event + ' ' + describeEnding(chart.events)).trimmed() : event;
}

QString describeRow(const ChartRow &row, int moment)
{
    switch (row.kind) {
    case ChartRow::Kind::Rule:
        return describeRule(row.states[moment]).arg(row.name);
    case ChartRow::Kind::Interval:
        return (row.values[moment] != 0 ? Tr::tr("%1 is in effect") : Tr::tr("%1 is not in effect"))
            .arg(row.name);
    case ChartRow::Kind::Counter:
        return Tr::tr("%1 is %2").arg(row.name, row.valueAt(moment));
    case ChartRow::Kind::Fact:
        return (row.values[moment] != 0 ? Tr::tr("%1 holds") : Tr::tr("%1 does not hold")).arg(row.name);
    case ChartRow::Kind::Time:
        return row.valueAt(moment);
    case ChartRow::Kind::Action:
        return describeAction(row, moment);
    case ChartRow::Kind::Agent:
        break;
    }
    return {};
}

QString describeState(const Chart &chart, int moment)
{
    QStringList open;
    QStringList facts;
    for (const ChartRow &row : chart.rows) {
        if (row.kind == ChartRow::Kind::Interval && row.values[moment] != 0)
            open << row.name;
        else if (isWorthStating(row, moment))
            facts << describeRow(row, moment);
    }
    if (!open.isEmpty())
        facts.prepend((open.size() == 1 ? Tr::tr("%1 is in effect") : Tr::tr("%1 are in effect"))
                          .arg(joinWithAnd(open)));
    return facts.isEmpty() ? Tr::tr("Now nothing is in effect or under way.")
                           : Tr::tr("Now %1.").arg(facts.join("; "));
}

} // namespace fl
