#pragma once

#include "checker/analysis/check.h"

#include <QMap>

namespace fl {

/// The choice of engines in Preferences, which the window and the command line share.
struct EngineSettings {
    Engine engine = Engine::Builtin;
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

CheckOptions savedCheckOptions();

/// The engine to check `first` against when none is named: the built-in one for any other, and for it
/// the first of NuSMV, SPIN and DiVinE that is installed.
Engine usualSecondEngine(const EngineSettings &settings, Engine first);

} // namespace fl
