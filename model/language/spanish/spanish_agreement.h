// What has to change around a Spanish term or share when another takes its place.

#pragma once

#include "model/document/splice.h"

namespace fl {

Splice withSpanishAgreement(const QString &text, Splice figure);

} // namespace fl
