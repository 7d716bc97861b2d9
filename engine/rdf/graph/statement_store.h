#pragma once

#include "engine/rdf/graph/statement.h"

#include <memory>

namespace ontogauge::rdf {

/// A mutable, indexed set of the statements of one document, backed by Sord. Not thread-safe.
class StatementStore {
public:
    explicit StatementStore(const Statements& statements);
    ~StatementStore();
    StatementStore(const StatementStore&) = delete;
    StatementStore& operator=(const StatementStore&) = delete;

    /// Returns false if the statement was already present.
    bool add(const Statement& statement);
    void remove(const Statement& statement);
    /// Returns the statements that match a triple pattern. A null pointer is a wildcard.
    [[nodiscard]] Statements match(const Node* subject, const Node* predicate, const Node* object) const;

private:
    struct Sord;
    std::unique_ptr<Sord> m_sord;
};

} // namespace ontogauge::rdf
