#pragma once

#include "checker/analysis/report.h"

/// The one place that words results, for the list, the terminal and the PDF. All of it is plain text.
namespace fl {

struct Explanation {
    /// "Conflicting penalties"
    QString title{};
    /// A sentence or two on what is wrong.
    QString message{};
    /// What was probably meant, where the cause is a known slip.
    QString hint{};
    /// "This concerns a tenant." Empty with no roles.
    QString agents{};
    /// Findings with the same non-empty cause are best shown together, under this sentence.
    QString cause{};
};

Explanation explain(const Theory &theory, const Finding &finding);

QString titleOf(FindingKind kind);
QString severityName(Severity severity);

/// "article 4.b", "rule no_smoke" or "the rule on line 12", for the middle of a sentence.
QString cite(const Regulation &regulation, int clause);
/// "articles 4.b and 4.c"
QString cite(const Regulation &regulation, const std::vector<int> &clauses);
QString capitalized(QString text);

/// "a supplier who is also a seller"
QString describeAgent(const Regulation &regulation, int agent);
/// The shortest description by role that fits these agents.
QString describeAgents(const Regulation &regulation, const std::vector<int> &agents);

/// "Obeying article 2.e and breaking article 1.b"
QString captionOf(const Theory &theory, const Evidence &evidence);

/// "Can be used", "No", "Undecided"…
QString describeAnswer(const Regulation &regulation, const ClauseAnswer &answer);
/// What is undecided; and the same followed by the reason.
QString describeSubject(const Regulation &regulation, const Undecided &undecided);
QString describeUndecided(const Regulation &regulation, const Undecided &undecided);
/// "3 defects: 2 errors and 1 warning."
QString describeVerdict(const Report &report);
/// Which rules the later checks did without, and why. Empty if none.
QString describeSetAside(const Report &report);

} // namespace fl
