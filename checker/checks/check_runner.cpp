// A new request cancels the running check and waits its turn, so one thread at a time has the memory.

#include "checker/checks/check_runner.h"

#include "checker/search/workers.h"

#include <QThread>

namespace fl {

CheckRunner::CheckRunner(QObject *parent) : QObject(parent), m_memory(makeMemory()) {}

CheckRunner::~CheckRunner()
{
    m_cancellation.request();
    if (m_thread != nullptr)
        m_thread->wait();
}

void CheckRunner::start(const QString &text, const CheckOptions &options)
{
    m_waiting = Request{text, options};
    if (m_thread == nullptr)
        launch();
    else
        m_cancellation.request();
}

void CheckRunner::stop()
{
    m_cancellation.request();
    if (m_waiting)
        m_waiting->stopped = true;
}

void CheckRunner::launch()
{
    const Request request = *std::exchange(m_waiting, std::nullopt);
    m_cancellation = {};
    if (request.stopped)
        m_cancellation.request();

    const auto whileCurrent = [this](auto tell) {
        QMetaObject::invokeMethod(
            this,
            [this, tell] {
                if (!m_waiting)
                    tell();
            },
            Qt::QueuedConnection);
    };
    CheckObserver observer;
    observer.progress = [this, whileCurrent](const Progress &progress) {
        whileCurrent([this, progress] { emit progressed(progress); });
    };
    observer.partial = [this, whileCurrent](Report report) {
        // The check goes on adding formulas to its own theory.
        report.theory = std::make_shared<Theory>(*report.theory);
        whileCurrent([this, report] { emit partialReport(report); });
    };

    const auto result = std::make_shared<CheckResult>();
    m_thread = QThread::create([request, observer, result, cancellation = m_cancellation, memory = m_memory] {
        *result = check(request.text, request.options, observer, cancellation, memory);
    });
    m_thread->setParent(this);
    m_thread->setStackSize(checkStackBytes);
    connect(m_thread, &QThread::finished, this, [this, result] {
        m_thread->wait();
        std::exchange(m_thread, nullptr)->deleteLater();
        if (m_waiting)
            launch();
        else
            emit finished(*result);
    });
    m_thread->start();
}

} // namespace fl
