// The `formalex` program: finds the command in a table, sets the locale and the language, and runs it.

#include "app/cli/answer_command.h"
#include "app/cli/backends_command.h"
#include "app/cli/check_command.h"
#include "app/cli/command.h"
#include "app/cli/compare_command.h"
#include "app/cli/export_command.h"
#include "app/cli/import_command.h"
#include "app/cli/mend_command.h"
#include "app/cli/report_command.h"
#include "app/cli/review_command.h"
#include "app/cli/suggest_command.h"
#include "app/large_stack.h"
#include "model/language/interface_language.h"
#include "model/prose/reading.h"
#include "model/syntax/nearest.h"
#include "model/tr.h"

#include <QGuiApplication>
#include <QOperatingSystemVersion>

namespace fl::cli {
namespace {

struct Command {
    const char *name;
    const char *operands;
    const char *summary;
    int (*run)(const QStringList &arguments);
    /// To write its output file it needs fonts, and so a QGuiApplication, but no display.
    bool paints = false;
};

const std::vector<Command> commands{
    {"review", "DOCUMENT...", QT_TRANSLATE_NOOP("FormaLex", "Read, check and proofread a legal text."),
     runReview, true},
    {"answer", "FILE yes|no", QT_TRANSLATE_NOOP("FormaLex", "Settle what a finding assumes."), runAnswer},
    {"check", "FILE", QT_TRANSLATE_NOOP("FormaLex", "Find the defects of a regulation."), runCheck},
    {"import", "DOCUMENT -o OUT.fl",
     QT_TRANSLATE_NOOP("FormaLex", "Start a draft from a legal text, or update one."), runImport},
    {"suggest", "FILE -o OUT.fl",
     QT_TRANSLATE_NOOP("FormaLex", "Propose FL for the articles that have none."), runSuggest},
    {"mend", "FILE", QT_TRANSLATE_NOOP("FormaLex", "List checked mends, or apply one."), runMend},
    {"compare", "OLD NEW", QT_TRANSLATE_NOOP("FormaLex", "Tell what an amendment changes."), runCompare,
     true},
    {"export", "FILE --to LANGUAGE", QT_TRANSLATE_NOOP("FormaLex", "Write it as a model for another tool."),
     runExport},
    {"backends", "", QT_TRANSLATE_NOOP("FormaLex", "List and test the model checkers."), runBackends},
    {"report", "FILE -o OUT.pdf", QT_TRANSLATE_NOOP("FormaLex", "Write the coherence report as a PDF."),
     runReport, true},
};

QString usage()
{
    QString text =
        Tr::tr("FormaLex finds where a draft regulation contradicts itself.") + QStringLiteral("\n\n");
    for (const Command &command : commands) {
        const QString call = QStringLiteral("  formalex %1 %2")
                                 .arg(QLatin1String(command.name), QLatin1String(command.operands));
        text += call.leftJustified(44) + u' ' + Tr::tr(command.summary) + u'\n';
    }
    return text + u'\n' +
           Tr::tr("“formalex COMMAND --help” lists a command's options. “formalex-workbench” opens the "
                  "window.") +
           u'\n';
}

/// The language is needed before any option is described, so it is looked for first.
QString requestedLanguage(const QStringList &arguments)
{
    const QString option = QStringLiteral("--language");
    for (qsizetype i = 0; i < arguments.size(); ++i) {
        if (arguments[i] == option)
            return arguments.value(i + 1);
        if (arguments[i].startsWith(option + u'='))
            return arguments[i].mid(option.size() + 1);
    }
    return {};
}

int run(const Command *command, const QStringList &arguments)
{
    if (command != nullptr)
        return command->run(arguments);
    if (arguments.contains(u"--version")) {
        print(QStringLiteral("formalex " FORMALEX_VERSION "\n"));
        return Success;
    }
    if (arguments.contains(u"--help") || arguments.contains(u"-h") || arguments.value(0) == u"help") {
        print(usage());
        return Success;
    }
    if (arguments.isEmpty()) {
        printError(usage());
        return BadInput;
    }
    QStringList names;
    for (const Command &known : commands)
        names.append(QLatin1String(known.name));
    const QString meant = nearest(arguments[0], names);
    fail(Tr::tr("“%1” is not a command.").arg(arguments[0]) + u' ' +
         (meant.isEmpty() ? Tr::tr("The command comes first: %1.").arg(joinWithOr(names))
                          : Tr::tr("Did you mean “%1”?").arg(meant)));
}

int runProgram(int argc, char **argv)
{
    const auto found = std::find_if(commands.begin(), commands.end(), [&](const Command &command) {
        return argc > 1 && qstrcmp(argv[1], command.name) == 0;
    });
    const Command *command = found == commands.end() ? nullptr : &*found;

    // Qt 6.4 decodes arguments and file names by the C locale, and a bare "C" would lose accents.
    if (qgetenv("LC_ALL") == "C" || qgetenv("LC_ALL") == "POSIX")
        qputenv("LC_ALL", "C.UTF-8");
    else if (qEnvironmentVariableIsEmpty("LANG") && qEnvironmentVariableIsEmpty("LC_CTYPE"))
        qputenv("LC_CTYPE", "C.UTF-8");

    std::unique_ptr<QCoreApplication> application;
    const auto namesOutput = [](const char *argument) {
        return qstrncmp(argument, "-o", 2) == 0 || qstrncmp(argument, "--output", 8) == 0;
    };
    if (command != nullptr && command->paints && std::any_of(argv, argv + argc, namesOutput)) {
        // Windows always has a display, and its fonts come with that.
        if (QOperatingSystemVersion::currentType() != QOperatingSystemVersion::Windows)
            qputenv("QT_QPA_PLATFORM", "offscreen");
        application = std::make_unique<QGuiApplication>(argc, argv);
    } else {
        application = std::make_unique<QCoreApplication>(argc, argv);
    }
    QCoreApplication::setOrganizationName(QStringLiteral("FormaLex"));
    QCoreApplication::setApplicationName(QStringLiteral("formalex"));
    QCoreApplication::setApplicationVersion(QStringLiteral(FORMALEX_VERSION));

    const QStringList arguments = QCoreApplication::arguments().mid(1);
    fl::installTranslations(requestedLanguage(arguments));
    try {
        return run(command, arguments);
    } catch (const Exit &exit) {
        return exit.status;
    } catch (const std::bad_alloc &) {
        printError(QStringLiteral("formalex: %1\n").arg(fl::Tr::tr("There is not enough memory to go on.")));
        return NotDecided;
    }
}

} // namespace
} // namespace fl::cli

int main(int argc, char **argv)
{
    return fl::onLargeStack([&] {
        const int status = fl::cli::runProgram(argc, argv);
        return fl::cli::hasLostOutput() ? int(fl::cli::BadInput) : status;
    });
}
