// Tells whether two duties, or two permissions, say the same but for one term or number: two deadlines for
// one payment, two fines for one offence, two notice periods for one act.

#pragma once

#include "model/logic/theory.h"

#include <unordered_map>

namespace fl {

/// A duty or a permission, as far as figures go.
struct Stipulation {
    FormulaId occasion = Formulas::truth;
    /// With its window, and with no priority or exemption in it.
    FormulaId content = Formulas::truth;
    bool permits = false;
};

Stipulation stipulationOf(Formulas &formulas, const Duty &duty);
Stipulation stipulationOf(Formulas &formulas, const Claim &permission);

struct Difference {
    /// The part of each norm that holds the figure: an atom, or an operator with a term.
    FormulaId first = none;
    FormulaId second = none;
    bool isInOccasion = false;
};

class Figures
{
public:
    explicit Figures(Theory &theory);

    /// Two norms can differ in a figure only if this is equal, and not 0.
    Digest keyOf(const Stipulation &norm);
    std::optional<Difference> differenceOf(const Stipulation &first, const Stipulation &second);

private:
    struct Figure {
        std::int64_t value = 0;
        FormulaId part = none;
    };
    /// A formula with its figures taken out, and with an act and its kinds as one.
    struct Outline {
        Digest shape = 0;
        std::vector<Figure> figures{};
    };

    const Outline &outlineOf(FormulaId formula, bool positive = true);
    Outline ofAtom(FormulaId id, bool positive) const;
    Outline ofJunction(FormulaId formula, bool positive);
    /// The places at which the figures of two formulas differ. Nothing if anything else does.
    std::optional<std::vector<Difference>> differences(FormulaId first, FormulaId second);
    std::vector<int> actionsIn(FormulaId occasion, bool lookingBack) const;
    bool areSameActs(const std::vector<int> &first, const std::vector<int> &second) const;
    bool holdSameActs(FormulaId first, FormulaId second) const;
    std::vector<int> groupsOf(const std::vector<int> &actions) const;

    Theory &m_theory;
    Formulas &m_formulas;
    std::vector<int> m_actionGroups;
    std::unordered_map<qint64, Outline> m_outlines;
};

} // namespace fl
