// The words and the pictures of a PDF's pages, as plain values. Nothing else uses Poppler.

#pragma once

#include "model/import/pdf/placed_word.h"

#include <array>
#include <memory>

namespace poppler {
class document;
}

namespace fl {

class PdfPages
{
public:
    /// `bytes` must outlive it.
    explicit PdfPages(const QByteArray &bytes);
    ~PdfPages();
    Q_DISABLE_COPY_MOVE(PdfPages)

    /// Why the file cannot be read. It then has no pages.
    const QString &error() const { return m_error; }
    int count() const;

    /// By how many quarter turns their lines run. Each is placed as if the page were turned to read it.
    std::array<std::vector<PlacedWord>, 4> words(int page) const;

    struct Picture {
        /// A PGM file.
        QByteArray bytes{};
        double dotsPerInch = 0;
        /// The share of it that is dark.
        double ink = 0;
    };

    /// A very large page gets fewer dots.
    Picture picture(int page, double dotsPerInch) const;

private:
    std::unique_ptr<poppler::document> m_document;
    QString m_error;
};

} // namespace fl
