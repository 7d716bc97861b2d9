#include "engine/owl/syntax/manchester/renderer.h"

namespace ontogauge::owl {

ManchesterRenderer::ManchesterRenderer(const ExprPool& pool, const Names& names, Renaming renaming)
    : m_names(names),
      m_renaming(std::move(renaming)),
      m_structure(pool, names.ontology().terms(),
                  [this](const Expr& e) {
                      return e.component ? ClassExpression{.kind = Constructor::Verbatim, .iri = component(e)}
                                         : ClassExpression();
                  }),
      m_writer([this](const Node& node, Sort /*sort*/) { return name(node.findIn(m_names.ontology().terms())); },
               ManchesterWriter::Style::Report)
{
}

std::string ManchesterRenderer::statement(TripleId id, AxiomId axiom) const
{
    const Ontology& ontology = m_names.ontology();
    const auto found =
        axiom != noTerm ? ontology.axioms.begin() + axiom : std::ranges::find(ontology.axioms, id, &Axiom::source);
    if (found != ontology.axioms.end())
        return this->axiom(*found);
    const auto [subject, predicate, object, place] = ontology.graph->triples()[id];
    if (predicate == RDF::type && ontology.entities.is(object, Use::Class))
        return this->axiom({AxiomKind::ClassAssertion, id, {ontology.expressions.findClass(object)}, {}, {subject}});
    return name(subject) + ' ' + name(predicate) + ' ' + name(object);
}

std::string ManchesterRenderer::declaration(TermId term, EntityKind kind) const
{
    return m_writer.axiom(
        {.kind = AxiomKind::Declaration, .terms = {Node::of(m_names.ontology().terms(), term)}, .declared = kind});
}

std::string ManchesterRenderer::name(TermId term) const
{
    if (std::string other = m_renaming ? m_renaming(term) : std::string(); !other.empty())
        return other;
    const Ontology& ontology = m_names.ontology();
    const std::string label = ontology.entities.is(term, Use::BuiltIn) ? std::string() : m_names.label(term);
    // Follow `Names::display`, which prefers the prefixed name to a label in a foreign language.
    if (label.empty() || !m_names.display(term).starts_with(label))
        return prefixedName(*ontology.graph, term);
    return label.find_first_of(" (){}[],") == std::string::npos ? label : '\'' + label + '\'';
}

} // namespace ontogauge::owl
