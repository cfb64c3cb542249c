// `formalex import TEXT_OR_DOCX -o OUT.fl`: starts a draft from a legal text.

#pragma once

#include <QStringList>

namespace fl::cli {

int runImport(const QStringList &arguments);

} // namespace fl::cli
