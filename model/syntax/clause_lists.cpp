// An article's number can be almost anything, so it runs up to the next comma or keyword.

#include "model/syntax/clause_lists.h"

#include "model/syntax/formula_parser.h"
#include "model/tr.h"

namespace fl {

namespace {

bool atPrevails(const TokenCursor &cursor, int ahead)
{
    return cursor.at("prevails", ahead) || cursor.at("prevail", ahead);
}

bool atDoesNotApply(const TokenCursor &cursor, int ahead)
{
    return cursor.at("does not apply", ahead) || cursor.at("do not apply", ahead);
}

bool endsNumber(const TokenCursor &cursor, int ahead = 0)
{
    for (const TokenKind kind :
         {TokenKind::End, TokenKind::Comma, TokenKind::CloseParen, TokenKind::And, TokenKind::Or}) {
        if (cursor.at(kind, ahead))
            return true;
    }
    return atPrevails(cursor, ahead) || atDoesNotApply(cursor, ahead) || cursor.at("unless", ahead) ||
           cursor.at("and", ahead) || cursor.at("or", ahead);
}

/// A clause may have the label `article`.
std::optional<HeadingKind> headingAt(const TokenCursor &cursor)
{
    if (endsNumber(cursor, 1))
        return std::nullopt;
    if (cursor.at("article") || cursor.at("articles"))
        return HeadingKind::Article;
    if (cursor.at("chapter") || cursor.at("chapters"))
        return HeadingKind::Chapter;
    return std::nullopt;
}

Name headingNumber(TokenCursor &cursor)
{
    const int begin = cursor.peek().span.begin;
    if (cursor.at(TokenKind::String)) {
        const QString number = cursor.string();
        return {number.simplified(), cursor.since(begin)};
    }
    QString number;
    for (int depth = 0, end = begin; !cursor.atEnd() && (depth > 0 || !endsNumber(cursor));) {
        depth += int(cursor.at(TokenKind::OpenParen)) - int(cursor.at(TokenKind::CloseParen));
        if (cursor.peek().span.begin > end)
            number += u' ';
        number += cursor.text();
        end = cursor.take().span.end;
    }
    return {number, cursor.since(begin)};
}

} // namespace

Name parseDocumentName(TokenCursor &cursor)
{
    const Span quotation = cursor.peek().span;
    const QString name = cursor.string().simplified();
    if (name.isEmpty())
        TokenCursor::fail(quotation, Tr::tr("The name of a document cannot be empty."));
    return {name, quotation};
}

ClauseList parseClauseList(TokenCursor &cursor)
{
    ClauseList list;
    do {
        if (const int begin = cursor.peek().span.begin; cursor.accept("the rest")) {
            list.push_back({.name = {QStringLiteral("the rest"), cursor.since(begin)}, .isTheRest = true});
        } else if (cursor.at("document") && cursor.at(TokenKind::String, 1)) {
            cursor.take();
            list.push_back({HeadingKind::Regulation, parseDocumentName(cursor)});
        } else if (const std::optional<HeadingKind> kind = headingAt(cursor)) {
            cursor.take();
            list.push_back({kind, headingNumber(cursor)});
        } else if (cursor.at(TokenKind::Number) && !list.empty() && list.back().heading) {
            list.push_back({list.back().heading, headingNumber(cursor)});
        } else {
            list.push_back({{}, cursor.name([] { return Tr::tr("a label, an article or a chapter"); })});
        }
    } while (cursor.accept(TokenKind::Comma));
    return list;
}

bool atRelation(const TokenCursor &cursor)
{
    const bool namesHeading =
        headingAt(cursor).has_value() && !cursor.at(TokenKind::Colon, 1) && !cursor.at(TokenKind::Hash, 1);
    for (int ahead = 1; !cursor.at(TokenKind::End, ahead); ++ahead) {
        if (atDoesNotApply(cursor, ahead) ||
            (atPrevails(cursor, ahead) && (ahead == 1 || namesHeading || cursor.at("over", ahead + 1))))
            return true;
    }
    return false;
}

void parseRelation(TokenCursor &cursor, Regulation &regulation, int heading)
{
    const int begin = cursor.peek().span.begin;
    ClauseList subjects = parseClauseList(cursor);
    if (atPrevails(cursor, 0)) {
        cursor.take();
        cursor.expect("over");
        ClauseList yielding = parseClauseList(cursor);
        regulation.priorities.push_back(
            {{cursor.since(begin), heading}, std::move(subjects), std::move(yielding)});
        return;
    }
    if (!cursor.accept("does not apply") && !cursor.accept("do not apply"))
        cursor.expected(Tr::tr("a comma, “prevails over” or “does not apply if”"));
    cursor.expect("if");
    const ExprId condition = parseFormula(cursor, regulation);
    regulation.exemptions.push_back({{cursor.since(begin), heading}, std::move(subjects), condition});
}

} // namespace fl
