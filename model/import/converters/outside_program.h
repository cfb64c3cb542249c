// Runs another program of the user's machine to its end, within a time limit.

#pragma once

#include <QStringList>

namespace fl {

struct ProgramRun {
    enum class Outcome { Done, Failed, TimedOut };

    Outcome outcome = Outcome::Failed;
    QByteArray output{};
    /// The last line of its error output, or else how it ended.
    QString complaint{};
};

/// `settings` are added to its environment, each as "NAME=value".
ProgramRun runProgram(const QString &program, const QStringList &arguments, int seconds,
                      const QByteArray &input = {}, const QStringList &settings = {});

} // namespace fl
