#pragma once

#include "engine/authoring/drafts/user_pattern.h"
#include "ui/layer.h"

#include <QStringList>

class QSettings;

namespace ontogauge::ui {

/// Something that the gallery offers.
struct GalleryItem {
    enum class Kind : std::uint8_t {
        Template, ///< Produces a constraint draft.
        Pack,     ///< A built-in pattern or pack, switched on by name.
        Mark,     ///< A pattern that is switched on by statements about a property.
        Type,     ///< One of Hartmann's constraint types; produces RDF-CV statements.
        Unreadable
    };

    Kind kind = Kind::Template;
    UserPattern pattern; ///< Except for a template, only the title, description and blanks are set.
    std::string pack;
    /// For a Mark or a Type: returns the statements for these values of the blanks; none if a required one is missing.
    std::function<Statements(std::span<const Node>)> statements;
    QString spelling; ///< How a pack or a mark is switched on outside the window.
    QString file;     ///< The pattern file, if the item is one of the user's own.
};

struct GallerySection {
    QString title;
    std::vector<GalleryItem> items;
};

[[nodiscard]] std::vector<GallerySection> gallerySections(const QSettings& settings);

/// Adds a pattern file to those that the gallery lists, or removes it.
void listPatternFile(QSettings& settings, const QString& path, bool listed);

} // namespace ontogauge::ui
