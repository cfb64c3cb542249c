// Poppler gives each page's words and their places, from which the lines are put together.

#include "model/import/pdf/pdf_reader.h"

#include "model/import/omissions.h"
#include "model/import/pdf/page_layout.h"
#include "model/import/running_heads.h"
#include "model/limits.h"
#include "model/tr.h"

#include <poppler-document.h>
#include <poppler-page.h>

#include <memory>

namespace fl {

namespace {

constexpr int mostPages = 10000;

/// A stamp up the margin, or a watermark, would fall into the middle of the lines that it passes.
std::vector<PlacedWord> wordsOf(const poppler::page &page, Passages &turned)
{
    std::vector<PlacedWord> byTurn[4];
    for (const poppler::text_box &word : page.text_list()) {
        const poppler::byte_array text = word.text().to_utf8();
        const poppler::rectf box = word.bbox();
        const QRectF placed(box.x(), box.y(), box.width(), box.height());
        const int quarters = (word.rotation() >= 4 ? word.rotation() / 90 : word.rotation()) & 3;
        const QRectF upright[] = {placed,
                                  {placed.top(), -placed.right(), placed.height(), placed.width()},
                                  {-placed.right(), -placed.bottom(), placed.width(), placed.height()},
                                  {-placed.bottom(), placed.left(), placed.height(), placed.width()}};
        byTurn[quarters].push_back(
            {QString::fromUtf8(text.data(), qsizetype(text.size())), upright[quarters]});
    }
    auto *most = std::ranges::max_element(byTurn, {}, &std::vector<PlacedWord>::size);
    std::vector<PlacedWord> words = std::exchange(*most, {});
    for (const std::vector<PlacedWord> &others : byTurn) {
        for (const PlacedWord &word : others)
            turned.add(QString(word.text + u' '));
        turned.end();
    }
    return words;
}

/// Where a font does not say which letters its shapes are, the text layer holds codes.
bool isGarbled(const Lines &lines)
{
    qsizetype balance = 0;
    for (const Paragraph &line : lines) {
        for (const QChar character : line.text) {
            const bool isCode = (!character.isPrint() && !character.isSpace() && !character.isSurrogate()) ||
                                character == QChar::ReplacementCharacter;
            balance += isCode ? 4 : -1;
        }
    }
    return balance > 0;
}

} // namespace

ReadText readPdf(const QByteArray &bytes)
{
    poppler::set_debug_error_function([](const std::string &, void *) {}, nullptr);
    const std::unique_ptr<poppler::document> document(
        poppler::document::load_from_raw_data(bytes.constData(), int(bytes.size())));
    if (!document)
        return {{}, {}, Tr::tr("The PDF is damaged or incomplete.")};
    if (document->is_locked())
        return {{}, {}, Tr::tr("The PDF has a password. Save it without one and import that.")};
    if (document->pages() > mostPages)
        return {{}, {}, Tr::tr("The PDF has more pages than the limit of %1.").arg(mostPages)};

    std::vector<Lines> pages;
    QStringList empty;
    Passages turned;
    qsizetype characters = 0;
    bool hadLineNumbers = false;
    for (int index = 0; index < document->pages(); ++index) {
        const std::unique_ptr<poppler::page> page(document->create_page(index));
        PageText text = textOfPage(page ? wordsOf(*page, turned) : std::vector<PlacedWord>());
        int number = 0;
        for (Paragraph &line : text.lines) {
            characters += line.text.size() + 1;
            line.origin = {number += line.text.isEmpty() ? 0 : 1, index + 1};
        }
        if (characters > limits::fileBytes)
            return {{}, {}, refusal::tooLarge()};
        if (text.lines.empty())
            empty.append(QString::number(index + 1));
        hadLineNumbers |= text.hadLineNumbers;
        pages.push_back(std::move(text.lines));
    }
    ReadText read = withoutRunningHeads(std::move(pages));
    if (read.paragraphs.empty() || isGarbled(read.paragraphs)) {
        return {{},
                {},
                Tr::tr("The PDF has no text that can be read: its pages are pictures, as in a scan. It needs "
                       "text recognition (OCR) first.")};
    }
    if (!empty.isEmpty())
        read.notices.append(
            Tr::tr("These pages have no text, and may be scanned: %1.").arg(empty.mid(0, 20).join(u", ")));
    if (!turned.isEmpty())
        read.notices.append(
            Tr::tr("Text that runs across the page's lines was left out: %1.").arg(turned.quoted()));
    if (hadLineNumbers)
        read.notices.append(Tr::tr("The line numbers in the margin were left out."));
    read.notices.append(
        Tr::tr("A PDF does not tell which words are struck through, hidden or in a picture. Compare the "
               "text with the pages."));
    return read;
}

} // namespace fl
