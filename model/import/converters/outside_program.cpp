// A program that takes too long is first asked to end, so that a launcher can end what it has started.

#include "model/import/converters/outside_program.h"

#include "model/tr.h"

#include <QProcess>

namespace fl {

ProgramRun runProgram(const QString &program, const QStringList &arguments, int seconds,
                      const QByteArray &input, const QStringList &settings)
{
    constexpr int graceMs = 3000;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const QString &setting : settings)
        environment.insert(setting.section(u'=', 0, 0), setting.section(u'=', 1));
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(program, arguments);
    if (!process.waitForStarted())
        return {ProgramRun::Outcome::Failed, {}, process.errorString()};
    process.write(input);
    process.closeWriteChannel();
    if (!process.waitForFinished(1000 * seconds) && process.state() != QProcess::NotRunning) {
        process.terminate();
        if (!process.waitForFinished(graceMs)) {
            process.kill();
            process.waitForFinished();
        }
        return {ProgramRun::Outcome::TimedOut,
                {},
                Tr::tr("it did not finish within the limit of %1 seconds").arg(seconds)};
    }
    const bool hasCrashed = process.exitStatus() != QProcess::NormalExit;
    const QString said =
        QString::fromLocal8Bit(process.readAllStandardError()).trimmed().section(u'\n', -1).left(200);
    return {!hasCrashed && process.exitCode() == 0 ? ProgramRun::Outcome::Done : ProgramRun::Outcome::Failed,
            process.readAllStandardOutput(),
            !said.isEmpty() ? said
            : hasCrashed    ? process.errorString()
                            : Tr::tr("it ended with status %1").arg(process.exitCode())};
}

} // namespace fl
