// Errors in the FL, and a check that is running, stopped or stale, all come before what the report says.

#include "views/findings/verdict.h"

#include "checker/explain/wording.h"
#include "model/tr.h"
#include "views/findings/checking.h"

namespace fl {

namespace {

/// What a verdict leaves out.
QStringList reservations(const Standing &standing)
{
    QStringList sentences;
    const int off = count(standing.report->switchedOff);
    if (off > 0)
        sentences +=
            off == 1 ? Tr::tr("1 clause is switched off.") : Tr::tr("%1 clauses are switched off.").arg(off);
    const int unencoded = standing.unencodedArticles;
    if (unencoded > 0)
        sentences +=
            unencoded == 1
                ? Tr::tr("1 article is not yet encoded, so it was not checked.")
                : Tr::tr("%1 articles are not yet encoded, so they were not checked.").arg(unencoded);
    return sentences;
}

ShownVerdict nothingToCheck()
{
    return {Tone::Quiet, Tr::tr("Nothing to check yet"),
            Tr::tr("The legal text is checked only once it is put in sentences. Press Suggest Encoding, or "
                   "type a sentence beside an article.")};
}

ShownVerdict verdictOnReport(const Standing &standing)
{
    const Report &report = *standing.report;
    if (isBlank(*report.theory->regulation))
        return nothingToCheck();
    const QString detail = reservations(standing).join(u' ');
    if (std::any_of(report.undecided.begin(), report.undecided.end(),
                    [](const Undecided &open) { return open.failure.disagreement; }))
        return {Tone::Error, Tr::tr("Fault in FormaLex: two engines disagree"),
                Tr::tr("This is no defect of your draft. Do not rely on this check. Please save the engine’s "
                       "input and log, and report the fault.")};
    switch (report.verdict()) {
    case Report::Verdict::Undecided:
        return {Tone::Warning, describeVerdict(report),
                QString(Tr::tr("The draft may have defects that are not listed.") + u' ' + detail).trimmed()};
    case Report::Verdict::Defects: {
        const bool grave = std::any_of(report.findings.begin(), report.findings.end(), [](const Finding &f) {
            return severityOf(f.kind) == Severity::Error;
        });
        return {grave ? Tone::Error : Tone::Warning, describeVerdict(report), detail};
    }
    case Report::Verdict::Coherent:
        break;
    }
    if (report.theory->regulation->clauses.empty())
        return nothingToCheck();
    if (const QStringList doubts = describeDoubts(report); !doubts.isEmpty())
        return {Tone::Accent, Tr::tr("No defect was found so far."),
                QString(doubts.join(u' ') + u' ' + detail).trimmed()};
    if (!report.switchedOff.empty())
        return {Tone::Accent, Tr::tr("No defect in the clauses that remain"), detail};
    if (standing.unencodedArticles > 0)
        return {Tone::Good, Tr::tr("No defect in what is encoded"), detail};
    return {Tone::Good, describeVerdict(report), detail};
}

} // namespace

Standing standingOf(const Checking &checking)
{
    Standing standing{checking.report().get(), 0, checking.isRunning(), checking.wasStopped(),
                      checking.isStale()};
    for (const Diagnostic &problem : checking.problems())
        standing.errors += problem.severity == Severity::Error ? 1 : 0;
    if (standing.report && !standing.running && !standing.stale) {
        const Draft &draft = checking.draft();
        for (const Section &section : draft.sections())
            standing.unencodedArticles +=
                section.kind == SectionKind::Article && !isEncoded(draft.text(), section) ? 1 : 0;
    }
    return standing;
}

ShownVerdict verdictOn(const Standing &standing)
{
    if (standing.errors > 0)
        return {Tone::Error, Tr::tr("Cannot be checked yet"),
                standing.errors == 1 ? Tr::tr("The FL has 1 error to mend first.")
                                     : Tr::tr("The FL has %1 errors to mend first.").arg(standing.errors)};
    if (standing.running)
        return {Tone::Quiet, Tr::tr("Checking…"), {}};
    if (standing.stopped || (standing.report && !standing.stale && !standing.report->complete))
        return {Tone::Warning, Tr::tr("The check was stopped"),
                Tr::tr("It did not finish, so the draft may have defects that are not listed.")};
    if (!standing.report)
        return {Tone::Quiet, Tr::tr("Not checked yet"), Tr::tr("Press Check to look for defects.")};
    if (standing.stale)
        return {Tone::Quiet, Tr::tr("Out of date"),
                Tr::tr("These results are for an earlier version of the draft.")};
    return verdictOnReport(standing);
}

} // namespace fl
