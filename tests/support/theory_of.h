// The theory of a text that has no errors. It needs the model alone.

#pragma once

#include "model/logic/theory.h"
#include "model/syntax/reader.h"

namespace fl::test {

inline std::shared_ptr<Theory> theoryOf(const QString &text)
{
    const auto regulation = std::make_shared<const Regulation>(readRegulation(text));
    if (hasErrors(regulation->diagnostics))
        qFatal("%s in:\n%s", qPrintable(regulation->diagnostics[0].message), qPrintable(text));
    return expand(regulation).theory;
}

} // namespace fl::test
