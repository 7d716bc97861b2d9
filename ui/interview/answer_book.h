#pragma once

#include "engine/authoring/interview/answer_file.h"
#include "ui/common/controller.h"

class QSettings;

namespace ontogauge::ui {

/// The path for a file of answers or notes: beside the other file or, if nothing can be written there, among the user's
/// documents.
[[nodiscard]] std::string recordPath(const std::string& beside, const QString& name);

/// Holds a window's answer file and the expert's name. Each answer is written to disk before the window goes on.
class AnswerBook : public QObject {
    Q_OBJECT

public:
    /// The controller becomes the QObject parent.
    AnswerBook(Controller& controller, QSettings& settings);

    [[nodiscard]] Controller& controller() const { return m_controller; }
    [[nodiscard]] QString expert() const;
    void setExpert(const QString& name);
    /// Returns the answer file: the chosen one, else the open file that has answers, else one named after the first
    /// file.
    [[nodiscard]] std::string path() const;
    /// Throws InputError if the file exists and is not an answer file.
    void setPath(const std::string& path);
    /// Does the file hold answers that the open files lack?
    [[nodiscard]] bool hasUnreadAnswers() const;

    /// Writes the answers of a trial made on the current review, and checks again. Throws InputError.
    void commit(const DryRun& trial);
    /// Takes the last commit out of the file again. Throws InputError.
    void takeBack();
    /// How many commits can be taken back.
    [[nodiscard]] std::size_t depth() const { return m_lengths.size(); }

signals:
    void changed();

private:
    void recheck(const std::string& path, std::shared_ptr<const Review> read);

    Controller& m_controller;
    QSettings& m_settings;
    std::string m_chosen;
    std::string m_written;              ///< The file's text after the last commit.
    std::vector<std::size_t> m_lengths; ///< The file's length before each commit.
};

} // namespace ontogauge::ui
