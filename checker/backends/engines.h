#pragma once

#include "checker/backends/backend.h"

/// Which engines there are, where their programs are, and whether they work.
namespace fl {

constexpr Engine allEngines[] = {Engine::Builtin, Engine::Spin, Engine::NuSmv, Engine::Divine};

/// "spin": the word for an engine on the command line and in the settings.
QString engineKey(Engine engine);
std::optional<Engine> engineWithKey(const QString &key);
QStringList engineKeys();

/// The absolute path of the program that `options` name, or else of the usual one. Empty if missing.
QString findProgram(const BackendOptions &options);
/// What is missing and how to get it.
QString describeMissing(const BackendOptions &options);

/// "6.5.2", from what the program prints about itself. Empty if it does not say that it is `engine`.
QString versionIn(Engine engine, const QByteArray &output);
/// Runs the program to ask. Blocks.
QString askVersion(const BackendOptions &options, const Cancellation &cancellation);
/// Why this version will not do, or nothing.
QString describeUnfit(Engine engine, const QString &version);

struct EngineStatus {
    enum class State { Missing, Failed, Passed };

    State state = State::Missing;
    QString path{};
    QString version{};
    /// Unless it passed.
    Failure failure{};
};

/// Finds the program and gives it the self-test: a system with a run, and two with none. Blocks.
EngineStatus examine(const BackendOptions &options, const Cancellation &cancellation = {});
/// "Passed the self-test", or what is wrong.
QString describeStatus(const EngineStatus &status);

} // namespace fl
