#include "engine/authoring/interview/questioner.h"
#include "engine/authoring/interview/typed_values.h"
#include "engine/base/text.h"

#include <QLocale>

namespace ontogauge::authoring {

std::vector<ExprId> Questioner::boundsOf(const Field& field) const
{
    std::vector<ExprId> bounds{field.filler};
    for (const Role role : m_review->closure().rules->roles.supers(field.role))
        append(bounds, listAt(m_ranges, role.key()));
    return bounds;
}

std::vector<TermId> Questioner::classesIn(ExprId id) const
{
    const Expr& e = m_pool[id];
    std::vector<TermId> classes;
    if (e.kind == ExprKind::Class && m_review->model().ontology->entities.isObject(e.term))
        classes.push_back(e.term);
    for (const ExprId operand : e.kind == ExprKind::And ? e.operands : std::vector<ExprId>())
        append(classes, classesIn(operand));
    return classes;
}

TermId Questioner::disjointTypeOf(TermId object, TermId named) const
{
    const std::vector<ToldHierarchy::Exclusion> exclusions = m_told.exclusionsOf(m_pool.findClass(named));
    for (const ExprId type : exclusions.empty() ? std::span<const ExprId>() : m_review->closure().typesOf(object))
        if (type < m_pool.size() && m_pool[type].kind == ExprKind::Class &&
            ToldHierarchy::exclude(exclusions, m_told.exclusionsOf(type)))
            return m_pool[type].term;
    return noTerm;
}

TermId Questioner::classOf(const Field& field) const
{
    for (const ExprId bound : boundsOf(field))
        if (const std::vector<TermId> classes = classesIn(bound); !classes.empty())
            return classes.front();
    return noTerm;
}

Field Questioner::fieldFor(TermId subject, Role role, ExprId filler) const
{
    const Entities& entities = m_review->model().ontology->entities;
    const TermTable& terms = m_review->graph().terms();
    Field field{.subject = subject, .role = role, .filler = filler};
    const std::vector<ExprId> bounds = boundsOf(field);
    const auto telling = std::ranges::find_if(
        bounds, [&](ExprId id) { return id > ExprPool::thing && m_pool[id].term != RDFS::Literal; });
    if (telling != bounds.end())
        field.takes = m_wording.verbaliser().kind(*telling);
    if (m_functional.contains(role))
        field.most = 1;
    std::vector<ExprId> lists = bounds;
    for (const ExprId bound : bounds)
        append(lists, m_matcher->equivalents(bound));
    for (const ExprId bound : lists)
        if (m_pool[bound].kind == ExprKind::OneOf && field.members.empty())
            for (const TermId member : m_pool[bound].terms)
                if (!StableIds::isHashed(terms, member) &&
                    (!m_pool[filler].isData() ||
                     m_matcher->matches(m_review->closure().representative[member], filler, Reading::Descriptive)))
                    field.members.push_back(nodeOf(member));

    const std::span<const Pair> pairs = m_review->closure().known(role.property()).stored().pairs(role.isInverse());
    bool testsLiterals = false;
    m_pool.walk(filler, [&](ExprId id) {
        const Component* const component = m_pool[id].component.get();
        testsLiterals =
            testsLiterals || (component != nullptr && component->isOfLiteral() && !m_pool[filler].isRestriction() &&
                              (pairs.empty() || terms.isLiteral(pairs.front().to)));
    });
    const bool wantsObjects = filler != ExprPool::anything && !m_pool[filler].isData() && !testsLiterals;
    const bool isData = testsLiterals || std::ranges::any_of(bounds, [&](ExprId id) { return m_pool[id].isData(); }) ||
                        entities.is(role.property(), Use::DataProperty) ||
                        (pairs.empty() ? entities.isAnnotation(role.property()) : terms.isLiteral(pairs.front().to));
    if (!field.members.empty()) {
        field.kind = Field::Kind::List;
        field.takes = m_wording.verbaliser().kind(
            *std::ranges::find(lists, ExprKind::OneOf, [this](ExprId id) { return m_pool[id].kind; }));
    } else if (isData && !wantsObjects && !role.isInverse()) {
        fitToData(field);
    } else {
        field.isUntyped = telling == bounds.end() && !wantsObjects && pairs.empty() && !role.isInverse() &&
                          !entities.is(role.property(), Use::ObjectProperty);
    }
    if (field.takes.empty())
        field.takes = (field.kind == Field::Kind::Object   ? Text::tr("something")
                       : field.kind == Field::Kind::Date   ? Text::tr("a date")
                       : field.kind == Field::Kind::Number ? Text::tr("a number")
                                                           : Text::tr("text"))
                          .str();
    return field;
}

/// Adapts a field to literal values. The datatype is that of the first bound that names one, or else that of an
/// existing value of the property.
void Questioner::fitToData(Field& field) const
{
    const TermTable& terms = m_review->graph().terms();
    TermId datatype = noTerm;
    const std::function<void(ExprId)> look = [&](ExprId id) {
        const Expr& e = m_pool[id];
        if (e.component && e.component->kind == Component::Kind::Datatype && datatype == noTerm)
            datatype = e.terms.front();
        if (e.component && e.component->kind == Component::Kind::Language && !e.component->texts.empty() &&
            e.component->texts.front() != "*")
            field.language = e.component->texts.front();
        if (e.kind == ExprKind::DataNot || (!e.isData() && e.kind != ExprKind::And))
            return;
        if (e.kind == ExprKind::Datatype && datatype == noTerm && e.term != RDFS::Literal &&
            (xsd::isKnownDatatype(terms.text(e.term)) || !m_definitions.contains(id)))
            datatype = e.term;
        for (std::size_t i = 0; e.kind == ExprKind::Datatype && i < e.terms.size(); i += 2)
            if (e.terms[i] == RDF::langRange && terms.text(e.terms[i + 1]) != "*" && field.language.empty())
                field.language = terms.text(e.terms[i + 1]);
        for (const ExprId operand : e.operands)
            look(operand);
        if (const auto defined = m_definitions.find(id); defined != m_definitions.end())
            look(defined->second);
    };
    for (const ExprId bound : boundsOf(field))
        look(bound);
    const std::span<const Triple> used = m_review->graph().with(field.role.property());
    if (datatype == noTerm && !used.empty() && terms.isLiteral(used.front().object))
        datatype = terms.datatype(used.front().object);
    const bool isTagged = datatype == RDF::langString || datatype == RDF::dirLangString;
    if (isTagged && field.language.empty())
        field.language = m_review->request.sources.language;
    if (datatype == RDF::dirLangString)
        field.language +=
            QLocale(QString::fromStdString(field.language)).textDirection() == Qt::RightToLeft ? "--rtl" : "--ltr";
    if (datatype != noTerm && datatype != XSD::string && !isTagged && datatype != RDF::PlainLiteral)
        field.datatype =
            datatype == OWL::real || datatype == OWL::rational ? terms.text(XSD::decimal) : terms.text(datatype);
    field.kind = localName(field.datatype) == "date" ? Field::Kind::Date
                 : isNumeric(field.datatype)         ? Field::Kind::Number
                                                     : Field::Kind::Text;
    if (datatype == XSD::boolean) {
        field.kind = Field::Kind::List;
        field.members = {Node::literal("true", field.datatype), Node::literal("false", field.datatype)};
    }
}

std::string Questioner::hintFor(const Field& field)
{
    return field.kind == Field::Kind::Date              ? Text::tr("%1, as in 2024-03-31").with(field.takes)
           : field.takes == Text::tr("something").str() ? Text::tr("name it").str()
                                                        : field.takes;
}

} // namespace ontogauge::authoring
