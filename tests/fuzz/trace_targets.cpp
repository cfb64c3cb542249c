// A run that is read must be a whole lasso, and nothing may read as a proof unless the engine said so.

#include "tests/fuzz/trace_targets.h"

#include "checker/backends/builtin/builtin_backend.h"
#include "checker/backends/divine/divine_reader.h"
#include "checker/backends/external/engine_answer.h"
#include "checker/backends/nusmv/nusmv_reader.h"
#include "checker/backends/spin/spin_reader.h"
#include "tests/fuzz/require.h"

#include <cstring>

namespace fl::fuzz {

namespace {

/// The seeds are traces of two variables. The other counts make them too wide and too narrow.
constexpr int variableCounts[] = {0, 1, 2, 3};

void requireLasso(const std::optional<Run> &run, int variables)
{
    if (!run)
        return;
    require(0 <= run->loopStart && run->loopStart < count(run->moments), "a run has a loop");
    for (const std::vector<int> &moment : run->moments)
        require(count(moment) == variables, "a moment has a value for each variable");
}

void requireAnswer(const EngineAnswer &answer, int variables, bool saysNoRun)
{
    require(answer.kind != EngineAnswer::Kind::NoRun || saysNoRun, "a proof needs the engine's word");
    require(!answer.run || answer.kind == EngineAnswer::Kind::Found, "only a counterexample has a run");
    requireLasso(answer.run, variables);
}

} // namespace

void spin(const QByteArray &input)
{
    requireAnswer({readSpinSearch(input)}, 0, input.contains("errors: 0"));
    for (const int variables : variableCounts)
        requireLasso(readSpinTrail(input, variables), variables);
}

void nusmv(const QByteArray &input)
{
    for (const int variables : variableCounts)
        requireAnswer(readNuSmv(input, variables), variables, input.contains("is true"));
}

// One input stands for both of DiVinE's streams.
void divine(const QByteArray &input)
{
    for (const int variables : variableCounts)
        requireAnswer(readDivine(input, input, variables), variables, input.contains("Property-Holds: Yes"));
}

void builtin(const QByteArray &input)
{
    std::vector<std::int32_t> words(input.size() / sizeof(std::int32_t));
    if (!words.empty())
        std::memcpy(words.data(), input.constData(), words.size() * sizeof(std::int32_t));
    const std::optional<Reply> reply = readBuiltinReply(words);
    if (const Run *run = reply ? std::get_if<Run>(&*reply) : nullptr)
        requireLasso(*run, words[3]);
}

} // namespace fl::fuzz
