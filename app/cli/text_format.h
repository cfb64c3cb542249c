// The report for a person at a terminal, given out piece by piece as the check goes on.

#pragma once

#include "checker/results/report.h"

#include <QMap>

namespace fl::cli {

class TextFormat
{
public:
    /// A review is of a document whose draft the reader has not seen, so it speaks of no line of that, and
    /// lists no permissions.
    enum class Of { Check, Review };
    explicit TextFormat(Of of = Of::Check) : m_isReview(of == Of::Review) {}

    /// The findings not yet given out that a running check will not add to.
    QString settledFindings(const Report &report);
    /// All that is left, once the check has ended.
    QString rest(const Report &report);

private:
    QString findingsUpTo(const Report &report, int end);

    bool m_isReview;
    int m_given = 0;
    /// Of those, how many were not folded.
    int m_shown = 0;
    /// For each cause, the numbers of the findings that have it.
    QMap<QString, QStringList> m_causes;
};

} // namespace fl::cli
