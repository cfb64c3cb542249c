// The POSIX calls. Linux keeps a file's access list among its extended attributes, so both are copied alike.

#include "model/system/file_system.h"

#include <map>
#include <optional>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef Q_OS_LINUX
#include <sys/xattr.h>
#endif

namespace fl {

namespace {

std::error_code syncHandle(int handle)
{
    int result = 0;
    do {
        result = fsync(handle);
    } while (result != 0 && errno == EINTR);
    // Some network and virtual file systems have nothing to wait for.
    return result == 0 || errno == EINVAL || errno == ENOTSUP
               ? std::error_code()
               : std::error_code(errno, std::generic_category());
}

#ifdef Q_OS_LINUX
using ExtendedAttributes = std::map<QByteArray, QByteArray>;

/// `file` is a path or a handle, as the two calls take it.
template <typename File, typename List, typename Get>
std::optional<ExtendedAttributes> extendedAttributesOf(File file, List list, Get get)
{
    constexpr int kernelLimit = 1 << 16;
    QByteArray buffer(kernelLimit, Qt::Uninitialized);
    const ssize_t listed = list(file, buffer.data(), buffer.size());
    if (listed < 0)
        return errno == ENOTSUP ? std::optional(ExtendedAttributes()) : std::nullopt;
    ExtendedAttributes attributes;
    for (const QByteArray &name : buffer.first(listed).split('\0')) {
        // The kernel works these out from the contents.
        if (name.isEmpty() || name == "security.ima" || name == "security.evm")
            continue;
        const ssize_t size = get(file, name.constData(), buffer.data(), buffer.size());
        if (size < 0)
            return std::nullopt;
        attributes[name] = buffer.first(size);
    }
    return attributes;
}

bool copyExtendedAttributes(const char *path, int copy)
{
    const auto wanted = extendedAttributesOf(path, listxattr, getxattr);
    const auto inherited = extendedAttributesOf(copy, flistxattr, fgetxattr);
    if (!wanted || !inherited)
        return false;
    // A new file gets its folder's default access list, which the old one may not have.
    for (const auto &[name, value] : *inherited) {
        if (!wanted->contains(name) && fremovexattr(copy, name.constData()) != 0)
            return false;
    }
    for (const auto &[name, value] : *wanted) {
        const auto present = inherited->find(name);
        if ((present == inherited->end() || present->second != value) &&
            fsetxattr(copy, name.constData(), value.constData(), value.size(), 0) != 0)
            return false;
    }
    return true;
}
#endif

} // namespace

bool openToRead(QFile &file)
{
    return file.open(QIODevice::ReadOnly | QIODevice::Unbuffered);
}

bool isHeldOpen(const QString &)
{
    return false;
}

std::error_code syncFile(const QFileDevice &file)
{
    return syncHandle(file.handle());
}

std::error_code syncFolder(const QString &path)
{
    const int handle = open(QFile::encodeName(path).constData(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    // One may be allowed to write in a folder, and not to read it.
    if (handle < 0)
        return errno == EACCES ? std::error_code() : std::error_code(errno, std::generic_category());
    const std::error_code error = syncHandle(handle);
    close(handle);
    return error;
}

bool copyAttributes(const QString &path, const QFileDevice &copy)
{
    const QByteArray name = QFile::encodeName(path);
    struct stat old = {};
    struct stat fresh = {};
    if (stat(name.constData(), &old) != 0)
        return errno == ENOENT;
    if (fstat(copy.handle(), &fresh) != 0)
        return false;
    const bool isAlike = old.st_uid == fresh.st_uid && old.st_gid == fresh.st_gid;
    if (!isAlike && fchown(copy.handle(), old.st_uid, old.st_gid) != 0)
        return false;
#ifdef Q_OS_LINUX
    if (!copyExtendedAttributes(name.constData(), copy.handle()))
        return false;
#endif
    // A new owner or access list changes the mode. A disk with no modes of its own refuses to set any.
    return (fstat(copy.handle(), &fresh) == 0 && fresh.st_mode == old.st_mode) ||
           fchmod(copy.handle(), old.st_mode & ~S_IFMT) == 0;
}

} // namespace fl
