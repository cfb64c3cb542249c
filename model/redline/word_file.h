// A Word file that is being edited. Its parts are parsed when first asked for, and only those that were
// edited are written again.

#pragma once

#include "model/import/office/zip_archive.h"
#include "model/redline/xml_part.h"

#include <map>

namespace fl {

class WordFile
{
public:
    /// With no bytes, a new file.
    explicit WordFile(const QByteArray &bytes) : m_bytes(bytes), m_zip(bytes) {}

    bool has(const QString &name) const { return m_parts.contains(name) || m_zip.contains(name); }
    /// One that the file lacks is added, and starts as `whenMissing`.
    XmlPart &part(const QString &name, const QString &whenMissing = {});
    /// Adds what is missing of the relationship from the part `from` to the part `name`, and of its content
    /// type. The package itself is the part with no name.
    void link(const QString &from, const QString &name, const QString &relationship,
              const QString &contentType);
    /// The first of the parts asked for that is not well-formed, or nothing.
    QString damagedPart() const;

    /// Empty if it cannot be packed.
    QByteArray packed() const;

private:
    QByteArray m_bytes;
    ZipArchive m_zip;
    std::map<QString, XmlPart> m_parts;
};

} // namespace fl
