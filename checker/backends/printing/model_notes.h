// The names and comments that make an exported model readable.

#pragma once

#include "checker/encoding/transition_system.h"

#include <QStringList>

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

} // namespace fl
