// Windows knows each encoding by a number, which is most often in its name.

#include "model/system/code_pages.h"

#include <QHash>
#include <QRegularExpression>
#include <qt_windows.h>

namespace fl {

namespace {

/// 0 if there is none.
UINT codePageNamed(const QString &encoding)
{
    static const QHash<QString, UINT> others{
        {"utf8", CP_UTF8},  {"macintosh", 10000}, {"koi8r", 20866}, {"koi8u", 21866}, {"latin2", 28592},
        {"latin9", 28605},  {"shiftjis", 932},    {"eucjp", 20932}, {"gb2312", 936},  {"gbk", 936},
        {"gb18030", 54936}, {"euckr", 949},       {"big5", 950},    {"tis620", 874}};
    // The numbers under 10 stand for whatever the user's settings say.
    static const QRegularExpression numbered(
        QStringLiteral("^(?:(?:cp|windows|ibm)([1-9][0-9]{2,4})|iso8859([0-9]{1,2}))$"));
    const QString name = encoding.toLower().remove(u'-').remove(u'_');
    const QRegularExpressionMatch match = numbered.match(name);
    constexpr UINT beforeIso8859 = 28590;
    return !match.hasMatch()      ? others.value(name)
           : match.hasCaptured(1) ? match.captured(1).toUInt()
                                  : beforeIso8859 + match.captured(2).toUInt();
}

} // namespace

std::optional<CodePageText> fromCodePage(const QString &encoding, const QByteArray &bytes)
{
    const UINT page = codePageNamed(encoding);
    if (page == 0 || IsValidCodePage(page) == 0)
        return std::nullopt;
    const auto convert = [&](DWORD flags, wchar_t *into, int room) {
        return MultiByteToWideChar(page, flags, bytes.constData(), static_cast<int>(bytes.size()), into,
                                   room);
    };
    std::wstring text(convert(0, nullptr, 0), L'\0');
    convert(0, text.data(), static_cast<int>(text.size()));
    return CodePageText{QString::fromStdWString(text),
                        bytes.isEmpty() || convert(MB_ERR_INVALID_CHARS, nullptr, 0) > 0};
}

} // namespace fl
