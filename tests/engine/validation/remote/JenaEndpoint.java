import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.jena.query.ResultSet;
import org.apache.jena.query.ResultSetFormatter;
import org.apache.jena.query.Syntax;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.exec.QueryExec;

/**
 * A SPARQL endpoint on the loopback address, answered by Jena ARQ, as Debian has no Fuseki. It prints its port once it
 * listens. The graph {@code urn:test:NAME} is the file {@code NAME.ttl} in the working directory; any other is empty.
 */
public class JenaEndpoint {
    private static final String GRAPHS = "urn:test:";
    private static final Map<String, DatasetGraph> loaded = new HashMap<>();

    public static void main(String[] arguments) throws IOException {
        unpackMessages();
        // Otherwise each answer waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", JenaEndpoint::serve);
        server.start();
        System.out.println("Listening on " + server.getAddress().getPort());
    }

    /** Debian's Jena looks for Xerces's messages under {@code xerces/} on the class path, where its jar has none. */
    private static void unpackMessages() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of("/usr/share/java/jena-core.jar"))) {
            Path root = jar.getPath("org/apache/jena/ext");
            for (Path file : Files.walk(root).filter(each -> each.toString().endsWith(".properties")).toList()) {
                Path copy = Path.of(root.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.write(copy, Files.readAllBytes(file));
            }
        }
    }

    private static Map<String, String> formOf(HttpExchange exchange) throws IOException {
        Map<String, String> form = new HashMap<>();
        for (String field : new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8).split("&")) {
            String[] sides = field.split("=", 2);
            form.put(sides[0], URLDecoder.decode(sides[1], StandardCharsets.UTF_8));
        }
        return form;
    }

    /** This kind of dataset matches literals by term, as Fuseki's does. */
    private static DatasetGraph load(String graph) {
        DatasetGraph data = DatasetGraphFactory.createTxnMem();
        Path file = Path.of(graph.replace(GRAPHS, "") + ".ttl");
        if (graph.startsWith(GRAPHS) && Files.exists(file))
            data.executeWrite(() -> RDFParser.source(file).checking(false).parse(data));
        return data;
    }

    private static void serve(HttpExchange exchange) throws IOException {
        ByteArrayOutputStream answer = new ByteArrayOutputStream();
        int status = 200;
        try {
            Map<String, String> form = formOf(exchange);
            DatasetGraph data = loaded.computeIfAbsent(form.getOrDefault("default-graph-uri", ""), JenaEndpoint::load);
            data.executeRead(() -> {
                try (QueryExec run = QueryExec.dataset(data).query(form.get("query"), Syntax.syntaxSPARQL_11).build()) {
                    ResultSetFormatter.outputAsJSON(answer, ResultSet.adapt(run.select()));
                }
            });
        } catch (RuntimeException | StackOverflowError fault) {
            status = 500;
            answer.reset();
            answer.writeBytes(fault.toString().getBytes(StandardCharsets.UTF_8));
        }
        exchange.sendResponseHeaders(status, answer.size());
        answer.writeTo(exchange.getResponseBody());
        exchange.close();
    }
}
