#pragma once

#include "engine/authoring/drafts/user_pattern.h"
#include "ui/layer.h"

#include <QStringList>

class QSettings;

namespace ontogauge::ui {

/// Something that the gallery offers.
struct GalleryItem {
    enum class Kind : std::uint8_t {
        Template, ///< It gives a constraint.
        Pack,     ///< It is switched on by name.
        Mark,     ///< It is switched on by statements about a property.
        Type,     ///< One of Hartmann's, which gives statements in RDF-CV.
        Unreadable
    };

    Kind kind = Kind::Template;
    UserPattern pattern; ///< Of all but a template, only the title, the description and the blanks.
    std::string pack;
    /// For a mark or a type: the statements for the values of its blanks, or none while one that it needs is a hole.
    std::function<Statements(std::span<const Node>)> statements;
    QString spelling; ///< How a pack or a mark is switched on outside the window.
    QString file;     ///< Of one of the user's own.
};

struct GallerySection {
    QString title;
    std::vector<GalleryItem> items;
};

[[nodiscard]] std::vector<GallerySection> gallerySections(const QSettings& settings);

/// Lists the patterns of a file in the gallery from now on, or no longer.
void listPatternFile(QSettings& settings, const QString& path, bool listed);

} // namespace ontogauge::ui
