// Each self-test has its own thread and cancellation, so the result of one that was replaced is dropped.

#include "views/backends/engine_row.h"

#include "checker/backends/programs.h"
#include "checker/backends/self_test.h"
#include "model/tr.h"
#include "views/common/failure_saver.h"

#include <QFileDialog>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QStyle>
#include <QThread>

namespace fl {
namespace {

QPushButton *makeButton(const QString &text, const QString &accessibleName, const char *name)
{
    auto *button = new QPushButton(text);
    button->setAccessibleName(accessibleName);
    button->setObjectName(name);
    button->setAutoDefault(false);
    return button;
}

} // namespace

EngineRow::EngineRow(Engine engine, const QString &program, QWidget *parent)
    : QGroupBox(engine == defaultEngine() ? Tr::tr("Built-in engine") : engineName(engine), parent),
      m_engine(engine), m_path(new QLineEdit(program)), m_icon(new QLabel), m_status(new QLabel),
      m_keepLog(makeButton(Tr::tr("Save Log…"), Tr::tr("Save the log of %1").arg(title()), "keepLog"))
{
    setObjectName(engineKey(engine));
    const QString usual = findProgram({engine});
    m_path->setPlaceholderText(usual.isEmpty() ? Tr::tr("Path of the program")
                                               : QDir::toNativeSeparators(usual));
    m_path->setAccessibleName(Tr::tr("Path of %1").arg(title()));
    m_path->setClearButtonEnabled(true);
    m_status->setObjectName("status");
    m_status->setTextFormat(Qt::PlainText);
    m_status->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_status->setWordWrap(true);
    m_icon->setFixedWidth(style()->pixelMetric(QStyle::PM_SmallIconSize));
    QPushButton *browseButton = makeButton(Tr::tr("Browse…"), Tr::tr("Browse for %1").arg(title()), "browse");
    QPushButton *testButton = makeButton(Tr::tr("Test"), Tr::tr("Test %1").arg(title()), "test");

    auto *layout = new QGridLayout(this);
    layout->addWidget(m_path, 0, 0, 1, 2);
    layout->addWidget(browseButton, 0, 2);
    layout->addWidget(testButton, 0, 3);
    layout->addWidget(m_icon, 1, 0);
    layout->addWidget(m_status, 1, 1, 1, 2);
    layout->addWidget(m_keepLog, 1, 3);
    layout->setColumnStretch(1, 1);
    m_keepLog->hide();

    connect(browseButton, &QPushButton::clicked, this, &EngineRow::browse);
    connect(testButton, &QPushButton::clicked, this, &EngineRow::test);
    connect(m_keepLog, &QPushButton::clicked, this, [this] { saveFailures(this, {m_failure}); });
    connect(m_path, &QLineEdit::editingFinished, this, [this] {
        if (this->program() != m_testedProgram)
            test();
    });
}

EngineRow::~EngineRow()
{
    // The field loses its focus as it is destroyed, which would start another test.
    m_path->disconnect(this);
    m_cancellation.request();
    for (QThread *thread : findChildren<QThread *>())
        thread->wait();
}

QString EngineRow::program() const
{
    return m_path->text().trimmed();
}

void EngineRow::test()
{
    constexpr int timeoutMs = 30000;
    m_cancellation.request();
    m_cancellation = {};
    m_testedProgram = program();
    m_icon->clear();
    m_status->setText(Tr::tr("Testing…"));
    m_keepLog->hide();

    const BackendOptions options{m_engine, m_testedProgram, timeoutMs};
    const Cancellation cancellation = m_cancellation;
    const auto status = std::make_shared<EngineStatus>();
    QThread *thread =
        QThread::create([options, cancellation, status] { *status = examine(options, cancellation); });
    thread->setParent(this);
    connect(thread, &QThread::finished, this, [this, thread, cancellation, status] {
        thread->deleteLater();
        if (!cancellation.isRequested())
            present(*status);
    });
    thread->start();
}

void EngineRow::browse()
{
    const QString path = QFileDialog::getOpenFileName(this, Tr::tr("Choose the Program for %1").arg(title()),
                                                      findProgram({m_engine, program()}));
    if (path.isEmpty())
        return;
    m_path->setText(QDir::toNativeSeparators(path));
    test();
}

void EngineRow::present(const EngineStatus &status)
{
    using State = EngineStatus::State;
    const QStyle::StandardPixmap icon = status.state == State::Passed   ? QStyle::SP_DialogApplyButton
                                        : status.state == State::Failed ? QStyle::SP_MessageBoxWarning
                                                                        : QStyle::SP_MessageBoxInformation;
    m_icon->setPixmap(style()->standardIcon(icon).pixmap(m_icon->width()));
    m_status->setText(status.version.isEmpty()
                          ? describeStatus(status)
                          : Tr::tr("Version %1. %2").arg(status.version, describeStatus(status)));
    m_failure = status.failure;
    m_keepLog->setVisible(!m_failure.log.isEmpty());
    emit tested(status);
}

} // namespace fl
