// The edit is tried on a copy, and refused if it would leave the draft with more errors than it has.

#include "model/reading/sentences/typing.h"

#include "model/reading/sentences/article_writer.h"
#include "model/reading/sentences/declarations.h"
#include "model/reading/sentences/naming_parties.h"
#include "model/reading/sentences/sentence_parser.h"
#include "model/syntax/lexer.h"
#include "model/syntax/reader.h"
#include "model/tr.h"

namespace fl {

namespace {

int headingAt(const Regulation &regulation, int offset)
{
    const auto after = std::ranges::partition_point(
        regulation.headings, [offset](const Heading &heading) { return heading.extent.begin <= offset; });
    return static_cast<int>(after - regulation.headings.begin()) - 1;
}

/// With the mark before it, if it has one.
Span wholeOf(const Regulation &regulation, Span span)
{
    for (const Unreviewed &mark : regulation.unreviewed) {
        if (mark.span.begin == span.begin && span.length() > 0)
            return {mark.mark.begin, span.end};
    }
    return span;
}

Splice spliceFor(const Regulation &regulation, Span span, const QStringList &lines)
{
    if (span.length() > 0)
        return lines.isEmpty() ? removalOfLines(regulation.text, span)
                               : Splice{wholeOf(regulation, span), lines.join(u'\n')};
    if (lines.isEmpty())
        return {span};
    return {span, span.begin == 0 ? lines.join(u'\n') + u'\n' : u'\n' + lines.join(u'\n')};
}

/// Where a span is once the splices are made.
Span followed(Span span, const std::vector<Splice> &splices)
{
    for (const Splice &splice : splices) {
        const int growth = count(splice.text) - splice.span.length();
        if (splice.span.end <= span.begin)
            span = {span.begin + growth, span.end + growth};
    }
    return span;
}

/// A plain declaration that only the replaced statement spoke of goes with it.
std::vector<Splice> removalOfUnused(const Regulation &before, Span replaced, const Regulation &after)
{
    QSet<QString> unused;
    for (const Mention &mention : before.mentions) {
        if (mention.span.begin >= replaced.begin && mention.span.end <= replaced.end && !mention.declares)
            unused += before.source(mention.span);
    }
    for (const Mention &mention : after.mentions) {
        if (!mention.declares)
            unused -= after.source(mention.span);
    }
    std::vector<Splice> splices;
    const auto remove = [&](const auto &declarations, const auto &isPlain) {
        for (const auto &each : declarations) {
            const auto sharesLine = [&each](const auto &other) { return other.span == each.span; };
            if (unused.contains(each.name.text) && !each.name.phrase.isEmpty() && isPlain(each) &&
                std::ranges::count_if(declarations, sharesLine) == 1 &&
                lineAround(after.text, each.span.end).end == each.span.end)
                splices.push_back(removalOfLines(after.text, each.span));
        }
    };
    remove(after.actions, [](const ActionDecl &action) {
        return action.scope.isEmpty() && action.requirement == none && !action.occurrences &&
               action.outputs.empty() && action.partner.isEmpty();
    });
    remove(after.facts, [](const FactDecl &fact) {
        return fact.kind == FactKind::YesOrNo && !fact.fixed && !fact.atLeast && !fact.atMost;
    });
    return lastFirst(splices);
}

/// The first error that the draft did not have before, or null.
const Diagnostic *newError(const Regulation &before, const Regulation &after)
{
    QHash<QString, int> known;
    for (const Diagnostic &diagnostic : before.diagnostics)
        ++known[diagnostic.message];
    for (const Diagnostic &diagnostic : after.diagnostics) {
        if (diagnostic.severity == Severity::Error && known[diagnostic.message]-- <= 0)
            return &diagnostic;
    }
    return nullptr;
}

/// A line of parties that is edited keeps the names of those that stay.
QString editedParties(Vocabulary &vocabulary, const Meaning &meaning)
{
    QStringList names;
    for (const Party &party : meaning.parties)
        names += declarationOf(vocabulary.idiom(), vocabulary.parties[vocabulary.addParty(party.noun)]);
    names.removeDuplicates();
    return "roles " + names.join(", ") + " disjoint";
}

void write(const Regulation &regulation, const Idiom &idiom, const Meaning &meaning, SentencePlace place,
           SentenceEdit &edit)
{
    Vocabulary vocabulary(regulation, idiom);
    Encoder encoder(regulation, vocabulary);
    encoder.learn(meaning);
    if (!meaning.penalties.empty())
        throw Misunderstanding{
            meaning.penalties[0].second.span,
            Tr::tr("Write the penalty after its rule, as in “Otherwise the tenant must pay a fine.”")};
    const auto replaced = std::ranges::find(regulation.clauses, place.span, &Clause::span);
    const QString label =
        replaced != regulation.clauses.end() && replaced->hasOwnLabel() ? replaced->label.text : QString();
    const ArticleFl article = writeArticle(regulation, vocabulary, encoder, meaning, place.heading, label);

    QStringList lines = article.declarations + article.statements;
    std::vector<Splice> others = encoder.amendments();
    const int parties = meaning.parties.empty() ? placeOfParties(regulation) : none;
    if (std::ranges::count(regulation.roleLines, place.span, &RolesDecl::span) > 0 &&
        !meaning.parties.empty()) {
        lines.prepend(editedParties(vocabulary, meaning));
        std::erase_if(others, [&](const Splice &splice) { return place.span.covers(splice.span.begin); });
    } else if (const QString roles = encoder.rolesLine(); !roles.isEmpty() && parties == none) {
        lines.prepend(roles);
    } else if (!roles.isEmpty()) {
        others.push_back({{parties, parties}, roles + "\n\n"});
    }
    const Splice own = spliceFor(regulation, place.span, lines);
    edit.written = followed({own.span.begin, own.span.begin}, lastFirst(others));
    edit.written.end += count(own.text);
    others.push_back(own);
    append(edit.splices, lastFirst(others));
}

/// The first party that is named brings the clauses that are there along.
std::vector<Splice> namingOfParties(const Regulation &regulation, Vocabulary vocabulary,
                                    const Meaning &meaning, SentencePlace place)
{
    if (regulation.hasRoles() || vocabulary.namesPartiesWithBy() || partiesIn(meaning).empty() ||
        (regulation.actions.empty() && regulation.clauses.empty()))
        return {};
    // A draft whose phrases name their own parties has no need of it.
    const auto isSpeltOut = [&](const Deed &deed) {
        const std::vector<int> known = vocabulary.find(deed);
        return !known.empty() && vocabulary.entries[known[0]].predicate.kind == Predicate::Kind::Clause;
    };
    if (meaning.parties.empty() && !meaning.norms.empty() &&
        std::ranges::all_of(meaning.norms,
                            [&](const Norm &norm) { return std::ranges::all_of(norm.deeds, isSpeltOut); }))
        return {};
    const int before = placeOfParties(regulation);
    const int at = before != none ? before
                   : regulation.headings.empty()
                       ? 0
                       : std::min(regulation.headings[0].line.end + 1, count(regulation.text));
    std::vector<Splice> splices{
        {{at, at},
         editedParties(vocabulary, {.parties = partiesIn(meaning)}) + (before != none ? "\n\n" : "\n")}};
    append(splices, conversionToParties(regulation, place.span));
    return lastFirst(splices);
}

} // namespace

SentencePlace placeAfterLast(const Regulation &regulation, int offset)
{
    const int heading = headingAt(regulation, offset);
    int end = heading != none               ? regulation.headings[heading].extent.end
              : regulation.headings.empty() ? count(regulation.text)
                                            : regulation.headings[0].extent.begin;
    while (end > 0 && regulation.text[end - 1].isSpace())
        --end;
    end = end == 0 ? 0 : lineAround(regulation.text, end).end;
    return {{end, end}, heading};
}

SentencePlace placeOfStatement(const Regulation &regulation, Span span)
{
    return {span, headingAt(regulation, span.begin)};
}

const Idiom &idiomFor(const Regulation &regulation, const QString &sentences)
{
    const std::optional<Language> own = languageOf(regulation);
    return idiomOf(own ? *own : languageOfText(sentences).value_or(interfaceLanguage()));
}

SentenceEdit editWithSentences(const Regulation &regulation, const QString &sentences, SentencePlace place)
{
    const Span all{0, count(sentences)};
    if (regulation.dialect)
        return {.error = Misunderstanding{all, Tr::tr("This file is in the dialect of the FormaLex authors' "
                                                      "tool, which can be edited only as FL.")}};
    const Idiom &idiom = idiomFor(regulation, sentences);
    const Vocabulary vocabulary(regulation, idiom);
    const Parsed parsed = parseTyped(vocabulary, sentences);
    if (parsed.error)
        return {.error = parsed.error};
    // With roles, each clause would have to say whose act each is, and no one variable would do.
    if (vocabulary.namesPartiesWithBy() && !parsed.meaning.parties.empty())
        return {.error = Misunderstanding{all, Tr::tr("This draft says of each act whose it is, so it needs "
                                                      "no list of parties. Just name the party in a rule.")}};
    SentenceEdit edit{namingOfParties(regulation, vocabulary, parsed.meaning, place)};
    try {
        if (edit.splices.empty())
            write(regulation, idiom, parsed.meaning, place, edit);
        else
            write(readRegulation(spliced(regulation.text, edit.splices)), idiom, parsed.meaning,
                  {followed(place.span, edit.splices), place.heading}, edit);
    } catch (const Misunderstanding &misunderstanding) {
        return {.error = misunderstanding};
    }
    const Regulation after = readRegulation(spliced(regulation.text, edit.splices));
    if (const Diagnostic *error = newError(regulation, after))
        return {.error = Misunderstanding{all, error->message}};
    const std::vector<Splice> removal = removalOfUnused(regulation, place.span, after);
    edit.written = followed(edit.written, removal);
    append(edit.splices, removal);
    return edit;
}

Splice additionBeside(const Regulation &regulation, const QStringList &lines, SentencePlace place)
{
    const bool replaces = std::ranges::count(regulation.pending, place.span, &PendingSentence::span) > 0;
    const int end = place.span.end == 0 ? 0 : lineAround(regulation.text, place.span.end).end;
    return spliceFor(regulation, replaces ? place.span : Span{end, end}, lines);
}

} // namespace fl
