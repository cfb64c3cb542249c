// What the commands of `formalex` share: exit statuses, printing, arguments, and reading and checking a file.

#pragma once

#include "checker/checks/check.h"

#include <QCommandLineParser>

namespace fl::cli {

enum ExitStatus { Success = 0, Findings = 1, BadInput = 2, NotDecided = 3 };

/// Thrown once the user has been told what is wrong; `main` returns the status.
struct Exit {
    int status = BadInput;
};

/// UTF-8, with control characters other than tab and line feed made harmless to a terminal.
void print(const QString &text);
void printError(const QString &text);
/// For a draft or a model, of which only a terminal gets a harmless form.
void printVerbatim(const QByteArray &bytes);
/// Standard output could not be written, as on a full disk. The user has been told.
bool hasLostOutput();
/// Prints `formalex: message` and exits with BadInput.
[[noreturn]] void fail(const QString &message);

/// Adds `--help` and `--language`, parses, and returns the operands, which must be as many as the
/// names in `operands`, or more if the last ends in three dots. `arguments` starts with the command's name.
QStringList parseArguments(QCommandLineParser &parser, const QStringList &arguments,
                           const QStringList &operands);

/// The value of an option that must be one of `allowed`.
QString choice(const QCommandLineParser &parser, const QString &option, const QStringList &allowed);

/// From 0, of an option that counts from 1 up to `size`.
int indexIn(const QCommandLineParser &parser, const QString &option, int size, const QString &whenNone);

QString readInput(const QString &path);
/// Prints the diagnostics, and exits if one is an error.
void reportDiagnostics(const QString &path, const QString &text, const std::vector<Diagnostic> &diagnostics);
std::shared_ptr<const Regulation> readDraft(const QString &path);
/// Reads and expands a regulation without checking it.
std::shared_ptr<Theory> readTheory(const QString &path);

/// On a terminal, and nowhere else.
void showProgress(const Progress &progress);

/// `--format` and `--strict`
void addVerdictOptions(QCommandLineParser &parser);
QString formatFrom(const QCommandLineParser &parser);
ExitStatus statusOf(const Report &report, bool isStrict);

/// Checks and proofreads a file, with progress on a terminal.
Report checkFile(const QString &path, const CheckOptions &options, const CheckObserver &observer = {},
                 const std::shared_ptr<Memory> &memory = {});

} // namespace fl::cli
