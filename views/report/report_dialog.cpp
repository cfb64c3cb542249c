// Each change of an option typesets the report again on another thread, and Save waits for that.

#include "views/report/report_dialog.h"

#include "model/tr.h"
#include "views/report/memorandum.h"
#include "views/report/page_preview.h"
#include "views/timeline/export_dialog.h"
#include "views/timeline/picture.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDir>
#include <QLabel>
#include <QPushButton>
#include <QScreen>

namespace fl {

ReportDialog::ReportDialog(const Report &report, const QString &fileName, bool stale, QWidget *parent)
    : QDialog(parent), m_report(std::make_shared<const Report>(report)), m_fileName(fileName), m_stale(stale),
      m_paper(new QComboBox), m_appendix(new QCheckBox(Tr::tr("&Append the whole regulation"))),
      m_status(new QLabel), m_preview(new PagePreview)
{
    setWindowTitle(Tr::tr("Coherence Report"));
    m_paper->addItem(Tr::tr("A4"), QPageSize::A4);
    m_paper->addItem(Tr::tr("Letter"), QPageSize::Letter);
    m_paper->setCurrentIndex(m_paper->findData(usualPaper()));
    auto *paperLabel = new QLabel(Tr::tr("&Paper:"));
    paperLabel->setBuddy(m_paper);
    auto *buttons = new QDialogButtonBox;
    m_save = buttons->addButton(Tr::tr("&Save PDF…"), QDialogButtonBox::AcceptRole);
    buttons->addButton(Tr::tr("Close"), QDialogButtonBox::RejectRole);

    auto *row = new QHBoxLayout;
    row->addWidget(paperLabel);
    row->addWidget(m_paper);
    row->addSpacing(12);
    row->addWidget(m_appendix);
    row->addStretch();
    row->addWidget(m_status);
    row->addSpacing(12);
    row->addWidget(buttons);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_preview, 1);
    layout->addLayout(row);
    resize(QSize(880, 1000).boundedTo(screen()->availableSize() * 0.9));

    connect(m_paper, &QComboBox::currentIndexChanged, this, &ReportDialog::typeset);
    connect(m_appendix, &QCheckBox::toggled, this, &ReportDialog::typeset);
    connect(buttons, &QDialogButtonBox::accepted, this, &ReportDialog::askToSave);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    typeset();
}

void ReportDialog::typeset()
{
    m_save->setEnabled(false);
    m_status->setText(Tr::tr("Preparing…"));
    const MemorandumOptions options{m_fileName, m_stale, m_appendix->isChecked(),
                                    static_cast<QPageSize::PageSizeId>(m_paper->currentData().toInt())};
    m_job.start([this, report = m_report, options](const Cancellation &cancelled) {
        return [this, pages = std::make_shared<const Pages>(typesetMemorandum(*report, options, cancelled))] {
            m_preview->setPages(pages);
            m_status->setText(pages->pages.size() == 1 ? Tr::tr("1 page")
                                                       : Tr::tr("%1 pages").arg(count(pages->pages)));
            m_save->setEnabled(true);
            m_save->setDefault(true);
        };
    });
}

QString ReportDialog::saveTo(const QString &path) const
{
    return m_preview->pages() ? saveBytes(toPdf(*m_preview->pages()), path)
                              : Tr::tr("The report is not ready yet.");
}

void ReportDialog::askToSave()
{
    const QFileInfo source(m_fileName);
    const QString name = m_fileName.isEmpty()
                             ? Tr::tr("report")
                             : source.dir().filePath(Tr::tr("%1 report").arg(source.completeBaseName()));
    if (askAndSave(this, name, {FileType::Pdf}, [this](const QString &path) { return saveTo(path); }))
        accept();
}

} // namespace fl
