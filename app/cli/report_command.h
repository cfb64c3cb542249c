#pragma once

#include <QStringList>

namespace fl::cli {

/// `formalex report FILE -o OUT.pdf`. It needs a QGuiApplication for its fonts, but no display.
int runReport(const QStringList &arguments);

} // namespace fl::cli
