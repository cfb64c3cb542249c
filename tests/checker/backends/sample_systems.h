// Transition systems made by hand or by chance, and what the suites on engines share.

#pragma once

#include "checker/backends/divine/divine_backend.h"
#include "checker/backends/engines.h"
#include "checker/backends/nusmv/nusmv_backend.h"
#include "checker/backends/printing/term_pool.h"
#include "checker/backends/programs.h"
#include "checker/backends/spin/spin_backend.h"

#include <QFile>
#include <QTest>

#include <random>

namespace fl::samples {

constexpr Engine externalEngines[] = {&spinEngine, &nuSmvEngine, &divineEngine};

/// SPIN is installed with the project, so its absence is a failure.
#define SKIP_IF_MISSING(engine)                                                                              \
    if ((engine) != &spinEngine && findProgram({(engine)}).isEmpty())                                        \
    QSKIP(qPrintable(engineName(engine) + " is not on PATH: skipped"))

inline void addEngineRows()
{
    QTest::addColumn<Engine>("engine");
    for (const Engine engine : externalEngines)
        QTest::newRow(qPrintable(engineKey(engine))) << engine;
}

inline int countFromEnvironment(const char *name, int usual)
{
    return qEnvironmentVariableIsSet(name) ? qEnvironmentVariableIntValue(name) : usual;
}

inline QByteArray bytesOf(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

inline bool writeFile(const QString &path, const QByteArray &bytes)
{
    QFile file(path);
    return file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size();
}

inline bool writeScript(const QString &path, const QByteArray &commands)
{
    return writeFile(path, "#!/bin/sh\n" + commands + '\n') &&
           QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
}

inline QByteArray recorded(const QString &name)
{
    return bytesOf(FORMALEX_SOURCE_DIR "/tests/checker/backends/recorded/" + name);
}

inline QString reasonOf(const Reply &reply)
{
    const auto *failure = std::get_if<Failure>(&reply);
    return failure ? failure->reason : QString();
}

/// A value that climbs from -1 to `top` and must be there again and again, beside a bit that flips.
/// From the top it falls to 0, or else has no move. The outputs in `recorded/` are about `climbing(2, …)`.
inline TransitionSystem climbing(int top, bool falls)
{
    TermPool pool;
    const TermId atTop = pool.has(0, top);
    Variable value{VariableRole::Value, -1, top, -1, -1};
    value.moves.push_back({pool.negation(atTop), pool.add({TermOp::Plus, 1, {pool.variable(0)}})});
    if (falls)
        value.moves.push_back({atTop, pool.number(0)});
    const Variable bit{
        VariableRole::Open, 0, 1, 0, 0, {{pool.has(1, 0), pool.number(1)}, {pool.has(1, 1), pool.number(0)}}};
    return {pool.terms(), {value, bit}, {{When::InfinitelyOften, atTop, 0}}, {}, none, 1};
}

/// Bits that change freely, and a condition that never holds: a proof must visit them all.
inline TransitionSystem freeBits(int bits)
{
    TermPool pool;
    const Variable bit{VariableRole::Phase,
                       0,
                       1,
                       0,
                       0,
                       {{TermPool::truth, pool.number(0)}, {TermPool::truth, pool.number(1)}}};
    return {pool.terms(), std::vector<Variable>(bits, bit), {{When::InfinitelyOften, TermPool::falsity}}};
}

/// Up to four small variables with any moves and conditions, which no encoder would give.
class RandomSystem
{
public:
    explicit RandomSystem(unsigned seed) : m_random(seed)
    {
        m_size = below(5);
        std::vector<Variable> variables;
        variables.reserve(m_size);
        for (int i = 0; i < m_size; ++i)
            variables.push_back(below(3) == 0 ? promise() : variable(i));
        std::vector<Condition> conditions;
        for (int left = below(5); left > 0; --left) {
            const auto when = static_cast<When>(below(4));
            conditions.push_back({when, truth(3, when == When::EveryStep ? m_size : 0)});
        }
        system = {m_pool.terms(), variables, conditions};
    }

    TransitionSystem system;

private:
    int below(int limit) { return static_cast<int>(m_random() % limit); }

    Variable promise()
    {
        return {VariableRole::Promise,
                0,
                1,
                0,
                1,
                {{TermPool::truth, m_pool.number(0)}, {TermPool::truth, m_pool.number(1)}}};
    }

    Variable variable(int index)
    {
        const int lowest = -below(2);
        Variable result{below(2) ? VariableRole::Phase : VariableRole::Value, lowest, lowest + 2, 0,
                        below(2)};
        const TermId now = m_pool.variable(index);
        const TermId hasRoom = m_pool.add({TermOp::Less, 0, {now, m_pool.number(result.maximum)}});
        result.moves.push_back(
            {m_pool.all({hasRoom, truth(1, index)}), m_pool.add({TermOp::Plus, 1, {now}})});
        for (int left = below(4); left > 0; --left)
            result.moves.push_back({truth(2, index), below(3) ? m_pool.number(lowest + below(3)) : now});
        return result;
    }

    TermId integer(int readableNext)
    {
        if (readableNext > 0 && below(2))
            return m_pool.add({TermOp::Next, below(readableNext)});
        return m_size > 0 ? m_pool.variable(below(m_size)) : m_pool.number(below(2));
    }

    TermId truth(int depth, int readableNext)
    {
        const int choice = depth == 0 ? 0 : below(6);
        if (choice == 0) {
            const TermId left = integer(readableNext);
            const TermId right = below(4) ? m_pool.number(below(2)) : integer(readableNext);
            return m_pool.add({below(4) ? TermOp::Equal : TermOp::Less, 0, {left, right}});
        }
        const TermId first = truth(depth - 1, readableNext);
        if (choice <= 2)
            return m_pool.negation(first);
        return m_pool.add(
            {choice == 3 ? TermOp::And : TermOp::Or, 0, {first, truth(depth - 1, readableNext)}});
    }

    std::mt19937 m_random;
    TermPool m_pool;
    int m_size = 0;
};

} // namespace fl::samples

Q_DECLARE_METATYPE(fl::Engine)
