// Builds a zip file in memory, so that tests and fuzz targets can make Word documents.

#pragma once

#include <QMap>

#include <zip.h>

namespace fl {

using ZipMembers = QMap<QByteArray, QByteArray>;

inline QByteArray zipped(const ZipMembers &members, zip_int32_t method = ZIP_CM_DEFLATE)
{
    zip_source_t *target = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(target);
    zip_t *archive = zip_open_from_source(target, ZIP_TRUNCATE, nullptr);
    for (auto member = members.begin(); member != members.end(); ++member) {
        zip_source_t *content = zip_source_buffer(archive, member->constData(), member->size(), 0);
        zip_set_file_compression(archive, zip_file_add(archive, member.key().constData(), content, 0), method,
                                 1);
    }
    zip_close(archive);

    zip_stat_t written;
    zip_source_stat(target, &written);
    QByteArray bytes(qsizetype(written.size), Qt::Uninitialized);
    zip_source_open(target);
    zip_source_read(target, bytes.data(), written.size);
    zip_source_close(target);
    zip_source_free(target);
    return bytes;
}

} // namespace fl
