// The flat form is read with every index checked, since the engine must survive any input.

#include "checker/encoding/transition_system.h"

namespace fl {
namespace {

class WordReader
{
public:
    explicit WordReader(const std::vector<std::int32_t> &words) : m_words(words) {}

    int next(int minimum = INT32_MIN, int maximum = INT32_MAX)
    {
        m_good = m_good && m_position < m_words.size() && m_words[m_position] >= minimum &&
                 m_words[m_position] <= maximum;
        return m_good ? m_words[m_position++] : 0;
    }

    int size() { return next(0, static_cast<int>(m_words.size() - m_position)); }
    bool isExhausted() const { return m_good && m_position == m_words.size(); }

private:
    const std::vector<std::int32_t> &m_words;
    std::size_t m_position = 0;
    bool m_good = true;
};

template <typename Put>
void writeWords(const TransitionSystem &system, Put put)
{
    const auto putAll = [&put](std::initializer_list<int> words) { std::ranges::for_each(words, put); };
    putAll({system.ruleCount, system.searchDepth, count(system.terms), count(system.variables),
            count(system.conditions), count(system.timers), system.tick});
    for (const Term &term : system.terms) {
        putAll({static_cast<int>(term.op), term.value, count(term.operands)});
        std::ranges::for_each(term.operands, put);
    }
    for (const Variable &variable : system.variables) {
        putAll({static_cast<int>(variable.role), variable.minimum, variable.maximum, variable.initialMinimum,
                variable.initialMaximum, count(variable.moves)});
        for (const Move &move : variable.moves)
            putAll({move.guard, move.value});
    }
    for (const Condition &condition : system.conditions)
        putAll({static_cast<int>(condition.when), condition.term, condition.group});
    for (const Timer &timer : system.timers)
        putAll({static_cast<int>(timer.kind), timer.expired, wordsOf(timer.length)[0],
                wordsOf(timer.length)[1], timer.restarts, timer.rests});
}

} // namespace

std::vector<std::int32_t> flatten(const TransitionSystem &system)
{
    std::vector<std::int32_t> words;
    writeWords(system, [&words](std::int32_t word) { words.push_back(word); });
    return words;
}

SystemDigest digestOf(const TransitionSystem &system)
{
    SystemDigest digest{0, 1};
    writeWords(system, [&digest](std::int32_t word) {
        digest = {mix(digest.first, word), mix(word, digest.second)};
    });
    return digest;
}

std::optional<TransitionSystem> unflatten(const std::vector<std::int32_t> &words)
{
    WordReader in(words);
    TransitionSystem system;
    system.ruleCount = in.next(0, INT32_MAX / 2);

    system.searchDepth = in.next(0);
    system.terms.resize(in.size());
    system.variables.resize(in.size());
    system.conditions.resize(in.size());
    system.timers.resize(in.size());
    system.tick = in.next(system.timers.empty() ? none : 0, count(system.variables) - 1);
    for (int id = 0; id < count(system.terms); ++id) {
        Term &term = system.terms[id];
        term.op = static_cast<TermOp>(in.next(0, static_cast<int>(TermOp::Or)));
        term.value = term.op == TermOp::Now || term.op == TermOp::Next
                         ? in.next(0, count(system.variables) - 1)
                         : in.next();
        term.operands.resize(in.size());
        for (TermId &operand : term.operands)
            operand = in.next(0, id - 1);
    }
    const int lastTerm = count(system.terms) - 1;
    for (Variable &variable : system.variables) {
        variable.role = static_cast<VariableRole>(in.next(0, static_cast<int>(VariableRole::Promise)));
        variable.minimum = in.next();
        variable.maximum = in.next(variable.minimum);
        variable.initialMinimum = in.next(variable.minimum, variable.maximum);
        variable.initialMaximum = in.next(variable.initialMinimum, variable.maximum);
        variable.moves.resize(in.size());
        for (Move &move : variable.moves)
            move = {in.next(0, lastTerm), in.next(0, lastTerm)};
    }
    for (Condition &condition : system.conditions) {
        condition = {static_cast<When>(in.next(0, static_cast<int>(When::InfinitelyOften))),
                     in.next(0, lastTerm), in.next(none, system.ruleCount - 1)};
    }
    for (Timer &timer : system.timers) {
        constexpr int longestHighWord = 1 << 10;
        timer.kind = static_cast<Timer::Kind>(in.next(0, static_cast<int>(Timer::Kind::Exact)));
        timer.expired = in.next(0, count(system.variables) - 1);
        const int high = in.next(0, longestHighWord);
        timer.length = grainsOf(high, in.next(high == 0 ? 1 : 0));
        timer.restarts = in.next(0, lastTerm);
        timer.rests = in.next(0, lastTerm);
    }
    return in.isExhausted() ? std::optional(std::move(system)) : std::nullopt;
}

} // namespace fl
