#pragma once

#include "engine/base/c_interop.h"
#include "engine/base/patch.h"
#include "engine/base/source.h"
#include "engine/rdf/graph/graph.h"

#include <tsl/robin_map.h>

#include <exception>
#include <utility>

namespace ontogauge::rdf {

/// About how many bytes a thread parses at a time. No result depends on it.
inline constexpr std::size_t defaultPieceSize = std::size_t{1} << 19U;

/// A triple, with the text that states it. In an OWL syntax, all the triples of an axiom have that axiom's span.
struct SpannedTriple {
    TermId subject;
    TermId predicate;
    TermId object;
    TextSpan span;
};

/// The outcome of looking for the file of a remote JSON-LD context.
struct ContextFile {
    std::string path;   ///< Empty if none was found.
    std::string text;   ///< In UTF-8.
    std::string advice; ///< If none was found: what the user can do about it, in whole sentences.
};

/// Finds, offline, the other files that a reader needs in order to understand its own.
class LinkedFiles {
public:
    virtual ~LinkedFiles() = default;

    /// Looks for the JSON-LD context at an absolute URL. Throws InputError if its file cannot be read.
    [[nodiscard]] virtual ContextFile context(const std::string& url) = 0;
    /// The declarations, as `rdf:type` statements, in the imports closure of these ontologies and in the other input
    /// files. It parses them, so ask only when needed, and once.
    [[nodiscard]] virtual Graph importsClosure(std::span<const std::string> iris) = 0;
};

/// The input, output and settings that the reader of every syntax is given.
struct FileReading {
    /// Adds a triple to `graph`, and to `spans` if they are wanted. The lines are as for `GraphBuilder::add`.
    void add(const SpannedTriple& triple, std::uint32_t line, std::uint32_t subjectLine) const
    {
        graph.add(triple.subject, triple.predicate, triple.object, line, subjectLine);
        if (spans != nullptr)
            spans->push_back(triple);
    }

    const Source& source;
    std::string base;
    GraphBuilder& graph;
    Diagnostics& warnings;
    const Job& job;
    std::size_t pieceSize = defaultPieceSize;
    LinkedFiles* linked = nullptr; ///< If null, no other file can be found.
    /// If not null, it receives each triple every time that it is stated, with its span.
    std::vector<SpannedTriple>* spans = nullptr;
};

struct NameHash {
    std::size_t operator()(std::string_view name) const { return std::hash<std::string_view>{}(name); }
};

/// A map that a `string_view` can be looked up in.
template <typename Value>
using NameMap = tsl::robin_map<std::string, Value, NameHash, std::equal_to<>>;

/// Maps the blank node labels of one file to terms.
class BlankNodes {
public:
    explicit BlankNodes(TermTable& terms) : m_terms(terms) {}

    TermId labelled(std::string_view label)
    {
        if (const auto found = m_labelled.find(label); found != m_labelled.end())
            return found->second;
        // RDF/XML lets a label end in a dot, which Turtle could not write.
        const TermId node = label.ends_with('.') ? m_terms.newBlank(std::string(label) + '_') : m_terms.newBlank(label);
        m_labelled.emplace(label, node);
        return node;
    }

    /// A new node without a label.
    TermId anonymous() { return m_terms.newBlank("anon" + std::to_string(++m_anonymousCount)); }

    /// Returns the unlabelled node to which the parser gave this serial number, creating it on first use.
    TermId anonymous(std::string_view digits)
    {
        std::size_t number = 0;
        for (const char digit : digits)
            number = number * 10 + static_cast<std::size_t>(digit - '0');
        if (number >= m_anonymous.size())
            m_anonymous.resize(number + 1, noTerm);
        if (m_anonymous[number] == noTerm)
            m_anonymous[number] = anonymous();
        return m_anonymous[number];
    }

private:
    TermTable& m_terms;
    NameMap<TermId> m_labelled;
    std::vector<TermId> m_anonymous;
    std::size_t m_anonymousCount = 0;
};

} // namespace ontogauge::rdf
