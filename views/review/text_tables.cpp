// Each row opens with its provision, which sorts in the order of the text.

#include "views/review/text_tables.h"

#include "model/prose/phrases.h"
#include "model/prose/reading.h"
#include "model/prose/sources.h"
#include "model/reading/clause_words.h"
#include "model/reading/coverage.h"
#include "model/reading/cutting/cutter.h"
#include "model/reading/text_reading.h"
#include "model/syntax/reader.h"
#include "model/text/provision_names.h"
#include "model/tr.h"

#include <QLocale>

namespace fl {

namespace {

using Cell = TextTable::Cell;

Cell whereCell(const LegalText &text, int sentence)
{
    return {standingAlone(citeProvision(text, text.sentences[sentence].provision)), sentence};
}

Cell numberCell(double value)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return {locale.toString(value, 'f', QLocale::FloatingPointShortest), value, true};
}

QString unitOf(const Quantity &quantity)
{
    if (quantity.kind != Quantity::Kind::Term)
        return quantity.kind == Quantity::Kind::Percentage ? QStringLiteral("%") : quantity.currency;
    return QStringList{Tr::tr("seconds"),      Tr::tr("minutes"), Tr::tr("hours"),  Tr::tr("days"),
                       Tr::tr("working days"), Tr::tr("weeks"),   Tr::tr("months"), Tr::tr("years")}
        .at(static_cast<int>(quantity.unit));
}

TextTable figuresTable(const LegalText &text)
{
    TextTable table{
        {Tr::tr("Provision"), Tr::tr("Words"), Tr::tr("Figure"), Tr::tr("Unit"), Tr::tr("Sentence")}};
    for (const Quantity &quantity : text.quantities) {
        if (quantity.kind != Quantity::Kind::Number && quantity.sentence != none)
            table.rows.push_back({{whereCell(text, quantity.sentence),
                                   {text.quote(quantity.span)},
                                   numberCell(quantity.value),
                                   {unitOf(quantity)},
                                   {text.wholeSentence(quantity.sentence)}},
                                  quantity.span});
    }
    return table;
}

TextTable termsTable(const LegalText &text)
{
    TextTable table{{Tr::tr("Provision"), Tr::tr("Defined term"), Tr::tr("Uses"), Tr::tr("Definition")}};
    for (const Definition &definition : text.definitions) {
        const DefinedTerm &term = text.terms[definition.term];
        if (definition.sentence != none)
            table.rows.push_back({{whereCell(text, definition.sentence),
                                   {term.name},
                                   numberCell(count(term.uses)),
                                   {text.quote(text.sentences[definition.sentence].span)}},
                                  definition.span});
    }
    return table;
}

QString conditionsOf(const reading::Tokens &tokens, const reading::Norm &norm)
{
    QStringList parts;
    for (const reading::Adjunct &adjunct : norm.adjuncts)
        parts += tokens.text(adjunct.range);
    return parts.join(u"; ");
}

void addNorm(TextTable &table, const LegalText &text, int sentence, const reading::Tokens &tokens,
             const reading::Norm &norm)
{
    if (norm.force >= reading::Force::Status)
        return;
    const QStringList forces{Tr::tr("must"), Tr::tr("must not"), Tr::tr("may"), Tr::tr("need not")};
    QString act = reading::actOf(tokens, norm);
    if (norm.isPassive && !norm.subject.isEmpty())
        act += QStringLiteral(" [%1]").arg(tokens.text(norm.subject));
    table.rows.push_back(
        {{whereCell(text, sentence),
          {norm.party.isEmpty() ? Tr::tr("(not said)") : capitalized(tokens.text(norm.party))},
          {forces[static_cast<int>(norm.force)]},
          {act},
          {conditionsOf(tokens, norm)}},
         text.sentences[sentence].span});
}

/// What the lawyer wrote or reviewed is listed as it is read aloud, in place of what the reader cut.
void addReviewed(TextTable &table, const Regulation &regulation, int sentence, const Clause &clause)
{
    const Regulation aloud = readRegulation("article 1\n> " + readOwnWords(regulation, clause).simplified());
    for (const reading::CutSentence &cut :
         reading::cutSentences(legalTextOf(aloud), Phrases(regulation).idiom.language())) {
        for (const reading::Norm &norm : cut.norms)
            addNorm(table, legalTextOf(regulation), sentence, *cut.tokens, norm);
    }
}

TextTable normsTable(const Regulation &regulation)
{
    const LegalText &text = legalTextOf(regulation);
    TextTable table{
        {Tr::tr("Provision"), Tr::tr("Party"), Tr::tr("Force"), Tr::tr("Act"), Tr::tr("When and how")}};
    std::map<int, std::vector<int>> reviewed;
    std::map<int, std::vector<int>> suggested;
    for (int clause = 0; clause < count(regulation.clauses); ++clause) {
        auto &bySentence = regulation.markOf(regulation.clauses[clause]) == nullptr ? reviewed : suggested;
        bySentence[sourcesOf(regulation).ofClause[clause]].push_back(clause);
    }
    for (int sentence = 0; sentence < count(text.sentences); ++sentence) {
        const reading::CutSentence &cut = reading::cutSentencesOf(regulation)[sentence];
        for (const reading::Norm &norm : cut.norms) {
            const auto encodesIt = [&](int clause) {
                return &normOfClause(regulation, clause, cut) == &norm;
            };
            const bool isCorrected =
                suggested[sentence].empty()
                    ? std::ranges::any_of(reviewed[sentence], encodesIt)
                    : !reviewed[sentence].empty() && std::ranges::none_of(suggested[sentence], encodesIt);
            if (!isCorrected)
                addNorm(table, text, sentence, *cut.tokens, norm);
        }
        for (const int clause : reviewed[sentence])
            addReviewed(table, regulation, sentence, regulation.clauses[clause]);
    }
    return table;
}

TextTable unreadTable(const Regulation &regulation)
{
    const LegalText &text = legalTextOf(regulation);
    const Coverage &coverage = coverageOf(regulation);
    TextTable table{{Tr::tr("Provision"), Tr::tr("Not read"), Tr::tr("Words")}};
    for (int sentence = 0; sentence < count(text.sentences); ++sentence) {
        const Coverage::Status status = coverage.statuses[sentence];
        if (status == Coverage::Status::Unread ||
            (coverage.isForeign && status == Coverage::Status::NoNorm)) {
            table.rows.push_back(
                {{whereCell(text, sentence), {Tr::tr("The whole sentence")}, {text.wholeSentence(sentence)}},
                 text.sentences[sentence].span});
        } else if (status == Coverage::Status::Unreviewed) {
            for (const Span span : reading::cutSentencesOf(regulation)[sentence].notRead)
                table.rows.push_back(
                    {{whereCell(text, sentence), {Tr::tr("A part")}, {text.quote(span)}}, span});
        }
    }
    return table;
}

} // namespace

QString titleOf(TextTable::Kind kind)
{
    return QStringList{Tr::tr("Periods and amounts"), Tr::tr("Defined terms"),
                       Tr::tr("What each party must, may and must not do"),
                       Tr::tr("Sentences that were not read")}
        .at(static_cast<int>(kind));
}

TextTable tableOf(const Regulation &regulation, TextTable::Kind kind)
{
    switch (kind) {
    case TextTable::Kind::Figures:
        return figuresTable(legalTextOf(regulation));
    case TextTable::Kind::Terms:
        return termsTable(legalTextOf(regulation));
    case TextTable::Kind::Norms:
        return normsTable(regulation);
    case TextTable::Kind::Unread:
        break;
    }
    return unreadTable(regulation);
}

} // namespace fl
