#include "engine/rdf/syntax/xml/rdfxml_reader.h"

#include "engine/base/text.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/rdf/syntax/xml/rdfxml_tags.h"

#include <raptor2.h>

#include <mutex>

namespace ontogauge::rdf {
namespace {

/// The first character of the blank node labels that Raptor generates. No rdf:nodeID can start with it, whereas
/// Raptor's default, `genid`, is common in files.
constexpr char anonymousMark = '#';

std::string_view textOf(raptor_uri* iri)
{
    std::size_t size = 0;
    const unsigned char* bytes = raptor_uri_as_counted_string(iri, &size);
    return base::textOf(bytes, size);
}

bool isLanguageTag(std::string_view tag)
{
    const auto allowed = [](char c) { return isAsciiLetter(c) || isAsciiDigit(c) || c == '-'; };
    return std::ranges::all_of(tag, allowed) && std::ranges::all_of(tag.substr(0, tag.find('-')), isAsciiLetter) &&
           !tag.starts_with('-') && !tag.ends_with('-') && tag.find("--") == std::string_view::npos;
}

/// Returns the source lines of the object and the subject of a statement that Raptor emits at a tag of `element`.
std::pair<std::uint32_t, std::uint32_t> linesOf(TermId predicate, const RdfXmlElement& element)
{
    // At a node element Raptor emits its rdf:type and, in a collection, its list cell and the link to that cell.
    if (element.role != RdfXmlElement::Role::Property)
        return {element.line, predicate == RDF::type || predicate == RDF::first || predicate == RDF::rest
                                  ? element.line
                                  : element.subjectLine};
    if (element.isCollection && predicate == RDF::rest)
        return {element.endLine, element.endLine};
    const bool reifies = element.hasId && (predicate == RDF::type || predicate == RDF::subject ||
                                           predicate == RDF::predicate || predicate == RDF::object);
    return reifies ? std::pair(element.line, element.line) : std::pair(element.objectLine, element.subjectLine);
}

class RaptorPass {
public:
    explicit RaptorPass(const FileReading& reading)
        : m_reading(reading), m_terms(reading.graph.terms()), m_blanks(m_terms), m_tags(reading)
    {
        std::string mark(1, anonymousMark);
        raptor_world_set_flag(m_world.get(), RAPTOR_WORLD_FLAG_WWW_SKIP_INIT_FINISH, 1);
        raptor_world_set_flag(m_world.get(), RAPTOR_WORLD_FLAG_URI_INTERNING, 0);
        raptor_world_set_log_handler(m_world.get(), this, onMessage);
        raptor_world_set_generate_bnodeid_parameters(m_world.get(), mark.data(), 1);
        m_parser.reset(raptor_new_parser(m_world.get(), "rdfxml"));
        if (!m_parser)
            throw std::bad_alloc();
        raptor_parser_set_option(m_parser.get(), RAPTOR_OPTION_NO_NET, nullptr, 1);
        raptor_parser_set_option(m_parser.get(), RAPTOR_OPTION_NO_FILE, nullptr, 1);
        raptor_parser_set_option(m_parser.get(), RAPTOR_OPTION_LOAD_EXTERNAL_ENTITIES, nullptr, 0);
        raptor_parser_set_option(m_parser.get(), RAPTOR_OPTION_ALLOW_OTHER_PARSETYPES, nullptr, 0);
        raptor_parser_set_statement_handler(m_parser.get(), this, onStatement);
    }

    void run()
    {
        const std::unique_ptr<raptor_uri, decltype(&raptor_free_uri)> base(
            raptor_new_uri(m_world.get(), bytesOf(RdfXmlTags::documentBase())), raptor_free_uri);
        check(raptor_parser_parse_start(m_parser.get(), base.get()));
        while (!m_tags.atEnd()) {
            if (const std::string& piece = m_tags.nextPiece(); !piece.empty())
                check(raptor_parser_parse_chunk(m_parser.get(), bytesOf(piece), piece.size(), 0));
            m_tags.forgetBefore(line());
        }
        check(raptor_parser_parse_chunk(m_parser.get(), nullptr, 0, 1));
    }

private:
    static void onStatement(void* handle, raptor_statement* statement)
    {
        RaptorPass& pass = *static_cast<RaptorPass*>(handle);
        pass.m_guard.run([&] { pass.add(*statement); });
    }

    static void onMessage(void* handle, raptor_log_message* message)
    {
        RaptorPass& pass = *static_cast<RaptorPass*>(handle);
        pass.m_guard.run([&] { pass.tell(*message); });
    }

    [[nodiscard]] int line() const { return m_parser ? raptor_parser_get_locator(m_parser.get())->line : 0; }

    void check(int status) const
    {
        m_guard.rethrow();
        if (status != 0)
            m_reading.source.fail(m_tags.elementAt(line()).offset, Text::tr("This is not valid RDF/XML.").str());
    }

    void tell(const raptor_log_message& message)
    {
        constexpr std::size_t mostWarnings = 20;
        std::string_view reason = message.text;
        reason = reason.substr(0, reason.find_last_not_of(". \n") + 1);
        const std::size_t offset = m_tags.elementAt(line()).offset;
        if (message.level >= RAPTOR_LOG_LEVEL_ERROR)
            m_reading.source.fail(offset, Text::tr("This element is not valid RDF/XML: %1.").with(reason));
        if (message.level < RAPTOR_LOG_LEVEL_WARN || ++m_warnings > mostWarnings + 1)
            return;
        const Text text = m_warnings > mostWarnings
                              ? Text::tr("From here on, doubtful RDF/XML is no longer listed: %1.")
                              : Text::tr("This element is doubtful RDF/XML: %1.");
        m_reading.warnings.push_back(m_reading.source.at(offset, text.with(reason), Diagnostic::Level::Warning));
    }

    void add(const raptor_statement& statement)
    {
        const RdfXmlElement& element = m_tags.elementAt(line());
        const TermId subject = resource(*statement.subject);
        const TermId predicate = resource(*statement.predicate);
        const raptor_term& value = *statement.object;
        const bool isLiteral = value.type == RAPTOR_TERM_TYPE_LITERAL;
        const auto attribute = std::ranges::find_if(element.attributes, [&](const RdfXmlElement::Attribute& one) {
            return one.property == m_terms.text(predicate) &&
                   (isLiteral || (value.type == RAPTOR_TERM_TYPE_URI && one.value == textOf(value.value.uri)));
        });
        if (attribute != element.attributes.end()) {
            // Use the attribute's original value, since Raptor collapses the spaces in it.
            const TermId object = isLiteral ? plainLiteral(attribute->value, element) : resource(value);
            m_reading.graph.add(subject, predicate, object, attribute->line, element.line);
        } else {
            const TermId object = isLiteral ? literal(value.value.literal, element) : resource(value);
            const auto [objectLine, subjectLine] = linesOf(predicate, element);
            m_reading.graph.add(subject, predicate, object, objectLine, subjectLine);
        }
    }

    TermId resource(const raptor_term& term)
    {
        if (term.type == RAPTOR_TERM_TYPE_URI)
            return m_tags.iri(textOf(term.value.uri));
        const std::string_view label = base::textOf(term.value.blank.string, term.value.blank.string_len);
        return label.starts_with(anonymousMark) ? m_blanks.anonymous(label.substr(1)) : m_blanks.labelled(label);
    }

    TermId literal(const raptor_term_literal_value& value, const RdfXmlElement& element)
    {
        const std::string_view text = base::textOf(value.string, value.string_len);
        return value.datatype != nullptr ? m_terms.literal(text, m_tags.iri(textOf(value.datatype)))
                                         : plainLiteral(text, element);
    }

    /// Takes the language tag from the element, since Raptor lower-cases it.
    TermId plainLiteral(std::string_view text, const RdfXmlElement& element)
    {
        if (element.language.empty())
            return m_terms.literal(text, XSD::string);
        if (!isLanguageTag(element.language))
            m_reading.source.fail(
                element.offset,
                Text::tr("“%1” is not a language tag. Write one such as en or en-GB.").with(element.language));
        return m_terms.taggedLiteral(text, element.language);
    }

    const FileReading& m_reading;
    TermTable& m_terms;
    BlankNodes m_blanks;
    RdfXmlTags m_tags;
    CallbackGuard m_guard;
    std::size_t m_warnings = 0;
    std::unique_ptr<raptor_world, decltype(&raptor_free_world)> m_world{raptor_new_world(), raptor_free_world};
    std::unique_ptr<raptor_parser, decltype(&raptor_free_parser)> m_parser{nullptr, raptor_free_parser};
};

} // namespace

void readRdfXml(const FileReading& reading)
{
    // Raptor sets up and tears down libxml2's global state with each world.
    static std::timed_mutex oneAtATime;
    std::unique_lock lock(oneAtATime, std::defer_lock);
    while (!lock.try_lock_for(std::chrono::milliseconds(10)))
        reading.job.poll();
    RaptorPass(reading).run();
}

} // namespace ontogauge::rdf
