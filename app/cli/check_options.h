// The options that choose and limit the engine, for every command that runs a check.

#pragma once

#include "checker/checks/check.h"

class QCommandLineParser;

namespace fl::cli {

/// The engine and its time limit alone.
void addEngineOptions(QCommandLineParser &parser);
CheckOptions engineOptionsFrom(const QCommandLineParser &parser);

void addCheckOptions(QCommandLineParser &parser);
CheckOptions checkOptionsFrom(const QCommandLineParser &parser);
/// After a check in which an engine failed: does as `--keep-logs` says, or tells of that option.
void keepLogs(const QCommandLineParser &parser, const Report &report);

} // namespace fl::cli
