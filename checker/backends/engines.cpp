#include "checker/backends/engines.h"

#include "checker/backends/builtin_backend.h"
#include "checker/backends/workshop.h"
#include "model/tr.h"

#include <QDir>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QVersionNumber>

namespace fl {

QString engineKey(Engine engine)
{
    return engineKeys()[static_cast<int>(engine)];
}

std::optional<Engine> engineWithKey(const QString &key)
{
    const qsizetype index = engineKeys().indexOf(key);
    return index < 0 ? std::nullopt : std::optional(allEngines[index]);
}

QStringList engineKeys()
{
    return {"builtin", "spin", "nusmv", "divine"};
}

QString findProgram(const BackendOptions &options)
{
    if (!options.program.isEmpty()) {
        // A bare name is looked for on PATH. Engines run in a folder of their own, so paths are absolute.
        const bool isPath = QDir::fromNativeSeparators(options.program).contains(u'/');
        return QStandardPaths::findExecutable(isPath ? QFileInfo(options.program).absoluteFilePath()
                                                     : options.program);
    }
    if (options.engine == Engine::Builtin)
        return QStandardPaths::findExecutable(builtinEnginePath());
    const QString found = QStandardPaths::findExecutable(engineKey(options.engine));
    return found.isEmpty() ? QStandardPaths::findExecutable(engineName(options.engine)) : found;
}

QString describeMissing(const BackendOptions &options)
{
    if (!options.program.isEmpty()) {
        return Tr::tr(
                   "There is no program at %1. Correct its path in Preferences, or leave the path empty to "
                   "look in the usual places.")
            .arg(QDir::toNativeSeparators(options.program));
    }
    switch (options.engine) {
    case Engine::Builtin:
        return Tr::tr("The built-in engine was not found. Install FormaLex again.");
    case Engine::Spin:
        return Tr::tr("SPIN was not found. Install SPIN 6 and a C compiler (on Debian, the packages spin and "
                      "gcc), or give the path of spin in Preferences.");
    case Engine::NuSmv:
        return Tr::tr(
            "NuSMV was not found. Install NuSMV 2.6 or later, and put it on PATH or give its path in "
            "Preferences.");
    case Engine::Divine:
        return Tr::tr(
            "DiVinE was not found. Install DiVinE 3.3 (not DiVinE 4), and put it on PATH or give its "
            "path in Preferences.");
    }
    return {};
}

QString versionIn(Engine engine, const QByteArray &output)
{
    const QString before = engine == Engine::Spin    ? "Spin Version "
                           : engine == Engine::NuSmv ? "This is NuSMV "
                                                     : "^(?:DIVINE )?version:? ";
    const QRegularExpression pattern(before + R"((\d{1,4}(?:\.\d{1,4}){1,3}))",
                                     QRegularExpression::CaseInsensitiveOption |
                                         QRegularExpression::MultilineOption);
    return pattern.match(QString::fromLatin1(output.left(10000))).captured(1);
}

QString askVersion(const BackendOptions &options, const Cancellation &cancellation)
{
    if (options.engine == Engine::Builtin)
        return QStringLiteral(FORMALEX_VERSION);
    const QStringList ways = options.engine == Engine::Spin    ? QStringList{"-V"}
                             : options.engine == Engine::NuSmv ? QStringList{"-h"}
                                                               : QStringList{"--version", "version"};
    Workshop workshop(options, cancellation);
    for (const QString &way : ways) {
        const Outputs outputs = workshop.run(findProgram(options), {way});
        if (QString version = versionIn(options.engine, outputs.out + '\n' + outputs.error);
            !version.isEmpty())
            return version;
    }
    return {};
}

QString describeUnfit(Engine engine, const QString &version)
{
    const QVersionNumber number = QVersionNumber::fromString(version);
    if (number.isNull())
        return {};
    if (engine == Engine::Spin && number.majorVersion() < 6)
        return Tr::tr("This is SPIN %1. FormaLex needs SPIN 6 or later.").arg(version);
    if (engine == Engine::NuSmv && number < QVersionNumber(2, 6))
        return Tr::tr("This is NuSMV %1. FormaLex needs NuSMV 2.6 or later.").arg(version);
    if (engine == Engine::Divine && number.majorVersion() > 3) {
        return Tr::tr("This is DiVinE %1, which no longer reads the DVE language. FormaLex needs DiVinE 3.3.")
            .arg(version);
    }
    if (engine == Engine::Divine && number < QVersionNumber(3, 3))
        return Tr::tr("This is DiVinE %1. FormaLex needs DiVinE 3.3.").arg(version);
    return {};
}

} // namespace fl
