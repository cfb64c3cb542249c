// The comparison is worked out on the thread that typesets its pages, so the window never waits for it.

#include "views/report/comparison_dialog.h"

#include "checker/checks/compare/compare.h"
#include "checker/review/text_comparison.h"
#include "model/tr.h"
#include "views/report/comparison_pages.h"

#include <QCheckBox>

namespace fl {

ComparisonDialog::ComparisonDialog(Version open, Version other, CheckOptions options, QWidget *parent)
    : PreviewDialog(Tr::tr("What the Amendment Changes"), nameBeside(open.fileName, Tr::tr("%1 changes")),
                    parent),
      m_open(std::move(open)), m_other(std::move(other)), m_options(std::move(options)),
      m_swapped(addOption("swapped", Tr::tr("The open draft is the &earlier one"))),
      m_everywhere(addOption("everywhere", Tr::tr("&Check both drafts whole")))
{
    m_everywhere->setHidden(m_other.isText ||
                            std::max(count(m_open.regulation->clauses), count(m_other.regulation->clauses)) <=
                                clausesCheckedWhole);
    typeset();
}

PreviewDialog::Typesetting ComparisonDialog::typesetting(QPageSize::PageSizeId paper) const
{
    return [earlier = m_swapped->isChecked() ? m_open : m_other,
            later = m_swapped->isChecked() ? m_other : m_open, options = m_options, paper,
            search = m_everywhere->isChecked() ? DefectSearch::Everywhere : DefectSearch::NearChanges](
               const Cancellation &cancelled) -> std::variant<Pages, QString> {
        const CompareResult result =
            earlier.isText || later.isText
                ? compareTexts(*earlier.regulation, *later.regulation, options, cancelled)
                : compare(earlier.regulation, later.regulation, options, search, cancelled);
        if (!result.comparison)
            return result.error;
        return typesetComparison(*result.comparison, {earlier.fileName, later.fileName, paper}, cancelled);
    };
}

} // namespace fl
