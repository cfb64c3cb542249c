// `formalex suggest`: proposes FL for the legal text of a draft.

#pragma once

#include <QStringList>

namespace fl::cli {

int runSuggest(const QStringList &arguments);

} // namespace fl::cli
