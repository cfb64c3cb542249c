// Tests the legal text as a model: its sentences, provisions, citations, definitions and quantities, and the
// place of each sentence in its original file.

#include "model/text/naming.h"
#include "model/text/provision_names.h"
#include "tests/model/import/pdf_writer.h"
#include "tests/model/import/zip_writer.h"
#include "tests/runner/suite.h"
#include "tests/support/legal_texts.h"

namespace fl::test::legal_text_test {

void addColumns()
{
    QTest::addColumn<QString>("text");
    QTest::addColumn<QString>("expected");
}

void row(const QString &text, const QString &expected)
{
    QTest::newRow(qPrintable(text.left(110).simplified())) << text << expected;
}

class LegalTextTest : public QObject
{
    Q_OBJECT

private slots:
    void cutsSentences_data()
    {
        addColumns();
        for (const char *whole :
             {"The buyer shall not resell to Quarry Tools Corp. (the “Rival”) unless the seller consents.",
              "Quarry Tools Pty. Ltd. shall not assign it.",
              "The tenant shall not use Store No. 4 unless told.",
              "Canteras del Sur S.A. deberá asegurar la carga.",
              "No podrá vender en EE. UU. salvo que el fabricante lo autorice.",
              "Debe presentar el oficio Ord. Nº 45 en el plazo.",
              "It is open from 9 a.m. to 5 p.m. on U.S. Holidays, e.g. Labor Day.",
              "Mr. J. Smith shall pay $1.50 under art. 5.2 of the Act.",
              "The tenant shall pay; provided that the rent is due.",
              "If the tenant (a) is late or (b) leaves, the landlord may sue."})
            row(whole, whole);
        row("The buyer shall pay Quarry Tools Inc. The seller shall deliver.",
            "The buyer shall pay Quarry Tools Inc. | The seller shall deliver.");
        row("See Exhibit A. Buyer shall pay. Is it due? No. It is not.",
            "See Exhibit A. | Buyer shall pay. | Is it due? | No. | It is not.");
        row("It is called “the Fund.” Nobody may use it.", "It is called “the Fund.” | Nobody may use it.");
        row("The tenant shall pay the rent to the\nLandlord, and shall\nkeep the receipt.",
            "The tenant shall pay the rent to the Landlord, and shall keep the receipt.");
        row("The tenant shall pay as in Section\n\n1.2 Unless excused.",
            "The tenant shall pay as in Section 1.2 Unless excused.");
        row("El socio debe pagar según el art.\n\n2. El club debe cobrar.",
            "El socio debe pagar según el art. 2. | El club debe cobrar.");
        row("1. The tenant shall obey this section\n\n2. The landlord shall insure.",
            "The tenant shall obey this section | The landlord shall insure.");
        row("The club shall not:\n(a) borrow;\n(b) sell; or\n(c) lend.\nIt may insure.",
            "The club shall not: (a) borrow; | The club shall not: (b) sell; or | The club shall not: (c) "
            "lend. | It may insure.");
        row("The club shall not: (a) borrow, (b) sell, or (c) lend.",
            "The club shall not: (a) borrow, | The club shall not: (b) sell, or | The club shall not: (c) "
            "lend.");
        row("Members may:\n1. vote on:\na) fees;\nb) rules.\n2. speak.",
            "Members may: 1. vote on: a) fees; | Members may: 1. vote on: b) rules. | Members may: 2. "
            "speak.");
        row("Queda prohibido:\n• fumar;\n• acampar.",
            "Queda prohibido: • fumar; | Queda prohibido: • acampar.");
        row("(a) Equity Financing. The Company shall pay two (2) fees under Section 1(a).",
            "The Company shall pay two (2) fees under Section 1(a).");
    }

    void cutsSentences()
    {
        QFETCH(QString, text);
        const Regulation regulation = articlesOf(text);
        const LegalText &legal = legalTextOf(regulation);
        QStringList sentences;
        for (int at = 0; at < count(legal.sentences); ++at) {
            if (!legal.sentences[at].isLeadIn)
                sentences += legal.wholeSentence(at);
        }
        QTEST(sentences.join(" | "), "expected");
        QCOMPARE(misplacedCharacter(legal), none);
    }

    void namesProvisionsAsTheDocumentDoes_data()
    {
        addColumns();
        row("Section 5.4 Pay.\nPay up.\nSection 5.5 End.\n(a) Leave.\n(b) Return:\n(i) the keys;\n(ii) the "
            "card.",
            "Section 5.4 | Section 5.5(a) | Section 5.5(b) | Section 5.5(b)(i) | Section 5.5(b)(ii)");
        row("SÉPTIMA.- El locador debe entregar la cosa.\nOCTAVA.- El locatario debe pagar el precio.",
            "cláusula SÉPTIMA | cláusula OCTAVA");
        row("Art. 10 bis.- El socio debe pagar.\nArt. 10 ter.-\n1. El socio puede votar.\n2. Son "
            "deberes:\na) el pago.",
            "artículo 10 bis | artículo 10 ter.1 | artículo 10 ter.2 | artículo 10 ter.2.a)");
        row("Artículo 1.- Son deberes:\na) el pago.\nArtículo 2.- El socio cumple el inciso a) del artículo "
            "1.",
            "artículo 1 | artículo 1, inciso a) | artículo 2");
        row("ARTICLE I\nSection 1. All must pay.\nSection 2. All may vote.\nARTICLE II\nSection 1. None may "
            "smoke.",
            "Section 1 of Article I | Section 2 | Section 1 of Article II");
        row("1. Use\n1. Access. Users may log in.\n2. Support. See Section 1.1.\n2. Fees\nUsers must pay.",
            "Section 1.1 | Section 1.2 | Section 2");
        row("Article 1\nAll must pay.\nArticle 2\nAll may vote.\nSchedule 1\n1. The fee is ten.",
            "article 1 | article 2 | paragraph 1 of Schedule 1");
        row("Section 1.1 Rent.\nPay the rent. Page 2 1.2 Keys. Return them [***] 2.1 Costs. Pay 5% 2.2 End. "
            "Leave.",
            "Section 1.1 | Section 1.2 | Section 2.1 | Section 2.2");
        row("Section 1.1 Rent.\nPay as in 1.2 Keys, and in table 4 1.7 Costs.", "Section 1.1");
        row("# Club\n\n## Dues\n\nAll must pay.\n\n## Votes\n\nAll may vote.", "“Dues” | “Votes”");
        row("Article 1\n(h) Eight.\n(i) Nine.\n(j) Ten:\n(i) one;\n(ii) two.",
            "article 1(h) | article 1(i) | article 1(j) | article 1(j)(i) | article 1(j)(ii)");
    }

    void namesProvisionsAsTheDocumentDoes()
    {
        QFETCH(QString, text);
        const Regulation regulation = imported(text);
        const LegalText &legal = legalTextOf(regulation);
        QStringList names;
        for (const Sentence &sentence : legal.sentences)
            names += citeProvision(legal, sentence.provision, idiomOf(Language::English));
        names.removeDuplicates();
        QTEST(names.join(" | "), "expected");
    }

    /// The sentence is article 4 of a draft whose article 2 has paragraphs and items.
    void resolvesCitations_data()
    {
        addColumns();
        row("See Articles 1, 2 and 3.", "1 2 3");
        row("See Articles 1 to 3 and 30 days.", "1 3");
        row("See Article 2(1)(a) and (b), and Article 2(2).", "2(1)(a) 2(1)(b) 2(2)");
        row("See points (a) and (b) of Article 2(1).", "2(1)(a) 2(1)(b)");
        row("See Article 2, paragraph 1, point (b).", "2(1)(b)");
        row("(a) One.\n(b) See paragraph (a) above, and the preceding Article.", "4(a) 3");
        row("See this Article, and Article III hereof.", "4 3");
        row("See Article 9 and Article 2(3).", "missing missing");
        row("See section 12 of the Housing Act 1985 and Article 6 of Regulation (EU) 2016/679.",
            "elsewhere elsewhere");
        row("Obey the Harbour Act, and Article 1 thereof.", "elsewhere");
        row("See Article 1 and Article 2 of the Civil Code.", "elsewhere elsewhere");
        row("See Civil Code Section 1542, and 29 CFR § 1910.", "elsewhere elsewhere");
        row("See N.J.S.A. Article 9, as well as Article 1 C.C.Q. on sales.", "elsewhere elsewhere");
        row("It is sold in the U.S. Article 1 applies.", "1");
        row("This Agreement binds. See Article 1 of the Agreement, and Article 1 of the Lease.",
            "1 elsewhere");
        row("This Contractor is bound. See Article 1 of the Contract.", "elsewhere");
        row("Este Código obliga. Véase el artículo 1 del Código.", "1");
        row("It is a section 501(c)(3) charity.", "unknown");
        row("Véanse los artículos 1 y 3, el artículo 2.1.b) y el apartado 2 del artículo segundo de la "
            "presente ley.",
            "1 3 2.1(b) 2.2");
        row("Véase el artículo 1 de la Ley de Puertos, y la Ley 24.240, art. 3.", "elsewhere elsewhere");
    }

    void resolvesCitations()
    {
        QFETCH(QString, text);
        const Regulation regulation =
            articlesOf("All must pay. || (1) It is for the members of the club:\n(a) to vote;\n(b) to "
                       "speak.\n(2) The rest is not. || All of the fees may be paid. || " +
                       text);
        const LegalText &legal = legalTextOf(regulation);
        constexpr std::array outcomes{"", "missing", "elsewhere", "unknown"};
        QStringList targets;
        for (const Citation &citation : legal.citations)
            targets += citation.outcome == Citation::Outcome::Found
                           ? nameOf(legal, citation.target).number
                           : outcomes[static_cast<int>(citation.outcome)];
        QTEST(targets.join(' '), "expected");
    }

    void aCitationMeansTheNearestOfItsNumber()
    {
        const Regulation regulation = imported("ARTICLE I\nSection 1. All must pay.\nSection 2. See Section "
                                               "1.\nARTICLE II\nSection 1. None may smoke.\n"
                                               "Section 2. See Section 1, and Section 2 of Article I.");
        const LegalText &legal = legalTextOf(regulation);
        QStringList targets;
        for (const Citation &citation : legal.citations)
            targets += citeProvision(legal, citation.target);
        QCOMPARE(targets, QStringList({"Section 1 of Article I", "Section 1 of Article II",
                                       "Section 2 of Article I"}));
    }

    /// Each term with its uses.
    void findsDefinitions_data()
    {
        addColumns();
        row("“Premises” means the ground floor. The Premises and the Premises’ doors.", "Premises 2");
        row("‘Owner’s Agent’ means the firm. The Owner’s Agent shall act.", "Owner’s Agent 1");
        row("Quarry Ltd. (the \"Seller\") and Ann (each, a \"Party\") agree. The Parties and the Seller's "
            "men.",
            "Seller 1, Party 1");
        row("“Fee” or “Charge” shall mean the sum. A Fee Schedule lists the Fees.", "Fee 2, Charge 0");
        row("Business Day means a weekday. Ten Business Days.", "Business Day 1");
        row("The Steering Committee (SC) meets. The SC votes.", "SC 1");
        row("“Data” has the meaning given in the Act. “Usage Data” means logs. Usage Data is Data.",
            "Data 1, Usage Data 1");
        row("La firma Sur S.A., en adelante “LA EMPRESA”, y el socio. La Empresa debe pagar.", "EMPRESA 1");
        row("Se entiende por consumidor la persona que compra. Los consumidores pueden reclamar.",
            "consumidor 1");
        row("See Section 1 (“Warranties”), which is given “as is”.", "");
    }

    void findsDefinitions()
    {
        QFETCH(QString, text);
        const Regulation regulation = articlesOf(text);
        QStringList terms;
        for (const DefinedTerm &term : legalTextOf(regulation).terms)
            terms += term.name + ' ' + QString::number(term.uses.size());
        QTEST(terms.join(", "), "expected");
    }

    void readsQuantities_data()
    {
        addColumns();
        row("The sum of $2 million, or EUR4,500.50, or 10 000 euros.", "2000000 $, 4500.5 EUR, 10000 EUR");
        row("The sum of One Thousand Two Hundred and Five Dollars and fifty cents ($1,205.50).",
            "1205.5 $ (1205.5)");
        row("The term of thirty (30) days, 5 business days, 1.5 months, one year and a half or a 90-day "
            "wait.",
            "30 day (30), 5 working day, 1.5 month, 1.5 year, 90 day");
        row("The rate of ten percent (10%), 2.5%, one and one-half percent (1-1/2%) or one-half of one "
            "percent (0.5%).",
            "10 % (10), 2.5 %, 1.5 % (1.5), 0.5 % (0.5)");
        row("The vote of two-thirds (2/3) or ¾ of the five (7) seats, and of a third party.",
            "0.666667 (0.666667), 0.75, 7 (5)");
        row("La suma de un millón y medio de pesos, de 1,5 millones de euros o de $ 1.200.000,50.",
            "1500000 $, 1500000 EUR, 1200000.5 $");
        row("El plazo de treinta y cinco (35) días hábiles, el diez por ciento (10%) y las dos terceras "
            "partes.",
            "35 working day (35), 10 % (10), 0.666667");
        row("The fee in Article 5 of the law is due in one year (365 days).", "1 year, 365 day");
    }

    void readsQuantities()
    {
        QFETCH(QString, text);
        const Regulation regulation = articlesOf(text);
        const auto number = [](double value) { return QString::number(value, 'g', value < 1 ? 6 : 12); };
        QStringList found;
        for (const Quantity &quantity : legalTextOf(regulation).quantities) {
            const QString unit = quantity.kind == Quantity::Kind::Term         ? spellingOf(quantity.unit)
                                 : quantity.kind == Quantity::Kind::Percentage ? "%"
                                                                               : quantity.currency;
            found += QStringList{number(quantity.value), unit,
                                 quantity.valueInWords ? '(' + number(*quantity.valueInWords) + ')' : ""}
                         .join(' ')
                         .simplified();
        }
        QTEST(found.join(", "), "expected");
    }

    /// Of the last sentence, "Second one": its page, line or paragraph, and offset, from its start to its
    /// end.
    void tracesSentencesToTheirFile_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("expected");
        QTest::newRow("wrapped text")
            << QByteArray("Article 1\r\n\r\nIt is the first. Second\r\none.\r\n") << "0:3:17-0:4:3";
        QTest::newRow("Markdown")
            << QByteArray("---\ntitle: x\n---\n# Law\n\n## Article 1\n\nIt is **the** first. Second one.\n")
            << "0:8:17-0:8:27";
        QTest::newRow("HTML") << QByteArray("<html><body>\n<h2>Article 1</h2>\n<p>It is <b>the</b> "
                                            "first.</p>\n<p>Second one.</p></body></html>")
                              << "0:4:0-0:4:10";
        QTest::newRow("Akoma Ntoso")
            << QByteArray("<akomaNtoso><act><body>\n<article><num>1</num>\n<content><p>It is the first. "
                          "Second one.</p></content></article></body></act></akomaNtoso>")
            << "0:3:17-0:3:27";
        const auto paragraph = [](const QByteArray &text) {
            return "<w:p><w:r><w:t>" + text + "</w:t></w:r></w:p>";
        };
        QTest::newRow("Word, in a table's second cell")
            << zipped({{"word/document.xml", "<w:document xmlns:w='urn:w'>" + paragraph("Article 1") +
                                                 "<w:p/><w:tbl><w:tr><w:tc>" + paragraph("(a)") +
                                                 "</w:tc><w:tc>" + paragraph("It is the first. Second one.") +
                                                 "</w:tc></w:tr></w:tbl></w:document>"}})
            << "0:4:17-0:4:27";
        QTest::newRow("PDF") << asPdf({{{72, 72, "Article 1"}, {72, 90, "It is the first."}},
                                       {{72, 72, "Second one."}}})
                             << "2:1:0-2:1:10";
    }

    void tracesSentencesToTheirFile()
    {
        QFETCH(QByteArray, file);
        const Import import = importBytes(file);
        const Regulation regulation = readRegulation(import.source);
        const std::optional<OriginalPlace> place =
            placesInOriginal(legalTextOf(regulation), import.original).back();
        const auto point = [](const OriginalPoint &one) {
            return QString("%1:%2:%3").arg(one.paragraph.page).arg(one.paragraph.number).arg(one.offset);
        };
        QTEST(place ? point(place->begin) + '-' + point(place->end) : QString(), "expected");
    }
};

const Suite suite(__FILE__, runSuite<LegalTextTest>);

} // namespace fl::test::legal_text_test

#include "legal_text_test.moc"
