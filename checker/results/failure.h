// Why a question went unanswered, with what the user needs to report it.

#pragma once

#include <QByteArray>
#include <QString>

namespace fl {

/// Why an engine gave no answer.
struct Failure {
    QString reason{};
    /// What the engine was given and what it printed, for the user to keep.
    QByteArray input{};
    QByteArray log{};
    /// Two engines contradicted each other: a fault of the tool.
    bool disagreement = false;
};

} // namespace fl
