// A report is stale when its text or what is switched off differs from the present, so an undo can
// make it good again.

#include "views/findings/checking.h"

#include "checker/checks/mends/mender.h"
#include "model/syntax/reader.h"
#include "model/tr.h"
#include "views/findings/result_marks.h"

namespace fl {

namespace {

/// On top of the pause before the draft is read.
constexpr int pauseMs = 400;

const Clause *switchableAt(const Regulation &regulation, Span place)
{
    const auto found = std::ranges::find_if(regulation.clauses, [place](const Clause &clause) {
        return clause.kind != ClauseKind::Question && clause.span.begin < place.end &&
               place.begin < clause.span.end;
    });
    return found == regulation.clauses.end() || place.length() == 0 ? nullptr : &*found;
}

} // namespace

Checking::Checking(Draft &draft, QObject *parent) : QObject(parent), m_draft(draft)
{
    m_pause.setSingleShot(true);
    connect(&m_pause, &QTimer::timeout, this, &Checking::check);
    connect(&draft, &Draft::loaded, this, &Checking::reset);
    connect(&draft, &Draft::changed, this, &Checking::followEdit);
    connect(&draft, &Draft::read, this, &Checking::followReading);
    connect(&m_runner, &CheckRunner::partialReport, this, [this](const Report &report) {
        // Findings that are being answered must not go and come back.
        const auto isAnswer = [](const Step &step) { return step.link != none; };
        if (m_running && (isOutOfDate() || std::ranges::none_of(m_steps, isAnswer))) {
            adopt(report);
            publish();
        }
    });
    connect(&m_runner, &CheckRunner::finished, this, &Checking::finish);
    connect(&m_runner, &CheckRunner::mended, this, [this](int finding, const std::vector<Mend> &mends) {
        m_mends[finding] = mends;
        m_mending = none;
        mendNext();
        emit mendsArrived();
    });
    connect(&m_runner, &CheckRunner::progressed, this, [this](const Progress &progress) {
        m_progress = progress;
        emit stateChanged();
    });
}

void Checking::setOptions(CheckOptions options)
{
    options.switchedOff = m_options.switchedOff;
    const bool asksSecondOpinion =
        options.crossCheck &&
        (!m_options.crossCheck || m_options.crossCheck->engine != options.crossCheck->engine);
    m_options = std::move(options);
    if (m_automatic && m_report && (m_running || asksSecondOpinion || !m_report->undecided.empty()))
        checkSoon();
}

bool Checking::toggleClauseAt(Span place)
{
    const auto regulation = m_draft.readNow();
    followSwitches(*regulation);
    const Clause *clause = switchableAt(*regulation, place);
    if (!clause)
        return false;
    if (std::erase_if(m_switches, [clause](const Switch &off) { return off.span == clause->span; }) == 0)
        m_switches.push_back(
            {clause->hasOwnLabel() ? clause->label.text : QString(), clause->span, m_draft.revision()});
    switchesChanged();
    return true;
}

void Checking::switchAllOn()
{
    m_switches.clear();
    switchesChanged();
}

/// A switch whose clause has gone goes too, unless an error may be hiding the clause.
void Checking::followSwitches(const Regulation &regulation)
{
    std::vector<Switch> followed;
    m_options.switchedOff.clear();
    for (const Switch &off : m_switches) {
        const auto labelled = std::ranges::find_if(regulation.clauses, [&off](const Clause &clause) {
            return clause.hasOwnLabel() && clause.label.text == off.ownLabel;
        });
        const Clause *clause = labelled != regulation.clauses.end()
                                   ? &*labelled
                                   : switchableAt(regulation, m_draft.follow(off.span, off.revision));
        if (clause) {
            followed.push_back(
                {clause->hasOwnLabel() ? clause->label.text : QString(), clause->span, m_draft.revision()});
            m_options.switchedOff += clause->label.text;
        } else if (hasErrors(regulation.diagnostics)) {
            followed.push_back(off);
        }
    }
    m_switches = std::move(followed);
}

void Checking::switchesChanged()
{
    ++m_optionsVersion;
    followEdit();
    followReading();
    // The point of switching a rule off is to see what changes, so this does not wait to be asked.
    checkSoon();
}

void Checking::wantMends(int finding)
{
    m_mendsWanted = finding;
    mendNext();
}

void Checking::mendNext()
{
    if (m_running || !m_report || !m_report->complete)
        return;
    const auto lacks = [this](int finding) {
        return finding != none && finding < count(m_report->findings) && !m_stale &&
               !m_mends.contains(finding) && !m_report->findings[finding].accepted;
    };
    int next = lacks(m_mendsWanted) ? m_mendsWanted : lacks(m_mending) ? m_mending : none;
    for (const int finding : findingsMendedUnasked(*m_report))
        next = next == none && lacks(finding) ? finding : next;
    if (std::exchange(m_mending, next) == next)
        return;
    if (next == none)
        m_runner.stop();
    else
        m_runner.mend(m_report, next, m_options);
}

void Checking::setAutomatic(bool automatic)
{
    m_automatic = automatic;
    m_pause.stop();
    followReading();
}

void Checking::reset()
{
    m_runner.stop();
    m_pause.stop();
    m_revising.cancel();
    m_revision = nullptr;
    m_steps.clear();
    m_stepsTaken = 0;
    m_running = m_awaitsReading = m_stopped = m_stale = false;
    m_started = m_checked = {};
    m_refusals.clear();
    m_switches.clear();
    m_options.switchedOff.clear();
    m_report.reset();
    m_mends.clear();
    m_mending = none;
    publish();
}

void Checking::followEdit()
{
    m_pause.stop();
    const bool stale = m_report && m_checked != present();
    const auto step = std::ranges::find(m_steps, present(), &Step::after);
    const int taken = step == m_steps.end() ? 0 : static_cast<int>(step - m_steps.begin()) + 1;
    if (std::exchange(m_stepsTaken, taken) != taken) {
        m_stale = stale;
        m_stopped = false;
        publish();
    } else if (std::exchange(m_stopped, false) || stale != m_stale) {
        m_stale = stale;
        mendNext();
        emit stateChanged();
    }
}

void Checking::followReading()
{
    if (!m_draft.isRead())
        return;
    if (m_awaitsReading)
        check();
    const bool current = m_report && !m_stale;
    // Undoing back to the checked text makes its report good again, at the places that it gives.
    if (current)
        m_reportRevision = m_draft.revision();
    if (m_started != present())
        m_refusals.clear();
    const bool underWay = m_running && m_started == present();
    const bool answered = (current && m_report->complete && !m_running) || !m_refusals.empty();
    if (m_automatic && !underWay && !answered && !m_stopped &&
        !hasErrors(m_draft.regulation()->diagnostics) && !m_draft.text().isEmpty())
        m_pause.start(m_report ? pauseMs : 0);

    const bool hasProblems = !problems().empty();
    if (std::exchange(m_hadProblems, hasProblems) || hasProblems) {
        publish();
        return;
    }
    markResults(*this);
    emit stateChanged();
}

void Checking::revise(const QString &title, const Reviser &reviser)
{
    emit m_draft.gathering();
    m_stopped = false;
    m_revision = [this, title, reviser] { revise(title, reviser); };
    m_revising.start([this, title, reviser, text = m_draft.text()](const Cancellation &) {
        return [this, title, text, revision = reviser(readRegulation(text))] {
            const std::function<void()> again = std::exchange(m_revision, nullptr);
            if (text != m_draft.text())
                return again();
            QUndoStack &stack = m_draft.undoStack();
            const bool isPartOfOpening = title.isEmpty() && stack.count() == 0;
            const bool wasClean = stack.isClean();
            take(title.isEmpty() ? Tr::tr("Suggest Encoding") : title, revision.splices);
            if (isPartOfOpening)
                stack.clear();
            if (isPartOfOpening && !wasClean)
                stack.resetClean();
            checkSoon();
            if (!revision.message.isEmpty())
                emit message(revision.message);
        };
    });
    emit stateChanged();
}

void Checking::take(const QString &title, const std::vector<Splice> &splices, int link, bool isYes)
{
    if (m_report && !isOutOfDate() && !splices.empty()) {
        m_steps.resize(m_stepsTaken);
        m_steps.push_back({{spliced(m_draft.text(), splices), m_optionsVersion}, link, isYes});
    }
    m_draft.edit(title, splices);
}

std::optional<bool> Checking::answerTo(const Assumed &assumed) const
{
    for (const Step &step : std::span(m_steps).first(m_stepsTaken)) {
        if (step.link == assumed.links[0])
            return step.isYes;
    }
    return assumed.isConfirmed ? std::optional(true) : std::nullopt;
}

std::vector<Assumed> Checking::openQuestions(const Finding &finding) const
{
    std::vector<Assumed> open = assumedBetween(*m_report->theory->regulation, finding.clauses);
    std::erase_if(open, [this](const Assumed &assumed) { return answerTo(assumed).has_value(); });
    return open;
}

bool Checking::isDenied(const Finding &finding) const
{
    return m_stepsTaken > 0 &&
           std::ranges::any_of(assumedBetween(*m_report->theory->regulation, finding.clauses),
                               [this](const Assumed &assumed) { return answerTo(assumed) == false; });
}

void Checking::answer(const Assumed &assumed, bool isYes)
{
    std::vector<Splice> splices = editForAnswer(*m_report->theory->regulation, assumed, isYes);
    for (Splice &splice : splices)
        splice.span = place(splice.span);
    take(isYes ? Tr::tr("Answer Yes") : Tr::tr("Answer No"), splices, assumed.links[0], isYes);
    checkSoon();
}

Progress Checking::progress() const
{
    return m_running && !m_revising.isPending() ? m_progress : Progress{Tr::tr("Reading the text")};
}

void Checking::checkSoon()
{
    if (m_revision && !m_revising.isPending())
        return std::exchange(m_revision, nullptr)();
    if (m_draft.isRead())
        return check();
    m_runner.stop();
    m_running = m_stopped = false;
    m_mending = none;
    m_awaitsReading = true;
    m_draft.readSoon();
    emit stateChanged();
}

void Checking::check()
{
    m_awaitsReading = false;
    const auto regulation = m_draft.readNow();
    m_pause.stop();
    m_stopped = false;
    m_refusals.clear();
    followSwitches(*regulation);
    if (hasErrors(regulation->diagnostics)) {
        emit stateChanged();
        return;
    }
    m_started = present();
    m_startedRevision = m_draft.revision();
    m_running = true;
    m_mending = none;
    m_progress = {};
    // Whether a rule adds anything costs seconds on a real text, and says little of a mere suggestion.
    m_options.notes = regulation->unreviewed.empty();
    m_runner.start(regulation, m_options);
    emit stateChanged();
}

void Checking::stop()
{
    m_pause.stop();
    if (!isRunning())
        return;
    m_running = m_awaitsReading = false;
    m_revising.cancel();
    m_runner.stop();
    m_stopped = true;
    publish();
}

void Checking::adopt(const Report &report)
{
    m_report = std::make_shared<Report>(report);
    m_mends.clear();
    m_mendsWanted = none;
    m_steps.clear();
    m_stepsTaken = 0;
    m_checked = m_started;
    m_stale = m_checked != present();
    m_reportRevision = m_stale ? m_startedRevision : m_draft.revision();
}

void Checking::finish(const CheckResult &result)
{
    if (!std::exchange(m_running, false))
        return;
    if (result.report)
        adopt(*result.report);
    else if (m_started == present())
        m_refusals = result.diagnostics;
    m_hadProblems = !problems().empty();
    publish();
}

void Checking::publish()
{
    markResults(*this);
    emit resultsChanged();
    mendNext();
    emit stateChanged();
}

std::vector<Diagnostic> Checking::problems() const
{
    const bool refused = !m_refusals.empty();
    std::vector<Diagnostic> problems = refused ? m_refusals : m_draft.regulation()->diagnostics;
    for (Diagnostic &problem : problems)
        problem.span = m_draft.follow(problem.span, refused ? m_startedRevision : m_draft.readRevision());
    return problems;
}

void Checking::mark(Layer layer, const std::vector<int> &clauses, Tone tone)
{
    std::vector<TextMark> marks;
    for (const int clause : clauses) {
        if (!m_report || clause < 0 || clause >= count(m_report->theory->regulation->clauses))
            continue;
        const Span span = place(m_report->theory->regulation->clauses[clause].span);
        if (span.length() > 0)
            marks.push_back({layer, span, tone});
    }
    m_draft.annotations().set(layer, std::move(marks));
}

} // namespace fl
