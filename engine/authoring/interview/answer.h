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
    bool keepsOldValue = false; ///< Where the field would replace one.
    std::string reason;         ///< Of an exception.
};

/// A reply as statements. It needs no review. Its texts are stored as RDF, and so are English in every locale.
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

/// Throws InputError with the reason if the reply is wrong.
[[nodiscard]] Answer answerTo(const Questioner& questioner, const Question& question, const Reply& reply);

/// The exception that an interview would record, for any violation. Throws InputError if there is no reason.
[[nodiscard]] Answer waiverOf(const Review& review, const Violation& violation, const std::string& reason);
/// Makes it a violation again.
[[nodiscard]] Answer withdrawalOf(const Review& review, const Waiver& waiver);

/// An object with this label, in the namespace of the field's subject, whose IRI is neither in use nor `taken`.
[[nodiscard]] Given newObject(const Review& review, const Field& field, const std::string& label,
                              const std::function<bool(const std::string&)>& taken = {});

/// The objects to offer for a field, of those whose names hold all the words typed: first what the ontology implies,
/// then what fits and is most often used, and then, if anything is typed, the rest that is not ruled out.
[[nodiscard]] std::vector<TermId> likelyValues(const Questioner& questioner, const Field& field,
                                               const std::string& typed, std::size_t most, const Job& job = {});

} // namespace ontogauge::authoring
