// Lays the checker's own sentences out as HTML. A stale page has no link that edits the draft.

#include "views/findings/explanation_page.h"

#include "checker/explain/explanation.h"
#include "checker/explain/passages.h"
#include "checker/explain/wording.h"
#include "checker/results/verdict.h"
#include "model/prose/citation.h"
#include "model/prose/reading.h"
#include "model/text/provision_names.h"
#include "model/tr.h"
#include "views/common/rich_text.h"
#include "views/findings/entries.h"
#include "views/findings/result_marks.h"
#include "views/findings/side_by_side.h"

#include <numeric>

namespace fl {

namespace {

using Kind = ListEntry::Kind;

constexpr int mostInOverview = 20;
constexpr int longestQuotation = 600;

void addOverview(RichText &page, const Report &report)
{
    std::vector<int> order(report.findings.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&report](int index) {
        const Finding &finding = report.findings[index];
        return std::pair(finding.safety, finding.safety < 1 ? Tone::Warning : toneOf(finding));
    });
    int told = 0;
    for (const int index : order) {
        const Finding &finding = report.findings[index];
        if (finding.accepted || report.isFolded(index) ||
            (isBlank(*report.theory->regulation) && !report.remarks.empty()) || told++ >= mostInOverview)
            continue;
        const Explanation words = explain(*report.theory, finding);
        page.add(page.link("pick", index, words.title, toneOf(finding)), told == 1 ? 0 : 10,
                 QStringLiteral("font-weight:bold"));
        page.text(words.message, {}, 2);
        if (finding.commonMend)
            page.text(Tr::tr("%1 findings have this cause. %2")
                          .arg(QString::number(finding.commonMend->findings.size()), words.cause),
                      Tone::Quiet, 2);
    }
    for (int index = 0; index < count(report.remarks); ++index) {
        const Remark &remark = report.remarks[index];
        if (remark.accepted || told++ >= mostInOverview)
            continue;
        page.add(page.link("remark", index, titleOf(remark.kind), toneOf(remark)), told == 1 ? 0 : 10,
                 QStringLiteral("font-weight:bold"));
        page.text(remark.message, {}, 2);
    }
    if (told > mostInOverview)
        page.text(Tr::tr("The rest are in the list above."), Tone::Quiet);
    page.text(describeSetAside(report), Tone::Quiet);
    page.text(describeUndecidedNotes(report), Tone::Quiet);
    if (!report.theory->regulation->clauses.empty())
        page.text(Tr::tr("Pick a line in the list to see its articles and its timeline."), Tone::Quiet,
                  told > 0 ? 10 : 0);
}

void addMends(RichText &page, const std::vector<Mend> &mends, bool stale, bool isBesideText)
{
    page.heading(Tr::tr("Ways to mend it"));
    page.text(Tr::tr("Each was checked: it removes this finding and adds none."), Tone::Quiet, 0);
    for (int index = 0; index < count(mends); ++index) {
        page.text(mends[index].change, {}, 8);
        if (!mends[index].wording.isEmpty())
            page.text(Tr::tr("“%1”").arg(mends[index].wording), Tone::Quiet, 1);
        QString links = page.link("mend", index, Tr::tr("Apply"));
        if (mends[index].ofText)
            links += QLatin1String(" &nbsp;&middot;&nbsp; ") +
                     page.link("reword", index, Tr::tr("Apply, and reword the article"));
        if (isBesideText)
            links = !mends[index].ofText
                        ? page.link("mend", index, Tr::tr("Apply to the reading, and I will reword the text"))
                        : page.link("reword", index, Tr::tr("Change the text"));
        if (!stale)
            page.add(links, 1);
    }
}

void addStory(RichText &page, const std::vector<StoryPart> &story)
{
    constexpr int mostEvents = 8;
    for (const StoryPart &part : story) {
        page.heading(part.heading, 8);
        // The end of a long story is where its point is.
        const int first = std::max(count(part.events) - mostEvents, 0);
        page.text(first > 0 ? QStringLiteral("…") : QString(), {}, 1);
        for (int index = first; index < count(part.events); ++index)
            page.text(QStringLiteral("%1. %2").arg(QString::number(part.firstNumber + index),
                                                   part.events[index].text),
                      {}, 1);
        page.text(part.closing, Tone::Quiet, 1);
    }
}

void addFinding(RichText &page, const Report &report, const ListEntry &entry, const QString &sentences,
                const Mends &mends, bool stale, bool isBesideText)
{
    const Finding &finding = report.findings[entry.index];
    const Explanation words = explain(*report.theory, finding);
    if (entry.kind == Kind::Cause) {
        page.title(Tr::tr("One cause, several findings"), toneOf(finding));
        page.text(words.cause);
        page.text(Tr::tr("The first of them:"), Tone::Quiet);
    } else {
        page.title(words.title, toneOf(finding));
    }
    page.html += sentences;
    page.text(words.message);
    const auto known = mends.find(entry.index);
    const bool isMended = known != mends.end() && !known->second.empty();
    page.text(isMended ? QString() : words.hint);
    page.text(words.agents, Tone::Quiet);
    if (!finding.minimal)
        page.text(Tr::tr("The check could not tell whether all of these clauses play a part."),
                  Tone::Warning);
    if (!finding.confirmedBy.isEmpty())
        page.text(Tr::tr("Confirmed by %1.").arg(finding.confirmedBy), Tone::Quiet);
    if (finding.accepted)
        page.text(Tr::tr("Accepted, because: %1").arg(*finding.accepted));
    else if (isMended)
        addMends(page, known->second, stale, isBesideText);
    else if (!stale && !isBlank(*report.theory->regulation) && report.complete)
        page.text(known == mends.end() ? Tr::tr("Looking for ways to mend it…") : describeNoMend(),
                  Tone::Quiet);
}

void addRemark(RichText &page, const Report &report, int index, bool stale)
{
    const Remark &remark = report.remarks[index];
    const LegalText &text = legalTextOf(*report.theory->regulation);
    page.title(titleOf(remark.kind), toneOf(remark));
    page.text(remark.message);
    if (remark.accepted)
        page.text(Tr::tr("Accepted, because: %1").arg(*remark.accepted));
    if (!stale && !remark.accepted && !remark.correction.isEmpty())
        page.add(page.link("correct", index, Tr::tr("Change it to “%1”").arg(remark.correction)));
    if (!stale)
        page.add(remark.accepted ? page.link("withdraw", index, Tr::tr("Withdraw the acceptance"))
                                 : page.link("accept", index, Tr::tr("Accept this remark, with a reason…")));
    for (int at = 0; at < std::min(count(remark.passages), mostInOverview); ++at) {
        const TextPassage &passage = remark.passages[at];
        const Quotation quotation = quotationOf(text, passage);
        page.add(page.link("passage", at, standingAlone(citeProvision(text, passage.provision))), 12,
                 QStringLiteral("font-weight:bold"));
        page.add(quotation.before.toHtmlEscaped() + "<b>" + quotation.words.toHtmlEscaped() + "</b>" +
                     quotation.after.toHtmlEscaped(),
                 2);
    }
    page.text(describeUnshown(remark, mostInOverview), Tone::Quiet);
}

void addNote(RichText &page, const Report &report, const ListEntry &entry, const QString &sentences,
             bool stale)
{
    const Finding &note = *noteOf(report, entry);
    const Explanation words = explain(*report.theory, note);
    page.title(words.title, Tone::Accent);
    page.html += sentences;
    page.text(words.message);
    if (note.kind == FindingKind::RedundantRule) {
        page.text(Tr::tr("This is a note, not a defect. A draft may well say a thing twice on purpose."),
                  Tone::Quiet);
    } else if (note.kind == FindingKind::UnmarkedException) {
        page.text(Tr::tr("This is a note, not a defect. To mark the exception, say that the narrower "
                         "provision prevails."),
                  Tone::Quiet);
    } else if (note.kind == FindingKind::GivesWay) {
        page.text(Tr::tr("The order of precedence settles this, so it is no defect. Check > Order of "
                         "Precedence changes that order."),
                  Tone::Quiet);
    } else if (!stale) {
        page.add(page.link("merge", entry.index, Tr::tr("Merge them into one act")));
        page.add(page.link("apart", entry.index, Tr::tr("They are different acts")));
    }
}

void addAnswer(RichText &page, const Report &report, const ListEntry &entry)
{
    const Regulation &regulation = *report.theory->regulation;
    const bool question = entry.kind == Kind::Question;
    const ClauseAnswer &answer = (question ? report.queries : report.permissions)[entry.index];
    page.title(describeAnswer(regulation, answer), toneOf(regulation, answer));
    page.text(readClause(regulation, regulation.clauses[answer.clause]));
    for (const Finding &finding : report.findings) {
        if (finding.subject == answer.clause)
            page.text(explain(*report.theory, finding).message);
    }
    page.text(describeSetAside(report), Tone::Quiet);
}

void addUndecided(RichText &page, const Report &report, const ListEntry &entry)
{
    const Undecided &open = report.undecided[entry.index];
    page.title(open.failure.disagreement ? Tr::tr("A fault of FormaLex itself") : Tr::tr("Undecided"),
               toneOf(report, entry));
    const QString words = describeUndecided(*report.theory->regulation, open);
    page.text(words);
    if (!words.contains(open.failure.reason))
        page.text(open.failure.reason);
    page.text(open.failure.disagreement
                  ? Tr::tr("Two engines gave opposite answers, so one of them is wrong. Please report it.")
                  : Tr::tr("There may or may not be a defect here. Try a longer time limit or another "
                           "engine, in Preferences."));
    page.add(page.link("record", entry.index, Tr::tr("Save the engine’s input and log…")));
}

void addCommands(RichText &page, const Report &report, const ListEntry &entry, bool stale)
{
    if (!evidenceOf(report, entry).empty())
        page.add(page.link("timeline", 0, Tr::tr("Show the timeline")));
    if (entry.kind != Kind::Finding || stale)
        return;
    const Finding &finding = report.findings[entry.index];
    if (finding.accepted)
        page.add(page.link("withdraw", entry.index, Tr::tr("Withdraw the acceptance")));
    else if (severityOf(finding.kind) == Severity::Warning)
        page.add(page.link("accept", entry.index, Tr::tr("Accept this warning, with a reason…")));
}

void addClause(RichText &page, const Report &report, int index, bool quotes)
{
    const Regulation &regulation = *report.theory->regulation;
    const Clause &clause = regulation.clauses[index];
    QString heading = QLatin1String("<b>") + page.link("clause", index, citeAlone(regulation, {index})) +
                      QLatin1String("</b>");
    if (clause.kind != ClauseKind::Question)
        heading += QLatin1String(" &nbsp;&middot;&nbsp; ") +
                   page.link("switch", index,
                             contains(report.switchedOff, index) ? Tr::tr("Switch on") : Tr::tr("Switch off"),
                             Tone::Quiet);
    page.add(heading, 12);
    if (const QString text = legalTextOfClause(regulation, index); quotes && !text.isEmpty()) {
        page.text(
            Tr::tr("“%1”").arg(text.size() > longestQuotation ? text.left(longestQuotation) + u'…' : text),
            {}, 2);
    }
    page.text(readClause(regulation, clause), Tone::Quiet, 2);
}

} // namespace

QString explanationPage(const Report &report, const ListEntry &entry, const Mends &mends, bool stale,
                        const QPalette &palette, const std::vector<StoryPart> *story)
{
    RichText page(palette);
    const Finding *finding = entry.kind == Kind::Finding || entry.kind == Kind::Cause
                                 ? &report.findings[entry.index]
                                 : noteOf(report, entry);
    const QString sentences = finding ? sideBySide(*report.theory->regulation, *finding, palette) : QString();
    switch (entry.kind) {
    case Kind::Nothing:
    case Kind::Group:
    case Kind::Problem:
        addOverview(page, report);
        break;
    case Kind::Cause:
    case Kind::Finding:
        addFinding(page, report, entry, sentences, mends, stale, story != nullptr);
        break;
    case Kind::Remark:
        addRemark(page, report, entry.index, stale);
        break;
    case Kind::Note:
        addNote(page, report, entry, sentences, stale);
        break;
    case Kind::Permission:
    case Kind::Question:
        addAnswer(page, report, entry);
        break;
    case Kind::Undecided:
        addUndecided(page, report, entry);
        break;
    case Kind::SwitchedOff:
        page.title(Tr::tr("Switched off"), Tone::Accent);
        page.text(Tr::tr("The check does without this clause until you switch it on or close the file."));
        break;
    case Kind::Example:
        page.title(Tr::tr("An example of a legal behaviour"), Tone::Accent);
        page.text(Tr::tr("One way in which things can go with no rule broken."));
        page.text(describeSetAside(report), Tone::Quiet);
        break;
    }
    if (story)
        addStory(page, *story);
    addCommands(page, report, entry, stale);
    for (const int clause : clausesOf(report, entry))
        addClause(page, report, clause, sentences.isEmpty());
    return page.html;
}

QString problemPage(const Diagnostic &problem, const QString &place, const QPalette &palette)
{
    RichText page(palette);
    page.title(place, toneOf(problem.severity));
    page.text(problem.message);
    for (int index = 0; index < count(problem.fixes); ++index)
        page.add(page.link("fix", index, problem.fixes[index].title));
    return page.html;
}

} // namespace fl
