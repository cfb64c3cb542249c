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
    }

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
    int m_variables = 0;
};

} // namespace fl::engine
