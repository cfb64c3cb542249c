// `formalex check FILE`: prints the defects of a regulation, and gives the verdict as the exit status.

#pragma once

#include <QStringList>

namespace fl::cli {

int runCheck(const QStringList &arguments);

} // namespace fl::cli
