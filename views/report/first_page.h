// The report's first page: the particulars, the verdict, every doubt about it, and a table of the findings.

#pragma once

#include "views/report/finding_groups.h"
#include "views/report/memorandum.h"
#include "views/report/typesetter.h"

namespace fl::memorandum {

/// `kind` is what sort of document it is. A particular with no value is left out.
void writeTitle(Typesetter &out, const QString &kind, const QString &title,
                const std::vector<std::pair<QString, PlainText>> &particulars);
QString titleOfReport(const Report &report, const MemorandumOptions &options);

void writeFirstPage(Typesetter &out, const Report &report, const MemorandumOptions &options,
                    const std::vector<Group> &groups);

} // namespace fl::memorandum
