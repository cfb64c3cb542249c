// Findings are numbered as `check` numbers them. Each is printed as soon as its mends are known.

#include "app/cli/mend_command.h"

#include "app/cli/check_options.h"
#include "app/cli/command.h"
#include "app/cli/json_format.h"
#include "app/cli/output_files.h"
#include "app/cli/text_layout.h"
#include "checker/checks/mends/applying.h"
#include "checker/checks/mends/mender.h"
#include "checker/explain/explanation.h"
#include "checker/explain/verdict_wording.h"
#include "checker/explain/wording.h"
#include "model/prose/citation.h"
#include "model/tr.h"

namespace fl::cli {

namespace {

QString listOf(const Report &report, int index, const std::vector<Mend> &mends)
{
    const Finding &finding = report.findings[index];
    const Explanation words = explain(*report.theory, finding);
    QString text =
        QStringLiteral("%1. %2 [%3]\n").arg(QString::number(index + 1), words.title, kindName(finding.kind)) +
        indented(3, words.message);
    for (int i = 0; i < count(mends); ++i) {
        text += paragraph(QStringLiteral("   %1) ").arg(i + 1), mends[i].change);
        if (!mends[i].wording.isEmpty())
            text += indented(
                6, (mends[i].kind == Mend::Kind::Removal ? Tr::tr("It says: “%1”") : Tr::tr("Wording: “%1”"))
                       .arg(mends[i].wording));
    }
    if (mends.empty())
        text += indented(3, describeNoMend()) + indented(3, words.hint);
    return text + u'\n';
}

void apply(const QCommandLineParser &parser, const DraftOutput &output, const Report &report, int finding,
           const Mend &mend)
{
    const bool withText = parser.isSet("with-text");
    if (withText && !mend.ofText)
        fail(mend.kind == Mend::Kind::Removal
                 ? Tr::tr(
                       "The clause has no sentence of its own in the legal text, so none can be struck out.")
             : mend.wording.isEmpty()
                 ? Tr::tr("No wording was found that mends the legal text. Apply this without --with-text, "
                          "and reword the text yourself.")
                 : Tr::tr("The clause stands in no article, so there is no legal text to change."));
    const QString text =
        spliced(report.theory->regulation->text, withText ? editWithText(report, finding, mend) : mend.edit);
    if (output.deliver(text))
        print(mend.change + u'\n' + Tr::tr("Wrote %1.").arg(parser.value("output")) + u'\n');
}

} // namespace

int runMend(const QStringList &arguments)
{
    QCommandLineParser parser;
    parser.setApplicationDescription(
        Tr::tr("Lists edits that remove a finding and add none, or applies one of them."));
    parser.addOptions({{"finding", Tr::tr("Only this finding, counted from 1 as “check” lists them."), "N"},
                       {"choice", Tr::tr("Apply this mend of the finding, counted from 1."), "K"},
                       {"with-text", Tr::tr("Put the proposed wording into the legal text too.")},
                       {"format", Tr::tr("text (the default) or json."), "FORMAT", "text"}});
    addDraftOutput(parser);
    addCheckOptions(parser);
    const QString path = parseArguments(parser, arguments, {"FILE"}).first();
    const bool asText = choice(parser, "format", {"text", "json"}) == "text";
    const bool applies = parser.isSet("choice") || parser.isSet("output") || parser.isSet("with-text");
    if (applies && !(parser.isSet("finding") && parser.isSet("choice")))
        fail(Tr::tr("Say which mend to apply, with --finding N --choice K."));

    const DraftOutput output(parser, path);
    const CheckOptions options = checkOptionsFrom(parser);
    const std::shared_ptr<Memory> memory = makeMemory();
    const Report report = checkFile(path, options, {}, memory);
    keepLogs(parser, report);
    const int only = parser.isSet("finding") ? indexIn(parser, "finding", count(report.findings),
                                                       Tr::tr("The draft has no finding to mend."))
                                             : none;
    Mends mends;
    for (int index = 0; index < count(report.findings); ++index) {
        if (only != none && index != only)
            continue;
        mends[index] = mendsOf(report, index, options, memory).value_or(std::vector<Mend>());
        if (asText && !applies)
            print(listOf(report, index, mends[index]));
    }
    if (applies)
        apply(parser, output, report, only,
              mends[only][indexIn(parser, "choice", count(mends[only]), describeNoMend())]);
    else if (!asText)
        print(jsonOf(report, mends));
    else if (std::ranges::any_of(mends, [](const auto &entry) { return !entry.second.empty(); }))
        print(indented(0, Tr::tr("Each mend removes its finding and adds none. To apply one, add --finding N "
                                 "--choice K -o OUT.fl.")));
    else
        print(indented(0, describeVerdict(report)));
    return report.undecided.empty() || applies ? Success : NotDecided;
}

} // namespace fl::cli
