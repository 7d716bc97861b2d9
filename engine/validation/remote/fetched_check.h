#pragma once

#include "engine/owl/load/source_reader.h"
#include "engine/validation/constraints/model.h"
#include "engine/validation/remote/neighbourhood.h"

namespace ontogauge::validation {

struct ReasonedModel {
    std::shared_ptr<const Model> model;
    std::shared_ptr<const Matcher> matcher;
};
/// Reads the run's files again, together with further statements, and reasons over them.
using ReadWithData = std::function<ReasonedModel(const DataSupplier&)>;

/// One constraint's violations in a store, in terms that belong to no graph.
struct NodeVerdicts {
    /// A ShapeResult and its focus node.
    struct OfPart {
        Node focus;
        std::size_t part = 0;
        std::optional<Node> value;
        std::optional<Node> property;
    };

    std::vector<Node> failing;
    std::vector<Node> implied;
    std::vector<std::pair<Node, Node>> atFault;
    std::vector<OfPart> shapeResults;
};

/// Checks constraints on statements fetched from a store, with the same Matcher as a check of files.
class FetchedCheck {
public:
    /// A constraint of the files, and the nodes to check against it.
    struct Task {
        const Constraint* constraint;
        Mode mode;
        std::vector<Node> nodes;
    };

    /// `fetched` must have all that the tasks' constraints read about their nodes. `matcher` is that of the files.
    FetchedCheck(const Neighbourhood& fetched, std::span<const Task> tasks, const Matcher& matcher,
                 const ReadWithData& read, const std::string& address, const Job& job);

    /// Returns the task's nodes that match its condition.
    [[nodiscard]] std::vector<Node> matching(const Task& task) const;
    /// Checks the task's nodes against its conclusion.
    [[nodiscard]] NodeVerdicts judge(const Task& task) const;
    /// Returns the SHACL results of the task's nodes; none unless its constraint is a shape.
    [[nodiscard]] std::vector<NodeVerdicts::OfPart> shapeResults(const Task& task) const;

private:
    void collectSpellings(const Matcher& matcher, const Constraint& constraint);
    [[nodiscard]] const Node& respelt(const Node& node) const;
    [[nodiscard]] TermId idOf(const Node& node, Mode mode) const;
    [[nodiscard]] Nodes idsOf(const Task& task) const;
    [[nodiscard]] Node nodeOf(TermId term) const { return Node::of(m_read.model->graph().terms(), term); }

    const Job& m_job;
    /// The literals that constraints list, by `valueKeyOf`. A store may give 1.5 for 1.50, 1 for true, or a language
    /// tag in lower case, which must still be the listed term.
    std::map<std::string, Node> m_spellings;
    std::set<Node> m_listed;
    ReasonedModel m_read;
    std::map<std::string_view, const Constraint*> m_constraints; ///< Those of `m_read`, by id.
};

} // namespace ontogauge::validation
