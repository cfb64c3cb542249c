// The verdict in large type, and how far a running check has come.

#pragma once

#include "views/findings/verdict.h"

#include <QWidget>

class QLabel;
class QProgressBar;

namespace fl {

class VerdictBanner : public QWidget
{
    Q_OBJECT

public:
    explicit VerdictBanner(const Checking &checking, QWidget *parent = nullptr);

    const ShownVerdict &verdict() const { return m_verdict; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void refresh();

    const Checking &m_checking;
    ShownVerdict m_verdict;
    QLabel *m_headline;
    QLabel *m_detail;
    QProgressBar *m_progress;
};

} // namespace fl
