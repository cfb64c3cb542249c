// Two paths are the same file if they are equal once their symbolic links are resolved.

#include "app/cli/output_files.h"

#include "app/cli/command.h"
#include "model/document/draft_file.h"
#include "model/document/file_writing.h"
#include "model/document/fingerprint.h"
#include "model/document/own_output.h"
#include "model/syntax/reader.h"
#include "model/tr.h"

#include <QFileInfo>

namespace fl::cli {

namespace {

/// Whatever its errors: a model or a report has no heading and no clause that FL could read.
bool isDraft(const QFileInfo &file)
{
    if (!QFileInfo(file.canonicalFilePath()).fileName().endsWith(u".fl", Qt::CaseInsensitive))
        return false;
    const Regulation regulation = readRegulation(readTextFile(file.filePath()).text);
    return !regulation.headings.empty() || !regulation.clauses.empty() || !regulation.actions.empty();
}

void failUnlessWritten(const QString &path, const QString &error)
{
    if (!error.isEmpty())
        fail(QStringLiteral("%1: %2").arg(path, error));
}

bool needsForce(const QCommandLineParser &parser, const QFileInfo &target)
{
    return !parser.isSet("force") && target.isFile() && target.size() > 0;
}

[[noreturn]] void failForExisting(const QString &path)
{
    fail(Tr::tr("%1 already exists. Choose another name, or add --force to replace it.").arg(path));
}

} // namespace

void addOutputOptions(QCommandLineParser &parser, const QString &description, const QString &valueName)
{
    parser.addOptions(
        {{{"o", "output"}, description, valueName}, {"force", Tr::tr("Replace a file that exists.")}});
}

void addDraftOutput(QCommandLineParser &parser)
{
    addOutputOptions(parser, Tr::tr("Write the draft to this file instead of printing it."), "OUT.fl");
}

ResultOutput::ResultOutput(const QCommandLineParser &parser, const QStringList &inputs)
    : ResultOutput(parser, inputs, parser.value("output"))
{
}

ResultOutput::ResultOutput(const QCommandLineParser &parser, const QStringList &inputs, QString path)
    : m_path(std::move(path)), m_fingerprint(fingerprintOnDisk(m_path))
{
    const QFileInfo target(m_path);
    const auto isTarget = [&target](const QString &input) { return QFileInfo(input) == target; };
    if (target.isFile() && (std::ranges::any_of(inputs, isTarget) || isDraft(target)))
        fail(Tr::tr("%1 is a regulation, which this would replace. Choose another name.").arg(m_path));
    if (needsForce(parser, target) && !isOwnOutput(m_path))
        failForExisting(m_path);
}

void ResultOutput::write(const QByteArray &bytes) const
{
    failUnlessWritten(m_path, writeFileAtomically(m_path, bytes, m_fingerprint));
}

DraftOutput::DraftOutput(const QCommandLineParser &parser, QString origin)
    : m_isPrinted(!parser.isSet("output")), m_path(parser.value("output")), m_origin(std::move(origin)),
      m_fingerprint(fingerprintOnDisk(m_path))
{
    if (const QFileInfo target(m_path); needsForce(parser, target) && target != QFileInfo(m_origin))
        failForExisting(m_path);
}

bool DraftOutput::deliver(const QString &text) const
{
    if (m_isPrinted) {
        printVerbatim(text.toUtf8());
        return false;
    }
    DraftFile file;
    if (QFileInfo(m_origin).isFile())
        file.open(m_origin);
    const SaveResult result = file.saveAs(m_path, text, m_fingerprint);
    failUnlessWritten(m_path, result.error);
    if (!result.notice.isEmpty())
        printError(QStringLiteral("%1: %2\n").arg(m_path, result.notice));
    return true;
}

} // namespace fl::cli
