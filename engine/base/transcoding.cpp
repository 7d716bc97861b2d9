#include "engine/base/transcoding.h"

#include "engine/base/source.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>

namespace ontogauge::base {
namespace {

/// How to use iconv for an encoding.
struct Charset {
    struct Correction {
        std::string_view fromIconv;
        std::string_view meant;
    };

    std::string_view labels; ///< Each between spaces, as `plainLabel` gives it.
    const char* table;
    /// For characters that `table` lacks. Files that name a national standard often use a vendor's extension of it.
    const char* widerTable = nullptr;
    std::array<Correction, 2> corrections{};
    /// Whether to decode each character alone. Otherwise iconv would merge a letter with the accent after it or, in
    /// CP949, skip a character that it reports as illegal.
    bool byCharacter = false;
};

constexpr auto charsets = std::to_array<Charset>({
    {" shiftjis sjis mskanji csshiftjis ", "SHIFT_JIS", "CP932", {{{"¥", "\\"}, {"‾", "~"}}}},
    {" shiftjisx0213 sjis0213 ", "SHIFT_JISX0213", nullptr, {{{"¥", "\\"}, {"‾", "~"}}}},
    {" eucjp cseucpkdfmtjapanese ", "EUC-JP", "EUC-JP-MS"},
    {" euckr cseuckr korean ksc5601 ksc56011987 ksc56011989 ms949 windows949 ", "CP949", "EUC-KR", {}, true},
    {" johab cp1361 ms1361 ", "JOHAB", nullptr, {{{"₩", "\\"}}}},
    {" gb2312 csgb2312 euccn chinese gb231280 ", "GB2312", "GB18030"},
    {" gbk cp936 ms936 windows936 ", "GBK", "GB18030"},
    {" big5 csbig5 cnbig5 ms950 windows950 ", "BIG5", "BIG5-HKSCS"},
    {" tis620 ", "TIS-620", "CP874"},
    {" macintosh csmacintosh mac macroman ", "MACINTOSH", nullptr, {{{"\u0394", "\u2206"}, {"\ue01e", "\uf8ff"}}}},
    {" maccyrillic ", "MAC-CYRILLIC"},
    {" iso88591 ", "ISO-8859-1"},
    {" iso88598i ", "ISO-8859-8"},
    {" windows1255 cp1255 ", "CP1255", nullptr, {}, true},
    {" windows1258 cp1258 ", "CP1258", nullptr, {}, true},
});

/// The name of an encoding in lower case, with no punctuation and no leading `x-`.
std::string plainLabel(std::string_view name)
{
    std::string label;
    for (const char c : name.substr(equalsIgnoringCase(name.substr(0, 2), "x-") ? 2 : 0))
        if (isAsciiLetter(c) || isAsciiDigit(c))
            label += static_cast<char>(c | 0x20);
    return label;
}

/// The result may point into `encoding`.
Charset charsetNamed(const std::string& encoding)
{
    const std::string label = ' ' + plainLabel(encoding) + ' ';
    for (const Charset& charset : charsets)
        if (charset.labels.find(label) != std::string_view::npos)
            return charset;
    return {{}, encoding.c_str()};
}

class Iconv {
public:
    /// If either name is null or unknown, it converts nothing.
    Iconv(const char* from, const char* to)
    {
        if (iconv_t opened = from != nullptr && to != nullptr ? iconv_open(to, from) : nullptr;
            reinterpret_cast<std::intptr_t>(opened) != -1)
            m_handle = opened;
    }
    Iconv(const Iconv&) = delete;
    Iconv& operator=(const Iconv&) = delete;
    ~Iconv()
    {
        if (isOpen())
            iconv_close(m_handle);
    }

    [[nodiscard]] bool isOpen() const { return m_handle != nullptr; }

    /// Converts as much of `in` as it can, and removes that from it. Returns false if it meets an error.
    bool convert(std::string_view& in, std::string& out, const Job& job)
    {
        bool goesOn = isOpen();
        for (; goesOn && !in.empty(); job.poll()) {
            char* next = const_cast<char*>(in.data()); // iconv only reads it.
            // iconv may convert all that it is given before it reports a bad byte, so it gets a little at a time.
            std::size_t left = std::min<std::size_t>(in.size(), m_block.size() / 4);
            char* end = m_block.data();
            std::size_t room = m_block.size();
            const bool isIllegal = iconv(m_handle, &next, &left, &end, &room) == std::string::npos && errno == EILSEQ;
            out.append(m_block.data(), end);
            goesOn = !isIllegal && next != in.data();
            in.remove_prefix(static_cast<std::size_t>(next - in.data()));
        }
        return goesOn;
    }

    /// Adds what iconv holds back at the end of a text.
    void finish(std::string& out)
    {
        char* end = m_block.data();
        std::size_t room = m_block.size();
        if (isOpen())
            iconv(m_handle, nullptr, nullptr, &end, &room);
        out.append(m_block.data(), end);
    }

    /// Converts the first character of `in`, and removes it. Returns false if it cannot.
    bool convertCharacter(std::string_view& in, std::string& out)
    {
        for (std::size_t size = 1; size <= std::min<std::size_t>(in.size(), 4); ++size) {
            if (std::string_view character = in.substr(0, size); convert(character, out, {})) {
                in.remove_prefix(size);
                finish(out);
                return true;
            }
        }
        return false;
    }

private:
    iconv_t m_handle = nullptr;
    std::string m_block = std::string(std::size_t{1} << 14U, '\0');
};

Transcoded transcoded(std::string_view in, Iconv& first, Iconv& wider, const Job& job)
{
    std::string out;
    do
        first.convert(in, out, job);
    while (wider.convertCharacter(in, out));
    first.finish(out);
    return {std::move(out), in.empty()};
}

Transcoded transcodedByCharacter(std::string_view in, Iconv& first, Iconv& wider, const Job& job)
{
    std::string out;
    for (; !in.empty(); job.poll()) {
        if (static_cast<unsigned char>(in.front()) < 0x80) {
            out += in.front();
            in.remove_prefix(1);
        } else if (!first.convertCharacter(in, out) && !wider.convertCharacter(in, out)) {
            break;
        }
    }
    return {std::move(out), in.empty()};
}

void replaceEach(std::string& text, std::string_view from, std::string_view to)
{
    if (from.empty())
        return;
    std::string changed;
    std::string_view rest = text;
    for (std::size_t at = rest.find(from); at != std::string_view::npos; at = rest.find(from)) {
        changed.append(rest.substr(0, at)).append(to);
        rest.remove_prefix(at + from.size());
    }
    text = std::move(changed.append(rest));
}

} // namespace

std::optional<Transcoded> transcodeToUtf8(std::string_view bytes, const std::string& encoding, const Job& job)
{
    const Charset charset = charsetNamed(encoding);
    Iconv table(charset.table, "UTF-8");
    Iconv wider(charset.widerTable, "UTF-8");
    if (!table.isOpen())
        return std::nullopt;
    Transcoded result =
        charset.byCharacter ? transcodedByCharacter(bytes, table, wider, job) : transcoded(bytes, table, wider, job);
    for (const auto& [fromIconv, meant] : charset.corrections)
        replaceEach(result.text, fromIconv, meant);
    return result;
}

std::optional<std::string> transcodeFromUtf8(std::string_view text, const std::string& encoding)
{
    const Charset charset = charsetNamed(encoding);
    Iconv table("UTF-8", charset.table);
    Iconv wider("UTF-8", charset.widerTable);
    std::string forIconv(text);
    for (const auto& [fromIconv, meant] : charset.corrections)
        replaceEach(forIconv, meant, fromIconv);
    Transcoded bytes = transcoded(forIconv, table, wider, {});
    const std::optional<Transcoded> again = transcodeToUtf8(bytes.text, encoding, {});
    if (!again || again->text != text)
        return std::nullopt;
    return std::move(bytes.text);
}

} // namespace ontogauge::base
