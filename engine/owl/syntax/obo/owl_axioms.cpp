#include "engine/owl/syntax/obo/owl_axioms.h"

#include "engine/owl/syntax/functional/functional_reader.h"
#include "engine/owl/syntax/obo/line_scanner.h"

#include <tsl/robin_set.h>

namespace ontogauge::owl::parsing::obo {
namespace {

/// What bare axioms are enclosed in, with the prefixes of section 5.0.4 of the OBO 1.4 syntax.
constexpr std::string_view implicitStart =
    "Prefix(:=<http://purl.obolibrary.org/obo/>) Prefix(oboInOwl:=<http://www.geneontology.org/formats/oboInOwl#>) "
    "Prefix(dc:=<http://purl.org/dc/elements/1.1/>) Prefix(xml:=<http://www.w3.org/XML/1998/namespace>) Ontology(\n";

/// Gives axioms to the builder, and sees to it that their entities are declared, and only by their stanzas if they have
/// any. A finding about a term is then at its stanza, not in the header.
class AxiomReceiver {
public:
    AxiomReceiver(const FileContext& context, OntologyBuilder& builder, Declarations& declarations)
        : m_ids(context.ids), m_builder(builder), m_declarations(declarations)
    {
        for (const std::string& id : context.outline.ids(FrameKind::Term))
            m_terms.insert(m_ids.iri(id));
        for (const std::string& id : context.outline.ids(FrameKind::Instance))
            m_instances.insert(m_ids.iri(id));
    }

    void add(const StructuralAxiom& axiom, TextSpan span)
    {
        m_place = {.line = axiom.lines.first, .span = span};
        const bool isDeclaration = axiom.kind == AxiomKind::Declaration;
        if (isDeclaration && axiom.annotations.empty() && hasStanza(axiom.declared, axiom.terms[0].text))
            return;
        m_builder.addAxiom(axiom, span);
        const bool isAnnotation =
            !axiom.properties.empty() && axiom.properties[0].kind == EntityKind::AnnotationProperty;
        if (!isAnnotation)
            noteAll(axiom.classes);
        noteAll(axiom.properties);
        noteAll(axiom.annotations);
        noteAll(axiom.body);
        noteAll(axiom.head);
        if (!isDeclaration && !isAnnotation && axiom.kind != AxiomKind::Rule)
            noteAll(axiom.terms);
    }

private:
    [[nodiscard]] bool hasStanza(EntityKind kind, const std::string& iri) const
    {
        return kind == EntityKind::Class             ? m_terms.contains(iri)
               : kind == EntityKind::NamedIndividual ? m_instances.contains(iri)
                                                     : m_ids.kindOfProperty(iri) == kind;
    }

    template <typename Part>
    void noteAll(const std::vector<Part>& parts)
    {
        for (const Part& part : parts)
            note(part);
    }
    void note(EntityKind kind, const std::string& iri)
    {
        if (!hasStanza(kind, iri))
            m_declarations.add(kind, iri, m_place);
    }
    void note(const Node& individual)
    {
        if (individual.kind == TermKind::Iri)
            note(EntityKind::NamedIndividual, individual.text);
    }
    void note(const PropertyExpression& property)
    {
        if (property.kind != EntityKind::Unknown && m_ids.kindOfProperty(property.iri) == EntityKind::Unknown)
            m_declarations.add(property.kind, property.iri, m_place);
    }
    void note(const Annotation& annotation)
    {
        note(PropertyExpression{annotation.property, false, EntityKind::AnnotationProperty});
        noteAll(annotation.annotations);
    }
    void note(const StructuralAtom& atom)
    {
        if (atom.kind == RuleAtom::Kind::Class)
            note(atom.type);
        else if (atom.kind == RuleAtom::Kind::Property)
            note(atom.predicate);
    }
    void note(const ClassExpression& e)
    {
        const bool isOfData = (!e.operands.empty() && e.operands[0].isData()) ||
                              (e.kind == Constructor::Value && e.values[0].kind == TermKind::Literal);
        if (e.kind == Constructor::Named)
            note(e.datatype ? EntityKind::Datatype : EntityKind::Class, e.iri);
        else if (e.isRestriction() && !(e.isCount() && e.operands[0].is(RDFS::Resource)))
            note(PropertyExpression{e.iri, false, isOfData ? EntityKind::DataProperty : EntityKind::ObjectProperty});
        if (e.kind == Constructor::Value || e.kind == Constructor::OneOf)
            noteAll(e.values);
        noteAll(e.operands);
    }

    const Identifiers& m_ids;
    OntologyBuilder& m_builder;
    Declarations& m_declarations;
    tsl::robin_set<std::string> m_terms;
    tsl::robin_set<std::string> m_instances;
    Clause m_place; ///< Has the line and span of the current axiom.
};

/// The functional syntax of one or more clauses, with the way back to the file.
class AxiomText {
public:
    void append(const Clause& clause)
    {
        if (m_text.empty()) {
            m_line = clause.line;
            m_span.begin = clause.span.begin;
        }
        const std::string_view written = clause.values[0];
        const std::size_t begin = clause.span.end - trimmedEnd(written).size();
        std::size_t at = 0;
        // The OWL API does not escape a "!", so it begins a comment only outside a literal or an IRI.
        for (; at < written.size() && (written[at] != '!' || m_closer != 0); ++at) {
            const std::size_t offset = begin + at;
            if (const std::size_t joining = continuationSize(written.substr(at)); joining != 0)
                at += joining - 1;
            else if (written[at] == '\\' && at + 1 < written.size())
                add(escaped(written[++at]), offset);
            else
                add(written[at], offset);
        }
        m_span.end = begin + trimmedEnd(written.substr(0, at)).size();
        add('\n', m_span.end);
    }

    /// Whether it can be parsed without any further clause.
    [[nodiscard]] bool isComplete() const { return m_closer == 0 && m_depth <= 0 && m_lastKeyword != "Prefix"; }

    void addTo(SourceText& source, OntologyBuilder& builder, AxiomReceiver& receiver) const
    {
        const bool isBare = m_firstKeyword != "Prefix" && m_firstKeyword != "Ontology";
        // An unclosed axiom is left open, so that the error is reported at it.
        const std::string text = isBare ? std::string(implicitStart) + m_text + (isComplete() ? ")" : "") : m_text;
        const std::size_t added = isBare ? implicitStart.size() : 0;
        const auto inFile = [&](std::size_t offset) { return offsetInFile(offset - std::min(offset, added)); };
        const auto take = [&](const StructuralAxiom& axiom, TextSpan span) {
            receiver.add(axiom, {inFile(span.begin), inFile(span.end - 1) + 1});
        };
        readEmbeddedFunctional({text, m_line, m_span, inFile, take}, source, builder);
    }

    [[nodiscard]] bool isEmpty() const { return m_text.empty(); }

private:
    /// From `inText` on, the text is a copy of the file from `inFile` on.
    struct Run {
        std::size_t inText;
        std::size_t inFile;
    };

    void add(char c, std::size_t offset)
    {
        if (m_runs.empty() || m_runs.back().inFile + (m_text.size() - m_runs.back().inText) != offset)
            m_runs.push_back({m_text.size(), offset});
        follow(c);
        m_text += c;
    }

    /// Keeps track of brackets, literals, IRIs and comments.
    void follow(char c)
    {
        if (std::exchange(m_isEscaped, false))
            return;
        if (m_closer != 0) {
            m_isEscaped = m_closer == '"' && c == '\\';
            m_closer = c == m_closer ? '\0' : m_closer;
        } else if (c == '"' || c == '<') {
            m_closer = c == '<' ? '>' : c;
        } else if (c == '#' && (m_text.empty() || !isInName(m_text.back()))) {
            m_closer = '\n';
        } else if (c == ')') {
            --m_depth;
        } else if (c == '(' && m_depth++ == 0) {
            const std::string_view before = trimmedEnd(m_text);
            const auto start = std::find_if_not(before.rbegin(), before.rend(), isAsciiLetter);
            m_lastKeyword.assign(start.base(), before.end());
            if (m_firstKeyword.empty())
                m_firstKeyword = m_lastKeyword;
        }
    }

    static bool isInName(char c) { return !isBlank(c) && c != '\n' && c != '(' && c != ')'; }

    [[nodiscard]] std::size_t offsetInFile(std::size_t offset) const
    {
        const Run& run = *std::prev(std::ranges::upper_bound(m_runs, offset, {}, &Run::inText));
        return std::min(run.inFile + (offset - run.inText), m_span.end);
    }

    std::string m_text;
    std::vector<Run> m_runs;
    std::uint32_t m_line = 0;
    TextSpan m_span;

    std::ptrdiff_t m_depth = 0;
    char m_closer = 0; ///< What ends the literal, IRI or comment that the text has got to, if any.
    bool m_isEscaped = false;
    // The words before the first and the last bracket that are inside no other.
    std::string m_firstKeyword;
    std::string m_lastKeyword;
};

} // namespace

void addOwlAxioms(const Frame& header, const FileContext& context, SourceText& source, OntologyBuilder& builder,
                  Declarations& declarations)
{
    if (header.find("owl-axioms") == nullptr)
        return;
    AxiomReceiver receiver(context, builder, declarations);
    AxiomText text;
    for (const Clause& clause : header.clauses) {
        if (clause.meaning != Meaning::OwlAxioms)
            continue;
        text.append(clause);
        if (text.isComplete())
            std::exchange(text, {}).addTo(source, builder, receiver);
    }
    if (!text.isEmpty())
        text.addTo(source, builder, receiver);
}

} // namespace ontogauge::owl::parsing::obo
