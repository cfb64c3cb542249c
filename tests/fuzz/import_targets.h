// The fuzz targets for opening, importing and updating.

#pragma once

#include <QByteArray>

namespace fl::fuzz {

void text(const QByteArray &input);
void docx(const QByteArray &input);
void odt(const QByteArray &input);
void rtf(const QByteArray &input);
void markdown(const QByteArray &input);
void html(const QByteArray &input);
void akomaNtoso(const QByteArray &input);
void pdf(const QByteArray &input);
void update(const QByteArray &input);

} // namespace fl::fuzz
