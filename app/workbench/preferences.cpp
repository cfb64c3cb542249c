// Every call goes to QSettings, so nothing here can go out of date. An unknown theme reads as the system's.

#include "app/workbench/preferences.h"

#include <QSettings>

namespace fl {

namespace {

constexpr int mostRecentFiles = 8;

QStringList themeNames()
{
    return {"system", "light", "dark"};
}

} // namespace

Preferences Preferences::load()
{
    const QSettings settings;
    const qsizetype theme = themeNames().indexOf(settings.value("theme").toString());
    return {theme < 0 ? Theme::System : static_cast<Theme>(theme),
            settings.value("checkAutomatically", true).toBool(), settings.value("language").toString()};
}

void Preferences::save() const
{
    QSettings settings;
    settings.setValue("theme", themeNames().at(static_cast<int>(theme)));
    settings.setValue("checkAutomatically", checkAutomatically);
    settings.setValue("language", language);
}

QStringList recentFiles()
{
    return QSettings().value("recentFiles").toStringList();
}

void rememberFile(const QString &path)
{
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue("recentFiles", paths.mid(0, mostRecentFiles));
}

void forgetRecentFiles()
{
    QSettings().remove("recentFiles");
}

} // namespace fl
