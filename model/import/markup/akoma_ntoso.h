// Reads Akoma Ntoso, the XML of parliaments, which says itself where its chapters and articles are.

#pragma once

#include "model/import/outline.h"

namespace fl {

bool isAkomaNtoso(const QString &text);

Outline readAkomaNtoso(const QString &text, bool isTitled);

} // namespace fl
