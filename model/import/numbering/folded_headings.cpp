// Each line is compared with the heading above it: it opens with the same word, or has a bare number of the
// same look that no list explains.

#include "model/import/numbering/folded_headings.h"

#include "model/text/captions.h"
#include "model/text/line_endings.h"

#include <QRegularExpression>

namespace fl {

namespace {

/// "Art. 19 quinqe.-", whose number could not be read.
bool opensLikeHeading(const QString &text, const NumberLabel &heading)
{
    static const QRegularExpression numbered(
        QStringLiteral(R"(^(?:\p{L}+\.?|§)\h*\S*[\dIVX]\S*(?:\h\S+){0,2}\h?(?:\.-|[.:]\h+\p{Lu}|[–—]))"));
    return !heading.word.isEmpty() && text.startsWith(heading.word) && text.left(60).contains(numbered);
}

bool isLikeBareHeading(const Lines &lines, const Candidate &candidate, const Candidate &heading)
{
    const NumberLabel &label = candidate.label;
    const auto isTitled = [](const NumberLabel &one) {
        return isCaption(one.rest) || runInCaption(one.rest, false).length > 0;
    };
    const int step = label.value() - heading.label.value();
    return label.place.size() == heading.label.place.size() && !label.isFirst() &&
           (step == 0 || step == 1 || isTitled(label)) &&
           lines[candidate.line].role == lines[heading.line].role &&
           isTitled(label) == isTitled(heading.label);
}

} // namespace

Passages foldedHeadings(const Lines &lines, const Candidates &candidates,
                        const std::vector<FoundHeading> &found)
{
    Passages folded;
    auto next = found.begin();
    auto candidate = candidates.begin();
    const FoundHeading *article = nullptr;
    const Candidate *item = nullptr;
    for (int line = 0; line < int(lines.size()); ++line) {
        const Candidate *own =
            candidate != candidates.end() && candidate->line == line ? &*candidate++ : nullptr;
        if (next != found.end() && next->line == line) {
            article = next->isChapter ? nullptr : &*next;
            item = nullptr;
            ++next;
            continue;
        }
        if (!article || lines[line].role >= ParagraphRole::Aside)
            continue;
        bool isFolded = false;
        if (!own) {
            isFolded = opensLikeHeading(lines[line].text, article->label) &&
                       endsSentence(lines[lineAbove(lines, line)].text);
        } else if (own->standing == LineStanding::Plain && own->label.kind == article->label.kind) {
            const bool carriesOnList = item && succession(item->label, own->label) == Succession::Due;
            isFolded = own->label.kind < LabelKind::Figure ||
                       (!carriesOnList && isLikeBareHeading(lines, *own, *article));
            item = own;
        }
        if (isFolded)
            folded.addWhole(lines[line].text);
    }
    return folded;
}

} // namespace fl
