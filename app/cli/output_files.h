// Where the commands write, and what they refuse to write over.

#pragma once

#include <QCommandLineParser>

namespace fl::cli {

/// Exits if writing a model or a report to `output` would replace one of `inputs`, or any other draft.
void protectDrafts(const QString &output, const QStringList &inputs);
void writeOutput(const QString &path, const QByteArray &bytes);

/// `-o` and `--force`, for a command that gives a draft.
void addDraftOutput(QCommandLineParser &parser);
/// Exits if the output has anything in it, unless that is `origin` or `--force` is given.
void protectExisting(const QCommandLineParser &parser, const QString &origin = {});
/// Writes the draft, or prints it and returns false. If it was made from the draft at `origin`, it may
/// replace that, and keeps its encoding and line ends.
bool deliverDraft(const QCommandLineParser &parser, const QString &text, const QString &origin = {});

} // namespace fl::cli
