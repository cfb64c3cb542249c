// Tests what must hold of any document, on seeded ones: no word is lost or counted twice, a sound document
// gets no remark however it is numbered, and one broken citation gets exactly one.

#include "checker/proofing/proofreading.h"
#include "tests/runner/suite.h"
#include "tests/support/legal_texts.h"
#include "tests/support/random_regulation.h"

#include <QRandomGenerator>

namespace fl::test::properties_test {

/// One way to number a document. In each pattern %1 is an article's number and %2 an item's letter.
struct Style {
    const char *heading;
    const char *item;
    const char *citesArticle;
    const char *citesItem;
    bool isSpanish = false;
    /// Articles are 1.1, 1.2, 2.1 and so on, under chapters.
    bool isDecimal = false;
};

constexpr std::array styles{
    Style{"Article %1\n", "(%2) ", "Article %1", "point (%2) of Article %1"},
    Style{"Section %1. ", "(%2) ", "Section %1 hereof", "Section %1(%2)"},
    Style{"%1. ", "(%2) ", "clause %1", "clause %1(%2)"},
    Style{"Section %1 ", "(%2) ", "Section %1", "Section %1(%2)", false, true},
    Style{"Artículo %1.- ", "%2) ", "el artículo %1", "el inciso %2) del artículo %1", true},
    Style{"ARTÍCULO %1º. ", "%2) ", "el art. %1 de la presente ley", "el artículo %1, letra %2)", true}};

/// Its articles, their items and what each cites. The words and the numbers come only when it is written out.
class Document
{
public:
    explicit Document(unsigned seed) : m_random(seed), m_articles(4 + m_random.bounded(20))
    {
        for (Article &article : m_articles)
            article.items = m_random.bounded(2) * (2 + m_random.bounded(4));
        for (int at = 0; at < count(m_articles); ++at) {
            Article &article = m_articles[at];
            article.cited = (at + 1 + m_random.bounded(count(m_articles) - 1)) % count(m_articles);
            article.citedItem = m_random.bounded(m_articles[article.cited].items + 1) - 1;
        }
    }

    int size() const { return count(m_articles); }

    /// The articles come in a new order each time, and so get new numbers. `broken` cites what does not
    /// exist.
    QString writtenOut(const Style &style, int broken = none)
    {
        std::vector<int> order(size());
        for (int at = 0; at < size(); ++at) {
            order[at] = at;
            std::swap(order[at], order[m_random.bounded(at + 1)]);
        }
        const auto numberAt = [&style](int place) {
            return style.isDecimal ? QString("%1.%2").arg(place / 3 + 1).arg(place % 3 + 1)
                                   : QString::number(place + 1);
        };
        const auto filled = [](const char *pattern, const QString &number, int item) {
            return QString(pattern).replace("%1", number).replace("%2", QString(QChar('a' + item)));
        };
        QString text;
        for (int place = 0; place < size(); ++place) {
            const Article &article = m_articles[order[place]];
            int target = static_cast<int>(std::ranges::find(order, article.cited) - order.begin());
            int item = article.citedItem;
            if (order[place] == broken && item != none)
                item = m_articles[article.cited].items + m_random.bounded(3);
            else if (order[place] == broken)
                target = size() + m_random.bounded(3);
            if (style.isDecimal && place % 3 == 0)
                text += QString("ARTICLE %1\n\n").arg(place / 3 + 1);
            text += filled(style.heading, numberAt(place), 0) +
                    sentence(style).arg(
                        filled(item == none ? style.citesArticle : style.citesItem, numberAt(target), item));
            if (article.items > 0)
                text += style.isSpanish ? " El socio debe entregar:" : " The buyer shall deliver:";
            for (int at = 0; at < article.items; ++at)
                text += '\n' + filled(style.item, {}, at) +
                        (style.isSpanish ? "los libros de la sede" : "the books of the firm") +
                        (at + 1 < article.items ? ';' : '.');
            text += "\n\n";
        }
        return text;
    }

private:
    struct Article {
        int items = 0;
        int cited = none;
        int citedItem = none;
    };

    QString sentence(const Style &style)
    {
        constexpr std::array english{
            "The seller shall pay Quarry Tools Inc. the sum due under %1.",
            "Subject to %1, the buyer may use store No. 4 for thirty (30) days.",
            "The seller shall obey section 12 of the Housing Act. It shall also obey %1."};
        constexpr std::array spanish{
            "El socio debe pagar a Canteras S.A. lo que fija %1.",
            "Salvo lo que dispone %1, el club puede vender en EE. UU. por diez (10) días.",
            "El club debe cumplir el artículo 75 del Código Civil. También debe cumplir %1."};
        return (style.isSpanish ? spanish : english)[m_random.bounded(3)];
    }

    QRandomGenerator m_random;
    std::vector<Article> m_articles;
};

QByteArray describe(unsigned seed, const QString &text, const std::vector<Remark> &remarks)
{
    QString said = QString("seed %1\n").arg(seed);
    for (const Remark &remark : remarks)
        said += remark.message + '\n';
    return (said + text).toUtf8();
}

class PropertiesTest : public QObject
{
    Q_OBJECT

private slots:
    /// The words of a sound document are shuffled in part, and marks are strewn among them.
    void everyWordLiesInOneSentenceOrHeading()
    {
        const QStringList marks{"\n",   "\n\n", "\n(a) ", "\n(i) ", "\n2. ", "\n1.1 ",
                                "\n• ", "(b)",  ".",      ":",      ";",     "“",
                                "”",    "(",    ")",      "Inc.",   "§",     "\nSchedule 1\n"};
        for (auto [seed, end] = seeds(150); seed < end; ++seed) {
            QRandomGenerator random(seed);
            QStringList words = Document(seed).writtenOut(styles[seed % styles.size()]).split(' ');
            for (int left = random.bounded(60); left > 0; --left) {
                words.swapItemsAt(random.bounded(count(words)), random.bounded(count(words)));
                words.insert(random.bounded(count(words)), marks[random.bounded(count(marks))]);
            }
            const Regulation regulation = imported(words.join(' '));
            const int at = misplacedCharacter(legalTextOf(regulation));
            QVERIFY2(at == none, describe(seed, regulation.text.mid(std::max(at - 200, 0), 400), {}));
        }
    }

    void renumberingASoundDocumentRaisesNoRemark()
    {
        for (auto [seed, end] = seeds(25); seed < end; ++seed) {
            Document document(seed);
            for (const Style &style : styles) {
                const QString text = document.writtenOut(style);
                const Regulation regulation = imported(text);
                const std::vector<Remark> remarks = proofread(regulation);
                QVERIFY2(remarks.empty(), describe(seed, text, remarks));
                const auto isFound = [](const Citation &citation) {
                    return citation.outcome == Citation::Outcome::Found;
                };
                QVERIFY2(std::ranges::count_if(legalTextOf(regulation).citations, isFound) == document.size(),
                         describe(seed, text, {}));
            }
        }
    }

    void breakingOneCitationRaisesExactlyOne()
    {
        for (auto [seed, end] = seeds(25); seed < end; ++seed) {
            Document document(seed);
            for (const Style &style : styles) {
                const QString text = document.writtenOut(style, static_cast<int>(seed % document.size()));
                const std::vector<Remark> remarks = proofread(imported(text));
                QVERIFY2(remarks.size() == 1 && remarks[0].kind == RemarkKind::BrokenReference,
                         describe(seed, text, remarks));
            }
        }
    }
};

const Suite suite(__FILE__, runSuite<PropertiesTest>);

} // namespace fl::test::properties_test

#include "properties_test.moc"
