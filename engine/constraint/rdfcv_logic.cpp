// The constraining elements about classes, counts and relations.

#include "engine/constraint/rdfcv_row.h"
#include "engine/rdf/rdfcv.h"

namespace ontogauge {
namespace {

using TestKind = Test::Kind;

/// That it has a value, for each of these.
std::vector<ExprId> having(CvReading& r, const std::vector<Path>& paths)
{
    std::vector<ExprId> found;
    found.reserve(paths.size());
    for (const Path& path : paths)
        found.push_back(r.build.atLeast(1, path));
    return found;
}

/// What an "or" chooses among: properties, or classes that stand for groups of them.
std::vector<ExprId> choices(CvReading& r)
{
    return r.row.left.empty() ? r.classes(2) : having(r, r.left(2));
}

ExprId required(CvReading& r)
{
    return r.each([&](const Path& path) { return r.build.atLeast(1, path, r.filler()); });
}

ExprId single(CvReading& r)
{
    return r.each([&](const Path& path) { return r.build.atMost(1, path); });
}

ExprId toItself(CvReading& r, const Path& path)
{
    return r.ontology.expressions.add({.kind = ExprKind::Self, .role = path.role});
}

template <typename Make>
ExprId eachTwo(CvReading& r, Make make)
{
    const std::vector<Path> paths = r.properties();
    std::vector<ExprId> parts;
    for (std::size_t a = 0; a < paths.size(); ++a)
        for (std::size_t b = a + 1; b < paths.size(); ++b)
            parts.push_back(make(paths[a], paths[b]));
    return r.build.all(std::move(parts));
}

ExprId context(CvReading& r)
{
    return r.row.context.empty() ? ExprPool::thing : r.scope.classOf(r.row.context.front(), r.place());
}

bool isAboutAll(const CvReading& r)
{
    return r.row.context.empty() || r.row.context == std::vector<TermId>{owl::Thing};
}

ExprId subsumption(CvReading& r)
{
    std::vector<ExprId> classes = r.classes();
    // With no context, the first class is the narrower one.
    if (isAboutAll(r) && classes.size() == 2) {
        r.among = classes.front();
        return classes.back();
    }
    return r.build.all(std::move(classes));
}

ExprId equivalence(CvReading& r)
{
    std::vector<ExprId> classes = r.classes(isAboutAll(r) ? 2 : 1);
    if (!isAboutAll(r))
        classes.insert(classes.begin(), context(r));
    r.hasSubjects = true;
    r.among = r.build.any(classes);
    return r.build.all(std::move(classes));
}

ExprId disjointClasses(CvReading& r)
{
    const std::vector<ExprId> classes = r.classes(isAboutAll(r) ? 2 : 1);
    if (classes.size() == 1)
        return r.build.negation(classes.front());
    r.among = r.build.any(classes);
    return r.build.atMostOne(classes);
}

ExprId subAndSuper(CvReading& r)
{
    if (r.row.left.empty())
        return r.build.any(r.classes());
    const Path narrower = Path::group(Path::Kind::Alternative, r.right());
    return r.each([&](const Path& path) { return r.pair(TestKind::Repeats, path, narrower); });
}

ExprId inverses(CvReading& r)
{
    const std::vector<Path> paths = r.properties();
    return r.build.all({r.pair(TestKind::Within, paths[0], paths[1].inverse()),
                        r.pair(TestKind::Within, paths[1], paths[0].inverse())});
}

ExprId provenance(CvReading& r)
{
    std::vector<Path> paths = r.left(0);
    for (const std::string_view iri : r.row.left.empty() ? rdfcv::provenance : std::span<const std::string_view>())
        paths.push_back(Path::of(r.borrowed(iri)));
    return r.build.any(having(r, paths));
}

ExprId vocabularyMember(CvReading& r)
{
    const Path toScheme = Path::group(Path::Kind::Alternative,
                                      {Path::of(r.borrowed(rdfcv::inScheme)), Path::of(r.borrowed(rdfcv::topConceptOf)),
                                       Path::of(r.borrowed(rdfcv::hasTopConcept)).inverse()});
    const ExprId member = r.build.all(
        {r.build.instanceOf(r.borrowed(rdfcv::skosConcept)), r.build.atLeast(1, toScheme, r.build.oneOf(r.members()))});
    return r.row.left.empty() ? member : r.only(member);
}

std::vector<ExprId> individuals(CvReading& r)
{
    std::vector<ExprId> each;
    for (const TermId subject : r.subjects(2))
        each.push_back(r.build.oneOf({&subject, 1}));
    return each;
}

ExprId hasValues(CvReading& r)
{
    return r.each([&](const Path& path) {
        std::vector<ExprId> parts;
        for (const TermId value : r.members())
            parts.push_back(r.build.hasValue(path, value));
        return r.build.all(std::move(parts));
    });
}

ExprId lacksValues(CvReading& r)
{
    return r.each([&](const Path& path) { return r.build.atMost(0, path, r.build.oneOf(r.members())); });
}

ExprId recursion(CvReading& r)
{
    const Path onward{.kind = Path::Kind::OneOrMore, .parts = {Path::group(Path::Kind::Alternative, r.left())}};
    return r.build.only(onward, r.build.all({context(r), r.scope.othersBeside(r.row)}));
}

// clang-format off
constexpr auto logicTable = std::to_array<CvElement>({
    {"sub-class|inclusion|subsumption|subclass of", subsumption},
    {"equivalent classes|class equivalence|equivalence", equivalence},
    {"disjoint classes", disjointClasses},
    {"intersection|conjunction|and", [](CvReading& r) { return r.build.all(r.classes()); }},
    {"disjunction|union|or", [](CvReading& r) { return r.build.any(r.classes()); }},
    {"negation|complement|not", [](CvReading& r) {
        const ExprId operand = r.build.any(r.classes());
        return r.ontology.expressions.complement(operand);
    }},
    {"use sub-super relations", subAndSuper},
    {"context-specific valid classes|valid classes", [](CvReading& r) {
        r.classes();
        return r.build.test({.kind = TestKind::Classes}, r.row.classes);
    }},
    {"context-specific valid properties|valid properties", [](CvReading& r) {
        r.left();
        std::vector<TermId> allowed = r.row.left;
        allowed.push_back(rdf::type);
        return r.build.test({.kind = TestKind::Properties}, std::move(allowed));
    }},
    {"vocabulary", [](CvReading& r) { return r.build.test({.kind = TestKind::Declared}); }},

    {"functional properties|optional and non-repeatable properties", single},
    {"inverse-functional properties", [](CvReading& r) {
        return r.each([&](const Path& path) { return r.build.test({.kind = TestKind::Key, .paths = {path}}, {}, {context(r)}); });
    }},
    {"primary key|key", [](CvReading& r) { return r.build.test({.kind = TestKind::Key, .paths = r.left()}, {}, {context(r)}); }},
    {"existential quantification|existential restriction|required properties|repeatable properties|property group|"
     "mandatory and repeatable properties", required},
    {"recommended properties", [](CvReading& r) {
        r.severity = Severity::Warning;
        return required(r);
    }},
    {"default value", [](CvReading& r) {
        r.severity = Severity::Info;
        r.defaultValue = r.members().front();
        return r.each([&](const Path& path) { return r.build.atLeast(1, path); });
    }},
    {"mandatory and non-repeatable properties", [](CvReading& r) {
        return r.each([&](const Path& path) { return r.build.exactly(1, path); });
    }},
    {"optional and repeatable properties", [](CvReading& r) { return r.each([](const Path&) { return ExprPool::anything; }); }},
    {"optional properties", [](CvReading& r) {
        r.hasSubjects = true;
        r.among = r.build.any(having(r, r.left()));
        return context(r);
    }},
    {"negative properties|negative property constraints", [](CvReading& r) {
        return r.each([&](const Path& path) { return r.build.atMost(0, path); });
    }},
    {"conditional properties", [](CvReading& r) {
        r.among = r.build.all(having(r, r.left()));
        return r.build.all(having(r, r.right()));
    }},
    {"exclusive or|xor", [](CvReading& r) { return r.build.test({.kind = TestKind::ExactlyOne}, {}, choices(r)); }},
    {"inclusive or", [](CvReading& r) { return r.build.any(choices(r)); }},
    {"provenance", provenance},
    {"minimum cardinality|min cardinality", [](CvReading& r) {
        return r.each([&](const Path& path) { return r.build.atLeast(r.count(), path, r.filler()); });
    }},
    {"maximum cardinality|max cardinality", [](CvReading& r) {
        return r.each([&](const Path& path) { return r.build.atMost(r.count(), path, r.filler()); });
    }},
    {"exact cardinality|cardinality", [](CvReading& r) {
        return r.each([&](const Path& path) { return r.build.exactly(r.count(), path, r.filler()); });
    }},

    {"property domain", [](CvReading& r) {
        r.among = r.build.any(having(r, r.left()));
        return r.build.any(r.classes());
    }},
    {"universal quantification|universal restriction|property range|class-specific property range|value is valid for datatype",
     [](CvReading& r) { return r.only(r.build.any(r.classes())); }},
    {"allowed values|xsd:enumeration", [](CvReading& r) { return r.only(r.build.oneOf(r.members())); }},
    {"not allowed values", lacksValues},
    {"value restriction|has value", hasValues},
    {"membership in controlled vocabularies", vocabularyMember},

    {"sub-property", [](CvReading& r) {
        return r.each([&](const Path& path) { return r.pair(TestKind::Within, path, r.right().front()); });
    }},
    {"object property path|property chain", [](CvReading& r) {
        return r.pair(TestKind::Within, Path::group(Path::Kind::Sequence, r.left()), r.right().front());
    }},
    {"equivalent properties", [](CvReading& r) {
        return eachTwo(r, [&](const Path& a, const Path& b) { return r.pair(TestKind::Same, a, b); });
    }},
    {"disjoint properties", [](CvReading& r) {
        return eachTwo(r, [&](const Path& a, const Path& b) { return r.pair(TestKind::Disjoint, a, b); });
    }},
    {"inverse property", inverses},
    {"symmetric property", [](CvReading& r) {
        return r.each([&](const Path& path) { return r.pair(TestKind::Within, path, path.inverse()); });
    }},
    {"asymmetric property", [](CvReading& r) {
        return r.each([&](const Path& path) { return r.pair(TestKind::Disjoint, path, path.inverse()); });
    }},
    {"transitive property", [](CvReading& r) {
        return r.each([&](const Path& path) { return r.pair(TestKind::Within, {.parts = {path, path}}, path); });
    }},
    {"self restriction|reflexive property", [](CvReading& r) {
        return r.each([&](const Path& path) { return toItself(r, path); });
    }},
    {"irreflexive property", [](CvReading& r) {
        return r.each([&](const Path& path) { return r.build.negation(toItself(r, path)); });
    }},
    {"recursive", recursion},

    {"equal individuals|individual equality", [](CvReading& r) { return r.build.all(individuals(r)); }},
    {"different individuals|individual inequality", [](CvReading& r) { return r.build.atMostOne(individuals(r)); }},
    {"property assertion", [](CvReading& r) {
        r.subjects(1);
        return hasValues(r);
    }},
    {"negative property assertion", [](CvReading& r) {
        r.subjects(1);
        return lacksValues(r);
    }},
    {"severity level", [](CvReading&) { return noExpr; }},
    {"SPARQL", [](CvReading& r) { return r.build.test({.kind = TestKind::Query, .texts = {r.text()}}); }},
});
// clang-format on

} // namespace

std::span<const CvElement> logicElements()
{
    return logicTable;
}

} // namespace ontogauge
