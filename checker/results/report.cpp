// The names of the kinds are a promise to scripts and to `accept` statements.

#include "checker/results/report.h"

#include <QCryptographicHash>

#include <array>

namespace fl {

QString kindName(FindingKind kind)
{
    constexpr std::array names{"unrealizable-background",
                               "dead-action",
                               "no-legal-behaviour",
                               "contradicting-obligations",
                               "vacuous-rule",
                               "conflicting-reparations",
                               "forbidden-reparation",
                               "plain-and-repaired",
                               "situational-conflict",
                               "impossible-permission",
                               "blocked-duty",
                               "penalised-permission",
                               "curtailed-permission",
                               "released-duty",
                               "differing-figures",
                               "no-lawful-way",
                               "redundant-rule",
                               "similar-actions",
                               "unmarked-exception",
                               "gives-way"};
    return QLatin1String(names[static_cast<int>(kind)]);
}

Severity severityOf(FindingKind kind)
{
    return kind == FindingKind::DeadAction || kind == FindingKind::VacuousRule ||
                   kind == FindingKind::SituationalConflict || kind >= FindingKind::BlockedDuty
               ? Severity::Warning
               : Severity::Error;
}

Report::Verdict Report::verdict() const
{
    if (!complete || !undecided.empty())
        return Verdict::Undecided;
    const bool defective = std::any_of(findings.begin(), findings.end(),
                                       [](const Finding &finding) { return !finding.accepted; });
    return defective ? Verdict::Defects : Verdict::Coherent;
}

bool Report::isFolded(int finding) const
{
    return findings[finding].commonMend && findings[finding].commonMend->findings[0] != finding;
}

QStringList namesOf(const Regulation &regulation, const Finding &finding)
{
    QStringList names;
    for (const int action : {finding.action, finding.otherAction}) {
        if (action != none)
            names.append(regulation.actions[action].name.text);
    }
    for (const int clause : finding.clauses)
        names.append(regulation.clauses[clause].label.text);
    std::sort(names.begin(), names.end(),
              [](const QString &a, const QString &b) { return a.toUtf8() < b.toUtf8(); });
    return names;
}

QString hashOfText(const QString &text)
{
    return QString::fromLatin1(QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha256).toHex());
}

} // namespace fl
