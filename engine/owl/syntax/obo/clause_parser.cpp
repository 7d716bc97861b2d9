#include "engine/base/text.h"
#include "engine/owl/syntax/obo/frame.h"
#include "engine/owl/syntax/obo/line_scanner.h"

namespace ontogauge::owl::parsing::obo {
namespace {

constexpr ByteSet endsLine = stopsAt("");
constexpr ByteSet endsTag = stopsAt(":");
constexpr ByteSet endsText = stopsAt("!{");
constexpr ByteSet endsQuoted = stopsAt("\"");
constexpr ByteSet endsId = stopsAt(" \t\r\f!{");
constexpr ByteSet endsScope = stopsAt(" \t\r\f!{[");
constexpr ByteSet endsXref = stopsAt("\"!{");
constexpr ByteSet endsListedXref = stopsAt("\",]{");
constexpr ByteSet endsQualifierName = stopsAt("={}\"");
constexpr ByteSet endsBareValue = stopsAt(" \t\r\f,}");

std::string unknownTagMessage(std::string_view name, FrameKind kind)
{
    std::vector<std::string_view> names;
    for (const Tag& tag : allTags())
        if (tag.isAllowedIn(kind))
            names.push_back(tag.name);
    const std::string message =
        Text::tr("\"%1\" is not a tag of this kind of stanza, so its value is read as an annotation.")
            .with(shortened(name));
    const std::string_view meant = closest(shortened(name), names);
    return meant.empty() ? message : message + ' ' + Text::tr("Did you mean %1?").with(meant);
}

class ClauseParser {
public:
    ClauseParser(std::string_view text, const Block& block, SourceText& source, Frame& frame)
        : m_kind(block.kind),
          m_source(source),
          m_frame(frame),
          m_scanner(text.substr(0, block.end), block.begin, frame.unescaped)
    {
    }

    /// Parses the next clause, if there is one.
    bool parseClause(bool isFirst)
    {
        if (!skipToClause())
            return false;
        const Position begin = m_scanner.position();
        m_clause = {.firstQualifier = m_frame.qualifiers.size(), .line = begin.line};
        parseTag(isFirst);
        parseValues();
        m_scanner.skipBlanks();
        while (m_scanner.peek() == '{')
            parseQualifiers();
        if (m_scanner.peek() != '\n' && m_scanner.peek() != '!')
            failAtSurplus();
        m_clause.span = {begin.offset, begin.offset + trimmedEnd(m_scanner.since(begin)).size()};
        m_clause.qualifierCount = m_frame.qualifiers.size() - m_clause.firstQualifier;
        m_frame.clauses.push_back(m_clause);
        m_scanner.nextLine();
        return true;
    }

private:
    [[noreturn]] void fail(std::string message) const { m_source.fail(m_scanner.position(), std::move(message)); }

    [[noreturn]] void failAtSurplus() const
    {
        if (m_clause.shape == Shape::Text || m_clause.shape == Shape::Xref)
            fail(Text::tr("Only a comment may follow here. If a brace or a quotation mark before this is part of the "
                          "text, write a backslash before it.")
                     .str());
        if (m_clause.shape == Shape::Definition || m_clause.shape == Shape::Synonym)
            fail(Text::tr("The clause is complete before this. Write \\\" for a quotation mark inside a text, and \\] "
                          "for a bracket inside an xref.")
                     .str());
        fail(Text::tr("The %1 clause is complete before this. Put \"!\" before a comment, or a further value on a line "
                      "of its own.")
                 .with(m_clause.name));
    }

    bool skipToClause()
    {
        for (; !m_scanner.isAtEnd(); m_scanner.nextLine()) {
            m_scanner.skipBlanks();
            const char next = m_scanner.peek();
            if (next == '#')
                m_source.warnOnce("obo-hash", m_scanner.position(), [] {
                    return Text::tr("This line is read as a comment, but in OBO a comment begins with \"!\".").str();
                });
            else if (next != '\n' && next != '!')
                return true;
        }
        return false;
    }

    void parseTag(bool isFirst)
    {
        const Position begin = m_scanner.position();
        m_clause.name = trimmedEnd(m_scanner.until(endsTag));
        if (m_clause.name.empty() || !m_scanner.accept(':'))
            m_source.fail(begin, Text::tr("This line does not begin with a tag and a colon, such as \"name:\". If it "
                                          "continues the line above, join the two.")
                                     .str());
        m_scanner.skipBlanks();
        m_clause.tag = findTag(m_clause.name);
        if (m_clause.tag == nullptr)
            renameOldTag();
        const bool isId = m_clause.name == "id";
        if (isFirst && !isId && m_kind != FrameKind::Header)
            m_source.fail(begin, Text::tr("A stanza begins with its id. Put the \"id:\" line before this one.").str());
        if (isId && (!isFirst || m_kind == FrameKind::Header)) {
            m_source.warnOnce("obo-id", begin, [] {
                return Text::tr("This id does not begin a stanza, so the lines after it add to what is above. Put "
                                "[Term] or [Typedef] on the line before it.")
                    .str();
            });
        } else if (m_clause.tag != nullptr && m_clause.tag->isAllowedIn(m_kind)) {
            m_clause.shape = m_clause.tag->shape;
            m_clause.meaning = m_clause.tag->meaning;
        } else if (m_kind != FrameKind::Header) {
            m_source.warnOnce("obo-tag", begin, [this] { return unknownTagMessage(m_clause.name, m_kind); });
        }
    }

    void renameOldTag()
    {
        const OldTag* const old = findOldTag(m_clause.name);
        if (old == nullptr || !findTag(old->successor)->isAllowedIn(m_kind))
            return;
        m_clause.name = old->successor;
        m_clause.tag = findTag(old->successor);
        m_clause.values[1] = old->scope;
    }

    void parseValues()
    {
        auto& [first, second, third] = m_clause.values;
        switch (m_clause.shape) {
        case Shape::Text: first = text(endsText); break;
        case Shape::Boolean: first = boolean(); break;
        case Shape::Id: first = id(); break;
        case Shape::IdOrPair:
            first = id();
            second = m_kind == FrameKind::Term ? word(endsId) : "";
            break;
        case Shape::Pair:
            first = id();
            second = secondId();
            break;
        case Shape::Definition:
            first = lastQuoted();
            parseXrefList();
            break;
        case Shape::Synonym: parseSynonym(); break;
        case Shape::Xref: parseXref(); break;
        case Shape::PropertyValue: parsePropertyValue(); break;
        case Shape::Described:
            first = id();
            second = lastQuoted();
            third = m_clause.meaning == Meaning::SynonymTypeDef ? word(endsId) : "";
            break;
        case Shape::IdSpace:
            first = id();
            second = secondId();
            third = m_scanner.peek() == '"' ? lastQuoted() : word(endsId);
            break;
        case Shape::Functional: {
            const Position begin = m_scanner.position();
            m_scanner.until(endsLine);
            first = m_scanner.since(begin);
            break;
        }
        }
    }

    /// Takes a word, which may be empty, and the blanks after it.
    std::string_view word(const ByteSet& stops)
    {
        const std::string_view taken = m_scanner.until(stops);
        m_scanner.skipBlanks();
        return taken;
    }

    std::string_view id()
    {
        const std::string_view taken = word(endsId);
        if (taken.empty())
            fail(Text::tr("An identifier should follow \"%1:\". Add it, or remove the line.").with(m_clause.name));
        return taken;
    }

    std::string_view secondId()
    {
        const std::string_view taken = word(endsId);
        if (taken.empty())
            fail(
                Text::tr("The tag %1 takes two values with a space between them. Add the second.").with(m_clause.name));
        return taken;
    }

    std::string_view boolean()
    {
        const Position begin = m_scanner.position();
        const std::string_view taken = word(endsId);
        if (taken != "true" && taken != "false")
            m_source.fail(begin, Text::tr("Write true or false after \"%1:\", in lower case.").with(m_clause.name));
        return taken;
    }

    /// Whether a brace, a name and `=` come next.
    [[nodiscard]] bool startsQualifiers() const
    {
        const std::string_view inside = m_scanner.rest().substr(1);
        const std::size_t size = std::min(inside.find_first_of("={}\"\n"), inside.size());
        return inside.substr(size).starts_with('=') && !trimmedEnd(inside.substr(0, size)).empty();
    }

    /// Whether the next byte is a brace that begins no qualifiers.
    bool isLooseBrace()
    {
        if (m_scanner.peek() != '{' || startsQualifiers())
            return false;
        m_source.warnOnce("obo-brace", m_scanner.position(), [] {
            return Text::tr("This brace is read as text, but other tools may refuse it. Write \\{ in its place.").str();
        });
        return true;
    }

    std::string_view text(const ByteSet& stops)
    {
        const Position begin = m_scanner.position();
        const std::string_view taken = m_scanner.until(stops, [this] { return isLooseBrace(); });
        if (m_scanner.peek() == '!' && !taken.empty() && !isBlank(m_scanner.since(begin).back()))
            m_source.warnOnce("obo-bang", m_scanner.position(), [] {
                return Text::tr("This \"!\" begins a comment, so the text ends here. If it is part of the text, write "
                                "\\! in its place.")
                    .str();
            });
        return trimmedEnd(taken);
    }

    /// Takes a quoted text and the blanks after it. If `mayBeOpen`, the end of the line may close it.
    std::string_view quoted(bool mayBeOpen = false)
    {
        const Position begin = m_scanner.position();
        if (!m_scanner.accept('"'))
            fail(Text::tr("The %1 clause needs a text in quotation marks here.").with(m_clause.name));
        const std::string_view taken = m_scanner.until(endsQuoted);
        if (!m_scanner.accept('"')) {
            const auto message = [] {
                return Text::tr("This quotation mark is not closed on its line. Close it, and write \\n for a line "
                                "break inside a text.")
                    .str();
            };
            if (!mayBeOpen)
                m_source.fail(begin, message());
            m_source.warnOnce("obo-quote", begin, message);
        }
        m_scanner.skipBlanks();
        return taken;
    }

    /// Takes a quoted text after which nothing need follow.
    std::string_view lastQuoted() { return quoted(true); }

    void parseSynonym()
    {
        auto& [synonym, scope, type] = m_clause.values;
        synonym = quoted();
        const Position begin = m_scanner.position();
        if (scope.empty()) {
            scope = word(endsScope);
            type = word(endsScope);
        }
        if (scope.find('"') != std::string_view::npos || type.find('"') != std::string_view::npos)
            m_source.fail(begin,
                          Text::tr("The synonym ends before this. Write \\\" for a quotation mark inside it.").str());
        if (scope.empty())
            scope = "RELATED";
        if (!isSynonymScope(scope))
            m_source.warnOnce("obo-scope", begin, [this] {
                return Text::tr("\"%1\" is not a scope, so it is read as the synonym's annotation property. Write "
                                "EXACT, BROAD, NARROW or RELATED here.")
                    .with(shortened(m_clause.values[1]));
            });
        parseXrefList();
    }

    void checkXref(std::string_view xref, Position begin)
    {
        if (xref.find(' ') != std::string_view::npos)
            m_source.warnOnce("obo-xref", begin, [xref] {
                return Text::tr("The xref \"%1\" holds a space. It is read as written, but a description belongs in "
                                "quotation marks.")
                    .with(shortened(xref));
            });
    }

    void parseXref()
    {
        const Position begin = m_scanner.position();
        m_clause.values[0] = text(endsXref);
        checkXref(m_clause.values[0], begin);
        if (m_scanner.peek() == '"')
            m_frame.qualifiers.push_back({"name", lastQuoted()});
    }

    void parseXrefList()
    {
        const Position begin = m_scanner.position();
        if (!m_scanner.accept('[')) {
            m_source.warnOnce("obo-list", begin, [] {
                return Text::tr("The list of xrefs is missing, and is taken to be empty. Write [] here.").str();
            });
            return;
        }
        do
            parseListedXref();
        while (m_scanner.accept(','));
        if (!m_scanner.accept(']'))
            fail(Text::tr("A comma, or the \"]\" that closes the list of xrefs, should come here.").str());
    }

    void parseListedXref()
    {
        m_scanner.skipBlanks();
        const Position begin = m_scanner.position();
        // Many a URL or DOI holds a comma, so only one before a space separates two xrefs.
        const std::string_view xref = trimmedEnd(m_scanner.until(endsListedXref, [this] {
            const std::string_view after = m_scanner.rest().substr(1);
            if (m_scanner.peek() == ',')
                return !after.empty() && !isBlank(after.front()) && continuationSize(after) == 0;
            return isLooseBrace();
        }));
        checkXref(xref, begin);
        if (!xref.empty())
            m_frame.qualifiers.push_back({"xref", xref});
        if (m_scanner.peek() == '"') {
            m_source.warnOnce("obo-description", m_scanner.position(), [] {
                return Text::tr("The mapping to OWL leaves out the description of an xref in a list.").str();
            });
            quoted();
        }
        if (m_scanner.peek() == '{')
            parseQualifiers();
    }

    void parsePropertyValue()
    {
        auto& [property, value, datatype] = m_clause.values;
        property = m_scanner.peek() == '"' ? quoted() : id();
        const Position begin = m_scanner.position();
        const bool isQuoted = m_scanner.peek() == '"';
        value = isQuoted ? quoted() : secondId();
        const Position third = m_scanner.position();
        datatype = m_scanner.peek() == '"' ? quoted() : word(endsId);
        if (!datatype.empty() && (datatype.find(':') == std::string_view::npos || datatype.ends_with('"')))
            m_source.fail(third, Text::tr("A datatype such as xsd:string should come here. Put the whole value in "
                                          "quotation marks, and write \\\" for one inside it.")
                                     .str());
        if (!isQuoted || !datatype.empty())
            return;
        // The OWL API quotes identifiers too, so only what cannot be one is a text.
        if (value.empty() || value.find_first_of(whiteSpace) != std::string_view::npos) {
            datatype = "xsd:string";
            m_source.warnOnce("obo-datatype", begin, [] {
                return Text::tr("This value has no datatype, and is read as a text. Write xsd:string after it.").str();
            });
        } else if (value.find(':') == std::string_view::npos) {
            m_source.warnOnce("obo-quoted-id", begin, [] {
                return Text::tr("This value has no datatype, so it is read as an identifier. If it is a text, write "
                                "xsd:string after it.")
                    .str();
            });
        }
    }

    void parseQualifiers()
    {
        m_scanner.accept('{');
        do
            m_scanner.skipBlanks();
        while (m_scanner.peek() != '}' && parseQualifier());
        if (!m_scanner.accept('}'))
            fail(Text::tr("A comma, or the \"}\" that closes the qualifiers, should come here.").str());
        m_scanner.skipBlanks();
    }

    /// Returns whether a comma followed it.
    bool parseQualifier()
    {
        const Position begin = m_scanner.position();
        const std::string_view name = trimmedEnd(m_scanner.until(endsQualifierName));
        if (name.empty() || !m_scanner.accept('='))
            m_source.fail(begin, Text::tr("Write a qualifier as name=\"value\".").str());
        m_scanner.skipBlanks();
        const bool isQuoted = m_scanner.peek() == '"';
        if (!isQuoted)
            m_source.warnOnce("obo-qualifier", m_scanner.position(),
                              [] { return Text::tr("The value of a qualifier belongs in quotation marks.").str(); });
        m_frame.qualifiers.push_back({name, isQuoted ? quoted() : word(endsBareValue)});
        return m_scanner.accept(',');
    }

    FrameKind m_kind;
    SourceText& m_source;
    Frame& m_frame;
    LineScanner m_scanner;
    Clause m_clause;
};

} // namespace

void parseClauses(const FileReading& file, const Block& block, SourceText& source, Frame& frame, std::size_t most)
{
    ClauseParser parser(file.source.text, block, source, frame);
    for (std::size_t count = 0; count < most && parser.parseClause(count == 0); ++count)
        file.job.poll();
}

void checkLength(const Clause& clause, std::string_view value, const SourceText& source)
{
    if (value.size() > longestRepeated)
        source.fail(
            clause.position(),
            Text::tr("The value of %1 is longer than the limit of %2 bytes.").with(clause.name, longestRepeated));
}

} // namespace ontogauge::owl::parsing::obo
