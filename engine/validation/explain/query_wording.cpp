#include "engine/validation/explain/query_wording.h"

#include "engine/base/quoting.h"
#include "engine/base/text.h"
#include "engine/validation/constraints/queries/query_constants.h"

namespace ontogauge::validation {

QueryWording::QueryWording(const Result& result, std::uint32_t constraint, const Verbaliser& verbaliser)
    : m_model(*result.model),
      m_constraint(m_model.constraints[constraint]),
      m_outcome(*result.constraints[constraint].query),
      m_verbaliser(verbaliser)
{
}

std::string QueryWording::name(TermId term) const
{
    if (term < m_model.graph().terms().size())
        return m_verbaliser.name(term);
    const TermTable& terms = *m_outcome.terms;
    if (terms.isBlank(term))
        return Text::tr("a blank node").str();
    const bool isBare =
        terms.isLiteral(term) &&
        contains(std::to_array<TermId>({XSD::integer, XSD::decimal, XSD::boolean}), terms.datatype(term));
    return oneLine(isBare ? std::string(terms.text(term)) : terms.nTriples(term));
}

std::string QueryWording::names(std::span<const Node> nodes) const
{
    constexpr std::size_t most = 10;
    std::vector<std::string> parts(nodes.size());
    for (std::size_t i = 0; i < std::min(nodes.size(), most); ++i)
        parts[i] = name(nodes[i].findIn(*m_outcome.terms));
    return listed(parts, most);
}

std::string QueryWording::demand() const
{
    const SavedQuery& saved = m_constraint.query->saved;
    if (saved.isOpen())
        return Text::tr("This question has no query yet.").str();
    switch (saved.kind == SavedQuery::Kind::Check ? SavedQuery::Expectation::Nothing : saved.expectation) {
    case SavedQuery::Expectation::Something: return Text::tr("The query must return something.").str();
    case SavedQuery::Expectation::AtLeast:
        return Text::tr("The query must return at least %1.").with(names(saved.expected));
    case SavedQuery::Expectation::Exactly:
        return Text::tr("The query must return exactly %1.").with(names(saved.expected));
    case SavedQuery::Expectation::Nothing: break;
    }
    return Text::tr("The query must return nothing.").str();
}

std::string QueryWording::ofQuestion() const
{
    const SavedQuery& saved = m_constraint.query->saved;
    std::vector<std::string> sentences;
    if (!saved.message.empty())
        sentences.push_back(saved.message);
    const std::string question = m_model.title(m_constraint);
    if (saved.expectation == SavedQuery::Expectation::Something)
        sentences.push_back(Text::tr("“%1” has no answer, but must have one.").with(question));
    else if (saved.expectation == SavedQuery::Expectation::Nothing)
        sentences.push_back(Text::tr("“%1” has an answer, but must have none.").with(question));
    else
        sentences.push_back(Text::tr("“%1” does not get the expected answer.").with(question));
    if (!m_outcome.missing.empty())
        sentences.push_back(Text::tr("Missing: %1.").with(names(m_outcome.missing)));
    if (!m_outcome.unexpected.empty())
        sentences.push_back(Text::tr("Unexpected: %1.").with(names(m_outcome.unexpected)));
    return join(sentences, " ");
}

std::string QueryWording::cellsBut(const QueryFault::Row& row, const std::function<bool(std::size_t)>& isLeftOut) const
{
    std::vector<std::string> parts;
    for (std::size_t column = 0; column < row.size(); ++column)
        if (row[column] != noTerm && !isLeftOut(column))
            parts.push_back(m_outcome.columns[column] + " = " + name(row[column]));
    return join(parts, ", ");
}

std::string QueryWording::cells(const QueryFault::Row& row) const
{
    return cellsBut(row, [](std::size_t) { return false; });
}

std::string QueryWording::filledIn(const QueryFault& fault, const QueryFault::Row& row) const
{
    std::string text;
    for (std::string_view rest = m_constraint.query->saved.message; !rest.empty();) {
        const std::size_t end =
            rest.starts_with("{?") || rest.starts_with("{$") ? rest.find('}') : std::string_view::npos;
        const std::string_view variable = end == std::string_view::npos ? std::string_view() : rest.substr(2, end - 2);
        const auto column = std::ranges::find(m_outcome.columns, variable);
        if (column == m_outcome.columns.end() && variable != "this") {
            text += rest.front();
            rest.remove_prefix(1);
            continue;
        }
        const TermId term = column == m_outcome.columns.end()
                                ? fault.focus
                                : row[static_cast<std::size_t>(column - m_outcome.columns.begin())];
        if (term != noTerm)
            text += m_outcome.terms->isLiteral(term) ? oneLine(m_outcome.terms->text(term)) : name(term);
        rest.remove_prefix(end + 1);
    }
    return text;
}

std::string QueryWording::ownMessage(const QueryFault& fault, const QueryFault::Row& row) const
{
    if (!m_constraint.query->saved.message.empty())
        return filledIn(fault, row);
    const TermTable& terms = *m_outcome.terms;
    for (std::size_t column = 0; column < row.size(); ++column) {
        if (row[column] == noTerm || !terms.isLiteral(row[column]) || !isMessageColumn(m_outcome.columns[column]))
            continue;
        const std::string_view whole = terms.text(row[column]);
        std::string text = oneLine(withoutMark(whole).text);
        const std::string focus = fault.focus == noTerm ? std::string() : name(fault.focus);
        const std::string others = cellsBut(row, [&](std::size_t other) {
            const std::string_view cell = terms.text(row[other]);
            return row[other] == fault.focus || cell == focus || whole.find(cell) != std::string_view::npos;
        });
        if (!others.empty() && !text.empty())
            put(text, " (", others, ')');
        return text;
    }
    return {};
}

std::string QueryWording::message(const QueryFault& fault) const
{
    if (m_constraint.query->saved.kind == SavedQuery::Kind::Question)
        return ofQuestion();
    constexpr std::size_t mostRows = 3;
    const bool hasOwn = !ownMessage(fault, fault.rows.front()).empty();
    std::vector<std::string> parts;
    std::ptrdiff_t more = 0;
    for (const QueryFault::Row& row : fault.rows) {
        if (parts.size() == mostRows) {
            ++more;
            continue;
        }
        std::string part = hasOwn ? ownMessage(fault, row) : std::string();
        if (part.empty())
            part = cellsBut(row, [&, focus = focusColumn(m_outcome.columns, row, *m_outcome.terms)](
                                     std::size_t column) { return column == focus; });
        if (!part.empty() && !contains(parts, part))
            parts.push_back(std::move(part));
    }
    std::string text = join(parts, hasOwn && parts.front().ends_with('.') ? " " : "; ");
    const std::string focus = fault.focus == noTerm ? std::string() : name(fault.focus);
    const std::string title = m_model.title(m_constraint);
    if (hasOwn)
        text = text.find(focus) == std::string::npos ? focus + ": " + text : text;
    else if (fault.focus == noTerm)
        text = text.empty() ? Text::tr("The query of “%1” finds a match.").with(title)
                            : Text::tr("The query of “%1” finds: %2.").with(title, text);
    else
        text = text.empty() ? Text::tr("%1 violates “%2”.").with(focus, title)
                            : Text::tr("%1 violates “%2”: %3.").with(focus, title, text);
    return more == 0 ? text : text + ' ' + Text::tr("And %n more {row|rows}.", nullptr, more).str();
}

std::string inWords(QueryOutcome::State state)
{
    switch (state) {
    case QueryOutcome::State::Passed: return Text::tr("passed").str();
    case QueryOutcome::State::Failed: return Text::tr("failed").str();
    case QueryOutcome::State::Open: return Text::tr("open", "a question that has no query yet").str();
    case QueryOutcome::State::NotChecked: break;
    }
    return Text::tr("not checked").str();
}

} // namespace ontogauge::validation
