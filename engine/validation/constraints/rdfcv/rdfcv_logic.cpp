// The RDF-CV constraining elements about classes, cardinalities and properties.

#include "engine/rdf/graph/rdfcv.h"
#include "engine/validation/constraints/rdfcv/rdfcv_row.h"

namespace ontogauge::validation {
namespace {

using ComponentKind = Component::Kind;

/// Returns `path min 1` for each path.
std::vector<ExprId> having(RdfCvReading& r, const std::vector<Path>& paths)
{
    std::vector<ExprId> found;
    found.reserve(paths.size());
    for (const Path& path : paths)
        found.push_back(r.build.atLeast(1, path));
    return found;
}

/// Returns the operands of an inclusive or exclusive "or": `p min 1` for each left property or, if there is none, the
/// classes, which stand for property groups.
std::vector<ExprId> choices(RdfCvReading& r)
{
    return r.row.left.empty() ? r.classes(2) : having(r, r.left(2));
}

ExprId required(RdfCvReading& r)
{
    return r.each([&](const Path& path) { return r.build.atLeast(1, path, r.filler()); });
}

ExprId single(RdfCvReading& r)
{
    return r.each([&](const Path& path) { return r.build.atMost(1, path); });
}

ExprId toItself(RdfCvReading& r, const Path& path)
{
    return r.ontology.expressions.add({.kind = ExprKind::Self, .role = path.role});
}

template <typename Make>
ExprId eachTwo(RdfCvReading& r, Make make)
{
    const std::vector<Path> paths = r.properties();
    std::vector<ExprId> parts;
    for (std::size_t a = 0; a < paths.size(); ++a)
        for (std::size_t b = a + 1; b < paths.size(); ++b)
            parts.push_back(make(paths[a], paths[b]));
    return r.build.all(std::move(parts));
}

ExprId context(RdfCvReading& r)
{
    return r.row.context.empty() ? ExprPool::thing : r.scope.classOf(r.row.context.front(), r.place());
}

bool isAboutAll(const RdfCvReading& r)
{
    return r.row.context.empty() || r.row.context == std::vector<TermId>{OWL::Thing};
}

ExprId subsumption(RdfCvReading& r)
{
    std::vector<ExprId> classes = r.classes();
    // With no context class, the first class is the subclass.
    if (isAboutAll(r) && classes.size() == 2) {
        r.among = classes.front();
        return classes.back();
    }
    return r.build.all(std::move(classes));
}

ExprId equivalence(RdfCvReading& r)
{
    std::vector<ExprId> classes = r.classes(isAboutAll(r) ? 2 : 1);
    if (!isAboutAll(r))
        classes.insert(classes.begin(), context(r));
    r.hasSubjects = true;
    r.among = r.build.any(classes);
    return r.build.all(std::move(classes));
}

ExprId disjointClasses(RdfCvReading& r)
{
    const std::vector<ExprId> classes = r.classes(isAboutAll(r) ? 2 : 1);
    if (classes.size() == 1)
        return r.build.negation(classes.front());
    r.among = r.build.any(classes);
    return r.build.atMostOne(classes);
}

ExprId subAndSuper(RdfCvReading& r)
{
    if (r.row.left.empty())
        return r.build.any(r.classes());
    const Path narrower = Path::group(Path::Kind::Alternative, r.right());
    return r.each([&](const Path& path) { return r.pair(ComponentKind::Repeats, path, narrower); });
}

ExprId inverses(RdfCvReading& r)
{
    const std::vector<Path> paths = r.properties();
    return r.build.all({r.pair(ComponentKind::Within, paths[0], paths[1].inverse()),
                        r.pair(ComponentKind::Within, paths[1], paths[0].inverse())});
}

ExprId provenance(RdfCvReading& r)
{
    std::vector<Path> paths = r.left(0);
    for (const std::string_view iri : r.row.left.empty() ? RDFCV::provenance : std::span<const std::string_view>())
        paths.push_back(Path::of(r.borrowed(iri)));
    return r.build.any(having(r, paths));
}

ExprId vocabularyMember(RdfCvReading& r)
{
    const Path toScheme = Path::group(Path::Kind::Alternative,
                                      {Path::of(r.borrowed(RDFCV::inScheme)), Path::of(r.borrowed(RDFCV::topConceptOf)),
                                       Path::of(r.borrowed(RDFCV::hasTopConcept)).inverse()});
    const ExprId member = r.build.all(
        {r.build.instanceOf(r.borrowed(RDFCV::skosConcept)), r.build.atLeast(1, toScheme, r.build.oneOf(r.members()))});
    return r.row.left.empty() ? member : r.only(member);
}

std::vector<ExprId> individuals(RdfCvReading& r)
{
    std::vector<ExprId> each;
    for (const TermId subject : r.subjects(2))
        each.push_back(r.build.oneOf({&subject, 1}));
    return each;
}

ExprId hasValues(RdfCvReading& r)
{
    return r.each([&](const Path& path) {
        std::vector<ExprId> parts;
        for (const TermId value : r.members())
            parts.push_back(r.build.hasValue(path, value));
        return r.build.all(std::move(parts));
    });
}

ExprId lacksValues(RdfCvReading& r)
{
    return r.each([&](const Path& path) { return r.build.atMost(0, path, r.build.oneOf(r.members())); });
}

ExprId recursion(RdfCvReading& r)
{
    const Path onward{.kind = Path::Kind::OneOrMore, .parts = {Path::group(Path::Kind::Alternative, r.left())}};
    return r.build.only(onward, r.build.all({context(r), r.scope.othersBeside(r.row)}));
}

// clang-format off
constexpr auto logicTable = std::to_array<RdfCvElement>({
    {"sub-class|inclusion|subsumption|subclass of", subsumption},
    {"equivalent classes|class equivalence|equivalence", equivalence},
    {"disjoint classes", disjointClasses},
    {"intersection|conjunction|and", [](RdfCvReading& r) { return r.build.all(r.classes()); }},
    {"disjunction|union|or", [](RdfCvReading& r) { return r.build.any(r.classes()); }},
    {"negation|complement|not", [](RdfCvReading& r) {
        const ExprId operand = r.build.any(r.classes());
        return r.ontology.expressions.complement(operand);
    }},
    {"use sub-super relations", subAndSuper},
    {"context-specific valid classes|valid classes", [](RdfCvReading& r) {
        r.classes();
        return r.build.component({.kind = ComponentKind::Classes}, r.row.classes);
    }},
    {"context-specific valid properties|valid properties", [](RdfCvReading& r) {
        r.left();
        std::vector<TermId> allowed = r.row.left;
        allowed.push_back(RDF::type);
        return r.build.component({.kind = ComponentKind::Properties}, std::move(allowed));
    }},
    {"vocabulary", [](RdfCvReading& r) { return r.build.component({.kind = ComponentKind::Declared}); }},

    {"functional properties|optional and non-repeatable properties", single},
    {"inverse-functional properties", [](RdfCvReading& r) {
        return r.each([&](const Path& path) { return r.build.component({.kind = ComponentKind::Key, .paths = {path}}, {}, {context(r)}); });
    }},
    {"primary key|key", [](RdfCvReading& r) { return r.build.component({.kind = ComponentKind::Key, .paths = r.left()}, {}, {context(r)}); }},
    {"existential quantification|existential restriction|required properties|repeatable properties|property group|"
     "mandatory and repeatable properties", required},
    {"recommended properties", [](RdfCvReading& r) {
        r.severity = Severity::Warning;
        return required(r);
    }},
    {"default value", [](RdfCvReading& r) {
        r.severity = Severity::Info;
        r.defaultValue = r.members().front();
        return r.each([&](const Path& path) { return r.build.atLeast(1, path); });
    }},
    {"mandatory and non-repeatable properties", [](RdfCvReading& r) {
        return r.each([&](const Path& path) { return r.build.exactly(1, path); });
    }},
    {"optional and repeatable properties", [](RdfCvReading& r) { return r.each([](const Path&) { return ExprPool::anything; }); }},
    {"optional properties", [](RdfCvReading& r) {
        r.hasSubjects = true;
        r.among = r.build.any(having(r, r.left()));
        return context(r);
    }},
    {"negative properties|negative property constraints", [](RdfCvReading& r) {
        return r.each([&](const Path& path) { return r.build.atMost(0, path); });
    }},
    {"conditional properties", [](RdfCvReading& r) {
        r.among = r.build.all(having(r, r.left()));
        return r.build.all(having(r, r.right()));
    }},
    {"exclusive or|xor", [](RdfCvReading& r) { return r.build.component({.kind = ComponentKind::ExactlyOne}, {}, choices(r)); }},
    {"inclusive or", [](RdfCvReading& r) { return r.build.any(choices(r)); }},
    {"provenance", provenance},
    {"minimum cardinality|min cardinality", [](RdfCvReading& r) {
        return r.each([&](const Path& path) { return r.build.atLeast(r.count(), path, r.filler()); });
    }},
    {"maximum cardinality|max cardinality", [](RdfCvReading& r) {
        return r.each([&](const Path& path) { return r.build.atMost(r.count(), path, r.filler()); });
    }},
    {"exact cardinality|cardinality", [](RdfCvReading& r) {
        return r.each([&](const Path& path) { return r.build.exactly(r.count(), path, r.filler()); });
    }},

    {"property domain", [](RdfCvReading& r) {
        r.among = r.build.any(having(r, r.left()));
        return r.build.any(r.classes());
    }},
    {"universal quantification|universal restriction|property range|class-specific property range|value is valid for datatype",
     [](RdfCvReading& r) { return r.only(r.build.any(r.classes())); }},
    {"allowed values|xsd:enumeration", [](RdfCvReading& r) { return r.only(r.build.oneOf(r.members())); }},
    {"not allowed values", lacksValues},
    {"value restriction|has value", hasValues},
    {"membership in controlled vocabularies", vocabularyMember},

    {"sub-property", [](RdfCvReading& r) {
        return r.each([&](const Path& path) { return r.pair(ComponentKind::Within, path, r.right().front()); });
    }},
    {"object property path|property chain", [](RdfCvReading& r) {
        return r.pair(ComponentKind::Within, Path::group(Path::Kind::Sequence, r.left()), r.right().front());
    }},
    {"equivalent properties", [](RdfCvReading& r) {
        return eachTwo(r, [&](const Path& a, const Path& b) { return r.pair(ComponentKind::Same, a, b); });
    }},
    {"disjoint properties", [](RdfCvReading& r) {
        return eachTwo(r, [&](const Path& a, const Path& b) { return r.pair(ComponentKind::Disjoint, a, b); });
    }},
    {"inverse property", inverses},
    {"symmetric property", [](RdfCvReading& r) {
        return r.each([&](const Path& path) { return r.pair(ComponentKind::Within, path, path.inverse()); });
    }},
    {"asymmetric property", [](RdfCvReading& r) {
        return r.each([&](const Path& path) { return r.pair(ComponentKind::Disjoint, path, path.inverse()); });
    }},
    {"transitive property", [](RdfCvReading& r) {
        return r.each([&](const Path& path) { return r.pair(ComponentKind::Within, {.parts = {path, path}}, path); });
    }},
    {"self restriction|reflexive property", [](RdfCvReading& r) {
        return r.each([&](const Path& path) { return toItself(r, path); });
    }},
    {"irreflexive property", [](RdfCvReading& r) {
        return r.each([&](const Path& path) { return r.build.negation(toItself(r, path)); });
    }},
    {"recursive", recursion},

    {"equal individuals|individual equality", [](RdfCvReading& r) { return r.build.all(individuals(r)); }},
    {"different individuals|individual inequality", [](RdfCvReading& r) { return r.build.atMostOne(individuals(r)); }},
    {"property assertion", [](RdfCvReading& r) {
        r.subjects(1);
        return hasValues(r);
    }},
    {"negative property assertion", [](RdfCvReading& r) {
        r.subjects(1);
        return lacksValues(r);
    }},
    {"severity level", [](RdfCvReading&) { return noExpr; }},
    {"SPARQL", [](RdfCvReading& r) { return r.build.component({.kind = ComponentKind::Query, .texts = {r.text()}}); }},
});
// clang-format on

} // namespace

std::span<const RdfCvElement> logicElements()
{
    return logicTable;
}

} // namespace ontogauge::validation
