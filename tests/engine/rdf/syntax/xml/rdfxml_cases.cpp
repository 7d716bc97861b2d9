#include "tests/engine/rdf/syntax/xml/rdfxml_cases.h"

#include <QTest>

namespace ontogauge::testing {
namespace {

/// The properties begin on line 3.
QByteArray describingA(const QByteArray& properties, const QByteArray& doctype = {})
{
    return rdfXmlDocument("<r:Description r:about='a'>\n" + properties + "</r:Description>", doctype);
}

void addCaseColumns()
{
    QTest::addColumn<QByteArray>("content");
    QTest::addColumn<QString>("statements");
    QTest::addColumn<QString>("said");
}

void addCase(const char* name, const QByteArray& content, const QString& statements, const QString& said = {})
{
    QTest::newRow(name) << content << statements << said;
}

void addMarkup(const char* name, const QByteArray& markup, QString lexical)
{
    addCase(name, describingA("<p xmlns:h='h:' r:parseType='Literal'>" + markup + "</p>"),
            "<a> <p> \"" + lexical.replace("'", "\\\"") + "\"^^<rdf:XMLLiteral>");
}

void addXmlLiterals()
{
    addMarkup("text in markup", "&lt;&gt;&amp;&#13;<![CDATA[<]]><!--a&--><?p i?>",
              "&lt;&gt;&amp;&#xD;&lt;<!-- a&amp; -->");
    addMarkup("namespaces in markup", "<h:a xmlns:u='u:'><h:b/><c xmlns='c:'><d xmlns=''/></c></h:a><h:a/>",
              "<h:a xmlns:h='h:'><h:b></h:b><c xmlns='c:'><d xmlns=''></d></c></h:a><h:a xmlns:h='h:'></h:a>");
    addMarkup("two prefixes for a namespace", "<h:a xmlns:i='h:'><i:b/></h:a>",
              "<h:a xmlns:h='h:'><i:b xmlns:i='h:'></i:b></h:a>");
    addMarkup("attributes in markup",
              "<a xmlns='' z=' 1  2' h:k='&quot;>&#10;' xml:lang='en-GB' xml:space='preserve'/>",
              "<a xmlns:h='h:' xmlns='' h:k='&quot;>&#xA;' xml:lang='en-GB' xml:space='preserve' z=' 1  2'></a>");
}

void addFifthEditionNames()
{
    addCase("Romanian element", describingA("<e:țară>a</e:țară>"), "<a> <țară> \"a\"");
    addCase("Romanian ID", rdfXmlDocument("<r:Description xml:base='b' r:ID='Știință' e:p='a'/>"),
            "<b#Știință> <p> \"a\"");
    addCase("Amharic prefix, Khmer attribute", rdfXmlDocument("<r:Description xmlns:ስም='ስ/' r:about='é' ስም:ឈ្មោះ='𐌰'/>"),
            "<é> <ስ/ឈ្មោះ> \"𐌰\"");
    addCase("such a name beside ideographs",
            describingA("<𐌰>一&#x4e00;&#19969;&ț;</𐌰>", "<!DOCTYPE a [<!ENTITY ț 'é'>]>"), "<a> <𐌰> \"一一丁é\"");
    addCase("such a name with a long text", describingA("<ț>" + QByteArray("é").repeated(3000) + "</ț>"),
            "<a> <ț> \"" + QString("é").repeated(3000) + '"');
}

} // namespace

QByteArray rdfXmlDocument(const QByteArray& body, const QByteArray& doctype)
{
    return doctype + "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns='http://e/' " +
           "xmlns:e='http://e/'>\n" + body + "</r:RDF>";
}

void addValidRdfXml()
{
    const QByteArray rdf = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    addCaseColumns();
    addXmlLiterals();
    addFifthEditionNames();
    addCase("nodes are numbered at their first statement",
            describingA("<p><r:Description><q><C/></q></r:Description></p>"),
            "<a> <p> _:anon2\n_:anon1 <rdf:type> <C>\n_:anon2 <q> _:anon1");
    addCase("a cell is numbered before its member", describingA("<p r:parseType='Collection'><C/></p>"),
            "<a> <p> _:anon1\n_:anon1 <rdf:first> _:anon2\n_:anon1 <rdf:rest> <rdf:nil>\n_:anon2 <rdf:type> <C>");
    addCase("a node as the root", "<C xmlns='http://e/' xmlns:r='" + rdf + "' r:about='a'><r:li/><r:li>x</r:li></C>",
            "<a> <rdf:_1> \"\"\n<a> <rdf:_2> \"x\"\n<a> <rdf:type> <C>");
    addCase("a prefix declared again", describingA("<e:p/><e:p xmlns:e='n:'/><e:p>x</e:p>"),
            "<a> <n:p> \"\"\n<a> <p> \"\"\n<a> <p> \"x\"");
    addCase("datatypes that take a language",
            describingA("<p xml:lang='en' r:datatype='" + rdf + "langString'>x</p><p xml:lang='de' r:datatype='" + rdf +
                        "PlainLiteral'>y</p>"),
            "<a> <p> \"x\"@en\n<a> <p> \"y\"@de");
    addCase("a language beside a datatype", describingA("<p xml:lang='en' r:datatype='t'>x</p>"), "<a> <p> \"x\"^^<t>",
            "3:4: A literal cannot have both");
    addCase("a datatype beside a resource", describingA("<p r:resource='b' r:datatype='t'/>"), "<a> <p> <b>",
            "3:1: The value of this property is not a literal");
    addCase("no prefixes", rdfXmlDocument("<C about='a'><p resource='b'/></C>"), "<a> <p> <b>\n<a> <rdf:type> <C>",
            "2:4: The attribute about has no prefix, and is read as rdf:about. Write it so. The file has 1 more place");
    addCase("a misspelt name", describingA("<p r:resouce='b'/>"), "<a> <p> _:anon1\n_:anon1 <rdf:resouce> \"b\"",
            "3:4: RDF does not define r:resouce. Did you mean rdf:resource?");
    addCase("an unknown parseType", describingA("<p r:parseType='resource'>x</p>"), "<a> <p> \"x\"^^<rdf:XMLLiteral>",
            "3:4: The rdf:parseType “resource” is not known");
    addCase("a bag", rdfXmlDocument("<C r:about='a' r:bagID='b'/>"),
            "<#b> <rdf:_1> _:anon1\n<#b> <rdf:type> <rdf:Bag>\n<a> <rdf:type> <C>\n_:anon1 <rdf:object> <C>\n"
            "_:anon1 <rdf:predicate> <rdf:type>\n_:anon1 <rdf:subject> <a>\n_:anon1 <rdf:type> <rdf:Statement>",
            "2:16: r:bagID is no longer part of RDF.");
    addCase("RDF 1.2 triple term", describingA("<p r:parseType='Triple'><C r:about='b'/></p><q r:version='1.2'/>"),
            "<a> <q> \"\"", "3:4: rdf:parseType=\"Triple\" is RDF 1.2");
    addCase("RDF 1.2 annotation", describingA("<p r:annotation='n' r:resource='b'/>"), "<a> <p> <b>",
            "3:4: r:annotation is RDF 1.2");
    addCase("RDF 1.2 direction",
            describingA("<p i:dir='rtl' xml:lang='ar' xmlns:i='http://www.w3.org/2005/11/its'>x</p>"),
            "<a> <p> \"x\"@ar", "3:4: i:dir is RDF 1.2");
}

void addLooseRdfXml()
{
    addCaseColumns();
    addCase("a space in an IRI", rdfXmlDocument("<C r:about='a b'/>"), "<a\\u0020b> <rdf:type> <C>",
            "2:4: An IRI cannot hold a space.");
    addCase("an ID that is no name", rdfXmlDocument("<C r:ID='1a'/>"), "<#1a> <rdf:type> <C>",
            "2:4: The value of r:ID must be an XML name, which “1a” is not.");
    addCase("labels that are no names", describingA("<p r:nodeID='a:b'/><p r:nodeID='a/b'/><q r:nodeID='a:b'/>"),
            "<a> <p> _:a_b\n<a> <p> _:a_b_2\n<a> <q> _:a_b", "3:4: The value of r:nodeID must be an XML name");
    addCase("a repeated ID", rdfXmlDocument("<C r:ID='a'/>\n<D r:ID='a'/>"), "<#a> <rdf:type> <C>\n<#a> <rdf:type> <D>",
            "3:4: An earlier rdf:ID stands for <http://e/#a> too.");
    addCase("an underscore in a language", describingA("<p xml:lang='en_US'>x</p>"), "<a> <p> \"x\"@en-US",
            "3:4: A language tag has hyphens, not underscores. Write en-US for en_US.");
    addCase("a control character", describingA("<p>é\x0b</p>"), "<a> <p> \"é\\u000B\"",
            "3:5: There is a control character here, number 11.");
    addCase("markup under a datatype",
            describingA("<p r:datatype='http://www.w3.org/1999/02/22-rdf-syntax-ns#XMLLiteral'>\nx<b/></p>"),
            "<a> <p> \"\\nx<b xmlns=\\\"\\\"></b>\"^^<rdf:XMLLiteral>",
            "4:2: A property with rdf:datatype can hold only text.");
    addCase("two nodes", describingA("<p><r:Description r:about='b'/>\n<r:Description r:about='c'/></p>"),
            "<a> <p> <b>\n<a> <p> <c>", "4:1: The property around this node has a value already.");
    addCase("an attribute beside text", describingA("<p e:q='1'>x</p>"), "<a> <p> \"x\"",
            "3:4: A property element with content cannot have the attribute e:q.");
    addCase("an attribute beside a node", describingA("<p e:q='1'><r:Description r:about='b'/></p>"), "<a> <p> <b>",
            "3:4: A property element with content cannot have the attribute e:q.");
    addCase("a resource beside a parseType", describingA("<p r:resource='b' r:parseType='Resource'/>"),
            "<a> <p> _:anon1", "3:4: r:resource cannot stand beside r:parseType.");
    addCase("a label beside a resource", describingA("<p r:nodeID='n' r:resource='b'/>"), "<a> <p> <b>",
            "3:4: r:nodeID cannot stand beside r:resource.");
    addCase("about on a property", describingA("<p r:about='b'/>"), "<a> <p> \"\"", "3:4: r:about belongs on a node");
    addCase("resource on a node", rdfXmlDocument("<C r:resource='b'/>"), "_:anon1 <rdf:type> <C>",
            "2:4: r:resource belongs on a property");
    addCase("an attribute without a namespace", describingA("<p note='n'>x</p>"), "<a> <p> \"x\"",
            "3:4: The attribute note has no namespace.");
    addCase("a description as a property", describingA("<r:Description/>"), "<a> <rdf:Description> \"\"",
            "3:1: r:Description stands where a property belongs.");
}

void addRefusedRdfXml()
{
    addCaseColumns();
    const auto add = [](const char* name, const QByteArray& content, const QString& said) {
        addCase(name, content, {}, said);
    };
    add("an end tag", describingA("<ț>\n</p>"), "4:3: This end tag does not match ț, which opens on line 3.");
    add("markup in text", describingA("<p>a <b>c</b></p>"),
        "3:4: RDF/XML has no place for text here. If the property's value is text with markup");
    add("a node beside a resource", describingA("<p r:resource='b'><C/></p>"),
        "3:19: The property around this element has its value in an attribute.");
    add("an attribute under two prefixes", rdfXmlDocument("<C r:about='a' about='b'/>"),
        "2:1: This element is not valid RDF/XML: it has both r:about and about.");
    add("an attribute twice", rdfXmlDocument("<C e:p='' e:p=''/>"), "2:11: The tag has this attribute twice.");
    add("a second root", rdfXmlDocument("") + "\n<C/>", "3:1: This stands after the end of the outermost element.");
    add("a typographic quote", rdfXmlDocument("<C r:about=“a”/>"), "2:12: XML does not allow a typographic quote");
    add("a no-break space", rdfXmlDocument("<C\u00a0/>"), "2:3: XML does not allow a no-break space");
    add("a sign in a name", rdfXmlDocument("<C e:a×b=''/>"), "2:7: XML does not allow this character here.");
    add("a merge conflict", rdfXmlDocument("<<<<<<< HEAD\n"), "2:2: This is the mark of a merge conflict.");
    add("an entity from an unread DTD", describingA("<p r:resource='&e;b'/>", "<!DOCTYPE a SYSTEM 'a.dtd'>"),
        "3:16: An entity used here is not declared.");
    add("a long base", rdfXmlDocument("<C xml:base='" + QByteArray(9000, 'a') + "'/>"),
        "2:4: A namespace, a base or a language may be at most 8192 bytes long.");
    add("a hidden reference to a stand-in", describingA("<ț>&e;</ț>", "<!DOCTYPE a [<!ENTITY e '&#38;&#35;x4e00;'>]>"),
        "1:25: This file has a control character, or a name with a letter that only the fifth edition");
}

} // namespace ontogauge::testing
