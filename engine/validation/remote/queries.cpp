#include "engine/validation/remote/queries.h"

#include "engine/base/file_bytes.h"
#include "engine/base/text.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/rdf/query/parser/tokens.h"
#include "engine/validation/check/queries/query_outcome.h"
#include "engine/validation/constraints/queries/saved_query.h"
#include "engine/validation/constraints/shacl/sparql_shapes.h"
#include "engine/validation/remote/free_query.h"
#include "engine/validation/remote/sparql_translator.h"
#include "engine/validation/remote/store_trust.h"
#include "engine/validation/remote/term_filters.h"

#include <QDir>

namespace ontogauge::validation::sparql {
namespace {

const std::string focus = "?focus";
const std::string value = "?value";

Patterns ofExpressions(SparqlTranslator& say, const Constraint& constraint, Mode mode)
{
    const Reading reading = conclusionReading(mode);
    Patterns patterns{
        .checked = say.binding(focus, constraint.condition, conditionReading(mode), constraint.shape != nullptr)};
    patterns.failing =
        subquery(focus, patterns.checked) + say.where(negated(say.matches(focus, constraint.conclusion, reading)));
    if (mode == Mode::Prescriptive || mode == Mode::Integrity)
        patterns.implied =
            patterns.failing + say.where(say.matches(focus, constraint.conclusion, Reading::Descriptive));
    const bool forbids = mode == Mode::Negative;
    const std::vector<std::string> blamed =
        say.blame(focus, value, forbids ? constraint.condition : constraint.conclusion, reading, !forbids);
    // In a plain join with the failing objects, Virtuoso loses rows of a repeated path.
    if (!blamed.empty())
        patterns.blamed = subquery("?focus ?value", unionOf(blamed)) + say.where(say.exists(focus, patterns.failing));
    return patterns;
}

/// Returns the patterns for a property or key axiom, with the same focus nodes and values as `checkAxiom`.
Patterns ofAxiom(SparqlTranslator& say, const Axiom& axiom)
{
    constexpr Reading known = Reading::Known;
    std::vector<Path> paths;
    paths.reserve(axiom.roles.size());
    for (const Role role : axiom.roles)
        paths.push_back(Path::of(role));
    std::vector<std::string> checked;
    std::vector<std::string> faults;
    const auto add = [&](Component::Kind kind, const Path& a, const Path& b) {
        checked.push_back(say.link(focus, a, known, say.fresh()));
        faults.push_back(say.faultsOfPair(focus, value, {.kind = kind, .paths = {a, b}}, known));
    };
    switch (axiom.kind) {
    case AxiomKind::SubPropertyOf:
    case AxiomKind::PropertyChain:
        add(Component::Kind::Within, Path::group(Path::Kind::Sequence, {paths.begin(), paths.end() - 1}), paths.back());
        break;
    case AxiomKind::Transitive: add(Component::Kind::Within, {.parts = {paths[0], paths[0]}}, paths[0]); break;
    case AxiomKind::Symmetric: add(Component::Kind::Within, paths[0], paths[0].inverse()); break;
    case AxiomKind::Asymmetric: add(Component::Kind::Disjoint, paths[0], paths[0].inverse()); break;
    case AxiomKind::EquivalentProperties:
    case AxiomKind::InverseProperties:
        for (const std::size_t i : {0U, 1U})
            add(Component::Kind::Within, paths[i],
                axiom.kind == AxiomKind::InverseProperties ? paths[1 - i].inverse() : paths[1 - i]);
        break;
    case AxiomKind::DisjointProperties:
        for (const Path& a : paths)
            for (const Path& b : paths)
                if (&a != &b)
                    add(Component::Kind::Disjoint, a, b);
        break;
    case AxiomKind::Irreflexive:
        checked = {say.link(focus, paths[0], known, value)};
        faults = {checked[0] + filter("?focus = ?value")};
        break;
    case AxiomKind::Reflexive:
        checked = {say.individuals(focus)};
        return {.checked = checked[0],
                .failing = subquery(focus, checked[0]) +
                           say.where(negated(say.exists(focus, say.link(focus, paths[0], known, value) +
                                                                   filter("?focus = ?value"))))};
    case AxiomKind::InverseFunctional: {
        // A shared literal cannot be the focus, so each subject that has it fails instead.
        const std::string holds = say.link(focus, paths[0], known, value) + filter("isLiteral(?value)");
        const std::string isHeld = say.link(value, paths[0], known, focus) + filter("!isLiteral(?focus)");
        checked = {holds, isHeld};
        faults = {holds + say.link("?other", paths[0], known, value) + filter("?other != ?focus"),
                  isHeld + say.link("?other", paths[0], known, focus) + filter("?other != ?value")};
        break;
    }
    case AxiomKind::HasKey:
        checked = {say.binding(focus, axiom.classes[0], known, false)};
        faults = {subquery(focus, checked[0]) + say.sharingKey(focus, value, paths, axiom.classes[0], known)};
        break;
    case AxiomKind::SubClassOf:
    case AxiomKind::EquivalentClasses:
    case AxiomKind::DisjointClasses:
    case AxiomKind::DisjointUnion:
    case AxiomKind::Domain:
    case AxiomKind::Range:
    case AxiomKind::Functional:
    case AxiomKind::DatatypeDefinition:
    case AxiomKind::ClassAssertion:
    case AxiomKind::PropertyAssertion:
    case AxiomKind::NegativeAssertion:
    case AxiomKind::SameIndividual:
    case AxiomKind::DifferentIndividuals:
    case AxiomKind::Rule:
    case AxiomKind::Declaration:

        throw InputError(Text::tr("Rules, and axioms about single individuals, are not turned into queries.").str());
    }
    return {.checked = unionOf(checked), .failing = unionOf(faults), .blamed = unionOf(faults)};
}

Patterns ofFreeQuery(SparqlTranslator& say, const Constraint& constraint, Mode mode, const Component& component,
                     const Graph& graph)
{
    const FreeQuery query = readFreeQuery(component.texts.front(), graph.prefixes());
    const std::string checked = say.binding(focus, constraint.condition, conditionReading(mode), false);
    const std::string selected = query.variable == focus ? focus : '(' + query.variable + " AS ?focus)";
    return {.prologue = query.prologue,
            .checked = checked,
            .failing = subquery(focus, checked) + subquery(selected, "{ " + query.select + "\n}\n")};
}

/// The user's own text, with a PREFIX line for each prefix that it takes from the files.
std::string textOfQueryCheck(const QueryCheck& check)
{
    if (check.saved.kind == SavedQuery::Kind::Question)
        throw InputError(Text::tr("It is a competency question, whose rows are answers and not violations.").str());
    if (!check.parsed)
        throw InputError(Text::tr("It is a class expression, which only a reasoner can answer.").str());
    const std::string& written = check.saved.sparql;
    const std::vector<query::Token> tokens = query::tokenise(written);
    std::vector<std::string_view> declared;
    for (std::size_t i = 1; i < tokens.size(); ++i)
        if (query::isSameWord(tokens[i - 1].in(written), "PREFIX"))
            declared.push_back(tokens[i].in(written));
    std::string text;
    for (const auto& [name, space] : check.parsed->prefixes)
        if (!contains(declared, name + ':'))
            text.append("PREFIX ").append(name).append(": <").append(space).append(">\n");
    return text + written + (written.ends_with('\n') ? "" : "\n");
}

Patterns ofConstraint(SparqlTranslator& say, const Matcher& matcher, const Constraint& constraint, Mode mode)
{
    if (constraint.axiom && mode != Mode::Integrity) {
        const Path written = Path::of(constraint.axiom->roles[0]);
        const std::string asserted = say.link(focus, written, Reading::Asserted, value);
        const std::string known =
            say.link(focus, Path::of(constraint.axiom->roles[1]), Reading::Known, "?other") + filter("?other = ?value");
        const std::string faults = asserted + say.where(negated(say.exists("?focus ?value", asserted + known)));
        return {.checked = asserted, .failing = faults, .blamed = faults};
    }
    if (constraint.axiom)
        return ofAxiom(say, *constraint.axiom);
    if (constraint.shape && !queriesIn(matcher.expressions(), constraint).empty())
        throw InputError(Text::tr("The SPARQL and the node expressions of shapes are run only on files.").str());
    const Component* const component = matcher.expressions()[constraint.conclusion].component.get();
    if (component != nullptr && component->kind == Component::Kind::Query)
        return ofFreeQuery(say, constraint, mode, *component, *matcher.closure().ontology().graph);
    return ofExpressions(say, constraint, mode);
}

/// Indents a query by its open braces. A query with a triple-quoted string is returned unchanged, as indenting could
/// alter the string.
std::string indented(const std::string& text)
{
    if (text.find("\"\"\"") != std::string::npos || text.find("'''") != std::string::npos)
        return text;
    std::string lines;
    std::size_t depth = 0;
    for (std::size_t at = 0; at < text.size();) {
        const std::string_view line = std::string_view(text).substr(at, text.find('\n', at) - at);
        depth -= line.starts_with('}') && depth > 0 ? 1 : 0;
        lines.append(2 * depth + (line.starts_with("&&") || line.starts_with("||") ? 4 : 0), ' ').append(line) += '\n';
        depth += line.ends_with('{') ? 1 : 0;
        at += line.size() + 1;
    }
    return lines;
}

} // namespace

std::string selectDistinct(const std::string& variables, const std::string& pattern)
{
    return "SELECT DISTINCT " + variables + " WHERE {\n" + pattern + '}';
}

std::string membersPattern(const Matcher& matcher, const Rewriting& rewriting, ExprId type)
{
    return SparqlTranslator(matcher, rewriting).binding(focus, type, Reading::Descriptive, false);
}

Patterns patternsOf(const Matcher& matcher, const Rewriting& rewriting, const Constraint& constraint, Mode mode)
{
    SparqlTranslator say(matcher, rewriting);
    Patterns patterns = ofConstraint(say, matcher, constraint, mode);
    patterns.listedNodes = say.listedNodes();
    return patterns;
}

bool isAboutOntology(const Model& model, const Constraint& constraint)
{
    const auto isComputed = [](Role role) { return subclassRelations.contains(role.property()); };
    if (constraint.origin == Origin::Pack || constraint.axiom)
        return constraint.origin == Origin::Pack || std::ranges::any_of(constraint.axiom->roles, isComputed);
    const ExprPool& pool = model.expressions();
    // A query may read anything.
    if (!queriesIn(pool, constraint).empty())
        return false;
    const Expr& condition = pool[constraint.condition];
    return std::ranges::any_of(
        condition.kind == ExprKind::And || condition.kind == ExprKind::Or ? condition.operands
                                                                          : std::vector{constraint.condition},
        [&](ExprId id) {
            const Expr& e = pool[id];
            const bool isKindOfTerm = e.term == OWL::Class || e.term == RDFS::Class || e.term == RDF::Property ||
                                      owlEntityTypes.contains(e.term) || subTerms.contains(e.term);
            return e.isRestriction() ? isComputed(e.role) || e.role.property() == RDFS::subClassOf
                                     : e.kind == ExprKind::Class && isKindOfTerm;
        });
}

std::vector<Query> queriesOf(const Result& result, std::span<const std::uint32_t> constraints, const Job& job)
{
    const Rewriting rewriting(result.closure(), job);
    const NotPushedDown notPushedDown(*result.model, result.closure(), rewriting, false);
    std::vector<Query> queries;
    for (const std::uint32_t index : constraints) {
        job.poll();
        const Constraint& constraint = result.model->constraints[index];
        const Mode mode = result.constraints[index].mode;
        Query& query = queries.emplace_back(Query{index});
        try {
            if (constraint.query) {
                query.text = textOfQueryCheck(*constraint.query);
                if (result.constraints[index].query->view != View::Asserted)
                    query.notPushedDown.push_back(Text::tr("the inferences that it runs over").str());
                continue;
            }
            if (isAboutOntology(*result.model, constraint))
                throw InputError(
                    Text::tr("It is about the ontology's own classes and properties, not about data.").str());
            const Patterns patterns = patternsOf(*result.matcher, rewriting, constraint, mode);
            query.text = patterns.prologue + indented(selectDistinct(focus, patterns.failing));
            query.notPushedDown = notPushedDown.of(constraint, mode);
            for (const ExprId side : constraint.axiom ? constraint.axiom->classes
                                                      : std::vector{constraint.condition, constraint.conclusion})
                append(query.notPushedDown, inexactTestsOf(*result.matcher, side, conclusionReading(mode)));
            sortUnique(query.notPushedDown);
        } catch (const InputError& error) {
            query.whyNone = error.errors().front().message;
        }
    }
    return queries;
}

std::string withComments(const Result& result, const Query& query)
{
    constexpr std::size_t mostNamed = 10;
    const auto comment = [](const std::string& text) { return "# " + oneLine(text) + '\n'; };
    const Constraint& constraint = result.model->constraints[query.constraint];
    std::string text = comment(result.model->title(constraint)) + comment(constraint.id);
    if (query.text.empty())
        return text + comment(Text::tr("There is no query. %1").with(query.whyNone));
    for (const std::string& lacking :
         std::span(query.notPushedDown).first(std::min(query.notPushedDown.size(), mostNamed)))
        text += comment(Text::tr("Not compiled in: %1").with(lacking));
    if (query.notPushedDown.size() > mostNamed)
        text += comment(Text::tr("Not compiled in: %1 more").with(query.notPushedDown.size() - mostNamed));
    return text + query.text;
}

std::vector<std::string> genericQueries()
{
    std::vector<std::string> names;
    for (const QFileInfo& file : QDir(":/queries").entryInfoList(QDir::Files, QDir::Name))
        names.push_back(file.baseName().toStdString());
    return names;
}

std::string genericQuery(const std::string& name)
{
    if (!contains(genericQueries(), name))
        throw InputError(
            Text::tr("There is no query called “%1”. There are: %2.").with(name, join(genericQueries(), ", ")));
    return fileBytes(":/queries/" + name + ".rq", {});
}

} // namespace ontogauge::validation::sparql
