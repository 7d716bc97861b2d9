#include "engine/owl/syntax/manchester/outline.h"

#include "engine/base/parallel.h"
#include "engine/owl/syntax/constructs.h"
#include "engine/rdf/syntax/iri.h"

namespace ontogauge::owl::manchester {
namespace {

/// A name or an IRI that follows a heading.
struct Headed {
    Word heading;
    Lexeme token;
    std::string_view prefix; ///< After `Prefix:`, the name that `token` is the namespace of.
};

/// Collects what an outline needs from a stretch of the text that starts at a frame.
class Skimmer {
public:
    Skimmer(std::string_view text, std::size_t begin, Words prefixes)
        : m_scanner(text, Dialect::Document, begin, 1, prefixes)
    {
        advance();
    }

    /// Goes on until a token that starts at `end` or later.
    void skimTo(std::size_t end, const Job& job)
    {
        while (m_token.kind != Lexeme::Kind::End && m_token.begin < end) {
            const Word word = m_token.word;
            advance();
            if (word > Word::Annotations) {
                job.poll();
                afterHeading(word);
            }
        }
    }

    /// Reads the `Prefix:` lines that come next, and nothing else.
    void skimPrefixes()
    {
        while (m_token.word == Word::Prefix) {
            advance();
            prefix();
        }
    }

    [[nodiscard]] std::size_t offset() const { return m_token.begin; }

    std::vector<Headed> found;
    bool restatesEquivalences = false;
    bool restatesSections = false;
    bool endsInString = false;

private:
    void advance()
    {
        m_scanner.next(m_token);
        endsInString = endsInString || (m_token.open && m_token.kind == Lexeme::Kind::String);
    }

    void afterHeading(Word heading)
    {
        if (isEntityFrame(heading))
            subject(heading);
        else if (heading == Word::Prefix)
            prefix();
        else if (heading == Word::Import && m_token.isName())
            found.push_back({heading, m_token});
        else if (heading == Word::EquivalentClasses || (heading == Word::EquivalentTo && m_inExpressionFrame))
            restatesEquivalences = true;
        else if (heading == Word::SuperClassOf || heading == Word::SuperPropertyOf || heading == Word::Individuals)
            restatesSections = true;
    }

    void prefix()
    {
        if (m_token.kind != Lexeme::Kind::Name)
            return;
        const std::string_view name = m_token.text.substr(0, m_token.text.find(':'));
        advance();
        if (m_token.text == "=")
            advance();
        if (m_token.kind != Lexeme::Kind::Iri)
            return;
        found.push_back({Word::Prefix, m_token, name});
        advance();
    }

    void subject(Word heading)
    {
        skipAnnotations();
        if (m_token.endsSection())
            return;
        const Lexeme first = m_token;
        advance();
        const bool isName = m_token.endsSection() || isFunctionalAxiom(m_token);
        m_inExpressionFrame = heading == Word::Class && !isName;
        if (isName)
            found.push_back({heading, first});
    }

    void skipAnnotations()
    {
        const auto skip = [this] {
            if (!m_token.endsSection())
                advance();
        };
        for (std::size_t depth = 0;;) {
            for (; m_token.word == Word::Annotations; advance())
                ++depth;
            if (depth == 0 || m_token.endsSection())
                return;
            skip(); // The property.
            skip(); // The value.
            if (m_token.word == Word::Carets) {
                skip();
                skip();
            } else if (m_token.kind == Lexeme::Kind::Language) {
                skip();
            }
            if (m_token.word == Word::Comma)
                skip();
            else if (--depth == 0)
                return;
        }
    }

    Scanner m_scanner;
    Lexeme m_token;
    bool m_inExpressionFrame = false;
};

/// The offsets at which pieces probably start, then the size of the text.
std::vector<std::size_t> cutsOf(std::string_view text, std::size_t pieceSize)
{
    std::vector<std::size_t> cuts{0};
    do {
        const std::string_view ahead = text.substr(cuts.back() + std::min(pieceSize, text.size() - cuts.back()));
        cuts.push_back(text.size() - ahead.size() + std::min(findFrame(ahead), ahead.size()));
    } while (cuts.back() < text.size());
    return cuts;
}

std::vector<Skimmer> skimInPieces(const FileReading& reading, Words prefixes)
{
    const std::string_view text = reading.source.text;
    const std::vector<std::size_t> cuts = cutsOf(text, reading.pieceSize);
    std::vector<std::optional<Skimmer>> guesses(cuts.size() - 1);
    parallelFor(guesses.size(), [&](std::size_t i) {
        guesses[i].emplace(text.substr(0, cuts[i + 1]), cuts[i], prefixes).skimTo(cuts[i + 1], reading.job);
    });
    std::vector<Skimmer> pieces;
    for (std::size_t i = 0; i < guesses.size();) {
        if (!guesses[i]->endsInString) {
            pieces.push_back(std::move(*guesses[i++]));
            continue;
        }
        // The next cut is inside a string, so this piece runs on to one that is not.
        Skimmer& longer = pieces.emplace_back(text, cuts[i], prefixes);
        do
            longer.skimTo(cuts[++i], reading.job);
        while (longer.offset() != cuts[i] && i < guesses.size());
    }
    return pieces;
}

} // namespace

Outline outlineOf(const FileReading& reading)
{
    Outline outline;
    Skimmer start(reading.source.text, 0, {});
    start.skimPrefixes();
    for (const Headed& declaration : start.found)
        outline.prefixes.set(indexOf(headingOf(std::string(declaration.prefix) + ':')));

    const std::vector<Skimmer> pieces = skimInPieces(reading, outline.prefixes);
    std::size_t count = 0;
    for (const Skimmer& piece : pieces)
        count += piece.found.size();
    outline.names.reserve(count);
    NameMap<std::string> spaces;
    const auto iriOf = [&](const Lexeme& token) {
        if (token.kind == Lexeme::Kind::Iri)
            return absoluteIri(token, reading.base);
        const std::string_view prefix = prefixOf(token);
        const auto space = spaces.find(prefix);
        return expandName(token, space != spaces.end() ? std::string_view(space->second) : impliedNamespace(prefix));
    };
    for (const Skimmer& piece : pieces) {
        reading.job.poll();
        outline.restatesEquivalences = outline.restatesEquivalences || piece.restatesEquivalences;
        outline.restatesSections = outline.restatesSections || piece.restatesSections;
        for (const auto& [heading, token, prefix] : piece.found) {
            if (heading == Word::Prefix) {
                spaces.insert_or_assign(std::string(prefix), iriOf(token));
            } else if (heading == Word::Import) {
                outline.imports.push_back(iriOf(token));
            } else {
                Framed& framed = outline.names[iriOf(token)];
                framed.isRepeated = framed.kinds != 0;
                outline.hasRepeatedFrames = outline.hasRepeatedFrames || framed.isRepeated;
                framed.kinds |= bitOf(kindOfFrame(heading));
            }
        }
    }
    return outline;
}

std::size_t findFrame(std::string_view text)
{
    for (std::size_t at = text.find('\n'); at != std::string_view::npos; at = text.find('\n', at)) {
        at = std::min(text.find_first_not_of(" \t", at + 1), text.size());
        const std::string_view line = text.substr(at);
        for (std::size_t heading = indexOf(Word::Class); heading <= indexOf(Word::Individual); ++heading)
            if (line.starts_with(spellings[heading]) && line.substr(spellings[heading].size()).starts_with(' '))
                return at;
    }
    return std::string_view::npos;
}

bool isFunctionalAxiom(const Lexeme& token)
{
    const parsing::Construct* const construct =
        token.kind == Lexeme::Kind::Name && !token.quoted ? parsing::findConstruct(token.text) : nullptr;
    return construct != nullptr && construct->sorts == parsing::sort::Axiom;
}

std::string_view prefixOf(const Lexeme& name)
{
    const std::size_t colon = name.quoted ? std::string_view::npos : name.text.find(':');
    return name.text.substr(0, colon == std::string_view::npos ? 0 : colon);
}

std::string expandName(const Lexeme& name, std::string_view space)
{
    if (name.quoted)
        return std::string(space) + '\'' + name.decoded(Dialect::Document) + '\'';
    Lexeme local = name;
    local.text.remove_prefix(name.text.find(':') + 1);
    if (name.escaped)
        return std::string(space) + local.decoded(Dialect::Document);
    std::string iri;
    iri.reserve(space.size() + local.text.size());
    iri.append(space).append(local.text);
    return iri;
}

std::string absoluteIri(const Lexeme& iri, std::string_view base)
{
    // The OWL API sometimes writes a blank node as <_:label>.
    return hasScheme(iri.text) || iri.text.starts_with("_:") ? std::string(iri.text) : resolveIri(base, iri.text);
}

std::string_view impliedNamespace(std::string_view prefix)
{
    constexpr auto implied = std::to_array<std::string_view>({"rdf", "rdfs", "owl", "xsd", "swrlb", "dc"});
    if (prefix == "_")
        return "_:";
    return contains(implied, prefix) ? wellKnownNamespace(prefix) : std::string_view();
}

} // namespace ontogauge::owl::manchester
