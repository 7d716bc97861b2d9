#pragma once

#include "engine/rdf/syntax/nesting.h"
#include "engine/rdf/syntax/splicing/property_order.h"

namespace ontogauge::rdf {

/// What an edit does to each part of a `TextTree`, whatever the syntax. It points into the tree and the added
/// statements, which must outlive it.
struct TreeEdit {
    struct Value {
        bool stays = false;
        const Node* predicate = nullptr; ///< Set if it changes.
        /// Set if the object must be written anew, without what the old text nests or implies.
        const Node* object = nullptr;
    };
    struct Addition {
        std::size_t before; ///< An index into the description's values, or their number.
        Statement statement;
    };
    struct Description {
        /// False too for one inside text that is removed or written anew.
        [[nodiscard]] bool stays() const { return subject != nullptr; }

        const Node* subject = nullptr; ///< As it is after the edit.
        bool isRenamed = false;        ///< It has another IRI.
        bool gainsLabel = false;
        std::vector<Addition> additions; ///< In the order in which they are written.
    };
    /// A subject that needs a new top-level part. A blank node such as an `owl:Axiom` may follow another subject.
    struct NewSubject {
        Node subject;
        std::size_t followsPart = noIndex;
        std::size_t followsNew = noIndex; ///< An index into `newSubjects`, of one that follows nothing.
    };

    /// The statements about a new subject or a nested blank node, in the file's order.
    [[nodiscard]] Statements about(const Node& subject) const { return order.sorted(nesting.about(subject)); }

    PropertyOrder order;
    Nesting nesting{{}}; ///< Of the statements that must be written.
    std::vector<Value> values;
    std::vector<Description> descriptions;
    std::vector<NewSubject> newSubjects;
    std::map<std::string, std::string> labels; ///< As in the tree, with those of the nodes that gain one.
};

/// The arguments are as for `EditableText::patchFor`. The time is nearly linear in their size.
[[nodiscard]] TreeEdit editTree(const TextTree& tree, const std::set<Statement>& removed, const Statements& added);

} // namespace ontogauge::rdf
