// `formalex export FILE --to smv|promela|dve|ltl|dot [-o OUT]`: writes a regulation as a model
// for another tool.

#pragma once

#include <QStringList>

namespace fl::cli {

int runExport(const QStringList &arguments);

} // namespace fl::cli
