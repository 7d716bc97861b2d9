#pragma once

#include "engine/owl/model/axiom.h"
#include "engine/validation/constraints/shacl/shacl_shape.h"

#include <array>
#include <string>

namespace ontogauge::validation {

struct QueryCheck;

enum class Mode : std::uint8_t { Descriptive, Prescriptive, Integrity, Negative, Shacl, Query };
enum class Severity : std::uint8_t { Info, Warning, Error };

// As the command line and the reports spell them, in the order of the enumerators.
inline constexpr std::array<std::string_view, 6> modeNames{"descriptive", "prescriptive", "integrity",
                                                           "negative",    "shacl",        "query"};
inline constexpr std::array<std::string_view, 3> severityNames{"info", "warning", "error"};

enum class Origin : std::uint8_t {
    Written,     ///< In CSTR, in one of the user's files.
    Integrity,   ///< An axiom of an integrity file.
    Mark,        ///< Made by a marker in the user's files, such as `p a sub:MandatoryOutRelationType`.
    Pack,        ///< A built-in pattern or pack.
    Restriction, ///< A SubClassOf axiom that is checked as well as reasoned with.
    Shape,       ///< A SHACL shape.
    RdfCv,       ///< In the RDF Constraints Vocabulary.
    Level,       ///< An RDF-CV constraint, narrowed to the objects of one severity level.
    QueryFile,   ///< A query check that is a SPARQL file.
    SavedQuery   ///< A query check or a competency question in the `og:` vocabulary, in one of the user's files.
};

/// Whatever matches the condition must match the conclusion. Every constraint language is read into this.
struct Constraint {
    [[nodiscard]] bool isFromRdfCv() const { return origin == Origin::RdfCv || origin == Origin::Level; }
    [[nodiscard]] bool isFromShaclOrRdfCv() const { return origin == Origin::Shape || isFromRdfCv(); }

    std::string id; ///< The constraint's IRI, or an IRI hashed from its content.
    Mode mode = Mode::Descriptive;
    Severity severity = Severity::Error;
    bool active = true;
    Origin origin = Origin::Written;
    ExprId condition = noExpr;
    ExprId conclusion = noExpr;
    /// Replaces `condition` and `conclusion` for what no class expression can say, such as a key. Outside the integrity
    /// mode it is a SubPropertyOf axiom, which only asserted property values must meet.
    std::optional<Axiom> axiom;
    TermId annotations = noTerm; ///< The node that has its label, comment and message.
    TripleId source = noTriple;
    TermId defaultValue = noTerm; ///< The value to suggest where one is missing, as from `sh:defaultValue`.
    TermId fact = noTerm;         ///< For a check of a pack: the `og:` class or property that its conclusion tests.
    std::shared_ptr<const ShaclShape> shape;
    /// Set for a query check or a competency question, whose mode is `Query`. Its condition matches nothing.
    std::shared_ptr<const QueryCheck> query;
};

} // namespace ontogauge::validation
