// Runs checks off the calling thread, one at a time, with one memory. Signals come on the caller's thread,
// and only for the check that was started last.

#pragma once

#include "checker/checks/check.h"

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

    /// Takes the place of a check that is running.
    void start(const QString &text, const CheckOptions &options = {});
    /// Returns at once. `finished` follows, with an incomplete report.
    void stop();
    bool isRunning() const { return m_thread != nullptr; }

signals:
    void progressed(const fl::Progress &progress);
    void partialReport(const fl::Report &report);
    void finished(const fl::CheckResult &result);

private:
    void launch();

    struct Request {
        QString text;
        CheckOptions options;
        bool stopped = false;
    };

    std::shared_ptr<Memory> m_memory;
    std::optional<Request> m_waiting;
    Cancellation m_cancellation;
    QThread *m_thread = nullptr;
};

} // namespace fl
