// Reads block by block until the limit, since the size of a pipe is not known beforehand.

#include "model/document/text_file.h"

#include "model/document/line_ends.h"
#include "model/document/text_encoding.h"
#include "model/limits.h"
#include "model/system/file_system.h"
#include "model/tr.h"

#include <QFile>
#include <QFileInfo>

namespace fl {

namespace {

QString tooLarge()
{
    return Tr::tr("The file is larger than the limit of %1 MB.").arg(limits::fileBytes / (1024 * 1024));
}

} // namespace

FileBytes readFileBytes(const QString &path)
{
    const QFileInfo info(path);
    if (info.isDir())
        return {{}, Tr::tr("This is a folder, not a file.")};
    QFile file(path);
    if (!openToRead(file))
        return {{}, Tr::tr("The file cannot be read: %1.").arg(reasonOf(file))};
    if (info.size() > limits::fileBytes)
        return {{}, tooLarge()};

    // A pipe or a device does not know its size, and may never end.
    QByteArray bytes;
    QByteArray block(1 << 16, Qt::Uninitialized);
    while (const qint64 count = file.read(block.data(), block.size())) {
        if (count < 0)
            return {{}, Tr::tr("The file cannot be read: %1.").arg(reasonOf(file))};
        bytes.append(block.constData(), count);
        if (bytes.size() > limits::fileBytes)
            return {{}, tooLarge()};
    }
    return {bytes, {}};
}

FileText readTextFile(const QString &path)
{
    const FileBytes file = readFileBytes(path);
    if (!file.error.isEmpty())
        return {{}, file.error};
    const DecodedText decoded = decodeText(file.bytes);
    return {withLineFeeds(decoded.text), decoded.error};
}

} // namespace fl
