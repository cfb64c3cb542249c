// A finding is dropped if an earlier one covers it, and is merged with an earlier one that differs only in
// its agents.

#include "checker/checks/inquiry.h"

#include "checker/shortcuts/symmetry.h"
#include "model/logic/assumptions.h"
#include "model/tr.h"

#include <QSet>
#include <numeric>

namespace fl {
namespace {

bool isAboutTrap(FindingKind kind)
{
    return kind == FindingKind::ConflictingReparations || kind == FindingKind::ForbiddenReparation ||
           kind == FindingKind::SituationalConflict;
}

std::optional<QString> acceptanceOf(const Regulation &regulation, const Finding &finding)
{
    for (const Acceptance &acceptance : regulation.acceptances) {
        if (acceptance.kind != kindName(finding.kind))
            continue;
        QSet<QString> accepted;
        for (const Name &name : acceptance.names)
            accepted.insert(name.text);
        const QStringList names = namesOf(regulation, finding);
        if (accepted == QSet<QString>(names.begin(), names.end()))
            return acceptance.reason;
    }
    return std::nullopt;
}

Rules only(const Rules &noRules, const std::vector<int> &clauses, Force force)
{
    auto rules = std::make_shared<RuleSet>(*noRules);
    for (const int clause : clauses)
        (*rules)[clause] = force;
    return rules;
}

/// Without the shortcuts that would cost this check more than they save.
Switches worthwhile(const CheckOptions &options, const Theory &theory)
{
    Switches switches = options.shortcuts;
    if (count(theory.instances) < options.steersFrom)
        switches = switches.without(Shortcut::Steering);
    // The few questions of a focus would not pay for looking at every rule.
    return options.focus ? switches.without(Shortcut::Reduction) : switches;
}

} // namespace

Inquiry::Inquiry(const std::shared_ptr<Theory> &checked, const CheckOptions &settings, CheckObserver observer,
                 const Cancellation &cancellation, Memory &remembered)
    : Premises(*checked, settings.backend, cancellation, remembered, worthwhile(settings, *checked)),
      regulation(*theory.regulation), options(settings), vacuous(theory.clauses.size()),
      ownDrafts(std::make_shared<std::map<std::vector<int>, Report>>()), m_observer(std::move(observer)),
      m_admitted(network.size()), m_naming(theory.clauses.size())
{
    report.theory = checked;
    report.engine = engineName(options.backend.engine);
    if (options.crossCheck) {
        m_secondOracle.emplace(network, *options.crossCheck, cancellation, m_secondMemory, options.shortcuts);
        report.secondEngine = engineName(options.crossCheck->engine);
    }
}

// Looking for remedies costs as much as the whole regulation is long.
Inquiry::Inquiry(Inquiry &whole, const std::vector<int> &rules)
    : Premises(whole, only(whole.noRules, rules, Force::AsWritten),
               whole.shortcuts.without(Shortcut::Remedies)),
      regulation(whole.regulation), options(whole.options), vacuous(whole.vacuous),
      ownDrafts(whole.ownDrafts), m_whole(whole.m_whole), m_naming(theory.clauses.size())
{
    report.engine = whole.report.engine;
    report.secondEngine = whole.report.secondEngine;
}

std::vector<int> Inquiry::bindingRules() const
{
    std::vector<int> clauses;
    for (int clause = 0; clause < count(theory.clauses); ++clause) {
        if ((*inForce)[clause] != Force::Off && !vacuous[clause] && isInFocus(clause))
            clauses.push_back(clause);
    }
    return clauses;
}

std::vector<int> Inquiry::actionsInFocus() const
{
    std::vector<int> actions(regulation.actions.size());
    std::iota(actions.begin(), actions.end(), 0);
    if (options.focus)
        actions = options.focus->actions;
    std::erase_if(actions, [this](int action) { return regulation.actions[action].firstName != none; });
    // One with no declaration of its own comes last in the list, wherever it stands in the file.
    std::ranges::stable_sort(actions, {},
                             [this](int action) { return regulation.actions[action].name.span.begin; });
    return actions;
}

std::vector<DutyRef> Inquiry::dutiesInForce(int others) const
{
    std::vector<DutyRef> duties;
    for (const int clause : bindingRules()) {
        for (const int index : theory.clauses[clause].instances) {
            const RuleInstance &instance = theory.instances[index];
            for (int duty = 0; duty < count(instance.duties) && standsForItsLike(*this, instance, others);
                 ++duty)
                duties.push_back({index, duty});
        }
    }
    return duties;
}

void Inquiry::admitBarsOf(int instance)
{
    const int clause = theory.instances[instance].clause;
    try {
        if ((*inForce)[clause] != Force::Off && !vacuous[clause])
            m_bars->add(instance);
    } catch (const TooLarge &) {
        if (!theory.clauses[clause].tooManyDuties)
            leaveUndecided(kindName(FindingKind::BlockedDuty), {clause}, {describeTooManyDuties()});
    }
}

const std::vector<Bar> &Inquiry::barsOn(FormulaId act)
{
    if (m_whole != this) {
        const auto [entry, isNew] = m_ownBars.try_emplace(act);
        if (isNew)
            std::ranges::copy_if(m_whole->barsOn(act), std::back_inserter(entry->second),
                                 [this](const Bar &bar) {
                                     return (*inForce)[theory.instances[bar.instance].clause] != Force::Off;
                                 });
        return entry->second;
    }
    Bars &bars = m_bars ? *m_bars : m_bars.emplace(theory);
    const auto admit = [this](Node element) {
        for (const Node reader : m_admitted[element] ? std::span<const Node>() : network.readers(element)) {
            if (network.kind(reader) == NodeKind::Instance && !m_admitted[reader]) {
                m_admitted[reader] = true;
                admitBarsOf(network.index(reader));
            }
        }
        m_admitted[element] = true;
    };
    // Doing an act moves its intervals and counters, and keeps what `#` excludes from finishing.
    const Node action = theory.formulas[act].element;
    admit(action);
    for (const Node reader : network.readers(action)) {
        if (network.kind(reader) >= NodeKind::Instance)
            break;
        admit(reader);
        if (network.kind(reader) == NodeKind::Exclusion)
            std::ranges::for_each(network.support(reader), admit);
    }
    return bars.on(act);
}

FormulaId Inquiry::isStepBarred(int owing, int step)
{
    return barOnStep(theory, theory.instances[owing], step, std::bind_front(&Inquiry::barsOn, this)).when;
}

std::vector<int> Inquiry::barringSteps(int owing, const std::vector<int> &rules)
{
    return rulesBarringSteps(theory, theory.instances[owing], rules, std::bind_front(&Inquiry::barsOn, this));
}

Probe Inquiry::anyOf(std::vector<FormulaId> goals, const Baseline &baseline)
{
    return [goals = std::move(goals), &baseline](Oracle &asked, const Rules &rules) {
        Answer overall{Outcome::No};
        for (const FormulaId goal : goals) {
            Answer answer = asked.ask({rules, goal, &baseline});
            if (answer.possible())
                return answer;
            if (answer.undecided())
                overall = answer;
            append(overall.core, answer.core);
        }
        sortUnique(overall.core);
        return overall;
    };
}

Guilt Inquiry::findGuilty(const Probe &probe, const Rules &rules, std::vector<int> core,
                          const Baseline &baseline, bool forNote)
{
    Guilt guilt;
    auto kept = std::make_shared<RuleSet>(*noRules);
    for (int bound = count(*rules);;) {
        const auto below = std::lower_bound(core.begin(), core.end(), bound);
        if (below == core.begin())
            break;
        bound = *std::prev(below);
        auto others = std::make_shared<RuleSet>(*kept);
        std::copy_n(rules->begin(), bound, others->begin());
        const Answer answer = probe(oracle, others);
        if (answer.impossible()) {
            core = answer.core;
            continue;
        }
        (*kept)[bound] = (*rules)[bound];
        guilt.clauses.insert(guilt.clauses.begin(), bound);
        if (answer.possible() && forNote)
            continue;
        if (answer.possible()) {
            guilt.evidence.insert(guilt.evidence.begin(),
                                  evidence(Evidence::Shows::RuleLeftOut, bound, answer, others, baseline));
        } else {
            guilt.minimal = false;
            if (!forNote)
                leaveUndecided(QStringLiteral("guilty"), {bound}, *answer.failure);
        }
    }
    guilt.rules = kept;
    return guilt;
}

std::optional<Evidence> Inquiry::showBreach(int clause, Force force, FormulaId goal,
                                            const std::vector<int> &others)
{
    std::vector<FormulaId> kept;
    for (const int index : theory.clauses[clause].instances) {
        if (const RuleInstance &instance = theory.instances[index]; standsForItsLike(*this, instance))
            kept.push_back(force == Force::Strict ? instance.strict : instance.formula);
    }
    const Rules rules = only(noRules, others, force);
    const Answer answer =
        oracle.ask({.rules = rules,
                    .goal = theory.formulas.all({goal, theory.formulas.negation(theory.formulas.all(kept))}),
                    .baseline = &lawful,
                    .isForEvidence = true});
    return answer.possible()
               ? std::optional(evidence(Evidence::Shows::RuleLeftOut, clause, answer, rules, lawful))
               : std::nullopt;
}

Evidence Inquiry::evidence(Evidence::Shows shows, int clause, const Answer &answer, const Rules &rules,
                           const Baseline &baseline)
{
    const bool isUse = shows == Evidence::Shows::PermissionUsed;
    Evidence result{.shows = shows, .rules = rules};
    if (isUse && answer.witness == m_lastUse.first && rules == m_lastUse.second.rules) {
        result = m_lastUse.second;
    } else {
        fillEvidence(network, *answer.witness, answer.baseline ? *answer.baseline : baseline, result);
        if (isUse)
            m_lastUse = {answer.witness, result};
    }
    result.clause = clause;
    result.goal = answer.goal;
    result.concerned = clause == none ? std::vector<int>() : std::vector{clause};
    return result;
}

bool Inquiry::isCovered(FindingKind kind, const std::vector<int> &clauses) const
{
    for (const int clause : clauses) {
        for (const int index : m_naming[clause]) {
            const Finding &earlier = report.findings[index];
            if (kind == FindingKind::BlockedDuty && (isAboutTrap(earlier.kind) || earlier.kind == kind) &&
                (std::ranges::includes(clauses, earlier.clauses) ||
                 std::ranges::includes(earlier.clauses, clauses)))
                return true;
            const bool comparable = kind == FindingKind::PlainAndRepaired
                                        ? earlier.kind == FindingKind::ForbiddenReparation
                                        : isAboutTrap(kind) && isAboutTrap(earlier.kind);
            if (comparable &&
                std::includes(clauses.begin(), clauses.end(), earlier.clauses.begin(), earlier.clauses.end()))
                return true;
        }
    }
    return false;
}

bool Inquiry::hasFindingAround(const std::vector<int> &clauses) const
{
    return std::ranges::any_of(m_naming[clauses[0]], [&](int index) {
        return std::ranges::includes(report.findings[index].clauses, clauses);
    });
}

std::vector<int> Inquiry::findingsWithin(const std::vector<int> &clauses) const
{
    std::vector<int> named;
    std::ranges::copy_if(clauses, std::back_inserter(named), [&](int clause) {
        return std::ranges::any_of(m_naming[clause], [&](int index) {
            return std::ranges::includes(clauses, report.findings[index].clauses);
        });
    });
    return named;
}

Finding *Inquiry::twinOf(FindingKind kind, const std::vector<int> &clauses)
{
    if (clauses.empty())
        return nullptr;
    for (const int index : m_naming[clauses[0]]) {
        if (report.findings[index].kind == kind && report.findings[index].clauses == clauses)
            return &report.findings[index];
    }
    return nullptr;
}

void Inquiry::add(Finding finding, Guilt guilt, const Probe &probe)
{
    append(finding.clauses, guilt.clauses);
    sortUnique(finding.clauses);
    finding.minimal = guilt.minimal;
    if (finding.evidence.empty())
        finding.evidence = std::move(guilt.evidence);
    for (Evidence &shown : finding.evidence)
        shown.concerned = finding.clauses;
    add(std::move(finding), probe, guilt.rules);
}

void Inquiry::add(Finding finding, const Probe &probe, const Rules &rules)
{
    Finding *twin = twinOf(finding.kind, finding.clauses);
    if (twin != nullptr && twin->subject == finding.subject) {
        // The first to be found may be of an agent who is not caught.
        if (twin->agents.empty() && !finding.agents.empty() && twin->duties.size() == finding.duties.size()) {
            twin->duties = finding.duties;
            twin->evidence = finding.evidence;
        }
        append(twin->agents, finding.agents);
        sortUnique(twin->agents);
        return;
    }
    if (isCovered(finding.kind, finding.clauses))
        return;
    finding.accepted = acceptanceOf(regulation, finding);
    if (m_whole->m_secondOracle && probe)
        crossCheck(finding, probe, rules);
    keep(std::move(finding));
    publish(false);
}

void Inquiry::addNote(Finding note)
{
    const auto isTwin = [&note](const Finding &other) { return other.clauses == note.clauses; };
    if (!hasFindingAround(note.clauses) && std::ranges::none_of(report.notes, isTwin) &&
        !acceptanceOf(regulation, note))
        report.notes.push_back(std::move(note));
}

void Inquiry::dropWiderClashes()
{
    std::vector<bool> wider(report.findings.size());
    for (const Finding &narrow : report.findings) {
        for (const int index : narrow.duties.size() == 2 ? m_naming[narrow.clauses[0]] : std::vector<int>()) {
            const Finding &wide = report.findings[index];
            wider[index] = wider[index] || (wide.kind == FindingKind::SituationalConflict &&
                                            wide.duties.size() == 2 && wide.clauses != narrow.clauses &&
                                            std::ranges::includes(wide.clauses, narrow.clauses));
        }
    }
    if (!contains(wider, true))
        return;
    m_naming.assign(m_naming.size(), {});
    std::vector<Finding> all = std::exchange(report.findings, {});
    for (int index = 0; index < count(all); ++index) {
        if (!wider[index])
            keep(std::move(all[index]));
    }
    m_published = none;
}

void Inquiry::keep(Finding finding)
{
    for (const int clause : finding.clauses)
        m_naming[clause].push_back(count(report.findings));
    report.findings.push_back(std::move(finding));
}

void Inquiry::crossCheck(Finding &finding, const Probe &probe, const Rules &rules)
{
    const Answer second = probe(*m_whole->m_secondOracle, rules);
    if (second.impossible()) {
        finding.confirmedBy = report.secondEngine;
        return;
    }
    Failure failure = second.possible() ? Failure{} : *second.failure;
    failure.disagreement = second.possible();
    failure.reason =
        second.possible()
            ? Tr::tr(
                  "THE ENGINES DISAGREE. %1 called this impossible, but %2 found a behaviour that replays. "
                  "This is a fault of the tool, not of the draft: do not rely on this check.")
                  .arg(report.engine, report.secondEngine)
            : Tr::tr("%1 could not give a second opinion. %2").arg(report.secondEngine, failure.reason);
    leaveUndecided(kindName(finding.kind), finding.clauses, failure, finding.action);
}

void Inquiry::leaveUndecided(const QString &check, std::vector<int> clauses, const Failure &failure,
                             int action)
{
    sortUnique(clauses);
    const auto same = [&](const Undecided &known) {
        return known.check == check && known.clauses == clauses && known.action == action &&
               known.failure.disagreement == failure.disagreement;
    };
    if (std::none_of(report.undecided.begin(), report.undecided.end(), same))
        report.undecided.push_back({check, std::move(clauses), action, failure});
}

void Inquiry::leaveUndecided(FindingKind check, std::vector<int> clauses, const Answer &answer, int action)
{
    leaveUndecided(kindName(check), std::move(clauses), *answer.failure, action);
}

std::vector<int> Inquiry::agentsOf(std::span<const Cast> casts) const
{
    std::vector<int> agents;
    if (!regulation.hasRoles())
        return agents;
    std::vector<bool> named(regulation.agents.size());
    for (const Cast &cast : casts) {
        if (!cast.empty() && cast[0] != none)
            named[theory.firstAlike[cast[0]]] = true;
    }
    for (int agent = 0; agent < count(regulation.agents); ++agent) {
        if (named[theory.firstAlike[agent]])
            agents.push_back(agent);
    }
    return agents;
}

bool Inquiry::isCaught(int instance, FormulaId goal, const Rules &others, Oracle &asked)
{
    const RuleInstance &rule = theory.instances[instance];
    if (theory.clauses[rule.clause].instances.size() == 1)
        return true;
    return !asked.ask({others, theory.formulas.all({goal, rule.strict}), &lawful}).possible();
}

void Inquiry::beginStage(const QString &name, int endPercent)
{
    publish(true);
    m_stageBegin = std::exchange(m_stageEnd, endPercent);
    m_progress = {name, m_stageBegin};
    if (m_observer.progress)
        m_observer.progress(m_progress);
}

std::vector<Answer> Inquiry::askAll(const std::vector<Question> &questions)
{
    return oracle.askAll(questions, [&](int done) { advance(done, count(questions)); });
}

void Inquiry::advance(int done, int total)
{
    publish(false);
    const int percent =
        m_stageBegin + static_cast<int>(qint64{m_stageEnd - m_stageBegin} * done / std::max(1, total));
    if (percent > m_progress.percent && m_observer.progress) {
        m_progress.percent = percent;
        m_observer.progress(m_progress);
    }
}

/// A burst of findings is passed on in one piece, since each report is copied and shown anew.
void Inquiry::publish(bool now)
{
    constexpr int pauseMs = 200;
    if (!m_observer.partial || m_published == count(report.findings) ||
        (!now && m_sincePublished.isValid() && !m_sincePublished.hasExpired(pauseMs)))
        return;
    m_published = count(report.findings);
    m_observer.partial(report);
    m_sincePublished.start();
}

QString describeTooManyDuties()
{
    return Tr::tr(
        "Its macros split it into too many separate duties to check. Write it as several simpler rules.");
}

} // namespace fl
