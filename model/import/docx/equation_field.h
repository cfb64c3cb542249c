// Writes the formula of an EQ field, Word's older kind of equation, on one line: `\f(2,3)` gives 2/3.

#pragma once

#include <QString>

namespace fl {

QString equationOfField(const QString &instruction);

} // namespace fl
