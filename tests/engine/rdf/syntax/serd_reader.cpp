#include "tests/engine/rdf/syntax/serd_reader.h"

#include <serd/serd.h>

#include "engine/base/c_interop.h"
#include "engine/rdf/graph/statement.h"

namespace ontogauge::testing {
namespace {

struct SerdReading {
    /// `noTerm` if its prefix is not declared.
    TermId termOf(const SerdNode* node)
    {
        if (node->type == SERD_BLANK)
            return Node::blank(textOf(node->buf, node->n_bytes)).addTo(graph.terms());
        SerdNode full = serd_env_expand_node(environment.get(), node);
        const TermId term = full.buf == nullptr ? noTerm : graph.terms().iri(textOf(full.buf, full.n_bytes));
        serd_node_free(&full);
        return term;
    }

    static SerdStatus onStatement(void* handle, SerdStatementFlags /*flags*/, const SerdNode* /*graph*/,
                                  const SerdNode* subject, const SerdNode* predicate, const SerdNode* object,
                                  const SerdNode* datatype, const SerdNode* language)
    {
        SerdReading& self = *static_cast<SerdReading*>(handle);
        TermTable& terms = self.graph.terms();
        const std::string_view lexical = textOf(object->buf, object->n_bytes);
        std::array<TermId, 4> ids{self.termOf(subject), self.termOf(predicate),
                                  datatype == nullptr ? XSD::string : self.termOf(datatype), 0};
        if (object->type != SERD_LITERAL)
            ids[3] = self.termOf(object);
        if (std::ranges::count(ids, noTerm) != 0)
            return onError(handle, nullptr);
        if (object->type == SERD_LITERAL)
            ids[3] = language == nullptr ? terms.literal(lexical, ids[2])
                                         : terms.taggedLiteral(lexical, textOf(language->buf, language->n_bytes));
        self.graph.add(ids[0], ids[1], ids[3], 1, 1);
        return SERD_SUCCESS;
    }

    static SerdStatus onBase(void* handle, const SerdNode* iri)
    {
        return serd_env_set_base_uri(static_cast<SerdReading*>(handle)->environment.get(), iri);
    }

    static SerdStatus onPrefix(void* handle, const SerdNode* name, const SerdNode* iri)
    {
        return serd_env_set_prefix(static_cast<SerdReading*>(handle)->environment.get(), name, iri);
    }

    static SerdStatus onError(void* handle, const SerdError* /*error*/)
    {
        static_cast<SerdReading*>(handle)->failed = true;
        return SERD_ERR_BAD_SYNTAX;
    }

    std::unique_ptr<SerdEnv, decltype(&serd_env_free)> environment;
    GraphBuilder graph;
    bool failed = false;
};

} // namespace

std::optional<Graph> readWithSerd(const QByteArray& text, Syntax syntax, const std::string& base)
{
    const SerdNode baseNode = serd_node_from_string(SERD_URI, bytesOf(base));
    SerdReading reading{{serd_env_new(&baseNode), serd_env_free}};
    reading.graph.beginFile("serd");
    const SerdSyntax serdSyntax = syntax == Syntax::NTriples ? SERD_NTRIPLES
                                  : syntax == Syntax::NQuads ? SERD_NQUADS
                                  : syntax == Syntax::TriG   ? SERD_TRIG
                                                             : SERD_TURTLE;
    const std::unique_ptr<SerdReader, decltype(&serd_reader_free)> reader(
        serd_reader_new(serdSyntax, &reading, nullptr, SerdReading::onBase, SerdReading::onPrefix,
                        SerdReading::onStatement, nullptr),
        serd_reader_free);
    // In lax mode it drops statements and reports success.
    serd_reader_set_strict(reader.get(), true);
    serd_reader_set_error_sink(reader.get(), SerdReading::onError, &reading);
    // A stream, since a string would end at the first zero byte.
    std::string bytes = text.toStdString() + '\n';
    const std::unique_ptr<FILE, int (*)(FILE*)> stream(fmemopen(bytes.data(), bytes.size(), "rb"), fclose);
    if (serd_reader_read_file_handle(reader.get(), stream.get(), nullptr) > SERD_FAILURE || reading.failed)
        return std::nullopt;
    return std::move(reading.graph).finish();
}

} // namespace ontogauge::testing
