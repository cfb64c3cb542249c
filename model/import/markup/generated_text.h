// The words that a browser adds to a page: the numbers of list items, and the `content` of styles with the
// counters that it shows.

#pragma once

#include "model/import/list_numbers.h"
#include "model/import/markup/style_sheet.h"

namespace fl {

class GeneratedText
{
public:
    explicit GeneratedText(Omissions &omissions) : m_omissions(omissions) {}

    /// Counts an element that is shown. Each `enter` has its `leave`.
    void enter(const GumboNode &element, const CssStyle &style);
    void leave();

    /// Counts a part such as `::before` of the element that is open, and gives its words.
    QString contentOf(const GumboNode &element, const CssStyle &part);
    /// Of the list item that is open: "b." for the type "lower-alpha", and nothing for a bullet.
    QString markerOf(const QString &type);

private:
    struct Counter {
        int value = 0;
        /// It lasts while this many elements are open.
        int depth = 0;
        int step = 1;
    };

    void enterList(const GumboNode &list);
    void count(const CssStyle &style, int depth);
    void reset(const QString &name, Counter counter);
    Counter &latest(const QString &name, int depth);
    QString shownCounter(const QString &function, const QStringList &arguments);

    Omissions &m_omissions;
    /// The innermost comes last.
    QHash<QString, std::vector<Counter>> m_counters;
    /// For each open element, the names of the counters that end with it.
    std::vector<QStringList> m_ending{1};
};

/// What the `type` attribute of a list or an item asks for, as CSS calls it. Empty if it has none.
QString listTypeOf(const GumboNode &element);

} // namespace fl
