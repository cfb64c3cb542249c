// New work cancels the running piece, and starts only once that thread has ended.

#include "views/common/background_job.h"

#include <QThread>

namespace fl {
namespace {

/// Passes over formulas and Graphviz's layouts recurse, and some platforms give threads little stack.
constexpr uint stackBytes = 64 * 1024 * 1024;

} // namespace

BackgroundJob::~BackgroundJob()
{
    cancel();
    if (m_thread)
        m_thread->wait();
}

void BackgroundJob::start(Work work)
{
    cancel();
    m_waiting = std::move(work);
    if (!m_thread)
        launch();
}

void BackgroundJob::cancel()
{
    m_waiting = nullptr;
    m_cancellation.request();
}

void BackgroundJob::launch()
{
    m_cancellation = {};
    const auto delivery = std::make_shared<Delivery>();
    m_thread = QThread::create([work = std::exchange(m_waiting, nullptr), cancellation = m_cancellation,
                                delivery] { *delivery = work(cancellation); });
    m_thread->setParent(this);
    m_thread->setStackSize(stackBytes);
    connect(m_thread, &QThread::finished, this, [this, delivery] {
        m_thread->wait();
        std::exchange(m_thread, nullptr)->deleteLater();
        if (m_waiting)
            launch();
        else if (!m_cancellation.isRequested() && *delivery)
            (*delivery)();
    });
    m_thread->start();
}

} // namespace fl
