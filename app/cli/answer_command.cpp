// Findings and notes are numbered as `review` numbers them. The draft that it writes has what was read in it.

#include "app/cli/answer_command.h"

#include "app/cli/check_options.h"
#include "app/cli/command.h"
#include "app/cli/output_files.h"
#include "app/cli/text_layout.h"
#include "checker/explain/assumption_wording.h"
#include "checker/review/review.h"
#include "model/tr.h"

namespace fl::cli {

int runAnswer(const QStringList &arguments)
{
    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr(
        "Stores a yes or a no to what a finding assumes. A no removes every finding that rests on it."));
    parser.addOptions({{"finding", Tr::tr("The finding, counted from 1 as “review” lists them."), "N"},
                       {"note", Tr::tr("A note, in place of a finding."), "N"},
                       {"assumption", Tr::tr("Which of its assumptions, if it has several."), "K", "1"}});
    addDraftOutput(parser);
    addCheckOptions(parser);
    const QStringList operands = parseArguments(parser, arguments, {"FILE", "yes|no"});
    if (operands[1] != u"yes" && operands[1] != u"no")
        fail(Tr::tr("The answer is “yes” or “no”, not “%1”.").arg(operands[1]));
    if (parser.isSet("finding") == parser.isSet("note"))
        fail(Tr::tr("Say what to answer, with --finding N or --note N."));

    const DraftOutput output(parser, operands[0]);
    const CheckResult done = review(*readDraft(operands[0]), checkOptionsFrom(parser), {showProgress});
    if (!done.report)
        fail(QStringLiteral("%1: %2").arg(operands[0], done.diagnostics.back().message));
    const Regulation &regulation = *done.report->theory->regulation;
    const std::vector<Finding> &list = parser.isSet("note") ? done.report->notes : done.report->findings;
    const Finding &finding = list[indexIn(parser, parser.isSet("note") ? "note" : "finding", count(list),
                                          Tr::tr("The draft has none to answer."))];
    std::vector<Assumed> open = assumedBetween(regulation, finding.clauses);
    std::erase_if(open, [](const Assumed &each) { return each.isConfirmed; });
    const Assumed &assumed =
        open[indexIn(parser, "assumption", count(open), Tr::tr("That one assumes nothing."))];
    const bool isYes = operands[1] == u"yes";
    if (output.deliver(spliced(regulation.text, editForAnswer(regulation, assumed, isYes))))
        print(indented(0, describeAssumed(regulation, assumed) + u' ' +
                              (isYes ? Tr::tr("Yes.") : Tr::tr("No."))) +
              Tr::tr("Wrote %1.").arg(parser.value("output")) + u'\n');
    return Success;
}

} // namespace fl::cli
