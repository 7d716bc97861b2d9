import java.io.FileNotFoundException;
import java.io.PrintWriter;
import java.util.Arrays;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.QueryExecutionFactory;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.ResultSetFormatter;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.sparql.graph.GraphFactory;

/** Does with Apache Jena what a row of the benchmark does with Ontogauge. The script jena describes the arguments. */
public class JenaPeer {
    public static void main(String[] arguments) throws FileNotFoundException {
        if (arguments[0].equals("--query"))
            query(arguments[1], Arrays.copyOfRange(arguments, 2, arguments.length));
        else
            validate(arguments[0], Arrays.copyOfRange(arguments, 1, arguments.length));
    }

    private static void validate(String shapes, String[] files) {
        Graph data = GraphFactory.createDefaultGraph();
        for (String file : files)
            RDFDataMgr.read(data, file);
        System.out.println(ShaclValidator.get().validate(Shapes.parse(shapes), data).getEntries().size());
    }

    private static void query(String file, String[] queries) throws FileNotFoundException {
        Model data = RDFDataMgr.loadModel(file);
        try (PrintWriter times = new PrintWriter("query-times.tsv")) {
            for (String path : queries) {
                long start = System.nanoTime();
                try (QueryExecution run = QueryExecutionFactory.create(QueryFactory.read(path), data)) {
                    int rows = ResultSetFormatter.consume(run.execSelect());
                    times.println(rows + "\t" + (System.nanoTime() - start) / 1e9);
                }
            }
        }
    }
}
