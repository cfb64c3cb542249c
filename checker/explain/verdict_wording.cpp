// A verdict that is not of the whole text says in its headline how much it is of.

#include "checker/explain/verdict_wording.h"

#include "checker/explain/precedence_wording.h"
#include "model/prose/citation.h"
#include "model/prose/reading.h"
#include "model/tr.h"

namespace fl {

namespace {

using VerdictKind = Verdict::Kind;

QString describeDefects(const Verdict &verdict)
{
    QStringList counts;
    if (verdict.errors > 0)
        counts.append(verdict.errors == 1 ? Tr::tr("1 error") : Tr::tr("%1 errors").arg(verdict.errors));
    if (verdict.warnings > 0)
        counts.append(verdict.warnings == 1 ? Tr::tr("1 warning")
                                            : Tr::tr("%1 warnings").arg(verdict.warnings));
    const int all = verdict.errors + verdict.warnings;
    QStringList sentences;
    if (all > 0)
        sentences += all == 1 ? Tr::tr("1 defect: %1.").arg(counts[0])
                              : Tr::tr("%1 defects: %2.").arg(QString::number(all), joinWithAnd(counts));
    if (verdict.guessed > 0)
        sentences += verdict.guessed == 1 ? Tr::tr("1 possible conflict, to confirm.")
                                          : Tr::tr("%1 possible conflicts, to confirm.").arg(verdict.guessed);
    return sentences.join(u' ');
}

QString describeNoDefect(const Report &report, const Verdict &verdict)
{
    const Coverage &coverage = verdict.coverage;
    if (coverage.isForeign)
        return Tr::tr("No defect in what is encoded.");
    if (!coverage.isWhole())
        return (verdict.accepted > 0 ? Tr::tr("No other defect in the %1 of %2 sentences that were read.")
                                     : Tr::tr("No defect in the %1 of %2 sentences that were read."))
            .arg(coverage.read)
            .arg(coverage.norms);
    return verdict.accepted > 0          ? Tr::tr("No defect was found besides what is accepted.")
           : !report.switchedOff.empty() ? Tr::tr("No defect in the clauses that remain.")
                                         : Tr::tr("No defect was found so far.");
}

QString headlineOf(const Report &report, const Verdict &verdict)
{
    switch (verdict.kind) {
    case VerdictKind::NothingToCheck:
        return verdict.coverage.norms > 0 && verdict.coverage.read == 0
                   ? Tr::tr("Nothing to check yet: no sentence has been read.")
                   : Tr::tr("Nothing to check yet.");
    case VerdictKind::Unfinished:
        return Tr::tr("The check is not finished, so the draft cannot be called coherent.");
    case VerdictKind::EnginesDisagree:
    case VerdictKind::Undecided:
        return report.undecided.size() == 1
                   ? Tr::tr(
                         "Undecided: 1 point could not be settled, so the draft cannot be called coherent.")
                   : Tr::tr(
                         "Undecided: %1 points could not be settled, so the draft cannot be called coherent.")
                         .arg(report.undecided.size());
    case VerdictKind::Defects:
        return describeDefects(verdict);
    case VerdictKind::NoDefectSoFar:
        return describeNoDefect(report, verdict);
    case VerdictKind::Coherent:
        break;
    }
    return Tr::tr("Coherent: no defect was found.");
}

/// Why the FL may not yet be what the text says.
QStringList describeDoubts(const Report &report, const Verdict &verdict)
{
    const Regulation &regulation = *report.theory->regulation;
    QStringList sentences;
    const auto add = [&sentences](int number, const QString &one, const QString &several) {
        if (number > 0)
            sentences += number == 1 ? one : several.arg(number);
    };
    // The sentences that are unreviewed have been counted, if there are any.
    add(verdict.coverage.unreviewed > 0 ? 0 : verdict.unreviewed,
        Tr::tr("1 suggested clause has not been reviewed."),
        Tr::tr("%1 suggested clauses have not been reviewed."));
    add(verdict.pending, Tr::tr("1 sentence was not understood, so it was not checked."),
        Tr::tr("%1 sentences were not understood, so they were not checked."));
    add(verdict.reworded, Tr::tr("1 article has new wording that has not been reviewed."),
        Tr::tr("%1 articles have new wording that has not been reviewed."));
    if (verdict.ofNobody > 0) {
        const int line = regulation.lines.line(regulation.exprs[report.theory->emptyRanges[0]].span.begin);
        sentences += verdict.ofNobody == 1
                         ? Tr::tr("A part of line %1 applies to nobody.").arg(line)
                         : Tr::tr("%1 parts of clauses apply to nobody, the first on line %2.")
                               .arg(verdict.ofNobody)
                               .arg(line);
    }
    add(verdict.lookAlikes, Tr::tr("Two names look like one act, which may hide a defect."),
        Tr::tr("%1 pairs of names look like one act each, which may hide defects."));
    if (verdict.coverage.unreviewed + verdict.quoting > 0)
        sentences +=
            Tr::tr("A machine's reading misses contradictions, so this is no proof that the rest is sound.");
    if (!verdict.coverage.missingPackages.isEmpty())
        sentences += Tr::tr("Much of the text cannot be read without a dictionary. Install %1.")
                         .arg(joinWithAnd(verdict.coverage.missingPackages));
    return sentences;
}

} // namespace

WordedVerdict wordVerdict(const Report &report)
{
    const Regulation &regulation = *report.theory->regulation;
    const Verdict verdict = verdictOf(report);
    WordedVerdict worded{headlineOf(report, verdict)};
    if (verdict.kind != VerdictKind::Defects && verdict.openFindings() > 0)
        worded.headline += u' ' + describeDefects(verdict);
    if (verdict.givingWay > 0)
        worded.headline +=
            u' ' + (verdict.givingWay == 1 ? Tr::tr("1 provision gives way.")
                                           : Tr::tr("%1 provisions give way.").arg(verdict.givingWay));
    if (verdict.remarks > 0)
        worded.headline +=
            u' ' + (verdict.remarks == 1 ? Tr::tr("1 remark on the text.")
                                         : Tr::tr("%1 remarks on the text.").arg(verdict.remarks));
    QStringList &details = worded.details;
    for (int index = 0; index < count(report.findings); ++index) {
        if (const auto &common = report.findings[index].commonMend; common && !report.isFolded(index))
            details += Tr::tr("One change to %1 clears %2 of the defects.")
                           .arg(cite(regulation, common->clause), QString::number(common->findings.size()));
    }
    if (verdict.accepted > 0)
        details += verdict.accepted == 1 ? Tr::tr("1 warning is accepted.")
                                         : Tr::tr("%1 warnings are accepted.").arg(verdict.accepted);
    if (!report.switchedOff.empty())
        details += Tr::tr("Switched off for this check: %1.").arg(cite(regulation, report.switchedOff));
    const Coverage &coverage = verdict.coverage;
    if (coverage.isForeign)
        details += Tr::tr("The text is in neither English nor Spanish, so its sentences were not read.");
    else if (!coverage.statuses.empty())
        details += Tr::tr("Sentences that hold a norm: %1. Read: %2. Unreviewed: %3.")
                       .arg(coverage.norms)
                       .arg(coverage.read)
                       .arg(coverage.unreviewed);
    details += describePrecedence(regulation);
    details += describeDoubts(report, verdict);
    return worded;
}

QString describeVerdict(const Report &report)
{
    const WordedVerdict worded = wordVerdict(report);
    return (QStringList(worded.headline) + worded.details).join(u' ');
}

} // namespace fl
