// The widgets hold the settings until they are saved. The first engine is never offered as the second.

#include "views/backends/backends_page.h"

#include "model/tr.h"
#include "views/backends/engine_row.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QScrollArea>
#include <QSpinBox>

namespace fl {

BackendsPage::BackendsPage(QWidget *parent)
    : QWidget(parent), m_engine(new QComboBox), m_secondEngine(new QComboBox), m_timeout(new QSpinBox)
{
    const EngineSettings saved = EngineSettings::load();
    auto *form = new QFormLayout;
    form->addRow(Tr::tr("Check &with:"), m_engine);
    form->addRow(Tr::tr("&Second opinion from:"), m_secondEngine);
    form->addRow(Tr::tr("Seconds &allowed for each question:"), m_timeout);
    auto *hint =
        new QLabel(Tr::tr("With a second opinion, whatever a finding calls impossible is put to that "
                          "engine too. The built-in engine is by far the fastest."));
    hint->setWordWrap(true);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addWidget(hint);
    // A result can be several lines long, and comes after the window has taken its size.
    auto *rows = new QWidget;
    auto *rowLayout = new QVBoxLayout(rows);
    rowLayout->setContentsMargins({});
    for (const Engine engine : allEngines()) {
        m_rows.push_back(new EngineRow(engine, saved.programs.value(engine)));
        rowLayout->addWidget(m_rows.back());
        m_engine->addItem(m_rows.back()->title(), engineKey(engine));
    }
    rowLayout->addStretch();
    auto *scrollArea = new QScrollArea;
    scrollArea->setWidget(rows);
    scrollArea->setWidgetResizable(true);
    scrollArea->setFrameShape(QFrame::NoFrame);
    scrollArea->setMinimumWidth(fontMetrics().averageCharWidth() * 80);
    layout->addWidget(scrollArea, 1);

    m_engine->setObjectName("engine");
    m_engine->setCurrentIndex(m_engine->findData(engineKey(saved.engine)));
    m_secondEngine->setObjectName("secondEngine");
    offerSecondEngines(saved.crossCheck);
    m_timeout->setRange(1, EngineSettings::longestTimeoutSeconds);
    m_timeout->setValue(saved.timeoutSeconds);
    connect(m_engine, &QComboBox::currentIndexChanged, this,
            [this] { offerSecondEngines(settings().crossCheck); });
}

EngineSettings BackendsPage::settings() const
{
    EngineSettings settings;
    settings.engine = engineWithKey(m_engine->currentData().toString()).value_or(defaultEngine());
    settings.crossCheck = engineWithKey(m_secondEngine->currentData().toString());
    settings.timeoutSeconds = m_timeout->value();
    for (const EngineRow *row : m_rows) {
        if (!row->program().isEmpty())
            settings.programs[row->engine()] = row->program();
    }
    return settings;
}

void BackendsPage::save()
{
    settings().save();
}

void BackendsPage::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    if (std::exchange(m_tested, true))
        return;
    for (EngineRow *row : m_rows)
        row->test();
}

/// Whoever asked for a second opinion keeps one on making that engine the first.
void BackendsPage::offerSecondEngines(std::optional<Engine> chosen)
{
    const EngineSettings current = settings();
    if (chosen == current.engine)
        chosen = usualSecondEngine(current, current.engine);
    m_secondEngine->clear();
    m_secondEngine->addItem(Tr::tr("No other engine"));
    for (const EngineRow *row : m_rows) {
        if (row->engine() != current.engine)
            m_secondEngine->addItem(row->title(), engineKey(row->engine()));
    }
    m_secondEngine->setCurrentIndex(chosen ? m_secondEngine->findData(engineKey(*chosen)) : 0);
}

} // namespace fl
