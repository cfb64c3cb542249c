// `formalex compare`: what an amendment changes.

#pragma once

#include <QStringList>

namespace fl::cli {

int runCompare(const QStringList &arguments);

} // namespace fl::cli
