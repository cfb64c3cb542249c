// Says first if the FL has errors, or the check is running, stopped or out of date. Otherwise it words the
// checker's verdict.

#include "views/findings/verdict.h"

#include "checker/explain/verdict_wording.h"
#include "model/tr.h"
#include "views/findings/checking.h"

namespace fl {

namespace {

ShownVerdict verdictOnReport(const Report &report)
{
    const Verdict verdict = verdictOf(report);
    WordedVerdict worded = wordVerdict(report);
    Tone tone = verdict.errors > 0 ? Tone::Error : Tone::Warning;
    switch (verdict.kind) {
    case Verdict::Kind::EnginesDisagree:
        return {Tone::Error, Tr::tr("Fault in FormaLex: two engines disagree"),
                Tr::tr("This is no defect of your draft. Do not rely on this check. Please save the engine’s "
                       "input and log, and report the fault.")};
    case Verdict::Kind::NothingToCheck:
        tone = verdict.remarks > 0 ? Tone::Accent : Tone::Quiet;
        worded.details +=
            Tr::tr("The legal text is checked only once it is put in sentences. Press Suggest Encoding, or "
                   "type a sentence beside an article.");
        break;
    case Verdict::Kind::Unfinished:
    case Verdict::Kind::Undecided:
        tone = Tone::Warning;
        worded.details.prepend(Tr::tr("The draft may have defects that are not listed."));
        break;
    case Verdict::Kind::Defects:
        break;
    case Verdict::Kind::NoDefectSoFar:
        tone = Tone::Accent;
        break;
    case Verdict::Kind::Coherent:
        tone = Tone::Good;
        break;
    }
    return {tone, worded.headline, worded.details.join(u' ')};
}

} // namespace

Standing standingOf(const Checking &checking)
{
    Standing standing{checking.report().get(), 0, checking.isRunning(), checking.wasStopped(),
                      checking.isStale()};
    for (const Diagnostic &problem : checking.problems())
        standing.errors += problem.severity == Severity::Error ? 1 : 0;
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
    return verdictOnReport(*standing.report);
}

} // namespace fl
