// The drafter's own sentence is reworded only where there is no doubt which sentence it is. Otherwise a
// sentence is added.

#include "checker/checks/mends/legal_wording.h"

#include "model/prose/citation.h"
#include "model/prose/formula_reading.h"
#include "model/prose/reading.h"
#include "model/prose/statement_reading.h"
#include "model/tr.h"

#include <QRegularExpression>

namespace fl {

namespace {

QString running(const QString &sentence)
{
    const bool isAcronym = sentence.size() > 1 && sentence[1].isUpper();
    return isAcronym ? sentence : sentence.left(1).toLower() + sentence.mid(1);
}

class Drafter
{
public:
    Drafter(const Regulation &regulation, const Regulation &mended, const Proposal &proposal)
        : m_regulation(regulation), m_mended(mended), m_proposal(proposal), m_phrases(regulation),
          m_heading(proposal.clause == none ? proposal.heading : regulation.clauses[proposal.clause].heading)
    {
        if (m_heading != none)
            findLines(regulation.headings[m_heading]);
    }

    Mend run()
    {
        Mend mend{m_proposal.kind, m_proposal.change};
        if (m_proposal.kind == Mend::Kind::Priority) {
            mend.wording = priority();
        } else if (m_proposal.kind == Mend::Kind::Exemption) {
            const Written condition{m_mended.exprs[m_mended.clauses[m_proposal.clause].formula].rider()};
            mend.change = Tr::tr("%1 does not apply if %2.")
                              .arg(capitalized(cite(m_regulation, m_proposal.clause)),
                                   readFormula(m_mended, condition));
            mend.wording = exemption(condition);
        } else {
            mend.wording = withNewFigure().value_or(newReading());
        }
        mend.wording = m_phrases.idiom.polished(mend.wording.simplified());
        mend.change = inGoodStyle(mend.change);
        mend.edit = lastFirst(m_proposal.splices);
        if (m_heading != none) {
            const int last = m_lines.empty() ? m_regulation.headings[m_heading].line.end : m_lines.back().end;
            std::vector<Splice> both{
                m_rewording.value_or(lineAfter(m_regulation.text, last, QLatin1String("> ") + mend.wording))};
            append(both, m_proposal.splices);
            mend.editWithText = lastFirst(both);
        }
        return mend;
    }

private:
    void findLines(const Heading &heading)
    {
        static const QRegularExpression legalLine(QStringLiteral("(*ANYCRLF)^[ \\t]*>[ \\t]*(\\S.*)$"),
                                                  QRegularExpression::MultilineOption);
        for (const QRegularExpressionMatch &match :
             legalLine.globalMatch(m_regulation.source(heading.extent)))
            m_lines.push_back({heading.extent.begin + static_cast<int>(match.capturedStart(1)),
                               heading.extent.begin + static_cast<int>(match.capturedEnd(1))});
    }

    QString legalText() const
    {
        return m_heading == none ? QString() : m_regulation.headings[m_heading].legalText.simplified();
    }

    bool isAloneInItsArticle() const
    {
        return std::ranges::count(m_regulation.clauses, m_heading, &Clause::heading) == 1;
    }

    QString newReading() const
    {
        if (m_proposal.clause != none)
            return readOwnWords(m_mended, m_mended.clauses[m_proposal.clause]);
        for (const StatementReading &reading : readStatements(m_mended)) {
            if (reading.span.covers(m_proposal.splices[0].span.begin))
                return reading.text;
        }
        return {};
    }

    QString priority()
    {
        static const QRegularExpression sentenceEnd(QStringLiteral("[.;:] \\P{Ll}"));
        const Frames &frames = m_phrases.frames;
        const char *frame = m_proposal.prevails ? frames.notwithstanding : frames.subjectTo;
        const QString others = cite(m_phrases, m_proposal.others);
        const QString text = legalText();
        if (m_lines.empty() || !isAloneInItsArticle())
            return filled(frame, others, running(newReading()));
        if (!text[0].isLetter() || text.contains(sentenceEnd))
            return m_proposal.prevails ? filled(frame, others, QString::fromUtf8(frames.appliesInFull))
                                       : filled(frames.isSubjectTo, others);
        m_rewording = {{m_lines[0].begin, m_lines[0].begin + 1},
                       m_phrases.idiom.polished(filled(frame, others, running(text).left(1)))};
        return filled(frame, others, running(text));
    }

    QString exemption(Written condition) const
    {
        if (m_lines.empty() || !isAloneInItsArticle())
            return newReading();
        FormulaReader reader(m_mended);
        reader.takeAsMet();
        return filled(reader.frames.articleDoesNotApply,
                      reader.finished(reader.condition(condition, Mood::States)));
    }

    std::optional<QString> withNewFigure()
    {
        for (const QString &old : m_proposal.oldWords) {
            const QRegularExpression whole(
                QStringLiteral("(?<![\\w,.])%1(?!\\w|[,.]\\d)").arg(QRegularExpression::escape(old)),
                QRegularExpression::UseUnicodePropertiesOption);
            for (const Span line : legalText().count(whole) == 1 ? m_lines : std::vector<Span>()) {
                if (const int at = static_cast<int>(m_regulation.source(line).indexOf(whole)); at >= 0) {
                    m_rewording = {{line.begin + at, line.begin + at + count(old)}, m_proposal.newWords};
                    return sentenceAround(legalText().replace(whole, m_proposal.newWords),
                                          static_cast<int>(legalText().indexOf(whole)));
                }
            }
        }
        return std::nullopt;
    }

    static QString sentenceAround(const QString &text, int offset)
    {
        const qsizetype before = text.lastIndexOf(u". ", offset);
        const qsizetype begin = before < 0 ? 0 : before + 2;
        const qsizetype end = text.indexOf(u". ", offset);
        return text.mid(begin, end < 0 ? -1 : end + 1 - begin);
    }

    const Regulation &m_regulation;
    const Regulation &m_mended;
    const Proposal &m_proposal;
    Phrases m_phrases;
    int m_heading;
    /// The words of each line of the legal text.
    std::vector<Span> m_lines;
    std::optional<Splice> m_rewording;
};

} // namespace

Mend mendOf(const Regulation &regulation, const Regulation &mended, const Proposal &proposal)
{
    return Drafter(regulation, mended, proposal).run();
}

} // namespace fl
