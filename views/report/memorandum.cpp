// Puts the sections in order, and chooses the running head and the foot.

#include "views/report/memorandum.h"

#include "checker/results/verdict.h"
#include "model/tr.h"
#include "views/report/closing_pages.h"
#include "views/report/finding_pages.h"
#include "views/report/first_page.h"
#include "views/report/remark_pages.h"

#include <QLocale>

namespace fl {

QPageSize::PageSizeId usualPaper()
{
    const QLocale region = QLocale::system();
    const bool letter =
        contains(std::array{QLocale::UnitedStates, QLocale::Canada, QLocale::Mexico, QLocale::Chile,
                            QLocale::Colombia, QLocale::Venezuela, QLocale::Philippines},
                 region.territory());
    return letter ? QPageSize::Letter : QPageSize::A4;
}

Pages typesetMemorandum(const Report &report, const MemorandumOptions &options, const Cancellation &cancelled)
{
    using namespace memorandum;
    Typesetter out(options.paper);
    Storyteller teller(*report.theory, cancelled);
    const std::vector<Group> groups =
        isBlank(*report.theory->regulation) ? std::vector<Group>() : groupFindings(report);
    writeFirstPage(out, report, options, groups);
    // What calls for a change in the text comes first.
    if (groups.empty()) {
        writeRemarks(out, report);
        writeRules(out, report);
    }
    writeFindings(out, report, groups, options.mends, teller, cancelled);
    writeGivingWay(out, report);
    if (!groups.empty())
        writeRemarks(out, report);
    writeAnswers(out, report, teller);
    writeAccepted(out, report);
    writeNotes(out, report);
    writeUndecided(out, report);
    writeScope(out, report);
    writeAssumptions(out, report);
    if (options.appendix && !cancelled.isRequested())
        writeAppendix(out, *report.theory->regulation);

    // A page handed on by itself must not pass for part of a finished, current report.
    const QString head = options.stale      ? Tr::tr("Coherence report on an earlier text")
                         : !report.complete ? Tr::tr("Coherence report (incomplete)")
                                            : Tr::tr("Coherence report");
    const QString foot =
        Tr::tr("%1 · text %2")
            .arg(QLocale().toString(options.date, QLocale::LongFormat), report.textHash.left(12));
    return out.finish(titleOfReport(report, options), head, foot);
}

} // namespace fl
