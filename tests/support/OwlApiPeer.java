import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.*;
import org.semanticweb.owlapi.io.*;
import org.semanticweb.owlapi.model.*;

/** Loads, converts and compares ontologies with the OWL API. The script owl-api gives the usage. */
public class OwlApiPeer {
    /** The names that the OWL API makes up: for anonymous individuals, and for expressions that it cannot parse. */
    private static final Pattern MADE_UP = Pattern.compile("(?<=_:|owlapi/error#)[\\w-]+");

    public static void main(String[] arguments) throws Exception {
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        switch (arguments[0]) {
            case "count" -> out.println(load(arguments[1]).getAxiomCount());
            case "convert" -> out.print(forPairs(arguments, OwlApiPeer::convert));
            case "compare" -> out.print(forPairs(arguments, OwlApiPeer::compare));
            case "diff" -> out.print(forPairs(arguments, OwlApiPeer::diff));
            default -> throw new IllegalArgumentException("There is no mode " + arguments[0]);
        }
    }

    /** Groups the pairs of files by their first, works on the groups in parallel, and joins what that gives. */
    private static String forPairs(String[] arguments, BiFunction<String, List<String>, String> work) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (int i = 1; i < arguments.length; i += 2)
            groups.computeIfAbsent(arguments[i], first -> new ArrayList<>()).add(arguments[i + 1]);
        return new ArrayList<>(groups.entrySet())
            .parallelStream()
            .map(group -> work.apply(group.getKey(), group.getValue()))
            .collect(Collectors.joining());
    }

    /** One line of output: a word, the file that it is about, and some text, with tabs between them. */
    private static String line(String word, String file, Object text) {
        return word + '\t' + file + '\t' + text.toString().replace("\n", "\\n").replace("\r", "\\r") + '\n';
    }

    /** The format that a file's extension names, or null. */
    private static OWLDocumentFormat formatOf(String file) {
        return switch (file.substring(file.lastIndexOf('.') + 1)) {
            case "rdf" -> new RDFXMLDocumentFormat();
            case "ttl", "nt" -> new TurtleDocumentFormat();
            case "owx" -> new OWLXMLDocumentFormat();
            case "ofn" -> new FunctionalSyntaxDocumentFormat();
            case "omn" -> new ManchesterSyntaxDocumentFormat();
            case "obo" -> new OBODocumentFormat();
            default -> null;
        };
    }

    private static OWLOntology load(String file) throws OWLException {
        // The extension .rdf is also given to files in other syntaxes of RDF.
        return load(new FileDocumentSource(new File(file), file.endsWith(".rdf") ? null : formatOf(file)));
    }

    private static OWLOntology load(OWLOntologyDocumentSource source) throws OWLException {
        OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
        manager.getIRIMappers().add(OwlApiPeer::emptyOntologyFile);
        OWLOntologyLoaderConfiguration configuration =
            new OWLOntologyLoaderConfiguration().setMissingImportHandlingStrategy(MissingImportHandlingStrategy.SILENT);
        // The OBO parser takes almost any text, so it must not be tried on a file that the others refuse.
        if (source.getFormat().isEmpty())
            configuration =
                configuration.setBannedParsers("org.semanticweb.owlapi.oboformat.OBOFormatOWLAPIParserFactory");
        manager.setOntologyLoaderConfiguration(configuration);
        return manager.loadOntologyFromOntologyDocument(source, configuration);
    }

    /** Makes a stand-in for an import, so that none is looked for on the network. The OBO parser needs one to exist. */
    private static IRI emptyOntologyFile(IRI ontology) {
        try {
            File file = File.createTempFile("import", ".ofn");
            file.deleteOnExit();
            Files.writeString(file.toPath(), "Ontology(" + ontology.toQuotedString() + ")");
            return IRI.create(file);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    /** Gives a line "saved" or "failed" for each target. */
    private static String convert(String file, List<String> targets) {
        StringBuilder lines = new StringBuilder();
        OWLOntology ontology = null;
        for (String target : targets) {
            try (OutputStream stream = new BufferedOutputStream(new FileOutputStream(target))) {
                ontology = ontology == null ? load(file) : ontology;
                OWLDocumentFormat from = ontology.getNonnullFormat();
                OWLDocumentFormat to = formatOf(target);
                if (from.isPrefixOWLDocumentFormat() && to.isPrefixOWLDocumentFormat())
                    to.asPrefixOWLDocumentFormat().copyPrefixesFrom(from.asPrefixOWLDocumentFormat());
                to.setParameter(OBODocumentFormat.VALIDATION, false);
                ontology.saveOntology(to, stream);
                lines.append(line("saved", target, ontology.getAxiomCount()));
            } catch (Exception error) {
                lines.append(line("failed", target, error));
            }
        }
        return lines.toString();
    }

    /**
     * Gives these lines for each file of triples: "missing" and "extra" with an axiom; "implied" with an extra
     * declaration of an entity that the file uses as that kind; "ambiguous" with an axiom that differs, but that the
     * OWL API also gets wrong when it reads its own RDF for the file; and "compared" with the number of axioms. It gives
     * "unreadable" if the OWL API refuses the file itself, and "failed" for other errors.
     */
    private static String compare(String file, List<String> tripleFiles) {
        StringBuilder lines = new StringBuilder();
        OWLOntology ontology = null;
        for (String triples : tripleFiles) {
            try {
                ontology = ontology == null ? load(file) : ontology;
                Set<String> expected = contentOf(ontology);
                Set<String> found = contentOf(load(triples));
                Set<String> own = expected.equals(found) ? found : contentOf(throughRdf(ontology));
                for (String axiom : expected)
                    if (!found.contains(axiom))
                        lines.append(line(own.contains(axiom) ? "missing" : "ambiguous", triples, axiom));
                Set<String> implied = declarationsOfSignature(ontology);
                for (String axiom : found) {
                    String word = own.contains(axiom) ? "ambiguous" : implied.contains(axiom) ? "implied" : "extra";
                    if (!expected.contains(axiom))
                        lines.append(line(word, triples, axiom));
                }
                lines.append(line("compared", triples, expected.size()));
            } catch (Exception error) {
                lines.append(line(ontology == null ? "unreadable" : "failed", triples, error));
            }
        }
        return lines.toString();
    }

    /** Saves the axioms that only one of two files has, and gives a line "saved" or "failed" for each new file. */
    private static String diff(String oldFile, List<String> newFiles) {
        StringBuilder lines = new StringBuilder();
        for (String newFile : newFiles) {
            try {
                OWLOntology before = load(oldFile);
                OWLOntology after = load(newFile);
                int count = saveOnlyIn(before, after, newFile + ".removed") + saveOnlyIn(after, before, newFile + ".added");
                lines.append(line("saved", newFile, count));
            } catch (Exception error) {
                lines.append(line("failed", newFile, error));
            }
        }
        return lines.toString();
    }

    private static int saveOnlyIn(OWLOntology one, OWLOntology other, String file) throws OWLException, IOException {
        OWLOntology rest = OWLManager.createOWLOntologyManager().createOntology();
        rest.add(one.axioms().filter(axiom -> !other.containsAxiom(axiom)).toList());
        OWLDocumentFormat format = new FunctionalSyntaxDocumentFormat();
        format.setAddMissingTypes(false);
        rest.getNonnullFormat().setAddMissingTypes(false);
        try (OutputStream stream = new BufferedOutputStream(new FileOutputStream(file))) {
            rest.saveOntology(format, stream);
        }
        return rest.getAxiomCount();
    }

    private static Set<String> declarationsOfSignature(OWLOntology ontology) {
        OWLDataFactory factory = ontology.getOWLOntologyManager().getOWLDataFactory();
        return ontology.unsortedSignature()
            .map(entity -> factory.getOWLDeclarationAxiom(entity).toString())
            .collect(Collectors.toSet());
    }

    private static OWLOntology throughRdf(OWLOntology ontology) throws OWLException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        OWLDocumentFormat format = new TurtleDocumentFormat();
        format.setAddMissingTypes(false);
        ontology.getNonnullFormat().setAddMissingTypes(false);
        // Given an equivalence with one member, the OWL API's RDF writer recurses without end.
        ontology.remove(ontology.axioms(AxiomType.EQUIVALENT_CLASSES).filter(axiom -> axiom.operands().count() < 2).toList());
        ontology.saveOntology(format, bytes);
        return load(new StreamDocumentSource(new ByteArrayInputStream(bytes.toByteArray()), IRI.create("urn:own"),
                                             new TurtleDocumentFormat(), null));
    }

    /** The ontology's IRIs, imports, annotations and axioms as text, without made-up names. */
    private static Set<String> contentOf(OWLOntology ontology) {
        OWLOntologyID id = ontology.getOntologyID();
        String header = "Ontology(" + id.getOntologyIRI().map(IRI::toQuotedString).orElse("")
            + id.getVersionIRI().map(IRI::toQuotedString).orElse("") + ")";
        return Stream.of(Stream.of(header), ontology.importsDeclarations(), ontology.annotations(),
                         ontology.axioms().flatMap(OwlApiPeer::asInRdf))
            .flatMap(parts -> parts)
            .map(part -> MADE_UP.matcher(part.toString()).replaceAll("x"))
            .collect(Collectors.toCollection(TreeSet::new));
    }

    /** RDF has an equivalence only between two members, so a longer one becomes a chain of them. */
    private static Stream<? extends OWLAxiom> asInRdf(OWLAxiom axiom) {
        boolean isEquivalence = axiom.isOfType(AxiomType.EQUIVALENT_CLASSES, AxiomType.EQUIVALENT_OBJECT_PROPERTIES,
                                               AxiomType.EQUIVALENT_DATA_PROPERTIES, AxiomType.SAME_INDIVIDUAL);
        if (isEquivalence && axiom instanceof OWLNaryAxiom<?> nary && nary.operands().count() > 2)
            return nary.splitToAnnotatedPairs().stream();
        return Stream.of(axiom);
    }
}
