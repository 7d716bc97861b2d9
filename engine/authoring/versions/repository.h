#pragma once

#include "engine/authoring/versions/git.h"

namespace ontogauge::authoring {

/// A git repository with a working copy. Each function that asks git may throw Cancelled.
class Repository {
public:
    /// The repository that holds a file or a folder, which need not exist. Throws InputError if there is none.
    [[nodiscard]] static Repository holding(const std::string& path, const Job& job);

    /// The canonical path of the working copy, with a final `/`.
    [[nodiscard]] const std::string& root() const { return m_root; }
    [[nodiscard]] const Job& job() const { return m_job; }
    /// The name that git has for the file at a canonical path. Nothing if that is outside the working copy.
    [[nodiscard]] std::optional<std::string> nameOf(const std::string& canonical) const;

    /// Git's output, or nothing if it fails.
    [[nodiscard]] std::optional<std::string> tryAsking(const std::vector<std::string>& arguments) const;
    /// Git's output. Throws InputError if it fails.
    [[nodiscard]] std::string ask(const std::vector<std::string>& arguments) const;

    /// The commit that a user's text names; `BRANCH...` is the one at which HEAD left that branch. Its name is the
    /// abbreviated hash. Nothing if there is no such commit.
    [[nodiscard]] std::optional<Revision> find(const std::string& revision) const;
    /// As `find`, but throws InputError.
    [[nodiscard]] Revision resolve(const std::string& revision) const;
    /// The commits that `git rev-list` gives for these arguments, named by their abbreviated hashes.
    [[nodiscard]] std::vector<Revision> commits(const std::vector<std::string>& arguments) const;
    /// Whether `.gitignore` and the like cover the file with this name.
    [[nodiscard]] bool ignores(const std::string& name) const;
    /// The name that a file had at `commit`, if it has since been moved, renamed or saved in another syntax.
    [[nodiscard]] std::optional<std::string> formerName(const std::string& name, const std::string& commit) const;

private:
    Repository(std::string root, const Job& job) : m_root(std::move(root)), m_job{job.stop} {}

    [[nodiscard]] std::optional<std::string> hashOf(const std::string& revision) const;

    std::string m_root;
    Job m_job;
};

/// A pathspec for just this name, whatever characters it has.
[[nodiscard]] inline std::string literalPathspec(const std::string& name)
{
    return ":(top,literal)" + name;
}

} // namespace ontogauge::authoring
