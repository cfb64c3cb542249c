// What all the questions of one check have in common: the theory, the oracle that answers them, and the rules
// that are still in force. The checks and the shortcuts both ask from here.

#pragma once

#include "checker/search/oracle.h"

namespace fl {

struct DutyPair {
    DutyRef first{};
    DutyRef second{};
};

class Premises
{
    struct Shared;
    std::shared_ptr<Shared> m_shared;

public:
    /// At first no rule is in force.
    Premises(Theory &checked, const BackendOptions &backend, const Cancellation &cancellation, Memory &memory,
             Switches switches);

    /// For some of the rules that the `whole` has in force. It shares all else with that.
    Premises(const Premises &whole, Rules rules, Switches switches);

    Theory &theory;
    const Switches shortcuts;
    const Network &network;
    Oracle &oracle;
    const Rules noRules;
    /// The rules that remain.
    Rules inForce;
    /// A behaviour of the background alone, and one that obeys the strict form of every rule in force.
    Baseline &lawless;
    Baseline &lawful;

    bool takes(Shortcut shortcut) const { return shortcuts.has(shortcut); }
    const RuleInstance &instanceOf(DutyRef ref) const { return theory.instances[ref.instance]; }
    const Duty &duty(DutyRef ref) const { return instanceOf(ref).duties[ref.index]; }

    /// The rules in force, with this one strict.
    Rules withStrict(int clause);
    /// The rules in force, all taken so.
    Rules allTaken(Force force) const;
    /// What checks 6, 9 and 11 take for granted of a rule instance that takes part.
    FormulaId oneCase(int instance);

private:
    std::map<std::pair<Rules, int>, Rules> m_strict;
};

} // namespace fl
