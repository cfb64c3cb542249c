// `formalex compare`: prints what an amendment changes between two drafts.

#pragma once

#include <QStringList>

namespace fl::cli {

int runCompare(const QStringList &arguments);

} // namespace fl::cli
