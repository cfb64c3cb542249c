// Subjects and captions are compared by their stems, so that "Payment & Taxes" is "payments and tax".

#include "checker/proofing/pointing.h"

#include "model/language/word_lists.h"
#include "model/text/naming.h"
#include "model/text/number_paths.h"
#include "model/text/provision_names.h"
#include "model/tr.h"

namespace fl {

namespace {

QString keyOfStems(const QSet<QString> &stems)
{
    QStringList sorted = stems.values();
    sorted.sort();
    return sorted.join(u' ');
}

/// "5.1(c)" for the "(c)" of "Sections 5.1(a) and (c)".
QString numberInFull(const LegalText &text, const Citation &citation)
{
    const CitationStep &own = citation.steps.back();
    const QString written = text.quote(own.number);
    if (own.isRelative || !written.startsWith(u'('))
        return written;
    QString head;
    for (const Citation &other : inSentence(text.citations, citation.sentence)) {
        const Span number = other.steps.back().number;
        if (other.words == citation.words && number.begin < own.number.begin &&
            text.text[number.begin] != u'(')
            head = text.quote(number).section(u'(', 0, 0);
    }
    const qsizetype end = own.path.size() - pathOfNumber(written).size();
    for (qsizetype part = pathOfNumber(head).size(); part < end; ++part)
        head += u'(' + own.path[part] + u')';
    return head + written;
}

} // namespace

TextPassage passageAt(const LegalText &text, int sentence, Span words)
{
    return {text.sentences[sentence].provision, sentence, words};
}

TextPassage passageOfProvision(const LegalText &text, int provision)
{
    const Provision &own = text.provisions[provision];
    if (own.isInline)
        return {provision, text.sentenceAt(own.head.begin), own.head};
    return {provision, own.sentences.isEmpty() ? none : own.sentences.begin,
            own.isHeading ? Span() : own.head};
}

QString citedFirst(const LegalText &text, int provision)
{
    return capitalized(citeProvision(text, provision));
}

QString citationAsWritten(const LegalText &text, const Citation &citation)
{
    const CitationStep &last = citation.steps.back();
    if (citation.steps.size() > 1 || !citation.isOfList)
        return text
            .quote({citation.span.begin, citation.steps.size() > 1 ? citation.span.end : last.number.end})
            .remove(u'[');
    return (last.written[0].isUpper() ? capitalized(last.word) : last.word) + u' ' +
           numberInFull(text, citation);
}

QSet<QString> stemsOf(const LegalText &text, const Words &words)
{
    static const WordList &links = wordList("links");
    const Idiom &idiom = idiomOf(text.language.value_or(Language::English));
    QSet<QString> stems;
    for (const Word &word : words) {
        for (const QString &part : word.key[0].isLetter() && !links.has(word.key)
                                       ? word.text.split(u'-', Qt::SkipEmptyParts)
                                       : QStringList())
            stems += idiom.stem(part);
    }
    return stems;
}

CaptionIndex::CaptionIndex(const LegalText &text)
{
    for (const Provision &provision : text.provisions) {
        const int index = count(m_stems);
        m_stems.push_back(stemsOf(text, splitWords(provision.caption)));
        const QString key = keyOfStems(m_stems.back());
        const int earlier = m_byStems.value(key, index);
        // A section that repeats the caption of its chapter does not make that doubtful.
        m_byStems[key] = earlier == index || (earlier != none && text.holds(earlier, index)) ? earlier : none;
    }
}

int CaptionIndex::captioned(const QSet<QString> &stems) const
{
    return stems.isEmpty() ? none : m_byStems.value(keyOfStems(stems), none);
}

Words subjectOf(const LegalText &text, const Citation &citation)
{
    static const WordList &provided = wordList("provided in");
    static const WordList &determiners = wordList("determiners");
    constexpr int reach = 120;
    constexpr int longest = 4;
    const Words before =
        text.wordsOf({std::max(text.sentences[citation.sentence].span.begin, citation.span.begin - reach),
                      citation.span.begin});
    int end = count(before) - (determiners.has(before, count(before) - 1) ? 1 : 0);
    const int length = provided.matchBefore(before, end).length;
    end -= length;
    while (end > 0 &&
           (before[end - 1].key == u"as" || before[end - 1].key == u"(" || before[end - 1].key == u","))
        --end;
    int begin = end;
    while (begin > 0 && end - begin <= longest && !before[begin - 1].isMark() &&
           !determiners.has(before, begin - 1))
        --begin;
    if (length == 0 || end == begin || end - begin > longest ||
        wordList("any subject").has(before[end - 1].key) || !determiners.has(before, begin - 1))
        return {};
    return {before.begin() + begin, before.begin() + end};
}

void suggestTarget(const LegalText &text, const Citation &citation, int provision, Remark &remark)
{
    remark.message += u' ' + Tr::tr("%1 is probably meant.").arg(citedFirst(text, provision));
    const CitationStep &step = citation.steps.back();
    if (citation.steps.size() == 1 && !step.isRelative && step.level != CitationStep::Level::Paragraph)
        remark.correction = nameOf(text, provision).number;
}

} // namespace fl
