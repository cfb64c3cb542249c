// `formalex backends`. An engine that is not installed is no failure; one that fails its self-test is.

#pragma once

#include <QStringList>

namespace fl::cli {

int runBackends(const QStringList &arguments);

} // namespace fl::cli
