#include "engine/rdf/syntax/turtle_reader.h"

#include "engine/base/encoding.h"
#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/rdf/syntax/turtle_assembler.h"

#include <condition_variable>
#include <map>
#include <mutex>
#include <thread>

namespace ontogauge::rdf {
namespace {

/// Thrown when a file cannot be streamed, and must be loaded and decoded whole.
struct NeedsWholeText : std::exception {};

struct TurtleOutcome {
    TurtleFeatures features;
    std::optional<std::size_t> repeatedQuote; ///< See `TurtleAssembler::firstRepeatedQuote`.

    [[nodiscard]] bool isRdfStarQuads() const { return features.firstQuad && features.firstReified; }
    [[nodiscard]] bool hasBadNTriplesLanguage() const { return features.firstBadLanguage && !features.firstTurtle; }
};

/// Chooses where to cut a piece: returns the length of a run of whole lines whose last line probably ends a statement.
/// Returns 0 if there is no whole line.
std::size_t likelyStatements(std::string_view text)
{
    constexpr std::size_t none = std::string_view::npos;
    const std::size_t lastEnd = text.rfind('\n');
    std::size_t afterDot = 0;
    for (std::size_t end = lastEnd; end != none && end > text.size() / 2; end = text.rfind('\n', end - 1)) {
        const std::size_t last = text.find_last_not_of(" \t\r", end - 1);
        if (last == none || last == 0 || text[last] != '.')
            continue;
        // Prefer a dot after white space: a full stop in the prose of a long string has none before it.
        if (whiteSpace.find(text[last - 1]) != none)
            return end + 1;
        afterDot = std::max(afterDot, end + 1);
    }
    return afterDot != 0 ? afterDot : lastEnd + 1;
}

/// Parses in parallel by speculation. Each thread takes the next lines of the text and parses them on the guess that a
/// statement begins there. Then it waits its turn to add them to the graph. If the guess was wrong, it parses again
/// from the end of the last complete statement. So the graph, its ids and any error are those of a sequential parse.
class PieceReader {
public:
    /// Reads `file` from offset `start`, or the text of `reading.source` if `file` is null.
    PieceReader(const FileReading& reading, TurtleDialect dialect, const FileRanges* file = nullptr,
                std::size_t start = 0)
        : m_reading(reading),
          m_settings{dialect, reading.spans != nullptr, reading.graph.keepsGraphNames()},
          m_pieceSize(std::max<std::size_t>(reading.pieceSize, 1)),
          m_file(file),
          m_start(start),
          m_size(file != nullptr ? file->size() - start : reading.source.text.size()),
          m_assembler(reading)
    {
    }

    /// Throws TurtleFault, and for a file also NeedsWholeText.
    TurtleOutcome read() &&
    {
        parallelFor(std::min<std::size_t>(threadCount(), m_size / m_pieceSize + 1), [this](std::size_t /*thread*/) {
            try {
                work();
            } catch (...) {
                const std::scoped_lock lock(m_turnMutex);
                m_failed = true;
                m_turnChanged.notify_all();
                throw;
            }
        });
        const TurtleFeatures& features = m_assembler.position().features;
        // A version directive shows that the writer means what RDF 1.2 means.
        return {features, features.firstVersion ? std::nullopt : m_assembler.firstRepeatedQuote()};
    }

private:
    void work()
    {
        for (std::string buffer;;) {
            const auto [begin, text] = takeLines(buffer);
            if (text.empty())
                return;
            if (std::this_thread::get_id() == m_caller)
                m_reading.source.report(m_reading.job, static_cast<double>(begin) / static_cast<double>(m_size));
            if (m_file != nullptr && !isUtf8(text))
                throw NeedsWholeText();
            const std::size_t end = begin + text.size();
            const TurtlePiece guess =
                parseTurtlePiece(text, {.offset = begin}, end == m_size, m_settings, m_reading.job);

            std::unique_lock lock(m_turnMutex);
            m_turnChanged.wait(lock, [this, turn = begin] { return m_turn == turn || m_failed; });
            if (m_failed)
                return;
            assemble(guess, end, buffer);
            m_turn = end;
            lock.unlock();
            m_turnChanged.notify_all();
        }
    }

    std::string_view textBetween(std::size_t begin, std::size_t end, std::string& buffer) const
    {
        if (m_file == nullptr)
            return m_reading.source.text.substr(begin, end - begin);
        buffer.resize(end - begin);
        if (!m_file->read(m_start + begin, buffer, m_reading.job))
            throw NeedsWholeText();
        return buffer;
    }

    /// Claims the next piece, and returns its offset and text. The text is empty at the end of the input.
    std::pair<std::size_t, std::string_view> takeLines(std::string& buffer)
    {
        const std::scoped_lock lock(m_takeMutex);
        for (std::size_t size = std::min(m_pieceSize, m_size);; size *= 2) {
            const std::size_t end = std::min(m_taken + size, m_size);
            std::string_view text = textBetween(m_taken, end, buffer);
            if (end < m_size)
                text = text.substr(0, likelyStatements(text));
            if (!text.empty() || end == m_size)
                return {std::exchange(m_taken, m_taken + text.size()), text};
        }
    }

    /// Adds a speculatively parsed piece to the graph, or reparses it if the guess was wrong. May overwrite `buffer`,
    /// which holds the text of `guess`.
    void assemble(const TurtlePiece& guess, std::size_t end, std::string& buffer)
    {
        const TurtlePosition from = m_assembler.position();
        const bool isLast = end == m_size;
        // A speculative parse cannot know that the last piece must close an open graph block.
        if (m_assembler.fits(guess) && !(isLast && from.inGraph))
            add(guess);
        else if (isLast || end >= m_nextTry)
            add(parseTurtlePiece(textBetween(from.offset, end, buffer), from, isLast, m_settings, m_reading.job));
        else
            return;
        // A statement that spans many pieces is retried only once there is eight times as much text, which keeps the
        // time linear.
        m_nextTry = end + 7 * (end - m_assembler.position().offset);
    }

    void add(const TurtlePiece& piece)
    {
        // Whether a CR in a string is content or part of a line end depends on how all the other lines of the file end.
        if (m_file != nullptr && piece.hasReturnInString)
            throw NeedsWholeText();
        m_assembler.add(piece);
    }

    const FileReading& m_reading;
    const TurtleSettings m_settings;
    const std::size_t m_pieceSize;
    const FileRanges* const m_file;
    const std::size_t m_start;
    const std::size_t m_size;
    const std::thread::id m_caller = std::this_thread::get_id();

    std::mutex m_takeMutex;
    std::size_t m_taken = 0;

    std::mutex m_turnMutex;
    std::condition_variable m_turnChanged;
    std::size_t m_turn = 0; ///< The offset of the piece that is assembled next.
    bool m_failed = false;
    std::size_t m_nextTry = 0;
    TurtleAssembler m_assembler;
};

/// Reads the text in the first dialect that accepts it. If none does, a looser dialect's error is preferred only if it
/// is on a later line, as one on the same line may come of misreading the first.
TurtleOutcome readInSomeDialect(const FileReading& reading, bool isStrict)
{
    const Source& source = reading.source;
    std::optional<TurtleFault> error;
    const auto attempt = [&, spansBefore = reading.spans != nullptr ? reading.spans->size() : 0](
                             TurtleDialect dialect) -> std::optional<TurtleOutcome> {
        try {
            return PieceReader(reading, dialect).read();
        } catch (const TurtleFault& fault) {
            if (!error || source.text.find('\n', error->offset) < fault.offset)
                error = fault;
        }
        reading.graph.restartFile();
        if (reading.spans != nullptr)
            reading.spans->resize(spansBefore);
        return std::nullopt;
    };
    if (const std::optional<TurtleOutcome> outcome = attempt(TurtleDialect::Standard))
        return *outcome;
    if (!isStrict)
        for (const TurtleDialect dialect : dialectsFor(source.text).subspan(1))
            if (const std::optional<TurtleOutcome> outcome = attempt(dialect))
                return *outcome;
    source.fail(error->offset, error->what());
}

} // namespace

TurtleFeatures readTurtleFamily(const FileReading& reading, std::optional<Syntax> named)
{
    const Source& source = reading.source;
    const TurtleOutcome outcome = readInSomeDialect(reading, named.has_value());
    const TurtleFeatures& features = outcome.features;
    if ((named == Syntax::NTriples || named == Syntax::NQuads) && outcome.hasBadNTriplesLanguage())
        source.fail(
            *features.firstBadLanguage,
            Text::tr("This string needs a well-formed language tag, such as @en or @en-GB, and no datatype.").str());
    std::map<std::size_t, std::string> warnings;
    if (outcome.isRdfStarQuads()) {
        if (named == Syntax::NQuads)
            source.fail(*features.firstReified,
                        Text::tr("N-Quads does not allow the << and >> of RDF-star. Link a node to "
                                 "a triple term between <<( and )>> with rdf:reifies.")
                            .str());
        warnings[*features.firstReified] =
            Text::tr("N-Quads does not allow the << and >> of RDF-star. They are read as "
                     "in Turtle 1.2, as a blank node that reifies the triple.")
                .str();
    }
    if (outcome.repeatedQuote)
        warnings[*outcome.repeatedQuote] =
            Text::tr(
                "This triple has been quoted before. RDF 1.2 makes a new blank node of it each time, where RDF-star "
                "had one node. To join them, put ~ and the same name before each >>. If they are meant to be "
                "apart, add VERSION \"1.2\" at the top.")
                .str();
    for (std::size_t kind = 0; kind < features.firstLoose.size(); ++kind)
        if (const std::optional<std::size_t> first = features.firstLoose.at(kind))
            warnings[*first] = warningOf(static_cast<Looseness>(kind));
    for (auto& [offset, message] : warnings)
        reading.warnings.push_back(source.at(offset, std::move(message), Diagnostic::Level::Warning));
    return features;
}

std::optional<TurtleFeatures> streamTurtleFamily(const FileReading& reading, const FileRanges& file)
{
    std::string head(std::min<std::size_t>(file.size(), std::size_t{1} << 16U), '\0');
    const std::optional<std::size_t> start = file.read(0, head, reading.job) ? plainTextStart(head) : std::nullopt;
    try {
        if (start) {
            const TurtleOutcome outcome = PieceReader(reading, TurtleDialect::Standard, &file, *start).read();
            if (!outcome.repeatedQuote && !outcome.isRdfStarQuads() && !outcome.hasBadNTriplesLanguage())
                return outcome.features;
        }
    } catch (const TurtleFault&) { // The file may be in another syntax or encoding.
    } catch (const NeedsWholeText&) {
    }
    reading.graph.restartFile();
    return std::nullopt;
}

} // namespace ontogauge::rdf
