// What passes between a program of ours and formalex-pdf. Each message is a QByteArray in a QDataStream, and
// holds a stream of its own:
//
//   the file                          ->  PdfState, the number of pages
//   PdfRequest::Words, page           ->  for each word: its text, box, quarter turns, and any space after
//   PdfRequest::Picture, page, dots   ->  its dots per inch, width, height, and a grey byte for each dot
//
// A page that cannot be read gives an empty message.

#pragma once

#include <QDataStream>
#include <QIODevice>

namespace fl {

enum class PdfState : qint32 { Open, Damaged, Locked };
enum class PdfRequest : qint32 { Words, Picture };

template <typename... Values>
QByteArray streamed(const Values &...values)
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    (stream << ... << values);
    return bytes;
}

} // namespace fl
