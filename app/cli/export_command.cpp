// Expands the regulation without checking it. DOT comes from the diagrams, the rest from the model exporter.

#include "app/cli/export_command.h"

#include "app/cli/command.h"
#include "app/cli/output_files.h"
#include "checker/backends/export/model_export.h"
#include "model/tr.h"
#include "views/automaton/dot_export.h"

namespace fl::cli {
namespace {

QByteArray exported(const QString &path, const QString &format)
{
    const QMap<QString, ExportFormat> models{{"smv", ExportFormat::Smv},
                                             {"promela", ExportFormat::Promela},
                                             {"dve", ExportFormat::Dve},
                                             {"ltl", ExportFormat::Ltl}};
    const std::shared_ptr<Theory> theory = readTheory(path);
    if (!models.contains(format))
        return exportDot(*theory).toUtf8();
    const ExportedModel model = exportModel(std::move(*theory), models[format]);
    if (!model.error.isEmpty())
        fail(path + ": " + model.error);
    return model.text;
}

} // namespace

int runExport(const QStringList &arguments)
{
    const QStringList formats{"smv", "promela", "dve", "ltl", "dot"};
    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("Writes a regulation as a model for another tool."));
    parser.addOption(
        {"to",
         Tr::tr("The language: smv for NuSMV, promela for SPIN, dve and its ltl for DiVinE, or dot "
                "for Graphviz."),
         formats.join(u'|')});
    addOutputOptions(parser, Tr::tr("The file to write, instead of standard output."), "OUT");
    const QString path = parseArguments(parser, arguments, {"FILE"}).constFirst();
    if (!parser.isSet("to"))
        fail(Tr::tr("Say which language to write, with --to %1.").arg(formats.join(u'|')));

    const ResultOutput output(parser, {path});
    const QByteArray text = exported(path, choice(parser, "to", formats));
    if (parser.isSet("output"))
        output.write(text);
    else
        printVerbatim(text);
    return Success;
}

} // namespace fl::cli
