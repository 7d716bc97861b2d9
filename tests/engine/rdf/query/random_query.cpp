#include "tests/engine/rdf/query/random_query.h"

namespace ontogauge::testing {

std::string RandomQueries::graph(unsigned triples)
{
    std::string text;
    for (unsigned i = 0; i < triples; ++i) {
        const auto node = [&] { return i < 12 ? part('n', 0) : ":m" + std::to_string(below(12)); };
        text += node();
        text += ' ' + part('p', 0);
        text += ' ' + (below(3) == 0 ? part('l', 0) : node()) + " .\n";
    }
    return text;
}

std::string RandomQueries::select(unsigned depth)
{
    const std::vector<std::string> forms{"SELECT * $G",
                                         "SELECT * $G",
                                         "SELECT DISTINCT * $G",
                                         "SELECT ?a ?b $G",
                                         "SELECT DISTINCT ?a ?c $G",
                                         "SELECT ?b ?a $G ORDER BY DESC(?a) ?b OFFSET 1 LIMIT 3",
                                         "SELECT DISTINCT ?c $G ORDER BY ?c LIMIT 2",
                                         "SELECT ?a (COUNT(*) AS $f) (COUNT(DISTINCT $v) AS $f) $G GROUP BY ?a",
                                         "SELECT ?b ?c $G GROUP BY ?b ?c HAVING (COUNT($v) > 1)",
                                         "SELECT (COUNT(DISTINCT *) AS $f) (MAX(STR($v)) AS $f) $G"};
    return filled(oneOf(forms), depth + 1);
}

std::string RandomQueries::filled(std::string_view form, unsigned depth)
{
    std::string text;
    for (std::size_t i = 0; i < form.size(); ++i) {
        if (form[i] == '$')
            text += part(form[++i], depth == 0 ? 0 : depth - 1);
        else
            text += form[i];
    }
    return text;
}

std::string RandomQueries::part(char kind, unsigned depth)
{
    switch (kind) {
    case 'v':
        return m_fresh > 0 && below(8) == 0 ? "?f" + std::to_string(below(m_fresh)) : oneOf({"?a", "?b", "?c", "?d"});
    case 'f': return "?f" + std::to_string(m_fresh++);
    case 'n': return oneOf({":n", ":o", ":p", ":g"});
    case 'l': return oneOf({"1", "01", "2", "1.0", "'x'", "'X'", "'1'", "'x'@en"});
    case 'p': return oneOf({":p", ":q"});
    case 'c': return below(8) == 0 ? ":absent" : part(below(3) == 0 ? 'l' : 'n', 0);
    case 't': return part(below(5) == 0 ? 'c' : 'v', 0);
    case 'u': return below(4) == 0 ? "UNDEF" : part('c', 0);
    case 'G': return group(depth);
    case 'E': return expression(depth);
    case 'P': return path(2);
    default: return select(depth);
    }
}

std::string RandomQueries::group(unsigned depth)
{
    std::string text = below(5) == 0 ? "{ " : filled("{ $v $p $t . ", 0);
    for (unsigned count = below(depth + 3); count > 0; --count)
        text += element(depth) + ' ';
    return text + '}';
}

std::string RandomQueries::element(unsigned depth)
{
    std::vector<std::string> forms{"$v $p $t .",     "$t $p $v .",          "$t $v $t .",
                                   "$t $P $t .",     "FILTER($E)",          "FILTER($v = $v)",
                                   "BIND($E AS $f)", "VALUES $v { $u $u }", "VALUES (?a ?c) { ($u $u) ($u $u) }"};
    if (depth > 0)
        forms.insert(forms.end(),
                     {"$G", "$G UNION $G", "$G UNION $G", "OPTIONAL $G", "OPTIONAL $G", "OPTIONAL $G", "MINUS $G",
                      "FILTER EXISTS $G", "FILTER NOT EXISTS $G", "{ $S }", "{ $S }", "GRAPH $v $G", "GRAPH :g $G"});
    return filled(oneOf(forms), depth);
}

std::string RandomQueries::expression(unsigned depth)
{
    std::vector<std::string> forms{"BOUND($v)",
                                   "!BOUND($v)",
                                   "$v = $t",
                                   "$v != $t",
                                   "$v != $v",
                                   "isIRI($v)",
                                   "$v IN ($n, $n)",
                                   "COALESCE($v, $t)",
                                   "$t",
                                   "sameTerm($v, $t)",
                                   "LCASE(STR($v)) = LCASE(STR($v))"};
    if (depth > 0)
        forms.insert(forms.end(), {"($E) && ($E)", "($E) || ($E)", "!($E)", "EXISTS $G"});
    return filled(oneOf(forms), depth);
}

std::string RandomQueries::path(unsigned depth)
{
    if (depth == 0)
        return oneOf({":p", ":q", "^:p", "!:p", "!(:q|^:p)"});
    const std::string first = '(' + path(depth - 1) + ')';
    switch (below(4)) {
    case 0: return first + '/' + '(' + path(depth - 1) + ')';
    case 1: return first + '|' + path(depth - 1);
    case 2: return first + oneOf({"*", "+", "?"});
    default: return oneOf({"", "^"}) + first;
    }
}

} // namespace ontogauge::testing
