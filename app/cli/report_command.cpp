// The exit status says whether the PDF was written, whatever the check found.

#include "app/cli/report_command.h"

#include "app/cli/check_options.h"
#include "app/cli/command.h"
#include "app/cli/output_files.h"
#include "checker/checks/mends/mender.h"
#include "checker/explain/verdict_wording.h"
#include "model/tr.h"
#include "views/report/memorandum.h"

#include <QDir>

namespace fl::cli {

int runReport(const QStringList &arguments)
{
    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("Checks a regulation and writes its coherence report as a PDF."));
    addOutputOptions(parser, Tr::tr("The PDF to write."), "OUT.pdf");
    parser.addOption({"paper", Tr::tr("a4 or letter. The default follows the system's region."), "SIZE",
                      usualPaper() == QPageSize::Letter ? "letter" : "a4"});
    parser.addOption({"appendix", Tr::tr("Append the whole regulation, its legal text beside its FL.")});
    addCheckOptions(parser);
    const QString path = parseArguments(parser, arguments, {"FILE"}).first();

    const QString output = parser.value("output");
    if (output.isEmpty())
        fail(Tr::tr("Say where to write the report, with -o OUT.pdf."));
    const ResultOutput pdf(parser, {path});
    const bool letter = choice(parser, "paper", {"a4", "letter"}) == "letter";

    CheckOptions checkOptions = checkOptionsFrom(parser);
    checkOptions.notes = true;
    const std::shared_ptr<Memory> memory = makeMemory();
    const Report report = checkFile(path, checkOptions, {}, memory);
    const MemorandumOptions options{.fileName = path,
                                    .appendix = parser.isSet("appendix"),
                                    .paper = letter ? QPageSize::Letter : QPageSize::A4,
                                    .mends = firstMends(report, checkOptions, memory)};
    pdf.write(toPdf(typesetMemorandum(report, options)));
    print(describeVerdict(report) + '\n' +
          Tr::tr("The report is in %1").arg(QDir::toNativeSeparators(output)) + '\n');
    keepLogs(parser, report);
    return Success;
}

} // namespace fl::cli
