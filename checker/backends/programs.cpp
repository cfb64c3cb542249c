// Nothing here knows a particular engine: each describes itself in its EngineKind.

#include "checker/backends/programs.h"

#include "checker/backends/engine_kind.h"
#include "checker/backends/external/workshop.h"
#include "model/tr.h"

#include <QDir>
#include <QRegularExpression>
#include <QStandardPaths>

namespace fl {

QString findProgram(const BackendOptions &options)
{
    if (!options.program.isEmpty()) {
        // A bare name is looked for on PATH. Engines run in a folder of their own, so paths are absolute.
        const bool isPath = QDir::fromNativeSeparators(options.program).contains(u'/');
        return QStandardPaths::findExecutable(isPath ? QFileInfo(options.program).absoluteFilePath()
                                                     : options.program);
    }
    for (const QString &name : options.engine->programs()) {
        if (QString found = QStandardPaths::findExecutable(name); !found.isEmpty())
            return found;
    }
    return {};
}

QString describeMissing(const BackendOptions &options)
{
    if (options.program.isEmpty())
        return options.engine->describeMissing();
    return Tr::tr("There is no program at %1. Correct its path in Preferences, or leave the path empty to "
                  "look in the usual places.")
        .arg(QDir::toNativeSeparators(options.program));
}

QString versionIn(Engine engine, const QByteArray &output)
{
    const QRegularExpression pattern(
        QString::fromLatin1(engine->beforeVersion) + R"((\d{1,4}(?:\.\d{1,4}){1,3}))",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption);
    return pattern.match(QString::fromLatin1(output.left(10000))).captured(1);
}

QString askVersion(const BackendOptions &options, const Cancellation &cancellation)
{
    if (options.engine->versionArguments[0] == nullptr)
        return QStringLiteral(FORMALEX_VERSION);
    Workshop workshop(options, cancellation);
    for (const char *argument : options.engine->versionArguments) {
        if (argument == nullptr)
            break;
        const Outputs outputs = workshop.run(findProgram(options), {argument});
        if (QString version = versionIn(options.engine, outputs.out + '\n' + outputs.error);
            !version.isEmpty())
            return version;
    }
    return {};
}

QString describeUnfit(Engine engine, const QString &version)
{
    const QVersionNumber number = QVersionNumber::fromString(version);
    return number.isNull() || engine->describeUnfit == nullptr ? QString() : engine->describeUnfit(number);
}

} // namespace fl
