#include "engine/validation/explain/solution_messages.h"

#include "engine/base/text.h"

namespace ontogauge::validation {

std::string SolutionMessages::name(const SolutionTerm& term, bool isBare) const
{
    const TermTable& terms = m_names.ontology().terms();
    if (!term.computed)
        return isBare && terms.isLiteral(term.term) ? std::string(terms.text(term.term)) : m_names.plain(term.term);
    const Node& node = *term.computed;
    if (node.kind == TermKind::Literal)
        return isBare || !node.datatype.empty() ? node.text : '"' + node.text + '"';
    if (node.kind == TermKind::Iri)
        return node.text;
    TermTable own;
    return own.nTriples(node.addTo(own));
}

/// Fills `{?name}` and `{$name}` in one pass. One whose variable is unbound stays as it is.
std::string SolutionMessages::filled(std::string_view message, std::size_t row) const
{
    std::string text;
    while (!message.empty()) {
        const std::size_t end =
            message.starts_with("{?") || message.starts_with("{$") ? message.find('}') : std::string_view::npos;
        const SolutionTerm term =
            end == std::string_view::npos ? SolutionTerm() : m_solutions.valueOf(row, message.substr(2, end - 2));
        text += term.isBound() ? name(term, true) : message.substr(0, 1);
        message.remove_prefix(term.isBound() ? end + 1 : 1);
    }
    return text;
}

std::vector<Node> SolutionMessages::written(std::size_t row) const
{
    const Graph& graph = *m_names.ontology().graph;
    if (const SolutionTerm own = m_solutions.valueOf(row, "message"); own.isBound())
        return {own.node(graph.terms())};
    std::vector<Node> messages;
    for (const Triple& triple : graph.with(m_solutions.component->messages, SH::message)) {
        Node& message = messages.emplace_back(Node::of(graph.terms(), triple.object));
        if (message.kind == TermKind::Literal)
            message.text = filled(message.text, row);
    }
    return messages;
}

std::string SolutionMessages::ofRow(std::size_t row, const std::string& plain) const
{
    if (const SolutionTerm own = m_solutions.valueOf(row, "message"); own.isBound())
        return oneLine(name(own, true));
    if (const std::string message = m_names.text(m_solutions.component->messages, SH::message); !message.empty())
        return oneLine(filled(message, row));
    std::vector<std::string> values;
    for (const std::string& column : *m_solutions.columns)
        if (const SolutionTerm term = m_solutions.valueOf(row, column);
            term.isBound() && (term.term != m_solutions.focus || (column != "this" && column != "value")))
            values.push_back('?' + column + " = " + name(term, false));
    return values.empty() ? Text::tr("%1.").with(plain) : oneLine(Text::tr("%1: %2.").with(plain, join(values, ", ")));
}

std::string SolutionMessages::ofAll(const std::string& plain) const
{
    constexpr std::size_t mostShown = 3;
    std::vector<std::string> messages;
    std::size_t row = 0;
    for (; row < m_solutions.rows.size(); ++row) {
        std::string message = ofRow(row, plain);
        if (contains(messages, message))
            continue;
        if (messages.size() == mostShown)
            break;
        messages.push_back(std::move(message));
    }
    if (const auto more = static_cast<std::ptrdiff_t>(m_solutions.rows.size() - row); more > 0)
        messages.push_back(Text::tr("And %n more {result|results}.", nullptr, more).str());
    return join(messages, " ");
}

} // namespace ontogauge::validation
