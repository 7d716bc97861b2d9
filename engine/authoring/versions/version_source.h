#pragma once

#include "engine/authoring/layer.h"
#include "engine/validation/diff/version.h"

namespace ontogauge::authoring {

/// Where one version of an ontology is to be read from.
struct VersionSource {
    /// The files and the settings, with the paths that they have in the working copy.
    Request request;
    /// The workspace file that `request` came from, if any. A revision that has this file is read by its own copy, so
    /// with the files and the settings of that time.
    std::string workspace;
    /// Applies the user's options to the request of a revision's own workspace. May be null.
    std::function<Request(Request)> withOptions;
    /// A git revision as the user typed it, in the repository of the first file. Empty for the files as they are.
    std::string revision;
};

/// Reads, reasons over and checks the older of two versions. Relative IRIs in it are resolved as if its files stood
/// where those of `newer` do. `Request::baseline` is not used. The files of a revision have the paths of the working
/// copy, and each error says which revision it is in. Throws InputError and Cancelled.
[[nodiscard]] Version readOlderVersion(const VersionSource& source, const Sources& newer, const Job& job = {});

/// Reads both versions at once, on two threads. Throws as `readOlderVersion` does.
[[nodiscard]] std::pair<Version, Version> readVersions(const VersionSource& before, const VersionSource& after,
                                                       const Job& job = {});

} // namespace ontogauge::authoring
