// The report's first page: the particulars, the verdict, every doubt about it, and a table of the findings.

#pragma once

#include "views/report/finding_groups.h"
#include "views/report/memorandum.h"
#include "views/report/typesetter.h"

namespace fl::memorandum {

QString titleOfReport(const Report &report, const MemorandumOptions &options);

void writeFirstPage(Typesetter &out, const Report &report, const MemorandumOptions &options,
                    const std::vector<Group> &groups);

} // namespace fl::memorandum
