#include "ui/constraints/pattern_dialog.h"

#include "engine/authoring/drafts/draft.h"
#include "engine/owl/syntax/manchester/writer.h"
#include "engine/validation/constraints/entity_finder.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/constraints/gallery_items.h"

#include <QCheckBox>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

#include <ostream>

namespace ontogauge::ui {
namespace {

class PatternDialog final : public QDialog {
public:
    PatternDialog(QWidget* parent, ConstraintDraft draft, SharedEntityFinder finder,
                  std::function<void(PatternDialog&)> save)
        : QDialog(parent), m_draft(std::move(draft)), m_finder(std::move(finder))
    {
        setObjectName("patternDialog");
        setWindowTitle(qt(Text::tr("Make a pattern")));
        setAttribute(Qt::WA_DeleteOnClose);
        auto* form = new QFormLayout;
        m_title = field("patternTitle", qt(Text::tr("Its name in the gallery")));
        m_description = field("patternDescription", qt(Text::tr("What it is for")));
        form->addRow(plainLabel(qt(Text::tr("Title"))), m_title);
        form->addRow(plainLabel(qt(Text::tr("Description"))), m_description);
        m_outline = plainLabel({}, "quiet");
        m_outline->setWordWrap(true);
        m_save = pushButton("savePattern", qt(Text::tr("&Save…")), [this, save = std::move(save)] { save(*this); });
        QBoxLayout* content = column({}, 1.5);
        content->addLayout(form);
        content->addWidget(
            plainLabel(qt(Text::tr("Tick what becomes a blank, and say what the form should call it."))));
        content->addWidget(makeBlanks(), 1);
        content->addWidget(m_outline);
        content->addLayout(
            row({nullptr, pushButton("cancelPattern", qt(Text::tr("Cancel")), [this] { reject(); }), m_save}));
        setLayout(content);
        resize(64 * gap(), sizeHint().height());
        refresh();
    }

    [[nodiscard]] UserPattern pattern() const
    {
        std::map<DraftTerm, std::string> prompts;
        for (const Choice& choice : m_choices)
            if (choice.isBlank->isChecked())
                prompts[choice.term] = choice.prompt->text().simplified().toStdString();
        UserPattern made = patternOf(m_draft, prompts, *m_finder);
        made.title = m_title->text().simplified().toStdString();
        made.description = m_description->text().trimmed().toStdString();
        return made;
    }

private:
    struct Choice {
        DraftTerm term;
        QCheckBox* isBlank;
        QLineEdit* prompt;
    };

    QLineEdit* field(const QString& name, const QString& purpose) const
    {
        auto* made = new QLineEdit;
        made->setObjectName(name);
        made->setAccessibleName(purpose);
        made->setPlaceholderText(purpose);
        connect(made, &QLineEdit::textEdited, this, &PatternDialog::refresh);
        return made;
    }

    QWidget* makeBlanks()
    {
        auto* blanks = new QWidget;
        auto* form = new QFormLayout(blanks);
        form->setContentsMargins({});
        const std::array usual{Text::tr("Class"), Text::tr("Property"), Text::tr("Value")};
        std::array<int, 3> counts{};
        for (const DraftTerm& term : termsOf(m_draft)) {
            const std::string name = term.node.kind == TermKind::Literal ? writeValue(term.node, *m_finder)
                                                                         : m_finder->shown(term.node.text, term.sort);
            const QString place = QString::number(m_choices.size());
            auto* isBlank =
                new QCheckBox(withoutMnemonic(fontMetrics().elidedText(qt(name), Qt::ElideRight, 28 * gap())));
            isBlank->setObjectName("isBlank" + place);
            isBlank->setChecked(true);
            QLineEdit* prompt = field("prompt" + place, qt(Text::tr("Name of the blank for %1").with(name)));
            const auto sort = static_cast<std::size_t>(term.sort);
            const int count = ++counts.at(sort);
            prompt->setText(qt(usual.at(sort)) + (count > 1 ? ' ' + QString::number(count) : QString()));
            connect(isBlank, &QCheckBox::toggled, prompt, &QWidget::setEnabled);
            connect(isBlank, &QCheckBox::toggled, this, &PatternDialog::refresh);
            form->addRow(isBlank, prompt);
            m_choices.push_back({term, isBlank, prompt});
        }
        auto* area = new QScrollArea;
        area->setFrameShape(QFrame::NoFrame);
        area->setFocusPolicy(Qt::NoFocus);
        area->setWidgetResizable(true);
        area->setWidget(blanks);
        return area;
    }

    void refresh()
    {
        const UserPattern made = pattern();
        m_outline->setText(qt(outlineOf(made, *m_finder)));
        m_save->setEnabled(!made.title.empty());
        setLook(m_save, m_save->isEnabled() ? "primary" : "");
    }

    ConstraintDraft m_draft;
    SharedEntityFinder m_finder;
    std::vector<Choice> m_choices;
    QLineEdit* m_title;
    QLineEdit* m_description;
    QLabel* m_outline;
    QPushButton* m_save;
};

} // namespace

void askToSavePattern(QWidget* parent, Controller& controller, QSettings& settings, const ConstraintDraft& draft,
                      const SharedEntityFinder& finder)
{
    const auto save = [&controller, &settings](PatternDialog& dialog) {
        askWhereToSave(&dialog, controller, qt(Text::tr("pattern")), {qt(Text::tr("Turtle")), "ttl"},
                       [&controller, &settings, &dialog](const QString& path) {
                           controller.exportFile(path, [turtle = turtleOf(dialog.pattern())](
                                                           std::ostream& out, const Job&) { out << turtle; });
                           listPatternFile(settings, path, true);
                           dialog.accept();
                       });
    };
    (new PatternDialog(parent, draft, finder, save))->open();
}

} // namespace ontogauge::ui
