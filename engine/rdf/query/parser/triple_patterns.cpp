// Triple patterns, templates and property paths.

#include "engine/rdf/query/parser/query_parser.h"

namespace ontogauge::rdf::query {
namespace {

PropertyPath pathOver(PropertyPath::Kind kind, PropertyPath operand)
{
    PropertyPath path{.kind = kind};
    path.operands.push_back(std::move(operand));
    return path;
}

} // namespace

std::vector<TriplePattern> QueryParser::triplesTemplate(const TemplateRules& rules)
{
    Block block{.isTemplate = true, .rules = rules};
    expect("{");
    while (atTriples()) {
        triples(block);
        if (!take("."))
            break;
    }
    refuseGraphs();
    if (!take("}"))
        expected(Text::tr("Only triples, with a dot between them, may come before the } of a template.").str());
    return std::move(block.triples);
}

bool QueryParser::atTriples() const
{
    return kind() == Kind::Variable || kind() == Kind::BlankLabel || atConstant() || is("[") || is("(");
}

bool QueryParser::atVerb(const Block& block) const
{
    return kind() == Kind::Variable || isIri() || text() == "a" ||
           (!block.isTemplate && (is("^") || is("!") || is("(")));
}

void QueryParser::triples(Block& block)
{
    const std::size_t before = block.triples.size() + block.paths.size();
    const Mark start = mark();
    const PatternTerm subject = graphNode(block);
    if (const Node* node = std::get_if<Node>(&subject);
        !block.rules.allowsVariables && node != nullptr && node->kind != TermKind::Iri && !node->isBlank())
        fail(start, Text::tr("A statement must begin with an IRI, a prefixed name or a blank node.").str());
    const bool isDescribed = block.triples.size() + block.paths.size() > before;
    if (!isDescribed || atVerb(block))
        properties(block, subject);
}

void QueryParser::properties(Block& block, const PatternTerm& subject)
{
    for (bool hasMore = true; hasMore;) {
        if (!atVerb(block))
            expected(Text::tr("A property or a variable must come here.").str());
        checkTemplateTerm(block.rules);
        Verb verb;
        if (kind() == Kind::Variable)
            verb = variable();
        else if (block.isTemplate)
            verb = PropertyPath{.iris = {property()}};
        else
            verb = path();
        do {
            const PatternTerm object = graphNode(block);
            if (const auto* predicate = std::get_if<Variable>(&verb))
                addTriple(block, {subject, *predicate, object});
            else
                addPath(block, subject, std::get<PropertyPath>(verb), object);
        } while (take(","));
        hasMore = false;
        while (take(";"))
            hasMore = atVerb(block);
    }
}

PatternTerm QueryParser::graphNode(Block& block)
{
    checkTemplateTerm(block.rules);
    if (kind() == Kind::Variable)
        return variable();
    if (kind() == Kind::BlankLabel)
        return labelledBlank(block);
    if (is("("))
        return collection(block);
    if (atConstant())
        return constant();
    if (!take("["))
        expected(Text::tr("A variable, an IRI, a literal or a blank node must come here.").str());
    PatternTerm node = newBlank(block);
    if (!is("]"))
        properties(block, node);
    if (!take("]"))
        expected(Text::tr("A semicolon, a comma or the ] that closes the open [ must come here.").str());
    return node;
}

PatternTerm QueryParser::collection(Block& block)
{
    take();
    if (!block.rules.allowsBlanks && !is(")"))
        refuseBlankNode();
    const PatternTerm nil = Node::builtIn(RDF::nil);
    PatternTerm head = is(")") ? nil : newBlank(block);
    for (PatternTerm cell = head; !take(")");) {
        const PatternTerm member = graphNode(block);
        addTriple(block, {cell, Node::builtIn(RDF::first), member});
        PatternTerm rest = is(")") ? nil : newBlank(block);
        addTriple(block, {cell, Node::builtIn(RDF::rest), rest});
        cell = std::move(rest);
    }
    return head;
}

PatternTerm QueryParser::newBlank(const Block& block)
{
    if (block.isTemplate)
        return Node::blank("anon" + std::to_string(++m_templateBlanks));
    return unnamedVariable();
}

PatternTerm QueryParser::labelledBlank(const Block& block)
{
    const Mark at = mark();
    const std::string label(take().substr(2));
    if (block.isTemplate)
        return Node::blank("b" + label);
    const auto [entry, isNew] = m_blanks.try_emplace(label, LabelledBlank{noVariable, m_block});
    if (isNew)
        entry->second.variable = unnamedVariable();
    if (entry->second.block != m_block)
        fail(at, Text::tr("The blank node _:%1 is already used in another part of the pattern. Use a variable instead.")
                     .with(label));
    return entry->second.variable;
}

void QueryParser::addTriple(Block& block, TriplePattern triple)
{
    if (!block.isTemplate)
        deepen();
    block.triples.push_back(std::move(triple));
}

/// §18.2.2.4
void QueryParser::addPath(Block& block, const PatternTerm& subject, const PropertyPath& path, const PatternTerm& object)
{
    if (path.kind == PropertyPath::Kind::Link) {
        addTriple(block, {subject, Node::iri(path.iris.front()), object});
    } else if (path.kind == PropertyPath::Kind::Inverse) {
        addPath(block, object, path.operands.front(), subject);
    } else if (path.kind == PropertyPath::Kind::Sequence) {
        PatternTerm from = subject;
        for (const PropertyPath& step : path.operands) {
            PatternTerm to = &step == &path.operands.back() ? object : PatternTerm(unnamedVariable());
            addPath(block, from, step, to);
            from = std::move(to);
        }
    } else {
        deepen();
        GraphPattern& pattern = block.paths.emplace_back();
        pattern.kind = GraphPattern::Kind::Path;
        pattern.triples.push_back({subject, Node(), object});
        pattern.path = path;
        pattern.position = position();
    }
}

PropertyPath QueryParser::path()
{
    const auto operand = [this] { return measured(Stacking::Beside, [this] { return pathSequence(); }); };
    PropertyPath all = operand();
    if (is("|"))
        all = pathOver(PropertyPath::Kind::Alternative, std::move(all));
    while (take("|"))
        all.operands.push_back(operand());
    return all;
}

PropertyPath QueryParser::pathSequence()
{
    PropertyPath all = pathStep();
    if (is("/"))
        all = pathOver(PropertyPath::Kind::Sequence, std::move(all));
    while (take("/")) {
        all.operands.push_back(pathStep());
        deepen();
    }
    return all;
}

PropertyPath QueryParser::pathStep()
{
    const bool isInverse = take("^");
    PropertyPath step;
    if (take("!")) {
        step = negatedSet();
    } else if (take("(")) {
        step = path();
        expect(")");
    } else {
        step.iris.push_back(property());
    }
    if (take("?"))
        step = pathOver(PropertyPath::Kind::ZeroOrOne, std::move(step));
    else if (take("*"))
        step = pathOver(PropertyPath::Kind::ZeroOrMore, std::move(step));
    else if (take("+"))
        step = pathOver(PropertyPath::Kind::OneOrMore, std::move(step));
    if (isInverse)
        return pathOver(PropertyPath::Kind::Inverse, std::move(step));
    return step;
}

PropertyPath QueryParser::negatedSet()
{
    PropertyPath forward{.kind = PropertyPath::Kind::NegatedSet};
    PropertyPath backward = forward;
    const bool isList = take("(");
    if (!isList || !is(")")) {
        do {
            PropertyPath& set = take("^") ? backward : forward;
            set.iris.push_back(property());
        } while (isList && take("|"));
    }
    if (isList)
        expect(")");
    if (backward.iris.empty())
        return forward;
    backward = pathOver(PropertyPath::Kind::Inverse, std::move(backward));
    if (forward.iris.empty())
        return backward;
    PropertyPath either = pathOver(PropertyPath::Kind::Alternative, std::move(forward));
    either.operands.push_back(std::move(backward));
    return either;
}

} // namespace ontogauge::rdf::query
