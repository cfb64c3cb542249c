// The fuzz target for reading and expanding FL.

#pragma once

#include <QByteArray>

namespace fl::fuzz {

void parser(const QByteArray &input);

} // namespace fl::fuzz
