#pragma once

#include "engine/rdf/layer.h"

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace ontogauge::rdf {

/// Whether a byte is a control character that XML forbids, but that the OWL API writes as it is.
[[nodiscard]] constexpr bool isForbiddenControl(char byte)
{
    return byte > 0 && byte < ' ' && byte != '\t' && byte != '\n' && byte != '\r';
}

/// An encoding in which Expat reads what it would refuse as UTF-8: names with letters that only the fifth edition of
/// XML 1.0 allows, and control characters. Each byte outside printable ASCII is decoded as an ideograph of its own,
/// which Expat allows anywhere, and `restored` turns those back into bytes. Offsets in the file stay as they are.
class XmlStandIns {
public:
    /// Chooses ideographs that no character reference in the document stands for.
    explicit XmlStandIns(std::string_view document);

    /// False if the document refers to so many ideographs that too few are left.
    [[nodiscard]] bool isComplete() const { return m_isComplete; }
    /// The character that each byte is decoded as.
    [[nodiscard]] const std::array<int, 256>& characters() const { return m_characters; }
    /// Whether a character reference in the text stands for one of the chosen ideographs.
    [[nodiscard]] bool isReferencedIn(std::string_view text) const;
    [[nodiscard]] std::string restored(std::string_view decoded) const;

private:
    [[nodiscard]] char byteOf(char32_t code) const;

    std::array<int, 256> m_characters{};
    std::vector<char> m_bytes; ///< For each ideograph, the byte that it stands in for, or 0.
    bool m_isComplete = true;
};

} // namespace ontogauge::rdf
