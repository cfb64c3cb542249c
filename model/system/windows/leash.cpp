// The child is born into a job object, with all that it starts. Windows ends a job when its last handle
// closes, and only we hold one.

#include "model/system/leash.h"

#include <qt_windows.h>

namespace fl {

struct Leash::Hold {
    HANDLE job = CreateJobObjectW(nullptr, nullptr);
    STARTUPINFOEXW startup{};
    std::vector<std::byte> attributes{};
};

Leash::Leash(QProcess &process, int memoryMegabytes, bool) : m_hold(std::make_unique<Hold>())
{
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
    limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE |
                                              JOB_OBJECT_LIMIT_PROCESS_MEMORY |
                                              JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
    limits.ProcessMemoryLimit = static_cast<SIZE_T>(memoryMegabytes) << 20U;
    SetInformationJobObject(m_hold->job, JobObjectExtendedLimitInformation, &limits, sizeof limits);

    SIZE_T size = 0;
    InitializeProcThreadAttributeList(nullptr, 1, 0, &size);
    m_hold->attributes.resize(size);
    auto *list = reinterpret_cast<LPPROC_THREAD_ATTRIBUTE_LIST>(m_hold->attributes.data());
    m_hold->startup.lpAttributeList = list;
    InitializeProcThreadAttributeList(list, 1, 0, &size);
    // MinGW lacks the name PROC_THREAD_ATTRIBUTE_JOB_LIST. With no job, the process then fails to start.
    constexpr DWORD_PTR jobList = 13 | PROC_THREAD_ATTRIBUTE_INPUT;
    UpdateProcThreadAttribute(list, 0, jobList, &m_hold->job, sizeof(HANDLE), nullptr, nullptr);

    process.setCreateProcessArgumentsModifier(
        [&startup = m_hold->startup](QProcess::CreateProcessArguments *arguments) {
            startup.StartupInfo = *arguments->startupInfo;
            startup.StartupInfo.cb = sizeof startup;
            arguments->startupInfo = &startup.StartupInfo;
            arguments->flags |= EXTENDED_STARTUPINFO_PRESENT;
        });
}

Leash::~Leash()
{
    DeleteProcThreadAttributeList(m_hold->startup.lpAttributeList);
    CloseHandle(m_hold->job);
}

void Leash::killAll(qint64)
{
    TerminateJobObject(m_hold->job, 1);
}

} // namespace fl
