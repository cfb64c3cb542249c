// Tests the small documents in `small/` and `faults/`, and real laws. The laws are other people's, so they
// are not in the project: FORMALEX_LAWS names their folders.

#include "model/document/text_file.h"
#include "model/import/importer.h"
#include "model/import/office/zip_archive.h"
#include "model/syntax/reader.h"
#include "tests/runner/suite.h"

#include <QDir>
#include <QProcess>

namespace fl::test::samples_test {

namespace {

const QDir small(FORMALEX_SOURCE_DIR "/tests/model/import/small");
const QDir faults(FORMALEX_SOURCE_DIR "/tests/model/import/faults");

/// A file's words, got in the plainest way and with none of the importer's code for its format.
QString plainTextOf(const QString &path)
{
    const QByteArray bytes = readFileBytes(path).bytes;
    if (path.endsWith(".pdf")) {
        QProcess poppler;
        poppler.start("pdftotext", {"-layout", path, "-"});
        poppler.waitForFinished(-1);
        return poppler.readAllStandardOutput();
    }
    if (path.endsWith(".rtf")) {
        return QString::fromLatin1(bytes.mid(bytes.indexOf("\\pard")))
            .remove(QRegularExpression(R"(\r|\n|\{\\\*[^{}]*\})"))
            .replace(QRegularExpression(R"(\\(par|tab|line|cell|[lr](dbl)?quote|'\w\w)\b)"), " ")
            .remove(QRegularExpression(R"(\\[a-zA-Z]+-?\d* ?|[{}])"));
    }
    if (bytes.startsWith("PK")) {
        ZipArchive archive(bytes);
        QString xml = archive.read("word/document.xml") + archive.read("doc/main.xml");
        return xml.remove(QRegularExpression("<w:instrText.*?</w:instrText>"))
            .replace(QRegularExpression(
                         "</w:p>|<w:(tab|br|noBreakHyphen)\\b[^>]*>|</w:r>(?=<w:r><w:rPr><w:(u|strike)\\b)"),
                     " ")
            .remove(QRegularExpression("<[^>]*>|&\\w+;"));
    }
    QString text = bytes;
    // Stars between two words may be read as a space or as nothing, and a heading's anchor is no word.
    if (path.endsWith(".md"))
        text.remove(QRegularExpression("(*UCP)\\w+\\*+\\w+|\\{#[\\w-]+\\}"));
    if (path.endsWith(".xml"))
        text.remove(QRegularExpression("</?(term|def)\\b[^>]*>"));
    return text.replace(QRegularExpression("<[^>\n]*>|&\\w+;|\\]\\([^)]*\\)"), " ");
}

/// The words that the draft has less often than its source, other than those of labels and of notices.
QStringList lostWords(const QString &path, const Import &imported)
{
    const QRegularExpression word("(*UCP)\\p{L}{3,}");
    const QRegularExpression ofLabel("^(art|article|art[ií]culo|section|cap[ií]tulo|chapter|disposición)$");
    QHash<QString, int> balance;
    for (const QRegularExpressionMatch &match : word.globalMatch(plainTextOf(path).toLower()))
        ++balance[match.captured()];
    for (const QRegularExpressionMatch &match : word.globalMatch(imported.source.toLower()))
        --balance[match.captured()];
    QStringList lost;
    const QString notices = imported.notices.join(' ').toLower();
    for (auto entry = balance.begin(); entry != balance.end(); ++entry) {
        if (*entry > 0 && !ofLabel.match(entry.key()).hasMatch() && !notices.contains(entry.key()))
            lost += entry.key();
    }
    return lost;
}

} // namespace

class SamplesTest : public QObject
{
    Q_OBJECT

private slots:
    void smallDocumentsGiveTheirHeadings_data()
    {
        QTest::addColumn<QString>("path");
        for (const QFileInfo &file : small.entryInfoList({"*.txt", "*.docx"}))
            QTest::newRow(qPrintable(file.fileName())) << file.filePath();
    }

    // Where a `.want` gives no title, an article may have as its title only a word that stands alone.
    void smallDocumentsGiveTheirHeadings()
    {
        QFETCH(QString, path);
        const Import imported = importFile(path);
        QVERIFY2(imported.articles > 0, qPrintable(imported.error));
        QCOMPARE(lostWords(path, imported).join(' '), "");
        const QString want = readTextFile(path.section('.', 0, -2) + ".want").text;
        if (want.isEmpty())
            return;
        const QStringList wanted = want.split('\n', Qt::SkipEmptyParts);
        QStringList found = imported.source.split('\n').filter(
            QRegularExpression(want.startsWith("regulation") ? "^[acr]" : "^[ac]"));
        for (qsizetype index = 0; index < std::min(found.size(), wanted.size()); ++index) {
            if (!wanted[index].contains('"'))
                found[index].remove(QRegularExpression(R"( "\w+\."$)"));
        }
        QCOMPARE(found, wanted);
    }

    void wordsAreNeverChanged_data()
    {
        QTest::addColumn<QString>("sentence");
        QTest::addColumn<QString>("notice");
        QTest::newRow("struck-text") << "A member must pay within 60 days."
                                     << "struck through was left out: “may”, “30”";
        QTest::newRow("hidden-text") << "A member must pay the fee in cash."
                                     << "Hidden text was left out: “not”";
        QTest::newRow("deleted-mark") << "Members may vote only in person."
                                      << "tracked changes";
        QTest::newRow("fraction") << "It takes 2/3 of the votes."
                                  << "equations";
        QTest::newRow("symbol-font") << "A voter must be aged ≥ 18."
                                     << "";
        QTest::newRow("main-part-elsewhere") << "Guests may not vote."
                                             << "";
    }

    void wordsAreNeverChanged()
    {
        QFETCH(QString, sentence);
        QFETCH(QString, notice);
        const Import imported = importFile(small.filePath(QString(QTest::currentDataTag()) + ".docx"));
        QVERIFY2(imported.source.contains("> " + sentence + '\n'), qPrintable(imported.source));
        QVERIFY(notice.isEmpty() ? imported.notices.isEmpty() : imported.notices.join(' ').contains(notice));
    }

    void hardDocumentsKeepTheirWords_data()
    {
        QTest::addColumn<QString>("path");
        for (const QFileInfo &file : faults.entryInfoList(QDir::Files)) {
            if (file.suffix() != "want")
                QTest::newRow(qPrintable(file.fileName())) << file.filePath();
        }
    }

    // Each line of a `.want` is a pattern that the draft and its notices, on one line, must or must never
    // match.
    void hardDocumentsKeepTheirWords()
    {
        QFETCH(QString, path);
        const Import imported = importFile(path);
        const QString all =
            QString(imported.source + imported.notices.join(' ')).replace("\n> ", " ").simplified();
        const QStringList wanted =
            readTextFile(path.section('.', 0, -2) + ".want").text.split('\n', Qt::SkipEmptyParts);
        QVERIFY(!wanted.isEmpty());
        for (const QString &line : wanted) {
            const QRegularExpression pattern(line.section(": ", 1),
                                             QRegularExpression::UseUnicodePropertiesOption);
            QVERIFY(pattern.isValid());
            QVERIFY2(all.contains(pattern) == line.startsWith("must: "),
                     qPrintable(line + '\n' + imported.error + all));
        }
    }

    void realLawsGiveTheirArticles_data()
    {
        const QStringList folders = qEnvironmentVariable("FORMALEX_LAWS").split(':', Qt::SkipEmptyParts);
        if (folders.isEmpty())
            QSKIP("skipped: FORMALEX_LAWS is not set");
        QTest::addColumn<QStringList>("row");
        QTest::addColumn<QString>("path");
        for (const QString &folder : folders) {
            const FileText table = readTextFile(folder + "/expected.tsv");
            QCOMPARE(table.error, "");
            for (const QString &line : table.text.split('\n', Qt::SkipEmptyParts).mid(1)) {
                const QStringList row = line.split('\t');
                QTest::newRow(qPrintable(row[0])) << row << folder + '/' + row[0];
            }
        }
    }

    void realLawsGiveTheirArticles()
    {
        QFETCH(QStringList, row);
        QFETCH(QString, path);
        const Import imported = importFile(path);
        QVERIFY2(imported.articles >= row[1].toInt() && imported.articles <= row[2].toInt(),
                 qPrintable(QString::number(imported.articles) + imported.error));
        QCOMPARE(lostWords(path, imported).join(' '), "");
        const Regulation regulation = readRegulation(imported.source);
        QVERIFY(!hasErrors(regulation.diagnostics));
        if (row[3].contains("title")) {
            const auto lacksTitle = [](const Heading &heading) {
                return heading.kind == HeadingKind::Article && heading.title.isEmpty();
            };
            // Article 27 has none in that copy of the GDPR.
            QVERIFY(std::ranges::count_if(regulation.headings, lacksTitle) <= 1);
        }
        if (row[3].contains("page header"))
            QVERIFY(!imported.source.contains("Secretaría de Servicios Parlamentarios"));
        if (row[3].contains("cross-references")) {
            QHash<QString, QString> titles;
            for (const Heading &heading : regulation.headings)
                titles[heading.number] = QString(heading.title).remove('.');
            const QRegularExpression reference(R"(Section (\d+(?:\.\d+)?) \(([^)]+)\))");
            QVERIFY(imported.source.count(reference) > 10);
            for (const QRegularExpressionMatch &match : reference.globalMatch(imported.source))
                QVERIFY2(
                    match.captured(2).endsWith(titles.value(match.captured(1), "?"), Qt::CaseInsensitive),
                    qPrintable(match.captured()));
        }
    }
};

const Suite suite(__FILE__, runSuite<SamplesTest>);

} // namespace fl::test::samples_test

#include "samples_test.moc"
