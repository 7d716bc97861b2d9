#pragma once

#include "engine/authoring/fixes/fix.h"
#include "tests/engine/validation/packs/samples.h"
#include "tests/support/edits.h"
#include "tests/support/files.h"
#include "tests/support/reviews.h"

namespace ontogauge::testing {

/// Turtle files on disk, of which the first is given and the others may be imported.
struct FixedProject {
    explicit FixedProject(const QByteArrayList& files, Sources sources = {.patterns = {"quality"}})
    {
        for (qsizetype i = files.size(); i-- > 0;)
            sources.files = {
                scratch.write(QString("f%1.ttl").arg(i), prefixes() + samplePrefixes + '\n' + files[i]).toStdString()};
        review = reviewOrThrow({.sources = sources});
    }

    Scratch scratch;
    std::shared_ptr<const Review> review;
};

/// The review of the files as a change leaves them. Nothing is written.
inline std::shared_ptr<const Review> reviewAfter(const Review& before, const Change& change)
{
    Request request = before.request;
    for (const FileEdit& edit : fileEditsFor(request.sources, before.result->model, change))
        request.sources.unsaved[edit.path] = edit.after;
    return reviewOrThrow(request);
}

} // namespace ontogauge::testing
