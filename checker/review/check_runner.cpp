// A new request cancels the running check and waits its turn, so one thread at a time has the memory.

#include "checker/review/check_runner.h"

#include "checker/checks/mends/mender.h"
#include "checker/review/review.h"
#include "checker/search/workers.h"
#include "model/syntax/reader.h"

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
    request([this, text, options, told = observer(), memory = m_memory](const Cancellation &cancelled) {
        return
            [this, result = checkAndProofread(std::make_shared<const Regulation>(readRegulation(text)),
                                              options, told, cancelled, memory)] { emit finished(result); };
    });
}

void CheckRunner::start(const std::shared_ptr<const Regulation> &regulation, const CheckOptions &options)
{
    request([this, regulation, options, told = observer(), memory = m_memory](const Cancellation &cancelled) {
        return [this, result = checkAndProofread(regulation, options, told, cancelled, memory)] {
            emit finished(result);
        };
    });
}

void CheckRunner::mend(const std::shared_ptr<const Report> &report, int finding, const CheckOptions &options)
{
    request([this, report, finding, options, memory = m_memory](const Cancellation &cancelled) {
        return [this, finding, cancelled, mends = mendsOf(*report, finding, options, memory, cancelled)] {
            if (mends && !cancelled.isRequested())
                emit mended(finding, *mends);
        };
    });
}

void CheckRunner::request(Work work)
{
    m_waiting = Request{std::move(work)};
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

CheckObserver CheckRunner::observer()
{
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

    return observer;
}

void CheckRunner::launch()
{
    const Request next = *std::exchange(m_waiting, std::nullopt);
    m_cancellation = {};
    if (next.stopped)
        m_cancellation.request();
    const auto deliver = std::make_shared<std::function<void()>>();
    m_thread = QThread::create(
        [next, deliver, cancellation = m_cancellation] { *deliver = next.work(cancellation); });
    m_thread->setParent(this);
    m_thread->setStackSize(checkStackBytes);
    connect(m_thread, &QThread::finished, this, [this, deliver] {
        m_thread->wait();
        std::exchange(m_thread, nullptr)->deleteLater();
        if (m_waiting)
            launch();
        else
            (*deliver)();
    });
    m_thread->start();
}

} // namespace fl
