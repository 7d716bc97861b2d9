#pragma once

#include "engine/base/containers.h"
#include "engine/rdf/syntax/splicing/text_tree.h"

namespace ontogauge::rdf {

/// The order in which a file writes the properties of a subject. The tree must outlive this object.
class PropertyOrder {
public:
    explicit PropertyOrder(const TextTree& tree);

    /// The index in `written` at which a property belongs: after its own last use, or else where it agrees best with
    /// the rest of the file, or else at the end.
    [[nodiscard]] std::size_t placeOf(std::string_view property, std::span<const std::string_view> written) const;
    /// Statements about one subject, in the file's order.
    [[nodiscard]] Statements sorted(std::span<const Statement> statements) const;

private:
    /// Positive if the file puts `first` before `second`, negative if after it, and 0 if it gives no sign.
    [[nodiscard]] int leaning(std::string_view first, std::string_view second) const;

    tsl::robin_map<std::string_view, std::uint32_t> m_numbers;
    IdMap<std::uint64_t, int> m_timesBefore; ///< By the numbers of two properties.
    int m_axiomsFirst = 0;                   ///< The votes for axioms before annotations, less those against.
    int m_alphabetical = 0;                  ///< The same for annotations in the order of their IRIs.
};

} // namespace ontogauge::rdf
