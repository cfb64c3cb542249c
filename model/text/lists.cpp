// A mark that is due in an open list goes on with it, and a first one begins a list inside the latest item.
// Any other is a slip in the numbering if it stands where an item would, and otherwise only a number in
// brackets.

#include "model/text/lists.h"

#include "model/language/spelt_numbers.h"
#include "model/text/cited_numbers.h"
#include "model/text/number_paths.h"

namespace fl {

namespace {

using Count = OpenLists::Count;
using MarkPlace = ItemMark::Place;

/// What a mark comes to in one way of counting, after the label `earlier`.
std::optional<NumberLabel> labelIn(Count count, const QString &written, const NumberLabel *earlier)
{
    const QString number = written.section(u' ', 0, 0);
    NumberLabel label{.number = written, .insertion = written.section(u' ', 1)};
    const bool isSmall = count == Count::Letters || count == Count::SmallRoman;
    if (count == Count::Figures ? !number[0].isDigit()
                                : !number[0].isLetter() || number[0].isLower() != isSmall)
        return std::nullopt;
    if (count == Count::Figures) {
        const auto digits =
            std::ranges::find_if(number, [](QChar c) { return !c.isDigit(); }) - number.begin();
        label.place = {number.first(digits).toInt()};
        label.insertion += number.mid(digits).remove(u'º');
    } else if (count >= Count::SmallRoman) {
        label.place = {romanValue(number.toUpper())};
        if (label.value() == 0 || label.value() >= 90 || romanNumeral(label.value()) != number.toUpper())
            return std::nullopt;
    } else if (number.toLower() == u"ñ") {
        label.place = {u'n' - u'a' + 1};
        label.insertion = number;
    } else if (number.size() > 2 || number.front() != number.back()) {
        return std::nullopt;
    } else {
        // "(aa)" follows "(z)", or else was put in after "(a)".
        constexpr int letters = 26;
        const bool wraps = number.size() == 2 && earlier != nullptr && earlier->value() >= letters;
        label.place = {number[0].toLower().unicode() - u'a' + 1 + (wraps ? letters : 0)};
        label.insertion += number.size() == 2 && !wraps ? number : QString();
    }
    return label;
}

constexpr std::array allCounts{Count::Figures, Count::Letters, Count::Capitals, Count::SmallRoman,
                               Count::Roman};

/// Where the text goes on with this mark, or past any such place.
qsizetype distanceTo(QStringView after, const QString &number, ItemMark::Form form)
{
    constexpr qsizetype farthest = 4000;
    const QString mark = form == ItemMark::Form::Brackets
                             ? u'(' + number + u')'
                             : u' ' + number + (form == ItemMark::Form::Closed ? u')' : u'.');
    const qsizetype at = after.left(farthest).indexOf(mark);
    return at < 0 ? farthest : at;
}

QString secondOf(Count count)
{
    constexpr std::array seconds{"2", "b", "B", "ii", "II"};
    return QLatin1String(seconds[static_cast<int>(count)]);
}

} // namespace

std::optional<ItemMark> itemMarkAt(const Words &words, int at)
{
    const auto is = [&words](int index, QStringView key) {
        return index < count(words) && words[index].key == key;
    };
    const bool opens = is(at, u"(");
    int end = at + (opens ? 1 : 0);
    if (end + 1 >= count(words) || words[end].isMark() || words[end].key.size() > 7)
        return std::nullopt;
    ItemMark mark{words[end++].text};
    const bool hasRaisedSign =
        mark.number.endsWith(u".º") || mark.number.endsWith(u".ª") || mark.number.endsWith(u'ª');
    if (hasRaisedSign)
        mark.number = mark.number.chopped(1).remove(u'.');
    if (mark.number.isEmpty() || !isItemNumber(mark.number))
        return std::nullopt;
    if (isLatinSuffix(words[end].key))
        mark.number += u' ' + words[end++].key;
    end += is(end, u"°") ? 1 : 0;
    const bool isOrdinal = hasRaisedSign || words[end - 1].key.endsWith(u'º') || is(end - 1, u"°");
    if (is(end, u")")) {
        mark.form = opens ? ItemMark::Form::Brackets : ItemMark::Form::Closed;
        ++end;
    } else if (!opens && (is(end, u".") || isOrdinal)) {
        mark.form = ItemMark::Form::Stopped;
        // "S.A." and "a.m."
        if (is(end, u".") && end + 1 < count(words) && words[end + 1].glued && !is(end + 1, u"-") &&
            !words[at].isFigure())
            return std::nullopt;
    } else {
        return std::nullopt;
    }
    for (const QStringView stop : {u".", u"-"})
        end += is(end, stop) && words[end].glued ? 1 : 0;
    mark.end = end;
    return mark;
}

bool OpenLists::awaits(int figure) const
{
    return std::ranges::any_of(m_lists, [figure](const List &list) {
        return list.count == Count::Figures && list.isSetOut && list.label.value() + 1 == figure;
    });
}

bool OpenLists::mayGoOn(int list, const ItemMark &mark) const
{
    if (m_lists[list].isSetOut)
        return mark.place != MarkPlace::Running || list >= m_endedBefore;
    return list >= m_endedBefore || mark.place == MarkPlace::Sentence || mark.place == MarkPlace::Paragraph;
}

OpenLists::List *OpenLists::goOn(int list, const NumberLabel &label)
{
    m_lists.resize(list + 1);
    m_endedBefore = std::min(m_endedBefore, list);
    m_lists.back().label = label;
    return &m_lists.back();
}

OpenLists::List *OpenLists::begin(const ItemMark &mark, Count count, const NumberLabel &label,
                                  bool followsLeadIn)
{
    constexpr int deepest = 12;
    const bool isSetOut = mark.place <= MarkPlace::Colon;
    for (int ended = m_endedBefore; ended > 0 && ended == fl::count(m_lists) && !m_lists.back().isSetOut;
         --ended)
        m_lists.pop_back();
    // A second list of one kind stands beside the first, unless the first one's item leads in to it.
    List list{count, mark.form, isSetOut};
    const auto alike = std::ranges::find_if(
        m_lists, [&](const List &open) { return open.count == count && open.form == mark.form; });
    if (alike != m_lists.end() && isSetOut && !followsLeadIn) {
        list.parent = alike->parent;
        m_lists.erase(alike, m_lists.end());
    }
    if (fl::count(m_lists) == deepest) {
        list.parent = m_lists.back().parent;
        m_lists.pop_back();
    }
    m_lists.push_back(list);
    return goOn(fl::count(m_lists) - 1, label);
}

OpenLists::List *OpenLists::take(const ItemMark &mark, QStringView after, bool followsLeadIn)
{
    const bool isApart = mark.place <= MarkPlace::Sentence;
    if (mark.form != ItemMark::Form::Brackets &&
        mark.place >= (mark.form == ItemMark::Form::Stopped ? MarkPlace::Colon : MarkPlace::Running))
        return nullptr;

    // The lower, the better: a list that the mark is due in, then one that it is near to.
    int best = none;
    int bestCost = 0;
    NumberLabel bestLabel;
    for (int list = count(m_lists) - 1; list >= 0; --list) {
        const List &open = m_lists[list];
        // A spelling checker makes "(I)" of "(i)".
        const QString number =
            mark.number == u"I" && open.label.number == u"h" ? QStringLiteral("i") : mark.number;
        const std::optional<NumberLabel> label = labelIn(open.count, number, &open.label);
        if (!label || !mayGoOn(list, mark))
            continue;
        const bool isDue = succession(open.label, *label) == Succession::Due;
        const int cost = (isDue ? 0 : 4 * std::max(std::abs(label->value() - open.label.value() - 1), 1)) +
                         (open.form == mark.form ? 0
                          : isDue                ? 2
                                                 : 1000) +
                         (isApart && !open.isSetOut ? 1 : 0);
        if (best == none || cost < bestCost)
            std::tie(best, bestCost, bestLabel) = std::tuple(list, cost, *label);
    }
    const bool isDue = best != none && bestCost < 4;

    for (const Count count : allCounts) {
        const std::optional<NumberLabel> first = labelIn(count, mark.number, nullptr);
        if (!first || first->value() != 1 || !first->insertion.isEmpty())
            continue;
        const qsizetype second = distanceTo(after, secondOf(count), mark.form);
        // The "(i)" after "(h)" is a Roman one if "(ii)" comes before "(j)".
        if (isDue &&
            second >= distanceTo(after,
                                 bestLabel.number.isLower() ? QStringLiteral("j") : QStringLiteral("J"),
                                 mark.form))
            break;
        const bool isSure = mark.place == MarkPlace::Paragraph ||
                            (mark.place <= MarkPlace::Colon && mark.form != ItemMark::Form::Stopped);
        return isSure || second < distanceTo({}, {}, mark.form) ? begin(mark, count, *first, followsLeadIn)
                                                                : nullptr;
    }
    const int tolerated = mark.place == MarkPlace::Running ? 3
                          : mark.place == MarkPlace::Paragraph &&
                                  (mark.form != ItemMark::Form::Stopped || mark.number[0].isDigit())
                              ? 40
                              : 9;
    if (best != none && bestCost <= tolerated)
        return goOn(best, bestLabel);
    // A list whose first items are gone, or stand elsewhere.
    if (mark.place != MarkPlace::Paragraph ||
        (mark.form == ItemMark::Form::Stopped && !mark.number[0].isDigit()))
        return nullptr;
    for (const Count count :
         {Count::Figures, Count::SmallRoman, Count::Roman, Count::Letters, Count::Capitals}) {
        const std::optional<NumberLabel> label = labelIn(count, mark.number, nullptr);
        if (label && (count < Count::SmallRoman || mark.number.size() > 1))
            return begin(mark, count, *label, followsLeadIn);
    }
    return nullptr;
}

} // namespace fl
