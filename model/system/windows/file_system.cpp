// The Windows calls. Each program that opens a file says what others may do with it meanwhile, and Qt does
// not allow deleting, which Word may have asked for.

#include "model/system/file_system.h"

#include <QDir>
#include <qt_windows.h>

#include <aclapi.h>
#include <fcntl.h>
#include <io.h>

namespace fl {

namespace {

constexpr DWORD shareAll = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;

using Handle = std::unique_ptr<void, decltype(&CloseHandle)>;

Handle owned(HANDLE handle)
{
    return {handle == INVALID_HANDLE_VALUE ? nullptr : handle, &CloseHandle};
}

/// The prefix lifts the limit of 260 characters.
std::wstring longNameOf(const QString &path)
{
    const QString full = QDir::toNativeSeparators(QDir::cleanPath(QFileInfo(path).absoluteFilePath()));
    return QString(full.startsWith(uR"(\\)") ? R"(\\?\UNC)" + full.mid(1) : R"(\\?\)" + full).toStdWString();
}

/// Null if it fails.
Handle openShared(const std::wstring &name, DWORD access)
{
    return owned(CreateFileW(name.c_str(), access, shareAll, nullptr, OPEN_EXISTING, 0, nullptr));
}

HANDLE handleOf(const QFileDevice &file)
{
    return reinterpret_cast<HANDLE>(_get_osfhandle(file.handle())); // NOLINT(performance-no-int-to-ptr)
}

struct Security {
    explicit Security(HANDLE file)
        : error(GetSecurityInfo(file, SE_FILE_OBJECT, OWNER_SECURITY_INFORMATION | DACL_SECURITY_INFORMATION,
                                &owner, nullptr, &accessList, nullptr, &descriptor))
    {
    }
    ~Security() { LocalFree(descriptor); }
    Q_DISABLE_COPY_MOVE(Security)

    PSID owner = nullptr;
    PACL accessList = nullptr;
    PSECURITY_DESCRIPTOR descriptor = nullptr;
    DWORD error;
};

bool copySecurity(HANDLE original, HANDLE copy)
{
    const Security wanted(original);
    const Security present(copy);
    // A memory stick keeps no owners.
    if (wanted.error != ERROR_SUCCESS || present.error != ERROR_SUCCESS)
        return wanted.error == ERROR_NOT_SUPPORTED;
    const bool isOwnerAlike =
        wanted.owner == nullptr || present.owner == nullptr || EqualSid(wanted.owner, present.owner) != 0;
    if (wanted.accessList == nullptr && present.accessList == nullptr)
        return isOwnerAlike;
    SECURITY_DESCRIPTOR_CONTROL control = 0;
    DWORD revision = 0;
    GetSecurityDescriptorControl(wanted.descriptor, &control, &revision);
    // A list keeps its mark of being inherited only if that is asked for.
    if ((control & SE_DACL_AUTO_INHERITED) != 0)
        SetSecurityDescriptorControl(wanted.descriptor, SE_DACL_AUTO_INHERIT_REQ, SE_DACL_AUTO_INHERIT_REQ);
    const SECURITY_INFORMATION parts =
        DACL_SECURITY_INFORMATION | (isOwnerAlike ? 0 : OWNER_SECURITY_INFORMATION);
    const Handle changing =
        owned(ReOpenFile(copy, READ_CONTROL | WRITE_DAC | (isOwnerAlike ? 0 : WRITE_OWNER), shareAll, 0));
    // SetSecurityInfo would add what the folder hands down today.
    return changing && SetKernelObjectSecurity(changing.get(), parts, wanted.descriptor) != 0;
}

bool copyFlags(HANDLE original, HANDLE copy)
{
    FILE_BASIC_INFO wanted{};
    FILE_BASIC_INFO present{};
    if (GetFileInformationByHandleEx(original, FileBasicInfo, &wanted, sizeof wanted) == 0 ||
        GetFileInformationByHandleEx(copy, FileBasicInfo, &present, sizeof present) == 0 ||
        (wanted.FileAttributes & ~present.FileAttributes & FILE_ATTRIBUTE_ENCRYPTED) != 0)
        return false;
    constexpr DWORD kept = FILE_ATTRIBUTE_HIDDEN | FILE_ATTRIBUTE_SYSTEM | FILE_ATTRIBUTE_NOT_CONTENT_INDEXED;
    // A time of 0 is left as it is.
    FILE_BASIC_INFO changed{};
    changed.CreationTime = wanted.CreationTime;
    changed.FileAttributes = FILE_ATTRIBUTE_ARCHIVE | (wanted.FileAttributes & kept);
    return SetFileInformationByHandle(copy, FileBasicInfo, &changed, sizeof changed) != 0;
}

} // namespace

bool openToRead(QFile &file)
{
    constexpr QIODevice::OpenMode mode = QIODevice::ReadOnly | QIODevice::Unbuffered;
    Handle handle = file.fileName().startsWith(u':') ? owned(nullptr)
                                                     : openShared(longNameOf(file.fileName()), GENERIC_READ);
    // Qt has the resources, and the words for what is wrong.
    if (!handle)
        return file.open(mode);
    return file.open(
        _open_osfhandle(reinterpret_cast<intptr_t>(handle.release()), _O_RDONLY | _O_BINARY | _O_NOINHERIT),
        mode, QFile::AutoCloseHandle);
}

bool isHeldOpen(const QString &path)
{
    const std::wstring name = longNameOf(path);
    const Handle handle = openShared(name, GENERIC_WRITE | DELETE);
    return !handle && GetLastError() == ERROR_SHARING_VIOLATION;
}

std::error_code syncFile(const QFileDevice &file)
{
    const DWORD error = FlushFileBuffers(handleOf(file)) != 0 ? ERROR_SUCCESS : GetLastError();
    // Some network and virtual file systems have nothing to wait for.
    if (error == ERROR_SUCCESS || error == ERROR_INVALID_FUNCTION || error == ERROR_NOT_SUPPORTED)
        return {};
    return std::make_error_code(error == ERROR_DISK_FULL || error == ERROR_HANDLE_DISK_FULL
                                    ? std::errc::no_space_on_device
                                    : std::errc::io_error);
}

/// NTFS keeps a journal of names.
std::error_code syncFolder(const QString &)
{
    return {};
}

bool copyAttributes(const QString &path, const QFileDevice &copy)
{
    const Handle original = openShared(longNameOf(path), READ_CONTROL | FILE_READ_ATTRIBUTES);
    if (!original)
        return !QFile::exists(path);
    return copyFlags(original.get(), handleOf(copy)) && copySecurity(original.get(), handleOf(copy));
}

} // namespace fl
