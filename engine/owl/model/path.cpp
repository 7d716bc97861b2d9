#include "engine/owl/model/path.h"

#include "engine/base/containers.h"

namespace ontogauge::owl {

Path Path::group(Kind kind, std::vector<Path> parts)
{
    if (parts.size() == 1)
        return std::move(parts.front());
    return {.kind = kind, .parts = std::move(parts)};
}

Path Path::inverse() const
{
    if (isStep())
        return of(role.inverse());
    Path back{.kind = kind};
    for (const Path& part : parts)
        back.parts.push_back(part.inverse());
    if (kind == Kind::Sequence)
        std::ranges::reverse(back.parts);
    return back;
}

std::vector<Role> Path::roles() const
{
    std::vector<Role> found;
    if (isStep())
        found.push_back(role);
    for (const Path& part : parts)
        append(found, part.roles());
    return found;
}

} // namespace ontogauge::owl
