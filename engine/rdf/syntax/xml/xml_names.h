#pragma once

#include "engine/rdf/layer.h"

#include <tsl/robin_map.h>

#include <array>
#include <cstdint>
#include <deque>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace ontogauge::rdf {

inline constexpr std::string_view xmlNamespace = "http://www.w3.org/XML/1998/namespace";

/// The name of an element or an attribute, with its namespace.
struct XmlName {
    std::string_view qualified; ///< As written.
    std::string_view prefix;
    std::string_view local;
    std::string_view space;  ///< Empty if it has none.
    bool isDeclared = false; ///< Whether a declaration gives `space`, which `xmlns=""` does too.
    /// The names that one parser meets are numbered from 0, so a reader can keep what it knows of each in a vector.
    std::uint32_t number = 0;
};

struct XmlAttribute {
    const XmlName* name;
    std::string_view value;
    std::size_t index; ///< Its place in its tag, where namespace declarations count too.
};

/// Resolves qualified names against the namespace declarations in scope. A name lives as long as this object.
class XmlNames {
public:
    enum class Of : std::uint8_t { Element, Attribute };

    XmlNames();
    XmlNames(const XmlNames&) = delete;
    XmlNames& operator=(const XmlNames&) = delete;

    void declare(std::string_view prefix, std::string_view space);
    [[nodiscard]] std::size_t declarationCount() const { return m_shadowed.size(); }
    /// Ends the scope of all but the first `count` declarations.
    void keepDeclarations(std::size_t count)
    {
        for (; m_shadowed.size() > count; m_shadowed.pop_back())
            *m_shadowed.back().first = m_shadowed.back().second;
    }

    /// Returns null if the prefix is not declared.
    [[nodiscard]] const XmlName* find(std::string_view qualified, Of owner);

private:
    /// The namespace that a prefix now stands for. It is null if the prefix is not declared.
    using Binding = const std::string*;

    struct Entry {
        XmlName name;
        const Binding* binding;
        Binding resolvedWith;
    };

    struct Hash {
        std::size_t operator()(std::string_view text) const;
    };

    const std::string& kept(std::string_view text);

    std::set<std::string, std::less<>> m_texts;
    std::map<std::string_view, Binding> m_bindings;
    const std::string m_none;
    const Binding m_noNamespace = &m_none;
    std::vector<std::pair<Binding*, Binding>> m_shadowed; ///< For each declaration in scope, the binding before it.
    std::deque<Entry> m_entries;
    std::array<tsl::robin_map<std::string_view, const Entry*, Hash>, 2> m_latest; ///< Indexed by `Of`.
};

/// The length of the longest start of `text` that is a Name by the fifth edition of XML 1.0.
[[nodiscard]] std::size_t xmlNameLength(std::string_view text);
/// Whether the text is an XML name with no colon.
[[nodiscard]] bool isNcName(std::string_view text);

[[nodiscard]] constexpr bool isXmlSpace(char c)
{
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
}

[[nodiscard]] constexpr std::string_view withoutLeadingSpace(std::string_view text)
{
    while (text.starts_with("    "))
        text.remove_prefix(4);
    while (!text.empty() && isXmlSpace(text.front()))
        text.remove_prefix(1);
    return text;
}

[[nodiscard]] constexpr std::string_view withoutOuterSpace(std::string_view text)
{
    while (!text.empty() && isXmlSpace(text.back()))
        text.remove_suffix(1);
    return withoutLeadingSpace(text);
}

} // namespace ontogauge::rdf
