// Cuts the text at its headings, joins each part's wrapped lines, and takes its title. Where titles stand
// (after the number, above it, or run into the text) is learnt from all the articles together.

#include "model/import/outline.h"

#include "model/import/numbering/headings.h"
#include "model/import/wrapping.h"
#include "model/text/captions.h"
#include "model/text/line_endings.h"
#include "model/tr.h"

#include <QRegularExpression>

#include <algorithm>

namespace fl {

namespace {

bool isLegalText(const Paragraph &line)
{
    return !line.text.isEmpty() && line.role != ParagraphRole::Remark;
}

void trim(Lines &text)
{
    const auto hasText = [](const Paragraph &line) { return !line.text.isEmpty(); };
    text.erase(std::find_if(text.rbegin(), text.rend(), hasText).base(), text.end());
    text.erase(text.begin(), std::ranges::find_if(text, hasText));
}

QString takeFirst(Lines &text)
{
    QString first = text[0].text;
    text.erase(text.begin());
    trim(text);
    return first;
}

Paragraph takeLast(Lines &text)
{
    Paragraph last = text.back();
    text.pop_back();
    trim(text);
    return last;
}

/// Too long for a name, and not in a title's capitals.
bool isLongPhrase(const QString &text)
{
    constexpr int mostWords = 10;
    const QStringList words = text.left(1000).split(u' ', Qt::SkipEmptyParts);
    const auto plain = std::ranges::count_if(
        words, [](const QString &word) { return word.size() > 3 && word[0].isLower(); });
    return words.size() > mostWords && plain > 2;
}

/// Though it may have no verb that is known.
bool readsAsSentence(const QString &text)
{
    return isLongPhrase(text) && startsLikeSentence(text);
}

/// The long name of a law or a contract opens with what it is, as in "Ley de…", or has its number early on.
bool mayNameDocument(const QString &text)
{
    static const QRegularExpression opening(
        QStringLiteral(
            R"(^.{0,60}\d|^(?:\S+\s){0,3}(?:act|agreement|bill|by-?laws|cod|cód|contra[ct]|conven|decre|estatuto|law|le[iy]\b|loi\b|orden|ordinance|reg[lu]|resolu|rules))"),
        QRegularExpression::CaseInsensitiveOption);
    return !isLongPhrase(text) || text.contains(opening);
}

/// Whether the first line is a title. An article's only sentence is its text, however short.
bool opensWithTitle(const Lines &text, bool needsText, bool isExpected)
{
    if (text.empty() || text[0].role >= ParagraphRole::Row ||
        (text[0].role == ParagraphRole::Body && readsAsSentence(text[0].text)))
        return false;
    const QString &first = text[0].text;
    const bool hasText = std::any_of(text.begin() + 1, text.end(), isLegalText);
    if (text[0].role != ParagraphRole::Body && runInCaption(first, false).length == 0)
        return isCaption(first) || (mayBeCaption(first) && (hasText || !first.endsWith(u'.')));
    return (hasText || !needsText) && (isExpected ? mayBeCaption(first) : isCaption(first));
}

/// "Objeto. Consumidor. Equiparación. La presente ley…"
void takeFurtherCaptions(Division &division)
{
    constexpr int mostCaptions = 3;
    for (int taken = 0; taken < mostCaptions && !division.text.empty(); ++taken) {
        QString &first = division.text[0].text;
        const RunInCaption runIn = runInCaption(first, false);
        if (division.text[0].role != ParagraphRole::Body ||
            (runIn.length == 0 && !(first.endsWith(u'.') && opensWithTitle(division.text, true, false))))
            return;
        division.title += (division.title.endsWith(u'.') ? " " : ". ") +
                          (runIn.length > 0 ? runIn.caption : takeFirst(division.text));
        if (runIn.length > 0)
            first.remove(0, runIn.length);
    }
}

class OutlineBuilder
{
public:
    explicit OutlineBuilder(Lines lines) : m_lines(std::move(lines)), m_headings(findHeadings(m_lines)) {}

    Outline build(bool isTitled)
    {
        cut();
        takeTitles();
        if (isTitled)
            takeTitleOfAll();
        if (const Passages folded = foldedHeadings(); !folded.isEmpty())
            m_outline.notices.append(
                Tr::tr("Some lines look like headings, but were kept in the text of the article before: %1.")
                    .arg(folded.quoted()));
        if (m_headings.listed > 0)
            m_outline.notices.append(Tr::tr("A table of contents was kept as text, and made no articles."));
        if (m_headings.quoted > 0)
            m_outline.notices.append(
                Tr::tr("Some numbered lines were taken for quotations from another text, and "
                       "kept inside the article that quotes them."));
        return std::move(m_outline);
    }

private:
    /// With those that are styled as highly as the heading of their article.
    Passages foldedHeadings() const
    {
        Passages folded = m_headings.folded;
        for (const Division &division : m_outline.divisions) {
            for (const Paragraph &line : division.text) {
                if (!division.isChapter && line.role == ParagraphRole::Heading &&
                    line.rank <= division.rank && &line != division.text.data() && isCaption(line.text))
                    folded.addWhole(line.text);
            }
        }
        return folded;
    }

    void cut()
    {
        const Unwrapper unwrapper(m_lines);
        const std::vector<FoundHeading> &found = m_headings.found;
        const auto startOf = [&](size_t index) {
            return index < found.size() ? m_lines.begin() + found[index].line : m_lines.end();
        };
        m_outline.preamble = unwrapper.joined({m_lines.begin(), startOf(0)}, false);
        trim(m_outline.preamble);
        for (size_t index = 0; index < found.size(); ++index) {
            Lines text(startOf(index), startOf(index + 1));
            text[0].text = found[index].label.rest;
            // What follows a number in a table's row is no row.
            if (text[0].role == ParagraphRole::Row)
                text[0].role = ParagraphRole::Body;
            trim(text);
            text = unwrapper.joined(text, true);
            m_outline.divisions.push_back(
                {found[index].isChapter, found[index].label, {}, std::move(text), startOf(index)->rank});
        }
    }

    Lines &textAbove(size_t index)
    {
        return index == 0 ? m_outline.preamble : m_outline.divisions[index - 1].text;
    }

    /// Whether the text before a heading ends in a line that could be a caption, and is not the title there.
    bool hasCaptionAbove(size_t index)
    {
        const Lines &text = textAbove(index);
        return !text.empty() && text.back().role < ParagraphRole::Row && !endsSentence(text.back().text) &&
               mayBeCaption(text.back().text) && (text.size() > 1 || index == 0 || m_isTitled[index - 1]);
    }

    /// Whether at least half of the articles pass `test`.
    template <typename Test>
    bool isUsual(Test test) const
    {
        int passed = 0;
        int articles = 0;
        for (size_t index = 0; index < m_outline.divisions.size(); ++index) {
            articles += !m_outline.divisions[index].isChapter;
            passed += !m_outline.divisions[index].isChapter && test(index);
        }
        return passed > 0 && 2 * passed >= articles;
    }

    void takeTitles()
    {
        std::vector<Division> &divisions = m_outline.divisions;
        m_isTitled.assign(divisions.size(), false);
        const bool isBelow =
            isUsual([&](size_t index) { return opensWithTitle(divisions[index].text, true, true); }) &&
            std::ranges::any_of(divisions, [](const Division &one) {
                return !one.isChapter && opensWithTitle(one.text, true, false);
            });
        const bool runsIn = isUsual([&](size_t index) {
            return !divisions[index].text.empty() &&
                   runInCaption(divisions[index].text[0].text, false).length > 0;
        });
        const bool haveStops = isUsual([&](size_t index) {
            const Lines &text = divisions[index].text;
            return opensWithTitle(text, true, true) && text[0].text.endsWith(u'.');
        });
        // Where the other titles have no full stop, a long line with one is the article's first sentence.
        const auto isLikeOthers = [haveStops](const Lines &text) {
            constexpr int mostSpaces = 7;
            return haveStops || text.empty() || text[0].role != ParagraphRole::Body ||
                   !text[0].text.endsWith(u'.') || text[0].text.count(u' ') <= mostSpaces;
        };
        // Above the first article may stand the title of the whole.
        const bool isAbove =
            !isBelow && !runsIn && isUsual([&](size_t index) { return index > 0 && hasCaptionAbove(index); });

        std::vector<std::vector<QString>> crossHeadings(divisions.size());
        for (size_t index = 0; index < divisions.size(); ++index) {
            Division &division = divisions[index];
            Lines &above = textAbove(index);
            const bool hasRubric = m_headings.found[index].rubric >= 0 && !above.empty() &&
                                   !seriesOpenedBy(above.back().text).isEmpty();
            const Paragraph rubric = hasRubric ? takeLast(above) : Paragraph();
            if (isAbove && !division.isChapter && hasCaptionAbove(index))
                division.title = takeLast(above).text;
            while (!division.isChapter &&
                   hasCrossHeadingAbove(index, isAbove && crossHeadings[index].empty()))
                crossHeadings[index].push_back(takeLast(above).text);
            if (division.title.isEmpty())
                takeTitle(index, division.isChapter || (isBelow && isLikeOthers(division.text)), runsIn);
            m_isTitled[index] = !division.title.isEmpty();
            if (hasRubric)
                division.text.insert(division.text.begin(), {rubric.text, ParagraphRole::Remark});
        }
        insertAsChapters(crossHeadings);
    }

    /// A heading with no number, over a group of articles.
    bool hasCrossHeadingAbove(size_t index, bool isExpected)
    {
        static const QRegularExpression worded(
            QStringLiteral(R"(^(?:Section|Part|Chapter|Sección)\s[-–—:]\s)"));
        const Lines &text = textAbove(index);
        if (!hasCaptionAbove(index) || (index == 0 && text.size() == 1))
            return false;
        return (isExpected && index > 0) || text.back().role == ParagraphRole::Heading ||
               worded.match(text.back().text).hasMatch();
    }

    void insertAsChapters(const std::vector<std::vector<QString>> &crossHeadings)
    {
        std::vector<Division> all;
        for (size_t index = 0; index < crossHeadings.size(); ++index) {
            for (auto title = crossHeadings[index].rbegin(); title != crossHeadings[index].rend(); ++title)
                all.push_back({true, {LabelKind::Chapter}, *title});
            all.push_back(std::move(m_outline.divisions[index]));
        }
        m_outline.divisions = std::move(all);
    }

    void takeTitle(size_t index, bool isExpected, bool runsIn)
    {
        Division &division = m_outline.divisions[index];
        const NumberLabel &label = division.label;
        Lines &text = division.text;
        constexpr int longestRunIn = 60;
        const bool mayRunIn =
            runsIn && !text.empty() && text[0].text.size() < longestRunIn && text[0].text.count(u'.') == 1;
        if (label.isDoubtful || opensWithTitle(text, !division.isChapter, isExpected || mayRunIn)) {
            division.title = takeFirst(text);
        } else if (!text.empty() && text[0].role < ParagraphRole::Row) {
            const RunInCaption runIn = runInCaption(text[0].text, runsIn);
            division.title = runIn.caption;
            text[0].text.remove(0, runIn.length);
        }
        if (runsIn && !division.isChapter && !division.title.isEmpty())
            takeFurtherCaptions(division);
        if (division.isChapter && label.kind > LabelKind::Chapter && label.kind < LabelKind::Ordinal) {
            const QString &line = m_lines[m_headings.found[index].line].text;
            division.title = titleWithLabel(line.chopped(label.rest.size()), division.title);
        }
    }

    void takeTitleOfAll()
    {
        Lines &text = m_outline.preamble;
        auto title = std::ranges::find(text, ParagraphRole::Title, &Paragraph::role);
        if (title == text.end() || !mayBeCaption(title->text) || readsAsSentence(title->text)) {
            title = std::ranges::find_if(text, isLegalText);
            const bool isAlone = m_outline.divisions.empty() && std::ranges::count_if(text, isLegalText) == 1;
            if (title == text.end() || readNumberLabel(title->text) || title->role == ParagraphRole::Row ||
                readsAsSentence(title->text) ||
                (title->role == ParagraphRole::Heading
                     ? !mayBeCaption(title->text)
                     : isAlone || !isCaption(title->text) || !mayNameDocument(title->text))) {
                return;
            }
        }
        m_outline.title = title->text;
        text.erase(title);
        trim(text);
    }

    Lines m_lines;
    const Headings m_headings;
    Outline m_outline;
    /// For each division, whether its title has been taken out of its text.
    std::vector<bool> m_isTitled;
};

} // namespace

Outline outlineOf(Lines lines, bool isTitled)
{
    return OutlineBuilder(std::move(lines)).build(isTitled);
}

QString titleWithLabel(const QString &label, const QString &title)
{
    const bool runsOn = label.endsWith(u'—') && !label.endsWith(u" —");
    return (label.trimmed() + (runsOn ? "" : " ") + title).trimmed();
}

} // namespace fl
