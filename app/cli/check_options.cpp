// Turns the options into CheckOptions, and refuses a bad time limit or a cross-check by the same engine.

#include "app/cli/check_options.h"

#include "app/cli/command.h"
#include "checker/backends/engines.h"
#include "checker/backends/failure_files.h"
#include "checker/backends/settings.h"
#include "model/tr.h"

#include <cmath>

namespace fl::cli {
namespace {

Engine engineIn(const QCommandLineParser &parser, const QString &option)
{
    return engineWithKey(choice(parser, option, engineKeys())).value_or(defaultEngine());
}

int timeoutMsIn(const QCommandLineParser &parser)
{
    constexpr double longest = 2000000;
    const QString timeout = parser.value("timeout");
    const double seconds = timeout.toDouble();
    if (!(seconds > 0 && seconds <= longest))
        fail(Tr::tr("--timeout takes a positive number of seconds, not “%1”.").arg(timeout));
    return static_cast<int>(std::ceil(seconds * 1000));
}

/// Only the paths come from Preferences, so that a command means the same for everyone.
BackendOptions optionsFor(const QCommandLineParser &parser, Engine engine)
{
    return {engine, EngineSettings::load().programs.value(engine), timeoutMsIn(parser)};
}

} // namespace

void addEngineOptions(QCommandLineParser &parser)
{
    parser.addOptions({
        {"backend", Tr::tr("The model checker: builtin (the default), spin, nusmv or divine."), "ENGINE",
         "builtin"},
        {"timeout", Tr::tr("The time that an engine gets for one question. Default: 60."), "SECONDS", "60"},
    });
}

CheckOptions engineOptionsFrom(const QCommandLineParser &parser)
{
    return {optionsFor(parser, engineIn(parser, "backend"))};
}

void addCheckOptions(QCommandLineParser &parser)
{
    addEngineOptions(parser);
    parser.addOptions({
        {"cross-check", Tr::tr("Put every “impossible” behind a finding to a second engine too.")},
        {"cross-check-with", Tr::tr("The same, with this second engine."), "ENGINE"},
        {"keep-logs", Tr::tr("If an engine fails, keep its input and its log in this folder."), "FOLDER"},
        {"no-shortcuts",
         Tr::tr(
             "Put every question to the engine whole. The findings are the same, and come far more slowly.")},
    });
}

CheckOptions checkOptionsFrom(const QCommandLineParser &parser)
{
    CheckOptions options = engineOptionsFrom(parser);
    if (parser.isSet("no-shortcuts"))
        options.shortcuts = Switches::allOff();
    const Engine engine = options.backend.engine;
    if (parser.isSet("cross-check-with"))
        options.crossCheck = optionsFor(parser, engineIn(parser, "cross-check-with"));
    else if (parser.isSet("cross-check"))
        options.crossCheck = optionsFor(parser, usualSecondEngine(EngineSettings::load(), engine));
    if (options.crossCheck && options.crossCheck->engine == engine)
        fail(Tr::tr("--cross-check-with must name another engine than --backend does."));
    return options;
}

void keepLogs(const QCommandLineParser &parser, const Report &report)
{
    std::vector<Failure> failures = failuresOf(report);
    std::erase_if(failures,
                  [](const Failure &failure) { return failure.input.isEmpty() && failure.log.isEmpty(); });
    if (failures.empty())
        return;
    const QString message = parser.isSet("keep-logs")
                                ? keepFailures(parser.value("keep-logs"), failures).message
                                : Tr::tr("To keep the engine's input and log, add --keep-logs FOLDER.");
    printError("formalex: " + message + u'\n');
}

} // namespace fl::cli
