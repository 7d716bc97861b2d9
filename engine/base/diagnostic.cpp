#include "engine/base/diagnostic.h"

#include "engine/base/text.h"

namespace ontogauge::base {

std::string Diagnostic::text() const
{
    std::string text = file;
    if (line != 0)
        text += ':' + std::to_string(line);
    if (column != 0)
        text += ':' + std::to_string(column);
    if (!text.empty())
        text += ": ";
    text += (level == Level::Error ? Text::tr("error: %1") : Text::tr("warning: %1")).with(message);
    if (!excerpt.empty())
        text += "\n    " + excerpt;
    if (!excerpt.empty() && excerptColumn != 0)
        text += "\n    " + std::string(excerptColumn - 1, ' ') + '^';
    return text;
}

InputError::InputError(Diagnostics errors) : std::runtime_error(errors.at(0).text()), m_errors(std::move(errors)) {}

} // namespace ontogauge::base
