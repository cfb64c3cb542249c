// A section with nothing to list is left out, but what was checked and what was assumed are always stated.

#include "views/report/closing_pages.h"

#include "checker/explain/explanation.h"
#include "checker/explain/passages.h"
#include "checker/explain/wording.h"
#include "checker/results/verdict.h"
#include "model/import/update/word_changes.h"
#include "model/prose/citation.h"
#include "model/prose/link_reading.h"
#include "model/prose/reading.h"
#include "model/prose/times.h"
#include "model/text/provision_names.h"
#include "model/tr.h"
#include "views/report/quoting.h"
#include "views/report/story_pages.h"

namespace fl::memorandum {
namespace {

constexpr int mostQuestionTimelines = 4;
constexpr int mostCounters = 40;

TextBlock headOf(const std::vector<std::pair<QString, qreal>> &columns)
{
    TextBlock head;
    for (const auto &[title, width] : columns)
        head.cells.push_back({{{title, Face::SmallStrong}}, width});
    return head;
}

void writeAnswerTable(Typesetter &out, const Regulation &regulation, const QString &title,
                      const std::vector<ClauseAnswer> &answers, Ink inkOfNo)
{
    std::vector<TextBlock> rows;
    for (const ClauseAnswer &answer : answers) {
        const Clause &clause = regulation.clauses[answer.clause];
        // A real text has hundreds of rights, and nobody has asked about them.
        if (regulation.markOf(clause) != nullptr)
            continue;
        const Heading *article = regulation.articleOf(clause);
        const bool asks = clause.kind == ClauseKind::Question;
        const Ink ink = answer.outcome == Outcome::Undecided ? Ink::Amber
                        : answer.outcome == Outcome::No      ? inkOfNo
                                                             : Ink::Black;
        rows.push_back({{{{{citeAlone(regulation, {answer.clause}), Face::Small}}, 84},
                         {{{asks && article ? article->legalText : QString(), Face::Quote},
                           {readClause(regulation, clause), Face::Small}}},
                         {{{describeAnswer(regulation, answer), Face::SmallStrong, ink}}, 92}}});
    }
    if (!rows.empty())
        out.table(headOf({{Tr::tr("Where"), 84}, {title, 0}, {Tr::tr("Answer"), 92}}), rows);
}

QString describeCounter(const CounterDecl &counter)
{
    const QString wording =
        counter.minimumImpedes && counter.maximumImpedes
            ? Tr::tr("Counter %1 runs from %2 to %3. An action that would take it outside cannot start.")
        : counter.maximumImpedes ? Tr::tr("Counter %1 runs from %2 to %3. It stops at %2, and an action that "
                                          "would take it above %3 cannot start.")
        : counter.minimumImpedes ? Tr::tr("Counter %1 runs from %2 to %3. It stops at %3, and an action that "
                                          "would take it below %2 cannot start.")
                                 : Tr::tr("Counter %1 runs from %2 to %3, and stops at either end.");
    return wording.arg(Tr::tr("“%1”").arg(wordsOf(counter.name)), QString::number(counter.minimum),
                       QString::number(counter.maximum));
}

int clausesOfKind(const Regulation &regulation, ClauseKind kind)
{
    return static_cast<int>(std::count_if(regulation.clauses.begin(), regulation.clauses.end(),
                                          [kind](const Clause &clause) { return clause.kind == kind; }));
}

/// The provisions of the articles that have legal text and no FL.
std::vector<int> unencodedArticles(const Regulation &regulation)
{
    std::vector<bool> encoded(regulation.headings.size());
    const auto note = [&encoded](const auto &...lists) {
        (std::for_each(lists.begin(), lists.end(),
                       [&encoded](const Statement &statement) {
                           if (statement.heading != none)
                               encoded[statement.heading] = true;
                       }),
         ...);
    };
    note(regulation.clauses, regulation.actions, regulation.intervals, regulation.counters,
         regulation.sequences, regulation.macros, regulation.exclusions, regulation.roleLines,
         regulation.facts, regulation.constants, regulation.exemptions, regulation.priorities,
         regulation.links);
    if (regulation.monthLength)
        note(std::array{*regulation.monthLength});
    std::vector<int> provisions;
    for (int i = 0; i < count(regulation.headings); ++i) {
        if (regulation.headings[i].kind == HeadingKind::Article && !encoded[i])
            provisions.push_back(legalTextOf(regulation).provisionOfHeading[i]);
    }
    return provisions;
}

void writeRewordings(Typesetter &out, const Regulation &regulation)
{
    if (regulation.rewordings.empty())
        return;
    out.paragraph(
        {Tr::tr(
             "The wording has changed here, and the encoding that was checked has not been reviewed since:"),
         Face::SmallStrong},
        3, true);
    for (const Rewording &mark : regulation.rewordings) {
        const Heading heading = mark.heading == none ? Heading() : regulation.headings[mark.heading];
        out.bullet(headingOf(regulation, mark.heading) + ": " +
                   describeChanges(mark.earlier, heading.legalText));
    }
}

/// What the checks took the names to mean rests on these, so a reader must be able to doubt each. A guess is
/// told with the finding that rests on it.
void writeLinks(Typesetter &out, const Regulation &regulation)
{
    const Phrases phrases(regulation);
    for (const LinkDecl &link : regulation.links) {
        if (regulation.markOf(link) == nullptr)
            out.bullet(capitalized(phrases.idiom.polished(LinkReader(phrases).read(link))));
    }
    if (!regulation.unreviewed.empty())
        out.bullet(Tr::tr("Two sentences can be found to conflict only where they were taken to speak of the "
                          "same thing. A finding that rests on such a guess says so."));
}

void writeCounts(Typesetter &out, const Regulation &regulation)
{
    out.paragraph(
        {Tr::tr("Rules: %1. Permissions: %2. Questions: %3. Actions: %4. Intervals: %5. Counters: %6. Facts: "
                "%7.")
             .arg(QString::number(clausesOfKind(regulation, ClauseKind::Rule)),
                  QString::number(clausesOfKind(regulation, ClauseKind::Permission)),
                  QString::number(clausesOfKind(regulation, ClauseKind::Question)),
                  QString::number(count(regulation.actions)), QString::number(count(regulation.intervals)),
                  QString::number(count(regulation.counters)), QString::number(count(regulation.facts))),
         Face::Small});
    if (const int releases = clausesOfKind(regulation, ClauseKind::Release);
        releases > 0 || !regulation.links.empty())
        out.paragraph(
            {Tr::tr("Releases: %1. Links between names: %2.").arg(releases).arg(count(regulation.links)),
             Face::Small});
    if (const std::vector<int> unencoded = unencodedArticles(regulation); !unencoded.empty())
        out.paragraph({(unencoded.size() == 1 ? Tr::tr("%1 has no encoding, so it was not checked.")
                                              : Tr::tr("%1 have no encoding, so they were not checked."))
                           .arg(capitalized(citeProvisions(legalTextOf(regulation), unencoded))),
                       Face::SmallStrong},
                      3);
}

void writeUnread(Typesetter &out, const Regulation &regulation)
{
    constexpr int mostQuoted = 30;
    constexpr int longest = 400;
    const Coverage &coverage = coverageOf(regulation);
    const LegalText &text = legalTextOf(regulation);
    out.paragraph(
        {Tr::tr(
             "Of %1 sentences that seem to set a duty, a ban, a right or a status, %2 were read and checked.")
             .arg(coverage.norms)
             .arg(coverage.read),
         Face::Small});
    const std::vector<bool> isEnacted = text.enacted();
    std::vector<int> unread;
    for (int at = 0; at < count(coverage.statuses); ++at) {
        if (coverage.statuses[at] == Coverage::Status::Unread && isEnacted[text.sentences[at].provision])
            unread.push_back(at);
    }
    if (const int opening = coverage.norms - coverage.read - count(unread); opening > 0)
        out.paragraph({Tr::tr("What stands before the first numbered provision is taken for a preamble, and "
                              "is not read. Sentences there: %1.")
                           .arg(opening),
                       Face::Small},
                      3);
    if (!unread.empty())
        out.paragraph({Tr::tr("These were not read, and so were not checked:"), Face::SmallStrong}, 3, true);
    for (const int at : std::span(unread).first(std::min(count(unread), mostQuoted))) {
        const QString words = text.wholeSentence(at);
        writeQuotation(out, text, text.sentences[at].provision,
                       words.size() > longest ? words.left(longest) + u'…' : words);
    }
    if (const int more = count(unread) - mostQuoted; more > 0)
        out.paragraph({Tr::tr("Not shown here: %1 more. The workbench lists them all.").arg(more),
                       Face::Remark, Ink::Grey},
                      3);
}

void writeNote(Typesetter &out, const Report &report, const Finding &note)
{
    const Regulation &regulation = *report.theory->regulation;
    const Explanation words = explain(*report.theory, note);
    out.bullet((QStringList(words.message) + words.assumes).join(u' '));
    for (const TextPassage &passage :
         note.isOfConflict() ? passagesOf(regulation, note) : std::vector<TextPassage>())
        writeQuotation(out, legalTextOf(regulation), passage.provision,
                       wholeText(legalTextOf(regulation), passage));
}

/// What stands under a heading, without the heading's own line and its legal text.
QString encodingOf(const Regulation &regulation, Span span)
{
    QStringList lines = sourceOf(regulation, span).split('\n');
    lines.removeIf([](const QString &line) { return line.trimmed().startsWith('>'); });
    return lines.join('\n');
}

} // namespace

void writeRules(Typesetter &out, const Report &report)
{
    const Regulation &regulation = *report.theory->regulation;
    std::vector<TextBlock> rows;
    for (int index = 0; index < count(regulation.clauses); ++index) {
        if (const ClauseKind kind = regulation.clauses[index].kind;
            (kind == ClauseKind::Rule || kind == ClauseKind::Release) &&
            !contains(report.switchedOff, index) && regulation.markOf(regulation.clauses[index]) == nullptr)
            rows.push_back({{{{{citeAlone(regulation, {index}), Face::Small}}, 84},
                             {{{readClause(regulation, regulation.clauses[index]), Face::Small}}}}});
    }
    if (rows.empty())
        return;
    out.section(Tr::tr("The rules that were checked"));
    out.table(headOf({{Tr::tr("Where"), 84}, {Tr::tr("Read as"), 0}}), rows);
}

void writeAnswers(Typesetter &out, const Report &report, Storyteller &teller)
{
    const Regulation &regulation = *report.theory->regulation;
    const auto isReviewed = [&regulation](int clause) {
        return regulation.markOf(regulation.clauses[clause]) == nullptr;
    };
    if (std::ranges::none_of(report.permissions, isReviewed, &ClauseAnswer::clause) && report.queries.empty())
        return;
    out.section(Tr::tr("Permissions and questions"));
    writeAnswerTable(out, regulation, Tr::tr("Permission"), report.permissions, Ink::Red);
    writeAnswerTable(out, regulation, Tr::tr("Question"), report.queries, Ink::Black);
    int drawn = 0;
    for (const ClauseAnswer &answer : report.queries) {
        if (answer.evidence && ++drawn <= mostQuestionTimelines)
            writeStory(out, teller, {*answer.evidence});
    }
    if (drawn > mostQuestionTimelines)
        out.paragraph(
            {Tr::tr("The workbench shows the timelines of the other questions."), Face::Remark, Ink::Grey});
}

void writeAccepted(Typesetter &out, const Report &report)
{
    std::vector<TextBlock> rows;
    for (const Finding &finding : report.findings) {
        if (!finding.accepted)
            continue;
        const Explanation words = explain(*report.theory, finding);
        rows.push_back({{{{{words.title, Face::SmallStrong}, {words.message, Face::Small}}},
                         {{{*finding.accepted, Face::Quote}}, 170}}});
    }
    if (rows.empty())
        return;
    out.section(Tr::tr("Accepted warnings"));
    out.table(headOf({{Tr::tr("Warning"), 0}, {Tr::tr("The drafter's reason"), 170}}), rows);
}

void writeGivingWay(Typesetter &out, const Report &report)
{
    if (verdictOf(report).givingWay > 0)
        out.section(Tr::tr("Provisions that give way"));
    for (const Finding &note : report.notes) {
        if (note.kind == FindingKind::GivesWay)
            writeNote(out, report, note);
    }
}

void writeNotes(Typesetter &out, const Report &report)
{
    if (count(report.notes) == verdictOf(report).givingWay && report.undecidedNotes.empty())
        return;
    out.section(Tr::tr("Notes"));
    out.paragraph(
        {Tr::tr("These are no defects, and have no bearing on the verdict."), Face::Remark, Ink::Grey}, 6,
        true);
    for (const Finding &note : report.notes) {
        if (note.kind != FindingKind::GivesWay)
            writeNote(out, report, note);
    }
    out.bullet(describeUndecidedNotes(report));
}

void writeUndecided(Typesetter &out, const Report &report)
{
    if (report.undecided.empty())
        return;
    out.section(Tr::tr("Undecided checks"));
    for (const Undecided &undecided : report.undecided)
        out.bullet(describeUndecided(*report.theory->regulation, undecided));
}

void writeScope(Typesetter &out, const Report &report)
{
    const Regulation &regulation = *report.theory->regulation;
    out.section(Tr::tr("What was checked"));
    if (regulation.unreviewed.empty())
        writeCounts(out, regulation);
    else
        writeUnread(out, regulation);
    writeRewordings(out, regulation);

    const bool stopped =
        !report.findings.empty() && report.findings.front().kind == FindingKind::UnrealizableBackground;
    if (stopped) {
        out.paragraph({isBlank(regulation)
                           ? Tr::tr("No article is encoded yet, so no check was made.")
                           : Tr::tr("The declarations let nothing happen, so no other check was made."),
                       Face::SmallStrong},
                      3);
        return;
    }
    out.paragraph(
        {report.complete && report.undecided.empty()
             ? Tr::tr("What was read was checked over every possible course of events, however long:")
             : Tr::tr("These checks were asked for, but not all of them came to an answer:"),
         Face::Small},
        3, true);
    for (const QString &check :
         {Tr::tr("that every action can take place;"),
          Tr::tr("that all the rules can be obeyed together, also without resort to reparations;"),
          Tr::tr("that every rule can be broken, and so binds someone;"),
          Tr::tr("that every reparation can be incurred and made, and that no two of them clash;"),
          Tr::tr("that no situation leaves someone with a duty, or two duties, that cannot be met;"),
          Tr::tr("that no rule, nor several together, can rule out every way of meeting a duty;"),
          Tr::tr("that every permission can be used, and without a penalty;"),
          Tr::tr("that no permission is cut short, and no duty released, unless as an exception;"),
          Tr::tr("that no two clauses give different figures for one case;"),
          Tr::tr("that every action that is not forbidden outright can be done lawfully.")})
        out.bullet(check);
}

void writeAssumptions(Typesetter &out, const Report &report)
{
    const Regulation &regulation = *report.theory->regulation;
    out.section(Tr::tr("Assumptions"));
    for (const QString &conversion : describeConversions(regulation.calendar))
        out.bullet(conversion);
    out.bullet(
        regulation.calendar.hasTerms()
            ? Tr::tr("Duties are compared one case at a time: what sets a rule off does not happen again "
                     "within that rule's term.")
            : Tr::tr("Time is a sequence of moments with no fixed length. Only the order of events counts."));
    if (!regulation.facts.empty() && regulation.unreviewed.empty())
        out.bullet(Tr::tr("A fact may have any of its values, and may change at any moment unless it is "
                          "declared fixed."));
    if (regulation.places > 0 && regulation.unreviewed.empty())
        out.bullet(
            Tr::tr("Amounts and facts move in steps of %1.").arg(readNumber(Decimal{1, regulation.places})));
    writeLinks(out, regulation);
    out.bullet(regulation.oneAtATime
                   ? Tr::tr("At most one action starts or finishes at each moment.")
                   : Tr::tr("Any number of actions may start or finish at the same moment."));
    if (regulation.hasRoles())
        out.bullet(
            Tr::tr("There is one agent for each combination of roles that the declarations allow: %1 in all.")
                .arg(count(regulation.agents)));
    for (int i = 0; i < std::min(mostCounters, count(regulation.counters)); ++i)
        out.bullet(describeCounter(regulation.counters[i]));
    if (count(regulation.counters) > mostCounters)
        out.bullet(Tr::tr("The other counters keep to their declared ranges, or else to 0 to 20."));
    out.bullet(report.setAside.empty() ? Tr::tr("No rule was set aside.") : describeSetAside(report));
    if (!report.switchedOff.empty())
        out.bullet(Tr::tr("Switched off by the user, and not checked: %1.")
                       .arg(cite(regulation, report.switchedOff)));
}

void writeAppendix(Typesetter &out, const Regulation &regulation)
{
    out.breakPage();
    out.section(Tr::tr("Appendix: the regulation as checked"));
    const std::vector<Heading> &headings = regulation.headings;
    const QString opening =
        encodingOf(regulation, {0, headings.empty() ? count(regulation.text) : headings.front().line.begin});
    if (headings.empty()) {
        out.paragraph({opening, Face::Code, Ink::Blue});
        return;
    }
    std::vector<TextBlock> rows;
    if (!opening.isEmpty())
        rows.push_back({{{}, {{{opening, Face::Code, Ink::Blue}}}}});
    for (const Heading &heading : headings) {
        const bool article = heading.kind == HeadingKind::Article;
        const QString encoding = encodingOf(regulation, {heading.line.end, heading.extent.end});
        TextBlock row{{{{{headingOf(regulation, static_cast<int>(&heading - headings.data())),
                          article ? Face::SmallStrong : Face::Heading},
                         {heading.legalText, Face::Small}}}}};
        if (article || !encoding.isEmpty())
            row.cells.push_back({{{encoding, Face::Code, Ink::Blue}}});
        row.keepWithNext = heading.kind == HeadingKind::Chapter;
        rows.push_back(std::move(row));
    }
    out.table(headOf({{Tr::tr("Legal text"), 0}, {Tr::tr("Encoding in FL"), 0}}), rows);
}

} // namespace fl::memorandum
