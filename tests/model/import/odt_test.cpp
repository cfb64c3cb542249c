// Tests importing OpenDocument texts built in memory: numbering, changes, fields, notes, damage and limits.

#include "model/import/importer.h"
#include "model/import/odt/odt_reader.h"
#include "model/limits.h"
#include "tests/model/import/reading_rows.h"
#include "tests/model/import/zip_writer.h"
#include "tests/runner/suite.h"

namespace fl::test::odt_test {

namespace {

const QByteArray styles = R"(
<style:style style:name='Gone' style:family='text'>
  <style:text-properties style:text-line-through-style='solid'/></style:style>
<style:style style:name='Older' style:family='text' style:parent-style-name='Gone'/>
<style:style style:name='Ring' style:family='text' style:parent-style-name='Ring'/>
<style:style style:name='Secret' style:family='text'><style:text-properties text:display='none'/></style:style>
<style:style style:name='Up' style:family='text'>
  <style:text-properties style:text-position='super 58%'/></style:style>
<text:outline-style style:name='Outline'>
  <text:outline-level-style text:level='1' style:num-format='I' style:num-prefix='Chapter '/>
  <text:outline-level-style text:level='2' style:num-format='1' text:display-levels='2'/></text:outline-style>
<text:list-style style:name='L'>
  <text:list-level-style-number text:level='1' style:num-format='1' style:num-suffix='.'/>
  <text:list-level-style-number text:level='2' style:num-format='a' style:num-prefix='(' style:num-suffix=')'/>
</text:list-style>)";

QByteArray content(const QString &body)
{
    return "<office:body><office:text>" + body.toUtf8() + "</office:text></office:body>";
}

QByteArray package(const QString &body, ZipMembers others = {})
{
    others["styles.xml"] = "<office:document-styles>" + styles + "</office:document-styles>";
    others["content.xml"] = "<office:document-content>" + content(body) + "</office:document-content>";
    return zipped(others);
}

QString p(const QString &text)
{
    return "<text:p>" + text + "</text:p>";
}

QString span(const QString &style, const QString &text)
{
    return "<text:span text:style-name='" + style + "'>" + text + "</text:span>";
}

QString list(const QStringList &items, const QString &attributes = "text:style-name='L'")
{
    return "<text:list " + attributes + "><text:list-item>" +
           items.join("</text:list-item><text:list-item>") + "</text:list-item></text:list>";
}

QString note(const QString &mark, const QString &body)
{
    return "<text:note><text:note-citation>" + mark + "</text:note-citation><text:note-body>" + body +
           "</text:note-body></text:note>";
}

} // namespace

class OdtTest : public QObject
{
    Q_OBJECT

private slots:
    void theTextIsWhatThePageShows_data()
    {
        addReadingColumns();
        addReading("white space", p("Pay\n  in<text:s/>full,<text:tab/>to<text:line-break/>day."),
                   "Pay in full, to day.");
        addReading("nested lists",
                   list({p("Pay:") + list({p("fees;"), p("fines.")}, ""), p("Row.") + p("Or sail.")}),
                   "1. Pay:¶(a) fees;¶(b) fines.¶2. Row.¶Or sail.");
        addReading("lists that restart and carry on",
                   list({p("Pay.")}, "xml:id='a' text:style-name='L'") + list({p("Row."), p("Sail.")}) +
                       list({p("Swim.")}, "text:style-name='L' text:continue-numbering='true'") +
                       list({p("Sign.")}, "text:style-name='L' text:continue-list='a'"),
                   "1. Pay.¶1. Row.¶2. Sail.¶3. Swim.¶2. Sign.");
        addReading("an item's own start",
                   "<text:list text:style-name='L'><text:list-item text:start-value='7'>" + p("Pay.") +
                       "</text:list-item></text:list>",
                   "7. Pay.");
        addReading("numbered headings",
                   "<text:h text:outline-level='1'>Fees</text:h><text:h text:outline-level='2'>Rate</text:h>"
                   "<text:h text:outline-level='1'>Boats</text:h>",
                   "Chapter I Fees¶I.1 Rate¶Chapter II Boats");
        addReading(
            "tracked changes",
            "<text:tracked-changes><text:changed-region text:id='d'><text:deletion>" + p("ten") +
                "</text:deletion></text:changed-region><text:changed-region text:id='i'><text:insertion/>"
                "</text:changed-region></text:tracked-changes>" +
                p("Pay <text:change text:change-id='d'/><text:change-start text:change-id='i'/>five"
                  "<text:change-end text:change-id='i'/> euros."),
            "Pay five euros.", "tracked changes");
        addReading("struck through an ancestor",
                   p("All " + span("Older", "must ") + span("Ring", "may row.")), "All may row.",
                   "struck through was left out: “must”");
        addReading("hidden span", p("All may " + span("Secret", "not ") + "row."), "All may row.",
                   "Hidden text was left out: “not”");
        addReading("hidden section",
                   "<text:section text:display='none'>" + p("None may.") + "</text:section>" + p("All may."),
                   "All may.", "“None may.”");
        addReading("raised", p("10" + span("Up", "3") + " times 1.03" + span("Up", "n")), "10³ times 1.03^n");
        addReading("a note with a list", list({p("Pay" + note("7", list({p("In cash.")}))), p("Row.")}),
                   "1. Pay[7]¶[7] 1. In cash.¶2. Row.");
        addReading("drop-down",
                   p("He <text:drop-down><text:label text:value='may'/><text:label text:value='shall not'/>"
                     "shall not</text:drop-down> row."),
                   "He shall not row.");
        addReading("check box",
                   "<office:forms><form:form><form:checkbox form:id='c' form:label='Parking' "
                   "form:current-state='checked'/></form:form></office:forms>" +
                       p("<draw:control draw:control='c'/>"),
                   "☒ Parking");
        addReading("ruby",
                   p("<text:ruby><text:ruby-base>canon</text:ruby-base><text:ruby-text>rent</text:ruby-text>"
                     "</text:ruby>"),
                   "canon (rent)");
        addReading(
            "formula",
            p("By <draw:frame><draw:object><math><mfrac><mn>3</mn><mn>5</mn></mfrac></math></draw:object>"
              "<draw:image/></draw:frame> of all."),
            "By 3/5 of all.", "equations");
        addReading("table",
                   "<table:table><table:table-row><table:table-cell>" + p("Skiff") +
                       "</table:table-cell><table:table-cell>" + p("5") +
                       "</table:table-cell></table:table-row></table:table>",
                   "Skiff | 5");
        addReading("comment",
                   p("All<office:annotation><dc:creator>Ann</dc:creator>" + p("Children?") +
                     "</office:annotation> may."),
                   "All may.¶// Children?", "comments");
        addReading("a field from Word with no result",
                   p("All <field:fieldmark-start><field:param field:name='vnd.oasis.opendocument.field.code' "
                     "field:value='LISTNUM'/></field:fieldmark-start><field:fieldmark-end/> row."),
                   "All row.", "“LISTNUM”");
        addReading("unknown element with words", p("All <x:new>may</x:new> row."), "All may row.");
        addReading("unknown element with none", p("All <x:new/> row."), "All row.", "“<new>”");
    }

    void theTextIsWhatThePageShows()
    {
        QFETCH(QString, input);
        compareWithRow(readOdt(package(input)));
    }

    void aFlatFileReadsAlike()
    {
        const QString body = list({p("All may row."), p("All must pay.")});
        const Import flat = importBytes("<?xml version='1.0'?><office:document office:version='1.3'>" +
                                        styles + content(body) + "</office:document>");
        QCOMPARE(flat.articles, 2);
        QCOMPARE(flat.source, importBytes(package(body)).source);
    }

    void damageIsAnErrorAndNeverHalfAText()
    {
        const QString text = p("Article 1. All may row.");
        for (const QByteArray &bytes : {package(text).chopped(10), package(text + "<text:p>"),
                                        zipped({{"content.xml", "<office:document-content/>"}})})
            QVERIFY(importBytes(bytes).error.contains("damaged"));
        QVERIFY(importBytes(package(text, {{"META-INF/manifest.xml", "<m><manifest:encryption-data/></m>"}}))
                    .error.contains("password"));
    }

    void limitsHold()
    {
        const auto errorOf = [](const QString &body) { return importBytes(package(body)).error; };
        QVERIFY(errorOf(QString("<text:p><text:note><text:note-body>").repeated(30000))
                    .contains("limit of 1000"));
        QVERIFY(errorOf(p(QString("<text:s text:c='999999999'/>").repeated(30000))).contains("20 MB"));
        QVERIFY(importBytes(zipped({{"content.xml", QByteArray(limits::unpackedBytes + 1, ' ')}}))
                    .error.contains("100 MB"));
    }
};

const Suite suite(__FILE__, runSuite<OdtTest>);

} // namespace fl::test::odt_test

#include "odt_test.moc"
