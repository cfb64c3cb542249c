// Never writes over its own input, and replaces a file that has content only with `--force`.

#include "app/cli/import_command.h"

#include "app/cli/command.h"
#include "model/document/text_file.h"
#include "model/import/importer.h"
#include "model/tr.h"

#include <QFileInfo>

namespace fl::cli {

namespace {

QString about(const QString &path, const QString &message)
{
    return QStringLiteral("%1: %2\n").arg(path, message);
}

} // namespace

int runImport(const QStringList &arguments)
{
    const QCommandLineOption outputOption({QStringLiteral("o"), QStringLiteral("output")},
                                          Tr::tr("Write the draft to this file instead of printing it."),
                                          QStringLiteral("OUT.fl"));
    const QCommandLineOption forceOption(QStringLiteral("force"), Tr::tr("Replace a file that exists."));
    QCommandLineParser parser;
    parser.setApplicationDescription(
        Tr::tr("Splits a .txt or .docx file into the chapters and articles of a new draft."));
    parser.addOptions({outputOption, forceOption});
    const QString input = parseArguments(parser, arguments, {QStringLiteral("TEXT_OR_DOCX")}).first();

    const Import imported = importFile(input);
    if (!imported.error.isEmpty()) {
        printError(about(input, imported.error));
        return BadInput;
    }
    if (parser.isSet(outputOption)) {
        const QString output = parser.value(outputOption);
        // An import has no FL in it, so putting it over a draft would wipe out that draft's encoding.
        if (QFileInfo(output).isFile() && QFileInfo(output) == QFileInfo(input))
            fail(Tr::tr("%1 is the file being imported. Choose another name for the draft.").arg(output));
        protectExisting(output, parser.isSet(forceOption));
        if (const QString error = writeFileAtomically(output, imported.source.toUtf8()); !error.isEmpty()) {
            printError(about(output, error));
            return BadInput;
        }
        const QString written = imported.articles == 1 ? Tr::tr("Wrote %1, with %2 article.")
                                                       : Tr::tr("Wrote %1, with %2 articles.");
        print(written.arg(output, QString::number(imported.articles)) + u'\n');
    } else {
        print(imported.source);
    }
    for (const QString &notice : imported.notices)
        printError(about(input, notice));
    return Success;
}

} // namespace fl::cli
