// One behaviour: its caption, its chart, and the words for the step that the cursor is on.

#pragma once

#include "views/timeline/chart.h"

#include <QFrame>

class QLabel;
class QPlainTextEdit;

namespace fl {

class ChartView;

class TimelinePane : public QFrame
{
    Q_OBJECT

public:
    explicit TimelinePane(QWidget *parent = nullptr);

    void setChart(std::shared_ptr<const Chart> chart);
    const std::shared_ptr<const Chart> &chart() const { return m_chart; }

    void setStep(int step);
    int step() const { return m_step; }
    /// Shown above the step's sentence until the cursor moves.
    void setNotice(const QString &notice, bool isBadNews);
    /// Beside a list of the events it does not repeat them, and leaves the room to the chart.
    void setTellsEvents(bool tells);
    ChartView *view() const { return m_view; }

signals:
    void stepPicked(int step);

protected:
    void changeEvent(QEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void restyle();
    void retell();
    void fitWords();

    std::shared_ptr<const Chart> m_chart;
    int m_step = 0;
    QString m_notice;
    bool m_isBadNews = false;
    bool m_tellsEvents = true;
    QLabel *m_caption;
    ChartView *m_view;
    QPlainTextEdit *m_words;
};

} // namespace fl
