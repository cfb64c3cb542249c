// What has to change around an English term when another takes its place.

#pragma once

#include "model/document/splice.h"

namespace fl {

Splice withEnglishAgreement(const QString &text, Splice figure);

} // namespace fl
