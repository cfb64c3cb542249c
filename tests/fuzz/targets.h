// The fuzz targets. Each feeds any bytes to one reader, and stops the program if a promise of
// that reader is broken.

#pragma once

#include "tests/fuzz/import_targets.h"
#include "tests/fuzz/legal_target.h"
#include "tests/fuzz/parser_target.h"
#include "tests/fuzz/reader_target.h"
#include "tests/fuzz/sentence_target.h"
#include "tests/fuzz/trace_targets.h"

#include <QMap>

namespace fl::fuzz {

using Target = void (*)(const QByteArray &input);

/// By the name of each one's folder in `inputs/`.
inline const QMap<QByteArray, Target> targets = {{"parser", parser},
                                                 {"text", text},
                                                 {"docx", docx},
                                                 {"spin", spin},
                                                 {"nusmv", nusmv},
                                                 {"divine", divine},
                                                 {"builtin", builtin},
                                                 {"sentences", sentences},
                                                 {"markdown", markdown},
                                                 {"html", html},
                                                 {"akoma", akomaNtoso},
                                                 {"pdf", pdf},
                                                 {"update", update},
                                                 {"legal", legal},
                                                 {"reader", reader},
                                                 {"odt", odt},
                                                 {"rtf", rtf}};

} // namespace fl::fuzz
