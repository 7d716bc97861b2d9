#include "engine/output/api/ontogauge/check.h"

#include "engine/base/text.h"
#include "engine/output/report/report.h"

namespace ontogauge::v1 {
using namespace output;

namespace {

template <typename Choice>
Choice chosen(const std::string& name, std::span<const std::string_view> names)
{
    const auto found = std::ranges::find(names, name);
    if (found == names.end())
        throw InputError(Text::tr("“%1” is none of: %2.")
                             .with(name, join(std::vector<std::string>(names.begin(), names.end()), ", ")));
    return static_cast<Choice>(found - names.begin());
}

Request requestOf(const Options& options)
{
    Request request{.sources = Sources{.files = options.files,
                                       .integrityFiles = options.integrity,
                                       .patterns = options.patterns,
                                       .language = options.language,
                                       .shapeFiles = options.shapes},
                    .reasoning = {.reasoner = chosen<Reasoner>(options.reasoner, reasonerNames)}};
    if (options.files.empty())
        throw InputError(Text::tr("Name at least one file.").str());
    if (!options.as.empty())
        request.as = chosen<Mode>(options.as, std::span(modeNames).first(2));
    return request;
}

} // namespace

struct Report::Data {
    std::shared_ptr<const Review> review;
};

Report::Report(const Options& options) : m_data(std::make_shared<const Data>(Data{reviewOrThrow(requestOf(options))}))
{
}

bool Report::conforms() const
{
    return m_data->review->conforms();
}

std::optional<double> Report::completeness() const
{
    return m_data->review->result->completeness.headline();
}

std::vector<Finding> Report::findings() const
{
    const Review& review = *m_data->review;
    const FindingList findingList(review);
    std::vector<Finding> found;
    for (const FindingRef item : findingList.all()) {
        if (!item.isOpen())
            continue;
        const std::optional<std::uint32_t> constraint = findingList.constraint(item);
        const Location at = findingList.location(item);
        found.push_back({constraint ? review.model().constraints[*constraint].id : "", findingList.focusId(item),
                         std::string(severityNames.at(static_cast<std::size_t>(findingList.severity(item)))),
                         std::string(findingList.status(item)), findingList.message(item), at.file, at.line});
    }
    return found;
}

std::vector<std::string> Report::warnings() const
{
    const Review& review = *m_data->review;
    std::vector<std::string> lines;
    lines.reserve(review.diagnostics.size() + review.partlyUsed.size());
    for (const Diagnostic& said : review.diagnostics)
        lines.push_back(said.text());
    for (const AxiomId axiom : review.partlyUsed)
        lines.push_back(Text::tr("warning: The reasoner used this only in part: %1").with(review.axiomText(axiom)));
    return lines;
}

std::vector<NotChecked> Report::notChecked() const
{
    std::vector<NotChecked> found;
    for (const Diagnostic& said : m_data->review->notChecked())
        found.push_back({said.message, said.file, said.line});
    return found;
}

void Report::write(std::ostream& out, const std::string& format) const
{
    const auto which = chosen<Format>(format, formatNames);
    if (which == Format::Pdf)
        throw InputError(Text::tr("Only the programs write PDF, as it needs Qt's fonts.").str());
    writeReport(*m_data->review, {.format = which}, out);
}

} // namespace ontogauge::v1
