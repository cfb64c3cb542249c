// The fuzz target for the model of the legal text, and for the proofreading that walks it.

#pragma once

#include <QByteArray>

namespace fl::fuzz {

void legal(const QByteArray &input);

} // namespace fl::fuzz
