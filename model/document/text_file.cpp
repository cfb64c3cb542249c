#include "model/document/text_file.h"

#include "model/tr.h"

#include <QFile>
#include <QStringDecoder>

namespace fl {

FileText readTextFile(const QString &path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return {{}, Tr::tr("The file cannot be read: %1").arg(file.errorString())};
    QStringDecoder decoder(QStringDecoder::Utf8);
    const QString text = decoder(file.readAll());
    if (decoder.hasError())
        return {{}, Tr::tr("The file is not UTF-8 text.")};
    return {text, {}};
}

} // namespace fl
