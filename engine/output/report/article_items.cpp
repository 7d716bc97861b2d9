#include "engine/output/report/article_items.h"

#include "engine/base/text.h"
#include "engine/output/report/report_notes.h"

namespace ontogauge::output {

void addIri(Article::Line& line, const std::string& iri)
{
    if (!iri.empty() && !iri.starts_with("_:") && !iri.starts_with('"'))
        line.insert(line.end(), {{" "}, {iri, Article::Span::Style::Code}});
}

void addPlace(Article::Line& line, const Location& place)
{
    if (!place.file.empty())
        line.insert(line.end(), {{" "}, {place.text(), Article::Span::Style::Code}});
}

void addAside(Article::Line& line, const std::string& remark)
{
    if (!remark.empty())
        line.push_back({" (" + remark + ')', Article::Span::Style::Quiet});
}

Article::Line findingLine(const std::string& name, const std::string& iri, const std::string& message)
{
    Article::Line line;
    if (message.find(name) == std::string::npos)
        line = {{name, Article::Span::Style::Name}, {": "}};
    line.push_back({message});
    addIri(line, iri);
    return line;
}

Article::Detail noteDetail(const ListedNote& note)
{
    return {Article::Mark::Note, {{noteText(note)}}};
}

void addReviewNotes(Article& article, const std::vector<ListedNote>& notes)
{
    if (const auto open = std::ranges::count(notes, false, &ListedNote::isSettled); open != 0)
        article.figures.push_back(
            {grouped(static_cast<std::size_t>(open)), Text::tr("open {note|notes}", nullptr, open).str()});
    article.add({"notes", Text::tr("Review notes").str()}, notes, [](const ListedNote& note) {
        Article::Item item{.line = {{noteSubject(note), Article::Span::Style::Name}}, .details = {noteDetail(note)}};
        addIri(item.line, note.target.term);
        return item;
    });
}

} // namespace ontogauge::output
