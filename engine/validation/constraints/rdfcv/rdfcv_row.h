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

/// What rows are read with. A class or a property of one row may be a name for what other rows say.
class RdfCvScope {
public:
    RdfCvScope() = default;
    RdfCvScope(const RdfCvScope&) = delete;
    RdfCvScope& operator=(const RdfCvScope&) = delete;
    virtual ~RdfCvScope() = default;

    virtual ExprId classOf(TermId term, Place place) = 0;
    virtual Path pathOf(TermId term, Place place) = 0;
    /// The rows with the same context, this one among them.
    [[nodiscard]] virtual std::vector<const RdfCvRow*> rowsBeside(const RdfCvRow& row) const = 0;
    /// What the other rows ask of all in that context.
    virtual ExprId othersBeside(const RdfCvRow& row) = 0;
};

/// Gives a constraining element the parts of a row. One that is missing or of the wrong kind throws InputError.
class RdfCvReading {
public:
    RdfCvReading(const RdfCvRow& written, Ontology& read, RdfCvScope& within)
        : row(written), ontology(read), scope(within), build(read)
    {
    }

    [[noreturn]] void lack(const Text& what) const;
    [[nodiscard]] Place place() const { return ontology.placeOf(row.source); }
    /// A term of engine/rdf/graph/rdfcv.h.
    [[nodiscard]] TermId borrowed(std::string_view iri) const;

    std::vector<Path> left(std::size_t least = 1);
    std::vector<Path> right(std::size_t least = 1);
    /// Two or more, from both lists.
    std::vector<Path> properties();
    std::vector<ExprId> classes(std::size_t least = 1);
    /// Any of the classes; anything if there is none.
    ExprId filler();
    /// Individuals or literals, which stand among the classes or the values.
    [[nodiscard]] std::vector<TermId> members() const;
    /// The individuals that stand in place of a context class. Only they are checked.
    std::vector<TermId> subjects(std::size_t least);
    [[nodiscard]] std::string text(std::size_t index = 0) const;
    [[nodiscard]] std::uint32_t count() const;
    /// The component with the value of `from` as its limit. Plain text is read as the datatype, a number or a date.
    ExprId limited(const Component& component, const RdfCvRow& from);
    ExprId pattern(const std::string& source, const std::string& flags = {});

    /// All of `make(path)` for the left properties.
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
    ExprId among = ExprPool::anything; ///< Only those of the context that match this are checked.
    bool hasSubjects = false;          ///< `among` is the whole condition.
    Severity severity = Severity::Error;
    TermId defaultValue = noTerm;
};

struct RdfCvElement {
    std::string_view spellings;    ///< Parted by `|`. The first is that of Hartmann's thesis.
    ExprId (*read)(RdfCvReading&); ///< Returns the conclusion; `noExpr` if the row gives no constraint of its own.
};

/// The elements that OWL could say, and those that component values.
[[nodiscard]] std::span<const RdfCvElement> logicElements();
[[nodiscard]] std::span<const RdfCvElement> valueElements();

/// The same for the spellings of an element that differ only in case, spaces, plurals and words such as "property".
[[nodiscard]] std::string elementKey(std::string_view spelling);

} // namespace ontogauge::validation
