#include "engine/owl/syntax/obo/header_edit.h"

#include "engine/base/text.h"

namespace ontogauge::owl::editing {
namespace {

constexpr std::string_view escapedBreak = "\\n";

/// What is between two ends of a text; empty if it does not have them.
std::string textBetween(std::string_view text, std::string_view start, std::string_view end)
{
    if (text.size() <= start.size() + end.size() || !text.starts_with(start) || !text.ends_with(end))
        return {};
    return std::string(text.substr(start.size(), text.size() - start.size() - end.size()));
}

} // namespace

bool definesHeaderProperty(const StructuralAxiom& axiom)
{
    return axiom.kind == AxiomKind::SubPropertyOf &&
           (axiom.properties.back().iri == propertyOf(*obo::findTag("subsetdef")) ||
            axiom.properties.back().iri == propertyOf(*obo::findTag("synonymtypedef")));
}

void OboHeaderEdit::setTag(std::string_view tag, const std::string& value)
{
    const OboLine line{std::string(tag), oboEscaped(value, OboPlace::Text)};
    if (m_layout.header().find(tag) == nullptr && !value.empty())
        m_edits.add({.lines = {line}});
    for (const obo::Clause& clause : m_layout.header().clauses) {
        if (clause.name == tag && value.empty())
            m_edits.remove(clause);
        else if (clause.name == tag && clause.values[0] != value)
            m_edits.change(clause, nullptr, line);
    }
}

void OboHeaderEdit::changeName()
{
    const auto& [iri, version] = m_changes.nameAfter();
    std::string id = textBetween(iri, oboSpace, ".owl");
    if (id.empty() || id.find(':') != std::string::npos)
        id = iri;
    const std::string release = textBetween(version, std::string(oboSpace) + id + '/', '/' + id + ".owl");
    if (iri.empty() || release.empty() != version.empty())
        throw Inexpressible(Text::tr("In OBO the ontology has an IRI, and its version IRI has the form <%1>.")
                                .with(std::string(oboSpace) + "ID/VERSION/ID.owl"));
    setTag("ontology", id);
    if (version != m_changes.nameBefore().version)
        setTag("data-version", release);
}

std::optional<OboLine> OboHeaderEdit::definitionLine(std::vector<const MappedAxiom*>& axioms) const
{
    const StructuralAxiom& first = axioms.front()->axiom;
    if (!definesHeaderProperty(first))
        return std::nullopt;
    const std::string tag = m_layout.tagNameOf(first.properties.back().iri);
    const auto find = [&](std::string_view name, const auto& fits) {
        return std::ranges::find_if(axioms, [&](const MappedAxiom* one) {
            return one->axiom.kind == AxiomKind::PropertyAssertion && one->axiom.annotations.empty() &&
                   one->axiom.properties.front().iri == propertyOf(*obo::findTag(name)) &&
                   fits(one->axiom.terms.back());
        });
    };
    const auto description = find(tag == "subsetdef" ? "comment" : "name",
                                  [](const Node& value) { return value == Node::literal(value.text); });
    if (description == axioms.end())
        return std::nullopt;
    OboLine line{tag, oboEscaped(m_layout.propertyIdOf(first.properties.front().iri), OboPlace::Id) + " \"" +
                          oboEscaped((*description)->axiom.terms.back().text, OboPlace::Quoted) + '"'};
    axioms.erase(description);
    const auto scope = find("scope", [this](const Node& value) {
        return value.kind == TermKind::Iri && obo::isSynonymScope(m_layout.tagNameOf(value.text));
    });
    if (tag == "synonymtypedef" && scope != axioms.end()) {
        line.value += ' ' + m_layout.tagNameOf((*scope)->axiom.terms.back().text);
        axioms.erase(scope);
    }
    line.value += m_writer.qualifiers(first.annotations);
    axioms.erase(axioms.begin());
    return line;
}

void OboHeaderEdit::changeDefinition(const obo::Clause& clause, const PartChange& change,
                                     std::vector<MappedAxiom>& homeless)
{
    std::vector<const MappedAxiom*> own;
    bool changes = false;
    for (const AxiomChange& one : change.axioms) {
        if (one.before.subject != change.axioms.front().before.subject ||
            one.before.axiom.kind == AxiomKind::Declaration)
            continue;
        changes = changes || !one.isNone();
        if (one.after)
            own.push_back(&*one.after);
    }
    if (!changes)
        return;
    if (const std::optional<OboLine> line = own.empty() ? std::nullopt : definitionLine(own))
        m_edits.change(clause, nullptr, *line);
    else
        m_edits.remove(clause);
    for (const MappedAxiom* const axiom : own)
        homeless.push_back(*axiom);
}

void OboHeaderEdit::addDefinitions(std::vector<MappedAxiom>& added)
{
    std::map<TermId, std::vector<const MappedAxiom*>> bySubject;
    for (const MappedAxiom& axiom : added)
        if (definesHeaderProperty(axiom.axiom))
            bySubject.try_emplace(axiom.subject, 1, &axiom);
    if (bySubject.empty())
        return;
    std::vector<MappedAxiom> others;
    for (const MappedAxiom& axiom : added) {
        if (const auto group = bySubject.find(axiom.subject); group == bySubject.end())
            others.push_back(axiom);
        else if (group->second.front() != &axiom)
            group->second.push_back(&axiom);
    }
    for (auto& [subject, group] : bySubject) {
        const std::optional<OboLine> line = definitionLine(group);
        if (line)
            m_edits.add({.lines = {*line}});
        for (const MappedAxiom* const axiom : group)
            if (!line || axiom->axiom.kind != AxiomKind::Declaration)
                others.push_back(*axiom);
    }
    added = std::move(others);
}

void OboHeaderEdit::removeEmbedded(const obo::Clause& clause, TextSpan span)
{
    const WrittenOntology& document = m_changes.document();
    if (withoutMargins(clause.values[0]) == document.textOf(span))
        return m_edits.remove(clause);
    span.end += document.text().substr(span.end).starts_with(escapedBreak) ? escapedBreak.size() : 0;
    m_edits.splicer().replace(span, {});
}

void OboHeaderEdit::changeEmbedded(const obo::Clause& clause, const PartChange& change)
{
    // The declarations after the axiom are those of the entities that it is the first to use.
    PartChange own{change.part, {}};
    for (const AxiomChange& one : change.axioms)
        if (own.axioms.empty() || one.before.axiom.kind == own.axioms.front().before.axiom.kind)
            own.axioms.push_back(one);
    if (own.axioms.front().before.axiom.kind == AxiomKind::Declaration)
        own.axioms.resize(1);
    if (std::ranges::all_of(own.axioms, &AxiomChange::isNone))
        return;
    const TextSpan span = m_changes.document().parts()[change.part].span;
    const std::string text =
        joined(own.after(), escapedBreak, [this](const MappedAxiom& one) { return m_writer.embedded(one); });
    if (text.empty())
        removeEmbedded(clause, span);
    else
        m_edits.splicer().replace(span, text);
}

void OboHeaderEdit::redeclare(const std::string& iri, std::string_view successor)
{
    const std::string ending = "(<" + iri + ">))";
    for (const obo::Clause& clause : m_layout.header().clauses) {
        const std::string_view text = m_changes.document().textOf(clause.span);
        for (std::size_t at = clause.meaning == obo::Meaning::OwlAxioms ? text.find(ending) : std::string_view::npos;
             at != std::string_view::npos; at = text.find(ending, at + 1)) {
            constexpr std::string_view keyword = "Declaration";
            const std::string_view before = text.substr(0, text.rfind('(', at - 1));
            const std::size_t begin = clause.span.begin + at;
            if (before.ends_with(keyword) && successor.empty())
                removeEmbedded(clause, {clause.span.begin + before.size() - keyword.size(), begin + ending.size()});
            else if (before.ends_with(keyword))
                m_edits.splicer().replace({begin + 2, begin + 2 + iri.size()}, std::string(successor));
        }
    }
}

void OboHeaderEdit::addEmbedded(const std::vector<MappedAxiom>& axioms)
{
    if (axioms.empty())
        return;
    const std::string text =
        joined(axioms, escapedBreak, [this](const MappedAxiom& one) { return m_writer.embedded(one); });
    for (const obo::Clause& clause : m_layout.header().clauses) {
        const std::string_view written = m_changes.document().textOf(clause.span);
        const std::size_t closing = written.rfind(')');
        if (clause.meaning == obo::Meaning::OwlAxioms && written.find("Ontology(") != std::string_view::npos &&
            written.substr(0, closing).ends_with(escapedBreak))
            return m_edits.splicer().replace({clause.span.begin + closing, clause.span.begin + closing},
                                             text + std::string(escapedBreak));
    }
    // The OWL API reads only a whole document here.
    std::string document;
    for (const auto& [name, space] :
         {std::pair("owl", OWL::space), {"rdf", RDF::space}, {"xsd", XSD::space}, {"rdfs", RDFS::space}})
        document.append("Prefix(").append(name).append(":=<").append(space).append(">)\\n");
    m_edits.add({.lines = {{"owl-axioms", document + R"(\n\nOntology(\n)" + text + "\\n)"}}});
}

} // namespace ontogauge::owl::editing
