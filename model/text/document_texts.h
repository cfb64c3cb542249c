// The legal text of several documents. Each is analysed by itself, as if it stood alone, and they are then
// laid end to end. What they share is their defined terms, and the citations that one makes of another.

#pragma once

#include "model/text/legal_text.h"

namespace fl {

LegalText textOfDocuments(const Regulation &regulation, LegalText (*analyse)(const Regulation &));

} // namespace fl
