// Fixes for the checks of definitions, literals, cross-references and the ontology's header.
#include "engine/authoring/fixes/offers.h"
#include "engine/authoring/terms/habits.h"
#include "engine/rdf/datatypes/value.h"
#include "engine/validation/packs/namespaces.h"

#include <QRegularExpression>

namespace ontogauge::authoring {
namespace {

/// `noTerm` for a project that has only comments so far.
TermId definitionPropertyOf(FixContext& context)
{
    return context.commonest(context.ontology.annotations.definitions);
}

void offerDefinition(Offers& offers, const Flaw& /*flaw*/)
{
    const AnnotationProperties& known = offers.context.ontology.annotations;
    TermId property = definitionPropertyOf(offers.context);
    if (property == noTerm)
        property = offers.context.commonest(known.comments);
    if (property == noTerm)
        property = known.definitions.empty() ? SKOS::definition : known.definitions.back();
    offers.openNew(offers.context.node(property));
}

void offerCommentAsDefinition(Offers& offers, const Flaw& flaw)
{
    const TermId usual = definitionPropertyOf(offers.context);
    const Node property =
        usual != noTerm ? offers.context.node(usual) : Node::iri(std::string(oboSpace).append("IAO_0000115"));
    offers.changeProperty(Fix::Kind::Choice, Text::tr("Make the comment the definition").str(), flaw.evidence.front(),
                          property);
    offers.openNew(property);
}

void offerOneDefinition(Offers& offers, const Flaw& flaw)
{
    offers.changeProperty(
        Fix::Kind::Choice,
        Text::tr("Make “%1” a comment").with(oneLine(offers.terms.text(offers.statementOf(flaw).object))),
        flaw.evidence.front(), Node::builtIn(RDFS::comment));
    offerToRemoveOrEdit(offers, flaw);
}

void offerCapital(Offers& offers, const Flaw& flaw)
{
    // Not so a name such as mRNA, an address, or a variable as in "x overlaps y" and "a is part of b".
    static const QRegularExpression plainWord(R"(\A(\p{Ll}{2,}(-\p{L}+)*[ ,]|a (?!is |has |and |\p{Ll}+s [b-z]\b)))");
    static const QRegularExpression variable(R"(\b[b-z]\b(?![.'’-]))");
    const TermId definition = offers.statementOf(flaw).object;
    // It is trimmed too, since this takes the place of the fix for that if both are made.
    QString text = offers.textOf(definition).trimmed();
    const bool isPlain = text.contains(plainWord) && (!text.startsWith(u"a ") || !text.contains(variable));
    text.replace(0, 1, text.first(1).toUpper());
    const Node capitalised = offers.withText(definition, text);
    if (!text.front().isLower())
        offers.changeValue(isPlain ? Fix::Kind::Evident : Fix::Kind::Choice, flaw.evidence.front(), capitalised).title =
            Text::tr("Start it with a capital").str();
    offers.open(flaw.evidence.front());
}

void offerTrimmedAnnotation(Offers& offers, const Flaw& flaw)
{
    const TermId value = offers.statementOf(flaw).object;
    const QString text = offers.textOf(value).trimmed();
    if (text.isEmpty())
        return offerToDrop(offers, flaw);
    offers.changeValue(Fix::Kind::Evident, flaw.evidence.front(), offers.withText(value, text)).title =
        Text::tr("Trim “%1”").with(offers.phraseFor(flaw.evidence.front()));
}

void offerXref(Offers& offers, const Flaw& flaw)
{
    static const QRegularExpression spaced(R"(\A([A-Za-z_][\w.-]*)\s*:\s*(\S+)\z)");
    static const QRegularExpression joinedOtherwise(R"(\A([A-Z][A-Za-z]+)[_ ](\d+)\z)");
    const TermId value = offers.statementOf(flaw).object;
    for (const QRegularExpression& form : {spaced, joinedOtherwise})
        if (const QRegularExpressionMatch match = form.match(offers.textOf(value).trimmed()); match.hasMatch())
            offers.changeValue(Fix::Kind::Evident, flaw.evidence.front(),
                               offers.withText(value, match.captured(1) + ':' + match.captured(2)));
    offerToRemoveOrEdit(offers, flaw);
}

void offerToSwapWithLabel(Offers& offers, const Flaw& flaw)
{
    const TripleId description = flaw.evidence[0];
    const TripleId label = flaw.evidence[1];
    const auto wordsOf = [&](TripleId id) { return offers.textOf(offers.context.triple(id).object).simplified(); };
    // A label may be long by right, so the description must also be short enough for one.
    constexpr qsizetype mostSpaces = 3;
    if (wordsOf(description).compare(wordsOf(label), Qt::CaseInsensitive) != 0 &&
        wordsOf(description).count(' ') <= mostSpaces)
        offers.edit(Fix::Kind::Choice, Text::tr("Swap the label and the description").str(), description,
                    [description, label](ChangeBuilder& builder) {
                        for (const auto& [id, other] : {std::pair(description, label), {label, description}})
                            builder.replaceObject(id, builder.node(builder.graph().triples()[other].object));
                    });
    offerToEdit(offers, flaw);
}

/// What the text of an ill-formed literal was likely meant to be, the closest first. The caller tries each.
QStringList respellingsOf(const QString& written)
{
    static const QRegularExpression date(R"(\A(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[T ](\d\d?):(\d\d)(:\d\d)?(.*))?\z)");
    // Not 1,500, where the comma may set off thousands.
    static const QRegularExpression decimalComma(R"(\A([+-]?\d+),(\d\d?|\d{4,})\z)");
    static const QRegularExpression grouped(R"(\A[+-]?\d{1,3}(( \d{3})+|(,\d{3}){2,})(\.\d+)?\z)");
    static const QRegularExpression groupMark("[ ,]");
    static const QRegularExpression zeroFraction(R"(\.0*\z)");
    const QString text = written.simplified();
    QStringList texts{text, text.toLower(), QString(text).remove(zeroFraction),
                      QString(text).replace(decimalComma, "\\1.\\2")};
    if (text.contains(grouped))
        texts << QString(text).remove(groupMark);
    if (const QString word = text.toLower(); word == "yes" || word == "no")
        texts << (word == "yes" ? "true" : "false");
    if (const QRegularExpressionMatch match = date.match(text); match.hasMatch()) {
        const auto two = [&](int part) { return match.captured(part).rightJustified(2, '0'); };
        const QString day = match.captured(1) + '-' + two(2) + '-' + two(3);
        const QString seconds = match.captured(6).isEmpty() ? ":00" : match.captured(6);
        if (match.captured(4).isEmpty())
            texts << day;
        texts << day + 'T' + two(4) + ':' + two(5) + seconds + match.captured(7).trimmed();
    }
    return texts;
}

void offerWellFormedLiteral(Offers& offers, const Flaw& flaw)
{
    const TripleId main = flaw.evidence.front();
    const Node written = offers.context.node(flaw.value);
    const auto offerIfWellFormed = [&](Fix::Kind kind, const Node& literal, const std::string& title) {
        if (!literal.datatype.empty() && !xsd::Value::parse({literal.text, literal.datatype, {}}))
            return false;
        offers.edit(kind, title, main, replacingInAxiom(offers.context, main, flaw.value, literal));
        return true;
    };
    for (const QString& text : respellingsOf(offers.textOf(flaw.value)))
        if (offerIfWellFormed(Fix::Kind::Evident, offers.withText(flaw.value, text),
                              Text::tr("Change it to “%1”").with(text.toStdString())))
            break;
    // In a class expression, the datatype is not the literal's own affair.
    const bool isPlainValue = offers.statementOf(flaw).object == flaw.value;
    for (const char* const name : {"integer", "decimal", "double", "dateTime", "string"})
        if (isPlainValue &&
            offerIfWellFormed(Fix::Kind::Choice, Node::literal(written.text, std::string(XSD::space).append(name)),
                              Text::tr("Make “%1” an xsd:%2").with(oneLine(written.text), name)))
            break;
    offers.open(main);
}

/// False for a property that the ontology has as an object or data property, which OWL 2 DL allows in no annotation.
bool canAnnotate(const Offers& offers, const Node& property)
{
    const TermId term = property.findIn(offers.terms);
    return term == noTerm || (!offers.graph.has(term, RDF::type, OWL::ObjectProperty) &&
                              !offers.graph.has(term, RDF::type, OWL::DatatypeProperty));
}

void offerTitle(Offers& offers, const Flaw& /*flaw*/)
{
    static const QRegularExpression extension(R"(\.\w+\z)");
    static const QRegularExpression word(R"(\A\p{L}{2})");
    const Node property = canAnnotate(offers, inDcTerms("title")) ? inDcTerms("title") : Node::builtIn(RDFS::label);
    const std::string_view iri = offers.terms.isIri(offers.focus) ? bareIri(offers.terms.text(offers.focus)) : "";
    const QString name = QString::fromStdString(std::string(localName(iri))).remove(extension);
    if (name.contains(word))
        offers.add(Fix::Kind::Choice, property, Node::literal(name.toStdString()));
    offers.openNew(property);
}

void offerLicence(Offers& offers, const Flaw& /*flaw*/)
{
    const Node property = canAnnotate(offers, inDcTerms("license")) ? inDcTerms("license") : inDcTerms("rights");
    for (const auto& [name, iri] : {std::pair("CC BY 4.0", "https://creativecommons.org/licenses/by/4.0/"),
                                    {"CC0 1.0", "https://creativecommons.org/publicdomain/zero/1.0/"}})
        if (canAnnotate(offers, property))
            offers.add(Fix::Kind::Choice, property, Node::iri(iri)).title = Text::tr("License it under %1").with(name);
    offers.openNew(property);
}

void offerDescription(Offers& offers, const Flaw& /*flaw*/)
{
    offers.openNew(inDcTerms("description"));
}

/// The IRI that the namespace of the project's terms suggests for its ontology. Empty if that is taken.
std::string freeOntologyIri(const Offers& offers)
{
    const std::vector<std::string>& spaces = offers.context.own.namespaces();
    const std::string_view space = offers.context.own.isOwn(offers.focus) ? namespaceOf(offers.terms.text(offers.focus))
                                   : spaces.empty()                       ? std::string_view()
                                                                          : spaces.front();
    std::string iri(bareIri(space));
    if (space.starts_with(oboSpace) && space.ends_with('_'))
        iri = caseFolded(space.substr(0, space.size() - 1)).append(".owl");
    const TermId known = offers.terms.findIri(iri);
    const bool isTaken = known != noTerm && offers.graph.subjectPlace(known) != 0;
    return isTaken || iri.starts_with("file:") ? std::string() : iri;
}

void offerHeader(Offers& offers, const Flaw& /*flaw*/)
{
    // A statement about a new subject cannot be aimed at one file of several.
    const auto isOwnFile = [&](std::size_t file) { return offers.context.own.isOwnFile(file); };
    const std::string iri = freeOntologyIri(offers);
    if (!iri.empty() && std::ranges::count_if(std::views::iota(0U, size32(offers.graph.files())), isOwnFile) == 1)
        offers.edit(Fix::Kind::Choice, Text::tr("Declare the ontology <%1>").with(iri), noTriple,
                    [iri](ChangeBuilder& builder) { builder.declare(Node::iri(iri), OWL::Ontology); });
}

void offerOntologyIri(Offers& offers, const Flaw& /*flaw*/)
{
    if (const std::string iri = freeOntologyIri(offers); !iri.empty())
        offers.rename(Fix::Kind::Choice, offers.focus, Node::iri(iri));
    offers.openTerm(offers.focus);
}

void offerIriWithoutExtension(Offers& offers, const Flaw& /*flaw*/)
{
    const std::string_view iri = offers.terms.text(offers.focus);
    offers.rename(Fix::Kind::Choice, offers.focus, Node::iri(iri.substr(0, iri.rfind('.')))).caveat =
        Text::tr("Files elsewhere that use the old IRI must be changed too.").str();
    offers.openTerm(offers.focus);
}

void offerToImportOne(Offers& offers, const Flaw& flaw)
{
    for (const TripleId id : flaw.evidence)
        if (offers.context.triple(id).predicate == OWL::imports) {
            offers.remove(Fix::Kind::Choice, id);
            offers.open(id);
        }
}

} // namespace

std::span<const CheckFixes> annotationFixes()
{
    using enum Fix::Kind;
    static constexpr auto checks = std::to_array<CheckFixes>({{"QualityDefinition", offerDefinition, Editor},
                                                              {"QualityLiterals", offerWellFormedLiteral, Evident},
                                                              {"QualityTitle", offerTitle, Choice},
                                                              {"QualityLicence", offerLicence, Choice},
                                                              {"OboDefinition", offerCommentAsDefinition, Choice},
                                                              {"OboDistinctDefinition", offerToEdit, Editor},
                                                              {"OboOneDefinition", offerOneDefinition, Choice},
                                                              {"OboDefinitionCase", offerCapital, Evident},
                                                              {"OboXref", offerXref, Evident},
                                                              {"OboAnnotationSpacing", offerTrimmedAnnotation, Evident},
                                                              {"OboDescription", offerDescription, Editor},
                                                              {"PitfallEmptyAnnotation", offerToDrop, Evident},
                                                              {"PitfallAnnotationRoles", offerToSwapWithLabel, Choice},
                                                              {"PitfallHeader", offerHeader, Choice},
                                                              {"PitfallOntologyIri", offerOntologyIri, Choice},
                                                              {"PitfallExtension", offerIriWithoutExtension, Choice},
                                                              {"LogicOneVersion", offerToImportOne, Choice}});
    return checks;
}

} // namespace ontogauge::authoring
