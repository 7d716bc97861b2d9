#include "ui/terms/manchester_field.h"

#include "engine/owl/syntax/manchester/writer.h"
#include "ui/common/strings.h"

#include <QAbstractTextDocumentLayout>
#include <QScopedValueRollback>

namespace ontogauge::ui {

ManchesterField::ManchesterField(const SharedEntityFinder& finder, const QString& purpose,
                                 std::function<std::string()> subject,
                                 std::function<void(const std::optional<ClassExpression>&)> edited)
    : CompletingField(purpose), m_finder(finder), m_subject(std::move(subject)), m_edited(std::move(edited))
{
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    connect(this, &QPlainTextEdit::textChanged, this, &ManchesterField::read);
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &QWidget::updateGeometry);
}

QSize ManchesterField::sizeHint() const
{
    return sizeForLines();
}

void ManchesterField::resizeEvent(QResizeEvent* event)
{
    CompletingField::resizeEvent(event);
    updateGeometry();
}

void ManchesterField::setExpression(const ClassExpression& expression)
{
    const QScopedValueRollback setting(m_setting, true);
    if (const std::string text = writeManchester(expression, *m_finder); text != bytes())
        setPlainText(qt(text));
    setError({});
}

void ManchesterField::read()
{
    if (m_setting)
        return;
    ParsedText parsed = parseManchester(bytes(), *m_finder);
    setError(std::move(parsed.error));
    m_edited(error() ? std::nullopt : std::optional(std::move(parsed.expression)));
}

Completion ManchesterField::completionAt(const std::string& text, std::size_t cursor, bool /*isAsked*/) const
{
    return completeManchester(text, cursor, *m_finder, m_subject());
}

std::string ManchesterField::spellClass(const std::string& iri) const
{
    return m_finder->spell(iri, Sort::Class);
}

} // namespace ontogauge::ui
