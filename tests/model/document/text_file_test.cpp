// Tests that text files keep their encodings and line ends through a save, and that other files are named.

#include "model/document/draft_file.h"
#include "model/limits.h"
#include "tests/runner/suite.h"
#include "tests/support/scratch.h"

#include <QRandomGenerator>
#include <QStringEncoder>

namespace fl::test::text_file_test {

namespace {

QByteArray encoded(const QString &text, QStringEncoder::Encoding encoding, bool mark)
{
    QStringEncoder encoder(encoding, QStringEncoder::Flag::Stateless);
    return encoder(mark ? QChar(QChar::ByteOrderMark) + text : text);
}

template <size_t size>
QByteArray bytes(const char (&literal)[size])
{
    return {literal, size - 1};
}

template <typename List>
auto pick(QRandomGenerator &random, const List &list)
{
    return list[random.bounded(int(list.size()))];
}

const QStringList lineEnds = {"\n", "\r\n", "\r"};

QString randomText(QRandomGenerator &random)
{
    static const QStringList pieces = {"article 1", " ",      "\t", "> ", "año", "“quoted”", "\u00A0", "€",
                                       "法",        "\uFEFF", "𝔸",  "\n", "\r",  "\r\n",     "\u2028", "\f"};
    QString text = "// ";
    for (int count = random.bounded(40); count > 0; --count)
        text += pick(random, pieces);
    return text;
}

} // namespace

class TextFileTest : public QObject
{
    Q_OBJECT

private slots:
    void encodingsReadAlike_data()
    {
        QTest::addColumn<QByteArray>("stored");
        const QString text = "> “Año” – 5\u00A0€\nF(Pay)\n";
        QTest::newRow("UTF-8") << text.toUtf8();
        QTest::newRow("UTF-8 with a mark") << encoded(text, QStringEncoder::Utf8, true);
        QTest::newRow("UTF-16LE") << encoded(text, QStringEncoder::Utf16LE, true);
        QTest::newRow("UTF-16BE") << encoded(text, QStringEncoder::Utf16BE, true);
        QTest::newRow("UTF-16LE with no mark") << encoded(text, QStringEncoder::Utf16LE, false);
        QTest::newRow("UTF-16BE with no mark") << encoded(text, QStringEncoder::Utf16BE, false);
        QTest::newRow("UTF-32LE") << encoded(text, QStringEncoder::Utf32LE, true);
        QTest::newRow("Windows-1252") << bytes("> \x93\x41\xF1o\x94 \x96 5\xA0\x80\r\nF(Pay)\r\n");
        QTest::newRow("CR") << QString(text).replace('\n', '\r').toUtf8();
        QTest::newRow("mixed line ends") << QString(text).replace("€\n", "€\r\n").toUtf8();
    }

    void encodingsReadAlike()
    {
        QFETCH(QByteArray, stored);
        const Scratch scratch;
        const FileText file = readTextFile(scratch.write(stored));
        QCOMPARE(file.error, "");
        QCOMPARE(file.text, "> “Año” – 5\u00A0€\nF(Pay)\n");
    }

    void windowsTextThatIsPartlyValidUtf8()
    {
        QCOMPARE(decodeText("\x93\x43\x41\x46\xC9\x94").text, "“CAFÉ”");
    }

    void otherFilesAreNamed_data()
    {
        QTest::addColumn<QByteArray>("stored");
        QTest::addColumn<QString>("said");
        QTest::newRow("pdf") << bytes("%PDF-1.7\n1 0 obj") << "PDF";
        QTest::newRow("doc") << bytes("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1W\0o\0r\0d\0D\0o\0c\0u\0m\0e\0n\0t\0")
                             << "(.doc)";
        QTest::newRow("locked docx") << bytes("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1\0\0") << "password";
        QTest::newRow("docx") << bytes("PK\3\4\0\0word/document.xml") << "(.docx)";
        QTest::newRow("odt") << bytes("PK\3\4mimetypeapplication/vnd.oasis.opendocument.text") << "(.odt)";
        QTest::newRow("xlsx") << bytes("PK\3\4\0\0xl/workbook.xml") << "spreadsheet";
        QTest::newRow("zip") << bytes("PK\3\4\0\0law.fl") << "archive";
        QTest::newRow("rtf") << bytes("{\\rtf1\\ansi Article 1}") << "RTF";
        QTest::newRow("html") << bytes("\n<!DOCTYPE html><p>Article 1") << "web page";
        QTest::newRow("png") << bytes("\x89PNG\r\n\x1A\n") << "image";
        QTest::newRow("jpeg") << bytes("\xFF\xD8\xFF\xE0\0\x10JFIF") << "image";
        QTest::newRow("program") << bytes("\177ELF\2\1\1\0") << "program";
        QTest::newRow("zeros") << QByteArray(100, 0) << "binary data";
        QTest::newRow("noise") << bytes("\x81\1\2\xFE\3\0\0\x90") << "binary data";
        QTest::newRow("damaged UTF-8") << bytes("año\r\nmás\r\nni\xF1o") << "line 3, column 3";
        QTest::newRow("one zero") << bytes("The first line\nand the se\0cond") << "Line 2, column 11";
        QTest::newRow("cut UTF-16") << bytes("\xFF\xFEx\0\n\0y") << "line 2, column 1";
        QTest::newRow("another code page") << bytes("one\nf\x81r") << "Line 2, column 2";
    }

    void otherFilesAreNamed()
    {
        QFETCH(QByteArray, stored);
        QFETCH(QString, said);
        const Scratch scratch;
        const FileText file = readTextFile(scratch.write(stored));
        QVERIFY2(file.error.contains(said), qPrintable(file.error));
        QCOMPARE(file.text, "");
    }

    void textMayStartLikeASignature() { QCOMPARE(decodeText("BMW: F(Park)").text, "BMW: F(Park)"); }

    void foldersAndMissingFiles()
    {
        const Scratch scratch;
        QVERIFY(readTextFile(scratch.folder()).error.contains("folder"));
        QVERIFY(readTextFile(scratch.path()).error.contains("cannot be read"));
    }

    void sizeIsLimited()
    {
        const Scratch scratch;
        QCOMPARE(readTextFile(scratch.write(QByteArray(limits::fileBytes, 'x'))).error, "");
        QVERIFY(readTextFile(scratch.write(QByteArray(limits::fileBytes + 1, 'x'))).error.contains("20 MB"));
#ifdef Q_OS_UNIX
        QVERIFY(readTextFile("/dev/zero").error.contains("20 MB"));
#endif
    }

    void openThenSaveGivesTheSameBytes()
    {
        const QList encodings = {QStringEncoder::Utf8,    QStringEncoder::Utf16LE, QStringEncoder::Utf16BE,
                                 QStringEncoder::Utf32LE, QStringEncoder::Utf32BE, QStringEncoder::Latin1};
        const Scratch scratch;
        QRandomGenerator random(1);
        int opened = 0;
        for (int round = 0; round < 600; ++round) {
            const auto encoding = pick(random, encodings);
            const bool mark = encoding != QStringEncoder::Latin1 && random.bounded(3) > 0;
            QByteArray stored = encoded(randomText(random), encoding, mark);
            const bool damaged = random.bounded(4) == 0;
            if (damaged)
                stored[random.bounded(int(stored.size()))] = char(random.bounded(256));

            DraftFile file;
            const FileText read = file.open(scratch.write(stored));
            QVERIFY2(read.error.isEmpty() || damaged || !mark, stored.toHex());
            if (!read.error.isEmpty())
                continue;
            ++opened;
            QVERIFY(!read.text.contains('\r'));
            QCOMPARE(file.save(read.text).error, "");
            QCOMPARE(scratch.read(), stored);
        }
        QVERIFY(opened > 400);
    }

    void anEditChangesOnlyItsOwnLines()
    {
        const Scratch scratch;
        QRandomGenerator random(2);
        for (int round = 0; round < 200; ++round) {
            QStringList lines;
            for (int line = 0; line < 20; ++line)
                lines.append(QString("line %1.").arg(line) + pick(random, lineEnds));
            DraftFile file;
            QStringList edited = file.open(scratch.write(lines.join("").toUtf8())).text.split('\n');
            edited.removeAt(random.bounded(20));
            edited.move(random.bounded(19), random.bounded(19));
            edited.insert(random.bounded(19), "new");
            edited[random.bounded(19)].prepend("edited");
            QVERIFY(file.save(edited.join('\n')).saved());

            const QString stored = QString::fromUtf8(scratch.read());
            for (const QString &line : lines)
                QVERIFY2(!edited.contains(line.trimmed()) || stored.contains(line), qPrintable(line));
            QCOMPARE(readTextFile(scratch.path()).text, edited.join('\n'));
        }
    }

    void repeatedLinesKeepTheirEnds()
    {
        const Scratch scratch;
        DraftFile file;
        file.open(scratch.write("a\n\n\r\nb\r\n\r\n\nc\r\n\n\r\nd"));
        QVERIFY(file.save("A\n\n\nb\n\n\nC\n\n\nd").saved());
        QCOMPARE(scratch.read(), "A\n\n\r\nb\r\n\r\n\nC\r\n\n\r\nd");
    }

    void whateverIsSavedComesBack()
    {
        const Scratch scratch;
        QRandomGenerator random(3);
        const QStringList starts = {
            "", "%PDF-", "\uFEFF", "Ã©", QString(QChar::Null), QString(QChar(0xD800))};
        const QByteArrayList originals = {"a\xF1o\r\n", "a\rb\n\n\r\rc\r\n", bytes("a\0\n\0"), ""};
        for (int round = 0; round < 300; ++round) {
            DraftFile file;
            QCOMPARE(file.open(scratch.write(pick(random, originals))).error, "");
            const QString text = pick(random, starts) + randomText(random).remove('\r');
            QVERIFY(file.save(text).saved());
            QCOMPARE(readTextFile(scratch.path()).text, text);
        }
    }

    void theEncodingGivesWayToACharacter()
    {
        const Scratch scratch;
        DraftFile file;
        file.open(scratch.write("a\xF1o\r\n"));
        QCOMPARE(file.save("año €\n").notice, "");
        QCOMPARE(scratch.read(), "a\xF1o \x80\r\n");
        QVERIFY(file.save("año ◇\n").notice.contains("saved as UTF-8"));
        QCOMPARE(scratch.read(), "año ◇\r\n");
    }
};

const Suite suite(__FILE__, runSuite<TextFileTest>);

} // namespace fl::test::text_file_test

#include "text_file_test.moc"
