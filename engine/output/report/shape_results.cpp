#include "engine/output/report/shape_results.h"

#include "engine/validation/check/component_matcher.h"

namespace ontogauge::output {
namespace {

std::size_t waysTo(const Matcher& matcher, const ShaclShape& shape, Reading reading, TermId focus)
{
    constexpr std::size_t most = 1000;
    std::map<TermId, std::size_t> ways{{focus, 1}};
    for (std::size_t step = shape.route.size(); step-- > 0;)
        for (const auto& [node, count] : std::exchange(ways, {}))
            for (const TermId before : matcher.along(shape.route[step].inverse(), reading, {node}))
                ways[before] = std::min(ways[before] + count, most);
    std::size_t total = 0;
    for (const auto& [node, count] : ways)
        total += shape.route.empty() || matcher.matches(node, shape.targets, reading) ? count : 0;
    return std::clamp<std::size_t>(total, 1, most);
}

} // namespace

std::vector<ShapeResult> resultsOf(const Result& result, const Violation& violation)
{
    using Results = ShaclShape::Part::Results;
    const Matcher& matcher = *result.matcher;
    const ShaclShape& shape = *result.model->constraints[violation.constraint].shape;
    const Mode mode = result.constraints[violation.constraint].mode;
    const Reading reading = conclusionReading(mode);
    std::vector<ShapeResult> found;
    const auto addFaults = [&](const ShaclShape::Part& part, ExprId component, TermId node) {
        for (const Fault fault : ComponentMatcher(matcher, matcher.expressions()[component], reading).faults(node))
            found.push_back({&part, fault.value, fault.property});
    };
    for (const ShaclShape::Part& part : shape.parts) {
        if (matcher.matches(violation.focus, part.whole, reading))
            continue;
        if (part.results == Results::One) {
            found.push_back({&part});
        } else if (part.results == Results::ByFault) {
            addFaults(part, part.whole, violation.focus);
        } else {
            const Nodes values = matcher.along(shape.path, Matcher::forUniversal(reading), {violation.focus});
            const Reading ofValue = shape.path.isSelf() ? reading : Matcher::forFiller(reading);
            Nodes failing = without(values, matcher.select(part.ofValue, ofValue, values));
            result.closure().sortByName(failing);
            for (const TermId value : failing) {
                if (part.results == Results::ByValue)
                    found.push_back({&part, value});
                else
                    addFaults(part, part.ofValue, value);
            }
        }
    }
    const std::vector<ShapeResult> once = found;
    for (std::size_t ways = waysTo(matcher, shape, conditionReading(mode), violation.focus); ways > 1; --ways)
        append(found, once);
    return found;
}

} // namespace ontogauge::output
