// What one action, period, count or fact does at a moment, as a clause in the draft's own words.

#pragma once

#include "model/logic/theory.h"
#include "model/prose/phrases.h"

namespace fl {

class Happenings
{
public:
    explicit Happenings(const Theory &theory) : m_theory(theory), m_phrases(*theory.regulation) {}

    /// "the tenant pays the rent of 1,200". `output` and `amount` may be `none`.
    QString finishing(int action, int output, int amount) const;
    /// "the tenant is paying the rent"
    QString underWay(int action) const;
    QString outcome(int action, int output) const;
    /// An element that is somebody's says so, unless that is `actor`.
    QString interval(int index, bool opens, int actor = none) const;
    QString counter(int index, int value, int actor = none) const;
    QString fact(int index, int value, int actor = none) const;

private:
    QString said(Predicate predicate, const Element &element, int actor, bool negated = false) const;

    const Theory &m_theory;
    Phrases m_phrases;
};

} // namespace fl
