#include "engine/validation/constraints/rdfcv/rdfcv_row.h"

#include <cctype>

namespace ontogauge::validation {

std::string elementKey(std::string_view spelling)
{
    constexpr auto idle = std::to_array<std::string_view>(
        {"property", "properties", "object", "restriction", "restrictions", "qualified", "unqualified", "xsd", "is"});
    std::string key;
    std::string word;
    for (const char c : std::string(spelling) + ' ') {
        if (std::string_view(" \t\r\n-_:").find(c) == std::string_view::npos) {
            word += static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
            continue;
        }
        if (!contains(idle, word))
            key += word;
        word.clear();
    }
    // Words may be run together, so a plural's s may stand anywhere.
    std::erase(key, 's');
    return key;
}

void RdfCvReading::lack(const Text& what) const
{
    const std::string_view element = ontology.terms().text(ontology.graph->triples()[row.source].object);
    throw InputError(ontology.graph->diagnostic(Diagnostic::Level::Error, place(),
                                                Text::tr("“%1” needs %2.").with(element, what.str())));
}

TermId RdfCvReading::borrowed(std::string_view iri) const
{
    const TermId term = ontology.terms().findIri(iri);
    if (term == noTerm)
        throw std::logic_error("the graph lacks " + std::string(iri));
    return term;
}

std::vector<Path> RdfCvReading::left(std::size_t least)
{
    if (row.left.size() < least)
        lack(Text::tr("%n {property|properties} in rdfcv:leftProperties", nullptr, static_cast<std::ptrdiff_t>(least)));
    std::vector<Path> paths;
    paths.reserve(row.left.size());
    for (const TermId term : row.left)
        paths.push_back(scope.pathOf(term, place()));
    return paths;
}

std::vector<Path> RdfCvReading::right(std::size_t least)
{
    if (row.right.size() < least)
        lack(
            Text::tr("%n {property|properties} in rdfcv:rightProperties", nullptr, static_cast<std::ptrdiff_t>(least)));
    std::vector<Path> paths;
    paths.reserve(row.right.size());
    for (const TermId term : row.right)
        paths.push_back(scope.pathOf(term, place()));
    return paths;
}

std::vector<Path> RdfCvReading::properties()
{
    std::vector<Path> paths = left(row.right.empty() ? 2 : 1);
    append(paths, right(0));
    return paths;
}

std::vector<ExprId> RdfCvReading::classes(std::size_t least)
{
    if (row.classes.size() < least)
        lack(Text::tr("%n {class|classes} in rdfcv:classes", nullptr, static_cast<std::ptrdiff_t>(least)));
    std::vector<ExprId> found;
    found.reserve(row.classes.size());
    for (const TermId term : row.classes)
        found.push_back(scope.classOf(term, place()));
    return found;
}

ExprId RdfCvReading::filler()
{
    // An unqualified cardinality is written with owl:Thing, and counts literals too.
    return row.classes.empty() || contains(row.classes, OWL::Thing) ? ExprPool::anything : build.any(classes());
}

std::vector<TermId> RdfCvReading::members() const
{
    std::vector<TermId> found = row.classes;
    std::erase_if(found, [this](TermId term) { return ontology.entities.is(term, Use::Datatype); });
    append(found, row.values);
    if (found.empty())
        lack(Text::tr("an individual or a literal in rdfcv:classes or rdfcv:constrainingValue"));
    return found;
}

std::vector<TermId> RdfCvReading::subjects(std::size_t least)
{
    const auto isName = [this](TermId term) {
        return ontology.terms().isIri(term) && !ontology.entities.is(term, Use::BuiltIn);
    };
    if (row.context.size() < least || !std::ranges::all_of(row.context, isName))
        lack(
            Text::tr("%n {individual|individuals} in rdfcv:contextClass", nullptr, static_cast<std::ptrdiff_t>(least)));
    for (const TermId term : row.context)
        ontology.entities.mark(term, Use::Mentioned);
    hasSubjects = true;
    among = build.oneOf(row.context);
    return row.context;
}

std::string RdfCvReading::text(std::size_t index) const
{
    if (row.values.size() <= index || ontology.terms().isBlank(row.values[index]))
        lack(Text::tr("%n {value|values} in rdfcv:constrainingValue", nullptr, static_cast<std::ptrdiff_t>(index + 1)));
    return std::string(ontology.terms().text(row.values[index]));
}

std::uint32_t RdfCvReading::count() const
{
    for (const TermId value : row.values)
        if (const std::optional<std::uint32_t> number = countIn(ontology.terms().text(value)))
            return *number;
    lack(Text::tr("a whole number in rdfcv:constrainingValue"));
}

ExprId RdfCvReading::limited(const Component& component, const RdfCvRow& from)
{
    const TermTable& terms = ontology.terms();
    const TermId value = from.values.size() == 1 && terms.isLiteral(from.values[0]) ? from.values[0] : noTerm;
    std::vector<std::string> datatypes;
    if (value != noTerm && terms.datatype(value) != XSD::string) {
        datatypes.emplace_back(terms.text(terms.datatype(value)));
    } else if (value != noTerm) {
        for (const TermId datatype : from.classes)
            if (xsd::isKnownDatatype(terms.text(datatype)) && datatype != RDFS::Literal)
                datatypes.emplace_back(terms.text(datatype));
        for (const char* name : {"integer", "decimal", "double", "date", "dateTime"})
            datatypes.push_back(std::string(XSD::space) + name);
    }
    for (const std::string& datatype : datatypes)
        if (const ExprId id = build.limited(component, terms.text(value), datatype); id != noExpr)
            return id;
    lack(Text::tr("one number or date in rdfcv:constrainingValue"));
}

ExprId RdfCvReading::pattern(const std::string& source, const std::string& flags)
{
    try {
        return build.component(patternComponent(source, flags));
    } catch (const xsd::FacetError& error) {
        throw InputError(ontology.graph->diagnostic(Diagnostic::Level::Error, place(), error.what()));
    }
}

} // namespace ontogauge::validation
