#include "engine/rdf/syntax/splicing/block_cutter.h"

#include "engine/rdf/syntax/splicing/part_survey.h"

namespace ontogauge::rdf {

void BlockCutter::commentFound(std::string_view comment)
{
    constexpr std::size_t mostRules = 40; // More than these are decoration.
    if (hasHeadingRule(comment) && ++m_rules <= mostRules)
        m_hasHeading = true;
}

void BlockCutter::partBegins(bool isBlank)
{
    constexpr std::size_t largestBlock = std::size_t{1} << 16U;
    if (m_cut != 0 && (!isBlank || m_hasHeading || m_cut - m_blocks.back().begin > largestBlock))
        m_blocks.push_back({m_cut});
    if (std::exchange(m_hasHeading, false))
        markContext();
    m_cut = 0;
}

} // namespace ontogauge::rdf
