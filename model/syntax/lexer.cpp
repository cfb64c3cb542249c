// It works a line at a time, and takes the look-alike quotes, dashes and spaces of word processors for the
// plain ones.

#include "model/syntax/lexer.h"

#include <QRegularExpression>

#include <QRegularExpression>
#include <algorithm>
#include <array>

namespace fl {
namespace {

struct Spelling {
    QStringView text;
    TokenKind kind;
};

// Longer spellings come first. Dashes have been turned into '-' before these are compared.
constexpr auto spellings = std::to_array<Spelling>({
    {u"<->", TokenKind::Iff},      {u"<>_", TokenKind::Within},     {u"[]_", TokenKind::Throughout},
    {u"->", TokenKind::Implies},   {u"<>", TokenKind::Eventually},  {u"[]", TokenKind::Always},
    {u"◇_", TokenKind::Within},    {u"◊_", TokenKind::Within},      {u"□_", TokenKind::Throughout},
    {u"!=", TokenKind::NotEqual},  {u"<=", TokenKind::LessEqual},   {u">=", TokenKind::GreaterEqual},
    {u"(", TokenKind::OpenParen},  {u")", TokenKind::CloseParen},   {u"{", TokenKind::OpenBrace},
    {u"}", TokenKind::CloseBrace}, {u",", TokenKind::Comma},        {u":", TokenKind::Colon},
    {u";", TokenKind::Semicolon},  {u".", TokenKind::Dot},          {u"#", TokenKind::Hash},
    {u"?", TokenKind::Question},   {u"%", TokenKind::Percent},      {u"+", TokenKind::Plus},
    {u"-", TokenKind::Minus},      {u"*", TokenKind::Times},        {u"×", TokenKind::Times},
    {u"!", TokenKind::Not},        {u"&", TokenKind::And},          {u"|", TokenKind::Or},
    {u"=", TokenKind::Equal},      {u"<", TokenKind::Less},         {u">", TokenKind::Greater},
    {u"∞", TokenKind::Infinity},   {u"⊤", TokenKind::True},         {u"⊥", TokenKind::False},
    {u"¬", TokenKind::Not},        {u"∧", TokenKind::And},          {u"∨", TokenKind::Or},
    {u"→", TokenKind::Implies},    {u"↔", TokenKind::Iff},          {u"◇", TokenKind::Eventually},
    {u"◊", TokenKind::Eventually}, {u"□", TokenKind::Always},       {u"≠", TokenKind::NotEqual},
    {u"≤", TokenKind::LessEqual},  {u"≥", TokenKind::GreaterEqual},
});

bool isLineEnd(QChar c)
{
    return c == u'\n' || c == u'\r';
}

bool isBlank(QChar c)
{
    return !isLineEnd(c) && (c.isSpace() || c == QChar(0xfeff) || c == QChar(0x200b));
}

bool isQuote(QChar c)
{
    return QStringView(u"\"“”„«»").contains(c);
}

QChar plain(QChar c)
{
    const bool dash = (c.unicode() >= 0x2010 && c.unicode() <= 0x2015) || c.unicode() == 0x2212;
    return dash ? u'-' : c;
}

int wordLength(QStringView text)
{
    int length = 0;
    while (length < text.size()) {
        const bool pair = text[length].isHighSurrogate() && length + 1 < text.size();
        const char32_t c =
            pair ? QChar::surrogateToUcs4(text[length], text[length + 1]) : text[length].unicode();
        if (c != U'_' && !QChar::isLetterOrNumber(c) && !(length > 0 && QChar::isMark(c)))
            break;
        length += pair ? 2 : 1;
    }
    return length;
}

bool isNumber(QStringView word)
{
    return std::all_of(word.begin(), word.end(), [](QChar c) { return c >= u'0' && c <= u'9'; });
}

bool isWord(QStringView word, QStringView keyword)
{
    return word.size() == keyword.size() && word.compare(keyword, Qt::CaseInsensitive) == 0;
}

/// Where the string that opens `line` closes, or 0. Quotes of another style may stand inside it;
/// one of them closes it only if its own closing quote never comes.
int closingQuote(QStringView line)
{
    const QChar own = line[0] == u'«' ? u'»' : line[0] == u'“' ? u'”' : line[0] == u'„' ? u'“' : line[0];
    int depth = 0;
    int last = 0;
    for (int i = 1; i < line.size(); ++i) {
        if (line[i] == u'\\')
            ++i;
        else if (line[i] == own && depth-- == 0)
            return i;
        else if (isQuote(line[i])) {
            depth += line[i] == line[0] ? 1 : 0;
            last = i;
        }
    }
    return last;
}

/// Tells `article 4 prevails over…` from a heading, whose title may have the same words further on.
bool speaksOfClauses(QStringView line)
{
    static const QRegularExpression statement(
        QStringLiteral(
            R"(^\w+\s+("(?:[^"\\]|\\.)*+"|[^\s,"]+(\s+(bis|ter|quater|quinquies|\w))?)(\s*,[^"]*)?\s+(prevails?|do(es)?\s+not\s+apply)\s)"),
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    return (line.contains(u"prevail", Qt::CaseInsensitive) || line.contains(u"apply", Qt::CaseInsensitive)) &&
           line.contains(statement);
}

/// The length of a heading up to its title, or 0 where `article` is only a name or a label.
int headingLength(QStringView line)
{
    const int word = wordLength(line);
    const QStringView keyword = line.first(word);
    if (!isWord(keyword, u"article") && !isWord(keyword, u"chapter") && !isWord(keyword, u"regulation"))
        return 0;
    if (word < line.size() && !isBlank(line[word]) && !isQuote(line[word]))
        return 0;
    if (!isWord(keyword, u"regulation") && speaksOfClauses(line))
        return 0;
    int length = word;
    for (int i = word; i < line.size() && !isQuote(line[i]) && !line.sliced(i).startsWith(u"//"); ++i) {
        if (line[i] == u'#' || (line[i] == u':' && length == word))
            return 0;
        if (!isBlank(line[i]))
            length = i + 1;
    }
    return length;
}

std::pair<TokenKind, int> scan(QStringView rest, bool atMargin)
{
    const int size = static_cast<int>(rest.size());
    if (atMargin && rest[0] == u'>')
        return {TokenKind::LegalText, size};
    if (const int length = atMargin ? headingLength(rest) : 0)
        return {TokenKind::Heading, length};
    if (const int length = wordLength(rest))
        return {isNumber(rest.first(length)) ? TokenKind::Number : TokenKind::Word, length};
    if (rest.startsWith(u"//"))
        return {TokenKind::Comment, size};
    if (rest[0] == u'#') {
        const QStringView word = rest.sliced(1, wordLength(rest.sliced(1)));
        if (isWord(word, u"Background") || isWord(word, u"Clauses"))
            return {TokenKind::Section, static_cast<int>(word.size()) + 1};
    }
    for (const Spelling &spelling : spellings) {
        if (size >= spelling.text.size() &&
            std::equal(spelling.text.begin(), spelling.text.end(), rest.begin(),
                       [](QChar a, QChar b) { return a == plain(b); }))
            return {spelling.kind, static_cast<int>(spelling.text.size())};
    }
    if (isQuote(rest[0])) {
        const int close = closingQuote(rest);
        return {TokenKind::String, close > 0 ? close + 1 : size};
    }
    return {TokenKind::Invalid, rest[0].isHighSurrogate() && size > 1 ? 2 : 1};
}

} // namespace

std::vector<Token> tokenize(QStringView text)
{
    std::vector<Token> tokens;
    const int size = static_cast<int>(text.size());
    for (int start = text.startsWith(QChar(0xfeff)) ? 1 : 0; start < size;) {
        int end = start;
        while (end < size && !isLineEnd(text[end]))
            ++end;
        bool first = true;
        for (int at = start; at < end;) {
            if (isBlank(text[at])) {
                ++at;
                continue;
            }
            const auto [kind, length] = scan(text.sliced(at, end - at), at == start);
            tokens.push_back({kind, {at, at + length}, first, first && at > start});
            first = false;
            at += length;
        }
        start = end + 1;
    }
    return tokens;
}

const QStringList &keywords()
{
    static const QStringList words =
        QStringLiteral(
            "a accept action actions ago allow always amount and apply are article as assumption at autosync "
            "because "
            "belongsto by called case chapter constant counter cover day days decreases defined delimited "
            "disallow disjoint does eventually every exception exists f fact facts false fixed for forall "
            "forbidden from given global happening hour hours if iff impedes impersonal implies in increases "
            "inf infinite init inside interval is ishappening justhappened kind last lasts least local macro "
            "max min minute minutes month months more most n not o obligatory occurred occurrences occurs oe "
            "of one only opposite or output over p pending performable permitted pp prevails provided "
            "provisions reaching regulation reject repaired repeatedly requires resets rest results reworded "
            "roles "
            "same scope second seconds sets synchronizes tag temporal than that the throughout time timer "
            "times timing to true unless unreviewed until value values week weeks with within working year "
            "years")
            .split(u' ');
    return words;
}

bool holdsStatement(QStringView lines)
{
    // These speak of the legal text, and encode none of it.
    static const QRegularExpression aboutText(
        QStringLiteral(R"(^(?:(?:provisions are|this document is) called |(?:accept|reject) [a-z-]+ "|)"
                       R"((?:unreviewed )?order of precedence:))"));
    for (const QStringView line : qTokenize(lines, u'\n')) {
        if (line.startsWith(u'>') || line.startsWith(u"reworded from \"") || line.contains(aboutText))
            continue;
        const std::vector<Token> tokens = tokenize(line);
        if (!tokens.empty() && tokens[0].kind != TokenKind::Comment)
            return true;
    }
    return false;
}

bool isName(QStringView text)
{
    return !text.isEmpty() && wordLength(text) == text.size() && !isNumber(text);
}

bool isClosedString(QStringView token)
{
    return token.size() > 1 && closingQuote(token) == token.size() - 1;
}

QString unquoted(QStringView token)
{
    const QStringView inner = token.mid(1, token.size() - (isClosedString(token) ? 2 : 1));
    QString value;
    for (qsizetype i = 0; i < inner.size(); ++i) {
        if (inner[i] == u'\\' && i + 1 < inner.size() && (inner[i + 1] == u'\\' || isQuote(inner[i + 1])))
            ++i;
        value += inner[i];
    }
    return value;
}

QString quoted(QStringView text)
{
    QString token(u'"');
    for (const QChar c : text) {
        if (c == u'"' || c == u'\\')
            token += u'\\';
        token += isLineEnd(c) ? u' ' : c;
    }
    return token + u'"';
}

QStringList asLegalLines(const QString &text)
{
    QStringList lines = text.isEmpty() ? QStringList() : text.split(u'\n');
    for (QString &line : lines)
        line.prepend(line.isEmpty() ? ">" : "> ");
    return lines;
}

} // namespace fl
