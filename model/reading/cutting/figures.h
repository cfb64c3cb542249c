// Works out what a norm makes of a term or an amount, from the words around it: "within 30 days of", "at
// least 21 days before", "no más de".

#pragma once

#include "model/reading/cutting/norm.h"

namespace fl::reading {

/// The words that belong to the quantity at `at`, within the range, without those of its event.
Range wordsOfFigure(const Tokens &tokens, int at, Range within);
/// The term says when something happens, as "within" and "until" do, and not how long it lasts.
bool timesAnEvent(const Tokens &tokens, int at, Range within);

/// `range` has those words, and then the event, if it names one.
Figure figureAt(const Tokens &tokens, int at, Range range, Force force);

} // namespace fl::reading
