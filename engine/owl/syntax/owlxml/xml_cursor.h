#pragma once

#include "engine/base/job.h"
#include "engine/owl/syntax/source_text.h"

#include <memory>
#include <optional>
#include <vector>

namespace ontogauge::owl::parsing {

/// A start tag in OWL's namespace or in none.
struct Element {
    struct Attribute {
        std::string name; ///< The local name, except that `xml:base` and `xml:lang` keep their prefix.
        std::string value;
    };

    Position position; ///< The position of its `<`.
    std::string name;
    std::vector<Attribute> attributes;

    /// Removes an attribute and returns its trimmed value. The attributes left at the end are the unknown ones.
    [[nodiscard]] std::optional<std::string> take(std::string_view attribute);
};

/// Walks the elements of an XML document. Fails on what is not well-formed and on what would be lost: stray text,
/// foreign elements, and entities that are external or undeclared.
class XmlCursor {
public:
    XmlCursor(SourceText& source, const Job& job);
    ~XmlCursor();

    /// Enters the next child of the current element or of the document. If there is none, leaves the current one.
    [[nodiscard]] std::optional<Element> enterChild();
    /// Reads the text of the current element, which must have no child elements, and leaves the element.
    [[nodiscard]] std::string text(const Element& element);

private:
    class Stream;
    std::unique_ptr<Stream> m_stream;
};

[[nodiscard]] std::string_view trimmed(std::string_view text);

} // namespace ontogauge::owl::parsing
