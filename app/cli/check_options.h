#pragma once

#include "checker/analysis/check.h"

class QCommandLineParser;

namespace fl::cli {

/// The options that choose and limit the engine, for every command that runs a check.
void addCheckOptions(QCommandLineParser &parser);
CheckOptions checkOptionsFrom(const QCommandLineParser &parser);

} // namespace fl::cli
