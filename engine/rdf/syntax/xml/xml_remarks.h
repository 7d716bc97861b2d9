#pragma once

#include "engine/base/source.h"
#include "engine/rdf/layer.h"

#include <vector>

namespace ontogauge::rdf {

/// What becomes of a document that is readable, but outside its grammar.
enum class Conformance : std::uint8_t {
    Lenient, ///< It is read, with a warning.
    Strict   ///< It is refused.
};

/// The wording of something that is doubtful or outside the grammar, but does not stop the reading.
struct XmlRemark {
    std::string problem; ///< What is wrong, and the mend.
    std::string outcome; ///< How it is read all the same, if `problem` does not say.
    bool breaksGrammar = false;
    Diagnostic::Level level = Diagnostic::Level::Warning;
};

/// The first remark of each kind, with the number of places that it applies to.
class XmlRemarks {
public:
    /// `kind` is a string literal. `word` gives the XmlRemark, and is called only for the first of its kind.
    template <typename Word>
    void add(std::string_view kind, std::size_t offset, const Word& word)
    {
        if (Entry* const known = find(kind))
            ++known->count;
        else
            m_entries.push_back({kind, offset, 1, word()});
    }

    /// Adds the remarks on a later part of the document.
    void append(const XmlRemarks& later);
    /// Gives the remarks as warnings, in the order of the text. Under `Strict`, it throws InputError for the first that
    /// breaks the grammar.
    void report(const Source& source, Conformance conformance, Diagnostics& warnings) const;

private:
    struct Entry {
        std::string_view kind;
        std::size_t offset;
        std::size_t count;
        XmlRemark remark;
    };

    [[nodiscard]] Entry* find(std::string_view kind);

    std::vector<Entry> m_entries;
};

} // namespace ontogauge::rdf
