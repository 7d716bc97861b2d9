#pragma once

#include "engine/rdf/syntax/reading.h"

#include <deque>

namespace ontogauge::rdf::jsonld {

/// Each distinct key of a document has a number.
using KeyId = std::uint32_t;
inline constexpr KeyId noKey = 0;
inline constexpr KeyId contextKey = 1; ///< `@context`

class JsonRange;

/// A value in a parsed document. The values lie in one array in the order written, each before its children.
struct JsonValue {
    enum class Kind : std::uint8_t { Null, Boolean, Number, String, Array, Object };

    [[nodiscard]] bool isNull() const { return kind == Kind::Null; }
    [[nodiscard]] bool isString() const { return kind == Kind::String; }
    [[nodiscard]] bool isArray() const { return kind == Kind::Array; }
    [[nodiscard]] bool isObject() const { return kind == Kind::Object; }
    [[nodiscard]] bool isScalar() const { return kind < Kind::Array; }
    [[nodiscard]] TextSpan span() const { return {begin, end}; }

    /// The value after this one and its descendants.
    [[nodiscard]] const JsonValue* next() const { return this + 1 + (isScalar() ? 0 : extra); }
    /// The items of an array, or the values of an object's members.
    [[nodiscard]] JsonRange children() const;
    /// The items of an array. Any other value counts as an array of itself.
    [[nodiscard]] JsonRange items() const;

    std::uint32_t begin;
    std::uint32_t end;
    std::uint32_t line;
    /// For an array or object, the number of descendants. For a string with escapes, its number among those, from 1.
    std::uint32_t extra;
    KeyId key : 29; ///< `noKey` unless it is the value of a member.
    Kind kind : 3;
};

/// Sibling values.
class JsonRange {
public:
    struct Iterator {
        const JsonValue& operator*() const { return *at; }
        void operator++() { at = at->next(); }
        bool operator==(const Iterator&) const = default;

        const JsonValue* at;
    };

    JsonRange(const JsonValue* first, const JsonValue* end) : m_first(first), m_end(end) {}

    [[nodiscard]] Iterator begin() const { return {m_first}; }
    [[nodiscard]] Iterator end() const { return {m_end}; }
    [[nodiscard]] bool empty() const { return m_first == m_end; }

private:
    const JsonValue* m_first;
    const JsonValue* m_end;
};

inline JsonRange JsonValue::children() const
{
    return {this + 1, next()};
}

inline JsonRange JsonValue::items() const
{
    return {isArray() ? this + 1 : this, next()};
}

/// A JSON text, parsed by RapidJSON into values that keep their places. It points into the text.
class JsonDocument {
public:
    /// Throws InputError if the text is not JSON, or if an object has a key twice.
    JsonDocument(Source source, std::string url, const Job& job);
    JsonDocument(const JsonDocument&) = delete;
    JsonDocument& operator=(const JsonDocument&) = delete;

    [[nodiscard]] const Source& source() const { return m_source; }
    /// What the address of a context is relative to.
    [[nodiscard]] const std::string& url() const { return m_url; }
    [[nodiscard]] const JsonValue& root() const { return m_values.front(); }

    /// The value as it is written.
    [[nodiscard]] std::string_view written(const JsonValue& value) const
    {
        return {m_source.text.data() + value.begin, value.end - value.begin};
    }
    /// The content of a string.
    [[nodiscard]] std::string_view text(const JsonValue& string) const
    {
        if (string.extra != 0)
            return m_unescaped[string.extra - 1];
        return {m_source.text.data() + string.begin + 1, string.end - string.begin - 2};
    }
    [[nodiscard]] std::string_view key(KeyId key) const { return m_keys[key]; }
    /// Where the key of a member is written, with its quotes.
    [[nodiscard]] TextSpan keySpan(const JsonValue& member) const;
    [[nodiscard]] std::uint32_t keyLine(const JsonValue& member) const;

private:
    class TreeBuilder;

    Source m_source;
    std::string m_url;
    LargeVector<JsonValue> m_values;
    std::vector<std::string_view> m_keys;
    std::deque<std::string> m_unescaped;
};

} // namespace ontogauge::rdf::jsonld
