#include "engine/rdf/syntax/xml/rdfxml_blocks.h"

#include "engine/base/byte_set.h"
#include "engine/rdf/syntax/splicing/block_cutter.h"

namespace ontogauge::rdf {
namespace {

constexpr ByteSet endsTagOrQuotes([](unsigned char c) { return c == '>' || c == '"' || c == '\'' || c == '['; });

/// The offset after the markup that begins at `begin`. A DOCTYPE ends at the bracket that opens its declarations.
std::size_t markupEnd(std::string_view text, std::size_t begin)
{
    const auto past = [&](std::string_view closer, std::size_t from) {
        return std::min(text.find(closer, from), text.size() - closer.size()) + closer.size();
    };
    const std::string_view rest = text.substr(begin);
    if (rest.starts_with("<!--"))
        return past("-->", begin + 4);
    if (rest.starts_with("<!["))
        return past("]]>", begin);
    if (rest.starts_with("<?"))
        return past("?>", begin);
    for (std::size_t at = begin; at < text.size(); at = std::min(text.find(text[at], at + 1), text.size()) + 1) {
        at += endsTagOrQuotes.firstIn(text.substr(at));
        if (at == text.size() || text[at] == '>' || text[at] == '[')
            return std::min(at + 1, text.size());
    }
    return text.size();
}

} // namespace

std::vector<TextBlock> rdfXmlBlocks(std::string_view text)
{
    constexpr std::size_t none = std::string_view::npos;
    BlockCutter cutter;
    std::size_t depth = 0;
    for (std::size_t end = 0, begin = text.find('<'); begin != none && begin + 3 < text.size();
         begin = text.find('<', end)) {
        if (depth == 1) {
            const std::string_view between = text.substr(end, begin - end);
            if (const std::size_t lineEnd = between.find('\n'); lineEnd != none)
                cutter.lineEnded(end + lineEnd + 1);
        }
        const char second = text[begin + 1];
        if (second == '/') {
            end = begin + 2;
            if (--depth == 0)
                return std::move(cutter).finish();
            if (depth == 1)
                end = markupEnd(text, begin);
            continue;
        }
        end = markupEnd(text, begin);
        const std::string_view markup = text.substr(begin, end - begin);
        if (second == '!' || second == '?') {
            if (depth == 1)
                cutter.commentFound(markup);
            continue;
        }
        if (depth == 0) {
            const std::string_view name = markup.substr(0, markup.find_first_of(" \t\r\n>"));
            if (!name.ends_with(":RDF") && name != "<RDF")
                return {};
        } else if (depth == 1) {
            cutter.partBegins(markup.find("about") == none && markup.find(":ID") == none);
        }
        depth += markup.ends_with("/>") ? 0 : 1;
    }
    return {};
}

} // namespace ontogauge::rdf
