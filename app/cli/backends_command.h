#pragma once

#include <QStringList>

namespace fl::cli {

/// `formalex backends`. An engine that is not installed is no failure; one that fails its self-test is.
int runBackends(const QStringList &arguments);

} // namespace fl::cli
