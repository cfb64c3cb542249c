// Sends each question to the engine's process and reads the reply, which is checked like any other input.

#include "checker/backends/builtin/builtin_backend.h"

#include "checker/engine/protocol.h"
#include "model/behaviour/behaviour.h"
#include "model/system/locations.h"
#include "model/system/worker_process.h"
#include "model/tr.h"

#include <cstring>

namespace fl {
namespace {

constexpr qint64 wordSize = sizeof(std::int32_t);

QString builtinEnginePath()
{
    return ownProgram(QStringLiteral("formalex-engine"));
}

class BuiltinBackend : public Backend
{
public:
    explicit BuiltinBackend(BackendOptions options) : m_options(std::move(options))
    {
        if (m_options.program.isEmpty())
            m_options.program = builtinEnginePath();
    }

    Reply solve(const TransitionSystem &system, const Cancellation &cancellation) override
    {
        const std::vector<std::int32_t> words = flatten(system);
        const std::int32_t size = count(words);
        m_input = QByteArray(reinterpret_cast<const char *>(&size), wordSize);
        m_input.append(reinterpret_cast<const char *>(words.data()), size * wordSize);
        m_log.clear();

        if (!m_process) {
            m_process = std::make_unique<WorkerProcess>(m_options.memoryMegabytes);
            m_process->start(m_options.program, QStringList());
            if (!m_process->waitForStarted())
                return fail(
                    Tr::tr("The built-in engine could not be started from %1. Install FormaLex again.")
                        .arg(m_options.program));
        }
        m_process->write(m_input);
        switch (m_process->waitUntil([this] { return hasWholeReply(); }, QDeadlineTimer(m_options.timeoutMs),
                                     cancellation)) {
        case WorkerProcess::Wait::Done:
            return readReply();
        case WorkerProcess::Wait::TimedOut:
            return fail(Tr::tr("The built-in engine gave no answer within %1 s. Try a longer time-out.")
                            .arg(m_options.timeoutMs / 1000.0));
        case WorkerProcess::Wait::Cancelled:
            return fail(Tr::tr("The check was stopped."));
        case WorkerProcess::Wait::Ended:
            break;
        }
        return fail(Tr::tr("The built-in engine crashed or was killed before it answered. Check again, or "
                           "try another engine."));
    }

    Failure lastExchange() const override { return {{}, m_input, m_log}; }

private:
    bool hasWholeReply()
    {
        std::int32_t size = 0;
        return m_process->peek(reinterpret_cast<char *>(&size), wordSize) == wordSize &&
               m_process->bytesAvailable() >= (qint64{size} + 1) * wordSize;
    }

    Reply readReply()
    {
        const QByteArray bytes = m_process->readAllStandardOutput();
        std::int32_t size = 0;
        std::memcpy(&size, bytes.constData(), wordSize);
        std::optional<Reply> reply;
        if (size > 0 && bytes.size() == (qint64{size} + 1) * wordSize) {
            std::vector<std::int32_t> words(size);
            std::memcpy(words.data(), bytes.constData() + wordSize, size * wordSize);
            if (words[0] == protocol::OutOfMemory)
                return fail(Tr::tr("The built-in engine reached its memory limit of %1 MB. Narrower counter "
                                   "ranges would help.")
                                .arg(m_options.memoryMegabytes));
            reply = readBuiltinReply(words);
        }
        return reply ? std::move(*reply)
                     : fail(Tr::tr("The answer of the built-in engine could not be read."));
    }

    Failure fail(const QString &reason)
    {
        m_log = m_process->readAllStandardError();
        m_process.reset();
        return {reason, m_input, m_log};
    }

    BackendOptions m_options;
    std::unique_ptr<WorkerProcess> m_process;
    QByteArray m_input;
    QByteArray m_log;
};

} // namespace

const EngineKind builtinEngine{
    .key = "builtin",
    .name = [] { return Tr::tr("FormaLex engine"); },
    .make = [](const BackendOptions &options) -> std::unique_ptr<Backend> {
        return std::make_unique<BuiltinBackend>(options);
    },
    .programs = [] { return QStringList{builtinEnginePath()}; },
    .describeMissing = [] { return Tr::tr("The built-in engine was not found. Install FormaLex again."); },
    .allowsSimulation = true,
};

std::optional<Reply> readBuiltinReply(const std::vector<std::int32_t> &words)
{
    constexpr int header = 4;
    if (words.empty())
        return std::nullopt;
    if (words[0] == protocol::Proved)
        return Proof{{words.begin() + 1, words.end()}};
    if (words[0] == protocol::NoneFound)
        return Failure{Tr::tr("A bounded search found nothing, which proves nothing.")};
    if (words[0] == protocol::TooLong)
        return Failure{
            Tr::tr("A duty recurs too often during a long term for the behaviour to be written out.")};
    if (words[0] != protocol::Lasso || count(words) < header)
        return std::nullopt;
    const int moments = words[2];
    const int variables = words[3];
    const qint64 beyond = count(words) - header - qint64{moments} * variables;
    if (moments < 1 || moments > longestBehaviour || variables < 0 ||
        (beyond != 0 && beyond != 2 * qint64{moments}))
        return std::nullopt;
    if (words[1] < 0 || words[1] >= moments)
        return std::nullopt;
    Run run{{}, words[1]};
    for (auto values = words.begin() + header; count(run.moments) < moments; values += variables)
        run.moments.emplace_back(values, values + variables);
    for (auto delay = words.end() - beyond; delay != words.end(); delay += 2)
        run.delays.push_back(grainsOf(delay[0], delay[1]));
    return run;
}

} // namespace fl
