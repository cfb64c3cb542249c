// The text format prints findings while the check runs. The brief and JSON formats wait for its end.

#include "app/cli/check_command.h"

#include "app/cli/check_options.h"
#include "app/cli/command.h"
#include "app/cli/json_format.h"
#include "app/cli/text_format.h"
#include "checker/explain/brief.h"
#include "model/tr.h"

namespace fl::cli {

int runCheck(const QStringList &arguments)
{
    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("Finds the defects of a regulation. Exit status: 0 no finding, 1 "
                                            "findings, 2 bad input, 3 undecided."));
    addVerdictOptions(parser);
    parser.addOption({QStringLiteral("notes"),
                      Tr::tr("Also list notes, such as rules that add nothing. They are no defects.")});
    addCheckOptions(parser);
    const QString path = parseArguments(parser, arguments, {QStringLiteral("FILE")}).at(0);
    const QString format = formatFrom(parser);
    const bool isStrict = parser.isSet("strict");

    TextFormat text;
    CheckObserver observer;
    if (format == u"text")
        observer.partial = [&text](const Report &report) { print(text.settledFindings(report)); };
    CheckOptions options = checkOptionsFrom(parser);
    options.notes = parser.isSet(QStringLiteral("notes"));
    options.folds = format != u"brief";
    const Report report = checkFile(path, options, observer);
    print(format == u"text"    ? text.rest(report)
          : format == u"brief" ? briefOf(report, {isStrict, isStrict})
                               : jsonOf(report, path));
    keepLogs(parser, report);
    return statusOf(report, isStrict);
}

} // namespace fl::cli
