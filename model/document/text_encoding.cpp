// A byte-order mark decides the encoding; failing that the pattern of zero bytes, and then how much is valid
// UTF-8. Whatever is encoded is decoded again, to prove that nothing was lost.

#include "model/document/text_encoding.h"

#include "model/document/file_kind.h"
#include "model/document/line_ends.h"
#include "model/system/code_pages.h"
#include "model/tr.h"

#include <QRegularExpression>
#include <QtEndian>

#include <algorithm>
#include <array>

namespace fl {

namespace {

/// Bytes 0x80 to 0x9F of Windows-1252, with 0 for the unassigned. Its other bytes are Latin-1.
constexpr std::array<char16_t, 32> windowsBlock = {
    u'€', 0,    u'‚', u'ƒ', u'„', u'…', u'†', u'‡', u'ˆ', u'‰', u'Š', u'‹', u'Œ', 0, u'Ž', 0,
    0,    u'‘', u'’', u'“', u'”', u'•', u'–', u'—', u'˜', u'™', u'š', u'›', u'œ', 0, u'ž', u'Ÿ'};

QByteArrayView markOf(Encoding encoding)
{
    switch (encoding) {
    case Encoding::Utf8:
        return {"\xEF\xBB\xBF", 3};
    case Encoding::Utf16LE:
        return {"\xFF\xFE", 2};
    case Encoding::Utf16BE:
        return {"\xFE\xFF", 2};
    case Encoding::Utf32LE:
        return {"\xFF\xFE\0\0", 4};
    case Encoding::Utf32BE:
        return {"\0\0\xFE\xFF", 4};
    case Encoding::Windows1252:
        break;
    }
    return {};
}

/// The text up to the first bytes that are not of the encoding.
struct Prefix {
    QString text{};
    bool whole = true;
};

/// The length of the well-formed UTF-8 character at the start of `bytes`, or 0.
int utf8Length(QByteArrayView bytes)
{
    const auto lead = uchar(bytes[0]);
    if (lead < 0x80)
        return 1;
    const int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    return length <= bytes.size() && bytes.first(length).isValidUtf8() ? length : 0;
}

Prefix fromUtf8(QByteArrayView bytes)
{
    qsizetype end = bytes.isValidUtf8() ? bytes.size() : 0;
    while (end < bytes.size() && utf8Length(bytes.sliced(end)) > 0)
        end += utf8Length(bytes.sliced(end));
    // Qt drops one mark at the start. Any that is still there belongs to the text.
    const bool startsWithMark = bytes.startsWith(markOf(Encoding::Utf8));
    QString text = QString::fromUtf8(bytes.first(end));
    if (startsWithMark)
        text.prepend(QChar::ByteOrderMark);
    return {text, end == bytes.size()};
}

template <typename Unit>
Prefix fromUnits(QByteArrayView bytes, bool bigEndian)
{
    constexpr qsizetype size = sizeof(Unit);
    QString text;
    text.reserve(bytes.size() / size);
    for (qsizetype at = 0; at + size <= bytes.size(); at += size) {
        const char *unit = bytes.data() + at;
        const char32_t code = bigEndian ? qFromBigEndian<Unit>(unit) : qFromLittleEndian<Unit>(unit);
        if (size == 4 && (code > QChar::LastValidCodePoint || QChar::isSurrogate(code)))
            return {text, false};
        text.append(QStringView(QChar::fromUcs4(code)));
    }
    return {text, bytes.size() % size == 0};
}

Prefix fromWindows1252(QByteArrayView bytes)
{
    QString text = QString::fromLatin1(bytes);
    for (qsizetype at = 0; at < text.size(); ++at) {
        const char16_t code = text.at(at).unicode();
        if (code < 0x80 || code > 0x9F)
            continue;
        if (windowsBlock[code - 0x80] == 0)
            return {text.first(at), false};
        text[at] = windowsBlock[code - 0x80];
    }
    return {text, true};
}

Prefix fromEncoding(QByteArrayView bytes, Encoding encoding)
{
    switch (encoding) {
    case Encoding::Utf8:
        return fromUtf8(bytes);
    case Encoding::Utf16LE:
    case Encoding::Utf16BE:
        return fromUnits<quint16>(bytes, encoding == Encoding::Utf16BE);
    case Encoding::Utf32LE:
    case Encoding::Utf32BE:
        return fromUnits<quint32>(bytes, encoding == Encoding::Utf32BE);
    case Encoding::Windows1252:
        break;
    }
    return fromWindows1252(bytes);
}

template <typename Unit>
QByteArray toUnits(const void *units, qsizetype count, bool bigEndian)
{
    QByteArray bytes(count * qsizetype(sizeof(Unit)), Qt::Uninitialized);
    if (count > 0 && bigEndian)
        qToBigEndian<Unit>(units, count, bytes.data());
    else if (count > 0)
        qToLittleEndian<Unit>(units, count, bytes.data());
    return bytes;
}

QByteArray toWindows1252(QString text)
{
    for (QChar &character : text) {
        if (character.unicode() <= 0xFF)
            continue;
        const auto found = std::find(windowsBlock.begin(), windowsBlock.end(), character.unicode());
        if (found != windowsBlock.end())
            character = QChar(0x80 + int(found - windowsBlock.begin()));
    }
    return text.toLatin1();
}

QByteArray toEncoding(const QString &text, Encoding encoding)
{
    switch (encoding) {
    case Encoding::Utf8:
        return text.toUtf8();
    case Encoding::Utf16LE:
    case Encoding::Utf16BE:
        return toUnits<quint16>(text.constData(), text.size(), encoding == Encoding::Utf16BE);
    case Encoding::Utf32LE:
    case Encoding::Utf32BE: {
        const QList<uint> codes = text.toUcs4();
        return toUnits<quint32>(codes.constData(), codes.size(), encoding == Encoding::Utf32BE);
    }
    case Encoding::Windows1252:
        break;
    }
    return toWindows1252(text);
}

/// In UTF-16, spaces, digits and line ends put a zero in the same half of many a pair of bytes.
std::optional<Encoding> unmarkedUtf16(QByteArrayView bytes)
{
    std::array<qsizetype, 2> zeros{};
    for (qsizetype at = 0; at < bytes.size(); ++at)
        zeros[at % 2] += bytes[at] == 0;
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more * 16 <= bytes.size() || fewer * 8 > more)
        return {};
    return zeros[1] > zeros[0] ? Encoding::Utf16LE : Encoding::Utf16BE;
}

/// Windows-1252 text is seldom UTF-8 by chance, so where most accents are, the rest is damage, and
/// reading it all as Windows-1252 would garble the good part.
bool isMostlyUtf8(QByteArrayView bytes)
{
    qsizetype balance = 0;
    for (qsizetype at = 0; at < bytes.size();) {
        const int length = utf8Length(bytes.sliced(at));
        balance += length == 0 ? -1 : length - 1;
        at += std::max(length, 1);
    }
    return balance > 0;
}

TextFormat formatOf(QByteArrayView bytes)
{
    // The mark of UTF-32LE starts with that of UTF-16LE.
    for (const Encoding encoding :
         {Encoding::Utf8, Encoding::Utf32LE, Encoding::Utf32BE, Encoding::Utf16LE, Encoding::Utf16BE}) {
        if (bytes.startsWith(markOf(encoding)))
            return {encoding, true};
    }
    if (const auto encoding = unmarkedUtf16(bytes))
        return {*encoding, false};
    return {bytes.isValidUtf8() || isMostlyUtf8(bytes) ? Encoding::Utf8 : Encoding::Windows1252, false};
}

/// Pasted text brings in the odd control character, but only other data is full of them.
bool looksBinary(const QString &text)
{
    const auto controls = std::count_if(text.begin(), text.end(), [](QChar character) {
        return character.unicode() < 0x20 && !character.isSpace();
    });
    return controls > 2 && controls * 50 > text.size();
}

/// The line and column that come after `text`.
std::pair<QString, QString> placeAfter(const QString &text)
{
    const QString lines = withLineFeeds(text);
    return {QString::number(lines.count(u'\n') + 1),
            QString::number(lines.size() - lines.lastIndexOf(u'\n'))};
}

QString describeZero(const QString &goodPart)
{
    const auto [line, column] = placeAfter(goodPart);
    return Tr::tr("Line %1, column %2 holds a zero byte, which text never does. The file may be damaged.")
        .arg(line, column);
}

QString describeDamage(const QString &goodPart, Encoding encoding)
{
    const auto [line, column] = placeAfter(goodPart);
    if (encoding == Encoding::Windows1252) {
        return Tr::tr("Line %1, column %2 is in an encoding other than UTF-8, UTF-16 or Windows-1252. Save "
                      "the file as UTF-8 in the program that wrote it.")
            .arg(line, column);
    }
    return Tr::tr("The file is %3 text, but line %1, column %2 is not: it is cut short, damaged or in "
                  "another encoding. Retype that place in a text editor.")
        .arg(line, column, encodingName(encoding));
}

DecodedText decoded(const QByteArray &bytes)
{
    const TextFormat format = formatOf(bytes);
    const qsizetype skipped = format.byteOrderMark ? markOf(format.encoding).size() : 0;
    const Prefix read = fromEncoding(QByteArrayView(bytes).sliced(skipped), format.encoding);
    const bool wide = format.encoding == Encoding::Utf16LE || format.encoding == Encoding::Utf16BE;
    if (!format.byteOrderMark && looksBinary(wide || read.whole ? read.text : QString::fromLatin1(bytes)))
        return {{}, {}, whyNotText(FileKind::Unknown)};
    if (!read.whole)
        return {{}, {}, describeDamage(read.text, format.encoding)};
    if (const qsizetype zero = read.text.indexOf(QChar::Null); zero >= 0 && !format.byteOrderMark)
        return {{}, {}, describeZero(read.text.first(zero))};
    return {read.text, format, {}};
}

/// What an XML declaration or a `meta` element says, unless it stands in a comment.
QString declaredEncoding(const QByteArray &bytes)
{
    static const QRegularExpression declaration(
        QStringLiteral(
            R"(<!--(?s:.*?)(?:-->|\z)|<(?:meta\s|\?xml\s)[^<>]*?(?:charset|encoding)\s*=\s*["']?([\w-]{1,30}))"),
        QRegularExpression::CaseInsensitiveOption);
    constexpr int longestHead = 100000;
    for (const QRegularExpressionMatch &match :
         declaration.globalMatch(QString::fromLatin1(bytes.left(longestHead)))) {
        if (match.hasCaptured(1))
            return match.captured(1);
    }
    return {};
}

} // namespace

DecodedText decodeText(const QByteArray &bytes)
{
    const FileKind kind = kindOf(bytes);
    return kind == FileKind::Unknown ? decoded(bytes) : DecodedText{{}, {}, whyNotText(kind)};
}

DecodedText decodeMarkup(const QByteArray &bytes)
{
    static const QRegularExpression western(
        QStringLiteral("^(?:|utf.*|.*ascii|latin-?1|iso.?8859.1|.*1252)$"),
        QRegularExpression::CaseInsensitiveOption);
    const QString name = declaredEncoding(bytes);
    if (bytes.isValidUtf8() || western.match(name).hasMatch())
        return decoded(bytes);
    const std::optional<CodePageText> read = fromCodePage(name, bytes);
    if (!read || !read->isWhole)
        return {
            {},
            {},
            Tr::tr("The file says that it is in the encoding %1, but cannot be read in it. Save it as UTF-8.")
                .arg(name)};
    return {read->text, {}, {}};
}

std::optional<QByteArray> encodeText(const QString &text, TextFormat format)
{
    QByteArray bytes = toEncoding(text, format.encoding);
    if (format.byteOrderMark)
        bytes.prepend(markOf(format.encoding));
    const DecodedText back = decodeText(bytes);
    if (!back.error.isEmpty() || back.text != text)
        return {};
    return bytes;
}

QString encodingName(Encoding encoding)
{
    switch (encoding) {
    case Encoding::Utf8:
        return QStringLiteral("UTF-8");
    case Encoding::Utf16LE:
    case Encoding::Utf16BE:
        return QStringLiteral("UTF-16");
    case Encoding::Utf32LE:
    case Encoding::Utf32BE:
        return QStringLiteral("UTF-32");
    case Encoding::Windows1252:
        break;
    }
    return QStringLiteral("Windows-1252");
}

} // namespace fl
