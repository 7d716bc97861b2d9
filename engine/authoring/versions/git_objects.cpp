#include "engine/authoring/versions/git_objects.h"

#include "engine/base/diagnostic.h"
#include "engine/base/file_bytes.h"
#include "engine/base/text.h"

#include <QCryptographicHash>
#include <QDir>
#include <QRegularExpression>

namespace ontogauge::authoring {
namespace {

std::string hexDigest(QCryptographicHash::Algorithm algorithm, std::string_view head, std::string_view bytes,
                      const Job& job)
{
    constexpr std::size_t betweenPolls = std::size_t{1} << 22U;
    QCryptographicHash hash(algorithm);
    hash.addData(QByteArrayView(head.data(), std::ssize(head)));
    for (std::size_t start = 0; start < bytes.size(); start += betweenPolls) {
        job.poll();
        const std::string_view block = bytes.substr(start, betweenPolls);
        hash.addData(QByteArrayView(block.data(), std::ssize(block)));
    }
    return hash.result().toHex().toStdString();
}

/// Each entry of a tree object is a mode, a space, a name, a zero byte and a binary hash.
GitObjects::Entries entriesInTree(std::string_view tree, std::size_t hashSize)
{
    using enum GitObjects::Entry::Kind;
    GitObjects::Entries entries;
    for (std::size_t end = tree.find('\0'); end != std::string_view::npos && end + hashSize < tree.size();
         end = tree.find('\0')) {
        const std::string_view head = tree.substr(0, end);
        const std::string_view mode = head.substr(0, head.find(' '));
        const std::string_view name = head.substr(std::min(mode.size() + 1, head.size()));
        const auto kind = mode.ends_with("40000") ? Folder
                          : mode == "120000"      ? Link
                          : mode == "160000"      ? Submodule
                                                  : File;
        entries[std::string(name)] = {
            kind, QByteArray(tree.data() + end + 1, static_cast<qsizetype>(hashSize)).toHex().toStdString()};
        tree.remove_prefix(end + 1 + hashSize);
    }
    return entries;
}

} // namespace

std::optional<GitObjects::Object> GitObjects::fetch(const std::string& name, bool withBytes)
{
    std::unique_ptr<GitProcess> passing;
    std::unique_ptr<GitProcess>& kept = std::this_thread::get_id() != m_thread ? passing
                                        : withBytes                            ? m_contents
                                                                               : m_sizes;
    // It is put back only after a whole answer. Git may end on an object that it lacks, and a wait may be cancelled.
    std::unique_ptr<GitProcess> git = std::move(kept);
    if (!git)
        git = std::make_unique<GitProcess>(
            m_repository.root(), std::vector<std::string>{"cat-file", withBytes ? "--batch" : "--batch-check"},
            m_repository.job());
    git->writeLine(name);
    const std::vector<std::string> fields = splitOutput(git->readLine().value_or(""), ' ');
    if (fields.size() != 3)
        return std::nullopt;
    Object object{.size = QByteArray::fromStdString(fields[2]).toULongLong()};
    if (withBytes) {
        std::optional<std::string> bytes = git->read(object.size);
        if (!bytes || !git->readLine())
            return std::nullopt;
        object.bytes = std::move(*bytes);
    }
    kept = std::move(git);
    return object;
}

const GitObjects::Entries* GitObjects::entriesOf(const std::string& id)
{
    auto known = m_trees.find(id);
    if (known == m_trees.end()) {
        const std::optional<Object> tree = fetch(id + "^{tree}", true);
        known =
            m_trees.emplace(id, tree ? std::optional(entriesInTree(tree->bytes, id.size() / 2)) : std::nullopt).first;
    }
    return known->second ? &*known->second : nullptr;
}

std::optional<GitObjects::LfsPointer> GitObjects::pointerIn(const std::string& blob)
{
    constexpr std::size_t largestPointer = 1024;
    std::optional<Object> object = fetch(blob, false);
    if (object && object->size <= largestPointer)
        object = fetch(blob, true);
    if (!object || !object->bytes.starts_with("version https://git-lfs."))
        return std::nullopt;
    const QRegularExpressionMatch match = QRegularExpression(R"(\noid sha256:([0-9a-f]{64})\r?\nsize (\d+))")
                                              .match(QString::fromStdString(object->bytes));
    if (!match.hasMatch())
        return std::nullopt;
    return LfsPointer{match.captured(1).toStdString(), match.captured(2).toLongLong()};
}

std::optional<std::int64_t> GitObjects::sizeOf(const std::string& blob)
{
    const std::optional<Object> object = fetch(blob, false);
    if (!object)
        return std::nullopt;
    const std::optional<LfsPointer> pointer = pointerIn(blob);
    return pointer ? pointer->size : static_cast<std::int64_t>(object->size);
}

std::string GitObjects::contentOf(const std::string& blob, const std::string& path)
{
    const Job& job = m_repository.job();
    if (const std::optional<LfsPointer> pointer = pointerIn(blob)) {
        const std::string gitFolder = splitOutput(m_repository.ask({"rev-parse", "--git-common-dir"}), '\n').at(0);
        const std::string stored = gitFolder + "/lfs/objects/" + pointer->hash.substr(0, 2) + '/' +
                                   pointer->hash.substr(2, 2) + '/' + pointer->hash;
        const QDir root(QString::fromStdString(m_repository.root()));
        for (const QString& place : {root.filePath(QString::fromStdString(stored)), QString::fromStdString(path)}) {
            if (const QFileInfo file(place); !file.isFile() || file.size() != pointer->size)
                continue;
            if (std::string bytes = fileBytes(place.toStdString(), job);
                hexDigest(QCryptographicHash::Sha256, "", bytes, job) == pointer->hash)
                return bytes;
        }
        throw InputError(Diagnostic{.file = path,
                                    .message = Text::tr("Git LFS holds this version of the file, and has not fetched "
                                                        "it. Run “git lfs fetch” for the revision.")
                                                   .str()});
    }
    if (std::optional<Object> object = fetch(blob, true))
        return std::move(object->bytes);
    throw InputError(Diagnostic{.file = path,
                                .message = Text::tr("The clone lacks this version of the file, and nothing is fetched. "
                                                    "In a partial clone, “git cat-file -e %1” fetches it.")
                                               .with(blob)});
}

bool GitObjects::isContentOf(const std::string& blob, const std::string& bytes)
{
    const Job& job = m_repository.job();
    constexpr std::size_t sha1Digits = 40;
    const auto isBlob = [&](std::string_view content) {
        return blob == hexDigest(blob.size() == sha1Digits ? QCryptographicHash::Sha1 : QCryptographicHash::Sha256,
                                 "blob " + std::to_string(content.size()) + '\0', content, job);
    };
    if (isBlob(bytes) || (bytes.find("\r\n") != std::string::npos &&
                          isBlob(QByteArray::fromStdString(bytes).replace("\r\n", "\n").toStdString())))
        return true;
    const std::optional<LfsPointer> pointer = pointerIn(blob);
    return pointer && pointer->hash == hexDigest(QCryptographicHash::Sha256, "", bytes, job);
}

} // namespace ontogauge::authoring
