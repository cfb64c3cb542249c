// A comparison of two drafts in plain text, for the terminal and the PDF.

#pragma once

#include "checker/results/comparison.h"

namespace fl {

/// "The new draft is stricter in 1 rule, and looser in 2 rules."
QString describeVerdict(const DraftComparison &comparison);
/// What a reader must know to rely on the rest: a draft that allows nothing, and FL that may not be what the
/// text says.
QStringList describeCaveats(const DraftComparison &comparison);

/// Its `stricter` and then its `looser`, each with a title.
std::vector<std::pair<QString, const std::vector<RuleChange> *>>
sectionsOf(const DraftComparison &comparison);
/// "Before: …" and "Now: …", for the clause and its counterpart, and why it is undecided if it is.
QStringList describeChange(const Regulation &merged, const RuleChange &change);
/// "Section 4", for a sentence that may be of either text; and what it said and says.
QString citeChanged(const Regulation &merged, const ChangedSentence &sentence);
QStringList describeChange(const Regulation &merged, const ChangedSentence &sentence);
QString titleOfUnread();

struct WordedDefect {
    QString title{};
    QString kind{};
    QString message{};
};
/// The findings and then the remarks that came, or else those that went.
std::vector<WordedDefect> defectsOf(const DraftComparison &comparison, bool came);

QString describePermission(const Regulation &merged, int clause);
QString describeChange(const BackgroundChange &change);
QString describeBackgroundUsed();
/// Where defects were looked for, and with what result if none came or went.
QString describeDefectSearch(const DraftComparison &comparison);

/// What `--format brief` prints.
QString briefOf(const DraftComparison &comparison);

} // namespace fl
