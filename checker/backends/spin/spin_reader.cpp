// "errors: 0" is a proof only if nothing says that the search was cut short or weakened.

#include "checker/backends/spin/spin_reader.h"

#include "checker/backends/external/output_lines.h"

namespace fl {

using namespace output;

EngineAnswer::Kind readSpinSearch(const QByteArray &output)
{
    using Kind = EngineAnswer::Kind;
    // A cycle is one however much of the search was skipped.
    if (output.contains("pan:1: acceptance cycle") && output.contains("pan: wrote "))
        return Kind::Found;
    if (output.contains("VECTORSZ"))
        return Kind::StateTooLarge;
    if (output.contains("out of memory") || output.contains("-DMEMLIM bound"))
        return Kind::OutOfMemory;
    if (output.contains("max search depth too small") || output.contains("depth limit reached"))
        return Kind::TooDeep;
    if (!output.contains(", errors: 0\n") && !output.contains(", errors: 0\r\n"))
        return Kind::Unreadable;

    const QByteArray words = output.simplified().toLower();
    const bool isExhaustive = words.contains("full statespace search for:") &&
                              words.contains("acceptance cycles + (fairness disabled)");
    if (!isExhaustive || words.contains("warning") || words.contains("error:") ||
        words.contains("interrupted"))
        return Kind::Incomplete;
    return words.contains("pan: elapsed time") ? Kind::NoRun : Kind::Unreadable;
}

std::optional<Run> readSpinTrail(const QByteArray &output, int variables)
{
    Run run{{}, none};
    for (std::string_view rest = viewOf(output); !rest.empty();) {
        std::string_view line = take(rest, '\n');
        if (line == "<<<<<START OF CYCLE>>>>>") {
            if (run.loopStart != none)
                return std::nullopt;
            run.loopStart = count(run.moments);
        } else if (line.starts_with("spin: trail ends after")) {
            const bool loops = run.loopStart != none && run.loopStart < count(run.moments);
            return loops ? std::optional(std::move(run)) : std::nullopt;
        } else if (take(line, ' ') == "moment") {
            std::vector<int> &moment = run.moments.emplace_back();
            while (!line.empty()) {
                const std::optional<int> value = numberIn(take(line, ' '));
                if (!value)
                    return std::nullopt;
                moment.push_back(*value);
            }
            if (count(moment) != variables)
                return std::nullopt;
        }
    }
    return std::nullopt;
}

} // namespace fl
