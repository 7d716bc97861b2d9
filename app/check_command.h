#pragma once

#include "app/commands.h"
#include "app/options.h"

namespace ontogauge::app {

/// Reviews a request, writes the report that the options of `Options::addReporting` ask for, and applies their gates.
/// `ofWorkspace` has the warnings from reading the workspace, which are printed already.
[[nodiscard]] ExitStatus checkAndReport(const Options& options, Request request, const Diagnostics& ofWorkspace,
                                        bool writesReport);

} // namespace ontogauge::app
