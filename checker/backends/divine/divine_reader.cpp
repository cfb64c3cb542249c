// DiVinE exits with 0 on either verdict, so its report must say both the verdict and that the search was
// whole.

#include "checker/backends/divine/divine_reader.h"

#include "checker/backends/divine/dve_printer.h"
#include "checker/backends/external/output_lines.h"

namespace fl {
namespace {

using namespace output;

/// Adds the values in `name = 1, other = 2,` that belong to variables.
bool readValues(std::string_view line, int variables, std::vector<std::pair<int, int>> &values)
{
    while (!line.empty()) {
        std::string_view item = take(line, ',');
        if (const std::optional<int> variable = variableNamed(take(item, '='), variables)) {
            const std::optional<int> value = numberIn(trimmed(item));
            if (!value)
                return false;
            values.emplace_back(*variable, *value);
        }
    }
    return true;
}

bool addMoment(std::vector<std::pair<int, int>> values, int variables, Run &run)
{
    std::sort(values.begin(), values.end());
    std::vector<int> &moment = run.moments.emplace_back();
    for (const auto &[variable, value] : values) {
        if (variable != count(moment))
            return false;
        moment.push_back(value);
    }
    return count(moment) == variables;
}

/// Each state opens with the state of the process and closes with its flags. The cycle goes on from
/// the last state of the stem and ends in it.
std::optional<Run> readTrace(std::string_view rest, int variables)
{
    Run run{{}, none};
    bool isMoment = false;
    std::vector<std::pair<int, int>> values;
    while (!rest.empty() && take(rest, '\n') != "===== Trace from initial =====") {
    }
    while (!rest.empty()) {
        std::string_view line = take(rest, '\n');
        if (line == "===== The cycle =====") {
            run.loopStart = count(run.moments);
        } else if (line == "done") {
            const bool loops = run.loopStart != none && run.loopStart < count(run.moments);
            return loops ? std::optional(std::move(run)) : std::nullopt;
        } else if (line.starts_with("behaviour = ")) {
            take(line, '=');
            isMoment = numberIn(take(line, ',')) == dveMomentState;
            values.clear();
        } else if (isMoment && line.starts_with("Flags:")) {
            if (!addMoment(values, variables, run))
                return std::nullopt;
            isMoment = false;
        } else if (isMoment && !readValues(line, variables, values)) {
            return std::nullopt;
        }
    }
    return std::nullopt;
}

} // namespace

EngineAnswer readDivine(const QByteArray &report, const QByteArray &trace, int variables)
{
    using Kind = EngineAnswer::Kind;
    const bool holds = hasLine(report, "Property-Holds: Yes");
    const bool fails = hasLine(report, "Property-Holds: No");
    if (hasLine(report, "Finished: No"))
        return {Kind::Incomplete};
    // Any other type of property is about deadlocks or assertions.
    if (holds == fails || !hasLine(report, "Property-Type: neverclaim") || !hasLine(report, "Finished: Yes"))
        return {};
    if (fails)
        return {Kind::Found, readTrace(viewOf(trace), variables)};
    return {hasLine(report, "Full-State-Space: Yes") ? Kind::NoRun : Kind::Incomplete};
}

} // namespace fl
