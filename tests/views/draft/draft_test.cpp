// Tests the draft with no window: undo, projections, sections, names, search, the sidebar's
// models and the clause builder.

#include "model/syntax/reader.h"
#include "tests/runner/suite.h"
#include "views/draft/article_edits.h"
#include "views/draft/names.h"
#include "views/draft/projection.h"
#include "views/draft/search.h"
#include "views/sidebar/outline_model.h"
#include "views/sidebar/vocabulary_model.h"

#include <QAbstractItemModelTester>
#include <QFile>
#include <QMimeData>
#include <QRandomGenerator>
#include <QXmlStreamReader>

namespace fl::test::draft_test {

namespace {

QString law()
{
    return "regulation \"Parks\"\n\nchapter 1 \"Use\"\n\n"
           "article 1 \"Hours\"\n> The park opens daily.\ninterval day delimited by actions Open-Close\n\n"
           "article 2 \"Dogs\"\n> No dogs by day.\naction Walk\n>Walk them at night.\nno_dogs: F(is_day & "
           "Walk) // Walk\n\n"
           "chapter 2 \"Fines\"\n\narticle 3\n> Fines are fair.";
}

QString outlineOf(const Sections &sections)
{
    QStringList lines;
    for (const Section &section : sections)
        lines += QString("%1 %2-%3").arg(section.caption()).arg(section.extent.begin).arg(section.extent.end);
    return lines.join('\n');
}

QString numbersOf(const Draft &draft)
{
    QString numbers;
    for (const Section &section : draft.sections())
        numbers += (section.kind == SectionKind::Chapter ? "C" : "") + section.number + ' ';
    return numbers.trimmed();
}

Splice randomSplice(QRandomGenerator &random, const QString &text, const QStringList &pieces)
{
    const int begin = random.bounded(count(text) + 1);
    const int longest = random.bounded(8) == 0 ? 200 : 3;
    return {{begin, begin + random.bounded(std::min(count(text) - begin, longest) + 1)},
            pieces[random.bounded(count(pieces))]};
}

} // namespace

class DraftTest : public QObject
{
    Q_OBJECT

private slots:
    void aDivisionWithItsOwnLabelIsNotCalledAChapter()
    {
        Sections sections;
        sections.reset("chapter I \"TÍTULO I: Fines\"\nchapter I \"Los Ingresos\"\n");
        QCOMPARE(sections[sections.size() - 2].caption(), "TÍTULO I: Fines");
        QCOMPARE(sections[sections.size() - 1].caption(), "Chapter I  Los Ingresos");
    }

    void anyEditsUndoneRestoreTheText()
    {
        const QStringList pieces{"",     "x",       " ",      "\n",  "\narticle 9 \"N\"\n",
                                 "\n> ", "chapter", "\u00a0", "\n\n"};
        QRandomGenerator random(1);
        for (int round = 0; round < 100; ++round) {
            Draft draft;
            draft.load(law());
            for (int step = 0; step < 30; ++step) {
                draft.type({randomSplice(random, draft.text(), pieces)});
                Sections afresh;
                afresh.reset(draft.text());
                QCOMPARE(outlineOf(draft.sections()), outlineOf(afresh));
            }
            const QString edited = draft.text();
            draft.undoStack().setIndex(0);
            QCOMPARE(draft.text(), law());
            draft.undoStack().setIndex(draft.undoStack().count());
            QCOMPARE(draft.text(), edited);
        }
    }

    void anEditOfOneSideLeavesTheOtherAlone()
    {
        const QStringList pieces{"", "", "x", " ", "\n", "x\ny", "\n\n", "\u00a0"};
        QRandomGenerator random(2);
        for (int round = 0; round < 300; ++round) {
            Draft draft;
            draft.load(round % 2 == 0 ? law() : "// top\narticle 1\narticle 2\n>\nx\n>y\n\n\narticle 3");
            for (int step = 0; step < 20; ++step) {
                const int index = random.bounded(1, draft.sections().size());
                const Side side = random.bounded(2) == 0 ? Side::Legal : Side::Encoding;
                const Side other = side == Side::Legal ? Side::Encoding : Side::Legal;
                const auto shown = [&](Side s) {
                    return Projection(draft.text(), draft.sections()[index], s);
                };
                const QString before = draft.text();
                const QString untouched = shown(other).text();
                QString expected = shown(side).text();
                const Splice typed = randomSplice(random, expected, pieces);
                if (typed.isNothing())
                    continue;
                expected.replace(typed.span.begin, typed.span.length(), typed.text);
                const int sections = draft.sections().size();
                draft.type(shown(side).translate(before, typed).splices);
                QCOMPARE(draft.sections().size(), sections);
                QVERIFY2(shown(side).text() == expected,
                         qPrintable(QDebug::toString(QStringList{before, draft.text(), expected})));
                QCOMPARE(shown(other).text().trimmed(), untouched.trimmed());
            }
        }
    }

    void aWordIsOneStepToUndo()
    {
        Draft draft;
        for (const QChar c : QString("one two"))
            draft.type({{{count(draft.text()), count(draft.text())}, c}});
        draft.undoStack().undo();
        QCOMPARE(draft.text(), "one");
    }

    void marksFollowTheirText()
    {
        Draft draft;
        draft.load(law());
        QTRY_VERIFY(draft.isRead());
        draft.edit("", {{{0, 0}, "// A remark\n"}});
        const TextMark &reading = draft.annotations().marks(Layer::Reading).back();
        QCOMPARE(slice(draft.text(), reading.span).toString(), "no_dogs: F(is_day & Walk)");
        const QString gone = reading.note;
        removeSection(draft, draft.sections().indexAt(reading.span.begin));
        QCOMPARE(std::ranges::count(draft.annotations().marks(Layer::Reading), gone, &TextMark::note), 0);
    }

    void theEncodingMovesWithItsArticle()
    {
        Draft draft;
        draft.load(law());
        const auto move = [&](int index, int direction) {
            return moveSection(draft, index, neighbourPlace(draft.sections(), index, direction));
        };
        move(3, 1);
        const int offset = move(4, 1);
        QCOMPARE(numbersOf(draft), "C1 1 C2 3 2");
        QVERIFY(draft.text().mid(offset).startsWith("article 2"));
        const auto regulation = draft.readNow();
        QCOMPARE(regulation->articleOf(regulation->clauses.at(0))->legalText,
                 "No dogs by day.\nWalk them at night.");
        move(3, -1);
        QCOMPARE(numbersOf(draft), "C2 3 2 C1 1");
        QCOMPARE(neighbourPlace(draft.sections(), 1, -1), none);
        removeSection(draft, 1);
        QCOMPARE(numbersOf(draft), "C1 1");
        QVERIFY(!draft.text().contains("no_dogs"));
        draft.undoStack().setIndex(0);
        QCOMPARE(draft.text(), law());
    }

    void headingsAreNumberedAndQuoted()
    {
        Draft draft;
        draft.load("article 4.a // keep\narticle 4.b\narticle 7 bis");
        QCOMPARE(nextNumber(draft.sections(), 0, SectionKind::Article), "4.c");
        QCOMPARE(nextNumber(draft.sections(), 2, SectionKind::Article), "8");
        QCOMPARE(nextNumber(draft.sections(), 2, SectionKind::Chapter), "1");
        setHeading(draft, 0, {SectionKind::Article, "4", "The \"tenant\""});
        QCOMPARE(draft.sections()[0].title, "The \"tenant\"");
        QVERIFY(draft.text().contains("// keep"));
        QVERIFY(!isWritable({SectionKind::Article, "4 // x"}));
    }

    void theOutlineMarksAndMovesArticles()
    {
        Draft draft;
        OutlineModel model(draft);
        const QAbstractItemModelTester tester(&model);
        draft.load(law().replace("& Walk", "& Wlk"));
        draft.readNow();
        const auto standing = [&](int section) {
            return static_cast<OutlineModel::Standing>(
                model.indexOf(section).data(OutlineModel::standingRole).toInt());
        };
        QCOMPARE(standing(2), OutlineModel::Standing::Fine);
        QCOMPARE(standing(3), OutlineModel::Standing::Error);
        QCOMPARE(standing(5), OutlineModel::Standing::NotEncoded);
        const std::unique_ptr<QMimeData> dragged(model.mimeData({model.indexOf(2)}));
        QVERIFY(model.dropMimeData(dragged.get(), Qt::MoveAction, -1, 0, model.indexOf(4)));
        QCOMPARE(numbersOf(draft), "C1 2 C2 3 1");
    }

    void theVocabularySaysWhereANameIsUsed()
    {
        Draft draft;
        draft.load(law());
        draft.readNow();
        VocabularyModel model;
        QVERIFY(model.show(draft));
        QCOMPARE(model.item(0)->text(), "Actions (3)");
        const QStandardItem *use = model.item(1)->child(0)->child(1);
        QCOMPARE(use->text(), "Used in article 2");
        draft.edit("", {{{0, 0}, "\n"}});
        QCOMPARE(slice(draft.text(), model.placeOf(use->index(), draft).value()).toString(), "day");
    }

    void aNameInALinkIsAUse()
    {
        Draft draft;
        draft.load("actions Sell, Tell\nSell is a kind of Tell\n");
        const auto regulation = draft.readNow();
        VocabularyModel model;
        QVERIFY(model.show(draft));
        QCOMPARE(model.item(0)->child(0)->child(1)->text(), "Linked on line 2");
        draft.edit("", renameEverywhere(*regulation,
                                        *mentionAt(*regulation, draft.text().lastIndexOf("Tell")), "Disclose")
                           .splices);
        QCOMPARE(draft.text(), "actions Sell, Disclose\nSell is a kind of Disclose\n");
    }

    void renamingLeavesNoStaleUse()
    {
        Draft draft;
        draft.load(law() + "\naccept vacuous-rule no_dogs because \"x\"\nP(Walk) is exception of no_dogs");
        const auto rename = [&](const char *at, const char *name) {
            const auto regulation = draft.readNow();
            const Mention *mention = mentionAt(*regulation, draft.text().indexOf(at));
            const Renaming renaming = renameEverywhere(*regulation, *mention, name);
            draft.edit("", renaming.splices);
            return renaming.refusal.isEmpty();
        };
        QVERIFY(rename("is_day", "año"));
        QVERIFY(rename("Walk)", "Stroll"));
        QVERIFY(rename("no_dogs", "dogs"));
        QVERIFY(draft.text().contains(">Walk them at night.\ndogs: F(is_año & Stroll) // Walk"));
        QVERIFY(!draft.text().contains("no_dogs"));
        QVERIFY(draft.readNow()->diagnostics.empty());
        for (const char *bad : {"Open", "two words", "is_año", ""})
            QVERIFY2(!rename("Stroll", bad), bad);
    }

    void completesNamesAndKeywords()
    {
        const Regulation regulation = readRegulation(law());
        QCOMPARE(completionsFor(regulation, "wa"), QStringList({"Walk"}));
        QCOMPARE(completionsFor(regulation, "is_d"), QStringList({"is_day"}));
        QCOMPARE(completionsFor(regulation, "clo"), QStringList({"Close"}));
        QCOMPARE(completionsFor(regulation, "repa"), QStringList({"repaired"}));
        QVERIFY(!namePrefixAt(u"> Wal", 5) && !namePrefixAt(u"F(A) // Wal", 11));
    }

    void searchSparesTheStructure()
    {
        const QString text = "article 1 \"This article\"\n> See article 2 > 1.\naction article_fee\n";
        QCOMPARE(count(findAll(text, {"article"})), 3);
        QCOMPARE(count(findAll(text, {.text = "article", .wholeWords = true})), 2);
        QCOMPARE(count(findAll(text, {.text = "ARTICLE", .inLegalText = false})), 1);
        QCOMPARE(count(findAll(text, {.text = "ARTICLE", .matchCase = true})), 0);
        QCOMPARE(count(findAll(text, {">"})), 1);
    }

    void theSyntaxDefinitionHasTheLexersKeywords()
    {
        QFile file(":/formalex/syntax/fl.xml");
        QVERIFY(file.open(QIODevice::ReadOnly));
        QStringList listed;
        QXmlStreamReader xml(&file);
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"item")
                listed += xml.readElementText();
        }
        QVERIFY(!xml.hasError());
        QStringList known = keywords();
        listed.sort();
        known.sort();
        QCOMPARE(listed, known);
    }

    void articlesAreSplitAndJoined()
    {
        const QString whole = "article 1\n> No dogs.\n> Article 2. Cats\n> Cats are welcome.\naction "
                              "Walk\nF(Walk)\n\narticle 3\n> Fines are fair.\n";
        Draft draft;
        draft.load(whole);
        QVERIFY(!canSplitAt(draft, whole.indexOf("No dogs")) && !canSplitAt(draft, whole.indexOf("Walk")));
        QCOMPARE(headingForSplit(draft, whole.indexOf("dogs")).number, "1.b");
        const int place = whole.indexOf("Article 2");
        splitSection(draft, place, headingForSplit(draft, place));
        QCOMPARE(draft.text(), "article 1\n> No dogs.\naction Walk\nF(Walk)\n\narticle 2 \"Cats\"\n> Cats "
                               "are welcome.\n\narticle 3\n> Fines are fair.\n");
        joinToSectionAbove(draft, 1);
        QCOMPARE(draft.text(), whole);
        QCOMPARE(draft.undoStack().count(), 2);
    }
};

const Suite suite(__FILE__, runSuite<DraftTest>);

} // namespace fl::test::draft_test

#include "draft_test.moc"
