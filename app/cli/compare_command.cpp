// The brief format names only rules, so it does not wait for a search for defects.

#include "app/cli/compare_command.h"

#include "app/cli/check_options.h"
#include "app/cli/command.h"
#include "app/cli/document_input.h"
#include "app/cli/json_format.h"
#include "app/cli/output_files.h"
#include "app/cli/text_layout.h"
#include "checker/checks/compare/compare.h"
#include "checker/checks/stories/storyteller.h"
#include "checker/explain/comparison_wording.h"
#include "checker/explain/verdict_wording.h"
#include "checker/review/text_comparison.h"
#include "model/prose/citation.h"
#include "model/tr.h"
#include "views/report/comparison_pages.h"

#include <QDir>

namespace fl::cli {

namespace {

QString defectsText(const QString &title, const std::vector<WordedDefect> &defects)
{
    QString text = defects.empty() ? QString() : title + u'\n';
    for (const WordedDefect &defect : defects)
        text += paragraph(QStringLiteral("   - "),
                          QStringLiteral("%1 [%2]\n%3").arg(defect.title, defect.kind, defect.message)) +
                u'\n';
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
            text += paragraph(dash, change.sentence ? citeChanged(merged, *change.sentence)
                                                    : citeAlone(merged, {change.clause})) +
                    indented(5, describeChange(merged, change).join(u'\n'));
            if (change.evidence && !comparison.isOfTexts)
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
    QStringList unread;
    for (const ChangedSentence &sentence : comparison.unread)
        unread += (QStringList(citeChanged(merged, sentence)) + describeChange(merged, sentence)).join(u'\n');
    list(titleOfUnread(), unread);
    text += defectsText(Tr::tr("Defects that the new draft brings"), defectsOf(comparison, true));
    text += defectsText(Tr::tr("Defects that it removes, as the earlier draft had them"),
                        defectsOf(comparison, false));
    return text + indented(0, describeDefectSearch(comparison)) +
           indented(0, describeCaveats(comparison).join(u'\n')) + indented(0, describeVerdict(comparison));
}

} // namespace

int runCompare(const QStringList &arguments)
{
    QCommandLineParser parser;
    parser.setApplicationDescription(
        Tr::tr("Tells what a new version changes in an earlier one. Each is a draft, or any document that "
               "can be imported. Exit status: 0 they allow the same "
               "behaviours, 1 they do not, 2 bad input, 3 undecided."));
    parser.addOptions({{"format", Tr::tr("text (the default), brief or json."), "FORMAT", "text"},
                       {"whole", Tr::tr("Check both drafts whole for defects, however large they are.")}});
    addOutputOptions(parser, Tr::tr("Also write the comparison as a PDF."), "OUT.pdf");
    addEngineOptions(parser);
    const QStringList paths = parseArguments(parser, arguments, {"OLD", "NEW"});
    const QString format = choice(parser, "format", {"text", "brief", "json"});
    const QString output = parser.value("output");
    const ResultOutput pdf(parser, paths);

    const Input earlier = readDocuments({paths[0]});
    const Input later = readDocuments({paths[1]});
    const DefectSearch search = format == u"brief" && output.isEmpty() ? DefectSearch::None
                                : parser.isSet("whole")                ? DefectSearch::Everywhere
                                                                       : DefectSearch::NearChanges;
    const CompareResult result =
        earlier.isImported() || later.isImported()
            ? compareTexts(earlier.draft, later.draft, engineOptionsFrom(parser))
            : compare(std::make_shared<const Regulation>(earlier.draft),
                      std::make_shared<const Regulation>(later.draft), engineOptionsFrom(parser), search);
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
