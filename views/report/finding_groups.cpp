// Errors and warnings are grouped apart, and numbers are given last so that each group's are consecutive.

#include "views/report/finding_groups.h"

#include <QHash>

namespace fl::memorandum {

std::vector<Group> groupFindings(const Report &report)
{
    std::vector<Group> groups;
    for (const Severity severity : {Severity::Error, Severity::Warning}) {
        QHash<QString, int> byCause;
        for (const Finding &finding : report.findings) {
            if (finding.accepted || severityOf(finding.kind) != severity)
                continue;
            NumberedFinding entry{&finding, explain(*report.theory, finding)};
            const QString cause = entry.explanation.cause;
            if (cause.isEmpty() || !byCause.contains(cause)) {
                byCause[cause] = count(groups);
                groups.emplace_back();
            }
            groups[byCause[cause]].push_back(std::move(entry));
        }
    }
    int number = 0;
    for (Group &group : groups) {
        for (NumberedFinding &entry : group)
            entry.number = ++number;
    }
    return groups;
}

Ink inkOf(Severity severity)
{
    return severity == Severity::Error ? Ink::Red : Ink::Amber;
}

} // namespace fl::memorandum
