#include "engine/rdf/query/parser/update_parser.h"

#include "engine/rdf/query/parser/building.h"
#include "engine/rdf/query/parser/query_parser.h"

namespace ontogauge::rdf::query {

std::vector<UpdateOperation> parseUpdate(std::string_view text, const ParseOptions& options, Diagnostics& warnings)
{
    return QueryParser(text, options).parseUpdate(warnings);
}

std::vector<UpdateOperation> QueryParser::parseUpdate(Diagnostics& warnings) &&
{
    m_isUpdate = true;
    std::vector<UpdateOperation> operations;
    for (prologue(); kind() != Kind::End; prologue()) {
        operations.push_back(measured(Stacking::Beside, [&] { return updateOperation(warnings); }));
        if (!take(";") && kind() != Kind::End)
            expected(Text::tr("The update must end here, or go on after a semicolon.").str());
    }
    return operations;
}

void QueryParser::refuseGraphs() const
{
    if (m_isUpdate && (is("GRAPH") || is("WITH") || is("USING")))
        fail(mark(),
             Text::tr("%1 is not supported in an update, which treats the files as one graph. Remove it, and name "
                      "only the files to change.")
                 .with(text()));
}

UpdateOperation QueryParser::updateOperation(Diagnostics& warnings)
{
    m_query.variables.clear();
    m_variables.clear();
    m_blanks.clear();
    UpdateOperation operation{.position = position()};
    refuseGraphs();
    if (kind() == Kind::Word && isUpdateKeyword(text()) && !is("INSERT") && !is("DELETE"))
        fail(mark(), Text::tr("%1 is not supported. An update can only INSERT and DELETE statements.").with(text()));
    if (is("SELECT") || is("ASK") || is("CONSTRUCT") || is("DESCRIBE"))
        fail(
            mark(),
            Text::tr("%1 begins a query, which changes nothing. An update begins with INSERT or DELETE.").with(text()));
    const bool deletes = take("DELETE");
    if (!deletes && !take("INSERT"))
        expected(Text::tr("INSERT or DELETE must come here.").str());
    std::vector<TriplePattern>& first = deletes ? operation.deleted : operation.inserted;
    GraphPattern pattern{.position = position()};
    if (take("DATA")) {
        operation.isData = true;
        first = triplesTemplate({.allowsVariables = false, .allowsBlanks = !deletes});
    } else if (deletes && take("WHERE")) {
        pattern.triples = first = triplesTemplate({.allowsBlanks = false});
        deepen(first.size());
    } else {
        first = triplesTemplate({.allowsBlanks = !deletes});
        if (deletes && take("INSERT"))
            operation.inserted = triplesTemplate();
        refuseGraphs();
        if (!is("WHERE"))
            expected(Text::tr("WHERE must come here. Without a pattern, write INSERT DATA or DELETE DATA.").str());
        pattern = whereClause();
    }

    Variables used;
    for (const std::vector<TriplePattern>* triples : {&operation.deleted, &operation.inserted})
        for (const TriplePattern& triple : *triples)
            for (const PatternTerm* term : {&triple.subject, &triple.predicate, &triple.object})
                if (const Variable* variable = std::get_if<Variable>(term))
                    used.insert(*variable);
    const Variables bound = building::inScope(pattern);
    for (const Variable variable : used)
        if (!bound.contains(variable))
            warnings.push_back(
                {.level = Diagnostic::Level::Warning,
                 .file = m_query.file,
                 .line = operation.position.line,
                 .column = operation.position.column,
                 .message = Text::tr("WHERE gives ?%1 no value, so the triples that have it are left out.")
                                .with(m_query.variables[variable])});
    operation.where = m_query;
    operation.where.pattern = building::over(GraphPattern::Kind::Project, std::move(pattern));
    operation.where.pattern.variables = operation.where.columns = {used.begin(), used.end()};
    return operation;
}

void QueryParser::checkTemplateTerm(const TemplateRules& rules) const
{
    if (!rules.allowsVariables && kind() == Kind::Variable)
        fail(mark(),
             Text::tr("DATA takes no variables. Leave out DATA, and add a WHERE clause that gives them values.").str());
    if (!rules.allowsBlanks && (kind() == Kind::BlankLabel || is("[")))
        refuseBlankNode();
}

void QueryParser::refuseBlankNode() const
{
    fail(mark(), Text::tr("DELETE takes no blank nodes or lists. Match them with variables in a WHERE clause.").str());
}

} // namespace ontogauge::rdf::query
