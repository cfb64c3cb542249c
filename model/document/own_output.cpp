// Goes by the marks that every release has left at the start of its files.

#include "model/document/own_output.h"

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

} // namespace

bool isOwnOutput(const QString &path)
{
    constexpr qint64 startBytes = 16384;
    constexpr qint64 endBytes = 1024;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return false;
    const QString start = QString::fromLatin1(file.read(startBytes));
    file.seek(std::max<qint64>(file.size() - endBytes, 0));
    return isOwnReport(start, file.readAll()) || isOwnModel(start);
}

} // namespace fl
