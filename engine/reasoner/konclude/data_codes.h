#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/reasoner/layer.h"

#include <map>
#include <unordered_map>

namespace ontogauge::reasoner {

/// Encodes each data value as an integer, as Konclude knows few datatypes and gets some of those wrong. The datatypes
/// in use partition the values into regions, and each region gets an interval of as many integers as it has values.
class DataCodes {
public:
    /// A set of integers as half-open intervals: start, end, start, end and so on.
    using Spans = std::vector<std::int64_t>;

    explicit DataCodes(const Ontology& ontology);

    [[nodiscard]] Spans all() const { return {0, m_end}; }
    /// Nothing if it is ill-formed, or if its membership of some datatype cannot be decided.
    std::optional<std::int64_t> ofLiteral(TermId literal);
    /// Nothing if it is no data range, or rests on an unknown datatype.
    std::optional<Spans> ofRange(ExprId id);

private:
    struct Region {
        xsd::ValueSet values;
        std::int64_t start = 0;
        std::int64_t next = 0; ///< The first number that no literal has.
        std::int64_t end = 0;
    };

    void cutBy(ExprId datatype);
    std::optional<Spans> ofParts(const Expr& range);

    const Ontology& m_ontology;
    std::vector<ExprId> m_datatypes;
    std::map<std::vector<bool>, Region> m_regions; ///< By which of the datatypes they are in.
    std::unordered_map<std::string, std::int64_t> m_codes;
    std::int64_t m_end = 0;
};

} // namespace ontogauge::reasoner
