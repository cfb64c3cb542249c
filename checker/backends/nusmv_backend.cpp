#include "checker/backends/external_backend.h"
#include "checker/backends/printers.h"

namespace fl {
namespace {

class NuSmvBackend : public ExternalBackend
{
public:
    explicit NuSmvBackend(const BackendOptions &options) : ExternalBackend(options, "model.smv") {}

private:
    bool isExplicit() const override { return false; }
    QByteArray print(const TransitionSystem &system) const override { return printSmv(system); }

    Result ask(Workshop &workshop, const QString &program, int variables) const override
    {
        // -s keeps the user's own settings, such as a bounded search, out of it.
        const Outputs outputs = workshop.run(program, {"-s", "-dynamic", modelFile()});
        if (!outputs.trouble.isEmpty())
            return outputs.trouble;
        return readNuSmv(outputs.out, variables);
    }
};

} // namespace

std::unique_ptr<Backend> makeNuSmvBackend(const BackendOptions &options)
{
    return std::make_unique<NuSmvBackend>(options);
}

} // namespace fl
