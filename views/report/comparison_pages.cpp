// The verdict comes first, then the defects, which matter most, and then each change with its story.

#include "views/report/comparison_pages.h"

#include "checker/explain/comparison_wording.h"
#include "checker/explain/verdict_wording.h"
#include "model/prose/citation.h"
#include "model/tr.h"
#include "views/report/first_page.h"
#include "views/report/story_pages.h"

#include <QFileInfo>
#include <QLocale>

namespace fl {

namespace {

using namespace memorandum;

constexpr int mostStories = 24;

void writeDefects(Typesetter &out, const QString &title, const std::vector<WordedDefect> &defects, Ink ink)
{
    if (!defects.empty())
        out.paragraph({title, Face::Heading, ink}, 8, true);
    for (const WordedDefect &defect : defects)
        out.add({.cells = {{{{defect.title, Face::SmallStrong}, {defect.message, Face::Small}}}},
                 .gap = 5,
                 .indent = 12,
                 .frame = TextBlock::Frame::Bar});
}

/// `lines` tell of the words that are quoted, if any are.
void writeChange(Typesetter &out, const QString &place, const QString &quoted, const QStringList &lines,
                 Ink ink)
{
    out.paragraph({place, Face::Heading}, 14, true);
    TextCell cell;
    if (!quoted.isEmpty())
        cell.passages.push_back({quoted, Face::Quote});
    for (const QString &line : lines)
        cell.passages.push_back({line, Face::Small, ink, 3});
    out.add({.cells = {cell}, .gap = 4, .indent = 12, .frame = TextBlock::Frame::Bar});
}

void writeChange(Typesetter &out, const Regulation &merged, const RuleChange &change)
{
    const QStringList lines = describeChange(merged, change);
    const Ink ink = change.evidence ? Ink::Blue : Ink::Amber;
    const Heading *article = merged.articleOf(merged.clauses[change.clause]);
    if (change.sentence)
        writeChange(out, citeChanged(merged, *change.sentence), lines[0], lines.mid(1), ink);
    else
        writeChange(out, citeAlone(merged, {change.clause}), article ? article->legalText : QString(), lines,
                    ink);
}

void writeRuleChanges(Typesetter &out, const DraftComparison &comparison, const Cancellation &cancelled)
{
    Storyteller teller(*comparison.theory, cancelled);
    int stories = 0;
    for (const auto &[title, changes] : sectionsOf(comparison)) {
        if (!changes->empty())
            out.section(title);
        for (const RuleChange &change : *changes) {
            writeChange(out, *comparison.theory->regulation, change);
            if (change.evidence && !comparison.isOfTexts && ++stories <= mostStories)
                writeStory(out, teller, {*change.evidence});
        }
    }
    if (stories > mostStories)
        out.paragraph(
            {Tr::tr("Only the first %1 changes have their story here. “formalex compare” tells them all.")
                 .arg(mostStories),
             Face::Remark, Ink::Grey});
}

Ink inkOf(const DraftComparison &comparison)
{
    return !comparison.came.empty() || !comparison.remarksCame.empty()   ? Ink::Red
           : comparison.verdict() == DraftComparison::Verdict::Undecided ? Ink::Amber
                                                                         : Ink::Blue;
}

} // namespace

Pages typesetComparison(const DraftComparison &comparison, const ComparisonOptions &options,
                        const Cancellation &cancelled)
{
    const Regulation &merged = *comparison.theory->regulation;
    const QString laterName = QFileInfo(options.laterName).fileName();
    const QString title = merged.title().isEmpty() ? laterName : merged.title();
    const QString date = QLocale().toString(options.date, QLocale::LongFormat);
    const bool haveOneName = laterName == QFileInfo(options.earlierName).fileName();
    Typesetter out(options.paper);
    writeTitle(
        out, Tr::tr("WHAT THE AMENDMENT CHANGES"), title,
        {{Tr::tr("Date"), {date, Face::Small}},
         {Tr::tr("Earlier draft"),
          {haveOneName ? options.earlierName : QFileInfo(options.earlierName).fileName(), Face::Small}},
         {Tr::tr("New draft"), {haveOneName ? options.laterName : laterName, Face::Small}},
         {Tr::tr("Engine"), {comparison.engine, Face::Small}}});
    out.box(inkOf(comparison), describeVerdict(comparison), describeCaveats(comparison));
    if (!comparison.isOfTexts)
        out.paragraph(
            {Tr::tr("The drafts are compared by what their clauses allow. A rewording or a renumbering "
                    "is no change."),
             Face::Remark, Ink::Grey},
            8);

    out.section(Tr::tr("Defects"));
    writeDefects(out, Tr::tr("Defects that the new draft brings"), defectsOf(comparison, true), Ink::Red);
    writeDefects(out, Tr::tr("Defects that it removes, as the earlier draft had them"),
                 defectsOf(comparison, false), Ink::Green);
    out.paragraph({describeDefectSearch(comparison), Face::Small});
    writeRuleChanges(out, comparison, cancelled);
    if (!comparison.permissions.empty())
        out.section(Tr::tr("Permissions"));
    for (const int clause : comparison.permissions)
        out.bullet(describePermission(merged, clause));
    if (!comparison.unread.empty())
        out.section(titleOfUnread());
    for (const ChangedSentence &sentence : comparison.unread) {
        const QStringList lines = describeChange(merged, sentence);
        writeChange(out, citeChanged(merged, sentence), lines[0], lines.mid(1), Ink::Blue);
    }
    if (!comparison.background.empty()) {
        out.section(Tr::tr("Declarations that differ"));
        out.paragraph({describeBackgroundUsed(), Face::Small}, 6, true);
    }
    for (const BackgroundChange &change : comparison.background)
        out.bullet(describeChange(change));
    return out.finish(title, Tr::tr("Comparison of two drafts"), date);
}

} // namespace fl
