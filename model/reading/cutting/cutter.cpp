// A semicolon parts a sentence only where both sides have a verb group.

#include "model/reading/cutting/cutter.h"

#include "model/reading/cutting/leftovers.h"
#include "model/reading/cutting/norm_maker.h"

namespace fl::reading {

namespace {

bool hasComma(const Tokens &tokens, Range range)
{
    return std::any_of(tokens.words.begin() + range.begin, tokens.words.begin() + range.end,
                       [](const Word &word) { return word.key == u','; });
}

/// Semicolons and colons part the sentence where each side stands by itself.
std::vector<Range> partsOf(const Tokens &tokens)
{
    std::vector<Range> pieces{{0, 0}};
    for (int at = 0; at < tokens.size(); ++at) {
        if (tokens.key(at) == u';' || (at == tokens.ownBegin && at > 0))
            pieces.push_back({at + int(tokens.words[at].isMark()), at});
        pieces.back().end = at + 1;
    }
    std::vector<Range> parts;
    bool hasAnchor = false;
    for (const Range piece : pieces) {
        const std::vector<Anchor> anchors = mainAnchorsIn(tokens, piece);
        // An item such as "it is not competent" only completes a lead-in that ends in "unless".
        const bool isAwaited =
            tokens.matchBefore("condition openers", piece.begin) ||
            tokens.matchBefore("relatives", piece.begin) ||
            (piece.begin == tokens.ownBegin &&
             (tokens.key(piece.begin - 1) == u"to" || tokens.match("subordinators", 0)) &&
             (tokens.lexeme(piece.begin).is(Lexeme::Base) || !hasComma(tokens, pieces[0])));
        const bool standsAlone =
            !anchors.empty() && !isAwaited &&
            (piece.begin != tokens.ownBegin || std::ranges::any_of(anchors, &Anchor::isModal));
        if (parts.empty() || (hasAnchor && standsAlone))
            parts.push_back(piece);
        parts.back().end = piece.end;
        const bool isInCondition = tokens.match("subordinators", parts.back().begin) &&
                                   std::ranges::none_of(anchors, &Anchor::isModal) &&
                                   piece.end != tokens.size();
        hasAnchor = hasAnchor || (!anchors.empty() && !anchors.back().isDoubtful && !isInCondition);
    }
    return parts;
}

/// Some contracts put a party in quotation marks each time, as a definition does.
bool opensWithNorm(const Tokens &tokens)
{
    const std::vector<Anchor> anchors = mainAnchorsIn(tokens, {tokens.ownBegin, tokens.size()});
    constexpr int longestTerm = 5;
    return !anchors.empty() && anchors[0].range.begin <= tokens.ownBegin + longestTerm &&
           anchors[0].isModal && anchors[0].force < Force::Status &&
           !tokens.hasLemma("verbs of defining", tokens.lexeme(anchors[0].verb).verb);
}

bool defines(const LegalText &text, int sentence)
{
    constexpr int nearStart = 30;
    return std::ranges::any_of(inSentence(text.definitions, sentence), [&](const Definition &definition) {
        return (definition.form == Definition::Form::Stated ||
                definition.form == Definition::Form::Pointer) &&
               definition.span.begin - text.sentences[sentence].span.begin < nearStart;
    });
}

/// "No subletting without consent" and "Notice period: 30 days" have no verb at all.
std::optional<MainClause> verblessClauseIn(const Tokens &tokens, Range range)
{
    const Range nothing{range.begin, range.begin};
    if (tokens.language == Language::English && tokens.key(range.begin) == u"no" &&
        tokens.isContent(range.begin + 1))
        return MainClause{.anchor = {.range = {range.begin, range.begin + 1},
                                     .force = Force::Ban,
                                     .isNegated = true,
                                     .isModal = true},
                          .subject = nothing,
                          .phrases = {{none, {range.begin + 1, range.end}}}};
    for (int at = range.begin + 1; at < range.end && !tokens.has("lacks", range); ++at) {
        if (const std::optional<Quantity> &quantity = tokens.tag(at).quantity;
            quantity && quantity->kind != Quantity::Kind::Number)
            return MainClause{
                .anchor = {.range = nothing, .force = Force::Status, .ifDenied = Force::NotStatus},
                .subject = nothing,
                .phrases = {{none, range}}};
    }
    return std::nullopt;
}

} // namespace

CutSentence cutSentence(const LegalText &text, int sentence, Language language)
{
    using Status = CutSentence::Status;
    constexpr int longest = 1500;
    const Sentence &own = text.sentences[sentence];
    if (own.isLeadIn || own.isContents)
        return {};
    CutSentence cut{std::make_shared<const Tokens>(text, sentence, language)};
    const Tokens &tokens = *cut.tokens;
    if (tokens.size() > longest)
        return {cut.tokens, Status::Unread, {}, {own.span}};
    if ((defines(text, sentence) && !opensWithNorm(tokens)) ||
        (own.leadIn != none && defines(text, own.leadIn)))
        return cut;
    bool hasNorm = false;
    for (const Range part : partsOf(tokens)) {
        std::vector<MainClause> clauses = mainClausesIn(tokens, part);
        if (const std::optional<MainClause> bare =
                clauses.empty() ? verblessClauseIn(tokens, part) : std::nullopt)
            clauses.push_back(*bare);
        bool isRead = !clauses.empty();
        for (MainClause &clause : clauses) {
            hasNorm = true;
            // Spanish leaves out a subject that has been said.
            if (clause.subject.isEmpty() && !cut.norms.empty() && !clause.anchor.isPassive)
                clause.subject = cut.norms.back().subject;
            for (const VerbPhrase &phrase : clause.phrases) {
                const std::vector<Norm> norms = normsOf(tokens, clause, phrase);
                isRead = isRead && !norms.empty();
                append(cut.norms, norms);
            }
        }
        if (!isRead && !part.isEmpty())
            cut.notRead.push_back({std::max(own.span.begin, tokens.words[part.begin].span.begin),
                                   std::max(own.span.begin, tokens.words[part.end - 1].span.end)});
    }
    for (const Range range : weightyLeftovers(tokens, cut.norms)) {
        const Span span{tokens.words[range.begin].span.begin,
                        tokens.words[std::max(range.end - 1, range.begin)].span.end};
        std::erase_if(cut.notRead,
                      [&span](Span other) { return span.covers(other.begin) && other.end <= span.end; });
        cut.notRead.push_back(span);
    }
    append(cut.notRead, tokens.asides);
    cut.status = !hasNorm              ? Status::NoNorm
                 : cut.norms.empty()   ? Status::Unread
                 : cut.notRead.empty() ? Status::Read
                                       : Status::PartlyRead;
    if (cut.norms.empty())
        cut.notRead.assign(hasNorm ? 1 : 0, own.span);
    return cut;
}

std::vector<CutSentence> cutSentences(const LegalText &text, Language language)
{
    std::vector<CutSentence> cut;
    cut.reserve(text.sentences.size());
    for (int sentence = 0; sentence < count(text.sentences); ++sentence)
        cut.push_back(cutSentence(text, sentence, language));
    return cut;
}

Range wordsOfAct(const Tokens &tokens, const Norm &norm)
{
    const bool isSubject =
        norm.head == none && (norm.object.isEmpty() || tokens.tag(norm.object.begin).isPreposition);
    return isSubject && !norm.subject.isEmpty() ? norm.subject : norm.object;
}

int noticeIn(const Tokens &tokens, const Norm &norm)
{
    const bool isGiven = tokens.hasLemma("light verbs", tokens.lexeme(norm.head).verb) && !norm.isPassive;
    for (const Figure &figure : norm.figures) {
        for (int at = figure.at; isGiven && figure.kind == Figure::Kind::Lead && at < figure.event.begin;
             ++at) {
            if (tokens.match("notices", at))
                return at;
        }
    }
    return none;
}

QString actOf(const Tokens &tokens, const Norm &norm)
{
    if (norm.head == none)
        return tokens.text(wordsOfAct(tokens, norm));
    const int begin = norm.copula == none ? norm.head : norm.copula;
    const QString verb = tokens.lexeme(begin).verb;
    const QString head = begin == norm.head ? QString() : tokens.words[norm.head].text;
    return QStringList{verb.isEmpty() ? tokens.words[begin].text : verb, head, tokens.text(norm.object)}
        .join(u' ')
        .simplified();
}

} // namespace fl::reading
