// The fuzz targets for opening and importing text files and Word documents.

#pragma once

#include <QByteArray>

namespace fl::fuzz {

void text(const QByteArray &input);
void docx(const QByteArray &input);

} // namespace fl::fuzz
