// A library to preload, which makes saving go wrong in the folder of the file FORMALEX_FAULT_FILE, in the way
// that FORMALEX_FAULT names.

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <string_view>
#include <utility>

#include <dlfcn.h>
#include <sys/types.h>

namespace {

bool isFault(std::string_view name)
{
    const char *fault = std::getenv("FORMALEX_FAULT");
    return fault && name == fault;
}

std::filesystem::path faultyFile()
{
    return std::getenv("FORMALEX_FAULT_FILE");
}

std::filesystem::path pathOf(int handle)
{
    std::error_code ignored;
    return std::filesystem::read_symlink("/proc/self/fd/" + std::to_string(handle), ignored);
}

bool isInFolder(int handle)
{
    return pathOf(handle).parent_path() == faultyFile().parent_path();
}

int failWith(int error)
{
    errno = error;
    return -1;
}

template <typename Function>
Function *real(const char *name)
{
    return reinterpret_cast<Function *>(dlsym(RTLD_NEXT, name));
}

} // namespace

extern "C" int fsync(int handle)
{
    if ((isFault("failed sync") && isInFolder(handle)) ||
        (isFault("failed sync of the folder") && pathOf(handle) == faultyFile().parent_path()))
        return failWith(EIO);
    // This is the last moment at which the command could notice.
    static bool isWritten = false;
    if (isFault("another program") && isInFolder(handle) && !std::exchange(isWritten, true))
        std::ofstream(faultyFile(), std::ios::app) << "// Theirs.\n";
    return real<int(int)>("fsync")(handle);
}

extern "C" ssize_t write(int handle, const void *bytes, size_t size)
{
    if (isFault("full disk") && isInFolder(handle))
        return failWith(ENOSPC);
    return real<ssize_t(int, const void *, size_t)>("write")(handle, bytes, size);
}

extern "C" ssize_t listxattr(const char *path, char *names, size_t size)
{
    if (isFault("unreadable attributes") && path == faultyFile())
        return failWith(EIO);
    return real<ssize_t(const char *, char *, size_t)>("listxattr")(path, names, size);
}
