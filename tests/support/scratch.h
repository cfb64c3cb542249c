// A temporary folder whose name has spaces and accents, as users' folders do.

#pragma once

#include <QDir>
#include <QFile>
#include <QTemporaryDir>

namespace fl {

class Scratch
{
public:
    Scratch() { QDir().mkpath(folder()); }

    QString folder() const { return m_root.filePath(QStringLiteral("Año 2026/Ley nº 1")); }
    QString path(const QString &name = QStringLiteral("draft.fl")) const { return folder() + u'/' + name; }

    QString write(const QByteArray &bytes, const QString &name = QStringLiteral("draft.fl")) const
    {
        QFile file(path(name));
        if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
            qFatal("Cannot write a test file.");
        return path(name);
    }

    QByteArray read(const QString &name = QStringLiteral("draft.fl")) const
    {
        QFile file(path(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray("(missing)");
    }

private:
    QTemporaryDir m_root;
};

} // namespace fl
