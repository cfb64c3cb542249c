// RTF repeats a style's formatting wherever the style is used, so the style itself need not be looked up.

#include "model/import/rtf/rtf_format.h"

#include "model/limits.h"

namespace fl {

namespace {

bool readCharacterFormat(const RtfScanner &scanner, WordLook &look)
{
    constexpr int usualRise = 6;
    if (scanner.is("plain"))
        look = {};
    else if (scanner.is("v"))
        look.hidden = scanner.isOn();
    else if (scanner.is("strike"))
        look.struck = scanner.isOn();
    else if (scanner.is("striked"))
        look.doublyStruck = scanner.isOn();
    else if (scanner.is("deleted") || scanner.is("mvf"))
        look.deleted = scanner.isOn();
    else if (scanner.is("super") || scanner.is("sub"))
        look.position = scanner.isOn() ? scanner.word() + QStringLiteral("script") : QString();
    else if (scanner.is("nosupersub"))
        look.position.clear();
    else if (scanner.is("up") || scanner.is("dn"))
        look.rise = std::clamp(scanner.number(usualRise), -1000, 1000) * (scanner.is("up") ? 1 : -1);
    else
        return false;
    return true;
}

bool readParagraphFormat(const RtfScanner &scanner, RtfFormat::OfParagraph &paragraph)
{
    constexpr int lowestOutlineLevel = 8;
    if (scanner.is("pard")) {
        paragraph = {};
    } else if (scanner.is("s")) {
        paragraph.style = scanner.number();
    } else if (scanner.is("ls")) {
        paragraph.properties.list = scanner.number();
    } else if (scanner.is("ilvl")) {
        paragraph.properties.level = scanner.number();
    } else if (scanner.is("outlinelevel") && scanner.number() >= 0 &&
               scanner.number() <= lowestOutlineLevel) {
        paragraph.properties.role = ParagraphRole::Heading;
        paragraph.properties.rank = scanner.number() + 1;
    } else if (scanner.is("intbl")) {
        paragraph.tables = std::max(paragraph.tables, 1);
    } else if (scanner.is("itap")) {
        paragraph.tables = std::clamp(scanner.number(), 0, limits::nesting);
    } else if (scanner.is("dropcapt")) {
        paragraph.isDropCap = scanner.isOn();
    } else {
        return false;
    }
    return true;
}

} // namespace

bool RtfFormat::read(const RtfScanner &scanner)
{
    return readCharacterFormat(scanner, look) || readParagraphFormat(scanner, paragraph);
}

} // namespace fl
