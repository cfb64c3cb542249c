// The fuzz targets for the readers of what each engine prints.

#pragma once

#include <QByteArray>

namespace fl::fuzz {

void spin(const QByteArray &input);
void nusmv(const QByteArray &input);
void divine(const QByteArray &input);
void builtin(const QByteArray &input);

} // namespace fl::fuzz
