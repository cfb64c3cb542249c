// CaDiCaL, with the numbering of its variables.

#pragma once

#include <cadical.hpp>
#include <initializer_list>

namespace fl::engine {

class SatSolver : public CaDiCaL::Solver
{
public:
    SatSolver()
    {
        set("quiet", 1);
        // Deciding everything false first leaves actions idle.
        set("phase", 0);
        // The problems are too easy for these to pay.
        for (const char *option : {"lucky", "inprocessing", "walk", "profile"})
            set(option, 0);
        // From version 3 it would otherwise make variables of its own, among those numbered here.
        set("factor", 0);
    }

    static constexpr int satisfiable = 10;
    static constexpr int unsatisfiable = 20;

    /// Makes the solver know every variable so far, used or not, and have room for `more`.
    void declareVariables(int more = 0) { growTo(*this, m_variables + more); }

    int variables() const { return m_variables; }
    /// Gives the first.
    int newVariables(int number)
    {
        m_variables += number;
        return m_variables - number + 1;
    }
    /// Zeros stand for literals that are not there.
    void addClause(std::initializer_list<int> literals)
    {
        for (const int literal : literals) {
            if (literal != 0)
                add(literal);
        }
        add(0);
    }
    bool isTrue(int variable) { return val(variable) > 0; }

private:
    /// Version 2.2 gave `reserve` a new name, and version 3 has only that.
    template <typename Base>
    static void growTo(Base &solver, int variables)
    {
        if constexpr (requires { solver.resize(variables); })
            solver.resize(variables);
        else
            solver.reserve(variables);
    }

    int m_variables = 0;
};

} // namespace fl::engine
