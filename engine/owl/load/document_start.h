#pragma once

#include <QString>
#include <optional>
#include <string>
#include <string_view>

#include "engine/owl/layer.h"

namespace ontogauge::owl {

/// The beginning of a text, after any white space and `#` or `!` comments, from which its format is recognised.
class DocumentStart {
public:
    /// The first element of an XML document.
    struct XmlRoot {
        std::string space;
        std::string name;
        bool hasRdfAttribute = false;
    };

    explicit DocumentStart(std::string_view text);

    /// Whether the text begins with a match of this regular expression, which must be a string literal.
    [[nodiscard]] bool matches(const char* pattern) const;
    /// All of the text from that beginning on.
    [[nodiscard]] std::string_view text() const { return m_text; }
    [[nodiscard]] bool isXml() const { return m_isXml; }
    /// Nothing unless the text is XML that is well-formed as far as its first element.
    [[nodiscard]] const std::optional<XmlRoot>& xmlRoot() const { return m_root; }

private:
    std::string_view m_text;
    QString m_head;
    bool m_isXml = false;
    std::optional<XmlRoot> m_root;
};

} // namespace ontogauge::owl
