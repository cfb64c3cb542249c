#pragma once

#include "checker/encoding/transition_system.h"

#include <QStringList>

/// A transition system in each model checker's language. Each model has a counterexample exactly if
/// the system has a run, and `readers.h` turns the counterexample into that run.
namespace fl {

/// What makes a model readable. Without it, variables are `v0`, `v1`… and nothing of the user's
/// reaches the engine.
struct ModelNotes {
    struct Name {
        /// Safe in all three languages, also behind `next_`.
        QByteArray identifier{};
        QString meaning{};
    };

    struct Claim {
        QByteArray identifier{};
        QString meaning{};
        /// LTL in the model's language, about each of its fair runs.
        QByteArray formula{};
    };

    /// Paragraphs. The notes count only if there are some.
    QStringList heading{};
    std::vector<Name> variables{};
    /// For each rule group.
    QStringList rules{};
    std::vector<Claim> claims{};

    bool isEmpty() const { return heading.isEmpty(); }
    QByteArray identifier(int variable) const
    {
        return isEmpty() ? 'v' + QByteArray::number(variable) : variables[variable].identifier;
    }
};

QByteArray printSmv(const TransitionSystem &system, const ModelNotes &notes = {});
QByteArray printPromela(const TransitionSystem &system, const ModelNotes &notes = {});
/// The system must be one that `fitsDve`.
QByteArray printDve(const TransitionSystem &system, const ModelNotes &notes = {});

/// DiVinE takes an overflow for a dead end, and would then prove that there is no run.
bool fitsDve(const TransitionSystem &system);
QString describeDveLimit();

/// The process state at which a DVE model holds a whole moment.
constexpr int dveMomentState = 0;

/// `text` as wrapped lines that each start with `mark`. Whatever it holds, it stays a comment for the
/// engines and for the C preprocessor.
QByteArray commentLines(const QByteArray &mark, const QString &text);

} // namespace fl
