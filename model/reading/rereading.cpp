// The reader replaces what it had read of an article that is marked as reworded.

#include "model/reading/rereading.h"

#include "model/prose/linked_names.h"
#include "model/prose/sources.h"
#include "model/reading/assumed.h"
#include "model/reading/suggestion.h"
#include "model/reading/writing/stale_readings.h"
#include "model/syntax/lexer.h"
#include "model/syntax/link_parser.h"
#include "model/syntax/reader.h"

namespace fl {

namespace {

std::vector<int> clausesOfSentence(const Regulation &regulation, int sentence)
{
    std::vector<int> clauses;
    for (int clause = 0; clause < count(regulation.clauses); ++clause) {
        if (sourcesOf(regulation).ofClause[clause] == sentence)
            clauses.push_back(clause);
    }
    return clauses;
}

/// A clause names its act after its trigger and its conditions.
QString actNamedBy(const Regulation &regulation, int clause)
{
    QString name;
    for (const Mention &mention : regulation.mentionsIn(regulation.clauses[clause].span)) {
        if (mention.kind == SymbolKind::Action)
            name = regulation.source(mention.span);
    }
    return name;
}

Splice lineUnder(const Regulation &regulation, int heading, const QString &line)
{
    return {placeAfterLast(regulation, regulation.headings[heading].line.begin).span, u'\n' + line};
}

/// Nothing if the sentences cannot be linked, and an empty splice if they are linked already.
std::optional<Splice> linkOfActs(const Regulation &regulation, int one, int other)
{
    const std::vector<int> first = clausesOfSentence(regulation, one);
    const std::vector<int> second = clausesOfSentence(regulation, other);
    if (first.empty() || second.empty())
        return {};
    if (areLinked(regulation, one, other))
        return Splice();
    const QString left = actNamedBy(regulation, first[0]);
    const QString right = actNamedBy(regulation, second[0]);
    if (left.isEmpty() || right.isEmpty())
        return {};
    if (left == right)
        return Splice();
    // The acts of two parties cannot be one, but one can be a kind of the other.
    for (const LinkKind kind : {LinkKind::Same, LinkKind::Kind}) {
        const Splice link = lineUnder(
            regulation, regulation.clauses[std::max(first[0], second[0])].heading,
            QStringLiteral("unreviewed %1 %2 %3").arg(left, QLatin1String(spellingOf(kind)), right));
        if (!hasErrors(readRegulation(spliced(regulation.text, {link})).diagnostics))
            return link;
    }
    return {};
}

} // namespace

bool areLinked(const Regulation &regulation, int one, int other)
{
    const std::vector<int> second = clausesOfSentence(regulation, other);
    for (const int own : clausesOfSentence(regulation, one)) {
        for (const int its : second) {
            if (!linksBetween(regulation, {std::min(own, its), std::max(own, its)}).empty())
                return true;
        }
    }
    return false;
}

std::vector<Splice> marksOfNewWording(const Regulation &regulation, const std::map<int, QString> &earlier)
{
    std::vector<Splice> splices;
    for (const auto &[heading, wording] : earlier) {
        if (std::ranges::count(regulation.rewordings, heading, &Rewording::heading) == 0)
            splices.push_back(
                lineUnder(regulation, heading, "reworded from " + quoted(wording.simplified())));
    }
    return lastFirst(splices);
}

std::vector<Splice> editForNewWording(const Regulation &regulation, const std::map<int, QString> &earlier)
{
    std::vector<Splice> splices = marksOfNewWording(regulation, earlier);
    append(splices, suggestEncoding(readRegulation(spliced(regulation.text, splices))).splices);
    return splices;
}

std::vector<Splice> editWithNewReading(const Regulation &regulation, const Splice &ofText)
{
    const int heading = placeAfterLast(regulation, ofText.span.begin).heading;
    std::vector<Splice> splices = reading::removalOfReading(regulation, heading);
    if (splices.empty())
        return splices;
    Splice moved = ofText;
    for (const Splice &removal : splices) {
        const int shift = removal.span.end <= moved.span.begin ? removal.span.length() : 0;
        moved.span = {moved.span.begin - shift, moved.span.end - shift};
    }
    splices.push_back(moved);
    append(splices, suggestEncoding(readRegulation(spliced(regulation.text, splices)), heading).splices);
    return splices;
}

std::vector<Splice> editForSameAct(const Regulation &regulation, int one, int other)
{
    const LegalText &text = legalTextOf(regulation);
    std::map<int, QString> headings;
    for (const int sentence : {one, other}) {
        const int heading = text.provisions[text.sentences[sentence].provision].heading;
        if (heading == none)
            return {};
        headings[heading] = regulation.headings[heading].legalText;
    }
    std::vector<Splice> splices{editForYesAbout(regulation, one, other)};
    const auto soFar = [&] { return readRegulation(spliced(regulation.text, splices)); };
    append(splices, editForNewWording(soFar(), headings));

    const Regulation read = soFar();
    std::vector<Splice> unmarking;
    for (const Rewording &mark : read.rewordings) {
        if (std::ranges::count(regulation.rewordings, mark.heading, &Rewording::heading) == 0)
            unmarking.push_back(removalOfLines(read.text, mark.span));
    }
    append(splices, lastFirst(unmarking));

    const std::optional<Splice> link = linkOfActs(soFar(), one, other);
    if (!link)
        return {};
    splices.push_back(*link);
    return splices;
}

} // namespace fl
