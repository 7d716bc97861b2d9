#pragma once

#include "engine/authoring/drafts/draft.h"
#include "engine/validation/review/review.h"
#include "tests/support/edits.h"
#include "tests/support/files.h"

namespace ontogauge::testing {

inline std::string ex(const std::string& name)
{
    return "http://example.org/" + name;
}

inline ClassExpression some(const std::string& property, const std::string& filler)
{
    return {.kind = Constructor::Some, .iri = ex(property), .operands = {ClassExpression::named(ex(filler))}};
}

/// One file under an Editor.
struct Bench {
    explicit Bench(const QByteArray& content, const QString& name = "a.ttl")
        : path(scratch.write(name, content).toStdString()), workspace{{.sources = {{path}}}, path, path}
    {
    }

    [[nodiscard]] const Sources& sources() const { return workspace.request.sources; }
    [[nodiscard]] std::shared_ptr<const Model> model() const
    {
        Diagnostics ignored;
        return loadModel(sources(), ignored);
    }
    [[nodiscard]] QByteArray text() const
    {
        return sources().unsaved.contains(path) ? QByteArray::fromStdString(*sources().unsaved.at(path))
                                                : readFile(QString::fromStdString(path));
    }
    /// Of the constraint whose title starts so.
    [[nodiscard]] std::string idOf(const std::string& title) const
    {
        const auto loaded = model();
        for (const auto* constraints : {&loaded->constraints, &loaded->switchedOff})
            for (const Constraint& constraint : *constraints)
                if (loaded->title(constraint).starts_with(title))
                    return constraint.id;
        throw std::runtime_error("no constraint " + title);
    }
    [[nodiscard]] ConstraintDraft draft(const std::string& id) const
    {
        const auto loaded = model();
        return draftOf(*loaded, *findConstraint(*loaded, id)).value();
    }
    std::string take(const Edited& edited)
    {
        workspace = edited.workspace;
        return edited.constraintId;
    }
    std::string edit(const std::string& id, const std::function<void(ConstraintDraft&)>& change)
    {
        ConstraintDraft changed = draft(id);
        change(changed);
        return take(editor.replaceConstraint(workspace, id, changed));
    }

    Scratch scratch;
    std::string path;
    Workspace workspace;
    Editor editor;
};

} // namespace ontogauge::testing
