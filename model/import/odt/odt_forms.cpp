// A control has the state that it starts with, and may have a current one.

#include "model/import/odt/odt_forms.h"

#include "model/import/symbol_fonts.h"
#include "model/import/xml_walker.h"

namespace fl {

namespace {

QString currentValue(const XmlWalker &xml, const QString &name)
{
    const QString current = QLatin1String("current-") + name;
    return xml.attribute(xml.hasAttribute(current) ? current : name);
}

QString readControl(XmlWalker &xml)
{
    if (xml.starts(u"checkbox") || xml.starts(u"radio")) {
        const bool isTicked = currentValue(xml, QStringLiteral("state")) == u"checked" ||
                              currentValue(xml, QStringLiteral("selected")) == u"true";
        return (checkBox(isTicked) + u' ' + xml.attribute(u"label")).trimmed();
    }
    if (!xml.starts(u"listbox"))
        return xml.hasAttribute(u"label") ? xml.attribute(u"label")
                                          : currentValue(xml, QStringLiteral("value"));
    QStringList picked;
    QStringList usual;
    for (const int depth = xml.depth(); xml.next() && xml.depth() >= depth;) {
        if (xml.starts(u"option") && xml.attribute(u"current-selected") == u"true")
            picked += xml.attribute(u"label");
        else if (xml.starts(u"option") && xml.attribute(u"selected") == u"true")
            usual += xml.attribute(u"label");
    }
    return (picked.isEmpty() ? usual : picked).join(u", ");
}

} // namespace

QHash<QString, QString> readFormControls(XmlWalker &xml)
{
    QHash<QString, QString> controls;
    for (const int depth = xml.depth(); xml.next() && xml.depth() >= depth;) {
        if (const QString id = xml.isStart() ? xml.attribute(u"id") : QString(); !id.isEmpty())
            controls[id] = readControl(xml);
    }
    return controls;
}

std::optional<QString> readFieldMark(XmlWalker &xml)
{
    const QString type = xml.attribute(u"type");
    QStringList entries;
    int choice = 0;
    for (const int depth = xml.depth(); xml.next() && xml.depth() >= depth;) {
        const QString name = xml.isStart() ? xml.attribute(u"name") : QString();
        const QString value = xml.attribute(u"value");
        if (name == u"Dropdown_ListEntry")
            entries += value;
        else if (name == u"Dropdown_Selected" || name == u"Checkbox_Checked")
            choice = value == u"true" ? 1 : value.toInt();
    }
    if (type.endsWith(u"FORMCHECKBOX"))
        return checkBox(choice != 0);
    return choice >= 0 && choice < entries.size() ? std::optional(entries[choice]) : std::nullopt;
}

QString readFieldCode(XmlWalker &xml)
{
    QString code;
    for (const int depth = xml.depth(); xml.next() && xml.depth() >= depth;) {
        if (xml.isStart() && xml.attribute(u"name").endsWith(u"field.code"))
            code = xml.attribute(u"value");
    }
    return code;
}

} // namespace fl
