// Tests importing Rich Text: encodings, numbering, changes, fields, notes, damage and limits.

#include "model/import/importer.h"
#include "model/import/rtf/rtf_reader.h"
#include "model/limits.h"
#include "tests/model/import/reading_rows.h"
#include "tests/runner/suite.h"

namespace fl::test::rtf_test {

namespace {

QByteArray document(const QString &body)
{
    return R"({\rtf1\ansi\deff0{\fonttbl{\f0 Times;}{\f1\fcharset204 Arial;}{\f2\fcharset2 Symbol;}}
{\*\listtable{\list{\listlevel\levelnfc0{\leveltext\'02\'00.;}}{\listlevel\levelnfc4{\leveltext\'03(\'01);}}\listid5}}
{\*\listoverridetable{\listoverride\listid5\ls1}{\listoverride\listid5{\lfolevel\listoverridestartat\levelstartat9}\ls2}}
{\info{\author Ann}})" +
           body.toLatin1() + '}';
}

} // namespace

class RtfTest : public QObject
{
    Q_OBJECT

private slots:
    void theTextIsWhatThePageShows_data()
    {
        addReadingColumns();
        addReading("escapes", R"(Caf\'e9 \'80 5 \{a\} \ldblquote b\rdblquote\par)", "Café € 5 {a} “b”");
        addReading("Unicode", R"(\u8804? 5{\uc2\u8805\'3e=} 6{\uc0\u-10179\u-8704}\par)", "≤ 5≥ 6😀");
        addReading("a font's code page", R"({\f1\'c7\'e0\'ea\'ee\'ed} {\f2\'a3} 4\par)", "Закон ≤ 4");
        addReading(
            "lists",
            R"(\pard\ls1{\listtext 8.\tab}Pay:\par\ilvl1 fees;\par fines.\par\pard\ls1 Row.\par\pard\ls2 Sail.\par)",
            "1. Pay:¶(a) fees;¶(b) fines.¶2. Row.¶9. Sail.");
        addReading("Word 6's numbers", R"({\pntext iv.\tab}{\*\pn\pnlvlbody\pnlcrm}Pay.\par)", "iv. Pay.");
        addReading("a stale number", R"({\listtext (b)\tab}\ls1\pard Pay.\par)", "Pay.");
        addReading("tracked changes", R"(Pay {\deleted ten}{\revised five}{\deleted\par} euros.\par)",
                   "Pay five euros.", "tracked changes");
        addReading("struck", R"(All \strike must \strike0 may row.\par)", "All may row.",
                   "struck through was left out: “must”");
        addReading("hidden", R"(All may {\v not }row.\par)", "All may row.",
                   "Hidden text was left out: “not”");
        addReading("raised", R"(10{\super 3} times 1.03{\up6 n}\par)", "10³ times 1.03^n");
        addReading("a note with a list",
                   R"(\ftnstart7\ls1 Pay{\super\chftn{\footnote\pard\plain\ls1 In cash.}}\par Row.\par)",
                   "1. Pay[7]¶[7] 1. In cash.¶2. Row.");
        addReading("a field's result", R"(See {\field{\*\fldinst REF a}{\fldrslt Article 2}}.\par)",
                   "See Article 2.");
        addReading(
            "drop-down",
            R"(He {\field{\*\fldinst FORMDROPDOWN{\*\formfield{\ffres1{\*\ffl may}{\*\ffl shall not}}}}{\fldrslt}} row.\par)",
            "He shall not row.");
        addReading("equation",
                   R"(By {\mmath{\*\moMath{\mf{\mnum{\mr 3}}{\mden{\mr 5}}}}{\mmathPict 00}} of all.\par)",
                   "By 3/5 of all.", "equations");
        addReading("table", R"(\trowd\cellx1\cellx2\intbl Skiff\cell 5\cell\row\pard Pay.\par)",
                   "Skiff | 5¶Pay.");
        addReading("a cell in no table", R"(Skiff\cell Yacht\nestcell)", "Skiff¶Yacht");
        addReading("header", R"({\header Third draft\par}All may.\par)", "All may.¶// Third draft",
                   "headers");
        addReading("binary picture", R"(All {\pict\bin3 }}{}may.\par)", "All may.", "pictures");
        addReading("unknown group", R"(All {\novel may} row.\par)", "All may row.");
        addReading("unknown optional group", R"(All {\*\novel must not} row.\par)", "All row.", "“must not”");
    }

    void theTextIsWhatThePageShows()
    {
        QFETCH(QString, input);
        compareWithRow(readRtf(document(input)));
    }

    void damageIsAnErrorAndNeverHalfAText()
    {
        QVERIFY(importBytes(document(R"(Article 1. All may row.\par)").chopped(1)).error.contains("damaged"));
        QVERIFY(importBytes(document(R"(All may} not row.\par)")).error.contains("damaged"));
        QVERIFY(importBytes(document(R"(\ansicpg77 Caf\'e9)")).error.contains("code page 77"));
    }

    void limitsHold()
    {
        for (const char *opening : {"{", R"({\footnote )", R"({\field{\fldrslt )", R"({\shptxt )"})
            QVERIFY(importBytes(document(QString(opening).repeated(30000))).error.contains("limit of 1000"));
        QVERIFY(importBytes(document(QString(limits::fileBytes + 1, 'x'))).error.contains("20 MB"));
    }
};

const Suite suite(__FILE__, runSuite<RtfTest>);

} // namespace fl::test::rtf_test

#include "rtf_test.moc"
