// One engine in Preferences: its path, its version and the result of its self-test, which runs
// on another thread.

#pragma once

#include "checker/backends/engines.h"
#include "checker/backends/self_test.h"

#include <QGroupBox>

class QLabel;
class QLineEdit;
class QPushButton;

namespace fl {

class EngineRow : public QGroupBox
{
    Q_OBJECT

public:
    EngineRow(Engine engine, const QString &program, QWidget *parent = nullptr);
    /// Stops the self-test and waits for its worker to end.
    ~EngineRow() override;

    Engine engine() const { return m_engine; }
    /// Empty for the usual place.
    QString program() const;

    /// Returns at once, and takes the place of a self-test that is running.
    void test();

signals:
    void tested(const fl::EngineStatus &status);

private:
    void browse();
    void present(const EngineStatus &status);

    Engine m_engine;
    QLineEdit *m_path;
    QLabel *m_icon;
    QLabel *m_status;
    QPushButton *m_keepLog;
    /// The program of the latest self-test.
    QString m_testedProgram;
    Failure m_failure;
    Cancellation m_cancellation;
};

} // namespace fl
