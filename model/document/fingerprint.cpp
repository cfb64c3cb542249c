// SHA-256. Recovery copies store it, so it cannot change.

#include "model/document/fingerprint.h"

#include "model/system/file_system.h"

#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>

namespace fl {

QByteArray fingerprintOf(const QByteArray &bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256);
}

QByteArray fingerprintOnDisk(const QString &path)
{
    if (!QFileInfo(path).isFile())
        return {};
    QCryptographicHash hash(QCryptographicHash::Sha256);
    if (QFile file(path); openToRead(file))
        hash.addData(&file);
    return hash.result();
}

} // namespace fl
