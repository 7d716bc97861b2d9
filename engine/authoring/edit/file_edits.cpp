#include "engine/authoring/edit/file_edits.h"

#include "engine/authoring/edit/editor.h"
#include "engine/base/joint_save.h"
#include "engine/base/text.h"

#include <filesystem>

namespace ontogauge::authoring {

std::vector<FileEdit> fileEditsBetween(Editor& editor, const Sources& before, const Sources& after)
{
    std::vector<FileEdit> edits;
    for (FilePatch& patch : editor.patchesBetween(before, after)) {
        if (!patch.after.exists)
            continue;
        const Bytes old = !patch.before.exists ? std::make_shared<const std::string>()
                          : patch.startsOnDisk ? editor.bytesOnDisk(patch.path)
                                               : before.unsaved.at(patch.path);
        edits.push_back({patch.path, old, after.unsaved.at(patch.path), std::move(patch.before.toOther)});
    }
    return edits;
}

std::string unifiedDiff(std::span<const FileEdit> edits)
{
    std::string diff;
    for (const FileEdit& edit : edits) {
        const std::string hunks =
            unifiedHunks(*edit.before, edit.patch.empty() ? patchBetween(*edit.before, *edit.after) : edit.patch);
        if (hunks.empty())
            continue;
        // As git names a file: from the working folder, behind a letter. A tab ends a name that has spaces.
        std::error_code ignored;
        const std::filesystem::path path = std::filesystem::proximate(edit.path, ignored);
        const std::string name =
            path.relative_path().string().append(path.string().find(' ') == std::string::npos ? "\n" : "\t\n");
        diff.append(edit.before->empty() ? "--- /dev/null\n" : "--- a/" + name)
            .append("+++ b/")
            .append(name)
            .append(hunks);
    }
    return diff;
}

void saveEdits(std::span<const FileEdit> edits)
{
    std::vector<FileContent> files;
    for (const FileEdit& edit : edits) {
        if (std::string why = whyReadOnly(edit.path); !why.empty())
            throw InputError(std::move(why));
        if (bytesOf({}, edit.path) != *edit.before)
            throw InputError(Text::tr("%1 has changed on disk since it was read.").with(nameOfFile(edit.path)));
        files.push_back({edit.path, *edit.after});
    }
    saveTogether(files);
}

} // namespace ontogauge::authoring
