// Charts are made on another thread and never changed, so a branch swaps one in and Undo puts
// the old one back.

#include "views/timeline/timeline_panel.h"

#include "checker/checks/continuation.h"
#include "checker/explain/rule_states.h"
#include "checker/explain/wording.h"
#include "model/tr.h"
#include "views/timeline/chart_picture.h"
#include "views/timeline/chart_view.h"
#include "views/timeline/chart_words.h"
#include "views/timeline/choice_picker.h"
#include "views/timeline/export_dialog.h"
#include "views/timeline/step_bar.h"
#include "views/timeline/timeline_pane.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QSplitter>
#include <QToolButton>

namespace fl {
namespace {

/// In lines of text: what a chart needs across before the list of events gets a place beside it.
constexpr int paneWidth = 30;
constexpr int storyWidth = 19;

ChartDetail detailOf(const QAction &everything)
{
    return everything.isChecked() ? ChartDetail::Everything : ChartDetail::WhatMatters;
}

/// The step at which a rule is first broken, since that is what evidence is there to show.
int tellingStep(const Chart &chart)
{
    int first = chart.length();
    for (const ChartRow &row : chart.rows) {
        const auto broken = std::find_if(row.states.begin(), row.states.end(),
                                         [](const RuleState &state) { return state.broken; });
        if (broken != row.states.end())
            first = std::min(first, static_cast<int>(broken - row.states.begin()));
    }
    return first < chart.length() ? chart.stepAt(first) : 0;
}

} // namespace

TimelinePanel::TimelinePanel(QWidget *parent)
    : QWidget(parent), m_selector(new QComboBox), m_steps(new StepBar), m_tools(makeToolRow()),
      m_message(new QLabel), m_splitter(new QSplitter), m_panes{new TimelinePane, new TimelinePane},
      m_story(new QListWidget), m_picker(new ChoicePicker(this))
{
    m_message->setObjectName("message");
    m_message->setAlignment(Qt::AlignCenter);
    m_message->setWordWrap(true);
    m_story->setObjectName("story");
    m_story->setAccessibleName(Tr::tr("Events"));
    m_story->setWordWrap(true);
    m_story->setAlternatingRowColors(true);
    m_story->setTextElideMode(Qt::ElideNone);
    m_story->setResizeMode(QListView::Adjust);
    m_story->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_story->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    for (int i = 0; i < count(m_panes); ++i) {
        m_splitter->addWidget(m_panes[i]);
        m_splitter->setStretchFactor(i, 1);
        connect(m_panes[i], &TimelinePane::stepPicked, m_steps, &StepBar::setStep);
        connect(m_panes[i], &TimelinePane::activated, this, [this, i] {
            if (i != m_active && m_panes[i]->chart())
                activate(i);
        });
    }
    m_splitter->addWidget(m_story);
    m_splitter->setChildrenCollapsible(false);
    setFocusProxy(m_panes[0]->view());

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->setSpacing(2);
    layout->addWidget(m_tools);
    layout->addWidget(m_message, 1);
    layout->addWidget(m_splitter, 1);

    connect(m_selector, &QComboBox::activated, this, &TimelinePanel::load);
    connect(m_steps, &StepBar::stepChanged, this, &TimelinePanel::showStep);
    connect(m_story, &QListWidget::currentRowChanged, m_steps, &StepBar::setStep);
    connect(m_picker, &ChoicePicker::chosen, this, [this](const Choice &choice) {
        branch({}, [report = m_report, choice](const Timeline &timeline, int moment, const Cancellation &) {
            return branchOff(*report, timeline, moment, choice);
        });
    });
    clear();
}

QWidget *TimelinePanel::makeToolRow()
{
    auto *row = new QWidget;
    auto *layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    m_selector->setAccessibleName(Tr::tr("Behaviour to show"));
    m_selector->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_selector->setMinimumContentsLength(12);
    layout->addWidget(m_selector, 1);
    layout->addWidget(m_steps, 1);
    const auto addButton = [&](const char *name, const QString &text, const QString &tip) {
        auto *button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        button->setToolTip(tip);
        layout->addWidget(button);
        return button;
    };
    m_whatIf = addButton("whatIf", Tr::tr("What if…"), Tr::tr("Choose what happens after this event"));
    connect(m_whatIf, &QToolButton::clicked, this, &TimelinePanel::offerChoices);
    const QToolButton *legally =
        addButton("continueLegally", Tr::tr("Continue legally"),
                  Tr::tr("Look for a way to go on from this event that obeys every rule"));
    connect(legally, &QToolButton::clicked, this, [this] {
        branch(Tr::tr("Looking for a legal way to go on…"),
               [report = m_report, backend = m_backend](const Timeline &timeline, int moment,
                                                        const Cancellation &cancelled) {
                   return branchLegally(*report, timeline, moment, backend, cancelled);
               });
    });
    m_undo = addButton("undo", Tr::tr("Undo"), Tr::tr("Take back the last change to this timeline"));
    connect(m_undo, &QToolButton::clicked, this, &TimelinePanel::undo);

    QToolButton *more = addButton("more", Tr::tr("More"), Tr::tr("Detail, zoom and export"));
    auto *menu = new QMenu(more);
    m_everything = menu->addAction(Tr::tr("Show &Everything That Moves"), this, &TimelinePanel::redraw);
    m_everything->setObjectName("everything");
    m_everything->setCheckable(true);
    for (const auto &[text, factor] :
         {std::pair(Tr::tr("Zoom &In"), 1.25), std::pair(Tr::tr("Zoom &Out"), 0.8)})
        menu->addAction(text, this, [this, by = factor] { activePane().view()->zoomBy(by); });
    menu->addSeparator();
    menu->addAction(Tr::tr("E&xport as SVG or PNG…"), this, &TimelinePanel::askToExport);
    more->setMenu(menu);
    more->setPopupMode(QToolButton::InstantPopup);
    return row;
}

void TimelinePanel::showEvidence(const Report &report, const std::vector<Evidence> &evidence)
{
    if (evidence.empty()) {
        clear();
        say(Tr::tr("There is no timeline for this: it concerns something that can never happen."));
        return;
    }
    m_report = std::make_shared<const Report>(report);
    m_evidence = evidence;
    m_selector->clear();
    if (evidence.size() == 2)
        m_selector->addItem(Tr::tr("Both behaviours, side by side"), none);
    for (int i = 0; i < count(evidence); ++i) {
        const QString caption = captionOf(*report.theory, evidence[i]);
        m_selector->addItem(
            QString("%1/%2  %3").arg(QString::number(i + 1), QString::number(evidence.size()), caption), i);
    }
    m_selector->view()->setMinimumWidth(std::min(width(), m_selector->view()->sizeHintForColumn(0) + 30));
    m_selector->setVisible(evidence.size() > 1);
    load();
}

void TimelinePanel::clear()
{
    m_job.cancel();
    m_report.reset();
    m_evidence.clear();
    m_selector->clear();
    m_selector->hide();
    say(Tr::tr("Pick a finding, a permission or a question to see its timeline."));
}

/// Shows a message in place of the charts.
void TimelinePanel::say(const QString &message)
{
    const bool wasLit = activePane().chart() != nullptr;
    m_history.clear();
    m_branching = false;
    m_picker->hide();
    for (TimelinePane *pane : m_panes)
        pane->setChart(nullptr);
    m_steps->reset(0, 0);
    m_message->setText(message);
    m_message->show();
    m_splitter->hide();
    for (QWidget *tool : m_tools->findChildren<QWidget *>(Qt::FindDirectChildrenOnly))
        tool->setEnabled(tool == m_selector);
    if (wasLit)
        emit clausesLit({});
}

void TimelinePanel::load()
{
    const int index = m_selector->currentData().toInt();
    say(Tr::tr("Preparing the timeline…"));
    m_job.start(
        [this, theory = m_report->theory, detail = detailOf(*m_everything),
         evidence = index == none ? m_evidence : std::vector{m_evidence[index]}](const Cancellation &) {
            Charts made;
            for (const Evidence &shown : evidence)
                made.push_back(
                    std::make_shared<const Chart>(makeChart(*theory, makeTimeline(*theory, shown), detail)));
            return [this, made] { present(made, 0, tellingStep(*made.front())); };
        });
}

void TimelinePanel::redraw()
{
    m_branching = false;
    m_job.start([this, theory = m_report->theory, detail = detailOf(*m_everything),
                 made = charts()](const Cancellation &) mutable {
        for (std::shared_ptr<const Chart> &chart : made)
            chart = std::make_shared<const Chart>(makeChart(*theory, chart->timeline, detail));
        return [this, made] {
            const int moment = activePane().chart()->momentOf(activePane().step());
            present(made, m_active, made[m_active]->stepAt(moment));
        };
    });
}

TimelinePanel::Charts TimelinePanel::charts() const
{
    Charts shown;
    for (const TimelinePane *pane : m_panes) {
        if (pane->chart())
            shown.push_back(pane->chart());
    }
    return shown;
}

void TimelinePanel::present(const Charts &charts, int active, int step)
{
    for (int i = 0; i < count(m_panes); ++i) {
        const std::shared_ptr<const Chart> chart = i < count(charts) ? charts[i] : nullptr;
        m_panes[i]->setVisible(chart != nullptr);
        if (chart != m_panes[i]->chart()) {
            m_panes[i]->setChart(chart);
            m_panes[i]->setStep(chart ? tellingStep(*chart) : 0);
        }
    }
    m_message->hide();
    m_splitter->show();
    for (QWidget *tool : m_tools->findChildren<QWidget *>(Qt::FindDirectChildrenOnly))
        tool->setEnabled(tool != m_undo || !m_history.empty());
    layout()->activate();
    arrange();
    m_panes[active]->setStep(step);
    activate(active);
}

void TimelinePanel::arrange()
{
    const int line = fontMetrics().height();
    const int panes = std::max(1, count(charts()));
    const bool withStory = width() >= (panes * paneWidth + storyWidth) * line;
    const int story = withStory ? std::max(storyWidth * line, width() / 4) : 0;
    m_story->setVisible(withStory);
    m_splitter->setSizes({(width() - story) / panes, (width() - story) / panes, story});
}

void TimelinePanel::activate(int pane)
{
    activePane().setNotice({}, false);
    m_active = pane;
    for (int i = 0; i < count(m_panes); ++i)
        m_panes[i]->setMarked(i == pane && m_panes[1]->chart());
    const std::shared_ptr<const Chart> chart = activePane().chart();
    {
        const QSignalBlocker quiet(m_story);
        m_story->clear();
        for (int step = 0; step <= chart->lastStep(); ++step)
            m_story->addItem(describeStep(*chart, step));
    }
    m_steps->reset(chart->lastStep(), activePane().step());
    emit timelineShown(chart->timeline);
    showStep(m_steps->step());
}

void TimelinePanel::showStep(int step)
{
    if (std::exchange(m_branching, false))
        m_job.cancel();
    activePane().setStep(step);
    const std::shared_ptr<const Chart> chart = activePane().chart();
    if (!chart)
        return;
    const int shown = activePane().step();
    {
        const QSignalBlocker quiet(m_story);
        m_story->setCurrentRow(shown);
    }
    emit momentChanged(chart->momentOf(shown));
    emit clausesLit(shown == 0 ? std::vector<int>() : chart->events[shown - 1].clauses);
}

void TimelinePanel::offerChoices()
{
    m_steps->setPlaying(false);
    m_picker->openAt(*m_whatIf);
    m_branching = true;
    m_job.start([this, theory = m_report->theory, chart = activePane().chart(),
                 step = activePane().step()](const Cancellation &cancelled) {
        return [this, choices = choicesAt(*theory, chart->timeline, chart->momentOf(step), cancelled)] {
            m_picker->setChoices(choices);
        };
    });
}

void TimelinePanel::branch(const QString &waiting,
                           const std::function<Branch(const Timeline &, int, const Cancellation &)> &find)
{
    m_steps->setPlaying(false);
    activePane().setNotice(waiting, false);
    m_branching = true;
    m_job.start([this, find, theory = m_report->theory, detail = detailOf(*m_everything),
                 from = activePane().chart(), step = activePane().step()](const Cancellation &cancelled) {
        const Branch found = find(from->timeline, from->momentOf(step), cancelled);
        std::shared_ptr<const Chart> chart;
        if (found.timeline)
            chart = std::make_shared<const Chart>(makeChart(*theory, *found.timeline, detail));
        return [this, found, chart] {
            if (chart) {
                Charts shown = charts();
                m_history.push_back({shown, m_active, m_steps->step()});
                shown[m_active] = chart;
                present(shown, m_active, chart->stepAt(found.moment));
            }
            activePane().setNotice(found.verdict, !chart);
            if (!found.guilty.empty())
                emit clausesLit(found.guilty);
        };
    });
}

void TimelinePanel::undo()
{
    m_job.cancel();
    const Earlier earlier = std::move(m_history.back());
    m_history.pop_back();
    present(earlier.charts, earlier.active, earlier.step);
}

QString TimelinePanel::exportTo(const QString &path) const
{
    return savePicture(pictureOf(charts()), path);
}

void TimelinePanel::askToExport()
{
    // A check that ends while the dialog is open can change what the panel shows.
    const Picture picture = pictureOf(charts());
    askAndSave(this, Tr::tr("timeline"), {FileType::Svg, FileType::Png},
               [&picture](const QString &path) { return savePicture(picture, path); });
}

void TimelinePanel::keyPressEvent(QKeyEvent *event)
{
    if (!m_steps->isEnabled() || !m_steps->handleKey(event->key()))
        QWidget::keyPressEvent(event);
}

void TimelinePanel::resizeEvent(QResizeEvent *)
{
    arrange();
}

} // namespace fl
