// The one translation context: every sentence a user reads goes through `Tr::tr`.

#pragma once

#include <QCoreApplication>

namespace fl {

struct Tr {
    Q_DECLARE_TR_FUNCTIONS(FormaLex)
};

} // namespace fl
