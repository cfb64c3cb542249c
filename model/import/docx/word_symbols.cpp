// A symbol font has 224 codes, which Word writes as they are or moved up by U+F000.

#include "model/import/docx/word_symbols.h"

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
QChar inWingdings(char16_t code)
{
    constexpr QStringView codes = u" lnoq\u009F\u00A7\u00A8\u00D8\u00E0\u00FB\u00FC\u00FD\u00FE";
    constexpr QStringView signs = u" ●■☐☐•▪☐➢→✗✓☒☑";
    const qsizetype index = codes.indexOf(code);
    return index < 0 ? QChar::ReplacementCharacter : signs[index];
}

} // namespace

QString shownIn(const QString &font, QString text)
{
    const bool isSymbol = font == u"Symbol";
    const bool isPictorial = font.startsWith(u"Wingdings") || font == u"Webdings";
    for (QChar &character : text) {
        const bool isPrivate = (character.unicode() & 0xFF00) == privateCodes;
        const char16_t code = character.unicode() - (isPrivate ? privateCodes : 0);
        if (code < firstCode || code > 0xFF || (!isPrivate && !isSymbol && !isPictorial))
            continue;
        character = isSymbol               ? inSymbol(code)
                    : font == u"Wingdings" ? inWingdings(code)
                                           : QChar::ReplacementCharacter;
    }
    return text;
}

} // namespace fl
