#pragma once

#include "engine/base/text.h"
#include "engine/reasoner/builtin/reasoner_kind.h"
#include "engine/validation/check/result.h"
#include "ui/layer.h"

#include <QStringList>

namespace ontogauge::ui {

[[nodiscard]] QString qt(std::string_view text);
[[nodiscard]] QString qt(const Text& text);
[[nodiscard]] QStringList qt(const std::vector<std::string>& texts);
[[nodiscard]] std::vector<std::string> toStd(const QStringList& texts);

/// A tooltip that shows this text as it is. Qt would read anything that looks like a tag as markup.
[[nodiscard]] QString plainTip(const QString& text);
/// For a menu entry or a button that shows a user's text, in which `&` must not make a mnemonic.
[[nodiscard]] QString withoutMnemonic(QString text);

/// Formats a count with the digit separators of the user's locale.
[[nodiscard]] QString number(std::size_t count);
/// Joins the parts that are not empty with a middle dot.
[[nodiscard]] QString dotted(QStringList parts);
/// Returns the file's name without its folder, and the line number; empty if the place is unknown.
[[nodiscard]] QString shortPlace(const Graph& graph, Place place);
[[nodiscard]] QString shortPlace(const Location& at);
/// Returns the file's name without its folder.
[[nodiscard]] QString fileName(const std::string& path);
/// Is the file built into the program?
[[nodiscard]] bool isEmbedded(const std::string& path);
/// Returns the text of the last diagnostic, with its location if it has one.
[[nodiscard]] QString reasonOf(const InputError& error);

[[nodiscard]] QString wordFor(Mode mode);
[[nodiscard]] QString wordFor(Severity severity);
[[nodiscard]] QString wordFor(Status status);
[[nodiscard]] QString wordFor(Reasoner reasoner);
[[nodiscard]] QString wordFor(View view);
/// What a view holds.
[[nodiscard]] QString tipFor(View view);

/// What a user typed into a search field: words that must all occur, in any order, whatever their case and accents.
class Query {
public:
    explicit Query(const QString& typed) : m_words(fold(typed).simplified().split(' ', Qt::SkipEmptyParts)) {}

    [[nodiscard]] static QString fold(const QString& text);
    [[nodiscard]] bool isEmpty() const { return m_words.isEmpty(); }
    /// `folded` has been through `fold`.
    [[nodiscard]] bool matches(const QString& folded) const;

private:
    QStringList m_words;
};

} // namespace ontogauge::ui
