#pragma once

#include "engine/rdf/query/parser/token_cursor.h"
#include "engine/rdf/query/parser/update_parser.h"

#include <map>

namespace ontogauge::rdf::query {

/// Parses by recursive descent over the grammar of SPARQL 1.1 §19.8, and builds the algebra of §18.2 as it goes.
class QueryParser : TokenCursor {
public:
    QueryParser(std::string_view text, const ParseOptions& options);

    [[nodiscard]] Query parse() &&;
    [[nodiscard]] std::vector<UpdateOperation> parseUpdate(Diagnostics& warnings) &&;

private:
    using Variables = std::set<Variable>;

    /// A variable of a SELECT clause, with the expression that it names, if any.
    struct Column {
        Variable variable = noVariable;
        std::optional<Expression> expression;
        Mark start = 0;
        Mark name = 0;
    };

    /// What one query or subquery has around its pattern.
    struct Selection {
        bool isSelect = false;
        bool isDistinct = false;
        std::optional<Mark> star;
        std::vector<Column> columns;
        std::vector<Column> keys;
        std::vector<Aggregate> aggregates;
        std::vector<Expression> having;
        Variables inHaving; ///< All that HAVING mentions.
        std::vector<OrderCondition> order;
        std::optional<std::uint64_t> offset;
        std::optional<std::uint64_t> limit;
        std::optional<GraphPattern> values;
    };

    /// A group graph pattern, before its filters are applied.
    struct Group {
        GraphPattern pattern;
        std::vector<Expression> filters;
    };

    /// What a template may hold.
    struct TemplateRules {
        bool allowsVariables = true;
        bool allowsBlanks = true;
    };

    /// The triples and paths of one basic graph pattern, or of a template.
    struct Block {
        bool isTemplate = false;
        TemplateRules rules;
        std::vector<TriplePattern> triples;
        std::vector<GraphPattern> paths;
    };

    struct LabelledBlank {
        Variable variable;
        std::size_t block;
    };

    using Verb = std::variant<Variable, PropertyPath>;

    // parser.cpp
    void prologue();
    void construct();
    void describe();
    void datasetClauses();
    GraphPattern whereClause();
    GraphPattern select(bool isSubquery);
    void selectClause(Selection& selection);
    Column column(std::size_t number);
    void modifiers(Selection& selection);
    Column groupKey();
    OrderCondition orderCondition();
    std::uint64_t count();

    // update_parser.cpp
    UpdateOperation updateOperation(Diagnostics& warnings);
    void refuseGraphs() const;
    void checkTemplateTerm(const TemplateRules& rules) const;
    [[noreturn]] void refuseBlankNode() const;

    // solution_modifiers.cpp
    GraphPattern modified(GraphPattern pattern, Selection& selection);
    GraphPattern grouped(GraphPattern pattern, Selection& selection);
    void checkColumns(const Selection& selection, Variables inScope, bool isGrouped) const;
    [[nodiscard]] std::vector<Variable> namedIn(const GraphPattern& pattern) const;

    // graph_patterns.cpp
    GraphPattern groupPattern();
    Group group();
    Group groupElements();
    GraphPattern withElement(GraphPattern before);
    GraphPattern withBind(GraphPattern before);
    GraphPattern groupOrUnion();
    GraphPattern dataBlock();

    // triple_patterns.cpp
    std::vector<TriplePattern> triplesTemplate() { return triplesTemplate(TemplateRules()); }
    std::vector<TriplePattern> triplesTemplate(const TemplateRules& rules);
    [[nodiscard]] bool atTriples() const;
    [[nodiscard]] bool atVerb(const Block& block) const;
    void triples(Block& block);
    void properties(Block& block, const PatternTerm& subject);
    PatternTerm graphNode(Block& block);
    PatternTerm collection(Block& block);
    PatternTerm newBlank(const Block& block);
    PatternTerm labelledBlank(const Block& block);
    void addTriple(Block& block, TriplePattern triple);
    void addPath(Block& block, const PatternTerm& subject, const PropertyPath& path, const PatternTerm& object);
    PropertyPath path();
    PropertyPath pathSequence();
    PropertyPath pathStep();
    PropertyPath negatedSet();

    // expression_parsing.cpp
    Expression expression();
    Expression conjunction();
    Expression comparison();
    Expression sum();
    Expression product();
    Expression unary();
    Expression primary();
    Expression bracketed();
    [[nodiscard]] bool atCall() const;
    Expression constraint();
    Expression call();
    Expression exists();
    Expression aggregate(Aggregate::Kind kind);
    std::vector<Expression> arguments();

    // term_parsing.cpp
    Variable variable();
    Variable variableNamed(std::string_view name);
    Variable unnamedVariable();
    PatternTerm variableOrIri();
    std::string iri();
    std::string property();
    std::string_view namespaceOf(std::string_view prefix);
    [[nodiscard]] bool atConstant() const;
    Node constant();
    std::string quotedString();
    Node stringLiteral();
    Node tripleTerm();

    Query m_query;
    bool m_isUpdate = false;
    std::map<std::string, std::string, std::less<>> m_namespaces;
    std::map<std::string, Variable, std::less<>> m_variables;
    std::vector<Variable> m_mentions; ///< Each use of a named variable so far.
    std::map<std::string, LabelledBlank, std::less<>> m_blanks;
    std::size_t m_templateBlanks = 0;
    std::size_t m_block = 0; ///< The number of the basic graph pattern being parsed.
    std::size_t m_blocks = 0;
    std::vector<Aggregate>* m_aggregates = nullptr; ///< Null where no aggregate is allowed.
};

} // namespace ontogauge::rdf::query
