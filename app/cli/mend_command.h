// `formalex mend`: lists the mends of each finding, or applies one.

#pragma once

#include <QStringList>

namespace fl::cli {

int runMend(const QStringList &arguments);

} // namespace fl::cli
