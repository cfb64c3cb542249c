// Mends that the window has not come to yet are worked out once, before the first typesetting.

#include "views/report/report_dialog.h"

#include "checker/checks/mends/mender.h"
#include "model/tr.h"
#include "views/report/memorandum.h"

#include <QCheckBox>

namespace fl {

ReportDialog::ReportDialog(Subject subject, QWidget *parent)
    : PreviewDialog(Tr::tr("Coherence Report"), nameBeside(subject.fileName, Tr::tr("%1 report")), parent),
      m_subject(std::make_shared<Subject>(std::move(subject))),
      m_appendix(addOption("appendix", Tr::tr("&Append the whole regulation")))
{
    typeset();
}

PreviewDialog::Typesetting ReportDialog::typesetting(QPageSize::PageSizeId paper) const
{
    return [subject = m_subject, paper, appendix = m_appendix->isChecked()](const Cancellation &cancelled) {
        subject->mends =
            firstMends(subject->report, subject->options, makeMemory(), subject->mends, cancelled);
        return typesetMemorandum(subject->report,
                                 {.fileName = subject->fileName,
                                  .stale = subject->stale,
                                  .appendix = appendix,
                                  .paper = paper,
                                  .mends = subject->mends},
                                 cancelled);
    };
}

} // namespace fl
