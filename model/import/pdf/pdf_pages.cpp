// Poppler's own complaints are silenced: the import says what is wrong.

#include "model/import/pdf/pdf_pages.h"

#include "model/limits.h"
#include "model/tr.h"

#include <poppler-document.h>
#include <poppler-image.h>
#include <poppler-page-renderer.h>
#include <poppler-page.h>

namespace fl {

PdfPages::PdfPages(const QByteArray &bytes)
{
    poppler::set_debug_error_function([](const std::string &, void *) {}, nullptr);
    m_document.reset(poppler::document::load_from_raw_data(bytes.constData(), int(bytes.size())));
    if (!m_document)
        m_error = Tr::tr("The PDF is damaged or incomplete.");
    else if (m_document->is_locked())
        m_error = Tr::tr("The PDF has a password. Save it without one and import that.");
    else if (m_document->pages() > limits::pdfPages)
        m_error = Tr::tr("The PDF has more pages than the limit of %1.").arg(limits::pdfPages);
}

PdfPages::~PdfPages() = default;

int PdfPages::count() const
{
    return m_error.isEmpty() ? m_document->pages() : 0;
}

std::array<std::vector<PlacedWord>, 4> PdfPages::words(int page) const
{
    std::array<std::vector<PlacedWord>, 4> byTurn;
    const std::unique_ptr<poppler::page> read(m_document->create_page(page));
    if (!read)
        return byTurn;
    for (const poppler::text_box &word : read->text_list()) {
        const poppler::byte_array text = word.text().to_utf8();
        const poppler::rectf box = word.bbox();
        const QRectF placed(box.x(), box.y(), box.width(), box.height());
        const int quarters = (word.rotation() >= 4 ? word.rotation() / 90 : word.rotation()) & 3;
        const QRectF upright[] = {placed,
                                  {placed.top(), -placed.right(), placed.height(), placed.width()},
                                  {-placed.right(), -placed.bottom(), placed.width(), placed.height()},
                                  {-placed.bottom(), placed.left(), placed.height(), placed.width()}};
        byTurn[quarters].push_back({QString::fromUtf8(text.data(), qsizetype(text.size())), upright[quarters],
                                    word.has_space_after()});
    }
    return byTurn;
}

PdfPages::Picture PdfPages::picture(int page, double dotsPerInch) const
{
    constexpr double mostDots = 5000;
    const std::unique_ptr<poppler::page> read(m_document->create_page(page));
    if (!read)
        return {};
    const poppler::rectf size = read->page_rect();
    Picture picture{{}, std::min(dotsPerInch, 72 * mostDots / std::max({size.width(), size.height(), 1.0}))};
    poppler::page_renderer renderer;
    renderer.set_render_hints(poppler::page_renderer::antialiasing |
                              poppler::page_renderer::text_antialiasing);
    renderer.set_image_format(poppler::image::format_gray8);
    const poppler::image image = renderer.render_page(read.get(), picture.dotsPerInch, picture.dotsPerInch);
    if (!image.is_valid())
        return {};
    QByteArray dots;
    for (int row = 0; row < image.height(); ++row)
        dots.append(image.const_data() + qsizetype(row) * image.bytes_per_row(), image.width());
    constexpr quint8 lightestInk = 200;
    const auto dark = std::ranges::count_if(dots, [](char dot) { return quint8(dot) <= lightestInk; });
    picture.ink = double(dark) / double(std::max<qsizetype>(dots.size(), 1));
    picture.bytes = "P5 " + QByteArray::number(image.width()) + ' ' + QByteArray::number(image.height()) +
                    " 255\n" + dots;
    return picture;
}

} // namespace fl
