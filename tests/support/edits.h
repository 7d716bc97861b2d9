#pragma once

#include "engine/authoring/edit/editor.h"
#include "engine/authoring/edit/file_edits.h"
#include "tests/support/layer.h"

#include <QString>

namespace ontogauge::testing {

/// What a change does to the files that `model` was loaded from.
inline std::vector<FileEdit> fileEditsFor(const Sources& sources, std::shared_ptr<const Model> model,
                                          const Change& change)
{
    Editor editor;
    editor.setModel({sources, std::move(model)});
    return fileEditsBetween(editor, sources,
                            editor.change({.request = {.sources = sources}}, change).workspace.request.sources);
}

/// The message with which something is refused; empty if it is not.
inline QString refusalOf(const std::function<void()>& act)
{
    try {
        act();
    } catch (const InputError& error) {
        const Diagnostic& first = error.errors().front();
        return QString::fromStdString(first.file.empty() ? first.message : first.text());
    }
    return {};
}

} // namespace ontogauge::testing
