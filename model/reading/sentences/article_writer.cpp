// A clause gets a label only where a priority has to tell it from the others of its article.

#include "model/reading/sentences/article_writer.h"

#include "model/reading/sentences/declarations.h"

namespace fl {

namespace {

class ArticleWriter
{
public:
    ArticleWriter(const Regulation &regulation, Vocabulary &vocabulary, Encoder &encoder,
                  const Meaning &meaning, int heading)
        : m_regulation(regulation), m_vocabulary(vocabulary), m_encoder(encoder), m_norms(meaning.norms),
          m_heading(heading), labels(m_norms.size())
    {
    }

    /// Those of one norm, once all the clauses are written.
    QStringList priorities(int index)
    {
        QStringList lines;
        const Norm &norm = m_norms[index];
        for (const CitedRules &citation : norm.overrides) {
            if (const QString other = cited(citation, index, true); !other.isEmpty())
                lines += nameOf(index) + " prevails over " + other;
        }
        for (const CitedRules &citation : norm.subjectTo) {
            if (const QString other = cited(citation, index, false); !other.isEmpty())
                lines += other + " prevails over " + nameOf(index);
        }
        return lines;
    }

private:
    QString labelOf(int index)
    {
        if (labels[index].isEmpty())
            labels[index] = m_vocabulary.freeName(
                QStringLiteral("rule%1_%2")
                    .arg(m_heading == none ? QString() : m_regulation.headings[m_heading].number,
                         QString::number(index + 1)));
        return labels[index];
    }

    QString nameOf(int index)
    {
        const bool alone = m_norms.size() == 1 &&
                           headingCited(m_regulation, {CitedRules::Kind::Own}, m_heading) != none &&
                           std::ranges::count(m_regulation.clauses, m_heading, &Clause::heading) == 0;
        return alone ? referenceTo(m_regulation.headings[m_heading]) : labelOf(index);
    }

    QString cited(const CitedRules &citation, int index, bool onlyRules)
    {
        if (citation.kind != CitedRules::Kind::Foregoing)
            return m_encoder.references({citation}, m_heading);
        QStringList names;
        for (int other = 0; other < index; ++other) {
            const Norm &norm = m_norms[other];
            if (norm.span != m_norms[index].span && (!onlyRules || norm.kind <= Norm::Kind::Prohibition))
                names += labelOf(other);
        }
        return names.join(", ");
    }

    const Regulation &m_regulation;
    Vocabulary &m_vocabulary;
    Encoder &m_encoder;
    const std::vector<Norm> &m_norms;
    int m_heading;

public:
    std::vector<QString> labels;
};

} // namespace

ArticleFl writeArticle(const Regulation &regulation, Vocabulary &vocabulary, Encoder &encoder,
                       const Meaning &meaning, int heading, const QString &label)
{
    ArticleFl written;
    for (const Period &period : meaning.periods)
        written.statements += encoder.interval(period);
    ArticleWriter writer(regulation, vocabulary, encoder, meaning, heading);
    if (!meaning.norms.empty())
        writer.labels[0] = label;
    QStringList clauses;
    for (const Norm &norm : meaning.norms)
        clauses += encoder.clause(norm, heading);
    QStringList relations;
    for (int i = 0; i < count(meaning.norms); ++i)
        relations += writer.priorities(i);
    for (const Relation &relation : meaning.relations)
        relations += encoder.relation(relation, heading);
    for (const Link &link : meaning.links)
        relations += encoder.link(link);
    for (int i = 0; i < count(meaning.norms); ++i)
        written.statements += writer.labels[i].isEmpty() ? clauses[i] : writer.labels[i] + ": " + clauses[i];
    written.statements += relations;
    written.declarations = encoder.takeDeclarations();
    return written;
}

} // namespace fl
