#include "engine/authoring/terms/new_ontology.h"

#include "engine/authoring/terms/habits.h"
#include "engine/base/quoting.h"
#include "engine/owl/syntax/manchester/literals.h"

namespace ontogauge::authoring {
namespace {

std::vector<Prefix> startingPrefixes(const std::string& iri)
{
    std::vector<Prefix> prefixes{{"", iri.ends_with('/') || iri.ends_with('#') ? iri : iri + '#'},
                                 {"dcterms", inDcTerms("").text}};
    for (const auto& [name, space] :
         {std::pair("owl", OWL::space), {"rdf", RDF::space}, {"rdfs", RDFS::space}, {"xsd", XSD::space}})
        prefixes.push_back({name, std::string(space)});
    return prefixes;
}

/// A quoted literal, as Turtle, the functional syntax and Manchester syntax all write it.
std::string quotedTitle(const NewOntology& ontology)
{
    return quotedText(ontology.title, '"') + (ontology.language.empty() ? "" : '@' + ontology.language);
}

std::string xmlLanguage(const NewOntology& ontology)
{
    return ontology.language.empty() ? "" : " xml:lang=\"" + markupText(ontology.language) + '"';
}

std::string startingTurtle(const NewOntology& ontology)
{
    std::string text;
    for (const Prefix& prefix : startingPrefixes(ontology.iri))
        put(text, "@prefix ", prefix.name, ": <", prefix.space, "> .\n");
    put(text, "\n<", ontology.iri, "> a owl:Ontology");
    if (!ontology.title.empty())
        put(text, " ;\n    dcterms:title ", quotedTitle(ontology), " .\n\ndcterms:title a owl:AnnotationProperty");
    return text + " .\n";
}

std::string startingRdfXml(const NewOntology& ontology)
{
    std::string text = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rdf:RDF";
    for (const Prefix& prefix : startingPrefixes(ontology.iri))
        put(text, prefix.name.empty() ? " xmlns" : "\n     xmlns:", prefix.name, "=\"", markupText(prefix.space), '"');
    put(text, ">\n    <owl:Ontology rdf:about=\"", markupText(ontology.iri), '"');
    if (ontology.title.empty())
        return text + "/>\n</rdf:RDF>\n";
    put(text, ">\n        <dcterms:title", xmlLanguage(ontology), '>', markupText(ontology.title),
        "</dcterms:title>\n    </owl:Ontology>\n\n    <owl:AnnotationProperty rdf:about=\"", inDcTerms("title").text);
    return text + "\"/>\n</rdf:RDF>\n";
}

std::string startingFunctional(const NewOntology& ontology)
{
    std::string text;
    for (const Prefix& prefix : startingPrefixes(ontology.iri))
        put(text, "Prefix(", prefix.name, ":=<", prefix.space, ">)\n");
    put(text, "\nOntology(<", ontology.iri, ">\n");
    if (!ontology.title.empty())
        put(text, "Annotation(dcterms:title ", quotedTitle(ontology),
            ")\n\nDeclaration(AnnotationProperty(dcterms:title))\n");
    return text + ")\n";
}

std::string startingOwlXml(const NewOntology& ontology)
{
    constexpr std::string_view title = "        <AnnotationProperty abbreviatedIRI=\"dcterms:title\"/>\n";
    std::string text = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    put(text, "<Ontology xmlns=\"", OWL::space, "\"\n     ontologyIRI=\"", markupText(ontology.iri), "\">\n");
    for (const Prefix& prefix : startingPrefixes(ontology.iri))
        put(text, "    <Prefix name=\"", prefix.name, "\" IRI=\"", markupText(prefix.space), "\"/>\n");
    if (!ontology.title.empty())
        put(text, "    <Annotation>\n", title, "        <Literal", xmlLanguage(ontology), '>',
            markupText(ontology.title), "</Literal>\n    </Annotation>\n    <Declaration>\n", title,
            "    </Declaration>\n");
    return text + "</Ontology>\n";
}

std::string startingManchester(const NewOntology& ontology)
{
    std::string text;
    for (const Prefix& prefix : startingPrefixes(ontology.iri))
        put(text, "Prefix: ", prefix.name, ": <", prefix.space, ">\n");
    put(text, "\nOntology: <", ontology.iri, ">\n");
    if (!ontology.title.empty())
        put(text, "\nAnnotations:\n    dcterms:title ", quotedTitle(ontology),
            "\n\nAnnotationProperty: dcterms:title\n");
    return text;
}

} // namespace

std::string newOntologyText(const NewOntology& ontology)
{
    if (std::string why = whyNotAnIri(ontology.iri); !why.empty())
        throw InputError(std::move(why));
    constexpr std::array writers{startingTurtle, startingRdfXml, startingFunctional, startingOwlXml,
                                 startingManchester};
    NewOntology tidy = ontology;
    tidy.title = oneLine(ontology.title);
    return writers.at(static_cast<std::size_t>(std::ranges::find(newOntologySyntaxes, ontology.syntax) -
                                               newOntologySyntaxes.begin()))(tidy);
}

} // namespace ontogauge::authoring
