#include "engine/base/quoting.h"

#include <algorithm>
#include <array>

#include "engine/base/byte_set.h"

namespace ontogauge::base {

std::string jsonString(std::string_view text)
{
    constexpr std::string_view digits = "0123456789abcdef";
    static constexpr ByteSet escaped([](unsigned char c) { return c < 0x20 || c == '"' || c == '\\'; });
    std::string quoted;
    quoted.reserve(text.size() + 2);
    quoted += '"';
    for (;;) {
        const std::size_t plain = escaped.firstIn(text);
        quoted += text.substr(0, plain);
        if (plain == text.size())
            break;
        const auto byte = static_cast<unsigned char>(text[plain]);
        if (byte < 0x20)
            quoted += {'\\', 'u', '0', '0', digits[byte >> 4U], digits[byte & 15U]};
        else
            quoted += {'\\', text[plain]};
        text.remove_prefix(plain + 1);
    }
    quoted += '"';
    return quoted;
}

std::string jsonList(std::span<const std::string> texts)
{
    std::string list = "[";
    for (const std::string& text : texts)
        put(list, &text == texts.data() ? "" : ", ", jsonString(text));
    return list + ']';
}

std::string markupText(std::string_view text)
{
    constexpr std::string_view replacement = "\xEF\xBF\xBD";
    std::string escaped;
    escaped.reserve(text.size());
    for (std::size_t i = 0; i < text.size(); ++i) {
        switch (const char c = text[i]) {
        case '&': escaped += "&amp;"; break;
        case '<': escaped += "&lt;"; break;
        case '>': escaped += "&gt;"; break;
        case '"': escaped += "&quot;"; break;
        case '\t': escaped += "&#9;"; break;
        case '\n': escaped += "&#10;"; break;
        case '\r': escaped += "&#13;"; break;
        default:
            if (static_cast<unsigned char>(c) < 0x20) {
                escaped += replacement;
            } else if (c == '\xEF' && (text.substr(i + 1, 2) == "\xBF\xBE" || text.substr(i + 1, 2) == "\xBF\xBF")) {
                escaped += replacement;
                i += 2;
            } else {
                escaped += c;
            }
        }
    }
    return escaped;
}

} // namespace ontogauge::base
