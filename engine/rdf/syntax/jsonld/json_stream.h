#pragma once

#include <rapidjson/reader.h>

#include <bit>
#include <cstdint>
#include <cstring>

// Adapts RapidJSON to read a text without changing or copying it, and to tell the place of each token.
namespace ontogauge::rdf::jsonld {

constexpr std::uint64_t inEachByte(unsigned char byte)
{
    return byte * std::uint64_t{0x0101010101010101};
}

/// Advances eight bytes at a time, up to the first byte in which `stops` sets a bit. It may stop earlier, so the caller
/// goes on byte by byte.
template <typename Stops>
const char* skipWords(const char* at, const char* end, Stops stops)
{
    for (std::uint64_t word = 0; std::endian::native == std::endian::little && end - at >= 8; at += 8) {
        std::memcpy(&word, at, sizeof word);
        if (const std::uint64_t found = stops(word); found != 0)
            return at + std::countr_zero(found) / 8;
    }
    return at;
}

/// A stream for RapidJSON's parsing in situ that discards what is written back. So the text is not changed or copied,
/// and a handler is given each string as it is written, without its quotes.
struct ReadOnlyStream {
    using Ch = char;

    [[nodiscard]] char Peek() const { return at < end ? *at : '\0'; }
    char Take() { return *at++; }
    [[nodiscard]] std::size_t Tell() const { return static_cast<std::size_t>(at - begin); }
    [[nodiscard]] char* PutBegin() const { return const_cast<char*>(at); }
    void Put(char /*decoded*/) const {}
    [[nodiscard]] std::size_t PutEnd(const char* start) const { return static_cast<std::size_t>(at - start); }

    const char* begin;
    const char* end;
    const char* at = begin;
    std::uint32_t token = 0; ///< The offset of the token that is being read.
    std::uint32_t line = 1;
};

/// Overloads the function that RapidJSON calls before every token, to note the token's place.
inline void SkipWhitespace(ReadOnlyStream& stream)
{
    const char* at = stream.at;
    for (; at < stream.end && *at <= ' '; ++at) {
        if (*at == '\n') {
            ++stream.line;
            at = skipWords(at + 1, stream.end, [](std::uint64_t word) { return word ^ inEachByte(' '); }) - 1;
        } else if (*at != ' ' && *at != '\t' && *at != '\r') {
            break;
        }
    }
    stream.at = at;
    stream.token = static_cast<std::uint32_t>(stream.Tell());
}

/// The encoding of a text that is already known to be UTF-8.
struct ValidUtf8 : rapidjson::UTF8<> {};

} // namespace ontogauge::rdf::jsonld

/// Lets RapidJSON keep the stream in registers while it reads a string.
template <>
struct rapidjson::StreamTraits<ontogauge::rdf::jsonld::ReadOnlyStream> {
    enum { copyOptimization = 1 };
};

/// RapidJSON calls this to copy an ordinary character of a string. Nothing is to be copied, so it moves on towards the
/// next quote, backslash or control character.
template <>
struct rapidjson::Transcoder<ontogauge::rdf::jsonld::ValidUtf8, ontogauge::rdf::jsonld::ValidUtf8> {
    template <typename Output>
    static bool Transcode(ontogauge::rdf::jsonld::ReadOnlyStream& input, Output& /*output*/)
    {
        using namespace ontogauge::rdf::jsonld;
        input.at = skipWords(input.at + 1, input.end, [](std::uint64_t word) {
            const auto below = [](std::uint64_t bytes, unsigned char limit) {
                return (bytes - inEachByte(limit)) & ~bytes & inEachByte(0x80);
            };
            return below(word, ' ') | below(word ^ inEachByte('"'), 1) | below(word ^ inEachByte('\\'), 1);
        });
        return true;
    }

    template <typename Output>
    static bool Validate(ontogauge::rdf::jsonld::ReadOnlyStream& input, Output& output)
    {
        return Transcode(input, output);
    }
};
