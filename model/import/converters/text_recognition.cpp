// Tesseract gives a table of lines and words with their boxes. These go through the same layout as a PDF's
// own words, so columns, running heads and line numbers are treated alike.

#include "model/import/converters/text_recognition.h"

#include "model/import/converters/outside_program.h"
#include "model/limits.h"
#include "model/system/locations.h"

namespace fl {

TextRecognizer::TextRecognizer()
    : m_program(outsideProgram(QStringLiteral("tesseract"), QStringLiteral("Tesseract-OCR")))
{
    if (m_program.isEmpty())
        return;
    const ProgramRun run = runProgram(m_program, {"--list-langs"}, limits::converterSeconds);
    const QStringList installed = QString::fromUtf8(run.output).simplified().split(u' ');
    // Those whose headings the import knows. Each one more makes recognition slower.
    constexpr int mostLanguages = 3;
    for (const QString language : {"spa", "eng", "por", "fra", "ita", "deu"}) {
        if (installed.contains(language) && m_languages.size() < mostLanguages)
            m_languages += language;
    }
}

TextRecognizer::Page TextRecognizer::recognize(const QByteArray &picture, double dotsPerInch) const
{
    // Its threads spend more on waiting for each other than they gain.
    const ProgramRun run = runProgram(m_program,
                                      {"stdin", "stdout", "-l", m_languages.join(u'+'), "--dpi",
                                       QString::number(qRound(dotsPerInch)), "-c", "tessedit_create_tsv=1"},
                                      limits::converterSeconds, picture, {"OMP_THREAD_LIMIT=1"});
    if (run.outcome != ProgramRun::Outcome::Done)
        return {{}, {}, run.complaint};

    enum Column { Level, Left = 6, Top, Width, Height, Confidence, Text };
    constexpr int leastConfidence = 60;
    const double scale = 72 / dotsPerInch;
    Page page;
    QRectF line;
    for (const QString &row : QString::fromUtf8(run.output).split(u'\n')) {
        const QStringList cells = row.split(u'\t');
        if (cells.size() <= Text)
            continue;
        const auto points = [&](Column column) { return scale * cells[column].toInt(); };
        const QString word = cells[Text].trimmed();
        if (cells[Level] == u"4")
            line = {0, points(Top), 0, points(Height)};
        if (cells[Level] != u"5" || word.isEmpty())
            continue;
        page.words.push_back({word, {points(Left), line.top(), points(Width), line.height()}});
        if (cells[Confidence].toDouble() < leastConfidence)
            page.doubtful += word;
    }
    return page;
}

} // namespace fl
