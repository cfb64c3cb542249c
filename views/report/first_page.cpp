// The table's page numbers are references to anchors, which the typesetter fills in at the end.

#include "views/report/first_page.h"

#include "checker/explain/verdict_wording.h"
#include "checker/explain/wording.h"
#include "model/prose/citation.h"
#include "model/prose/reading.h"
#include "model/redline/provenance.h"
#include "model/tr.h"

#include <QFileInfo>
#include <QLocale>

namespace fl::memorandum {
namespace {

/// As many undecided checks as the first page lists. A section of their own has them all.
constexpr int undecidedOnFirstPage = 4;

/// The first page must hold every warning, so each is kept to a few lines.
QString brief(const QString &text)
{
    constexpr int longest = 260;
    return text.size() <= longest ? text : text.left(longest) + "…";
}

QString describeEngines(const Report &report)
{
    if (report.secondEngine.isEmpty())
        return report.engine;
    const auto confirmed =
        std::count_if(report.findings.begin(), report.findings.end(),
                      [](const Finding &finding) { return !finding.confirmedBy.isEmpty(); });
    if (report.findings.empty())
        return Tr::tr("%1. There was no finding for %2 to confirm.").arg(report.engine, report.secondEngine);
    if (confirmed == count(report.findings))
        return Tr::tr("%1 and %2, which agreed on every finding.").arg(report.engine, report.secondEngine);
    return Tr::tr("%1. Findings that %2 confirmed: %3 of %4.")
        .arg(report.engine, report.secondEngine, QString::number(confirmed),
             QString::number(count(report.findings)));
}

/// A draft that was only read from a document stands for that document.
QString nameOfFile(const Report &report, const MemorandumOptions &options)
{
    const Regulation &regulation = *report.theory->regulation;
    const QString original = regulation.unreviewed.empty() ? QString() : rememberedOriginal(regulation.text);
    return QFileInfo(original.isEmpty() ? options.fileName : original).fileName();
}

void writeParticulars(Typesetter &out, const Report &report, const MemorandumOptions &options)
{
    QStringList names;
    for (const DocumentDecl &document : report.theory->regulation->documents)
        names += document.name.text;
    writeTitle(out, Tr::tr("COHERENCE REPORT"), titleOfReport(report, options),
               {{Tr::tr("Date"), {QLocale().toString(options.date, QLocale::LongFormat), Face::Small}},
                {names.isEmpty() ? Tr::tr("File") : Tr::tr("Documents"),
                 {names.isEmpty() ? nameOfFile(report, options) : brief(names.join(u'\n')), Face::Small}},
                {Tr::tr("Text SHA-256"), {report.textHash, Face::Code}},
                {Tr::tr("Engine"), {describeEngines(report), Face::Small}}});
}

void writeUndecidedBox(Typesetter &out, const Report &report, bool disagreements)
{
    QStringList lines;
    int total = 0;
    for (const Undecided &undecided : report.undecided) {
        if (undecided.failure.disagreement == disagreements && ++total <= undecidedOnFirstPage)
            lines << brief(describeUndecided(*report.theory->regulation, undecided));
    }
    if (total > undecidedOnFirstPage)
        lines << Tr::tr("All %1 are listed under “Undecided checks”.").arg(total);
    if (total == 0)
        return;
    if (disagreements) {
        lines.prepend(Tr::tr(
            "One of them is wrong. This is a fault of FormaLex or of an engine, not of the regulation. "
            "Do not rely on this report until it is explained."));
        out.box(Ink::Red, Tr::tr("FAULT OF THE TOOL: the two engines disagree"), lines);
    } else {
        out.box(Ink::Amber,
                total == 1 ? Tr::tr("One check is undecided, and may hide a defect")
                           : Tr::tr("%1 checks are undecided, and may hide defects").arg(total),
                lines);
    }
}

Ink inkOfVerdict(const Verdict &verdict, bool isStale)
{
    if (verdict.errors > 0)
        return Ink::Red;
    if (verdict.kind == Verdict::Kind::NothingToCheck && verdict.remarks == 0)
        return Ink::Grey;
    return verdict.kind == Verdict::Kind::Coherent && !isStale ? Ink::Green : Ink::Amber;
}

void writeVerdict(Typesetter &out, const Report &report, const MemorandumOptions &options)
{
    const WordedVerdict worded = wordVerdict(report);
    QStringList lines;
    std::ranges::transform(worded.details, std::back_inserter(lines), brief);
    if (!report.complete)
        lines << Tr::tr(
            "The check did not run to its end. There may be defects that this report does not list.");
    if (!report.setAside.empty())
        lines << Tr::tr("Some rules were set aside so that the rest could be checked; see “Assumptions”. "
                        "Check again once they are mended.");
    out.box(inkOfVerdict(verdictOf(report), options.stale), worded.headline, lines);
}

QString subjectOf(const Regulation &regulation, const Group &group)
{
    constexpr int mostNamed = 20;
    QStringList actions;
    std::vector<int> clauses;
    for (const NumberedFinding &entry : group) {
        append(clauses, entry.finding->clauses);
        if (entry.finding->action != none)
            actions << quotedWords(regulation, SymbolKind::Action, entry.finding->action);
    }
    sortUnique(clauses);
    if (count(clauses) > mostNamed)
        return Tr::tr("%1 clauses").arg(count(clauses));
    if (count(actions) > mostNamed)
        return Tr::tr("%1 actions").arg(count(actions));
    if (!clauses.empty())
        return citeAlone(regulation, clauses);
    return actions.isEmpty() ? Tr::tr("The declarations") : joinWithAnd(actions);
}

void writeTable(Typesetter &out, const Regulation &regulation, const std::vector<Group> &groups)
{
    const qreal concerns = regulation.documents.empty() ? 130 : 210;
    const auto cellsOf = [concerns](const std::vector<std::vector<PlainText>> &texts) {
        return std::vector<TextCell>{
            {texts[0], 38}, {texts[1], 64}, {texts[2]}, {texts[3], concerns}, {texts[4], 30}};
    };
    std::vector<TextBlock> rows;
    for (const Group &group : groups) {
        const NumberedFinding &first = group.front();
        const QString numbers = group.size() == 1
                                    ? QString::number(first.number)
                                    : QString("%1–%2").arg(first.number).arg(group.back().number);
        rows.push_back(
            {cellsOf({{{numbers, Face::Small}},
                      {{first.standing(), Face::SmallStrong, first.ink()}},
                      {{first.explanation.title, Face::Small},
                       {group.size() > 1 ? first.explanation.cause : QString(), Face::Remark, Ink::Grey, 1}},
                      {{subjectOf(regulation, group), Face::Small}},
                      {{"0", Face::Small}}})});
        rows.back().cells.back().pageOf = first.number;
    }
    std::vector<std::vector<PlainText>> heads;
    for (const QString &head :
         {Tr::tr("No."), Tr::tr("Severity"), Tr::tr("Finding"), Tr::tr("Concerns"), Tr::tr("Page")})
        heads.push_back({{head, Face::SmallStrong}});
    if (!rows.empty())
        out.table({cellsOf(heads), 12}, rows);
}

} // namespace

void writeTitle(Typesetter &out, const QString &kind, const QString &title,
                const std::vector<std::pair<QString, PlainText>> &particulars)
{
    constexpr int longestLargeTitle = 44;
    out.paragraph({kind, Face::SmallStrong, Ink::Grey});
    out.add({.cells = {{{{brief(title), title.size() <= longestLargeTitle ? Face::Title : Face::Section}}}},
             .gap = 0,
             .frame = TextBlock::Frame::Ruled,
             .ink = Ink::Black});
    qreal gap = 8;
    for (const auto &[name, value] : particulars) {
        if (!value.text.isEmpty())
            out.add({{{{{name, Face::SmallStrong}}, 84}, {{value}}}, std::exchange(gap, 2)});
    }
}

QString titleOfReport(const Report &report, const MemorandumOptions &options)
{
    for (const QString &title : {report.theory->regulation->title(), nameOfFile(report, options)}) {
        if (!title.isEmpty())
            return title;
    }
    return Tr::tr("Untitled regulation");
}

void writeFirstPage(Typesetter &out, const Report &report, const MemorandumOptions &options,
                    const std::vector<Group> &groups)
{
    writeParticulars(out, report, options);
    writeUndecidedBox(out, report, true);
    if (options.stale)
        out.box(Ink::Amber, Tr::tr("Out of date: the text has been edited since this check"),
                {Tr::tr("Everything below, the quotations included, is about the earlier text. Check again "
                        "before relying on it.")});
    writeVerdict(out, report, options);
    writeUndecidedBox(out, report, false);
    writeTable(out, *report.theory->regulation, groups);
    out.paragraph(
        {report.theory->regulation->unreviewed.empty()
             ? Tr::tr("The checks are made on a formal reading of the regulation, not on its wording. Each "
                      "clause is quoted with its reading in plain language, so that the two can be compared.")
             : Tr::tr("The text was read by machine, and the checks are made on that reading. Each finding "
                      "quotes the original sentences, says how they were read, and says what it assumes."),
         Face::Remark, Ink::Grey},
        10);
}

} // namespace fl::memorandum
