// `formalex report FILE -o OUT.pdf`: checks a regulation and writes its coherence report. It needs a
// QGuiApplication for its fonts, but no display.

#pragma once

#include <QStringList>

namespace fl::cli {

int runReport(const QStringList &arguments);

} // namespace fl::cli
