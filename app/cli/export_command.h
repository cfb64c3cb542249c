#pragma once

#include <QStringList>

namespace fl::cli {

/// `formalex export FILE --to smv|promela|dve|ltl|dot [-o OUT]`
int runExport(const QStringList &arguments);

} // namespace fl::cli
