// Chapters nest in the order in which their words first appear: a second "Title" closes the chapters of the
// first. Articles nest by their numbers, 1.2.1 in 1.2.

#include "model/text/provisions.h"

#include "model/language/spelt_numbers.h"
#include "model/text/number_paths.h"

#include <QRegularExpression>

namespace fl {

namespace {

using ProvisionKind = Provision::Kind;

NumberLabel labelOfPath(const QString &number, const QStringList &path)
{
    static const QRegularExpression part(QStringLiteral(R"(^(?:(\S+) )?([0-9]{0,6})(.*)$)"));
    NumberLabel label{.number = number, .place = {}};
    for (const QString &key : path) {
        const QRegularExpressionMatch match = part.match(key);
        label.series += match.captured(1);
        if (match.capturedLength(2) > 0 && label.insertion.isEmpty())
            label.place.push_back(match.captured(2).toInt());
        else
            label.insertion += match.captured(2);
        label.insertion += match.captured(3);
    }
    if (label.place.empty()) {
        const bool isLetter = label.insertion.size() == 1 && label.insertion[0].isLetter();
        label.place = {isLetter ? std::exchange(label.insertion, {})[0].unicode() - u'a' + 1 : 0};
    }
    return label;
}

bool isProperPrefix(const QStringList &outer, const QStringList &inner)
{
    return !outer.isEmpty() && outer.size() < inner.size() && inner.first(outer.size()) == outer;
}

bool isRomanNumber(const Provision &provision)
{
    return romanValue(provision.label.number) > 0;
}

} // namespace

QString wordOf(const Provision &provision)
{
    return provision.word.isEmpty() ? QString()
                                    : stepNamed(folded(provision.word)).value_or(CitationStep()).word;
}

ProvisionTree::ProvisionTree(const Regulation &regulation, LegalText &text)
    : m_regulation(regulation), m_text(text), m_all(text.provisions)
{
    add({});
}

int ProvisionTree::add(Provision provision)
{
    const int index = count(m_all);
    provision.sentences = {count(m_text.sentences), count(m_text.sentences)};
    if (!provision.path.isEmpty())
        m_text.provisionsByPath[provision.path.join(u'.')].push_back(index);
    m_all.push_back(std::move(provision));
    return index;
}

int ProvisionTree::addHeading(int heading)
{
    // The import marks the second article with one number as "5 (2)".
    static const QRegularExpression repeat(QStringLiteral(R"( \(\d+\)$)"));
    const Heading &written = m_regulation.headings[heading];
    if (written.kind == HeadingKind::Regulation) {
        m_all[0].heading = m_all[0].heading == none ? heading : m_all[0].heading;
        m_all[0].caption = written.title;
        m_all[0].head = written.titleSpan;
        return m_latestHeading = 0;
    }

    const QString number = QString(written.number).remove(repeat);
    Provision provision{.heading = heading,
                        .isHeading = true,
                        .path = pathOfNumber(number),
                        .caption = written.title,
                        .head = written.titleSpan};
    provision.label = labelOfPath(number, provision.path);
    if (written.kind == HeadingKind::Chapter)
        placeChapter(provision);
    else
        placeArticle(provision);
    const bool isCounted = provision.kind == ProvisionKind::Article && provision.previous == m_article;
    const bool isAnnex = provision.kind == ProvisionKind::Annex;
    m_latestHeading = add(std::move(provision));
    m_article = isCounted ? m_latestHeading : isAnnex ? none : m_article;
    return m_latestHeading;
}

void ProvisionTree::placeChapter(Provision &chapter) const
{
    chapter.kind = ProvisionKind::Chapter;
    // The title of any division but a chapter begins with its label.
    if (const auto label = readNumberLabel(chapter.caption);
        label && label->kind < LabelKind::Ordinal && pathOfNumber(label->number) == chapter.path) {
        const Words words = splitWords(QStringView(chapter.caption).left(30));
        chapter.word = words[words[0].key == u"the" ? 1 : 0].text;
        chapter.caption = label->rest;
        chapter.kind = label->kind == LabelKind::Annex ? ProvisionKind::Annex : chapter.kind;
    }
    chapter.parent = none;
    for (int at = m_latestHeading; at != none; at = m_all[at].parent) {
        const Provision &open = m_all[at];
        if (open.kind != ProvisionKind::Whole && folded(open.word) == folded(chapter.word) &&
            open.path.isEmpty() == chapter.path.isEmpty() &&
            (open.kind == chapter.kind || !open.word.isEmpty())) {
            chapter.previous = at;
            chapter.parent = open.parent;
            break;
        }
        if (chapter.parent == none && open.kind != ProvisionKind::Article)
            chapter.parent = at;
    }
    if (chapter.kind == ProvisionKind::Annex)
        chapter.parent = 0;
}

/// Whether an article is the next in a chapter's own count: "3" after the chapter of 2.1 and 2.2, or "III"
/// after an "Article II" with sections.
bool ProvisionTree::countsWith(const Provision &article, int chapter) const
{
    const Provision &open = m_all[chapter];
    if (open.kind != ProvisionKind::Chapter || chapter + 1 == count(m_all) || article.path.isEmpty())
        return false;
    const Provision &last = m_all[m_latestHeading];
    return isProperPrefix(open.path, last.path)
               ? !isProperPrefix(open.path, article.path)
               : isRomanNumber(open) && isRomanNumber(article) && !isRomanNumber(last) &&
                     article.label.value() == open.label.value() + 1;
}

void ProvisionTree::placeArticle(Provision &article) const
{
    article.kind = ProvisionKind::Article;
    article.previous = m_article;
    int at = m_latestHeading;
    while (m_all[at].kind == ProvisionKind::Article && !isProperPrefix(m_all[at].path, article.path))
        at = m_all[at].parent;
    article.parent = at;
    const Provision &sibling = m_all[m_latestHeading];
    if (countsWith(article, at)) {
        article.parent = m_all[at].parent;
        article.word = article.path.size() == 1 ? m_all[at].word : QString();
        article.previous = isRomanNumber(article) ? at : article.previous;
    } else if (sibling.kind == ProvisionKind::Article && !sibling.word.isEmpty() && isRomanNumber(article)) {
        article.word = sibling.word;
        article.previous = m_latestHeading;
    }
}

int ProvisionTree::addNumbered(Provision provision, int current, bool isItem)
{
    provision.kind = ProvisionKind::Article;
    provision.heading = m_all[current].heading;
    provision.label = labelOfPath(provision.label.number, provision.path);
    int outer = current;
    while (outer != none && !isProperPrefix(m_all[outer].path, provision.path))
        outer = m_all[outer].parent;
    int beside = current;
    while (m_all[beside].kind == ProvisionKind::Item ||
           (m_all[beside].kind == ProvisionKind::Article && !m_all[beside].isHeading))
        beside = m_all[beside].parent;
    // Whatever its number, it stays under the heading in whose text it stands.
    provision.parent = outer >= beside ? outer : isItem ? current : beside;
    // One that has a word of its own, such as "Subsection 2" or a Brazilian "§ 2º", counts apart from the
    // articles.
    const bool isCounted = provision.word.isEmpty() || provision.path.size() > 1;
    provision.previous = isCounted ? m_article : none;
    const int added = add(std::move(provision));
    m_article = isCounted ? added : m_article;
    return added;
}

int ProvisionTree::addItem(Provision item)
{
    const Provision &parent = m_all[item.parent];
    item.kind = ProvisionKind::Item;
    item.heading = m_all.back().heading;
    item.path =
        (parent.kind == ProvisionKind::Annex ? QStringList() : parent.path) + pathOfNumber(item.label.number);
    return add(std::move(item));
}

void ProvisionTree::finish()
{
    for (int index = count(m_all) - 1; index >= 0; --index) {
        Provision &provision = m_all[index];
        provision.end = std::max(provision.end, index + 1);
        if (provision.parent != none)
            m_all[provision.parent].end = std::max(m_all[provision.parent].end, provision.end);
    }
    for (int index = 0; index < count(m_text.sentences); ++index) {
        for (int at = m_text.sentences[index].provision; at != none; at = m_all[at].parent)
            m_all[at].sentences.end = index + 1;
    }
}

} // namespace fl
