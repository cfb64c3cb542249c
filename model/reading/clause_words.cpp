// The file does not say which norm or which words a clause encodes. So the norm is told by the words that the
// two share, and a figure by its value and then by its norm.

#include "model/reading/clause_words.h"

#include "model/prose/citation.h"
#include "model/prose/sources.h"
#include "model/prose/times.h"
#include "model/reading/cutting/cutter.h"
#include "model/reading/linking/limits.h"

#include <QRegularExpression>
#include <QSet>

namespace fl::reading {

namespace {

struct Wanted : FigureValue {
    /// The reader wrote the clause, and may have counted a term in another unit, to compare it.
    bool isOfReader = false;
};

/// With the scale on which it has that value, if there is one.
std::optional<WrittenFigure> scaledTo(WrittenFigure figure, Wanted wanted)
{
    const Quantity &quantity = figure.quantity;
    // The reader rounds to two decimals.
    const auto is = [&wanted](double value) { return std::abs(value - wanted.number.value()) < 0.00501; };
    const auto ifIt = [&figure](bool fits) { return fits ? std::optional(figure) : std::nullopt; };
    if (quantity.kind != Quantity::Kind::Term) {
        figure.isPerCent = quantity.kind == Quantity::Kind::Fraction && !is(quantity.value);
        return ifIt(!wanted.unit && is(figure.isPerCent ? std::round(100 * quantity.value) : quantity.value));
    }
    for (const Unit unit : wanted.isOfReader && !wanted.unit
                               ? std::vector{quantity.unit, Unit::Day, Unit::Month, Unit::Hour, Unit::Minute}
                               : std::vector{wanted.unit.value_or(quantity.unit)}) {
        figure.countedIn = unit;
        if (is(daysIn(quantity) / daysIn({.value = 1, .unit = unit})))
            return figure;
    }
    return std::nullopt;
}

std::vector<WrittenFigure> figuresWith(const LegalText &text, const std::vector<int> &sentences, Wanted value)
{
    std::vector<WrittenFigure> found;
    for (const int sentence : sentences) {
        for (const Quantity &quantity : inSentence(text.quantities, sentence)) {
            if (const std::optional<WrittenFigure> figure = scaledTo({quantity}, value))
                found.push_back(*figure);
        }
    }
    return found;
}

/// Those that the norm makes something of.
std::vector<WrittenFigure> figuresWith(const Tokens &tokens, const Norm &norm, Wanted value)
{
    std::vector<WrittenFigure> found;
    for (const Figure &figure : norm.figures) {
        WrittenFigure written{figure.quantity, figure.at == none};
        if (written.recurs)
            written.quantity.span = {tokens.words[figure.range.begin].span.begin,
                                     tokens.words[figure.range.end - 1].span.end};
        if (const std::optional<WrittenFigure> scaled = scaledTo(written, value))
            found.push_back(*scaled);
    }
    return found;
}

/// With the brackets that say it again: "$3,500.00 (tres mil quinientos pesos 00/100 M.N.)".
WrittenFigure withItsEcho(const LegalText &text, WrittenFigure figure)
{
    static const QRegularExpression brackets(QStringLiteral(R"(^(?: \d+/100[^()]{0,8})? ?\([^()]+\))"));
    constexpr int reach = 200;
    Quantity &own = figure.quantity;
    const int length = static_cast<int>(brackets.match(text.text.mid(own.span.end, reach)).capturedLength());
    const Span echo{own.span.end, own.span.end + length};
    const auto repeats = [&](const Quantity &other) {
        return echo.covers(other.span.begin) && text.text[other.span.begin - 1] == u'(' &&
               other.value == own.value && other.kind != Quantity::Kind::Term;
    };
    if (length > 0 &&
        std::ranges::any_of(inSentence(text.quantities, text.sentenceAt(own.span.begin)), repeats)) {
        own.span.end = echo.end;
        own.number = {};
    }
    return figure;
}

std::optional<WrittenFigure> theOnlyOne(const LegalText &text, const std::vector<WrittenFigure> &figures)
{
    return figures.size() == 1 ? std::optional(withItsEcho(text, figures[0])) : std::nullopt;
}

} // namespace

const Norm &normOfClause(const Regulation &regulation, int clause, const CutSentence &cut)
{
    QSet<QString> named;
    for (const Mention &mention : regulation.mentionsIn(regulation.clauses[clause].span)) {
        if (mention.kind != SymbolKind::Action && mention.kind != SymbolKind::Fact)
            continue;
        for (const Word &word : splitWords(wordsOf(regulation, mention.kind, mention.target)))
            named += word.key;
    }
    return *std::ranges::max_element(cut.norms, {}, [&](const Norm &norm) {
        const Words act = splitWords(actOf(*cut.tokens, norm));
        const auto shared =
            std::ranges::count_if(act, [&](const Word &word) { return named.contains(word.key); });
        return 2 * shared - count(act);
    });
}

std::optional<WrittenFigure> writtenFigureOf(const Regulation &regulation, int clause, FigureValue value)
{
    const LegalText &text = legalTextOf(regulation);
    const int own = sourcesOf(regulation).ofClause[clause];
    if (own == none)
        return writtenFigureUnder(regulation, regulation.clauses[clause].heading, value);
    const Wanted wanted{value, quotesText(regulation, regulation.clauses[clause])};
    const CutSentence cut = cutSentence(text, own, text.language.value_or(interfaceLanguage()));
    if (!cut.norms.empty()) {
        if (const auto figure =
                theOnlyOne(text, figuresWith(*cut.tokens, normOfClause(regulation, clause, cut), wanted)))
            return figure;
    }
    std::vector<int> sentences;
    for (int sentence = own; sentence != none; sentence = text.sentences[sentence].leadIn)
        sentences.push_back(sentence);
    return theOnlyOne(text, figuresWith(text, sentences, wanted));
}

std::optional<WrittenFigure> writtenFigureUnder(const Regulation &regulation, int heading, FigureValue value)
{
    const LegalText &text = legalTextOf(regulation);
    const Range range = heading == none ? Range() : text.sentencesOfHeading[heading];
    std::vector<int> sentences;
    for (int sentence = range.begin; sentence < range.end; ++sentence)
        sentences.push_back(sentence);
    return theOnlyOne(text, figuresWith(text, sentences, {value}));
}

QString readFigure(const Regulation &regulation, int clause, Decimal number)
{
    const std::optional<WrittenFigure> written = writtenFigureOf(regulation, clause, {number});
    if (!written || written->quantity.kind == Quantity::Kind::Number)
        return readNumber(number);
    constexpr int places = 2;
    const Quantity &quantity = written->quantity;
    if (quantity.kind != Quantity::Kind::Term)
        return legalTextOf(regulation).quote(quantity.span);
    const Decimal length = Decimal{qRound(quantity.value * Decimal::powerOfTen(places)), places}.trimmed();
    return readTerm({.number = length.digits, .unit = quantity.unit, .places = length.places});
}

} // namespace fl::reading
