#pragma once

#include "engine/owl/model/axiom.h"
#include "engine/validation/constraints/shacl/shacl_shape.h"

#include <array>
#include <string>

namespace ontogauge::validation {

enum class Mode : std::uint8_t { Descriptive, Prescriptive, Integrity, Negative, Shacl };
enum class Severity : std::uint8_t { Info, Warning, Error };

// As the command line and the reports spell them, in the order of the enumerators.
inline constexpr std::array<std::string_view, 5> modeNames{"descriptive", "prescriptive", "integrity", "negative",
                                                           "shacl"};
inline constexpr std::array<std::string_view, 3> severityNames{"info", "warning", "error"};

enum class Origin : std::uint8_t {
    Written,     ///< In CSTR, in one of the user's files.
    Integrity,   ///< An axiom of an integrity file.
    Mark,        ///< A statement in one of the user's files switches a pattern on.
    Pack,        ///< A built-in pattern or pack.
    Restriction, ///< An axiom that stays one.
    Shape,       ///< A SHACL shape.
    RdfCv,       ///< In the RDF Constraints Vocabulary.
    Level        ///< The part of such a constraint that is about the objects of one severity level.
};

/// Whatever matches the condition must match the conclusion. Every constraint language is read into this.
struct Constraint {
    std::string id; ///< Its IRI, or one made from its content.
    Mode mode = Mode::Descriptive;
    Severity severity = Severity::Error;
    bool active = true;
    Origin origin = Origin::Written;
    ExprId condition = noExpr;
    ExprId conclusion = noExpr;
    /// Set in place of the two expressions, for what no class expression can say. Outside the integrity mode it is a
    /// sub-property axiom, and only the asserted relations must meet it.
    std::optional<Axiom> axiom;
    TermId annotations = noTerm; ///< The node that has its label, comment and message.
    TripleId source = noTriple;
    TermId defaultValue = noTerm; ///< Offered where a value is missing.
    std::shared_ptr<const ShaclShape> shape;
};

} // namespace ontogauge::validation
