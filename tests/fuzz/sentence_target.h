// The fuzz target for typed sentences.

#pragma once

#include <QByteArray>

namespace fl::fuzz {

void sentences(const QByteArray &input);

} // namespace fl::fuzz
