// Splitting never fails: what is no letter or digit is a mark.

#include "model/language/words.h"

namespace fl {

namespace {

bool isInWord(QChar c)
{
    return c.isLetterOrNumber() || c.isMark() || c.isSurrogate() || c == u'_';
}

bool isApostrophe(QChar c)
{
    return c == u'\'' || c == u'’';
}

int endOfWord(QStringView text, int begin)
{
    const auto isWordAt = [text](int at) { return at < count(text) && isInWord(text[at]); };
    // "EUR4,500"
    if (begin + 3 < count(text) && text[begin + 3].isDigit() &&
        std::ranges::all_of(text.sliced(begin, 3), [](QChar c) { return c.isUpper(); }))
        return begin + 3;
    int end = begin;
    while (isWordAt(end)) {
        if (++end == count(text) || !isWordAt(end + 1))
            continue;
        const QChar c = text[end];
        const bool possessive = text[end + 1].toLower() == u's' && !isWordAt(end + 2);
        const bool inFigure = text[begin].isDigit() && text[end - 1].isDigit() &&
                              ((c == u'.' && !text[end + 1].isUpper()) ||
                               ((c == u',' || c == u':') && text[end + 1].isDigit()));
        if (c == u'-' || c == u'/' || inFigure || (isApostrophe(c) && !possessive))
            ++end;
    }
    return end;
}

} // namespace

QString folded(QStringView text)
{
    QString key = text.toString().toLower();
    if (std::ranges::all_of(key, [](QChar c) { return c.unicode() < 128; }))
        return key;
    key.replace(u'’', u'\'');
    // "año" is not "ano".
    key =
        key.normalized(QString::NormalizationForm_D).replace(QStringLiteral("n\u0303"), QStringLiteral("ñ"));
    QString plain = key;
    plain.removeIf([](QChar c) { return c.unicode() >= 0x300 && c.unicode() < 0x370; });
    return plain.isEmpty() ? key : plain;
}

Words splitWords(QStringView text, int offset)
{
    Words words;
    for (int at = 0; at < count(text);) {
        if (text[at].isSpace() || text[at].category() == QChar::Other_Control ||
            text[at].category() == QChar::Other_Format) {
            ++at;
            continue;
        }
        const bool glued = !words.empty() && words.back().span.end == offset + at;
        int end = std::max(endOfWord(text, at), at + 1);
        if ((glued || words.empty()) && isApostrophe(text[at]) && end < count(text) &&
            endOfWord(text, end) == end + 1 && text[end].toLower() == u's')
            ++end;
        const QStringView word = text.sliced(at, end - at);
        words.push_back({word.toString(), folded(word), {offset + at, offset + end}, glued});
        at = end;
    }
    return words;
}

QString joinWords(const Words &words, Range range)
{
    QString text;
    for (int at = range.begin; at < range.end; ++at) {
        if (at > range.begin && !words[at].glued)
            text += u' ';
        text += words[at].text;
    }
    return text;
}

QString speltOut(const QString &name)
{
    QString spaced;
    for (int at = 0; at < count(name); ++at) {
        const bool startsWord = at > 0 && name[at].isUpper() &&
                                (!name[at - 1].isUpper() || (at + 1 < count(name) && name[at + 1].isLower()));
        if (startsWord)
            spaced += u' ';
        spaced += name[at] == u'_' ? u' ' : name[at];
    }
    QStringList words = spaced.split(u' ', Qt::SkipEmptyParts);
    for (QString &word : words) {
        if (std::ranges::any_of(word, [](QChar c) { return c.isLower(); }))
            word = word.toLower();
    }
    return words.isEmpty() ? name : words.join(u' ');
}

QString capitalized(QString text)
{
    const int first = text.startsWith(u'¿') ? 1 : 0;
    if (count(text) > first)
        text[first] = text[first].toUpper();
    return text;
}

QString wordBefore(const QString &text, int offset)
{
    if (offset == 0 || text[offset - 1] != u' ')
        return {};
    int begin = offset - 1;
    while (begin > 0 && text[begin - 1].isLetter())
        --begin;
    return text.mid(begin, offset - 1 - begin);
}

} // namespace fl
