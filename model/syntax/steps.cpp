// Amounts and facts that are linked are compared with each other's numbers, so they share one step.

#include "model/syntax/steps.h"

#include "model/limits.h"
#include "model/syntax/links.h"
#include "model/tr.h"

#include <map>

namespace fl {

namespace {

/// What is compared with one quantity.
struct Compared {
    std::vector<Expr *> exprs{};
    std::vector<FactDecl *> facts{};
    std::vector<ActionDecl *> actions{};

    std::vector<Decimal> numbers() const
    {
        std::vector<Decimal> all;
        all.reserve(exprs.size() + 2 * facts.size());
        for (const Expr *expr : exprs)
            all.push_back(expr->figure().trimmed());
        for (const FactDecl *fact : facts)
            append(all, {Decimal{fact->minimum, fact->places}.trimmed(),
                         Decimal{fact->maximum, fact->places}.trimmed()});
        return all;
    }
};

/// `none` if there are none in which all the numbers are exact and within the limit.
int placesFor(const std::vector<Decimal> &numbers, int wanted)
{
    for (int places = wanted; places >= 0; --places) {
        if (std::ranges::all_of(numbers, [places](Decimal number) {
                return number.places <= places && std::abs(number.inPlaces(places)) <= limits::number;
            }))
            return places;
    }
    return none;
}

void rewriteIn(const Compared &compared, int places)
{
    const auto steps = [places](Decimal number) {
        return static_cast<int>(number.trimmed().inPlaces(places));
    };
    for (Expr *expr : compared.exprs) {
        expr->number = steps(expr->figure());
        expr->places = places;
    }
    for (FactDecl *fact : compared.facts) {
        fact->minimum = steps({fact->minimum, fact->places});
        fact->maximum = steps({fact->maximum, fact->places});
        fact->places = places;
    }
    for (ActionDecl *action : compared.actions)
        action->places = places;
}

std::map<std::pair<SymbolKind, int>, Compared> quantitiesOf(Regulation &regulation)
{
    std::map<std::pair<SymbolKind, int>, Compared> quantities;
    const std::vector<int> ofActions = linkedGroups(regulation, SymbolKind::Action);
    const std::vector<int> ofFacts = linkedGroups(regulation, SymbolKind::Fact);
    for (int i = 0; i < count(ofActions); ++i) {
        if (regulation.actions[i].hasAmount)
            quantities[{SymbolKind::Action, ofActions[i]}].actions.push_back(&regulation.actions[i]);
    }
    for (int i = 0; i < count(ofFacts); ++i) {
        if (regulation.facts[i].kind == FactKind::Number)
            quantities[{SymbolKind::Fact, ofFacts[i]}].facts.push_back(&regulation.facts[i]);
    }
    for (Expr &expr : regulation.exprs) {
        const int target = expr.subject.target;
        if (expr.kind == ExprKind::Amount && target != none)
            quantities[{SymbolKind::Action, ofActions[target]}].exprs.push_back(&expr);
        else if (expr.kind == ExprKind::Fact && target != none &&
                 regulation.facts[target].kind == FactKind::Number)
            quantities[{SymbolKind::Fact, ofFacts[target]}].exprs.push_back(&expr);
    }
    return quantities;
}

} // namespace

void settleSteps(Regulation &regulation, Symbols &symbols)
{
    for (const Expr &expr : regulation.exprs)
        regulation.places = std::max(regulation.places, expr.places);
    for (const FactDecl &fact : regulation.facts)
        regulation.places = std::max(regulation.places, fact.places);
    if (regulation.places == 0)
        return;
    for (const auto &[quantity, compared] : quantitiesOf(regulation)) {
        if (const int places = placesFor(compared.numbers(), regulation.places); places != none)
            rewriteIn(compared, places);
        else
            symbols.report(compared.exprs.empty() ? compared.facts[0]->span : compared.exprs.back()->span,
                           describeTooManySteps());
    }
}

QString describeTooManySteps()
{
    return Tr::tr("This has both very large numbers and decimals. With the same decimals for all and the "
                  "point left out, the limit is %1.")
        .arg(limits::number);
}

} // namespace fl
