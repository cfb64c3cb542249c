// Progress is one line on standard error, shown only on a terminal and wiped before anything else is printed.

#include "app/cli/command.h"

#include "checker/results/verdict.h"
#include "checker/review/review.h"
#include "model/document/text_file.h"
#include "model/prose/reading.h"
#include "model/syntax/reader.h"
#include "model/system/terminal.h"
#include "model/tr.h"

namespace fl::cli {
namespace {

bool isOutputLost = false;

void write(std::FILE *stream, const QByteArray &bytes)
{
    const std::error_code error = writeToStream(stream, bytes);
    // A reader such as `head` has had all that it wants.
    if (!error || stream != stdout || error == std::errc::broken_pipe)
        return;
    const QString cause = QString::fromStdString(error.message());
    if (!std::exchange(isOutputLost, true))
        printError(
            QStringLiteral("formalex: %1\n").arg(Tr::tr("The output cannot be written: %1.").arg(cause)));
}

QByteArray harmless(QString text)
{
    for (QChar &c : text) {
        if (c.category() == QChar::Other_Control && c != u'\n' && c != u'\t')
            c = QChar::ReplacementCharacter;
    }
    return text.toUtf8();
}

qsizetype lengthOfProgress = 0;

void clearProgress()
{
    if (const qsizetype length = std::exchange(lengthOfProgress, 0); length > 0)
        writeToStream(stderr, '\r' + QByteArray(length, ' ') + '\r');
}

} // namespace

void print(const QString &text)
{
    clearProgress();
    write(stdout, harmless(text));
}

void printError(const QString &text)
{
    clearProgress();
    write(stderr, harmless(text));
}

void printVerbatim(const QByteArray &bytes)
{
    clearProgress();
    write(stdout, isTerminal(stdout) ? harmless(QString::fromUtf8(bytes)) : bytes);
}

bool hasLostOutput()
{
    return isOutputLost;
}

void fail(const QString &message)
{
    printError(QStringLiteral("formalex: %1\n").arg(message));
    throw Exit{BadInput};
}

QStringList parseArguments(QCommandLineParser &parser, const QStringList &arguments,
                           const QStringList &operands)
{
    parser.addOption({{QStringLiteral("h"), QStringLiteral("help")}, Tr::tr("Show this help.")});
    parser.addOption(
        {QStringLiteral("language"), Tr::tr("The language of messages: en or es."), QStringLiteral("en|es")});
    const QString usage =
        Tr::tr("Usage: formalex %1 [options]").arg((arguments.first(1) + operands).join(u' '));
    if (!parser.parse(arguments))
        fail(parser.errorText() + u'\n' + usage);
    if (parser.isSet(QStringLiteral("help"))) {
        print(usage + u'\n' + parser.helpText().section(u'\n', 1));
        throw Exit{Success};
    }
    if (parser.isSet(QStringLiteral("language")))
        choice(parser, QStringLiteral("language"), {QStringLiteral("en"), QStringLiteral("es")});
    const QStringList given = parser.positionalArguments();
    if (given.size() < operands.size())
        fail(Tr::tr("%1 is missing.").arg(QString(operands[given.size()]).remove(QLatin1String("..."))) +
             u'\n' + usage);
    if (given.size() > operands.size() && (operands.isEmpty() || !operands.last().endsWith(u"...")))
        fail(Tr::tr("The argument “%1” is one too many.").arg(given[operands.size()]) + u'\n' + usage);
    return given;
}

QString choice(const QCommandLineParser &parser, const QString &option, const QStringList &allowed)
{
    const QString value = parser.value(option);
    if (!allowed.contains(value))
        fail(Tr::tr("--%1 takes %2, not “%3”.").arg(option, joinWithOr(allowed), value));
    return value;
}

int indexIn(const QCommandLineParser &parser, const QString &option, int size, const QString &whenNone)
{
    const int number = parser.value(option).toInt();
    if (size == 0)
        fail(whenNone);
    if (number < 1 || number > size)
        fail(Tr::tr("--%1 takes a number from 1 to %2, not “%3”.")
                 .arg(option, QString::number(size), parser.value(option)));
    return number - 1;
}

QString readInput(const QString &path)
{
    const FileText file = readTextFile(path);
    if (!file.error.isEmpty()) {
        printError(QStringLiteral("%1: %2\n").arg(path, file.error));
        throw Exit{BadInput};
    }
    return file.text;
}

void reportDiagnostics(const QString &path, const QString &text, const std::vector<Diagnostic> &diagnostics)
{
    if (diagnostics.empty())
        return;
    const LineIndex lines(text);
    for (const Diagnostic &diagnostic : diagnostics)
        printError(formatDiagnostic(path, text, lines, diagnostic));
    if (hasErrors(diagnostics))
        throw Exit{BadInput};
}

std::shared_ptr<const Regulation> readDraft(const QString &path)
{
    auto regulation = std::make_shared<const Regulation>(readRegulation(readInput(path)));
    reportDiagnostics(path, regulation->text, regulation->diagnostics);
    return regulation;
}

std::shared_ptr<Theory> readTheory(const QString &path)
{
    const auto regulation = readDraft(path);
    const Expansion expansion = expand(regulation);
    if (expansion.error)
        reportDiagnostics(path, regulation->text, {*expansion.error});
    reportDiagnostics(path, regulation->text, warningsOf(*expansion.theory));
    return expansion.theory;
}

void showProgress(const Progress &progress)
{
    if (!isTerminal(stderr))
        return;
    const QString line = progress.stage + u'…' +
                         (progress.percent > 0 ? QStringLiteral(" %1%").arg(progress.percent) : QString());
    printError(line);
    lengthOfProgress = line.size();
}

void addVerdictOptions(QCommandLineParser &parser)
{
    parser.addOptions(
        {{"format", Tr::tr("text (the default), brief or json."), "FORMAT", "text"},
         {"strict",
          Tr::tr("Exit with status 1 also for a remark, and for a sentence that is unread or unreviewed.")}});
}

QString formatFrom(const QCommandLineParser &parser)
{
    return choice(parser, "format", {"text", "brief", "json"});
}

ExitStatus statusOf(const Report &report, bool isStrict)
{
    if (report.verdict() == Report::Verdict::Undecided)
        return NotDecided;
    const bool isOpen =
        !verdictOf(report).isSettled() || std::ranges::any_of(report.notes, &Finding::isOfConflict);
    return report.verdict() == Report::Verdict::Defects || (isStrict && isOpen) ? Findings : Success;
}

Report checkFile(const QString &path, const CheckOptions &options, const CheckObserver &observer,
                 const std::shared_ptr<Memory> &memory)
{
    const QString text = readInput(path);
    CheckObserver watching = observer;
    watching.progress = showProgress;
    CheckResult result = checkAndProofread(std::make_shared<const Regulation>(readRegulation(text)), options,
                                           watching, {}, memory);
    clearProgress();
    reportDiagnostics(path, text, result.diagnostics);
    return std::move(*result.report);
}

} // namespace fl::cli
