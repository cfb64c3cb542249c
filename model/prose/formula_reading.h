// Puts any formula into words, either as a state of affairs or as something that must be done.

#pragma once

#include "model/prose/phrases.h"

#include <set>

namespace fl {

enum class Mood : std::uint8_t { States, Supposes, Demands };

/// A formula with its negations, and the quantifiers that go without saying, taken off.
struct Peeled {
    ExprId id = none;
    bool negated = false;
    /// It is said of somebody with the role, or with `negated` of nobody.
    bool ofSomebody = false;
};

/// It remembers whom it has spoken of, so one is good for one passage.
class FormulaReader : public Phrases
{
public:
    using Phrases::Phrases;

    QString read(Written formula, Mood mood);
    /// All of them together.
    QString read(const std::vector<Peeled> &parts, Mood mood);
    /// "must not enter during the tenancy if there is a fire": an act, and what goes with it.
    std::optional<QString> actWith(const std::vector<Peeled> &parts, Tense tense, bool negated);
    /// What an act needs besides: each act of it has to come at the same moment.
    QString circumstances(QString text, const std::vector<Peeled> &parts);
    QString condition(Written formula, Mood mood);

    /// "pay or leave", where all are acts of one subject.
    struct Acts {
        QString subject{};
        /// The first in the tense asked for.
        QString verbs{};
    };
    std::optional<Acts> acts(const std::vector<Peeled> &parts, Inflection inflection,
                             Idiom::Junction junction);
    Peeled peeled(Written formula) const;
    /// The operands of nested conjunctions, or of nested disjunctions.
    std::vector<Peeled> joinedParts(Written formula, bool conjunction) const;
    bool isAct(const Peeled &part) const;
    /// The noun of an event or a period that has one.
    std::optional<QString> nounOf(const Peeled &part);
    QString period(const Reference &interval);
    /// Makes the next mention of a variable's agent "a tenant", and not "the tenant".
    void introduce(ExprId quantifier) { m_unmet.insert(quantifier); }
    /// Makes even the first mention of the person "the person".
    void takeAsMet() { m_unmet.clear(); }

    /// Lays out the lists of a finished passage.
    QString finished(const QString &text) const;

private:
    const Expr &at(ExprId id) const { return regulation.exprs[id]; }
    bool hasOneAgent(const Expr &quantifier) const;
    bool isLiteral(const Peeled &part) const;
    QString whoIs(const Reference &reference, Determiner determiner = Determiner::The);
    QString owned(const QString &noun, const Reference &reference);
    Predicate actOf(const Expr &atom) const;
    QString sayOf(const Predicate &predicate, const Reference &reference, const Peeled &part, Tense tense,
                  Mood mood);
    QString compared(const Expr &atom, bool negated) const;
    QString literal(const Peeled &part, Mood mood);
    QString lookingBack(const Peeled &part, Mood mood);
    QString read(const Peeled &part, Mood mood);
    QString junction(const std::vector<Peeled> &parts, bool conjunction, Mood mood);
    std::optional<QString> timedActs(const std::vector<Peeled> &parts);
    QString temporal(const Peeled &part, Mood mood);
    QString embeddedClause(const Peeled &part, Mood mood);

    std::set<ExprId> m_unmet{none};
    /// Acts in a condition are said to come "at that moment".
    bool m_simultaneous = false;
};

} // namespace fl
