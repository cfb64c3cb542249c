// `formalex review`: imports a document, reads and checks its norms, and proofreads its text.

#pragma once

#include <QStringList>

namespace fl::cli {

int runReview(const QStringList &arguments);

} // namespace fl::cli
