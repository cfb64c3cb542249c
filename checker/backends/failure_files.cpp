// Writes `failure-N.input` and `failure-N.log`, with a number that overwrites no file.

#include "checker/backends/failure_files.h"

#include "model/document/file_writing.h"
#include "model/tr.h"

#include <QDir>

#include <set>

namespace fl {

KeptFailures keepFailures(const QString &folder, const std::vector<Failure> &failures)
{
    const QDir directory(folder);
    const QString shown = QDir::toNativeSeparators(folder);
    if (!directory.mkpath("."))
        return {false, Tr::tr("The folder %1 could not be made.").arg(shown)};

    std::set<std::pair<QString, QByteArray>> written;
    int number = 0;
    for (const Failure &failure : failures) {
        if (!written.emplace(failure.reason, failure.input).second)
            continue;
        QString stem;
        do {
            stem = directory.filePath("failure-" + QString::number(++number));
        } while (QFile::exists(stem + ".input") || QFile::exists(stem + ".log"));

        const std::pair<QString, QByteArray> files[] = {
            {stem + ".input", failure.input},
            {stem + ".log", failure.reason.toUtf8() + "\nFormaLex " FORMALEX_VERSION "\n\n" + failure.log}};
        for (const auto &[path, bytes] : files) {
            if (const QString error = writeFileAtomically(path, bytes); !error.isEmpty())
                return {false,
                        Tr::tr("%1 could not be written: %2").arg(QDir::toNativeSeparators(path), error)};
        }
    }
    return {true, Tr::tr("The engine's input and log are in %1.").arg(shown)};
}

std::vector<Failure> failuresOf(const Report &report)
{
    std::vector<Failure> failures;
    failures.reserve(report.undecided.size());
    for (const Undecided &undecided : report.undecided)
        failures.push_back(undecided.failure);
    return failures;
}

} // namespace fl
