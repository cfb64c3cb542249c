#pragma once

#include "checker/analysis/brief.h"
#include "checker/analysis/check.h"

#include <QFile>

namespace fl::test {

inline QString contentsOf(const QString &path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        qFatal("cannot read %s", qPrintable(path));
    return QString::fromUtf8(file.readAll());
}

/// The report for a text that has no errors.
inline Report reportOf(const QString &text, const CheckOptions &options = {},
                       const std::shared_ptr<Memory> &memory = {})
{
    const CheckResult result = check(text, options, {}, {}, memory);
    if (!result.report)
        qFatal("%s in:\n%s", qPrintable(result.diagnostics.at(0).message), qPrintable(text));
    return *result.report;
}

} // namespace fl::test
