// Charts are made on another thread and never changed, so a branch swaps one in and Undo puts
// the old one back.

#include "views/timeline/timeline_panel.h"

#include "checker/checks/stories/storyteller.h"
#include "checker/explain/rule_states.h"
#include "model/tr.h"
#include "views/common/save_dialog.h"
#include "views/timeline/chart_picture.h"
#include "views/timeline/chart_view.h"
#include "views/timeline/choice_picker.h"
#include "views/timeline/step_bar.h"
#include "views/timeline/story_list.h"
#include "views/timeline/timeline_pane.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QMenu>
#include <QSplitter>
#include <QToolButton>

namespace fl {
namespace {

/// In lines of text: what a chart needs across before the list of events gets a place beside it.
constexpr int paneWidth = 22;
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
      m_message(new QLabel), m_splitter(new QSplitter), m_pane(new TimelinePane), m_story(new StoryList),
      m_picker(new ChoicePicker(this))
{
    m_message->setObjectName("message");
    m_message->setAlignment(Qt::AlignCenter);
    m_message->setWordWrap(true);
    m_splitter->addWidget(m_story);
    m_splitter->addWidget(m_pane);
    m_splitter->setChildrenCollapsible(false);
    setFocusProxy(m_pane->view());

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->setSpacing(2);
    layout->addWidget(m_tools);
    layout->addWidget(m_message, 1);
    layout->addWidget(m_splitter, 1);

    connect(m_selector, &QComboBox::activated, this,
            [this](int ending) { showEnding(ending, tellingStep(*m_view.charts[ending])); });
    connect(m_steps, &StepBar::stepChanged, this, &TimelinePanel::showStep);
    connect(m_pane, &TimelinePane::stepPicked, m_steps, &StepBar::setStep);
    connect(m_story, &StoryList::picked, this, [this](int ending, int step) {
        if (ending == none || ending == m_view.ending)
            m_steps->setStep(step);
        else
            showEnding(ending, step);
    });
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
    m_selector->setAccessibleName(Tr::tr("Ending to show"));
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
        menu->addAction(text, this, [this, by = factor] { m_pane->view()->zoomBy(by); });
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
    say(Tr::tr("Preparing the timeline…"));
    emit emptied(false);
    m_job.start([this, theory = report.theory, detail = detailOf(*m_everything),
                 evidence](const Cancellation &cancelled) {
        View view{Storyteller(*theory, cancelled).tell(evidence)};
        view.charts = makeCharts(*theory, view.story, detail);
        view.step = tellingStep(*view.charts.front());
        return [this, view] { present(view); };
    });
}

void TimelinePanel::clear()
{
    m_job.cancel();
    m_report.reset();
    say(Tr::tr("Pick a finding, a permission or a question to see its timeline."));
    emit emptied(true);
}

/// Shows a message in place of the story.
void TimelinePanel::say(const QString &message)
{
    const bool wasLit = m_pane->chart() != nullptr;
    m_view = {};
    m_history.clear();
    m_branching = false;
    m_picker->hide();
    m_pane->setChart(nullptr);
    m_steps->reset(0, 0);
    m_message->setText(message);
    m_message->show();
    m_splitter->hide();
    m_tools->hide();
    m_steps->setEnabled(false);
    if (wasLit)
        emit clausesLit({});
}

void TimelinePanel::redraw()
{
    if (m_view.charts.empty())
        return;
    m_branching = false;
    m_job.start([this, theory = m_report->theory, detail = detailOf(*m_everything),
                 story = m_view.story](const Cancellation &) {
        return [this, story, charts = makeCharts(*theory, story, detail)] {
            present({story, charts, m_view.ending,
                     charts[m_view.ending]->stepAt(m_pane->chart()->momentOf(m_view.step))});
        };
    });
}

void TimelinePanel::present(View view)
{
    m_view = std::move(view);
    m_story->setStory(m_view.charts);
    m_selector->clear();
    for (const std::shared_ptr<const Chart> &chart : m_view.charts)
        m_selector->addItem(Tr::tr("Ending %1 of %2: %3")
                                .arg(QString::number(m_selector->count() + 1),
                                     QString::number(m_view.charts.size()), chart->timeline.caption));
    m_selector->view()->setMinimumWidth(std::min(width(), m_selector->view()->sizeHintForColumn(0) + 30));
    m_selector->setVisible(m_view.charts.size() > 1);
    m_message->hide();
    m_splitter->show();
    m_tools->show();
    m_steps->setEnabled(true);
    m_undo->setEnabled(!m_history.empty());
    layout()->activate();
    arrange();
    showEnding(m_view.ending, m_view.step);
    m_story->scrollToTop();
}

void TimelinePanel::arrange()
{
    const int line = fontMetrics().height();
    const bool withStory = width() >= (paneWidth + storyWidth) * line;
    m_story->setVisible(withStory);
    m_pane->setTellsEvents(!withStory);
    m_splitter->setSizes({width() * 55 / 100, width() * 45 / 100});
}

void TimelinePanel::showEnding(int ending, int step)
{
    const std::shared_ptr<const Chart> chart = m_view.charts[ending];
    m_view.ending = ending;
    m_selector->setCurrentIndex(ending);
    m_pane->setChart(chart);
    m_steps->reset(chart->lastStep(), step);
    emit timelineShown(chart->timeline);
    showStep(m_steps->step());
}

void TimelinePanel::showStep(int step)
{
    if (std::exchange(m_branching, false))
        m_job.cancel();
    m_pane->setStep(step);
    const std::shared_ptr<const Chart> chart = m_pane->chart();
    if (!chart)
        return;
    m_view.step = m_pane->step();
    m_story->setPlace(m_view.ending, m_view.step);
    emit momentChanged(chart->momentOf(m_view.step));
    emit clausesLit(m_view.step == 0 ? std::vector<int>() : chart->events[m_view.step - 1].clauses);
}

void TimelinePanel::offerChoices()
{
    m_steps->setPlaying(false);
    m_picker->openAt(*m_whatIf);
    m_branching = true;
    m_job.start([this, theory = m_report->theory, chart = m_pane->chart(),
                 step = m_view.step](const Cancellation &cancelled) {
        return [this, choices = choicesAt(*theory, chart->timeline, chart->momentOf(step), cancelled)] {
            m_picker->setChoices(choices);
        };
    });
}

void TimelinePanel::branch(const QString &waiting,
                           const std::function<Branch(const Timeline &, int, const Cancellation &)> &find)
{
    m_steps->setPlaying(false);
    m_pane->setNotice(waiting, false);
    m_branching = true;
    m_job.start([this, find, theory = m_report->theory, detail = detailOf(*m_everything),
                 from = m_view.story.endings[m_view.ending],
                 moment = m_pane->chart()->momentOf(m_view.step)](const Cancellation &cancelled) {
        const Branch found = find(from, moment, cancelled);
        View view;
        if (found.timeline) {
            view.story.endings = {*found.timeline};
            view.charts = makeCharts(*theory, view.story, detail);
            view.step = view.charts.front()->stepAt(found.moment);
        }
        return [this, found, view] {
            if (found.timeline) {
                m_history.push_back(m_view);
                present(view);
            }
            m_pane->setNotice(found.verdict, !found.timeline);
            if (!found.guilty.empty())
                emit clausesLit(found.guilty);
        };
    });
}

void TimelinePanel::undo()
{
    m_job.cancel();
    View earlier = std::move(m_history.back());
    m_history.pop_back();
    present(std::move(earlier));
}

QString TimelinePanel::exportTo(const QString &path) const
{
    return savePicture(pictureOf(m_view.charts), path);
}

void TimelinePanel::askToExport()
{
    // A check that ends while the dialog is open can change what the panel shows.
    const Picture picture = pictureOf(m_view.charts);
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
