#include "engine/validation/constraints/rdfcv/rdfcv_reader.h"

#include "engine/owl/model/expression_reader.h"
#include "engine/owl/model/names.h"
#include "engine/rdf/graph/rdfcv.h"
#include "engine/validation/constraints/annotations.h"
#include "engine/validation/constraints/rdfcv/rdfcv_row.h"

#include <map>
#include <set>

namespace ontogauge::validation {
namespace {

constexpr auto cvPredicates = std::to_array<std::string_view>(
    {"constrainingElement", "contextClass", "leftProperties", "rightProperties", "classes", "constrainingValue"});

/// Returns the local name of an IRI in one of the RDF-CV namespaces; empty for any other IRI.
std::string_view cvName(std::string_view iri)
{
    for (const std::string_view space : RDFCV::spaces)
        if (iri.starts_with(space))
            return iri.substr(space.size());
    return {};
}

struct Elements {
    Elements()
    {
        for (const std::span<const RdfCvElement> table : {logicElements(), valueElements()}) {
            for (const RdfCvElement& element : table) {
                for (std::string_view rest = element.spellings; !rest.empty();) {
                    const std::string_view spelling = spellings.emplace_back(rest.substr(0, rest.find('|')));
                    rest.remove_prefix(std::min(spelling.size() + 1, rest.size()));
                    if (byKey.try_emplace(elementKey(spelling), &element).first->second != &element)
                        throw std::logic_error("two elements are spelt like " + std::string(spelling));
                }
            }
        }
    }

    std::vector<std::string_view> spellings;
    std::map<std::string, const RdfCvElement*> byKey;
};

const Elements& elements()
{
    static const Elements all;
    return all;
}

class RdfCvReader final : public RdfCvScope {
public:
    RdfCvReader(Ontology& ontology, Diagnostics& errors, Diagnostics& warnings)
        : m_ontology(ontology),
          m_graph(*ontology.graph),
          m_errors(errors),
          m_warnings(warnings),
          m_reader(ontology, ExpressionReader::Strictness::Constraint),
          m_build(ontology),
          m_annotations(m_graph)
    {
    }

    std::vector<Constraint> read(const std::set<TermId>& nodes) &&
    {
        for (const TermId node : nodes)
            attempt([&] { m_rows.push_back(rowOf(node)); });
        std::ranges::stable_sort(m_rows, {}, [this](const RdfCvRow& row) { return m_ontology.placeOf(row.source); });
        for (const RdfCvRow& row : m_rows)
            m_byContext[row.context].push_back(&row);
        findNames();
        for (const RdfCvRow& row : m_rows)
            if (row.element == elementKey("severity level"))
                attempt([&] { addLevel(row); });
        for (const RdfCvRow& row : m_rows)
            if (!defines(row))
                attempt([&] { add(row); });
        return std::move(m_constraints);
    }

    ExprId classOf(TermId term, Place place) override
    {
        if (!m_classNames.contains(term))
            return m_reader.expression(term, place);
        if (const auto known = m_meanings.find(term); known != m_meanings.end())
            return known->second;
        if (contains(m_open, term) || m_open.size() > deepestExpression / 5)
            m_reader.fail(place,
                          Text::tr("%1 is defined by itself, or nested too deeply.").with(prefixedName(m_graph, term)));
        m_open.push_back(term);
        const ExprId meaning = allOf(m_byContext.at({term}), nullptr);
        m_open.pop_back();
        m_reader.refuseOversize(meaning, place);
        return m_meanings[term] = meaning;
    }

    Path pathOf(TermId term, Place place) override
    {
        const auto inverse = m_inverses.find(term);
        return inverse == m_inverses.end() ? Path::of(m_reader.role(term, place))
                                           : Path::of(m_reader.role(inverse->second, place).inverse());
    }

    [[nodiscard]] std::vector<const RdfCvRow*> rowsBeside(const RdfCvRow& row) const override
    {
        return m_byContext.at(row.context);
    }

    ExprId othersBeside(const RdfCvRow& row) override { return allOf(rowsBeside(row), &row); }

private:
    template <typename Read>
    void attempt(Read read)
    {
        try {
            read();
        } catch (const InputError& error) {
            m_open.clear();
            append(m_errors, error.errors());
        }
    }

    RdfCvRow rowOf(TermId node)
    {
        RdfCvRow row{node};
        m_ontology.entities.mark(node, Use::Structure);
        const std::array lists{&row.context, &row.left, &row.right, &row.classes, &row.values};
        for (const TripleId id : m_graph.about(node)) {
            const Triple& triple = m_graph.triples()[id];
            m_ontology.withheld[id] = true;
            const std::string_view name = cvName(m_graph.terms().text(triple.predicate));
            const auto* const found = std::ranges::find(cvPredicates, name);
            if (found == cvPredicates.begin()) {
                setElement(row, triple);
            } else if (found != cvPredicates.end()) {
                const bool isList = triple.object == RDF::nil || m_graph.value(triple.object, RDF::first) != noTerm;
                append(*lists.at(static_cast<std::size_t>(found - cvPredicates.begin() - 1)),
                       isList ? m_reader.list(triple.object, triple.place) : std::vector{triple.object});
                for (TermId cell = triple.object; isList && cell != RDF::nil; cell = m_graph.value(cell, RDF::rest))
                    m_cells.insert(cell);
            } else if (!name.empty()) {
                const std::string_view likely = closest(name, cvPredicates);
                m_reader.fail(triple.place,
                              (likely.empty() ? Text::tr("rdfcv:%1 is not a term of RDF-CV.")
                                              : Text::tr("rdfcv:%1 is not a term of RDF-CV. Did you mean rdfcv:%2?"))
                                  .with(name, likely));
            }
        }
        if (row.source == noTriple)
            m_reader.fail(
                m_graph.subjectPlace(node),
                Text::tr("This constraint does not say what it checks. Add rdfcv:constrainingElement.").str());
        return row;
    }

    void setElement(RdfCvRow& row, const Triple& triple) const
    {
        if (row.source != noTriple)
            m_reader.fail(triple.place,
                          Text::tr("This constraint has several constraining elements. Write one for each.").str());
        const std::string_view text = m_graph.terms().text(triple.object);
        row.source = m_graph.idOf(triple);
        row.element = elementKey(m_graph.terms().isIri(triple.object) ? localName(text) : text);
        if (elements().byKey.contains(row.element))
            return;
        const std::string_view likely = closest(text, elements().spellings);
        m_reader.fail(triple.place,
                      (likely.empty()
                           ? Text::tr("“%1” is no constraining element that is known here.")
                           : Text::tr("“%1” is no constraining element that is known here. Did you mean “%2”?"))
                          .with(text, likely));
    }

    static bool is(const RdfCvRow& row, std::string_view element)
    {
        return elements().byKey.at(row.element) == elements().byKey.at(elementKey(element));
    }

    static bool combinesClasses(const RdfCvRow& row)
    {
        return row.left.empty() && std::ranges::any_of(std::array{"intersection", "union", "negation", "exclusive or",
                                                                  "inclusive or", "inclusion"},
                                                       [&](const char* element) { return is(row, element); });
    }

    /// Finds the helper classes and inverse properties that link simple constraints into a complex one. They are
    /// recognised by occurring in no triple outside the constraints.
    void findNames()
    {
        std::vector<std::uint8_t> isUsed(m_graph.terms().size());
        for (const Triple& triple : m_graph.triples())
            if (!m_ontology.withheld[m_graph.idOf(triple)] &&
                (!contains(std::array<TermId, 3>{RDF::type, RDF::first, RDF::rest}, triple.predicate) ||
                 !m_cells.contains(triple.subject)))
                isUsed[triple.subject] = isUsed[triple.predicate] = isUsed[triple.object] = 1;
        const auto isFree = [&](TermId term) {
            return isUsed[term] == 0 && !m_ontology.entities.is(term, Use::BuiltIn);
        };
        IdMap<TermId, int> mentions;
        for (const RdfCvRow& row : m_rows) {
            for (const TermId term : row.classes) {
                const auto rows = m_byContext.find({term});
                if (rows != m_byContext.end() && row.context != rows->first && isFree(term) &&
                    (m_graph.terms().isBlank(term) || combinesClasses(row) ||
                     std::ranges::any_of(rows->second, [](const RdfCvRow* own) {
                         return combinesClasses(*own) && !is(*own, "inclusion");
                     })))
                    m_classNames.insert(term);
            }
            for (const std::vector<TermId>* terms : {&row.left, &row.right})
                for (const TermId term : *terms)
                    ++mentions[term];
        }
        for (const RdfCvRow& row : m_rows)
            if (is(row, "inverse") && row.left.size() == 1 && row.right.size() == 1 && isFree(row.left[0]) &&
                mentions[row.left[0]] > 1)
                m_inverses[row.left[0]] = row.right[0];
        warnOfNames();
    }

    void warnOfNames()
    {
        std::set<std::string> names;
        Place first = noTerm;
        for (const RdfCvRow& row : m_rows) {
            if (!defines(row))
                continue;
            if (const TermId name =
                    m_classNames.contains(row.context.empty() ? noTerm : row.context[0]) ? row.context[0] : row.left[0];
                m_graph.terms().isIri(name)) {
                names.insert(prefixedName(m_graph, name));
                first = std::min(first, m_ontology.placeOf(row.source));
            }
        }
        if (!names.empty())
            m_warnings.push_back(m_graph.diagnostic(
                Diagnostic::Level::Warning, first,
                Text::tr(
                    "Only constraints use %1, so each is read as a name for what they say of it. Declare one that is "
                    "meant as a term of the data.")
                    .with(listed(std::vector(names.begin(), names.end())))));
    }

    [[nodiscard]] bool defines(const RdfCvRow& row) const
    {
        return (row.context.size() == 1 && m_classNames.contains(row.context[0])) ||
               (is(row, "inverse") && row.left.size() == 1 && m_inverses.contains(row.left[0]));
    }

    /// Returns the intersection of the rows' constraints. If `asking`, a "recursive" row, is given, this skips
    /// recursive, SPARQL and defining rows, and those whose element is less severe than an error.
    ExprId allOf(std::span<const RdfCvRow* const> rows, const RdfCvRow* asking)
    {
        std::vector<ExprId> parts;
        for (const RdfCvRow* row : rows) {
            if (asking != nullptr && (is(*row, "recursive") || is(*row, "SPARQL") || defines(*row)))
                continue;
            RdfCvReading reading(*row, m_ontology, *this);
            const ExprId conclusion = elements().byKey.at(row->element)->read(reading);
            if (conclusion == noExpr || (asking != nullptr && reading.severity != Severity::Error))
                continue;
            if (is(*row, "SPARQL"))
                reading.lack(Text::tr("a class of the data as its context"));
            parts.push_back(reading.among == ExprPool::anything
                                ? conclusion
                                : m_build.any({m_build.negation(reading.among), conclusion}));
        }
        return m_build.all(std::move(parts));
    }

    ExprId contextOf(const RdfCvRow& row)
    {
        std::vector<ExprId> classes;
        classes.reserve(row.context.size());
        for (const TermId term : row.context)
            classes.push_back(classOf(term, m_ontology.placeOf(row.source)));
        return classes.empty() ? ExprPool::thing : m_build.any(std::move(classes));
    }

    void addLevel(const RdfCvRow& row)
    {
        const RdfCvReading reading(row, m_ontology, *this);
        const std::string level = elementKey(localName(reading.text()));
        if (!level.starts_with("info") && level != "warning" && level != "error" && level != "violation")
            reading.lack(Text::tr("informational, warning or error in rdfcv:constrainingValue"));
        m_levels[level.starts_with("info") ? Severity::Info
                 : level == "warning"      ? Severity::Warning
                                           : Severity::Error]
            .push_back(contextOf(row));
    }

    void add(const RdfCvRow& row)
    {
        RdfCvReading reading(row, m_ontology, *this);
        const ExprId conclusion = elements().byKey.at(row.element)->read(reading);
        if (conclusion == noExpr)
            return;
        const ExprId context = reading.hasSubjects ? ExprPool::thing : contextOf(row);
        const ExprId condition = context == ExprPool::thing && reading.among != ExprPool::anything
                                     ? reading.among
                                     : m_build.all({context, reading.among});
        if (m_ontology.expressions[condition].isData())
            reading.lack(Text::tr("a class as its context, as no object is a literal"));
        const bool descriptive = m_graph.has(row.node, RDF::type, CSTR::DescriptiveConstraint);
        std::vector<Constraint> read;
        m_annotations.add({.id = m_graph.terms().isIri(row.node) ? m_graph.terms().id(row.node) : "",
                           .mode = conclusion == ExprPool::nothing ? Mode::Negative
                                   : descriptive                   ? Mode::Descriptive
                                                                   : Mode::Prescriptive,
                           .severity = reading.severity,
                           .origin = Origin::RdfCv,
                           .condition = condition,
                           .conclusion = conclusion,
                           .annotations = row.node,
                           .source = row.source,
                           .defaultValue = reading.defaultValue},
                          read);
        addByLevel(std::move(read.front()));
    }

    /// Splits a constraint by "severity level" rows: one copy for the instances of each level's classes, and one for
    /// the rest. An instance with several levels gets the most severe.
    void addByLevel(Constraint rest)
    {
        for (const auto& [severity, classes] : m_levels) {
            const ExprId marked = m_build.any(classes);
            Constraint own = rest;
            own.id += own.id.empty() ? "" : '-' + std::string(severityNames.at(static_cast<std::size_t>(severity)));
            own.severity = severity;
            own.origin = Origin::Level;
            own.condition = m_build.all({rest.condition, marked});
            m_constraints.push_back(std::move(own));
            rest.origin = Origin::Level;
            rest.condition = m_build.all({rest.condition, m_build.negation(marked)});
        }
        m_constraints.push_back(std::move(rest));
    }

    Ontology& m_ontology;
    const Graph& m_graph;
    Diagnostics& m_errors;
    Diagnostics& m_warnings;
    ExpressionReader m_reader;
    ExpressionBuilder m_build;
    Annotations m_annotations;
    std::vector<RdfCvRow> m_rows;
    std::map<std::vector<TermId>, std::vector<const RdfCvRow*>> m_byContext;
    IdSet<TermId> m_cells; ///< The nodes of the RDF lists in the rows.
    IdSet<TermId> m_classNames;
    IdMap<TermId, TermId> m_inverses; ///< Maps a helper property to the property whose inverse it names.
    IdMap<TermId, ExprId> m_meanings;
    std::vector<TermId> m_open;
    std::map<Severity, std::vector<ExprId>, std::greater<>> m_levels;
    std::vector<Constraint> m_constraints;
};

} // namespace

std::vector<Constraint> readRdfCv(Ontology& ontology, Diagnostics& errors, Diagnostics& warnings)
{
    const Graph& graph = *ontology.graph;
    std::set<TermId> nodes;
    for (const TermId predicate : graph.predicates()) {
        const std::string_view iri = graph.terms().text(predicate);
        if (!cvName(iri).empty())
            for (const Triple& triple : graph.with(predicate))
                nodes.insert(triple.subject);
        else if (localName(iri) == cvPredicates.front())
            errors.push_back(
                graph.diagnostic(Diagnostic::Level::Error, graph.with(predicate).front().place,
                                 Text::tr("<%1> is not in a namespace of RDF-CV. Write “@prefix rdfcv: <%2> .”")
                                     .with(iri, RDFCV::spaces[0])));
    }
    return nodes.empty() ? std::vector<Constraint>() : RdfCvReader(ontology, errors, warnings).read(nodes);
}

} // namespace ontogauge::validation
