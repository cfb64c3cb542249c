// Texts and reports for tests. A file that is missing or a text with errors stops the test program.

#pragma once

#include "checker/checks/check.h"
#include "checker/explain/brief.h"
#include "model/behaviour/background_rules.h"
#include "model/behaviour/replay.h"
#include "tests/support/theory_of.h"

#include <QFile>

namespace fl::test {

inline QString contentsOf(const QString &path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        qFatal("cannot read %s", qPrintable(path));
    return QString::fromUtf8(file.readAll());
}

/// The text of one of tests/cases.
inline QString caseText(const QString &name)
{
    return contentsOf(FORMALEX_SOURCE_DIR "/tests/cases/" + name + ".fl");
}

/// The report for a text that has no errors.
inline Report reportOf(const QString &text, const CheckOptions &options = {},
                       const std::shared_ptr<Memory> &memory = {})
{
    const CheckResult result = check(text, options, {}, {}, memory);
    if (!result.report)
        qFatal("%s in:\n%s", qPrintable(result.diagnostics.at(0).message), qPrintable(text));
    return *result.report;
}

inline const Finding &findingOf(const Report &report, FindingKind kind)
{
    for (const Finding &finding : report.findings) {
        if (finding.kind == kind)
            return finding;
    }
    qFatal("There is no %s finding", qPrintable(kindName(kind)));
}

inline int clauseNamed(const Report &report, const QString &label)
{
    const std::vector<Clause> &clauses = report.theory->regulation->clauses;
    const auto found = std::find_if(clauses.begin(), clauses.end(),
                                    [&](const Clause &clause) { return clause.label.text == label; });
    return static_cast<int>(found - clauses.begin());
}

/// Whether a behaviour of the whole regulation obeys the evidence's rules and meets its goal.
inline bool bearsOut(const Theory &theory, const Evidence &evidence, const Behaviour &behaviour)
{
    Replay replay(theory, behaviour);
    return replay.isValid() && respectsBackground(replay) && replay.satisfies(evidence.goal) &&
           std::ranges::all_of(theory.instances, [&](const RuleInstance &instance) {
               const Force force = (*evidence.rules)[instance.clause];
               return force == Force::Off ||
                      replay.satisfies(force == Force::Strict ? instance.strict : instance.formula);
           });
}

inline QString exampleText(const QString &name)
{
    return contentsOf(FORMALEX_SOURCE_DIR "/resources/examples/" + name + ".fl");
}

} // namespace fl::test
