// The questions are tiny, and aim at what engines get wrong: fairness and dead ends.

#include "checker/backends/self_test.h"

#include "checker/backends/external/lasso.h"
#include "checker/backends/printing/term_pool.h"
#include "checker/backends/programs.h"
#include "model/tr.h"

namespace fl {
namespace {

enum class AtTheTop { StartsAgain, Stays, Stops };

/// A count from 0 to 2 that must be at the top again and again, and also at the bottom unless it stops.
/// It has a run only if it starts again: the others try an engine's fairness and its dead ends.
TransitionSystem counting(AtTheTop atTheTop)
{
    TermPool pool;
    const TermId top = pool.has(0, 2);
    Variable value{VariableRole::Value, 0, 2};
    value.moves.push_back({pool.negation(top), pool.add({TermOp::Plus, 1, {pool.variable(0)}})});
    std::vector<Condition> conditions{{When::InfinitelyOften, top}};
    if (atTheTop != AtTheTop::Stops) {
        value.moves.push_back({top, pool.number(atTheTop == AtTheTop::Stays ? 2 : 0)});
        conditions.push_back({When::InfinitelyOften, pool.has(0, 0)});
    }
    return {pool.terms(), {value}, conditions};
}

std::optional<Failure> selfTest(const BackendOptions &options, const Cancellation &cancellation)
{
    const std::unique_ptr<Backend> backend = makeBackend(options);
    for (const AtTheTop atTheTop : {AtTheTop::StartsAgain, AtTheTop::Stays, AtTheTop::Stops}) {
        const TransitionSystem system = counting(atTheTop);
        const Reply reply = backend->solve(system, cancellation);
        if (const auto *failure = std::get_if<Failure>(&reply))
            return *failure;
        const Run *run = std::get_if<Run>(&reply);
        if (run ? !isRunOf(system, *run) : atTheTop == AtTheTop::StartsAgain) {
            Failure failure = backend->lastExchange();
            failure.reason = Tr::tr("It gave a wrong answer to a question whose answer is known.");
            return failure;
        }
    }
    return std::nullopt;
}

} // namespace

EngineStatus examine(const BackendOptions &options, const Cancellation &cancellation)
{
    using State = EngineStatus::State;
    const QString path = findProgram(options);
    if (path.isEmpty())
        return {State::Missing, {}, {}, {describeMissing(options)}};
    const QString version = askVersion(options, cancellation);
    if (const QString unfit = describeUnfit(options.engine, version); !unfit.isEmpty())
        return {State::Failed, path, version, {unfit}};
    const std::optional<Failure> failure = selfTest(options, cancellation);
    return {failure ? State::Failed : State::Passed, path, version, failure.value_or(Failure())};
}

QString describeStatus(const EngineStatus &status)
{
    switch (status.state) {
    case EngineStatus::State::Passed:
        return Tr::tr("Passed the self-test.");
    case EngineStatus::State::Failed:
        return Tr::tr("Failed the self-test. %1").arg(status.failure.reason);
    case EngineStatus::State::Missing:
        break;
    }
    return status.failure.reason;
}

} // namespace fl
