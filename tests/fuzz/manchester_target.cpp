#include "engine/authoring/drafts/manchester_completion.h"
#include "engine/owl/load/reader.h"
#include "engine/owl/syntax/manchester/parser.h"
#include "engine/owl/syntax/manchester/writer.h"
#include "tests/fuzz/targets.h"

#include <QString>

namespace ontogauge::testing::fuzz {
namespace {

EntityFinder smallLexicon()
{
    constexpr std::string_view ontology = R"(
        PREFIX : <http://e/> PREFIX x: <http://x/> PREFIX owl: <http://www.w3.org/2002/07/owl#>
        PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
        :A a owl:Class . x:A a owl:Class . :B rdfs:subClassOf :A ; rdfs:label "it's é" . :some a owl:Class .
        :p a owl:ObjectProperty ; rdfs:domain :A ; rdfs:range :B ; rdfs:label "part of" .
        :d a owl:DatatypeProperty ; rdfs:range xsd:integer . :t a owl:DatatypeProperty . :i a :A ; :p :j .)";
    GraphBuilder builder;
    Diagnostics warnings;
    readContent("ontology", ontology, builder, warnings);
    return EntityFinder(readModel(std::make_shared<const Graph>(std::move(builder).finish()), {}));
}

} // namespace

bool fuzzManchester(std::string_view bytes)
{
    static const EntityFinder finder = smallLexicon();
    // The text comes from an editor, so it is always UTF-8.
    const std::string text = QString::fromUtf8(bytes.data(), std::ssize(bytes)).toStdString();
    const Completion completion = completeManchester(text, text.size(), finder, "http://e/A");
    require(completion.begin <= completion.end && completion.end <= text.size(), "A completion lies in the text.");
    std::ignore = writeValue(readValue(text, {}, finder), finder);
    const ParsedText parsed = parseManchester(text, finder);
    if (parsed.error) {
        require(parsed.error->begin <= parsed.error->end && parsed.error->end <= text.size(),
                "An error lies in the text.");
        return false;
    }
    const std::string written = writeManchester(parsed.expression, finder);
    const ParsedText again = parseManchester(written, finder);
    require(!again.error && again.expression == parsed.expression.simplified(), "An expression reads back.", written);
    return true;
}

} // namespace ontogauge::testing::fuzz
