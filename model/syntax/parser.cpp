// The tokens under each heading are first cut into statements, so that an error costs one statement and
// never the rest.

#include "model/syntax/parser.h"

#include "model/limits.h"
#include "model/syntax/clause_lists.h"
#include "model/syntax/declaration_parser.h"
#include "model/syntax/formula_parser.h"
#include "model/syntax/link_parser.h"
#include "model/syntax/nearest.h"
#include "model/syntax/numbers.h"
#include "model/tr.h"

#include <QRegularExpression>

namespace fl {
namespace {

bool opens(const Token &token)
{
    return token.kind == TokenKind::OpenParen || token.kind == TokenKind::OpenBrace;
}

bool closes(const Token &token)
{
    return token.kind == TokenKind::CloseParen || token.kind == TokenKind::CloseBrace;
}

/// Whether what stands where a heading has its number is really a statement, which would go unread.
bool holdsFl(QString number)
{
    // "5-F (2)" is the second article with that number.
    static const QRegularExpression repeat(QStringLiteral(R"(\(\d+\)$)"));
    number.remove(repeat);
    const std::vector<Token> tokens = tokenize(number);
    for (TokenCursor cursor(number, tokens, 0, count(tokens)); !cursor.atEnd(); cursor.take()) {
        // "Fact finding" is a likely title.
        const bool declares = atDeclaration(cursor) && !cursor.at("fact") && !cursor.at("facts");
        if (atClause(cursor) || (declares && cursor.at(TokenKind::Word, 1)))
            return true;
    }
    return false;
}

class Parser
{
public:
    explicit Parser(Regulation &regulation) : m_regulation(regulation) {}

    QSet<QString> run()
    {
        const std::vector<Token> all = tokenize(m_regulation.text);
        findConstants(m_regulation, all);
        for (int i = 0; i < count(all); ++i) {
            if (all[i].kind == TokenKind::Heading) {
                finishSection(all[i].span.begin);
                i = heading(all, i);
            } else if (all[i].kind == TokenKind::LegalText) {
                legalText(all[i]);
            } else if (all[i].kind == TokenKind::Comment) {
                comment(all[i]);
            } else {
                m_tokens.push_back(all[i]);
            }
        }
        finishSection(count(m_regulation.text));
        return m_brokenLabels;
    }

private:
    int currentHeading() const { return count(m_regulation.headings) - 1; }
    bool isSwamped() const { return count(m_regulation.diagnostics) > limits::diagnostics; }

    template <typename Step>
    bool attempt(Step step)
    {
        try {
            if (!isSwamped())
                step();
            return true;
        } catch (SyntaxError &error) {
            m_regulation.diagnostics.push_back(std::move(error.diagnostic));
            return false;
        }
    }

    /// Returns the last token of the heading's line.
    int heading(const std::vector<Token> &all, int first)
    {
        int end = first + 1;
        while (end < count(all) && !all[end].firstOnLine && all[end].kind != TokenKind::Comment)
            ++end;
        TokenCursor cursor(m_regulation.text, all, first, end);
        const QString words = cursor.text().toString();
        Heading heading;
        int keyword = 7;
        if (words.startsWith(u'r', Qt::CaseInsensitive)) {
            heading.kind = HeadingKind::Regulation;
            keyword = 10;
        } else if (words.startsWith(u'c', Qt::CaseInsensitive)) {
            heading.kind = HeadingKind::Chapter;
        }
        heading.number = words.mid(keyword).simplified();
        heading.line = m_regulation.lines.lineSpan(cursor.take().span.begin);
        heading.extent = heading.line;
        attempt([&] {
            if (heading.kind != HeadingKind::Regulation && holdsFl(heading.number))
                TokenCursor::fail(all[first].span, Tr::tr("A heading has only a number and a title in "
                                                          "quotation marks. Put the FL on the next line."));
            if (!cursor.atEnd()) {
                const Span quotation = cursor.peek().span;
                heading.title = cursor.string();
                heading.titleSpan = {quotation.begin + 1, quotation.end - 1};
            }
            if (!cursor.atEnd())
                cursor.expected(Tr::tr("the end of the line after the title"));
        });
        m_regulation.headings.push_back(std::move(heading));
        m_hasLegalText = false;
        return end - 1;
    }

    /// Other programs show these characters as line ends, so what follows would look like live FL.
    void comment(const Token &token)
    {
        const QStringView text =
            QStringView(m_regulation.text).sliced(token.span.begin, token.span.length()).trimmed();
        const auto at = std::find_if(text.begin(), text.end(), [](QChar c) {
            return c == QChar::LineSeparator || c == QChar::ParagraphSeparator || c == u'\v';
        });
        if (at == text.end())
            return;
        const int begin = token.span.begin + static_cast<int>(at - text.begin());
        attempt([begin] {
            TokenCursor::fail(
                {begin, begin + 1},
                Tr::tr("This hidden line break does not end the comment. Replace it with a real one."),
                {{Tr::tr("Start a new statement"), {begin, begin + 1}, QStringLiteral("\n")}});
        });
    }

    void legalText(const Token &token)
    {
        m_regulation.legalLines.push_back({token.span.begin + 1, token.span.end});
        if (m_regulation.headings.empty())
            return;
        QStringView line =
            QStringView(m_regulation.text).sliced(token.span.begin + 1, token.span.length() - 1);
        if (line.startsWith(u' '))
            line = line.sliced(1);
        QString &text = m_regulation.headings.back().legalText;
        if (std::exchange(m_hasLegalText, true))
            text += u'\n';
        text += line;
    }

    /// Parses the FL gathered since the last heading.
    void finishSection(int end)
    {
        if (!m_regulation.headings.empty())
            m_regulation.headings.back().extent.end = end;
        if (m_tokens.empty())
            return;
        if (!std::exchange(m_seenFl, true)) {
            m_regulation.dialect =
                m_regulation.source(m_tokens[0].span).compare(u"#Background", Qt::CaseInsensitive) == 0;
        }
        if (m_regulation.dialect)
            dialectStatements();
        else
            statements();
        m_tokens.clear();
    }

    /// A bracket that is never closed does not hold its statement open, or it would swallow the rest.
    void statements()
    {
        std::vector<int> closedAt(m_tokens.size(), none);
        std::vector<int> open;
        for (int i = 0; i < count(m_tokens); ++i) {
            if (opens(m_tokens[i])) {
                open.push_back(i);
            } else if (closes(m_tokens[i]) && !open.empty()) {
                closedAt[open.back()] = i;
                open.pop_back();
            }
        }
        for (int begin = 0, end = 0; begin < count(m_tokens); begin = end) {
            int heldUntil = begin;
            bool excludes = false;
            for (; end < count(m_tokens); ++end) {
                if (end > heldUntil && m_tokens[end].firstOnLine && !m_tokens[end].indented)
                    break;
                heldUntil = std::max(heldUntil, closedAt[end]);
                excludes = excludes || m_tokens[end].kind == TokenKind::Hash;
            }
            TokenCursor cursor(m_regulation.text, m_tokens, begin, end);
            attempt([&] {
                if (cursor.at("pending") && cursor.at(TokenKind::String, 1))
                    return pendingSentence(cursor);
                if (cursor.at("reworded from") && cursor.at(TokenKind::String, 2))
                    return rewording(cursor);
                if (!excludes)
                    reviewMark(cursor, m_tokens[end - 1].span.end);
                // `action # b` is about an action called "action"; `action A` above `  a # b` is a slip.
                const bool declares =
                    atDeclaration(cursor) && !cursor.at("prevails over", 1) &&
                    !cursor.at("does not apply", 1) &&
                    (!excludes || (cursor.at(TokenKind::Word, 1) && !cursor.at("is", 1) &&
                                   !cursor.at("results", 1) && !cursor.at("and", 1) && !cursor.at("or", 1)));
                if (atLink(cursor))
                    parseLink(cursor, m_regulation, currentHeading());
                else if (declares)
                    parseDeclaration(cursor, m_regulation, currentHeading());
                else if (excludes)
                    exclusion(cursor);
                else if (atRelation(cursor))
                    parseRelation(cursor, m_regulation, currentHeading());
                else
                    clause(cursor);
                if (!cursor.atEnd())
                    leftover(cursor);
            });
        }
    }

    void pendingSentence(TokenCursor &cursor)
    {
        const int begin = cursor.take().span.begin;
        const QString text = cursor.string();
        if (!cursor.atEnd())
            leftover(cursor);
        m_regulation.pending.push_back({{cursor.since(begin), currentHeading()}, text});
        m_regulation.diagnostics.push_back(
            {Severity::Warning, cursor.since(begin),
             Tr::tr("This sentence was not understood, so it is not checked.")});
    }

    void rewording(TokenCursor &cursor)
    {
        const int begin = cursor.take().span.begin;
        cursor.take();
        const QString earlier = cursor.string();
        if (!cursor.atEnd())
            leftover(cursor);
        m_regulation.rewordings.push_back({{cursor.since(begin), currentHeading()}, earlier});
    }

    /// A clause may have the label `unreviewed`.
    void reviewMark(TokenCursor &cursor, int end)
    {
        const bool hasSafety = cursor.at(TokenKind::Number, 1) && cursor.at(TokenKind::Percent, 2);
        const bool marks = cursor.at("unreviewed") &&
                           (hasSafety || cursor.at(TokenKind::Word, 1) || cursor.at(TokenKind::Question, 1));
        if (!marks || atLink(cursor) || cursor.at("prevails over", 1) || cursor.at("does not apply", 1))
            return;
        const int begin = cursor.take().span.begin;
        const int safety = hasSafety ? std::min(cursor.number(), 100) : 100;
        cursor.accept(TokenKind::Percent);
        const int next = cursor.peek().span.begin;
        m_regulation.unreviewed.push_back({{{next, end}, currentHeading()}, {begin, next}, safety});
    }

    /// In the authors' dialect lines mean nothing, except as places to go on from after an error.
    void dialectStatements()
    {
        TokenCursor cursor(m_regulation.text, m_tokens, 0, count(m_tokens));
        const auto atStatement = [&cursor] {
            return cursor.at(TokenKind::Section) || atDeclaration(cursor) || atClause(cursor) ||
                   cursor.at("tag");
        };
        while (!cursor.atEnd() && !isSwamped()) {
            const int begin = cursor.position();
            const bool read = attempt([&] {
                if (atDeclaration(cursor))
                    parseDeclaration(cursor, m_regulation, currentHeading());
                else if (!cursor.accept(TokenKind::Section))
                    clause(cursor);
            });
            if (read)
                continue;
            cursor.seek(std::max(begin + 1, cursor.position()));
            while (!cursor.atEnd() && !(cursor.peek().firstOnLine && atStatement()))
                cursor.take();
        }
    }

    [[noreturn]] void leftover(const TokenCursor &cursor) const
    {
        const Token &token = cursor.peek();
        const QString found = cursor.text().left(40).toString();
        if (token.indented) {
            const Span indent{m_regulation.lines.lineSpan(token.span.begin).begin, token.span.begin};
            TokenCursor::fail(
                token.span,
                Tr::tr("This line is indented, so it continues the statement above, where “%1” does "
                       "not fit. A new statement starts at the margin.")
                    .arg(found),
                {{Tr::tr("Start a new statement"), indent, {}}});
        }
        if (cursor.at(TokenKind::CloseParen))
            TokenCursor::fail(token.span, Tr::tr("This bracket closes nothing."),
                              {{Tr::tr("Remove it"), token.span, {}}});
        const QString meant = nearest(found.toLower(), keywords());
        if (cursor.at(TokenKind::Word) && !meant.isEmpty() && meant != found.toLower())
            TokenCursor::fail(token.span,
                              Tr::tr("“%1” does not fit here. Did you mean “%2”?").arg(found, meant),
                              {useInstead(token.span, meant)});
        cursor.expected(Tr::tr("the end of the statement"));
    }

    void exclusion(TokenCursor &cursor)
    {
        const int begin = cursor.peek().span.begin;
        const ExprId formula = parseFormula(cursor, m_regulation, FormulaUse::Exclusion);
        ExprId inner = formula;
        while (m_regulation.exprs[inner].kind == ExprKind::ForAll)
            inner = m_regulation.exprs[inner].operands[0];
        if (m_regulation.exprs[inner].kind != ExprKind::Excludes) {
            if (!cursor.atEnd())
                leftover(cursor);
            TokenCursor::fail(cursor.since(begin), Tr::tr("“#” must stand between two whole formulas."));
        }
        m_regulation.exclusions.push_back({{cursor.since(begin), currentHeading()}, formula});
    }

    /// `tag: N(Pay)` is a release with the label "tag", and `tag: N (O(…))` a rule with the label "N".
    static bool namesRelease(TokenCursor cursor)
    {
        cursor.seek(cursor.position() + 2);
        int ahead = 1;
        while (cursor.at(TokenKind::OpenParen, ahead))
            ++ahead;
        return atRelease(cursor) && !atClause(cursor, ahead);
    }

    void clause(TokenCursor &cursor)
    {
        const int begin = cursor.peek().span.begin;
        Clause clause;
        if (cursor.at("tag") && cursor.at(TokenKind::Colon, 1) && cursor.at(TokenKind::Word, 2) &&
            !atClause(cursor, 2) && !namesRelease(cursor)) {
            cursor.seek(cursor.position() + 2);
            clause.label = cursor.name(wanted::label);
        } else if (cursor.at(TokenKind::Word) && cursor.at(TokenKind::Colon, 1)) {
            clause.label = cursor.name(wanted::label);
            cursor.take();
        }
        const bool asks = cursor.accept(TokenKind::Question);
        m_brokenLabels.insert(clause.label.text);
        if (!atClause(cursor) && !atRelease(cursor) && !cursor.at(TokenKind::OpenParen))
            notAClause(cursor, clause.hasOwnLabel() || asks);
        clause.formula = parseFormula(cursor, m_regulation, FormulaUse::Clause);
        clause.kind = kindOf(clause.formula);
        if (asks)
            clause.kind = ClauseKind::Question;
        clause.span = cursor.since(begin);
        clause.heading = currentHeading();
        m_brokenLabels.remove(clause.label.text);
        m_regulation.clauses.push_back(std::move(clause));
    }

    static ClauseKind kindOfForm(const Expr &form)
    {
        return form.isRule()      ? ClauseKind::Rule
               : form.isRelease() ? ClauseKind::Release
                                  : ClauseKind::Permission;
    }

    ClauseKind kindOf(ExprId formula) const
    {
        const std::vector<ExprId> parts = m_regulation.partsOf(formula);
        const ClauseKind kind = kindOfForm(m_regulation.exprs[parts[0]]);
        for (const ExprId id : parts) {
            const Expr &part = m_regulation.exprs[id];
            if (!part.isForm())
                TokenCursor::fail(part.span,
                                  Tr::tr("This formula must stand inside O(…), F(…), OE(…), P(…) or N(…)."));
            if (kindOfForm(part) != kind)
                TokenCursor::fail(part.span, Tr::tr("One clause joins only rules, only permissions or only "
                                                    "releases. Write two clauses."));
        }
        return kind;
    }

    [[noreturn]] static void notAClause(const TokenCursor &cursor, bool begun)
    {
        if (begun)
            cursor.expected(Tr::tr("O(…), F(…), OE(…), P(…) or N(…)"));
        if (cursor.at(TokenKind::Section))
            TokenCursor::fail(cursor.peek().span,
                              Tr::tr("This belongs only in a file that starts with #Background."));
        const QString found = cursor.text().left(40).toString();
        const QString meant = nearest(
            found.toLower(),
            QStringLiteral("action actions interval counter fact facts fixed constant macro roles temporal "
                           "timing article "
                           "chapter regulation impersonal local global obligatory forbidden permitted")
                .split(u' '));
        if (!meant.isEmpty() && meant != found.toLower())
            TokenCursor::fail(cursor.peek().span,
                              Tr::tr("No statement starts with “%1”. Did you mean “%2”?").arg(found, meant),
                              {useInstead(cursor.peek().span, meant)});
        TokenCursor::fail(
            cursor.peek().span,
            Tr::tr("No statement starts with “%1”. Write a declaration, or a clause such as O(…), F(…) "
                   "or P(…). A line of legal text has “>” at the margin.")
                .arg(found));
    }

    Regulation &m_regulation;
    std::vector<Token> m_tokens;
    QSet<QString> m_brokenLabels;
    bool m_seenFl = false;
    bool m_hasLegalText = false;
};

} // namespace

QSet<QString> parse(Regulation &regulation)
{
    return Parser(regulation).run();
}

} // namespace fl
