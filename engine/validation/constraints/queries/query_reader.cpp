#include "engine/validation/constraints/queries/query_reader.h"

#include "engine/base/text.h"
#include "engine/owl/load/stand_ins.h"
#include "engine/rdf/query/parser/parser.h"
#include "engine/validation/constraints/annotations.h"
#include "engine/validation/constraints/queries/query_constants.h"
#include "engine/validation/constraints/queries/query_vocabulary.h"

namespace ontogauge::validation {
namespace {

TermId ownTerm(const Graph& graph, std::string_view name)
{
    return graph.terms().findIri(std::string(ogSpace).append(name));
}

/// Reads the `og:` properties of one node. Throws InputError.
class SavedQueryReader {
public:
    SavedQueryReader(const Graph& graph, const Triple& typing, SavedQuery::Kind kind)
        : m_graph(graph), m_terms(graph.terms()), m_typing(typing), m_node(typing.subject)
    {
        m_check.saved.kind = kind;
    }

    QueryCheck read() &&
    {
        refuseUnknownProperties();
        if (m_terms.isIri(m_node))
            m_check.saved.iri = m_terms.text(m_node);
        readQuery();
        readExpectation();
        if (m_check.saved.kind == SavedQuery::Kind::Check && m_check.saved.isOpen())
            fail(m_typing, Text::tr("A query check needs an og:sparql or an og:expression.").str());
        if (m_check.saved.kind == SavedQuery::Kind::Question && m_graph.with(m_node, RDFS::label).empty())
            fail(m_typing, Text::tr("A competency question needs an rdfs:label, with the question in words.").str());
        return std::move(m_check);
    }

private:
    [[noreturn]] void fail(const Triple& triple, std::string message) const
    {
        throw InputError(m_graph.diagnostic(Diagnostic::Level::Error, triple.place, std::move(message)));
    }

    [[nodiscard]] std::string nameOf(const Triple& triple) const
    {
        return "og:" + std::string(localName(m_terms.text(triple.predicate)));
    }

    [[nodiscard]] std::span<const Triple> all(std::string_view property) const
    {
        const TermId predicate = ownTerm(m_graph, property);
        return predicate == noTerm ? std::span<const Triple>() : m_graph.with(m_node, predicate);
    }

    /// Null if the property is not given.
    [[nodiscard]] const Triple* single(std::string_view property) const
    {
        const std::span<const Triple> given = all(property);
        if (given.size() > 1)
            fail(std::ranges::max(given, {}, &Triple::place),
                 Text::tr("There is more than one %1. Keep one.").with(nameOf(given.front())));
        return given.empty() ? nullptr : given.data();
    }

    [[nodiscard]] std::string textOf(const Triple& triple) const
    {
        if (!m_terms.isLiteral(triple.object) || oneLine(m_terms.text(triple.object)).empty())
            fail(triple, Text::tr("%1 takes a query, as text in quotes.").with(nameOf(triple)));
        return std::string(m_terms.text(triple.object));
    }

    /// Returns the index of the triple's object among some `og:` terms.
    [[nodiscard]] std::size_t choiceOf(const Triple& triple, std::span<const std::string_view> names) const
    {
        for (std::size_t i = 0; i < names.size(); ++i)
            if (triple.object == ownTerm(m_graph, names[i]))
                return i;
        fail(triple,
             Text::tr("%1 takes one of %2.").with(nameOf(triple), joined(names, ", ", [](std::string_view name) {
                                                      return "og:" + std::string(name);
                                                  })));
    }

    void refuseUnknownProperties() const
    {
        for (const TripleId id : m_graph.about(m_node)) {
            const Triple& triple = m_graph.triples()[id];
            const std::string_view iri = m_terms.text(triple.predicate);
            if (!iri.starts_with(ogSpace) || contains(savedQueryProperties, iri.substr(ogSpace.size())))
                continue;
            const std::string_view likely = closest(iri.substr(ogSpace.size()), savedQueryProperties);
            fail(triple,
                 likely.empty()
                     ? Text::tr("%1 is not a property of a query.").with(nameOf(triple))
                     : Text::tr("%1 is not a property of a query. Did you mean og:%2?").with(nameOf(triple), likely));
        }
    }

    void readQuery()
    {
        SavedQuery& saved = m_check.saved;
        const Triple* const sparql = single("sparql");
        const Triple* const expression = single("expression");
        if (sparql != nullptr && expression != nullptr)
            fail(*expression, Text::tr("There is both an og:sparql and an og:expression. Keep one.").str());
        if (const Triple* const over = single("over")) {
            if (expression != nullptr)
                fail(*over, Text::tr("og:over is for SPARQL. A class expression is answered by the reasoner.").str());
            saved.view = static_cast<View>(choiceOf(*over, viewTerms));
        }
        for (const Triple* const setting : {single("get"), single("direct")})
            if (setting != nullptr && sparql != nullptr)
                fail(*setting, Text::tr("%1 is for a class expression, not for SPARQL.").with(nameOf(*setting)));
        if (const Triple* const get = single("get"))
            saved.relation = static_cast<ClassRelation>(choiceOf(*get, relationTerms));
        if (const Triple* const direct = single("direct")) {
            const std::string_view text = m_terms.text(direct->object);
            saved.isDirect = text == "true" || text == "1";
            if (!saved.isDirect && text != "false" && text != "0")
                fail(*direct, Text::tr("og:direct takes true or false.").str());
        }
        if (expression != nullptr) {
            saved.expression = textOf(*expression);
            m_check.place = expression->place;
        }
        if (sparql != nullptr)
            parse(*sparql);
    }

    void parse(const Triple& sparql)
    {
        m_check.place = sparql.place;
        m_check.saved.sparql = textOf(sparql);
        const Location at = m_graph.locate(sparql.place);
        m_check.parsed = query::parseQuery(m_check.saved.sparql, {.file = at.file,
                                                                  .firstLine = std::max(at.line, 1U),
                                                                  .base = baseIriOf(at.file),
                                                                  .prefixes = prefixesAt(m_graph, sparql.place)});
        if (m_check.parsed->form == query::Query::Form::Describe)
            fail(sparql, Text::tr("A DESCRIBE query cannot be checked. Write a SELECT, an ASK or a CONSTRUCT.").str());
    }

    void readExpectation()
    {
        using enum SavedQuery::Expectation;
        SavedQuery& saved = m_check.saved;
        const Triple* said = single("returns");
        if (said != nullptr)
            saved.expectation =
                choiceOf(*said, std::to_array<std::string_view>({"Something", "Nothing"})) == 0 ? Something : Nothing;
        for (const auto& [property, expectation] :
             {std::pair("returnsAtLeast", AtLeast), {"returnsExactly", Exactly}}) {
            for (const Triple& triple : all(property)) {
                if (said != nullptr && said->predicate != triple.predicate)
                    fail(triple,
                         Text::tr("There is both an %1 and an %2. Keep one.").with(nameOf(*said), nameOf(triple)));
                if (m_terms.isBlank(triple.object) || triple.object == RDF::nil)
                    fail(triple,
                         Text::tr("%1 takes IRIs or literals with commas between them, not a list or a blank node.")
                             .with(nameOf(triple)));
                if (m_check.parsed && m_check.parsed->form != query::Query::Form::Select)
                    fail(triple, Text::tr("%1 needs a SELECT query. Write og:returns og:Something or og:Nothing.")
                                     .with(nameOf(triple)));
                said = &triple;
                saved.expectation = expectation;
                saved.expected.push_back(Node::of(m_terms, triple.object));
            }
        }
        std::ranges::sort(saved.expected);
        if (said != nullptr && saved.kind == SavedQuery::Kind::Check)
            fail(
                *said,
                Text::tr("%1 is for an og:CompetencyQuestion. A query check must return nothing.").with(nameOf(*said)));
    }

    const Graph& m_graph;
    const TermTable& m_terms;
    const Triple& m_typing;
    TermId m_node;
    QueryCheck m_check;
};

void withholdQuery(Ontology& ontology, TermId node)
{
    if (ontology.entities.is(node, Use::Structure) && ontology.terms().isBlank(node))
        return;
    ontology.entities.mark(node, Use::Structure);
    for (const TripleId id : ontology.graph->about(node)) {
        ontology.withheld[id] = true;
        if (const TermId object = ontology.graph->triples()[id].object; ontology.terms().isBlank(object))
            withholdQuery(ontology, object);
    }
}

Constraint constraintOfQuery(const Graph& graph, const FileLayout& layout, const Triple& typing, SavedQuery::Kind kind)
{
    QueryCheck check = SavedQueryReader(graph, typing, kind).read();
    const bool isFile = check.place != 0 && layout.isQuery(graph.fileOf(check.place));
    std::string id = check.saved.iri;
    if (id.empty()) {
        std::vector<std::string> parts{check.saved.sparql, check.saved.expression};
        for (const Triple& label : graph.with(typing.subject, RDFS::label))
            parts.emplace_back(graph.terms().text(label.object));
        std::ranges::sort(parts);
        id = std::string(queryIdSpace) + digestOf(join(parts, "\n"));
    }
    return {.id = std::move(id),
            .mode = Mode::Query,
            .severity =
                isFile && check.parsed ? severityOfMessages(*check.parsed).value_or(Severity::Error) : Severity::Error,
            .origin = isFile ? Origin::QueryFile : Origin::SavedQuery,
            .condition = ExprPool::nothing,
            .conclusion = ExprPool::nothing,
            .annotations = typing.subject,
            .source = graph.idOf(typing),
            .query = std::make_shared<const QueryCheck>(std::move(check))};
}

/// A query whose type is missing or misspelt would never be run.
void findUntypedQueries(const Graph& graph, const IdSet<TermId>& typed, Diagnostics& errors)
{
    IdSet<TermId> said = typed;
    const auto refuse = [&](const Triple& triple) {
        if (said.insert(triple.subject).second)
            errors.push_back(
                graph.diagnostic(Diagnostic::Level::Error, triple.place,
                                 Text::tr("A query needs the type og:QueryCheck or og:CompetencyQuestion.").str()));
    };
    for (const std::string_view name : savedQueryProperties)
        if (const TermId property = ownTerm(graph, name); property != noTerm)
            std::ranges::for_each(graph.with(property), refuse);
}

} // namespace

std::vector<Constraint> readSavedQueries(Ontology& ontology, const FileLayout& layout, Diagnostics& errors)
{
    const Graph& graph = *ontology.graph;
    const std::array types{ownTerm(graph, savedQueryTypes[0]), ownTerm(graph, savedQueryTypes[1])};
    std::vector<Constraint> constraints;
    IdSet<TermId> typed;
    std::optional<Annotations> annotations;
    for (const Triple& typing : types[0] == types[1] ? std::span<const Triple>() : graph.with(RDF::type)) {
        if (!contains(types, typing.object))
            continue;
        try {
            if (!typed.insert(typing.subject).second)
                throw InputError(graph.diagnostic(
                    Diagnostic::Level::Error, typing.place,
                    Text::tr("This is both a query check and a competency question. Keep one type.").str()));
            withholdQuery(ontology, typing.subject);
            if (!annotations)
                annotations.emplace(graph);
            annotations->add(
                constraintOfQuery(graph, layout, typing,
                                  typing.object == types[0] ? SavedQuery::Kind::Check : SavedQuery::Kind::Question),
                constraints);
        } catch (const InputError& error) {
            append(errors, error.errors());
        }
    }
    findUntypedQueries(graph, typed, errors);
    return constraints;
}

void addTextsOfQuery(Constraint& constraint, const Names& names)
{
    QueryCheck check = *constraint.query;
    check.saved.title = names.label(constraint.annotations);
    check.saved.comment = names.text(constraint.annotations, RDFS::comment);
    check.saved.message = names.text(constraint.annotations, SH::message);
    check.saved.severity = constraint.severity;
    check.saved.active = constraint.active;
    constraint.query = std::make_shared<const QueryCheck>(std::move(check));
}

std::vector<Prefix> prefixesAt(const Graph& graph, Place place)
{
    std::vector<Prefix> prefixes;
    for (const std::span<const Prefix> declared :
         {std::span(graph.files()[graph.fileOf(place)].prefixes), graph.prefixes()})
        for (const Prefix& prefix : declared)
            if (std::ranges::find(prefixes, prefix.name, &Prefix::name) == prefixes.end())
                prefixes.push_back(prefix);
    return prefixes;
}

} // namespace ontogauge::validation
