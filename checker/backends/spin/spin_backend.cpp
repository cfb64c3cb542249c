// SPIN writes a C program, `pan`, which does the search. Compiling it well takes far longer than most
// searches, so it is first compiled in haste and given little memory, and only if that is not enough is it
// optimized and given all that the options allow. A search that is cut short is tried larger.

#include "checker/backends/spin/spin_backend.h"

#include "checker/backends/external/external_backend.h"
#include "checker/backends/spin/promela_printer.h"
#include "checker/backends/spin/spin_reader.h"
#include "model/tr.h"

#include <QStandardPaths>

namespace fl {
namespace {

using Kind = EngineAnswer::Kind;

/// What a step on pan's stack takes, with the copy of a small state.
constexpr int bytesPerDepth = 96;

struct Attempt {
    bool thorough = false;
    int vectorBytes = 1024;
    qint64 depth = 50'000;
};

/// Those that are installed, by their names on PATH, the best first.
QStringList compilersFor(const Attempt &attempt)
{
    // TinyCC needs a twentieth of the time that GCC does without optimizing.
    QStringList names = attempt.thorough ? QStringList{"cc", "gcc", "clang", "tcc"}
                                         : QStringList{"tcc", "cc", "gcc", "clang"};
    names.removeIf([](const QString &name) { return QStandardPaths::findExecutable(name).isEmpty(); });
    return names;
}

/// Tries `step` with one compiler after another, for one may be broken or lack its headers. Returns
/// the first one's trouble if none will do.
template <typename Step>
QString withAnyCompiler(const Workshop &workshop, const Attempt &attempt, Step step)
{
    QString first;
    for (const QString &compiler : compilersFor(attempt)) {
        const QString trouble = step(compiler);
        if (trouble.isEmpty() || workshop.isOver())
            return trouble;
        first = first.isEmpty() ? trouble : first;
    }
    return first;
}

class SpinBackend : public ExternalBackend
{
public:
    explicit SpinBackend(const BackendOptions &options) : ExternalBackend(options, "model.pml") {}

private:
    QByteArray print(const TransitionSystem &system) const override { return printPromela(system); }

    Result ask(Workshop &workshop, const QString &program, int variables) const override
    {
        if (compilersFor({}).isEmpty())
            return Tr::tr(
                "SPIN needs a C compiler, and none was found. Install one (on Debian, the package gcc).");
        // Left to itself, SPIN asks a shell for gcc.
        const auto translate = [&](const QString &compiler) {
            return workshop.run(program, {"-P" + compiler + " -E -xc", "-a", modelFile()}).trouble;
        };
        if (const QString trouble = withAnyCompiler(workshop, {}, translate); !trouble.isEmpty())
            return trouble;
        if (!QFile::exists(workshop.pathOf("pan.c")))
            return EngineAnswer{};

        Attempt attempt;
        for (bool isCompiled = false;;) {
            if (const QString trouble = isCompiled ? QString() : compile(workshop, attempt);
                !trouble.isEmpty())
                return trouble;
            const Outputs outputs = search(workshop, attempt);
            const Kind kind = readSpinSearch(outputs.out + outputs.error);
            // pan exits with an error code at some of its limits.
            const bool isLimit =
                kind == Kind::TooDeep || kind == Kind::OutOfMemory || kind == Kind::StateTooLarge;
            if (!outputs.trouble.isEmpty() && !(outputs.exited && isLimit))
                return outputs.trouble;
            if (kind == Kind::Found)
                return replay(workshop, variables);

            const std::optional<Attempt> next = larger(attempt, kind);
            if (!next)
                return EngineAnswer{kind};
            isCompiled = attempt.thorough && next->vectorBytes == attempt.vectorBytes;
            attempt = *next;
        }
    }

    int allowedMegabytes() const { return options().memoryMegabytes * 9 / 10; }

    int megabytesFor(const Attempt &attempt) const
    {
        constexpr int hastyMegabytes = 16;
        const auto stack = static_cast<int>(attempt.depth * bytesPerDepth >> 20);
        return attempt.thorough ? allowedMegabytes() : std::min(hastyMegabytes + stack, allowedMegabytes());
    }

    std::optional<Attempt> larger(Attempt attempt, Kind limit) const
    {
        constexpr int largestVector = 1 << 20;
        constexpr qint64 deepestInHaste = 2'000'000;
        const qint64 deepest = (qint64{allowedMegabytes()} << 20) * 2 / 3 / bytesPerDepth;
        if (limit == Kind::StateTooLarge && attempt.vectorBytes < largestVector) {
            attempt.vectorBytes *= 4;
        } else if (limit == Kind::TooDeep && attempt.depth < deepest) {
            attempt.depth = std::min(attempt.depth * 6, deepest);
            attempt.thorough = attempt.thorough || attempt.depth > deepestInHaste;
        } else if (limit == Kind::OutOfMemory && !attempt.thorough) {
            attempt.thorough = true;
        } else {
            return std::nullopt;
        }
        return attempt;
    }

    QString compile(Workshop &workshop, const Attempt &attempt) const
    {
        const QStringList arguments{attempt.thorough ? "-O2" : "-O0",
                                    "-w",
                                    "-DNOREDUCE",
                                    "-DNOFAIR",
                                    "-DNOSTUTTER",
                                    "-DMEMLIM=" + QString::number(megabytesFor(attempt)),
                                    "-DVECTORSZ=" + QString::number(attempt.vectorBytes),
                                    "-o",
                                    "pan",
                                    "pan.c"};
        return withAnyCompiler(workshop, attempt, [&](const QString &compiler) {
            return workshop
                .run(QStandardPaths::findExecutable(compiler), arguments,
                     Tr::tr("The C compiler that SPIN needs"))
                .trouble;
        });
    }

    static Outputs search(Workshop &workshop, const Attempt &attempt)
    {
        // With -b, a search that goes too deep ends at once, not after all that is within reach.
        return workshop.run(workshop.pathOf("pan"), {"-a", "-b", "-n", "-m" + QString::number(attempt.depth),
                                                     attempt.thorough ? "-w22" : "-w17"});
    }

    static Result replay(Workshop &workshop, int variables)
    {
        const Outputs outputs = workshop.run(workshop.pathOf("pan"), {"-S", "-w10"});
        if (!outputs.trouble.isEmpty())
            return outputs.trouble;
        return EngineAnswer{Kind::Found, readSpinTrail(outputs.out, variables)};
    }
};

QString describeUnfitSpin(const QVersionNumber &version)
{
    if (version.majorVersion() < 6)
        return Tr::tr("This is SPIN %1. FormaLex needs SPIN 6 or later.").arg(version.toString());
    return {};
}

} // namespace

const EngineKind spinEngine{
    .key = "spin",
    .name = [] { return QStringLiteral("SPIN"); },
    .make = [](const BackendOptions &options) -> std::unique_ptr<Backend> {
        return std::make_unique<SpinBackend>(options);
    },
    .programs =
        [] {
            return QStringList{"spin", "SPIN"};
        },
    .describeMissing =
        [] {
            return Tr::tr("SPIN was not found. Install SPIN 6 and a C compiler (on Debian, the packages spin "
                          "and gcc), or give the path of spin in Preferences.");
        },
    .versionArguments = {"-V"},
    .beforeVersion = "Spin Version ",
    .describeUnfit = describeUnfitSpin,
    .preference = 2,
};

} // namespace fl
