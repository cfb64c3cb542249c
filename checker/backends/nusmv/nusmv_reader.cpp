// A verdict counts only if NuSMV states it of the specification itself, and not of a bounded search.

#include "checker/backends/nusmv/nusmv_reader.h"

#include "checker/backends/external/output_lines.h"

namespace fl {
namespace {

using namespace output;

/// A state lists only what has changed. The last state repeats each one that has a loop mark, and
/// only the longest of those loops is sure to be fair.
std::optional<Run> readStates(std::string_view rest, int variables)
{
    Run run{{}, none};
    std::vector<bool> given(variables);
    while (!rest.empty()) {
        std::string_view line = take(rest, '\n');
        if (line == "-- Loop starts here") {
            run.loopStart = run.loopStart == none ? count(run.moments) : run.loopStart;
        } else if (line.starts_with("-> State: ")) {
            if (!run.moments.empty() && contains(given, false))
                return std::nullopt;
            run.moments.push_back(run.moments.empty() ? std::vector<int>(variables) : run.moments.back());
        } else if (const std::optional<int> variable = variableNamed(take(line, '='), variables)) {
            const std::optional<int> value = numberIn(trimmed(line));
            if (!value || run.moments.empty())
                return std::nullopt;
            run.moments.back()[*variable] = *value;
            given[*variable] = true;
        }
    }
    if (run.loopStart == none || run.loopStart >= count(run.moments) - 1 ||
        run.moments.back() != run.moments[run.loopStart])
        return std::nullopt;
    run.moments.pop_back();
    return run;
}

} // namespace

EngineAnswer readNuSmv(const QByteArray &output, int variables)
{
    EngineAnswer answer;
    int verdicts = 0;
    for (std::string_view rest = viewOf(output); !rest.empty();) {
        std::string_view line = take(rest, '\n');
        const std::string_view mark =
            line.starts_with("-- LTL ") ? "-- LTL specification " : "-- specification ";
        if (!line.starts_with(mark))
            continue;
        line = trimmed(line.substr(mark.size()));
        if (++verdicts > 1 || take(line, ' ') != "FALSE")
            return {};
        if (trimmed(line) == "is true")
            answer = {EngineAnswer::Kind::NoRun};
        else if (trimmed(line) == "is false")
            answer = {EngineAnswer::Kind::Found, readStates(rest, variables)};
    }
    return answer;
}

} // namespace fl
