#pragma once

#include "tests/support/files.h"

#include <map>

namespace ontogauge::testing {

/// A git repository that lasts as long as this object. The user's own settings for git play no part in making it.
class ScratchRepository {
public:
    /// `init` are further arguments for `git init`.
    explicit ScratchRepository(const QStringList& init = {});

    /// Runs git in the working copy and returns its trimmed output. Throws if it fails.
    QString git(const QStringList& arguments) const;
    /// Writes a file, with any folders that it needs, and returns its path.
    std::string write(const QString& name, const QByteArray& content) const;
    /// As `write`, for Turtle after the usual prefixes.
    std::string writeTurtle(const QString& name, const QByteArray& turtle) const;
    /// Commits all that has changed, a day after the commit before.
    void commit(const QString& subject);
    [[nodiscard]] std::string path(const QString& name = {}) const;
    /// A folder beside the working copy, which is in no repository.
    [[nodiscard]] const Scratch& outside() const { return m_scratch; }
    /// The content and the time of each file and folder, those of `.git` too.
    [[nodiscard]] std::map<QString, QByteArray> snapshot() const;

private:
    Scratch m_scratch;
    int m_commits = 0;
};

} // namespace ontogauge::testing
