// Each page's words are laid out as lines. A page with hardly any words is looked at: if it has ink, it may
// be a scan with only a stamp or a page number as text.

#include "model/import/pdf/pdf_reader.h"

#include "model/import/converters/text_recognition.h"
#include "model/import/pdf/overprints.h"
#include "model/import/pdf/page_layout.h"
#include "model/import/pdf/pdf_pages.h"
#include "model/import/running_heads.h"
#include "model/limits.h"
#include "model/tr.h"

namespace fl {

namespace {

/// Where a font does not say which letters its shapes are, the text layer holds codes.
bool isGarbled(const std::vector<PlacedWord> &words)
{
    qsizetype balance = 0;
    for (const PlacedWord &word : words) {
        for (const QChar character : word.text) {
            const bool isCode = (!character.isPrint() && !character.isSpace() && !character.isSurrogate()) ||
                                character == QChar::ReplacementCharacter;
            balance += isCode ? 4 : -1;
        }
        --balance;
    }
    return balance > 0;
}

/// "1–3, 7"
QString pageRanges(const std::vector<int> &pages)
{
    constexpr int mostListed = 20;
    QStringList ranges;
    for (size_t first = 0, last = 0; first < pages.size(); first = ++last) {
        while (last + 1 < pages.size() && pages[last + 1] == pages[last] + 1)
            ++last;
        ranges += QString::number(pages[first] + 1) +
                  (last > first ? u'–' + QString::number(pages[last] + 1) : QString());
    }
    return ranges.mid(0, mostListed).join(u", ") + (ranges.size() > mostListed ? "…" : "");
}

class PdfReader
{
public:
    explicit PdfReader(const QByteArray &bytes) : m_pdf(bytes) {}

    ReadText read()
    {
        std::vector<Lines> pages;
        for (int index = 0; index < m_pdf.count() && m_error.isEmpty(); ++index)
            pages.push_back(linesOf(index));
        if (const QString &error = m_pdf.error().isEmpty() ? m_error : m_pdf.error(); !error.isEmpty())
            return {{}, {}, error};
        const auto isBare = [](const Lines &lines) { return lines.empty(); };
        if (std::ranges::all_of(pages, isBare))
            return {{}, {}, whyThereIsNoText()};
        ReadText read = withoutRunningHeads(std::move(pages));
        read.notices = noticesOnScans() + read.notices + noticesOnLayout();
        return read;
    }

private:
    Lines linesOf(int page)
    {
        PageText text = m_layout.textOf(wordsOf(page));
        int number = 0;
        for (Paragraph &line : text.lines) {
            m_characters += line.text.size() + 1;
            line.origin = {number += line.text.isEmpty() ? 0 : 1, page + 1};
        }
        if (m_characters > limits::fileBytes)
            m_error = refusal::tooLarge();
        m_hadLineNumbers |= text.hadLineNumbers;
        if (text.hadColumns)
            m_inColumns.push_back(page);
        return std::move(text.lines);
    }

    std::vector<PlacedWord> wordsOf(int page)
    {
        constexpr size_t mostOfStamp = 30;
        constexpr double glance = 36;
        std::vector<PlacedWord> words = withoutOverprints(m_pdf.words(page), m_overprints);
        const bool isInCodes = isGarbled(words);
        if (words.size() > mostOfStamp && !isInCodes)
            return words;
        // Even if the words that the page has were solid blocks, they would not explain its ink.
        double explained = 0;
        for (const PlacedWord &word : isInCodes ? std::vector<PlacedWord>() : words)
            explained += word.box.width() * word.box.height() / (595 * 842);
        if (m_pdf.picture(page, glance).ink <= explained)
            return words;
        return recognized(page, isInCodes ? std::vector<PlacedWord>() : std::move(words));
    }

    /// The words that the picture of the page shows, if they are far more than its `own`.
    std::vector<PlacedWord> recognized(int page, std::vector<PlacedWord> own)
    {
        constexpr double reading = 300;
        if (!m_recognizer)
            m_recognizer.emplace();
        if (!m_recognizer->isAvailable()) {
            m_unread.push_back(page);
            return own;
        }
        if (++m_tried > limits::scannedPages) {
            m_error =
                Tr::tr("The PDF has more scanned pages than the limit of %1.").arg(limits::scannedPages);
            return {};
        }
        const PdfPages::Picture picture = m_pdf.picture(page, reading);
        TextRecognizer::Page seen = m_recognizer->recognize(picture.bytes, picture.dotsPerInch);
        if (!seen.complaint.isEmpty())
            m_error = Tr::tr("Tesseract could not read page %1: %2.")
                          .arg(QString::number(page + 1), seen.complaint);
        // Mostly doubtful words come from a drawing, handwriting or a page that lies on its side.
        const bool isLegible = 2 * size_t(seen.doubtful.size()) < seen.words.size();
        if (!isLegible)
            m_unread.push_back(page);
        if (!isLegible || seen.words.size() <= 2 * own.size())
            return own;
        m_recognized.push_back(page);
        for (const QString &word : seen.doubtful)
            m_doubtful.addWhole(word);
        return std::move(seen.words);
    }

    bool lacksTesseract() const { return m_recognizer && !m_recognizer->isAvailable(); }

    QString whyThereIsNoText() const
    {
        if (lacksTesseract()) {
            return Tr::tr(
                "The PDF has no text that can be read: its pages are pictures, as in a scan. Install "
                "Tesseract with the document's language, and import it again.");
        }
        return Tr::tr(
            "The PDF has no text that can be read. If it is a scan, its pages may be blank, too faint or "
            "on their side.");
    }

    QStringList noticesOnScans() const
    {
        QStringList notices;
        if (!m_recognized.empty()) {
            notices +=
                Tr::tr("These pages are scanned, and were read by text recognition: %1. Their words and "
                       "figures may be wrong.")
                    .arg(pageRanges(m_recognized));
        }
        if (!m_doubtful.isEmpty())
            notices += Tr::tr("Text recognition was unsure of these words: %1.").arg(m_doubtful.quoted());
        if (!m_unread.empty()) {
            notices +=
                (lacksTesseract()
                     ? Tr::tr("These pages have pictures and little or no text, and may be scanned: %1. "
                              "Install Tesseract to have them read.")
                     : Tr::tr("These pages have pictures in which no words could be recognized: %1."))
                    .arg(pageRanges(m_unread));
        }
        return notices;
    }

    QStringList noticesOnLayout() const
    {
        QStringList notices;
        if (!m_overprints.isEmpty())
            notices +=
                Tr::tr("Text that runs across the page's lines was left out: %1.").arg(m_overprints.quoted());
        if (m_hadLineNumbers)
            notices += LineNumbers::notice();
        if (!m_inColumns.empty())
            notices += Tr::tr("These pages were read column by column: %1.").arg(pageRanges(m_inColumns));
        return notices << Tr::tr(
                   "A PDF does not tell which words are struck through, hidden or in a picture. Compare the "
                   "text with the pages.");
    }

    PdfPages m_pdf;
    QString m_error;
    PageLayout m_layout;
    std::optional<TextRecognizer> m_recognizer;
    qsizetype m_characters = 0;
    int m_tried = 0;
    Passages m_overprints;
    Passages m_doubtful;
    bool m_hadLineNumbers = false;
    /// Pages, from 0.
    std::vector<int> m_inColumns;
    std::vector<int> m_recognized;
    std::vector<int> m_unread;
};

} // namespace

ReadText readPdf(const QByteArray &bytes)
{
    return PdfReader(bytes).read();
}

} // namespace fl
