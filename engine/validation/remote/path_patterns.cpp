// The part of SparqlTranslator that translates property paths. They become joins and unions, and `*` appears only
// after a first step selected in a subquery: Virtuoso rejects other uses of `*` and `+`, or silently loses rows.

#include "engine/base/text.h"
#include "engine/validation/remote/sparql_translator.h"
#include "engine/validation/remote/term_filters.h"

namespace ontogauge::validation::sparql {

bool matchesZeroLength(const Path& path)
{
    switch (path.kind) {
    case Path::Kind::Step: return false;
    case Path::Kind::ZeroOrMore:
    case Path::Kind::ZeroOrOne: return true;
    case Path::Kind::Alternative: return std::ranges::any_of(path.parts, matchesZeroLength);
    case Path::Kind::Sequence:
    case Path::Kind::OneOrMore: break;
    }
    return std::ranges::all_of(path.parts, matchesZeroLength);
}

bool isRepeated(const Path& path)
{
    return path.kind == Path::Kind::ZeroOrMore || path.kind == Path::Kind::OneOrMore ||
           std::ranges::any_of(path.parts, isRepeated);
}

namespace {

/// Strips the repetition operators that are redundant under an outer `*`: `(p+|q?)` gives `p|q`.
Path unrepeated(const Path& path)
{
    if (path.isStep() || path.kind == Path::Kind::Sequence)
        return path;
    std::vector<Path> ways;
    for (const Path& part : path.parts) {
        const Path way = unrepeated(part);
        append(ways, way.kind == Path::Kind::Alternative ? way.parts : std::vector{way});
    }
    return Path::group(Path::Kind::Alternative, std::move(ways));
}

} // namespace

Path SparqlTranslator::rewritten(const Path& path, Reading reading) const
{
    if (reading == Reading::Asserted)
        return path;
    if (path.isStep())
        return m_rewriting.pathOf(path.role);
    Path whole{.kind = path.kind};
    for (const Path& part : path.parts)
        whole.parts.push_back(rewritten(part, reading));
    return whole;
}

std::string SparqlTranslator::spelt(const Path& path) const
{
    if (path.isStep())
        return (path.role.isInverse() ? "^" : "") + constant(m_terms, path.role.property());
    std::vector<std::string> parts;
    parts.reserve(path.parts.size());
    for (const Path& part : path.parts)
        parts.push_back(spelt(part));
    const std::string inner = '(' + join(parts, path.kind == Path::Kind::Sequence ? "/" : "|") + ')';
    return inner + (path.kind == Path::Kind::ZeroOrMore  ? "*"
                    : path.kind == Path::Kind::OneOrMore ? "+"
                    : path.kind == Path::Kind::ZeroOrOne ? "?"
                                                         : "");
}

std::string SparqlTranslator::nonEmptyLink(const std::string& from, const Path& path, const std::string& to)
{
    if (path.isStep())
        return path.role.isInverse() ? nonEmptyLink(to, path.inverse(), from)
                                     : from + ' ' + spelt(path) + ' ' + to + " .\n";
    std::vector<std::string> ways;
    if (path.kind == Path::Kind::Alternative || path.kind == Path::Kind::ZeroOrOne) {
        for (const Path& part : path.parts)
            ways.push_back(nonEmptyLink(from, part, to));
        return unionOf(ways);
    }
    const std::string middle = fresh();
    if (path.kind != Path::Kind::Sequence) {
        const Path step = unrepeated(path);
        const std::string start = subquery(from + ' ' + middle, nonEmptyLink(from, step, middle));
        return subquery(from + ' ' + to, start + middle + ' ' +
                                             spelt({.kind = Path::Kind::ZeroOrMore, .parts = {step}}) + ' ' + to +
                                             " .\n");
    }
    const Path& first = path.parts.front();
    const Path rest = Path::group(Path::Kind::Sequence, {path.parts.begin() + 1, path.parts.end()});
    ways.push_back(nonEmptyLink(from, first, middle));
    ways.back() += nonEmptyLink(middle, rest, to);
    if (matchesZeroLength(rest))
        ways.push_back(nonEmptyLink(from, first, to));
    if (matchesZeroLength(first))
        ways.push_back(nonEmptyLink(from, rest, to));
    return unionOf(ways);
}

std::string SparqlTranslator::link(const std::string& from, const Path& path, Reading reading, const std::string& to)
{
    if (path.isSelf())
        cannotSay(Text::tr("a count or a comparison of a node itself").str());
    const Path way = rewritten(path, reading);
    if (!matchesZeroLength(way))
        return nonEmptyLink(from, way, to);
    const std::string other = fresh();
    const std::string property = fresh();
    std::vector<std::string> nodes{from + ' ' + property + ' ' + other + " .\n",
                                   other + ' ' + property + ' ' + from + " .\n"};
    if (!m_listed.empty())
        nodes.push_back(listing(from, m_listed));
    m_listedNodes += m_listed.size();
    // Without COALESCE, Virtuoso treats `from` and `to` as equal in the other branch of the UNION as well.
    const std::string staying =
        "SELECT DISTINCT " + from + " (COALESCE(" + from + ") AS " + to + ") WHERE {\n" + unionOf(nodes) + "}\n";
    return subquery(from + ' ' + to, unionOf({staying, nonEmptyLink(from, way, to)}));
}

} // namespace ontogauge::validation::sparql
