// Charts as a picture to export, and the font that they have off the screen.

#pragma once

#include "views/timeline/chart.h"
#include "views/timeline/picture.h"

namespace fl {

/// Whole charts one above the other, each with its caption, its key and its events.
Picture pictureOf(const Charts &charts);

/// The font of charts that leave the screen. It is not hinted, so it has the same widths at any scale.
QFont paperChartFont();

} // namespace fl
