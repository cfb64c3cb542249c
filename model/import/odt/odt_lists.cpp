// A list's level is how deep it is nested. It counts afresh unless it carries on another: the one that it
// names, or the latest in its style.

#include "model/import/odt/odt_lists.h"

#include "model/import/xml_walker.h"
#include "model/limits.h"

namespace fl {

namespace {

std::optional<int> startValueOf(const XmlWalker &xml)
{
    const QString start = xml.attribute(u"start-value");
    return start.isEmpty() ? std::nullopt : std::optional(std::clamp(start.toInt(), 0, limits::number));
}

} // namespace

bool OdtLists::start(const XmlWalker &xml)
{
    if (xml.starts(u"list")) {
        startList(xml);
    } else if (xml.starts(u"numbered-paragraph")) {
        startNumberedParagraph(xml);
    } else if ((xml.starts(u"list-item") || xml.starts(u"list-header")) && !m_open.empty()) {
        OpenList &list = m_open.back();
        list.awaitsNumber = xml.starts(u"list-item");
        list.start = startValueOf(xml);
        list.styleOfItem = xml.attribute(u"style-override");
        list.itemHasList = false;
    } else {
        return false;
    }
    return true;
}

void OdtLists::end(const XmlWalker &xml)
{
    if (!m_open.empty() && xml.depth() < m_open.back().depth)
        m_open.pop_back();
}

size_t OdtLists::countsNamed(const QString &id)
{
    if (m_byId.contains(id))
        return m_byId[id];
    // Past the limit on paragraphs, further lists can only be empty.
    if (m_counts.size() <= limits::importedLines)
        m_counts.emplace_back();
    if (!id.isEmpty())
        m_byId[id] = m_counts.size() - 1;
    return m_counts.size() - 1;
}

void OdtLists::startList(const XmlWalker &xml)
{
    OpenList list{.style = xml.attribute(u"style-name"), .depth = xml.depth()};
    const QString continued = xml.attribute(u"continue-list");
    const bool carriesOn = xml.attribute(u"continue-numbering") == u"true";
    if (!m_open.empty() && m_open.back().depth + 2 == list.depth) {
        OpenList &outer = m_open.back();
        list.style = list.style.isEmpty() ? outer.style : list.style;
        list.counts = outer.counts;
        list.level = std::min(outer.level + 1, odtLevels - 1);
        outer.awaitsNumber = false;
        if (std::exchange(outer.itemHasList, true) && !carriesOn)
            m_counts[list.counts][list.level].reset();
    } else {
        list.counts = list.style == m_styles.outline()                    ? 0
                      : !continued.isEmpty()                              ? countsNamed(continued)
                      : carriesOn && m_latestOfStyle.contains(list.style) ? m_latestOfStyle[list.style]
                                                                          : countsNamed({});
        m_latestOfStyle[list.style] = list.counts;
    }
    if (const QString id = xml.attribute(u"id"); !id.isEmpty())
        m_byId[id] = list.counts;
    m_open.push_back(std::move(list));
}

void OdtLists::startNumberedParagraph(const XmlWalker &xml)
{
    const QString style = xml.attribute(u"style-name");
    const QString id = xml.attribute(u"list-id");
    m_open.push_back({style, countsNamed(id.isEmpty() ? u' ' + style : id),
                      std::clamp(xml.attribute(u"level").toInt(), 1, odtLevels) - 1, xml.depth(), true,
                      startValueOf(xml)});
}

ParagraphForm OdtLists::count(const XmlWalker &xml, const OdtStyle &style)
{
    ParagraphForm form{style.role.value_or(ParagraphRole::Body), style.rank};
    const bool isHeading = xml.starts(u"h");
    if (isHeading && form.role != ParagraphRole::Title) {
        form.role = ParagraphRole::Heading;
        form.rank = std::clamp(xml.attribute(u"outline-level").toInt(), 1, odtLevels);
    }
    if (xml.attribute(u"is-list-header") == u"true")
        return form;
    // A paragraph of a text box or a table inside an item is no part of the list.
    if (!m_open.empty() && xml.depth() <= m_open.back().depth + 2) {
        OpenList &list = m_open.back();
        const QString name = !list.styleOfItem.isEmpty() ? list.styleOfItem
                             : !list.style.isEmpty()     ? list.style
                                                         : style.list.value_or(QString());
        form.level = list.level;
        if (std::exchange(list.awaitsNumber, false))
            form.label = advance(m_counts[list.counts], name, list.level, list.start);
    } else if (isHeading && form.rank > 0 && style.list.value_or(m_styles.outline()) == m_styles.outline()) {
        const int level = form.rank - 1;
        if (xml.attribute(u"restart-numbering") == u"true")
            m_counts[0][level].reset();
        form.label = advance(m_counts[0], m_styles.outline(), level, startValueOf(xml));
        form.level = form.label.isEmpty() ? 0 : level;
    }
    return form;
}

QString OdtLists::advance(Counts &counts, const QString &style, int index, std::optional<int> start)
{
    const OdtLevel level = m_styles.levelOf(style, index);
    counts[index] = start.value_or(counts[index] ? *counts[index] + 1 : level.start);
    std::fill(counts.begin() + index + 1, counts.end(), std::nullopt);
    QString pattern = level.pattern;
    QStringList numbers;
    for (int outer = 0; outer <= index; ++outer) {
        const OdtLevel shown = m_styles.levelOf(style, outer);
        counts[outer] = counts[outer].value_or(shown.start);
        const QString placeholder = QStringLiteral("%") + QString::number(outer + 1) + u'%';
        if (level.pattern.isEmpty() ? outer + level.shown <= index : !level.pattern.contains(placeholder))
            continue;
        const bool isDecimal = level.allDecimal && shown.numerals != Numerals::TwoDigits;
        numbers += numeralOf(*counts[outer], isDecimal ? Numerals::Decimal : shown.numerals, m_omissions);
        pattern.replace(placeholder, numbers.last());
    }
    numbers.removeAll(QString());
    if (level.bullet)
        return *level.bullet;
    const QString number = level.numerals == Numerals::None ? QString() : numbers.join(u'.');
    return (level.pattern.isEmpty() ? level.prefix + number + level.suffix : pattern).trimmed();
}

} // namespace fl
