#include "ui/shell/settings_dialog.h"

#include "engine/output/report/report.h"
#include "ui/common/controller.h"
#include "ui/common/strings.h"
#include "ui/common/text_box.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRegularExpression>

namespace ontogauge::ui {
namespace {

std::vector<std::string> namesTypedIn(const QString& text)
{
    static const QRegularExpression separator(R"([,;]?\s+|[,;]$)");
    return toStd(text.split(separator, Qt::SkipEmptyParts));
}

QString foundProperties(const Review& review, Purpose purpose)
{
    QStringList names;
    for (const TermId property : review.model().ontology->annotations.of(purpose))
        if (!review.graph().with(property).empty())
            names << qt(prefixedName(review.graph(), property));
    return names.isEmpty() ? qt(Text::tr("none in use")) : names.join(", ");
}

} // namespace

void askForProjectSettings(QWidget* parent, Controller& controller)
{
    const Review& review = *controller.review();
    const Conventions& now = controller.request().sources.conventions;
    auto* dialog = new QDialog(parent);
    dialog->setObjectName("settingsDialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(qt(Text::tr("Project settings")));
    auto* form = new QFormLayout;
    form->setSpacing(gap());
    const auto addRow = [form](QWidget* field, std::string_view name, const Text& label) {
        field->setObjectName(qt(name));
        field->setAccessibleName(qt(label));
        form->addRow(plainLabel(qt(label)), field);
    };
    const auto addField = [&](std::string_view name, const Text& label, const std::vector<std::string>& values,
                              const QString& found) {
        auto* edit = new QLineEdit(qt(values).join(", "));
        edit->setPlaceholderText(found);
        addRow(edit, name, label);
        return edit;
    };

    const QStringList guessed = now.own.empty() ? qt(review.model().own->namespaces()) : QStringList();
    auto* own = new TextBox((guessed + qt(now.own)).join('\n'));
    own->setPlaceholderText(
        qt(Text::tr("One on each line: the start of an IRI, a prefix such as gist:, or an OBO id space such as PATO")));
    own->setToolTip(plainTip(own->placeholderText()));
    own->setTabChangesFocus(true);
    own->setFixedSize(62 * gap(), 12 * gap());
    addRow(own, "ownNamespaces", Text::tr("Own namespaces"));
    const std::array titles{Text::tr("Label properties"), Text::tr("Definition properties"),
                            Text::tr("Synonym properties"), Text::tr("Deprecation properties")};
    std::array<QLineEdit*, purposeNames.size()> properties{};
    for (std::size_t i = 0; i < properties.size(); ++i)
        properties.at(i) = addField(purposeNames.at(i), titles.at(i), now.properties.at(i),
                                    foundProperties(review, static_cast<Purpose>(i)));
    QLineEdit* languages =
        addField("languages", Text::tr("Required languages"), now.languages, qt(Text::tr("none; for example: en, fr")));
    QComboBox* profile = choiceBox("profile", {}, {qt(Text::tr("None", "profile"))});
    for (const std::string_view name : profileChoices)
        profile->addItem("OWL 2 " + qt(name).toUpper(), qt(name));
    profile->setCurrentIndex(std::max(0, profile->findData(qt(now.profile))));
    addRow(profile, "profile", Text::tr("Required profile"));

    QLabel* note = plainLabel(qt(ownTermsNote(review)));
    QLabel* about = plainLabel(qt(Text::tr("The packs judge only the project’s own terms. What you leave empty is "
                                           "found from the files. A workspace keeps these settings.")),
                               "quiet");
    for (QLabel* label : {note, about})
        label->setWordWrap(true);
    QPushButton* apply = pushButton("applySettings", qt(Text::tr("&Apply")), [=, &controller] {
        controller.amend([&](Request& request) {
            Conventions& chosen = request.sources.conventions;
            // A guess that the user has left as it is stays a guess, so that it follows the files.
            if (chosen.own = namesTypedIn(own->toPlainText()); chosen.own == toStd(guessed))
                chosen.own.clear();
            for (std::size_t i = 0; i < properties.size(); ++i)
                chosen.properties.at(i) = namesTypedIn(properties.at(i)->text());
            chosen.languages = namesTypedIn(languages->text().replace(',', ' '));
            chosen.profile = profile->currentData().toString().toStdString();
        });
        dialog->accept();
    });
    setLook(apply, "primary");
    apply->setDefault(true);
    QBoxLayout* content = column({note, about}, 1.5);
    content->addLayout(form);
    content->addLayout(
        row({nullptr, pushButton("cancelSettings", qt(Text::tr("Cancel")), [dialog] { dialog->reject(); }), apply}));
    dialog->setLayout(content);
    content->setSizeConstraint(QLayout::SetFixedSize);
    dialog->open();
}

} // namespace ontogauge::ui
