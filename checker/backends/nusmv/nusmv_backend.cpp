// Writes a question as an SMV file, runs NuSMV on it once, and reads the answer.

#include "checker/backends/nusmv/nusmv_backend.h"

#include "checker/backends/external/external_backend.h"
#include "checker/backends/nusmv/nusmv_reader.h"
#include "checker/backends/nusmv/smv_printer.h"
#include "model/tr.h"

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

QString describeUnfitNusmv(const QVersionNumber &version)
{
    if (version < QVersionNumber(2, 6))
        return Tr::tr("This is NuSMV %1. FormaLex needs NuSMV 2.6 or later.").arg(version.toString());
    return {};
}

} // namespace

const EngineKind nuSmvEngine{
    .key = "nusmv",
    .name = [] { return QStringLiteral("NuSMV"); },
    .make = [](const BackendOptions &options) -> std::unique_ptr<Backend> {
        return std::make_unique<NuSmvBackend>(options);
    },
    .programs =
        [] {
            return QStringList{"nusmv", "NuSMV", "nuXmv", "nuxmv"};
        },
    .describeMissing =
        [] {
            return Tr::tr(
                "NuSMV was not found. Install NuSMV 2.6 or later, or nuXmv, and put it on PATH or give its "
                "path in Preferences.");
        },
    .versionArguments = {"-h"},
    // nuXmv is built on NuSMV, and says on which.
    .beforeVersion = "(?:This is|nuXmv is linked to) NuSMV ",
    .describeUnfit = describeUnfitNusmv,
    .preference = 3,
};

} // namespace fl
