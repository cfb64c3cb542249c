// One back end for each core, each on a thread of its own. The calling thread is one of them, and the
// others start when there is first more than one job.

#pragma once

#include "checker/backends/backend.h"

#include <condition_variable>
#include <functional>
#include <mutex>

class QThread;

namespace fl {

/// Enough for the deepest formula within the limits, with room to spare.
constexpr unsigned checkStackBytes = 64U << 20U;

class Workers
{
public:
    explicit Workers(BackendOptions options);
    ~Workers();

    using Job = std::function<void(int index, Backend &backend)>;
    /// Runs `job` for 0 to `jobs` - 1, and returns when all are done.
    void run(int jobs, const Job &job);

private:
    void serve();
    void work(Backend &backend, std::unique_lock<std::mutex> &lock);

    BackendOptions m_options;
    std::unique_ptr<Backend> m_own;
    std::vector<std::unique_ptr<QThread>> m_threads;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    const Job *m_job = nullptr;
    int m_jobs = 0;
    int m_taken = 0;
    int m_done = 0;
    bool m_closing = false;
};

} // namespace fl
