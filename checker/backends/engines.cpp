// The one list of engines. Their order is the one that users see.

#include "checker/backends/engines.h"

#include "checker/backends/builtin/builtin_backend.h"
#include "checker/backends/divine/divine_backend.h"
#include "checker/backends/nusmv/nusmv_backend.h"
#include "checker/backends/spin/spin_backend.h"

namespace fl {

const std::vector<Engine> &allEngines()
{
    static const std::vector<Engine> engines{&builtinEngine, &spinEngine, &nuSmvEngine, &divineEngine};
    return engines;
}

Engine defaultEngine()
{
    return &builtinEngine;
}

QString engineName(Engine engine)
{
    return engine->name();
}

QString engineKey(Engine engine)
{
    return QLatin1String(engine->key);
}

std::optional<Engine> engineWithKey(const QString &key)
{
    const qsizetype index = engineKeys().indexOf(key);
    return index < 0 ? std::nullopt : std::optional(allEngines()[index]);
}

QStringList engineKeys()
{
    QStringList keys;
    for (const Engine engine : allEngines())
        keys.append(engineKey(engine));
    return keys;
}

} // namespace fl
