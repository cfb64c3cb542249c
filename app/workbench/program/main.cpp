// The `formalex-workbench` program: opens the window and any file given, and offers work left by a crash.

#include "app/large_stack.h"
#include "app/workbench/main_window.h"
#include "app/workbench/preferences.h"
#include "app/workbench/theme.h"
#include "model/language/interface_language.h"
#include "model/tr.h"
#include "views/common/icons.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QScreen>
#include <QSettings>

namespace {

int runWorkbench(int argc, char **argv)
{
    using fl::Tr;
    QApplication application(argc, argv);
    QApplication::setOrganizationName(QStringLiteral("FormaLex"));
    QApplication::setApplicationName(QStringLiteral("formalex"));
    QApplication::setApplicationDisplayName(QStringLiteral("FormaLex Workbench"));
    QApplication::setApplicationVersion(QStringLiteral(FORMALEX_VERSION));
    QApplication::setDesktopFileName(QStringLiteral("formalex-workbench"));
    QApplication::setWindowIcon(fl::applicationIcon());

    // The language is needed before the options can be described in it.
    QCommandLineOption language(QStringLiteral("language"), {}, QStringLiteral("en|es"));
    QCommandLineParser early;
    early.addOption(language);
    early.parse(QApplication::arguments());
    const bool known = QStringList{"en", "es"}.contains(early.value(language));
    fl::installTranslations(known ? early.value(language) : QString());

    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("Write a regulation beside its encoding, and find its defects."));
    language.setDescription(Tr::tr("The language of the window."));
    parser.addOption(language);
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(QStringLiteral("FILE"),
                                 Tr::tr("The documents to review together, or the draft to open."),
                                 QStringLiteral("[FILE...]"));
    parser.process(application);
    if (parser.isSet(language) && !known)
        parser.showHelp(2);

    fl::applyTheme(fl::Preferences::load().theme);
    fl::MainWindow window;
    // On a laptop, the text and what stands on its two sides need the whole screen.
    if (!QSettings().contains("window/geometry") && window.screen()->availableSize().width() < 1600)
        window.setWindowState(Qt::WindowMaximized);
    window.show();
    window.files().openAll(parser.positionalArguments());
    window.files().offerRecovery();
    return QApplication::exec();
}

} // namespace

int main(int argc, char **argv)
{
    return fl::onLargeStack([&] { return runWorkbench(argc, argv); });
}
