#pragma once

#include "engine/authoring/notes/listed_notes.h"
#include "engine/output/article/article.h"

namespace ontogauge::output {

/// Appends an IRI. A blank node and a literal have none to show.
void addIri(Article::Line& line, const std::string& iri);
/// Appends a place, if there is one.
void addPlace(Article::Line& line, const Location& place);
/// Appends a remark in brackets, unless it is empty.
void addAside(Article::Line& line, const std::string& remark);

/// A finding's message, after the name of its object if the message lacks that; then the object's IRI.
[[nodiscard]] Article::Line findingLine(const std::string& name, const std::string& iri, const std::string& message);

/// A review note with its author and state, to stand under what it is about.
[[nodiscard]] Article::Detail noteDetail(const ListedNote& note);
/// Adds a section with the notes, and a figure for the open ones.
void addReviewNotes(Article& article, const std::vector<ListedNote>& notes);

} // namespace ontogauge::output
