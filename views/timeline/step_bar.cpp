// The slider holds the current step. The buttons, the keys and the timer for playing all just move the
// slider.

#include "views/timeline/step_bar.h"

#include "model/tr.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QPainter>
#include <QSlider>
#include <QToolButton>

namespace fl {
namespace {

/// Time to read a sentence.
constexpr int millisecondsPerStep = 1600;

enum class Glyph { Step, End, Play, Pause };

/// The style's own media icons are black whatever the palette.
QIcon iconOf(Glyph glyph, const QPalette &palette, bool mirrored = false)
{
    QIcon icon;
    for (const QIcon::Mode mode : {QIcon::Normal, QIcon::Disabled}) {
        const QColor colour = palette.color(mode == QIcon::Normal ? QPalette::Active : QPalette::Disabled,
                                            QPalette::ButtonText);
        QPixmap pixmap(64, 64);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.translate(32, 32);
        painter.scale(mirrored ? -4 : 4, 4);
        painter.setPen(QPen(colour, 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        if (glyph == Glyph::Play) {
            painter.setBrush(colour);
            painter.drawPolygon(QPolygonF({{-3, -4.5}, {4.5, 0}, {-3, 4.5}}));
        } else if (glyph == Glyph::Pause) {
            painter.drawLines(QList<QLineF>{{-3, -5, -3, 5}, {3, -5, 3, 5}});
        } else {
            const qreal x = glyph == Glyph::End ? -4 : -2;
            painter.drawPolyline(QPolygonF({{x, -4.5}, {x + 4.5, 0}, {x, 4.5}}));
            if (glyph == Glyph::End)
                painter.drawLine(QLineF(4, -4.5, 4, 4.5));
        }
        painter.end();
        icon.addPixmap(pixmap, mode);
    }
    return icon;
}

QString positionText(int step, int last)
{
    return Tr::tr("%1 of %2").arg(QString::number(step), QString::number(last));
}

} // namespace

StepBar::StepBar(QWidget *parent)
    : QWidget(parent), m_slider(new QSlider(Qt::Horizontal)), m_position(new QLabel)
{
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    const auto addButton = [&](const char *name, const QString &text, Qt::Key key) {
        auto *button = new QToolButton;
        button->setObjectName(name);
        button->setAccessibleName(text);
        button->setToolTip(
            QString("%1 (%2)").arg(text, QKeySequence(key).toString(QKeySequence::NativeText)));
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, this, [this, key] { handleKey(key); });
        layout->addWidget(button);
        return button;
    };
    m_first = addButton("first", Tr::tr("Go to the start"), Qt::Key_Home);
    m_back = addButton("back", Tr::tr("Previous event"), Qt::Key_Left);
    m_play = addButton("play", Tr::tr("Play or pause"), Qt::Key_Space);
    m_forward = addButton("forward", Tr::tr("Next event"), Qt::Key_Right);
    m_last = addButton("last", Tr::tr("Go to the last event"), Qt::Key_End);
    m_play->setCheckable(true);
    m_slider->setAccessibleName(Tr::tr("Event"));
    m_slider->setMinimumWidth(50);
    m_slider->setPageStep(5);
    layout->addSpacing(4);
    layout->addWidget(m_slider, 1);
    layout->addSpacing(6);
    layout->addWidget(m_position);

    connect(m_slider, &QSlider::valueChanged, this, [this](int step) {
        refresh();
        emit stepChanged(step);
    });
    m_clock.setInterval(millisecondsPerStep);
    connect(&m_clock, &QTimer::timeout, this, [this] {
        m_slider->setValue(step() + 1);
        if (step() == m_slider->maximum())
            setPlaying(false);
    });
    connect(m_play, &QToolButton::toggled, this, &StepBar::drawIcons);
    reset(0, 0);
    drawIcons();
}

void StepBar::reset(int last, int step)
{
    const QSignalBlocker quiet(m_slider);
    m_slider->setRange(0, last);
    m_slider->setValue(step);
    m_position->setMinimumWidth(fontMetrics().horizontalAdvance(positionText(last, last)));
    setPlaying(false);
    refresh();
}

int StepBar::step() const
{
    return m_slider->value();
}

void StepBar::setStep(int step)
{
    setPlaying(false);
    m_slider->setValue(step);
}

void StepBar::setPlaying(bool playing)
{
    if (playing && step() == m_slider->maximum())
        m_slider->setValue(0);
    if (playing)
        m_clock.start();
    else
        m_clock.stop();
    m_play->setChecked(playing);
}

bool StepBar::handleKey(int key)
{
    if (key == Qt::Key_Left)
        setStep(step() - 1);
    else if (key == Qt::Key_Right)
        setStep(step() + 1);
    else if (key == Qt::Key_Home)
        setStep(0);
    else if (key == Qt::Key_End)
        setStep(m_slider->maximum());
    else if (key == Qt::Key_Space)
        setPlaying(!m_clock.isActive());
    else
        return false;
    return true;
}

void StepBar::refresh()
{
    m_position->setText(positionText(step(), m_slider->maximum()));
    m_play->setEnabled(m_slider->maximum() > 0);
}

void StepBar::drawIcons()
{
    m_first->setIcon(iconOf(Glyph::End, palette(), true));
    m_back->setIcon(iconOf(Glyph::Step, palette(), true));
    m_play->setIcon(iconOf(m_play->isChecked() ? Glyph::Pause : Glyph::Play, palette()));
    m_forward->setIcon(iconOf(Glyph::Step, palette()));
    m_last->setIcon(iconOf(Glyph::End, palette()));
}

void StepBar::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange)
        drawIcons();
    QWidget::changeEvent(event);
}

} // namespace fl
