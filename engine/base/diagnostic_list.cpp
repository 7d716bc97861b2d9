#include "engine/base/diagnostic_list.h"

#include "engine/base/text.h"

#include <algorithm>
#include <map>

namespace ontogauge::base {

Diagnostics notCheckedAmong(const Diagnostics& all)
{
    Diagnostics found = all;
    std::erase_if(found, [](const Diagnostic& said) { return said.level != Diagnostic::Level::NotChecked; });
    return found;
}

Diagnostics withoutRepeats(const Diagnostics& all)
{
    constexpr std::ptrdiff_t mostAlike = 5;
    struct Count {
        std::ptrdiff_t total = 0;
        std::ptrdiff_t seen = 0;
    };
    std::map<std::string_view, Count> counts;
    for (const Diagnostic& said : all)
        ++counts[said.message].total;
    Diagnostics kept;
    for (const Diagnostic& said : all) {
        Count& count = counts[said.message];
        if (++count.seen > mostAlike && said.level == Diagnostic::Level::NotChecked)
            continue;
        kept.push_back(said);
        if (count.seen == mostAlike && count.total > mostAlike && said.level == Diagnostic::Level::NotChecked)
            kept.back().message += ' ' + Text::tr("The same goes for %Ln more {place|places}, which the JSON report "
                                                  "lists.",
                                                  nullptr, count.total - mostAlike)
                                             .str();
    }
    return kept;
}

} // namespace ontogauge::base
