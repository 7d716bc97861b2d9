// The half of ClauseWriter that writes annotations.

#include "engine/base/text.h"
#include "engine/owl/syntax/obo/clause_writer.h"
#include "engine/owl/syntax/obo/line_scanner.h"

namespace ontogauge::owl::editing {
namespace {

bool isPlainText(const Node& value)
{
    return value.kind == TermKind::Literal && value.datatype.empty() && value.language.empty();
}

/// Whether a value can stand without quotation marks, where the white space at its end would be lost.
bool canStandBare(const Node& value)
{
    return isPlainText(value) && !value.text.empty() && obo::trimmedEnd(value.text) == value.text;
}

std::string inOboQuotes(std::string_view text)
{
    return '"' + oboEscaped(text, OboPlace::Quoted) + '"';
}

std::string_view propertyOfTag(std::string_view name)
{
    return propertyOf(*obo::findTag(name));
}

/// Takes the first annotation with the property of a tag for which `fits` holds, and returns its value.
std::optional<Node> takeAnnotation(std::vector<Annotation>& annotations, std::string_view tag,
                                   bool (*fits)(const Node&))
{
    const auto found = std::ranges::find_if(annotations, [&](const Annotation& one) {
        return one.property == propertyOfTag(tag) && one.annotations.empty() && fits(one.value);
    });
    if (found == annotations.end())
        return std::nullopt;
    Node value = std::move(found->value);
    annotations.erase(found);
    return value;
}

/// Takes the xrefs from some annotations, and returns them as a list.
std::string takeXrefList(std::vector<Annotation>& annotations)
{
    std::vector<std::string> xrefs;
    while (const std::optional<Node> xref = takeAnnotation(annotations, "xref", canStandBare))
        xrefs.push_back(oboEscaped(xref->text, OboPlace::Xref));
    return " [" + join(xrefs, ", ") + ']';
}

} // namespace

Statements statementsOfMerger(const std::string& merged, const std::string& into)
{
    const auto inObo = [](std::string_view name) { return Node::iri(std::string(oboSpace).append(name)); };
    return {{Node::iri(merged), Node::builtIn(OWL::deprecated), Node::boolean(true)},
            {Node::iri(merged), inObo("IAO_0100001"), Node::iri(into)},
            {Node::iri(merged), inObo("IAO_0000231"), inObo("IAO_0000227")}};
}

OboLine ClauseWriter::propertyValueLine(const StructuralAxiom& axiom) const
{
    const Node& value = axiom.terms.back();
    if (!value.language.empty())
        throw Inexpressible(Text::tr("OBO has no language tags, so it cannot hold “%1” in the language %2.")
                                .with(parsing::shortened(value.text), value.language));
    const std::string datatype = value.datatype.empty() ? std::string(builtInIri(XSD::string)) : value.datatype;
    return {"property_value",
            naming({}, axiom.properties.front().iri, true).value + ' ' +
                (value.kind == TermKind::Iri ? naming({}, value.text, true).value
                                             : inOboQuotes(value.text) + ' ' + naming({}, datatype).value) +
                qualifiers(axiom.annotations)};
}

OboLine ClauseWriter::headerLine(const StructuralAxiom& axiom, std::string_view preferred) const
{
    const std::string& property = axiom.properties.front().iri;
    const Node& value = axiom.terms.back();
    const std::string name = property == builtInIri(RDFS::comment) ? "remark" : m_layout.tagNameOf(property);
    const obo::Tag* const tag = obo::findTag(name);
    const bool isHeaderTag =
        tag != nullptr ? name == preferred || name == "remark" ||
                             (tag->isAllowedIn(obo::FrameKind::Header) && tag->meaning == obo::Meaning::Annotation)
                       : !name.empty() && name.find(':') == std::string::npos;
    if (!isHeaderTag || !canStandBare(value) || preferred == "property_value")
        return propertyValueLine(axiom);
    return {name, oboEscaped(value.text, OboPlace::Text) + qualifiers(axiom.annotations)};
}

std::optional<OboLine> ClauseWriter::synonymLine(const StructuralAxiom& axiom) const
{
    const std::string scope = m_layout.tagNameOf(axiom.properties.front().iri);
    if (!obo::isSynonymScope(scope) || !isPlainText(axiom.terms.back()))
        return std::nullopt;
    std::vector<Annotation> others = axiom.annotations;
    std::string text = inOboQuotes(axiom.terms.back().text) + ' ' + scope;
    if (const std::optional<Node> type =
            takeAnnotation(others, "has_synonym_type", [](const Node& value) { return value.kind == TermKind::Iri; }))
        text += ' ' + naming({}, type->text, true).value;
    text += takeXrefList(others);
    return OboLine{"synonym", text + qualifiers(others)};
}

std::optional<OboLine> ClauseWriter::taggedLine(const obo::Tag& tag, const StructuralAxiom& axiom,
                                                Statements& implied) const
{
    using obo::Meaning;
    using obo::Shape;
    const Node& subject = axiom.terms.front();
    const Node& value = axiom.terms.back();
    std::vector<Annotation> others = axiom.annotations;
    const bool isAnnotation = tag.meaning == Meaning::Annotation;
    std::string text;
    if (tag.meaning == Meaning::Subset && value.kind == TermKind::Iri) {
        text = naming({}, value.text, true).value;
    } else if ((tag.name == "replaced_by" || tag.name == "consider") && value.kind == TermKind::Iri) {
        // Protégé and ROBOT read the id as an IRI, and we read it as a text.
        const Node property = Node::iri(propertyOf(tag));
        text = naming({}, value.text).value;
        implied = {{subject, property, value}, {subject, property, Node::literal(m_layout.idOf(value.text))}};
    } else if (tag.shape == Shape::Boolean &&
               (value == Node::boolean(false) || (isAnnotation && value == Node::boolean(true)))) {
        text = value.text;
    } else if (tag.shape == Shape::Definition && isPlainText(value)) {
        text = inOboQuotes(value.text) + takeXrefList(others);
    } else if (tag.shape == Shape::Id && canStandBare(value) && (isAnnotation || tag.meaning == Meaning::AltId)) {
        text = oboEscaped(value.text, OboPlace::Id);
        if (tag.meaning == Meaning::AltId)
            implied = statementsOfMerger(m_layout.ids().iri(value.text), subject.text);
    } else if ((tag.shape == Shape::Text || tag.shape == Shape::Xref) && isAnnotation && canStandBare(value)) {
        text = oboEscaped(value.text, tag.name == "comment"      ? OboPlace::Comment
                                      : tag.shape == Shape::Xref ? OboPlace::Xref
                                                                 : OboPlace::Text);
        if (const std::optional<Node> description =
                tag.shape == Shape::Xref ? takeAnnotation(others, "name", isPlainText) : std::nullopt)
            text += ' ' + inOboQuotes(description->text);
    } else {
        return std::nullopt;
    }
    return OboLine{std::string(tag.name), text + qualifiers(others)};
}

std::optional<OboClauses> ClauseWriter::annotationClause(const StructuralAxiom& axiom, std::string_view preferred) const
{
    const std::string& property = axiom.properties.front().iri;
    const Node& value = axiom.terms.back();
    OboClauses clauses{axiom.terms.front().text};
    if (const OboLayout::Entity* const entity = m_layout.find(m_changes.formerName(clauses.owner)))
        clauses.kind = entity->kind;
    for (const EntityKind kind : m_changes.kindsOf(clauses.owner))
        if (clauses.kind == EntityKind::Unknown && kind != EntityKind::Datatype && kind != EntityKind::DataProperty &&
            (kind != EntityKind::AnnotationProperty || m_newTypedefs.contains(clauses.owner)))
            clauses.kind = kind;
    if (clauses.kind == EntityKind::Unknown ||
        (clauses.kind == EntityKind::NamedIndividual && !m_layout.takesInstances()))
        return std::nullopt;

    std::optional<OboLine> line;
    const std::string name = m_layout.tagNameOf(property);
    const obo::Tag* const tag = obo::findTag(name);
    const bool isAllowed = tag != nullptr && tag->isAllowedIn(stanzaKindOf(clauses.kind)) && name != "id" &&
                           (name != "alt_id" || clauses.kind != EntityKind::ObjectProperty);
    const bool isMetadata =
        m_layout.ids().kindOfProperty(m_changes.formerName(property)) == EntityKind::AnnotationProperty;
    if (preferred != "property_value")
        line = isAllowed ? taggedLine(*tag, axiom, clauses.implied) : synonymLine(axiom);
    if (!line && !name.empty() && name == preferred && !isAllowed && canStandBare(value))
        line = OboLine{name, oboEscaped(value.text, OboPlace::Text) + qualifiers(axiom.annotations)};
    if (!line && value.kind == TermKind::Iri && preferred != "property_value" &&
        (isMetadata || (preferred == "relationship" && stanzaKindOf(clauses.kind) == obo::FrameKind::Typedef))) {
        line = naming("relationship", property, true);
        line->named.resize(line->value.find(':') == std::string::npos ? 0 : 1);
        line->named.push_back(value.text);
        line->value += ' ' + naming({}, value.text).value + qualifiers(axiom.annotations);
    }
    clauses.lines.push_back(line ? std::move(*line) : propertyValueLine(axiom));
    return clauses;
}

} // namespace ontogauge::owl::editing
