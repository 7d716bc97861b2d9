#include "engine/rdf/syntax/jsonld/term_definer.h"

#include <algorithm>
#include <array>

namespace ontogauge::rdf::jsonld {
namespace {

bool isIriOrBlank(std::string_view text)
{
    return hasIriForm(text) || text.starts_with("_:");
}

bool hasColonOrSlash(std::string_view term)
{
    return term.find_first_of(":/") != std::string_view::npos;
}

/// Whether these keywords make up a container that JSON-LD has.
bool isContainer(KeywordSet set)
{
    using enum Keyword;
    return set == KeywordSet{List} ||
           std::ranges::any_of(std::array{KeywordSet{Set, Graph, Id}, KeywordSet{Set, Graph, Index},
                                          KeywordSet{Set, Type}, KeywordSet{Set, Language}},
                               [&](KeywordSet widest) { return set.isWithin(widest); });
}

class TermDefiner {
public:
    TermDefiner(Processing& processing, ActiveContext& context, std::span<const Located> members, Protection protection)
        : m_processing(processing), m_context(context), m_protection(protection)
    {
        m_entries.reserve(members.size());
        for (const Located& member : members)
            m_entries.emplace(member.key(), Pending{member});
    }

    /// Defines a term of the local context, unless that is done. Does nothing for any other term.
    void require(std::string_view term)
    {
        const auto found = m_entries.find(term);
        if (found == m_entries.end() || found->second.state == State::Defined)
            return;
        Pending& entry = found.value();
        if (entry.state == State::Begun)
            entry.member.atKey().fail(
                "cyclic IRI mapping",
                Text::tr("The definition of “%1” depends on itself. Give it a full IRI.").with(cited(term)));
        if (++m_depth > nestingLimit)
            entry.member.atKey().fail(
                "context overflow",
                Text::tr("More than %1 terms or contexts depend on one another in a chain here.").with(nestingLimit));
        entry.state = State::Begun;
        define(entry);
        entry.state = State::Defined;
        --m_depth;
    }

private:
    enum class State : std::uint8_t { Waiting, Begun, Defined };
    struct Pending {
        Located member;
        State state = State::Waiting;
    };

    /// Expands a value, after defining the term or the prefix that it uses.
    std::string expanded(std::string_view value)
    {
        if (!hasKeywordForm(value)) {
            require(value);
            const std::size_t colon = value.find(':');
            if (colon != std::string_view::npos && colon != 0 && m_context.find(value) == nullptr &&
                !value.starts_with("_:") && !value.substr(colon).starts_with("://"))
                require(value.substr(0, colon));
        }
        std::string buffer;
        return std::string(m_context.expand(value, RelativeTo::Vocabulary, buffer).text);
    }

    /// Whether the text looks like a keyword but is none, which makes JSON-LD ignore the definition.
    bool isIgnored(std::string_view text, const Located& place)
    {
        if (!hasKeywordForm(text) || keywordOf(text) != Keyword::NotOne)
            return false;
        m_processing.warnings.note(ReaderWarnings::Kind::IgnoredDefinition, text, place, [&] {
            return Text::tr("“%1” is not a keyword of JSON-LD, so this definition is ignored.").with(cited(text)) +
                   suggestionFor(text, keywordNames());
        });
        return true;
    }

    void define(Pending& entry)
    {
        const Located& value = entry.member;
        const std::string_view term = value.key();
        m_processing.spend(1, value);
        m_processing.spendOnText(term.size() + value->end - value->begin, value);
        checkTerm(value);
        if (isIgnored(term, value.atKey()))
            return;
        std::optional<TermDefinition> guarded;
        if (const TermDefinition* const before = m_context.find(term)) {
            if (before->isProtected && !m_protection.isOverridden)
                guarded = *before;
            m_context.define(term, nullptr);
        }
        auto definition = std::make_shared<TermDefinition>();
        definition->isProtected = m_protection.isDefault;
        if (value->isObject())
            readType(value, *definition);
        const bool isKept = readIri(entry, *definition);
        definition->keyword = keywordOf(definition->iri);
        if (isKept && value->isObject())
            readOtherEntries(value, *definition);
        m_processing.spendOnIri(definition->iri, value);
        m_processing.spendOnIri(definition->datatype, value);
        if (guarded && !(isKept && guarded->isSameAs(*definition)))
            value.atKey().fail("protected term redefinition",
                               Text::tr("An earlier context protects the term “%1”, so it cannot be defined in "
                                        "another way. Choose another name.")
                                   .with(cited(term)));
        definition->isProtected = definition->isProtected || guarded;
        if (isKept)
            m_context.define(term, std::move(definition));
    }

    void checkTerm(const Located& value) const
    {
        const std::string_view term = value.key();
        if (term.empty())
            value.atKey().fail("invalid term definition",
                               Text::tr("A term cannot be empty. For a default namespace, write @vocab."));
        if (term == "@type" && value->isObject() && !value->children().empty()) {
            m_processing.requireVersion11(value.atKey(), "keyword redefinition");
            bool isAllowed = true;
            for (const JsonValue& child : value->children()) {
                const std::string_view key = value.document->key(child.key);
                const bool isSet = key == "@container" && child.isString() && value.document->text(child) == "@set";
                isAllowed = isAllowed && (isSet || key == "@protected");
            }
            if (isAllowed)
                return;
        }
        if (keywordOf(term) != Keyword::NotOne)
            value.atKey().fail("keyword redefinition",
                               Text::tr("The keyword %1 cannot stand here, where a context defines its terms. Check "
                                        "the brackets around it.")
                                   .with(term));
        if (!value->isObject() && !value->isString() && !value->isNull() && !hasKeywordForm(term))
            value.fail("invalid term definition",
                       Text::tr("The definition of “%1” must be an IRI in double quotes, an object or null.")
                           .with(cited(term)));
    }

    [[noreturn]] static void failAsNoIri(const Located& place, std::string_view text, std::string_view code)
    {
        place.fail(code, Text::tr("“%1” does not expand to an IRI. Write a full IRI with no spaces, or define its "
                                  "prefix or @vocab.")
                             .with(cited(text)));
    }

    void readType(const Located& value, TermDefinition& definition)
    {
        using enum Keyword;
        const std::optional<Located> type = value.member("@type");
        if (!type)
            return;
        const std::string_view written = type->string("invalid type mapping");
        std::string iri = expanded(written);
        definition.coercion = keywordOf(iri);
        if (definition.coercion == Json || definition.coercion == None)
            m_processing.requireVersion11(*type, "invalid type mapping");
        if (KeywordSet{Id, Json, None, Vocab}.has(definition.coercion))
            return;
        if (!hasIriForm(iri))
            type->fail("invalid type mapping", Text::tr("The @type of a term must be the IRI of a datatype, or @id, "
                                                        "@vocab, @json or @none."));
        definition.datatype = std::move(iri);
    }

    /// Sets the IRI mapping. Returns false if the definition is to be ignored.
    bool readIri(Pending& entry, TermDefinition& definition)
    {
        const Located& value = entry.member;
        const std::string_view term = value.key();
        if (const std::optional<Located> reverse = value.member("@reverse")) {
            if (value.member("@id") || value.member("@nest"))
                reverse->atKey().fail("invalid reverse property",
                                      Text::tr("A term with @reverse cannot have @id or @nest as well."));
            const std::string_view written = reverse->string("invalid IRI mapping");
            if (isIgnored(written, *reverse))
                return false;
            definition.iri = expanded(written);
            definition.isReverse = true;
            if (!isIriOrBlank(definition.iri))
                failAsNoIri(*reverse, written, "invalid IRI mapping");
            return true;
        }
        const std::optional<Located> id = value->isObject() ? value.member("@id") : value;
        const std::optional<std::string_view> written = id ? id->stringOrNull("invalid IRI mapping") : term;
        if (written == term)
            definition.iri = impliedIri(value);
        else if (written && isIgnored(*written, *id))
            return false;
        else if (written)
            readId(entry, *id, definition);
        return true;
    }

    void readId(Pending& entry, const Located& id, TermDefinition& definition)
    {
        const std::string_view term = entry.member.key();
        const std::string_view written = id.document->text(*id.value);
        const std::string& iri = definition.iri = expanded(written);
        if (iri == "@context")
            id.fail("invalid keyword alias", Text::tr("@context cannot be given another name."));
        if (keywordOf(iri) == Keyword::NotOne && !isIriOrBlank(iri))
            failAsNoIri(id, written, "invalid IRI mapping");
        if (term.find(':', 1) < term.size() - 1 || term.find('/') != std::string_view::npos) {
            entry.state = State::Defined;
            if (expanded(term) != iri)
                id.fail("invalid IRI mapping", Text::tr("The term “%1” has the form of an IRI, so it cannot stand for "
                                                        "another one. Choose a name with no colon or slash.")
                                                   .with(cited(term)));
        }
        constexpr std::string_view delimiters = ":/?#[]@";
        definition.isPrefix = entry.member->isString() && !hasColonOrSlash(term) &&
                              (delimiters.find(iri.back()) != std::string_view::npos || iri.starts_with("_:"));
    }

    /// The IRI of a term whose definition gives none.
    std::string impliedIri(const Located& value)
    {
        const std::string_view term = value.key();
        if (const std::size_t colon = term.find(':', 1); colon != std::string_view::npos) {
            if (term.substr(colon).starts_with("://"))
                return std::string(term);
            require(term.substr(0, colon));
            const TermDefinition* const prefix = m_context.find(term.substr(0, colon));
            const bool isCompact = prefix != nullptr && isIriOrBlank(prefix->iri);
            return isCompact ? prefix->iri + std::string(term.substr(colon + 1)) : std::string(term);
        }
        if (term == "@type")
            return std::string(term);
        if (!m_context.settings.vocabulary)
            value.atKey().fail(
                "invalid IRI mapping",
                Text::tr("The term “%1” has no IRI. Give it an @id, or give the context a @vocab.").with(cited(term)));
        return *m_context.settings.vocabulary + std::string(term);
    }

    void readOtherEntries(const Located& value, TermDefinition& definition)
    {
        static constexpr std::array<std::string_view, 11> keys{"@id",       "@reverse", "@type",      "@container",
                                                               "@language", "@context", "@direction", "@index",
                                                               "@nest",     "@prefix",  "@protected"};
        constexpr std::ptrdiff_t keysOfVersion10 = 5;
        for (const JsonValue& child : value->children()) {
            const Located member = value.child(child).atKey();
            const std::ptrdiff_t at = std::ranges::find(keys, member.key()) - keys.begin();
            if (at == std::ssize(keys))
                member.fail("invalid term definition",
                            Text::tr("The definition of a term cannot have the key “%1”.").with(cited(member.key())) +
                                suggestionFor(member.key(), keys));
            if (at >= keysOfVersion10)
                m_processing.requireVersion11(member, "invalid term definition");
        }
        if (const auto isProtected = value.member("@protected"))
            definition.isProtected = isProtected->boolean("invalid @protected value");
        if (const auto container = value.member("@container"); container && !(*container)->isNull())
            readContainer(*container, definition);
        if (const auto index = value.member("@index"))
            readIndex(*index, definition);
        definition.scopedContext = value.member("@context");
        if (const auto language = value.member("@language"); language && !value.member("@type"))
            definition.language.emplace(language->stringOrNull("invalid language mapping"));
        if (const auto direction = value.member("@direction"); direction && !value.member("@type"))
            definition.direction.emplace(directionOf(*direction));
        if (const auto nest = value.member("@nest")) {
            definition.nest = nest->string("invalid @nest value");
            if (definition.nest != "@nest" && keywordOf(definition.nest) != Keyword::NotOne)
                nest->fail("invalid @nest value", Text::tr("This must be @nest, or a term that stands for @nest."));
        }
        if (const auto prefix = value.member("@prefix")) {
            definition.isPrefix = prefix->boolean("invalid @prefix value");
            if (hasColonOrSlash(value.key()) || (definition.isPrefix && definition.keyword != Keyword::NotOne))
                prefix->atKey().fail("invalid term definition",
                                     Text::tr("A prefix must stand for an IRI, and its name cannot hold a colon or a "
                                              "slash."));
        }
    }

    void readContainer(const Located& container, TermDefinition& definition) const
    {
        using enum Keyword;
        KeywordSet& set = definition.container;
        for (const JsonValue& item : container->items())
            set.add(item.isString() ? keywordOf(container.document->text(item)) : NotOne);
        if (definition.isReverse && !set.isWithin({Set, Index}))
            container.fail("invalid reverse property",
                           Text::tr("The container of a reverse property must be @set or @index."));
        if (!isContainer(set))
            container.fail("invalid container mapping",
                           Text::tr("A container must be @list, @set, @language, @index, @id, @type or @graph. An "
                                    "array may add @set to any but @list, and @id or @index to @graph."));
        if (container->isArray() || !set.isWithin({List, Set, Index, Language}))
            m_processing.requireVersion11(container, "invalid container mapping");
        if (!set.has(Type))
            return;
        if (definition.coercion == NotOne && definition.datatype.empty())
            definition.coercion = Id;
        if (definition.coercion != Id && definition.coercion != Vocab)
            container.fail("invalid type mapping",
                           Text::tr("A term with the container @type must have @id or @vocab as its @type."));
    }

    void readIndex(const Located& index, TermDefinition& definition)
    {
        if (!definition.container.has(Keyword::Index))
            index.atKey().fail("invalid term definition",
                               Text::tr("A term with @index needs \"@container\": \"@index\" as well."));
        definition.index = index.string("invalid term definition");
        if (!hasIriForm(expanded(definition.index)))
            failAsNoIri(index, definition.index, "invalid term definition");
    }

    Processing& m_processing;
    ActiveContext& m_context;
    Protection m_protection;
    tsl::robin_map<std::string_view, Pending> m_entries;
    std::size_t m_depth = 0;
};

} // namespace

void defineTerms(Processing& processing, ActiveContext& context, std::span<const Located> members,
                 Protection protection)
{
    TermDefiner definer(processing, context, members, protection);
    for (const Located& member : members)
        definer.require(member.key());
}

} // namespace ontogauge::rdf::jsonld
