#include "engine/owl/load/catalog.h"

#include "engine/base/encoding.h"
#include "engine/base/text.h"
#include "engine/owl/load/file_tree.h"
#include "engine/owl/load/sources.h"

#include <QXmlStreamReader>

namespace ontogauge::owl {
namespace {

/// Resolves a catalog entry's target, which in practice may be a URL or a file path, even with Windows backslashes.
QUrl targetOf(const QUrl& base, QStringView written)
{
    return base.resolved(QUrl(written.trimmed().toString().replace('\\', '/')));
}

} // namespace

bool isImportable(const QString& path)
{
    const std::string file = path.toStdString();
    return currentFiles().isFile(file) && currentFiles().sizeOf(file) > 0;
}

Catalog::Catalog(const std::string& path, Diagnostics& warnings) : m_files{path}
{
    for (std::size_t i = 0; i < m_files.size(); ++i) { // NOLINT(modernize-loop-convert): it grows.
        try {
            read(m_files[i], warnings);
        } catch (const InputError& error) {
            warnings.push_back(error.errors().front());
            warnings.back().level = Diagnostic::Level::Warning;
        }
    }
}

void Catalog::read(std::string path, Diagnostics& warnings)
{
    const std::string bytes = currentFiles().bytesOf(path, {});
    std::string storage;
    const std::string_view text = decodeText(path, bytes, storage, warnings, {});
    const std::size_t start = std::min(text.find_first_not_of(" \t\n"), text.size());
    QXmlStreamReader xml(QString::fromUtf8(text.data() + start, std::ssize(text.substr(start))));
    xml.setNamespaceProcessing(false);
    std::vector<QUrl> bases{QUrl::fromLocalFile(QString::fromStdString(realPath(path)))};
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::EndElement)
            bases.pop_back();
        if (!xml.isStartElement())
            continue;
        const QXmlStreamAttributes attributes = xml.attributes();
        const QStringView ownBase = attributes.value("xml:base");
        bases.push_back(ownBase.isEmpty() ? bases.back() : targetOf(bases.back(), ownBase));
        const auto add = [&](std::vector<Entry>& entries, const char* name, const char* target) {
            if (attributes.hasAttribute(name) && attributes.hasAttribute(target))
                entries.push_back({attributes.value(name).trimmed().toString().toStdString(),
                                   targetOf(bases.back(), attributes.value(target))});
        };
        add(m_entries, "name", "uri");
        add(m_entries, "systemId", "uri");
        add(m_rewrites, "uriStartString", "rewritePrefix");
        if (!xml.qualifiedName().endsWith(u"nextCatalog"))
            continue;
        const QString next = targetOf(bases.back(), attributes.value("catalog")).toLocalFile();
        const auto isNext = [&](const std::string& file) { return realPath(file) == realPath(next.toStdString()); };
        if (isImportable(next) && std::ranges::none_of(m_files, isNext))
            m_files.push_back(next.toStdString());
    }
    if (xml.hasError())
        throw InputError(Diagnostic{
            .file = std::move(path),
            .line = static_cast<std::uint32_t>(xml.lineNumber() + std::ranges::count(text.substr(0, start), '\n')),
            .message = Text::tr("The rest of this catalog is not used, as it is not well-formed XML: %1")
                           .with(xml.errorString().toStdString())});
}

QUrl Catalog::find(std::string_view iri) const
{
    if (const auto exact = std::ranges::find(m_entries, iri, &Entry::name); exact != m_entries.end())
        return exact->target;
    for (const Entry& entry : m_entries)
        if (bareIri(entry.name) == bareIri(iri))
            return entry.target;
    const Entry* longest = nullptr;
    for (const Entry& rewrite : m_rewrites)
        if (iri.starts_with(rewrite.name) && (longest == nullptr || rewrite.name.size() > longest->name.size()))
            longest = &rewrite;
    if (longest == nullptr)
        return {};
    const std::string_view rest = iri.substr(longest->name.size());
    return {longest->target.toString(QUrl::FullyEncoded) + QString::fromUtf8(rest.data(), std::ssize(rest))};
}

} // namespace ontogauge::owl
