// Each way of numbering gives its best sequence, and the sequences are then ranked: which one holds the
// articles, which ones stand above them, and which are only lists inside them. Heading styles count only
// where nothing is numbered.

#include "model/import/numbering/headings.h"

#include "model/import/numbering/folded_headings.h"
#include "model/import/numbering/sequence.h"
#include "model/text/captions.h"

#include <QRegularExpression>

#include <algorithm>

namespace fl {

namespace {

using Found = std::vector<FoundHeading>;

bool isDecimal(const Candidate &candidate)
{
    return candidate.label.place.size() > 1;
}

/// The first of `sequence` below `line`.
Candidates::const_iterator after(const Candidates &sequence, int line)
{
    return std::ranges::upper_bound(sequence, line, {}, &Candidate::line);
}

Candidates merged(const Candidates &some, const Candidates &others)
{
    Candidates all;
    std::ranges::merge(some, others, std::back_inserter(all), {}, &Candidate::line, &Candidate::line);
    return all;
}

class SchemeChooser
{
public:
    explicit SchemeChooser(const Lines &lines) : m_lines(lines), m_all(findCandidates(lines)) {}

    Headings choose()
    {
        const Candidates bare = bareSequence();
        Candidates worded = wordedSequence();
        if (worded.empty() || isIncidental(worded, bare))
            takeBare(bare);
        else
            takeWorded(worded);
        for (const LabelKind kind : {LabelKind::Chapter, LabelKind::Division, LabelKind::Annex})
            take(bestWordedSequence(ofKind(kind)), true);
        std::ranges::sort(m_headings.found, {}, &Candidate::line);
        countLeftOut();
        m_headings.folded = foldedHeadings(m_lines, m_all, m_headings.found);
        return std::move(m_headings);
    }

private:
    Candidates ofKind(LabelKind kind) const
    {
        Candidates chosen;
        std::ranges::copy_if(m_all, std::back_inserter(chosen), [kind](const Candidate &candidate) {
            return candidate.label.kind == kind && candidate.standing != LineStanding::Listed;
        });
        return chosen;
    }

    void take(const Candidates &sequence, bool asChapters)
    {
        for (const Candidate &candidate : sequence)
            m_headings.found.push_back({candidate, asChapters});
    }

    bool holds(const Candidate &upper, const Candidates &lower) const
    {
        const auto next = after(lower, upper.line);
        return next != lower.end() && leadsStraightTo(m_lines, upper, *next);
    }

    /// How many of `upper` have no text before the next of `lower`, less those of `lower` before `upper`.
    int evidenceOfHolding(const Candidates &upper, const Candidates &lower) const
    {
        const auto holding = [this](const Candidates &some, const Candidates &others) {
            return int(std::ranges::count_if(some, [&](const Candidate &one) { return holds(one, others); }));
        };
        return holding(upper, lower) - holding(lower, upper);
    }

    /// Of articles, sections and "§", the kind that has no text of its own holds the other.
    Candidates wordedSequence()
    {
        Candidates main;
        // Those that may only be another word for an article, where the count has room for them.
        Candidates strays;
        for (const LabelKind kind : {LabelKind::Article, LabelKind::Section, LabelKind::Sign}) {
            Candidates other = bestWordedSequence(ofKind(kind));
            if (main.empty() || other.empty()) {
                main = merged(main, other);
                continue;
            }
            const int evidence = evidenceOfHolding(main, other);
            if (evidence < 0 && kind == LabelKind::Section) {
                m_above = merged(m_above, other);
            } else if (evidence > 0) {
                main = merged(withoutHolders(main, other), other);
            } else if (main.size() * 4 < other.size() && other[0].line < main[0].line) {
                main = other;
            } else if (std::ranges::all_of(other, isDecimal)) {
                main = merged(main, other);
            } else if (std::ranges::none_of(other,
                                            [](const Candidate &one) { return one.label.isFirst(); })) {
                strays = merged(strays, other);
            }
        }
        for (Candidate &candidate : strays)
            candidate.standing = std::max(candidate.standing, LineStanding::Doubtful);
        return strays.empty() ? main : bestWordedSequence(merged(main, strays));
    }

    /// Those of `upper` with a text of their own and none of `lower` under them are articles themselves.
    Candidates withoutHolders(const Candidates &upper, const Candidates &lower)
    {
        Candidates holders;
        Candidates others;
        for (auto one = upper.begin(); one != upper.end(); ++one) {
            const auto next = after(lower, one->line);
            const bool hasAny = next != lower.end() && (one + 1 == upper.end() || next->line < one[1].line);
            const bool isEmpty = one + 1 != upper.end() && leadsStraightTo(m_lines, *one, one[1]);
            (hasAny || isEmpty ? holders : others).push_back(*one);
        }
        m_above = merged(m_above, holders);
        return others;
    }

    /// The paragraphs of a schedule are counted afresh, and are not articles unless they are most of the
    /// text.
    Candidates bareSequence() const
    {
        Candidates body = ofKind(LabelKind::Figure);
        const auto annex = std::ranges::find_if(body, &Candidate::isInAnnex);
        const Candidates annexed = bestBareSequence(m_lines, {annex, body.end()});
        body.erase(annex, body.end());
        const Candidates figures = bestBareSequence(m_lines, body);
        Candidates best =
            figures.size() <= 3 && annexed.size() > 3 * figures.size() ? merged(figures, annexed) : figures;

        // A contract recites "I." and "II." before its clauses, and lists "1." and "2." inside them.
        const Candidates ordinals = bestWordedSequence(ofKind(LabelKind::Ordinal));
        if (ordinals.size() > 1 &&
            (best.empty() || ordinals[0].line < best[0].line || ordinals.size() >= best.size()))
            return ordinals;
        const Candidates romans = bestBareSequence(m_lines, ofKind(LabelKind::Roman));
        const bool holdsLists = romans.size() > 1 && (best.empty() || romans[0].line < best[0].line) &&
                                std::ranges::none_of(best, isDecimal) && best.size() < 2 * romans.size() &&
                                (best.empty() || after(romans, best[0].line) != romans.end());
        return holdsLists && !runsThrough(best, romans) ? romans : best;
    }

    /// Whether one count goes on from one of `parts` to the next, with no list that starts again.
    bool runsThrough(const Candidates &count, const Candidates &parts) const
    {
        const auto next = after(count, parts[1].line);
        const Candidates figures = ofKind(LabelKind::Figure);
        return next != count.end() && after(figures, parts[1].line)->line == next->line;
    }

    /// A law numbered "1.", "2." may cite an article on a line of its own, or reprint a treaty in a schedule.
    static bool isIncidental(const Candidates &worded, const Candidates &bare)
    {
        if (bare.empty() || worded[0].line < bare[0].line)
            return false;
        if (worded[0].isInAnnex)
            return bare.size() > 3;
        const bool areAllInSeries =
            std::ranges::none_of(worded, [](const Candidate &one) { return one.label.series.isEmpty(); });
        return areAllInSeries || (!worded[0].label.isFirst() && bare.size() > 2 * worded.size());
    }

    void takeWorded(const Candidates &articles)
    {
        take(articles, false);
        take(m_above, true);
        Candidates decimals = ofKind(LabelKind::Figure);
        // Under "Article 5", "5.1" is a provision of its own, while "1." and "1.1" are items of a list.
        std::erase_if(decimals, [&](const Candidate &candidate) {
            const auto next = after(articles, candidate.line);
            const int step = next == articles.begin() ? -1 : candidate.label.value() - next[-1].label.value();
            const bool fillsGap =
                step == 1 && next != articles.end() && next->label.value() > candidate.label.value();
            return !isDecimal(candidate) || (step != 0 && !fillsGap) || isItemOfList(candidate);
        });
        take(bestWordedSequence(decimals), false);
        takeBareChapters(articles, LabelKind::Figure);
        takeBareChapters(articles, LabelKind::Roman);
    }

    /// "1.1" after "1.", inside article 1.
    bool isItemOfList(const Candidate &decimal) const
    {
        constexpr int farthest = 50;
        auto above = after(m_all, decimal.line) - 1;
        for (int step = 0; step < farthest && above != m_all.begin(); ++step) {
            if ((--above)->label.kind != LabelKind::Figure)
                return false;
            if (!isDecimal(*above))
                return above->label.value() == decimal.label.value();
        }
        return false;
    }

    /// "3. Rights of the data subject", straight above an article.
    void takeBareChapters(const Candidates &articles, LabelKind kind)
    {
        Candidates chapters;
        const Candidate *item = nullptr;
        const Candidates candidates = ofKind(kind);
        for (const Candidate &candidate : candidates) {
            const bool endsList = item && succession(item->label, candidate.label) == Succession::Due &&
                                  after(articles, item->line) == after(articles, candidate.line);
            const bool heads = !endsList && !isDecimal(candidate) && isCaption(candidate.label.rest) &&
                               holds(candidate, articles);
            if (heads)
                chapters.push_back(candidate);
            item = heads ? nullptr : &candidate;
        }
        if (!chapters.empty() && chapters[0].line < articles[0].line)
            take(chapters, true);
    }

    /// "5. Repairs", with "5.1" straight under it, is a chapter.
    void takeBare(const Candidates &sequence)
    {
        for (auto one = sequence.begin(); one != sequence.end(); ++one) {
            const bool isChapter = one + 1 != sequence.end() && !isDecimal(*one) && isDecimal(one[1]) &&
                                   one->label.value() == one[1].label.value() &&
                                   leadsStraightTo(m_lines, *one, one[1]);
            m_headings.found.push_back({*one, isChapter});
        }
        if (sequence.empty())
            return;
        Candidates closing = ofKind(LabelKind::Article);
        std::erase_if(closing, [](const Candidate &one) { return one.label.series.isEmpty(); });
        take(bestWordedSequence(closing), false);
        if (sequence[0].label.kind != LabelKind::Roman)
            takeBareChapters(sequence, LabelKind::Roman);
    }

    void countLeftOut()
    {
        const Found &found = m_headings.found;
        const auto article = std::ranges::find(found, false, &FoundHeading::isChapter);
        for (const Candidate &candidate : m_all) {
            const bool isAlike = article != found.end() && candidate.label.kind == article->label.kind;
            m_headings.listed += candidate.standing == LineStanding::Listed && article != found.end() &&
                                 (candidate.line < article->line || candidate.line > found.back().line);
            m_headings.quoted += candidate.standing == LineStanding::Quoted && isAlike &&
                                 !std::ranges::binary_search(found, candidate.line, {}, &Candidate::line);
        }
    }

    const Lines &m_lines;
    const Candidates m_all;
    /// Articles or sections that hold the other kind.
    Candidates m_above;
    Headings m_headings;
};

/// Where the label that is due after `earlier` stands in the middle of `text`, or 0.
qsizetype hiddenHeadingIn(const QString &text, const NumberLabel &earlier)
{
    static const QRegularExpression afterSentence(
        QStringLiteral(R"([.)”"][*\h]*(?=\p{Lu}\p{L}+\.?\h?\d[^.:—]{0,9}[.:—]))"));
    constexpr int labelAndWord = 100;
    for (const QRegularExpressionMatch &match : afterSentence.globalMatch(text)) {
        const auto label = readNumberLabel(text.mid(match.capturedEnd(), labelAndWord));
        if (label && label->kind == earlier.kind && !label->isDoubtful &&
            succession(earlier, *label) == Succession::Due)
            return match.capturedEnd();
    }
    return 0;
}

/// Only a gap in the count is reason enough to look inside lines.
bool freeHiddenHeadings(Lines &lines, const Found &found)
{
    std::map<int, qsizetype> cuts;
    const FoundHeading *earlier = nullptr;
    for (const FoundHeading &heading : found) {
        if (heading.isChapter)
            continue;
        const bool leavesGap = earlier && succession(earlier->label, heading.label) == Succession::Gap;
        for (int line = heading.line - 1; leavesGap && line >= earlier->line; --line) {
            if (const qsizetype cut = hiddenHeadingIn(lines[line].text, earlier->label)) {
                cuts[line] = cut;
                break;
            }
        }
        earlier = &heading;
    }
    Lines freed;
    for (int line = 0; !cuts.empty() && line < int(lines.size()); ++line) {
        freed.push_back(lines[line]);
        if (const auto cut = cuts.find(line); cut != cuts.end()) {
            freed.back().text = lines[line].text.left(cut->second).trimmed();
            freed.back().isFull = false;
            freed.push_back(lines[line]);
            freed.back().text.remove(0, cut->second);
            freed.back().mayContinue = false;
        }
    }
    if (!cuts.empty())
        lines = std::move(freed);
    return !cuts.empty();
}

/// With no numbering at all, heading styles are the only structure there is. A heading straight above a
/// lower one is a chapter, and one that is alone of its rank at the top is the title.
Found styledHeadings(const Lines &lines)
{
    std::vector<int> styled;
    for (int line = 0; line < int(lines.size()); ++line) {
        if (lines[line].role == ParagraphRole::Heading && !lines[line].text.isEmpty())
            styled.push_back(line);
    }
    const auto isBelowFirst = [&](int line) { return lines[line].rank > lines[0].rank; };
    if (styled.size() > 1 && styled[0] == 0 && std::all_of(styled.begin() + 1, styled.end(), isBelowFirst))
        styled.erase(styled.begin());

    Found found;
    int counts[2] = {0, 0};
    for (auto line = styled.begin(); line != styled.end(); ++line) {
        const bool isChapter = line + 1 != styled.end() && lineAbove(lines, line[1]) == *line &&
                               lines[line[1]].rank > lines[*line].rank;
        const int number = ++counts[isChapter];
        found.push_back(
            {{*line, {LabelKind::Figure, QString::number(number), {number}, {}, {}, lines[*line].text}},
             isChapter});
        found.back().label.isCounted = true;
    }
    return found;
}

} // namespace

Headings findHeadings(Lines &lines)
{
    Headings headings = SchemeChooser(lines).choose();
    if (freeHiddenHeadings(lines, headings.found))
        headings = SchemeChooser(lines).choose();

    // Numbered lists under headings that have no number are not the articles.
    const auto isStyled = [&](const FoundHeading &heading) {
        return heading.label.kind != LabelKind::Figure || isDecimal(heading) ||
               lines[heading.line].role == ParagraphRole::Heading;
    };
    if (std::ranges::none_of(headings.found, isStyled)) {
        Found styled = styledHeadings(lines);
        const auto isAmongThem = [&found = headings.found](const FoundHeading &heading) {
            return !found.empty() && found.front().line < heading.line && heading.line < found.back().line;
        };
        if (styled.size() > 2 * headings.found.size() ||
            (styled.size() > 1 && std::ranges::none_of(styled, isAmongThem) &&
             styled.back().line > headings.found.back().line))
            headings = {std::move(styled), headings.quoted, headings.listed};
    }
    return headings;
}

} // namespace fl
