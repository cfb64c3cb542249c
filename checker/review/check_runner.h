// Runs checks and searches for mends off the calling thread, one at a time, with one memory. Signals come on
// the caller's thread, and only for what was started last.

#pragma once

#include "checker/checks/check.h"
#include "checker/results/mend.h"

#include <QObject>

class QThread;

namespace fl {

class CheckRunner : public QObject
{
    Q_OBJECT

public:
    explicit CheckRunner(QObject *parent = nullptr);
    /// Stops the check and waits for its workers to end.
    ~CheckRunner() override;

    /// Each takes the place of what is running.
    void start(const QString &text, const CheckOptions &options = {});
    void start(const std::shared_ptr<const Regulation> &regulation, const CheckOptions &options);
    void mend(const std::shared_ptr<const Report> &report, int finding, const CheckOptions &options);
    /// Returns at once. After a check, `finished` follows with an incomplete report.
    void stop();
    bool isRunning() const { return m_thread != nullptr; }

signals:
    void progressed(const fl::Progress &progress);
    void partialReport(const fl::Report &report);
    void finished(const fl::CheckResult &result);
    void mended(int finding, const std::vector<fl::Mend> &mends);

private:
    /// Runs on the other thread, and returns what to do on this one.
    using Work = std::function<std::function<void()>(const Cancellation &)>;

    struct Request {
        Work work;
        bool stopped = false;
    };

    void request(Work work);
    void launch();
    CheckObserver observer();

    std::shared_ptr<Memory> m_memory;
    std::optional<Request> m_waiting;
    Cancellation m_cancellation;
    QThread *m_thread = nullptr;
};

} // namespace fl
