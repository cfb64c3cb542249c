#pragma once

#include <QCoreApplication>

namespace fl {

/// The one translation context: every sentence a user reads goes through `Tr::tr`.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(FormaLex)
};

} // namespace fl
