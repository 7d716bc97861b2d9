#include "ui/terms/new_ontology_dialog.h"

#include "engine/authoring/terms/new_ontology.h"
#include "engine/authoring/terms/term_types.h"
#include "engine/base/atomic_save.h"
#include "engine/owl/load/formats.h"
#include "ui/common/icons.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/terms/term_dialog.h"

#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QRegularExpression>

namespace ontogauge::ui {
namespace {

class NewOntologyDialog final : public TermDialog {
public:
    NewOntologyDialog(QWidget* parent, Controller& controller, std::function<void(const std::string&)> opening)
        : TermDialog(parent, "newOntologyDialog", Text::tr("New ontology"), Text::tr("Create")),
          m_controller(controller),
          m_opening(std::move(opening)),
          m_title(addLine("ontologyTitle", Text::tr("Title"))),
          m_iri(addLine("ontologyIri", Text::tr("IRI"))),
          m_syntax(choiceBox("ontologySyntax", {}, {}))
    {
        for (const Syntax syntax : newOntologySyntaxes)
            m_syntax->addItem(qt(fileFormat(syntax).title));
        addField(Text::tr("Syntax"), m_syntax);
        m_path = addLine("ontologyFile", Text::tr("File"));
        setTabOrder(m_iri, m_syntax);
        setTabOrder(m_syntax, m_path);
        QAction* browse = makeAction(
            this, "browseOntologyFile", qt(Text::tr("Choose a folder")), [this] { chooseFolder(); },
            QKeySequence::Open);
        browse->setIcon(icon("open"));
        m_path->addAction(browse, QLineEdit::TrailingPosition);
        const std::vector<std::string>& open = controller.request().sources.files;
        m_folder =
            open.empty() || isEmbedded(open.front()) ? QDir::current() : QFileInfo(qt(open.front())).absoluteDir();
        if (!QFileInfo(m_folder.path()).isWritable())
            m_folder = QDir::home();
        m_title->setFocus();
        connect(m_title, &QLineEdit::textChanged, this, &NewOntologyDialog::propose);
        connect(m_syntax, &QComboBox::currentIndexChanged, this, &NewOntologyDialog::propose);
        for (const QLineEdit* field : {m_iri, m_path})
            connect(field, &QLineEdit::textChanged, this, &NewOntologyDialog::judge);
        propose();
    }

protected:
    void proceed() override
    {
        if (!judge())
            return;
        const std::string& language = m_controller.request().sources.language;
        const std::string text = newOntologyText({m_iri->text().trimmed().toStdString(), m_title->text().toStdString(),
                                                  language.substr(0, language.find('-')), syntax()});
        const std::string path = file().absoluteFilePath().toStdString();
        try {
            saveFile(path, [&](std::ostream& out) { out << text; });
        } catch (const InputError& error) {
            return setVerdict(true, reasonOf(error));
        }
        // Opening may ask about unsaved edits, and this dialog may be deleted meanwhile.
        Controller& controller = m_controller;
        m_opening(path);
        accept();
        controller.open({.files = {path}});
    }

private:
    [[nodiscard]] Syntax syntax() const
    {
        return newOntologySyntaxes.at(static_cast<std::size_t>(m_syntax->currentIndex()));
    }

    [[nodiscard]] QFileInfo file() const
    {
        const QString typed = m_path->text().trimmed();
        return QFileInfo(m_folder, typed.startsWith("~/") ? QDir::homePath() + typed.mid(1) : typed);
    }

    void chooseFolder()
    {
        auto* dialog = new QFileDialog(this, qt(Text::tr("Choose a folder")), file().absolutePath());
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setFileMode(QFileDialog::Directory);
        connect(dialog, &QFileDialog::fileSelected, this, [this](const QString& folder) {
            const bool isTyped = m_path->isModified();
            m_folder.setPath(folder);
            m_path->setText(m_folder.filePath(file().fileName()));
            m_path->setModified(isTyped);
        });
        dialog->open();
    }

    void propose()
    {
        static const QRegularExpression between(R"([^\p{L}\p{N}]+)");
        const QStringList words = m_title->text().toLower().split(between, Qt::SkipEmptyParts);
        const QString name = words.isEmpty() ? "ontology" : words.join('-');
        const QString extension = syntax() == Syntax::RdfXml ? ".owl" : qt(fileFormat(syntax()).extensions.front());
        if (!m_iri->isModified())
            m_iri->setText("http://example.org/" + name);
        if (!m_path->isModified())
            m_path->setText(m_folder.filePath(name + extension));
    }

    bool judge()
    {
        std::string why = whyNotAnIri(m_iri->text().trimmed().toStdString());
        const std::optional<Syntax> implied = syntaxOfExtension(file().fileName().toStdString());
        if (file().exists() || file().isSymLink() || !file().dir().exists())
            why = Text::tr("Name a file that does not exist yet, in a folder that does.").str();
        else if ((implied && implied != syntax()) || file().suffix() == "gz")
            why = Text::tr("The file’s extension is that of another syntax.").str();
        setVerdict(why.empty(), qt(why));
        return why.empty();
    }

    Controller& m_controller;
    std::function<void(const std::string&)> m_opening;
    QDir m_folder;
    QLineEdit* m_title;
    QLineEdit* m_iri;
    QComboBox* m_syntax;
    QLineEdit* m_path = nullptr;
};

} // namespace

void askForNewOntology(QWidget* parent, Controller& controller, std::function<void(const std::string&)> opening)
{
    (new NewOntologyDialog(parent, controller, std::move(opening)))->open();
}

} // namespace ontogauge::ui
