// The passages of the legal text that a finding or a remark is about, and how they are quoted.

#pragma once

#include "checker/results/report.h"

namespace fl {

/// The sentence of each of its clauses. Where that is not known, all those of the clause's article.
std::vector<TextPassage> passagesOf(const Regulation &regulation, const Finding &finding);

/// What a clause encodes: its own sentence if that is known, and otherwise all its article's.
QString legalTextOfClause(const Regulation &regulation, int clause);

/// One of the clauses has a condition that only quotes the text. A message need not repeat those, since the
/// sentence stands beside it.
bool isInOwnWords(const Regulation &regulation, const std::vector<int> &clauses);

/// The whole sentence, or the heading of a provision that has none.
QString wholeText(const LegalText &text, const TextPassage &passage);

struct Quotation {
    QString before{};
    QString words{};
    QString after{};

    QString joined() const { return before + words + after; }
};

/// The words in question with as much of their sentence as a reader needs to find them.
Quotation quotationOf(const LegalText &text, const TextPassage &passage);

QString titleOf(RemarkKind kind);
/// "Likely correction: “five (5)”." Empty if there is none.
QString describeCorrection(const Remark &remark);

/// A remark may have hundreds of passages, of which a page shows so many.
constexpr int passagesShown = 4;
/// "And 12 more places." Empty if all are shown.
QString describeUnshown(const Remark &remark, int shown = passagesShown);

} // namespace fl
