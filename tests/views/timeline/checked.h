// Real reports for the tests of the views that show evidence.

#pragma once

#include "checker/checks/check.h"
#include "model/document/text_file.h"

namespace fl::testing {

inline Report checked(const QString &text)
{
    CheckResult result = check(text);
    if (!result.report)
        qFatal("The test's regulation has an error: %s", qPrintable(result.diagnostics.front().message));
    return std::move(*result.report);
}

inline Report checkedCase(const QString &name)
{
    return checked(readTextFile(FORMALEX_SOURCE_DIR "/tests/cases/" + name + ".fl").text);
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

} // namespace fl::testing
