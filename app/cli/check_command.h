#pragma once

#include <QStringList>

namespace fl::cli {

int runCheck(const QStringList &arguments);

} // namespace fl::cli
