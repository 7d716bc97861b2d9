#include "ui/query/query_editor.h"

#include "engine/authoring/queries/sparql_completion.h"
#include "engine/authoring/queries/sparql_names.h"
#include "engine/base/source.h"
#include "engine/owl/syntax/manchester/lexer.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/query/highlighting.h"

#include <QFontDatabase>
#include <QMimeData>
#include <QTextBlock>
#include <QToolTip>

namespace ontogauge::ui {
namespace {

/// Whether a name is a term to be matched, rather than a namespace, a function or a datatype.
bool namesTerm(std::string_view text, const Highlight& name, const Highlight* previous)
{
    const std::string_view before =
        previous == nullptr ? "" : text.substr(previous->begin, previous->end - previous->begin);
    const std::size_t next = text.find_first_not_of(whiteSpace, name.end);
    return text[name.end - 1] != ':' && !before.ends_with(':') && !query::isSameWord(before, "BASE") &&
           !text.substr(0, name.begin).ends_with("^^") && (next == std::string_view::npos || text[next] != '(');
}

} // namespace

QueryEditor::QueryEditor(QueryLanguage language, const SharedEntityFinder& finder)
    : CompletingField(qt(language == QueryLanguage::Sparql ? Text::tr("SPARQL query") : Text::tr("Class expression"))),
      m_language(language),
      m_finder(finder)
{
    const bool isSparql = language == QueryLanguage::Sparql;
    setObjectName(isSparql ? "sparqlEditor" : "expressionEditor");
    setPlaceholderText(qt(isSparql ? Text::tr("Write a query. Type a label to get its term. The prefixes of the files "
                                              "need no declaration.")
                                   : Text::tr("Write a class expression, with labels or ids.")));
    QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    fixed.setPointSizeF(QFontInfo(font()).pointSizeF());
    setFont(fixed);
    setTabStopDistance(4 * QFontMetricsF(fixed).horizontalAdvance(' '));
    setMinimumHeight(8 * gap());
    connect(this, &QPlainTextEdit::textChanged, this, &QueryEditor::highlight);
}

void QueryEditor::setOptions(query::ParseOptions options)
{
    m_options = std::move(options);
    highlight();
}

void QueryEditor::highlight()
{
    const std::string text = bytes();
    if (m_language == QueryLanguage::Manchester)
        return applyHighlights(*document(), text, manchesterHighlights(text));
    std::vector<Highlight> highlights = sparqlHighlights(text);
    const SparqlNames names(text, query::tokenise(text), m_options.prefixes);
    m_unknown.clear();
    const Highlight* previous = nullptr;
    for (Highlight& token : highlights) {
        if (m_finder && token.kind == Highlight::Kind::Name && namesTerm(text, token, previous)) {
            const std::string_view name = std::string_view(text).substr(token.begin, token.end - token.begin);
            const std::string iri = names.iriOf(name);
            if (iri.find(':') != std::string::npos && m_finder->model().graph().terms().findIri(iri) == noTerm) {
                token.kind = Highlight::Kind::Unknown;
                m_unknown << qt(name);
            }
        }
        previous = &token;
    }
    m_unknown.removeDuplicates();
    applyHighlights(*document(), text, highlights);
}

TextError QueryEditor::locate(const Diagnostic& error) const
{
    const std::string text = bytes();
    const std::size_t line = Source{{}, text}.lineStart(std::max(error.line, 1U));
    const std::size_t begin =
        line + firstCharacters(std::string_view(text).substr(line), std::max(error.column, 1U) - 1).size();
    const std::vector<query::Token> tokens = query::tokenise(text);
    const auto token = std::ranges::find_if(tokens, [begin](const query::Token& t) { return t.end > begin; });
    const bool isInToken = token != tokens.end() && token->begin <= begin;
    return {begin, isInToken ? token->end : begin, error.message};
}

void QueryEditor::goToError()
{
    if (error())
        setTextCursor(selection(error()->begin, error()->begin));
    setFocus();
}

std::string QueryEditor::iriAt(std::size_t offset) const
{
    const std::string text = bytes();
    const auto covers = [offset](const auto& token) { return token.begin <= offset && offset <= token.end; };
    if (m_language == QueryLanguage::Sparql) {
        const std::vector<query::Token> tokens = query::tokenise(text);
        for (const query::Token& token : tokens)
            if (covers(token) &&
                (token.kind == query::Token::Kind::Iri || token.kind == query::Token::Kind::PrefixedName))
                return SparqlNames(text, tokens, m_options.prefixes).iriOf(token.in(text));
        return {};
    }
    for (const ManchesterToken& token : tokensOf(text)) {
        if (!covers(token) || !token.isName())
            continue;
        const std::vector<std::string> iris = m_finder->resolve(token.text, Sort::Individual);
        return token.kind == ManchesterToken::Kind::Iri ? token.text : iris.size() == 1 ? iris.front() : "";
    }
    return {};
}

QString QueryEditor::describe(const QTextCursor& cursor) const
{
    const std::string iri = m_finder ? iriAt(offsetOf(cursor)) : "";
    if (iri.empty())
        return {};
    const Model& model = m_finder->model();
    const TermId term = model.graph().terms().findIri(iri);
    QStringList lines = term == noTerm ? QStringList{qt(Text::tr("The files do not use this IRI."))}
                                       : QStringList{qt(model.names->label(term)), qt(model.names->description(term))};
    lines.removeAll(QString());
    return (lines << qt(iri)).join('\n');
}

Completion QueryEditor::completionAt(const std::string& text, std::size_t cursor, bool isAsked) const
{
    if (!m_finder)
        return {.begin = cursor, .end = cursor};
    return m_language == QueryLanguage::Sparql ? completeSparql(text, cursor, *m_finder, m_options.prefixes, isAsked)
                                               : completeManchester(text, cursor, *m_finder);
}

std::string QueryEditor::spellClass(const std::string& iri) const
{
    if (m_language == QueryLanguage::Manchester && m_finder)
        return m_finder->spell(iri, Sort::Class);
    const std::string text = bytes();
    return SparqlNames(text, query::tokenise(text), m_options.prefixes).spell(iri);
}

bool QueryEditor::canInsertFromMimeData(const QMimeData* source) const
{
    // A file that is dropped here is for the window to open.
    return std::ranges::none_of(source->urls(), &QUrl::isLocalFile) && CompletingField::canInsertFromMimeData(source);
}

void QueryEditor::keyPressEvent(QKeyEvent* event)
{
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        return CompletingField::keyPressEvent(event);
    const QString before = textCursor().block().text().left(textCursor().positionInBlock());
    const auto indent = std::ranges::find_if_not(before, [](QChar c) { return c.isSpace(); }) - before.begin();
    insertPlainText('\n' + before.left(indent) + (before.trimmed().endsWith('{') ? "  " : ""));
    ensureCursorVisible();
}

void QueryEditor::changeEvent(QEvent* event)
{
    CompletingField::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        highlight();
}

bool QueryEditor::viewportEvent(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return CompletingField::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const QTextCursor cursor = cursorForPosition(help->pos());
    const bool isOnText = cursorRect(cursor).adjusted(-2 * gap(), 0, 2 * gap(), 0).contains(help->pos());
    QToolTip::showText(help->globalPos(), isOnText ? plainTip(describe(cursor)) : QString(), this);
    return true;
}

} // namespace ontogauge::ui
