// Once the worker has failed, the whole import does: a text with a page missing must not pass for the
// document.

#include "model/import/pdf/pdf_pages.h"

#include "model/ids.h"
#include "model/import/pdf/pdf_protocol.h"
#include "model/limits.h"
#include "model/system/locations.h"
#include "model/tr.h"

#include <QDir>
#include <QtEndian>

namespace fl {

PdfPages::PdfPages(const QByteArray &bytes) : m_worker(limits::pdfMegabytes)
{
    const QString program = ownProgram(QStringLiteral("formalex-pdf"));
    m_worker.setStandardErrorFile(QProcess::nullDevice());
    m_worker.start(program, QStringList());
    if (!m_worker.waitForStarted()) {
        m_error = Tr::tr("The reader of PDFs could not be started from %1. Install FormaLex again.")
                      .arg(QDir::toNativeSeparators(program));
        return;
    }
    PdfState state = PdfState::Damaged;
    QDataStream reply(ask(bytes, none));
    reply >> state >> m_count;
    if (!m_error.isEmpty())
        return;
    if (state == PdfState::Locked)
        m_error = Tr::tr("The PDF has a password. Save it without one and import that.");
    else if (state != PdfState::Open)
        m_error = Tr::tr("The PDF is damaged or incomplete.");
    else if (m_count > limits::pdfPages)
        m_error = Tr::tr("The PDF has more pages than the limit of %1.").arg(limits::pdfPages);
}

QByteArray PdfPages::ask(const QByteArray &message, int page)
{
    if (!m_error.isEmpty())
        return {};
    m_worker.write(streamed(message));
    QByteArray reply;
    const auto hasReply = [&] {
        quint32 size = 0;
        if (m_worker.peek(reinterpret_cast<char *>(&size), sizeof size) < qint64{sizeof size})
            return false;
        // A null array has the size -1.
        return m_worker.bytesAvailable() - qint64{sizeof size} >= static_cast<qint32>(qFromBigEndian(size));
    };
    const WorkerProcess::Wait wait =
        m_worker.waitUntil(hasReply, QDeadlineTimer(1000 * limits::converterSeconds), {});
    if (wait == WorkerProcess::Wait::Done) {
        QDataStream stream(&m_worker);
        stream >> reply;
        return reply;
    }
    m_error = (page == none ? Tr::tr("The PDF could not be read.")
                            : Tr::tr("Page %1 of the PDF could not be read.").arg(page + 1)) +
              u' ' +
              (wait == WorkerProcess::Wait::TimedOut
                   ? Tr::tr("That took longer than the limit of %1 seconds.").arg(limits::converterSeconds)
                   : Tr::tr("It is damaged, or needs more memory than the limit of %1 MB.")
                         .arg(limits::pdfMegabytes));
    return {};
}

std::array<std::vector<PlacedWord>, 4> PdfPages::words(int page)
{
    std::array<std::vector<PlacedWord>, 4> byTurn;
    for (QDataStream reply(ask(streamed(PdfRequest::Words, page), page));
         !reply.atEnd() && reply.status() == QDataStream::Ok;) {
        PlacedWord word;
        QRectF placed;
        int quarters = 0;
        reply >> word.text >> placed >> quarters >> word.endsWord;
        const QRectF upright[] = {placed,
                                  {placed.top(), -placed.right(), placed.height(), placed.width()},
                                  {-placed.right(), -placed.bottom(), placed.width(), placed.height()},
                                  {-placed.bottom(), placed.left(), placed.height(), placed.width()}};
        word.box = upright[quarters & 3];
        byTurn[quarters & 3].push_back(std::move(word));
    }
    return byTurn;
}

PdfPages::Picture PdfPages::picture(int page, double dotsPerInch)
{
    Picture picture;
    int width = 0;
    int height = 0;
    QByteArray dots;
    QDataStream reply(ask(streamed(PdfRequest::Picture, page, dotsPerInch), page));
    reply >> picture.dotsPerInch >> width >> height >> dots;
    if (dots.isEmpty())
        return {};
    constexpr quint8 lightestInk = 200;
    const auto dark = std::ranges::count_if(dots, [](char dot) { return quint8(dot) <= lightestInk; });
    picture.ink = double(dark) / double(dots.size());
    picture.bytes = "P5 " + QByteArray::number(width) + ' ' + QByteArray::number(height) + " 255\n" + dots;
    return picture;
}

} // namespace fl
