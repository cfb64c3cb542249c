// Only the number changes, if that will do. A number that is spelt out, a share and another unit are taken
// from the provision that has the new figure, so the text keeps to its own style.

#include "checker/checks/mends/new_figure.h"

namespace fl {

namespace {

using reading::WrittenFigure;
using Sort = Quantity::Kind;

class FigureWriter
{
public:
    FigureWriter(const Phrases &phrases, const Proposal &proposal, const WrittenFigure &old)
        : m_phrases(phrases), m_text(legalTextOf(phrases.regulation)), m_old(old),
          m_number(old.quantity.kind == Sort::Money ? proposal.newFigure.number
                                                    : proposal.newFigure.number.trimmed()),
          m_unit(proposal.newFigure.unit.value_or(old.countedIn))
    {
        for (const int other : proposal.others) {
            const auto figure = reading::writtenFigureOf(phrases.regulation, other, proposal.newFigure);
            if (!m_model && figure && canStandHere(*figure))
                m_model = figure;
        }
    }

    Splice run() const
    {
        const Quantity &old = m_old.quantity;
        Splice splice{old.span};
        if (m_old.recurs && !(m_model && m_model->recurs))
            splice.text = filled(m_phrases.frames.every, isOne() ? unit() : whole());
        else if (keepsItsUnit())
            splice.text = m_text.text.mid(old.span.begin, old.span.length())
                              .replace(old.number.begin - old.span.begin, old.number.length(), number())
                              .simplified();
        else
            splice.text = whole();
        splice = m_phrases.idiom.withAgreement(m_text.text, splice);
        splice.text = m_phrases.idiom.polished(splice.text);
        if (opensSentence(splice.span))
            splice.text = capitalized(splice.text);
        return splice;
    }

private:
    bool opensSentence(Span span) const
    {
        const int sentence = m_text.sentenceAt(span.begin);
        return sentence != none && m_text.sentences[sentence].span.begin == span.begin &&
               !m_text.text[span.begin].isLower();
    }

    /// "30-day"
    bool isAttribute(const Quantity &quantity) const
    {
        const QString words = m_text.quote(quantity.span).section(u' ', -1);
        return quantity.kind == Sort::Term && words.contains(u'-');
    }

    bool canStandHere(const WrittenFigure &other) const
    {
        const Quantity &old = m_old.quantity;
        const Quantity &its = other.quantity;
        // "A month" would read as "each month" after "once".
        const bool isArticle = its.kind == Sort::Term && m_text.quote(its.number).toLower().startsWith(u'a');
        return (its.kind == old.kind || (its.isShare() && old.isShare())) &&
               (m_old.recurs || !other.recurs) && isAttribute(its) == isAttribute(old) && !isArticle;
    }

    QString wordsOfModel(Span span) const
    {
        QString words = m_text.quote(span);
        if (opensSentence(span) && words.size() > 1 && words[1].isLower())
            words[0] = words[0].toLower();
        return words;
    }

    bool isOne() const { return m_number.value() == 1; }
    QString unit() const { return QString::fromUtf8(m_phrases.frames.units[static_cast<int>(m_unit)][0]); }

    bool keepsItsUnit() const
    {
        const Quantity &old = m_old.quantity;
        if (old.number.length() == 0 || old.kind == Sort::Fraction ||
            (m_model && m_model->quantity.kind != old.kind))
            return false;
        return old.kind != Sort::Term || ((old.value == 1) == isOne() && old.unit == m_unit &&
                                          (!m_model || m_model->quantity.unit == m_unit));
    }

    QString number() const
    {
        const auto isSpelt = [this](const Quantity &quantity) {
            return std::ranges::any_of(m_text.quote(quantity.number), [](QChar c) { return c.isLetter(); });
        };
        // "$2 million" is no pattern for "two million dollars", nor that for it.
        const auto opensWithNumber = [](const Quantity &quantity) {
            return quantity.number.begin == quantity.span.begin;
        };
        return m_model && m_model->quantity.number.length() > 0 &&
                       isSpelt(m_model->quantity) == isSpelt(m_old.quantity) &&
                       opensWithNumber(m_model->quantity) == opensWithNumber(m_old.quantity)
                   ? wordsOfModel(m_model->quantity.number)
                   : m_phrases.idiom.number(m_number);
    }

    /// The number with its unit.
    QString whole() const
    {
        const Quantity &old = m_old.quantity;
        const Idiom &idiom = m_phrases.idiom;
        if (m_model)
            return wordsOfModel(m_model->quantity.span);
        switch (old.kind) {
        case Sort::Term:
            return isAttribute(old)
                       ? idiom.number(m_number) + u'-' + unit().replace(u' ', u'-')
                       : idiom.term({.number = m_number.digits, .unit = m_unit, .places = m_number.places});
        case Sort::Money:
            return old.currency.size() == 1 ? old.currency + idiom.number(m_number)
                                            : QString(idiom.number(m_number) + u' ' + old.currency).trimmed();
        case Sort::Fraction:
            return (m_old.isPerCent ? idiom.number(m_number) : idiom.number(qRound(100 * m_number.value()))) +
                   u'%';
        case Sort::Percentage:
            return idiom.number(m_number) + u'%';
        case Sort::Number:
            break;
        }
        return idiom.number(m_number);
    }

    const Phrases &m_phrases;
    const LegalText &m_text;
    const WrittenFigure &m_old;
    Decimal m_number;
    Unit m_unit;
    /// The new figure, as another provision of the finding has it.
    std::optional<WrittenFigure> m_model;
};

} // namespace

std::optional<Splice> withNewFigure(const Phrases &phrases, const Proposal &proposal)
{
    const std::optional<WrittenFigure> old =
        proposal.clause == none
            ? reading::writtenFigureUnder(phrases.regulation, proposal.heading, proposal.oldFigure)
            : reading::writtenFigureOf(phrases.regulation, proposal.clause, proposal.oldFigure);
    if (!old)
        return std::nullopt;
    const Splice splice = FigureWriter(phrases, proposal, *old).run();
    const bool isInSentence = legalTextOf(phrases.regulation).sentenceAt(splice.span.begin) != none;
    return isInSentence ? std::optional(splice) : std::nullopt;
}

} // namespace fl
