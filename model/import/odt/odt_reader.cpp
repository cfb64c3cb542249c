// Styles and page headers are in one part and the body in another, each after the styles that only it uses. A
// flat file has all of them in one XML document.

#include "model/import/odt/odt_reader.h"

#include "model/import/math_ml.h"
#include "model/import/odt/odt_text.h"
#include "model/import/office/xml_package.h"
#include "model/tr.h"

#include <QDir>

namespace fl {

namespace {

class OdtReader
{
public:
    explicit OdtReader(const QByteArray &bytes) : m_package(bytes), m_body(m_context.document)
    {
        m_context.formulaAt = [this](const QString &address) { return formulaAt(address); };
    }

    ReadText readZipped()
    {
        if (m_package.zip.read(QStringLiteral("META-INF/manifest.xml")).contains("encryption-data"))
            return {{}, {}, Tr::tr("The document has a password. Save it without one and import that.")};
        for (const char *part : {"styles.xml", "content.xml"})
            m_package.read(QLatin1String(part), [this](XmlWalker &xml) { readPart(xml); });
        return m_package.isTooLarge() ? ReadText{{}, {}, refusal::tooLargeUnpacked()}
                                      : finish(m_package.isTooDeep(), m_package.isDamaged());
    }

    ReadText readFlat(const QByteArray &bytes)
    {
        XmlWalker xml(bytes);
        readPart(xml);
        return finish(xml.isTooDeep(), xml.isDamaged());
    }

private:
    void readPart(XmlWalker &xml)
    {
        while (xml.next()) {
            if (xml.starts(u"body")) {
                m_hasBody = true;
                readOdtText(xml, m_context, m_body);
            } else if (xml.starts(u"master-page")) {
                ParagraphBuilder page(m_context.document);
                readOdtText(xml, m_context, page);
                m_context.document.addRemark(page);
            } else if (xml.isStart()) {
                m_context.styles.read(xml);
            }
        }
    }

    /// An embedded object is a folder of the package.
    QString formulaAt(const QString &address)
    {
        QByteArray bytes = m_package.zip.read(QDir::cleanPath(address + QLatin1String("/content.xml")));
        // Older programs name MathML's DTD, and use nothing from it.
        if (const qsizetype type = bytes.indexOf("<!DOCTYPE"); type >= 0)
            bytes.remove(type, bytes.indexOf('>', type) + 1 - type);
        XmlWalker xml(bytes);
        const QString line = xml.next() && xml.starts(u"math") ? readMathMl(xml) : QString();
        return xml.isDamaged() ? QString() : line;
    }

    ReadText finish(bool isTooDeep, bool isDamaged)
    {
        if (isTooDeep)
            return {{}, {}, refusal::tooDeep()};
        if (isDamaged || !m_hasBody)
            return {{}, {}, refusal::damaged()};
        return m_context.document.finish(m_body);
    }

    XmlPackage m_package;
    OdtContext m_context;
    ParagraphBuilder m_body;
    bool m_hasBody = false;
};

} // namespace

ReadText readOdt(const QByteArray &bytes)
{
    OdtReader reader(bytes);
    return bytes.startsWith("PK") ? reader.readZipped() : reader.readFlat(bytes);
}

} // namespace fl
