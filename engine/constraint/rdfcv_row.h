#pragma once

#include "engine/base/text.h"
#include "engine/constraint/builder.h"
#include "engine/constraint/constraint.h"

namespace ontogauge {

/// A simple constraint of RDF-CV, as it is written.
struct CvRow {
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
class CvScope {
public:
    CvScope() = default;
    CvScope(const CvScope&) = delete;
    CvScope& operator=(const CvScope&) = delete;
    virtual ~CvScope() = default;

    virtual ExprId classOf(TermId term, Place place) = 0;
    virtual Path pathOf(TermId term, Place place) = 0;
    /// The rows with the same context, this one among them.
    [[nodiscard]] virtual std::vector<const CvRow*> rowsBeside(const CvRow& row) const = 0;
    /// What the other rows ask of all in that context.
    virtual ExprId othersBeside(const CvRow& row) = 0;
};

/// Gives a constraining element the parts of a row. One that is missing or of the wrong kind throws InputError.
class CvReading {
public:
    CvReading(const CvRow& written, Ontology& read, CvScope& within)
        : row(written), ontology(read), scope(within), build(read)
    {
    }

    [[noreturn]] void lack(const Text& what) const;
    [[nodiscard]] Place place() const { return ontology.placeOf(row.source); }
    /// A term of engine/rdf/rdfcv.h.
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
    /// The test with the value of `from` as its limit. Plain text is read as the datatype, a number or a date.
    ExprId limited(const Test& test, const CvRow& from);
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
    ExprId pair(Test::Kind kind, const Path& a, const Path& b) { return build.test({.kind = kind, .paths = {a, b}}); }

    const CvRow& row;
    Ontology& ontology;
    CvScope& scope;
    Builder build;

    // What an element may set, beside returning the conclusion.
    ExprId among = ExprPool::anything; ///< Only those of the context that match this are checked.
    bool hasSubjects = false;          ///< `among` is the whole condition.
    Severity severity = Severity::Error;
    TermId defaultValue = noTerm;
};

struct CvElement {
    std::string_view spellings; ///< Parted by `|`. The first is that of Hartmann's thesis.
    ExprId (*read)(CvReading&); ///< Returns the conclusion; `noExpr` if the row gives no constraint of its own.
};

/// The elements that OWL could say, and those that test values.
[[nodiscard]] std::span<const CvElement> logicElements();
[[nodiscard]] std::span<const CvElement> valueElements();

/// The same for the spellings of an element that differ only in case, spaces, plurals and words such as "property".
[[nodiscard]] std::string elementKey(std::string_view spelling);

} // namespace ontogauge
