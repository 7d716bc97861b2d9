#include "engine/validation/remote/result_terms.h"

#include "engine/rdf/datatypes/value.h"

#include <QJsonObject>

namespace ontogauge::validation {
namespace {

std::string_view xsdNameOf(const Node& node)
{
    return node.datatype.starts_with(XSD::space) ? localName(node.datatype) : "";
}

bool isFloatingPoint(const Node& node)
{
    return xsdNameOf(node) == "double" || xsdNameOf(node) == "float";
}

} // namespace

std::optional<Node> nodeOfBinding(const QJsonObject& binding)
{
    const std::string text = binding["value"].toString().toStdString();
    const QString type = binding["type"].toString();
    if (type == "uri" || type == "bnode")
        return type == "uri" ? Node::iri(text) : Node::blank(text);
    if (type == "triple") {
        const auto part = [triple = binding["value"].toObject()](const char* name) {
            return nodeOfBinding(triple[name].toObject());
        };
        const std::array parts{part("subject"), part("predicate"), part("object")};
        // RDF-star also has a triple as the subject of a triple term, which RDF 1.2 does not.
        if (!parts[0] || !parts[1] || !parts[2] || parts[0]->isTripleTerm() || parts[1]->kind != TermKind::Iri)
            return std::nullopt;
        return Node::tripleTerm({*parts[0], *parts[1], *parts[2]});
    }
    if (type != "literal" && type != "typed-literal")
        return std::nullopt;
    if (const QString direction = binding["its:dir"].toString(); binding.contains("xml:lang") && !direction.isEmpty())
        return Node::tagged(text, (binding["xml:lang"].toString() + "--" + direction).toStdString());
    return binding.contains("xml:lang") ? Node::tagged(text, binding["xml:lang"].toString().toStdString())
                                        : Node{TermKind::Literal, text, binding["datatype"].toString().toStdString()};
}

bool mayBeInexact(const Node& node)
{
    return isFloatingPoint(node) || (xsdNameOf(node).ends_with("uration") && node.text.find('P') == std::string::npos);
}

std::string exactNumberOf(const std::string& variable)
{
    return "IF(isNumeric(" + variable + "), STR(" + variable + "), \"\")";
}

void restoreExactValue(Node& node, const std::string& exactNumber)
{
    if (exactNumber.empty() || !mayBeInexact(node))
        return;
    if (isFloatingPoint(node)) {
        if (Node exact = Node::literal(exactNumber, node.datatype); valueKeyOf(exact) != valueKeyOf(node))
            node = std::move(exact);
        return;
    }
    const std::string sign = exactNumber.starts_with('-') ? "-" : "";
    const std::string amount = exactNumber.substr(sign.size());
    const bool countsMonths = node.text.find_first_of(".e") == std::string::npos;
    node.text = sign + (countsMonths ? 'P' + amount + 'M' : "PT" + amount + 'S');
}

std::string valueKeyOf(const Node& node)
{
    if (node.kind != TermKind::Literal)
        return {};
    const std::string_view implicit = node.language.empty() ? builtInIri(XSD::string) : builtInIri(RDF::langString);
    const std::string datatype = node.datatype.empty() ? std::string(implicit) : node.datatype;
    const std::optional<xsd::Value> value = xsd::Value::parse({node.text, datatype, node.language});
    return value ? datatype + ' ' + value->key() : std::string();
}

} // namespace ontogauge::validation
