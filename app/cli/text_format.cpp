// Wraps at a fixed width, quotes the articles of each finding, and tells its timelines as numbered events.

#include "app/cli/text_format.h"

#include "app/cli/text_layout.h"
#include "checker/checks/stories/storyteller.h"
#include "checker/explain/explanation.h"
#include "checker/explain/passages.h"
#include "checker/explain/verdict_wording.h"
#include "checker/explain/wording.h"
#include "model/prose/citation.h"
#include "model/prose/reading.h"
#include "model/prose/times.h"
#include "model/reading/assumed.h"
#include "model/text/provision_names.h"
#include "model/tr.h"
#include <functional>
#include <set>

namespace fl::cli {
namespace {

/// A story takes some searching, and nobody reads hundreds in a terminal.
constexpr int mostStories = 12;

QString describeUntold()
{
    return Tr::tr("Only the first %1 have their stories here. The workbench and --format json have them all.")
        .arg(mostStories);
}

QString quotation(const Regulation &regulation, const Statement &statement, const QString &legalText,
                  const QString &reading, bool hasLine)
{
    QString text = QStringLiteral("\n");
    if (const Heading *article = regulation.articleOf(statement);
        article != nullptr || !legalText.isEmpty()) {
        const LegalText &legal = legalTextOf(regulation);
        const QString name = citeHeading(regulation, statement.heading);
        text += indented(3, article == nullptr || article->title.isEmpty() ||
                                    legal.styleAt(legal.provisionOfHeading[statement.heading]).isByTitle
                                ? name
                                : name + QStringLiteral(". ") + article->title);
        for (const QString &line : legalText.split(u'\n', Qt::SkipEmptyParts))
            text += paragraph(QStringLiteral("     > "), line);
    }
    return text +
           (hasLine
                ? paragraph(
                      QStringLiteral("     %1 ").arg(Tr::tr("Line %1:").arg(regulation.lineOf(statement))),
                      reading)
                : indented(5, Tr::tr("Read as: %1").arg(reading)));
}

QString remarks(const Report &report)
{
    const LegalText &legal = legalTextOf(*report.theory->regulation);
    QString text;
    int number = 0;
    for (const Remark &remark : report.remarks) {
        text += QStringLiteral("%1 [%2]\n")
                    .arg(Tr::tr("Remark %1. %2").arg(QString::number(++number), titleOf(remark.kind)),
                         kindName(remark.kind));
        text += indented(3, remark.message + u' ' + describeCorrection(remark));
        if (remark.accepted)
            text += indented(3, Tr::tr("Accepted because: %1").arg(*remark.accepted));
        for (int at = 0; at < std::min(count(remark.passages), remark.accepted ? 0 : passagesShown); ++at)
            text += paragraph(QStringLiteral("     > "),
                              standingAlone(citeProvision(legal, remark.passages[at].provision)) + ": " +
                                  quotationOf(legal, remark.passages[at]).joined());
        text += indented(5, remark.accepted ? QString() : describeUnshown(remark)) + u'\n';
    }
    return text;
}

QString answers(Storyteller &teller, const Report &report, const QString &title,
                const std::vector<ClauseAnswer> &list)
{
    const Regulation &regulation = *report.theory->regulation;
    QString text = list.empty() ? QString() : title + u'\n';
    for (const ClauseAnswer &answer : list) {
        text += indented(3, QStringLiteral("%1: %2 — %3")
                                .arg(citeAlone(regulation, {answer.clause}),
                                     readClause(regulation, regulation.clauses[answer.clause]),
                                     describeAnswer(regulation, answer)));
        if (answer.evidence && &answer - list.data() < mostStories)
            text += storyText(*report.theory, teller.tell({*answer.evidence}), 5);
        text += u'\n';
    }
    return count(list) > mostStories ? text + indented(3, describeUntold()) + u'\n' : text;
}

QString notes(const Report &report, bool ofGivingWay)
{
    QString text;
    const Regulation &regulation = *report.theory->regulation;
    for (int index = 0; index < count(report.notes); ++index) {
        const Finding &note = report.notes[index];
        if ((note.kind == FindingKind::GivesWay) != ofGivingWay)
            continue;
        const Explanation words = explain(*report.theory, note);
        // One that asks a question has a number to answer it by, and its sentences.
        text += paragraph(
            words.assumes.isEmpty() ? QStringLiteral("   - ") : QStringLiteral("   %1. ").arg(index + 1),
            QStringLiteral("%1 [%2]").arg((QStringList(words.message) + words.assumes).join(u' '),
                                          kindName(note.kind)));
        for (const TextPassage &passage : words.assumes.isEmpty() && !ofGivingWay
                                              ? std::vector<TextPassage>()
                                              : passagesOf(regulation, note))
            text += paragraph(QStringLiteral("     > "),
                              standingAlone(citeProvision(legalTextOf(regulation), passage.provision)) +
                                  ": " + wholeText(legalTextOf(regulation), passage));
    }
    text += indented(3, ofGivingWay ? QString() : describeUndecidedNotes(report));
    return text.isEmpty()
               ? text
               : (ofGivingWay ? Tr::tr("Provisions that give way") : Tr::tr("Notes")) + u'\n' + text + u'\n';
}

QString folded(const Report &report, const CommonMend &common)
{
    std::vector<std::pair<int, const Finding *>> numbered;
    for (const int index : common.findings)
        numbered.emplace_back(index + 1, &report.findings[index]);
    return indented(3, explain(*report.theory, *numbered[0].second)
                           .cause.prepend(Tr::tr("%1 more findings have the same cause as finding %2.")
                                              .arg(count(numbered) - 1)
                                              .arg(numbered[0].first) +
                                          u' ')) +
           indented(3, describeFolded(*report.theory->regulation, numbered)) + u'\n';
}

/// The last line is the one that a reader looks for.
QString verdict(const Report &report)
{
    const WordedVerdict worded = wordVerdict(report);
    return indented(0, worded.details.join(u' ')) + indented(0, worded.headline);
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
    if (m_given >= end)
        return {};
    Storyteller teller(theory);
    QString text;
    for (; m_given < end; ++m_given) {
        const Finding &finding = report.findings[m_given];
        if (report.isFolded(m_given)) {
            text +=
                finding.commonMend->findings[1] == m_given ? folded(report, *finding.commonMend) : QString();
            continue;
        }
        const Explanation explanation = explain(theory, finding);
        const QString severity =
            finding.accepted ? Tr::tr("Accepted warning") : severityName(severityOf(finding.kind));
        text += QStringLiteral("%1. %2: %3 [%4]\n")
                    .arg(QString::number(m_given + 1), severity, explanation.title, kindName(finding.kind));
        text += indented(3, explanation.message + u' ' + explanation.agents);
        text += indented(3, explanation.assumes.join(u' '));
        if (!explanation.hint.isEmpty())
            text += indented(3, Tr::tr("Hint: %1").arg(explanation.hint));
        if (!explanation.cause.isEmpty() && !finding.commonMend)
            m_causes[explanation.cause].append(QString::number(m_given + 1));
        if (finding.accepted)
            text += indented(3, Tr::tr("Accepted because: %1").arg(*finding.accepted));
        if (!finding.confirmedBy.isEmpty())
            text += indented(3, Tr::tr("%1 and %2 agree.").arg(report.engine, finding.confirmedBy));
        if (finding.action != none && finding.clauses.empty()) {
            const Heading *article = regulation.articleOf(regulation.actions[finding.action]);
            text += quotation(regulation, regulation.actions[finding.action],
                              article ? article->legalText : QString(),
                              quotedWords(regulation, SymbolKind::Action, finding.action), !m_isReview);
        }
        for (const int clause : finding.clauses)
            text += quotation(regulation, regulation.clauses[clause], legalTextOfClause(regulation, clause),
                              readClause(regulation, regulation.clauses[clause]), !m_isReview);
        if (m_shown == mostStories)
            text += u'\n' + indented(3, describeUntold());
        if (!finding.evidence.empty() && m_shown < mostStories)
            text += u'\n' + storyText(theory, teller.tell(finding.evidence), 3);
        ++m_shown;
        text += u'\n';
    }
    return text;
}

QString TextFormat::settledFindings(const Report &report)
{
    if (isBlank(*report.theory->regulation))
        return {};
    // With roles, the check that made the latest findings may still find more agents for them.
    int end = count(report.findings);
    const FindingKind latest = report.findings.back().kind;
    if (report.theory->regulation->hasRoles() && latest > FindingKind::VacuousRule) {
        while (end > 0 && report.findings[end - 1].kind == latest)
            --end;
    }
    if (latest == FindingKind::SituationalConflict) {
        const auto doubtful = std::find_if(report.findings.begin() + m_given, report.findings.end(),
                                           std::mem_fn(&Finding::mayYetBeDropped));
        end = std::min(end, static_cast<int>(doubtful - report.findings.begin()));
    }
    // One that shares a clause with an earlier one may yet be folded under it.
    std::set<int> named;
    for (int index = 0; index < end; ++index) {
        for (const int clause : report.findings[index].clauses)
            end = named.insert(clause).second ? end : index;
        // One that rests on a guess is ranked at the end.
        if (safetyOf(assumedBetween(*report.theory->regulation, report.findings[index].clauses)) < 1)
            end = index;
    }
    return findingsUpTo(report, end);
}

QString TextFormat::rest(const Report &report)
{
    if (isBlank(*report.theory->regulation) && m_isReview)
        return remarks(report) + verdict(report);
    if (isBlank(*report.theory->regulation))
        return remarks(report) + indented(0, QStringLiteral("%1 %2 [%3]")
                                                 .arg(describeVerdict(report),
                                                      explain(*report.theory, report.findings.at(0)).message,
                                                      kindName(report.findings[0].kind)));
    QString text = findingsUpTo(report, count(report.findings));
    for (auto cause = m_causes.cbegin(); cause != m_causes.cend(); ++cause) {
        if (cause->size() > 1)
            text +=
                indented(0, Tr::tr("Findings %1 have one cause. %2").arg(joinWithAnd(*cause), cause.key())) +
                u'\n';
    }
    if (!report.setAside.empty())
        text += indented(0, describeSetAside(report)) + u'\n';
    Storyteller teller(*report.theory);
    if (!m_isReview)
        text += answers(teller, report, Tr::tr("Permissions"), report.permissions);
    text += answers(teller, report, Tr::tr("Questions"), report.queries);
    if (report.example && !m_isReview && report.verdict() == Report::Verdict::Coherent)
        text += storyText(*report.theory, teller.tell({*report.example}), 0) + u'\n';
    if (const QStringList conversions = describeConversions(report.theory->regulation->calendar);
        conversions.size() > 1)
        text += indented(0, conversions.mid(1).join(u' ')) + u'\n';
    if (report.verdict() == Report::Verdict::Defects && !m_isReview)
        text += indented(0, Tr::tr("“formalex mend” lists checked ways to mend each finding.")) + u'\n';
    return text + notes(report, true) + remarks(report) + notes(report, false) + undecided(report) +
           verdict(report);
}

} // namespace fl::cli
