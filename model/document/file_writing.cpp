// The new version is written beside the old one through QSaveFile, is given its owner, and takes its place.
// Only an administrator can give a file away, so a colleague's file is overwritten where it is, once a whole
// copy of the new version stands beside it.

#include "model/document/file_writing.h"

#include "model/tr.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>
#include <QTemporaryFile>

#ifdef Q_OS_UNIX
#include <sys/stat.h>
#include <unistd.h>
#endif
#ifdef Q_OS_LINUX
#include <sys/xattr.h>
#endif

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
    if (!file.absoluteDir().exists())
        return Tr::tr("The folder %1 does not exist.").arg(QDir::toNativeSeparators(file.absolutePath()));
    return {};
}

QString troubleWith(const QFileDevice &file)
{
    if (file.error() == QFileDevice::ResourceError)
        return Tr::tr("The disk is full. Free some space, or save somewhere else.");
    return Tr::tr("The file cannot be written: %1.").arg(file.errorString());
}

/// `QSaveFile::commit` does not notice that its own last flush failed, and would put a short file in place.
bool writeAll(QFileDevice &file, QByteArrayView bytes)
{
    return file.write(bytes.data(), bytes.size()) == bytes.size() && file.flush();
}

bool reachesDisk([[maybe_unused]] const QFileDevice &file)
{
#ifdef Q_OS_UNIX
    return fsync(file.handle()) == 0;
#else
    return true;
#endif
}

/// Whether `copy` now gives the same people the same rights as the file at `path`, if there is one.
bool takesOwnersOf([[maybe_unused]] const QString &path, [[maybe_unused]] const QFileDevice &copy)
{
#ifdef Q_OS_UNIX
    const QByteArray name = QFile::encodeName(path);
    struct stat old = {};
    struct stat fresh = {};
    if (stat(name.constData(), &old) != 0 || fstat(copy.handle(), &fresh) != 0)
        return true;
    const bool isAlike = old.st_uid == fresh.st_uid && old.st_gid == fresh.st_gid;
    if (!isAlike && fchown(copy.handle(), old.st_uid, old.st_gid) != 0)
        return false;
#endif
#ifdef Q_OS_LINUX
    constexpr const char *accessList = "system.posix_acl_access";
    QByteArray entries(1 << 16, Qt::Uninitialized);
    const ssize_t size = getxattr(name.constData(), accessList, entries.data(), entries.size());
    if (size > 0)
        return fsetxattr(copy.handle(), accessList, entries.constData(), size, 0) == 0;
#endif
    return true;
}

QString overwrite(const QString &path, const QByteArray &bytes)
{
    QTemporaryFile copy(QFileInfo(path).absoluteFilePath() + QLatin1String(".saving-XXXXXX"));
    if (!copy.open() || !writeAll(copy, bytes) || !reachesDisk(copy))
        return troubleWith(copy);
    QFile file(path);
    if (!file.open(QIODevice::ReadWrite | QIODevice::Unbuffered | QIODevice::ExistingOnly))
        return troubleWith(file);

    // What needs new room goes first, while the old version can still be had by cutting it off again.
    const qint64 oldSize = file.size();
    const qint64 shared = std::min<qint64>(oldSize, bytes.size());
    if (!file.seek(shared) || !writeAll(file, QByteArrayView(bytes).sliced(shared))) {
        QString trouble = troubleWith(file);
        file.resize(oldSize);
        return trouble;
    }
    if (file.seek(0) && writeAll(file, QByteArrayView(bytes).first(shared)) && file.resize(bytes.size()) &&
        reachesDisk(file))
        return {};
    copy.setAutoRemove(false);
    return troubleWith(file) + u' ' +
           Tr::tr("It may be damaged. The new version is whole in %1.")
               .arg(QDir::toNativeSeparators(copy.fileName()));
}

} // namespace

QString writeFileAtomically(const QString &path, const QByteArray &bytes)
{
    if (const QString obstacle = obstacleToWriting(QFileInfo(path)); !obstacle.isEmpty())
        return obstacle;
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        return troubleWith(file);
    if (!takesOwnersOf(path, file))
        return overwrite(path, bytes);
    return writeAll(file, bytes) && file.commit() ? QString() : troubleWith(file);
}

} // namespace fl
