// Uses libzip. The size that a member claims is checked against the limit before unpacking, and against its
// real size after.

#include "model/import/office/zip_archive.h"

#include "model/limits.h"

#include <zip.h>

#include <memory>

namespace fl {

ZipArchive::ZipArchive(QByteArray bytes) : m_bytes(std::move(bytes))
{
    zip_source_t *source = zip_source_buffer_create(m_bytes.constData(), m_bytes.size(), 0, nullptr);
    m_zip = source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr;
    if (!m_zip) {
        zip_source_free(source);
        m_fault = Fault::Damaged;
    }
}

ZipArchive::~ZipArchive()
{
    zip_discard(m_zip);
}

bool ZipArchive::contains(const QString &member) const
{
    return indexOf(member) >= 0;
}

QByteArray ZipArchive::read(const QString &member)
{
    const qint64 index = indexOf(member);
    if (m_fault != Fault::None || index < 0)
        return {};

    zip_stat_t stated;
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen_index(m_zip, index, 0),
                                                                  zip_fclose);
    if (!file || zip_stat_index(m_zip, index, 0, &stated) != 0) {
        m_fault = Fault::Damaged;
        return {};
    }
    if (stated.size > limits::unpackedBytes - m_unpacked) {
        m_fault = Fault::TooLarge;
        return {};
    }
    m_unpacked += stated.size;

    // Asking for one byte more shows a member that is longer than it states, and makes libzip reach
    // the end, where it compares the checksum.
    const auto size = qsizetype(stated.size);
    QByteArray bytes(size + 1, Qt::Uninitialized);
    if (zip_fread(file.get(), bytes.data(), size + 1) != size ||
        zip_fread(file.get(), &bytes[size], 1) != 0) {
        m_fault = Fault::Damaged;
        return {};
    }
    bytes.truncate(size);
    return bytes;
}

qint64 ZipArchive::indexOf(const QString &member) const
{
    if (!m_zip || member.isEmpty())
        return -1;
    const qint64 exact = zip_name_locate(m_zip, member.toUtf8().constData(), 0);
    return exact >= 0 ? exact : zip_name_locate(m_zip, member.toUtf8().constData(), ZIP_FL_NOCASE);
}

} // namespace fl
