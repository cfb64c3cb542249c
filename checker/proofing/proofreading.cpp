// Only blanks need no language. Even a slip in the numbering cannot be told from a quoted amendment without
// it.

#include "checker/proofing/proofreading.h"

#include "checker/proofing/broken_references.h"
#include "checker/proofing/duplicate_definitions.h"
#include "checker/proofing/misdirected_references.h"
#include "checker/proofing/numbering.h"
#include "checker/proofing/placeholders.h"
#include "checker/proofing/undefined_terms.h"
#include "checker/proofing/unused_terms.h"
#include "checker/proofing/variant_names.h"
#include "checker/proofing/words_and_figures.h"

namespace fl {

std::vector<Remark> proofread(const Regulation &regulation)
{
    const LegalText &text = legalTextOf(regulation);
    if (text.sentences.empty())
        return {};
    std::vector<Remark> remarks = placeholders(text);
    if (!text.isForeign) {
        for (const auto find : {numberingSlips, brokenReferences, misdirectedReferences,
                                differingWordsAndFigures, unusedTerms, duplicateDefinitions})
            append(remarks, find(text));
        const std::vector<CapitalName> names = capitalNamesOf(text);
        const std::vector<Remark> variants = variantNames(text, names);
        append(remarks, variants);
        append(remarks, undefinedTerms(text, names, variants));
    }
    std::ranges::stable_sort(remarks, {}, [&text](const Remark &remark) {
        const TextPassage &first = remark.passages[0];
        return std::pair(first.sentence == none ? text.provisions[first.provision].sentences.begin
                                                : first.sentence,
                         first.words.begin);
    });
    for (Remark &remark : remarks) {
        for (const Acceptance &acceptance : regulation.acceptances) {
            if (isAcceptedBy(remark, acceptance))
                remark.accepted = acceptance.reason;
        }
    }
    return remarks;
}

} // namespace fl
