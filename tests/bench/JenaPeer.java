import org.apache.jena.graph.Graph;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.sparql.graph.GraphFactory;

/** Loads data into Apache Jena, and prints how many results some shapes give. Usage: JenaPeer SHAPES DATA... */
public class JenaPeer {
    public static void main(String[] files) {
        Graph data = GraphFactory.createDefaultGraph();
        for (int i = 1; i < files.length; i++)
            RDFDataMgr.read(data, files[i]);
        System.out.println(ShaclValidator.get().validate(Shapes.parse(files[0]), data).getEntries().size());
    }
}
