#include "engine/authoring/drafts/user_pattern.h"
#include "engine/base/text.h"
#include "engine/owl/load/reader.h"
#include "engine/owl/syntax/manchester/lexer.h"
#include "engine/owl/syntax/manchester/literals.h"
#include "engine/rdf/syntax/writer.h"

namespace ontogauge::authoring {
namespace {

constexpr std::array<std::string_view, 4> kindNames{"class", "property", "value", "number"};

class PatternReader {
public:
    explicit PatternReader(const Graph& graph) : m_graph(graph) {}

    [[nodiscard]] TermId og(std::string_view name) const
    {
        return m_graph.terms().findIri(std::string(ogSpace).append(name));
    }

    [[nodiscard]] UserPattern pattern(TermId node) const
    {
        UserPattern pattern{.title = required(node, RDFS::label, "rdfs:label"),
                            .description = text(node, RDFS::comment),
                            .mode =
                                static_cast<Mode>(choice(node, "mode", std::span(modeNames).first(4), "prescriptive")),
                            .severity = static_cast<Severity>(choice(node, "severity", severityNames, "error")),
                            .label = text(node, og("label")),
                            .message = text(node, og("message"))};
        if (pattern.mode == Mode::Integrity)
            fail(node, Text::tr("The mode of a pattern is descriptive, prescriptive or negative.").str());
        std::vector<Triple> blanks;
        if (og("blank") != noTerm)
            append(blanks, m_graph.with(node, og("blank")));
        std::ranges::stable_sort(blanks, {}, &Triple::place);
        for (const Triple& triple : blanks) {
            const std::string name = required(triple.object, og("name"), "og:name");
            const std::string prompt = text(triple.object, RDFS::label);
            pattern.blanks.push_back({name, static_cast<Blank::Kind>(choice(triple.object, "kind", kindNames, "class")),
                                      prompt.empty() ? name : prompt});
        }
        pattern.condition = expression(node, "condition", pattern.blanks);
        if (pattern.mode != Mode::Negative)
            pattern.conclusion = expression(node, "conclusion", pattern.blanks);
        return pattern;
    }

private:
    [[noreturn]] void fail(TermId node, std::string message) const
    {
        throw InputError(m_graph.diagnostic(Diagnostic::Level::Error, m_graph.subjectPlace(node), std::move(message)));
    }

    [[nodiscard]] std::string text(TermId node, TermId predicate) const
    {
        const TermId value = predicate == noTerm ? noTerm : m_graph.value(node, predicate);
        return value == noTerm ? std::string() : std::string(m_graph.terms().text(value));
    }

    [[nodiscard]] std::string required(TermId node, TermId predicate, const std::string& name) const
    {
        std::string found = text(node, predicate);
        if (found.empty())
            fail(node, Text::tr("This part of a pattern has no %1. Add one.").with(name));
        return found;
    }

    [[nodiscard]] std::ptrdiff_t choice(TermId node, std::string_view property, std::span<const std::string_view> names,
                                        std::string_view usual) const
    {
        const std::string given = text(node, og(property));
        const auto found = std::ranges::find(names, given.empty() ? usual : given);
        if (found == names.end())
            fail(node, Text::tr("og:%1 cannot be “%2”. Write one of: %3.")
                           .with(property, given, join(std::vector<std::string>(names.begin(), names.end()), ", ")));
        return found - names.begin();
    }

    /// Reads a Manchester expression and expands its prefixed names to full IRIs, since the ontology that uses the
    /// pattern may have other prefixes.
    [[nodiscard]] std::string expression(TermId node, const std::string& property, std::span<const Blank> blanks) const
    {
        return rewritten(required(node, og(property), "og:" + property), [&](const ManchesterToken& token) {
            if (token.kind == ManchesterToken::Kind::Hole &&
                std::ranges::find(blanks, token.text, &Blank::name) == blanks.end())
                fail(node, Text::tr("This pattern uses ?%1 but has no such blank. Add og:blank [ og:name \"%1\" ].")
                               .with(token.text));
            for (const Prefix& prefix : m_graph.prefixes())
                if (token.kind == ManchesterToken::Kind::Name && token.text.starts_with(prefix.name + ':'))
                    return bracketedIri(prefix.space + token.text.substr(prefix.name.size() + 1));
            return std::string();
        });
    }

    const Graph& m_graph;
};

} // namespace

std::vector<UserPattern> readPatterns(const std::string& path, Diagnostics& warnings)
{
    GraphBuilder builder;
    readFile(path, builder, warnings, {.syntax = Syntax::Turtle});
    const Graph graph = std::move(builder).finish();
    const PatternReader reader(graph);
    std::vector<Triple> types;
    append(types, graph.with(RDF::type));
    std::ranges::stable_sort(types, {}, &Triple::place);
    std::vector<UserPattern> patterns;
    for (const Triple& triple : types)
        if (triple.object == reader.og("Pattern"))
            patterns.push_back(reader.pattern(triple.subject));
    if (patterns.empty())
        throw InputError(Diagnostic{.file = path, .message = Text::tr("This file holds no og:Pattern.").str()});
    return patterns;
}

std::string turtleOf(const UserPattern& pattern)
{
    const Node self = Node::blank("pattern");
    Statements statements{{self, Node::builtIn(RDF::type), Node::own("Pattern")}};
    const auto add = [&](const Node& subject, Node property, std::string_view value) {
        if (!value.empty())
            statements.push_back({subject, std::move(property), Node::literal(value)});
    };
    add(self, Node::builtIn(RDFS::label), pattern.title);
    add(self, Node::builtIn(RDFS::comment), pattern.description);
    for (const Blank& blank : pattern.blanks) {
        const Node node = Node::blank("blank" + std::to_string(statements.size()));
        statements.push_back({self, Node::own("blank"), node});
        add(node, Node::own("name"), blank.name);
        add(node, Node::own("kind"), spelt(kindNames, blank.kind));
        add(node, Node::builtIn(RDFS::label), blank.prompt);
    }
    add(self, Node::own("condition"), pattern.condition);
    add(self, Node::own("conclusion"), pattern.conclusion);
    add(self, Node::own("mode"), spelt(modeNames, pattern.mode));
    add(self, Node::own("severity"), spelt(severityNames, pattern.severity));
    add(self, Node::own("label"), pattern.label);
    add(self, Node::own("message"), pattern.message);
    return rdf::turtleOf(statements);
}

} // namespace ontogauge::authoring
