// A random statute and random edits to it. It has many small rules over few circumstances, which is where the
// shortcuts apply: most rules clash with nothing, and some acts are both demanded and forbidden.

#pragma once

#include <QStringList>

#include <random>

namespace fl::test {

struct StatuteShape {
    int articles = 8;
    bool roles = false;
    bool terms = false;
    /// The articles are steps that follow each other, with waits nearly as long as their deadlines.
    bool procedure = false;
};

/// The same seed gives the same texts everywhere.
class DrawnStatute
{
public:
    DrawnStatute(unsigned seed, StatuteShape shape);

    QString text() const;
    /// Replaces, adds, repeals, copies or moves an article, or changes a line of the background.
    void edit();

private:
    int below(int bound) { return static_cast<int>(m_random() % static_cast<unsigned>(bound)); }
    QString pick(const QStringList &items) { return items[below(static_cast<int>(items.size()))]; }
    QString article(int place);
    QString step(int place);
    QString withParties(QString text);
    QString constraint();

    std::mt19937 m_random;
    StatuteShape m_shape;
    int m_acts;
    /// `@` stands for what makes an article's labels its own.
    QStringList m_articles;
    QString m_constraint;
};

} // namespace fl::test
