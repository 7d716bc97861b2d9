#include "engine/validation/constraints/patterns.h"

#include "engine/base/text.h"
#include "engine/owl/model/expression_reader.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/validation/constraints/annotations.h"
#include "engine/validation/packs/subclass_links.h"

namespace ontogauge::validation {
namespace {

/// Returns the condition and conclusion for a mandatory property p: `Domain and not LeafType`, and `p min 1`. For an
/// inverse property, the range takes the place of the domain.
std::pair<ExprId, ExprId> mandatory(Ontology& ontology, ExpressionReader& reader, Role role)
{
    const Graph& graph = *ontology.graph;
    ExprPool& pool = ontology.expressions;
    std::vector<ExprId> parts;
    const auto addBounds = [&](TermId property, bool range) {
        for (const Triple& triple : graph.with(property, range ? RDFS::range : RDFS::domain))
            parts.push_back(reader.expression(triple.object, triple.place));
    };
    addBounds(role.property(), role.isInverse());
    for (const Triple& triple : graph.with(OWL::inverseOf))
        if (parts.empty() && (triple.subject == role.property() || triple.object == role.property()))
            addBounds(triple.subject == role.property() ? triple.object : triple.subject, !role.isInverse());
    if (parts.empty())
        parts.push_back(isSubclassRelation(role.property()) ? pool.namedClass(OWL::Class) : ExprPool::thing);
    for (const Triple& triple : graph.with(role.property(), SUB::leafObjectType))
        parts.push_back(pool.complement(reader.expression(triple.object, triple.place)));
    return {pool.group(ExprKind::And, std::move(parts)), pool.restriction(ExprKind::Min, role, ExprPool::anything, 1)};
}

Constraint constraintOf(Ontology& ontology, ExpressionReader& reader, const Triple& mark)
{
    Constraint constraint{.origin = Origin::Mark, .source = ontology.graph->idOf(mark)};
    const Role role = reader.role(mark.subject, mark.place);
    if (mark.predicate == RDF::type) {
        constraint.mode = Mode::Prescriptive;
        std::tie(constraint.condition, constraint.conclusion) =
            mandatory(ontology, reader, mark.object == SUB::MandatoryInRelationType ? role.inverse() : role);
    } else {
        constraint.axiom =
            Axiom{AxiomKind::SubPropertyOf, constraint.source, {}, {role, reader.role(mark.object, mark.place)}};
    }
    return constraint;
}

} // namespace

std::vector<Pattern> builtInPatterns()
{
    return {
        {"subclass", Text::tr("Subclass ODP").str(),
         Text::tr(
             "Every subclass says how it stands to its siblings: it is in a partition, it excludes one of them, it is "
             "marked as a lone subclass, or it is a role or a phase. A reasoner can then tell when something is put in "
             "two classes by mistake.")
             .str(),
         ":/patterns/subclass.ttl"},
        {"subclass-partition", Text::tr("Strict Subclass ODP").str(),
         Text::tr(
             "Every subclass is in a partition of its parent: the siblings exclude each other and together cover it.")
             .str(),
         ":/patterns/subclass-partition.ttl"},
        {"restrictions", Text::tr("Restrictions as constraints").str(),
         Text::tr(
             "Each restriction that the ontology has as a superclass must also be met by what is stated. They stay "
             "axioms, so this shows how much of what the ontology promises has been entered.")
             .str(),
         ""},
        {"quality", Text::tr("Quality pack").str(),
         Text::tr(
             "Warnings and hints on the ontology's own terms: labels, definitions, declarations, names, redundant and "
             "cyclic links, and common modelling slips. None of them fails a run by default.")
             .str(),
         ":/patterns/quality.ttl"},
        {"obo", Text::tr("OBO pack").str(),
         Text::tr("What OBO projects check before a release: definitions, synonyms, cross-references, obsoletion and "
                  "replacements.")
             .str(),
         ":/patterns/obo.ttl"},
        {"skos", Text::tr("SKOS pack").str(),
         Text::tr("For thesauri: the integrity conditions of SKOS, cycles, orphans, labels and top concepts.").str(),
         ":/patterns/skos.ttl"},
        {"pitfalls", Text::tr("Pitfalls pack").str(),
         Text::tr("The modelling pitfalls of the OOPS! catalogue that an ontology’s structure shows. Most are hints.")
             .str(),
         ":/patterns/pitfalls.ttl"},
        {"logic", Text::tr("Logic pack").str(),
         Text::tr(
             "Equivalences that nobody stated, properties that nothing can have, illegal punning, and two versions "
             "of one import.")
             .str(),
         ":/patterns/logic.ttl"},
        {"review", Text::tr("Full review").str(),
         Text::tr("The quality pack, and each further pack that fits the files.").str(), ""},
    };
}

Pattern findPattern(const std::string& name)
{
    std::vector<std::string> names;
    for (Pattern& pattern : builtInPatterns()) {
        if (pattern.name == name)
            return std::move(pattern);
        names.push_back(pattern.name);
    }
    throw InputError(Text::tr("There is no pattern “%1”. The patterns are %2.").with(name, listed(names)));
}

std::vector<Constraint> readPatternMarks(Ontology& ontology, Diagnostics& errors)
{
    const Graph& graph = *ontology.graph;
    std::vector<const Triple*> marks;
    for (const Triple& triple : graph.with(RDF::type))
        if (triple.object == SUB::MandatoryOutRelationType || triple.object == SUB::MandatoryInRelationType)
            marks.push_back(&triple);
    for (const Triple& triple : graph.with(SUB::aloneOrInPartitionTrRelType))
        marks.push_back(&triple);
    if (marks.empty())
        return {};
    ExpressionReader reader(ontology, ExpressionReader::Strictness::Constraint);
    const Annotations annotations(graph);
    std::vector<Constraint> constraints;
    for (const Triple* mark : marks) {
        try {
            Constraint constraint = constraintOf(ontology, reader, *mark);
            constraint.annotations = annotations.nodeOf(*mark);
            annotations.add(std::move(constraint), constraints);
        } catch (const InputError& error) {
            append(errors, error.errors());
        }
    }
    return constraints;
}

} // namespace ontogauge::validation
