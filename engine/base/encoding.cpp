#include "engine/base/encoding.h"

#include "engine/base/file_bytes.h"
#include "engine/base/source.h"
#include "engine/base/text.h"
#include "engine/base/transcoding.h"

#include <algorithm>
#include <array>
#include <cstring>

namespace ontogauge::base {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t nowhere = std::string_view::npos;
constexpr std::string_view byteOrderMark = "\xef\xbb\xbf";

/// Detects UTF-16 or UTF-32 from the byte-order mark or the zero bytes of the first character; empty if it is neither.
std::string wideEncoding(std::string_view bytes)
{
    if (bytes.starts_with("\xff\xfe\0\0"sv) || (bytes.size() >= 4 && bytes[0] != 0 && bytes.substr(1, 3) == "\0\0\0"sv))
        return "UTF-32LE";
    if (bytes.starts_with("\0\0\xfe\xff"sv))
        return "UTF-32BE";
    if (bytes.starts_with("\xff\xfe") || (bytes.size() >= 2 && bytes[0] != 0 && bytes[1] == 0))
        return "UTF-16LE";
    if (bytes.starts_with("\xfe\xff") || (bytes.size() >= 2 && bytes[0] == 0 && bytes[1] != 0))
        return "UTF-16BE";
    return {};
}

/// The encoding named in the XML declaration. Empty if there is none or it is a UTF, which is detected from the bytes.
std::string declaredEncoding(std::string_view bytes)
{
    if (!bytes.starts_with("<?xml"))
        return {};
    const std::string_view declaration = bytes.substr(0, bytes.find('>'));
    const std::size_t quote = declaration.find_first_of("\"'", declaration.find("encoding"));
    if (quote == nowhere)
        return {};
    const std::string_view rest = declaration.substr(quote + 1);
    const std::string_view name = rest.substr(0, rest.find_first_of("\"'/"));
    return equalsIgnoringCase(name.substr(0, 3), "utf") ? std::string() : std::string(name);
}

bool isControl(unsigned char c)
{
    return c < '\t' || (c > '\r' && c < ' ');
}

/// Returns an error if the file looks binary. A string literal may contain zero bytes, so only a known file signature
/// or a control character before the first quote counts.
std::optional<Diagnostic> whyBinary(const std::string& name, std::string_view bytes)
{
    constexpr std::array<std::pair<std::string_view, std::string_view>, 5> archives{
        {{"PK\3\4", "zip"}, {"BZh", "bzip2"}, {"\3757zXZ", "xz"}, {"\x28\xb5\x2f\xfd", "zstd"}, {"7z\xbc\xaf", "7z"}}};
    const auto refusal = [&](std::string message) { return Diagnostic{.file = name, .message = std::move(message)}; };
    for (const auto& [signature, format] : archives)
        if (bytes.starts_with(signature))
            return refusal(
                Text::tr("This is a %1 archive, or a document packed as one. Unpack it and open the RDF file inside.")
                    .with(format));
    const std::string_view head = bytes.substr(0, 1024);
    const std::string_view unquoted = head.substr(0, head.find_first_of("\"'"));
    const auto first = static_cast<std::size_t>(std::ranges::find_if(unquoted, isControl) - unquoted.begin());
    if (!head.starts_with("%PDF-")) {
        if (first == unquoted.size())
            return std::nullopt;
        if (std::ranges::count_if(head, isControl) * 8 < std::ssize(head) && isUtf8(head.substr(0, first)))
            return Source{name, bytes}.at(
                first, Text::tr("There is a control character here, number %1. Remove it.").with(+head[first]));
    }
    return refusal(Text::tr("This is a binary file. Export it as text from the program that made it: an ontology as "
                            "Turtle or RDF/XML, a sheet as CSV.")
                       .str());
}

void refuseBinary(const std::string& name, std::string_view bytes)
{
    if (std::optional<Diagnostic> why = whyBinary(name, bytes))
        throw InputError(std::move(*why));
}

struct Utf8Survey {
    std::size_t firstInvalid = nowhere;
    std::size_t invalidBytes = 0;
    std::size_t longCharacters = 0; ///< The number of valid multi-byte characters.
};

Utf8Survey surveyUtf8(std::string_view bytes)
{
    Utf8Survey survey;
    for (std::size_t at = 0; at < bytes.size();) {
        std::array<std::uint64_t, 4> words{};
        if (bytes.size() - at >= sizeof words) {
            std::memcpy(words.data(), bytes.data() + at, sizeof words);
            if (((words[0] | words[1] | words[2] | words[3]) & 0x8080808080808080U) == 0) {
                at += sizeof words;
                continue;
            }
        }
        const std::size_t size = firstCharacter(bytes.substr(at)).size;
        if (size == 0 && survey.invalidBytes++ == 0)
            survey.firstInvalid = at;
        survey.longCharacters += size > 1 ? 1 : 0;
        at += std::max<std::size_t>(size, 1);
    }
    return survey;
}

std::string toUtf8(const Source& raw, const std::string& encoding, const Job& job)
{
    std::optional<Transcoded> converted = transcodeToUtf8(raw.text, encoding, job);
    if (!converted)
        raw.fail(raw.text.find(encoding),
                 Text::tr("The encoding %1 is not known. Save the file as UTF-8 and declare that.").with(encoding));
    if (const std::string& text = converted->text; !converted->isWhole) {
        refuseBinary(raw.name, text);
        Source{raw.name, text}.fail(text.size(),
                                    Text::tr("The bytes here are not %1 text. Save the file as UTF-8.").with(encoding));
    }
    return std::move(converted->text);
}

/// The encoding of text that is not UTF-16 or UTF-32; empty for UTF-8.
std::string narrowEncoding(const Source& raw, Diagnostics& warnings)
{
    const Utf8Survey survey = surveyUtf8(raw.text);
    if (std::string declared = declaredEncoding(raw.text); !declared.empty()) {
        if (survey.invalidBytes == 0 && survey.longCharacters > 0)
            warnings.push_back(raw.at(raw.text.find(declared),
                                      Text::tr("The file is read as %1, as it declares, but it looks like UTF-8. If "
                                               "accents come out wrong, declare UTF-8.")
                                          .with(declared),
                                      Diagnostic::Level::Warning));
        return declared;
    }
    if (survey.invalidBytes == 0)
        return {};
    if (survey.longCharacters >= survey.invalidBytes)
        raw.fail(survey.firstInvalid,
                 Text::tr("The file is UTF-8, but the character here is not. Type it again and save as UTF-8.").str());
    warnings.push_back(
        raw.at(survey.firstInvalid,
               Text::tr("The file is not UTF-8, so it is read as Windows-1252. Save it as UTF-8 to be sure of "
                        "characters such as this one.")
                   .str(),
               Diagnostic::Level::Warning));
    return "WINDOWS-1252";
}

/// Returns CR LF or CR if every line ends that way, and otherwise an empty string: a stray CR may be part of a literal.
std::string_view foreignLineEnd(std::string_view text)
{
    if (text.find('\n') == nowhere)
        return text.find('\r') != text.rfind('\r') ? "\r" : "";
    for (std::size_t at = text.find('\n'); at != nowhere; at = text.find('\n', at + 1))
        if (at == 0 || text[at - 1] != '\r')
            return {};
    return "\r\n";
}

std::string withLineFeeds(std::string_view text, std::string_view lineEnd)
{
    std::string changed;
    changed.reserve(text.size());
    for (std::size_t end = text.find(lineEnd); end != nowhere; end = text.find(lineEnd)) {
        changed.append(text.substr(0, end)) += '\n';
        text.remove_prefix(end + lineEnd.size());
    }
    changed += text;
    return changed;
}

} // namespace

std::string_view decodeText(const std::string& name, std::string_view bytes, std::string& storage,
                            Diagnostics& warnings, const Job& job)
{
    const auto keep = [&](std::string changed) { bytes = storage = std::move(changed); };
    if (isGzip(bytes))
        keep(gunzip(name, bytes, job));
    const std::string wide = wideEncoding(bytes);
    if (!wide.empty())
        keep(toUtf8({name, bytes}, wide, job));
    refuseBinary(name, bytes);
    const bool marked = bytes.starts_with(byteOrderMark) && isUtf8(bytes);
    while (bytes.starts_with(byteOrderMark))
        bytes.remove_prefix(byteOrderMark.size());
    if (const std::string_view lineEnd = foreignLineEnd(bytes); !lineEnd.empty())
        keep(withLineFeeds(bytes, lineEnd));
    if (wide.empty() && !marked)
        if (const std::string narrow = narrowEncoding({name, bytes}, warnings); !narrow.empty())
            keep(toUtf8({name, bytes}, narrow, job));
    return bytes;
}

bool isUtf8(std::string_view bytes)
{
    return surveyUtf8(bytes).invalidBytes == 0;
}

std::optional<std::size_t> plainTextStart(std::string_view head)
{
    if (isGzip(head) || !wideEncoding(head).empty() || whyBinary({}, head) || head.find('\n') == nowhere)
        return std::nullopt;
    const std::size_t start = head.starts_with(byteOrderMark) ? byteOrderMark.size() : 0;
    if (head.substr(start).starts_with("<?xml") || head.substr(start).starts_with(byteOrderMark))
        return std::nullopt;
    return start;
}

TextForm textFormOf(const std::string& name, std::string_view bytes)
{
    TextForm form{wideEncoding(bytes)};
    const std::string narrow = form.encoding.empty() ? std::string(bytes) : toUtf8({name, bytes}, form.encoding, {});
    form.byteOrderMark = narrow.starts_with(byteOrderMark);
    if (const std::string_view lineEnd = foreignLineEnd(narrow); !lineEnd.empty())
        form.lineEnd = lineEnd;
    if (Diagnostics ignored; form.encoding.empty())
        form.encoding = narrowEncoding({name, narrow}, ignored);
    return form;
}

std::optional<std::string> encodeText(std::string_view text, const TextForm& form)
{
    std::string narrow(form.byteOrderMark ? byteOrderMark : "");
    for (const char c : text)
        narrow += c == '\n' ? std::string_view(form.lineEnd) : std::string_view(&c, 1);
    if (form.encoding.empty())
        return narrow;
    return transcodeFromUtf8(narrow, form.encoding);
}

} // namespace ontogauge::base
