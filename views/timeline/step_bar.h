// The buttons and the slider that move a cursor through steps 0 to `last`.

#pragma once

#include <QTimer>
#include <QWidget>

class QLabel;
class QSlider;
class QToolButton;

namespace fl {

class StepBar : public QWidget
{
    Q_OBJECT

public:
    explicit StepBar(QWidget *parent = nullptr);

    /// Stops playing, and emits nothing.
    void reset(int last, int step);
    int step() const;
    void setStep(int step);
    void setPlaying(bool playing);
    /// Left, Right, Home, End and Space. False for any other key.
    bool handleKey(int key);

signals:
    void stepChanged(int step);

protected:
    void changeEvent(QEvent *event) override;

private:
    void refresh();
    void drawIcons();

    QToolButton *m_first;
    QToolButton *m_back;
    QToolButton *m_play;
    QToolButton *m_forward;
    QToolButton *m_last;
    QSlider *m_slider;
    QLabel *m_position;
    QTimer m_clock;
};

} // namespace fl
