// Plays two parts for the trial under Wine. `probe hold FILE COMMAND` runs the command while it has the file
// open as Word does. With no arguments it is a worker that notes whether it is in a job, and never ends.

#include <windows.h>

#include <fstream>

int wmain(int argc, wchar_t **argv)
{
    if (argc < 4) {
        BOOL isInJob = FALSE;
        IsProcessInJob(GetCurrentProcess(), nullptr, &isInJob);
        std::ofstream("job") << isInJob;
        Sleep(INFINITE);
        return 0;
    }
    STARTUPINFOW startup{};
    startup.cb = sizeof startup;
    PROCESS_INFORMATION started{};
    DWORD status = 99;
    if (CreateFileW(argv[2], GENERIC_READ | GENERIC_WRITE | DELETE, FILE_SHARE_READ, nullptr, OPEN_EXISTING,
                    0, nullptr) != INVALID_HANDLE_VALUE &&
        CreateProcessW(nullptr, argv[3], nullptr, nullptr, TRUE, 0, nullptr, nullptr, &startup, &started) !=
            0) {
        WaitForSingleObject(started.hProcess, INFINITE);
        GetExitCodeProcess(started.hProcess, &status);
    }
    return static_cast<int>(status);
}
