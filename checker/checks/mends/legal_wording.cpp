// The drafter's own sentence is reworded only where there is no doubt which sentence it is. Otherwise a
// sentence is added, but never one made of what the reader wrote: that only repeats scraps of the old
// sentence, which would still stand.

#include "checker/checks/mends/legal_wording.h"

#include "checker/checks/mends/new_figure.h"
#include "checker/checks/mends/rewording.h"
#include "model/prose/citation.h"
#include "model/prose/formula_reading.h"
#include "model/prose/reading.h"
#include "model/prose/sources.h"
#include "model/prose/statement_reading.h"
#include "model/text/provision_names.h"
#include "model/tr.h"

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
          m_text(legalTextOf(regulation)),
          m_heading(proposal.clause == none ? proposal.heading : regulation.clauses[proposal.clause].heading)
    {
        m_phrases.document = regulation.documentOf(m_heading);
        if (m_heading != none)
            findLines(regulation.headings[m_heading]);
    }

    Mend run()
    {
        Mend mend{m_proposal.kind, m_proposal.change};
        if (m_proposal.kind == Mend::Kind::Removal)
            return struckOut(std::move(mend));
        if (m_proposal.kind == Mend::Kind::Priority) {
            mend.wording = priority();
        } else if (m_proposal.kind == Mend::Kind::Exemption) {
            const Written condition{m_mended.exprs[m_mended.clauses[m_proposal.clause].formula].rider()};
            const QString cited = capitalized(cite(m_regulation, m_proposal.clause));
            const bool onlyQuotes = quotesText(m_mended, m_mended.clauses[m_proposal.clause]);
            mend.change =
                onlyQuotes ? Tr::tr("%1 does not apply in the case that %2 provides for.")
                                 .arg(cited, cite(m_regulation, m_proposal.others))
                           : Tr::tr("%1 does not apply if %2.").arg(cited, readFormula(m_mended, condition));
            mend.wording = exemption(condition, onlyQuotes);
        } else {
            if (m_proposal.kind != Mend::Kind::Slip)
                m_rewording = withNewFigure(m_phrases, m_proposal);
            mend.wording = m_rewording ? rewordedSentence(*m_rewording) : newReading();
        }
        mend.wording = m_phrases.idiom.polished(mend.wording.simplified());
        mend.change = inGoodStyle(mend.change);
        mend.edit = lastFirst(m_proposal.splices);
        if (m_heading != none && !mend.wording.isEmpty()) {
            const int last = m_lines.empty() ? m_regulation.headings[m_heading].line.end : m_lines.back().end;
            mend.ofText =
                m_rewording.value_or(lineAfter(m_regulation.text, last, QLatin1String("> ") + mend.wording));
        }
        return mend;
    }

private:
    void findLines(const Heading &heading)
    {
        for (Span line : m_regulation.legalLines) {
            while (line.length() > 0 && m_text.text[line.begin].isSpace())
                ++line.begin;
            if (line.length() > 0 && heading.extent.covers(line.begin))
                m_lines.push_back(line);
        }
    }

    QString legalText() const
    {
        return m_heading == none ? QString() : m_regulation.headings[m_heading].legalText.simplified();
    }

    /// "this Section"
    QString ownName() const
    {
        return thisArticle(m_text, m_text.provisionOfHeading[m_heading], m_phrases.idiom);
    }

    bool isAloneInItsArticle() const
    {
        return std::ranges::count(m_regulation.clauses, m_heading, &Clause::heading) == 1;
    }

    /// The sentence goes too, if it is known and encodes nothing else.
    Mend struckOut(Mend mend) const
    {
        const std::vector<int> &sources = sourcesOf(m_regulation).ofClause;
        const Range all = m_heading == none ? Range() : m_text.sentencesOfHeading[m_heading];
        const int own = sources[m_proposal.clause];
        const int sentence = own != none && std::ranges::count(sources, own) == 1 ? own
                             : all.size() == 1 && isAloneInItsArticle()           ? all.begin
                                                                                  : none;
        mend.edit = m_proposal.splices;
        if (sentence == none) {
            mend.wording = readOwnWords(m_regulation, m_regulation.clauses[m_proposal.clause]);
            if (own != none)
                mend.change =
                    Tr::tr("Strike out this part of %1.").arg(cite(m_regulation, m_proposal.clause));
            return mend;
        }
        mend.wording = m_text.quote(m_text.sentences[sentence].span);
        mend.ofText = {m_text.sentences[sentence].span, {}};
        return mend;
    }

    /// Empty if the clause has only scraps of the text for words.
    QString newReading() const
    {
        if (m_proposal.clause != none) {
            const Clause &clause = m_mended.clauses[m_proposal.clause];
            return quotesText(m_mended, clause) ? QString() : readOwnWords(m_mended, clause);
        }
        for (const StatementReading &reading : readStatements(m_mended)) {
            if (reading.span.covers(m_proposal.splices[0].span.begin))
                return reading.text;
        }
        return {};
    }

    QString rewordedSentence(const Splice &splice) const
    {
        const Span span = m_text.sentences[m_text.sentenceAt(splice.span.begin)].span;
        return m_text.text.mid(span.begin, span.length())
            .replace(splice.span.begin - span.begin, splice.span.length(), splice.text);
    }

    QString priority()
    {
        const Frames &frames = m_phrases.frames;
        const char *frame = m_proposal.prevails ? frames.notwithstanding : frames.subjectTo;
        m_rewording = withCitation(m_phrases, m_proposal, frame);
        if (m_rewording)
            return rewordedSentence(*m_rewording);
        const QString others = m_proposal.others.empty() ? QString::fromUtf8(frames.anyOther)
                                                         : cite(m_phrases, m_proposal.others);
        const QString text = legalText();
        if (m_lines.empty() || !isAloneInItsArticle()) {
            const QString reading = newReading();
            return reading.isEmpty() ? reading : filled(frame, others, running(reading));
        }
        if (!text[0].isLetter() || m_text.sentencesOfHeading[m_heading].size() != 1 || text.contains(u';'))
            return m_proposal.prevails ? filled(frame, others, filled(frames.appliesInFull, ownName()))
                                       : filled(frames.isSubjectTo, capitalized(ownName()), others);
        m_rewording = {{m_lines[0].begin, m_lines[0].begin + 1},
                       m_phrases.idiom.polished(filled(frame, others, running(text).left(1)))};
        return filled(frame, others, running(text));
    }

    QString exemption(Written condition, bool onlyQuotes)
    {
        // A condition that only quotes the text cannot be put into another sentence, so its provision is
        // cited. The reader understands that too, when it reads its clause again.
        if (onlyQuotes || m_regulation.markOf(m_regulation.clauses[m_proposal.clause]) != nullptr)
            m_rewording = withCitation(m_phrases, m_proposal, m_phrases.frames.subjectTo);
        if (m_rewording)
            return rewordedSentence(*m_rewording);
        if (m_lines.empty() || !isAloneInItsArticle() || onlyQuotes)
            return newReading();
        FormulaReader reader(m_mended);
        reader.takeAsMet();
        return filled(reader.frames.articleDoesNotApply, capitalized(ownName()),
                      reader.finished(reader.condition(condition, Mood::States)));
    }

    const Regulation &m_regulation;
    const Regulation &m_mended;
    const Proposal &m_proposal;
    Phrases m_phrases;
    const LegalText &m_text;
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
