// Recursive descent, one function for each level of precedence. No word is reserved: a word is an operator
// only where an operand follows it.

#include "model/syntax/formula_parser.h"

#include "model/limits.h"
#include "model/syntax/clause_lists.h"
#include "model/syntax/numbers.h"
#include "model/tr.h"

#include <QScopedValueRollback>
#include <array>

namespace fl {
namespace {

struct Form {
    std::string_view phrase;
    ExprKind kind;
    int words = 1;
};

constexpr auto forms = std::to_array<Form>({
    {"o", ExprKind::Obligation},
    {"f", ExprKind::Prohibition},
    {"p", ExprKind::Permission},
    {"oe", ExprKind::EventualObligation},
    {"pp", ExprKind::PersistentPermission},
    {"obligatory", ExprKind::Obligation},
    {"forbidden", ExprKind::Prohibition},
    {"permitted", ExprKind::Permission},
    {"eventually obligatory", ExprKind::EventualObligation, 2},
    {"forall", ExprKind::ForAll},
    {"exists", ExprKind::Exists},
});

constexpr Form shortRelease{"n", ExprKind::Release};
constexpr Form longRelease{"not obligatory", ExprKind::Release, 2};

bool isAt(const TokenCursor &cursor, const Form &form, int ahead = 0)
{
    return cursor.at(TokenKind::OpenParen, ahead + form.words) && cursor.at(form.phrase, ahead);
}

const Form *formAt(const TokenCursor &cursor, int ahead)
{
    for (const Form &form : forms) {
        if (isAt(cursor, form, ahead))
            return &form;
    }
    return nullptr;
}

bool isComparison(TokenKind kind)
{
    return kind >= TokenKind::Equal && kind <= TokenKind::GreaterEqual;
}

void setNumber(Expr &expr, Decimal number)
{
    expr.number = number.digits;
    expr.places = number.places;
}

class FormulaParser
{
public:
    FormulaParser(TokenCursor &cursor, Regulation &regulation, FormulaUse use)
        : m_in(cursor), m_regulation(regulation), m_exclusion(use == FormulaUse::Exclusion),
          m_isAtTop(use == FormulaUse::Clause)
    {
    }

    ExprId whole()
    {
        const int begin = here();
        const ExprId left = equivalence();
        if (m_exclusion && m_in.accept(TokenKind::Hash))
            return add(ExprKind::Excludes, begin, {left, equivalence()});
        return withExemptions(left, begin);
    }

private:
    /// Counts one level of nesting for as long as it lives.
    class Level
    {
    public:
        explicit Level(FormulaParser &parser) : m_parser(parser), m_outer(parser.m_depth) { parser.deepen(); }
        ~Level() { m_parser.m_depth = m_outer; }

    private:
        FormulaParser &m_parser;
        int m_outer;
    };

    void deepen()
    {
        if (++m_depth > limits::nesting)
            TokenCursor::fail(
                m_in.peek().span,
                Tr::tr("This formula is nested too deeply: the limit is %1 levels.").arg(limits::nesting));
    }

    int here() const { return m_in.peek().span.begin; }
    Expr &expr(ExprId id) { return m_regulation.exprs[id]; }

    ExprId add(ExprKind kind, int begin, std::vector<ExprId> operands = {}, Reference subject = {})
    {
        m_regulation.exprs.push_back({kind, m_in.since(begin), std::move(operands), std::move(subject)});
        return count(m_regulation.exprs) - 1;
    }

    bool acceptOperator(TokenKind symbol, std::string_view word)
    {
        return m_in.accept(symbol) || m_in.accept(word);
    }

    bool isMadeOfForms(ExprId id)
    {
        return std::ranges::all_of(m_regulation.partsOf(id),
                                   [this](ExprId part) { return expr(part).isForm(); });
    }

    /// Takes what may follow a whole clause, in any order.
    ExprId withExemptions(ExprId clause, int begin)
    {
        if (m_in.at("in every case")) {
            if (!m_isAtTop || !isMadeOfForms(clause))
                misplacedEveryCase();
            m_in.accept("in every case");
            for (const ExprId part : m_regulation.partsOf(clause))
                expr(part).inEveryCase = true;
            withException(clause);
        }
        if (!m_in.at("unless"))
            return clause;
        const Level level(*this);
        if (!isMadeOfForms(clause))
            misplacedUnless();
        m_in.take();
        const bool wasAtTop = std::exchange(m_isAtTop, false);
        const ExprId condition = equivalence();
        m_isAtTop = wasAtTop;
        return withExemptions(withException(add(ExprKind::Unless, begin, {clause, condition})), begin);
    }

    [[noreturn]] void misplacedEveryCase() const
    {
        TokenCursor::fail(m_in.peek().span, Tr::tr("“in every case” comes after a whole clause, outside its "
                                                   "brackets: P(Withdraw) in every case."));
    }

    [[noreturn]] void misplacedUnless() const
    {
        TokenCursor::fail(
            m_in.peek().span,
            Tr::tr("“unless” comes after a whole clause, outside its brackets: F(Enter) unless emergency."));
    }

    ExprId equivalence()
    {
        const int begin = here();
        const ExprId left = implication();
        if (!acceptOperator(TokenKind::Iff, "iff"))
            return left;
        const Level level(*this);
        return add(ExprKind::Iff, begin, {left, equivalence()});
    }

    ExprId implication()
    {
        const int begin = here();
        const ExprId left = chain(ExprKind::Or);
        if (!acceptOperator(TokenKind::Implies, "implies"))
            return left;
        const Level level(*this);
        return add(ExprKind::Implies, begin, {left, implication()});
    }

    ExprId chain(ExprKind kind)
    {
        const int begin = here();
        const bool isOr = kind == ExprKind::Or;
        std::vector<ExprId> operands;
        do
            operands.push_back(isOr ? chain(ExprKind::And) : until());
        while (isOr ? acceptOperator(TokenKind::Or, "or") : acceptOperator(TokenKind::And, "and"));
        return operands.size() == 1 ? operands[0] : add(kind, begin, std::move(operands));
    }

    ExprId until()
    {
        const int begin = here();
        const ExprId left = prefixed();
        if (!m_in.accept("until"))
            return left;
        const Level level(*this);
        return add(ExprKind::Until, begin, {left, until()});
    }

    /// Tells `always A` from an action called `always`: an operator is followed by an operand.
    bool operandAt(int ahead) const
    {
        const TokenKind kind = m_in.peek(ahead).kind;
        if (kind != TokenKind::Word) {
            return kind == TokenKind::OpenParen || kind == TokenKind::Number || kind == TokenKind::Minus ||
                   (kind >= TokenKind::True && kind <= TokenKind::Not) ||
                   (kind >= TokenKind::Eventually && kind <= TokenKind::Throughout);
        }
        for (const char *phrase : {"is happening", "results in", "repaired by", "given that", "in the last",
                                   "at least", "more than", "in every case"}) {
            if (m_in.at(phrase, ahead))
                return false;
        }
        for (const char *infix : {"and", "or", "implies", "iff", "until"}) {
            if (m_in.at(infix, ahead))
                return !m_in.at(TokenKind::Word, ahead + 1) && !operandAt(ahead + 1);
        }
        return true;
    }

    bool acceptPrefix(TokenKind symbol, std::string_view word)
    {
        return m_in.accept(symbol) || (m_in.at(word) && operandAt(1) && m_in.accept(word));
    }

    ExprId prefixed()
    {
        const int begin = here();
        if (const Form *form = formAt(m_in, 0))
            return bracketedForm(*form);
        if (isAt(m_in, shortRelease))
            return bracketedForm(shortRelease);
        if (m_isAtTop && isAt(m_in, longRelease))
            return bracketedForm(longRelease);
        if ((m_in.at("within") || m_in.at("for")) && atTerm(m_in, m_regulation, 1))
            return termed();
        ExprKind kind = ExprKind::Unresolved;
        if (acceptPrefix(TokenKind::Not, "not"))
            kind = ExprKind::Not;
        else if (acceptPrefix(TokenKind::Eventually, "eventually"))
            kind = ExprKind::Eventually;
        else if (acceptPrefix(TokenKind::Always, "always"))
            kind = ExprKind::Always;
        else if (acceptPrefix(TokenKind::Within, "within"))
            kind = ExprKind::Within;
        else if (acceptPrefix(TokenKind::Throughout, "throughout"))
            kind = ExprKind::Throughout;
        else
            return lookingBack(primary(), begin);

        Reference window;
        if (kind == ExprKind::Within || kind == ExprKind::Throughout) {
            const bool braced = m_in.accept(TokenKind::OpenBrace);
            window = reference(wanted::interval);
            if (braced)
                m_in.expect(TokenKind::CloseBrace, "}");
        }
        const Level level(*this);
        return add(kind, begin, {prefixed()}, std::move(window));
    }

    ExprId addTermed(ExprKind kind, int begin, ExprId operand, const Duration &term)
    {
        const ExprId id = add(kind, begin, {operand});
        expr(id).term = term;
        return id;
    }

    ExprId termed()
    {
        const int begin = here();
        const Level level(*this);
        const ExprKind kind = m_in.at("for") ? ExprKind::ForTerm : ExprKind::WithinTerm;
        m_in.take();
        const Duration term = parseTerm(m_in, m_regulation);
        return addTermed(kind, begin, prefixed(), term);
    }

    ExprId lookingBack(ExprId operand, int begin)
    {
        const bool lately = m_in.accept("in the last");
        if (!lately && !m_in.accept("at least"))
            return operand;
        const Level level(*this);
        const Duration term = parseTerm(m_in, m_regulation);
        if (!lately)
            m_in.expect("ago");
        return lookingBack(addTermed(lately ? ExprKind::Lately : ExprKind::Ago, begin, operand, term), begin);
    }

    void close(Span open)
    {
        if (m_in.atEnd()) {
            TokenCursor::fail(open, Tr::tr("This bracket is never closed."),
                              {{Tr::tr("Close the bracket"), m_in.peek().span, QStringLiteral(")")}});
        }
        if (m_in.at("unless"))
            misplacedUnless();
        if (m_in.at("in every case"))
            misplacedEveryCase();
        if (!m_in.accept(TokenKind::CloseParen))
            m_in.expected(Tr::tr("an operator such as “&”, or “)”"));
    }

    ExprId parenthesised()
    {
        const Level level(*this);
        const Span open = m_in.take().span;
        const ExprId inner = withExemptions(equivalence(), open.end);
        close(open);
        return inner;
    }

    ExprId bracketedForm(const Form &form)
    {
        const int begin = here();
        const Level level(*this);
        m_in.accept(form.phrase);
        const Span open = m_in.take().span;
        if (form.kind == ExprKind::ForAll || form.kind == ExprKind::Exists) {
            const ExprId quantified = quantifier(form.kind, begin);
            close(open);
            expr(quantified).span = m_in.since(begin);
            return withException(quantified);
        }
        const QScopedValueRollback inside(m_isAtTop, false);
        std::vector<ExprId> operands{equivalence()};
        const bool permits = form.kind >= ExprKind::Permission;
        if (permits && m_in.accept("given that"))
            operands.push_back(equivalence());
        close(open);
        if (!permits && m_in.accept("repaired by"))
            operands.push_back(reparation());
        return withException(add(form.kind, begin, std::move(operands)));
    }

    /// A reparation runs as far as it can, except that `(ρ) & O(…)` goes on to the next rule.
    ExprId reparation()
    {
        int ahead = 0;
        for (int depth = 0; !m_in.at(TokenKind::End, ahead) && (depth > 0 || ahead == 0); ++ahead)
            depth += int(m_in.at(TokenKind::OpenParen, ahead)) - int(m_in.at(TokenKind::CloseParen, ahead));
        const bool joined = m_in.at(TokenKind::And, ahead) || m_in.at(TokenKind::Or, ahead) ||
                            m_in.at("and", ahead) || m_in.at("or", ahead);
        while (joined && m_in.at(TokenKind::OpenParen, ahead + 1))
            ++ahead;
        if (m_in.at(TokenKind::OpenParen) && joined && atClause(m_in, ahead + 1))
            return parenthesised();
        return equivalence();
    }

    ExprId quantifier(ExprKind kind, int begin)
    {
        Reference binding{m_in.name([] { return Tr::tr("a variable, as in “i:tenant;”"); })};
        if (m_in.accept(TokenKind::Colon))
            binding.name = m_in.name(wanted::role);
        if (m_in.accept(TokenKind::Comma)) {
            const Level level(*this);
            return add(kind, begin, {quantifier(kind, here())}, std::move(binding));
        }
        m_in.expect(TokenKind::Semicolon, ";");
        return add(kind, begin, {whole()}, std::move(binding));
    }

    ExprId withException(ExprId id)
    {
        const int begin = here();
        if (!m_in.accept("is exception of"))
            return id;
        m_regulation.exceptions.push_back(parseClauseList(m_in));
        for (const ExprId part : m_regulation.partsOf(id)) {
            if (!expr(part).isPermission() && !expr(part).isRelease())
                TokenCursor::fail(m_in.since(begin),
                                  Tr::tr("Only a permission or a release can be an exception."));
            if (expr(part).exception != none)
                TokenCursor::fail(m_in.since(begin),
                                  Tr::tr("This clause is an exception of a rule already."));
            expr(part).exception = count(m_regulation.exceptions) - 1;
        }
        return id;
    }

    Reference reference(QString (*what)())
    {
        Reference result{{}, m_in.name(what)};
        if (m_in.accept(TokenKind::Dot))
            result.agent = std::exchange(result.name, m_in.valueName());
        return result;
    }

    std::optional<Comparison> comparison()
    {
        const TokenKind kind = m_in.peek().kind;
        if (!isComparison(kind))
            return std::nullopt;
        m_in.take();
        return static_cast<Comparison>(static_cast<int>(kind) - static_cast<int>(TokenKind::Equal));
    }

    ExprId primary()
    {
        const int begin = here();
        if (m_in.at(TokenKind::OpenParen))
            return parenthesised();
        if (m_in.accept(TokenKind::True))
            return add(ExprKind::True, begin);
        if (m_in.accept(TokenKind::False))
            return add(ExprKind::False, begin);
        if (atNumber(m_in, m_regulation))
            return mirroredComparison();
        for (const Form &test :
             {Form{"inside", ExprKind::Open}, Form{"ishappening", ExprKind::Happening},
              Form{"justhappened", ExprKind::Finished}, Form{"occurred", ExprKind::Occurred}}) {
            if (m_in.at(TokenKind::OpenParen, 1) && m_in.accept(test.phrase)) {
                const Span open = m_in.take().span;
                Reference subject =
                    reference(test.kind == ExprKind::Open ? wanted::interval : wanted::action);
                close(open);
                return add(test.kind, begin, {}, std::move(subject));
            }
        }
        if (m_in.at("occurred") && operandAt(1) && m_in.accept("occurred"))
            return add(ExprKind::Occurred, begin, {}, reference(wanted::action));
        return named();
    }

    /// `3 < c` is stored as `c > 3`.
    ExprId mirroredComparison()
    {
        const int begin = here();
        const Decimal number = parseNumber(m_in, m_regulation);
        const std::optional<Comparison> written = comparison();
        if (!written)
            m_in.expected(Tr::tr("a comparison with a counter, a fact or an amount"));
        Reference subject = reference(wanted::anyName);
        const bool ofAmount = m_in.accept(TokenKind::Dot);
        if (ofAmount)
            m_in.expect("amount");
        const ExprId id = add(ofAmount ? ExprKind::Amount : ExprKind::Compare, begin, {}, std::move(subject));
        expr(id).comparison = mirrored(*written);
        setNumber(expr(id), number);
        return id;
    }

    /// After `A more than`.
    void repetition(Expr &atom)
    {
        const int begin = here();
        atom.kind = ExprKind::Repeated;
        atom.number = parseWholeNumber(m_in, m_regulation);
        if (atom.number < 0 || atom.number > limits::times)
            TokenCursor::fail(
                m_in.since(begin),
                Tr::tr("The number of times must be from 0 to the limit of %1. For more, use a counter.")
                    .arg(limits::times));
        if (!m_in.accept("time"))
            m_in.expect("times");
        m_in.expect("in");
        atom.term = parseTerm(m_in, m_regulation);
    }

    /// An atom that starts with a name. Whether `a.b` is an agent's action or an action's output, and
    /// whether a lone name is an action or a macro, is left to the resolver.
    ExprId named()
    {
        const int begin = here();
        Expr atom;
        if (m_in.at(TokenKind::Dot, 1) && m_in.at("belongsto", 2) && m_in.at(TokenKind::Colon, 3)) {
            atom.kind = ExprKind::BelongsTo;
            atom.subject.agent = m_in.name(wanted::anyName);
            m_in.seek(m_in.position() + 3);
            atom.subject.name = m_in.name(wanted::role);
        } else {
            atom.subject = reference([] { return Tr::tr("a formula"); });
            if (m_in.at(TokenKind::Dot) && m_in.at("amount", 1) && isComparison(m_in.peek(2).kind)) {
                m_in.seek(m_in.position() + 2);
                atom.kind = ExprKind::Amount;
                atom.comparison = comparison().value_or(Comparison::Equal);
                setNumber(atom, parseNumber(m_in, m_regulation));
            } else if (m_in.accept(TokenKind::Dot) || m_in.accept("results in")) {
                atom.kind = ExprKind::Output;
                atom.other.name = m_in.valueName();
            } else if (m_in.accept("more than")) {
                repetition(atom);
            } else if (m_in.accept("is happening")) {
                atom.kind = ExprKind::Happening;
            } else if (const std::optional<Comparison> written = comparison()) {
                atom.kind = ExprKind::Compare;
                atom.comparison = *written;
                if (atNumber(m_in, m_regulation))
                    setNumber(atom, parseNumber(m_in, m_regulation));
                else
                    atom.other = reference([] { return Tr::tr("a number or a counter"); });
            }
        }
        atom.span = m_in.since(begin);
        m_regulation.exprs.push_back(std::move(atom));
        return count(m_regulation.exprs) - 1;
    }

    TokenCursor &m_in;
    Regulation &m_regulation;
    bool m_exclusion;
    /// In a clause, but outside its forms and exemptions.
    bool m_isAtTop;
    int m_depth = 0;
};

} // namespace

ExprId parseFormula(TokenCursor &cursor, Regulation &regulation, FormulaUse use)
{
    return FormulaParser(cursor, regulation, use).whole();
}

bool atRelease(const TokenCursor &cursor)
{
    return isAt(cursor, shortRelease) || isAt(cursor, longRelease);
}

bool atClause(const TokenCursor &cursor, int ahead)
{
    return formAt(cursor, ahead) != nullptr;
}

} // namespace fl
