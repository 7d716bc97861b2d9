#pragma once

#include "engine/base/text.h"
#include "engine/validation/constraints/constraint.h"
#include "engine/validation/constraints/expression_builder.h"

namespace ontogauge::validation {

/// A simple constraint of RDF-CV, as it is written.
struct RdfCvRow {
    TermId node = noTerm;
    TripleId source = noTriple; ///< The statement that gives its constraining element.
    std::string element;        ///< See `elementKey`.
    std::vector<TermId> context;
    std::vector<TermId> left;
    std::vector<TermId> right;
    std::vector<TermId> classes;
    std::vector<TermId> values;
};

/// Resolves the classes and properties in a row, which may be helper names that other rows define.
class RdfCvScope {
public:
    RdfCvScope() = default;
    RdfCvScope(const RdfCvScope&) = delete;
    RdfCvScope& operator=(const RdfCvScope&) = delete;
    virtual ~RdfCvScope() = default;

    virtual ExprId classOf(TermId term, Place place) = 0;
    virtual Path pathOf(TermId term, Place place) = 0;
    /// Returns the rows with the same context class as `row`, including `row`.
    [[nodiscard]] virtual std::vector<const RdfCvRow*> rowsBeside(const RdfCvRow& row) const = 0;
    /// Returns the intersection of what the other rows with the same context class require.
    virtual ExprId othersBeside(const RdfCvRow& row) = 0;
};

/// A constraining element's access to the fields of one row. A missing or ill-typed field throws InputError.
class RdfCvReading {
public:
    RdfCvReading(const RdfCvRow& written, Ontology& read, RdfCvScope& within)
        : row(written), ontology(read), scope(within), build(read)
    {
    }

    [[noreturn]] void lack(const Text& what) const;
    [[nodiscard]] Place place() const { return ontology.placeOf(row.source); }
    /// Returns the id of one of the IRIs in engine/rdf/graph/rdfcv.h.
    [[nodiscard]] TermId borrowed(std::string_view iri) const;

    std::vector<Path> left(std::size_t least = 1);
    std::vector<Path> right(std::size_t least = 1);
    /// The left and then the right properties, of which there must be at least two in all.
    std::vector<Path> properties();
    std::vector<ExprId> classes(std::size_t least = 1);
    /// The union of the row's classes; `ExprPool::anything` if it has none, or has `owl:Thing`.
    ExprId filler();
    /// The individuals and literals in `rdfcv:classes` and `rdfcv:constrainingValue`.
    [[nodiscard]] std::vector<TermId> members() const;
    /// Returns the individuals given in place of a context class, and restricts the check to them.
    std::vector<TermId> subjects(std::size_t least);
    [[nodiscard]] std::string text(std::size_t index = 0) const;
    [[nodiscard]] std::uint32_t count() const;
    /// Adds the component with the value of `from` as its limit. A plain string is parsed as that row's datatype, or
    /// else as a number or a date.
    ExprId limited(const Component& component, const RdfCvRow& from);
    ExprId pattern(const std::string& source, const std::string& flags = {});

    /// The intersection of `make(path)` over the left properties.
    template <typename Make>
    ExprId each(Make make)
    {
        std::vector<ExprId> parts;
        for (const Path& path : left())
            parts.push_back(make(path));
        return build.all(std::move(parts));
    }
    ExprId only(ExprId filler)
    {
        return each([&](const Path& path) { return build.only(path, filler); });
    }
    ExprId pair(Component::Kind kind, const Path& a, const Path& b)
    {
        return build.component({.kind = kind, .paths = {a, b}});
    }

    const RdfCvRow& row;
    Ontology& ontology;
    RdfCvScope& scope;
    ExpressionBuilder build;

    // What an element may set, beside returning the conclusion.
    ExprId among = ExprPool::anything; ///< Only the context class's instances that match this are checked.
    bool hasSubjects = false;          ///< `among` is the whole condition.
    Severity severity = Severity::Error;
    TermId defaultValue = noTerm;
};

struct RdfCvElement {
    std::string_view spellings;    ///< Its names, separated by `|`. The first is from Hartmann's thesis.
    ExprId (*read)(RdfCvReading&); ///< Returns the conclusion; `noExpr` if the row gives no constraint of its own.
};

/// The elements about classes, cardinalities and properties; and those that test literals, IRIs and lists.
[[nodiscard]] std::span<const RdfCvElement> logicElements();
[[nodiscard]] std::span<const RdfCvElement> valueElements();

/// Normalises an element's name, ignoring case, spaces, plurals and filler words such as "property".
[[nodiscard]] std::string elementKey(std::string_view spelling);

} // namespace ontogauge::validation
