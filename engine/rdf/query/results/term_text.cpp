#include "engine/rdf/query/results/term_text.h"

#include "engine/base/quoting.h"
#include "engine/rdf/graph/ntriples_escapes.h"
#include "engine/rdf/syntax/abbreviations.h"

namespace ontogauge::rdf::query {
namespace {

void appendTurtleIri(std::string& out, std::string_view iri, std::span<const Prefix> prefixes)
{
    for (const Prefix& prefix : prefixes) {
        if (iri.starts_with(prefix.space) && isPlainName(iri.substr(prefix.space.size()))) {
            put(out, prefix.name, ':', iri.substr(prefix.space.size()));
            return;
        }
    }
    out += '<';
    appendEscaped(out, iri, true);
    out += '>';
}

void appendTurtleLiteral(std::string& out, const TermView& literal, std::span<const Prefix> prefixes)
{
    if (standsBare(literal.text, literal.datatype)) {
        out += literal.text;
        return;
    }
    out += '"';
    appendEscaped(out, literal.text, false);
    out += '"';
    if (!literal.language.empty())
        put(out, '@', literal.language);
    else if (!literal.datatype.empty())
        appendTurtleIri(out += "^^", literal.datatype, prefixes);
}

} // namespace

void appendTurtleTerm(std::string& out, const TermView& term, std::span<const Prefix> prefixes)
{
    switch (term.kind) {
    case TermKind::Iri: appendTurtleIri(out, term.text, prefixes); break;
    case TermKind::Blank: put(out, "_:", term.text); break;
    case TermKind::Literal: appendTurtleLiteral(out, term, prefixes); break;
    case TermKind::TripleTerm:
        out += "<<(";
        for (const Node* part : {&term.quoted->subject, &term.quoted->predicate, &term.quoted->object})
            appendTurtleTerm(out += ' ', *part, prefixes);
        out += " )>>";
        break;
    }
}

} // namespace ontogauge::rdf::query
