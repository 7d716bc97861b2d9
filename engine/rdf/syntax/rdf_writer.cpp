#include "engine/rdf/syntax/rdf_writer.h"

#include <ostream>
#include <serd/serd.h>
#include <stdexcept>

#include "engine/base/byte_set.h"
#include "engine/base/c_interop.h"
#include "engine/base/containers.h"
#include "engine/rdf/graph/ntriples_escapes.h"
#include "engine/rdf/syntax/abbreviations.h"

namespace ontogauge::rdf {
namespace {

/// The OWL syntaxes let an IRI hold characters that Turtle refuses even as escapes, so those are percent-encoded.
void appendIri(std::string& out, std::string_view iri)
{
    static constexpr ByteSet refused([](unsigned char c) { return c == 0 || c == ' ' || c == '<' || c == '>'; });
    for (std::size_t at = 0; (at = refused.firstIn(iri)) != iri.size(); iri.remove_prefix(at + 1))
        out.append(iri.substr(0, at))
            .append(iri[at] == ' '   ? "%20"
                    : iri[at] == '<' ? "%3C"
                    : iri[at] == '>' ? "%3E"
                                     : "%00");
    out += iri;
}

/// The node's flags are left empty, so Serd never writes a literal as a `"""` string. Serd's own reader misreads some
/// of those, and a raw line break in one would not survive a conversion of line ends.
SerdNode serdNode(SerdType type, const std::string& text)
{
    return {bytesOf(text), text.size(), 0, 0, type};
}

/// Makes an IRI node that Serd writes in full. Serd picks the IRIs to abbreviate by comparing C strings, and
/// abbreviates them even where that is wrong. An extra character between the node's end and the zero byte defeats the
/// comparison.
SerdNode unabbreviated(std::string& iri)
{
    iri += '.';
    return {bytesOf(iri), iri.size() - 1, 0, 0, SERD_URI};
}

/// Whether Serd might spell a lexical form otherwise than canonical N-Triples does. That has `\b` and `\f` where Serd
/// has
/// `\u0008` and `\u000C`, and it escapes U+FFFE and U+FFFF, which begin with the byte 0xEF.
bool needsOwnEscapes(std::string_view lexical)
{
    static constexpr ByteSet suspects([](unsigned char c) { return c == '\b' || c == '\f' || c == 0xef; });
    return suspects.firstIn(lexical) != lexical.size();
}

std::string quotedString(std::string_view lexical)
{
    std::string text = "\"";
    for (std::size_t at = 0; (at = lexical.find("\xEF\xBF", at)) != std::string_view::npos;) {
        const std::string_view last = lexical.substr(at + 2, 1);
        if (last != "\xBE" && last != "\xBF") {
            at += 2;
            continue;
        }
        appendEscaped(text, lexical.substr(0, at), false);
        text += last == "\xBE" ? "\\uFFFE" : "\\uFFFF";
        lexical.remove_prefix(std::exchange(at, 0) + 3);
    }
    appendEscaped(text, lexical, false);
    return text + '"';
}

} // namespace

TermView::TermView(const TermTable& terms, TermId term)
    : kind(terms.kind(term)), text(terms.text(term)), language(terms.tag(term))
{
    if (kind == TermKind::TripleTerm)
        quoted = Node::of(terms, term).quoted;
    if (kind == TermKind::Literal && language.empty() && terms.datatype(term) != XSD::string)
        datatype = terms.text(terms.datatype(term));
}

class RdfWriter::Serd {
public:
    Serd(std::ostream& out, Syntax syntax, std::span<const Prefix> prefixes)
        : m_out(out), m_isTurtle(syntax == Syntax::Turtle)
    {
        for (const Prefix& prefix : m_isTurtle ? prefixes : std::span<const Prefix>())
            if (isWritable(prefix) && std::ranges::find(m_prefixes, prefix.name, &Prefix::name) == m_prefixes.end())
                m_prefixes.push_back(prefix);
        m_isUsed.resize(m_prefixes.size());
        // Nothing is resolved against the base. Without one, Serd would stop halfway through an IRI with no scheme.
        const std::string base(ogSpace);
        const SerdNode baseNode = serdNode(SERD_URI, base);
        m_environment.reset(serd_env_new(&baseNode));
        m_writer.reset(serd_writer_new(m_isTurtle ? SERD_TURTLE : SERD_NTRIPLES,
                                       static_cast<SerdStyle>(SERD_STYLE_ABBREVIATED | SERD_STYLE_BULK),
                                       m_environment.get(), nullptr, sink, this));
    }

    void declarePrefixes()
    {
        for (const Prefix& prefix : m_prefixes) {
            const SerdNode name = serdNode(SERD_LITERAL, prefix.name);
            const SerdNode space = serdNode(SERD_URI, prefix.space);
            serd_writer_set_prefix(m_writer.get(), &name, &space);
        }
    }

    void begin(const TermView& subject)
    {
        m_open.resize(1);
        Subject& top = m_open.back();
        const SerdNode written = node(subject, top.text);
        top.text.resize(written.n_bytes);
        top.type = written.type;
        top.flags = 0;
    }

    void beginAnonymous() { m_open = {{newLabel(), SERD_BLANK, SERD_EMPTY_S}}; }

    void add(const TermView& predicate, const TermView& object, SerdStatementFlags flags = 0)
    {
        const Subject& current = m_open.back();
        const SerdNode subject = serdNode(current.type, current.text);
        // Serd writes `a`, and recognises the links of a list, only by their full IRIs.
        const bool inFull = predicate.text == builtInIri(RDF::type) || (current.flags & SERD_LIST_CONT) != 0;
        const SerdNode verb =
            inFull ? serdNode(SERD_URI, m_predicate = predicate.text) : iri(predicate.text, m_predicate);
        const SerdNode value = node(object, m_object);
        const bool isTyped = !object.datatype.empty() || object.kind == TermKind::TripleTerm;
        const SerdNode datatype = isTyped ? datatypeOf(object) : SerdNode{};
        const SerdNode language = serdNode(SERD_LITERAL, m_language = object.language);
        if (serd_writer_write_statement(m_writer.get(), current.flags | flags, nullptr, &subject, &verb, &value,
                                        isTyped ? &datatype : nullptr,
                                        object.language.empty() ? nullptr : &language) != SERD_SUCCESS)
            throw std::logic_error("Serd refused a statement.");
    }

    void addTriple(const TermView& subject, const TermView& predicate, const TermView& object)
    {
        begin(subject);
        if (m_isTurtle ||
            (object.kind == TermKind::Literal ? !needsOwnEscapes(object.text) : object.kind != TermKind::TripleTerm))
            return add(predicate, object);
        // Finishing flushes Serd's buffer.
        serd_writer_finish(m_writer.get());
        m_out << spelt(subject) << ' ' << spelt(predicate) << ' ' << spelt(object) << " .\n";
    }

    void openBlank(const TermView& predicate)
    {
        const Node blank = Node::blank(newLabel());
        add(predicate, blank, SERD_ANON_O_BEGIN);
        m_open.push_back({blank.text, SERD_BLANK, SERD_ANON_CONT});
    }

    void closeBlank()
    {
        const SerdNode blank = serdNode(SERD_BLANK, m_open.back().text);
        serd_writer_end_anon(m_writer.get(), &blank);
        m_open.pop_back();
    }

    void addNested(const TermView& predicate, const Node& object, const Nesting& nesting)
    {
        if (!nesting.nests(object))
            return add(predicate, object);
        // Serd would take a member whose text is the IRI of rdf:nil for the end of the list.
        const std::optional<std::vector<Node>> members = nesting.membersOf(object);
        if (members && std::ranges::find(*members, builtInIri(RDF::nil), &Node::text) == members->end())
            return addList(predicate, *members, nesting);
        if (nesting.about(object).empty())
            return add(predicate, object, SERD_EMPTY_O);
        openBlank(predicate);
        for (const Statement& statement : nesting.about(object))
            addNested(statement.predicate, statement.object, nesting);
        closeBlank();
    }

    std::vector<Prefix> used;

private:
    struct Subject {
        std::string text;
        SerdType type = SERD_BLANK;
        SerdStatementFlags flags = 0; ///< The flags to pass with each statement about this subject.
    };

    static std::size_t sink(const void* bytes, std::size_t size, void* stream)
    {
        Serd& self = *static_cast<Serd*>(stream);
        std::string_view text(static_cast<const char*>(bytes), size);
        // Serd ends each description with an empty line, which is held back so that the output does not end with one.
        self.m_page = std::exchange(self.m_holdsEmptyLine, text.ends_with("\n\n")) ? "\n" : "";
        text.remove_suffix(self.m_holdsEmptyLine ? 1 : 0);
        // Serd indents with tabs, and escapes those in terms. Our files are indented with spaces.
        for (std::size_t tab = 0; self.m_isTurtle && (tab = text.find('\t')) != std::string_view::npos;
             text.remove_prefix(tab + 1))
            self.m_page.append(text.substr(0, tab)).append("    ");
        self.m_out << self.m_page.append(text);
        return size;
    }

    /// A label for a blank node in brackets. It is never written, and its space keeps it distinct from real labels.
    std::string newLabel() { return ' ' + std::to_string(++m_anonymousCount); }

    /// Writes a collection. After one, Serd forgets the enclosing subject and writes invalid Turtle. So each cell is
    /// passed with the enclosing subject as its own, which Serd does not print inside a collection.
    void addList(const TermView& predicate, std::span<const Node> members, const Nesting& nesting)
    {
        add(predicate, Node::blank(newLabel()), SERD_LIST_O_BEGIN);
        const SerdStatementFlags outer = std::exchange(m_open.back().flags, SERD_LIST_CONT);
        for (const Node& member : members)
            addNested(Node::builtIn(RDF::first), member, nesting);
        // This writes nothing. It keeps the enclosing subject's next predicate from being taken for a repeat of
        // rdf:first.
        add(Node::blank(newLabel()), Node::blank(newLabel()));
        add(Node::builtIn(RDF::rest), Node::builtIn(RDF::nil));
        m_open.back().flags = outer;
    }

    /// Abbreviates an IRI with the longest matching namespace. Serd itself would take the first match, and only for
    /// local names of letters and digits.
    SerdNode iri(std::string_view text, std::string& buffer)
    {
        const Prefix* best = nullptr;
        for (const Prefix& prefix : m_prefixes)
            if ((best == nullptr || prefix.space.size() > best->space.size()) && text.starts_with(prefix.space) &&
                isPlainName(text.substr(prefix.space.size())))
                best = &prefix;
        buffer.clear();
        if (best == nullptr) {
            appendIri(buffer, text);
            return unabbreviated(buffer);
        }
        if (std::exchange(m_isUsed[static_cast<std::size_t>(best - m_prefixes.data())], 1) == 0)
            used.push_back(*best);
        return serdNode(SERD_CURIE, buffer.append(best->name).append(":").append(text.substr(best->space.size())));
    }

    /// Spells a term without Serd.
    std::string spelt(const TermView& term)
    {
        switch (term.kind) {
        case TermKind::Iri: return speltIri(term.text);
        case TermKind::Blank: return "_:" + std::string(term.text);
        case TermKind::Literal: break;
        case TermKind::TripleTerm:
            return spellNode({.kind = term.kind, .quoted = term.quoted},
                             [this](const Node& leaf) { return spelt(leaf); });
        }
        if (m_isTurtle && standsBare(term.text, term.datatype))
            return std::string(term.text);
        if (!term.language.empty())
            return quotedString(term.text).append("@").append(term.language);
        return term.datatype.empty() ? quotedString(term.text)
                                     : quotedString(term.text) + "^^" + speltIri(term.datatype);
    }

    std::string speltIri(std::string_view text)
    {
        std::string buffer;
        const SerdNode written = iri(text, buffer);
        if (written.type == SERD_CURIE)
            return buffer;
        std::string full = "<";
        appendEscaped(full, std::string_view(buffer).substr(0, written.n_bytes), true);
        return full + '>';
    }

    SerdNode node(const TermView& term, std::string& buffer)
    {
        if (term.kind == TermKind::TripleTerm)
            return serdNode(SERD_LITERAL, buffer = spelt(term));
        // Serd writes rdf:nil as `()`, which only a subject or an object can be.
        if (term.kind == TermKind::Iri)
            return term.text == builtInIri(RDF::nil) ? serdNode(SERD_URI, buffer = term.text) : iri(term.text, buffer);
        return serdNode(term.kind == TermKind::Blank ? SERD_BLANK : SERD_LITERAL, buffer = term.text);
    }

    /// Serd drops the quotes of every boolean, integer and decimal, which turns `"1"^^xsd:boolean` into an integer and
    /// `"abc"^^xsd:integer` into a syntax error. It may do so only where the bare form reads back the same. That habit
    /// is also how the text of a triple term gets into Turtle unchanged.
    SerdNode datatypeOf(const TermView& literal)
    {
        if (literal.kind == TermKind::TripleTerm)
            return serdNode(SERD_URI, m_datatype = builtInIri(XSD::integer));
        if (standsBare(literal.text, literal.datatype))
            return serdNode(SERD_URI, m_datatype = literal.datatype);
        return iri(literal.datatype, m_datatype);
    }

    std::ostream& m_out;
    bool m_isTurtle;
    bool m_holdsEmptyLine = false;
    std::string m_page; ///< A buffer for the output that Serd has just flushed.
    std::vector<Prefix> m_prefixes;
    std::vector<std::uint8_t> m_isUsed; ///< Parallel to `m_prefixes`.
    std::vector<Subject> m_open;        ///< The top-level subject, then the nodes in open brackets.
    std::size_t m_anonymousCount = 0;
    // Buffers for the statement being written, since Serd needs zero-terminated strings.
    std::string m_predicate;
    std::string m_object;
    std::string m_datatype;
    std::string m_language;
    std::unique_ptr<SerdEnv, decltype(&serd_env_free)> m_environment{nullptr, serd_env_free};
    /// Freeing it writes the last dot and what is still buffered.
    std::unique_ptr<SerdWriter, decltype(&serd_writer_free)> m_writer{nullptr, serd_writer_free};
};

RdfWriter::RdfWriter(std::ostream& out, Syntax syntax, std::span<const Prefix> prefixes)
    : m_serd(std::make_unique<Serd>(out, syntax, prefixes))
{
}

RdfWriter::~RdfWriter() = default;

void RdfWriter::declarePrefixes()
{
    m_serd->declarePrefixes();
}

std::span<const Prefix> RdfWriter::usedPrefixes() const
{
    return m_serd->used;
}

void RdfWriter::add(const TermView& subject, const TermView& predicate, const TermView& object)
{
    m_serd->addTriple(subject, predicate, object);
}

void RdfWriter::begin(const TermView& subject)
{
    m_serd->begin(subject);
}

void RdfWriter::beginAnonymous()
{
    m_serd->beginAnonymous();
}

void RdfWriter::add(const TermView& predicate, const TermView& object)
{
    m_serd->add(predicate, object);
}

void RdfWriter::openBlank(const TermView& predicate)
{
    m_serd->openBlank(predicate);
}

void RdfWriter::closeBlank()
{
    m_serd->closeBlank();
}

void RdfWriter::add(const Node& predicate, const Node& object, Statements description)
{
    if (description.empty())
        return m_serd->add(predicate, object);
    // Only a node that is the object of some statement nests.
    description.push_back({Node(), predicate, object});
    m_serd->addNested(predicate, object, Nesting(description));
}

void RdfWriter::addAll(const Nesting& nesting)
{
    for (const Node& subject : nesting.subjects()) {
        if (nesting.nests(subject))
            continue;
        if (subject.isBlank() && !nesting.isObject(subject))
            m_serd->beginAnonymous();
        else
            m_serd->begin(subject);
        for (const Statement& statement : nesting.about(subject))
            m_serd->addNested(statement.predicate, statement.object, nesting);
    }
}

} // namespace ontogauge::rdf
