#pragma once

#include <QStringList>

namespace fl::cli {

/// `formalex import TEXT_OR_DOCX -o OUT.fl`
int runImport(const QStringList &arguments);

} // namespace fl::cli
