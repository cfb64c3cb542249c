// All that FormaLex knows about one engine. Each engine's folder defines one of these, and engines.cpp
// lists them.

#pragma once

#include "checker/backends/backend.h"

#include <QStringList>
#include <QVersionNumber>

namespace fl {

struct EngineKind {
    /// "spin": the word for it on the command line and in the settings.
    const char *key = nullptr;
    /// "SPIN"
    QString (*name)() = nullptr;
    std::unique_ptr<Backend> (*make)(const BackendOptions &options) = nullptr;
    /// The names or paths under which its program is looked for.
    QStringList (*programs)() = nullptr;
    /// How to get it.
    QString (*describeMissing)() = nullptr;
    /// Each of these arguments may make it tell its version. With none, it has FormaLex's.
    std::array<const char *, 2> versionArguments{};
    /// A regular expression for what stands before the version.
    const char *beforeVersion = nullptr;
    /// Why this version will not do, or nothing.
    QString (*describeUnfit)(const QVersionNumber &version) = nullptr;
    /// Of the engines that are installed, the one with the highest gives the second opinion.
    int preference = 0;
    /// Simulations answer what they can in its place.
    bool allowsSimulation = false;
};

} // namespace fl
