// Makes a worker for any engine, by way of the EngineKind that describes it.

#include "checker/backends/backend.h"

#include "checker/backends/engine_kind.h"

namespace fl {

std::unique_ptr<Backend> makeBackend(const BackendOptions &options)
{
    return options.engine->make(options);
}

bool allowsSimulation(Engine engine)
{
    return engine->allowsSimulation;
}

} // namespace fl
