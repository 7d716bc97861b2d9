#include "engine/rdf/syntax/jsonld/json_document.h"

#include "engine/base/containers.h"
#include "engine/base/encoding.h"
#include "engine/base/shortened.h"
#include "engine/base/text.h"
#include "engine/rdf/syntax/jsonld/json_errors.h"
#include "engine/rdf/syntax/jsonld/json_stream.h"

#include <charconv>

namespace ontogauge::rdf::jsonld {
namespace {

/// Decodes the escapes of a valid string, which is given with its quotes.
std::string withoutEscapes(std::string_view quoted)
{
    struct Length : rapidjson::BaseReaderHandler<rapidjson::UTF8<>, Length> {
        bool String(const char* /*text*/, rapidjson::SizeType length, bool /*copy*/)
        {
            value = length;
            return true;
        }
        std::size_t value = 0;
    } length;
    std::string text(quoted);
    rapidjson::InsituStringStream stream(text.data());
    rapidjson::Reader().Parse<rapidjson::kParseInsituFlag>(stream, length);
    return text.substr(1, length.value);
}

} // namespace

/// RapidJSON's handler.
class JsonDocument::TreeBuilder : public rapidjson::BaseReaderHandler<ValidUtf8, TreeBuilder> {
public:
    TreeBuilder(JsonDocument& document, const Job& job)
        : m_document(document),
          m_source(document.m_source),
          m_values(document.m_values),
          m_job(job),
          m_stream{m_source.text.data(), m_source.text.data() + m_source.text.size()}
    {
        m_document.m_keys = {"", "@context"};
        m_keyIds.emplace("@context", contextKey);
    }

    void parse()
    {
        constexpr unsigned flags = rapidjson::kParseInsituFlag | rapidjson::kParseNumbersAsStringsFlag;
        const rapidjson::ParseResult result =
            rapidjson::GenericReader<ValidUtf8, ValidUtf8>().Parse<flags>(m_stream, *this);
        if (result.IsError())
            fail(result.Code(), result.Offset());
        if (m_stream.at != m_stream.end) // RapidJSON takes a zero byte for the end.
            fail(rapidjson::kParseErrorDocumentRootNotSingular, m_stream.token);
    }

    bool Null() { return add(JsonValue::Kind::Null, 4); }
    bool Bool(bool value) { return add(JsonValue::Kind::Boolean, value ? 4 : 5); }
    bool RawNumber(const char* text, rapidjson::SizeType length, bool /*copy*/)
    {
        if (double value = 0; std::from_chars(text, text + length, value).ec != std::errc())
            fail(rapidjson::kParseErrorNumberTooBig, m_stream.token);
        return add(JsonValue::Kind::Number, length);
    }
    bool String(const char* text, rapidjson::SizeType length, bool /*copy*/)
    {
        return add(JsonValue::Kind::String, length + 2, unescape({text, length}) ? size32(m_document.m_unescaped) : 0);
    }
    bool Key(const char* text, rapidjson::SizeType length, bool /*copy*/)
    {
        std::string_view key(text, length);
        if (unescape(key))
            key = m_document.m_unescaped.back();
        const auto [entry, isNew] = m_keyIds.try_emplace(key, size32(m_document.m_keys));
        if (isNew)
            m_document.m_keys.push_back(key);
        m_key = entry->second;
        return true;
    }
    bool StartObject() { return open(JsonValue::Kind::Object); }
    bool StartArray() { return open(JsonValue::Kind::Array); }
    bool EndArray(rapidjson::SizeType /*count*/) { return close(); }
    bool EndObject(rapidjson::SizeType count)
    {
        const std::uint32_t object = m_open.back();
        close();
        if (count > 1)
            refuseRepeatedKeys(object);
        return true;
    }

private:
    [[noreturn]] void fail(rapidjson::ParseErrorCode code, std::size_t offset) const
    {
        JsonFailure failure{code, offset, m_stream.token};
        if (!m_open.empty())
            failure.bracket = m_values[m_open.back()].begin;
        failAsJson(m_source, failure);
    }

    /// If the string has escapes, stores its decoded text and returns true.
    bool unescape(std::string_view content)
    {
        if (content.find('\\') == std::string_view::npos)
            return false;
        // RapidJSON lets the second half of a surrogate pair stand alone.
        if (!isUtf8(m_document.m_unescaped.emplace_back(withoutEscapes({content.data() - 1, content.size() + 2}))))
            fail(rapidjson::kParseErrorStringUnicodeSurrogateInvalid, m_stream.token);
        return true;
    }

    bool add(JsonValue::Kind kind, std::uint32_t length, std::uint32_t extra = 0)
    {
        constexpr std::size_t betweenReports = std::size_t{1} << 16U;
        const std::uint32_t begin = m_stream.token;
        m_values.push_back(JsonValue{begin, begin + length, m_stream.line, extra, std::exchange(m_key, noKey), kind});
        // Parsing is the first half of reading.
        if (++m_count % betweenReports == 0)
            m_source.report(m_job, 0.5 * begin / static_cast<double>(m_source.text.size()));
        return true;
    }

    bool open(JsonValue::Kind kind)
    {
        if (m_open.size() == nestingLimit)
            m_source.fail(m_stream.token, Text::tr("Brackets nest more than %1 deep here. Give some of the nodes an "
                                                   "@id and describe them apart.")
                                              .with(nestingLimit));
        m_open.push_back(m_count);
        return add(kind, 1);
    }

    bool close()
    {
        JsonValue& value = m_values[m_open.back()];
        value.end = static_cast<std::uint32_t>(m_stream.Tell());
        value.extra = m_count - m_open.back() - 1;
        m_open.pop_back();
        return true;
    }

    void refuseRepeatedKeys(std::uint32_t object)
    {
        m_lastUses.resize(m_document.m_keys.size());
        for (const JsonValue& member : m_values[object].children()) {
            LastUse& last = m_lastUses[member.key];
            if (last.member != 0 && last.object == object)
                m_source.fail(
                    m_document.keySpan(member).begin,
                    Text::tr("This object already has the key “%1”, on line %2. Remove one, or put both "
                             "values between [ and ].")
                        .with(shortened(m_document.key(member.key), 80), m_document.keyLine(m_values[last.member])));
            last = {object, static_cast<std::uint32_t>(&member - m_values.data())};
        }
    }

    /// Indices of values.
    struct LastUse {
        std::uint32_t object = 0;
        std::uint32_t member = 0;
    };

    JsonDocument& m_document;
    const Source& m_source;
    LargeVector<JsonValue>& m_values;
    const Job& m_job;
    ReadOnlyStream m_stream;
    std::uint32_t m_count = 0;
    std::vector<std::uint32_t> m_open; ///< The arrays and objects that are not yet closed.
    KeyId m_key = noKey;               ///< The key of the next value.
    tsl::robin_map<std::string_view, KeyId> m_keyIds;
    std::vector<LastUse> m_lastUses; ///< By key.
};

JsonDocument::JsonDocument(Source source, std::string url, const Job& job)
    : m_source(std::move(source)), m_url(std::move(url))
{
    if (m_source.text.size() >= std::numeric_limits<std::uint32_t>::max())
        m_source.fail(0, Text::tr("A JSON-LD file must be smaller than 4 GiB. Split it into several files.").str());
    // Few documents have more values than this, and room that is never used takes no memory.
    m_values.reserve(m_source.text.size() / 16);
    TreeBuilder(*this, job).parse();
}

TextSpan JsonDocument::keySpan(const JsonValue& member) const
{
    const std::string_view text = m_source.text;
    const std::size_t closing = text.rfind('"', member.begin - 1);
    std::size_t opening = text.rfind('"', closing - 1);
    while (text[opening - 1] == '\\')
        opening = text.rfind('"', opening - 1);
    return {opening, closing + 1};
}

std::uint32_t JsonDocument::keyLine(const JsonValue& member) const
{
    const std::size_t end = keySpan(member).end;
    return member.line -
           static_cast<std::uint32_t>(std::ranges::count(m_source.text.substr(end, member.begin - end), '\n'));
}

} // namespace ontogauge::rdf::jsonld
