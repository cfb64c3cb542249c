// formalex-pdf: the only program of ours that links Poppler. Its licence thus binds no other, and a PDF that
// makes it crash or run away harms nothing else. It answers on its standard input until that ends.

#include "model/import/pdf/pdf_protocol.h"

#include <QFile>
#include <QRectF>

#include <poppler-document.h>
#include <poppler-image.h>
#include <poppler-page-renderer.h>
#include <poppler-page.h>

#include <memory>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

namespace {

using fl::streamed;

QByteArray wordsOf(const poppler::page &page)
{
    QByteArray reply;
    for (const poppler::text_box &word : page.text_list()) {
        const poppler::byte_array text = word.text().to_utf8();
        const poppler::rectf box = word.bbox();
        reply +=
            streamed(QString::fromUtf8(text.data(), qsizetype(text.size())),
                     QRectF(box.x(), box.y(), box.width(), box.height()),
                     word.rotation() >= 4 ? word.rotation() / 90 : word.rotation(), word.has_space_after());
    }
    return reply;
}

QByteArray pictureOf(const poppler::page &page, double wanted)
{
    constexpr double mostDots = 5000;
    const poppler::rectf size = page.page_rect();
    const double dotsPerInch = std::min(wanted, 72 * mostDots / std::max({size.width(), size.height(), 1.0}));
    poppler::page_renderer renderer;
    renderer.set_render_hints(poppler::page_renderer::antialiasing |
                              poppler::page_renderer::text_antialiasing);
    renderer.set_image_format(poppler::image::format_gray8);
    const poppler::image image = renderer.render_page(&page, dotsPerInch, dotsPerInch);
    if (!image.is_valid())
        return {};
    QByteArray dots;
    for (int row = 0; row < image.height(); ++row)
        dots.append(image.const_data() + qsizetype(row) * image.bytes_per_row(), image.width());
    return streamed(dotsPerInch, image.width(), image.height(), dots);
}

QByteArray replyTo(const QByteArray &message, const poppler::document &document)
{
    auto request = fl::PdfRequest::Words;
    int index = 0;
    double dotsPerInch = 0;
    QDataStream stream(message);
    stream >> request >> index >> dotsPerInch;
    const std::unique_ptr<poppler::page> page(document.create_page(index));
    return !page                              ? QByteArray()
           : request == fl::PdfRequest::Words ? wordsOf(*page)
                                              : pictureOf(*page, dotsPerInch);
}

void send(const QByteArray &message)
{
    const QByteArray bytes = streamed(message);
    std::fwrite(bytes.constData(), 1, bytes.size(), stdout);
    std::fflush(stdout);
}

} // namespace

int main(int argc, char **)
{
    if (argc > 1) {
        std::fputs("formalex-pdf is started by formalex and formalex-workbench, and takes no arguments.\n",
                   stderr);
        return 2;
    }
#ifdef _WIN32
    _setmode(0, _O_BINARY);
    _setmode(1, _O_BINARY);
#endif
    QFile input;
    if (!input.open(0, QIODevice::ReadOnly | QIODevice::Unbuffered))
        return 2;
    QDataStream messages(&input);
    QByteArray file;
    messages >> file;
    // The import says what is wrong.
    poppler::set_debug_error_function([](const std::string &, void *) {}, nullptr);
    const std::unique_ptr<poppler::document> document(
        poppler::document::load_from_raw_data(file.constData(), int(file.size())));
    if (!document || document->is_locked()) {
        send(streamed(document ? fl::PdfState::Locked : fl::PdfState::Damaged, 0));
        return 0;
    }
    send(streamed(fl::PdfState::Open, document->pages()));
    for (QByteArray message; (messages >> message).status() == QDataStream::Ok;)
        send(replyTo(message, *document));
    return 0;
}
