// Lines are sorted bytewise, so that the order of the checks does not show.

#include "checker/explain/brief.h"

#include "checker/results/verdict.h"

namespace fl {

QString briefOf(const Report &report, BriefExtras extras)
{
    const Regulation &regulation = *report.theory->regulation;
    const auto line = [&regulation](const QString &head, const Finding &finding) {
        return (QStringList(head) + namesOf(regulation, finding)).join(u' ').toUtf8();
    };
    QByteArrayList lines;
    for (const Finding &finding : report.findings)
        lines.append(line(
            (finding.accepted ? QStringLiteral("accepted ") : QString()) + kindName(finding.kind), finding));
    for (const Finding &note : report.notes) {
        if (report.allNotes || note.kind == FindingKind::GivesWay)
            lines.append(line(QStringLiteral("note ") + kindName(note.kind), note));
    }
    for (const int clause : report.allNotes ? report.undecidedNotes : std::vector<int>())
        lines.append(line(QStringLiteral("note undecided"), {.clauses = {clause}}));
    std::sort(lines.begin(), lines.end());
    for (const ClauseAnswer &query : report.queries) {
        if (query.outcome != Outcome::Undecided)
            lines.append("query " + regulation.clauses[query.clause].label.text.toUtf8() +
                         (query.outcome == Outcome::Yes ? " holds" : " fails"));
    }
    for (const Undecided &undecided : report.undecided)
        lines.append(line(QStringLiteral("undecided ") + undecided.check,
                          {.clauses = undecided.clauses, .action = undecided.action}));
    if (!report.complete)
        lines.append("undecided stopped");
    for (const Remark &remark : extras.remarks ? report.remarks : std::vector<Remark>()) {
        if (!remark.accepted)
            lines.append(QStringList{QStringLiteral("remark"), kindName(remark.kind), remark.subject}
                             .join(u' ')
                             .toUtf8());
    }
    if (extras.coverage) {
        const Verdict verdict = verdictOf(report);
        const int unreviewed = verdict.coverage.unreviewed > 0 ? verdict.coverage.unreviewed
                                                               : verdict.unreviewed + verdict.pending;
        if (!verdict.coverage.isWhole())
            lines.append("unread " +
                         QByteArray::number(verdict.coverage.isForeign
                                                ? count(verdict.coverage.statuses) - verdict.coverage.read
                                                : verdict.coverage.norms - verdict.coverage.read));
        if (unreviewed > 0)
            lines.append("unreviewed " + QByteArray::number(unreviewed));
    }
    if (lines.isEmpty())
        lines.append("coherent");
    return QString::fromUtf8(lines.join('\n') + '\n');
}

} // namespace fl
