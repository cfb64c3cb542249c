// The checker's entry: from the text of a draft to the report of its defects.

#pragma once

#include "checker/backends/backend.h"
#include "checker/results/report.h"
#include "checker/search/switches.h"

#include <functional>

namespace fl {

/// Clauses and declared actions, sorted.
struct Focus {
    std::vector<int> clauses{};
    std::vector<int> actions{};
};

struct CheckOptions {
    BackendOptions backend{};
    /// Puts every "impossible" behind a finding to this engine too.
    std::optional<BackendOptions> crossCheck{};
    /// Labels of clauses to do without.
    QStringList switchedOff{};
    Switches shortcuts = Switches::allOn();
    /// From so many rule instances on, it pays to have the engine prove rules harmless.
    int steersFrom = 100;
    /// Also looks for what is no defect but worth a note.
    bool notes = false;
    /// `checkAndProofread` also looks for mends that clear several findings.
    bool folds = true;
    /// Every rule stays in force, but only these are tried for defects. So it cannot show a draft coherent.
    std::optional<Focus> focus{};
};

/// With the engines chosen in Preferences.
CheckOptions savedCheckOptions();

struct Progress {
    /// "Looking for clashes between duties"
    QString stage{};
    int percent = 0;
};

/// Called on the thread that runs the check.
struct CheckObserver {
    std::function<void(const Progress &)> progress{};
    /// The report so far, each time that it has gained findings.
    std::function<void(const Report &)> partial{};
};

/// What earlier checks found, by content, so that a check after an edit asks only what is new.
class Memory;
std::shared_ptr<Memory> makeMemory();

struct CheckResult {
    /// Input errors and warnings. With an error there is no report.
    std::vector<Diagnostic> diagnostics{};
    std::optional<Report> report{};
};

/// Runs every check, and blocks until it is done or `cancelled`. No worker outlives the call. One
/// memory serves one check at a time.
CheckResult check(const QString &text, const CheckOptions &options = {}, const CheckObserver &observer = {},
                  const Cancellation &cancelled = {}, const std::shared_ptr<Memory> &memory = {});

CheckResult check(const std::shared_ptr<const Regulation> &regulation, const CheckOptions &options,
                  const CheckObserver &observer, const Cancellation &cancelled,
                  const std::shared_ptr<Memory> &memory);

} // namespace fl
