#include "checker/backends/settings.h"

#include "checker/backends/engines.h"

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
    settings.engine = engineWithKey(store.value("engine").toString()).value_or(Engine::Builtin);
    settings.crossCheck = engineWithKey(store.value("crossCheck").toString());
    // An engine that agrees with itself is no second opinion.
    if (settings.crossCheck == settings.engine)
        settings.crossCheck.reset();
    for (const Engine engine : allEngines) {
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
    for (const Engine one : allEngines)
        store.setValue(programKey(one), programs.value(one, ""));
    store.setValue("timeoutSeconds", timeoutSeconds);
}

BackendOptions EngineSettings::optionsFor(Engine chosen) const
{
    return {chosen, programs.value(chosen), timeoutSeconds * 1000};
}

CheckOptions savedCheckOptions()
{
    const EngineSettings settings = EngineSettings::load();
    CheckOptions options{settings.optionsFor(settings.engine)};
    if (settings.crossCheck)
        options.crossCheck = settings.optionsFor(*settings.crossCheck);
    return options;
}

Engine usualSecondEngine(const EngineSettings &settings, Engine first)
{
    if (first != Engine::Builtin)
        return Engine::Builtin;
    for (const Engine engine : {Engine::NuSmv, Engine::Spin, Engine::Divine}) {
        if (!findProgram(settings.optionsFor(engine)).isEmpty())
            return engine;
    }
    return Engine::Spin;
}

} // namespace fl
