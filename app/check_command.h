#pragma once

#include "app/commands.h"
#include "app/options.h"

namespace ontogauge::app {

/// True, and says so, if `--strict` is given and something was not checked.
[[nodiscard]] bool failsStrict(const Options& options, const Diagnostics& notChecked);

/// Reviews a request, writes the report that the options of `Options::addReporting` ask for, and applies their gates.
/// `ofWorkspace` has the warnings from reading the workspace, which are printed already.
[[nodiscard]] ExitStatus checkAndReport(const Options& options, Request request, const Diagnostics& ofWorkspace,
                                        bool writesReport);

} // namespace ontogauge::app
