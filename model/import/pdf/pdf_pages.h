// The words and the pictures of a PDF's pages, as plain values. A worker process reads them.

#pragma once

#include "model/import/pdf/placed_word.h"
#include "model/system/worker_process.h"

#include <array>

namespace fl {

class PdfPages
{
public:
    explicit PdfPages(const QByteArray &bytes);

    /// Why the file cannot be read, or can no longer be. It then gives nothing more.
    const QString &error() const { return m_error; }
    int count() const { return m_error.isEmpty() ? m_count : 0; }

    /// By how many quarter turns their lines run. Each is placed as if the page were turned to read it.
    std::array<std::vector<PlacedWord>, 4> words(int page);

    struct Picture {
        /// A PGM file.
        QByteArray bytes{};
        double dotsPerInch = 0;
        /// The share of it that is dark.
        double ink = 0;
    };

    /// A very large page gets fewer dots.
    Picture picture(int page, double dotsPerInch);

private:
    /// `page` is `none` for the file as a whole.
    QByteArray ask(const QByteArray &message, int page);

    WorkerProcess m_worker;
    int m_count = 0;
    QString m_error;
};

} // namespace fl
