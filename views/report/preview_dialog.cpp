// Each change of an option typesets the document again on another thread, and Save waits for that.

#include "views/report/preview_dialog.h"

#include "model/document/file_writing.h"
#include "model/tr.h"
#include "views/common/save_dialog.h"
#include "views/report/memorandum.h"
#include "views/report/page_preview.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDir>
#include <QLabel>
#include <QPushButton>
#include <QScreen>

namespace fl {

PreviewDialog::PreviewDialog(const QString &title, QString name, QWidget *parent)
    : QDialog(parent), m_name(std::move(name)), m_paper(new QComboBox), m_options(new QHBoxLayout),
      m_status(new QLabel), m_preview(new PagePreview)
{
    setWindowTitle(title);
    m_paper->addItem(Tr::tr("A4"), QPageSize::A4);
    m_paper->addItem(Tr::tr("Letter"), QPageSize::Letter);
    m_paper->setCurrentIndex(m_paper->findData(usualPaper()));
    m_status->setTextFormat(Qt::PlainText);
    m_status->setWordWrap(true);
    m_status->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto *paperLabel = new QLabel(Tr::tr("&Paper:"));
    paperLabel->setBuddy(m_paper);
    auto *buttons = new QDialogButtonBox;
    m_save = buttons->addButton(Tr::tr("&Save PDF…"), QDialogButtonBox::AcceptRole);
    buttons->addButton(Tr::tr("Close"), QDialogButtonBox::RejectRole);

    auto *row = new QHBoxLayout;
    row->addWidget(paperLabel);
    row->addWidget(m_paper);
    row->addSpacing(12);
    row->addLayout(m_options);
    row->addWidget(m_status, 1);
    row->addSpacing(12);
    row->addWidget(buttons);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_preview, 1);
    layout->addLayout(row);
    resize(QSize(880, 1000).boundedTo(screen()->availableSize() * 0.9));

    connect(m_paper, &QComboBox::currentIndexChanged, this, &PreviewDialog::typeset);
    connect(buttons, &QDialogButtonBox::accepted, this, [this] {
        if (askAndSave(this, m_name, {FileType::Pdf}, [this](const QString &path) { return saveTo(path); }))
            accept();
    });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

QCheckBox *PreviewDialog::addOption(const char *name, const QString &text)
{
    auto *box = new QCheckBox(text);
    box->setObjectName(QLatin1String(name));
    m_options->addWidget(box);
    connect(box, &QCheckBox::toggled, this, &PreviewDialog::typeset);
    return box;
}

void PreviewDialog::typeset()
{
    m_save->setEnabled(false);
    m_status->setText(Tr::tr("Preparing…"));
    m_job.start(
        [this, work = typesetting(static_cast<QPageSize::PageSizeId>(m_paper->currentData().toInt()))](
            const Cancellation &cancelled) -> BackgroundJob::Delivery {
            std::variant<Pages, QString> made = work(cancelled);
            if (const QString *error = std::get_if<QString>(&made))
                return [this, reason = *error] { m_status->setText(reason); };
            return [this, pages = std::make_shared<const Pages>(std::get<Pages>(std::move(made)))] {
                m_preview->setPages(pages);
                m_status->setText(pages->pages.size() == 1 ? Tr::tr("1 page")
                                                           : Tr::tr("%1 pages").arg(count(pages->pages)));
                m_save->setEnabled(true);
                m_save->setDefault(true);
            };
        });
}

QString PreviewDialog::saveTo(const QString &path)
{
    QString error = m_preview->pages() ? writeFileAtomically(path, toPdf(*m_preview->pages()))
                                       : Tr::tr("The report is not ready yet.");
    if (error.isEmpty())
        emit saved(path);
    return error;
}

QString nameBeside(const QString &fileName, const QString &pattern)
{
    const QFileInfo source(fileName);
    return fileName.isEmpty() ? pattern.arg(QString()).trimmed()
                              : source.dir().filePath(pattern.arg(source.completeBaseName()));
}

} // namespace fl
