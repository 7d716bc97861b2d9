#pragma once

#include "engine/rdf/graph/statement.h"

#include <memory>

namespace ontogauge::rdf {

/// The statements of one document, in Sord. For one thread at a time.
class StatementStore {
public:
    explicit StatementStore(const Statements& statements);
    ~StatementStore();
    StatementStore(const StatementStore&) = delete;
    StatementStore& operator=(const StatementStore&) = delete;

    /// False if it was there already.
    bool add(const Statement& statement);
    void remove(const Statement& statement);
    /// A null pointer matches anything.
    [[nodiscard]] Statements match(const Node* subject, const Node* predicate, const Node* object) const;

private:
    struct Sord;
    std::unique_ptr<Sord> m_sord;
};

} // namespace ontogauge::rdf
