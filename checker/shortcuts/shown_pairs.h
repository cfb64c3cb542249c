// Clears pairs of duties by showing that their situations can come about, with far fewer behaviours than
// pairs.
//
// Each duty has a half of the situation: a formula about it alone, such as its trigger. If the halves of two
// duties hold at one moment, their situation has come about. Two witnesses that touch nothing in common can
// be timed to meet, which clears their pair for nothing. And one simulation can make hundreds of halves hold
// at once.

#pragma once

#include "checker/shortcuts/open_pairs.h"

namespace fl {

class ShownPairs : protected OpenPairs
{
protected:
    using OpenPairs::OpenPairs;

    struct Half {
        FormulaId formula = Formulas::falsity;
        Answer answer{};
        /// Its witness can be timed to meet any other with a separate footprint.
        bool canWait = false;
    };
    using Halves = std::vector<Half>;

    /// Clears the pairs whose two halves can be shown to hold at one moment.
    void clear(const Scope &scope, const Halves &firsts, const Halves &seconds);

private:
    struct Meetings {
        const Halves &firsts;
        const Halves &seconds;
        /// For each first duty, the seconds that a simulation may yet be tried for.
        std::vector<Duties> rows{};
    };

    void clearSeparate(const Scope &scope, const Halves &firsts, const Halves &seconds);
    void clearTogether(Meetings &meetings);
    QHash<FormulaId, std::size_t> openPairsByHalf(const Meetings &meetings) const;
    Plan gathering(const Meetings &meetings, int anchor, int thinning, Digest salt) const;
    void clearByLasso(Meetings &meetings, const Showing &shown);
    std::vector<FormulaId> assumedOfRule(int rule) const;
};

} // namespace fl
