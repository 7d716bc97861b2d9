#pragma once

#include "engine/base/text.h"
#include "engine/rdf/syntax/jsonld/json_document.h"

#include <optional>

namespace ontogauge::rdf::jsonld {

/// A breach of the JSON-LD specification.
struct JsonLdError : std::exception {
    JsonLdError(Diagnostic error, std::string_view errorCode) : diagnostic(std::move(error)), code(errorCode) {}

    Diagnostic diagnostic;
    std::string_view code; ///< The error code of the JSON-LD 1.1 API, such as `invalid @id value`.
};

/// A JSON value with its document, or the key of that value.
struct Located {
    const JsonValue* operator->() const { return value; }
    [[nodiscard]] Located child(const JsonValue& child) const { return {document, &child}; }
    /// The same member, but messages point at its key.
    [[nodiscard]] Located atKey() const { return {document, value, true}; }
    [[nodiscard]] std::string_view key() const { return document->key(value->key); }
    [[nodiscard]] std::size_t offset() const { return isKey ? document->keySpan(*value).begin : value->begin; }
    /// The member of an object that has this key.
    [[nodiscard]] std::optional<Located> member(std::string_view key) const;

    // These return the value, and fail with the error code if it is of another kind.
    [[nodiscard]] std::string_view string(std::string_view code) const;
    [[nodiscard]] std::optional<std::string_view> stringOrNull(std::string_view code) const;
    [[nodiscard]] bool boolean(std::string_view code) const;

    /// Throws JsonLdError.
    [[noreturn]] void fail(std::string_view code, std::string message) const;
    [[noreturn]] void fail(std::string_view code, const Text& message) const { fail(code, message.str()); }

    const JsonDocument* document;
    const JsonValue* value;
    bool isKey = false;
};

/// Text from a file, made short and safe for a message.
[[nodiscard]] std::string cited(std::string_view text);

/// ` Did you mean “x”?`, or an empty string if no candidate is near the word.
[[nodiscard]] std::string suggestionFor(std::string_view word, std::span<const std::string_view> candidates);

} // namespace ontogauge::rdf::jsonld
