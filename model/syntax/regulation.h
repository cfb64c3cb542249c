// A regulation as it is written: roles and macros are not expanded, and everything has its place in the
// text. `readRegulation` in reader.h makes one; `logic/theory.h` is what it means.

#pragma once

#include "model/ids.h"
#include "model/syntax/calendar.h"
#include "model/syntax/derived.h"
#include "model/syntax/diagnostic.h"

#include <QStringList>

#include <QHash>
#include <array>
#include <optional>
#include <span>

namespace fl {

struct Name {
    QString text{};
    Span span{};
    /// Where it is declared: its words, if it has any, and the end of their quotation.
    QString phrase{};
    int phraseEnd = 0;

    int end() const { return std::max(span.end, phraseEnd); }

    bool isEmpty() const { return text.isEmpty(); }
};

/// `Pay` or `i.Pay`. `target` indexes the declarations of the kind that the context calls for.
struct Reference {
    Name agent{};
    Name name{};
    int target = none;
    /// The quantifier that binds `agent`. In a macro, that depends on where the macro is used.
    int binder = none;

    bool isEmpty() const { return name.isEmpty(); }
};

using ExprId = int;

enum class ExprKind {
    Unresolved, ///< Left only in a regulation with errors.
    True,
    False,
    Finished,  ///< subject: an action
    Amount,    ///< subject: an action, whose amount is compared with `number`
    Repeated,  ///< subject: an action, done more than `number` times in `term`
    Happening, ///< subject: an action
    Occurred,  ///< subject: an action
    Output,    ///< subject: an action; other: its value
    Open,      ///< subject: an interval
    Compare,   ///< subject: a counter; other: a counter, or else `number`
    Fact,      ///< subject: a fact, compared with `number`, which is 1 for yes; other: the value of a scale
    BelongsTo, ///< subject: a variable and a role
    Macro,     ///< subject: a macro
    Not,
    And, ///< any number of operands
    Or,  ///< any number of operands
    Implies,
    Iff,
    Eventually,
    Always,
    Until,
    Within,               ///< subject: an interval
    Throughout,           ///< subject: an interval
    WithinTerm,           ///< `within D φ`
    ForTerm,              ///< `for D φ`
    Lately,               ///< `φ in the last D`
    Ago,                  ///< `φ at least D ago`
    ForAll,               ///< subject: a variable and an optional role
    Exists,               ///< subject: a variable and an optional role
    Excludes,             ///< `φ # ψ`
    Unless,               ///< operands: a clause and the condition that exempts from it
    Obligation,           ///< operands: φ and an optional reparation
    Prohibition,          ///< likewise
    EventualObligation,   ///< likewise
    Permission,           ///< operands: φ and an optional condition
    PersistentPermission, ///< likewise
    Release               ///< likewise
};

enum class Comparison : std::uint8_t { Equal, NotEqual, Less, LessEqual, Greater, GreaterEqual };
/// With its two sides swapped.
Comparison mirrored(Comparison comparison);

struct Expr {
    ExprKind kind = ExprKind::Unresolved;
    Span span{};
    std::vector<ExprId> operands{};
    Reference subject{};
    Reference other{};
    Comparison comparison = Comparison::Equal;
    /// For a quantifier: how many quantifiers around it have the same role.
    int number = 0;
    /// How many of its digits are decimals. All that is compared with one amount or fact has the same places.
    int places = 0;
    Duration term{};
    /// For a permission or a release that is an exception: an index into `Regulation::exceptions`.
    int exception = none;
    /// For a rule, a permission or a release.
    bool inEveryCase = false;

    Decimal figure() const { return {number, places}; }
    bool isAct() const { return kind >= ExprKind::Finished && kind <= ExprKind::Repeated; }
    /// `O`, `F`, `OE`, `P`, `PP` or `N`.
    bool isForm() const { return kind >= ExprKind::Obligation; }
    bool isRule() const { return kind >= ExprKind::Obligation && kind <= ExprKind::EventualObligation; }
    bool isPermission() const
    {
        return kind == ExprKind::Permission || kind == ExprKind::PersistentPermission;
    }
    bool isRelease() const { return kind == ExprKind::Release; }
    bool hasTerm() const { return kind >= ExprKind::WithinTerm && kind <= ExprKind::Ago; }
    bool isQuantifier() const { return kind == ExprKind::ForAll || kind == ExprKind::Exists; }
    /// The reparation of a rule or the condition of a permission or a release, or `none`.
    ExprId rider() const { return operands.size() > 1 ? operands[1] : none; }
};

/// A written formula, or its negation.
struct Written {
    ExprId expr = none;
    bool negated = false;
};

enum class HeadingKind { Regulation, Chapter, Article };

/// A heading, and the text that runs from it to the next one.
struct Heading {
    HeadingKind kind = HeadingKind::Article;
    QString number{};
    QString title{};
    /// The `>` lines, without their mark, joined by line feeds.
    QString legalText{};
    Span line{};
    Span extent{};
    /// Inside its quotation marks.
    Span titleSpan{};
};

/// What all statements have. `heading` is the one above it, or `none`.
struct Statement {
    Span span{};
    int heading = none;
};

struct RoleNode;

struct RoleList {
    /// With an initializer here, clang would need RoleNode complete.
    std::vector<RoleNode> members;
    bool disjoint = false;
    bool cover = false;
};

struct RoleNode {
    Reference role{};
    RoleList subroles{};
};

struct RolesDecl : Statement {
    RoleList list{};
};

/// Whether each agent has a copy (a personal action, a local interval, counter or fact) or one is shared.
enum class Sharing { Unstated, PerAgent, Shared };

struct ElementDecl : Statement {
    Name name{};
    Sharing sharing = Sharing::Unstated;
    /// `sharing` as settled by the reader. Always false in a regulation with no roles.
    bool perAgent = false;
    /// What links say, as indices of declarations of its sort. Of several names for one thing, the one that
    /// is declared first stands for all, and has the others as its `otherNames`.
    int firstName = none;
    std::vector<int> otherNames{};
    /// Of a first name: its kinds and what it is a kind of, at any remove, by their first names. Sorted.
    std::vector<int> kinds{};
    std::vector<int> wider{};
};

/// What `lasts` says of an interval or a fact.
struct Lasting {
    std::optional<Duration> atLeast{};
    std::optional<Duration> atMost{};
};

struct ActionDecl : ElementDecl {
    /// Declared only by being named in an interval, a counter or a sequence.
    bool implicit = false;
    std::vector<Name> outputs{};
    bool hasAmount = false;
    /// The decimals of its amounts.
    int places = 0;
    /// `by landlord`, in a draft with no roles.
    Name party{};
    Reference scope{};
    ExprId requirement = none;
    std::optional<int> occurrences{};
    std::vector<Reference> performers{};
    Reference partner{};
    bool autosync = false;
};

struct IntervalDecl : ElementDecl, Lasting {
    std::vector<Reference> openers{}; ///< Empty: open at the start.
    std::vector<Reference> closers{}; ///< Empty: never closes.
    Reference scope{};
    bool repeatedly = false;
    std::optional<int> occurrences{};
};

enum class EffectKind { Increase, Decrease, Reset, Set };

struct EffectDecl {
    EffectKind kind = EffectKind::Increase;
    Reference action{};
    int amount = 1;
    ExprId guard = none;
};

struct CounterDecl : ElementDecl {
    int initial = 0;
    int minimum = 0;
    int maximum = 20;
    bool minimumImpedes = false;
    bool maximumImpedes = false;
    std::vector<EffectDecl> effects{};
};

enum class FactKind { YesOrNo, Scale, Number };

struct FactDecl : ElementDecl, Lasting {
    FactKind kind = FactKind::YesOrNo;
    bool fixed = false;
    /// A scale's values are numbered from 0, as listed.
    std::vector<Name> values{};
    int minimum = 0;
    int maximum = 1;
    /// How many digits of those two, and of each of its values, are decimals.
    int places = 0;
};

struct ConstantDecl : Statement {
    Name name{};
    /// Nothing if its definition has an error.
    std::optional<Decimal> value{};
};

struct SequenceDecl : Statement {
    std::vector<Reference> actions{};
};

struct MacroDecl : Statement {
    Name name{};
    ExprId body = none;
};

struct ExclusionDecl : Statement {
    /// `φ # ψ`, under a quantifier for each agent that it speaks of.
    ExprId formula = none;
};

enum class ClauseKind { Rule, Permission, Question, Release };

struct Clause : Statement {
    ClauseKind kind = ClauseKind::Rule;
    /// Its span is empty when the label was made up from the clause's article and position.
    Name label{};
    /// `O`, `F`, `OE`, `P`, `PP` and `N` forms, joined by `&`, `|` and quantifiers.
    ExprId formula = none;
    /// The conditions under which other statements say that it does not apply.
    std::vector<ExprId> exemptions{};
    /// The clauses that prevail over it, sorted.
    std::vector<int> yieldsTo{};
    /// Most of those do so only as "the rest".
    bool yieldsToTheRest = false;

    bool hasOwnLabel() const { return label.span.length() > 0; }
};

/// A label, `article 4`, `chapter 2`, `document "Lease"` or `the rest`.
struct ClauseReference {
    std::optional<HeadingKind> heading{};
    /// The label, the heading's number or the document's name.
    Name name{};
    /// The rules, permissions and releases that it stands for, sorted. None for `the rest`.
    std::vector<int> clauses{};
    bool isTheRest = false;
};
using ClauseList = std::vector<ClauseReference>;

/// `r, article 4 does not apply if γ`
struct ExemptionDecl : Statement {
    ClauseList exempted{};
    ExprId condition = none;
};

/// `a prevails over b, article 3`
struct PriorityDecl : Statement {
    ClauseList prevailing{};
    ClauseList yielding{};
};

/// `accept situational-conflict erasure, retention because "…"`
struct Acceptance : Statement {
    QString kind{};
    std::vector<Name> names{};
    QString reason{};
    /// For a remark on the text, in place of names: `accept undefined-term "Common Areas" because "…"`.
    QString subject{};
};

/// The names of the kinds of remark on a legal text, which `accept` takes.
inline constexpr std::array remarkKinds{
    "broken-reference",     "misdirected-reference", "words-and-figures", "undefined-term", "unused-term",
    "duplicate-definition", "variant-name",          "numbering",         "placeholder"};

/// `provisions are called "Section"`, or `provisions are called by title` where the document numbers none.
struct ArticleWord : Statement {
    /// Empty for `by title`.
    QString word{};
};

/// `this document is called "Lease"`: its `regulation` heading begins one of several documents.
struct DocumentDecl : Statement {
    Name name{};
};

/// `order of precedence: "Order Form", "Master Agreement"`, or `order of precedence: none`.
struct DocumentOrder : Statement {
    /// The one that prevails comes first.
    std::vector<Name> names{};
};

/// `unreviewed`, before a statement that was suggested and that nobody has accepted yet.
struct Unreviewed : Statement {
    /// From the word up to the statement.
    Span mark{};
    /// `unreviewed 80%`: how safe a guess is, in the view of whoever made it.
    int safety = 100;
};

/// `accept assumption "…" in "…" and "…" in "…"`, or the same with `reject`: whether two sentences speak of
/// one thing. It names no declaration, so it outlasts the FL that was read from them.
struct AnswerDecl : Statement {
    struct Side {
        QString phrase{};
        QString sentence{};
    };
    bool isYes = false;
    std::array<Side, 2> sides{};
};

/// `pending "…"`: a sentence that was typed and not understood. It is kept, and means nothing.
struct PendingSentence : Statement {
    QString text{};
};

/// `reworded from "…"`: the legal text under this heading has changed since its FL was last reviewed.
struct Rewording : Statement {
    QString earlier{};
};

enum class SymbolKind {
    Action,
    Interval,
    Counter,
    Fact,
    Macro,
    Role,
    Label,
    Constant,
    OutputValue,
    FactValue
};

enum class LinkKind { Same, Kind, Opposite };

/// `Sell is a kind of Disclose`
struct LinkDecl : Statement {
    LinkKind kind = LinkKind::Same;
    Reference left{};
    Reference right{};
    /// Of both names: actions, facts, intervals or roles.
    SymbolKind sort = SymbolKind::Action;

    /// False only in a regulation with errors.
    bool isResolved() const { return left.target != none && right.target != none; }
};

/// One place where a declared name is written. For `is_ban` the span holds only `ban`.
struct Mention {
    SymbolKind kind = SymbolKind::Action;
    int target = none; ///< For a value, its action or its fact.
    Span span{};
    bool declares = false;

    bool isValue() const { return kind >= SymbolKind::OutputValue; }
};

/// The roles that one agent has, sorted. Agents differ in nothing else.
using AgentRoles = std::vector<int>;

struct Regulation {
    QString text{};
    LineIndex lines{};
    /// Where two drafts are laid together to be compared: the offset at which the earlier one's text begins.
    int earlierBegin = none;
    /// In the FormaLex authors' `#Background` dialect.
    bool dialect = false;
    bool oneAtATime = false;
    std::optional<Statement> timing{};
    Calendar calendar{};
    /// The most decimals that an amount or a fact is written with.
    int places = 0;
    /// `a month lasts 28 days`
    std::optional<Statement> monthLength{};

    std::vector<ArticleWord> articleWords{};
    /// Empty in a draft of one document that has no name. Of two drafts that are compared, each has its own.
    std::vector<DocumentDecl> documents{};
    std::vector<DocumentOrder> documentOrders{};

    std::vector<Heading> headings{};
    /// Each `>` line without its mark, those above the first heading too.
    std::vector<Span> legalLines{};
    std::vector<RolesDecl> roleLines{};
    std::vector<Name> roles{};
    std::vector<AgentRoles> agents{};
    std::vector<ActionDecl> actions{};
    std::vector<IntervalDecl> intervals{};
    std::vector<CounterDecl> counters{};
    std::vector<FactDecl> facts{};
    std::vector<ConstantDecl> constants{};
    QHash<QString, int> constantNamed{};
    std::vector<SequenceDecl> sequences{};
    std::vector<MacroDecl> macros{};
    std::vector<ExclusionDecl> exclusions{};
    std::vector<LinkDecl> links{};
    std::vector<Clause> clauses{};
    /// What follows each `is exception of`.
    std::vector<ClauseList> exceptions{};
    std::vector<ExemptionDecl> exemptions{};
    std::vector<PriorityDecl> priorities{};
    /// Every clause, each after those that prevail over it.
    std::vector<int> precedence{};
    std::vector<Acceptance> acceptances{};
    std::vector<AnswerDecl> answers{};
    std::vector<Unreviewed> unreviewed{};
    std::vector<PendingSentence> pending{};
    std::vector<Rewording> rewordings{};
    std::vector<Expr> exprs{};

    /// Both in text order.
    std::vector<Mention> mentions{};
    std::vector<Diagnostic> diagnostics{};

    Derived derived{};

    bool hasRoles() const { return !roleLines.empty(); }
    QString title() const;
    QString source(Span span) const { return text.mid(span.begin, span.length()); }
    bool isOfEarlierDraft(const Statement &statement) const
    {
        return earlierBegin != none && statement.span.begin >= earlierBegin;
    }
    /// In its own draft.
    int lineOf(const Statement &statement) const
    {
        return lines.line(statement.span.begin) -
               (isOfEarlierDraft(statement) ? lines.line(earlierBegin) - 1 : 0);
    }
    /// The document that a heading is in. That of `none` is the first.
    int documentOf(int heading) const;
    /// The article that a statement belongs to, or null.
    const Heading *articleOf(const Statement &statement) const;
    std::span<const Mention> mentionsIn(Span span) const;
    /// The mark before a statement, or null.
    const Unreviewed *markOf(const Statement &statement) const;
    /// Looks through macros.
    const Expr &unfolded(ExprId id) const;
    /// The forms that a clause's formula joins, in text order.
    std::vector<ExprId> partsOf(ExprId formula) const;
    /// The quantifiers that a clause's formula opens with, outermost first.
    std::vector<ExprId> quantifiersOf(ExprId formula) const;
    bool hasRole(int agent, int role) const;
};

/// The role that the agent with no other role has.
inline const QLatin1String noAssignedRole("no_assigned_role");

} // namespace fl
