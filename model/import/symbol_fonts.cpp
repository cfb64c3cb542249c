// A symbol font has 224 codes, which documents have as they are or moved up by U+F000.

#include "model/import/symbol_fonts.h"

namespace fl {

namespace {

constexpr char16_t firstCode = 0x20;
constexpr char16_t privateCodes = 0xF000;

QChar inSymbol(char16_t code)
{
    constexpr QStringView lower = u" !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_"
                                  u"‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼";
    constexpr QStringView upper = u"€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑";
    constexpr char16_t firstUpper = 0xA0;
    const QStringView table = code < firstUpper ? lower : upper;
    const qsizetype index = code - (code < firstUpper ? firstCode : firstUpper);
    return index < table.size() ? table[index] : QChar::ReplacementCharacter;
}

/// The boxes, ticks and bullets of forms.
QChar inWingdings(char16_t code, bool isSecondFont)
{
    const QStringView codes =
        isSecondFont ? u" *OPQRST\u00A3" : u" lnopqrx\u009F\u00A7\u00A8\u00D8\u00E0\u00FB\u00FC\u00FD\u00FE";
    const QStringView signs = isSecondFont ? u" ☐✗✓☒☑☒☒☐" : u" ●■☐☐☐☐☒•▪☐➢→✗✓☒☑";
    const qsizetype index = codes.indexOf(code);
    return index < 0 ? QChar::ReplacementCharacter : signs[index];
}

} // namespace

bool isSymbolFont(const QString &font)
{
    return font.compare(u"Symbol", Qt::CaseInsensitive) == 0 ||
           font.startsWith(u"Wingdings", Qt::CaseInsensitive) ||
           font.compare(u"Webdings", Qt::CaseInsensitive) == 0;
}

QString shownIn(const QString &font, QString text)
{
    const bool isAllCodes = isSymbolFont(font);
    for (QChar &character : text) {
        const bool isPrivate = (character.unicode() & 0xFF00) == privateCodes;
        const char16_t code = character.unicode() - (isPrivate ? privateCodes : 0);
        if (code < firstCode || code > 0xFF || (!isPrivate && !isAllCodes))
            continue;
        const QString name = font.toLower();
        character = name == u"symbol"                                ? inSymbol(code)
                    : name == u"wingdings" || name == u"wingdings 2" ? inWingdings(code, name.endsWith(u'2'))
                                                                     : QChar::ReplacementCharacter;
    }
    return text;
}

QString shownIn(const QString &font, const QString &text, Omissions &omissions)
{
    QString shown = shownIn(font, text);
    omissions.unknownSymbols |= shown != text && shown.contains(QChar::ReplacementCharacter);
    return shown;
}

QString checkBox(bool isTicked)
{
    return isTicked ? QStringLiteral("☒") : QStringLiteral("☐");
}

} // namespace fl
