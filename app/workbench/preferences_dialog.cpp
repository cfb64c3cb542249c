// Two tabs: the general page, which is defined here, and the engines' page from views/backends.

#include "app/workbench/preferences_dialog.h"

#include "app/workbench/preferences.h"
#include "model/tr.h"
#include "views/backends/backends_page.h"
#include "views/common/prompt.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QTabWidget>

namespace fl {

namespace {

class GeneralPage : public QWidget
{
public:
    GeneralPage()
    {
        const Preferences preferences = Preferences::load();
        m_theme->setObjectName(QStringLiteral("theme"));
        m_theme->addItems({Tr::tr("As the system"), Tr::tr("Light"), Tr::tr("Dark")});
        m_theme->setCurrentIndex(static_cast<int>(preferences.theme));
        m_language->setObjectName(QStringLiteral("language"));
        m_language->addItem(Tr::tr("As the system"), QString());
        m_language->addItem(QStringLiteral("English"), QStringLiteral("en"));
        m_language->addItem(QStringLiteral("Español"), QStringLiteral("es"));
        m_language->setCurrentIndex(std::max(m_language->findData(preferences.language), 0));
        m_automatic->setObjectName(QStringLiteral("automatic"));
        m_automatic->setChecked(preferences.checkAutomatically);

        auto *form = new QFormLayout(this);
        form->addRow(Tr::tr("&Theme:"), m_theme);
        form->addRow(Tr::tr("&Language:"), m_language);
        form->addRow(QString(), plainText(Tr::tr("A new language is used from the next start.")));
        form->addRow(Tr::tr("Checking:"), m_automatic);
    }

    void save() const
    {
        Preferences{static_cast<Theme>(m_theme->currentIndex()), m_automatic->isChecked(),
                    m_language->currentData().toString()}
            .save();
    }

private:
    QComboBox *m_theme = new QComboBox;
    QComboBox *m_language = new QComboBox;
    QCheckBox *m_automatic = new QCheckBox(Tr::tr("Check &automatically after a pause in typing"));
};

} // namespace

PreferencesDialog::PreferencesDialog(QWidget *parent) : QDialog(parent)
{
    setWindowTitle(Tr::tr("Preferences"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto *general = new GeneralPage;
    auto *backends = new BackendsPage;
    auto *pages = new QTabWidget;
    pages->setAccessibleName(Tr::tr("Preferences"));
    pages->addTab(general, Tr::tr("&General"));
    pages->addTab(backends, Tr::tr("&Engines"));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(pages);
    layout->addWidget(buttons);
    resize(680, 600);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, [=, this] {
        general->save();
        backends->save();
        emit saved();
    });
}

} // namespace fl
