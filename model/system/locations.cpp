// A copy has its data in share/formalex: beside the programs on Windows, and beside their folder elsewhere.

#include "model/system/locations.h"

#include <QCoreApplication>
#include <QDir>
#include <QStandardPaths>

namespace fl {

QString ownProgram(const QString &name)
{
    // The search adds what ends a program's name on this system, such as ".exe".
    const QString folder = QCoreApplication::applicationDirPath();
    const QString found = QStandardPaths::findExecutable(name, {folder});
    return found.isEmpty() ? folder + u'/' + name : found;
}

QString outsideProgram(const QString &name, const QString &folder)
{
    const QString found = QStandardPaths::findExecutable(name);
    const QString programs = qEnvironmentVariable("ProgramFiles");
    return !found.isEmpty() || programs.isEmpty()
               ? found
               : QStandardPaths::findExecutable(name, {QDir(programs).filePath(folder)});
}

QString locateData(const QString &name)
{
    for (const char *share : {"/share/formalex/", "/../share/formalex/"}) {
        if (const QString own = QCoreApplication::applicationDirPath() + QLatin1String(share) + name;
            QFileInfo::exists(own))
            return QDir::cleanPath(own);
    }
    return QStandardPaths::locate(QStandardPaths::GenericDataLocation, name);
}

} // namespace fl
