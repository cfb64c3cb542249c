// Those that are accepted come last, each with its reason and no quotation.

#include "views/report/remark_pages.h"

#include "checker/explain/passages.h"
#include "model/tr.h"
#include "views/report/quoting.h"

namespace fl::memorandum {

void writeRemarks(Typesetter &out, const Report &report)
{
    if (report.remarks.empty())
        return;
    const LegalText &text = legalTextOf(*report.theory->regulation);
    out.section(Tr::tr("Remarks on the text"));
    int number = 0;
    for (const Remark &remark : report.remarks) {
        if (remark.accepted)
            continue;
        out.paragraph({Tr::tr("Remark %1. %2").arg(QString::number(++number), titleOf(remark.kind)),
                       Face::SmallStrong, Ink::Amber},
                      11, true);
        out.paragraph({QString(remark.message + u' ' + describeCorrection(remark)).trimmed()}, 2, true);
        for (int at = 0; at < std::min(count(remark.passages), passagesShown); ++at) {
            const TextPassage &passage = remark.passages[at];
            writeQuotation(out, text, passage.provision, quotationOf(text, passage).joined());
        }
        out.paragraph({describeUnshown(remark), Face::Remark, Ink::Grey}, 3);
    }
    for (const Remark &remark : report.remarks) {
        if (remark.accepted)
            out.bullet(remark.message + u' ' + Tr::tr("Accepted because: %1").arg(*remark.accepted));
    }
}

} // namespace fl::memorandum
