// Tests each kind of remark on short texts: those that deserve it, with the correction, and their sound
// neighbours.

#include "checker/proofing/proofreading.h"
#include "tests/runner/suite.h"
#include "tests/support/legal_texts.h"

namespace fl::test::remarks_test {

/// "kind subject -> correction", with " | " between remarks.
QString remarksOn(const Regulation &regulation)
{
    QStringList remarks;
    for (const Remark &remark : proofread(regulation))
        remarks += kindName(remark.kind) + ' ' + remark.subject +
                   (remark.correction.isEmpty() ? "" : " -> " + remark.correction);
    return remarks.join(" | ");
}

void row(const char *name, const QString &text, const QString &expected = {})
{
    QTest::newRow(name) << text << expected;
}

const QString lease = "Section 1. Rent.\nThe tenant shall pay the rent to the landlord.\nSection 2. "
                      "Repairs.\n(a) The tenant shall mend the locks.\n"
                      "(b) The landlord shall mend the roof.\nSection 3. Insurance.\nThe landlord shall "
                      "insure the house.\nSection 4. Notices.\n";
const QString estatuto = "Artículo 1. Cuotas.\nEl socio debe pagar la cuota al club.\nArtículo 2. "
                         "Sanciones.\nLa junta puede multar a los socios.\nArtículo 3. Recursos.\n";
const QString premises = "Section 1.\n“Premises” means the ground floor.\nSection 2.\nThe tenant shall clean "
                         "the Premises.\nSection 3.\n";

class RemarksTest : public QObject
{
    Q_OBJECT

private slots:
    void remarks_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
        row("sound citations",
            lease + "Notice under Section 2(b) or Section 3 (Insurance) above must be written.");
        row("a section that is gone", lease + "Notice under Section 9 must be written.",
            "broken-reference Section 9");
        row("an item that is gone", lease + "Notice under Section 2(d) must be written.",
            "broken-reference Section 2(d)");
        row("the second item of a list is gone",
            "Section 1.1 Repairs.\n(a) The tenant shall mend the locks.\n(b) The landlord shall mend the "
            "roof.\n"
            "Section 1.2 Notices.\nNotice under Sections 1.1(a) and (d) must be written.",
            "broken-reference Section 1.1(d)");
        row("a change log",
            lease +
                "Notice must be written.\nSection 5. Revision history.\nIn May, Section 9 was struck out.");
        row("its caption tells what was meant", lease + "Notice under Section 8 (Insurance) must be written.",
            "broken-reference Section 8 -> 3");
        row("a part that was blacked out",
            lease + "Notice under Section 5(b) must be written.\nSection 5. Price.\nIt is [***].");
        row("a section that has only parts",
            lease + "Notice under Section 5 must be written.\nSection 5a. Form.\nIt must be signed.\nSection "
                    "6. End.\nThat is all.");
        row("another law",
            lease +
                "Notice under section 21 of the Housing Act 1988, and section 8 thereof, must be written.");
        row("un artículo que no existe", estatuto + "El socio puede recurrir según el artículo 7.",
            "broken-reference artículo 7");
        row("otra ley", estatuto + "El socio puede recurrir según el artículo 75 del Código Civil.");

        row("a caption of another section", lease + "Notice under Section 2 (Insurance) must be written.",
            "misdirected-reference Section 2 -> 3");
        row("below, for what is above", lease + "Notice under Section 1 below must be written.",
            "misdirected-reference Section 1");

        row("words and figures", lease + "The board has five (7) seats.",
            "words-and-figures five (7) -> five (5)");
        row("letras y cifras", estatuto + "El plazo es de treinta (20) días.",
            "words-and-figures treinta (20) días -> treinta (30) días");
        row("they agree", lease + "The fee is Two Million Dollars ($2,000,000), due in thirty (30) days, at "
                                  "one and one-half percent (1.5%).");

        row("undefined",
            premises + "The tenant shall sweep the Common Areas. The landlord shall light the Common Areas.",
            "undefined-term Common Areas");
        row("proper names", premises + "The tenant shall pay Banco Galicia in New York. Banco Galicia shall "
                                       "tell the Supreme Court in New York.");
        row("defined after a table of contents",
            "Rent.......1 Keys.......2 This lease is made between the owner of the house and the tenant of "
            "its ground floor, and it begins on the day of its signing (the “Start Date”).\n" +
                premises + "The rent is due on the Start Date. The keys are due on the Start Date.");
        const QString areas = " The tenant shall sweep the Common Areas, and light the Common Areas.";
        row("defined on a cover page",
            premises + "Capitalised words have the meanings given on the Cover Page." + areas);
        row("defined in a section of another contract",
            premises + "Any capitalised term has the meaning given in Section 1 of the Head Lease." + areas);
        row("defined in a section of its own",
            premises + "Capitalised terms have the meanings given in Section 1." + areas,
            "undefined-term Common Areas");
        row("defined by an equation", premises + "Common Areas = stairs + halls." + areas);
        row("only some terms are borrowed",
            premises + "The terms “flat” and “floor” have the meanings given in the Housing Act." + areas,
            "undefined-term Common Areas");
        row("unused", premises + "“Garden” means the land behind the house.", "unused-term Garden");
        row("used in the plural", premises + "“Key” means a card. The tenant shall return the Keys.");
        row("defined twice", premises + "“Premises” means the cellar.", "duplicate-definition Premises");
        row("defined anew for one section",
            premises + "In this Section, “Premises” means the cellar. The tenant shall lock the Premises.");
        row("renamed in all places but one",
            "Section 1.\n“Service Fee” means the monthly sum.\nSection 2.\nThe buyer shall pay the Service "
            "Fee. The seller may raise the Service Fee.\n"
            "Section 3.\nThe seller shall refund the Servicing Fee on demand.",
            "variant-name Servicing Fee -> Service Fee");

        row("a skipped letter",
            lease + "(a) Notice must be written.\n(b) It must be signed.\n(d) It must be dated.",
            "numbering 4(d)");
        row("a repeated letter",
            lease + "(a) Notice must be written.\n(b) It must be signed.\n(b) It must be dated.",
            "numbering 4(b) -> (c)");
        row("a citation that a page cuts in two",
            lease + "Notice must be given under art.\n\n2.1. It must be written.");
        row("an inserted article", estatuto + "El socio puede recurrir.\nArtículo 3 bis. Plazos.\nEl plazo "
                                              "es de diez días.\nArtículo 4. Vigencia.\nRige desde hoy.");

        row("a blank", lease + "Notice must go to [ADDRESS].", "placeholder [ADDRESS]");
        row("kept confidential",
            lease + "Notice costs XXXXX. Confidential treatment has been requested for that sum.");
        row("withheld in other words", lease + "Notice costs [XXX]. Parts of this copy have been redacted.");
        row("una versión pública", estatuto + "El recurso cuesta XXXX pesos. Esta es la versión pública.");
        row("crosses that nothing explains", lease + "Notice costs XXXXX.", "placeholder XXXXX");
        row("a part that was crossed out",
            lease + "Notice under Section 5(b) must be written.\nSection 5. Price.\nIt is XXXX. "
                    "Parts of this copy have been redacted.");
        row("a picture that was left out", lease + "Notice must be written.\n[GRAPHIC]");
        row("a line to sign on", lease + "Notice must be written.\nSignature: ______________");
    }

    void remarks()
    {
        QFETCH(QString, text);
        QTEST(remarksOn(imported(text)), "expected");
    }

    void aRemarkCitesAsTheDocumentDoes()
    {
        const Regulation regulation =
            imported(lease + "(a) Notice must be written.\n(b) It must follow Section 9.");
        const Remark remark = proofread(regulation).at(0);
        QVERIFY2(remark.message.contains("Section 4(b)") && !remark.message.contains("rticle"),
                 qPrintable(remark.message));
        QVERIFY(legalTextOf(regulation).quote(remark.passages.at(0).words).endsWith('9'));
    }

    void theCorrectionRemovesTheRemark()
    {
        const Regulation regulation =
            imported(lease + "Notice under Section 2 (Insurance) must come in five (7) days.");
        std::vector<Splice> corrections;
        for (const Remark &remark : proofread(regulation))
            corrections.push_back({remark.passages[0].words, remark.correction});
        const QString corrected = spliced(regulation.text, corrections);
        QVERIFY(corrected.contains("Section 3 (Insurance) must come in five (5) days"));
        QCOMPARE(remarksOn(readRegulation(corrected)), QString());
    }

    void anAcceptanceHoldsForItsOwnRemarkAlone()
    {
        const QString draft = imported(lease + "See Section 8 and Section 9.").text;
        const std::vector<Remark> remarks = proofread(
            readRegulation(draft + "\naccept broken-reference \"Section 9\" because \"It is to come.\"\n"));
        QCOMPARE(count(remarks), 2);
        QVERIFY(!remarks[0].accepted);
        QCOMPARE(remarks[1].accepted.value_or(""), "It is to come.");
    }
};

const Suite suite(__FILE__, runSuite<RemarksTest>);

} // namespace fl::test::remarks_test

#include "remarks_test.moc"
