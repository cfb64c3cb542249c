// A line for a signature is meant to stay blank, and so are an editor's brackets. A document with many blanks
// is a form, which its user knows: it gets one remark for all.

#include "checker/proofing/placeholders.h"

#include "checker/proofing/pointing.h"
#include "model/language/dictionary.h"
#include "model/language/word_lists.h"
#include "model/tr.h"

#include <QRegularExpression>

namespace fl {

namespace {

/// What stands in square brackets.
bool asksToBeFilled(const QString &inside, Language language)
{
    static const WordList &insert = wordList("insert");
    static const WordList &editorial = wordList("editorial");
    static const WordList &repealed = wordList("repealed");
    static const QRegularExpression sign(
        QStringLiteral(R"(^\s*(?:[●•?]+|…{2,}|\.{4,}|_+|[xX]{2,}|#+)\s*%?\s*$)"));
    const Words words = splitWords(inside);
    if (inside.contains(sign) || wordList("to be filled").occursIn(words))
        return true;
    if (words.empty() || count(words) > 8 || editorial.occursIn(words) || repealed.occursIn(words) ||
        !words[0].key[0].isLetter() || words[0].key.size() < 3 || stepNamed(words[0].key))
        return false;
    const bool isTitle =
        count(words) > 1 && count(words) <= 5 && std::ranges::all_of(words, [language](const Word &word) {
            return (word.text[0].isUpper() && isCommonWord(word.text, language).value_or(true)) ||
                   wordList("links").has(word.key);
        });
    return isTitle || insert.has(words, 0) || insert.has(words, count(words) - 1) || inside.isUpper();
}

QString shortened(QString blank)
{
    static const QRegularExpression line(QStringLiteral("([_＿.]{6})[_＿.]+"));
    return blank.replace(line, QStringLiteral("\\1"));
}

/// "By: ________", or a line alone.
bool isLineToSign(const Words &words)
{
    static const WordList &signing = wordList("signing");
    static const WordList &modals = wordList("modals");
    const auto letters =
        std::ranges::count_if(words, [](const Word &word) { return word.key[0].isLetter(); });
    const auto labels = std::ranges::count_if(
        words, [](const Word &word) { return signing.has(QString(word.key).remove(u'_')); });
    return letters == 0 || (labels > 0 && letters <= 6 * labels && !modals.occursIn(words));
}

/// An annex with no articles is often a form for later use, and an amendment leaves out what it does not
/// change.
bool isMeantBlank(const LegalText &text, const Sentence &sentence)
{
    const QStringView words = QStringView(text.text).sliced(sentence.span.begin, sentence.span.length());
    return (text.provisions[text.articleAround(sentence.provision)].kind == Provision::Kind::Annex &&
            words.contains(u"___")) ||
           ((text.provisions[sentence.provision].amends || text.isForeign) && words.contains(u"......"));
}

std::vector<Span> blanksIn(const LegalText &text, Span span)
{
    static const WordList &open = wordList("to be filled");
    static const QRegularExpression blank(QStringLiteral(
        R"((?<line>\[?[_＿]{3,}+\]?|(?<![.…:])(?:\.{6,40}+|…{3,20}+)(?![.…]|\s*[$\d]))|\{\{?[\p{L}_][^{}=]{0,60}\}\}?|<<[^<>]{1,60}>>|(?<!\])\[(?<inside>[^\[\]]{1,200})\](?![\[({])|\b[xX]{2,}\b)"));
    const QString words = text.text.mid(span.begin, span.length());
    std::vector<Span> found;
    std::optional<bool> isToSign;
    for (const QRegularExpressionMatch &match : blank.globalMatch(words)) {
        const Span place{span.begin + static_cast<int>(match.capturedStart()),
                         span.begin + static_cast<int>(match.capturedEnd())};
        if (text.hasRedaction(place))
            continue;
        if (match.hasCaptured(u"line") && !isToSign)
            isToSign = isLineToSign(text.wordsOf(span));
        const Words before = splitWords(QStringView(words).first(match.capturedStart()).right(20));
        const bool isLabelled =
            count(before) > 1 && before.back().key == u":" && wordList("signing").has(before.end()[-2].key);
        // "XX" is a number, unless it counts something.
        const Words after = splitWords(QStringView(words).sliced(match.capturedEnd()).left(20));
        const bool isRoman = match.captured()[0].toUpper() == u'X' && match.capturedLength() <= 3 &&
                             !wordList("units").has(after, 0) && !wordList("per cent").has(after, 0) &&
                             !wordList("currencies").has(before, count(before) - 1);
        // So long a line is ruled across the page.
        if (match.capturedLength(u"line") > 50)
            continue;
        if (match.hasCaptured(u"inside")
                ? asksToBeFilled(match.captured(u"inside"), text.language.value_or(Language::English))
                : !isRoman && !(match.hasCaptured(u"line") && (isToSign == true || isLabelled)))
            found.push_back(place);
    }
    const Words all = found.empty() ? text.wordsOf(span) : Words();
    for (int at = 0; at < count(all); ++at) {
        // "A date to be agreed" is a term like any other, unless it stands in brackets or in capitals.
        const int length = open.match(all, at).length;
        if (length == 1 || (length > 1 && ((at > 0 && (all[at - 1].key == u"[" || all[at - 1].key == u"(")) ||
                                           (all[at].text.isUpper() && !words.isUpper()))))
            found.push_back({all[at].span.begin, all[at + length - 1].span.end});
    }
    return found;
}

} // namespace

std::vector<Remark> placeholders(const LegalText &text)
{
    constexpr int mostApart = 3;
    std::vector<Remark> remarks;
    std::vector<TextPassage> all;
    int blanks = 0;
    for (int at = 0; at < count(text.sentences); ++at) {
        const std::vector<Span> found =
            text.sentences[at].isContents || isMeantBlank(text, text.sentences[at])
                ? std::vector<Span>()
                : blanksIn(text, text.sentences[at].span);
        if (found.empty())
            continue;
        blanks += count(found);
        all.push_back(passageAt(text, at, found[0]));
        if (count(all) > mostApart)
            continue;
        const QString first = shortened(text.quote(found[0]));
        const QString citing = citedFirst(text, all.back().provision);
        remarks.push_back({RemarkKind::Placeholder,
                           first,
                           found.size() == 1 ? Tr::tr("%1 has a blank to fill in: “%2”.").arg(citing, first)
                                             : Tr::tr("%1 has %2 blanks to fill in, the first “%3”.")
                                                   .arg(citing, QString::number(count(found)), first),
                           {all.back()}});
    }
    if (blanks <= mostApart || all.size() == 1)
        return remarks;
    const QString first = shortened(text.quote(all[0].words));
    return {
        {RemarkKind::Placeholder, first,
         Tr::tr("The document has %1 blanks to fill in, the first “%2”.").arg(QString::number(blanks), first),
         std::move(all)}};
}

} // namespace fl
