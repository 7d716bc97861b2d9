#include "engine/owl/syntax/pieces.h"

#include "engine/base/parallel.h"

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>

namespace ontogauge::owl::parsing {
namespace {

/// How far a cut is looked for, and how far past its end the parser of a piece can see. This keeps the time of wrong
/// guesses linear in the size of the file.
constexpr std::size_t reach = std::size_t{1} << 16U;

/// Each thread takes the next piece and parses it on the guess that an item begins there. Then it waits its turn to add
/// the result to the graph. If the guess was wrong or failed, it parses again from the end of the last item.
class PieceRun {
public:
    PieceRun(SourceText& source, OntologyBuilder& builder, std::size_t begin, const PieceSyntax& syntax)
        : m_source(source),
          m_builder(builder),
          m_syntax(syntax),
          m_reading(builder.reading()),
          m_text(source.text()),
          m_pieceSize(std::clamp<std::size_t>(m_reading.pieceSize, 1, m_text.size())),
          m_taken(source.at(begin)),
          m_lines(m_text, m_taken),
          m_turn(begin),
          m_parsed(begin)
    {
    }

    std::size_t run() &&
    {
        const std::size_t pieces = (m_text.size() - m_turn) / m_pieceSize + 1;
        parallelFor(std::min<std::size_t>(threadCount(), pieces), [this](std::size_t /*thread*/) {
            try {
                work();
            } catch (...) {
                const std::scoped_lock lock(m_turnMutex);
                m_hasEnded = true;
                m_turnChanged.notify_all();
                throw;
            }
        });
        return m_parsed;
    }

private:
    void work()
    {
        for (;;) {
            const auto [begin, end] = takePiece();
            if (begin.offset == end)
                return;
            if (std::this_thread::get_id() == m_caller)
                m_reading.source.report(m_reading.job,
                                        static_cast<double>(begin.offset) / static_cast<double>(m_text.size()));
            SourceText source(m_text.substr(0, characterStart(end + reach)), begin);
            OntologyBuilder builder = m_builder.forPiece();
            const std::optional<std::size_t> stop = guess({source, builder, begin, end});

            std::unique_lock lock(m_turnMutex);
            m_turnChanged.wait(lock, [this, turn = begin.offset] { return m_turn == turn || m_hasEnded; });
            if (m_hasEnded)
                return;
            if (stop && m_parsed == begin.offset) {
                m_source.takeWarnings(source);
                m_builder.addPiece(builder);
                m_parsed = *stop;
            } else if (m_parsed < end) {
                m_parsed = m_syntax.parse({m_source, m_builder, m_source.at(m_parsed), end});
            }
            m_hasEnded = m_parsed < end;
            m_turn = end;
            m_turnChanged.notify_all();
            if (m_hasEnded)
                return;
        }
    }

    /// The first offset from `offset` on that is not inside a character, or else the size of the text.
    [[nodiscard]] std::size_t characterStart(std::size_t offset) const
    {
        while (offset < m_text.size() && !startsCharacter(m_text[offset]))
            ++offset;
        return std::min(offset, m_text.size());
    }

    /// Claims the next piece, and returns its beginning and its end. It is empty at the end of the text.
    std::pair<Position, std::size_t> takePiece()
    {
        const std::scoped_lock lock(m_takeMutex);
        const std::size_t least = characterStart(m_taken.offset + m_pieceSize);
        const std::string_view ahead = m_text.substr(least, reach);
        const std::size_t cut = ahead.empty() ? 0 : std::min(m_syntax.findCut(ahead), ahead.size());
        const std::size_t end = characterStart(least + cut);
        return {std::exchange(m_taken, m_lines.at(end)), end};
    }

    /// Parses a piece ahead of its turn. Returns where the parser stopped, or nothing if the result is of no use.
    std::optional<std::size_t> guess(const Piece& piece)
    {
        if (m_parsed > piece.begin.offset)
            return std::nullopt;
        try {
            const std::size_t stop = m_syntax.parse(piece);
            if (stop > piece.end && piece.source.text().size() < m_text.size())
                return std::nullopt; // The parser may have taken the end of what it could see for the end of the file.
            piece.builder.finish();
            return stop;
        } catch (const InputError&) {
            return std::nullopt;
        }
    }

    SourceText& m_source;
    OntologyBuilder& m_builder;
    const PieceSyntax& m_syntax;
    const FileReading& m_reading;
    const std::string_view m_text;
    const std::size_t m_pieceSize;
    const std::thread::id m_caller = std::this_thread::get_id();

    std::mutex m_takeMutex;
    Position m_taken;
    SourceText m_lines; ///< Counts the lines up to `m_taken`.

    std::mutex m_turnMutex;
    std::condition_variable m_turnChanged;
    std::size_t m_turn;                ///< The offset of the piece whose turn is next.
    std::atomic<std::size_t> m_parsed; ///< The offset of the first item that is not in the graph.
    bool m_hasEnded = false;
};

} // namespace

std::size_t parseInPieces(SourceText& source, OntologyBuilder& builder, std::size_t begin, const PieceSyntax& syntax)
{
    const FileReading& reading = builder.reading();
    const std::size_t size = source.text().size();
    if (begin >= size)
        return size;
    // A short stretch is parsed first, so that neither a small file nor a parser that stops often starts any threads.
    const std::size_t end = begin + std::min(size - begin, reading.pieceSize / 8 + 1);
    const std::size_t stop = syntax.parse({source, builder, source.at(begin), end});
    return stop < end || stop == size ? stop : PieceRun(source, builder, stop, syntax).run();
}

} // namespace ontogauge::owl::parsing
