#include "engine/authoring/terms/iri_pattern.h"

#include "engine/authoring/terms/habits.h"
#include "engine/validation/packs/namespaces.h"

#include <QRegularExpression>
#include <QUuid>

#include <charconv>

namespace ontogauge::authoring {
namespace {

std::string_view withoutNumber(std::string_view iri)
{
    return iri.substr(0, iri.find_last_not_of("0123456789") + 1);
}

std::string firstNamespace(const Model& model)
{
    const TermTable& terms = model.graph().terms();
    const TermId header = mainOntology(model);
    const std::string ontology(header != noTerm && terms.isIri(header) ? terms.text(header) : "");
    if (!model.graph().files().empty())
        for (const Prefix& prefix : model.graph().files().front().prefixes)
            if (prefix.name.empty() && (ontology.empty() || liesUnder(prefix.space, ontology)))
                return prefix.space;
    if (ontology.empty())
        return "http://example.org/";
    return ontology.ends_with('/') || ontology.ends_with('#') ? ontology : ontology + '#';
}

/// The namespace of `near` if the user opened a file that describes terms in it, and otherwise the commonest one of the
/// type there. Imported modules count only if the opened files describe nothing.
std::string namespaceFor(const Model& model, TermType type, TermId near, const Job& job)
{
    const Graph& graph = model.graph();
    std::vector<TermId> terms = ownTermsOf(model, std::nullopt, job);
    const auto isImported = [&](TermId term) {
        const Place home = model.own->homeOf(term);
        return graph.fileOf(home != 0 ? home : graph.subjectPlace(term)) >= model.layout.firstImported;
    };
    if (!std::ranges::all_of(terms, isImported))
        std::erase_if(terms, isImported);
    std::map<std::string_view, std::size_t> ofAny;
    std::map<std::string_view, std::size_t> ofType;
    std::size_t peers = 0;
    for (const TermId term : terms) {
        ++ofAny[namespaceOf(graph.terms().text(term))];
        if (mainTermType(model, term) == type) {
            ++ofType[namespaceOf(graph.terms().text(term))];
            ++peers;
        }
    }
    if (terms.empty())
        return firstNamespace(model);
    // Individuals often have one namespace of their own.
    const bool isSetApart = peers != 0 && 2 * ofType.at(commonest(ofType)) > peers;
    const std::string_view nearSpace = near == noTerm ? std::string_view() : namespaceOf(graph.terms().text(near));
    return std::string((isSetApart ? ofType : ofAny).contains(nearSpace) ? nearSpace
                                                                         : commonest(peers != 0 ? ofType : ofAny));
}

void learnWords(IriPattern& pattern, std::span<const std::string_view> iris)
{
    static const QRegularExpression laterWord(R"([_-]\p{L}|(?<=\p{Ll})\p{Lu})");
    constexpr std::size_t sample = 2000;
    std::size_t underscored = 0;
    std::map<bool, std::size_t> firsts;
    std::map<std::pair<std::string, bool>, std::size_t> joints;
    for (const std::string_view iri : iris.first(std::min(sample, iris.size()))) {
        QString name = QString::fromStdString(std::string(localName(iri)));
        if (name.startsWith('_')) {
            ++underscored;
            name.remove(0, 1);
        }
        if (!name.isEmpty() && name.front().isLetter())
            ++firsts[name.front().isUpper()];
        if (const QString joint = laterWord.match(name, 1).captured(); !joint.isEmpty())
            ++joints[{joint.chopped(1).toStdString(), joint.back().isUpper()}];
        pattern.keepsAccents |= std::ranges::any_of(name, [](QChar c) { return c.unicode() > 127; });
    }
    pattern.lead = 2 * underscored > std::min(sample, iris.size()) ? "_" : "";
    if (!firsts.empty())
        pattern.capitalisesFirst = commonest(firsts);
    if (!joints.empty())
        std::tie(pattern.separator, pattern.capitalisesOthers) = commonest(joints);
}

/// `iris` are those in the pattern's namespace.
void learnIds(IriPattern& pattern, std::span<const std::string_view> iris)
{
    constexpr std::size_t uuidSize = 36;
    std::map<std::string_view, std::size_t> stems;
    std::map<std::string_view, std::size_t> uuidStems;
    for (const std::string_view iri : iris) {
        const std::string_view tail = iri.substr(iri.size() - std::min(uuidSize, iri.size()));
        if (tail.size() == uuidSize && tail[8] == '-' &&
            !QUuid::fromString(QLatin1String(tail.data(), std::ssize(tail))).isNull())
            ++uuidStems[iri.substr(0, iri.size() - uuidSize)];
        else if (withoutNumber(iri) != iri)
            ++stems[withoutNumber(iri)];
    }
    if (!uuidStems.empty() && 2 * uuidStems.at(commonest(uuidStems)) > iris.size()) {
        pattern.style = IriPattern::Style::Uuid;
        pattern.stem = commonest(uuidStems);
    }
    if (stems.empty() || 2 * stems.at(commonest(stems)) <= iris.size())
        return;
    const std::string_view stem = commonest(stems);
    std::map<std::size_t, std::size_t> widths;
    bool isPadded = false;
    for (const std::string_view iri : iris) {
        if (withoutNumber(iri) == stem && iri != stem) {
            ++widths[iri.size() - stem.size()];
            isPadded |= iri[stem.size()] == '0' && iri.size() > stem.size() + 1;
        }
    }
    // One or two names such as Covid19 are no scheme of numbers.
    if (stems.at(stem) < 3 && !isPadded)
        return;
    pattern.style = IriPattern::Style::Number;
    pattern.stem = stem;
    pattern.width = isPadded ? commonest(widths) : 0;
}

void followIdPolicy(IriPattern& pattern, const Model& model, bool hasTerms)
{
    try {
        for (const IdPolicy& policy : idPoliciesBeside(model.graph().files().front().path)) {
            const bool isOwn = std::ranges::any_of(model.own->namespaces(), [&](const std::string& space) {
                return space == policy.prefix || space == namespaceOf(policy.prefix + '1');
            });
            if (hasTerms && !isOwn && policy.prefix != pattern.stem)
                continue;
            pattern.style = IriPattern::Style::Number;
            pattern.stem = policy.prefix;
            pattern.width = policy.digits != 0 ? policy.digits : pattern.width;
            pattern.ranges = policy.ranges;
            return;
        }
    } catch (const InputError& error) {
        pattern.warning = error.errors().front().text();
    }
}

void findTakenNumbers(IriPattern& pattern, const TermTable& terms, const Job& job)
{
    // An alternative id is a literal such as "GO:0008150".
    std::string idStem(localName(pattern.stem + '1'));
    idStem.pop_back();
    if (idStem.ends_with('_'))
        idStem.back() = ':';
    for (TermId term = 0; term < terms.size(); ++term) {
        job.poll();
        const std::string_view text = terms.text(term);
        const std::string_view stem = withoutNumber(text);
        std::uint64_t number = 0;
        if ((stem == pattern.stem || (stem == idStem && idStem.ends_with(':'))) &&
            std::from_chars(text.data() + stem.size(), text.data() + text.size(), number).ec == std::errc())
            pattern.taken.push_back(number);
    }
    sortUnique(pattern.taken);
}

std::optional<std::uint64_t> freeNumber(std::span<const std::uint64_t> taken, std::uint64_t first, std::uint64_t last)
{
    const std::span within(std::ranges::lower_bound(taken, first), std::ranges::upper_bound(taken, last));
    if (within.empty() || within.back() < last)
        return within.empty() ? first : within.back() + 1;
    for (const std::uint64_t number : within)
        if (number != first++)
            return first - 1;
    return std::nullopt;
}

std::string joinedWords(const IriPattern& pattern, const std::string& name)
{
    static const QRegularExpression between(R"([^\p{L}\p{M}\p{N}]+)");
    static const QRegularExpression accents(R"((?<=[A-Za-z])\p{M}+)");
    QString text = QString::fromStdString(name).remove('\'').remove(QChar(u'’'));
    if (!pattern.keepsAccents)
        text = text.normalized(QString::NormalizationForm_D).remove(accents);
    QStringList words = text.normalized(QString::NormalizationForm_C).split(between, Qt::SkipEmptyParts);
    for (qsizetype i = 0; i < words.size(); ++i) {
        QString& word = words[i];
        if (i == 0 ? pattern.capitalisesFirst : pattern.capitalisesOthers)
            word[0] = word[0].toUpper();
        else if (word == word.toUpper() || !pattern.separator.empty())
            word = word.toLower();
        else
            word[0] = word[0].toLower();
    }
    return words.join(QString::fromStdString(pattern.separator)).toStdString();
}

} // namespace

std::string IriPattern::iriFor(const std::string& name, const IdRange* range) const
{
    if (style == Style::Uuid)
        return stem + QUuid::createUuid().toString(QUuid::WithoutBraces).toStdString();
    if (style == Style::Words) {
        const std::string words = joinedWords(*this, name);
        return words.empty() ? words : stem + lead + words;
    }
    constexpr std::size_t widest = 18;
    const std::uint64_t highest = std::stoull(std::string(width == 0 ? widest : std::min(width, widest), '9'));
    const std::optional<std::uint64_t> number =
        range != nullptr ? freeNumber(taken, range->first, range->last) : freeNumber(taken, 1, highest);
    if (!number)
        return {};
    const std::string digits = std::to_string(*number);
    return stem + std::string(width - std::min(width, digits.size()), '0') + digits;
}

IriPattern iriPatternOf(const Model& model, TermType type, TermId near, const Job& job)
{
    const TermTable& terms = model.graph().terms();
    const auto irisOf = [&](std::optional<TermType> wanted) {
        std::vector<std::string_view> iris;
        for (const TermId term : ownTermsOf(model, wanted, job))
            iris.push_back(terms.text(term));
        return iris;
    };
    IriPattern pattern;
    std::vector<std::string_view> peers = irisOf(type);
    const bool hasPeers = !peers.empty();
    if (!hasPeers)
        peers = irisOf(std::nullopt);
    learnWords(pattern, peers);
    if (!hasPeers)
        pattern.capitalisesFirst = !isProperty(type) && (pattern.capitalisesFirst || pattern.separator.empty());

    pattern.stem = namespaceFor(model, type, near, job);
    std::erase_if(peers, [&](std::string_view iri) { return namespaceOf(iri) != pattern.stem; });
    learnIds(pattern, peers);
    if (!model.graph().files().empty())
        followIdPolicy(pattern, model, !model.own->namespaces().empty());
    if (pattern.style == IriPattern::Style::Number)
        findTakenNumbers(pattern, terms, job);
    return pattern;
}

} // namespace ontogauge::authoring
