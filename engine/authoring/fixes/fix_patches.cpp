#include "engine/authoring/fixes/fix_patches.h"

#include "engine/authoring/edit/change_parts.h"
#include "engine/authoring/edit/document.h"
#include "engine/authoring/edit/plan.h"
#include "engine/authoring/fixes/fix_context.h"
#include "engine/base/parallel.h"
#include "engine/base/text.h"

namespace ontogauge::authoring {
namespace {

class LinedDocument {
public:
    LinedDocument(const Review& review, const std::string& path, const Surroundings& around)
        : m_document(path, std::make_shared<const std::string>(bytesOf(review.request.sources, path)), around, 0)
    {
        const std::string_view text = m_document.text();
        for (std::size_t end = text.find('\n'); end != std::string_view::npos; end = text.find('\n', end + 1))
            m_lineStarts.push_back(end + 1);
        m_hasReturns =
            m_document.bytes()->find('\r') != std::string::npos && text.find("\r\n") == std::string_view::npos;
    }

    [[nodiscard]] std::vector<PatchedFix::Replacement> replacementsFor(const DocumentEdit& edit,
                                                                       const Surroundings& around) const
    {
        std::vector<PatchedFix::Replacement> replacements;
        for (const Splice& splice : m_document.patchFor(edit, around)) {
            std::string text;
            for (const char c : splice.text)
                text.append(c == '\n' && m_hasReturns ? "\r" : "").push_back(c);
            replacements.push_back({positionOf(splice.span.begin), positionOf(splice.span.end), std::move(text)});
        }
        return replacements;
    }

private:
    [[nodiscard]] PatchedFix::Position positionOf(std::size_t offset) const
    {
        const auto next = std::ranges::upper_bound(m_lineStarts, offset);
        const std::string_view before = m_document.text().substr(next[-1], offset - next[-1]);
        const auto startsCodePoint = [](char c) { return (static_cast<unsigned char>(c) & 0xc0U) != 0x80; };
        return {static_cast<std::size_t>(next - m_lineStarts.begin()),
                static_cast<std::size_t>(std::ranges::count_if(before, startsCodePoint)) + 1};
    }

    Document m_document;
    std::vector<std::size_t> m_lineStarts{0};
    bool m_hasReturns = false;
};

/// The safe fixes of a finding, as an edit to each file.
struct RoutedFix {
    std::uint32_t violation;
    PatchedFix patched;
    std::map<std::size_t, DocumentEdit> edits;
};

/// A safe fix either changes one statement, wherever the project makes it, or declares a term at its home.
RoutedFix route(FixContext& context, ChangeBuilder& builder, std::uint32_t violation, std::span<const Fix> fixes,
                const std::vector<Prefix>& prefixes)
{
    RoutedFix routed{violation, PatchedFix{joined(fixes, "; ", [](const Fix& fix) { return fix.title; })}};
    std::map<std::size_t, std::vector<Fix>> byFile;
    for (const Fix& fix : fixes)
        for (const std::size_t file : fix.statement != noTriple
                                          ? context.ownFilesOf(fix.statement)
                                          : std::vector{context.graph.fileOf(context.own.homeOf(fix.term))})
            byFile[file].push_back(fix);
    for (const auto& [file, here] : byFile) {
        DocumentEdit& edit = routed.edits[file] = {.prefixes = prefixes, .removesWholeAxioms = true};
        for (const Change& part : partsOf(changeOf(builder, here))) {
            append(edit.context, part.context);
            append(edit.removed, part.removed);
            append(edit.added, part.added);
        }
    }
    return routed;
}

} // namespace

PatchedFixes patchSafeFixes(const Review& review, std::span<const std::uint32_t> violations, std::size_t most,
                            const Job& job)
{
    PatchedFixes found;
    Fixer fixer(review);
    FixContext context(review);
    ChangeBuilder builder(review.graph());
    const std::vector<Prefix> prefixes = offeredPrefixes(review.graph().prefixes());
    const Surroundings around{&review.graph(), nullptr, job};
    std::vector<RoutedFix> all;
    std::map<std::size_t, std::optional<LinedDocument>> documents;
    for (const std::uint32_t violation : violations) {
        job.poll();
        const std::vector<Fix> fixes = fixer.fixesOf(review.result->violations[violation], Fix::Kind::Safe);
        found.leftOut += fixes.empty() ? 0 : 1;
        if (fixes.empty() || all.size() == most)
            continue;
        for (const auto& entry : all.emplace_back(route(context, builder, violation, fixes, prefixes)).edits)
            documents.try_emplace(entry.first);
    }
    const auto pathOf = [&](std::size_t file) { return review.graph().files()[file].path; };
    for (auto& [file, document] : documents) {
        try {
            if (!pathOf(file).starts_with(":/"))
                document.emplace(review, pathOf(file), around);
        } catch (const InputError&) {
            job.poll(); // The file has gone or changed, so its fixes are left out.
        }
    }
    parallelFor(all.size(), [&](std::size_t index) {
        job.poll();
        RoutedFix& routed = all[index];
        try {
            if (std::ranges::all_of(routed.edits,
                                    [&](const auto& entry) { return documents.at(entry.first).has_value(); }))
                for (const auto& [file, edit] : routed.edits)
                    routed.patched.files[pathOf(file)] = documents.at(file)->replacementsFor(edit, around);
        } catch (const InputError&) {
            routed.patched.files.clear();
        }
    });
    for (RoutedFix& routed : all) {
        std::erase_if(routed.patched.files, [](const auto& entry) { return entry.second.empty(); });
        if (!routed.patched.files.empty())
            found.byViolation.emplace(routed.violation, std::move(routed.patched));
    }
    found.leftOut -= found.byViolation.size();
    return found;
}

} // namespace ontogauge::authoring
