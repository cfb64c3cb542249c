// Spans are carried from the report's text to the present one. A stale note is greyed and says
// that it is stale.

#include "views/findings/result_marks.h"

#include "checker/explain/explanation.h"
#include "checker/explain/passages.h"
#include "checker/explain/wording.h"
#include "model/prose/citation.h"
#include "model/tr.h"
#include "views/findings/checking.h"

namespace fl {

namespace {

/// A rule in many findings must not push its article off the screen.
constexpr int mostNotes = 3;

std::vector<TextMark> resultMarks(const Checking &checking)
{
    std::vector<TextMark> marks;
    if (!checking.report())
        return marks;
    const Report &report = *checking.report();
    const Regulation &regulation = *report.theory->regulation;
    const auto add = [&](Span reported, Tone tone, const QString &note, int finding = none) {
        const Span span = checking.place(reported);
        if (span.length() > 0)
            marks.push_back({Layer::Result,
                             span,
                             checking.isOutOfDate() ? Tone::Quiet : tone,
                             checking.isOutOfDate() ? Tr::tr("%1 (out of date)").arg(note) : note,
                             {},
                             finding});
    };

    QSet<int> impossible;
    for (const Finding &finding : report.findings) {
        if (finding.kind == FindingKind::ImpossiblePermission)
            impossible += finding.subject;
    }
    for (const std::vector<ClauseAnswer> *answers : {&report.permissions, &report.queries}) {
        for (const ClauseAnswer &answer : *answers) {
            const Clause &clause = regulation.clauses[answer.clause];
            // Its finding says so.
            if (impossible.contains(answer.clause))
                continue;
            const QString words = describeAnswer(regulation, answer);
            add(clause.span, toneOf(regulation, answer),
                clause.kind == ClauseKind::Question ? Tr::tr("Answer: %1").arg(words) : words);
        }
    }

    QHash<int, int> notes;
    for (int index = 0; index < count(report.findings); ++index) {
        const Finding &finding = report.findings[index];
        if (checking.isDenied(finding))
            continue;
        const QString title =
            finding.accepted ? Tr::tr("%1 (accepted)").arg(titleOf(finding.kind)) : titleOf(finding.kind);
        if (finding.action != none)
            add(regulation.actions[finding.action].name.span, toneOf(finding),
                Tr::tr("%1: %2").arg(title, quotedWords(regulation, SymbolKind::Action, finding.action)),
                index);
        for (const int clause : finding.clauses) {
            std::vector<int> others = finding.clauses;
            std::erase(others, clause);
            const int before = notes[clause]++;
            if (before < mostNotes)
                add(regulation.clauses[clause].span, toneOf(finding),
                    others.empty() ? title : Tr::tr("%1, with %2").arg(title, cite(regulation, others)),
                    index);
            else if (before == mostNotes)
                add(regulation.clauses[clause].span, toneOf(finding), Tr::tr("More findings are in the list"),
                    index);
        }
    }

    for (const Finding &note : report.notes)
        add(note.subject != none ? regulation.clauses[note.subject].span
                                 : regulation.actions[note.otherAction].name.span,
            Tone::Accent, Tr::tr("Note: %1").arg(explain(*report.theory, note).message));
    QSet<int> undecided;
    for (const Undecided &open : report.undecided)
        undecided.unite({open.clauses.begin(), open.clauses.end()});
    for (const int clause : undecided) {
        if (regulation.clauses[clause].kind == ClauseKind::Rule)
            add(regulation.clauses[clause].span, Tone::Warning, Tr::tr("A check of this rule is undecided"));
    }
    for (const Diagnostic &warning : warningsOf(*report.theory))
        add(warning.span, Tone::Warning, warning.message);
    for (const int clause : report.switchedOff)
        add(regulation.clauses[clause].span, Tone::Accent, Tr::tr("Switched off: the check does without it"));
    return marks;
}

std::vector<TextMark> passageMarks(const Checking &checking)
{
    std::vector<TextMark> marks;
    if (!checking.report())
        return marks;
    const Report &report = *checking.report();
    const Regulation &regulation = *report.theory->regulation;
    const auto add = [&](Span reported, TextMark mark) {
        mark.layer = Layer::Passage;
        mark.span = checking.place(reported);
        mark.tone = checking.isOutOfDate() ? Tone::Quiet : mark.tone;
        if (mark.span.length() > 0)
            marks.push_back(std::move(mark));
    };
    for (int index = 0; index < count(report.findings); ++index) {
        const Finding &finding = report.findings[index];
        if (finding.accepted || finding.clauses.empty() || checking.isDenied(finding))
            continue;
        const QString note =
            Tr::tr("%1: %2").arg(titleOf(finding.kind), citeAlone(regulation, finding.clauses));
        for (const TextPassage &passage : passagesOf(regulation, finding))
            add(passage.words, {.tone = toneOf(finding), .note = note, .finding = index});
    }
    for (const Finding &note : report.notes) {
        if (note.kind != FindingKind::GivesWay || checking.isDenied(note))
            continue;
        for (const TextPassage &passage : passagesOf(regulation, {.clauses = {note.subject}}))
            add(passage.words, {.tone = Tone::Accent, .note = explain(*report.theory, note).message});
    }
    for (int index = 0; index < count(report.remarks); ++index) {
        const Remark &remark = report.remarks[index];
        for (const TextPassage &passage : remark.passages) {
            // The other passages are faulty too only if they have the same words, or are blanks.
            const LegalText &text = legalTextOf(regulation);
            if (!remark.accepted && (remark.kind == RemarkKind::Placeholder ||
                                     text.quote(passage.words) == text.quote(remark.passages[0].words)))
                add(passage.words, {.tone = toneOf(remark), .note = remark.message, .remark = index});
        }
    }
    return marks;
}

} // namespace

Tone toneOf(const Finding &finding)
{
    return finding.accepted ? Tone::Quiet : toneOf(severityOf(finding.kind));
}

Tone toneOf(const Remark &remark)
{
    return remark.accepted ? Tone::Quiet : Tone::Warning;
}

Tone toneOf(const Regulation &regulation, const ClauseAnswer &answer)
{
    if (answer.outcome == Outcome::Undecided)
        return Tone::Warning;
    if (regulation.clauses[answer.clause].kind == ClauseKind::Question || !answer.arises)
        return Tone::Accent;
    return answer.outcome == Outcome::Yes ? Tone::Good : Tone::Error;
}

void markResults(const Checking &checking)
{
    checking.draft().annotations().set(Layer::Result, resultMarks(checking));
    checking.draft().annotations().set(Layer::Passage, passageMarks(checking));
}

} // namespace fl
