// Threads take the next job under one lock. A back end is made and destroyed on its own thread, as
// QProcess demands.

#include "checker/search/workers.h"

#include <QThread>

namespace fl {

Workers::Workers(BackendOptions options) : m_options(std::move(options)), m_own(makeBackend(m_options))
{
    if (m_options.workers < 1)
        m_options.workers = QThread::idealThreadCount();
}

Workers::~Workers()
{
    {
        const std::lock_guard lock(m_mutex);
        m_closing = true;
    }
    m_changed.notify_all();
    for (const std::unique_ptr<QThread> &thread : m_threads)
        thread->wait();
}

void Workers::run(int jobs, const Job &job)
{
    while (count(m_threads) + 1 < std::min(jobs, m_options.workers)) {
        m_threads.emplace_back(QThread::create([this] { serve(); }));
        m_threads.back()->setStackSize(checkStackBytes);
        m_threads.back()->start();
    }
    std::unique_lock lock(m_mutex);
    m_job = &job;
    m_jobs = jobs;
    m_taken = m_done = 0;
    if (jobs > 1)
        m_changed.notify_all();
    work(*m_own, lock);
    m_changed.wait(lock, [this] { return m_done == m_jobs; });
}

void Workers::serve()
{
    const std::unique_ptr<Backend> backend = makeBackend(m_options);
    std::unique_lock lock(m_mutex);
    while (!m_closing) {
        work(*backend, lock);
        m_changed.wait(lock, [this] { return m_closing || (m_taken < m_jobs && m_jobs > 1); });
    }
}

void Workers::work(Backend &backend, std::unique_lock<std::mutex> &lock)
{
    while (m_taken < m_jobs) {
        const int index = m_taken++;
        lock.unlock();
        (*m_job)(index, backend);
        lock.lock();
        if (++m_done == m_jobs && m_jobs > 1)
            m_changed.notify_all();
    }
}

} // namespace fl
