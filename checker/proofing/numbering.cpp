// Each provision is compared with the one before it in its count. A count that is wrong at every turn was
// more likely misread than misnumbered, and gets no remark.

#include "checker/proofing/numbering.h"

#include "checker/proofing/pointing.h"
#include "model/language/spelt_numbers.h"
#include "model/language/word_lists.h"
#include "model/text/naming.h"
#include "model/text/provision_names.h"
#include "model/tr.h"

#include <QRegularExpression>

namespace fl {

namespace {

/// "c" after "b", "iv" after "iii", "8.10" after "8.09". Empty if it cannot be told.
QString numberAfter(const Provision &provision)
{
    static const QRegularExpression lastFigure(QStringLiteral("[0-9]+$"));
    const QString &number = provision.label.number;
    const int next = provision.label.place.back() + 1;
    if (const QRegularExpressionMatch match = lastFigure.match(number); match.hasMatch())
        return number.first(match.capturedStart()) +
               QString::number(next).rightJustified(match.capturedLength(), u'0');
    if (romanValue(number.toUpper()) == next - 1)
        return number.isLower() ? romanNumeral(next).toLower() : romanNumeral(next);
    return number.size() == 1 && number.toLower() < u"z" ? QString(QChar(number[0].unicode() + 1))
                                                         : QString();
}

class NumberingCheck
{
public:
    explicit NumberingCheck(const LegalText &text)
        : m_text(text), m_all(text.provisions), m_next(m_all.size(), none)
    {
        for (int at = 0; at < count(m_all); ++at) {
            if (m_all[at].previous != none)
                m_next[m_all[at].previous] = at;
        }
    }

    std::vector<Remark> run() const
    {
        // By the first provision of each count: its steps, and those of them that are wrong.
        std::vector<int> first(m_all.size());
        std::map<int, std::pair<int, std::vector<int>>> counts;
        std::vector<Succession> steps(m_all.size(), Succession::Due);
        for (int at = 0; at < count(m_all); ++at) {
            const int previous = m_all[at].previous;
            first[at] = previous == none ? at : first[previous];
            steps[at] = previous == none ? Succession::Due : stepTo(at);
            auto &[all, wrong] = counts[first[at]];
            ++all;
            if (steps[at] != Succession::Due && !carriesSlipOn(at, steps) &&
                (steps[at] != Succession::Backward || isSlipBackwards(at)))
                wrong.push_back(at);
        }
        std::vector<Remark> remarks;
        for (const auto &[head, tally] : counts) {
            const auto &[all, wrong] = tally;
            const int mostSlips = std::max(std::clamp(all / 3, 1, 3), all / 16);
            for (const int at : count(wrong) <= mostSlips ? wrong : std::vector<int>())
                remarks.push_back(remarkOn(at, steps[at]));
        }
        return remarks;
    }

private:
    /// It is a line of a table of contents, or an item that is a row of any other table.
    bool isListed(const Provision &provision) const
    {
        if (provision.sentences.isEmpty())
            return false;
        const Sentence &first = m_text.sentences[provision.sentences.begin];
        const QStringView words = QStringView(m_text.text).sliced(first.span.begin, first.span.length());
        return first.isContents || (!provision.isHeading && words.contains(u'\t') && words.back().isDigit());
    }

    Succession stepTo(int at) const
    {
        const Provision &own = m_all[at];
        const Provision &before = m_all[own.previous];
        if (own.label.value() == 0 || before.label.value() == 0 || own.path.isEmpty() ||
            before.path.isEmpty() || isListed(own) || isListed(before) || (own.amends && !own.isHeading) ||
            (before.amends && !before.isHeading))
            return Succession::Due;
        const Succession step = succession(before.label, own.label);
        const bool isElsewhere = own.parent != before.parent && !m_text.holds(own.parent, own.previous);
        // A count may begin anew in each chapter, and an annex has one of its own.
        if (step == Succession::Restart || own.kind == Provision::Kind::Annex ||
            ((isElsewhere || own.kind == Provision::Kind::Chapter) && own.label.isFirst()))
            return Succession::Due;
        // Where the import has missed some headings it has likely missed more, and a long jump is another
        // list's.
        const bool isDoubtful = own.kind == Provision::Kind::Item
                                    ? own.label.value() - before.label.value() > 4
                                    : (!own.isHeading || !before.isHeading) && own.word != u"§";
        return step == Succession::Gap && (isDoubtful || explainsGap(at)) ? Succession::Due : step;
    }

    /// A number that goes back is a slip if the count soon returns to where it was, or if an article's goes
    /// back only a little. Otherwise it is more likely that of some other list.
    bool isSlipBackwards(int at) const
    {
        // The second item of a list whose first was missed.
        if (m_all[at].kind == Provision::Kind::Item && m_all[at].label.value() == 2)
            return false;
        const NumberLabel &before = m_all[m_all[at].previous].label;
        constexpr int farthest = 12;
        int next = m_next[at];
        for (int step = 1; step < farthest && next != none; ++step, next = m_next[next]) {
            NumberLabel later = before;
            later.place.back() += step;
            if (succession(before, m_all[next].label) == Succession::Due ||
                succession(later, m_all[next].label) == Succession::Due)
                return true;
        }
        const std::vector<int> &own = m_all[at].label.place;
        return own.size() == before.place.size() &&
               std::equal(own.begin(), own.end() - 1, before.place.begin()) &&
               before.place.back() - own.back() <= 2 &&
               (m_all[at].kind == Provision::Kind::Article
                    ? m_all[at].parent == m_all[m_all[at].previous].parent
                    : own.back() > 2);
    }

    /// After 7, 9, 9 the second 9 only ends the slip of the first; and after 7, 3, 9 so does the 9.
    bool carriesSlipOn(int at, const std::vector<Succession> &steps) const
    {
        int sound = m_all[at].previous;
        constexpr int farthest = 12;
        for (int back = 0; back < farthest && m_all[sound].previous != none;
             ++back, sound = m_all[sound].previous) {
            if (steps[sound] == Succession::Due)
                continue;
            if (back == 0 && steps[sound] == Succession::Backward)
                return true;
            NumberLabel due = m_all[m_all[sound].previous].label;
            if (succession(due, m_all[at].label) == Succession::Due)
                return true;
            due.place.back() += back + 1;
            return succession(due, m_all[at].label) == Succession::Due;
        }
        return false;
    }

    /// The text between the two says that something was repealed or blacked out, or has the missing number
    /// after all.
    bool explainsGap(int at) const
    {
        static const WordList &repealed = wordList("repealed");
        const Provision &before = m_all[m_all[at].previous];
        const auto beginOf = [this](const Provision &provision) {
            return provision.head.length() > 0 ? provision.head.begin
                   : provision.sentences.begin < count(m_text.sentences)
                       ? m_text.sentences[provision.sentences.begin].span.begin
                       : count(m_text.text);
        };
        const Span gap{std::min(beginOf(before), beginOf(m_all[at])), beginOf(m_all[at])};
        if (m_text.hasRedaction(gap))
            return true;
        const Words between = m_text.wordsOf(gap);
        const int top = before.label.value() + 1;
        const bool skipsTop = before.kind != Provision::Kind::Item && m_all[at].label.value() > top;
        QStringList missing =
            skipsTop ? QStringList{QString::number(top), romanNumeral(top), QStringLiteral("%1.1").arg(top)}
                     : QStringList(numberAfter(before));
        if (before.label.number.endsWith(u".0"))
            missing += before.label.number.chopped(1) + u'1';
        for (int word = 0; word < count(between); ++word) {
            const bool isMarked =
                word + 1 < count(between) && (between[word + 1].text[0].isUpper() ||
                                              QStringView(u").\"“").contains(between[word + 1].key));
            const auto cited = std::ranges::lower_bound(m_text.citations, between[word].span.begin, {},
                                                        [](const Citation &one) { return one.span.end; });
            const bool isCited = cited != m_text.citations.end() &&
                                 cited->span.begin <= between[word].span.begin &&
                                 m_all[at].kind == Provision::Kind::Item;
            if (missing.contains(between[word].text, Qt::CaseInsensitive) && isMarked && !isCited)
                return true;
        }
        QStringList path = before.path;
        path.back() = QString::number(before.label.place.back() + 1);
        path = skipsTop ? QStringList(QString::number(top)) : path;
        return repealed.occursIn(between) || (before.kind != Provision::Kind::Item && hasNear(path, at));
    }

    /// The missing provision is there, but as another kind of heading or as an item.
    bool hasNear(const QStringList &path, int at) const
    {
        const std::vector<int> alike = m_text.provisionsByPath.value(path.join(u'.'));
        const auto next = std::ranges::upper_bound(alike, m_all[at].previous);
        return next != alike.end() && *next < at;
    }

    Remark remarkOn(int at, Succession step) const
    {
        const int previous = m_all[at].previous;
        const QString own = citeProvision(m_text, at);
        const QString before = citeProvision(m_text, previous);
        Remark remark{RemarkKind::Numbering,
                      nameOf(m_text, at).number,
                      step == Succession::Gap ? Tr::tr("The numbering skips from %1 to %2.").arg(before, own)
                      : step == Succession::Repeat
                          ? Tr::tr("%1 comes twice.").arg(capitalized(own))
                          : Tr::tr("%1 comes after %2.").arg(capitalized(own), before),
                      {passageOfProvision(m_text, at), passageOfProvision(m_text, previous)}};
        remark.message = idiomOf(interfaceLanguage()).polished(remark.message);
        const Span head = remark.passages[0].words;
        const QString next = numberAfter(m_all[previous]);
        // After a gap it may be the text that is missing, and a step back may be the fault of the number
        // before.
        if (step == Succession::Repeat && head.length() > 0 && !next.isEmpty() &&
            m_all[at].kind == Provision::Kind::Item)
            remark.correction = m_text.quote(head).replace(m_text.quote(head).indexOf(m_all[at].label.number),
                                                           m_all[at].label.number.size(), next);
        return remark;
    }

    const LegalText &m_text;
    const std::vector<Provision> &m_all;
    /// In the same count.
    std::vector<int> m_next;
};

} // namespace

std::vector<Remark> numberingSlips(const LegalText &text)
{
    return NumberingCheck(text).run();
}

} // namespace fl
