// libzip copies the members that stay without unpacking them.

#include "model/redline/word_file.h"

#include <QDir>

#include <zip.h>

namespace fl {

namespace {

QString emptyPackagePart(const QString &root, const QString &schema, const QString &content = {})
{
    return QStringLiteral(R"(<%1 xmlns="http://schemas.openxmlformats.org/package/2006/%2">%3</%1>)")
        .arg(root, schema, content);
}

bool hasChildWith(const XmlPart &part, QStringView attribute, const QString &value)
{
    return std::ranges::any_of(part.children(0), [&](int child) {
        return part.attribute(child, attribute).compare(value, Qt::CaseInsensitive) == 0;
    });
}

/// The bytes must last until the archive is closed.
bool putMember(zip_t *archive, const QByteArray &name, const QByteArray &bytes)
{
    zip_int64_t index = zip_name_locate(archive, name.constData(), 0);
    index = index >= 0 ? index : zip_name_locate(archive, name.constData(), ZIP_FL_NOCASE);
    zip_source_t *source = zip_source_buffer(archive, bytes.constData(), bytes.size(), 0);
    const bool isPut = source && (index >= 0 ? zip_file_replace(archive, index, source, 0)
                                             : zip_file_add(archive, name.constData(), source, 0)) >= 0;
    if (!isPut)
        zip_source_free(source);
    return isPut;
}

QByteArray bytesOfSource(zip_source_t *source)
{
    zip_stat_t written;
    if (zip_source_stat(source, &written) != 0 || zip_source_open(source) != 0)
        return {};
    QByteArray bytes(qsizetype(written.size), Qt::Uninitialized);
    const bool isRead = zip_source_read(source, bytes.data(), written.size) == bytes.size();
    zip_source_close(source);
    return isRead ? bytes : QByteArray();
}

} // namespace

XmlPart &WordFile::part(const QString &name, const QString &whenMissing)
{
    if (const auto found = m_parts.find(name); found != m_parts.end())
        return found->second;
    if (m_zip.contains(name))
        return m_parts.try_emplace(name, m_zip.read(name)).first->second;
    XmlPart &added = m_parts.try_emplace(name, whenMissing.toUtf8()).first->second;
    added.insert(0, QStringLiteral("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n"));
    return added;
}

void WordFile::link(const QString &from, const QString &name, const QString &relationship,
                    const QString &contentType)
{
    const QString folder = from.left(from.lastIndexOf(u'/') + 1);
    XmlPart &links = part(QStringLiteral("%1_rels/%2.rels").arg(folder, from.mid(folder.size())),
                          emptyPackagePart("Relationships", "relationships"));
    if (!hasChildWith(links, u"Type", relationship)) {
        QString id = "rId" + relationship.section(u'/', -1);
        while (hasChildWith(links, u"Id", id))
            id += u'1';
        links.appendTo(0, QStringLiteral(R"(<%1Relationship Id="%2" Type="%3" Target="%4"/>)")
                              .arg(links.prefix(), id, relationship,
                                   escapedXml(QDir(u'/' + folder).relativeFilePath(u'/' + name))));
    }
    XmlPart &types =
        part(QStringLiteral("[Content_Types].xml"),
             emptyPackagePart(
                 "Types", "content-types",
                 R"(<Default Extension="xml" ContentType="application/xml"/><Default Extension="rels" )"
                 R"(ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"));
    if (!hasChildWith(types, u"PartName", u'/' + name))
        types.appendTo(0, QStringLiteral(R"(<%1Override PartName="/%2" ContentType="application/vnd.)"
                                         R"(openxmlformats-officedocument.wordprocessingml.%3+xml"/>)")
                              .arg(types.prefix(), escapedXml(name), contentType));
}

QString WordFile::damagedPart() const
{
    const auto damaged =
        std::ranges::find_if(m_parts, [](const auto &entry) { return !entry.second.isSound(); });
    return damaged == m_parts.end() ? QString() : damaged->first;
}

QByteArray WordFile::packed() const
{
    const std::unique_ptr<zip_source_t, decltype(&zip_source_free)> source(
        zip_source_buffer_create(m_bytes.constData(), m_bytes.size(), 0, nullptr), zip_source_free);
    zip_t *archive =
        source ? zip_open_from_source(source.get(), m_bytes.isEmpty() ? ZIP_TRUNCATE : 0, nullptr) : nullptr;
    if (!archive)
        return {};
    zip_source_keep(source.get());
    QByteArrayList members;
    bool isSound = zip_set_archive_comment(archive, nullptr, 0) == 0;
    for (const auto &[name, part] : m_parts) {
        if (part.isEdited())
            isSound &= putMember(archive, name.toUtf8(), members.emplace_back(part.edited()));
    }
    if (isSound && zip_close(archive) == 0)
        return bytesOfSource(source.get());
    zip_discard(archive);
    return {};
}

} // namespace fl
