#pragma once

#include "engine/base/text.h"
#include "engine/output/layer.h"
#include "engine/rdf/graph/statement.h"
#include "engine/validation/constraints/model.h"

namespace ontogauge::output {

/// The base class of the SHACL and RDF-CV writers.
class ConstraintWriter {
public:
    explicit ConstraintWriter(const Model& model)
        : m_model(model), m_terms(model.graph().terms()), m_pool(model.expressions())
    {
    }
    ConstraintWriter(const ConstraintWriter&) = delete;
    ConstraintWriter& operator=(const ConstraintWriter&) = delete;
    virtual ~ConstraintWriter() = default;

    /// Appends the constraint's triples. If the language cannot express it, adds nothing and throws InputError with the
    /// reason.
    void add(const Constraint& constraint);

    Statements statements;
    std::set<std::string> changes; ///< A sentence for each way in which the translation changes the meaning.

protected:
    /// Returns the node that stands for the constraint.
    virtual Node write(const Constraint& constraint, const Node& name) = 0;

    [[noreturn]] void cannotSay(ExprId id) const;
    Node blank() { return Node::blank("n" + std::to_string(++m_blanks)); }
    [[nodiscard]] Node nodeOf(TermId term) const;
    Node list(std::span<const Node> members) { return addList(statements, members); }
    Node listOf(std::span<const TermId> members);
    void put(const Node& subject, TermId predicate, Node object)
    {
        statements.push_back({subject, Node::builtIn(predicate), std::move(object)});
    }

    const Model& m_model;
    const TermTable& m_terms;
    const ExprPool& m_pool;

private:
    unsigned m_blanks = 0;
};

[[nodiscard]] std::unique_ptr<ConstraintWriter> shaclWriter(const Model& model);
[[nodiscard]] std::unique_ptr<ConstraintWriter> rdfCvWriter(const Model& model);

} // namespace ontogauge::output
