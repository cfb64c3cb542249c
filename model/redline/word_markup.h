// Writes the elements that are added to one part of a Word file, with that part's own prefix.

#pragma once

#include "model/redline/xml_part.h"

#include <QDateTime>

namespace fl {

/// Hands out the ids of comments and tracked changes, each above all that the file has, and dates them.
class Signer
{
public:
    explicit Signer(const QDateTime &time) : m_date(time.toUTC().toString(Qt::ISODate)) {}

    void keepAbove(const XmlPart &part);
    int nextId() { return ++m_highest; }
    /// For a second copy of some XML.
    QString withNewIds(const QString &xml);
    const QString &date() const { return m_date; }

private:
    QString m_date;
    int m_highest = 0;
};

class WordMarkup
{
public:
    using Attributes = std::vector<std::pair<const char *, QString>>;

    /// With the usual prefix, for a new part.
    WordMarkup() = default;
    /// An attribute needs a prefix, so one is declared in a part that has none.
    explicit WordMarkup(XmlPart &part);

    QString start(const char *name, const Attributes &attributes = {}) const;
    QString end(const char *name) const;
    QString element(const char *name, const QString &content = {}, const Attributes &attributes = {}) const;
    /// `t`, or its kin for deleted text and for the instructions of fields.
    QString text(const char *name, const QString &characters) const;
    /// A line feed becomes a line break. `properties` are the children of an `rPr`.
    QString run(const QString &characters, const QString &properties = {}) const;

    /// The id, author and date of a tracked change or a comment.
    static Attributes signature(int id, const Signer &signer);

private:
    QString m_prefix = QStringLiteral("w:");
};

/// That of the part's root.
QString namespaceOf(const XmlPart &part);

} // namespace fl
