// The report for a person at a terminal, given out piece by piece as the check goes on.

#pragma once

#include "checker/results/report.h"

#include <QMap>

namespace fl::cli {

class TextFormat
{
public:
    /// The findings not yet given out that a running check will not add to.
    QString settledFindings(const Report &report);
    /// All that is left, once the check has ended.
    QString rest(const Report &report);

private:
    QString findingsUpTo(const Report &report, int end);

    int m_given = 0;
    /// For each cause, the numbers of the findings that have it.
    QMap<QString, QStringList> m_causes;
};

} // namespace fl::cli
