#include "ui/constraints/gallery_items.h"

#include "engine/authoring/drafts/constraint_types.h"
#include "engine/validation/constraints/patterns.h"
#include "ui/common/strings.h"

#include <QSettings>

namespace ontogauge::ui {
namespace {

constexpr const char* filesKey = "patternFiles";

GalleryItem mandatory(TermId mark, const Text& title, const Text& description)
{
    return {.kind = GalleryItem::Kind::Mark,
            .pattern = {.title = title.str(),
                        .description = description.str(),
                        .blanks = {{"property", Blank::Kind::Property, Text::tr("Relation").str()},
                                   {"leaves", Blank::Kind::Class, Text::tr("Leaves").str(), true}}},
            .statements =
                [mark](std::span<const Node> values) {
                    Statements statements;
                    if (!isHole(values[0]))
                        statements.push_back({values[0], Node::builtIn(RDF::type), Node::builtIn(mark)});
                    if (!isHole(values[0]) && !isHole(values[1]))
                        statements.push_back({values[0], Node::builtIn(SUB::leafObjectType), values[1]});
                    return statements;
                },
            .spelling =
                qt(Text::tr("It adds the mark: ‹relation› a sub:%1").with(localName(Node::builtIn(mark).text)))};
}

GalleryItem transitive()
{
    return {.kind = GalleryItem::Kind::Mark,
            .pattern = {.title = Text::tr("Any transitive relation").str(),
                        .description = Text::tr("The Subclass ODP for another hierarchy, such as parts. Each link that "
                                                "is asserted must also be known by a more exact relation, which says "
                                                "that its target stands alone or is in a partition.")
                                           .str(),
                        .blanks = {{"relation", Blank::Kind::Property, Text::tr("Relation").str()},
                                   {"exact", Blank::Kind::Property, Text::tr("Exact relation").str()}}},
            .statements =
                [](std::span<const Node> values) {
                    return std::ranges::any_of(values, isHole)
                               ? Statements()
                               : Statements{{values[0], Node::builtIn(SUB::aloneOrInPartitionTrRelType), values[1]}};
                },
            .spelling = qt(Text::tr("It adds the mark: ‹relation› sub:aloneOrInPartitionTrRelType ‹exact relation›"))};
}

GalleryItem itemFor(const ConstraintType& type)
{
    std::vector<Blank> blanks = type.blanks;
    const std::string stated = Text::tr("prescriptive: must be stated").str();
    blanks.push_back({"mode",
                      Blank::Kind::Choice,
                      Text::tr("Mode").str(),
                      false,
                      {stated, Text::tr("descriptive: may be inferred").str()}});
    return {.kind = GalleryItem::Kind::Type,
            .pattern = {.title = type.title, .blanks = std::move(blanks)},
            .statements =
                [type, stated](std::span<const Node> values) {
                    return statementsOf(type, values,
                                        values.back().text == stated ? Mode::Prescriptive : Mode::Descriptive);
                },
            .spelling = qt(Text::tr("Hartmann’s type %1, “%2”. It is written in the RDF Constraints Vocabulary.")
                               .with(type.number, type.name))};
}

/// Translates a template's display texts. The constraint's label is stored as RDF, and so is not translated.
void translateTemplate(UserPattern& pattern)
{
    pattern.title = translatedPatternText(pattern.title);
    pattern.description = translatedPatternText(pattern.description);
    for (Blank& blank : pattern.blanks)
        blank.prompt = translatedPatternText(blank.prompt);
}

void addFile(GallerySection& section, const QString& path, bool own)
{
    try {
        Diagnostics warnings;
        for (UserPattern& pattern : readPatterns(path.toStdString(), warnings)) {
            if (!own)
                translateTemplate(pattern);
            if (!warnings.empty())
                pattern.description += (pattern.description.empty() ? "" : "\n\n") + warnings.front().text();
            section.items.push_back({.pattern = std::move(pattern), .file = own ? path : QString()});
        }
    } catch (const InputError& error) {
        section.items.push_back({.kind = GalleryItem::Kind::Unreadable,
                                 .pattern = {.title = fileName(path.toStdString()).toStdString(),
                                             .description = error.errors().front().text()},
                                 .file = path});
    }
}

} // namespace

std::vector<GallerySection> gallerySections(const QSettings& settings)
{
    GallerySection templates{qt(Text::tr("Everyday templates"))};
    addFile(templates, ":/templates/everyday.ttl", false);
    GallerySection patterns{qt(Text::tr("Design patterns and packs"))};
    for (const Pattern& pack : builtInPatterns())
        patterns.items.push_back({.kind = GalleryItem::Kind::Pack,
                                  .pattern = {pack.title, pack.description},
                                  .pack = pack.name,
                                  .spelling = qt(Text::tr("On the command line: --pattern %1").with(pack.name))});
    patterns.items.push_back(transitive());
    patterns.items.push_back(
        mandatory(SUB::MandatoryOutRelationType, Text::tr("Mandatory outgoing relation"),
                  Text::tr("Everything in the domain of a relation must have a stated value for it. Leaves are exempt: "
                           "a screw has no parts.")));
    patterns.items.push_back(
        mandatory(SUB::MandatoryInRelationType, Text::tr("Mandatory incoming relation"),
                  Text::tr("Everything in the range of a relation must be stated to be a value of it. Leaves are "
                           "exempt: the whole machine is a part of nothing.")));
    GallerySection own{qt(Text::tr("Your own patterns"))};
    for (const QString& path : settings.value(filesKey).toStringList())
        addFile(own, path, true);
    std::vector<GallerySection> sections{std::move(templates), std::move(patterns), std::move(own)};
    for (const ConstraintType& type : constraintTypes()) {
        if (sections.back().title != qt(type.group))
            sections.push_back({qt(type.group)});
        sections.back().items.push_back(itemFor(type));
    }
    return sections;
}

void listPatternFile(QSettings& settings, const QString& path, bool listed)
{
    QStringList paths = settings.value(filesKey).toStringList();
    paths.removeAll(path);
    if (listed)
        paths.append(path);
    settings.setValue(filesKey, paths);
}

} // namespace ontogauge::ui
