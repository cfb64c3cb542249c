// The system's Qt has ICU.

#include "model/system/code_pages.h"

#include <QStringDecoder>

namespace fl {

std::optional<CodePageText> fromCodePage(const QString &encoding, const QByteArray &bytes)
{
    QStringDecoder decoder(encoding.toLatin1().constData());
    if (!decoder.isValid())
        return std::nullopt;
    const QString text = decoder.decode(bytes);
    return CodePageText{text, !decoder.hasError()};
}

} // namespace fl
