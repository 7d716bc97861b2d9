#include "ui/constraints/gallery.h"

#include "engine/authoring/fixes/repairs.h"
#include "engine/validation/review/review.h"
#include "ui/common/icons.h"
#include "ui/common/strings.h"
#include "ui/common/tab_order.h"
#include "ui/common/widgets.h"
#include "ui/constraints/block_parts.h"
#include "ui/constraints/preview_panel.h"
#include "ui/editing/edit_session.h"

#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QPointer>
#include <QPushButton>

namespace ontogauge::ui {

Gallery::Gallery(QWidget* parent, Controller& controller, EditSession& session, QSettings& settings,
                 const SharedEntityFinder& finder, std::function<void(const ConstraintDraft&, bool)> take)
    : QDialog(parent),
      m_controller(controller),
      m_session(session),
      m_settings(settings),
      m_finder(finder),
      m_take(std::move(take)),
      m_search(searchField("gallerySearch", qt(Text::tr("Search the gallery")))),
      m_list(new QListWidget),
      m_preview(new PreviewPanel(controller))
{
    setObjectName("galleryDialog");
    setWindowTitle(qt(Text::tr("Gallery of templates and patterns")));
    setAttribute(Qt::WA_DeleteOnClose);
    m_list->setObjectName("galleryList");
    m_list->setAccessibleName(windowTitle());
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setFixedWidth(44 * gap());
    m_search->setFixedWidth(44 * gap());
    connect(m_search, &QLineEdit::textChanged, this, &Gallery::search);
    m_list->setIconSize(QSize(2 * gap(), 2 * gap()));
    setLook(m_list, "field");
    connect(m_list, &QListWidget::currentRowChanged, this, &Gallery::choose);
    QWidget* left = widgetOf(
        column({m_search, m_list,
                pushButton("addPatternFile", qt(Text::tr("Add a pattern &file…")), [this] { askForFile(); })}));
    QBoxLayout* content = row({left, makeDetails()}, 1.5, 2);
    content->setStretch(1, 1);
    setLayout(content);
    resize(132 * gap(), 74 * gap());
    fillList();
}

QWidget* Gallery::makeDetails()
{
    m_title = headingLabel({}, 1.3);
    m_description = plainLabel();
    m_outline = plainLabel({}, "quiet");
    for (QLabel* label : {m_title, m_description, m_outline})
        label->setWordWrap(true);
    m_form = new QFormLayout;
    m_form->setSpacing(gap());
    m_forget = pushButton("forgetPatternFile", qt(Text::tr("&Unlist its file")), [this] {
        listPatternFile(m_settings, m_item.file, false);
        fillList();
    });
    m_edit = pushButton("editPattern", qt(Text::tr("Open in the &editor")), [this] { apply(false); });
    m_apply = pushButton("applyPattern", {}, [this] { apply(true); });
    QBoxLayout* details = column({m_title, m_description, m_outline});
    details->addLayout(m_form);
    details->addSpacing(gap());
    details->addWidget(m_preview, 1);
    details->addLayout(row(
        {m_forget, nullptr, pushButton("closeGallery", qt(Text::tr("Close")), [this] { reject(); }), m_edit, m_apply}));
    return widgetOf(details);
}

void Gallery::fillList(const QString& chosenFile)
{
    m_items.clear();
    m_list->clear();
    int chosen = 1;
    for (GallerySection& section : gallerySections(m_settings)) {
        if (section.items.empty())
            continue;
        auto* heading = new QListWidgetItem(section.title, m_list);
        heading->setFlags(Qt::NoItemFlags);
        heading->setFont(scaled(font(), 1, true));
        heading->setForeground(colours().quiet);
        heading->setSizeHint({0, qRound(3.6 * gap())});
        for (GalleryItem& item : section.items) {
            const bool on = item.kind == GalleryItem::Kind::Pack && m_controller.hasPattern(item.pack);
            auto* entry = new QListWidgetItem(
                on ? qt(Text::tr("%1 (on)").with(item.pattern.title)) : qt(item.pattern.title), m_list);
            entry->setSizeHint({0, qRound(2.9 * gap())});
            entry->setIcon(item.kind == GalleryItem::Kind::Unreadable ? icon(markFor(Severity::Error))
                           : on                                       ? icon(passMark)
                                                                      : icon(Mark{"add", &Colours::quiet}));
            if (!chosenFile.isEmpty() && item.file == chosenFile)
                chosen = m_list->count() - 1;
            m_items[m_list->count() - 1] = std::move(item);
        }
    }
    m_list->setCurrentRow(chosen);
    search();
}

void Gallery::search()
{
    const QStringList words = m_search->text().split(' ', Qt::SkipEmptyParts);
    QListWidgetItem* heading = nullptr;
    int first = -1;
    for (int row = 0; row < m_list->count(); ++row) {
        const auto item = m_items.find(row);
        if (item == m_items.end()) {
            (heading = m_list->item(row))->setHidden(true);
            continue;
        }
        if (heading == nullptr)
            continue;
        const UserPattern& pattern = item->second.pattern;
        QString text =
            heading->text() + ' ' + qt(pattern.title + ' ' + pattern.description) + ' ' + item->second.spelling;
        for (const Blank& blank : pattern.blanks)
            text += blank.name == "mode" ? "" : ' ' + qt(blank.choices).join(' ');
        const bool fits =
            std::ranges::all_of(words, [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
        m_list->item(row)->setHidden(!fits);
        heading->setHidden(heading->isHidden() && !fits);
        first = fits && first < 0 ? row : first;
    }
    if (first >= 0 && m_list->currentItem()->isHidden())
        m_list->setCurrentRow(first);
}

void Gallery::askForFile()
{
    auto* dialog = new QFileDialog(this, qt(Text::tr("Add a pattern file")), {}, qt(Text::tr("Turtle (*.ttl)")));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString& path) {
        listPatternFile(m_settings, path, true);
        fillList(path);
    });
    dialog->open();
}

void Gallery::choose(int row)
{
    if (!m_items.contains(row))
        return;
    while (m_form->rowCount() > 0)
        m_form->removeRow(0);
    m_item = m_items.at(row);
    const bool isTemplate = m_item.kind == GalleryItem::Kind::Template;
    m_title->setText(qt(m_item.pattern.title));
    m_description->setText(qt(m_item.pattern.description));
    m_description->setHidden(m_item.pattern.description.empty());
    m_outline->setText(isTemplate ? qt(outlineOf(m_item.pattern, *m_finder)) : m_item.spelling);
    m_outline->setHidden(m_outline->text().isEmpty());
    m_edit->setVisible(isTemplate);
    m_forget->setHidden(m_item.file.isEmpty());
    m_forget->setToolTip(plainTip(m_item.file));
    m_values.assign(m_item.pattern.blanks.size(), {});
    const TermId named = m_controller.chosenClass();
    if (m_item.kind != GalleryItem::Kind::Mark && named != noTerm && !m_values.empty() &&
        m_item.pattern.blanks.front().kind == Blank::Kind::Class)
        m_values.front() = Node::of(m_controller.review()->graph().terms(), named);
    for (std::size_t i = 0; i < m_values.size(); ++i) {
        const Blank& blank = m_item.pattern.blanks[i];
        QWidget* field = makeField(i);
        field->setObjectName("blank." + qt(blank.name));
        field->setAccessibleName(qt(blank.prompt));
        m_form->addRow(plainLabel(qt(blank.isOptional ? Text::tr("%1 (optional)").with(blank.prompt) : blank.prompt)),
                       field);
    }
    refresh();
}

/// Returns the completion context of a blank. A property should fit the first class in the form, and any other value
/// should fit the property before it.
Slot Gallery::slotOf(std::size_t index) const
{
    const std::vector<Blank>& blanks = m_item.pattern.blanks;
    const Blank::Kind kind = blanks.at(index).kind;
    Slot slot{kind == Blank::Kind::Class      ? Sort::Class
              : kind == Blank::Kind::Property ? Sort::Property
                                              : Sort::Individual};
    for (std::size_t i = 0; i < index; ++i) {
        if (blanks[i].kind == Blank::Kind::Class && slot.subject.empty())
            slot.subject = m_values[i].text;
        if (blanks[i].kind == Blank::Kind::Property)
            slot.property = m_values[i].text;
    }
    return slot;
}

QWidget* Gallery::makeField(std::size_t index)
{
    const Blank& blank = m_item.pattern.blanks[index];
    const auto takeText = [this, index](const QString& text) {
        m_values.at(index) = text.isEmpty() ? Node() : Node::literal(text.toStdString());
        refresh();
    };
    if (blank.kind == Blank::Kind::Text) {
        auto* field = new QLineEdit;
        connect(field, &QLineEdit::textEdited, this, takeText);
        return field;
    }
    if (blank.kind == Blank::Kind::Choice) {
        auto* box = new QComboBox;
        box->addItems(qt(blank.choices));
        m_values.at(index) = Node::literal(blank.choices.front());
        connect(box, &QComboBox::currentTextChanged, this, takeText);
        return box;
    }
    const std::array kinds{Text::tr("class"), Text::tr("property"), Text::tr("individual, number or \"text\""),
                           Text::tr("number")};
    auto* field = new Picker(
        m_finder, qt(kinds.at(static_cast<std::size_t>(blank.kind))), [this, index] { return slotOf(index); },
        [this, index](const Node& value) {
            m_values.at(index) = value;
            refresh();
        });
    if (blank.kind == Blank::Kind::Number)
        field->expect([] { return Node::builtIn(RDFS::Literal).text; });
    field->setValue(m_values[index]);
    return field;
}

/// Whether a field holds text that resolves to no value. That must not be ignored, even in an optional field.
bool Gallery::hasUnreadField() const
{
    for (std::size_t i = 0; i < m_values.size(); ++i)
        if (const auto* field = findChild<QLineEdit*>("blank." + qt(m_item.pattern.blanks[i].name));
            field != nullptr && isHole(m_values[i]) && !field->text().trimmed().isEmpty())
            return true;
    return false;
}

void Gallery::refreshTemplate()
{
    m_draft.reset();
    QString problem;
    try {
        m_draft = filled(m_item.pattern, m_values, *m_finder);
        problem = qt(missingPartsOf(*m_draft)).join(' ');
    } catch (const InputError& error) {
        problem = qt(error.errors().front().message);
    }
    if (std::ranges::any_of(m_values, isHole))
        problem = qt(Text::tr("Fill in the blanks to see who would pass and who would fail."));
    m_edit->setEnabled(m_draft.has_value());
    m_apply->setEnabled(problem.isEmpty());
    if (!problem.isEmpty()) {
        m_preview->explain(problem);
        return;
    }
    m_preview->preview([this] { return PreviewRequest::ofDraft(m_session, *m_draft); });
}

bool Gallery::focusNextPrevChild(bool next)
{
    return moveFocus(*this, next) || QDialog::focusNextPrevChild(next);
}

void Gallery::refresh()
{
    const bool on = m_item.kind == GalleryItem::Kind::Pack && m_controller.hasPattern(m_item.pack);
    m_apply->setText(qt(m_item.kind == GalleryItem::Kind::Template || m_item.kind == GalleryItem::Kind::Type
                            ? Text::tr("&Add constraint")
                        : on ? Text::tr("Switch &off")
                             : Text::tr("Switch &on")));
    m_apply->setEnabled(false);
    if (m_item.kind == GalleryItem::Kind::Template) {
        refreshTemplate();
    } else if (m_item.kind == GalleryItem::Kind::Pack) {
        m_apply->setEnabled(true);
        m_preview->preview([this, on] {
            Request request = m_controller.request();
            Sources without = request.sources;
            std::erase(without.patterns, m_item.pack);
            if (!on)
                request.sources.patterns.push_back(m_item.pack);
            PreviewRequest order = PreviewRequest::unedited(std::move(request), {});
            order.without = std::move(without);
            return order;
        });
    } else if (m_item.kind == GalleryItem::Kind::Unreadable) {
        m_preview->explain(qt(Text::tr("Mend the file and open the gallery again, or take the file off the list.")));
    } else if (const Statements added = m_item.statements(m_values); added.empty()) {
        m_preview->explain(qt(Text::tr("Fill in the blanks to see who would pass and who would fail.")));
    } else if (hasUnreadField()) {
        m_preview->explain(qt(Text::tr("Choose a name in each optional field, or leave it empty.")));
    } else {
        m_apply->setEnabled(true);
        m_preview->preview([this, added] {
            return PreviewRequest{.request = m_session.previewOf(Change{.added = added}),
                                  .without = m_controller.request().sources};
        });
    }
    setLook(m_apply, m_apply->isEnabled() ? "primary" : "");
}

void Gallery::apply(bool add)
{
    if (m_item.kind == GalleryItem::Kind::Template) {
        hide();
        m_take(*m_draft, add);
        accept();
        return;
    }
    if (std::exchange(m_isApplying, true))
        return;
    const auto done = [this, alive = QPointer(this)](const EditResult& result) {
        if (!alive)
            return;
        m_isApplying = false;
        if (result)
            accept();
    };
    if (m_item.kind == GalleryItem::Kind::Pack)
        m_session.setPattern(m_item.pack, !m_controller.hasPattern(m_item.pack), done);
    else
        m_session.changeConstraints(
            qt(m_item.pattern.title),
            withSubTermsDeclared(m_finder->model().graph(), {.added = m_item.statements(m_values)}), done);
}

} // namespace ontogauge::ui
