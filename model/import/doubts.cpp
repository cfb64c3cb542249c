// Each kind of oddity gets one sentence, which names the first few places where it occurs.

#include "model/import/doubts.h"

#include "model/import/omissions.h"
#include "model/text/provision_names.h"
#include "model/tr.h"

#include <QSet>

namespace fl {

namespace {

QString firstFew(const QStringList &places)
{
    constexpr int named = 5;
    const QString list = places.mid(0, named).join(u"; ");
    return places.size() > named ? Tr::tr("%1 and %2 more").arg(list, QString::number(places.size() - named))
                                 : list;
}

QStringList doubtsAboutNumbers(const std::vector<Division> &divisions)
{
    QStringList gaps;
    QStringList disorder;
    QStringList repeats;
    QSet<QString> seen;
    const NumberLabel *earlier = nullptr;
    for (const Division &division : divisions) {
        const NumberLabel &label = division.label;
        if (division.isChapter)
            continue;
        const Succession step = earlier ? succession(*earlier, label) : Succession::Due;
        if (seen.contains(label.number))
            repeats.append(label.number);
        else if (step != Succession::Due)
            (step == Succession::Gap ? gaps : disorder)
                .append(Tr::tr("from %1 to %2").arg(earlier->number, label.number));
        seen.insert(label.number);
        earlier = &label;
    }
    QStringList doubts;
    if (!gaps.isEmpty())
        doubts.append(Tr::tr("The numbers of the articles have a gap: %1.").arg(firstFew(gaps)));
    if (!disorder.isEmpty())
        doubts.append(Tr::tr("The numbers of the articles go backwards: %1.").arg(firstFew(disorder)));
    if (!repeats.isEmpty()) {
        const QString first = repeats[0];
        repeats.removeDuplicates();
        doubts.append(
            Tr::tr("Some article numbers occur more than once: %1. Each repeat is marked, as in “%2 (2)”.")
                .arg(firstFew(repeats), first));
    }
    return doubts;
}

/// Chapters are counted afresh in each title, so only one that follows itself is odd.
QString doubtAboutChapters(const std::vector<Division> &divisions)
{
    QStringList repeats;
    const NumberLabel *earlier = nullptr;
    for (const Division &division : divisions) {
        const NumberLabel &label = division.label;
        if (!division.isChapter || label.number.isEmpty())
            continue;
        if (earlier && earlier->kind == label.kind && earlier->number == label.number && label.value() > 1)
            repeats.append(label.number);
        earlier = &label;
    }
    return repeats.isEmpty() ? QString()
                             : Tr::tr("Some chapter numbers come twice in a row: %1.").arg(firstFew(repeats));
}

/// A title is no part of the legal text, so a rule that is taken for one would not be read.
QString doubtAboutTitles(const Outline &outline)
{
    std::vector<qsizetype> sizes{0};
    for (const Division &division : outline.divisions) {
        if (!division.title.isEmpty())
            sizes.push_back(division.title.size());
    }
    std::ranges::sort(sizes);
    const qsizetype longestUsual = std::clamp<qsizetype>(4 * sizes[(sizes.size() - 1) / 2], 80, 150);
    Passages titles;
    const auto look = [&](const QString &title) {
        if (title.size() > longestUsual && !title.isUpper())
            titles.addWhole(title);
    };
    look(outline.title);
    for (const Division &division : outline.divisions)
        look(division.title);
    return titles.isEmpty() ? QString()
                            : Tr::tr("Some long lines were taken for titles, and are not read as rules: %1.")
                                  .arg(titles.quoted());
}

qsizetype sizeOf(const Lines &text)
{
    qsizetype size = 0;
    for (const Paragraph &line : text)
        size += line.role == ParagraphRole::Remark ? 0 : line.text.size();
    return size;
}

QString doubtAboutSizes(const Outline &outline, qsizetype articles)
{
    // In a text of a few lines, any article may be the longest by far.
    constexpr qsizetype shortText = 1500;
    qsizetype largest = sizeOf(outline.preamble);
    qsizetype total = largest;
    const Division *holder = nullptr;
    for (const Division &division : outline.divisions) {
        const qsizetype size = sizeOf(division.text);
        total += size;
        if (size > largest)
            std::tie(largest, holder) = std::pair(size, &division);
    }
    if (largest < shortText || 2 * largest <= total || (holder && articles == 2 && 5 * largest <= 4 * total))
        return {};
    if (!holder || holder->isChapter)
        return Tr::tr("Most of the text stands outside any article. Some headings may have been missed.");
    const QString word = stepNamed(folded(holder->label.word)).value_or(CitationStep()).word;
    return Tr::tr("%1 holds most of the text. Some headings may have been missed.")
        .arg(capitalized(citeNumber({.style = {word, word}}, holder->label.number)));
}

} // namespace

QStringList doubtsAbout(const Outline &outline)
{
    const qsizetype articles = std::ranges::count(outline.divisions, false, &Division::isChapter);
    if (articles == 0) {
        return {Tr::tr("No numbered articles were found, so the text was not split into "
                       "any. Start each with a line such as “Article 1”.")};
    }
    QStringList doubts = doubtsAboutNumbers(outline.divisions);
    doubts << doubtAboutChapters(outline.divisions) << doubtAboutSizes(outline, articles)
           << doubtAboutTitles(outline);
    doubts.removeAll(QString());
    return doubts;
}

} // namespace fl
