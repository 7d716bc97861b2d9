#pragma once

#include "engine/owl/model/entities.h"
#include "engine/owl/syntax/manchester/outline.h"

#include <mutex>

namespace ontogauge::owl::manchester {

inline constexpr Kinds classBit = bitOf(EntityKind::Class);
inline constexpr Kinds datatypeBit = bitOf(EntityKind::Datatype);

/// The kind of filler that a property of these kinds takes; both or neither if they do not say.
constexpr Kinds fillerKinds(Kinds property)
{
    return ((property & bitOf(EntityKind::ObjectProperty)) != 0 ? classBit : 0) |
           ((property & bitOf(EntityKind::DataProperty)) != 0 ? datatypeBit : 0);
}

/// Where the kind of a name is looked for, in order.
enum class Witness : std::uint8_t {
    Frames, ///< The frames of the document, or else the built-in vocabulary.
    Imports,
    Uses ///< The places in the document that allow only one kind.
};

/// Tells what kinds of entity the names of a document are. Any thread may ask.
class NameKinds {
public:
    /// Parses the whole document only to see how it uses its names.
    using Survey = std::function<NameMap<Kinds>(const NameKinds&)>;

    NameKinds(const FileReading& reading, Survey survey)
        : m_outline(outlineOf(reading)), m_linked(reading.linked), m_survey(std::move(survey))
    {
    }

    [[nodiscard]] const Outline& outline() const { return m_outline; }
    [[nodiscard]] Framed framed(std::string_view iri) const;
    /// The first question to the imports parses them, and the first about uses runs the survey.
    [[nodiscard]] Kinds of(std::string_view iri, Witness witness) const;

private:
    struct Imported {
        explicit Imported(Graph closure) : graph(std::move(closure)), entities(graph) {}

        Graph graph;
        Entities entities;
    };

    [[nodiscard]] Kinds inImports(std::string_view iri) const;
    [[nodiscard]] Kinds inUses(std::string_view iri) const;

    Outline m_outline;
    LinkedFiles* m_linked;
    Survey m_survey;
    mutable std::mutex m_importsMutex;
    mutable std::optional<Imported> m_imported;
    mutable std::mutex m_usesMutex;
    mutable std::optional<NameMap<Kinds>> m_uses;
};

} // namespace ontogauge::owl::manchester
