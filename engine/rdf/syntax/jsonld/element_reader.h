#pragma once

#include "engine/rdf/syntax/jsonld/context_processor.h"
#include "engine/rdf/syntax/jsonld/statement_sink.h"

namespace ontogauge::rdf::jsonld {

/// Walks a document once and states its triples. It does the work of the specification's algorithms for expansion, node
/// map generation and deserialisation, but builds neither an expanded document nor a node map.
class ElementReader {
public:
    ElementReader(Processing& processing, const JsonDocument& document, ContextProcessor& contexts);

    /// Throws JsonLdError.
    void read();

private:
    /// What gives an element its meaning.
    struct Scope {
        const ActiveContext* context;
        KeyId property = noKey; ///< The active property.
        bool isFromMap = false;
    };
    /// A member of an object, or of an object under its `@nest`.
    struct Entry {
        const JsonValue* value;
        const ActiveContext* context;
        KeyMeaning meaning;
    };
    /// An object whose keys are expanded. Its entries are those of `m_entries` from `first` up to `end`.
    struct Expanded {
        const JsonValue& written;
        const ActiveContext* context;
        const ActiveContext* typeContext; ///< The context before those of its types were applied.
        std::size_t first;
        std::size_t end;
        KeywordSet keywords; ///< `Keyword::NotOne` stands for any property.
    };

    // element_reader.cpp
    [[nodiscard]] Located at(const JsonValue& value) const { return {&m_document, &value}; }
    [[nodiscard]] const TermDefinition* definitionOf(const Scope& scope) const;
    void readElement(const JsonValue& element, const Scope& scope, const ValueSlot& slot);
    void readObject(const JsonValue& written, const Scope& scope, const ValueSlot& slot);
    void readExpanded(const Expanded& object, KeyId property, const ValueSlot& slot);
    template <typename Read>
    void readAsGraph(const JsonValue& written, const ValueSlot& slot, Read read);
    void readNode(const Expanded& object, const ValueSlot& slot);
    void readKeyword(const Entry& entry, const Expanded& object, TermAtLine node);
    void readReverseMap(const Entry& entry, TermAtLine node);
    void readProperty(const Entry& entry, TermAtLine node, bool isReversed);
    void readList(OpenList list, const Scope& scope);

    // element_keys.cpp
    [[nodiscard]] const ActiveContext* hold(const ActiveContext& active, const Located& local,
                                            ContextProcessor::Origin origin);
    [[nodiscard]] const ActiveContext* contextOf(const JsonValue& object, const Scope& scope);
    [[nodiscard]] const ActiveContext* withTypeContexts(const JsonValue& object, const ActiveContext& context);
    [[nodiscard]] Expanded expandKeys(const JsonValue& written, const Scope& scope);
    void addEntries(const JsonValue& written, const ActiveContext& context, Expanded& object);
    void addNested(const Entry& entry, Expanded& object);
    void checkKeyword(const Entry& entry, const Expanded& object) const;
    void dropKey(const Entry& entry);
    [[nodiscard]] const Entry* find(const Expanded& object, Keyword keyword) const;
    void allowOnly(const Expanded& object, Keyword keyword, KeywordSet allowed, std::string_view code) const;

    // element_values.cpp
    void readScalar(const JsonValue& value, const Scope& scope, const ValueSlot& slot);
    [[nodiscard]] TermId coerced(std::string_view text, JsonValue::Kind kind, const ActiveContext& context,
                                 const TermDefinition* definition, const Located& place);
    [[nodiscard]] std::optional<TermId> literalOf(const Expanded& object, const JsonValue& value);
    void readLanguageMap(const Entry& entry, const ValueSlot& slot);
    void readMap(const Entry& entry, ValueSlot slot);
    [[nodiscard]] std::optional<MapKey> mapKeyOf(const Entry& entry, const JsonValue& member);

    Processing& m_processing;
    const JsonDocument& m_document;
    ContextProcessor& m_contexts;
    TermMaker m_terms;
    StatementSink m_sink;
    std::vector<Entry> m_entries;       ///< Of all the objects that are being read.
    std::vector<ContextPointer> m_held; ///< Their contexts.
    std::size_t m_elementCount = 0;
    std::string m_buffer;
};

} // namespace ontogauge::rdf::jsonld
