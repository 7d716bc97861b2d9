#include "ui/terms/annotation_fields.h"

#include "engine/authoring/terms/row_completion.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QComboBox>
#include <QCompleter>
#include <QLineEdit>

namespace ontogauge::ui {
namespace {

// The first rows of the box of kinds. Each later one has the IRI of a datatype as its data.
constexpr int textKindRow = 0;
constexpr int iriKindRow = 1;

} // namespace

AnnotationFields::AnnotationFields(QWidget* owner)
    : QObject(owner),
      properties(choiceBox("rowProperty", qt(Text::tr("Annotation property")), {})),
      kinds(choiceBox("rowKind", qt(Text::tr("Kind of value")), {qt(Text::tr("Text")), qt(Text::tr("Term or IRI"))})),
      language(new QLineEdit)
{
    for (const QString name : {"boolean", "integer", "decimal", "date", "dateTime", "anyURI"})
        kinds->addItem("xsd:" + name, qt(XSD::space) + name);
    properties->setEditable(true);
    properties->setInsertPolicy(QComboBox::NoInsert);
    properties->completer()->setCompletionMode(QCompleter::PopupCompletion);
    properties->completer()->setFilterMode(Qt::MatchContains);
    for (QComboBox* box : {properties, kinds}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(10);
    }
    language->setObjectName("rowLanguage");
    language->setAccessibleName(qt(Text::tr("Language")));
    language->setPlaceholderText(language->accessibleName());

    connect(properties, &QComboBox::currentTextChanged, this, [this] {
        if (m_followsProperty && m_model && !isHole(chosenProperty()))
            showKindOf(usualValue(*m_model, chosenProperty()));
        emit edited();
    });
    connect(kinds, &QComboBox::currentIndexChanged, this, [this] {
        language->setEnabled(kinds->currentIndex() == textKindRow);
        emit edited();
    });
    connect(language, &QLineEdit::textChanged, this, &AnnotationFields::edited);
    connect(kinds, &QComboBox::activated, this, [this] { m_followsProperty = false; });
    connect(language, &QLineEdit::textEdited, this, [this] { m_followsProperty = false; });
}

void AnnotationFields::start(std::shared_ptr<const Model> model, const Node& property, const Node& value, bool isNew)
{
    m_followsProperty = false;
    if (model != m_model) {
        m_model = std::move(model);
        properties->clear();
        for (const PropertyChoice& choice : annotationChoices(*m_model))
            properties->addItem(qt(choice.name), qt(choice.iri));
    }
    if (properties->findData(qt(property.text)) < 0)
        properties->addItem(qt(property.text), qt(property.text));
    properties->setCurrentIndex(properties->findData(qt(property.text)));
    properties->setEditText(properties->itemText(properties->currentIndex()));
    showKindOf(value);
    m_followsProperty = isNew;
}

void AnnotationFields::showKindOf(const Node& value) const
{
    if (!value.datatype.empty() && kinds->findData(qt(value.datatype)) < 0)
        kinds->addItem(qt(localName(value.datatype)), qt(value.datatype));
    kinds->setCurrentIndex(value.kind == TermKind::Iri ? iriKindRow
                           : value.datatype.empty()    ? textKindRow
                                                       : kinds->findData(qt(value.datatype)));
    language->setText(qt(value.language));
}

Node AnnotationFields::chosenProperty() const
{
    const QString name = properties->currentText().trimmed();
    if (const int known = properties->findText(name); known >= 0)
        return Node::iri(properties->itemData(known).toString().toStdString());
    return m_model ? Node::iri(iriSpeltAs(m_model->graph(), name.toStdString())) : Node();
}

Node AnnotationFields::valueWith(const std::string& text) const
{
    if (takesIri())
        return Node::iri(text);
    const std::string tag = language->text().trimmed().remove('@').toStdString();
    return kinds->currentIndex() == textKindRow && !tag.empty()
               ? Node::tagged(text, tag)
               : Node::literal(text, kinds->currentData().toString().toStdString());
}

bool AnnotationFields::takesIri() const
{
    return kinds->currentIndex() == iriKindRow;
}

} // namespace ontogauge::ui
