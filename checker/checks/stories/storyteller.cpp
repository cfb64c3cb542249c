// A finding is searched for afresh, so that its story does not depend on the engine or on what an earlier
// check remembered. Of the ways to fork it, the one with the fewest words is told.

#include "checker/checks/stories/storyteller.h"

#include "checker/checks/stories/forking.h"
#include "checker/checks/stories/showcase.h"
#include "checker/explain/shortening.h"
#include "checker/explain/spreading.h"

namespace fl {

namespace {

int lengthOf(const Theory &theory, const Story &story)
{
    int length = 0;
    for (const StoryPart &part : partsOf(theory, story)) {
        for (const Event &event : part.events)
            length += count(event.text);
    }
    return length;
}

} // namespace

Storyteller::Storyteller(const Theory &theory, const Cancellation &cancelled)
    : m_search(std::make_unique<StorySearch>(theory, cancelled))
{
}

Storyteller::~Storyteller() = default;

const Theory &Storyteller::theory() const
{
    return m_search->theory();
}

Story Storyteller::tell(const std::vector<Evidence> &evidence)
{
    m_search->beginStory();
    try {
        return weave(theory(), endingsOf(evidence));
    } catch (const Stopped &) {
        return weave(theory(), evidence);
    }
}

std::vector<Evidence> Storyteller::endingsOf(const std::vector<Evidence> &evidence)
{
    std::vector<Evidence> endings;
    for (const Evidence &given : evidence) {
        if (given.shows == Evidence::Shows::LegalBehaviour) {
            endings.push_back(showcaseOf(*m_search, given));
            continue;
        }
        Evidence ending = m_search->own(given);
        const bool breaks = given.shows >= Evidence::Shows::RuleLeftOut;
        ending = m_search->tidied(breaks ? m_search->find(ending).value_or(ending) : ending);
        if (breaks) {
            ending = withBehaviour(ending, withBreachApart(theory(), ending));
            ending = withBehaviour(ending, shortened(theory(), ending));
        }
        endings.push_back(ending);
        if (given.shows == Evidence::Shows::DutyBlocked)
            append(endings, waysOut(ending));
    }
    return endings.size() > 1 ? forked(endings) : endings;
}

/// The duty is met after all, against one of the rules that block it.
std::vector<Evidence> Storyteller::waysOut(const Evidence &blocked)
{
    Theory &theory = m_search->theory();
    std::vector<Evidence> ways;
    for (const int barring : blocked.concerned) {
        std::vector<FormulaId> breaches;
        for (const int instance : blocked.instances) {
            if (theory.instances[instance].clause == barring)
                breaches.push_back(theory.formulas.negation(theory.instances[instance].strict));
        }

        Evidence way = blocked;
        way.shows = Evidence::Shows::RuleLeftOut;
        way.clause = barring;
        way.goal = theory.formulas.any(breaches);
        const Rules others = with(blocked.rules, barring, Force::Off);
        for (const Force force : {Force::Strict, Force::AsWritten}) {
            way.rules = with(others, blocked.clause, force);
            if (std::optional<Evidence> found = m_search->find(way)) {
                ways.push_back(std::move(*found));
                break;
            }
        }
    }
    return ways;
}

std::vector<Evidence> Storyteller::forked(const std::vector<Evidence> &endings)
{
    constexpr int mostEndings = 8;
    // The ways out of a blocked duty mean something only after its own beginning.
    const bool isBlocked = endings[0].shows == Evidence::Shows::DutyBlocked;
    std::vector<Evidence> best = isBlocked ? std::vector{endings[0]} : endings;
    int shortest = none;
    for (int leading = 0; leading < (isBlocked ? 1 : 2) && count(endings) <= mostEndings; ++leading) {
        std::optional<std::vector<Evidence>> tried = forkFrom(*m_search, endings, leading);
        const int length = tried ? lengthOf(theory(), weave(theory(), *tried)) : none;
        if (tried && (shortest == none || length < shortest)) {
            shortest = length;
            best = std::move(*tried);
        }
    }
    return best;
}

} // namespace fl
