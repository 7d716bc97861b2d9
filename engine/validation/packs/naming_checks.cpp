#include "engine/validation/packs/namespaces.h"
#include "engine/validation/packs/pack_run.h"
#include "engine/validation/packs/spelling.h"

#include <QRegularExpression>

#include <ranges>

namespace ontogauge::validation {
namespace {

constexpr char camelCase = 'A';
constexpr std::size_t fewestInConvention = 3;

/// The names of one namespace and kind that show one trait, by their style.
using ByStyle = std::map<char, std::vector<TermId>>;

/// Called with the names that differ in their initial or in their separator, and the style that breaks a tie.
using TraitVisitor = std::function<void(const ByStyle& names, char customary, bool isInitial)>;

bool isOpaque(const QString& name)
{
    static const QRegularExpression opaque(R"(\d{4}|^\p{L}{0,4}[_-]?\d+\p{L}?$|^[0-9a-fA-F-]{16,}$)");
    return name.isEmpty() || name.contains(opaque);
}

/// Returns a local name's style: its initial case ('A' or 'a') and its word separator ('_', '-', or `camelCase`). Each
/// is 0 where the name does not show it.
std::array<char, 2> styleOf(std::string_view local)
{
    static const QRegularExpression acronym(R"(^(\p{Lu}[\p{Lu}\d]|\p{Ll}\p{Lu}{2}))");
    static const QRegularExpression joint(R"(\p{L}([_-])\p{L})");
    static const QRegularExpression hump(R"(\p{Ll}\p{Lu})");
    const QString name = QString::fromUtf8(local.data(), std::ssize(local));
    if (isOpaque(name))
        return {};
    const char start = name.contains(acronym) ? '\0' : name[0].isUpper() ? 'A' : name[0].isLower() ? 'a' : '\0';
    const QString mark = joint.match(name).captured(1);
    return {start, !mark.isEmpty() ? mark[0].toLatin1() : name.contains(hump) ? camelCase : '\0'};
}

const ByStyle::value_type& commonestOf(const ByStyle& names, char customary)
{
    return *std::ranges::max_element(
        names, {}, [&](const auto& entry) { return std::pair(entry.second.size(), entry.first == customary); });
}

/// Flags the names outside the commonest style. That style is a convention if at least three names, and three in four,
/// have it. `customary` breaks a tie.
void flagMinority(PackRun& run, const ByStyle& names, char customary)
{
    const auto& [usual, conforming] = commonestOf(names, customary);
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

void eachMixedTrait(const Ontology& ontology, const OwnTerms& own, const TraitVisitor& visit)
{
    struct Styles {
        std::array<ByStyle, 2> initials; ///< Of the properties, and of the classes; as `separators`.
        std::array<ByStyle, 2> separators;
    };
    std::map<std::string_view, Styles> bySpace;
    for (const TermId term : own.described()) {
        const bool isClass = ontology.entities.is(term, Use::Class);
        if (isClass && ontology.entities.is(term, Use::Property))
            continue;
        const auto [initial, separator] = styleOf(localName(ontology.terms().text(term)));
        Styles& styles = bySpace[namespaceOf(ontology.terms().text(term))];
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
                visit(styles.initials.at(kind), kind == 1 ? 'A' : 'a', true);
            if (styles.separators.at(kind).size() > 1)
                visit(styles.separators.at(kind), camelCase, false);
        }
    }
}

QString withSeparator(const QString& name, char separator)
{
    QStringList words = wordsOfName(name.toStdString());
    const bool hadMarks = name.contains('_') || name.contains('-');
    for (QString& word : words | std::views::drop(1)) {
        if (separator == camelCase)
            word[0] = word[0].toUpper();
        else if (!hadMarks && word != word.toUpper())
            word[0] = word[0].toLower();
    }
    return words.isEmpty() ? name : separator == camelCase ? words.join(QString()) : words.join(separator);
}

} // namespace

QStringList wordsOfName(std::string_view local)
{
    static const QRegularExpression gap(R"([_-]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu}{2})(?=\p{Lu}\p{Ll}{2}))");
    const QString name = QString::fromUtf8(local.data(), std::ssize(local));
    return isOpaque(name) || name.contains('%') ? QStringList() : name.split(gap, Qt::SkipEmptyParts);
}

IdMap<TermId, std::string> conventionalNames(const Ontology& ontology, const OwnTerms& own)
{
    IdMap<TermId, std::string> restyled;
    eachMixedTrait(ontology, own, [&](const ByStyle& names, char customary, bool isInitial) {
        const char usual = commonestOf(names, customary).first;
        for (const auto& [style, named] : names) {
            for (const TermId term : style == usual ? std::span<const TermId>() : named) {
                std::string& local = restyled.try_emplace(term, localName(ontology.terms().text(term))).first.value();
                QString name = QString::fromStdString(local);
                if (isInitial)
                    name[0] = usual == 'A' ? name[0].toUpper() : name[0].toLower();
                local = (isInitial ? name : withSeparator(name, usual)).toStdString();
            }
        }
    });
    return restyled;
}

void checkNames(PackRun& run)
{
    eachMixedTrait(run.ontology, run.own, [&](const ByStyle& names, char customary, bool /*isInitial*/) {
        flagMinority(run, names, customary);
    });
}

} // namespace ontogauge::validation
