#include "engine/rdf/syntax/splicing/part_splicer.h"

#include "engine/base/source.h"
#include "engine/rdf/syntax/splicing/part_survey.h"

namespace ontogauge::rdf {
namespace {

class PartSplicer {
    using Anchor = PartSurvey::Anchor;
    using Kind = Anchor::Kind;

public:
    PartSplicer(const TextLines& lines, const TextTree& tree, const TreeEdit& edit, const PartSpelling& spelling)
        : m_lines(lines),
          m_tree(tree),
          m_edit(edit),
          m_spelling(spelling),
          m_survey(lines, tree, edit, spelling.inComment),
          m_parts(m_survey.parts())
    {
    }

    std::vector<Splice> run() &&
    {
        chooseAnchors();
        for (auto& [anchor, subjects] : m_placed)
            insert(anchor, subjects);
        changeOldParts();
        return std::move(m_splices);
    }

private:
    /// New text, and the white space that goes before it, without indentation.
    struct Piece {
        std::string gap;
        std::string text;
    };

    [[nodiscard]] bool gains(std::size_t description) const
    {
        return !m_edit.descriptions[description].additions.empty() ||
               std::ranges::any_of(m_tree.descriptions[description].values,
                                   [this](std::size_t value) { return m_edit.values[value].object != nullptr; });
    }

    /// For a subject that the file's order has no place for: where the first deleted part was, or else after the first
    /// that gains a statement, or else at the end.
    [[nodiscard]] Anchor nearTheEdit() const
    {
        for (std::size_t part = 0; part < m_parts.size(); ++part)
            if (!m_parts[part].stays)
                return {Kind::InPlaceOfPart, part};
        for (std::size_t description = 0; description < m_tree.descriptions.size(); ++description)
            if (gains(description))
                return m_survey.after(m_tree.descriptions[description].part);
        return {};
    }

    void chooseAnchors()
    {
        const Anchor otherwise = nearTheEdit();
        for (std::size_t index = 0; index < m_edit.newSubjects.size(); ++index) {
            const TreeEdit::NewSubject& next = m_edit.newSubjects[index];
            SubjectSort& sort = m_sorts.emplace_back(SubjectSort{next.subject.isBlank()});
            for (const Statement& statement : m_edit.nesting.about(next.subject))
                sort.note(statement);
            if (next.followsNew != noIndex)
                m_followers[next.followsNew].push_back(index);
            else if (next.followsPart != noIndex)
                m_placed[m_survey.after(next.followsPart)].push_back(index);
            else if (const std::optional<Anchor> place = m_survey.placeOf(next.subject, sort); !place)
                m_placed[otherwise].push_back(index);
            else
                m_placed[*m_sorted.insert(*place).first].push_back(index);
        }
    }

    void addPieces(std::vector<Piece>& pieces, std::size_t index, std::size_t offset, const std::string& indent)
    {
        const auto& [subject, followsPart, followsNew] = m_edit.newSubjects[index];
        const bool follows = followsPart != noIndex || followsNew != noIndex;
        std::string text;
        if (const std::size_t model = follows ? noIndex : m_survey.bannerModel(m_sorts[index]); model != noIndex) {
            const TextSpan iri = m_parts[model].banner->iri;
            text.append(m_lines.at({m_parts[model].begin, iri.begin})).append(m_spelling.inComment(subject.text));
            text.append(m_lines.at({iri.end, m_tree.parts[model].span.begin}));
        }
        pieces.push_back({m_survey.gapBefore(m_sorts[index], follows).value_or(m_spelling.gap),
                          text + m_spelling.write(subject, offset, indent)});
        for (const std::size_t follower : m_followers[index])
            addPieces(pieces, follower, offset, indent);
    }

    /// A copy of the last heading, with another title.
    [[nodiscard]] Piece headingFor(FileSection section) const
    {
        const auto [span, title, ignored] = m_survey.headings().back();
        const TextSpan space = m_lines.spaceBefore(span.begin);
        std::string text(m_lines.at({span.begin, title.begin}));
        text.append(titleOf(section)).append(m_lines.at({title.end, span.end}));
        return {std::string(m_lines.at({space.begin, std::max(space.begin, m_lines.lineStart(span.begin))})), text};
    }

    /// The white space that the file has after a heading, without the indentation.
    [[nodiscard]] std::string gapAfterHeading() const
    {
        const std::size_t end = m_survey.headings().front().span.end;
        const std::size_t next = std::min(m_lines.text().find_first_not_of(whiteSpace, end), m_lines.text().size());
        return std::string(m_lines.at({end, std::max(end, m_lines.lineStart(next))}));
    }

    [[nodiscard]] TextSpan spanOf(Anchor anchor) const
    {
        if (anchor.kind == Kind::AtEnd)
            return {m_tree.end, m_tree.end};
        if (anchor.kind == Kind::AfterHeading || anchor.kind == Kind::BeforeHeading)
            return m_survey.headings()[anchor.index].span;
        return {m_parts[anchor.index].begin, m_tree.parts[anchor.index].span.end};
    }

    std::vector<Piece> piecesFor(Anchor anchor, std::vector<std::size_t>& subjects, const std::string& indent)
    {
        if (m_sorted.contains(anchor))
            std::ranges::stable_sort(subjects, {}, [this](std::size_t index) {
                const TreeEdit::NewSubject& next = m_edit.newSubjects[index];
                const FileSection section = m_survey.headings().empty() ? FileSection() : m_sorts[index].section();
                return std::tuple(next.followsPart == noIndex, section,
                                  next.subject.isBlank() ? std::string_view() : std::string_view(next.subject.text));
            });
        const bool opensSections =
            !m_survey.headings().empty() && (anchor.kind == Kind::BeforeHeading || anchor.kind == Kind::AtEnd);
        std::vector<Piece> pieces;
        std::optional<FileSection> section;
        for (const std::size_t index : subjects) {
            const bool opens =
                opensSections && std::exchange(section, m_sorts[index].section()) != m_sorts[index].section();
            if (opens)
                pieces.push_back(headingFor(*section));
            const std::size_t first = pieces.size();
            addPieces(pieces, index, spanOf(anchor).begin, indent);
            if (opens)
                pieces[first].gap = gapAfterHeading();
        }
        return pieces;
    }

    void insert(Anchor anchor, std::vector<std::size_t>& subjects)
    {
        const TextSpan span = spanOf(anchor);
        const std::string indent = anchor.kind == Kind::AtEnd ? m_spelling.indent : m_lines.indentAt(span.begin);
        const std::vector<Piece> pieces = piecesFor(anchor, subjects, indent);
        const auto indented = [&](const std::string& gap) { return gap.empty() ? " " : gap + indent; };
        const std::string gap = indented(pieces.front().gap);
        std::string text = pieces.front().text;
        for (const Piece& piece : std::span(pieces).subspan(1))
            text += indented(piece.gap) + piece.text;
        switch (anchor.kind) {
        case Kind::BeforePart:
        case Kind::BeforeHeading: return m_splices.push_back({{span.begin, span.begin}, text + gap});
        case Kind::InPlaceOfPart:
            return m_splices.push_back({span, m_lines.keptComments(m_tree.parts[anchor.index].span, indent) + text});
        case Kind::AtEnd: return insertAtEnd(gap, text);
        case Kind::AfterPart: endWithDot(anchor.index); break;
        case Kind::AfterHeading: break;
        }
        const std::size_t at = m_lines.pastComment(span.end);
        m_splices.push_back({{at, at}, (at != span.end && gap == " " ? '\n' + indent : gap) + text});
    }

    void endWithDot(std::size_t part)
    {
        const std::size_t end = m_tree.parts[part].span.end;
        if (m_tree.parts[part].lacksDot && m_parts[part].stays && m_dotted.insert(part).second)
            m_splices.push_back({{end, end}, " ."});
    }

    void insertAtEnd(std::string gap, const std::string& text)
    {
        const std::string_view all = m_lines.text();
        if (!m_parts.empty() && m_tree.parts.back().span.end == m_tree.end)
            endWithDot(m_parts.size() - 1);
        const std::size_t at = m_lines.pastComment(m_tree.end);
        if (all.find_first_not_of(whiteSpace, at) == noIndex) {
            const auto lineEnds = [](std::string_view space) { return std::ranges::count(space, '\n'); };
            const auto lacking = std::max(lineEnds(gap), lineEnds(m_spelling.gap)) - lineEnds(all.substr(at));
            gap.assign(at == 0 || lacking < 0 ? 0 : static_cast<std::size_t>(lacking), '\n');
            m_splices.push_back({{all.size(), all.size()}, gap + text + '\n'});
        } else if (const std::size_t next = m_lines.nextLine(at); next != noIndex) {
            m_splices.push_back({{next, next}, gap.substr(gap.find('\n') + 1) + text + '\n'});
        } else {
            m_splices.push_back({{at, at}, gap + text});
        }
    }

    /// The number of empty lines from the start of a line on. Any number will do before the end of the parts.
    [[nodiscard]] std::size_t emptyLinesAt(std::size_t offset) const
    {
        const std::size_t next = m_lines.text().find_first_not_of(whiteSpace, offset);
        const auto count =
            static_cast<std::size_t>(std::ranges::count(m_lines.text().substr(offset, next - offset), '\n'));
        return count == 0 && next >= m_tree.end ? noIndex : count;
    }

    void changeOldParts()
    {
        std::size_t emptyAfter = 0; // The empty lines after the run of deleted parts that begins at `runBegin`.
        std::size_t runBegin = noIndex;
        for (std::size_t index = m_parts.size(); index-- > 0;) {
            const PartSurvey::Part& part = m_parts[index];
            const TreeEdit::Description& description = m_edit.descriptions[m_tree.parts[index].description];
            if (description.isRenamed && part.banner)
                m_splices.push_back({part.banner->iri, m_spelling.inComment(description.subject->text)});
            if (part.stays || m_placed.contains({Kind::InPlaceOfPart, index}))
                continue;
            const TextSpan span{part.begin, m_tree.parts[index].span.end};
            const std::string comments = m_lines.keptComments(m_tree.parts[index].span, m_lines.indentAt(span.begin));
            const std::size_t end = m_lines.nextLine(span.end);
            if (!comments.empty() || end == noIndex || !m_lines.startsLine(span.begin)) {
                m_splices.push_back({span, comments});
                continue;
            }
            // Of the empty lines before and after it, the longer run stays.
            if (runBegin != span.end)
                emptyAfter = emptyLinesAt(end);
            runBegin = m_lines.spaceBefore(span.begin).begin;
            std::size_t begin = m_lines.lineStart(span.begin);
            for (std::size_t taken = 0; taken < emptyAfter && begin > 0 && m_lines.lineStart(begin - 1) >= runBegin;
                 ++taken)
                begin = m_lines.lineStart(begin - 1);
            m_splices.push_back({{begin, end}, ""});
        }
    }

    const TextLines& m_lines;
    const TextTree& m_tree;
    const TreeEdit& m_edit;
    const PartSpelling& m_spelling;
    PartSurvey m_survey;
    const std::vector<PartSurvey::Part>& m_parts;
    // The new subjects, by index.
    std::vector<SubjectSort> m_sorts;
    std::map<Anchor, std::vector<std::size_t>> m_placed;
    std::map<std::size_t, std::vector<std::size_t>> m_followers;
    std::set<Anchor> m_sorted; ///< The anchors at which the file's order counts.
    std::set<std::size_t> m_dotted;
    std::vector<Splice> m_splices;
};

} // namespace

std::vector<Splice> spliceParts(const TextLines& lines, const TextTree& tree, const TreeEdit& edit,
                                const PartSpelling& spelling)
{
    return PartSplicer(lines, tree, edit, spelling).run();
}

} // namespace ontogauge::rdf
