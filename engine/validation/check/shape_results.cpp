#include "engine/validation/check/shape_results.h"

#include "engine/validation/check/component_matcher.h"
#include "engine/validation/check/result.h"

namespace ontogauge::validation {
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

std::vector<ShapeResult> resultsOf(const Matcher& matcher, const ShaclShape& shape, Mode mode, TermId focus)
{
    using Results = ShaclShape::Part::Results;
    const Reading reading = conclusionReading(mode);
    std::vector<ShapeResult> found;
    const auto addFaults = [&](std::size_t index, ExprId component, TermId node) {
        std::size_t solution = 0;
        for (const Fault fault : ComponentMatcher(matcher, matcher.expressions()[component], reading).faults(node))
            found.push_back({index, fault.value, fault.property, solution++});
    };
    for (std::size_t index = 0; index < shape.parts.size(); ++index) {
        const ShaclShape::Part& part = shape.parts[index];
        if (matcher.matches(focus, part.whole, reading))
            continue;
        if (part.results == Results::One) {
            found.push_back({index});
        } else if (part.results == Results::ByFault || part.results == Results::BySolution) {
            addFaults(index, part.whole, focus);
        } else {
            const Nodes values = matcher.along(shape.path, Matcher::forUniversal(reading), {focus});
            const Reading ofValue = shape.path.isSelf() ? reading : Matcher::forFiller(reading);
            Nodes failing = without(values, matcher.select(part.ofValue, ofValue, values));
            matcher.closure().sortByName(failing);
            for (const TermId value : failing) {
                if (part.results == Results::ByValue)
                    found.push_back({index, value});
                else
                    addFaults(index, part.ofValue, value);
            }
        }
    }
    const std::vector<ShapeResult> once = found;
    for (std::size_t ways = waysTo(matcher, shape, conditionReading(mode), focus); ways > 1; --ways)
        append(found, once);
    return found;
}

} // namespace ontogauge::validation
