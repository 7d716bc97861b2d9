#include "engine/validation/constraints/shacl/shape_query.h"

#include "engine/owl/model/names.h"
#include "engine/rdf/query/parser/parser.h"
#include "engine/validation/constraints/shacl/shacl_compiler.h"

#include <QRegularExpression>

namespace ontogauge::validation {
namespace {

[[noreturn]] void refuseQueryAt(const Graph& graph, Place place, std::string message)
{
    throw InputError(graph.diagnostic(Diagnostic::Level::Error, place, std::move(message)));
}

/// Replaces the variable PATH, except in strings, IRIs and comments. As in other engines, it may be part of a longer
/// path, such as `$PATH+`.
std::string withPath(const Graph& graph, const Triple& written, const Path& path)
{
    const std::string_view text = graph.terms().text(written.object);
    if (text.find("PATH") == std::string_view::npos)
        return std::string(text);
    static const QRegularExpression token(
        R"re("""(?:[^"\\]|\\.|"(?!""))*+"""|'''(?:[^'\\]|\\.|'(?!''))*+'''|"(?:[^"\\\n]|\\.)*+"|)re"
        R"re('(?:[^'\\\n]|\\.)*+'|<[^<>"{}|^`\s]*+>|\\.|#[^\n\r]*+|([?$])PATH(?!\w))re",
        QRegularExpression::UseUnicodePropertiesOption);
    const QString whole = QString::fromUtf8(text.data(), std::ssize(text));
    std::string result;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : token.globalMatch(whole)) {
        if (match.captured(1) == "$" && path.isSelf())
            refuseQueryAt(graph, written.place, Text::tr("This query has $PATH, but its shape has no sh:path.").str());
        if (match.captured(1).isEmpty() || path.isSelf())
            continue;
        result += whole.mid(copied, match.capturedStart() - copied).toStdString();
        result += sparqlPath(path, [&](TermId property) { return graph.terms().nTriples(property); });
        copied = match.capturedEnd();
    }
    return result + whole.mid(copied).toStdString();
}

/// Follows `sh:prefixes/owl:imports*/sh:declare`. An import may name an ontology by its version IRI.
std::vector<Triple> declarationsFor(const Graph& graph, TermId holder)
{
    std::vector<TermId> reached;
    const auto reach = [&](TermId node) {
        if (!contains(reached, node))
            reached.push_back(node);
    };
    for (const Triple& triple : graph.with(holder, shaclTerm(graph, "prefixes")))
        reach(triple.object);
    std::vector<Triple> found;
    for (std::size_t i = 0; i < reached.size(); ++i) { // NOLINT(modernize-loop-convert): it grows.
        for (const Triple& triple : graph.with(reached[i], OWL::imports))
            reach(triple.object);
        for (const Triple& triple : graph.with(OWL::versionIRI))
            if (triple.object == reached[i])
                reach(triple.subject);
        append(found, graph.with(reached[i], shaclTerm(graph, "declare")));
    }
    std::ranges::stable_sort(found, {}, &Triple::place);
    return found;
}

std::optional<Prefix> prefixOf(const Graph& graph, TermId declaration)
{
    const std::span<const Triple> names = graph.with(declaration, shaclTerm(graph, "prefix"));
    const std::span<const Triple> spaces = graph.with(declaration, shaclTerm(graph, "namespace"));
    if (names.size() != 1 || spaces.size() != 1)
        return std::nullopt;
    return Prefix{std::string(graph.terms().text(names.front().object)),
                  std::string(graph.terms().text(spaces.front().object))};
}

} // namespace

std::string sparqlPath(const Path& path, const std::function<std::string(TermId)>& name)
{
    const auto parts = [&](std::string_view separator) {
        return '(' + joined(path.parts, separator, [&](const Path& part) { return sparqlPath(part, name); }) + ')';
    };
    switch (path.kind) {
    case Path::Kind::Sequence: return parts("/");
    case Path::Kind::Alternative: return parts("|");
    case Path::Kind::ZeroOrMore: return '(' + sparqlPath(path.parts.front(), name) + "*)";
    case Path::Kind::OneOrMore: return '(' + sparqlPath(path.parts.front(), name) + "+)";
    case Path::Kind::ZeroOrOne: return '(' + sparqlPath(path.parts.front(), name) + "?)";
    case Path::Kind::Step: break;
    }
    return path.role.isInverse() ? "(^" + name(path.role.property()) + ')' : name(path.role.property());
}

Diagnostic placedInFile(const Graph& graph, Place place, Diagnostic error)
{
    const Location start = graph.locate(place);
    if (!error.file.empty() && error.file != start.file)
        return error;
    // A line break in the query may be an escape in the file. It is one if a statement lies on the lines between.
    const Place end = place + (error.line > start.line ? error.line - start.line : 0);
    const bool isEscaped =
        std::ranges::any_of(std::array{".nt", ".nq", ".json", ".jsonld"},
                            [&](std::string_view extension) { return start.file.ends_with(extension); }) ||
        std::ranges::any_of(graph.triples(), [&](const Triple& triple) {
            return triple.place > place && triple.place < end && graph.fileOf(triple.place) == graph.fileOf(place);
        });
    error.file = start.file;
    if (isEscaped || error.line <= start.line) {
        error.line = start.line;
        error.column = 0;
    }
    return error;
}

query::Query parseLiteralQuery(const Graph& graph, std::string_view text, Place place, std::vector<Prefix> prefixes,
                               std::vector<std::string> prebound)
{
    const auto offer = [&](const Prefix& prefix) {
        if (std::ranges::find(prefixes, prefix.name, &Prefix::name) == prefixes.end())
            prefixes.push_back(prefix);
    };
    std::ranges::for_each(graph.files()[graph.fileOf(place)].prefixes, offer);
    for (const Triple& declaration : graph.with(shaclTerm(graph, "declare")))
        if (const std::optional<Prefix> prefix = prefixOf(graph, declaration.object))
            offer(*prefix);
    std::ranges::for_each(graph.prefixes(), offer);
    for (const Vocabulary& vocabulary : vocabularies())
        offer(Prefix{std::string(vocabulary.prefix), std::string(vocabulary.space)});
    const Location start = graph.locate(place);
    try {
        return query::parseQuery(text, {.file = start.file,
                                        .firstLine = start.line,
                                        .prefixes = std::move(prefixes),
                                        .prebound = std::move(prebound)});
    } catch (const InputError& error) {
        throw InputError(placedInFile(graph, place, error.errors().front()));
    }
}

ShapeQuery readShapeQuery(const Graph& graph, const Triple& written, std::vector<std::string> prebound,
                          const Path& path)
{
    const std::string property = prefixedName(graph, written.predicate);
    if (!graph.terms().isLiteral(written.object))
        refuseQueryAt(graph, written.place, Text::tr("%1 takes a query in quotes.").with(property));
    if (graph.with(written.subject, written.predicate).size() > 1)
        refuseQueryAt(graph, written.place, Text::tr("There are several %1 here, where one is needed.").with(property));
    ShapeQuery query{.written = written, .text = withPath(graph, written, path)};
    std::vector<Prefix> prefixes;
    for (const Triple& declaration : declarationsFor(graph, written.subject)) {
        const std::optional<Prefix> prefix = prefixOf(graph, declaration.object);
        if (!prefix)
            refuseQueryAt(graph, declaration.place,
                          Text::tr("A value of sh:declare needs one sh:prefix and one sh:namespace.").str());
        const auto known = std::ranges::find(prefixes, prefix->name, &Prefix::name);
        if (known == prefixes.end())
            prefixes.push_back(*prefix);
        else if (known->space != prefix->space && query.text.find(prefix->name + ':') != std::string::npos)
            refuseQueryAt(graph, declaration.place,
                          Text::tr("The prefix “%1” is declared both as <%2> and as <%3>.")
                              .with(prefix->name, known->space, prefix->space));
    }
    query.parsed = std::make_shared<const query::Query>(
        parseLiteralQuery(graph, query.text, written.place, std::move(prefixes), std::move(prebound)));
    using Form = query::Query::Form;
    for (const auto& [name, form, keyword] :
         {std::tuple("select", Form::Select, "SELECT"), std::tuple("ask", Form::Ask, "ASK"),
          std::tuple("construct", Form::Construct, "CONSTRUCT")})
        if (written.predicate == shaclTerm(graph, name) && query.parsed->form != form)
            refuseQueryAt(graph, written.place, Text::tr("%1 takes a query of the form %2.").with(property, keyword));
    return query;
}

} // namespace ontogauge::validation
