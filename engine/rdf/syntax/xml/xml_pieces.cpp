#include "engine/rdf/syntax/xml/xml_pieces.h"

#include "engine/base/parallel.h"
#include "engine/rdf/syntax/xml/xml_errors.h"
#include "engine/rdf/syntax/xml/xml_stand_ins.h"

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>

namespace ontogauge::rdf {
namespace {

/// Where a document can be cut, and what each piece needs around it.
struct XmlFrame {
    std::size_t headEnd = 0; ///< The end of the root's start tag, or 0 if the document must be parsed whole.
    std::string rootEndTag;
};

/// Parses as far as the root's start tag.
class XmlHeadParser final : public XmlParser {
public:
    XmlHeadParser(const FileReading& reading, const XmlPiece& piece, const XmlFormat& format, XmlFrame& frame)
        : XmlParser(reading, piece), m_format(format), m_frame(frame)
    {
    }

    void commit() override {}

private:
    void startElement(const XmlName& name, std::span<const XmlAttribute> /*attributes*/) override
    {
        // The limit on growth is for the document as a whole, so only a single parser can apply it.
        if (!isEmptyElement() && tag().end < entityFreeSize && m_format.isDivisible(name) && cannotOvergrow())
            m_frame = {tag().end, "</" + std::string(name.qualified) + '>'};
        fail(tag().begin, {}); // This only stops the parser.
    }

    const XmlFormat& m_format;
    XmlFrame& m_frame;
};

std::uint32_t countLineFeeds(std::string_view text)
{
    // The compiler makes vector instructions of a loop with a fixed length and a narrow sum.
    constexpr std::size_t block = 128;
    std::uint32_t count = 0;
    for (; text.size() >= block; text.remove_prefix(block)) {
        std::uint8_t inBlock = 0;
        for (std::size_t at = 0; at < block; ++at)
            inBlock += text[at] == '\n' ? 1 : 0;
        count += inBlock;
    }
    return count + static_cast<std::uint32_t>(std::ranges::count(text, '\n'));
}

/// Guesses where a child of the root ends. Of the tags in about `window` bytes from `from` on, it takes the first after
/// which the fewest elements are open. Returns `npos` if there is no tag.
std::size_t likelyChildEnd(std::string_view text, std::size_t from, std::size_t window)
{
    constexpr std::size_t none = std::string_view::npos;
    std::size_t best = none;
    std::ptrdiff_t bestDepth = 0;
    std::ptrdiff_t depth = 0;
    for (std::size_t at = text.find('<', from); at != none && (best == none || at < from + window);) {
        const std::string_view rest = text.substr(at);
        const std::string_view closer = rest.starts_with("<!--") ? "-->" : rest.starts_with("<![") ? "]]>" : ">";
        const std::size_t last = rest.substr(0, window).find(closer);
        if (last != none && closer == ">" && rest[1] != '?') {
            depth += rest[1] == '/' ? -1 : rest[last - 1] == '/' ? 0 : 1;
            if (best == none || depth < bestDepth) {
                best = at + last + 1;
                bestDepth = depth;
            }
        }
        at = text.find('<', at + std::min(last, window));
    }
    return best;
}

/// Parses in parallel by speculation. Each thread takes the next stretch of text and parses it between the root's start
/// tag and end tag. That succeeds only if the stretch is a run of whole elements. Then the thread waits its turn to
/// commit. A stretch that failed is parsed again together with the following ones, and only a failure that reaches the
/// end of the document is its error.
class XmlPieceReader {
public:
    XmlPieceReader(const FileReading& reading, const XmlFormat& format, XmlRemarks& remarks)
        : m_reading(reading),
          m_format(format),
          m_remarks(remarks),
          m_text(reading.source.text),
          // White space before the XML declaration is skipped.
          m_start(std::min(m_text.find_first_not_of(whiteSpace), m_text.size())),
          m_taken{m_start, 1 + countLineFeeds(m_text.substr(0, m_start))},
          m_turn(m_start),
          m_committed(m_taken)
    {
    }

    /// Returns the document's error, if it has one.
    std::optional<Diagnostic> read() &&
    {
        if (m_start == m_text.size())
            return m_reading.source.at(0, cutShortMessage());
        if (m_text.size() > m_reading.pieceSize)
            parse(m_taken, m_text.size(), [this](const XmlPiece& piece) {
                return std::make_unique<XmlHeadParser>(m_reading, piece, m_format, m_frame);
            });
        // Each piece repeats the head, which must not take most of the time.
        m_pieceSize = std::max(m_reading.pieceSize, m_frame.headEnd / 8 + 1);
        m_lastEndTag = m_text.rfind("</");
        const std::size_t pieces = m_frame.headEnd == 0 ? 1 : m_text.size() / m_pieceSize + 1;
        parallelFor(std::min<std::size_t>(threadCount(), pieces), [this](std::size_t /*thread*/) {
            try {
                work();
            } catch (...) {
                const std::scoped_lock lock(m_turnMutex);
                m_stopped = true;
                m_turnChanged.notify_all();
                throw;
            }
        });
        return std::move(m_error);
    }

private:
    struct Cut {
        std::size_t offset;
        std::uint32_t line;
    };

    void work()
    {
        for (;;) {
            const auto [begin, end] = take();
            if (begin.offset == end.offset)
                return;
            std::unique_ptr<XmlParser> guess =
                end.offset >= m_nextTry ? parse(begin, end.offset, m_format.newParser) : nullptr;
            std::unique_lock lock(m_turnMutex);
            m_turnChanged.wait(lock, [this, turn = begin.offset] { return m_turn == turn || m_stopped; });
            if (m_stopped)
                return;
            settle(guess, begin, end);
            m_turn = end.offset;
            lock.unlock();
            m_turnChanged.notify_all();
        }
    }

    /// Claims the next stretch, which is empty at the end of the text.
    std::pair<Cut, Cut> take()
    {
        const std::scoped_lock lock(m_takeMutex);
        const Cut begin = m_taken;
        const std::size_t from = std::max(begin.offset + m_pieceSize, m_frame.headEnd);
        const std::size_t window = std::clamp<std::size_t>(m_pieceSize / 32, 256, 16384);
        m_taken.offset = m_frame.headEnd == 0
                             ? m_text.size()
                             : std::min(likelyChildEnd(m_text.substr(0, m_lastEndTag), from, window), m_text.size());
        m_taken.line += countLineFeeds(m_text.substr(begin.offset, m_taken.offset - begin.offset));
        return {begin, m_taken};
    }

    std::unique_ptr<XmlParser> parse(Cut begin, std::size_t end, const NewXmlParser& newParser)
    {
        const XmlPiece piece{begin.offset == m_start ? TextSpan() : TextSpan{m_start, m_frame.headEnd},
                             {begin.offset, end},
                             end == m_text.size() ? std::string_view() : m_frame.rootEndTag,
                             begin.line};
        const auto progress = [this](std::size_t offset) {
            m_reading.job.poll();
            if (std::this_thread::get_id() == m_caller && offset >= m_reported) {
                m_reported = offset;
                m_reading.source.report(m_reading.job,
                                        static_cast<double>(offset) / static_cast<double>(m_text.size()));
            }
        };
        std::unique_ptr<XmlParser> parser = newParser(piece);
        if (begin.offset != m_start && end != m_text.size()) {
            progress(begin.offset);
            if (parser->parsePlain())
                return parser;
            parser = newParser(piece);
        }
        parser->parse(nullptr, progress);
        if (!parser->needsStandIns())
            return parser;
        std::call_once(m_standInsChosen, [this] { m_standIns.emplace(m_text); });
        if (m_standIns->isComplete()) {
            parser = newParser(piece);
            parser->parse(&*m_standIns, progress);
        }
        return parser;
    }

    /// Commits the guess if it began in the right place, and otherwise parses again from there.
    void settle(std::unique_ptr<XmlParser>& parser, Cut begin, Cut end)
    {
        const bool follows = begin.offset == m_committed.offset;
        if (!parser || !follows || parser->isStale()) {
            if (end.offset < m_nextTry)
                return;
            parser = parse(m_committed, end.offset, m_format.newParser);
        }
        if (parser->failed() && end.offset < m_text.size()) {
            // After a first failure the next cut is tried. After that, each try waits for four times as much text,
            // which keeps the time linear.
            if (!follows)
                m_nextTry = std::min(end.offset + 3 * (end.offset - m_committed.offset), m_text.size());
            return;
        }
        m_remarks.append(parser->remarks());
        parser->commit();
        m_committed = end;
        if (parser->failed())
            m_error = parser->error();
    }

    const FileReading& m_reading;
    const XmlFormat& m_format;
    XmlRemarks& m_remarks;
    const std::string_view m_text;
    const std::size_t m_start;
    XmlFrame m_frame;
    std::size_t m_pieceSize = 0;
    std::size_t m_lastEndTag = 0;
    std::once_flag m_standInsChosen;
    std::optional<XmlStandIns> m_standIns;

    const std::thread::id m_caller = std::this_thread::get_id();
    std::size_t m_reported = 0;

    std::mutex m_takeMutex;
    Cut m_taken;

    std::mutex m_turnMutex;
    std::condition_variable m_turnChanged;
    std::size_t m_turn; ///< The offset of the stretch that is settled next.
    bool m_stopped = false;
    std::atomic<std::size_t> m_nextTry = 0;
    Cut m_committed;
    std::optional<Diagnostic> m_error;
};

} // namespace

void readXmlInPieces(const FileReading& reading, const XmlFormat& format, XmlRemarks& remarks)
{
    std::optional<Diagnostic> error = XmlPieceReader(reading, format, remarks).read();
    // A remark before an error often names its cause.
    remarks.report(reading.source, format.conformance, reading.warnings);
    if (error)
        throw InputError(std::move(*error));
}

} // namespace ontogauge::rdf
