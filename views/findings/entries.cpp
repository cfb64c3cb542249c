// The row of a group with one cause stands for the group's first finding. An answer with no evidence of its
// own shows that of its finding.

#include "views/findings/entries.h"

#include "checker/explain/passages.h"
#include "checker/explain/wording.h"
#include "model/tr.h"
#include "views/draft/article_edits.h"
#include "views/findings/result_marks.h"

namespace fl {

namespace {

using Kind = ListEntry::Kind;

const ClauseAnswer *answerOf(const Report &report, const ListEntry &entry)
{
    if (entry.kind == Kind::Permission)
        return &report.permissions[entry.index];
    return entry.kind == Kind::Question ? &report.queries[entry.index] : nullptr;
}

Splice acceptanceAt(const Regulation &regulation, Span place, const QString &kind, const QString &names,
                    const QString &reason)
{
    Sections sections;
    sections.reset(regulation.text);
    return appendTo(regulation.text, sections[sections.indexAt(place.begin)],
                    QStringLiteral("accept %1 %2 because %3").arg(kind, names, quoted(reason)));
}

template <typename Matches>
std::vector<Splice> removalOfAcceptances(const Regulation &regulation, Matches matches)
{
    std::vector<Splice> splices;
    for (const Acceptance &acceptance : regulation.acceptances) {
        if (matches(acceptance))
            splices.insert(splices.begin(), removalOfLines(regulation.text, acceptance.span));
    }
    return splices;
}

} // namespace

const Finding *noteOf(const Report &report, const ListEntry &entry)
{
    return entry.kind == Kind::Note ? &report.notes[entry.index] : nullptr;
}

std::vector<int> clausesOf(const Report &report, const ListEntry &entry)
{
    if (const ClauseAnswer *answer = answerOf(report, entry))
        return {answer->clause};
    if (entry.kind == Kind::Finding || entry.kind == Kind::Cause)
        return report.findings[entry.index].clauses;
    if (const Finding *note = noteOf(report, entry)) {
        std::vector<int> clauses = note->clauses;
        append(clauses, note->impliedBy);
        return clauses;
    }
    if (entry.kind == Kind::Undecided)
        return report.undecided[entry.index].clauses;
    if (entry.kind == Kind::SwitchedOff)
        return {entry.index};
    return {};
}

std::vector<Span> sentencesOf(const Report &report, const ListEntry &entry)
{
    std::vector<Span> spans;
    for (const TextPassage &passage :
         passagesOf(*report.theory->regulation, {.clauses = clausesOf(report, entry)}))
        spans.push_back(passage.words);
    return spans;
}

std::vector<Evidence> evidenceOf(const Report &report, const ListEntry &entry)
{
    if (entry.kind == Kind::Finding || entry.kind == Kind::Cause)
        return report.findings[entry.index].evidence;
    if (entry.kind == Kind::Example && report.example)
        return {*report.example};
    const ClauseAnswer *answer = answerOf(report, entry);
    if (!answer)
        return {};
    if (answer->evidence)
        return {*answer->evidence};
    for (const Finding &finding : report.findings) {
        if (finding.subject == answer->clause)
            return finding.evidence;
    }
    return {};
}

Tone toneOf(const Report &report, const ListEntry &entry)
{
    if (const ClauseAnswer *answer = answerOf(report, entry))
        return toneOf(*report.theory->regulation, *answer);
    if (entry.kind == Kind::Finding || entry.kind == Kind::Cause)
        return toneOf(report.findings[entry.index]);
    if (entry.kind == Kind::Remark)
        return toneOf(report.remarks[entry.index]);
    if (entry.kind == Kind::Undecided)
        return report.undecided[entry.index].failure.disagreement ? Tone::Error : Tone::Warning;
    return Tone::Accent;
}

Span spanOf(const Regulation &regulation, const TextPassage &passage)
{
    const LegalText &text = legalTextOf(regulation);
    const Provision &provision = text.provisions[passage.provision];
    return passage.words.length() > 0 ? passage.words
           : passage.sentence != none ? text.sentences[passage.sentence].span
           : provision.isHeading      ? regulation.headings[provision.heading].line
                                      : provision.head;
}

std::optional<Span> wordsOf(const Report &report, const ListEntry &entry)
{
    if (entry.kind == Kind::Remark)
        return spanOf(*report.theory->regulation, report.remarks[entry.index].passages[0]);
    int action = none;
    if (entry.kind == Kind::Finding || entry.kind == Kind::Cause)
        action = report.findings[entry.index].clauses.empty() ? report.findings[entry.index].action : none;
    else if (entry.kind == Kind::Undecided)
        action = report.undecided[entry.index].action;
    if (action == none)
        return {};
    return report.theory->regulation->actions[action].name.span;
}

Splice acceptanceOf(const Report &report, const Finding &finding, const QString &reason)
{
    const Regulation &regulation = *report.theory->regulation;
    const Span last = finding.clauses.empty() ? regulation.actions[finding.action].span
                                              : regulation.clauses[finding.clauses.back()].span;
    return acceptanceAt(regulation, last, kindName(finding.kind),
                        namesOf(regulation, finding).join(QLatin1String(", ")), reason);
}

Splice acceptanceOf(const Report &report, const Remark &remark, const QString &reason)
{
    const Regulation &regulation = *report.theory->regulation;
    return acceptanceAt(regulation, spanOf(regulation, remark.passages[0]), kindName(remark.kind),
                        quoted(remark.subject), reason);
}

std::vector<Splice> withdrawalOf(const Report &report, const Finding &finding)
{
    const Regulation &regulation = *report.theory->regulation;
    const QStringList names = namesOf(regulation, finding);
    return removalOfAcceptances(regulation, [&](const Acceptance &acceptance) {
        QSet<QString> named;
        for (const Name &name : acceptance.names)
            named += name.text;
        return acceptance.kind == kindName(finding.kind) &&
               named == QSet<QString>(names.begin(), names.end());
    });
}

std::vector<Splice> withdrawalOf(const Report &report, const Remark &remark)
{
    return removalOfAcceptances(*report.theory->regulation, [&](const Acceptance &acceptance) {
        return isAcceptedBy(remark, acceptance);
    });
}

} // namespace fl
