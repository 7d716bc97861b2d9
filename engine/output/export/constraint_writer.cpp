#include "engine/output/export/constraint_writer.h"

#include "engine/output/export/exports.h"
#include "engine/owl/syntax/manchester/renderer.h"
#include "engine/rdf/syntax/writer.h"

namespace ontogauge::output {

void ConstraintWriter::cannotSay(ExprId id) const
{
    throw InputError(Text::tr("it has “%1”").with(ManchesterRenderer(m_pool, *m_model.names).expression(id)));
}

Node ConstraintWriter::nodeOf(TermId term) const
{
    Node node = Node::of(m_terms, term);
    node.forEachLeaf([](const Node& leaf) {
        if (leaf.isBlank())
            throw InputError(Text::tr("it names a blank node").str());
    });
    return node;
}

Node ConstraintWriter::listOf(std::span<const TermId> members)
{
    std::vector<Node> nodes;
    for (const TermId member : members)
        nodes.push_back(nodeOf(member));
    return list(nodes);
}

void ConstraintWriter::add(const Constraint& constraint)
{
    const std::size_t before = statements.size();
    try {
        const Node node = write(constraint, Node::iri(constraint.id));
        for (const TermId property : std::to_array<TermId>({RDFS::label, RDFS::comment, SH::message}))
            for (const Triple& triple : m_model.graph().with(constraint.annotations, property))
                if (m_terms.isLiteral(triple.object))
                    put(node, property, nodeOf(triple.object));
    } catch (const InputError&) {
        statements.resize(before);
        throw;
    }
}

ExportedConstraints translateConstraints(const Model& model, Language language, const Job& job)
{
    const std::unique_ptr<ConstraintWriter> writer =
        language == Language::Shacl ? shaclWriter(model) : rdfCvWriter(model);
    ExportedConstraints made;
    for (const Constraint& constraint : model.constraints) {
        job.poll();
        try {
            if (constraint.origin == Origin::Pack)
                throw InputError(Text::tr("it is built in, and checks relations that only Ontogauge works out").str());
            if (constraint.query)
                throw InputError(Text::tr("it is a query check or a competency question").str());
            writer->add(constraint);
        } catch (const InputError& error) {
            made.lost.push_back(
                Text::tr("“%1” is left out: %2.").with(model.title(constraint), error.errors().front().message));
        }
    }
    if (!model.switchedOff.empty())
        made.lost.push_back(Text::tr("%n {constraint is|constraints are} switched off, and left out.", nullptr,
                                     std::ssize(model.switchedOff))
                                .str());
    append(made.lost, writer->changes);
    for (const std::string& loss : made.lost)
        made.turtle += "# " + oneLine(loss) + '\n';
    made.turtle += turtleOf(writer->statements, model.graph());
    if (!localeIsEnglish())
        made.turtle = inEnglish([&] { return translateConstraints(model, language, job).turtle; });
    return made;
}

} // namespace ontogauge::output
