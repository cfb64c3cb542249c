// Where both names set a limit, the stricter counts.

#include "model/syntax/linked_options.h"

#include "model/tr.h"

namespace fl {

namespace {

class OptionSharing
{
public:
    OptionSharing(Regulation &regulation, Symbols &symbols) : m_regulation(regulation), m_symbols(symbols) {}

    void run()
    {
        std::vector<ActionDecl> &actions = m_regulation.actions;
        joinNames(actions);
        joinNames(m_regulation.intervals);
        joinNames(m_regulation.facts);
        for (ActionDecl &kind : actions) {
            for (const int wider : kind.wider)
                inherit(kind, actions[wider]);
        }
        // A formula may read these through any of the names.
        for (ActionDecl &other : actions) {
            if (other.firstName != none) {
                other.hasAmount = actions[other.firstName].hasAmount;
                other.outputs = actions[other.firstName].outputs;
            }
        }
    }

private:
    template <typename Declaration>
    void joinNames(std::vector<Declaration> &declarations)
    {
        for (const Declaration &other : declarations) {
            if (other.firstName != none && !join(declarations[other.firstName], other))
                m_symbols.report(other.name.span,
                                 Tr::tr("“%1” is the same as “%2”, but their declarations disagree.")
                                     .arg(other.name.text, declarations[other.firstName].name.text));
        }
    }

    int firstNameOf(const Reference &scope) const
    {
        const int first = scope.target == none ? none : m_regulation.intervals[scope.target].firstName;
        return first == none ? scope.target : first;
    }

    bool joinScopes(Reference &first, const Reference &other) const
    {
        if (first.isEmpty())
            first = other;
        return other.isEmpty() || firstNameOf(first) == firstNameOf(other);
    }

    static void joinLimits(std::optional<int> &first, std::optional<int> other)
    {
        if (other)
            first = std::min(*other, first.value_or(*other));
    }

    void joinLengths(Lasting &first, const Lasting &other) const
    {
        const Calendar &calendar = m_regulation.calendar;
        if (other.atLeast &&
            (!first.atLeast || calendar.secondsIn(*other.atLeast) > calendar.secondsIn(*first.atLeast)))
            first.atLeast = other.atLeast;
        if (other.atMost &&
            (!first.atMost || calendar.secondsIn(*other.atMost) < calendar.secondsIn(*first.atMost)))
            first.atMost = other.atMost;
    }

    bool isJoint(const ActionDecl &action) const
    {
        return !action.partner.isEmpty() ||
               std::ranges::any_of(m_regulation.actions, [&](const ActionDecl &other) {
                   return other.partner.name.text == action.name.text;
               });
    }

    bool join(ActionDecl &first, const ActionDecl &other) const
    {
        inherit(first, other);
        joinLimits(first.occurrences, other.occurrences);
        if (first.outputs.empty())
            first.outputs = other.outputs;
        return joinScopes(first.scope, other.scope) && !isJoint(other) &&
               (other.party.isEmpty() || other.party.text == first.party.text) &&
               (other.outputs.empty() ||
                std::ranges::equal(first.outputs, other.outputs, {}, &Name::text, &Name::text));
    }

    bool join(IntervalDecl &first, const IntervalDecl &other) const
    {
        const bool startAlike = first.openers.empty() == other.openers.empty();
        append(first.openers, other.openers);
        append(first.closers, other.closers);
        first.repeatedly = first.repeatedly || other.repeatedly;
        joinLimits(first.occurrences, other.occurrences);
        joinLengths(first, other);
        return joinScopes(first.scope, other.scope) && startAlike;
    }

    bool join(FactDecl &first, const FactDecl &other) const
    {
        first.fixed = first.fixed || other.fixed;
        joinLengths(first, other);
        return true;
    }

    static void inherit(ActionDecl &kind, const ActionDecl &wider)
    {
        kind.hasAmount = kind.hasAmount || wider.hasAmount;
        if (kind.party.isEmpty())
            kind.party = wider.party;
        if (kind.scope.isEmpty())
            kind.scope = wider.scope;
    }

    Regulation &m_regulation;
    Symbols &m_symbols;
};

} // namespace

void shareOptions(Regulation &regulation, Symbols &symbols)
{
    OptionSharing(regulation, symbols).run();
}

} // namespace fl
