// Reads in blocks, since a pipe has no size. Writes through QSaveFile, after refusing what
// must not be replaced.

#include "model/document/text_file.h"

#include "model/document/line_ends.h"
#include "model/document/text_encoding.h"
#include "model/limits.h"
#include "model/tr.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

namespace fl {

namespace {

QString tooLarge()
{
    return Tr::tr("The file is larger than the limit of %1 MB.").arg(limits::fileBytes / (1024 * 1024));
}

// The system lets an administrator write to any file, but a file marked read-only is meant to stay.
bool isReadOnly(const QFileInfo &file)
{
    return !file.isWritable() ||
           !file.permissions().testAnyFlags(QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther);
}

QString obstacleToWriting(const QFileInfo &file)
{
    if (file.isDir())
        return Tr::tr("This is a folder, not a file.");
    // Renaming over a device or a pipe would destroy it.
    if (file.exists() && !file.isFile())
        return Tr::tr("This is a device or a pipe, not a file.");
    if (file.exists() && isReadOnly(file))
        return Tr::tr("The file is read-only. Save under another name, or allow writing to it.");
    if (!file.absoluteDir().exists())
        return Tr::tr("The folder %1 does not exist.").arg(QDir::toNativeSeparators(file.absolutePath()));
    return {};
}

} // namespace

FileBytes readFileBytes(const QString &path)
{
    const QFileInfo info(path);
    if (info.isDir())
        return {{}, Tr::tr("This is a folder, not a file.")};
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        return {{}, Tr::tr("The file cannot be read: %1.").arg(file.errorString())};
    if (info.size() > limits::fileBytes)
        return {{}, tooLarge()};

    // A pipe or a device does not know its size, and may never end.
    QByteArray bytes;
    QByteArray block(1 << 16, Qt::Uninitialized);
    while (const qint64 count = file.read(block.data(), block.size())) {
        if (count < 0)
            return {{}, Tr::tr("The file cannot be read: %1.").arg(file.errorString())};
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

QString writeFileAtomically(const QString &path, const QByteArray &bytes)
{
    if (const QString obstacle = obstacleToWriting(QFileInfo(path)); !obstacle.isEmpty())
        return obstacle;

    // `commit` does not notice that its own last flush failed, and would put a short file in place.
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.flush() && file.commit())
        return {};
    if (file.error() == QFileDevice::ResourceError)
        return Tr::tr("The disk is full. Free some space, or save somewhere else.");
    return Tr::tr("The file cannot be written: %1.").arg(file.errorString());
}

} // namespace fl
