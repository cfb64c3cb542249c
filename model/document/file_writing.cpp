// The new version is written beside the old one through QSaveFile, is given its owner and attributes, reaches
// the disk, and takes its place. A file whose attributes we cannot give, such as a colleague's, is
// overwritten where it is, once a whole copy of the new version stands beside it.

#include "model/document/file_writing.h"

#include "model/document/fingerprint.h"
#include "model/system/file_system.h"
#include "model/tr.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>
#include <QTemporaryFile>

namespace fl {

namespace {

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
    if (file.exists() && isHeldOpen(file.filePath()))
        return Tr::tr(
            "Another program, such as Word, has the file open. Close it there, or choose another name.");
    if (!file.absoluteDir().exists())
        return Tr::tr("The folder %1 does not exist.").arg(QDir::toNativeSeparators(file.absolutePath()));
    return {};
}

QString diskIsFull()
{
    return Tr::tr("The disk is full. Free some space, or save somewhere else.");
}

QString troubleWith(const QFileDevice &file)
{
    if (file.error() == QFileDevice::ResourceError)
        return diskIsFull();
    return Tr::tr("The file cannot be written: %1.").arg(reasonOf(file));
}

/// `QSaveFile::commit` notices neither that its own last flush failed, nor that the disk did.
QString writeToDisk(QFileDevice &file, QByteArrayView bytes)
{
    if (file.write(bytes.data(), bytes.size()) != bytes.size() || !file.flush())
        return troubleWith(file);
    const std::error_code error = syncFile(file);
    if (error == std::errc::no_space_on_device)
        return diskIsFull();
    return error ? Tr::tr("The file cannot be written: %1.").arg(QString::fromStdString(error.message()))
                 : QString();
}

QString changeSince(const QString &path, const std::optional<QByteArray> &expected)
{
    const QByteArray now = expected ? fingerprintOnDisk(path) : QByteArray();
    return now.isEmpty() || now == expected
               ? QString()
               : Tr::tr("Another program has changed the file meanwhile, so it was left as it is.");
}

QString overwrite(const QString &path, const QByteArray &bytes, const std::optional<QByteArray> &expected)
{
    QTemporaryFile copy(QFileInfo(path).absoluteFilePath() + QLatin1String(".saving-XXXXXX"));
    if (QString trouble = copy.open() ? writeToDisk(copy, bytes) : troubleWith(copy); !trouble.isEmpty())
        return trouble;
    if (QString change = changeSince(path, expected); !change.isEmpty())
        return change;
    QFile file(path);
    if (!file.open(QIODevice::ReadWrite | QIODevice::Unbuffered | QIODevice::ExistingOnly))
        return troubleWith(file);

    // What needs new room goes first, while the old version can still be had by cutting it off again.
    const qint64 oldSize = file.size();
    const qint64 shared = std::min<qint64>(oldSize, bytes.size());
    QString trouble =
        file.seek(shared) ? writeToDisk(file, QByteArrayView(bytes).sliced(shared)) : troubleWith(file);
    if (!trouble.isEmpty()) {
        file.resize(oldSize);
        return trouble;
    }
    trouble = file.seek(0) && file.resize(bytes.size())
                  ? writeToDisk(file, QByteArrayView(bytes).first(shared))
                  : troubleWith(file);
    if (trouble.isEmpty())
        return {};
    copy.setAutoRemove(false);
    return trouble + u' ' +
           Tr::tr("It may be damaged. The new version is whole in %1.")
               .arg(QDir::toNativeSeparators(copy.fileName()));
}

} // namespace

QString writeFileAtomically(const QString &path, const QByteArray &bytes,
                            const std::optional<QByteArray> &expected)
{
    if (const QString obstacle = obstacleToWriting(QFileInfo(path)); !obstacle.isEmpty())
        return obstacle;
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        return troubleWith(file);
    if (!copyAttributes(path, file))
        return overwrite(path, bytes, expected);
    if (QString trouble = writeToDisk(file, bytes); !trouble.isEmpty())
        return trouble;
    // Waiting for the disk takes time, so this comes as late as it can.
    if (QString change = changeSince(path, expected); !change.isEmpty())
        return change;
    if (!file.commit())
        return troubleWith(file);
    if (const std::error_code error = syncFolder(QFileInfo(path).canonicalPath())) {
        return Tr::tr("The new version is in place, but the disk did not confirm it: %1. Save a copy "
                      "somewhere else.")
            .arg(QString::fromStdString(error.message()));
    }
    return {};
}

} // namespace fl
