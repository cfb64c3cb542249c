// The brief format names only rules, so it does not wait for a search for defects.

#include "app/cli/compare_command.h"

#include "app/cli/check_options.h"
#include "app/cli/command.h"
#include "app/cli/json_format.h"
#include "app/cli/output_files.h"
#include "app/cli/text_layout.h"
#include "checker/checks/compare/compare.h"
#include "checker/checks/stories/storyteller.h"
#include "checker/explain/comparison_wording.h"
#include "checker/explain/explanation.h"
#include "checker/explain/verdict_wording.h"
#include "model/prose/citation.h"
#include "model/tr.h"
#include "views/report/comparison_pages.h"

#include <QDir>

namespace fl::cli {

namespace {

QString defectsText(const QString &title, const Report &report, const std::vector<int> &findings)
{
    QString text = findings.empty() ? QString() : title + u'\n';
    for (const int index : findings) {
        const Explanation words = explain(*report.theory, report.findings[index]);
        text += paragraph(QStringLiteral("   - "),
                          QStringLiteral("%1 [%2]\n%3")
                              .arg(words.title, kindName(report.findings[index].kind), words.message)) +
                u'\n';
    }
    return text;
}

QString textOf(const DraftComparison &comparison)
{
    const Regulation &merged = *comparison.theory->regulation;
    const QString dash = QStringLiteral("   - ");
    Storyteller teller(*comparison.theory);
    QString text;
    for (const auto &[title, changes] : sectionsOf(comparison)) {
        text += changes->empty() ? QString() : title + u'\n';
        for (const RuleChange &change : *changes) {
            text += paragraph(dash, citeAlone(merged, {change.clause})) +
                    indented(5, describeChange(merged, change).join(u'\n'));
            if (change.evidence)
                text += storyText(teller.theory(), teller.tell({*change.evidence}), 5);
            text += u'\n';
        }
    }
    const auto list = [&](const QString &title, const QStringList &items) {
        for (const QString &item : items)
            text += (&item == &items.first() ? indented(0, title) : QString()) + paragraph(dash, item);
        text += items.isEmpty() ? "" : "\n";
    };
    QStringList permissions;
    for (const int clause : comparison.permissions)
        permissions += describePermission(merged, clause);
    list(Tr::tr("Permissions"), permissions);
    QStringList declarations;
    for (const BackgroundChange &change : comparison.background)
        declarations += describeChange(change);
    list(Tr::tr("Declarations that differ") + u'\n' + describeBackgroundUsed(), declarations);
    text += defectsText(Tr::tr("Defects that the new draft brings"), comparison.later, comparison.came);
    text += defectsText(Tr::tr("Defects that it removes, as the earlier draft had them"), comparison.earlier,
                        comparison.went);
    return text + indented(0, describeDefectSearch(comparison)) +
           indented(0, describeCaveats(comparison).join(u'\n')) + indented(0, describeVerdict(comparison));
}

} // namespace

int runCompare(const QStringList &arguments)
{
    QCommandLineParser parser;
    parser.setApplicationDescription(
        Tr::tr("Tells what a new draft changes in an earlier one. Exit status: 0 they allow the same "
               "behaviours, 1 they do not, 2 bad input, 3 undecided."));
    parser.addOptions({{"format", Tr::tr("text (the default), brief or json."), "FORMAT", "text"},
                       {"whole", Tr::tr("Check both drafts whole for defects, however large they are.")}});
    addOutputOptions(parser, Tr::tr("Also write the comparison as a PDF."), "OUT.pdf");
    addEngineOptions(parser);
    const QStringList paths = parseArguments(parser, arguments, {"OLD", "NEW"});
    const QString format = choice(parser, "format", {"text", "brief", "json"});
    const QString output = parser.value("output");
    const ResultOutput pdf(parser, paths);

    const auto earlier = readDraft(paths[0]);
    const auto later = readDraft(paths[1]);
    const DefectSearch search = format == u"brief" && output.isEmpty() ? DefectSearch::None
                                : parser.isSet("whole")                ? DefectSearch::Everywhere
                                                                       : DefectSearch::NearChanges;
    const CompareResult result = compare(earlier, later, engineOptionsFrom(parser), search);
    if (!result.comparison)
        fail(result.error);
    const DraftComparison &comparison = *result.comparison;
    if (!output.isEmpty())
        pdf.write(toPdf(typesetComparison(comparison, {paths[0], paths[1]})));
    print(format == u"text"    ? textOf(comparison)
          : format == u"brief" ? briefOf(comparison)
                               : jsonOf(comparison));
    if (!output.isEmpty() && format == u"text")
        print(Tr::tr("The report is in %1").arg(QDir::toNativeSeparators(output)) + u'\n');
    const DraftComparison::Verdict verdict = comparison.verdict();
    return verdict == DraftComparison::Verdict::Same        ? Success
           : verdict == DraftComparison::Verdict::Different ? Findings
                                                            : NotDecided;
}

} // namespace fl::cli
