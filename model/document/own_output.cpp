// Goes by the marks that every release has left at the start or the end of its files.

#include "model/document/own_output.h"

#include "model/document/text_file.h"
#include "model/system/file_system.h"

#include <QCryptographicHash>
#include <QFile>
#include <QRegularExpression>

namespace fl {

namespace {

/// A program that adds notes or a signature to a PDF either moves its description, or appends an update that
/// points back with `/Prev`.
bool isOwnReport(const QString &start, const QByteArray &end)
{
    static const QRegularExpression description(
        QStringLiteral(R"(\A%PDF-.*\n(?:%.*\n)?1 0 obj\n<<\n(?s:.*?)\n/Creator \(\xFE\xFFFormaLex [\d.]+\))"
                       R"(\n(?:/Author .*\n)?/Producer \(\xFE\xFFQt )"));
    return QString(start).remove(QChar::Null).contains(description) && end.contains("trailer") &&
           !end.contains("/Prev");
}

/// "Written by FormaLex 0.1.0.", in any language, among the comments that it opens with.
bool isOwnModel(const QString &start)
{
    static const QRegularExpression heading(
        QStringLiteral(R"(\A(?:(?:--|//).*\n)*?(?:--|//) \S+ \S+ FormaLex \d+\.\d+\.\d+\. )"));
    return start.startsWith(u"digraph formalex {\n") || start.contains(heading);
}

constexpr QByteArrayView sealOpening("FormaLex ");
constexpr int sealLength = sealOpening.size() + 64;

QByteArray sealOf(const QByteArray &bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex().prepend(sealOpening);
}

bool isSealed(const QByteArray &bytes)
{
    return bytes.size() > sealLength && bytes.endsWith(sealOf(bytes.chopped(sealLength)));
}

} // namespace

bool isOwnOutput(const QString &path)
{
    constexpr qint64 startBytes = 16384;
    constexpr qint64 endBytes = 1024;
    QFile file(path);
    if (!openToRead(file))
        return false;
    const QString start = QString::fromLatin1(file.read(startBytes));
    file.seek(std::max<qint64>(file.size() - endBytes, 0));
    const QByteArray end = file.readAll();
    return isOwnReport(start, end) || isOwnModel(start) ||
           (end.right(sealLength).startsWith(sealOpening) && isSealed(readFileBytes(path).bytes));
}

QByteArray sealedZip(QByteArray zip)
{
    // It ends with the length of its comment, in two bytes, of which the lower comes first.
    zip[zip.size() - 2] = sealLength;
    return zip + sealOf(zip);
}

} // namespace fl
