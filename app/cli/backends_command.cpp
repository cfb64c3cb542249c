// Runs the self-test of each engine at its saved path, and prints the result as soon as it has one.

#include "app/cli/backends_command.h"

#include "app/cli/command.h"
#include "checker/backends/engines.h"
#include "checker/backends/self_test.h"
#include "checker/backends/settings.h"
#include "model/tr.h"

#include <QDir>

namespace fl::cli {

int runBackends(const QStringList &arguments)
{
    QCommandLineParser parser;
    parser.setApplicationDescription(
        Tr::tr("Lists the model checkers, each with its path, its version and the result of a self-test."));
    parseArguments(parser, arguments, {});

    const EngineSettings settings = EngineSettings::load();
    int exitStatus = Success;
    for (const Engine engine : allEngines()) {
        const EngineStatus status = examine(settings.optionsFor(engine));
        QStringList lines{(engineName(engine) + u' ' + status.version).trimmed()};
        if (!status.path.isEmpty())
            lines += QDir::toNativeSeparators(status.path);
        lines += describeStatus(status);
        constexpr int column = 9;
        print(engineKey(engine).leftJustified(column) + lines.join(u'\n' + QString(column, u' ')) + u'\n');
        if (status.state == EngineStatus::State::Failed)
            exitStatus = NotDecided;
    }
    return exitStatus;
}

} // namespace fl::cli
