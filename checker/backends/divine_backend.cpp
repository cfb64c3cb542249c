#include "checker/backends/external_backend.h"
#include "checker/backends/printers.h"

namespace fl {
namespace {

class DivineBackend : public ExternalBackend
{
public:
    explicit DivineBackend(const BackendOptions &options) : ExternalBackend(options, "model.dve") {}

private:
    QString objectionTo(const TransitionSystem &system) const override
    {
        return fitsDve(system) ? QString() : describeDveLimit();
    }

    QByteArray print(const TransitionSystem &system) const override { return printDve(system); }

    Result ask(Workshop &workshop, const QString &program, int variables) const override
    {
        // The hash table grows as needed, and clearing the default one takes longer than most searches.
        const Outputs outputs = workshop.run(program, {"verify", "-p", "LTL", "--owcty", "-w", "1", "-i",
                                                       "12", "--no-reduce", "-r", "-d", modelFile()});
        if (outputs.error.contains("bad_alloc"))
            return EngineAnswer{EngineAnswer::Kind::OutOfMemory};
        if (!outputs.trouble.isEmpty())
            return outputs.trouble;
        return readDivine(outputs.out, outputs.error, variables);
    }
};

} // namespace

std::unique_ptr<Backend> makeDivineBackend(const BackendOptions &options)
{
    return std::make_unique<DivineBackend>(options);
}

} // namespace fl
