// Tests how LibreOffice and Tesseract are called, and what is said when they fail or are missing. Shell
// scripts stand in for both.

#include "model/import/converters/outside_program.h"
#include "model/import/importer.h"
#include "tests/model/import/pdf_writer.h"
#include "tests/model/import/zip_writer.h"
#include "tests/runner/suite.h"
#include "tests/support/scratch.h"

namespace fl::test::converters_test {

namespace {

/// While it lives, only its own programs can be found.
class Programs : public Scratch
{
public:
    Programs() { qputenv("PATH", QFile::encodeName(folder())); }
    ~Programs() { qputenv("PATH", m_path); }
    Q_DISABLE_COPY_MOVE(Programs)

    /// The script runs in this folder.
    QString add(const QString &name, const QByteArray &script) const
    {
        write("#!/bin/sh\nPATH='" + m_path + "'\ncd \"$(dirname \"$0\")\"\n" + script + '\n', name);
        QFile::setPermissions(path(name), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        return path(name);
    }

    void addTesseract(const QByteArray &script) const
    {
        add("tesseract", "[ $1 = --list-langs ] && exec printf 'Languages (2):\\neng\\nosd\\n'\n" + script);
    }

private:
    QByteArray m_path = qgetenv("PATH");
};

QByteArray oldWordFile()
{
    return "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1" +
           QStringEncoder(QStringEncoder::Utf16LE).encode(u"WordDocument");
}

/// Tesseract's table for one line. It is unsure of a word that has a "0".
QByteArray recognizedLine(const QByteArray &line)
{
    QByteArray table = "4\t1\t1\t1\t1\t0\t200\t300\t2000\t40\t-1\t\n";
    qsizetype left = 200;
    for (const QByteArray &word : line.split(' ')) {
        table += "5\t1\t1\t1\t1\t1\t" + QByteArray::number(left) + "\t300\t" +
                 QByteArray::number(25 * word.size()) + (word.contains('0') ? "\t40\t31\t" : "\t40\t96\t") +
                 word + '\n';
        left += 25 * (word.size() + 1);
    }
    return table;
}

const PrintedPage scannedPage{{.x = 60, .y = 400, .size = 300, .isPicture = true}};

} // namespace

class ConvertersTest : public QObject
{
    Q_OBJECT

private slots:
    void anOldWordFileIsReadThroughLibreOffice()
    {
        const Programs programs;
        QVERIFY(importBytes(oldWordFile()).error.contains("Install LibreOffice"));

        programs.write(zipped({{"word/document.xml", "<p><t>Article 1. All may row.</t></p>"}}), "result");
        programs.add(
            "soffice",
            R"(for copy; do :; done; cp "$copy" given; cp result "${copy}x"; printf %s "$copy" >place)");
        const Import imported = importBytes(oldWordFile());
        QCOMPARE(imported.source, "article 1\n> All may row.\n");
        QVERIFY(imported.notices.join(' ').contains("through LibreOffice"));
        QCOMPARE(programs.read("given"), oldWordFile());
        QVERIFY(!QFileInfo(QFile::decodeName(programs.read("place"))).dir().exists());
    }

    void aFailedConversionSaysWhy()
    {
        const Programs programs;
        programs.add("soffice", "echo 'Error: source file could not be loaded' >&2");
        QVERIFY(importBytes(oldWordFile()).error.contains("could not be loaded"));
        programs.add("soffice", "exit 7");
        QVERIFY(importBytes(oldWordFile()).error.contains("status 7"));
    }

    void aScanIsReadThroughTesseract()
    {
        const Programs programs;
        const QByteArray mixed = asPdf({{{60, 80, "Article 1. All may row."}}, scannedPage, {}});
        QVERIFY(importBytes(asPdf({scannedPage})).error.contains("Install Tesseract"));
        QVERIFY(importBytes(mixed).notices.join(' ').contains("may be scanned: 2. Install Tesseract"));

        programs.write(recognizedLine("Article 2. All must pay 4O0 euros."), "table");
        programs.addTesseract("cat >picture; echo \"$@\" >>calls; cat table");
        const Import imported = importBytes(mixed);
        QCOMPARE(imported.source, "article 1\n> All may row.\n\narticle 2\n> All must pay 4O0 euros.\n");
        const QString notices = imported.notices.join(' ');
        QVERIFY2(notices.contains("recognition: 2. Their words and figures may be wrong") &&
                     notices.contains("unsure of these words: “4O0”"),
                 qPrintable(notices));
        QVERIFY(programs.read("picture").startsWith("P5 "));
        QCOMPARE(programs.read("calls").count("-l eng "), 1);
    }

    void aFailedRecognitionNamesItsPage()
    {
        const Programs programs;
        programs.addTesseract("echo 'Out of memory' >&2; exit 1");
        QVERIFY(importBytes(asPdf({{}, scannedPage})).error.contains("page 2: Out of memory"));
        programs.addTesseract("cat >picture");
        QVERIFY(importBytes(asPdf({scannedPage})).error.contains("too faint"));
    }

    void aProgramThatHangsIsEnded()
    {
        const Programs programs;
        QCOMPARE(runProgram(programs.add("slow", "exec sleep 600"), {}, 1).outcome,
                 ProgramRun::Outcome::TimedOut);
    }
};

const Suite suite(__FILE__, runSuite<ConvertersTest>);

} // namespace fl::test::converters_test

#include "converters_test.moc"
