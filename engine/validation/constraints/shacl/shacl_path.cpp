#include "engine/validation/constraints/shacl/shacl_path.h"

namespace ontogauge::validation {

Node addShaclPath(Statements& statements, const TermTable& terms, const Path& path)
{
    const auto wrapped = [&](std::string_view parameter, Node value) {
        Node node = Node::blank("path" + std::to_string(statements.size()));
        statements.push_back({node, shaclNode(parameter), std::move(value)});
        return node;
    };
    std::vector<Node> parts;
    parts.reserve(path.parts.size());
    for (const Path& part : path.parts)
        parts.push_back(addShaclPath(statements, terms, part));
    switch (path.kind) {
    case Path::Kind::Sequence: return addList(statements, parts);
    case Path::Kind::Alternative: return wrapped("alternativePath", addList(statements, parts));
    case Path::Kind::ZeroOrMore: return wrapped("zeroOrMorePath", parts.front());
    case Path::Kind::OneOrMore: return wrapped("oneOrMorePath", parts.front());
    case Path::Kind::ZeroOrOne: return wrapped("zeroOrOnePath", parts.front());
    case Path::Kind::Step: break;
    }
    const Node property = Node::of(terms, path.role.property());
    return path.role.isInverse() ? wrapped("inversePath", property) : property;
}

} // namespace ontogauge::validation
