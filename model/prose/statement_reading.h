// Every statement of a draft in sentences, the declarations too.

#pragma once

#include "model/syntax/regulation.h"

namespace fl {

struct StatementReading {
    Span span{};
    QString text{};
    /// A sentence can take its place.
    bool editable = false;
    /// It only gives words a name, so it goes unsaid where the FL is hidden.
    bool minor = false;
    bool unreviewed = false;
    bool pending = false;
};

/// In text order. One with an error is left out, since the reading of what was only partly understood would
/// mislead.
std::vector<StatementReading> readStatements(const Regulation &regulation);

} // namespace fl
