// Tests that the Spanish catalogue is complete, keeps its placeholders, and gives findings
// that read as Spanish.

#include "checker/explain/explanation.h"
#include "checker/explain/verdict_wording.h"
#include "checker/explain/wording.h"
#include "model/language/interface_language.h"
#include "model/prose/reading.h"
#include "model/tr.h"
#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QXmlStreamReader>

namespace fl::test::translations_test {

struct Message {
    QString context;
    QString source;
    QString translation;
    bool finished = false;
};

std::vector<Message> messagesOf(const QString &path)
{
    std::vector<Message> messages;
    QString context;
    QXmlStreamReader xml(contentsOf(path));
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"name") {
            context = xml.readElementText();
        } else if (xml.name() == u"source") {
            messages.push_back({context, xml.readElementText(), {}});
        } else if (xml.name() == u"translation") {
            messages.back().finished = !xml.attributes().hasAttribute("type");
            messages.back().translation = xml.readElementText();
        }
    }
    if (xml.hasError())
        qFatal("%s: %s", qPrintable(path), qPrintable(xml.errorString()));
    return messages;
}

QSet<QString> matchesOf(const QRegularExpression &pattern, const QString &text)
{
    QSet<QString> found;
    for (const QRegularExpressionMatch &match : pattern.globalMatch(text))
        found.insert(match.captured());
    return found;
}

Report exampleReport(const QString &name)
{
    return reportOf(contentsOf(FORMALEX_SOURCE_DIR "/resources/examples/" + name + ".fl"));
}

QStringList sentencesOf(const Report &report)
{
    QStringList sentences{describeVerdict(report)};
    for (const Finding &finding : report.findings) {
        const Explanation explanation = explain(*report.theory, finding);
        sentences << explanation.title << explanation.message;
    }
    for (const Clause &clause : report.theory->regulation->clauses)
        sentences << readClause(*report.theory->regulation, clause);
    return sentences;
}

class TranslationsTest : public QObject
{
    Q_OBJECT

    const QString m_path = FORMALEX_SOURCE_DIR "/translations/formalex_es.ts";
    const std::vector<Message> m_messages = messagesOf(m_path);

private slots:
    void cleanup() { installTranslations("en"); }

    void everySourceStringIsTranslated()
    {
        const QTemporaryDir folder;
        const QString updated = folder.filePath("updated.ts");
        QVERIFY(QFile::copy(m_path, updated));
        QCOMPARE(QProcess::execute(FORMALEX_SOURCE_DIR "/translations/update", {updated}), 0);

        const std::vector<Message> messages = messagesOf(updated);
        QVERIFY(!messages.empty());
        QStringList missing;
        for (const Message &message : messages) {
            QCOMPARE(message.context, "FormaLex");
            if (!message.finished || message.translation.isEmpty())
                missing.append(message.source);
        }
        QVERIFY2(missing.isEmpty(),
                 qPrintable("Run translations/update, and translate:\n" + missing.join(u'\n')));
    }

    void translationsKeep_data()
    {
        QTest::addColumn<QString>("pattern");
        QTest::newRow("placeholders") << R"(%L?(\d+|n))";
        QTest::newRow("flags") << R"(--[a-z][a-z-]*)";
        QTest::newRow("file patterns") << R"(\*\.\w+|;;)";
        QTest::newRow("accelerators") << R"(&(?=\w))";
    }

    void translationsKeep()
    {
        QFETCH(QString, pattern);
        const QRegularExpression kept(pattern);
        for (const Message &message : m_messages) {
            QVERIFY2(!message.finished ||
                         matchesOf(kept, message.source) == matchesOf(kept, message.translation),
                     qPrintable(message.source));
        }
    }

    void theProgramHoldsTheCatalogue()
    {
        installTranslations("es");
        for (const Message &message : m_messages) {
            if (message.finished)
                QCOMPARE(Tr::tr(qUtf8Printable(message.source)), message.translation);
        }
    }

    void findingsReadInSpanish_data()
    {
        QTest::addColumn<QString>("name");
        for (const char *name : {"university", "lease", "ordenanza"})
            QTest::newRow(name) << name;
    }

    void findingsReadInSpanish()
    {
        QFETCH(QString, name);
        installTranslations("en");
        const Report english = exampleReport(name);
        const QString brief = briefOf(english);
        const QStringList englishSentences = sentencesOf(english);

        installTranslations("es");
        const Report spanish = exampleReport(name);
        QCOMPARE(briefOf(spanish), brief);
        const QStringList sentences = sentencesOf(spanish);
        QVERIFY(sentences.join(u' ').contains(u"artículo"));
        // A citation brings its own article, which no template can contract with a preposition.
        const QRegularExpression wrong(R"(\b(de el|a el|the|must|article)\b|%\d)");
        // Readings are in the draft's own language, and are quoted where that is not the program's.
        QStringList readings;
        for (const Clause &clause : spanish.theory->regulation->clauses)
            readings += readClause(*spanish.theory->regulation, clause);
        for (QString sentence : sentences) {
            if (name != u"ordenanza" && readings.contains(sentence))
                continue;
            QVERIFY2(readings.contains(sentence) || !englishSentences.contains(sentence),
                     qPrintable(sentence));
            if (name != u"ordenanza")
                sentence.remove(QRegularExpression("«[^»]*»"));
            QVERIFY2(!sentence.contains(wrong), qPrintable(sentence));
        }
    }
};

const Suite suite(__FILE__, runSuite<TranslationsTest>);

} // namespace fl::test::translations_test

#include "translations_test.moc"
