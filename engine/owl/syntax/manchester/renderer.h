#pragma once

#include "engine/owl/model/names.h"
#include "engine/owl/model/structure_builder.h"
#include "engine/owl/syntax/manchester/writer.h"

namespace ontogauge::owl {

/// Shows interned expressions and axioms in Manchester syntax, with labels where there are any. Nothing that is stored
/// depends on this text: ids are made from `FrozenText`.
class ManchesterRenderer {
public:
    /// Gives a term another name than the one that `Names` has for it; or an empty string, to keep that.
    using Renaming = std::function<std::string(TermId)>;

    /// `pool` is the ontology's, or one that extends it.
    ManchesterRenderer(const ExprPool& pool, const Names& names, Renaming renaming = {});
    ManchesterRenderer(const ManchesterRenderer&) = delete;
    ManchesterRenderer& operator=(const ManchesterRenderer&) = delete;
    ~ManchesterRenderer() = default;

    [[nodiscard]] std::string expression(ExprId id) const { return m_writer.expression(m_structure.expression(id)); }
    /// The ontology's graph must have all the terms of `e`.
    [[nodiscard]] std::string expression(const ClassExpression& e) const { return m_writer.expression(e); }
    [[nodiscard]] std::string role(Role role) const { return m_writer.property(m_structure.property(role)); }
    [[nodiscard]] std::string axiom(const Axiom& axiom) const { return m_writer.axiom(m_structure.axiom(axiom)); }
    /// Renders the axiom whose main triple this is, or else the assertion or the bare triple. `axiom` saves a search.
    [[nodiscard]] std::string statement(TripleId id, AxiomId axiom = noTerm) const;
    /// Renders a property path in SPARQL syntax.
    [[nodiscard]] std::string path(const Path& path) const;

    [[nodiscard]] std::string declaration(TermId term, EntityKind kind) const;
    /// The label, in quotes if it needs them, or else the prefixed name.
    [[nodiscard]] std::string name(TermId term) const;

private:
    [[nodiscard]] std::string component(const Expr& expression) const;

    const Names& m_names;
    Renaming m_renaming;
    StructureBuilder m_structure;
    ManchesterWriter m_writer;
};

} // namespace ontogauge::owl
