#include "engine/rdf/syntax/jsonld/context_processor.h"

#include "engine/rdf/graph/iri_characters.h"
#include "engine/rdf/syntax/iri.h"
#include "engine/rdf/syntax/jsonld/canonical_json.h"
#include "engine/rdf/syntax/jsonld/term_definer.h"

#include <algorithm>

namespace ontogauge::rdf::jsonld {
namespace {

constexpr std::string_view notLoaded = "loading remote context failed";
constexpr std::string_view overflow = "context overflow";

/// The keywords of a context that define no term.
constexpr KeywordSet settingKeywords{Keyword::Base,      Keyword::Direction, Keyword::Import,  Keyword::Language,
                                     Keyword::Propagate, Keyword::Protected, Keyword::Version, Keyword::Vocab};

/// Whether Turtle and SPARQL can write this as a prefix.
bool isPlainPrefix(std::string_view name)
{
    const auto isInner = [](char c) { return isAsciiLetter(c) || isAsciiDigit(c) || c == '_' || c == '-' || c == '.'; };
    return name.empty() || (isAsciiLetter(name.front()) && name.back() != '.' && std::ranges::all_of(name, isInner));
}

} // namespace

ContextPointer ContextProcessor::initial(const Located& root)
{
    const std::string& url = m_processing.options.expandContext;
    m_isUsed = !url.empty();
    return url.empty() ? emptyContext() : processRemote(*emptyContext(), url, root, {});
}

ContextPointer ContextProcessor::apply(const ActiveContext& active, const Located& local, Origin origin)
{
    m_isUsed = true;
    const Mode mode{.overridesProtected = origin == Origin::Property, .propagates = origin != Origin::Type};
    return process(active, local, mode);
}

std::shared_ptr<ActiveContext> ContextProcessor::emptyContext() const
{
    auto context = std::make_shared<ActiveContext>();
    if (hasScheme(m_processing.reading.base))
        context->settings.base = m_processing.reading.base;
    return context;
}

std::shared_ptr<ActiveContext> ContextProcessor::extend(const ActiveContext& active, const Located& place)
{
    const auto size = [](const std::optional<std::string>& text) { return text ? text->size() : 0; };
    std::size_t steps = 4;
    std::shared_ptr<ActiveContext> context = active.extended(steps);
    m_processing.spend(steps, place);
    m_processing.spendOnText(size(active.settings.base) + size(active.settings.vocabulary), place);
    return context;
}

/// The first context of the document itself that has the same text.
const JsonValue* ContextProcessor::firstWrittenAs(const Located& local)
{
    if (local.document->source().text.data() != m_processing.reading.source.text.data())
        return local.value;
    return m_firstByText.try_emplace(local.document->written(*local.value), local.value).first->second;
}

ContextPointer ContextProcessor::process(const ActiveContext& active, const Located& local, Mode mode)
{
    if (mode.isRemote || mode.isTrial)
        return processAnew(active, local, mode);
    // A scoped context is applied again and again from one place, so it is not worth comparing its text.
    const unsigned bits = (mode.overridesProtected ? 1U : 0U) | (mode.propagates ? 0U : 2U);
    const Request request{&active, bits == 0 ? firstWrittenAs(local) : local.value, bits};
    if (const auto found = m_remembered.find(request); found != m_remembered.end())
        return found->second.result;

    const std::size_t before = m_processing.spent();
    ContextPointer result = processAnew(active, local, mode);
    const std::size_t work = m_processing.spent() - before;
    m_mostRememberedWork = std::max(m_mostRememberedWork, 4 * work);
    m_rememberedWork += work;
    if (m_rememberedWork > m_mostRememberedWork) {
        m_remembered.clear();
        m_rememberedWork = work;
    }
    m_remembered.emplace(request, Remembered{active.shared_from_this(), result});
    return result;
}

ContextPointer ContextProcessor::processAnew(const ActiveContext& active, const Located& local, Mode mode)
{
    m_processing.spend(1, local);
    if (const std::optional<Located> propagate = local.member("@propagate"))
        mode.propagates = propagate->boolean("invalid @propagate value");
    ContextPointer result = active.shared_from_this();
    if (!mode.propagates && !active.settings.previous) {
        const std::shared_ptr<ActiveContext> limited = extend(active, local);
        limited->settings.previous = std::exchange(result, limited);
    }
    if (local->isObject())
        return processDefinition(*result, local, mode);
    if (local->isString()) {
        const std::string url = resolveIri(local.document->url(), local.document->text(*local.value));
        m_processing.spendOnIri(url, local);
        return processRemote(*result, url, local, mode);
    }
    if (local->isNull()) {
        if (!mode.overridesProtected && result->hasProtectedTerms())
            local.fail("invalid context nullification",
                       Text::tr("An earlier context has protected terms, so it cannot be cleared with null."));
        const std::shared_ptr<ActiveContext> cleared = emptyContext();
        if (!mode.propagates)
            cleared->settings.previous = result->settings.previous;
        return cleared;
    }
    for (const JsonValue& item : local->items()) {
        if (item.isArray() || &item == local.value)
            local.child(item).fail("invalid local context",
                                   Text::tr("A context must be an object, a URL in double quotes, null, or an array of "
                                            "these."));
        result = process(*result, local.child(item), mode);
    }
    return result;
}

ContextPointer ContextProcessor::processRemote(const ActiveContext& active, const std::string& url,
                                               const Located& place, Mode mode)
{
    constexpr std::size_t longestChain = 100;
    if (contains(m_openUrls, url)) {
        if (mode.isTrial)
            return active.shared_from_this();
        place.fail(overflow, Text::tr("The context <%1> includes itself. Remove this reference.").with(cited(url)));
    }
    if (m_openUrls.size() == longestChain)
        place.fail(
            overflow,
            Text::tr("More than %1 terms or contexts depend on one another in a chain here.").with(longestChain));
    const Located local = load(url, place);
    m_openUrls.push_back(url);
    mode.isRemote = true;
    ContextPointer result = process(active, local, mode);
    m_openUrls.pop_back();
    return result;
}

/// Returns the value of `@context` in the file of a remote context.
Located ContextProcessor::load(const std::string& url, const Located& place)
{
    RemoteFile& file = m_files[url];
    if (!file.document) {
        LinkedFiles* const linked = m_processing.reading.linked;
        ContextFile found = linked != nullptr ? linked->context(url) : ContextFile();
        if (found.path.empty())
            place.fail(notLoaded, Text::tr("The context <%1> was not found.").with(cited(url)) +
                                      (found.advice.empty() ? "" : " ") + found.advice);
        file.text = std::move(found.text);
        file.document.emplace(Source{found.path, file.text}, url, Job{m_processing.reading.job.stop});
        m_processing.allowFor(file.text.size());
        const Located root{&*file.document, &file.document->root()};
        file.context = root.member("@context");
        if (!file.context)
            root.fail("invalid remote context",
                      Text::tr("This file is read as the context <%1>, so it must be an object with the key @context.")
                          .with(cited(url)));
    }
    return *file.context;
}

/// The members of a context definition, after those of the context that it imports, unless it replaces them.
std::vector<Located> ContextProcessor::membersWithImport(const Located& local)
{
    std::vector<Located> members;
    if (const std::optional<Located> import = local.member("@import")) {
        m_processing.requireVersion11(import->atKey(), "invalid context entry");
        const std::string url = resolveIri(local.document->url(), import->string("invalid @import value"));
        m_processing.spendOnIri(url, *import);
        const Located imported = load(url, *import);
        if (!imported->isObject())
            imported.fail("invalid remote context", Text::tr("A context that is imported must be one object."));
        if (const std::optional<Located> again = imported.member("@import"))
            again->atKey().fail("invalid context entry",
                                Text::tr("A context that is imported cannot have @import itself."));
        std::set<std::string_view> own;
        for (const JsonValue& member : local->children())
            own.insert(local.child(member).key());
        for (const JsonValue& member : imported->children())
            if (!own.contains(imported.child(member).key()))
                members.push_back(imported.child(member));
    }
    for (const JsonValue& member : local->children())
        members.push_back(local.child(member));
    return members;
}

ContextPointer ContextProcessor::processDefinition(const ActiveContext& active, const Located& local, Mode mode)
{
    std::vector<Located> terms;
    std::map<Keyword, Located> settings;
    for (const Located& member : membersWithImport(local)) {
        if (const Keyword keyword = keywordOf(member.key()); settingKeywords.has(keyword))
            settings.emplace(keyword, member);
        else
            terms.push_back(member);
    }
    const std::shared_ptr<ActiveContext> context = extend(active, local);
    Protection protection{.isOverridden = mode.overridesProtected};
    // The order of the keywords puts @base before @vocab, which may be relative to it.
    for (const auto& [keyword, value] : settings) {
        if (keyword == Keyword::Direction || keyword == Keyword::Propagate)
            m_processing.requireVersion11(value.atKey(), "invalid context entry");
        if (keyword == Keyword::Version) {
            if (value->kind != JsonValue::Kind::Number || canonicalJson(*value.document, *value.value) != "1.1")
                value.fail("invalid @version value", Text::tr("@version must be the number 1.1, without quotes."));
            m_processing.requireVersion11(value, "processing mode conflict");
        } else if (keyword == Keyword::Base && !mode.isRemote) {
            setBase(*context, value);
        } else if (keyword == Keyword::Vocab) {
            setVocabulary(*context, value);
        } else if (keyword == Keyword::Language) {
            context->settings.language = value.stringOrNull("invalid default language");
        } else if (keyword == Keyword::Direction) {
            context->settings.direction = directionOf(value);
        } else if (keyword == Keyword::Protected) {
            protection.isDefault = value.boolean("invalid @protected value");
        }
    }
    defineTerms(m_processing, *context, terms, protection);

    for (const Located& term : terms) {
        const TermDefinition* const definition = context->find(term.key());
        if (definition != nullptr && definition->scopedContext)
            tryScoped(*context, *definition->scopedContext);
        if (definition != nullptr && definition->isPrefix && !mode.isTrial)
            offerPrefix(term.key(), definition->iri);
    }
    if (settings.contains(Keyword::Vocab) && context->settings.vocabulary && !mode.isTrial)
        offerPrefix("", *context->settings.vocabulary);
    return context;
}

void ContextProcessor::setBase(ActiveContext& context, const Located& value)
{
    std::optional<std::string>& base = context.settings.base;
    const std::optional<std::string_view> written = value.stringOrNull("invalid base IRI");
    if (written && !base && !hasScheme(*written))
        value.fail("invalid base IRI", Text::tr("There is no base IRI to resolve this against. Write a full IRI."));
    base = written ? std::optional(resolveIri(base.value_or(""), *written)) : std::nullopt;
    m_processing.spendOnIri(base.value_or(""), value);
}

void ContextProcessor::setVocabulary(ActiveContext& context, const Located& value)
{
    const std::optional<std::string_view> written = value.stringOrNull("invalid vocab mapping");
    if (!written)
        return context.settings.vocabulary.reset();
    std::string buffer;
    std::string iri(context.expand(*written, RelativeTo::VocabularyOrBase, buffer).text);
    if (!hasScheme(iri) && !iri.starts_with("_:"))
        value.fail("invalid vocab mapping",
                   Text::tr("There is no base IRI to resolve this against. Write a full IRI."));
    m_processing.spendOnIri(iri, value);
    context.settings.vocabulary = std::move(iri);
}

/// Finds the errors of a scoped context, even if it is never used. Once is enough: an error that depends on the active
/// context is found where the scoped context is applied.
void ContextProcessor::tryScoped(const ActiveContext& context, const Located& scoped)
{
    if (!m_tried.insert(scoped.value).second)
        return;
    const JsonDocument& document = *scoped.document;
    if (scoped->isString() && !m_triedUrls.insert(resolveIri(document.url(), document.text(*scoped.value))).second)
        return;
    if (++m_depth > nestingLimit / 2)
        scoped.fail(
            overflow,
            Text::tr("More than %1 terms or contexts depend on one another in a chain here.").with(nestingLimit / 2));
    try {
        std::ignore = process(context, scoped, {.overridesProtected = true, .isTrial = true});
    } catch (JsonLdError& error) {
        if (error.code != notLoaded && error.code != overflow)
            error.code = "invalid scoped context";
        throw;
    }
    --m_depth;
}

void ContextProcessor::offerPrefix(std::string_view name, std::string_view space)
{
    if (isPlainPrefix(name) && hasScheme(space) && !hasForbiddenCharacter(space))
        m_processing.reading.graph.addPrefix(name, space);
}

} // namespace ontogauge::rdf::jsonld
