// Reads any words as a legal text: cuts it, links it and writes it as FL.

#pragma once

#include <QByteArray>

namespace fl::fuzz {

/// A `|` parts two articles.
void reader(const QByteArray &input);

} // namespace fl::fuzz
