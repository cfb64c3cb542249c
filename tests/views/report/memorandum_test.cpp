// Tests the PDF report by reading it back with Poppler, and the dialog and the command that write it.

#include "checker/checks/compare/compare.h"
#include "checker/checks/mends/mender.h"
#include "checker/checks/stories/storyteller.h"
#include "checker/explain/explanation.h"
#include "checker/explain/verdict_wording.h"
#include "checker/explain/wording.h"
#include "checker/review/review.h"
#include "model/document/text_file.h"
#include "model/prose/reading.h"
#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"
#include "views/report/comparison_pages.h"
#include "views/report/memorandum.h"
#include "views/report/page_preview.h"
#include "views/report/report_dialog.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QProcess>
#include <QTemporaryDir>

#include <poppler-qt6.h>

namespace fl::test::memorandum_test {

namespace {

/// Line breaks and spacing are the typesetter's business, so texts are compared without them.
QString squeezed(const QString &text)
{
    return text.simplified().remove(' ');
}

class Pdf
{
public:
    explicit Pdf(const QString &path)
    {
        QFile file(path);
        read(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray());
    }

    explicit Pdf(const Report &report, const MemorandumOptions &options = {})
    {
        read(toPdf(typesetMemorandum(report, options)));
    }

    explicit Pdf(const Pages &pages) { read(toPdf(pages)); }

    Poppler::Document *operator->() const { return m_document.get(); }
    QString page(int index) const { return squeezed(m_pages.value(index)); }
    bool opensWith(const QString &text) const { return page(0).contains(squeezed(text)); }

    /// From 1, or 0 if it is on no page.
    int pageOf(const QString &text) const
    {
        for (int index = 0; index < m_document->numPages(); ++index) {
            if (page(index).contains(squeezed(text)))
                return index + 1;
        }
        return 0;
    }

    bool staysInsideTheMargins() const
    {
        for (int index = 0; index < m_document->numPages(); ++index) {
            const std::unique_ptr<Poppler::Page> sheet = m_document->page(index);
            const QRectF area = QRectF({}, sheet->pageSizeF()).adjusted(60, 24, -60, -24);
            for (const std::unique_ptr<Poppler::TextBox> &word : sheet->textList()) {
                if (!area.contains(word->boundingBox()))
                    return false;
            }
        }
        return true;
    }

private:
    /// The text comes from Poppler's pdftotext, because its Qt binding loses words in the raw order.
    void read(const QByteArray &bytes)
    {
        m_document = Poppler::Document::loadFromData(bytes);
        QProcess reader;
        reader.start("pdftotext", {"-raw", "-enc", "UTF-8", "-", "-"});
        reader.write(bytes);
        reader.closeWriteChannel();
        QVERIFY(reader.waitForFinished(-1));
        m_pages = QString::fromUtf8(reader.readAll()).split('\f');
    }

    std::unique_ptr<Poppler::Document> m_document;
    QStringList m_pages;
};

#define VERIFY_PRINTED(pdf, text) QVERIFY2((pdf).pageOf(text) > 0, qPrintable(QString(text)))

} // namespace

class MemorandumTest : public QObject
{
    Q_OBJECT

    Report m_university;
    Report m_coherent;

private slots:
    void initTestCase()
    {
        m_university = reportOf(caseText("university"));
        m_coherent = reportOf("action Pay\nOE(Pay)\n");
    }

    void printsHowMuchWasReadAndTheRemarks()
    {
        const auto draft = std::make_shared<Regulation>(
            readRegulation("provisions are called \"Section\"\naction Smoke\narticle 1\n> Nobody may "
                           "smoke.\nF(Smoke)\narticle 2\n> Guests must pay five (7) euros to [NAME].\n"
                           "accept placeholder \"[NAME]\" because \"It is a form.\"\n"));
        const Report report = checkAndProofread(draft, {}).report.value();
        const Pdf pdf(report);
        QVERIFY(pdf.opensWith("No defect in the 1 of 2 sentences that were read. 1 remark on the text."));
        QVERIFY(pdf.opensWith("Sentences that hold a norm: 2. Read: 1. Unreviewed: 0."));
        VERIFY_PRINTED(pdf, report.remarks.at(0).message);
        VERIFY_PRINTED(pdf, "Guests must pay five (7) euros");
        VERIFY_PRINTED(pdf, "It is a form.");
        QCOMPARE(pdf.pageOf("Article 2"), 0);
        QVERIFY(pdf.staysInsideTheMargins());
    }

    void theFirstPageGivesTheParticularsAndTheVerdict()
    {
        const QDate date(2031, 3, 9);
        const Pdf pdf(m_university, {.fileName = "folder/university.fl", .date = date});
        for (const QString &text :
             {QString("Rules of the university"), QLocale().toString(date), QString("university.fl"),
              m_university.textHash, m_university.engine, describeVerdict(m_university)})
            QVERIFY2(pdf.opensWith(text), qPrintable(text));
        for (const Finding &finding : m_university.findings)
            QVERIFY(pdf.opensWith(explain(*m_university.theory, finding).title));
        QVERIFY(pdf.opensWith(QString("Articles 1.b and 2.e %1").arg(pdf.pageOf("Finding 3."))));
    }

    void eachFindingIsExplainedQuotedAndTold()
    {
        const Pdf pdf(m_university);
        const Theory &theory = *m_university.theory;
        const Regulation &regulation = *theory.regulation;
        for (const Finding &finding : m_university.findings) {
            VERIFY_PRINTED(pdf, explain(theory, finding).message);
            for (const int index : finding.clauses) {
                const Clause &clause = regulation.clauses[index];
                VERIFY_PRINTED(pdf, regulation.articleOf(clause)->legalText);
                QCOMPARE(pdf.pageOf(regulation.source(clause.span)), 0);
                VERIFY_PRINTED(pdf, readClause(regulation, clause));
            }
            for (const StoryPart &part : partsOf(theory, Storyteller(theory).tell(finding.evidence))) {
                VERIFY_PRINTED(pdf, part.heading);
                for (const Event &event : part.events)
                    VERIFY_PRINTED(pdf, event.text);
            }
        }
        for (const char *text :
             {"Permissions and questions", "Does article 2.c keep graduates from applying?",
              "What was checked", "Counter “bbc” runs from 0 to 20", "No rule was set aside."})
            VERIFY_PRINTED(pdf, text);
    }

    void pagesHaveHeadsNumbersAndEmbeddedFontsAndNoBitmaps()
    {
        const Pdf pdf(m_university);
        for (int index = 0; index < pdf->numPages(); ++index) {
            QVERIFY(pdf.page(index).contains(QString("Page%1of%2").arg(index + 1).arg(pdf->numPages())));
            QVERIFY(pdf.page(index).contains("Rulesoftheuniversity"));
        }
        QVERIFY(!pdf->fonts().isEmpty());
        for (const Poppler::FontInfo &font : pdf->fonts())
            QVERIFY(font.isEmbedded());
        QVERIFY(pdf.staysInsideTheMargins());
        QVERIFY(!toPdf(typesetMemorandum(m_university, {})).contains("/Subtype /Image"));
    }

    void anIncompleteReportNeverReadsAsCoherent()
    {
        const QString verdict = describeVerdict(m_coherent);
        QVERIFY(Pdf(m_coherent).opensWith(verdict));
        Report stopped = m_coherent;
        stopped.complete = false;
        const Pdf pdf(stopped);
        QCOMPARE(pdf.pageOf(verdict), 0);
        QCOMPARE(pdf.pageOf("cover every behaviour"), 0);
        QVERIFY(pdf.opensWith("did not run to its end"));
    }

    void everyDoubtFitsOnTheFirstPage()
    {
        Report report = m_university;
        report.complete = false;
        report.secondEngine = "SPIN";
        report.findings.front().confirmedBy = "SPIN";
        report.switchedOff = {0};
        report.setAside = {2};
        for (int i = 0; i < 30; ++i)
            report.undecided.push_back(
                {"vacuous-rule", {0}, none, {QString("It ran long. ").repeated(40), {}, {}, i % 2 == 0}});
        const Pdf pdf(report, {.stale = true, .paper = QPageSize::Letter});
        for (const char *text :
             {"FAULT OF THE TOOL", "Out of date", "15 checks are undecided", "did not run to its end",
              "Switched off", "set aside", "SPIN confirmed: 1 of 3"})
            QVERIFY2(pdf.opensWith(text), text);
        VERIFY_PRINTED(pdf, "and SPIN agree on this");
        VERIFY_PRINTED(pdf, "not confirmed by SPIN");
    }

    void acceptedWarningsAreListedWithTheirReason()
    {
        const Pdf pdf(
            reportOf("action A\nidle: O(A | !A)\naccept vacuous-rule idle because \"Kept as a reminder\"\n"));
        VERIFY_PRINTED(pdf, "Kept as a reminder");
        QCOMPARE(pdf.pageOf("Finding 1."), 0);
    }

    void notesAndConversionsArePrinted()
    {
        const Report report =
            reportOf("actions A, B\nO(A -> within 1 month B)\nO(A -> <> B)\n", {.notes = true});
        const Pdf pdf(report);
        VERIFY_PRINTED(pdf, explain(*report.theory, report.notes.at(0)).message);
        VERIFY_PRINTED(pdf, "A month is 30 days");
        QCOMPARE(pdf.pageOf("Finding 1."), 0);
    }

    void findingsThatOneMendClearsArePrintedAsOne()
    {
        const Pdf pdf(checkAndProofread(std::make_shared<Regulation>(readRegulation(
                                            contentsOf(FORMALEX_SOURCE_DIR "/tests/faults/cascade.fl"))),
                                        {})
                          .report.value());
        QVERIFY(pdf.opensWith("One change to article 1 clears 24 of the defects."));
        VERIFY_PRINTED(pdf, "Folded under finding 1: findings 2 (article 3), 3 (article 4)");
        QCOMPARE(pdf.pageOf("Finding 2."), 0);
    }

    void legalTextPrintsAsTypedAndLongFormulasWrap()
    {
        const QString text = "<b>Año</b> &amp; %1 <img src=x> “first” office";
        const QString name = QString("Long").repeated(40);
        const QString clause = "O(" + (name + " & ").repeated(4) + "Last)";
        const Pdf pdf(reportOf("regulation \"<i>%2</i>\"\narticle 1\n> " + text + "\naction Last, " + name +
                               '\n' + clause + "\narticle 2\n> Not encoded.\n"),
                      {.appendix = true});
        for (const QString &typed :
             {text, clause, QString("<i>%2</i>"), QString("Article 2 has no encoding")})
            VERIFY_PRINTED(pdf, typed);
        QVERIFY(pdf.staysInsideTheMargins());
    }

    void otherScriptsAreShaped()
    {
        const Pdf pdf(reportOf(contentsOf(FORMALEX_SOURCE_DIR "/tests/faults/other-scripts.fl")),
                      {.appendix = true});
        QVERIFY(pdf.page(pdf->numPages() - 1).contains(squeezed("NFD: El artículo Único según AÑO")));
        const auto widthOf = [](const QString &text) {
            return QFontMetricsF(fontOf(Face::Small)).horizontalAdvance(text);
        };
        QVERIFY(widthOf("ببب") < 2.5 * widthOf("ب"));
    }

    void newWordingIsCountedAndShown()
    {
        const Pdf pdf(reportOf(
            "article 1\n> Pay in 60 days.\nreworded from \"Pay in 30 days.\"\naction Pay\nOE(Pay)\n"));
        QVERIFY(pdf.opensWith("1 article has new wording that has not been reviewed."));
        VERIFY_PRINTED(pdf, "“Pay in 30 days.” now reads “Pay in 60 days.”");
    }

    void aWideTimelineIsSplit()
    {
        const Report report = reportOf(caseText("long-wait"));
        int strips = 0;
        qreal reached = 0;
        for (const Page &page : typesetMemorandum(report, {}).pages) {
            for (const ChartStrip &strip : page.strips) {
                QVERIFY(strip.window.scroll.x() == 0 || strip.window.scroll.x() > reached);
                reached = strip.window.scroll.x();
                strips += reached > 0 ? 1 : 0;
            }
        }
        QVERIFY(strips >= 2);
        QVERIFY(Pdf(report).staysInsideTheMargins());
    }

    void manyFindingsAreAllListedInFewPages()
    {
        QString text;
        for (int i = 1; i <= 40; ++i)
            text += QString("article %1\naction A%1\nOE(A%1)\nF(A%1)\n").arg(i);
        const Pdf pdf(reportOf(text));
        VERIFY_PRINTED(pdf, "Finding 40.");
        QVERIFY(pdf->numPages() < 25);
    }

    void mendsAreListedUnderTheirFinding()
    {
        const Report report = reportOf(caseText("term-too-short"));
        const Mends mends = firstMends(report, {}, makeMemory());
        const Pdf pdf(report, {.mends = mends});
        QVERIFY(!mends.at(0).empty());
        for (const Mend &mend : mends.at(0)) {
            VERIFY_PRINTED(pdf, mend.change);
            VERIFY_PRINTED(pdf, mend.wording);
        }
    }

    void aCoherentDraftShowsItsRulesAtWork()
    {
        const Pdf pdf(reportOf("actions Order, Deliver\narticle 3\nO(Order -> within 5 days Deliver)\n"));
        VERIFY_PRINTED(pdf, "Article 3 When a person orders, the person must deliver within 5 days.");
        VERIFY_PRINTED(pdf, "This satisfies article 3.");
        const Pdf blank(reportOf("article 1\n> Not encoded.\n"));
        QVERIFY(blank.opensWith("Nothing to check yet") && blank.pageOf("Error") == 0);
    }

    void aComparisonHasItsChangesItsStoriesAndItsDefects()
    {
        const Report mended = reportOf(caseText("university-mended"));
        const Pdf pdf(typesetComparison(
            compare(m_university.theory->regulation, mended.theory->regulation).comparison.value(),
            {"old.fl", "new.fl"}));
        QVERIFY(pdf.opensWith("It removes 3 defects.") && pdf.opensWith("old.fl") &&
                pdf.staysInsideTheMargins());
        VERIFY_PRINTED(pdf, "Newly allowed");
        VERIFY_PRINTED(pdf, "Ruled out before, and lawful now 1.");
    }

    void theDialogSavesWhatItPreviews()
    {
        ReportDialog dialog({m_university, "university.fl", true});
        dialog.show();
        const QTemporaryDir folder;
        for (const bool letter : {false, true}) {
            dialog.findChild<QComboBox *>()->setCurrentText(letter ? "Letter" : "A4");
            dialog.findChild<QCheckBox *>()->setChecked(letter);
            QTRY_VERIFY_WITH_TIMEOUT(!dialog.isBusy(), 120000);
            QCOMPARE(dialog.saveTo(folder.filePath("Ley nº 1.pdf")), QString());
            const Pdf pdf(folder.filePath("Ley nº 1.pdf"));
            const auto *preview = static_cast<PagePreview *>(
                dialog.findChild<QAbstractScrollArea *>(QString(), Qt::FindDirectChildrenOnly));
            QCOMPARE(pdf->numPages(), count(preview->pages()->pages));
            QCOMPARE(pdf->page(0)->pageSize(), letter ? QSize(612, 792) : QSize(595, 842));
            QCOMPARE(pdf.pageOf("Borrowed books are due back when the month ends.") > 0, letter);
            QVERIFY(pdf.opensWith("Out of date"));
        }
        QVERIFY(dialog.saveTo(folder.filePath("missing/a.pdf")).contains("does not exist"));
    }

    void theCommandNeedsNoDisplay()
    {
        const QTemporaryDir folder;
        QVERIFY(QFile::copy(FORMALEX_SOURCE_DIR "/tests/cases/university.fl", folder.filePath("año 1.fl")));
        const auto run = [&folder](const QStringList &arguments) {
            QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
            for (const char *name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
                environment.remove(name);
            QProcess process;
            process.setProcessEnvironment(environment);
            process.setWorkingDirectory(folder.path());
            process.start(QCoreApplication::applicationDirPath() + "/formalex",
                          QStringList{"report", "año 1.fl"} + arguments);
            return process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit
                       ? process.exitCode()
                       : -1;
        };
        QCOMPARE(run({"-o", "out.pdf", "--paper", "letter", "--appendix"}), 0);
        const Pdf pdf(folder.filePath("out.pdf"));
        QVERIFY(pdf.opensWith(describeVerdict(m_university)));
        VERIFY_PRINTED(pdf, "Appendix");
        for (const QStringList &wrong :
             {QStringList(), {"-o", "año 1.fl"}, {"-o", "missing/out.pdf"}, {"-o", "b.pdf", "--paper", "a3"}})
            QCOMPARE(run(wrong), 2);
        QCOMPARE(readTextFile(folder.filePath("año 1.fl")).text, m_university.theory->regulation->text);
    }
};

const Suite suite(__FILE__, runSuite<MemorandumTest>);

} // namespace fl::test::memorandum_test

#include "memorandum_test.moc"
