#include "engine/authoring/update/operation_change.h"

#include "engine/authoring/edit/change_builder.h"
#include "engine/authoring/edit/change_parts.h"
#include "engine/owl/syntax/obo/tags.h"
#include "engine/rdf/query/prepared_query.h"
#include "engine/validation/check/views.h"
#include "engine/validation/constraints/model.h"

namespace ontogauge::authoring {
namespace {

class OperationRunner {
    using Terms = std::array<TermId, 3>;

public:
    OperationRunner(const query::UpdateOperation& operation, const LoadedModel& loaded, const query::Limits& limits,
                    const Job& job)
        : m_operation(operation),
          m_graph(loaded.model->graph()),
          m_layout(loaded.model->layout),
          m_files(loaded.sources, loaded, m_documents, {nullptr, nullptr, job}),
          m_session(assertedDataset(loaded.model->ontology->graph, m_layout), limits, job),
          m_memory(m_session.budget),
          m_builder(m_graph)
    {
        for (const query::TriplePattern& pattern : operation.inserted)
            if (const Node* subject = std::get_if<Node>(&pattern.subject); subject != nullptr && !subject->isBlank())
                m_namedSubjects.insert(m_session.terms.add(*subject));
    }

    OperationChange run(std::span<const query::UpdateOperation> data, bool isLast) &&
    {
        query::PreparedQuery(m_operation.where, m_session).select([this](query::Row row) {
            takeSolution(row);
            return true;
        });
        // What one solution deletes and another inserts stays.
        for (const Terms& terms : m_inserted)
            m_deleted.erase(tripleOf(terms));
        for (const query::UpdateOperation& next : data)
            takeData(next);
        if (!data.empty())
            pairChangedValues();
        if (!isLast)
            keepAnnotationsAttached();
        build();
        m_result.counts.line = m_operation.position.line;
        for (const auto& [path, triple] : m_left)
            ++m_result.borrowed[path];
        m_result.change = m_builder.change();
        return std::move(m_result);
    }

private:
    /// The triple with these terms, or `noTriple`. Those of a workspace's shapes and integrity files do not count.
    [[nodiscard]] TripleId tripleOf(const Terms& terms) const
    {
        if (std::ranges::any_of(terms, [this](TermId term) { return m_session.terms.isNew(term); }))
            return noTriple;
        const TripleId id = m_graph.find(terms[0], terms[1], terms[2]);
        return id != noTriple && m_graph.fileOf(m_graph.triples()[id].place) < m_layout.firstPattern ? id : noTriple;
    }

    /// The file that has a triple, if only borrowed files do; otherwise empty.
    [[nodiscard]] std::string lenderOf(const Triple& triple) const
    {
        const auto isOwn = [&](Place place) { return m_files.isOwn(triple, place); };
        return std::ranges::any_of(m_files.placesOf(triple), isOwn) ? "" : m_files.pathOf(triple.place);
    }

    /// Whether a statement of the graph cannot be deleted, which is then noted. It is borrowed, or it is the label that
    /// an OBO file implies for the property of a tag.
    bool isLeftAlone(const Terms& terms)
    {
        const Triple& triple = m_graph.triples()[tripleOf(terms)];
        if (std::string lender = lenderOf(triple); !lender.empty()) {
            m_left.emplace(std::move(lender), terms);
            return true;
        }
        const auto isInObo = [this](Place place) {
            return m_files.document(m_files.pathOf(place)).syntax() == Syntax::Obo;
        };
        if (triple.predicate != RDFS::label ||
            !parsing::obo::isLabelOfTag(m_graph.terms().text(triple.subject), m_graph.terms().text(triple.object)) ||
            std::ranges::none_of(m_files.placesOf(triple), isInObo))
            return false;
        m_implied.insert(terms);
        m_result.implied = m_implied.size();
        return true;
    }

    /// A borrowed file that mentions a term, if no own file does other than to import it; otherwise empty.
    [[nodiscard]] std::string lenderOf(TermId term)
    {
        if (m_session.terms.isNew(term) || !m_layout.hasImports())
            return {};
        if (m_mentions.empty()) {
            m_mentions.resize(m_graph.terms().size());
            for (const Triple& triple : m_graph.triples()) {
                const bool isOwn = lenderOf(triple).empty();
                for (const TermId used : {triple.subject, triple.predicate, triple.object})
                    if (isOwn ? triple.predicate != OWL::imports || used == triple.subject
                              : m_mentions[used] == nullptr)
                        m_mentions[used] = &triple;
            }
        }
        return m_mentions[term] == nullptr ? "" : lenderOf(*m_mentions[term]);
    }

    /// Notes a solution that is left because of what it would insert, and returns whether it is: if that refers to a
    /// blank node of a borrowed file, or is only about terms that the pattern found in borrowed files alone.
    bool leavesToLender(std::span<const Terms> inserted, bool deletesOwn)
    {
        const TermTable& table = m_session.terms.table();
        std::optional<std::pair<std::string, Terms>> foreign;
        bool isAboutOwn = deletesOwn;
        for (const Terms& terms : inserted) {
            for (const TermId term : terms) {
                if (std::string lender = table.isBlank(term) ? lenderOf(term) : ""; !lender.empty()) {
                    m_left.emplace(std::move(lender), terms);
                    return true;
                }
            }
            if (m_session.terms.isNew(terms[0]) && table.isBlank(terms[0]))
                continue;
            std::string lender = m_namedSubjects.contains(terms[0]) ? "" : lenderOf(terms[0]);
            isAboutOwn = isAboutOwn || lender.empty();
            if (!foreign && tripleOf(terms) == noTriple)
                foreign.emplace(std::move(lender), terms);
        }
        if (isAboutOwn || !foreign)
            return false;
        m_left.insert(std::move(*foreign));
        return true;
    }

    /// As in CONSTRUCT, a triple with an unbound variable or a term in the wrong position is left out.
    std::vector<Terms> filled(std::span<const query::TriplePattern> patterns, query::Row row)
    {
        std::map<std::string_view, TermId> blanks;
        const auto valueOf = [&](const query::PatternTerm& term) {
            const std::vector<query::Variable>& columns = m_operation.where.columns;
            if (const auto* variable = std::get_if<query::Variable>(&term))
                return row[static_cast<std::size_t>(std::ranges::lower_bound(columns, *variable) - columns.begin())];
            const Node& node = std::get<Node>(term);
            if (!node.isBlank())
                return m_session.terms.add(node);
            const auto [blank, isNew] = blanks.try_emplace(node.text);
            return isNew ? blank->second = m_session.terms.newBlank() : blank->second;
        };
        std::vector<Terms> triples;
        for (const query::TriplePattern& pattern : patterns) {
            m_session.budget.tick();
            const Terms terms{valueOf(pattern.subject), valueOf(pattern.predicate), valueOf(pattern.object)};
            const TermTable& table = m_session.terms.table();
            if (!contains(terms, noTerm) && (table.isIri(terms[0]) || table.isBlank(terms[0])) && table.isIri(terms[1]))
                triples.push_back(terms);
        }
        return triples;
    }

    /// For each deleted statement, the index of the inserted one that replaces it, or their number. A changed object is
    /// looked for first, then a changed predicate, and then a changed subject.
    [[nodiscard]] static std::vector<std::size_t> successorsOf(std::span<const Terms> deleted,
                                                               std::span<const Terms> inserted)
    {
        std::vector<std::size_t> successors(deleted.size(), inserted.size());
        for (std::size_t position = 3; position-- > 0;) {
            for (std::size_t old = 0; old < deleted.size(); ++old) {
                for (std::size_t next = 0; next < inserted.size() && successors[old] == inserted.size(); ++next) {
                    Terms changed = deleted[old];
                    changed.at(position) = inserted[next].at(position);
                    if (changed == inserted[next] && !contains(deleted, changed) && !contains(successors, next))
                        successors[old] = next;
                }
            }
        }
        return successors;
    }

    void takeSolution(query::Row row)
    {
        constexpr std::size_t bytesOfStatement = 1024; // With its copies in the change and in the plan.
        std::vector<Terms> deleted = filled(m_operation.deleted, row);
        std::erase_if(deleted, [this](const Terms& terms) { return tripleOf(terms) == noTriple; });
        const std::vector<Terms> inserted = filled(m_operation.inserted, row);
        const std::vector<std::size_t> successors = successorsOf(deleted, inserted);
        std::vector<bool> isLeft(inserted.size() + 1);
        std::vector<std::size_t> own;
        for (std::size_t i = 0; i < deleted.size(); ++i) {
            if (isLeftAlone(deleted[i]))
                isLeft[successors[i]] = true;
            else
                own.push_back(i);
        }
        std::vector<Terms> coming;
        for (std::size_t i = 0; i < inserted.size(); ++i)
            if (!isLeft[i])
                coming.push_back(inserted[i]);
        if ((own.empty() && !deleted.empty()) || leavesToLender(coming, !own.empty()))
            return;
        if (!own.empty() && inserted.empty() && !m_operation.inserted.empty())
            ++m_result.onlyDeleting;
        for (const std::size_t i : own) {
            std::optional<Terms>& successor = m_deleted[tripleOf(deleted[i])];
            if (!successor && successors[i] < inserted.size())
                successor = inserted[successors[i]];
        }
        for (const Terms& terms : coming) {
            if (m_indexes.try_emplace(terms, m_inserted.size()).second) {
                m_inserted.push_back(terms);
                m_memory.add(bytesOfStatement);
            }
        }
    }

    /// Takes an INSERT DATA or DELETE DATA that comes after the operation.
    void takeData(const query::UpdateOperation& data)
    {
        IdSet<Terms> withdrawn;
        for (const Terms& terms : filled(data.deleted, {})) {
            withdrawn.insert(terms);
            if (const TripleId id = tripleOf(terms); id != noTriple && !isLeftAlone(terms))
                m_deleted.try_emplace(id);
        }
        for (auto& [id, successor] : m_deleted)
            if (successor && withdrawn.contains(*successor))
                successor.reset();
        std::erase_if(m_inserted, [&](const Terms& terms) { return withdrawn.contains(terms); });
        for (const Terms& terms : filled(data.inserted, {})) {
            m_deleted.erase(tripleOf(terms));
            m_inserted.push_back(terms);
        }
        indexInserted();
    }

    /// Where one value of a property goes and one comes in the same language, the second replaces the first.
    void pairChangedValues()
    {
        using Slot = std::tuple<TermId, TermId, std::string>;
        const auto slotOf = [this](TermId subject, TermId predicate, TermId object) {
            return Slot{subject, predicate, Node::of(m_session.terms.table(), object).language};
        };
        IdSet<Terms> paired;
        std::map<Slot, std::pair<std::vector<TripleId>, std::vector<Terms>>> slots;
        for (const auto& [id, successor] : m_deleted) {
            const Triple& triple = m_graph.triples()[id];
            if (successor)
                paired.insert(*successor);
            else
                slots[slotOf(triple.subject, triple.predicate, triple.object)].first.push_back(id);
        }
        for (const Terms& terms : m_inserted)
            if (!paired.contains(terms) && tripleOf(terms) == noTriple)
                slots[slotOf(terms[0], terms[1], terms[2])].second.push_back(terms);
        for (const auto& [slot, values] : slots)
            if (values.first.size() == 1 && values.second.size() == 1)
                m_deleted[values.first.front()] = values.second.front();
    }

    /// A rename in two operations may point an annotation at a statement that only the second one makes. In an OWL
    /// syntax that state cannot be written, so the annotation is left to follow its statement then.
    void keepAnnotationsAttached()
    {
        IdSet<Terms> postponed;
        std::erase_if(m_deleted, [&](const auto& entry) {
            const Triple& link = m_graph.triples()[entry.first];
            const Terms old{m_graph.value(link.subject, OWL::annotatedSource),
                            m_graph.value(link.subject, OWL::annotatedProperty),
                            m_graph.value(link.subject, OWL::annotatedTarget)};
            const std::size_t position = link.predicate == OWL::annotatedSource     ? 0
                                         : link.predicate == OWL::annotatedProperty ? 1
                                                                                    : 2;
            if (!entry.second || (position == 2 && link.predicate != OWL::annotatedTarget) || contains(old, noTerm) ||
                tripleOf(old) == noTriple || m_deleted.contains(tripleOf(old)))
                return false;
            Terms next = old;
            next.at(position) = entry.second->back();
            constexpr std::array owlSyntaxes{Syntax::Functional, Syntax::OwlXml, Syntax::Manchester, Syntax::Obo};
            if (tripleOf(next) != noTriple || m_indexes.contains(next) ||
                !contains(owlSyntaxes, m_files.document(m_files.pathOf(link.place)).syntax()))
                return false;
            m_result.awaited.push_back({Node::of(m_session.terms.table(), next[0]),
                                        Node::of(m_session.terms.table(), next[1]),
                                        Node::of(m_session.terms.table(), next[2])});
            postponed.insert(*entry.second);
            return true;
        });
        std::erase_if(m_inserted, [&](const Terms& terms) { return postponed.contains(terms); });
        indexInserted();
    }

    /// Drops repeats from `m_inserted`, and indexes the rest.
    void indexInserted()
    {
        m_indexes.clear();
        for (const Terms& terms : std::exchange(m_inserted, {}))
            if (m_indexes.try_emplace(terms, m_inserted.size()).second)
                m_inserted.push_back(terms);
    }

    [[nodiscard]] Statement statementOf(const Terms& terms)
    {
        const auto nodeOf = [this](TermId term) {
            return Node::of(m_session.terms.table(), term).withLeaves([this](const Node& leaf) {
                const TermId known = leaf.isBlank() ? m_graph.terms().findBlank(leaf.text) : noTerm;
                return known == noTerm ? leaf : m_builder.node(known);
            });
        };
        return {nodeOf(terms[0]), nodeOf(terms[1]), nodeOf(terms[2])};
    }

    /// The group of each inserted statement. Those that share a new blank node must reach the builder in one call.
    [[nodiscard]] std::vector<std::size_t> groupsByNewBlanks() const
    {
        const TermTable& table = m_session.terms.table();
        const auto linkOf = [&](TermId term) {
            const bool links = m_session.terms.isNew(term) && (table.isBlank(term) || table.isTripleTerm(term));
            return links ? Node::of(table, term) : Node();
        };
        std::deque<Statement> links;
        std::vector<const Statement*> pointers;
        pointers.reserve(m_inserted.size());
        for (const Terms& terms : m_inserted)
            pointers.push_back(&links.emplace_back(Statement{linkOf(terms[0]), {}, linkOf(terms[2])}));
        return connectedGroups(pointers);
    }

    void build()
    {
        const std::vector<std::size_t> groupOf = groupsByNewBlanks();
        std::vector<std::vector<std::size_t>> groups(m_inserted.size());
        for (std::size_t i = 0; i < m_inserted.size(); ++i)
            groups[groupOf[i]].push_back(i);
        std::vector<bool> isDone(groups.size());
        UpdateCounts& counts = m_result.counts;
        for (const auto& [id, successor] : m_deleted) {
            const std::size_t index = successor ? m_indexes.at(*successor) : 0;
            if (!successor || (isDone[groupOf[index]] && groups[groupOf[index]].size() > 1)) {
                m_builder.remove(id);
                ++counts.removed;
                continue;
            }
            Statements statements{statementOf(*successor)};
            for (const std::size_t other : groups[groupOf[index]])
                if (other != index)
                    statements.push_back(statementOf(m_inserted[other]));
            m_builder.replace(id, statements);
            isDone[groupOf[index]] = true;
            ++counts.replaced;
            counts.added += statements.size() - 1;
        }
        for (std::size_t group = 0; group < groups.size(); ++group) {
            Statements statements;
            for (const std::size_t index : groups[group])
                if (!isDone[group] && tripleOf(m_inserted[index]) == noTriple)
                    statements.push_back(statementOf(m_inserted[index]));
            m_builder.add(statements);
            counts.added += statements.size();
        }
    }

    const query::UpdateOperation& m_operation;
    const Graph& m_graph;
    const FileLayout& m_layout;
    DocumentCache m_documents;
    const OpenFiles m_files;
    query::Session m_session;
    query::MemoryCharge m_memory;
    ChangeBuilder m_builder;
    std::map<TripleId, std::optional<Terms>> m_deleted; ///< With what replaces each.
    std::vector<Terms> m_inserted;
    IdMap<Terms, std::size_t> m_indexes; ///< Into `m_inserted`.
    std::set<std::pair<std::string, Terms>> m_left;
    IdSet<Terms> m_implied;
    IdSet<TermId> m_namedSubjects;         ///< The IRIs that the INSERT template itself has as subjects.
    std::vector<const Triple*> m_mentions; ///< By term: an own triple with it if there is one. Made when first needed.
    OperationChange m_result;
};

} // namespace

OperationChange changeFor(std::span<const query::UpdateOperation> operations, bool isLast, const LoadedModel& loaded,
                          const query::Limits& limits, const Job& job)
{
    return OperationRunner(operations.front(), loaded, limits, job).run(operations.subspan(1), isLast);
}

} // namespace ontogauge::authoring
