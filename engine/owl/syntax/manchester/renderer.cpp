#include "engine/owl/syntax/manchester/renderer.h"

namespace ontogauge::owl {

ManchesterRenderer::ManchesterRenderer(const ExprPool& pool, const Names& names)
    : m_names(names),
      m_structure(pool, names.ontology().terms(),
                  [this](const Expr& e) {
                      return e.component ? ClassExpression{.kind = Constructor::Verbatim, .iri = component(e)}
                                         : ClassExpression();
                  }),
      m_writer([this](const Node& node, Sort /*sort*/) { return name(node.findIn(m_names.ontology().terms())); },
               ManchesterWriter::Style::Report)
{
}

std::string ManchesterRenderer::name(TermId term) const
{
    const Ontology& ontology = m_names.ontology();
    const std::string label = ontology.entities.is(term, Use::BuiltIn) ? std::string() : m_names.label(term);
    // Follow `Names::display`, which prefers the prefixed name to a label in a foreign language.
    if (label.empty() || !m_names.display(term).starts_with(label))
        return prefixedName(*ontology.graph, term);
    return label.find_first_of(" (){}[],") == std::string::npos ? label : '\'' + label + '\'';
}

} // namespace ontogauge::owl
