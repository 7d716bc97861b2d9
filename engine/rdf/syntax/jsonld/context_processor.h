#pragma once

#include "engine/rdf/syntax/jsonld/active_context.h"
#include "engine/rdf/syntax/jsonld/processing.h"

namespace ontogauge::rdf::jsonld {

/// The Context Processing algorithm. It remembers its results, so a context that is repeated is processed once.
class ContextProcessor {
public:
    /// Where a local context is written.
    enum class Origin : std::uint8_t { Node, Property, Type };

    explicit ContextProcessor(Processing& processing) : m_processing(processing) {}

    /// The context at the start of the document.
    [[nodiscard]] ContextPointer initial(const Located& root);
    /// Throws JsonLdError, and InputError for a context file that is not JSON.
    [[nodiscard]] ContextPointer apply(const ActiveContext& active, const Located& local, Origin origin);
    /// Whether any context has been applied.
    [[nodiscard]] bool isUsed() const { return m_isUsed; }

private:
    struct Mode {
        bool overridesProtected = false;
        bool propagates = true;
        bool isRemote = false; ///< The context is in a file that another context names.
        bool isTrial = false;  ///< It is a scoped context that is only checked for errors.
    };
    struct RemoteFile {
        std::string text;
        std::optional<JsonDocument> document;
        std::optional<Located> context; ///< The value of its `@context`.
    };
    /// An active context, a local context, and `Mode` as bits.
    using Request = std::tuple<const ActiveContext*, const JsonValue*, unsigned>;
    struct Remembered {
        ContextPointer active; ///< Keeps the address in the request from being used again.
        ContextPointer result;
    };

    [[nodiscard]] std::shared_ptr<ActiveContext> emptyContext() const;
    [[nodiscard]] std::shared_ptr<ActiveContext> extend(const ActiveContext& active, const Located& place);
    [[nodiscard]] const JsonValue* firstWrittenAs(const Located& local);
    [[nodiscard]] ContextPointer process(const ActiveContext& active, const Located& local, Mode mode);
    [[nodiscard]] ContextPointer processAnew(const ActiveContext& active, const Located& local, Mode mode);
    [[nodiscard]] ContextPointer processRemote(const ActiveContext& active, const std::string& url,
                                               const Located& place, Mode mode);
    [[nodiscard]] ContextPointer processDefinition(const ActiveContext& active, const Located& local, Mode mode);
    [[nodiscard]] Located load(const std::string& url, const Located& place);
    [[nodiscard]] std::vector<Located> membersWithImport(const Located& local);
    void setBase(ActiveContext& context, const Located& value);
    void setVocabulary(ActiveContext& context, const Located& value);
    void tryScoped(const ActiveContext& context, const Located& scoped);
    void offerPrefix(std::string_view name, std::string_view space);

    Processing& m_processing;
    bool m_isUsed = false;
    std::map<std::string, RemoteFile> m_files; ///< By URL.
    std::vector<std::string> m_openUrls;       ///< The remote contexts that are being processed.
    std::size_t m_depth = 0;                   ///< Of the scoped contexts that are being checked.
    std::set<const JsonValue*> m_tried;        ///< The scoped contexts that have been checked.
    std::set<std::string> m_triedUrls;
    tsl::robin_map<std::string_view, const JsonValue*> m_firstByText;
    std::map<Request, Remembered> m_remembered;
    std::size_t m_rememberedWork = 0;
    std::size_t m_mostRememberedWork = 500'000;
};

} // namespace ontogauge::rdf::jsonld
