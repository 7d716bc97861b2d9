// Renders property paths and constraint components, which standard Manchester syntax has no keywords for.

#include "engine/base/text.h"
#include "engine/owl/syntax/manchester/renderer.h"

namespace ontogauge::owl {
namespace {

std::string inQuotes(std::string_view text)
{
    std::string quoted = "\"";
    for (const char c : text)
        quoted += c == '"' ? "\\\"" : c == '\n' ? "\\n" : std::string(1, c);
    return quoted + '"';
}

} // namespace

std::string ManchesterRenderer::path(const Path& path) const
{
    if (path.isStep())
        return (path.role.isInverse() ? "^" : "") + name(path.role.property());
    std::vector<std::string> parts;
    parts.reserve(path.parts.size());
    for (const Path& part : path.parts)
        parts.push_back(part.parts.size() > 1 ? '(' + this->path(part) + ')' : this->path(part));
    switch (path.kind) {
    case Path::Kind::ZeroOrMore: return parts.front() + '*';
    case Path::Kind::OneOrMore: return parts.front() + '+';
    case Path::Kind::ZeroOrOne: return parts.front() + '?';
    case Path::Kind::Step:
    case Path::Kind::Sequence:
    case Path::Kind::Alternative: break;
    }
    return parts.empty() ? "Self" : join(parts, path.kind == Path::Kind::Sequence ? "/" : "|");
}

std::string ManchesterRenderer::component(const Expr& expression) const
{
    using Kind = Component::Kind;
    const Component& component = *expression.component;
    const auto each = [](const auto& items, const auto& write) {
        std::vector<std::string> parts;
        parts.reserve(items.size());
        for (const auto& item : items)
            parts.push_back(write(item));
        return parts;
    };
    const std::vector<std::string> paths = each(component.paths, [this](const Path& one) { return path(one); });
    const std::vector<std::string> texts = each(component.texts, inQuotes);
    std::string terms = join(each(expression.terms, [this](TermId term) { return name(term); }), ", ");
    const std::string operands = join(
        each(expression.operands, [this](ExprId id) { return m_writer.operand(m_structure.expression(id)); }), ", ");
    const std::string sign(orderSigns.at(static_cast<std::size_t>(component.order)));
    const std::string function(functionNames.at(static_cast<std::size_t>(component.function)));
    const std::string count = std::to_string(component.count);
    switch (component.kind) {
    case Kind::TermKind: {
        std::vector<std::string> kinds;
        for (const auto& [kind, word] : {std::pair(TermKind::Iri, "IRI"), std::pair(TermKind::Blank, "blank node"),
                                         std::pair(TermKind::Literal, "literal")})
            if ((component.count & bitOf(kind)) != 0)
                kinds.emplace_back(word);
        return join(kinds, " or ");
    }
    case Kind::Is: return '{' + terms + '}';
    case Kind::Datatype: return "datatype " + terms;
    case Kind::Bound: return sign + ' ' + oneLine(component.texts.front());
    case Kind::Length: return "length " + sign + ' ' + count;
    case Kind::Pattern: return "matches " + texts[0] + (component.texts[1].empty() ? "" : " flags " + texts[1]);
    case Kind::Language: return "language " + join(texts, ", ");
    case Kind::Trimmed: return "trimmed";
    case Kind::NoMarkup: return "no markup";
    case Kind::ClosedMarkup: return "closed markup";
    case Kind::Identifier: return "valid IRI";
    case Kind::Instance: return terms;
    case Kind::Properties: return "only properties {" + terms + '}';
    case Kind::Classes: return "only classes {" + terms + '}';
    case Kind::Declared: return "only declared terms";
    case Kind::Repeats: return join(paths, " does not repeat ");
    case Kind::Compare: return join(paths, ' ' + sign + ' ');
    case Kind::Within: return join(paths, " within ");
    case Kind::Same: return join(paths, " same as ");
    case Kind::Disjoint: return join(paths, " disjoint from ");
    case Kind::UniqueLanguage: return paths[0] + " unique language";
    case Kind::Computed: {
        std::vector<std::string> arguments(paths.begin() + 1, paths.end());
        append(arguments, texts);
        return paths[0] + " = " +
               (isArithmetic(component.function) ? join(arguments, ' ' + function + ' ')
                                                 : function + '(' + join(arguments, ", ") + ')');
    }
    case Kind::Aggregate: return function + '(' + paths[0] + ") = " + oneLine(component.texts.front());
    case Kind::Key: return "key " + join(paths, ", ") + " in " + operands;
    case Kind::AtLeast:
    case Kind::AtMost:
        return paths[0] + (component.kind == Kind::AtLeast ? " min " : " max ") + count +
               (expression.filler() == ExprPool::anything ? "" : ' ' + operands);
    case Kind::All: return paths[0] + " only " + operands;
    case Kind::ExactlyOne: return "exactly one of " + operands;
    case Kind::Conforms: return "shape " + terms;
    case Kind::Query: break;
    }
    return component.count != 0 ? oneLine(component.texts.back()) : "SPARQL " + oneLine(texts.front());
}

} // namespace ontogauge::owl
