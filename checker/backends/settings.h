// The choice of engines in Preferences, which the window and the command line share.

#pragma once

#include "checker/backends/backend.h"

#include <QMap>

namespace fl {

struct EngineSettings {
    Engine engine = defaultEngine();
    /// The engine that gives a second opinion, if one is wanted.
    std::optional<Engine> crossCheck{};
    /// An engine with no path here is looked for in the usual places.
    QMap<Engine, QString> programs{};
    int timeoutSeconds = 60;

    static constexpr int longestTimeoutSeconds = 24 * 60 * 60;

    /// What cannot be understood reads as the default.
    static EngineSettings load();
    void save() const;

    BackendOptions optionsFor(Engine chosen) const;
    bool operator==(const EngineSettings &) const = default;
};

/// The engine to check `first` against when none is named: the built-in one for any other, and for it
/// the most preferred one that is installed, or else SPIN, which Debian has.
Engine usualSecondEngine(const EngineSettings &settings, Engine first);

} // namespace fl
