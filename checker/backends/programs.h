// Where an engine's program is, and whether its version will do.

#pragma once

#include "checker/backends/backend.h"

namespace fl {

/// The absolute path of the program that `options` name, or else of the usual one. Empty if missing.
QString findProgram(const BackendOptions &options);
/// What is missing and how to get it.
QString describeMissing(const BackendOptions &options);

/// "6.5.2", from what the program prints about itself. Empty if it does not say that it is `engine`.
QString versionIn(Engine engine, const QByteArray &output);
/// Runs the program to ask. Blocks.
QString askVersion(const BackendOptions &options, const Cancellation &cancellation);
/// Why this version will not do, or nothing.
QString describeUnfit(Engine engine, const QString &version);

} // namespace fl
