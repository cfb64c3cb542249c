// The application's look: light, dark or the system's.

#pragma once

namespace fl {

enum class Theme { System, Light, Dark };

/// Gives the whole application this look, at once.
void applyTheme(Theme theme);

} // namespace fl
