#include "engine/owl/syntax/manchester/frame_parser.h"
#include "engine/owl/syntax/pieces.h"
#include "engine/owl/syntax/readers.h"

#include <map>

namespace ontogauge::owl {
namespace manchester {
namespace {

/// Parses the whole document without building anything. It stops at an error, which the real parse then reports.
NameMap<Kinds> surveyUses(const FileReading& reading, const NameKinds& kinds)
{
    NameMap<Kinds> uses;
    parsing::SourceText source(reading.source.text, {});
    parsing::Document document(source);
    FrameParser parser({reading, kinds, document, &uses}, source, {}, nullptr);
    try {
        for (bool hasHeader = false; parser.header(hasHeader) < source.text().size();)
            parser.frames(source.text().size());
    } catch (const Failure&) {
        return uses;
    } catch (const InputError&) {
        return uses;
    }
    return uses;
}

Text guessMessage(EntityKind kind)
{
    if (kind == EntityKind::Unknown)
        return Text::tr("No frame or import settles the kind of these names, so they are read as built-ins of a rule: "
                        "%1. Add a frame for any that is a class or a property.");
    if (kind == EntityKind::Class)
        return Text::tr("No frame or import settles the kind of these names, so they are read as classes: %1. Add a "
                        "Datatype: frame for any that is a datatype.");
    if (kind == EntityKind::ObjectProperty)
        return Text::tr("No frame or import settles the kind of these names, so they are read as object properties: "
                        "%1. Add a DataProperty: frame for any that is a data property.");
    return Text::tr("No frame or import settles the kind of these names, so they are read as data properties: %1. "
                    "Write any that is a built-in as a full IRI.");
}

class DocumentReader {
public:
    explicit DocumentReader(const FileReading& reading)
        : m_reading(reading),
          m_kinds(reading, [&reading](const NameKinds& kinds) { return surveyUses(reading, kinds); }),
          m_source(reading.source, reading.warnings),
          m_document(m_source),
          m_builder(reading)
    {
    }

    void read()
    {
        const std::size_t firstSpan = m_reading.spans != nullptr ? m_reading.spans->size() : 0;
        bool hasHeader = false;
        for (std::size_t at = 0; at < m_source.text().size();) {
            FrameParser parser({m_reading, m_kinds, m_document}, m_source, m_source.at(at), &m_builder);
            at = readFrames(reporting(m_source, [&] { return parser.header(hasHeader); }));
        }
        const std::multimap<TextSpan, TextSpan> repeats = addHeldAxioms();
        m_builder.finish();
        if (m_reading.spans != nullptr)
            addSpansOfRepeats(*m_reading.spans, firstSpan, repeats);
        warnOfGuesses();
        m_source.sayRepeats();
    }

private:
    /// What a parse of some frames leaves, beside what it gave to its builder.
    struct Leftovers {
        std::size_t end = 0;
        std::vector<HeldAxiom> held;
        std::vector<Guess> guesses;
    };

    /// Runs a parser, and turns its Failure into an InputError.
    template <typename Parse>
    static std::size_t reporting(const parsing::SourceText& source, const Parse& parse)
    {
        try {
            return parse();
        } catch (const Failure& failure) {
            source.fail({failure.error.begin}, failure.error.message);
        }
    }

    std::size_t readFrames(std::size_t begin)
    {
        std::mutex mutex;
        std::map<std::size_t, Leftovers> byStart;
        const auto parse = [&](const parsing::Piece& piece) {
            FrameParser parser({m_reading, m_kinds, m_document}, piece.source, piece.begin, &piece.builder);
            const std::size_t end = reporting(piece.source, [&] { return parser.frames(piece.end); });
            const std::scoped_lock lock(mutex);
            byStart[piece.begin.offset] = {end, std::move(parser.held), std::move(parser.guesses)};
            return end;
        };
        const std::size_t end = parseInPieces(m_source, m_builder, begin, {findFrame, parse});
        // The parses that count follow one another, and each is the last that started at its offset.
        for (std::size_t at = begin; at < end; at = m_leftovers.back().end)
            m_leftovers.push_back(std::move(byStart.at(at)));
        return end;
    }

    /// Adds each held axiom once. Returns the spans of the repeats, by the span of the first.
    std::multimap<TextSpan, TextSpan> addHeldAxioms()
    {
        const auto less = [](const HeldAxiom* a, const HeldAxiom* b) { return a->canonical < b->canonical; };
        std::set<const HeldAxiom*, decltype(less)> added;
        std::multimap<TextSpan, TextSpan> repeats;
        for (const Leftovers& leftovers : m_leftovers)
            for (const HeldAxiom& held : leftovers.held) {
                m_reading.job.poll();
                if (const auto [first, isNew] = added.insert(&held); isNew)
                    m_builder.addAxiom(held.axiom, held.span);
                else if (m_reading.spans != nullptr)
                    repeats.emplace((*first)->span, held.span);
            }
        return repeats;
    }

    static void addSpansOfRepeats(std::vector<SpannedTriple>& spans, std::size_t first,
                                  const std::multimap<TextSpan, TextSpan>& repeats)
    {
        for (std::size_t i = first, end = spans.size(); i < end; ++i) {
            const SpannedTriple triple = spans[i];
            for (auto [repeat, last] = repeats.equal_range(triple.span); repeat != last; ++repeat)
                spans.push_back({triple.subject, triple.predicate, triple.object, repeat->second});
        }
    }

    void warnOfGuesses()
    {
        for (const EntityKind kind :
             {EntityKind::Class, EntityKind::ObjectProperty, EntityKind::DataProperty, EntityKind::Unknown}) {
            std::set<std::string_view> seen;
            std::vector<std::string> names;
            std::size_t first = m_source.text().size();
            for (const Leftovers& leftovers : m_leftovers)
                for (const Guess& guess : leftovers.guesses)
                    if (guess.kind == kind && seen.insert(guess.name).second) {
                        names.push_back(parsing::shortened(guess.name));
                        first = std::min(first, guess.offset);
                    }
            if (!names.empty())
                m_source.warn(m_source.at(first), guessMessage(kind).with(listed(names)));
        }
    }

    const FileReading& m_reading;
    NameKinds m_kinds;
    parsing::SourceText m_source;
    parsing::Document m_document;
    parsing::OntologyBuilder m_builder;
    std::vector<Leftovers> m_leftovers;
};

} // namespace
} // namespace manchester

void readManchester(const FileReading& reading)
{
    manchester::DocumentReader(reading).read();
}

} // namespace ontogauge::owl
