#pragma once

#include "engine/authoring/interview/questioner.h"

namespace ontogauge::authoring {

/// A value for a field.
struct Given {
    Node node;
    bool isNew = false;
    std::string label; ///< Of a new object, if it was given by name.
};

/// What an expert picks or types.
struct Reply {
    Response response = Response::Answered;
    std::vector<std::size_t> choices;
    std::size_t field = 0;
    std::vector<Given> values;
    bool keepsOldValue = false; ///< Keep the value that the field would otherwise replace.
    std::string reason;         ///< Why the violation is waived, if it is.
};

/// A reply converted to statements, which is independent of any review. Its texts are stored as RDF, and so are English
/// in every locale.
struct Answer {
    std::string questionId;
    std::string question;
    std::string constraint;
    Node focus;
    Response response = Response::Answered;
    std::string said;
    Change change;
    std::vector<Node> created;
};

/// Converts a reply to an answer. Throws InputError with the reason if the reply is invalid.
[[nodiscard]] Answer answerTo(const Questioner& questioner, const Question& question, const Reply& reply);

/// Returns the answer that waives a violation, as an interview would record it. Throws InputError if `reason` is empty.
[[nodiscard]] Answer waiverOf(const Review& review, const Violation& violation, const std::string& reason);
/// Returns the answer that withdraws a waiver, so that the violation is reported again.
[[nodiscard]] Answer withdrawalOf(const Review& review, const Waiver& waiver);

/// An object with this label, in the namespace of the field's subject, whose IRI is neither in use nor `taken`.
[[nodiscard]] Given newObject(const Review& review, const Field& field, const std::string& label,
                              const std::function<bool(const std::string&)>& taken = {});

/// Returns up to `most` objects to offer for a field, among those whose names contain all the typed words. Values that
/// the ontology implies come first, then those that fit, most used first. If anything is typed, the other objects that
/// are not ruled out follow.
[[nodiscard]] std::vector<TermId> likelyValues(const Questioner& questioner, const Field& field,
                                               const std::string& typed, std::size_t most, const Job& job = {});

} // namespace ontogauge::authoring
