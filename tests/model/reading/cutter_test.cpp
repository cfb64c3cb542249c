// Tests how sentences are cut into norms, and that nothing weighty is lost on the way to FL.

#include "model/reading/cutting/cutter.h"
#include "model/reading/suggestion.h"
#include "model/reading/text_reading.h"
#include "tests/runner/suite.h"
#include "tests/support/legal_texts.h"

#include <QRandomGenerator>

namespace fl::test::cutter_test {

namespace {

using reading::Adjunct;

/// "force: party: act: adjunct: …", with " | " between norms, and then what is not read.
QString cutOf(const QString &sentence, Language language)
{
    constexpr std::array forces{"duty", "ban", "right", "release", "status", "not-status"};
    constexpr std::array kinds{"if ", "unless ", "", "", "", "over ", "under ", "term "};
    const Regulation regulation = articlesOf(sentence);
    const LegalText &text = legalTextOf(regulation);
    QStringList parts;
    for (const reading::CutSentence &cut : reading::cutSentences(text, language)) {
        for (const reading::Norm &norm : cut.norms) {
            QStringList words{forces[int(norm.force)], cut.tokens->text(norm.party),
                              actOf(*cut.tokens, norm)};
            for (const Adjunct &adjunct : norm.adjuncts) {
                if (adjunct.kind != Adjunct::Kind::Wider && adjunct.kind != Adjunct::Kind::Aim)
                    words += kinds[int(adjunct.kind)] + ('<' + cut.tokens->text(adjunct.range) + '>');
            }
            parts += words.join(": ");
        }
        for (const Span span : cut.notRead)
            parts += "not read: " + text.quote(span);
    }
    return parts.join(" | ");
}

/// `#` stands for a number, and `@` for a noun, that the sentence has nowhere else.
struct Grammar {
    QStringList fronts, subjects, modals, acts, tails, nouns;
    /// For each modal.
    std::vector<reading::Force> forces;
};

using enum reading::Force;

const Grammar english{
    {"", "", "If the @ is not ready, ", "Unless the @ fails, ", "Within # days of the sale, ",
     "Save for the @, ", "In order to protect # rooms, "},
    {"the tenant", "each member who has no @", "a buyer of more than # crates"},
    {"shall", "shall not", "may", "may not", "need not", "is not entitled to", "shall not fail to"},
    {"pay the rent", "pay $#", "sell or lease # rooms", "promptly report the loss",
     "keep the records for # years"},
    {" unless the @ is open", ", except for the @", " within # days after the notice",
     " at least # days before the meeting", ", including those that are not in the @", " (but not the @)",
     " (up to # times)", " without the @", ", even if no @ is left", ", provided that the @ is not closed",
     " so that # copies remain", "; the fee is #%", " more than once in # months"},
    {"kiln", "pier", "barge", "gazebo", "turbine", "orchard"},
    {Duty, Ban, Right, Ban, Release, Ban, Duty}};

const Grammar spanish{
    {"", "", "Si el @ no funciona, ", "Salvo que falle el @, ", "Dentro de los # días de la venta, ",
     "A fin de proteger # salas, "},
    {"el inquilino", "el socio que no tenga @", "el comprador de más de # cajas"},
    {"deberá", "no deberá", "podrá", "no podrá", "no estará obligado a", "tiene derecho a",
     "se abstendrá de"},
    {"pagar la renta", "pagar # euros", "vender o alquilar # salas", "conservar los libros durante # años"},
    {" salvo que el @ esté abierto", ", excepto el @", " dentro de los # días siguientes al aviso",
     " con # días de antelación", ", incluso si no hay @", " (pero no el @)", " (hasta # veces)", " sin el @",
     ", siempre que el @ no esté cerrado", " para que queden # copias", "; la tasa es del #%"},
    {"horno", "muelle", "molino", "kiosco", "huerto", "granero"},
    {Duty, Ban, Right, Ban, Release, Right, Ban}};

} // namespace

class CutterTest : public QObject
{
    Q_OBJECT

private slots:
    void cuts_data()
    {
        QTest::addColumn<QString>("sentence");
        QTest::addColumn<QString>("expected");
        const std::vector<std::pair<const char *, const char *>> rows{
            {"The contractor shall promptly and in writing report any accident.",
             "duty: The contractor: report any accident: <in writing>"},
            {"The contractor shall without undue delay and, after having become aware of it, report the "
             "loss.",
             "duty: The contractor: report the loss: if <after having become aware of it>"},
            {"No Tenant shall sell or lease the flat.",
             "ban: No Tenant: sell the flat | ban: No Tenant: lease the flat"},
            {"Under no circumstances shall a Resident pay interest.", "ban: a Resident: pay interest"},
            {"The carrier shall not fail to insure the cargo.", "duty: The carrier: insure the cargo"},
            {"The fee may in no circumstances be withheld.", "ban: : withhold"},
            {"The buyer no longer has to insure the goods.", "release: The buyer: insure the goods"},
            {"The agent agrees not to sell the goods, and to return the samples.",
             "ban: The agent: sell the goods | duty: The agent: return the samples"},
            {"The agent is responsible for keeping the books.", "duty: The agent: keep the books"},
            {"Only members may vote.", "right: members: vote | ban: : vote: unless <members>"},
            {"Nobody is required to pay.", "release: Nobody: pay"},
            {"The agent may, but need not, attend.", "right: The agent: attend | release: The agent: attend"},
            {"The report shall be published by the Board within 1.5 months of the vote.",
             "duty: the Board: publish by the Board: term <within 1.5 months of the vote>"},
            {"The secretary shall send the notice at least 21 days before the meeting.",
             "duty: The secretary: send the notice: term <at least 21 days before the meeting>"},
            {"The buyer has 10 days from delivery in which to complain.",
             "duty: The buyer: complain: term <10 days from delivery>"},
            {"If the tenant will not sign, the landlord shall keep the keys.",
             "duty: the landlord: keep the keys: if <If the tenant will not sign>"},
            {"The Tenant shall not smoke, except as the Landlord sees fit.",
             "ban: The Tenant: smoke: unless <except as the Landlord sees fit>"},
            {"The buyer may cancel only if the goods are faulty.",
             "right: The buyer: cancel: if <only if the goods are faulty> | ban: The buyer: cancel: unless "
             "<only if the goods are faulty>"},
            {"The member may bring a guest, provided that the member shall not bring a guest during a "
             "regatta.",
             "right: The member: bring a guest | ban: the member: bring a guest: if <during a regatta>"},
            {"The committee shall not:\n(a) borrow money; or\n(b) sell the boathouse.",
             "ban: The committee: borrow money | ban: The committee: sell the boathouse"},
            {"Not to smoke in the flat.", "ban: : smoke in the flat"},
            {"The lodger agrees with the owner:\n(a) to clean the room;\n(b) not to keep pets.",
             "duty: The lodger: clean the room | ban: The lodger: keep pets"},
            {"To be valid, a notice is in writing.", "status: a notice: be in writing: <To be valid>"},
            {"The fees are not refundable.", "not-status: : be refundable"},
            {"Smoking is prohibited.", "ban: Smoking: Smoking"},
            {"The seller shall insure the goods, including those that are not sold.",
             "duty: The seller: insure the goods | not read: those that are not sold"},
            {"The seller shall deliver the goods (but not the manual).",
             "duty: The seller: deliver the goods | not read: (but not the manual)"},
            {"No tenant shall not pay.", "not read: No tenant shall not pay."},
            {"“Premises” means the ground floor.", ""},
        };
        for (const auto &[sentence, expected] : rows)
            QTest::newRow(sentence) << sentence << expected;
    }

    void cuts()
    {
        QFETCH(QString, sentence);
        QTEST(cutOf(sentence, Language::English), "expected");
    }

    void cutsSpanish_data()
    {
        QTest::addColumn<QString>("sentence");
        QTest::addColumn<QString>("expected");
        const std::vector<std::pair<const char *, const char *>> rows{
            {"El vendedor no podrá cobrar un recargo ni retener la mercancía.",
             "ban: El vendedor: cobrar un recargo | ban: El vendedor: retener la mercancía"},
            {"Queda prohibido a los vecinos arrojar basura, salvo en caso de mudanza.",
             "ban: los vecinos: arrojar basura: unless <salvo en caso de mudanza>"},
            {"El secretario convocará la asamblea con quince días de antelación.",
             "duty: El secretario: convocar la asamblea: term <quince días de antelación>"},
            {"Los socios honorarios no estarán obligados a pagar la cuota.",
             "release: Los socios honorarios: pagar la cuota"},
            {"El emisor en ningún caso efectuará descuentos.", "ban: El emisor: efectuar descuentos"},
            {"Durante el plazo, ni el dueño ni su agente podrán entrar.",
             "ban: el dueño ni su agente: entrar: if <Durante el plazo>"},
            {"El “Arrendador” se obliga a devolver la garantía.",
             "duty: El Arrendador: devolver la garantía"},
            {"Los socios tendrán derecho a participar en el debate y a votar.",
             "right: Los socios: participar en el debate | right: Los socios: votar"},
            {"Las reuniones no podrán ser prohibidas ni suspendidas.", "ban: : prohibir | ban: : suspender"},
            {"No se podrán exigir depósitos.", "ban: : exigir depósitos"},
            {"Sólo podrán votar los socios.", "right: los socios: votar | ban: : votar: unless <los socios>"},
            {"En ningún caso podrá el director votar.", "ban: el director: votar"},
            {"El acuerdo será nulo si falta el quórum.",
             "status: El acuerdo: ser nulo: if <si falta el quórum>"},
        };
        for (const auto &[sentence, expected] : rows)
            QTest::newRow(sentence) << sentence << expected;
    }

    void cutsSpanish()
    {
        QFETCH(QString, sentence);
        QTEST(cutOf(sentence, Language::Spanish), "expected");
    }

    /// Each negation or exception that is drawn governs a noun of its own, so it is traced by that.
    void nothingWeightyIsLost()
    {
        QRandomGenerator random(qEnvironmentVariableIntValue("FORMALEX_SEED"));
        const auto any = [&random](const QStringList &choices) {
            return choices[random.bounded(count(choices))];
        };
        const int rounds = std::max(qEnvironmentVariableIntValue("FORMALEX_RANDOM"), 300);
        for (int round = 0; round < rounds; ++round) {
            const Grammar &grammar = round % 2 == 0 ? english : spanish;
            const int modal = random.bounded(count(grammar.modals));
            QString sentence = any(grammar.fronts) + any(grammar.subjects) + ' ' + grammar.modals[modal] +
                               ' ' + any(grammar.acts);
            for (int tails = random.bounded(4); tails > 0; --tails)
                sentence += any(grammar.tails);
            QStringList traced;
            for (qsizetype at = 0, nouns = 0; (at = sentence.indexOf(QRegularExpression("[#@]"))) >= 0;) {
                traced += sentence[at] == '#' ? QString::number(71 + traced.size()) : grammar.nouns[nouns++];
                sentence.replace(at, 1, traced.back());
            }
            const QString other = round % 2 == 0
                                      ? "This is the text of the rules and of the terms that are in it."
                                      : "Las definiciones de la presente ley son las que se dan en el anexo.";
            const Regulation regulation = articlesOf(other + " || " + capitalized(sentence) + '.');
            const reading::CutSentence &cut = reading::cutSentencesOf(regulation).back();
            const QString written = spliced(regulation.text, suggestEncoding(regulation, 1).splices);
            QVERIFY2(!hasErrors(readRegulation(written).diagnostics), qPrintable(written));
            QString kept = written.mid(regulation.text.size() - 1);
            for (const Span span : cut.notRead)
                kept += '\n' + legalTextOf(regulation).quote(span);
            for (const QString &word : traced)
                QVERIFY2(kept.contains(word), qPrintable(word + " is lost from: " + sentence + kept));
            QVERIFY2(cut.norms.empty() || cut.norms[0].force == grammar.forces[modal],
                     qPrintable(sentence + kept));
        }
    }

    void aSentenceOfTenThousandWordsIsShownAsUnread()
    {
        const Regulation regulation =
            articlesOf("The tenant shall pay" + QString(", and not sell if it is late").repeated(1700) + '.');
        const reading::CutSentence &cut = reading::cutSentencesOf(regulation).at(0);
        QCOMPARE(cut.status, reading::CutSentence::Status::Unread);
        QCOMPARE(cut.notRead, std::vector{legalTextOf(regulation).sentences[0].span});
    }

    void aTextInAnotherLanguageGetsNoNorm()
    {
        const Regulation regulation =
            articlesOf(QString("Der Mieter darf die Wohnung nicht ohne die Erlaubnis des Vermieters an einen "
                               "Dritten vermieten. ")
                           .repeated(8));
        QVERIFY(legalTextOf(regulation).isForeign);
        QCOMPARE(suggestEncoding(regulation).statements, 0);
    }
};

const Suite suite(__FILE__, runSuite<CutterTest>);

} // namespace fl::test::cutter_test

#include "cutter_test.moc"
