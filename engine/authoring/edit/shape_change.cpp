#include "engine/authoring/edit/shape_change.h"

#include "engine/authoring/drafts/reshaping.h"
#include "engine/authoring/drafts/shape_blocks.h"
#include "engine/authoring/drafts/shape_writer.h"
#include "engine/authoring/edit/shape_links.h"
#include "engine/base/text.h"
#include "engine/rdf/graph/canonical_hashes.h"
#include "engine/validation/constraints/kept_ids.h"
#include "engine/validation/constraints/shacl/definitions.h"
#include "engine/validation/constraints/shacl/shacl_compiler.h"
#include "engine/validation/constraints/shacl/shacl_path.h"

namespace ontogauge::authoring {
namespace {

class ShapeEdit {
public:
    ShapeEdit(const Model& model, const Constraint& constraint)
        : m_model(model),
          m_graph(model.graph()),
          m_constraint(constraint),
          m_shape(*constraint.shape),
          m_links(linksToShape(m_graph, m_shape)),
          m_builder(m_graph)
    {
    }

    void replace(const ConstraintDraft& draft)
    {
        const ShapeBlocks old = blocksOfShape(m_model, m_constraint);
        if (!old.obstacle.empty())
            throw InputError(old.obstacle);
        if (const std::vector<std::string> missing = missingPartsOf(draft); !missing.empty())
            throw InputError(Text::tr("This constraint is not finished. %1").with(join(missing, " ")));
        if (draft.mode != Mode::Shacl)
            throw InputError(
                Text::tr("A SHACL shape has no other mode. Duplicate it to make a constraint whose mode can be chosen.")
                    .str());
        if (!old.targets.empty())
            replaceTargets(old, draft.condition.simplified());
        replaceComponents(old, draft.conclusion.simplified());
        writeDifference();
        const bool hasPath = !m_shape.path.isSelf();
        setText(old.texts[0], hasPath ? shaclNode("name") : Node::builtIn(RDFS::label), draft.label);
        setText(old.texts[1], hasPath ? shaclNode("description") : Node::builtIn(RDFS::comment), draft.comment);
        setText(old.texts[2], Node::builtIn(SH::message), draft.message);
        if (draft.severity != m_constraint.severity) {
            constexpr std::array<TermId, 3> severities{SH::Info, SH::Warning, SH::Violation};
            removeAll(m_shape.node, SH::severity);
            add(m_shape.node, Node::builtIn(SH::severity),
                Node::builtIn(severities.at(static_cast<std::size_t>(draft.severity))));
        }
        if (draft.active != m_constraint.active)
            setActive(draft.active);
    }

    void setActive(bool on)
    {
        std::vector<TermId> nodes{m_constraint.annotations};
        if (on) {
            nodes.push_back(m_shape.node);
            for (const TripleId link : m_links)
                nodes.push_back(m_graph.triples()[link].subject);
        }
        for (const TermId node : nodes)
            if (removeAll(node, SH::deactivated) || !on)
                m_touched.switched.push_back(node);
        if (!on)
            add(m_constraint.annotations, Node::builtIn(SH::deactivated), Node::boolean(true));
    }

    void remove()
    {
        m_touched.removes = true;
        if (m_shape.parts.front().results == ShaclShape::Part::Results::BySolution)
            return m_builder.remove(m_constraint.source);
        const TermId node = m_shape.node;
        const auto isAny = [this](std::initializer_list<std::string_view> names) {
            return [this, names = std::vector(names)](const Triple& triple) {
                return contains(names, shaclNameOf(m_graph, triple.predicate));
            };
        };
        m_touched.changed = {node};
        if (!tripleIds(node, isAny({"property", "sparql", "rule"})).empty()) {
            return removeWhere(node, [this](const Triple& triple) {
                return isCoreParameter(m_graph, triple.predicate) ||
                       triple.predicate == keptIdProperty().findIn(m_graph.terms());
            });
        }
        const auto isTarget = isAny({"target", "targetClass", "targetNode", "targetSubjectsOf", "targetObjectsOf"});
        if (!m_links.empty())
            m_builder.remove(m_links.front());
        const bool isUsed = usesOfShape(m_graph, node) > (m_links.empty() ? 0U : 1U);
        if (!m_links.empty() && (isUsed || !tripleIds(node, isTarget).empty()))
            return;
        const std::vector<TermId> types = shaclTypesOf(m_graph, node);
        const bool isTerm =
            std::ranges::any_of(types, [this](TermId type) { return shaclNameOf(m_graph, type).empty(); });
        removeWhere(node, [&](const Triple& triple) {
            const bool isTyping = triple.predicate == RDF::type && !shaclNameOf(m_graph, triple.object).empty();
            if (isUsed) // A class that is typed as a shape is its own target.
                return isTarget(triple) || (isTerm && isTyping);
            return !isTerm || isTyping || !shaclNameOf(m_graph, triple.predicate).empty();
        });
    }

    Change change() &&
    {
        if (!m_builder.change().isEmpty())
            keepShapeIds(m_model, m_constraint, m_touched, m_builder);
        return m_builder.change();
    }

private:
    using Test = std::function<bool(const Triple&)>;

    [[nodiscard]] std::vector<TripleId> tripleIds(TermId node, const Test& test) const
    {
        std::vector<TripleId> ids = m_graph.about(node);
        std::erase_if(ids, [&](TripleId id) { return !test(m_graph.triples()[id]); });
        return ids;
    }

    void removeWhere(TermId node, const Test& test)
    {
        for (const TripleId id : tripleIds(node, test))
            m_builder.remove(id);
    }

    bool removeAll(TermId node, TermId predicate)
    {
        removeWhere(node, [predicate](const Triple& triple) { return triple.predicate == predicate; });
        return !m_graph.with(node, predicate).empty();
    }

    void add(TermId node, const Node& predicate, const Node& object)
    {
        m_builder.add({{m_builder.node(node), predicate, object}});
    }

    void setText(TripleId old, const Node& predicate, const Node& text)
    {
        if (old != noTriple && text.text.empty())
            m_builder.remove(old);
        else if (old != noTriple)
            m_builder.replaceObject(old, text);
        else if (!text.text.empty())
            add(m_shape.node, predicate, text);
    }

    /// Takes out of `blocks` the groups that are all there. The statements of the other groups become loose.
    void keepGroups(std::span<const ShapeBlocks::Group> groups, std::vector<ClassExpression>& blocks)
    {
        for (const ShapeBlocks::Group& group : groups) {
            std::vector<ClassExpression> rest = blocks;
            const bool isKept = std::ranges::all_of(group.blocks, [&](const ClassExpression& block) {
                const auto found = std::ranges::find(rest, block);
                const bool isThere = found != rest.end();
                if (isThere)
                    rest.erase(found);
                return isThere;
            });
            if (isKept)
                blocks = std::move(rest);
            else
                append(m_loose, group.triples);
        }
    }

    /// The shape as the writer names it, which from now on knows the parameters that stay.
    Node writable(TermId shape)
    {
        Node node = m_builder.node(shape);
        for (const TripleId id : m_graph.about(shape))
            if (!contains(m_loose, id))
                m_writer.occupy(node, shaclNameOf(m_graph, m_graph.triples()[id].predicate));
        return node;
    }

    void replaceTargets(const ShapeBlocks& old, const ClassExpression& condition)
    {
        std::vector<ClassExpression> targets = operandsOf(condition, Constructor::Or);
        keepGroups(old.targets, targets);
        if (!targets.empty() || !m_loose.empty())
            m_touched.moved.push_back(m_shape.root);
        for (const ClassExpression& target : targets)
            m_writer.addTarget(m_builder.node(m_shape.root), target);
    }

    /// The shape keeps its path while any block is on that property. Otherwise it takes the first block's.
    std::optional<PropertyExpression> replacePath(std::vector<ShapeBlocks::Group>& groups,
                                                  std::span<const ClassExpression> blocks)
    {
        std::optional<PropertyExpression> path = ShapeWriter::pathOf(groups.front().blocks.front());
        if (std::ranges::find(blocks, path, ShapeWriter::pathOf) != blocks.end())
            return path;
        const auto first =
            std::ranges::find_if(blocks, [](const auto& e) { return ShapeWriter::pathOf(e).has_value(); });
        if (first == blocks.end())
            throw InputError(Text::tr("A property shape needs a requirement on a property.").str());
        path = ShapeWriter::pathOf(*first);
        removeAll(m_shape.node, shaclTerm(m_graph, "path"));
        m_writer.addPath(m_builder.node(m_shape.node), *path);
        m_touched.moved.push_back(m_shape.node);
        for (ShapeBlocks::Group& group : groups)
            for (ClassExpression& block : group.blocks)
                std::tie(block.iri, block.inverse) = std::tie(path->iri, path->inverse);
        return path;
    }

    void replaceComponents(const ShapeBlocks& old, const ClassExpression& conclusion)
    {
        if (conclusion == old.draft.conclusion)
            return;
        m_touched.changed.push_back(m_shape.node);
        std::vector<ClassExpression> blocks = operandsOf(conclusion, Constructor::And);
        std::vector<ShapeBlocks::Group> groups = old.components;
        const std::optional<PropertyExpression> path =
            m_shape.path.isSelf() ? std::nullopt : replacePath(groups, blocks);
        keepGroups(groups, blocks);
        const Node self = writable(m_shape.node);
        for (const ClassExpression& block : blocks) {
            if (!path) {
                m_writer.addOnValues(self, block, false);
            } else if (ShapeWriter::pathOf(block) != path || !m_writer.addOnProperty(self, block)) {
                if (m_links.empty())
                    throw InputError(
                        Text::tr("This property shape has no room for all these requirements, and no shape "
                                 "above it that could take the others.")
                            .str());
                const TermId parent = m_graph.triples()[m_links.front()].subject;
                m_touched.changed.push_back(parent);
                m_writer.addOnValues(writable(parent), block, false);
            }
        }
    }

    /// Keeps each loose statement that the writer has written again, removes the others, and adds what is new.
    void writeDifference()
    {
        Statements& written = m_writer.statements();
        const CanonicalHashes hashes(written);
        std::vector<Node> dropped;
        for (const TripleId id : m_loose) {
            const Statements old = statementsOf(m_graph, id);
            const Node subject = m_builder.node(m_graph.triples()[id].subject);
            const std::uint64_t value = CanonicalHashes(old).of(old.front().object);
            const auto same = std::ranges::find_if(written, [&](const Statement& statement) {
                return statement.subject == subject && statement.predicate == old.front().predicate &&
                       hashes.of(statement.object) == value;
            });
            if (same == written.end()) {
                m_builder.remove(id);
                continue;
            }
            dropped.push_back(same->object);
            written.erase(same);
        }
        while (!dropped.empty()) {
            const Node node = std::move(dropped.back());
            dropped.pop_back();
            std::erase_if(written, [&](const Statement& statement) {
                const bool isPart = node.isBlank() && statement.subject == node;
                if (isPart)
                    dropped.push_back(statement.object);
                return isPart;
            });
        }
        m_builder.add(written);
    }

    const Model& m_model;
    const Graph& m_graph;
    const Constraint& m_constraint;
    const ShaclShape& m_shape;
    std::vector<TripleId> m_links;
    ChangeBuilder m_builder;
    ShapeWriter m_writer;
    std::vector<TripleId> m_loose; ///< The statements of the blocks that have changed.
    TouchedShapes m_touched;
};

} // namespace

Change replacingShape(const Model& model, const Constraint& constraint, const ConstraintDraft& draft)
{
    ShapeEdit edit(model, constraint);
    edit.replace(draft);
    return std::move(edit).change();
}

Change switchingShape(const Model& model, const Constraint& constraint, bool on)
{
    ShapeEdit edit(model, constraint);
    edit.setActive(on);
    return std::move(edit).change();
}

Change removingShape(const Model& model, const Constraint& constraint)
{
    ShapeEdit edit(model, constraint);
    edit.remove();
    return std::move(edit).change();
}

std::string adviceOnShape(const Model& model, const Constraint& constraint)
{
    const ShapeBlocks blocks = blocksOfShape(model, constraint);
    const ShaclShape& shape = *constraint.shape;
    std::vector<std::string> sentences{Text::tr("This is a SHACL shape, and stays one.").str()};
    if (!blocks.unshown.empty())
        sentences.push_back(
            Text::tr("It also has %1, which the blocks do not show and an edit keeps.").with(listed(blocks.unshown)));
    const auto sharesTargets = [&](const Constraint& other) {
        return &other != &constraint && other.shape && other.shape->root == shape.root;
    };
    if (const auto others = std::ranges::count_if(model.constraints, sharesTargets);
        others > 0 && !blocks.targets.empty())
        sentences.push_back(
            Text::tr("Its targets are also those of %Ln other {constraint|constraints}.", nullptr, others).str());
    if (usesOfShape(model.graph(), shape.node) > (shape.node == shape.root ? 0U : 1U))
        sentences.push_back(Text::tr("Other shapes use it too, and change with it.").str());
    return join(sentences, " ");
}

} // namespace ontogauge::authoring
