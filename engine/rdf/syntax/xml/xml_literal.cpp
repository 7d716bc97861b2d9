#include "engine/rdf/syntax/xml/xml_literal.h"

#include <algorithm>
#include <utility>

namespace ontogauge::rdf {
namespace {

void appendAsXml(std::string& out, std::string_view text, bool inAttribute)
{
    for (const char& c : text) {
        const std::string_view plain(&c, 1);
        switch (c) {
        case '&': out += "&amp;"; break;
        case '<': out += "&lt;"; break;
        case '\r': out += "&#xD;"; break;
        case '>': out += inAttribute ? plain : "&gt;"; break;
        case '"': out += inAttribute ? "&quot;" : plain; break;
        case '\t': out += inAttribute ? "&#x9;" : plain; break;
        case '\n': out += inAttribute ? "&#xA;" : plain; break;
        default: out += c;
        }
    }
}

std::string speltAttribute(std::string_view name, std::string_view value)
{
    std::string text = ' ' + std::string(name) + "=\"";
    appendAsXml(text, value, true);
    return text + '"';
}

} // namespace

void XmlLiteralWriter::startElement(const XmlName& name, std::span<const XmlAttribute> attributes)
{
    m_outerDeclarations.push_back(m_shadowed.size());
    std::vector<std::string> declarations;
    const auto declare = [&](const XmlName& used) {
        std::optional<std::string_view>& declared = m_declared[used.prefix];
        if (!used.isDeclared || declared == used.space || used.prefix == "xml")
            return;
        m_shadowed.emplace_back(used.prefix, std::exchange(declared, used.space));
        declarations.push_back(
            speltAttribute(used.prefix.empty() ? "xmlns" : "xmlns:" + std::string(used.prefix), used.space));
    };
    declare(name);
    std::vector<std::string> others;
    for (const XmlAttribute& attribute : attributes) {
        declare(*attribute.name);
        others.push_back(speltAttribute(attribute.name->qualified, attribute.value));
    }
    m_text.append("<").append(name.qualified);
    for (std::vector<std::string>* group : {&declarations, &others}) {
        std::ranges::sort(*group);
        for (const std::string& attribute : *group)
            m_text += attribute;
    }
    m_text += '>';
}

void XmlLiteralWriter::endElement(const XmlName& name)
{
    m_text.append("</").append(name.qualified) += '>';
    for (; m_shadowed.size() > m_outerDeclarations.back(); m_shadowed.pop_back())
        m_declared[m_shadowed.back().first] = m_shadowed.back().second;
    m_outerDeclarations.pop_back();
}

void XmlLiteralWriter::characters(std::string_view text)
{
    appendAsXml(m_text, text, false);
}

void XmlLiteralWriter::comment(std::string_view text)
{
    m_text += "<!-- ";
    characters(text);
    m_text += " -->";
}

} // namespace ontogauge::rdf
