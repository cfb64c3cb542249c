// A draft's tokens have their places in the draft's own text, where the passages of findings are too.

#include "model/redline/text_tokens.h"

#include "model/document/splice.h"
#include "model/text/captions.h"
#include "model/text/provision_names.h"

#include <QRegularExpression>

namespace fl {

namespace {

QString keyOf(QString word)
{
    if (std::ranges::all_of(word, [](QChar c) { return c.unicode() < 0x80; }))
        return word;
    for (QChar &character : word) {
        character = QStringView(u"“”„«»").contains(character)          ? u'"'
                    : QStringView(u"‘’").contains(character)           ? u'\''
                    : QStringView(u"\u2010\u2011").contains(character) ? u'-'
                                                                       : character;
    }
    return word.normalized(QString::NormalizationForm_KC);
}

bool isInWord(QStringView text, int at)
{
    const QChar c = text[at];
    const bool isBetweenDigits =
        at > 0 && at + 1 < text.size() && text[at - 1].isDigit() && text[at + 1].isDigit();
    return c.isLetterOrNumber() || c.isMark() || c.isSurrogate() ||
           (isBetweenDigits && (c == u'.' || c == u','));
}

/// `text` stands at `offset`.
void addWords(TextTokens &tokens, QStringView text, int offset)
{
    for (int begin = 0, end = 1; begin < text.size(); begin = end++) {
        if (text[begin].isSpace())
            continue;
        while (isInWord(text, begin) && end < text.size() && isInWord(text, end))
            ++end;
        const QString word = text.sliced(begin, end - begin).toString();
        const bool isSpaced =
            !tokens.empty() && !tokens.back().startsLine() && (begin == 0 || text[begin - 1].isSpace());
        tokens.push_back(
            {TextToken::Kind::Word, {offset + begin, offset + end}, word, keyOf(word), isSpaced});
    }
}

void startLine(TextTokens &tokens, int offset)
{
    if (!tokens.empty() && tokens.back().startsLine())
        tokens.pop_back();
    tokens.push_back(
        {TextToken::Kind::LineStart, {offset, offset}, QStringLiteral("\n"), QStringLiteral("\n")});
}

void addHeading(TextTokens &tokens, const Regulation &draft, const Heading &heading)
{
    // The import makes a number that comes twice unique.
    static const QRegularExpression repetition(QStringLiteral(R"( \(\d+\)$)"));
    const LegalText &legal = legalTextOf(draft);
    const QString number = QString(heading.number).remove(repetition);
    const bool hasTitle = heading.titleSpan.length() > 0;
    startLine(tokens, heading.line.begin);
    const bool isChapter = heading.kind == HeadingKind::Chapter;
    const bool isLabelled = isChapter && startsWithLabel(heading.title, number);
    if (heading.kind != HeadingKind::Regulation && !number.isEmpty() && !legal.style.isByTitle &&
        !isLabelled) {
        const Language language = legal.language.value_or(interfaceLanguage());
        const QString cited = citeNumber(legal, number, isChapter, idiomOf(language));
        const QString name = capitalized(language == Language::Spanish ? cited.section(u' ', 1) : cited);
        tokens.push_back({TextToken::Kind::Number,
                          {heading.line.begin, hasTitle ? heading.titleSpan.begin : heading.line.end},
                          name + u'.',
                          keyOf(number)});
    }
    if (hasTitle)
        addWords(tokens, heading.title, heading.titleSpan.begin);
}

} // namespace

TextTokens tokensOfText(const QString &text)
{
    TextTokens tokens;
    for (const QStringView line : qTokenize(text, u'\n')) {
        const int offset = int(line.data() - text.data());
        startLine(tokens, offset);
        addWords(tokens, line, offset);
    }
    return tokens;
}

TextTokens tokensOfDraft(const Regulation &draft)
{
    TextTokens tokens;
    auto heading = draft.headings.begin();
    const auto addHeadingsBefore = [&](int offset) {
        for (; heading != draft.headings.end() && heading->line.begin <= offset; ++heading)
            addHeading(tokens, draft, *heading);
        startLine(tokens, offset);
    };
    for (const Span line : draft.legalLines) {
        addHeadingsBefore(line.begin);
        addWords(tokens, slice(draft.text, line), line.begin);
    }
    addHeadingsBefore(count(draft.text));
    return tokens;
}

QString textOfTokens(const TextTokens &tokens, int first, int end)
{
    QString text;
    for (int index = first; index < end; ++index)
        text += index > first && tokens[index].isSpaced ? u' ' + tokens[index].text : tokens[index].text;
    return text;
}

} // namespace fl
