// Variables, IRIs, literals and triple terms.

#include "engine/base/containers.h"
#include "engine/rdf/query/parser/query_parser.h"
#include "engine/rdf/syntax/iri.h"
#include "engine/rdf/syntax/turtle_lexer.h"

namespace ontogauge::rdf::query {
namespace {

std::string undeclaredInQueryMessage(std::string_view prefix, std::span<const std::string_view> declared)
{
    if (const std::string_view space = wellKnownNamespace(prefix); !space.empty())
        return Text::tr("The prefix %1: is not declared. Add this line at the top: PREFIX %1: <%2>")
            .with(prefix, space);
    if (prefix == "http" || prefix == "https" || prefix == "urn" || prefix == "mailto")
        return Text::tr("A full IRI must stand between < and >.").str();
    if (const std::string_view meant = closest(prefix, declared); !meant.empty())
        return Text::tr("The prefix %1: is not declared. Write %2: if you meant that, or declare it at the top with "
                        "PREFIX.")
            .with(prefix, meant);
    return Text::tr("The prefix %1: is not declared. Add a line with its namespace at the top, such as: "
                    "PREFIX %1: <http://example.org/>")
        .with(prefix);
}

/// For a tag that the lexer has found, which has only letters, digits and hyphens.
bool isWellFormedTag(std::string_view language)
{
    return std::ranges::all_of(language.substr(0, language.find('-')), isAsciiLetter) && !language.ends_with('-') &&
           language.find("--") == std::string_view::npos;
}

} // namespace

Variable QueryParser::variable()
{
    if (kind() != Kind::Variable)
        expected(Text::tr("A variable, such as ?name, must come here.").str());
    return m_mentions.emplace_back(variableNamed(take().substr(1)));
}

Variable QueryParser::variableNamed(std::string_view name)
{
    const auto [entry, isNew] = m_variables.try_emplace(std::string(name), size32(m_query.variables));
    if (isNew)
        m_query.variables.emplace_back(name);
    return entry->second;
}

Variable QueryParser::unnamedVariable()
{
    m_query.variables.emplace_back();
    return size32(m_query.variables) - 1;
}

PatternTerm QueryParser::variableOrIri()
{
    if (kind() == Kind::Variable)
        return variable();
    if (!isIri())
        expected(Text::tr("A variable or an IRI must come here.").str());
    return Node::iri(iri());
}

std::string QueryParser::iri()
{
    if (!isIri())
        expected(Text::tr("An IRI or a prefixed name must come here.").str());
    const std::string_view written = text();
    std::string full;
    if (kind() == Kind::Iri) {
        full = resolveIri(m_query.base, unescapedIri(written.substr(1, written.size() - 2)));
    } else {
        const std::size_t colon = written.find(':');
        full = namespaceOf(written.substr(0, colon));
        full += unescapedTurtle(written.substr(colon + 1));
    }
    take();
    return full;
}

std::string QueryParser::property()
{
    if (text() == "a" && take("a"))
        return std::string(builtInIri(RDF::type));
    if (!isIri())
        expected(Text::tr("A property must come here.").str());
    return iri();
}

std::string_view QueryParser::namespaceOf(std::string_view prefix)
{
    if (const auto declared = m_namespaces.find(prefix); declared != m_namespaces.end())
        return declared->second;
    const std::vector<Prefix>& given = options().prefixes;
    const auto found = std::ranges::find(given, prefix, &Prefix::name);
    const std::string_view wellKnown = wellKnownNamespace(prefix);
    if (found == given.end() && wellKnown.empty()) {
        std::vector<std::string_view> names;
        for (const auto* prefixes : {&std::as_const(m_query.prefixes), &given})
            for (const Prefix& known : *prefixes)
                names.emplace_back(known.name);
        fail(mark(), undeclaredInQueryMessage(prefix, names));
    }
    const std::string space(found != given.end() ? found->space : wellKnown);
    m_query.prefixes.push_back({std::string(prefix), space});
    return m_namespaces.emplace(prefix, space).first->second;
}

bool QueryParser::atConstant() const
{
    return isIri() || kind() == Kind::String || kind() == Kind::Number || is("true") || is("false") || is("<<(");
}

Node QueryParser::constant()
{
    if (!atConstant())
        expected(Text::tr("An IRI or a literal must come here.").str());
    if (isIri())
        return Node::iri(iri());
    if (kind() == Kind::String)
        return stringLiteral();
    if (is("<<("))
        return tripleTerm();
    if (kind() == Kind::Word)
        return Node::boolean(isSameWord(take(), "true"));
    const std::string_view number = take();
    return Node::literal(number, builtInIri(datatypeOfBare(number)));
}

std::string QueryParser::quotedString()
{
    if (kind() != Kind::String)
        expected(Text::tr("A string in quotes must come here.").str());
    return unescapedTurtle(TurtleToken{.kind = TurtleToken::Kind::String, .text = take()}.inner());
}

Node QueryParser::stringLiteral()
{
    const std::string lexical = quotedString();
    if (take("^^"))
        return Node::literal(lexical, iri());
    if (kind() != Kind::LanguageTag)
        return Node::literal(lexical);
    const std::string_view tag = text().substr(1);
    if (!isWellFormedTag(languageIn(tag)))
        expected(Text::tr("A language tag such as @en, @en-GB or @ar--rtl must come here.").str());
    take();
    return Node::tagged(lexical, tag);
}

Node QueryParser::tripleTerm()
{
    const auto refuseVariable = [this] {
        if (kind() == Kind::Variable || kind() == Kind::BlankLabel || is("["))
            fail(mark(), Text::tr("A triple term cannot hold a variable or a blank node here. Match the whole term "
                                  "with a variable, and use SUBJECT, PREDICATE, OBJECT or TRIPLE.")
                             .str());
    };
    take();
    Statement triple;
    refuseVariable();
    triple.subject = Node::iri(iri());
    refuseVariable();
    triple.predicate = Node::iri(property());
    refuseVariable();
    triple.object = constant();
    expect(")>>");
    return Node::tripleTerm(std::move(triple));
}

} // namespace ontogauge::rdf::query
