// Runs DiVinE on one question. The model holds its own Büchi process, so DiVinE never has to translate LTL.

#include "checker/backends/divine/divine_backend.h"

#include "checker/backends/divine/divine_reader.h"
#include "checker/backends/divine/dve_printer.h"
#include "checker/backends/external/external_backend.h"
#include "model/tr.h"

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

QString describeUnfitDivine(const QVersionNumber &version)
{
    if (version.majorVersion() > 3) {
        return Tr::tr("This is DiVinE %1, which no longer reads the DVE language. FormaLex needs DiVinE 3.3.")
            .arg(version.toString());
    }
    if (version < QVersionNumber(3, 3))
        return Tr::tr("This is DiVinE %1. FormaLex needs DiVinE 3.3.").arg(version.toString());
    return {};
}

} // namespace

const EngineKind divineEngine{
    .key = "divine",
    .name = [] { return QStringLiteral("DiVinE"); },
    .make = [](const BackendOptions &options) -> std::unique_ptr<Backend> {
        return std::make_unique<DivineBackend>(options);
    },
    .programs =
        [] {
            return QStringList{"divine", "DiVinE"};
        },
    .describeMissing =
        [] {
            return Tr::tr("DiVinE was not found. Install DiVinE 3.3 (not DiVinE 4), and put it on PATH or "
                          "give its path in Preferences.");
        },
    .versionArguments = {"--version", "version"},
    .beforeVersion = "^(?:DIVINE )?version:? ",
    .describeUnfit = describeUnfitDivine,
    .preference = 1,
};

} // namespace fl
