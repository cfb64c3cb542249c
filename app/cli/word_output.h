// `review -o OUT.docx`: finds the document to mark up, and writes the marked copy.

#pragma once

#include "app/cli/document_input.h"
#include "app/cli/output_files.h"
#include "checker/results/report.h"

namespace fl::cli {

/// `--original`
void addOriginalOption(QCommandLineParser &parser);

/// How a draft that is written to `draftPath` remembers the document at `path`.
QString pathFromDraft(const QString &path, const QString &draftPath);

/// One marked file for each document. Of several, each has its number before the ending: OUT-1.docx.
class WordOutput
{
public:
    /// Finds the originals of those that are drafts. Where one has changed, `input` follows it. Exits if one
    /// cannot be read, or would be replaced.
    WordOutput(const QCommandLineParser &parser, Input &input);

    /// Returns what to tell the user. Exits if a document cannot be marked up, and then writes none.
    QString write(const Report &report) const;

private:
    const Input &m_input;
    std::vector<ResultOutput> m_files;
};

} // namespace fl::cli
