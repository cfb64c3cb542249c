// What the workbench remembers for its user: the theme, the language, automatic checking and
// the recent files.

#pragma once

#include "app/workbench/theme.h"

#include <QStringList>

namespace fl {

struct Preferences {
    Theme theme = Theme::System;
    bool checkAutomatically = true;
    /// "en", "es", or empty for the system's.
    QString language{};

    static Preferences load();
    void save() const;
};

/// Newest first.
QStringList recentFiles();
void rememberFile(const QString &path);
void forgetRecentFiles();

} // namespace fl
