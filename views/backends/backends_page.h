// The Preferences page on engines. It opens on the saved settings, and tests each engine when it is first
// shown, without ever blocking the window.

#pragma once

#include "checker/backends/settings.h"

#include <QWidget>

class QComboBox;
class QSpinBox;

namespace fl {

class EngineRow;

class BackendsPage : public QWidget
{
    Q_OBJECT

public:
    explicit BackendsPage(QWidget *parent = nullptr);

    /// As they stand on the page.
    EngineSettings settings() const;
    /// From then on `savedCheckOptions()` gives what the page shows.
    void save();

protected:
    void showEvent(QShowEvent *event) override;

private:
    void offerSecondEngines(std::optional<Engine> chosen);

    QComboBox *m_engine;
    QComboBox *m_secondEngine;
    QSpinBox *m_timeout;
    std::vector<EngineRow *> m_rows;
    bool m_tested = false;
};

} // namespace fl
