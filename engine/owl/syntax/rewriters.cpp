#include "engine/owl/syntax/rewriters.h"

namespace ontogauge::owl {

Rewriting owlXmlRewriting()
{
    return {};
}

Rewriting functionalRewriting()
{
    return {};
}

Rewriting manchesterRewriting()
{
    return {};
}

Rewriting oboRewriting()
{
    return {};
}

} // namespace ontogauge::owl
