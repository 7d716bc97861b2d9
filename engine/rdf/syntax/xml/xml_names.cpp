#include "engine/rdf/syntax/xml/xml_names.h"

#include "engine/base/containers.h"
#include "engine/base/source.h"
#include "engine/rdf/datatypes/characters.h"
#include "engine/rdf/graph/term_table.h"

namespace ontogauge::rdf {

XmlNames::XmlNames()
{
    m_bindings.emplace("", m_noNamespace);
    m_bindings.emplace("xml", &kept(xmlNamespace));
}

void XmlNames::declare(std::string_view prefix, std::string_view space)
{
    Binding& binding = m_bindings[kept(prefix)];
    m_shadowed.emplace_back(&binding, binding);
    binding = &kept(space);
}

const XmlName* XmlNames::find(std::string_view qualified, Of owner)
{
    auto& latest = m_latest[static_cast<std::size_t>(owner)];
    if (const auto found = latest.find(qualified);
        found != latest.end() && *found->second->binding == found->second->resolvedWith)
        return &found->second->name;

    qualified = kept(qualified);
    const std::size_t colon = qualified.find(':');
    const std::string_view prefix = qualified.substr(0, colon == std::string_view::npos ? 0 : colon);
    const Binding& binding = prefix.empty() && owner == Of::Attribute ? m_noNamespace : m_bindings[prefix];
    if (binding == nullptr)
        return nullptr;
    m_entries.push_back(
        {{qualified, prefix, qualified.substr(colon + 1), *binding, binding != m_noNamespace, size32(m_entries)},
         &binding,
         binding});
    latest[qualified] = &m_entries.back();
    return &m_entries.back().name;
}

std::size_t XmlNames::Hash::operator()(std::string_view text) const
{
    return TermTable::iriKey(text).hash;
}

const std::string& XmlNames::kept(std::string_view text)
{
    return *m_texts.emplace(text).first;
}

std::size_t xmlNameLength(std::string_view text)
{
    std::size_t length = 0;
    while (length < text.size()) {
        const Character next = firstCharacter(text.substr(length));
        const auto holdsNext = [code = static_cast<std::int32_t>(next.code)](const xsd::CharacterRange& range) {
            return code >= range.first && code <= range.last;
        };
        if (std::ranges::none_of(xsd::nameStartCharacters(), holdsNext) &&
            (length == 0 || std::ranges::none_of(xsd::nameRestCharacters(), holdsNext)))
            break;
        length += next.size;
    }
    return length;
}

bool isNcName(std::string_view text)
{
    return !text.empty() && xmlNameLength(text) == text.size() && text.find(':') == std::string_view::npos;
}

} // namespace ontogauge::rdf
