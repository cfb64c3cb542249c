// Wraps at a fixed width, quotes the articles of each finding, and tells its timelines as numbered events.

#include "app/cli/text_format.h"

#include "checker/explain/explanation.h"
#include "checker/explain/narration.h"
#include "checker/explain/timeline.h"
#include "checker/explain/wording.h"
#include "model/prose/citation.h"
#include "model/prose/reading.h"
#include "model/prose/times.h"
#include "model/tr.h"

namespace fl::cli {
namespace {

/// Wraps at spaces. `lead` opens the first line, and the others are indented as far.
QString wrapped(const QString &lead, const QString &text)
{
    constexpr int width = 100;

    QString result = lead;
    qsizetype column = lead.size();
    bool first = true;
    for (const QString &word : text.simplified().split(u' ')) {
        if (!first && column + 1 + word.size() > width) {
            result += u'\n' + QString(lead.size(), u' ');
            column = lead.size();
        } else if (!first) {
            result += u' ';
            ++column;
        }
        result += word;
        column += word.size();
        first = false;
    }
    return result + u'\n';
}

/// A reading may have a list, each item on a line of its own.
QString paragraph(const QString &lead, const QString &text)
{
    QString result;
    for (const QString &line : text.split(u'\n')) {
        const qsizetype depth = std::ranges::find_if(line, [](QChar c) { return c != u' '; }) - line.begin();
        result += wrapped(result.isEmpty() ? lead : QString(lead.size() + depth, u' '), line);
    }
    return result;
}

QString indented(int spaces, const QString &text)
{
    return text.isEmpty() ? QString() : paragraph(QString(spaces, u' '), text);
}

QString quotation(const Regulation &regulation, const Statement &statement, const QString &reading)
{
    QString text = QStringLiteral("\n");
    if (const Heading *article = regulation.articleOf(statement)) {
        const QString name = Tr::tr("Article %1").arg(article->number).trimmed();
        text += indented(3, article->title.isEmpty() ? name : name + QStringLiteral(". ") + article->title);
        for (const QString &line : article->legalText.split(u'\n', Qt::SkipEmptyParts))
            text += paragraph(QStringLiteral("     > "), line);
    }
    return text +
           paragraph(QStringLiteral("     %1 ").arg(Tr::tr("Line %1:").arg(regulation.lineOf(statement))),
                     reading);
}

QString story(const Theory &theory, const Evidence &evidence, int indent)
{
    constexpr int shownAtEachEnd = 12;
    const Timeline timeline = makeTimeline(theory, evidence);
    const std::vector<Event> events = narrate(theory, timeline);
    QString text = indented(indent, timeline.caption + u':');
    for (int i = 0; i < count(events); ++i) {
        if (i == shownAtEachEnd && count(events) > 3 * shownAtEachEnd) {
            i = count(events) - shownAtEachEnd;
            text += indented(indent + 2,
                             Tr::tr("(Events %1 to %2 are left out here; --format json has them all.)")
                                 .arg(shownAtEachEnd + 1)
                                 .arg(i));
        }
        text += paragraph(QStringLiteral("%1. ").arg(i + 1, indent + 3), events[i].text);
    }
    return text + indented(indent + 2, describeEnding(events));
}

QString answers(const Report &report, const QString &title, const std::vector<ClauseAnswer> &list)
{
    const Regulation &regulation = *report.theory->regulation;
    QString text = list.empty() ? QString() : title + u'\n';
    for (const ClauseAnswer &answer : list) {
        text += indented(3, QStringLiteral("%1: %2 — %3")
                                .arg(citeAlone(regulation, {answer.clause}),
                                     readClause(regulation, regulation.clauses[answer.clause]),
                                     describeAnswer(regulation, answer)));
        if (answer.evidence)
            text += story(*report.theory, *answer.evidence, 5);
        text += u'\n';
    }
    return text;
}

QString notes(const Report &report)
{
    QString text;
    for (const Finding &note : report.notes)
        text += paragraph(
            QStringLiteral("   - "),
            QStringLiteral("%1 [%2]").arg(explain(*report.theory, note).message, kindName(note.kind)));
    text += indented(3, describeUndecidedNotes(report));
    return text.isEmpty() ? text : Tr::tr("Notes") + u'\n' + text + u'\n';
}

/// One failure of an engine usually leaves many points open, so each reason is given once.
QString undecided(const Report &report)
{
    QStringList reasons;
    QHash<QString, QString> points;
    for (const Undecided &point : report.undecided) {
        if (!points.contains(point.failure.reason))
            reasons.append(point.failure.reason);
        points[point.failure.reason] +=
            paragraph(QStringLiteral("   - "), describeSubject(*report.theory->regulation, point));
    }
    QString text;
    for (const QString &reason : reasons)
        text += indented(0, Tr::tr("UNDECIDED: %1").arg(reason)) + points[reason] + u'\n';
    return text;
}

} // namespace

QString TextFormat::findingsUpTo(const Report &report, int end)
{
    const Theory &theory = *report.theory;
    const Regulation &regulation = *theory.regulation;
    QString text;
    for (; m_given < end; ++m_given) {
        const Finding &finding = report.findings[m_given];
        const Explanation explanation = explain(theory, finding);
        const QString severity =
            finding.accepted ? Tr::tr("Accepted warning") : severityName(severityOf(finding.kind));
        text += QStringLiteral("%1. %2: %3 [%4]\n")
                    .arg(QString::number(m_given + 1), severity, explanation.title, kindName(finding.kind));
        text += indented(3, explanation.message + u' ' + explanation.agents);
        if (!explanation.hint.isEmpty())
            text += indented(3, Tr::tr("Hint: %1").arg(explanation.hint));
        if (!explanation.cause.isEmpty())
            m_causes[explanation.cause].append(QString::number(m_given + 1));
        if (finding.accepted)
            text += indented(3, Tr::tr("Accepted because: %1").arg(*finding.accepted));
        if (!finding.confirmedBy.isEmpty())
            text += indented(3, Tr::tr("%1 and %2 agree.").arg(report.engine, finding.confirmedBy));
        if (finding.action != none)
            text += quotation(regulation, regulation.actions[finding.action],
                              quotedWords(regulation, SymbolKind::Action, finding.action));
        for (const int clause : finding.clauses)
            text += quotation(regulation, regulation.clauses[clause],
                              readClause(regulation, regulation.clauses[clause]));
        for (const Evidence &evidence : finding.evidence)
            text += u'\n' + story(theory, evidence, 3);
        text += u'\n';
    }
    return text;
}

QString TextFormat::settledFindings(const Report &report)
{
    // With roles, the check that made the latest findings may still find more agents for them.
    int end = count(report.findings);
    const FindingKind latest = report.findings.back().kind;
    if (report.theory->regulation->hasRoles() && latest > FindingKind::VacuousRule) {
        while (end > 0 && report.findings[end - 1].kind == latest)
            --end;
    }
    // A clash among more than two rules is dropped if a clash among fewer of them turns up.
    const auto mayBeDropped = [](const Finding &finding) {
        return finding.duties.size() == 2 && finding.clauses.size() > 2;
    };
    if (latest == FindingKind::SituationalConflict) {
        const auto doubtful =
            std::find_if(report.findings.begin() + m_given, report.findings.end(), mayBeDropped);
        end = std::min(end, static_cast<int>(doubtful - report.findings.begin()));
    }
    return findingsUpTo(report, end);
}

QString TextFormat::rest(const Report &report)
{
    QString text = findingsUpTo(report, count(report.findings));
    for (auto cause = m_causes.cbegin(); cause != m_causes.cend(); ++cause) {
        if (cause->size() > 1)
            text +=
                indented(0, Tr::tr("Findings %1 have one cause. %2").arg(joinWithAnd(*cause), cause.key())) +
                u'\n';
    }
    if (!report.setAside.empty())
        text += indented(0, describeSetAside(report)) + u'\n';
    text += answers(report, Tr::tr("Permissions"), report.permissions) +
            answers(report, Tr::tr("Questions"), report.queries);
    if (report.example && report.verdict() == Report::Verdict::Coherent)
        text += story(*report.theory, *report.example, 0) + u'\n';
    if (const QStringList conversions = describeConversions(report.theory->regulation->calendar);
        conversions.size() > 1)
        text += indented(0, conversions.mid(1).join(u' ')) + u'\n';
    return text + notes(report) + undecided(report) + indented(0, describeVerdict(report));
}

} // namespace fl::cli
