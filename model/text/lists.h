// Follows the lists of an article, and tells for each mark such as "(b)", "2." or "c)" which list it belongs
// to.

#pragma once

#include "model/language/words.h"
#include "model/text/number_label.h"

namespace fl {

struct ItemMark {
    enum class Form : std::uint8_t { Brackets, Closed, Stopped };
    /// Where it stands: where a sentence may begin, after a colon, after a semicolon, or among the words.
    enum class Place : std::uint8_t { Paragraph, Sentence, Colon, Semicolon, Running };

    /// "b", "2 bis"
    QString number{};
    Form form = Form::Brackets;
    Place place = Place::Paragraph;
    /// The word after it.
    int end = 0;
};

/// By its shape alone.
std::optional<ItemMark> itemMarkAt(const Words &words, int at);

class OpenLists
{
public:
    enum class Count : std::uint8_t { Figures, Letters, Capitals, SmallRoman, Roman };

    struct List {
        Count count = Count::Figures;
        ItemMark::Form form = ItemMark::Form::Brackets;
        /// Its items are sentences of their own. Those of any other stand inside one sentence.
        bool isSetOut = true;
        /// Provisions, and a sentence. The caller keeps these.
        int parent = none;
        int latest = none;
        int leadIn = none;
        NumberLabel label{};
    };

    void clear() { m_lists.clear(); }
    /// The lists that stand inside a sentence end with it, unless the next sentence goes on with them.
    void endSentence() { m_endedBefore = fl::count(m_lists); }

    /// The list that takes the mark, with its label moved on to it, or null if it is no mark after all. A
    /// list that has just begun has no `latest`. `after` is the text that follows the mark.
    List *take(const ItemMark &mark, QStringView after, bool followsLeadIn);

    /// Whether this figure is due in an open list.
    bool awaits(int figure) const;

private:
    List *goOn(int list, const NumberLabel &label);
    List *begin(const ItemMark &mark, Count count, const NumberLabel &label, bool followsLeadIn);
    bool mayGoOn(int list, const ItemMark &mark) const;

    std::vector<List> m_lists;
    int m_endedBefore = 0;
};

} // namespace fl
