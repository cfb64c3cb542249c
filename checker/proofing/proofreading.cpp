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

namespace {

std::vector<Remark> remarksOnOne(const LegalText &text)
{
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
    return remarks;
}

/// A term may be defined in one document and used in another.
bool isAnsweredElsewhere(const LegalText &all, const Remark &remark)
{
    const TextPassage &first = remark.passages[0];
    const auto isUse = [&first](const Usage &use) { return use.span == first.words; };
    const auto isElsewhere = [&](int sentence) {
        return all.documentOf(all.sentences[sentence].provision) != all.documentOf(first.provision);
    };
    return std::ranges::any_of(all.terms, [&](const DefinedTerm &term) {
        if (remark.kind == RemarkKind::UnusedTerm)
            return term.name == remark.subject &&
                   std::ranges::any_of(term.uses, isElsewhere, &Usage::sentence);
        return (remark.kind == RemarkKind::UndefinedTerm || remark.kind == RemarkKind::VariantName) &&
               (term.name == remark.subject || std::ranges::any_of(term.uses, isUse)) &&
               std::ranges::any_of(term.definitions,
                                   [&](int at) { return isElsewhere(all.definitions[at].sentence); });
    });
}

std::vector<Remark> remarksOnSeveral(const LegalText &all)
{
    std::vector<Remark> remarks = brokenReferencesAcross(all);
    for (const DocumentText &document : all.documents) {
        for (Remark &remark : remarksOnOne(*document.alone)) {
            for (TextPassage &passage : remark.passages) {
                passage.provision += document.firstProvision;
                passage.sentence += passage.sentence == none ? 0 : document.firstSentence;
            }
            if (!isAnsweredElsewhere(all, remark))
                remarks.push_back(std::move(remark));
        }
    }
    return remarks;
}

} // namespace

std::vector<Remark> proofread(const Regulation &regulation)
{
    const LegalText &text = legalTextOf(regulation);
    std::vector<Remark> remarks = text.documents.empty() ? remarksOnOne(text) : remarksOnSeveral(text);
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
