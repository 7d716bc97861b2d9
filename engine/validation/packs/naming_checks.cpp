#include "engine/validation/packs/namespaces.h"
#include "engine/validation/packs/pack_run.h"

#include <QRegularExpression>

namespace ontogauge::validation {
namespace {

constexpr char camelCase = 'A';
constexpr std::size_t fewestInConvention = 3;

/// The names of one namespace and kind that show one trait, by their style.
using ByStyle = std::map<char, std::vector<TermId>>;

/// Returns a local name's style: its initial case ('A' or 'a') and its word separator ('_', '-', or `camelCase`). Each
/// is 0 where the name does not show it.
std::array<char, 2> styleOf(std::string_view local)
{
    static const QRegularExpression opaque(R"(\d{4}|^\p{L}{0,4}[_-]?\d+\p{L}?$|^[0-9a-fA-F-]{16,}$)");
    static const QRegularExpression acronym(R"(^(\p{Lu}[\p{Lu}\d]|\p{Ll}\p{Lu}{2}))");
    static const QRegularExpression joint(R"(\p{L}([_-])\p{L})");
    static const QRegularExpression hump(R"(\p{Ll}\p{Lu})");
    const QString name = QString::fromUtf8(local.data(), std::ssize(local));
    if (name.isEmpty() || name.contains(opaque))
        return {};
    const char start = name.contains(acronym) ? '\0' : name[0].isUpper() ? 'A' : name[0].isLower() ? 'a' : '\0';
    const QString mark = joint.match(name).captured(1);
    return {start, !mark.isEmpty() ? mark[0].toLatin1() : name.contains(hump) ? camelCase : '\0'};
}

/// Flags the names outside the commonest style. That style is a convention if at least three names, and three in four,
/// have it. `customary` breaks a tie.
void flagMinority(PackRun& run, const ByStyle& names, char customary)
{
    const auto& [usual, conforming] = *std::ranges::max_element(
        names, {}, [&](const auto& entry) { return std::pair(entry.second.size(), entry.first == customary); });
    std::size_t all = 0;
    for (const auto& entry : names)
        all += entry.second.size();
    const bool isConvention = conforming.size() >= fewestInConvention && 4 * conforming.size() >= 3 * all;
    const TermId model =
        *std::ranges::min_element(conforming, [&](TermId a, TermId b) { return run.terms.less(a, b); });
    const auto note = [usually = conforming.size(), all, &terms = run.terms, model](const Verbaliser& /*words*/) {
        return Text::tr("%1 of %2 such names are written like “%3”.").with(usually, all, localName(terms.text(model)));
    };
    for (const auto& [style, named] : names)
        for (const TermId term : style == usual ? std::span<const TermId>() : named)
            run.flag(term, isConvention ? "OddlyNamed" : "InMixedStyle").saying(note);
}

} // namespace

void checkNames(PackRun& run)
{
    struct Styles {
        std::array<ByStyle, 2> initials; ///< Of the properties, and of the classes; as `separators`.
        std::array<ByStyle, 2> separators;
    };
    std::map<std::string_view, Styles> bySpace;
    for (const TermId term : run.own.described()) {
        const bool isClass = run.entities.is(term, Use::Class);
        if (isClass && run.entities.is(term, Use::Property))
            continue;
        const auto [initial, separator] = styleOf(localName(run.terms.text(term)));
        Styles& styles = bySpace[namespaceOf(run.terms.text(term))];
        if (initial != 0)
            styles.initials.at(isClass ? 1 : 0)[initial].push_back(term);
        if (separator != 0)
            styles.separators.at(isClass ? 1 : 0)[separator].push_back(term);
    }
    for (auto& [space, styles] : bySpace) {
        auto& [ofProperties, ofClasses] = styles.separators;
        // Classes and properties may each have their own convention, but a name or two do not make one.
        const auto isFew = [](const ByStyle& names) {
            return names.size() == 1 && names.begin()->second.size() < fewestInConvention;
        };
        if (isFew(ofProperties) && isFew(ofClasses))
            ofClasses.merge(ofProperties);
        for (const std::size_t kind : {0U, 1U}) {
            if (styles.initials.at(kind).size() > 1)
                flagMinority(run, styles.initials.at(kind), kind == 1 ? 'A' : 'a');
            if (styles.separators.at(kind).size() > 1)
                flagMinority(run, styles.separators.at(kind), camelCase);
        }
    }
}

} // namespace ontogauge::validation
