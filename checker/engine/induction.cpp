// Frame i holds cubes of states that no path reaches within i steps. Once a frame holds nothing that the next
// does not, it is an invariant.

#include "checker/engine/induction.h"

#include "checker/engine/clause_template.h"
#include "checker/engine/sat_solver.h"

#include <queue>
#include <tuple>

namespace fl::engine {

namespace {

constexpr int fewestRounds = 8;

/// Literals of the present state, sorted.
using Cube = std::vector<int>;

struct OutOfCalls {
};

class Inducer
{
public:
    Inducer(const Circuit &circuit, const std::vector<bool> &parts, std::int64_t calls) : m_calls(calls)
    {
        ClauseTemplate initial(circuit);
        ClauseTemplate always(circuit);
        ClauseTemplate step(circuit);
        std::vector<Literal> fairness;
        m_frames.push_back({m_solver.newVariables(1)});
        for (const Constraint &constraint : circuit.constraints) {
            if (!parts[constraint.part])
                continue;
            if (constraint.when == When::InfinitelyOften && constraint.literal > 1)
                step.define(fairness.emplace_back(constraint.literal));
            else if (constraint.when == When::Initially)
                initial.require(constraint.literal, m_frames[0].selector);
            else if (constraint.literal != 1)
                (constraint.when == When::Always ? always : step).require(constraint.literal, 0);
        }
        // Each promise in a row may be open for a round before the contradiction shows.
        m_mostRounds = std::max(fewestRounds, count(fairness) + 2);
        m_size = circuit.bits + count(fairness) + m_mostRounds;
        m_now = m_solver.newVariables(2 * m_size);
        m_activity.resize(m_size);
        stamp(initial, m_now);
        stamp(always, m_now);
        stamp(always, next(m_now));
        const ClauseTemplate::Frame frame = stamp(step, m_now);
        for (Literal &literal : fairness)
            literal = step.solverLiteral(literal, frame);
        countRounds(m_now + circuit.bits, fairness);
    }

    /// Gives up once some path is fair so many times over that there may well be a run.
    bool run()
    {
        addFrame();
        for (int rounds = 0; rounds < m_mostRounds;) {
            if (!solve(top(), {m_firstRound + rounds})) {
                addFrame();
                if (propagate())
                    return true;
            } else if (!block(state())) {
                ++rounds;
            }
        }
        return false;
    }

private:
    struct Frame {
        int selector = 0;
        std::vector<Cube> cubes{};
    };

    int top() const { return count(m_frames) - 1; }
    int next(int literal) const { return literal > 0 ? literal + m_size : literal - m_size; }
    void addFrame() { m_frames.push_back({m_solver.newVariables(1)}); }

    ClauseTemplate::Frame stamp(const ClauseTemplate &clauses, int now)
    {
        const ClauseTemplate::Frame frame{now, next(now), m_solver.newVariables(clauses.gateVariables())};
        clauses.stamp(frame, [this](int literal) { m_solver.add(literal); });
        return frame;
    }

    /// A flag for each fairness constraint that has been met in this round, and then one for each round that
    /// is complete.
    void countRounds(int firstFlag, const std::vector<int> &fairness)
    {
        const int completes = m_solver.newVariables(1);
        for (int i = 0; i < count(fairness); ++i) {
            m_solver.addClause({-next(firstFlag + i), firstFlag + i, fairness[i]});
            m_solver.addClause({-completes, firstFlag + i});
            m_solver.addClause({-completes, -next(firstFlag + i)});
        }
        m_firstRound = firstFlag + count(fairness);
        for (int round = m_firstRound; round < m_firstRound + m_mostRounds; ++round) {
            m_solver.addClause({-next(round), round, completes});
            if (round > m_firstRound)
                m_solver.addClause({-next(round), round, round - 1});
        }
        for (int flag = firstFlag; flag < m_firstRound + m_mostRounds; ++flag)
            m_solver.addClause({-m_frames[0].selector, -flag});
    }

    bool solve(int level, const std::vector<int> &assumptions)
    {
        if (--m_calls < 0)
            throw OutOfCalls{};
        m_solver.declareVariables();
        for (int frame = 0; frame <= top(); ++frame)
            m_solver.assume(frame >= level ? m_frames[frame].selector : -m_frames[frame].selector);
        for (const int literal : assumptions)
            m_solver.assume(literal);
        const int status = m_solver.solve();
        if (status != SatSolver::satisfiable && status != SatSolver::unsatisfiable)
            throw OutOfCalls{};
        return status == SatSolver::satisfiable;
    }

    Cube state()
    {
        Cube cube;
        cube.reserve(m_size);
        for (int variable = m_now; variable < m_now + m_size; ++variable)
            cube.push_back(m_solver.isTrue(variable) ? variable : -variable);
        std::ranges::sort(cube);
        return cube;
    }

    bool meetsTheStart(const Cube &cube)
    {
        return (cube.empty() || cube.back() < m_firstRound) && solve(0, cube);
    }

    /// Whether no state of the frame below, outside the cube, leads into it. If so, the cube widens to what
    /// the proof needed.
    bool isBlocked(Cube &cube, int level)
    {
        std::vector<int> arrives;
        for (const int literal : cube) {
            m_solver.constrain(-literal);
            arrives.push_back(next(literal));
        }
        m_solver.constrain(0);
        if (solve(level - 1, arrives))
            return false;
        Cube needed = cube;
        std::erase_if(needed, [this](int literal) { return !m_solver.failed(next(literal)); });
        if (needed.size() < cube.size() && meetsTheStart(needed)) {
            // The rest keeps the initial states out, and mostly one literal of it is enough for that.
            if (solve(0, cube))
                return true;
            std::ranges::copy_if(cube, std::back_inserter(needed),
                                 [this](int literal) { return m_solver.failed(literal); });
            sortUnique(needed);
        }
        cube = needed.empty() ? cube : needed;
        return true;
    }

    void widen(Cube &cube, int level)
    {
        Cube order = cube;
        std::ranges::stable_sort(order, {},
                                 [this](int literal) { return m_activity[std::abs(literal) - m_now]; });
        for (const int literal : order) {
            Cube wider = cube;
            if (cube.size() > 1 && std::erase(wider, literal) > 0 && !meetsTheStart(wider) &&
                isBlocked(wider, level))
                cube = std::move(wider);
        }
        for (const int literal : cube)
            ++m_activity[std::abs(literal) - m_now];
    }

    void learn(const Cube &cube, int level)
    {
        for (int frame = 1; frame <= level; ++frame)
            std::erase_if(m_frames[frame].cubes,
                          [&cube](const Cube &known) { return std::ranges::includes(known, cube); });
        m_frames[level].cubes.push_back(cube);
        for (const int literal : cube)
            m_solver.add(-literal);
        m_solver.addClause({-m_frames[level].selector});
    }

    bool isKnown(const Cube &cube, int level) const
    {
        return std::any_of(m_frames.begin() + level, m_frames.end(), [&cube](const Frame &frame) {
            return std::ranges::any_of(
                frame.cubes, [&cube](const Cube &known) { return std::ranges::includes(cube, known); });
        });
    }

    /// False if the state can be reached.
    bool block(const Cube &bad)
    {
        using Task = std::tuple<int, int, Cube>;
        std::priority_queue<Task, std::vector<Task>, std::greater<>> tasks;
        int age = 0;
        for (tasks.emplace(top(), age, bad); !tasks.empty();) {
            auto [level, since, cube] = tasks.top();
            const Cube whole = cube;
            if (level == 0 || meetsTheStart(cube))
                return false;
            if (!isKnown(cube, level)) {
                if (!isBlocked(cube, level)) {
                    tasks.emplace(level - 1, --age, state());
                    continue;
                }
                widen(cube, level);
                while (level < top() && isBlocked(cube, level + 1))
                    ++level;
                learn(cube, level);
            }
            tasks.pop();
            if (level < top())
                tasks.emplace(level + 1, since, whole);
        }
        return true;
    }

    /// Moves cubes up. True if a frame is left with none of its own.
    bool propagate()
    {
        for (int level = 1; level < top(); ++level) {
            for (Cube cube : std::vector(m_frames[level].cubes)) {
                if (contains(m_frames[level].cubes, cube) && isBlocked(cube, level + 1))
                    learn(cube, level + 1);
            }
            if (m_frames[level].cubes.empty())
                return true;
        }
        return false;
    }

    SatSolver m_solver;
    std::int64_t m_calls;
    /// The first variable of the present state, and how many it has. Those of the next follow.
    int m_now = 0;
    int m_size = 0;
    int m_firstRound = 0;
    int m_mostRounds = 0;
    std::vector<Frame> m_frames;
    std::vector<int> m_activity;
};

} // namespace

bool provesByInduction(const Circuit &circuit, const std::vector<bool> &parts, std::int64_t calls)
{
    try {
        return Inducer(circuit, parts, calls).run();
    } catch (const OutOfCalls &) {
        return false;
    }
}

} // namespace fl::engine
