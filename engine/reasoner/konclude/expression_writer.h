#pragma once

#include "engine/reasoner/konclude/data_codes.h"
#include "engine/reasoner/konclude/property_analysis.h"

#include <set>

namespace ontogauge::reasoner {

/// Every IRI given to Konclude is this prefix, a letter for the kind of entity, and an id. So odd IRIs, blank nodes and
/// punning cannot upset it.
inline constexpr std::string_view dlSpace = "urn:og:";
enum class DlName : char { Class = 'c', Property = 'p', Individual = 'i' };

[[nodiscard]] std::string dlIri(DlName kind, std::uint32_t id);

/// `name(first second …)`. An empty string stands for what cannot be written, so the result is empty if any part is.
[[nodiscard]] std::string construct(std::string_view name, const std::vector<std::string>& parts);

/// Writes expressions in functional syntax, and keeps the names that it used. A restriction outside OWL 2 DL is
/// replaced by a fresh class, its stand-in, which loses inferences but adds none.
class ExpressionWriter {
public:
    ExpressionWriter(const Ontology& ontology, const PropertyAnalysis& analysis);

    std::string expression(ExprId id);
    /// The class that stands for this expression.
    std::string className(ExprId id);
    std::string individual(TermId term);

    // These are empty for what cannot be written.
    [[nodiscard]] std::string role(Role role) const;
    std::string literal(TermId term);
    std::string dataRange(ExprId id);

    /// "Data" or "Object", as the names of constructs have it.
    [[nodiscard]] std::string kindOf(Role role) const { return m_analysis.isData(role) ? "Data" : "Object"; }
    [[nodiscard]] bool hasStandIn(ExprId id) const { return m_standIns.contains(id); }
    [[nodiscard]] const std::set<ExprId>& classes() const { return m_classes; }
    [[nodiscard]] const std::set<TermId>& individuals() const { return m_individuals; }

private:
    std::string spell(const Expr& e);
    std::string restriction(const Expr& e);
    std::string count(const Expr& e, const std::string& filler);

    const Ontology& m_ontology;
    const PropertyAnalysis& m_analysis;
    DataCodes m_codes;
    std::set<ExprId> m_classes;
    std::set<TermId> m_individuals;
    IdSet<ExprId> m_standIns;
};

} // namespace ontogauge::reasoner
