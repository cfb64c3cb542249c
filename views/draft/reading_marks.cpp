// The words that a suggestion left out are found again from the legal text, so they need not be saved.

#include "views/draft/reading_marks.h"

#include "model/import/update/word_changes.h"
#include "model/prose/reading.h"
#include "model/prose/statement_reading.h"
#include "model/reading/sentences/naming_parties.h"
#include "model/reading/sentences/sentence_parser.h"
#include "model/reading/sentences/typing.h"
#include "model/reading/text_reading.h"
#include "model/text/provision_names.h"
#include "model/tr.h"
#include "views/draft/projection.h"
#include "views/draft/text_links.h"

namespace fl {

namespace {

void addLeftOut(const Regulation &regulation, ReadingMarks &marks)
{
    std::map<int, Span> lastOfHeading;
    for (const Unreviewed &statement : regulation.unreviewed)
        lastOfHeading[statement.heading] = statement.span;
    lastOfHeading.erase(none);
    const LegalText &text = legalTextOf(regulation);
    for (const auto &[heading, last] : lastOfHeading) {
        QStringList omitted;
        for (int sentence = text.sentencesOfHeading[heading].begin;
             sentence < text.sentencesOfHeading[heading].end; ++sentence) {
            for (const Span span : reading::cutSentencesOf(regulation)[sentence].notRead) {
                marks.problems.push_back({Layer::Problem, span, Tone::Accent});
                const QString words = text.quote(span);
                constexpr int longest = 70;
                omitted += Tr::tr("“%1”").arg(words.size() > longest ? words.left(longest) + u'…' : words);
            }
        }
        if (!omitted.isEmpty())
            marks.readings.push_back(
                {Layer::Reading, last, Tone::Warning,
                 Tr::tr("Left out, and underlined in the text: %1.").arg(joinWithAnd(omitted))});
    }
}

void addRewordings(const Regulation &regulation, ReadingMarks &marks)
{
    for (const Rewording &rewording : regulation.rewordings) {
        const Heading heading =
            rewording.heading == none ? Heading() : regulation.headings[rewording.heading];
        marks.readings.push_back({Layer::Reading, rewording.span, Tone::Warning,
                                  Tr::tr("The wording has changed. %1")
                                      .arg(describeChanges(rewording.earlier, heading.legalText))});
        marks.readings.push_back(
            {.span = rewording.span,
             .tone = Tone::Accent,
             .note = Tr::tr("Mark it as reviewed once the sentences say what the text now says."),
             .command = Command::Confirm});
        const Projection legal(regulation.text, {.kind = SectionKind::Article, .extent = heading.extent},
                               Side::Legal);
        for (const WordChange &change : changesBetween(rewording.earlier, heading.legalText)) {
            if (change.later.length() > 0)
                marks.problems.push_back(
                    {Layer::Problem,
                     {legal.toSource(change.later.begin), legal.toSource(change.later.end)},
                     Tone::Warning});
        }
    }
}

/// The reader of FL only knows that a sentence is pending. This adds why.
void explainPending(const Regulation &regulation, std::vector<TextMark> &problems)
{
    for (const PendingSentence &sentence : regulation.pending) {
        const Parsed parsed =
            parseTyped(Vocabulary(regulation, idiomFor(regulation, sentence.text)), sentence.text);
        const auto mark = std::ranges::find(problems, sentence.span, &TextMark::span);
        if (parsed.error && mark != problems.end())
            mark->note += u' ' + parsed.error->message;
    }
}

} // namespace

ReadingMarks::ReadingMarks(const Regulation &regulation)
    : problems(problemMarks(regulation.diagnostics)), links(linkMarks(legalTextOf(regulation)))
{
    for (const StatementReading &statement : readStatements(regulation)) {
        readings.push_back(
            {.span = statement.span,
             .note = statement.text,
             .command = statement.editable && !regulation.dialect ? Command::Edit : Command::None,
             .isStatement = true,
             .isMinor = statement.minor});
        if (statement.unreviewed)
            readings.push_back({.span = statement.span,
                                .tone = Tone::Accent,
                                .note = Tr::tr("Suggested. Accept it if it says what the text says."),
                                .command = Command::Accept});
    }
    for (int index = 0, titles = 0; index < count(regulation.headings); ++index) {
        const Heading &heading = regulation.headings[index];
        titles += heading.kind == HeadingKind::Regulation ? 1 : 0;
        if (heading.kind == HeadingKind::Article && !regulation.legalLines.empty() &&
            !legalTextOf(regulation).styleAt(legalTextOf(regulation).provisionOfHeading[index]).isByTitle)
            articleNames[{titles, heading.number}] = citeHeadingInItsDocument(regulation, index);
    }
    addLeftOut(regulation, *this);
    addRewordings(regulation, *this);
    explainPending(regulation, problems);
    if (awaitsConversion(regulation))
        problems.push_back({.layer = Layer::Problem,
                            .span = regulation.roleLines[0].span,
                            .tone = Tone::Accent,
                            .note = Tr::tr("Convert the clauses, so that each binds every party"),
                            .command = Command::Convert});
}

} // namespace fl
