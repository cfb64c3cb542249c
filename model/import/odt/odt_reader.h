// Reads an OpenDocument text (.odt, or .fodt) into paragraphs, with notices of what was left out.

#pragma once

#include "model/import/paragraph.h"

namespace fl {

/// All its text, with its automatic numbers written out.
ReadText readOdt(const QByteArray &bytes);

} // namespace fl
