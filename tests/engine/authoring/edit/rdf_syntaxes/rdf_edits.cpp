#include "tests/engine/authoring/edit/rdf_syntaxes/rdf_edits.h"

#include "engine/authoring/edit/change_builder.h"
#include "engine/authoring/edit/change_parts.h"
#include "engine/owl/load/reader.h"
#include "tests/support/files.h"

#include <sstream>

namespace ontogauge::testing::rdf_edits {
namespace {

void renameInTriples(ChangeBuilder& builder, TermId term, const Node& successor)
{
    for (const Triple& triple : builder.graph().triples())
        if (triple.subject == term || triple.predicate == term || triple.object == term)
            builder.replaceTerm(builder.graph().idOf(triple), term, successor);
}

class RandomEditor {
public:
    RandomEditor(const Graph& graph, std::mt19937& random) : m_graph(graph), m_random(random), m_builder(graph) {}

    Change change() &&
    {
        for (std::size_t edits = below(3) + 1; edits > 0; --edits)
            m_graph.triples().empty() ? addTerm() : editOnce();
        return m_builder.change();
    }

private:
    std::size_t below(std::size_t limit) { return m_random() % limit; }
    const Triple& anyTriple() { return m_graph.triples()[below(m_graph.triples().size())]; }

    Node newIri()
    {
        constexpr std::array spaces{"http://example.org/zoo#", "http://example.org/zoo#Ü",
                                    "urn:x:a--b?c&d=", "http://purl.obolibrary.org/obo/ZOO_",
                                    "http://example.org/new/v"};
        return Node::iri(spaces.at(below(spaces.size())) + std::string(1, static_cast<char>('A' + below(26))) +
                         std::to_string(below(1000)));
    }

    Node anyIri()
    {
        const TermId term = m_graph.triples().empty() ? noTerm : anyTriple().subject;
        return term != noTerm && m_graph.terms().isIri(term) && below(4) > 0 ? m_builder.node(term) : newIri();
    }

    Node anyProperty()
    {
        constexpr std::array<TermId, 6> usual{RDFS::label, RDFS::comment,    RDFS::subClassOf,
                                              RDF::type,   SKOS::definition, RDF::value};
        return below(4) == 0 ? newIri() : Node::builtIn(usual.at(below(usual.size())));
    }

    Node anyLiteral()
    {
        constexpr std::array texts{"plain",      "",    " a <b> & 'c' \"d\" ", "two\nlines\r\n\tand \\ \"\"\"",
                                   "]]> é→𝄞 --", "#.\""};
        const std::string text = texts.at(below(texts.size()));
        switch (below(6)) {
        case 0: return Node::tagged(text, below(2) == 0 ? "en" : "fr-CA");
        case 1: return Node::integer(below(100));
        case 2: return Node::literal(below(2) == 0 ? "<b>bold</b>" : "<b>open", builtInIri(RDF::XMLLiteral));
        default: return Node::literal(text + std::to_string(below(100)));
        }
    }

    /// Adds what describes it to `about`.
    Node anyObject(Statements& about, int depth = 0)
    {
        Node blank = Node::blank("n" + std::to_string(++m_blanks));
        switch (below(depth > 2 ? 2 : 5)) {
        case 0: return anyIri();
        case 1: return anyLiteral();
        case 2: {
            std::vector<Node> members;
            for (std::size_t count = below(4); count > 0; --count)
                members.push_back(anyObject(about, depth + 1));
            return addList(about, members);
        }
        case 3: about.push_back({blank, Node::builtIn(RDF::type), Node::builtIn(OWL::Restriction)}); break;
        default: break;
        }
        for (std::size_t count = below(3); count > 0; --count) {
            const Node object = anyObject(about, depth + 1);
            about.push_back({blank, anyProperty(), object});
        }
        return blank;
    }

    Statements anyStatement(const Node& subject, const Node& predicate)
    {
        Statements statements;
        const Node object = anyObject(statements);
        statements.insert(statements.begin(), {subject, predicate, object});
        return statements;
    }

    void addTerm()
    {
        constexpr std::array<TermId, 4> kinds{OWL::Class, OWL::ObjectProperty, OWL::DatatypeProperty,
                                              OWL::NamedIndividual};
        const Node term = newIri();
        m_builder.declare(term, kinds.at(below(kinds.size())));
        m_builder.add(anyStatement(term, anyProperty()));
    }

    void editOnce()
    {
        const Triple& triple = anyTriple();
        const TripleId id = m_graph.idOf(triple);
        const Node subject = m_builder.node(triple.subject);
        const Node predicate = m_builder.node(triple.predicate);
        const Node object = m_builder.node(triple.object);
        const Node axiom = Node::blank("axiom");
        switch (below(13)) {
        case 0:
        case 1: return m_builder.remove(id);
        case 2: return m_builder.replaceObject(id, object.kind == TermKind::Literal ? anyLiteral() : anyIri());
        case 3: return m_builder.replace(id, anyStatement(subject, predicate));
        case 4: return m_builder.replace(id, {{subject, anyProperty(), object}});
        case 5: return m_builder.replace(id, {{anyIri(), predicate, object}});
        case 6: return m_builder.add(anyStatement(subject, predicate));
        case 7: return m_builder.add(anyStatement(subject, anyProperty()));
        case 8: return addTerm();
        case 9:
            return m_builder.add({{axiom, Node::builtIn(RDF::type), Node::builtIn(OWL::Axiom)},
                                  {axiom, Node::builtIn(OWL::annotatedSource), subject},
                                  {axiom, Node::builtIn(OWL::annotatedProperty), predicate},
                                  {axiom, Node::builtIn(OWL::annotatedTarget), object},
                                  {axiom, Node::builtIn(RDFS::comment), anyLiteral()}});
        case 10: return m_builder.add({{m_builder.node(anyTriple().subject), anyProperty(), subject}});
        case 11:
            if (!subject.isBlank())
                renameInTriples(m_builder, triple.subject, anyIri());
            return;
        default:
            for (const TripleId about : m_graph.about(triple.subject))
                m_builder.remove(about);
        }
    }

    const Graph& m_graph;
    std::mt19937& m_random;
    ChangeBuilder m_builder;
    int m_blanks = 0;
};

} // namespace

std::string rdfSample(const std::string& name)
{
    return readFile(projectPath("tests/engine/authoring/edit/rdf_syntaxes/data/") + name.c_str()).toStdString();
}

Graph graphInBytes(const std::string& name, std::string_view bytes)
{
    GraphBuilder builder;
    Diagnostics ignored;
    readContent(name, bytes, builder, ignored);
    return std::move(builder).finish();
}

Statements zooStatements(std::string_view text)
{
    std::string document = "PREFIX : <http://example.org/zoo#>\n";
    for (const Vocabulary& vocabulary : vocabularies())
        document.append("PREFIX ").append(vocabulary.prefix).append(": <").append(vocabulary.space).append(">\n");
    GraphBuilder builder;
    Diagnostics ignored;
    std::vector<SpannedTriple> written;
    readContent("/statements.ttl", document.append(text), builder, ignored, {.spans = &written});
    Statements statements;
    for (const SpannedTriple& triple : written)
        statements.push_back(Statement::of(builder.terms(), {triple.subject, triple.predicate, triple.object, 0}));
    return statements;
}

DocumentEdit editFor(const Change& change)
{
    DocumentEdit edit{.removesWholeAxioms = true};
    for (const Change& part : partsOf(change)) {
        append(edit.context, part.context);
        append(edit.removed, part.removed);
        append(edit.added, part.added);
    }
    for (const Vocabulary& vocabulary : vocabularies())
        edit.prefixes.push_back({std::string(vocabulary.prefix), std::string(vocabulary.space)});
    return edit;
}

Change renamingInGraph(const Graph& graph, std::string_view from, std::string_view to)
{
    ChangeBuilder builder(graph);
    renameInTriples(builder, graph.terms().findIri(from), Node::iri(to));
    return builder.change();
}

Change randomChange(const Graph& graph, std::mt19937& random)
{
    return RandomEditor(graph, random).change();
}

std::string changedLines(std::string_view before, std::string_view after)
{
    std::istringstream hunks(unifiedHunks(before, patchBetween(before, after)));
    std::string changed;
    for (std::string line; std::getline(hunks, line);)
        if (line.starts_with('-') || line.starts_with('+'))
            changed.append(line).append(1, '\n');
    return changed;
}

} // namespace ontogauge::testing::rdf_edits
