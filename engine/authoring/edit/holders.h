#pragma once

#include "engine/authoring/edit/open_files.h"
#include "engine/base/containers.h"

namespace ontogauge::authoring {

using Paths = std::set<std::string>;

/// Finds the own files that hold the statements which a change is about.
class HolderFinder {
public:
    explicit HolderFinder(const OpenFiles& files) : m_files(files), m_graph(files.graph()) {}

    /// The files for each of the `partsOf` a change; none for a part that only adds. Throws Unwritable if only a
    /// borrowed file holds one, and InputError if no file does.
    [[nodiscard]] std::vector<Paths> of(std::span<const Change> parts);
    /// The model's triples that may be one of `statements`, which blank nodes connect.
    [[nodiscard]] std::vector<const Triple*> triplesLike(const Statements& statements);

private:
    const OpenFiles& m_files;
    const Graph& m_graph;
    /// By predicate and then object, which is `noTerm` for any blank node: the triples with a blank subject.
    std::map<TermId, IdMap<TermId, std::vector<const Triple*>>> m_ofBlanks;
};

} // namespace ontogauge::authoring
