#include "engine/base/source.h"
#include "engine/owl/syntax/editing/token_diff.h"
#include "engine/rdf/graph/stable_hash.h"
#include "engine/validation/diff/stages.h"

namespace ontogauge::validation {
namespace {

using Run = Rewording::Run;

bool isInWord(char c)
{
    return isAsciiLetter(c) || isAsciiDigit(c) || c == '_' || static_cast<unsigned char>(c) >= 0x80;
}

/// The size of the name in single quotes that `text` begins with; 0 if there is none.
std::size_t sizeOfQuotedName(std::string_view text)
{
    for (std::size_t end = text.starts_with('\'') ? text.find('\'', 1) : text.npos; end != text.npos;
         end = text.find('\'', end + 1))
        if (end + 1 == text.size() || std::string_view(" ,;)]}(").find(text[end + 1]) != text.npos)
            return end + 1;
    return 0;
}

/// Words, quoted names outside strings, and each other character by itself. Chinese and Japanese put no spaces between
/// words, so each of their characters stands alone too.
std::vector<std::string_view> tokensOfText(std::string_view text)
{
    const auto standsAlone = [](const Character& c) {
        return (c.code >= 0x2000 && c.code <= 0x206f) || (c.code >= 0x2e80 && c.code <= 0x9fff) ||
               (c.code >= 0xff00 && c.code <= 0xffef);
    };
    std::vector<std::string_view> tokens;
    bool continuesWord = false;
    bool isInString = false;
    while (!text.empty()) {
        if (const std::size_t size = isInString || continuesWord ? 0 : sizeOfQuotedName(text); size != 0) {
            tokens.push_back(text.substr(0, size));
            text.remove_prefix(size);
            continue;
        }
        isInString = isInString != text.starts_with('"');
        const Character first = firstCharacter(text);
        const std::size_t size = text.starts_with('\\') && text.size() > 1 && static_cast<unsigned char>(text[1]) < 0x80
                                     ? 2
                                     : std::max<std::size_t>(first.size, 1);
        const bool isLetter = isInWord(text.front()) && !standsAlone(first);
        if (isLetter && continuesWord)
            tokens.back() = {tokens.back().data(), tokens.back().size() + size};
        else
            tokens.push_back(text.substr(0, size));
        continuesWord = isLetter;
        text.remove_prefix(size);
    }
    return tokens;
}

/// The distinct words of an axiom's text after the first name, which those that may be paired all share.
std::vector<std::uint64_t> wordsOfValue(std::string_view text)
{
    text.remove_prefix(std::min(text.starts_with('\'') ? text.find("' ", 1) : text.find(' '), text.size()));
    std::vector<std::uint64_t> words;
    for (const std::string_view token : tokensOfText(text))
        if (isInWord(token.front()) || token.size() > 2)
            words.push_back(hashOfText(token));
    sortUnique(words);
    return words;
}

/// The Dice coefficient of two sorted sets.
double shareOfCommonWords(std::span<const std::uint64_t> a, std::span<const std::uint64_t> b)
{
    return shareOf(2 * countCommon(a, b), a.size() + b.size()).value_or(0);
}

/// Axioms may be paired if they have the same predicate, and values of the same kind and language. Nothing for an
/// axiom that only links two names, as that is read at a glance.
std::optional<std::uint64_t> slotOf(const AxiomOrigin& origin, const ChangedAxiom& axiom)
{
    const Triple& main = origin.mainTriple();
    const TermTable& terms = origin.side->terms;
    const std::uint64_t predicate = origin.side->axioms.hashes().of(main.predicate);
    if (!origin.side->other->axioms.with(origin.entry->hash).empty())
        return origin.entry->hash; // Only its annotations changed.
    if (terms.isLiteral(main.object))
        return hashOfLink(predicate, hashOfText(terms.tag(main.object)));
    if (terms.isIri(main.subject) && terms.isIri(main.object))
        return axiom.kind == ChangedAxiom::Kind::Annotation ? std::optional(predicate + 1) : std::nullopt;
    return predicate;
}

struct Slot {
    std::vector<ChangeIndex> removed;
    std::vector<ChangeIndex> added;
};

void pairWithin(const Slot& slot, const Diffing& diffing, std::vector<Rewording>& rewordings)
{
    constexpr std::size_t mostPairsTried = 10'000;
    constexpr double leastInCommon = 0.5;
    if (slot.removed.empty() || slot.added.empty() || slot.removed.size() * slot.added.size() > mostPairsTried)
        return;
    const std::vector<ChangedAxiom>& axioms = diffing.found.axioms;
    // One value that takes the place of one other is a rewording, however little they share.
    const AxiomOrigin& first = diffing.origins[slot.removed.front()];
    const bool isPlain =
        slot.removed.size() == 1 && slot.added.size() == 1 &&
        (!first.side->terms.isBlank(first.mainTriple().object) || first.mainTriple().predicate != RDFS::subClassOf) &&
        first.owner != noTerm;
    std::vector<std::vector<std::uint64_t>> addedWords;
    addedWords.reserve(slot.added.size());
    for (const ChangeIndex added : slot.added)
        addedWords.push_back(wordsOfValue(axioms[added].text));
    std::vector<std::tuple<double, ChangeIndex, ChangeIndex>> pairs;
    for (const ChangeIndex removed : slot.removed) {
        const std::vector<std::uint64_t> words = wordsOfValue(axioms[removed].text);
        for (std::size_t i = 0; i < slot.added.size(); ++i)
            if (const double share = shareOfCommonWords(words, addedWords[i]); isPlain || share > leastInCommon)
                pairs.emplace_back(share, removed, slot.added[i]);
    }
    std::ranges::stable_sort(pairs, std::greater(), [](const auto& pair) { return std::get<double>(pair); });
    IdSet<ChangeIndex> taken;
    for (const auto& [share, removed, added] : pairs) {
        if (taken.contains(removed) || taken.contains(added))
            continue;
        taken.insert({removed, added});
        rewordings.push_back({removed, added, markWords(axioms[removed].text, axioms[added].text)});
    }
}

void findRewordingsOf(TermChange& change, const Diffing& diffing)
{
    if (change.removed.empty() || change.added.empty())
        return;
    diffing.job.poll();
    std::map<std::uint64_t, Slot> slots;
    for (const auto list : {&Slot::removed, &Slot::added})
        for (const ChangeIndex index : list == &Slot::removed ? change.removed : change.added)
            if (const std::optional<std::uint64_t> slot = slotOf(diffing.origins[index], diffing.found.axioms[index]))
                (slots[*slot].*list).push_back(index);
    for (const auto& [key, slot] : slots)
        pairWithin(slot, diffing, change.rewordings);
    std::ranges::sort(change.rewordings, {}, [&](const Rewording& rewording) {
        const ChangedAxiom& axiom = diffing.found.axioms[rewording.added];
        return std::pair(axiom.kind, std::string_view(axiom.text));
    });
}

} // namespace

std::vector<Run> markWords(std::string_view before, std::string_view after)
{
    const std::vector<std::string_view> old = tokensOfText(before);
    const std::vector<std::string_view> now = tokensOfText(after);
    const auto textOf = [](std::span<const std::string_view> tokens, std::size_t begin, std::size_t end) {
        return begin == end ? std::string() : std::string(tokens[begin].begin(), tokens[end - 1].end());
    };
    // A space or a short word that two changes happen to share would chop them into pieces that nobody can read.
    std::vector<editing::Hunk> hunks;
    for (const editing::Hunk& hunk : editing::hunksBetween(old, now)) {
        constexpr std::size_t longestBridge = 5;
        const auto isRewritten = [](const editing::Hunk& one) {
            return one.before.end - one.before.begin > 2 && one.after.end - one.after.begin > 2;
        };
        const std::string between = hunks.empty() ? "" : textOf(old, hunks.back().before.end, hunk.before.begin);
        if (!hunks.empty() && (between == " " || between == "-" || between == "." ||
                               (between.size() <= longestBridge && between.find('"') == between.npos &&
                                (isRewritten(hunks.back()) || isRewritten(hunk)))))
            hunks.back() = {{hunks.back().before.begin, hunk.before.end}, {hunks.back().after.begin, hunk.after.end}};
        else
            hunks.push_back(hunk);
    }
    std::vector<Run> runs;
    const auto add = [&](Run::Kind kind, std::string text) {
        if (!text.empty())
            runs.push_back({kind, std::move(text)});
    };
    std::size_t done = 0;
    for (const editing::Hunk& hunk : hunks) {
        add(Run::Kind::Kept, textOf(old, done, hunk.before.begin));
        add(Run::Kind::Removed, textOf(old, hunk.before.begin, hunk.before.end));
        add(Run::Kind::Added, textOf(now, hunk.after.begin, hunk.after.end));
        done = hunk.before.end;
    }
    add(Run::Kind::Kept, textOf(old, done, old.size()));
    return runs;
}

void findRewordings(Diffing& diffing)
{
    for (std::vector<TermChange>* changes : {&diffing.found.terms, &diffing.found.headers})
        for (TermChange& change : *changes)
            findRewordingsOf(change, diffing);
}

} // namespace ontogauge::validation
