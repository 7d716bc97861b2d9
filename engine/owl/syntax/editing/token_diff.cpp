#include "engine/owl/syntax/editing/token_diff.h"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>

namespace ontogauge::owl::editing {
namespace {

bool hasComment(std::string_view gap)
{
    return !withoutMargins(gap).empty();
}

void replaceToken(Splicer& splicer, const TextToken& token, const TokenText& after, const TextToken& successor)
{
    if (!token.form.empty() && token.form == successor.form)
        splicer.replace(token.value, std::string(after.textOf(successor.value)));
    else
        splicer.replace(token.span, std::string(after.textOf(successor.span)));
}

/// If the axiom changes only in that some terms take the place of others throughout, replaces just those. That holds
/// however the written axiom is ordered and bracketed.
bool substituteTerms(Splicer& splicer, const TokenText& written, const TokenText& before, const TokenText& after)
{
    if (before.tokens.size() != after.tokens.size())
        return false;
    std::map<std::string_view, const TextToken*> successors;
    for (std::size_t index = 0; index < before.tokens.size(); ++index) {
        const TextToken& old = before.tokens[index];
        const TextToken& next = after.tokens[index];
        if (successors.try_emplace(old.key, &next).first->second->key != next.key || old.kind != next.kind ||
            (old.kind == TextToken::Kind::Keyword && old.key != next.key))
            return false;
    }
    std::erase_if(successors, [](const auto& entry) { return entry.first == entry.second->key; });
    std::set<std::string_view> found;
    for (const TextToken& token : written.tokens)
        if (successors.contains(token.key))
            found.insert(token.key);
    if (found.size() != successors.size())
        return false;
    for (const TextToken& token : written.tokens)
        if (const auto successor = successors.find(token.key); successor != successors.end())
            replaceToken(splicer, token, after, *successor->second);
    return true;
}

/// Whether the tokens of a hunk can be swapped one for one, between the old gaps.
bool fitsOldGaps(const TokenText& written, const TokenText& after, const Hunk& hunk)
{
    const std::size_t size = hunk.before.end - hunk.before.begin;
    if (size != hunk.after.end - hunk.after.begin)
        return false;
    for (std::size_t step = 0; step <= size; ++step) {
        const std::size_t old = hunk.before.begin + step;
        const std::size_t next = hunk.after.begin + step;
        if ((written.gapBefore(old).empty() && !after.gapBefore(next).empty()) ||
            (step < size && written.tokens[old].depth != after.tokens[next].depth))
            return false;
    }
    return true;
}

void spliceHunk(Splicer& splicer, const TokenText& written, const TokenText& after, const Hunk& hunk)
{
    const auto [first, end] = hunk.before;
    const auto [newFirst, newEnd] = hunk.after;
    if (fitsOldGaps(written, after, hunk)) {
        for (std::size_t step = 0; first + step < end; ++step)
            replaceToken(splicer, written.tokens[first + step], after, after.tokens[newFirst + step]);
        return;
    }
    // An old gap stays where the writer would leave one like it, so that line breaks and indentation stay.
    const auto gap = [&](std::size_t old, std::size_t next) {
        const bool fits = written.gapBefore(old).empty() == after.gapBefore(next).empty() &&
                          !hasComment(written.gapBefore(old)) && !after.gapBefore(next).empty() &&
                          written.tokens[old].depth == after.tokens[next].depth;
        return fits ? written.gapBefore(old) : after.gapBefore(next);
    };
    const bool leadsWithComment = hasComment(written.gapBefore(first));
    std::string text(leadsWithComment ? written.gapBefore(first) : newFirst == newEnd ? "" : gap(first, newFirst));
    if (newFirst != newEnd)
        text += after.textOf({after.tokens[newFirst].span.begin, after.tokens[newEnd - 1].span.end});
    bool endsWithComment = leadsWithComment && newFirst == newEnd;
    for (std::size_t index = first + 1; index <= end; ++index)
        if (hasComment(written.gapBefore(index))) {
            text += written.gapBefore(index);
            endsWithComment = true;
        }
    if (!endsWithComment)
        text += gap(end, newEnd);
    const std::vector<TextToken>& tokens = written.tokens;
    splicer.replace({first == 0 ? tokens.front().span.begin : tokens[first - 1].span.end,
                     end == tokens.size() ? tokens.back().span.end : tokens[end].span.begin},
                    std::move(text));
}

std::vector<std::string_view> keysOfTokens(const TokenText& text)
{
    std::vector<std::string_view> keys;
    keys.reserve(text.tokens.size());
    for (const TextToken& token : text.tokens)
        keys.emplace_back(token.key);
    return keys;
}

} // namespace

std::string_view TokenText::gapBefore(std::size_t index) const
{
    return index == 0 || index >= tokens.size() ? "" : textOf({tokens[index - 1].span.end, tokens[index].span.begin});
}

std::vector<std::string_view> TokenText::comments() const
{
    std::vector<std::string_view> found;
    for (std::size_t index = 1; index < tokens.size(); ++index)
        if (hasComment(gapBefore(index)))
            found.push_back(withoutMargins(gapBefore(index)));
    return found;
}

void TokenText::takeKeysOf(const TokenText& model)
{
    if (!std::ranges::equal(tokens, model.tokens, {}, &TextToken::kind, &TextToken::kind))
        return;
    for (std::size_t index = 0; index < tokens.size(); ++index) {
        tokens[index].key = model.tokens[index].key;
        if (!tokens[index].form.empty())
            tokens[index].form = model.tokens[index].form;
    }
}

std::vector<Hunk> hunksBetween(std::span<const std::string_view> before, std::span<const std::string_view> after)
{
    // Each item becomes a line of one width, for the diff of lines.
    constexpr std::size_t firstNumber = 1'000'000'000;
    constexpr std::size_t width = 11;
    std::unordered_map<std::string_view, std::size_t> numbers;
    const auto linesOf = [&](std::span<const std::string_view> items) {
        std::string lines;
        for (const std::string_view item : items)
            lines.append(std::to_string(numbers.try_emplace(item, firstNumber + numbers.size()).first->second)) += '\n';
        return lines;
    };
    const std::string oldLines = linesOf(before);
    std::vector<Hunk> hunks;
    Hunk last;
    for (const Splice& splice : patchBetween(oldLines, linesOf(after))) {
        const TextSpan old{splice.span.begin / width, splice.span.end / width};
        const std::size_t begin = last.after.end + old.begin - last.before.end;
        const bool adjoins = !hunks.empty() && old.begin == last.before.end;
        last = {old, {begin, begin + splice.text.size() / width}};
        if (adjoins)
            hunks.back() = {{hunks.back().before.begin, old.end}, {hunks.back().after.begin, last.after.end}};
        else
            hunks.push_back(last);
    }
    return hunks;
}

void spliceTokens(Splicer& splicer, const TokenText& written, const TokenText& before, const TokenText& after)
{
    if (substituteTerms(splicer, written, before, after))
        return;
    for (const Hunk& hunk : hunksBetween(keysOfTokens(written), keysOfTokens(after)))
        spliceHunk(splicer, written, after, hunk);
}

} // namespace ontogauge::owl::editing
