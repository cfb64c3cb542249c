// The whole text is read, even for one article, since it tells which words are rare.

#include "model/reading/suggestion.h"

#include "model/prose/phrases.h"

#include "model/reading/joining.h"
#include "model/reading/linking/precedence.h"
#include "model/reading/text_reading.h"
#include "model/reading/writing/link_writer.h"
#include "model/reading/writing/stale_readings.h"
#include "model/syntax/lexer.h"
#include "model/syntax/reader.h"

namespace fl {

namespace {

/// Whatever has words, other than a preamble.
std::vector<int> headingsWithoutFl(const Regulation &regulation, int only)
{
    const LegalText &text = legalTextOf(regulation);
    const std::vector<bool> isEnacted = text.enacted();
    std::vector<bool> holdsEnacted(regulation.headings.size());
    for (int provision = 0; provision < count(isEnacted); ++provision) {
        if (const int heading = text.provisions[provision].heading; heading != none && isEnacted[provision])
            holdsEnacted[heading] = true;
    }
    std::vector<int> headings;
    for (int index = 0; index < count(regulation.headings) && !regulation.dialect; ++index) {
        const Heading &heading = regulation.headings[index];
        if (holdsEnacted[index] && !heading.legalText.isEmpty() && (only == none || index == only) &&
            !holdsStatement(slice(regulation.text, {heading.line.end, heading.extent.end})))
            headings.push_back(index);
    }
    return headings;
}

/// The fault of a link can show at the declaration of one of its sides.
bool linksWhatIsAt(const Regulation &regulation, const Unreviewed &mark, Span place)
{
    const auto link = std::ranges::find(regulation.links, mark.span, &LinkDecl::span);
    return link != regulation.links.end() &&
           std::ranges::any_of(regulation.mentionsIn(place), [&](const Mention &mention) {
               return mention.kind == link->sort &&
                      (mention.target == link->left.target || mention.target == link->right.target);
           });
}

/// A statement that the draft as a whole cannot take, such as a link that makes an act its own opposite, is
/// dropped.
std::vector<Splice> withoutFaults(const Regulation &regulation, std::vector<Splice> splices,
                                  const std::vector<int> &headings)
{
    constexpr int mostRounds = 8;
    for (int round = 0; round < mostRounds; ++round) {
        const Regulation after = readRegulation(spliced(regulation.text, splices));
        std::vector<Splice> removals;
        for (const Unreviewed &mark : after.unreviewed) {
            const auto isBlamed = [&](const Diagnostic &diagnostic) {
                return diagnostic.severity == Severity::Error &&
                       (mark.span.covers(diagnostic.span.begin) ||
                        linksWhatIsAt(after, mark, diagnostic.span));
            };
            if (std::ranges::binary_search(headings, mark.heading) &&
                std::ranges::any_of(after.diagnostics, isBlamed))
                removals.push_back(removalOfLines(after.text, mark.span));
        }
        if (removals.empty())
            break;
        append(splices, lastFirst(removals));
    }
    return splices;
}

QString labelFor(const Heading &heading, int number)
{
    QString label = heading.number;
    std::ranges::replace_if(
        label, [](QChar c) { return !c.isLetterOrNumber(); }, QChar(u'_'));
    return QStringLiteral("art%1_%2").arg(label).arg(number);
}

std::vector<reading::WrittenNorm>
writeNorms(const Regulation &regulation, const std::vector<reading::Profile> &profiles, reading::Names &names)
{
    const LegalText &text = legalTextOf(regulation);
    std::vector<reading::WrittenNorm> written(profiles.size());
    std::map<int, int> numbers;
    for (int index = 0; index < count(profiles); ++index) {
        const int heading = text.provisions[text.sentences[profiles[index].sentence].provision].heading;
        if (names.isOpen(heading))
            written[index] = writeNorm(profiles[index], heading,
                                       labelFor(regulation.headings[heading], ++numbers[heading]), names);
        else if (!names.oldClausesOf(profiles[index].sentence).isEmpty())
            written[index] = writeNorm(profiles[index], heading, {}, names);
    }
    return written;
}

/// Those that the text states and the draft lacks, by heading.
std::map<int, QStringList> newOrdersOfDocuments(const Regulation &regulation)
{
    const LegalText &text = legalTextOf(regulation);
    std::map<int, QStringList> lines;
    for (const reading::StatedOrder &order : reading::ordersStatedIn(text)) {
        const int heading = text.provisions[text.sentences[order.sentence].provision].heading;
        const QString statement = statementOfOrder(regulation, order.documents);
        if (heading != none && !regulation.source(regulation.headings[heading].extent).contains(statement))
            lines[heading] += "unreviewed " + statement;
    }
    return lines;
}

Suggestion suggestionForBare(const Regulation &regulation, int only)
{
    Suggestion suggestion{.headings = headingsWithoutFl(regulation, only)};
    const std::map<int, QStringList> orders = newOrdersOfDocuments(regulation);
    if (suggestion.headings.empty() && orders.empty())
        return suggestion;
    const LegalText &text = legalTextOf(regulation);
    const reading::TextReading &read = reading::readingOf(regulation);
    std::vector<reading::Profile> profiles = profilesOf(read.sentences, read.stock);
    const std::vector<reading::Guess> guesses =
        guessLinks(text, profiles, read.related, read.stock, reading::answersOf(regulation));
    reading::Names names(regulation, idiomOf(text.language.value_or(interfaceLanguage())),
                         suggestion.headings);
    const std::vector<reading::WrittenNorm> written = writeNorms(regulation, profiles, names);
    std::map<int, QStringList> statements;
    for (const reading::WrittenNorm &norm : written) {
        for (const QString &clause : norm.clauses)
            statements[norm.heading] += "unreviewed " + clause;
    }
    for (const auto &[heading, lines] : writeRelations(regulation, profiles, written, guesses, names))
        statements[heading] += lines;
    for (const auto &[heading, lines] : orders)
        statements[heading] += lines;

    std::vector<Splice> splices;
    for (const auto &[heading, own] : statements) {
        const QStringList lines = names.declarationsUnder(heading) + own;
        splices.push_back({placeAfterLast(regulation, regulation.headings[heading].line.begin).span,
                           u'\n' + lines.join(u'\n')});
        suggestion.statements += count(own);
        ++suggestion.encoded;
    }
    suggestion.splices = withoutFaults(regulation, lastFirst(splices), suggestion.headings);
    return suggestion;
}

} // namespace

Suggestion suggestEncoding(const Regulation &regulation, int only)
{
    std::vector<Splice> removals = reading::removalOfStaleReadings(regulation, only);
    if (removals.empty())
        return suggestionForBare(regulation, only);
    Suggestion suggestion = suggestionForBare(readRegulation(spliced(regulation.text, removals)), only);
    suggestion.splices.insert(suggestion.splices.begin(), removals.begin(), removals.end());
    return suggestion;
}

QStringList suggestionForSentences(const Regulation &regulation, const QString &sentences)
{
    const Regulation longer = readRegulation(regulation.text + "\narticle 0\n> " + sentences.simplified());
    if (regulation.dialect || longer.headings.empty())
        return {};
    const int heading = count(longer.headings) - 1;
    const Range own = legalTextOf(longer).sentencesOfHeading[heading];
    for (const reading::CutSentence &cut :
         std::span(reading::cutSentencesOf(longer)).subspan(own.begin, own.size())) {
        if (cut.tokens && cut.status != reading::CutSentence::Status::Read)
            return {};
    }
    const QString written = spliced(longer.text, suggestionForBare(longer, heading).splices);
    return written.mid(longer.text.size()).split(u'\n', Qt::SkipEmptyParts);
}

std::vector<Splice> editWithLooseSentences(const Regulation &regulation, const QString &sentences,
                                           SentencePlace place)
{
    const QStringList lines = suggestionForSentences(regulation, sentences);
    return {additionBeside(regulation,
                           lines.isEmpty() ? QStringList("pending " + quoted(sentences.simplified())) : lines,
                           place)};
}

} // namespace fl
