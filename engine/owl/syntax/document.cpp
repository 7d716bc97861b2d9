#include "engine/owl/syntax/document.h"

#include "engine/base/byte_set.h"
#include "engine/base/text.h"
#include "engine/owl/syntax/ontology_builder.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/rdf/syntax/iri.h"

#include <algorithm>
#include <cctype>

namespace ontogauge::owl::parsing {
namespace {

bool isLanguageTag(std::string_view tag)
{
    bool first = true;
    char previous = '-';
    for (const char c : tag) {
        const auto byte = static_cast<unsigned char>(c);
        if (c == '-' ? previous == '-' : (first ? std::isalpha(byte) : std::isalnum(byte)) == 0)
            return false;
        first = first && c != '-';
        previous = c;
    }
    return previous != '-';
}

/// Whether the text after the last `@` of an rdf:PlainLiteral is its language tag, which may be empty. The OWL API
/// omits the closing `@`, so the end of `ann@example.org` or `meet@home` is text. Only a tag whose primary subtag has
/// at most three letters counts as a language.
bool endsPlainLiteral(std::string_view suffix)
{
    return suffix.empty() || (isLanguageTag(suffix) && suffix.substr(0, suffix.find('-')).size() <= 3);
}

constexpr ByteSet forbiddenInIri([](unsigned char c) {
    return c <= ' ' || c == '<' || c == '>' || c == '"' || c == '\\' || c == '^' || c == '`' || (c >= '{' && c <= '}');
});

std::string undeclaredPrefix(std::string_view prefix, std::string_view name)
{
    if (const std::string_view usual = wellKnownNamespace(prefix); !usual.empty())
        return Text::tr("The prefix \"%1:\" of %2 is not declared. Add a Prefix for it at the top of the file. It "
                        "usually stands for <%3>.")
            .with(prefix, shortened(name), usual);
    return Text::tr(
               "The prefix \"%1:\" of %2 is not declared. Add a Prefix for it at the top of the file, or write the "
               "IRI in full.")
        .with(shortened(prefix), shortened(name));
}

} // namespace

struct Document::Prefixes {
    struct Namespace {
        std::string text;
        bool isPlain = true; ///< Whether it gives no cause for a warning about an IRI that starts with it.
    };

    /// Prefixes are a few bytes long, for which this is quicker than the standard hash.
    struct Hash {
        std::size_t operator()(std::string_view name) const
        {
            std::uint64_t hash = 0;
            for (const char c : name)
                hash = (hash + static_cast<unsigned char>(c)) * 0x9e3779b97f4a7c15U;
            return hash >> 32U;
        }
    };

    [[nodiscard]] const Namespace* find(std::string_view name) const
    {
        const auto found = byName.find(name);
        return found == byName.end() ? nullptr : &found->second;
    }

    tsl::robin_map<std::string, Namespace, Hash, std::equal_to<>> byName;
};

Document::Document(SourceText& source) : m_source(source), m_prefixes(std::make_shared<Prefixes>())
{
    declarePrefix({}, "rdf", RDF::space);
    declarePrefix({}, "rdfs", RDFS::space);
    declarePrefix({}, "owl", OWL::space);
    declarePrefix({}, "xsd", XSD::space);
    declarePrefix({}, "xml", "http://www.w3.org/XML/1998/namespace");
}

void Document::declarePrefix(Position position, std::string_view name, std::string_view space)
{
    Prefixes::Namespace& known = m_prefixes->byName[std::string(name)];
    if (!known.text.empty() && known.text != space)
        m_source.warnOnce("prefix twice", position, [&] {
            return Text::tr("The prefix %1: already stands for <%2>. From here on it stands for <%3>.")
                .with(name, known.text, space);
        });
    known = {std::string(space), hasScheme(space) && forbiddenInIri.firstIn(space) == space.size()};
}

const std::string* Document::findPrefix(std::string_view name) const
{
    const Prefixes::Namespace* const space = m_prefixes->find(name);
    return space == nullptr ? nullptr : &space->text;
}

std::string Document::iri(Position position, std::string absolute)
{
    if (forbiddenInIri.firstIn(absolute) != absolute.size())
        m_source.warnOnce("character in IRI", position, [&] {
            return Text::tr("<%1> holds a space or another character that an IRI cannot. It and any more like it are "
                            "read as written, but other tools may refuse them. Write %2 for a space.")
                .with(shortened(absolute), "%20");
        });
    if (absolute.starts_with("_:"))
        m_source.warnOnce("blank node as IRI", position, [&] {
            return Text::tr("<%1> is no IRI. The OWL API writes a blank node like this where OWL 2 needs a name, so it "
                            "is read as one wherever RDF allows that.")
                .with(shortened(absolute));
        });
    return absolute;
}

std::string Document::abbreviatedIri(Position position, std::string_view name)
{
    const auto colon = static_cast<std::size_t>(std::ranges::find(name, ':') - name.begin());
    const bool hasColon = colon < name.size();
    const std::string_view prefix = name.substr(0, hasColon ? colon : 0);
    const std::string_view local = name.substr(hasColon ? colon + 1 : 0);
    const Prefixes::Namespace* const space = m_prefixes->find(prefix);
    if (space == nullptr)
        m_source.fail(position, undeclaredPrefix(prefix, name));
    std::string expanded(space->text.size() + local.size(), '\0');
    local.copy(expanded.data() + space->text.copy(expanded.data(), space->text.size()), local.size());
    if (!space->isPlain || forbiddenInIri.firstIn(local) != local.size())
        expanded = iri(position, std::move(expanded));
    return expanded;
}

Node Document::anonymous(Position position, std::string_view label) const
{
    label.remove_prefix(label.starts_with("_:") ? 2 : 0);
    if (label.empty())
        m_source.fail(position, Text::tr("This anonymous individual has no label. Give it one.").str());
    return OntologyBuilder::anonymous(label);
}

Node Document::number(Position position, std::string_view digits) const
{
    if (digits.empty() || digits.find_first_not_of("0123456789") != std::string_view::npos)
        m_source.fail(
            position,
            Text::tr("A cardinality is a whole number from 0 up, which \"%1\" is not.").with(shortened(digits)));
    return Node::literal(digits, builtInIri(XSD::nonNegativeInteger));
}

Node Document::literal(Position position, std::string_view lexical, std::string_view datatype)
{
    if (datatype.empty() || datatype != builtInIri(RDF::PlainLiteral))
        return Node::literal(lexical, datatype);
    const std::size_t at = lexical.rfind('@');
    if (at == std::string_view::npos || !endsPlainLiteral(lexical.substr(at + 1)))
        return Node::literal(lexical);
    if (at + 1 == lexical.size())
        return Node::literal(lexical.substr(0, at));
    return taggedLiteral(position, lexical.substr(0, at), lexical.substr(at + 1));
}

Node Document::taggedLiteral(Position position, std::string_view lexical, std::string_view language)
{
    if (isLanguageTag(language))
        return Node::tagged(lexical, language);
    std::string meant(language);
    std::ranges::replace(meant, '_', '-');
    if (!isLanguageTag(meant))
        m_source.fail(position,
                      Text::tr("\"%1\" is not a language tag. Write one like en or pt-BR.").with(shortened(language)));
    m_source.warnOnce("underscore in language", position, [&] {
        return Text::tr("A language tag has hyphens, not underscores, so %1 is read as %2.")
            .with(shortened(language), shortened(meant));
    });
    return Node::tagged(lexical, meant);
}

} // namespace ontogauge::owl::parsing
