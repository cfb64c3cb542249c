// A zip file of XML parts, as Word and OpenDocument files are. It remembers the first thing that is wrong
// with any part, so that damage is an error and never half a text.

#pragma once

#include "model/import/office/zip_archive.h"
#include "model/import/xml_walker.h"

namespace fl {

class XmlPackage
{
public:
    explicit XmlPackage(const QByteArray &bytes) : zip(bytes) {}

    /// A part that is missing is read as an empty one.
    template <typename Reader>
    void read(const QString &name, Reader reader)
    {
        readBytes(zip.read(name), reader);
    }

    template <typename Reader>
    void readBytes(const QByteArray &bytes, Reader reader)
    {
        XmlWalker xml(bytes);
        reader(xml);
        m_isDamaged |= xml.isDamaged();
        m_isTooDeep |= xml.isTooDeep();
    }

    bool isTooLarge() const { return zip.fault() == ZipArchive::Fault::TooLarge; }
    bool isTooDeep() const { return m_isTooDeep; }
    bool isDamaged() const { return m_isDamaged || zip.fault() == ZipArchive::Fault::Damaged; }

    ZipArchive zip;

private:
    bool m_isDamaged = false;
    bool m_isTooDeep = false;
};

} // namespace fl
