// A zip file in memory, of which at most `limits::unpackedBytes` can be read in all.

#pragma once

#include <QString>

struct zip;

namespace fl {

class ZipArchive
{
public:
    enum class Fault { None, Damaged, TooLarge };

    explicit ZipArchive(QByteArray bytes);
    ~ZipArchive();
    Q_DISABLE_COPY_MOVE(ZipArchive)

    bool contains(const QString &member) const;
    /// Empty for a member that is missing, and for any once there is a fault.
    QByteArray read(const QString &member);
    Fault fault() const { return m_fault; }

private:
    qint64 indexOf(const QString &member) const;

    QByteArray m_bytes;
    zip *m_zip = nullptr;
    quint64 m_unpacked = 0;
    Fault m_fault = Fault::None;
};

} // namespace fl
