#pragma once

#include "ui/layer.h"

#include <QMimeData>
#include <QPlainTextEdit>

namespace ontogauge::ui {

/// Use this for every editable text of several lines. Qt 6.4's own crashes on a paste from an empty clipboard.
class TextBox : public QPlainTextEdit {
public:
    using QPlainTextEdit::QPlainTextEdit;

protected:
    void insertFromMimeData(const QMimeData* source) override
    {
        if (!source->formats().isEmpty())
            QPlainTextEdit::insertFromMimeData(source);
    }
};

} // namespace ontogauge::ui
