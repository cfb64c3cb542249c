// Each check first puts its opening question about every rule to the oracle in one batch, which the workers
// share. It then goes through the rules in file order, and finds those answers waiting.

#include "checker/checks/rule_checks.h"

#include "checker/checks/excuses.h"
#include "checker/shortcuts/symmetry.h"

namespace fl {
namespace {

/// A rule is breached if any of its instances is.
std::vector<FormulaId> breachesOf(Inquiry &inquiry, int clause, Force force = Force::Strict)
{
    std::vector<FormulaId> breaches;
    for (const int index : inquiry.theory.clauses[clause].instances) {
        const RuleInstance &instance = inquiry.theory.instances[index];
        if (standsForItsLike(inquiry, instance))
            breaches.push_back(inquiry.theory.formulas.negation(force == Force::Strict ? instance.strict
                                                                                       : instance.formula));
    }
    return breaches;
}

/// Asks about the first instance of each rule on all workers. That settles most rules.
void askAhead(Inquiry &inquiry, const std::vector<int> &clauses, const Rules &rules, const Baseline &baseline)
{
    std::vector<Question> questions;
    for (const int clause : clauses) {
        if (const std::vector<FormulaId> breaches = breachesOf(inquiry, clause); !breaches.empty())
            questions.push_back({rules, breaches[0], &baseline});
    }
    inquiry.askAll(questions);
}

void checkForbiddenReparation(Inquiry &inquiry, int clause)
{
    const Probe breach = Inquiry::anyOf(breachesOf(inquiry, clause), inquiry.lawful);
    Retrial retrial(inquiry, {clause});
    Rules rules;
    Answer answer;
    Answer without;
    do {
        rules = retrial.remaining(inquiry.inForce);
        answer = breach(inquiry.oracle, rules);
        without = answer.impossible() ? breach(inquiry.oracle, with(rules, clause, Force::Off)) : answer;
    } while (without.impossible() &&
             retrial.leavesOutDefects(breach, with(rules, clause, Force::Off), without));
    if (without.undecided())
        inquiry.leaveUndecided(FindingKind::ForbiddenReparation, {clause}, without);
    if (without.possible())
        retrial.reportDefects();
    if (answer.possible() || without.undecided())
        return;

    std::vector<Cast> casts;
    for (const int instance : inquiry.theory.clauses[clause].instances)
        append(casts, inquiry.theory.instances[instance].casts);
    const bool plain = without.impossible();
    inquiry.add({.kind = plain ? FindingKind::PlainAndRepaired : FindingKind::ForbiddenReparation,
                 .clauses = {clause},
                 .subject = clause,
                 .agents = inquiry.agentsOf(casts)},
                inquiry.findGuilty(breach, plain ? with(rules, clause, Force::Off) : rules,
                                   (plain ? without : answer).core, inquiry.lawful),
                breach);
}

/// `answer` is that of the probe under all the rules.
bool rulesOutAlone(Inquiry &inquiry, int clause, const Probe &probe, const Answer &answer)
{
    return answer.core == std::vector{clause} ||
           probe(inquiry.oracle, with(inquiry.noRules, clause, Force::Strict)).impossible();
}

void checkTrigger(Inquiry &inquiry, DutyRef ref, const Question &question, Answer answer)
{
    const RuleInstance &instance = inquiry.theory.instances[ref.instance];
    const int clause = instance.clause;
    const Probe arises = Inquiry::anyOf({question.goal}, inquiry.lawful);
    if (answer.possible() ||
        (instance.duties[ref.index].prohibition && rulesOutAlone(inquiry, clause, arises, answer)))
        return;
    if (answer.impossible() && !contains(answer.core, clause) && isHonestExcuse(inquiry, answer.core))
        return;
    Retrial retrial(inquiry, {clause});
    Rules others = with(question.rules, clause, Force::Off);
    Answer without = answer.undecided() ? answer : arises(inquiry.oracle, others);
    while (without.impossible() && retrial.leavesOutDefects(arises, others, without)) {
        others = retrial.remaining(others);
        answer = arises(inquiry.oracle, retrial.remaining(question.rules));
        without = answer.impossible() ? arises(inquiry.oracle, others) : answer;
    }
    if (without.undecided())
        inquiry.leaveUndecided(FindingKind::SituationalConflict, {clause}, without);
    if (!without.possible())
        return;
    retrial.reportDefects();
    if (answer.possible())
        return;

    Guilt guilt = inquiry.findGuilty(arises, retrial.remaining(question.rules), answer.core, inquiry.lawful);
    inquiry.add({.kind = FindingKind::SituationalConflict,
                 .duties = {ref},
                 .agents = inquiry.isCaught(ref.instance, question.goal, others, inquiry.oracle)
                               ? inquiry.agentsOf(instance.casts)
                               : std::vector<int>()},
                std::move(guilt), arises);
}

void checkRedundantRule(Inquiry &inquiry, int clause, const Rules &others)
{
    const Probe breach = Inquiry::anyOf(breachesOf(inquiry, clause, Force::AsWritten), inquiry.lawful);
    const Answer answer = breach(inquiry.oracle, others);
    if (answer.undecided())
        inquiry.report.undecidedNotes.push_back(clause);
    if (!answer.impossible())
        return;
    const Guilt guilt = inquiry.findGuilty(breach, others, answer.core, inquiry.lawful, true);
    inquiry.report.notes.push_back({.kind = FindingKind::RedundantRule,
                                    .clauses = {clause},
                                    .subject = clause,
                                    .impliedBy = guilt.clauses,
                                    .minimal = guilt.minimal});
}

} // namespace

/// Row 5: with no rules, the breach of this one is impossible.
void checkVacuousRules(Inquiry &inquiry)
{
    askAhead(inquiry, inquiry.bindingRules(), inquiry.noRules, inquiry.lawless);
    for (int clause = 0; clause < count(inquiry.theory.clauses); ++clause) {
        const bool idle =
            inquiry.theory.clauses[clause].hasNoInstance && !contains(inquiry.report.switchedOff, clause);
        if ((!idle && (*inquiry.inForce)[clause] == Force::Off) || !inquiry.isInFocus(clause))
            continue;
        const Probe breach = Inquiry::anyOf(breachesOf(inquiry, clause), inquiry.lawless);
        const Answer answer = breach(inquiry.oracle, inquiry.noRules);
        if (answer.undecided()) {
            inquiry.leaveUndecided(FindingKind::VacuousRule, {clause}, answer);
        } else if (answer.impossible()) {
            inquiry.vacuous[clause] = true;
            inquiry.add({.kind = FindingKind::VacuousRule, .clauses = {clause}, .subject = clause}, breach,
                        inquiry.noRules);
        }
    }
}

/// Row 7: a repaired rule's breach is impossible. If it is possible without that rule, the reparation is
/// forbidden; if not, the conduct is both plainly forbidden and repaired.
void checkForbiddenReparations(Inquiry &inquiry)
{
    std::vector<int> clauses = inquiry.bindingRules();
    std::erase_if(clauses, [&inquiry](int clause) { return !inquiry.theory.clauses[clause].repaired; });
    askAhead(inquiry, clauses, inquiry.inForce, inquiry.lawful);
    for (const int clause : clauses)
        checkForbiddenReparation(inquiry, clause);
}

/// Row 8: the trigger of a duty is impossible with its rule strict, but possible without its rule.
void checkSituationalConflictsOfOneDuty(Inquiry &inquiry)
{
    for (const int clause : inquiry.bindingRules()) {
        if (inquiry.theory.clauses[clause].tooManyDuties) {
            inquiry.leaveUndecided(kindName(FindingKind::SituationalConflict), {clause},
                                   {describeTooManyDuties()});
        }
    }
    std::vector<DutyRef> duties;
    std::vector<Question> questions;
    for (const DutyRef ref : inquiry.dutiesInForce(0)) {
        const RuleInstance &instance = inquiry.theory.instances[ref.instance];
        const Duty &duty = instance.duties[ref.index];
        if (duty.fromReparation)
            continue;
        duties.push_back(ref);
        questions.push_back({inquiry.withStrict(instance.clause),
                             inquiry.theory.formulas.eventually(duty.trigger), &inquiry.lawful});
    }
    const std::vector<Answer> answers = inquiry.askAll(questions);
    for (int i = 0; i < count(duties); ++i)
        checkTrigger(inquiry, duties[i], questions[i], answers[i]);
}

/// Row 13: the other rules as written allow no behaviour that breaks this one as written.
void checkRedundantRules(Inquiry &inquiry)
{
    // In portions, since each question has a set of rules of its own.
    constexpr int portion = 64;
    const std::vector<int> clauses = inquiry.bindingRules();
    inquiry.report.allNotes = true;
    for (int begin = 0; begin < count(clauses); begin += portion) {
        std::vector<Question> questions;
        for (int i = begin; i < std::min(begin + portion, count(clauses)); ++i)
            questions.push_back({with(inquiry.inForce, clauses[i], Force::Off),
                                 breachesOf(inquiry, clauses[i], Force::AsWritten).at(0), &inquiry.lawful});
        inquiry.oracle.askAll(questions);
        for (int i = 0; i < count(questions); ++i)
            checkRedundantRule(inquiry, clauses[begin + i], questions[i].rules);
        inquiry.advance(begin, count(clauses));
    }
}

} // namespace fl
