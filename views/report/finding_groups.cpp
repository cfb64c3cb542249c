// Errors, warnings and guesses are grouped apart, and numbers are given last so that each group's are
// consecutive.

#include "views/report/finding_groups.h"

#include "checker/explain/wording.h"
#include "checker/results/verdict.h"
#include "model/tr.h"

#include <QHash>

namespace fl::memorandum {

std::vector<Group> groupFindings(const Report &report)
{
    std::vector<Group> groups;
    const auto tierOf = [&report](const Finding &finding) {
        return restsOnGuess(*report.theory->regulation, finding) ? 2
               : severityOf(finding.kind) == Severity::Error     ? 0
                                                                 : 1;
    };
    for (const int tier : {0, 1, 2}) {
        QHash<QString, int> byCause;
        for (const Finding &finding : report.findings) {
            if (finding.accepted || tierOf(finding) != tier)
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

QString NumberedFinding::standing() const
{
    return isGuessed() ? Tr::tr("To confirm") : severityName(severityOf(finding->kind));
}

Ink NumberedFinding::ink() const
{
    return !isGuessed() && severityOf(finding->kind) == Severity::Error ? Ink::Red : Ink::Amber;
}

} // namespace fl::memorandum
