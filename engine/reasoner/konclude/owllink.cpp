#include "engine/reasoner/konclude/owllink.h"

#include "engine/base/diagnostic.h"
#include "engine/base/text.h"
#include "engine/rdf/graph/vocabulary.h"

#include <QXmlStreamReader>

namespace ontogauge::reasoner {
namespace {

using Ids = std::vector<std::uint32_t>;

std::string entity(std::string_view element, const std::string& iri)
{
    return std::string("<owl:").append(element).append(" IRI=\"").append(iri).append("\"/>");
}

/// Reads the answers in the order in which `writeRequest` asks.
class ResponseReader {
public:
    ResponseReader(std::string_view response, const DlQuestions& questions)
        : m_xml(QByteArray::fromRawData(response.data(), std::ssize(response))), m_questions(questions)
    {
    }

    DlAnswers read() &&
    {
        enter(u"ResponseMessage");
        for (const QStringView done : {QStringView(u"KB"), QStringView(u"OK")}) {
            enter(done);
            m_xml.skipCurrentElement();
        }
        enter(u"BooleanResponse");
        const QString result = m_xml.attributes().value("result").toString();
        if (result == "false")
            return {.consistent = false};
        require(result == "true");
        if (m_questions.onlyConsistency)
            return {};
        m_xml.skipCurrentElement();
        readHierarchy();
        if (!m_questions.individuals.empty()) {
            readEqualities();
            readTypes();
            readRelations();
        }
        require(!m_xml.readNextStartElement() && !m_xml.hasError());
        for (std::vector<Pair>* pairs : {&m_answers.types, &m_answers.subsumptions, &m_answers.equalities})
            sortPairs(*pairs);
        for (auto& entry : m_answers.relations)
            sortPairs(entry.second);
        return std::move(m_answers);
    }

private:
    static void require(bool holds)
    {
        if (!holds)
            throw InputError(Text::tr("Konclude, the DL reasoner, gave an answer that is incomplete or cannot be read, "
                                      "so nothing was checked.")
                                 .str());
    }

    void enter(QStringView name) { require(m_xml.readNextStartElement() && m_xml.name() == name); }

    /// The classes or individuals inside the current element, each of which must be one that was asked about.
    Ids members(DlName kind)
    {
        const Ids& known = kind == DlName::Class ? m_questions.classes : m_questions.individuals;
        const QString start = QString::fromUtf8(dlSpace) + QLatin1Char(static_cast<char>(kind));
        Ids found;
        for (; m_xml.readNextStartElement(); m_xml.skipCurrentElement()) {
            const QString iri = m_xml.attributes().value("IRI").toString();
            if (kind == DlName::Class && (iri.endsWith("#Thing") || iri.endsWith("#Nothing"))) {
                found.push_back(iri.endsWith("#Thing") ? ExprPool::thing : ExprPool::nothing);
                continue;
            }
            bool isNumber = false;
            found.push_back(QStringView(iri).mid(start.size()).toUInt(&isNumber));
            require(iri.startsWith(start) && isNumber && std::ranges::binary_search(known, found.back()));
        }
        return found;
    }

    void readHierarchy()
    {
        enter(u"ClassHierarchy");
        enter(u"ClassSynset");
        const Ids unsatisfiable = members(DlName::Class);
        IdMap<Atom, Ids> parents;
        while (m_xml.readNextStartElement()) {
            enter(u"ClassSynset");
            const Ids supers = members(DlName::Class);
            for (const Atom atom : supers)
                append(parents[atom], supers);
            enter(u"SubClassSynsets");
            while (m_xml.readNextStartElement()) {
                const Ids equivalents = members(DlName::Class);
                for (const Atom atom : equivalents) {
                    append(parents[atom], supers);
                    append(parents[atom], equivalents);
                }
            }
            m_xml.skipCurrentElement();
        }
        const IdSet<Atom> empty(unsatisfiable.begin(), unsatisfiable.end());
        for (const Atom atom : m_questions.classes) {
            if (empty.contains(atom))
                m_answers.subsumptions.push_back({atom, ExprPool::nothing});
            else
                addSupers(atom, parents);
        }
    }

    void addSupers(Atom atom, const IdMap<Atom, Ids>& parents)
    {
        IdSet<Atom> seen{atom};
        for (Ids open{atom}; !open.empty();) {
            const std::span<const Atom> above = listAt(parents, open.back());
            open.pop_back();
            for (const Atom super : above) {
                if (!seen.insert(super).second)
                    continue;
                open.push_back(super);
                if (super != ExprPool::thing)
                    m_answers.subsumptions.push_back({atom, super});
            }
        }
    }

    void readEqualities()
    {
        enter(u"SetOfIndividualSynsets");
        IdSet<TermId> listed;
        while (m_xml.readNextStartElement()) {
            const Ids same = members(DlName::Individual);
            listed.insert(same.begin(), same.end());
            const auto least = std::ranges::min_element(same);
            for (const TermId individual : same)
                if (individual != *least)
                    m_answers.equalities.push_back({individual, *least});
        }
        require(listed.size() == m_questions.individuals.size());
    }

    Ids individuals()
    {
        enter(u"SetOfIndividuals");
        return members(DlName::Individual);
    }

    void readTypes()
    {
        auto probe = m_questions.values.begin();
        for (const Atom atom : m_questions.classes) {
            const bool isProbe = probe != m_questions.values.end() && probe->atom == atom;
            for (const TermId instance : m_questions.withoutInstances.contains(atom) ? Ids() : individuals()) {
                if (!isProbe)
                    m_answers.types.push_back({instance, atom});
                else if (probe->property != OWL::sameAs)
                    m_answers.relations[probe->property].push_back({instance, probe->value});
                else if (instance != probe->value)
                    m_answers.equalities.push_back(
                        {std::max(instance, probe->value), std::min(instance, probe->value)});
            }
            probe += isProbe ? 1 : 0;
        }
    }

    void readRelations()
    {
        for (const TermId property : m_questions.properties)
            for (const TermId source : m_questions.sources)
                for (const TermId target : individuals())
                    m_answers.relations[property].push_back({source, target});
    }

    QXmlStreamReader m_xml;
    const DlQuestions& m_questions;
    DlAnswers m_answers;
};

} // namespace

std::string writeRequest(const DlQuestions& questions, const std::string& ontologyPath)
{
    std::string request = R"(<RequestMessage xmlns="http://www.owllink.org/owllink#" xmlns:owl=")";
    request.append(OWL::space).append("\">\n");
    const auto ask = [&](std::string_view command, std::string_view attributes = {}, const std::string& about = {}) {
        request.append("<").append(command).append(" kb=\"k\"").append(attributes).append(">");
        request.append(about).append("</").append(command).append(">\n");
    };
    constexpr std::string_view indirect = R"( direct="false")";
    ask("CreateKB");
    ask("LoadOntologies", {}, R"(<OntologyIRI IRI="file:)" + ontologyPath + R"("/>)");
    ask("IsKBSatisfiable");
    if (!questions.onlyConsistency)
        ask("GetSubClassHierarchy");
    if (!questions.individuals.empty()) {
        ask("GetInstances", indirect, entity("Class", std::string(OWL::space).append("Thing")));
        for (const Atom atom : questions.classes)
            if (!questions.withoutInstances.contains(atom))
                ask("GetFlattenedInstances", indirect, entity("Class", dlIri(DlName::Class, atom)));
    }
    for (const TermId property : questions.properties)
        for (const TermId source : questions.sources)
            ask("GetFlattenedObjectPropertyTargets", {},
                entity("ObjectProperty", dlIri(DlName::Property, property)) +
                    entity("NamedIndividual", dlIri(DlName::Individual, source)));
    return request + "</RequestMessage>\n";
}

DlAnswers readResponse(std::string_view response, const DlQuestions& questions)
{
    return ResponseReader(response, questions).read();
}

} // namespace ontogauge::reasoner
