#include "checker/backends/backend.h"

#include "checker/backends/builtin_backend.h"
#include "checker/backends/external_backend.h"
#include "model/tr.h"

namespace fl {

std::unique_ptr<Backend> makeBackend(const BackendOptions &options)
{
    switch (options.engine) {
    case Engine::Spin:
        return makeSpinBackend(options);
    case Engine::NuSmv:
        return makeNuSmvBackend(options);
    case Engine::Divine:
        return makeDivineBackend(options);
    case Engine::Builtin:
        break;
    }
    return makeBuiltinBackend(options);
}

bool grantsWishes(Engine engine)
{
    return engine == Engine::Builtin;
}

QString engineName(Engine engine)
{
    switch (engine) {
    case Engine::Spin:
        return QStringLiteral("SPIN");
    case Engine::NuSmv:
        return QStringLiteral("NuSMV");
    case Engine::Divine:
        return QStringLiteral("DiVinE");
    case Engine::Builtin:
        break;
    }
    return Tr::tr("FormaLex engine");
}

} // namespace fl
