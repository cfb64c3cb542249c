// Bytes are gathered up to the next brace or control word and decoded together, since a character may take
// two.

#include "model/import/rtf/rtf_scanner.h"

#include "model/import/omissions.h"
#include "model/import/symbol_fonts.h"
#include "model/limits.h"
#include "model/system/code_pages.h"
#include "model/tr.h"

#include <map>

namespace fl {

namespace {

constexpr int symbolCodePage = 42;
constexpr int macCodePage = 10000;

std::optional<int> codePageOfCharset(int charset)
{
    static const QHash<int, int> pages{
        {0, 1252},   {2, symbolCodePage}, {77, macCodePage}, {128, 932},  {129, 949},  {134, 936},
        {136, 950},  {161, 1253},         {162, 1254},       {163, 1258}, {177, 1255}, {178, 1256},
        {186, 1257}, {204, 1251},         {222, 874},        {238, 1250}, {254, 437},  {255, 850}};
    return pages.contains(charset) ? std::optional(pages[charset]) : std::nullopt;
}

/// Null for a word that stands for no character.
QString characterFor(QLatin1String word)
{
    static const std::map<QString, QString, std::less<>> characters{
        {"tab", "\t"},         {"line", "\n"},        {"page", "\n"},        {"column", "\n"},
        {"pindtabql", "\t"},   {"pindtabqc", "\t"},   {"pindtabqr", "\t"},   {"pmartabql", "\t"},
        {"pmartabqc", "\t"},   {"pmartabqr", "\t"},   {"emdash", "—"},       {"endash", "–"},
        {"emspace", "\u2003"}, {"enspace", "\u2002"}, {"qmspace", "\u2005"}, {"bullet", "•"},
        {"lquote", "‘"},       {"rquote", "’"},       {"ldblquote", "“"},    {"rdblquote", "”"},
        {"~", "\u00A0"},       {"_", "\u2011"},       {"zwj", "\u200D"},     {"zwnj", "\u200C"}};
    const auto found = characters.find(word);
    return found == characters.end() ? QString() : found->second;
}

bool isAsciiLetter(char character)
{
    return (character | 0x20) >= 'a' && (character | 0x20) <= 'z';
}

bool isAsciiDigit(char character)
{
    return character >= '0' && character <= '9';
}

} // namespace

bool RtfScanner::next()
{
    const bool opensGroup = m_token == Token::Open;
    m_isOptional = false;
    while (!m_hasEnded && m_error.isEmpty()) {
        m_word = {};
        if (readBytes())
            return true;
        if (m_at >= m_bytes.size()) {
            m_error = refusal::damaged();
        } else if (m_bytes[m_at] != '\\') {
            return readBrace();
        } else {
            readWord();
            m_isOptional |= opensGroup && is("*");
            if (obeyWord())
                return true;
        }
    }
    m_word = {};
    return false;
}

bool RtfScanner::readBrace()
{
    m_toSkip = 0;
    m_token = m_bytes[m_at++] == '{' ? Token::Open : Token::Close;
    if (m_token == Token::Open)
        m_groups.push_back(m_groups.back());
    else if (depth() > 0)
        m_groups.pop_back();
    if (depth() > limits::nesting)
        m_error = refusal::tooDeep();
    m_hasEnded = depth() == 0;
    // A brace too many ends the document early, and a word processor would drop the rest.
    if (m_hasEnded && m_bytes.sliced(m_at).contains("\\par"))
        m_error = refusal::damaged();
    return m_error.isEmpty();
}

std::optional<char> RtfScanner::takeByte()
{
    while (m_at < m_bytes.size() && (m_bytes[m_at] == '\r' || m_bytes[m_at] == '\n' || m_bytes[m_at] == '\0'))
        ++m_at;
    const QByteArrayView rest = m_bytes.sliced(m_at);
    if (rest.isEmpty() || rest[0] == '{' || rest[0] == '}')
        return {};
    if (rest[0] != '\\')
        return m_bytes[m_at++];
    if (rest.size() > 1 && (rest[1] == '\\' || rest[1] == '{' || rest[1] == '}')) {
        m_at += 2;
        return rest[1];
    }
    bool isHex = false;
    const int code = rest.size() > 3 && rest[1] == '\'' ? rest.sliced(2, 2).toInt(&isHex, 16) : 0;
    m_at += isHex ? 4 : 0;
    return isHex ? std::optional(char(code)) : std::nullopt;
}

bool RtfScanner::readBytes()
{
    QByteArray bytes;
    while (const std::optional<char> byte = takeByte()) {
        if (m_toSkip > 0)
            --m_toSkip;
        else
            bytes += *byte;
    }
    if (bytes.isEmpty())
        return false;
    m_token = Token::Text;
    m_text = decoded(bytes);
    return true;
}

void RtfScanner::readWord()
{
    const auto at = [this](qsizetype index) { return index < m_bytes.size() ? m_bytes[index] : '\0'; };
    const qsizetype start = ++m_at;
    m_token = Token::Word;
    m_number.reset();
    while (isAsciiLetter(at(m_at)))
        ++m_at;
    if (m_at == start) {
        m_at = std::min(m_at + 1, m_bytes.size());
        m_word = at(start) == '\n' || at(start) == '\r' ? QLatin1String("par")
                                                        : QLatin1String(m_bytes.sliced(start, m_at - start));
        return;
    }
    m_word = QLatin1String(m_bytes.sliced(start, m_at - start));
    const qsizetype figures = m_at;
    m_at += at(m_at) == '-' && isAsciiDigit(at(m_at + 1)) ? 1 : 0;
    while (isAsciiDigit(at(m_at)))
        ++m_at;
    if (m_at > figures)
        m_number = int(m_bytes.sliced(figures, m_at - figures).toLongLong());
    m_at += at(m_at) == ' ' ? 1 : 0;
}

bool RtfScanner::obeyWord()
{
    if (is("bin"))
        m_at += std::clamp<qsizetype>(number(), 0, m_bytes.size() - m_at);
    m_text = characterFor(m_word);
    // Some programs leave out the substitute, and a paragraph's end must not be taken for it.
    if (std::exchange(m_toSkip, 0) > 0 && !m_text.isNull())
        return false;
    if (is("u")) {
        m_text = QChar(char16_t(number()));
        m_toSkip = m_groups.back().substitutes;
    } else if (is("uc")) {
        m_groups.back().substitutes = number();
    } else if (is("f") || is("plain")) {
        m_groups.back().font = is("f") ? m_number : std::nullopt;
    } else if (is("deff")) {
        m_usualFont = number();
    } else if (is("ansicpg") || is("mac") || is("pc") || is("pca")) {
        m_codePage = is("mac")      ? macCodePage
                     : is("pc")     ? 437
                     : is("pca")    ? 850
                     : number() > 0 ? number()
                                    : m_codePage;
    } else if (is("fonttbl") && !m_isInFonts) {
        readFonts();
        m_isOptional = false;
    }
    if (!m_text.isNull() && m_token == Token::Word) {
        m_token = Token::Text;
        m_word = {};
    }
    return !is("*") && m_error.isEmpty();
}

void RtfScanner::readFonts()
{
    m_isInFonts = true;
    int id = 0;
    QString name;
    for (const int table = depth(); nextIn(table);) {
        if (isOptional()) {
            skipGroup();
        } else if (is("f")) {
            id = number();
            name.clear();
        } else if (is("fcharset") || is("cpg")) {
            m_fonts[id].codePage = is("cpg") ? m_number : codePageOfCharset(number());
        } else if (m_token == Token::Text && name.size() < 100) {
            name += m_text;
            m_fonts[id].name = name.section(u';', 0, 0).trimmed();
        }
    }
    m_isInFonts = false;
}

QString RtfScanner::decoded(const QByteArray &bytes)
{
    const Font font = m_isInFonts ? Font() : m_fonts.value(m_groups.back().font.value_or(m_usualFont));
    const int page = isSymbolFont(font.name) ? symbolCodePage : font.codePage.value_or(m_codePage);
    QString text = QString::fromLatin1(bytes);
    if (page == symbolCodePage) {
        // These are a font's own codes, which Unicode keeps at U+F000 and after.
        for (QChar &code : text)
            code = code.unicode() < 0x80 ? code : QChar(0xF000 + code.unicode());
        return text;
    }
    if (m_isInFonts || std::ranges::all_of(bytes, [](char byte) { return (byte & 0x80) == 0; }))
        return text;
    const QString name = page == 65001         ? "UTF-8"
                         : page == macCodePage ? "macintosh"
                                               : "cp" + QString::number(page);
    if (const std::optional<CodePageText> read = fromCodePage(name, bytes))
        return read->text;
    m_error =
        Tr::tr("The document is in the code page %1, which cannot be read. Save it as .docx and import that.")
            .arg(page);
    return {};
}

void RtfScanner::skipGroup()
{
    for (const int group = depth(); nextIn(group);) {
    }
}

QString RtfScanner::groupText()
{
    QString all;
    for (const int group = depth(); nextIn(group);)
        all += m_token == Token::Text ? m_text : QString();
    return all;
}

} // namespace fl
