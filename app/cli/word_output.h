// `review -o OUT.docx`: finds the document to mark up, and writes the marked copy.

#pragma once

#include "checker/results/report.h"
#include "model/redline/redline.h"

#include <QCommandLineParser>

namespace fl::cli {

/// `--original`
void addOriginalOption(QCommandLineParser &parser);

/// How a draft that is written to `draftPath` remembers the document at `path`.
QString pathFromDraft(const QString &path, const QString &draftPath);

/// The original of the draft at `path`, with no bytes if it has none. If that has changed, `draft` follows
/// it. Exits if it cannot be read, or is the file after `-o`.
SourceDocument originalOfDraft(const QCommandLineParser &parser, const QString &path, Regulation &draft);

/// Prints the notices, and exits if the document at `path` cannot be marked up.
Redline markUp(const Report &report, const SourceDocument &source, const QString &path);

} // namespace fl::cli
