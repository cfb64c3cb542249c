// The little of CSS that changes what a page says: what is hidden, struck through, raised or not numbered.

#pragma once

#include <QHash>

namespace fl {

struct PageLook {
    bool hidden = false;
    bool struck = false;
    bool raised = false;
    bool unnumbered = false;

    /// Takes in the declarations of a rule or of a `style` attribute.
    void read(const QString &declarations);
};

class StyleSheet
{
public:
    /// Knows selectors of one tag, class or id, and of a tag with a class.
    void read(const QString &css);
    PageLook lookOf(const QString &tag, const QString &classes, const QString &id,
                    const QString &style) const;

private:
    QHash<QString, QString> m_declarations;
};

} // namespace fl
