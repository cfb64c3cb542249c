// `formalex review`: a document, or a draft, from end to end.

#pragma once

#include <QStringList>

namespace fl::cli {

int runReview(const QStringList &arguments);

} // namespace fl::cli
