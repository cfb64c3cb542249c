// Engines are stored by their keys, so saved settings outlive changes to the list.

#include "checker/backends/settings.h"

#include "checker/backends/engines.h"
#include "checker/backends/programs.h"
#include "checker/backends/spin/spin_backend.h"

#include <QSettings>

namespace fl {
namespace {

struct Store : QSettings {
    Store() : QSettings("FormaLex", "formalex") { beginGroup("engines"); }
};

QString programKey(Engine engine)
{
    return engineKey(engine) + "Program";
}

} // namespace

EngineSettings EngineSettings::load()
{
    const Store store;
    EngineSettings settings;
    settings.engine = engineWithKey(store.value("engine").toString()).value_or(defaultEngine());
    settings.crossCheck = engineWithKey(store.value("crossCheck").toString());
    // An engine that agrees with itself is no second opinion.
    if (settings.crossCheck == settings.engine)
        settings.crossCheck.reset();
    for (const Engine engine : allEngines()) {
        if (const QString program = store.value(programKey(engine)).toString(); !program.isEmpty())
            settings.programs[engine] = program;
    }
    if (const int seconds = store.value("timeoutSeconds").toInt(); seconds > 0)
        settings.timeoutSeconds = std::min(seconds, longestTimeoutSeconds);
    return settings;
}

void EngineSettings::save() const
{
    Store store;
    store.setValue("engine", engineKey(engine));
    store.setValue("crossCheck", crossCheck ? engineKey(*crossCheck) : QString(""));
    for (const Engine one : allEngines())
        store.setValue(programKey(one), programs.value(one, ""));
    store.setValue("timeoutSeconds", timeoutSeconds);
}

BackendOptions EngineSettings::optionsFor(Engine chosen) const
{
    return {chosen, programs.value(chosen), timeoutSeconds * 1000};
}

Engine usualSecondEngine(const EngineSettings &settings, Engine first)
{
    if (first != defaultEngine())
        return defaultEngine();
    std::vector<Engine> others = allEngines();
    std::erase(others, defaultEngine());
    std::ranges::sort(others, std::greater(), &EngineKind::preference);
    const auto installed = std::ranges::find_if(
        others, [&](Engine engine) { return !findProgram(settings.optionsFor(engine)).isEmpty(); });
    return installed != others.end() ? *installed : &spinEngine;
}

} // namespace fl
