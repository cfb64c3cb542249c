// `formalex answer`: says yes or no to what a finding assumes.

#pragma once

#include <QStringList>

namespace fl::cli {

int runAnswer(const QStringList &arguments);

} // namespace fl::cli
