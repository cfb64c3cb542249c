// Has Tesseract recognize the words on the picture of a page.

#pragma once

#include "model/import/pdf/placed_word.h"

namespace fl {

class TextRecognizer
{
public:
    /// Looks for Tesseract, and asks which languages it has.
    TextRecognizer();

    bool isAvailable() const { return !m_languages.isEmpty(); }

    struct Page {
        std::vector<PlacedWord> words{};
        /// Those that Tesseract itself is unsure of.
        QStringList doubtful{};
        /// Why it failed, as the end of a sentence.
        QString complaint{};
    };

    /// `picture` is a PGM file.
    Page recognize(const QByteArray &picture, double dotsPerInch) const;

private:
    QString m_program;
    QStringList m_languages;
};

} // namespace fl
