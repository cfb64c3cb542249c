// The text is proofread before it is checked, since that is quick, and its remarks can be shown meanwhile.

#include "checker/review/review.h"

#include "checker/checks/mends/folding.h"
#include "checker/proofing/proofreading.h"
#include "checker/results/verdict.h"
#include "checker/review/giving_way.h"
#include "model/syntax/documents.h"
#include "model/syntax/reader.h"
#include "model/tr.h"

namespace fl {

CheckResult checkAndProofread(const std::shared_ptr<const Regulation> &regulation,
                              const CheckOptions &options, const CheckObserver &observer,
                              const Cancellation &cancelled, const std::shared_ptr<Memory> &memory)
{
    if (hasErrors(regulation->diagnostics))
        return {regulation->diagnostics};
    if (observer.progress && !regulation->legalLines.empty())
        observer.progress({Tr::tr("Proofreading the text")});
    const std::vector<Remark> remarks = proofread(*regulation);
    // Whoever shows the verdict will ask for this, perhaps on a thread that must not wait.
    coverageOf(*regulation);
    CheckObserver watching = observer;
    if (!DocumentRanks(*regulation).isEmpty()) {
        // A finding may yet turn out to be a provision that gives way.
        watching.partial = nullptr;
    } else if (observer.partial) {
        watching.partial = [&](Report report) {
            report.remarks = remarks;
            observer.partial(report);
        };
    }
    const std::shared_ptr<Memory> used = memory ? memory : makeMemory();
    CheckResult result = check(regulation, options, watching, cancelled, used);
    if (!result.report)
        return result;
    result.report->remarks = remarks;
    if (result.report->complete)
        noteWhatGivesWay(*result.report, options, used, cancelled);
    if (options.folds && result.report->complete)
        foldFindings(*result.report, options, used, cancelled);
    return result;
}

CheckResult review(const Regulation &draft, const CheckOptions &options, const CheckObserver &observer,
                   const Cancellation &cancelled, const std::shared_ptr<Memory> &memory)
{
    if (observer.progress)
        observer.progress({Tr::tr("Reading the text")});
    const Suggestion suggestion = suggestEncoding(draft);
    const auto read =
        std::make_shared<const Regulation>(readRegulation(spliced(draft.text, suggestion.splices)));
    CheckResult done = checkAndProofread(read, options, observer, cancelled, memory);
    // That nothing can happen is no defect of a document that sets no norm.
    if (done.report && isBlank(*read) && coverageOf(*read).norms == 0)
        done.report->findings.clear();
    return done;
}

} // namespace fl
