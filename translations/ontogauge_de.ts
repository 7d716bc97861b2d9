<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>FileQuestions</name>
    <message>
        <source>Turtle (*.ttl)</source>
        <translation>Turtle (*.ttl)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Copy of %1</source>
        <translation>Kopie von %1</translation>
    </message>
    <message>
        <source>You can edit a Turtle copy, which is then checked in its place. The original stays as it is, and the copy is written when you save.</source>
        <translation>Sie können eine Turtle-Kopie bearbeiten, die dann stattdessen geprüft wird. Das Original bleibt unverändert, und die Kopie wird beim Speichern geschrieben.</translation>
    </message>
    <message>
        <source>Edit a copy…</source>
        <translation>Kopie bearbeiten…</translation>
    </message>
    <message>
        <source>No file can be written beside %1.</source>
        <translation>Neben %1 kann keine Datei geschrieben werden.</translation>
    </message>
    <message>
        <source>Your constraints can go to a Turtle file elsewhere, which is checked with the open files.</source>
        <translation>Ihre Constraints können in eine Turtle-Datei an anderer Stelle, die mit den offenen Dateien geprüft wird.</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>Datei wählen…</translation>
    </message>
    <message>
        <source>File for constraints</source>
        <translation>Datei für Constraints</translation>
    </message>
    <message>
        <source>A new file beside the ontology: %1</source>
        <translation>Eine neue Datei neben der Ontologie: %1</translation>
    </message>
    <message>
        <source>Another Turtle file…</source>
        <translation>Eine andere Turtle-Datei…</translation>
    </message>
    <message>
        <source>You can edit a copy, which is then checked in its place. The original stays as it is, and the copy is written when you save.</source>
        <translation>Sie können eine Kopie bearbeiten, die dann an ihrer Stelle geprüft wird. Das Original bleibt, wie es ist, und die Kopie wird beim Speichern geschrieben.</translation>
    </message>
    <message>
        <source>File for new statements</source>
        <translation>Datei für neue Aussagen</translation>
    </message>
    <message>
        <source>Where should the statements that edits and fixes add be written?</source>
        <translation>Wohin sollen die Aussagen geschrieben werden, die durch Änderungen und Korrekturen hinzukommen?</translation>
    </message>
    <message>
        <source>Beside the other statements about the same term</source>
        <translation>Zu den anderen Aussagen über denselben Term</translation>
    </message>
</context>
<context>
    <name>Patterns</name>
    <message>
        <source>Every term has a label</source>
        <translation>Jeder Term hat eine Bezeichnung</translation>
    </message>
    <message>
        <source>People and tools show a term by its label, and fall back on its IRI.</source>
        <translation>Menschen und Werkzeuge zeigen einen Term mit seiner Bezeichnung, sonst mit seinem IRI.</translation>
    </message>
    <message>
        <source>{$this} has no label, so people see only its IRI. Add an rdfs:label.</source>
        <translation>{$this} hat keine Bezeichnung, daher sieht man nur den IRI. Ergänzen Sie ein rdfs:label.</translation>
    </message>
    <message>
        <source>No two terms share a label</source>
        <translation>Keine zwei Terme teilen eine Bezeichnung</translation>
    </message>
    <message>
        <source>Someone who picks a term by its label cannot tell the two apart.</source>
        <translation>Wer einen Term nach seiner Bezeichnung wählt, kann die beiden nicht unterscheiden.</translation>
    </message>
    <message>
        <source>A term has one label in each language</source>
        <translation>Ein Term hat je Sprache eine Bezeichnung</translation>
    </message>
    <message>
        <source>Tools show one label, and choose among rivals at random.</source>
        <translation>Werkzeuge zeigen eine Bezeichnung und wählen unter mehreren zufällig.</translation>
    </message>
    <message>
        <source>{$this} has several labels in one language, of which tools show any one: {$value}. Keep one, and make the others skos:altLabel.</source>
        <translation>{$this} hat in einer Sprache mehrere Bezeichnungen, von denen Werkzeuge irgendeine zeigen: {$value}. Behalten Sie eine, und machen Sie die anderen zu skos:altLabel.</translation>
    </message>
    <message>
        <source>Labels have no stray spaces</source>
        <translation>Bezeichnungen haben keine überzähligen Leerzeichen</translation>
    </message>
    <message>
        <source>Spaces at the ends or in a row are invisible, and break searching and sorting.</source>
        <translation>Leerzeichen am Rand oder hintereinander sind unsichtbar und stören Suche und Sortierung.</translation>
    </message>
    <message>
        <source>Every term has a definition</source>
        <translation>Jeder Term hat eine Definition</translation>
    </message>
    <message>
        <source>Without one, each user guesses what the term means.</source>
        <translation>Ohne sie muss jeder raten, was der Term bedeutet.</translation>
    </message>
    <message>
        <source>{$this} has no definition, so each user must guess its meaning. Add a skos:definition or an rdfs:comment.</source>
        <translation>{$this} hat keine Definition, daher muss jeder die Bedeutung raten. Ergänzen Sie skos:definition oder rdfs:comment.</translation>
    </message>
    <message>
        <source>Deprecated terms are not in use</source>
        <translation>Veraltete Terme werden nicht verwendet</translation>
    </message>
    <message>
        <source>A deprecated term may be removed, or no longer mean what it did.</source>
        <translation>Ein veralteter Term kann entfernt werden oder nicht mehr dasselbe bedeuten.</translation>
    </message>
    <message>
        <source>{$this} uses {$value}, which is deprecated and may be removed. Use its replacement.</source>
        <translation>{$this} verwendet {$value}, das veraltet ist und entfernt werden kann. Verwenden Sie den Ersatz.</translation>
    </message>
    <message>
        <source>Every term is declared</source>
        <translation>Jeder Term ist deklariert</translation>
    </message>
    <message>
        <source>A term that is used and never declared is often a typing slip, and tools guess its kind.</source>
        <translation>Ein verwendeter, aber nie deklarierter Term ist oft ein Tippfehler, und Werkzeuge raten seine Art.</translation>
    </message>
    <message>
        <source>{$this} is used but never declared, which often means a typing slip. Correct it, or declare it as a class or a property.</source>
        <translation>{$this} wird verwendet, aber nie deklariert, was oft auf einen Tippfehler deutet. Korrigieren Sie es, oder deklarieren Sie es als Klasse oder Eigenschaft.</translation>
    </message>
    <message>
        <source>Standard terms are spelt correctly</source>
        <translation>Standardterme sind richtig geschrieben</translation>
    </message>
    <message>
        <source>Reasoners pass over a misspelt term without a word, so what it was meant to say is lost.</source>
        <translation>Reasoner übergehen einen falsch geschriebenen Term stillschweigend, sodass das Gemeinte verloren geht.</translation>
    </message>
    <message>
        <source>Standard namespaces hold only standard terms</source>
        <translation>Standard-Namensräume enthalten nur Standardterme</translation>
    </message>
    <message>
        <source>No other tool knows what a term means that was added to a standard&apos;s namespace.</source>
        <translation>Kein anderes Werkzeug kennt die Bedeutung eines Terms, der dem Namensraum eines Standards hinzugefügt wurde.</translation>
    </message>
    <message>
        <source>The hierarchy has no cycles</source>
        <translation>Die Hierarchie hat keine Zyklen</translation>
    </message>
    <message>
        <source>All classes on a cycle have the same instances.</source>
        <translation>Alle Klassen eines Zyklus haben dieselben Instanzen.</translation>
    </message>
    <message>
        <source>{$this} is both above and below {$value}, so they have the same instances. Remove the wrong link, or state owl:equivalentClass.</source>
        <translation>{$this} steht sowohl über als auch unter {$value}, daher haben sie dieselben Instanzen. Entfernen Sie den falschen Verweis, oder geben Sie owl:equivalentClass an.</translation>
    </message>
    <message>
        <source>No subclass link is redundant</source>
        <translation>Kein Unterklassenverweis ist überflüssig</translation>
    </message>
    <message>
        <source>A link that others already imply clutters the tree, and goes stale when they change.</source>
        <translation>Ein Verweis, den andere schon implizieren, überlädt den Baum und veraltet, wenn sie sich ändern.</translation>
    </message>
    <message>
        <source>A property has one domain</source>
        <translation>Eine Eigenschaft hat einen Definitionsbereich</translation>
    </message>
    <message>
        <source>Several domains mean that each subject is in all of them, which is seldom what was meant.</source>
        <translation>Bei mehreren Definitionsbereichen ist jedes Subjekt in allen, was selten gemeint ist.</translation>
    </message>
    <message>
        <source>{$this} has several domains, so each subject is inferred to be in all of {$value}. If any one will do, write their owl:unionOf.</source>
        <translation>{$this} hat mehrere Definitionsbereiche, daher gehört jedes Subjekt zugleich zu {$value}. Wenn einer genügt, schreiben Sie ihr owl:unionOf.</translation>
    </message>
    <message>
        <source>A property has one range</source>
        <translation>Eine Eigenschaft hat einen Wertebereich</translation>
    </message>
    <message>
        <source>Several ranges mean that each value is in all of them, which is seldom what was meant.</source>
        <translation>Bei mehreren Wertebereichen ist jeder Wert in allen, was selten gemeint ist.</translation>
    </message>
    <message>
        <source>{$this} has several ranges, so each value is inferred to be in all of {$value}. If any one will do, write their owl:unionOf.</source>
        <translation>{$this} hat mehrere Wertebereiche, daher gehört jeder Wert zugleich zu {$value}. Wenn einer genügt, schreiben Sie ihr owl:unionOf.</translation>
    </message>
    <message>
        <source>Every term is connected to another</source>
        <translation>Jeder Term ist mit einem anderen verbunden</translation>
    </message>
    <message>
        <source>A term that nothing uses or relates to is often left over.</source>
        <translation>Ein Term, den nichts verwendet und der zu nichts in Beziehung steht, ist oft ein Überbleibsel.</translation>
    </message>
    <message>
        <source>The ontology has a title</source>
        <translation>Die Ontologie hat einen Titel</translation>
    </message>
    <message>
        <source>Catalogues and tools list an ontology by its title.</source>
        <translation>Kataloge und Werkzeuge führen eine Ontologie unter ihrem Titel.</translation>
    </message>
    <message>
        <source>The ontology {$this} has no title for catalogues to list it by. Add a dcterms:title.</source>
        <translation>Die Ontologie {$this} hat keinen Titel, unter dem Kataloge sie führen können. Ergänzen Sie dcterms:title.</translation>
    </message>
    <message>
        <source>The ontology has a licence</source>
        <translation>Die Ontologie hat eine Lizenz</translation>
    </message>
    <message>
        <source>With no licence, others do not know whether they may reuse it.</source>
        <translation>Ohne Lizenz wissen andere nicht, ob sie sie weiterverwenden dürfen.</translation>
    </message>
    <message>
        <source>The ontology {$this} has no licence, so others do not know whether they may reuse it. Add a dcterms:license.</source>
        <translation>Die Ontologie {$this} hat keine Lizenz, daher wissen andere nicht, ob sie sie weiterverwenden dürfen. Ergänzen Sie dcterms:license.</translation>
    </message>
    <message>
        <source>Names follow the ontology&apos;s own convention</source>
        <translation>Namen folgen der Konvention der Ontologie</translation>
    </message>
    <message>
        <source>Where most names have one style, people guess the others wrongly.</source>
        <translation>Wo die meisten Namen einen Stil haben, errät man die anderen falsch.</translation>
    </message>
    <message>
        <source>Object properties do not link classes</source>
        <translation>Objekteigenschaften verbinden keine Klassen</translation>
    </message>
    <message>
        <source>Such a statement is about the class itself, and says nothing of its instances.</source>
        <translation>Eine solche Aussage betrifft die Klasse selbst und sagt nichts über ihre Instanzen.</translation>
    </message>
    <message>
        <source>A term is of one kind</source>
        <translation>Ein Term ist von einer Art</translation>
    </message>
    <message>
        <source>OWL treats each kind of one name as a separate thing, and infers nothing from one to the other.</source>
        <translation>OWL behandelt jede Art eines Namens als eigenes Ding und schließt nicht von einer auf die andere.</translation>
    </message>
    <message>
        <source>A class defined by a bare restriction has no other superclass</source>
        <translation>Eine nur durch eine Restriktion definierte Klasse hat keine weitere Oberklasse</translation>
    </message>
    <message>
        <source>Whatever meets the restriction is then inferred to be in that superclass as well.</source>
        <translation>Für alles, was die Restriktion erfüllt, wird dann auch diese Oberklasse abgeleitet.</translation>
    </message>
    <message>
        <source>{$this} is defined by a restriction alone, so anything that meets it is inferred to be under {$value}. Put that class into the definition with owl:intersectionOf.</source>
        <translation>{$this} ist allein durch eine Restriktion definiert, daher fällt alles, was sie erfüllt, unter {$value}. Nehmen Sie diese Klasse mit owl:intersectionOf in die Definition auf.</translation>
    </message>
    <message>
        <source>Literals fit their datatypes</source>
        <translation>Literale passen zu ihren Datentypen</translation>
    </message>
    <message>
        <source>An ill-formed literal has no value, so no comparison or constraint can accept it.</source>
        <translation>Ein fehlerhaftes Literal hat keinen Wert, daher kann kein Vergleich und kein Constraint es akzeptieren.</translation>
    </message>
    <message>
        <source>{$this} has {$value}, which does not fit its datatype and so has no value. Correct the text or the datatype.</source>
        <translation>{$this} hat {$value}, was nicht zum Datentyp passt und daher keinen Wert hat. Korrigieren Sie den Text oder den Datentyp.</translation>
    </message>
    <message>
        <source>Every subclass is in a partition</source>
        <translation>Jede Unterklasse ist in einer Partition</translation>
    </message>
    <message>
        <source>With partitions only, each instance of a class is in exactly one of its subclasses. List them in an owl:disjointUnionOf of the parent.</source>
        <translation>Mit lauter Partitionen ist jede Instanz einer Klasse in genau einer ihrer Unterklassen. Führen Sie diese in einem owl:disjointUnionOf der Oberklasse auf.</translation>
    </message>
    <message>
        <source>No partition of {$this} holds {$value}.</source>
        <translation>Keine Partition von {$this} enthält {$value}.</translation>
    </message>
    <message>
        <source>Every subclass is exclusive, alone, or a role</source>
        <translation>Jede Unterklasse ist exklusiv, einzeln oder eine Rolle</translation>
    </message>
    <message>
        <source>Siblings that are not said to exclude each other let a wrong type pass unnoticed. Put them in a partition or an exclusion set, mark an only child with sub:loneSubclass, or mark a role or phase with sub:NonNaturalClass.</source>
        <translation>Bei Geschwistern, die einander nicht ausdrücklich ausschließen, bleibt ein falscher Typ unbemerkt. Setzen Sie sie in eine Partition oder Ausschlussmenge, markieren Sie ein Einzelkind mit sub:loneSubclass oder eine Rolle oder Phase mit sub:NonNaturalClass.</translation>
    </message>
    <message>
        <source>Under {$this}, no sibling is said to exclude {$value}, and there is no mark for a lone subclass, a role or a phase.</source>
        <translation>Unter {$this} schließt kein Geschwister ausdrücklich {$value} aus, und es gibt keine Markierung als einzelne Unterklasse, Rolle oder Phase.</translation>
    </message>
    <message>
        <source>Required value</source>
        <translation>Pflichtwert</translation>
    </message>
    <message>
        <source>Someone must have entered a value. One that the ontology merely implies does not count.</source>
        <translation>Jemand muss einen Wert eingetragen haben. Einer, den die Ontologie nur impliziert, zählt nicht.</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>Jede Instanz von</translation>
    </message>
    <message>
        <source>must have</source>
        <translation>braucht</translation>
    </message>
    <message>
        <source>Exactly one value</source>
        <translation>Genau ein Wert</translation>
    </message>
    <message>
        <source>For a date of birth or an identifier: one value must be entered, and a second is a mistake.</source>
        <translation>Für ein Geburtsdatum oder eine Kennung: Ein Wert muss eingetragen sein, und ein zweiter ist ein Fehler.</translation>
    </message>
    <message>
        <source>must have one</source>
        <translation>braucht genau einmal</translation>
    </message>
    <message>
        <source>Not too many values</source>
        <translation>Nicht zu viele Werte</translation>
    </message>
    <message>
        <source>Counts the values, inferred ones included. Two names count as two things unless they are known to be the same.</source>
        <translation>Zählt die Werte, auch abgeleitete. Zwei Namen zählen als zwei Dinge, sofern sie nicht als identisch bekannt sind.</translation>
    </message>
    <message>
        <source>may have at most</source>
        <translation>hat höchstens</translation>
    </message>
    <message>
        <source>values for</source>
        <translation>Werte für</translation>
    </message>
    <message>
        <source>Values of the right kind</source>
        <translation>Werte der richtigen Art</translation>
    </message>
    <message>
        <source>Each value must be known to be of a class or a datatype. A range would conclude that it is; this checks it.</source>
        <translation>Von jedem Wert muss bekannt sein, dass er zu einer Klasse oder einem Datentyp gehört. Ein Wertebereich würde das folgern; dies prüft es.</translation>
    </message>
    <message>
        <source>For every</source>
        <translation>Für Instanzen von</translation>
    </message>
    <message>
        <source>each value for</source>
        <translation>ist jeder Wert für</translation>
    </message>
    <message>
        <source>must be of the kind</source>
        <translation>von der Art</translation>
    </message>
    <message>
        <source>Number within limits</source>
        <translation>Zahl in Grenzen</translation>
    </message>
    <message>
        <source>Catches slips such as an age of 350. The limits themselves are allowed.</source>
        <translation>Findet Versehen wie ein Alter von 350. Die Grenzen selbst sind erlaubt.</translation>
    </message>
    <message>
        <source>must be at least</source>
        <translation>mindestens</translation>
    </message>
    <message>
        <source>and at most</source>
        <translation>und höchstens</translation>
    </message>
    <message>
        <source>One value calls for another</source>
        <translation>Ein Wert verlangt einen anderen</translation>
    </message>
    <message>
        <source>Some values make sense only together, as an end date needs a start date.</source>
        <translation>Manche Werte ergeben nur zusammen Sinn, so wie ein Enddatum ein Anfangsdatum braucht.</translation>
    </message>
    <message>
        <source>that has</source>
        <translation>mit</translation>
    </message>
    <message>
        <source>must also have</source>
        <translation>braucht auch</translation>
    </message>
    <message>
        <source>Never both</source>
        <translation>Nie beides</translation>
    </message>
    <message>
        <source>Reports whatever is in two classes at once, without making the ontology contradict itself.</source>
        <translation>Meldet, was in zwei Klassen zugleich ist, ohne die Ontologie widersprüchlich zu machen.</translation>
    </message>
    <message>
        <source>Nothing may be both</source>
        <translation>Nichts darf zugleich sein</translation>
    </message>
    <message>
        <source>and</source>
        <translation>und</translation>
    </message>
    <message>
        <source>Every term has a label in each required language</source>
        <translation>Jeder Term hat eine Bezeichnung in jeder geforderten Sprache</translation>
    </message>
    <message>
        <source>{$this} has no label in these languages: {$detail}.</source>
        <translation>{$this} hat keine Bezeichnung in diesen Sprachen: {$detail}.</translation>
    </message>
    <message>
        <source>Every axiom is in OWL 2 EL</source>
        <translation>Jedes Axiom liegt in OWL 2 EL</translation>
    </message>
    <message>
        <source>{$detail}</source>
        <translation>{$detail}</translation>
    </message>
    <message>
        <source>Every axiom is in OWL 2 QL</source>
        <translation>Jedes Axiom liegt in OWL 2 QL</translation>
    </message>
    <message>
        <source>Every axiom is in OWL 2 RL</source>
        <translation>Jedes Axiom liegt in OWL 2 RL</translation>
    </message>
    <message>
        <source>Every axiom is in OWL 2 DL</source>
        <translation>Jedes Axiom liegt in OWL 2 DL</translation>
    </message>
    <message>
        <source>No terms are equivalent unless that is stated</source>
        <translation>Terme sind nur äquivalent, wenn das angegeben ist</translation>
    </message>
    <message>
        <source>{$this} is inferred to be equivalent to {$value}, and nobody said so. Tell them apart, or state the equivalence.</source>
        <translation>{$this} ist laut Ableitung äquivalent zu {$value}, was niemand angegeben hat. Unterscheiden Sie beide, oder geben Sie die Äquivalenz an.</translation>
    </message>
    <message>
        <source>Every property can be used</source>
        <translation>Jede Eigenschaft ist verwendbar</translation>
    </message>
    <message>
        <source>{$this} is a property that nothing can have: any use of it is a contradiction. Correct one of the axioms that cause this.</source>
        <translation>{$this} ist eine Eigenschaft, die nichts haben kann: Jede Verwendung ist ein Widerspruch. Korrigieren Sie eines der verursachenden Axiome.</translation>
    </message>
    <message>
        <source>No term is punned illegally</source>
        <translation>Es gibt kein unzulässiges Punning</translation>
    </message>
    <message>
        <source>{$this} is declared as {$detail}. OWL 2 DL forbids that, and tools then read its axioms in different ways. Keep one kind.</source>
        <translation>{$this} ist als {$detail} deklariert. OWL 2 DL verbietet das, und Werkzeuge lesen die Axiome dann verschieden. Behalten Sie eine Art.</translation>
    </message>
    <message>
        <source>No illegal pun causes clashes</source>
        <translation>Kein unzulässiges Punning verursacht Widersprüche</translation>
    </message>
    <message>
        <source>{$this} is declared as {$detail}. OWL 2 DL forbids this pun, by which annotations get a logical meaning. Keep one kind.</source>
        <translation>{$this} ist als {$detail} deklariert. OWL 2 DL verbietet dieses Punning, durch das Annotationen logische Bedeutung erhalten. Behalten Sie eine Art.</translation>
    </message>
    <message>
        <source>Deprecated classes have no logical definition</source>
        <translation>Veraltete Klassen haben keine logische Definition</translation>
    </message>
    <message>
        <source>{$this} is deprecated but still has a logical definition, so live terms can be classified under it. Remove the definition.</source>
        <translation>{$this} ist veraltet, hat aber noch eine logische Definition, sodass gültige Terme darunter eingeordnet werden können. Entfernen Sie die Definition.</translation>
    </message>
    <message>
        <source>One version of each ontology is imported</source>
        <translation>Von jeder Ontologie wird eine Version importiert</translation>
    </message>
    <message>
        <source>{$this} is read in two versions, or beside a version that it is incompatible with, and their axioms are merged: {$detail}. Import only one.</source>
        <translation>{$this} wird in zwei Versionen oder neben einer unverträglichen Version gelesen, und die Axiome werden vereinigt: {$detail}. Importieren Sie nur eine.</translation>
    </message>
    <message>
        <source>A comment does not stand in for a definition</source>
        <translation>Ein Kommentar ersetzt keine Definition</translation>
    </message>
    <message>
        <source>{$this} has a comment but no definition, and OBO tools show only the definition. Add one with IAO:0000115.</source>
        <translation>{$this} hat einen Kommentar, aber keine Definition, und OBO-Werkzeuge zeigen nur die Definition. Ergänzen Sie eine mit IAO:0000115.</translation>
    </message>
    <message>
        <source>No two terms share a definition</source>
        <translation>Keine zwei Terme haben dieselbe Definition</translation>
    </message>
    <message>
        <source>{$this} has the same definition as {$value}. Say what tells them apart, or merge them.</source>
        <translation>{$this} hat dieselbe Definition wie {$value}. Sagen Sie, was beide unterscheidet, oder führen Sie sie zusammen.</translation>
    </message>
    <message>
        <source>A term has one definition in each language</source>
        <translation>Ein Term hat eine Definition je Sprache</translation>
    </message>
    <message>
        <source>{$this} has several definitions in one language, and the OBO format holds only one. Keep one, and make the others comments.</source>
        <translation>{$this} hat mehrere Definitionen in einer Sprache, das OBO-Format fasst aber nur eine. Behalten Sie eine, und machen Sie die anderen zu Kommentaren.</translation>
    </message>
    <message>
        <source>Definitions start with a capital</source>
        <translation>Definitionen beginnen mit einem Großbuchstaben</translation>
    </message>
    <message>
        <source>{$this} has a definition that starts in lower case. OBO ontologies write it as a sentence.</source>
        <translation>{$this} hat eine Definition, die klein beginnt. OBO-Ontologien schreiben sie als Satz.</translation>
    </message>
    <message>
        <source>No two terms share an exact synonym</source>
        <translation>Keine zwei Terme haben dasselbe exakte Synonym</translation>
    </message>
    <message>
        <source>{$this} shares the exact synonym {$detail} with {$value}, so it names neither exactly. Make it a broad or related synonym, or mark it as an abbreviation.</source>
        <translation>{$this} teilt das exakte Synonym {$detail} mit {$value}, es benennt also keinen genau. Machen Sie es zu einem weiteren oder verwandten Synonym, oder markieren Sie es als Abkürzung.</translation>
    </message>
    <message>
        <source>An exact synonym is no other term’s label</source>
        <translation>Ein exaktes Synonym ist nicht die Bezeichnung eines anderen Terms</translation>
    </message>
    <message>
        <source>{$this} has the exact synonym {$detail}, which is the label of {$value}. Change the synonym’s scope, or merge the terms.</source>
        <translation>{$this} hat das exakte Synonym {$detail}, das die Bezeichnung von {$value} ist. Ändern Sie den Geltungsbereich des Synonyms, oder führen Sie die Terme zusammen.</translation>
    </message>
    <message>
        <source>A label is not repeated as an exact synonym</source>
        <translation>Eine Bezeichnung wird nicht als exaktes Synonym wiederholt</translation>
    </message>
    <message>
        <source>{$this} has its label {$value} as an exact synonym too. Remove the synonym.</source>
        <translation>{$this} hat die Bezeichnung {$value} auch als exaktes Synonym. Entfernen Sie das Synonym.</translation>
    </message>
    <message>
        <source>A synonym has one scope</source>
        <translation>Ein Synonym hat einen Geltungsbereich</translation>
    </message>
    <message>
        <source>{$this} has the synonym {$value} in more than one scope. Keep the one that is right.</source>
        <translation>{$this} hat das Synonym {$value} in mehr als einem Geltungsbereich. Behalten Sie den richtigen.</translation>
    </message>
    <message>
        <source>Cross-references are prefixed ids</source>
        <translation>Querverweise sind Kennungen mit Präfix</translation>
    </message>
    <message>
        <source>{$this} has the cross-reference {$value}, which no tool can resolve. Write it as PREFIX:id, with no space.</source>
        <translation>{$this} hat den Querverweis {$value}, den kein Werkzeug auflösen kann. Schreiben Sie ihn als PRÄFIX:Kennung, ohne Leerzeichen.</translation>
    </message>
    <message>
        <source>Annotations have no space at their ends</source>
        <translation>Annotationen haben keinen Leerraum an den Enden</translation>
    </message>
    <message>
        <source>{$this} has white space at an end of its {$value}, which breaks matching. Remove it.</source>
        <translation>{$this} hat Leerraum an einem Ende von {$value}, was Vergleiche stört. Entfernen Sie ihn.</translation>
    </message>
    <message>
        <source>Subsets and synonym types are declared</source>
        <translation>Teilmengen und Synonymtypen sind deklariert</translation>
    </message>
    <message>
        <source>{$this} is used as a subset or a synonym type, and the OBO format needs it declared. Make it a sub-property of {$detail}.</source>
        <translation>{$this} wird als Teilmenge oder Synonymtyp verwendet, und das OBO-Format verlangt eine Deklaration. Machen Sie daraus eine Untereigenschaft von {$detail}.</translation>
    </message>
    <message>
        <source>The label of a deprecated term starts with “obsolete”</source>
        <translation>Die Bezeichnung eines veralteten Terms beginnt mit „obsolete“</translation>
    </message>
    <message>
        <source>{$this} is deprecated, but its label does not warn those who pick it. Start the label with “obsolete”.</source>
        <translation>{$this} ist veraltet, aber die Bezeichnung warnt nicht davor. Beginnen Sie sie mit „obsolete“.</translation>
    </message>
    <message>
        <source>A term labelled “obsolete” is deprecated</source>
        <translation>Ein als „obsolete“ bezeichneter Term ist veraltet</translation>
    </message>
    <message>
        <source>{$this} is labelled as obsolete, but tools take it for a live term. Add owl:deprecated true, or correct the label.</source>
        <translation>{$this} ist als veraltet bezeichnet, gilt Werkzeugen aber als gültiger Term. Ergänzen Sie owl:deprecated true, oder korrigieren Sie die Bezeichnung.</translation>
    </message>
    <message>
        <source>owl:deprecated has a boolean value</source>
        <translation>owl:deprecated hat einen booleschen Wert</translation>
    </message>
    <message>
        <source>{$this} has {$value} for owl:deprecated, which other tools ignore. Write it as an xsd:boolean.</source>
        <translation>{$this} hat {$value} als owl:deprecated, was andere Werkzeuge übergehen. Schreiben Sie den Wert als xsd:boolean.</translation>
    </message>
    <message>
        <source>Only a deprecated term has a replacement</source>
        <translation>Nur ein veralteter Term hat einen Ersatz</translation>
    </message>
    <message>
        <source>{$this} is replaced by {$value}, but is not deprecated. Deprecate it, or remove the replacement.</source>
        <translation>{$this} wird durch {$value} ersetzt, ist aber nicht veraltet. Markieren Sie den Term als veraltet, oder entfernen Sie den Ersatz.</translation>
    </message>
    <message>
        <source>A replacement is not deprecated itself</source>
        <translation>Ein Ersatz ist nicht selbst veraltet</translation>
    </message>
    <message>
        <source>{$this} is replaced by {$value}, which is deprecated too. Name the term that is in use now.</source>
        <translation>{$this} wird durch {$value} ersetzt, was ebenfalls veraltet ist. Nennen Sie den heute gültigen Term.</translation>
    </message>
    <message>
        <source>Deprecated terms have no logical axioms</source>
        <translation>Veraltete Terme haben keine logischen Axiome</translation>
    </message>
    <message>
        <source>{$this} has an axiom that keeps a deprecated term in the hierarchy. Remove the axiom.</source>
        <translation>{$this} hat ein Axiom, das einen veralteten Term in der Hierarchie hält. Entfernen Sie das Axiom.</translation>
    </message>
    <message>
        <source>A logical definition has a genus</source>
        <translation>Eine logische Definition hat einen Oberbegriff</translation>
    </message>
    <message>
        <source>{$this} is equivalent to a restriction alone, so things of any kind can fall under it. Add the class that it is a kind of.</source>
        <translation>{$this} ist nur zu einer Einschränkung äquivalent, sodass Dinge jeder Art darunter fallen können. Ergänzen Sie die Klasse, von der es eine Art ist.</translation>
    </message>
    <message>
        <source>A class has one logical definition</source>
        <translation>Eine Klasse hat eine logische Definition</translation>
    </message>
    <message>
        <source>{$this} has several logical definitions, which makes them equivalent, and the OBO format holds only one. Keep one.</source>
        <translation>{$this} hat mehrere logische Definitionen, die dadurch äquivalent werden, und das OBO-Format fasst nur eine. Behalten Sie eine.</translation>
    </message>
    <message>
        <source>A class has one equivalent</source>
        <translation>Eine Klasse hat ein Äquivalent</translation>
    </message>
    <message>
        <source>{$this} is equivalent to several classes or expressions, which makes those equivalent too. Check that this is meant.</source>
        <translation>{$this} ist zu mehreren Klassen oder Ausdrücken äquivalent, die dadurch auch äquivalent werden. Prüfen Sie, ob das gemeint ist.</translation>
    </message>
    <message>
        <source>No class is stated to be equivalent to another ontology’s</source>
        <translation>Keine Klasse ist als äquivalent zu einer fremden angegeben</translation>
    </message>
    <message>
        <source>{$this} is stated to be equivalent to {$value}, so one kind of thing has two ids. Use one, and keep the other as a mapping.</source>
        <translation>{$this} ist als äquivalent zu {$value} angegeben, eine Art von Dingen hat also zwei Kennungen. Verwenden Sie eine, und führen Sie die andere als Zuordnung.</translation>
    </message>
    <message>
        <source>Every class has a superclass</source>
        <translation>Jede Klasse hat eine Oberklasse</translation>
    </message>
    <message>
        <source>{$this} has no superclass. Give it one, or list it as a root of the ontology with IAO:0000700.</source>
        <translation>{$this} hat keine Oberklasse. Geben Sie eine an, oder führen Sie die Klasse mit IAO:0000700 als Wurzel der Ontologie.</translation>
    </message>
    <message>
        <source>Every named individual has a label</source>
        <translation>Jedes benannte Individuum hat eine Bezeichnung</translation>
    </message>
    <message>
        <source>OBO ids are in the OBO namespace</source>
        <translation>OBO-Kennungen liegen im OBO-Namensraum</translation>
    </message>
    <message>
        <source>{$this} has an IRI that only resembles an OBO id, so it is another term. Start it with http://purl.obolibrary.org/obo/.</source>
        <translation>{$this} hat einen IRI, der einer OBO-Kennung nur ähnelt, ist also ein anderer Term. Beginnen Sie ihn mit http://purl.obolibrary.org/obo/.</translation>
    </message>
    <message>
        <source>Nothing is said of rdf:type</source>
        <translation>Über rdf:type wird nichts ausgesagt</translation>
    </message>
    <message>
        <source>{$this} is built in, and a statement about it takes the ontology out of OWL 2 DL. Remove the statement.</source>
        <translation>{$this} ist vordefiniert, und eine Aussage darüber führt aus OWL 2 DL hinaus. Entfernen Sie die Aussage.</translation>
    </message>
    <message>
        <source>The ontology has a description</source>
        <translation>Die Ontologie hat eine Beschreibung</translation>
    </message>
    <message>
        <source>{$this} has no description for catalogues to show. Add a dcterms:description.</source>
        <translation>{$this} hat keine Beschreibung, die Kataloge zeigen könnten. Ergänzen Sie eine dcterms:description.</translation>
    </message>
    <message>
        <source>Synonyms are labels, not classes</source>
        <translation>Synonyme sind Bezeichnungen, keine Klassen</translation>
    </message>
    <message>
        <source>{$this} is equivalent to {$value} in the same namespace, so one kind of thing has two classes. Keep one, with the other name as a synonym.</source>
        <translation>{$this} ist äquivalent zu {$value} im selben Namensraum, eine Art von Dingen hat also zwei Klassen. Behalten Sie eine, mit dem anderen Namen als Synonym.</translation>
    </message>
    <message>
        <source>No property stands for “is”</source>
        <translation>Keine Eigenschaft steht für „ist“</translation>
    </message>
    <message>
        <source>{$this} seems to mean “is”, which reasoners cannot use. Write rdfs:subClassOf, rdf:type or owl:sameAs.</source>
        <translation>{$this} scheint „ist“ zu bedeuten, was Reasoner nicht nutzen können. Schreiben Sie rdfs:subClassOf, rdf:type oder owl:sameAs.</translation>
    </message>
    <message>
        <source>Inverse properties have opposite domains and ranges</source>
        <translation>Inverse Eigenschaften haben vertauschte Definitions- und Wertebereiche</translation>
    </message>
    <message>
        <source>{$this} is the inverse of {$value}, but their domains and ranges do not match, so some things are inferred to be both {$detail}. Correct one of them.</source>
        <translation>{$this} ist invers zu {$value}, aber die Definitions- und Wertebereiche passen nicht, sodass manches als {$detail} zugleich abgeleitet wird. Korrigieren Sie eine von beiden.</translation>
    </message>
    <message>
        <source>A class is one concept</source>
        <translation>Eine Klasse ist ein Begriff</translation>
    </message>
    <message>
        <source>{$this} has “and” or “or” in its name, so it may be two concepts in one class. Split it, or define it as their union.</source>
        <translation>{$this} hat „and“ oder „or“ im Namen und umfasst vielleicht zwei Begriffe. Teilen Sie die Klasse, oder definieren Sie sie als deren Vereinigung.</translation>
    </message>
    <message>
        <source>Some classes are disjoint</source>
        <translation>Manche Klassen sind disjunkt</translation>
    </message>
    <message>
        <source>{$this} is in an ontology with no disjoint classes, so a reasoner cannot notice a wrong type. Say which classes exclude each other.</source>
        <translation>{$this} liegt in einer Ontologie ohne disjunkte Klassen, ein Reasoner kann also keinen falschen Typ bemerken. Geben Sie an, welche Klassen einander ausschließen.</translation>
    </message>
    <message>
        <source>Properties have a domain and a range</source>
        <translation>Eigenschaften haben einen Definitions- und einen Wertebereich</translation>
    </message>
    <message>
        <source>{$this} has no {$value}, of its own or inherited. Add what is missing, unless it is meant to be general.</source>
        <translation>{$this} hat keine eigene oder geerbte Angabe für {$value}. Ergänzen Sie das Fehlende, wenn die Eigenschaft nicht allgemein sein soll.</translation>
    </message>
    <message>
        <source>Properties of one name are related</source>
        <translation>Gleichnamige Eigenschaften stehen in Beziehung</translation>
    </message>
    <message>
        <source>{$this} has nearly the same name as {$value}, and no axiom relates them. If they mean the same, say so or keep one.</source>
        <translation>{$this} heißt fast wie {$value}, und kein Axiom verbindet beide. Wenn sie dasselbe bedeuten, geben Sie das an oder behalten Sie eine.</translation>
    </message>
    <message>
        <source>Object properties have an inverse</source>
        <translation>Objekteigenschaften haben eine Inverse</translation>
    </message>
    <message>
        <source>{$this} has no inverse. If another property says the same the other way round, state owl:inverseOf.</source>
        <translation>{$this} hat keine Inverse. Wenn eine andere Eigenschaft dasselbe umgekehrt sagt, geben Sie owl:inverseOf an.</translation>
    </message>
    <message>
        <source>Labels and definitions are not empty</source>
        <translation>Bezeichnungen und Definitionen sind nicht leer</translation>
    </message>
    <message>
        <source>{$this} has an empty {$value}. Fill it in, or remove it.</source>
        <translation>{$this} hat einen leeren Wert für {$value}. Füllen Sie ihn aus, oder entfernen Sie ihn.</translation>
    </message>
    <message>
        <source>A definition says more than the label</source>
        <translation>Eine Definition sagt mehr als die Bezeichnung</translation>
    </message>
    <message>
        <source>{$this} has a definition or comment that says no more than its label. Write one that does, or check whether the two are swapped.</source>
        <translation>{$this} hat eine Definition oder einen Kommentar, der nicht mehr sagt als die Bezeichnung. Schreiben Sie mehr, oder prüfen Sie, ob beide vertauscht sind.</translation>
    </message>
    <message>
        <source>No class is for leftovers</source>
        <translation>Keine Klasse ist für den Rest da</translation>
    </message>
    <message>
        <source>{$this} seems to hold whatever fits no sibling, so its meaning changes with each new one. Put its instances in the parent class.</source>
        <translation>{$this} scheint aufzunehmen, was in keine Geschwisterklasse passt, und ändert mit jeder neuen die Bedeutung. Ordnen Sie die Instanzen der Oberklasse zu.</translation>
    </message>
    <message>
        <source>Names have one style</source>
        <translation>Namen haben einen Stil</translation>
    </message>
    <message>
        <source>{$this} has a name in a different style from most others, and no style is the rule, so people will guess names wrongly. Choose one.</source>
        <translation>{$this} hat einen Namen in anderem Stil als die meisten, und kein Stil ist die Regel, daher wird man Namen falsch raten. Wählen Sie einen.</translation>
    </message>
    <message>
        <source>No term is defined by itself</source>
        <translation>Kein Term ist durch sich selbst definiert</translation>
    </message>
    <message>
        <source>{$this} occurs in its own definition, domain or range, which then does not say what it seems to. Use other terms there.</source>
        <translation>{$this} kommt in der eigenen Definition oder im eigenen Definitions- oder Wertebereich vor, was dann nicht sagt, was es zu sagen scheint. Verwenden Sie dort andere Terme.</translation>
    </message>
    <message>
        <source>No property is its own inverse</source>
        <translation>Keine Eigenschaft ist zu sich selbst invers</translation>
    </message>
    <message>
        <source>{$this} is its own inverse, which makes it symmetric. If that is meant, declare it an owl:SymmetricProperty.</source>
        <translation>{$this} ist zu sich selbst invers und damit symmetrisch. Wenn das gemeint ist, deklarieren Sie eine owl:SymmetricProperty.</translation>
    </message>
    <message>
        <source>A symmetric property has no other inverse</source>
        <translation>Eine symmetrische Eigenschaft hat keine andere Inverse</translation>
    </message>
    <message>
        <source>{$this} is symmetric and the inverse of {$value}, so the two are equivalent. Remove the symmetry or the inverse.</source>
        <translation>{$this} ist symmetrisch und invers zu {$value}, beide sind also äquivalent. Entfernen Sie die Symmetrie oder die Inverse.</translation>
    </message>
    <message>
        <source>Equivalent properties have one domain and range</source>
        <translation>Äquivalente Eigenschaften haben dieselben Definitions- und Wertebereiche</translation>
    </message>
    <message>
        <source>{$this} is equivalent to {$value}, but their domains or ranges differ, so each gets both. Make one a sub-property, or correct them.</source>
        <translation>{$this} ist äquivalent zu {$value}, aber die Definitions- oder Wertebereiche weichen ab, sodass jede beide erhält. Machen Sie eine zur Untereigenschaft, oder korrigieren Sie sie.</translation>
    </message>
    <message>
        <source>A symmetric property has one class as domain and range</source>
        <translation>Eine symmetrische Eigenschaft hat eine Klasse als Definitions- und Wertebereich</translation>
    </message>
    <message>
        <source>{$this} is symmetric, so whatever it links is inferred to be both {$detail}. Remove the symmetry, or correct the domain or the range.</source>
        <translation>{$this} ist symmetrisch, daher wird alles Verbundene als {$detail} zugleich abgeleitet. Entfernen Sie die Symmetrie, oder korrigieren Sie den Definitions- oder Wertebereich.</translation>
    </message>
    <message>
        <source>A transitive property has one class as domain and range</source>
        <translation>Eine transitive Eigenschaft hat eine Klasse als Definitions- und Wertebereich</translation>
    </message>
    <message>
        <source>{$this} is transitive, so the middle of any chain is inferred to be both {$detail}. Remove the transitivity, or correct the domain or the range.</source>
        <translation>{$this} ist transitiv, daher wird die Mitte jeder Kette als {$detail} zugleich abgeleitet. Entfernen Sie die Transitivität, oder korrigieren Sie den Definitions- oder Wertebereich.</translation>
    </message>
    <message>
        <source>No two labels differ only in having a language tag</source>
        <translation>Keine zwei Bezeichnungen unterscheiden sich nur durch eine Sprachangabe</translation>
    </message>
    <message>
        <source>{$this} shares the label {$detail} with {$value}, but for a language tag, so people cannot tell them apart. Reword one.</source>
        <translation>{$this} teilt bis auf eine Sprachangabe die Bezeichnung {$detail} mit {$value}, daher kann man beide nicht unterscheiden. Formulieren Sie eine um.</translation>
    </message>
    <message>
        <source>A property chain has at least two steps</source>
        <translation>Eine Eigenschaftskette hat mindestens zwei Schritte</translation>
    </message>
    <message>
        <source>{$this} has a property chain of one step, which OWL 2 does not allow. Add the missing step, or write rdfs:subPropertyOf.</source>
        <translation>{$this} hat eine Eigenschaftskette mit einem Schritt, was OWL 2 nicht erlaubt. Ergänzen Sie den fehlenden Schritt, oder schreiben Sie rdfs:subPropertyOf.</translation>
    </message>
    <message>
        <source>The ontology’s IRI has no file extension</source>
        <translation>Der IRI der Ontologie hat keine Dateiendung</translation>
    </message>
    <message>
        <source>{$this} has a file extension in its IRI, which ties it to one syntax. Leave the extension out.</source>
        <translation>{$this} hat eine Dateiendung im IRI und ist so an eine Syntax gebunden. Lassen Sie die Endung weg.</translation>
    </message>
    <message>
        <source>Each file declares its ontology</source>
        <translation>Jede Datei deklariert ihre Ontologie</translation>
    </message>
    <message>
        <source>{$this} is in a file with no owl:Ontology, so nothing can import the file or tell its version. Add a header.</source>
        <translation>{$this} steht in einer Datei ohne owl:Ontology, die sich daher weder importieren noch einer Version zuordnen lässt. Ergänzen Sie einen Kopf.</translation>
    </message>
    <message>
        <source>The ontology has an IRI of its own</source>
        <translation>Die Ontologie hat einen eigenen IRI</translation>
    </message>
    <message>
        <source>{$this} is an ontology with no IRI, or with the file’s location as one, so its names change when the file moves. Give it an IRI.</source>
        <translation>{$this} ist eine Ontologie ohne IRI oder mit dem Ort der Datei als IRI, ihre Namen ändern sich also beim Verschieben. Geben Sie ihr einen IRI.</translation>
    </message>
    <message>
        <source>Borrowed terms exist in their ontology</source>
        <translation>Entlehnte Terme gibt es in ihrer Ontologie</translation>
    </message>
    <message>
        <source>{$this} is in the namespace of an imported ontology that does not have it. Correct the name, or move it to a namespace of your own.</source>
        <translation>{$this} liegt im Namensraum einer importierten Ontologie, die diesen Term nicht hat. Korrigieren Sie den Namen, oder verlegen Sie ihn in einen eigenen Namensraum.</translation>
    </message>
    <message>
        <source>{$this} shares the label {$detail} with {$value}, so people cannot tell them apart. Reword one, or state that they are equivalent.</source>
        <translation>{$this} teilt die Bezeichnung {$detail} mit {$value}, daher kann man beide nicht unterscheiden. Formulieren Sie eine um, oder geben Sie an, dass beide äquivalent sind.</translation>
    </message>
    <message>
        <source>{$this} has stray white space in the label {$value}, which breaks searching and sorting. Remove it.</source>
        <translation>{$this} hat überzähligen Leerraum in der Bezeichnung {$value}, was Suchen und Sortieren stört. Entfernen Sie ihn.</translation>
    </message>
    <message>
        <source>{$detail} is not a term of the standard, so reasoners pass over it. Write {$value}.</source>
        <translation>{$detail} ist kein Term des Standards, daher übergehen ihn Reasoner. Schreiben Sie {$value}.</translation>
    </message>
    <message>
        <source>{$detail} is not a term of the standard, so no tool knows its meaning. Correct it, or move it to a namespace of your own.</source>
        <translation>{$detail} ist kein Term des Standards, daher kennt kein Werkzeug seine Bedeutung. Korrigieren Sie ihn, oder verlegen Sie ihn in einen eigenen Namensraum.</translation>
    </message>
    <message>
        <source>{$this} is already under {$value} by way of {$detail}. Remove the direct link, so that it cannot go stale.</source>
        <translation>{$this} steht über {$detail} bereits unter {$value}. Entfernen Sie den direkten Verweis, damit er nicht veralten kann.</translation>
    </message>
    <message>
        <source>{$this} is not used or related to another term, so it may be left over. Place it in the hierarchy, or remove it.</source>
        <translation>{$this} wird nicht verwendet und steht mit keinem Term in Beziehung, ist also vielleicht ein Überbleibsel. Ordnen Sie den Term in die Hierarchie ein, oder entfernen Sie ihn.</translation>
    </message>
    <message>
        <source>{$this} has a name that is not in the ontology’s usual style, so people will guess it wrongly. Rename it, or keep it and say why.</source>
        <translation>{$this} hat einen Namen, der nicht dem üblichen Stil der Ontologie folgt, daher wird man ihn falsch raten. Benennen Sie ihn um, oder begründen Sie ihn.</translation>
    </message>
    <message>
        <source>{$this} is a class at an end of the object property {$value}, which says nothing of its instances. Write a restriction, or use an annotation property.</source>
        <translation>{$this} ist eine Klasse an einem Ende der Objekteigenschaft {$value}, was nichts über ihre Instanzen sagt. Schreiben Sie eine Einschränkung, oder verwenden Sie eine Annotationseigenschaft.</translation>
    </message>
    <message>
        <source>{$this} {$detail}</source>
        <translation>{$this} {$detail}</translation>
    </message>
    <message>
        <source>Concepts, schemes and collections are distinct</source>
        <translation>Begriffe, Begriffsschemata und Sammlungen sind verschieden</translation>
    </message>
    <message>
        <source>{$this} is more than one of concept, concept scheme and collection, which SKOS forbids. Correct its type, or the link that implies one.</source>
        <translation>{$this} ist mehr als eines von Begriff, Begriffsschema und Sammlung, was SKOS verbietet. Korrigieren Sie den Typ oder den Verweis, aus dem einer folgt.</translation>
    </message>
    <message>
        <source>SKOS labels are text</source>
        <translation>SKOS-Bezeichnungen sind Text</translation>
    </message>
    <message>
        <source>{$this} has {$value} as a label, but SKOS takes only text there. Use SKOS-XL for a label with an IRI.</source>
        <translation>{$this} hat {$value} als Bezeichnung, SKOS erlaubt dort aber nur Text. Verwenden Sie SKOS-XL für eine Bezeichnung mit IRI.</translation>
    </message>
    <message>
        <source>A label is preferred, alternative or hidden, not several</source>
        <translation>Eine Bezeichnung ist entweder bevorzugt, alternativ oder verborgen</translation>
    </message>
    <message>
        <source>{$this} has {$value} as more than one of preferred, alternative and hidden label, which SKOS forbids. Keep one.</source>
        <translation>{$this} hat {$value} als mehr als eines von bevorzugter, alternativer und verborgener Bezeichnung, was SKOS verbietet. Behalten Sie eine.</translation>
    </message>
    <message>
        <source>There is one preferred label in each language</source>
        <translation>Es gibt eine bevorzugte Bezeichnung je Sprache</translation>
    </message>
    <message>
        <source>{$this} has several preferred labels in one language, which SKOS forbids: {$value}. Make all but one skos:altLabel.</source>
        <translation>{$this} hat mehrere bevorzugte Bezeichnungen in einer Sprache, was SKOS verbietet: {$value}. Machen Sie alle bis auf eine zu skos:altLabel.</translation>
    </message>
    <message>
        <source>Related concepts are not broader and narrower</source>
        <translation>Verwandte Begriffe sind nicht Ober- und Unterbegriff</translation>
    </message>
    <message>
        <source>{$this} is both under and related to {$value}, which SKOS forbids. Keep one of the two relations.</source>
        <translation>{$this} steht unter {$value} und ist zugleich damit verwandt, was SKOS verbietet. Behalten Sie eine der beiden Beziehungen.</translation>
    </message>
    <message>
        <source>An exact match is no other kind of match</source>
        <translation>Eine exakte Entsprechung ist keine Entsprechung anderer Art</translation>
    </message>
    <message>
        <source>{$this} is an exact match of {$value}, and also a broad, narrow or related one, which SKOS forbids. Keep one.</source>
        <translation>{$this} entspricht {$value} exakt und zugleich als weiterer, engerer oder verwandter Begriff, was SKOS verbietet. Behalten Sie eine Entsprechung.</translation>
    </message>
    <message>
        <source>The concept hierarchy has no cycles</source>
        <translation>Die Begriffshierarchie hat keine Zyklen</translation>
    </message>
    <message>
        <source>{$this} is both narrower and broader than {$value}, so a tree of the concepts never ends. Remove the wrong link.</source>
        <translation>{$this} ist zugleich Unter- und Oberbegriff von {$value}, ein Baum der Begriffe endet also nie. Entfernen Sie den falschen Verweis.</translation>
    </message>
    <message>
        <source>No broader link is redundant</source>
        <translation>Kein Verweis auf einen Oberbegriff ist überflüssig</translation>
    </message>
    <message>
        <source>{$this} is already under {$value} by way of {$detail}, and skos:broader is for direct links. Remove this one.</source>
        <translation>{$this} steht über {$detail} bereits unter {$value}, und skos:broader ist für direkte Verweise da. Entfernen Sie diesen.</translation>
    </message>
    <message>
        <source>Every concept has a preferred label</source>
        <translation>Jeder Begriff hat eine bevorzugte Bezeichnung</translation>
    </message>
    <message>
        <source>{$this} has no preferred label, so people see only its IRI. Add a skos:prefLabel.</source>
        <translation>{$this} hat keine bevorzugte Bezeichnung, daher sieht man nur den IRI. Ergänzen Sie ein skos:prefLabel.</translation>
    </message>
    <message>
        <source>No two concepts of a scheme share a preferred label</source>
        <translation>Keine zwei Begriffe eines Schemas haben dieselbe bevorzugte Bezeichnung</translation>
    </message>
    <message>
        <source>{$this} shares the preferred label {$detail} with {$value}, so people cannot tell them apart. Add a qualifier, or merge them.</source>
        <translation>{$this} teilt die bevorzugte Bezeichnung {$detail} mit {$value}, daher kann man beide nicht unterscheiden. Ergänzen Sie einen Zusatz, oder führen Sie sie zusammen.</translation>
    </message>
    <message>
        <source>Every concept is linked to another</source>
        <translation>Jeder Begriff ist mit einem anderen verbunden</translation>
    </message>
    <message>
        <source>{$this} is an orphan: it has no broader, narrower or related concept, so browsing never reaches it. Link it, or make it a top concept.</source>
        <translation>{$this} ist verwaist: Ohne Ober-, Unter- oder verwandten Begriff erreicht man ihn beim Blättern nie. Verbinden Sie ihn, oder machen Sie ihn zum obersten Begriff.</translation>
    </message>
    <message>
        <source>A top concept has no broader one in its scheme</source>
        <translation>Ein oberster Begriff hat in seinem Schema keinen Oberbegriff</translation>
    </message>
    <message>
        <source>{$this} is a top concept, but is under {$value}. Remove one of the two statements.</source>
        <translation>{$this} ist ein oberster Begriff, steht aber unter {$value}. Entfernen Sie eine der beiden Aussagen.</translation>
    </message>
    <message>
        <source>The root of a hierarchy is a top concept</source>
        <translation>Die Wurzel einer Hierarchie ist ein oberster Begriff</translation>
    </message>
    <message>
        <source>{$this} has no broader concept and is no top concept, so browsing from the top misses its branch. Add skos:topConceptOf.</source>
        <translation>{$this} hat keinen Oberbegriff und ist kein oberster Begriff, beim Blättern von oben fehlt also dieser Zweig. Ergänzen Sie skos:topConceptOf.</translation>
    </message>
    <message>
        <source>A scheme with a hierarchy has top concepts</source>
        <translation>Ein Schema mit Hierarchie hat oberste Begriffe</translation>
    </message>
    <message>
        <source>{$this} has no top concept, so browsers do not know where to start. Add skos:hasTopConcept.</source>
        <translation>{$this} hat keinen obersten Begriff, daher wissen Browser nicht, wo sie beginnen sollen. Ergänzen Sie skos:hasTopConcept.</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>Checks the constraints among the files, or in one .ontogauge workspace, and reports violations and completeness.
Exit status: 0 passed, 1 failed, 2 the run could not be done.</source>
        <translation>Prüft die Constraints in den Dateien oder in einem .ontogauge-Arbeitsbereich und meldet Verstöße und Vollständigkeit.
Exit-Status: 0 bestanden, 1 nicht bestanden, 2 Lauf nicht möglich.</translation>
    </message>
    <message>
        <source>A PDF is no text for a terminal. Add --output report.pdf.</source>
        <translation>Ein PDF ist kein Text für ein Terminal. Ergänzen Sie --output bericht.pdf.</translation>
    </message>
    <message>
        <source>Completeness is %1, which is below the minimum of %2.</source>
        <translation>Die Vollständigkeit beträgt %1 und liegt unter dem Minimum von %2.</translation>
    </message>
    <message>
        <source>Nothing was checked, so completeness cannot reach the minimum.</source>
        <translation>Nichts wurde geprüft, daher kann die Vollständigkeit das Minimum nicht erreichen.</translation>
    </message>
    <message>
        <source>There is no command “%1”. See --help.</source>
        <translation>Es gibt keinen Befehl „%1“. Siehe --help.</translation>
    </message>
    <message>
        <source>There is no command “%1”. Did you mean %2?</source>
        <translation>Es gibt keinen Befehl „%1“. Meinten Sie %2?</translation>
    </message>
    <message>
        <source>A PDF cannot be written: %1</source>
        <translation>Ein PDF kann nicht geschrieben werden: %1</translation>
    </message>
    <message>
        <source>Name at least one file. See --help.</source>
        <translation>Nennen Sie mindestens eine Datei. Siehe --help.</translation>
    </message>
    <message>
        <source>Cannot write to standard output.</source>
        <translation>Auf die Standardausgabe kann nicht geschrieben werden.</translation>
    </message>
    <message>
        <source>--output names %1, which is one of the input files. Choose another name.</source>
        <translation>--output nennt %1, eine der Eingabedateien. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Writes the statements of a file as they were read.</source>
        <translation>Schreibt die Aussagen einer Datei, wie sie gelesen wurden.</translation>
    </message>
    <message>
        <source>The default is ntriples.</source>
        <translation>Die Vorgabe ist ntriples.</translation>
    </message>
    <message>
        <source>What relative IRIs are resolved against. The default is the file&apos;s own URL.</source>
        <translation>Die Basis für relative IRIs. Die Vorgabe ist die URL der Datei.</translation>
    </message>
    <message>
        <source>Write here, not to standard output.</source>
        <translation>Hierher schreiben, nicht auf die Standardausgabe.</translation>
    </message>
    <message>
        <source>Name exactly one file. See --help.</source>
        <translation>Nennen Sie genau eine Datei. Siehe --help.</translation>
    </message>
    <message>
        <source>Says why an object passes or violates each constraint that checks it, and explains its clashes.
Exit status: 0 passed, 1 it has a violation or a clash, 2 not done.</source>
        <translation>Sagt, warum ein Objekt jedes Constraint, das es prüft, erfüllt oder verletzt, und erklärt seine Widersprüche.
Exit-Status: 0 bestanden, 1 Verstoß oder Widerspruch, 2 nicht ausgeführt.</translation>
    </message>
    <message>
        <source>The object: an IRI, a prefixed or local name, or a label.</source>
        <translation>Das Objekt: ein IRI, ein Name mit oder ohne Präfix oder eine Bezeichnung.</translation>
    </message>
    <message>
        <source>Also prove each class, relation and equality that was inferred for it.</source>
        <translation>Auch jede Klasse, Beziehung und Gleichheit beweisen, die dafür abgeleitet wurde.</translation>
    </message>
    <message>
        <source>The least severity that gives exit status 1. The default is error.</source>
        <translation>Der geringste Schweregrad, der den Exit-Status 1 ergibt. Die Vorgabe ist error.</translation>
    </message>
    <message>
        <source>Say which object to explain with --focus NAME.</source>
        <translation>Nennen Sie mit --focus NAME das Objekt, das erklärt werden soll.</translation>
    </message>
    <message>
        <source>object</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>Opens the window, and checks the constraints among the files.</source>
        <translation>Öffnet das Fenster und prüft die Constraints in den Dateien.</translation>
    </message>
    <message>
        <source>There is no display for the window. For a report, use ontogauge-cli check.</source>
        <translation>Es gibt keine Anzeige für das Fenster. Einen Bericht liefert ontogauge-cli check.</translation>
    </message>
    <message>
        <source>Writes as N-Triples the classes, known relations and equalities of the individuals, and the
class hierarchy. Exit status: 0 done, 1 done but there is a clash, 2 not done.</source>
        <translation>Schreibt die Klassen, bekannten Beziehungen und Gleichheiten der Individuen und die Klassenhierarchie
als N-Triples. Exit-Status: 0 fertig, 1 fertig, aber mit Widerspruch, 2 nicht ausgeführt.</translation>
    </message>
    <message>
        <source>Add the CSTR constraints, and for each object a clone with only what is stated. The queries of `sparql --generic` run on this.</source>
        <translation>Die CSTR-Constraints hinzufügen und zu jedem Objekt einen Klon, der nur das Angegebene hat. Darauf laufen die Abfragen von `sparql --generic`.</translation>
    </message>
    <message>
        <source>clash: %1</source>
        <translation>Widerspruch: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n {constraint is|constraints are} not written in CSTR, so the generic queries will not check {it|them}.</source>
        <translation>
            <numerusform>%n Constraint ist nicht in CSTR geschrieben, daher prüfen die generischen Abfragen es nicht.</numerusform>
            <numerusform>%n Constraints sind nicht in CSTR geschrieben, daher prüfen die generischen Abfragen sie nicht.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no constraint called “%1”.</source>
        <translation>Es gibt kein Constraint namens „%1“.</translation>
    </message>
    <message>
        <source>“%1” could be any of %2. Give the id.</source>
        <translation>„%1“ passt auf %2. Geben Sie die ID an.</translation>
    </message>
    <message>
        <source>Writes the questions of an interview in order, as a sheet for an expert to fill in.</source>
        <translation>Schreibt die Fragen eines Interviews der Reihe nach als Fragebogen für Fachleute.</translation>
    </message>
    <message>
        <source>The default is csv, or what the extension of --output says.</source>
        <translation>Die Vorgabe ist csv oder das, was die Endung von --output besagt.</translation>
    </message>
    <message>
        <source>Only the questions of the constraint with this id or label.</source>
        <translation>Nur die Fragen des Constraints mit dieser ID oder Bezeichnung.</translation>
    </message>
    <message>
        <source>Ask about new objects up to N answers away. The default is 1.</source>
        <translation>Nach neuen Objekten bis zu N Antworten weit fragen. Die Vorgabe ist 1.</translation>
    </message>
    <message>
        <source>Leave out what this expert has said they do not know.</source>
        <translation>Weglassen, was diese Person nach eigener Angabe nicht weiß.</translation>
    </message>
    <message numerus="yes">
        <source>%n {violation has|violations have} no question: the object has no IRI, the question is settled, or it is a matter for the modeller.</source>
        <translation>
            <numerusform>Zu %n Verstoß gibt es keine Frage: Das Objekt hat keinen IRI, die Frage ist erledigt, oder es ist Sache der Modellierung.</numerusform>
            <numerusform>Zu %n Verstößen gibt es keine Frage: Das Objekt hat keinen IRI, die Frage ist erledigt, oder es ist Sache der Modellierung.</numerusform>
        </translation>
    </message>
    <message>
        <source>Turns a filled-in sheet into statements. Give the files and options that it was made with.
Exit status: 0 every row was taken, 1 some were left out, 2 not done.</source>
        <translation>Wandelt einen ausgefüllten Fragebogen in Aussagen um. Geben Sie die Dateien und Optionen an, mit denen er erstellt wurde.
Exit-Status: 0 alle Zeilen übernommen, 1 einige ausgelassen, 2 nicht ausgeführt.</translation>
    </message>
    <message>
        <source>The file of answers, which is added to if it exists.</source>
        <translation>Die Antwortdatei. Wenn es sie gibt, wird sie ergänzt.</translation>
    </message>
    <message>
        <source>Who answered. The default is the sheet&apos;s name.</source>
        <translation>Wer geantwortet hat. Die Vorgabe ist der Name des Fragebogens.</translation>
    </message>
    <message>
        <source>Name the sheet, and then the files that it was made from.</source>
        <translation>Nennen Sie den Fragebogen und dann die Dateien, aus denen er erstellt wurde.</translation>
    </message>
    <message>
        <source>new object: %1</source>
        <translation>neues Objekt: %1</translation>
    </message>
    <message>
        <source>warning: the answers cause a clash: %1</source>
        <translation>Warnung: Die Antworten verursachen einen Widerspruch: %1</translation>
    </message>
    <message>
        <source>warning: the answers cause a violation: %1</source>
        <translation>Warnung: Die Antworten verursachen einen Verstoß: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n {row|rows} taken, %1 left out.</source>
        <translation>
            <numerusform>%n Zeile übernommen, %1 ausgelassen.</numerusform>
            <numerusform>%n Zeilen übernommen, %1 ausgelassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>These files have no constraints.</source>
        <translation>Diese Dateien haben keine Constraints.</translation>
    </message>
    <message>
        <source>There is no constraint called “%1”. Give its IRI, its local name or its label.</source>
        <translation>Es gibt kein Constraint namens „%1“. Geben Sie seinen IRI, seinen lokalen Namen oder seine Bezeichnung an.</translation>
    </message>
    <message>
        <source>Writes each constraint as a SPARQL 1.1 query that lists its violations, with the class and
property hierarchies compiled in. A comment names the reasoning that a query leaves out.</source>
        <translation>Schreibt jedes Constraint als SPARQL-1.1-Abfrage, die seine Verstöße auflistet, mit eingebauter Klassen- und
Eigenschaftshierarchie. Ein Kommentar nennt die Schlüsse, die eine Abfrage auslässt.</translation>
    </message>
    <message>
        <source>Only this constraint.</source>
        <translation>Nur dieses Constraint.</translation>
    </message>
    <message>
        <source>In place of those: a query that checks any constraints of one form and mode, on what `infer --clones` writes. `list` names them.</source>
        <translation>Stattdessen: eine Abfrage, die beliebige Constraints einer Form und eines Modus auf der Ausgabe von `infer --clones` prüft. `list` nennt sie.</translation>
    </message>
    <message>
        <source>The default is text.</source>
        <translation>Die Vorgabe ist text.</translation>
    </message>
    <message>
        <source>“%1” has no query. %2</source>
        <translation>„%1“ hat keine Abfrage. %2</translation>
    </message>
    <message>
        <source>Writes the constraints as SHACL shapes or in the RDF Constraints Vocabulary, and lists what is lost.</source>
        <translation>Schreibt die Constraints als SHACL-Shapes oder im RDF Constraints Vocabulary und listet auf, was verloren geht.</translation>
    </message>
    <message>
        <source>The default is shacl.</source>
        <translation>Die Vorgabe ist shacl.</translation>
    </message>
    <message>
        <source>--import takes IRI=FILE, with a file that exists, not “%1”.</source>
        <translation>--import erwartet IRI=FILE mit einer vorhandenen Datei, nicht „%1“.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Die Version anzeigen.</translation>
    </message>
    <message>
        <source>What is inferred. The default is owl, which is built in; dl runs Konclude.</source>
        <translation>Was abgeleitet wird. Die Vorgabe ist das eingebaute owl; dl startet Konclude.</translation>
    </message>
    <message>
        <source>Read this file&apos;s axioms as integrity constraints. Repeatable.</source>
        <translation>Die Axiome dieser Datei als Integritäts-Constraints lesen. Wiederholbar.</translation>
    </message>
    <message>
        <source>Where the ontology with this IRI is, if it is imported. Repeatable.</source>
        <translation>Wo die Ontologie mit diesem IRI liegt, falls sie importiert wird. Wiederholbar.</translation>
    </message>
    <message>
        <source>SHACL shapes, kept apart from the data. Repeatable.</source>
        <translation>SHACL-Shapes, getrennt von den Daten. Wiederholbar.</translation>
    </message>
    <message>
        <source>Read every descriptive and prescriptive constraint, and every shape, in this mode.</source>
        <translation>Jedes deskriptive und präskriptive Constraint und jede Shape in diesem Modus lesen.</translation>
    </message>
    <message>
        <source>An expression is met only by being entailed as a whole. Needs --reasoner dl.</source>
        <translation>Ein Ausdruck ist nur erfüllt, wenn er als Ganzes folgt. Braucht --reasoner dl.</translation>
    </message>
    <message>
        <source>Only the instances of this class. Repeatable.</source>
        <translation>Nur die Instanzen dieser Klasse. Wiederholbar.</translation>
    </message>
    <message>
        <source>Reason with the terms of imported files, but do not check or count them.</source>
        <translation>Mit den Termen importierter Dateien schließen, sie aber weder prüfen noch zählen.</translation>
    </message>
    <message>
        <source>The language of the labels to use, such as fr.</source>
        <translation>Die Sprache der Bezeichnungen, etwa de.</translation>
    </message>
    <message>
        <source>Compare with this JSON report. Only new violations fail a run.</source>
        <translation>Mit diesem JSON-Bericht vergleichen. Nur neue Verstöße lassen einen Lauf scheitern.</translation>
    </message>
    <message>
        <source>Check the data in this SPARQL store. The files give the ontology and the constraints.</source>
        <translation>Die Daten in diesem SPARQL-Store prüfen. Die Dateien liefern Ontologie und Constraints.</translation>
    </message>
    <message>
        <source>Only this graph of the store.</source>
        <translation>Nur diesen Graphen des Stores.</translation>
    </message>
    <message>
        <source>For the store. The password is taken from ONTOGAUGE_PASSWORD.</source>
        <translation>Für den Store. Das Passwort kommt aus ONTOGAUGE_PASSWORD.</translation>
    </message>
    <message>
        <source>Look up on the web the IRIs that must be valid identifiers.</source>
        <translation>Die IRIs, die gültige Bezeichner sein müssen, im Web nachschlagen.</translation>
    </message>
    <message>
        <source>Write the report here, not to standard output.</source>
        <translation>Den Bericht hierher schreiben, nicht auf die Standardausgabe.</translation>
    </message>
    <message>
        <source>Figures and counts, without the list of violations.</source>
        <translation>Kennzahlen und Summen, ohne die Liste der Verstöße.</translation>
    </message>
    <message>
        <source>There is no option %1.</source>
        <translation>Es gibt keine Option %1.</translation>
    </message>
    <message>
        <source>See --help.</source>
        <translation>Siehe --help.</translation>
    </message>
    <message>
        <source>Did you mean --%1?</source>
        <translation>Meinten Sie --%1?</translation>
    </message>
    <message>
        <source>usage: %1</source>
        <translation>Aufruf: %1</translation>
    </message>
    <message>
        <source>--%1 takes %2, not “%3”.</source>
        <translation>--%1 erwartet %2, nicht „%3“.</translation>
    </message>
    <message>
        <source>--%1 takes a number from %2 to %3, not “%4”.</source>
        <translation>--%1 erwartet eine Zahl von %2 bis %3, nicht „%4“.</translation>
    </message>
    <message>
        <source>A workspace names its own files, so give it alone.</source>
        <translation>Ein Arbeitsbereich nennt seine Dateien selbst. Geben Sie ihn allein an.</translation>
    </message>
    <message>
        <source>--output names the workspace. Choose another name.</source>
        <translation>--output nennt den Arbeitsbereich. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>--graph and --user are for a store. Add --endpoint URL.</source>
        <translation>--graph und --user gelten für einen Store. Ergänzen Sie --endpoint URL.</translation>
    </message>
    <message>
        <source>“%1” is none of: %2.</source>
        <translation>„%1“ ist keines von: %2.</translation>
    </message>
    <message>
        <source>Name at least one file.</source>
        <translation>Nennen Sie mindestens eine Datei.</translation>
    </message>
    <message>
        <source>warning: The reasoner used this only in part: %1</source>
        <translation>Warnung: Der Reasoner hat dies nur teilweise genutzt: %1</translation>
    </message>
    <message>
        <source>Only the programs write PDF, as it needs Qt&apos;s fonts.</source>
        <translation>Nur die Programme schreiben PDF, da es die Schriften von Qt braucht.</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation>Fehler: %1</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>There are no constraints, so nothing was checked.</source>
        <translation>Es gibt keine Constraints, daher wurde nichts geprüft.</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>“%1” checks nothing: no object matches its condition.</source>
        <translation>„%1“ prüft nichts: Kein Objekt erfüllt seine Bedingung.</translation>
    </message>
    <message>
        <source>%1 matches nothing. It is defined with max, only or not, which a reasoner can seldom prove of an object. Write its definition inline in the constraint: that closes the world.</source>
        <translation>Auf %1 passt nichts. Die Definition nutzt max, only oder not, was ein Reasoner selten für ein Objekt beweisen kann. Schreiben Sie sie direkt in das Constraint: Das schließt die Welt.</translation>
    </message>
    <message>
        <source>%1 is not a severity. Write sh:Violation, sh:Warning or sh:Info.</source>
        <translation>%1 ist kein Schweregrad. Schreiben Sie sh:Violation, sh:Warning oder sh:Info.</translation>
    </message>
    <message>
        <source>This constraint has the severity %1 and another. Keep one.</source>
        <translation>Dieses Constraint hat den Schweregrad %1 und einen weiteren. Behalten Sie einen.</translation>
    </message>
    <message>
        <source>sh:deactivated takes true or false, not %1.</source>
        <translation>sh:deactivated erwartet true oder false, nicht %1.</translation>
    </message>
    <message>
        <source>This rule cannot be checked. %1</source>
        <translation>Diese Regel kann nicht geprüft werden. %1</translation>
    </message>
    <message>
        <source>This constraint has no conclusion. Add cstr:conclusion_class with what its objects must be, or with owl:Nothing to forbid them.</source>
        <translation>Dieses Constraint hat keine Folgerung. Ergänzen Sie cstr:conclusion_class mit dem, was seine Objekte sein müssen, oder mit owl:Nothing, um sie zu verbieten.</translation>
    </message>
    <message>
        <source>This constraint has no condition. Add cstr:condition_class; or, on a class, write cstr:prescriptive_constraint_conclusion or cstr:descriptive_constraint_conclusion.</source>
        <translation>Dieses Constraint hat keine Bedingung. Ergänzen Sie cstr:condition_class, oder schreiben Sie an einer Klasse cstr:prescriptive_constraint_conclusion oder cstr:descriptive_constraint_conclusion.</translation>
    </message>
    <message>
        <source>This constraint has no mode. Add “a cstr:Descriptive_constraint” if inference may meet it, or “a cstr:Prescriptive_constraint” if it must be stated.</source>
        <translation>Dieses Constraint hat keinen Modus. Ergänzen Sie „a cstr:Descriptive_constraint“, wenn Ableitung genügt, oder „a cstr:Prescriptive_constraint“, wenn es angegeben sein muss.</translation>
    </message>
    <message>
        <source>This constraint has two modes, descriptive and prescriptive. Keep one.</source>
        <translation>Dieses Constraint hat zwei Modi, deskriptiv und präskriptiv. Behalten Sie einen.</translation>
    </message>
    <message>
        <source>%1 belongs on a class. With cstr:condition_class, write cstr:conclusion_class.</source>
        <translation>%1 gehört an eine Klasse. Zu cstr:condition_class schreiben Sie cstr:conclusion_class.</translation>
    </message>
    <message>
        <source>A datatype cannot be a whole condition or conclusion, as no object is a literal. Put it in a restriction on a property.</source>
        <translation>Ein Datentyp kann keine ganze Bedingung oder Folgerung sein, da kein Objekt ein Literal ist. Setzen Sie ihn in eine Restriktion einer Eigenschaft.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; is not in the namespace of CSTR. Write “@prefix cstr: &lt;%2&gt; .”</source>
        <translation>&lt;%1&gt; liegt nicht im Namensraum von CSTR. Schreiben Sie „@prefix cstr: &lt;%2&gt; .“</translation>
    </message>
    <message>
        <source>%1 is not a term of CSTR. Did you mean %2?</source>
        <translation>%1 ist kein Term von CSTR. Meinten Sie %2?</translation>
    </message>
    <message>
        <source>%1 is not a term of CSTR. A constraint is a cstr:Descriptive_constraint or a cstr:Prescriptive_constraint, with a cstr:condition_class and a cstr:conclusion_class.</source>
        <translation>%1 ist kein Term von CSTR. Ein Constraint ist ein cstr:Descriptive_constraint oder ein cstr:Prescriptive_constraint, mit einer cstr:condition_class und einer cstr:conclusion_class.</translation>
    </message>
    <message>
        <source>%1 is a property, not a class.</source>
        <translation>%1 ist eine Eigenschaft, keine Klasse.</translation>
    </message>
    <message>
        <source>%1 is a class, not a property.</source>
        <translation>%1 ist eine Klasse, keine Eigenschaft.</translation>
    </message>
    <message>
        <source>%1 marks its subclasses. Write rdfs:subClassOf before it, not “a”.</source>
        <translation>%1 markiert seine Unterklassen. Schreiben Sie rdfs:subClassOf davor, nicht „a“.</translation>
    </message>
    <message>
        <source>This file of shapes has subclasses, which do not count as it is kept apart from the data. Open it as an ordinary file if they should.</source>
        <translation>Diese Shapes-Datei hat Unterklassen, die nicht zählen, da sie von den Daten getrennt bleibt. Öffnen Sie sie als gewöhnliche Datei, wenn sie zählen sollen.</translation>
    </message>
    <message>
        <source>Every asserted %1 link is also known as %2</source>
        <translation>Jeder behauptete Verweis %1 ist auch als %2 bekannt</translation>
    </message>
    <message>
        <source>Forbidden: %1</source>
        <translation>Verboten: %1</translation>
    </message>
    <message>
        <source>%1 is named in this constraint and nowhere else.</source>
        <translation>%1 kommt in diesem Constraint vor und sonst nirgends.</translation>
    </message>
    <message>
        <source>It is &lt;%1&gt;, but the other files have &lt;%2&gt;.</source>
        <translation>Es ist &lt;%1&gt;, aber die anderen Dateien haben &lt;%2&gt;.</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>Meinten Sie %1?</translation>
    </message>
    <message>
        <source>%1 is not a standard term, so it has no effect. Did you mean %2?</source>
        <translation>%1 ist kein Standardterm und bleibt ohne Wirkung. Meinten Sie %2?</translation>
    </message>
    <message>
        <source>Subclass ODP</source>
        <translation>Unterklassen-ODP</translation>
    </message>
    <message>
        <source>Every subclass says how it stands to its siblings: it is in a partition, it excludes one of them, it is marked as a lone subclass, or it is a role or a phase. A reasoner can then tell when something is put in two classes by mistake.</source>
        <translation>Jede Unterklasse sagt, wie sie zu ihren Geschwistern steht: Sie ist in einer Partition, schließt eines davon aus, ist als einzelne Unterklasse markiert oder ist eine Rolle oder Phase. Ein Reasoner erkennt dann, wenn etwas irrtümlich in zwei Klassen steht.</translation>
    </message>
    <message>
        <source>Strict Subclass ODP</source>
        <translation>Strenges Unterklassen-ODP</translation>
    </message>
    <message>
        <source>Every subclass is in a partition of its parent: the siblings exclude each other and together cover it.</source>
        <translation>Jede Unterklasse ist in einer Partition ihrer Oberklasse: Die Geschwister schließen einander aus und decken sie zusammen ab.</translation>
    </message>
    <message>
        <source>Restrictions as constraints</source>
        <translation>Restriktionen als Constraints</translation>
    </message>
    <message>
        <source>Each restriction that the ontology has as a superclass must also be met by what is stated. They stay axioms, so this shows how much of what the ontology promises has been entered.</source>
        <translation>Jede Restriktion, die die Ontologie als Oberklasse hat, muss auch durch Angegebenes erfüllt sein. Sie bleiben Axiome; so zeigt sich, wie viel von dem, was die Ontologie verspricht, eingetragen ist.</translation>
    </message>
    <message>
        <source>Quality pack</source>
        <translation>Qualitätspaket</translation>
    </message>
    <message>
        <source>Warnings and hints on the ontology&apos;s own terms: labels, definitions, declarations, names, redundant and cyclic links, and common modelling slips. None of them fails a run by default.</source>
        <translation>Warnungen und Hinweise zu den eigenen Termen der Ontologie: Bezeichnungen, Definitionen, Deklarationen, Namen, überflüssige und zyklische Verweise und häufige Modellierungsfehler. In der Vorgabe lässt nichts davon einen Lauf scheitern.</translation>
    </message>
    <message>
        <source>There is no pattern “%1”. The patterns are %2.</source>
        <translation>Es gibt kein Muster „%1“. Die Muster sind %2.</translation>
    </message>
    <message>
        <source>%1 is defined by itself, or nested too deeply.</source>
        <translation>%1 ist durch sich selbst definiert oder zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>rdfcv:%1 is not a term of RDF-CV.</source>
        <translation>rdfcv:%1 ist kein Term von RDF-CV.</translation>
    </message>
    <message>
        <source>rdfcv:%1 is not a term of RDF-CV. Did you mean rdfcv:%2?</source>
        <translation>rdfcv:%1 ist kein Term von RDF-CV. Meinten Sie rdfcv:%2?</translation>
    </message>
    <message>
        <source>This constraint does not say what it checks. Add rdfcv:constrainingElement.</source>
        <translation>Dieses Constraint sagt nicht, was es prüft. Ergänzen Sie rdfcv:constrainingElement.</translation>
    </message>
    <message>
        <source>This constraint has several constraining elements. Write one for each.</source>
        <translation>Dieses Constraint hat mehrere einschränkende Elemente. Schreiben Sie für jedes ein eigenes.</translation>
    </message>
    <message>
        <source>“%1” is no constraining element that is known here.</source>
        <translation>„%1“ ist kein hier bekanntes einschränkendes Element.</translation>
    </message>
    <message>
        <source>“%1” is no constraining element that is known here. Did you mean “%2”?</source>
        <translation>„%1“ ist kein hier bekanntes einschränkendes Element. Meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>Only constraints use %1, so each is read as a name for what they say of it. Declare one that is meant as a term of the data.</source>
        <translation>Nur Constraints verwenden %1, daher gilt jeder als Name für das, was sie darüber sagen. Deklarieren Sie, was als Term der Daten gemeint ist.</translation>
    </message>
    <message>
        <source>a class of the data as its context</source>
        <translation>eine Klasse der Daten als Kontext</translation>
    </message>
    <message>
        <source>informational, warning or error in rdfcv:constrainingValue</source>
        <translation>informational, warning oder error in rdfcv:constrainingValue</translation>
    </message>
    <message>
        <source>a class as its context, as no object is a literal</source>
        <translation>eine Klasse als Kontext, da kein Objekt ein Literal ist</translation>
    </message>
    <message>
        <source>&lt;%1&gt; is not in a namespace of RDF-CV. Write “@prefix rdfcv: &lt;%2&gt; .”</source>
        <translation>&lt;%1&gt; liegt in keinem Namensraum von RDF-CV. Schreiben Sie „@prefix rdfcv: &lt;%2&gt; .“</translation>
    </message>
    <message>
        <source>“%1” needs %2.</source>
        <translation>Für „%1“ ist nötig: %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n {property|properties} in rdfcv:leftProperties</source>
        <translation>
            <numerusform>%n Eigenschaft in rdfcv:leftProperties</numerusform>
            <numerusform>%n Eigenschaften in rdfcv:leftProperties</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n {property|properties} in rdfcv:rightProperties</source>
        <translation>
            <numerusform>%n Eigenschaft in rdfcv:rightProperties</numerusform>
            <numerusform>%n Eigenschaften in rdfcv:rightProperties</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n {class|classes} in rdfcv:classes</source>
        <translation>
            <numerusform>%n Klasse in rdfcv:classes</numerusform>
            <numerusform>%n Klassen in rdfcv:classes</numerusform>
        </translation>
    </message>
    <message>
        <source>an individual or a literal in rdfcv:classes or rdfcv:constrainingValue</source>
        <translation>ein Individuum oder ein Literal in rdfcv:classes oder rdfcv:constrainingValue</translation>
    </message>
    <message numerus="yes">
        <source>%n {individual|individuals} in rdfcv:contextClass</source>
        <translation>
            <numerusform>%n Individuum in rdfcv:contextClass</numerusform>
            <numerusform>%n Individuen in rdfcv:contextClass</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n {value|values} in rdfcv:constrainingValue</source>
        <translation>
            <numerusform>%n Wert in rdfcv:constrainingValue</numerusform>
            <numerusform>%n Werte in rdfcv:constrainingValue</numerusform>
        </translation>
    </message>
    <message>
        <source>a whole number in rdfcv:constrainingValue</source>
        <translation>eine ganze Zahl in rdfcv:constrainingValue</translation>
    </message>
    <message>
        <source>one number or date in rdfcv:constrainingValue</source>
        <translation>genau eine Zahl oder ein Datum in rdfcv:constrainingValue</translation>
    </message>
    <message>
        <source>to be the only forbidden range of this property in its context</source>
        <translation>der einzige verbotene Bereich dieser Eigenschaft in ihrem Kontext zu sein</translation>
    </message>
    <message>
        <source>a whole number above 0 in rdfcv:constrainingValue</source>
        <translation>eine ganze Zahl über 0 in rdfcv:constrainingValue</translation>
    </message>
    <message>
        <source>a language tag and a whole number in rdfcv:constrainingValue</source>
        <translation>ein Sprachkürzel und eine ganze Zahl in rdfcv:constrainingValue</translation>
    </message>
    <message>
        <source>numbers in rdfcv:constrainingValue</source>
        <translation>Zahlen in rdfcv:constrainingValue</translation>
    </message>
    <message>
        <source>true or false in rdfcv:constrainingValue</source>
        <translation>true oder false in rdfcv:constrainingValue</translation>
    </message>
    <message>
        <source>%1 takes %2, not %3.</source>
        <translation>Zu %1 gehört %2, nicht %3.</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>a whole number from 0 to 2147483647</source>
        <translation>eine ganze Zahl von 0 bis 2147483647</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>a property</source>
        <translation>eine Eigenschaft</translation>
    </message>
    <message>
        <source>This path contains itself, or has over %1 parts.</source>
        <translation>Dieser Pfad enthält sich selbst oder hat über %1 Teile.</translation>
    </message>
    <message>
        <source>a property or a path</source>
        <translation>eine Eigenschaft oder ein Pfad</translation>
    </message>
    <message>
        <source>This shape has several sh:path. Write one shape for each.</source>
        <translation>Diese Shape hat mehrere sh:path. Schreiben Sie für jeden eine Shape.</translation>
    </message>
    <message>
        <source>a shape with an sh:path</source>
        <translation>eine Shape mit einem sh:path</translation>
    </message>
    <message>
        <source>a class</source>
        <translation>eine Klasse</translation>
    </message>
    <message>
        <source>a datatype</source>
        <translation>ein Datentyp</translation>
    </message>
    <message>
        <source>sh:IRI, sh:BlankNode, sh:Literal or a pair such as sh:BlankNodeOrIRI</source>
        <translation>sh:IRI, sh:BlankNode, sh:Literal oder ein Paar wie sh:BlankNodeOrIRI</translation>
    </message>
    <message>
        <source>a well-formed number, date or text</source>
        <translation>ein wohlgeformter Wert (Zahl, Datum oder Text)</translation>
    </message>
    <message>
        <source>%1 is a literal where a shape is needed.</source>
        <translation>%1 ist ein Literal, wo eine Shape nötig ist.</translation>
    </message>
    <message>
        <source>These shapes are nested more than %1 levels deep.</source>
        <translation>Diese Shapes sind mehr als %1 Ebenen tief verschachtelt.</translation>
    </message>
    <message>
        <source>This shape refers to itself, which SHACL leaves undefined. A node is taken to conform unless something shows that it does not.</source>
        <translation>Diese Shape verweist auf sich selbst, was SHACL offenlässt. Ein Knoten gilt als konform, solange nichts dagegen spricht.</translation>
    </message>
    <message>
        <source>sh:%1 is not a term of SHACL Core, so it has no effect.</source>
        <translation>sh:%1 ist kein Term von SHACL Core und bleibt ohne Wirkung.</translation>
    </message>
    <message>
        <source>sh:%1 is not a term of SHACL Core, so it has no effect. Did you mean sh:%2?</source>
        <translation>sh:%1 ist kein Term von SHACL Core und bleibt ohne Wirkung. Meinten Sie sh:%2?</translation>
    </message>
    <message>
        <source>Written out, these property shapes are over %1, or over %2 levels deep.</source>
        <translation>Ausgeschrieben sind es über %1 Eigenschafts-Shapes oder über %2 Ebenen.</translation>
    </message>
    <message>
        <source>The ontology is inconsistent, so the DL reasoner can check nothing. With --reasoner owl, Ontogauge lists the clashes that it can find and goes on.</source>
        <translation>Die Ontologie ist inkonsistent, daher kann der DL-Reasoner nichts prüfen. Mit --reasoner owl listet Ontogauge die Widersprüche auf, die es findet, und fährt fort.</translation>
    </message>
    <message>
        <source>The DL reasoner needs Konclude, which is not installed. Install the package konclude, or set %1 to the program.</source>
        <translation>Der DL-Reasoner braucht Konclude, das nicht installiert ist. Installieren Sie das Paket konclude, oder setzen Sie %1 auf das Programm.</translation>
    </message>
    <message>
        <source>The DL reasoner needs Konclude, but %1 names “%2”, which is not a program.</source>
        <translation>Der DL-Reasoner braucht Konclude, aber %1 nennt „%2“, und das ist kein Programm.</translation>
    </message>
    <message>
        <source>Konclude, the DL reasoner, could not be started from %1: %2.</source>
        <translation>Konclude, der DL-Reasoner, konnte nicht von %1 gestartet werden: %2.</translation>
    </message>
    <message numerus="yes">
        <source>Konclude, the DL reasoner, did not finish within %n {second|seconds}, so nothing was checked. Allow it more time, or use --reasoner owl.</source>
        <translation>
            <numerusform>Konclude, der DL-Reasoner, wurde in %n Sekunde nicht fertig, daher wurde nichts geprüft. Geben Sie ihm mehr Zeit, oder nutzen Sie --reasoner owl.</numerusform>
            <numerusform>Konclude, der DL-Reasoner, wurde in %n Sekunden nicht fertig, daher wurde nichts geprüft. Geben Sie ihm mehr Zeit, oder nutzen Sie --reasoner owl.</numerusform>
        </translation>
    </message>
    <message>
        <source>Konclude, the DL reasoner, crashed, so nothing was checked.</source>
        <translation>Konclude, der DL-Reasoner, ist abgestürzt, daher wurde nichts geprüft.</translation>
    </message>
    <message>
        <source>Konclude, the DL reasoner, failed with exit status %1, so nothing was checked.</source>
        <translation>Konclude, der DL-Reasoner, ist mit dem Exit-Status %1 gescheitert, daher wurde nichts geprüft.</translation>
    </message>
    <message>
        <source>Konclude, the DL reasoner, gave an answer that is incomplete or cannot be read, so nothing was checked.</source>
        <translation>Die Antwort von Konclude, dem DL-Reasoner, ist unvollständig oder unlesbar, daher wurde nichts geprüft.</translation>
    </message>
    <message>
        <source>Instances of</source>
        <translation>Instanzen von</translation>
    </message>
    <message>
        <source>Individual</source>
        <translation>Individuum</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>Eigenschaft</translation>
    </message>
    <message>
        <source>Other property</source>
        <translation>Andere Eigenschaft</translation>
    </message>
    <message>
        <source>Worked out from</source>
        <translation>Berechnet aus</translation>
    </message>
    <message>
        <source>In the first group</source>
        <translation>In der ersten Gruppe</translation>
    </message>
    <message>
        <source>In the second group</source>
        <translation>In der zweiten Gruppe</translation>
    </message>
    <message>
        <source>Class or datatype</source>
        <translation>Klasse oder Datentyp</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Zahl</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Regulärer Ausdruck</translation>
    </message>
    <message>
        <source>Argument</source>
        <translation>Argument</translation>
    </message>
    <message>
        <source>Language tag</source>
        <translation>Sprachkürzel</translation>
    </message>
    <message>
        <source>SELECT query</source>
        <translation>SELECT-Abfrage</translation>
    </message>
    <message>
        <source>Closed tags are allowed</source>
        <translation>Geschlossene Tags sind erlaubt</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Schweregrad</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>What must be there</source>
        <translation>Was da sein muss</translation>
    </message>
    <message>
        <source>Must have these properties</source>
        <translation>Muss diese Eigenschaften haben</translation>
    </message>
    <message>
        <source>Should have these properties</source>
        <translation>Sollte diese Eigenschaften haben</translation>
    </message>
    <message>
        <source>Must have one value or more</source>
        <translation>Muss einen Wert oder mehr haben</translation>
    </message>
    <message>
        <source>Must have a whole group of properties</source>
        <translation>Muss eine ganze Gruppe von Eigenschaften haben</translation>
    </message>
    <message>
        <source>Must have a value of some kind</source>
        <translation>Muss einen Wert bestimmter Art haben</translation>
    </message>
    <message>
        <source>Must have this very value</source>
        <translation>Muss genau diesen Wert haben</translation>
    </message>
    <message>
        <source>With one property, must have another</source>
        <translation>Zu einer Eigenschaft gehört eine andere</translation>
    </message>
    <message>
        <source>Must have just one of these properties</source>
        <translation>Muss genau eine dieser Eigenschaften haben</translation>
    </message>
    <message>
        <source>Must have any of these properties</source>
        <translation>Muss irgendeine dieser Eigenschaften haben</translation>
    </message>
    <message>
        <source>Must have just one of two groups</source>
        <translation>Muss genau eine von zwei Gruppen haben</translation>
    </message>
    <message>
        <source>Must have either of two groups</source>
        <translation>Muss mindestens eine von zwei Gruppen haben</translation>
    </message>
    <message>
        <source>Must say where it comes from</source>
        <translation>Muss seine Herkunft nennen</translation>
    </message>
    <message>
        <source>Offer a default where a value is missing</source>
        <translation>Eine Vorgabe anbieten, wo ein Wert fehlt</translation>
    </message>
    <message>
        <source>Must not have these properties</source>
        <translation>Darf diese Eigenschaften nicht haben</translation>
    </message>
    <message>
        <source>Only these may have a property</source>
        <translation>Nur diese dürfen eine Eigenschaft haben</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Wie viele</translation>
    </message>
    <message>
        <source>At most one value</source>
        <translation>Höchstens ein Wert</translation>
    </message>
    <message>
        <source>At least so many values</source>
        <translation>Mindestens so viele Werte</translation>
    </message>
    <message>
        <source>At most so many values</source>
        <translation>Höchstens so viele Werte</translation>
    </message>
    <message>
        <source>Exactly so many values</source>
        <translation>Genau so viele Werte</translation>
    </message>
    <message>
        <source>At least so many of a kind</source>
        <translation>Mindestens so viele einer Art</translation>
    </message>
    <message>
        <source>At most so many of a kind</source>
        <translation>Höchstens so viele einer Art</translation>
    </message>
    <message>
        <source>Exactly so many of a kind</source>
        <translation>Genau so viele einer Art</translation>
    </message>
    <message>
        <source>Mandatory or optional, once or repeated</source>
        <translation>Pflicht oder optional, einmal oder mehrfach</translation>
    </message>
    <message>
        <source>Which values</source>
        <translation>Welche Werte</translation>
    </message>
    <message>
        <source>Values only of one kind</source>
        <translation>Werte nur einer Art</translation>
    </message>
    <message>
        <source>A property&apos;s values are all of one kind</source>
        <translation>Alle Werte einer Eigenschaft sind von einer Art</translation>
    </message>
    <message>
        <source>For one class, values of one kind</source>
        <translation>Für eine Klasse Werte einer Art</translation>
    </message>
    <message>
        <source>Whatever has a property is of one class</source>
        <translation>Was eine Eigenschaft hat, gehört zu einer Klasse</translation>
    </message>
    <message>
        <source>Values only from a list</source>
        <translation>Nur Werte aus einer Liste</translation>
    </message>
    <message>
        <source>No value from a list</source>
        <translation>Kein Wert aus einer Liste</translation>
    </message>
    <message>
        <source>Concepts from a controlled vocabulary</source>
        <translation>Begriffe aus einem kontrollierten Vokabular</translation>
    </message>
    <message>
        <source>Values come as an ordered list</source>
        <translation>Werte bilden eine geordnete Liste</translation>
    </message>
    <message>
        <source>A list has an element, or a length</source>
        <translation>Eine Liste hat ein Element oder eine Länge</translation>
    </message>
    <message>
        <source>Numbers and dates</source>
        <translation>Zahlen und Daten</translation>
    </message>
    <message>
        <source>Values are valid for a datatype</source>
        <translation>Werte sind für einen Datentyp gültig</translation>
    </message>
    <message>
        <source>Values lie within a range</source>
        <translation>Werte liegen in einem Bereich</translation>
    </message>
    <message>
        <source>Values lie outside a range</source>
        <translation>Werte liegen außerhalb eines Bereichs</translation>
    </message>
    <message>
        <source>Values meet a facet of XML Schema</source>
        <translation>Werte erfüllen eine Facette von XML Schema</translation>
    </message>
    <message>
        <source>Compare two properties</source>
        <translation>Zwei Eigenschaften vergleichen</translation>
    </message>
    <message>
        <source>A value is worked out from others</source>
        <translation>Ein Wert wird aus anderen berechnet</translation>
    </message>
    <message>
        <source>Values add up, or have a count</source>
        <translation>Werte haben eine Summe oder Anzahl</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Text matches a pattern</source>
        <translation>Text passt auf ein Muster</translation>
    </message>
    <message>
        <source>Text does not match a pattern</source>
        <translation>Text passt nicht auf ein Muster</translation>
    </message>
    <message>
        <source>Has a value in a language</source>
        <translation>Hat einen Wert in einer Sprache</translation>
    </message>
    <message>
        <source>So many values in a language</source>
        <translation>So viele Werte in einer Sprache</translation>
    </message>
    <message>
        <source>No white space around a text</source>
        <translation>Kein Leerraum um einen Text</translation>
    </message>
    <message>
        <source>No HTML, or only closed tags</source>
        <translation>Kein HTML oder nur geschlossene Tags</translation>
    </message>
    <message>
        <source>Text has a length or a part, or is built from others</source>
        <translation>Text hat eine Länge oder einen Teil oder ist zusammengesetzt</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>Identität</translation>
    </message>
    <message>
        <source>A key tells instances apart</source>
        <translation>Ein Schlüssel unterscheidet Instanzen</translation>
    </message>
    <message>
        <source>No two share a value</source>
        <translation>Keine zwei teilen einen Wert</translation>
    </message>
    <message>
        <source>IRIs match a pattern</source>
        <translation>IRIs passen auf ein Muster</translation>
    </message>
    <message>
        <source>IRIs are valid, and lead somewhere</source>
        <translation>IRIs sind gültig und führen irgendwohin</translation>
    </message>
    <message>
        <source>Two names are one individual</source>
        <translation>Zwei Namen sind ein Individuum</translation>
    </message>
    <message>
        <source>Two names are different individuals</source>
        <translation>Zwei Namen sind verschiedene Individuen</translation>
    </message>
    <message>
        <source>One individual has a value, or has not</source>
        <translation>Ein Individuum hat einen Wert oder nicht</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Klassen</translation>
    </message>
    <message>
        <source>Is of another class too</source>
        <translation>Gehört auch zu einer anderen Klasse</translation>
    </message>
    <message>
        <source>Two classes have the same instances</source>
        <translation>Zwei Klassen haben dieselben Instanzen</translation>
    </message>
    <message>
        <source>Nothing is of two of these classes</source>
        <translation>Nichts gehört zu zwei dieser Klassen</translation>
    </message>
    <message>
        <source>Is of all these classes</source>
        <translation>Gehört zu all diesen Klassen</translation>
    </message>
    <message>
        <source>Is of any of these classes</source>
        <translation>Gehört zu einer dieser Klassen</translation>
    </message>
    <message>
        <source>Is not of a class</source>
        <translation>Gehört nicht zu einer Klasse</translation>
    </message>
    <message>
        <source>Use the narrower class or property</source>
        <translation>Die engere Klasse oder Eigenschaft verwenden</translation>
    </message>
    <message>
        <source>How relations behave</source>
        <translation>Wie sich Beziehungen verhalten</translation>
    </message>
    <message>
        <source>One link implies another</source>
        <translation>Ein Verweis impliziert einen anderen</translation>
    </message>
    <message>
        <source>A chain of links implies another</source>
        <translation>Eine Kette von Verweisen impliziert einen anderen</translation>
    </message>
    <message>
        <source>Two properties have the same values</source>
        <translation>Zwei Eigenschaften haben dieselben Werte</translation>
    </message>
    <message>
        <source>Two properties share no value</source>
        <translation>Zwei Eigenschaften teilen keinen Wert</translation>
    </message>
    <message>
        <source>One property is another read backwards</source>
        <translation>Eine Eigenschaft ist die Umkehrung einer anderen</translation>
    </message>
    <message>
        <source>Links go both ways</source>
        <translation>Verweise gelten in beide Richtungen</translation>
    </message>
    <message>
        <source>Links never go both ways</source>
        <translation>Verweise gelten nie in beide Richtungen</translation>
    </message>
    <message>
        <source>Links carry on along a chain</source>
        <translation>Verweise setzen sich entlang einer Kette fort</translation>
    </message>
    <message>
        <source>Is linked to itself</source>
        <translation>Verweist auf sich selbst</translation>
    </message>
    <message>
        <source>Everything is linked to itself</source>
        <translation>Alles verweist auf sich selbst</translation>
    </message>
    <message>
        <source>Each of a class is linked to itself</source>
        <translation>Jede Instanz einer Klasse verweist auf sich selbst</translation>
    </message>
    <message>
        <source>Nothing is linked to itself</source>
        <translation>Nichts verweist auf sich selbst</translation>
    </message>
    <message>
        <source>None of a class is linked to itself</source>
        <translation>Keine Instanz einer Klasse verweist auf sich selbst</translation>
    </message>
    <message>
        <source>What it refers to is valid too</source>
        <translation>Worauf es verweist, ist ebenfalls gültig</translation>
    </message>
    <message>
        <source>Vocabulary and profile</source>
        <translation>Vokabular und Profil</translation>
    </message>
    <message>
        <source>Use only these classes</source>
        <translation>Nur diese Klassen verwenden</translation>
    </message>
    <message>
        <source>Use only these properties</source>
        <translation>Nur diese Eigenschaften verwenden</translation>
    </message>
    <message>
        <source>Use only declared, current terms</source>
        <translation>Nur deklarierte, aktuelle Terme verwenden</translation>
    </message>
    <message>
        <source>Violations by a class have one severity</source>
        <translation>Verstöße einer Klasse haben einen Schweregrad</translation>
    </message>
    <message>
        <source>Free SPARQL, on a store</source>
        <translation>Freies SPARQL, auf einem Store</translation>
    </message>
    <message>
        <source>A query on the shape of the graph</source>
        <translation>Eine Abfrage zur Struktur des Graphen</translation>
    </message>
    <message>
        <source>A query on labels and notes</source>
        <translation>Eine Abfrage zu Bezeichnungen und Notizen</translation>
    </message>
    <message>
        <source>A query on a data model&apos;s own rules</source>
        <translation>Eine Abfrage zu den Regeln eines Datenmodells</translation>
    </message>
    <message>
        <source>This constraint is not finished. %1</source>
        <translation>Dieses Constraint ist nicht fertig. %1</translation>
    </message>
    <message>
        <source>The %1 is nested more than %2 levels deep.</source>
        <translation>Die %1 ist mehr als %2 Ebenen tief verschachtelt.</translation>
    </message>
    <message>
        <source>In the %1, a datatype or a literal stands where a class is needed. Put it in a requirement on a property.</source>
        <translation>In der %1 steht ein Datentyp oder Literal, wo eine Klasse nötig ist. Setzen Sie das in eine Anforderung an eine Eigenschaft.</translation>
    </message>
    <message>
        <source>In the %1, choose a class or a datatype for the values.</source>
        <translation>Wählen Sie in der %1 eine Klasse oder einen Datentyp für die Werte.</translation>
    </message>
    <message>
        <source>In the %1, choose a class.</source>
        <translation>Wählen Sie in der %1 eine Klasse.</translation>
    </message>
    <message>
        <source>In the %1, choose a property.</source>
        <translation>Wählen Sie in der %1 eine Eigenschaft.</translation>
    </message>
    <message>
        <source>In the %1, add a requirement to the empty group, or remove the group.</source>
        <translation>Geben Sie in der %1 der leeren Gruppe eine Anforderung, oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>In the %1, give each limit a value.</source>
        <translation>Geben Sie in der %1 jeder Grenze einen Wert.</translation>
    </message>
    <message>
        <source>In the %1, enter a regular expression.</source>
        <translation>Geben Sie in der %1 einen regulären Ausdruck ein.</translation>
    </message>
    <message>
        <source>In the %1, enter a language tag.</source>
        <translation>Geben Sie in der %1 ein Sprachkürzel ein.</translation>
    </message>
    <message>
        <source>In the %1, choose an individual or enter a value.</source>
        <translation>Wählen Sie in der %1 ein Individuum, oder geben Sie einen Wert ein.</translation>
    </message>
    <message>
        <source>In the %1, a list mixes individuals and literals. Make one list of each.</source>
        <translation>In der %1 mischt eine Liste Individuen und Literale. Legen Sie je eine Liste an.</translation>
    </message>
    <message>
        <source>condition</source>
        <translation>Bedingung</translation>
    </message>
    <message>
        <source>conclusion</source>
        <translation>Folgerung</translation>
    </message>
    <message>
        <source>“%1” is not a value of the type %2.</source>
        <translation>„%1“ ist kein Wert des Typs %2.</translation>
    </message>
    <message>
        <source>%1 Write one like %2.</source>
        <translation>%1 Schreiben Sie etwa %2.</translation>
    </message>
    <message>
        <source>A limit takes a number, a date or a text, not a name.</source>
        <translation>Eine Grenze erwartet eine Zahl, ein Datum oder einen Text, keinen Namen.</translation>
    </message>
    <message>
        <source>This bracket closes nothing. Remove it.</source>
        <translation>Diese Klammer schließt nichts. Entfernen Sie sie.</translation>
    </message>
    <message>
        <source>Write “and” or “or” before this. A name with spaces goes in single quotes.</source>
        <translation>Schreiben Sie „and“ oder „or“ davor. Ein Name mit Leerzeichen steht in einfachen Anführungszeichen.</translation>
    </message>
    <message>
        <source>This is never closed. Add %1 at its end.</source>
        <translation>Dies wird nie geschlossen. Ergänzen Sie %1 am Ende.</translation>
    </message>
    <message>
        <source>%1 Did you mean %2?</source>
        <translation>%1 Meinten Sie %2?</translation>
    </message>
    <message>
        <source>This is nested more than %1 levels deep. Name a part as a class.</source>
        <translation>Dies ist mehr als %1 Ebenen tief verschachtelt. Benennen Sie einen Teil als Klasse.</translation>
    </message>
    <message>
        <source>“%1” cannot stand here.</source>
        <translation>„%1“ kann hier nicht stehen.</translation>
    </message>
    <message>
        <source>Write “and”, “or” or a closing bracket before this.</source>
        <translation>Schreiben Sie „and“, „or“ oder eine schließende Klammer davor.</translation>
    </message>
    <message>
        <source>Write a comma or %1 before this.</source>
        <translation>Schreiben Sie ein Komma oder %1 davor.</translation>
    </message>
    <message>
        <source>After a property comes some, only, value, Self, min, max or exactly.</source>
        <translation>Nach einer Eigenschaft folgt some, only, value, Self, min, max oder exactly.</translation>
    </message>
    <message>
        <source>A count is needed here: a whole number from 0 to 2147483647.</source>
        <translation>Hier ist eine Anzahl nötig: eine ganze Zahl von 0 bis 2147483647.</translation>
    </message>
    <message>
        <source>Only a datatype can have limits in square brackets, and this is not one.</source>
        <translation>Nur ein Datentyp kann Grenzen in eckigen Klammern haben, und dies ist keiner.</translation>
    </message>
    <message>
        <source>A limit is needed here, such as &gt;= 0, maxLength 20 or pattern &quot;[A-Z]+&quot;.</source>
        <translation>Hier ist eine Grenze nötig, etwa &gt;= 0, maxLength 20 oder pattern &quot;[A-Z]+&quot;.</translation>
    </message>
    <message>
        <source>This is no language tag. Write one like @en or @pt-BR.</source>
        <translation>Dies ist kein Sprachkürzel. Schreiben Sie etwa @de oder @pt-BR.</translation>
    </message>
    <message>
        <source>After ^^ comes a datatype, such as xsd:date.</source>
        <translation>Nach ^^ folgt ein Datentyp, etwa xsd:date.</translation>
    </message>
    <message>
        <source>class or datatype</source>
        <translation>Klasse oder Datentyp</translation>
    </message>
    <message>
        <source>property</source>
        <translation>Eigenschaft</translation>
    </message>
    <message>
        <source>individual or value</source>
        <translation>Individuum oder Wert</translation>
    </message>
    <message>
        <source>The %1 is missing here.</source>
        <translation>Hier fehlt: %1.</translation>
    </message>
    <message>
        <source>A named blank belongs in a pattern. Put the %1 in its place.</source>
        <translation>Eine benannte Lücke gehört in ein Muster. Setzen Sie stattdessen ein: %1.</translation>
    </message>
    <message>
        <source>Angle brackets hold a full IRI, such as &lt;http://example.org/Person&gt;.</source>
        <translation>In spitzen Klammern steht ein vollständiger IRI, etwa &lt;http://example.org/Person&gt;.</translation>
    </message>
    <message>
        <source>“%1” names %2 different terms.</source>
        <translation>„%1“ bezeichnet %2 verschiedene Terme.</translation>
    </message>
    <message>
        <source>A name with spaces goes in single quotes.</source>
        <translation>Ein Name mit Leerzeichen steht in einfachen Anführungszeichen.</translation>
    </message>
    <message>
        <source>There is no %1 called “%2”.</source>
        <translation>„%2“ wurde nicht gefunden (%1).</translation>
    </message>
    <message>
        <source>The mode of a pattern is descriptive, prescriptive or negative.</source>
        <translation>Der Modus eines Musters ist descriptive, prescriptive oder negative.</translation>
    </message>
    <message>
        <source>This part of a pattern has no %1. Add one.</source>
        <translation>Diesem Teil eines Musters fehlt %1. Ergänzen Sie es.</translation>
    </message>
    <message>
        <source>og:%1 cannot be “%2”. Write one of: %3.</source>
        <translation>og:%1 kann nicht „%2“ sein. Schreiben Sie eines von: %3.</translation>
    </message>
    <message>
        <source>This pattern uses ?%1 but has no such blank. Add og:blank [ og:name &quot;%1&quot; ].</source>
        <translation>Dieses Muster verwendet ?%1, hat aber keine solche Lücke. Ergänzen Sie og:blank [ og:name &quot;%1&quot; ].</translation>
    </message>
    <message>
        <source>This file holds no og:Pattern.</source>
        <translation>Diese Datei enthält kein og:Pattern.</translation>
    </message>
    <message>
        <source>%1 is an example that comes with Ontogauge, and cannot be changed.</source>
        <translation>%1 ist ein mitgeliefertes Beispiel und kann nicht geändert werden.</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>The folder of %1 does not exist.</source>
        <translation>Den Ordner von %1 gibt es nicht.</translation>
    </message>
    <message>
        <source>The folder of %1 is read-only.</source>
        <translation>Der Ordner von %1 ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>%1 has changed on disk since it was read.</source>
        <translation>%1 wurde seit dem Lesen auf dem Datenträger geändert.</translation>
    </message>
    <message>
        <source>%1 does not hold the statements that this edit is about. If it has changed on disk, reload it and try again.</source>
        <translation>%1 enthält nicht die Aussagen, die diese Änderung betrifft. Falls die Datei geändert wurde, laden Sie sie neu und versuchen Sie es noch einmal.</translation>
    </message>
    <message>
        <source>%1 is in %2, which Ontogauge cannot write back unharmed.</source>
        <translation>%1 ist in %2 geschrieben, das Ontogauge nicht unversehrt zurückschreiben kann.</translation>
    </message>
    <message>
        <source>%1 mixes encodings, so Ontogauge cannot write it back unharmed.</source>
        <translation>%1 mischt Kodierungen, daher kann Ontogauge die Datei nicht unversehrt zurückschreiben.</translation>
    </message>
    <message>
        <source>This edit cannot be written into %1 without changing other statements, so nothing was changed. Make it in a text editor.</source>
        <translation>Diese Änderung lässt sich nicht in %1 schreiben, ohne andere Aussagen zu ändern, daher wurde nichts geändert. Nehmen Sie sie in einem Texteditor vor.</translation>
    </message>
    <message>
        <source>This would turn the axiom “%1” into a constraint, as a SubclassOf-based mark holds for a class and all its subclasses. Write the marked constraints in another form first.</source>
        <translation>Das Axiom „%1“ würde zum Constraint, da eine SubclassOf-basierte Markierung für eine Klasse und all ihre Unterklassen gilt. Schreiben Sie die markierten Constraints zuerst in einer anderen Form.</translation>
    </message>
    <message>
        <source>This would turn the constraint “%1” into an axiom, as its class would lose its SubclassOf-based mark. Write that constraint in another form first.</source>
        <translation>Das Constraint „%1“ würde zum Axiom, da seine Klasse die SubclassOf-basierte Markierung verlöre. Schreiben Sie es zuerst in einer anderen Form.</translation>
    </message>
    <message>
        <source>This would also change the constraint “%1”, as the two share statements. Edit their file in a text editor.</source>
        <translation>Auch das Constraint „%1“ würde sich ändern, da beide Aussagen teilen. Bearbeiten Sie ihre Datei in einem Texteditor.</translation>
    </message>
    <message>
        <source>This would make more constraints than were asked for, among them “%1”. Choose another form.</source>
        <translation>Es entstünden mehr Constraints als verlangt, darunter „%1“. Wählen Sie eine andere Form.</translation>
    </message>
    <message>
        <source>Written in this form it would not be a constraint of its own: the files say the same already, or it would be an axiom. Choose another form.</source>
        <translation>In dieser Form wäre es kein eigenes Constraint: Die Dateien sagen schon dasselbe, oder es wäre ein Axiom. Wählen Sie eine andere Form.</translation>
    </message>
    <message>
        <source>Other statements would give this constraint another mode, severity or switch than was asked for. Choose another form.</source>
        <translation>Andere Aussagen gäben diesem Constraint einen anderen Modus, Schweregrad oder Schalter als verlangt. Wählen Sie eine andere Form.</translation>
    </message>
    <message>
        <source>%1 is only imported, so it is left as it is.</source>
        <translation>%1 ist nur importiert und bleibt unverändert.</translation>
    </message>
    <message>
        <source>This constraint is no longer in the files.</source>
        <translation>Dieses Constraint steht nicht mehr in den Dateien.</translation>
    </message>
    <message>
        <source>%1 is open already. Choose another name for the copy.</source>
        <translation>%1 ist schon geöffnet. Wählen Sie einen anderen Namen für die Kopie.</translation>
    </message>
    <message>
        <source>(preview)</source>
        <translation>(Vorschau)</translation>
    </message>
    <message>
        <source>It is built in, as part of “%1”, so it cannot be edited. You can switch it off in the list.</source>
        <translation>Es ist als Teil von „%1“ eingebaut und kann nicht bearbeitet werden. Sie können es in der Liste ausschalten.</translation>
    </message>
    <message>
        <source>It is an axiom of %1 that is also checked, so it cannot be edited here. Duplicate it to make a constraint of your own.</source>
        <translation>Es ist ein Axiom aus %1, das auch geprüft wird, und kann hier nicht bearbeitet werden. Duplizieren Sie es, um ein eigenes Constraint zu erhalten.</translation>
    </message>
    <message>
        <source>It follows from a mark on a property in %1, so it cannot be edited. Deleting it removes the mark.</source>
        <translation>Es folgt aus einer Markierung an einer Eigenschaft in %1 und kann nicht bearbeitet werden. Löschen entfernt die Markierung.</translation>
    </message>
    <message>
        <source>It is a SHACL shape of %1, which cannot be edited here.</source>
        <translation>Es ist eine SHACL-Shape aus %1, die hier nicht bearbeitet werden kann.</translation>
    </message>
    <message>
        <source>It is written in the RDF Constraints Vocabulary, in %1. To change it, delete it and fill in its form in the gallery again.</source>
        <translation>Es ist im RDF Constraints Vocabulary geschrieben, in %1. Um es zu ändern, löschen Sie es und füllen Sie sein Formular in der Galerie neu aus.</translation>
    </message>
    <message>
        <source>It is in %1, which is only imported. Add that file in order to edit it.</source>
        <translation>Es steht in %1, das nur importiert ist. Fügen Sie diese Datei hinzu, um es zu bearbeiten.</translation>
    </message>
    <message>
        <source>This integrity constraint is an axiom of the ontology too, so it cannot be edited here.</source>
        <translation>Dieses Integritäts-Constraint ist auch ein Axiom der Ontologie und kann hier nicht bearbeitet werden.</translation>
    </message>
    <message>
        <source>The unsaved edits are damaged.</source>
        <translation>Die ungespeicherten Änderungen sind beschädigt.</translation>
    </message>
    <message>
        <source>The folder %1 cannot be written.</source>
        <translation>In den Ordner %1 kann nicht geschrieben werden.</translation>
    </message>
    <message>
        <source>This workspace has format %1, from a newer Ontogauge. This version reads format %2. Update Ontogauge to open it.</source>
        <translation>Dieser Arbeitsbereich hat das Format %1 aus einem neueren Ontogauge. Diese Version liest Format %2. Aktualisieren Sie Ontogauge, um ihn zu öffnen.</translation>
    </message>
    <message>
        <source>This is no workspace, as it has no format number. A workspace has &quot;format&quot;: 1.</source>
        <translation>Dies ist kein Arbeitsbereich, da die Formatnummer fehlt. Ein Arbeitsbereich hat &quot;format&quot;: 1.</translation>
    </message>
    <message>
        <source>Each of the &quot;files&quot; must be like {&quot;path&quot;: &quot;ontology.ttl&quot;}.</source>
        <translation>Jeder Eintrag in &quot;files&quot; muss aussehen wie {&quot;path&quot;: &quot;ontology.ttl&quot;}.</translation>
    </message>
    <message>
        <source>This workspace has no file to check. List one under &quot;files&quot;.</source>
        <translation>Dieser Arbeitsbereich hat keine Datei zum Prüfen. Tragen Sie eine unter &quot;files&quot; ein.</translation>
    </message>
    <message>
        <source>&quot;timeLimit&quot; must be a whole number of seconds from 1 to %1.</source>
        <translation>&quot;timeLimit&quot; muss eine ganze Zahl von Sekunden zwischen 1 und %1 sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a list in square brackets.</source>
        <translation>&quot;%1&quot; muss eine Liste in eckigen Klammern sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be an object in braces.</source>
        <translation>&quot;%1&quot; muss ein Objekt in geschweiften Klammern sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be text in double quotes.</source>
        <translation>&quot;%1&quot; muss Text in doppelten Anführungszeichen sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be true or false, without quotes.</source>
        <translation>&quot;%1&quot; muss true oder false sein, ohne Anführungszeichen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a number, without quotes.</source>
        <translation>&quot;%1&quot; muss eine Zahl sein, ohne Anführungszeichen.</translation>
    </message>
    <message>
        <source>Each item of &quot;%1&quot; must be text in double quotes.</source>
        <translation>Jeder Eintrag in &quot;%1&quot; muss Text in doppelten Anführungszeichen sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be one of %2, not “%3”.</source>
        <translation>&quot;%1&quot; muss eines von %2 sein, nicht „%3“.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is not known, and has no effect.</source>
        <translation>Der Schlüssel &quot;%1&quot; ist unbekannt und bleibt ohne Wirkung.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; has no effect. Did you mean &quot;%2&quot;?</source>
        <translation>Der Schlüssel &quot;%1&quot; bleibt ohne Wirkung. Meinten Sie &quot;%2&quot;?</translation>
    </message>
    <message>
        <source>A workspace must be JSON, and this is not: %1.</source>
        <translation>Ein Arbeitsbereich muss JSON sein, und dies ist keines: %1.</translation>
    </message>
    <message>
        <source>its implied %1</source>
        <translation>dessen implizierter Wert für %1</translation>
    </message>
    <message>
        <source>the implied %1 of %2</source>
        <translation>der implizierte Wert für %1 (Subjekt: %2)</translation>
    </message>
    <message>
        <source>It is supposed that %1 %2.</source>
        <translation>Annahme: %1 %2.</translation>
    </message>
    <message>
        <source>%1 cannot exist.</source>
        <translation>%1 kann nicht existieren.</translation>
    </message>
    <message>
        <source>%1 %2.</source>
        <translation>%1 %2.</translation>
    </message>
    <message>
        <source>To suppose that %1 %2 leads to a contradiction.</source>
        <translation>Diese Annahme führt zu einem Widerspruch: %1 %2.</translation>
    </message>
    <message>
        <source>It follows in the case that %1 %2.</source>
        <translation>Es folgt in diesem Fall: %1 %2.</translation>
    </message>
    <message numerus="yes">
        <source>And %n more {value|values}.</source>
        <translation>
            <numerusform>Und %n weiterer Wert.</numerusform>
            <numerusform>Und %n weitere Werte.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every %1 is %2.</source>
        <translation>Jede Instanz von „%1“ ist %2.</translation>
    </message>
    <message>
        <source>%1 is an exception to “%2”: %3</source>
        <translation>%1 ist eine Ausnahme von „%2“: %3</translation>
    </message>
    <message>
        <source>%1 violates “%2”.</source>
        <translation>%1 verstößt gegen „%2“.</translation>
    </message>
    <message>
        <source>%1 passes “%2”.</source>
        <translation>%1 erfüllt „%2“.</translation>
    </message>
    <message>
        <source>%1 is not checked by “%2”.</source>
        <translation>%1 wird von „%2“ nicht geprüft.</translation>
    </message>
    <message>
        <source>Not checked because</source>
        <translation>Nicht geprüft, denn</translation>
    </message>
    <message>
        <source>Forbidden because</source>
        <translation>Verboten, denn</translation>
    </message>
    <message>
        <source>Checked because</source>
        <translation>Geprüft, denn</translation>
    </message>
    <message>
        <source>Fails because</source>
        <translation>Nicht erfüllt, denn</translation>
    </message>
    <message>
        <source>Passes because</source>
        <translation>Erfüllt, denn</translation>
    </message>
    <message>
        <source>It is implied, though, because</source>
        <translation>Es ist aber impliziert, denn</translation>
    </message>
    <message>
        <source>The constraint is: %1</source>
        <translation>Das Constraint lautet: %1</translation>
    </message>
    <message>
        <source>%1 comes close, but does not count.</source>
        <translation>%1 kommt nahe, zählt aber nicht.</translation>
    </message>
    <message>
        <source>%1 does not count: this value is inferred, not stated.</source>
        <translation>%1 zählt nicht: Dieser Wert ist abgeleitet, nicht angegeben.</translation>
    </message>
    <message>
        <source>Nobody has stated that %1 %2. The ontology only implies it.</source>
        <translation>Niemand hat angegeben: %1 %2. Die Ontologie impliziert es nur.</translation>
    </message>
    <message>
        <source>Nobody has stated that %1 %2.</source>
        <translation>Niemand hat angegeben: %1 %2.</translation>
    </message>
    <message>
        <source>It is not known that %1 %2.</source>
        <translation>Es ist nicht bekannt: %1 %2.</translation>
    </message>
    <message>
        <source>Nobody has stated that %1 is %2.</source>
        <translation>Niemand hat angegeben, dass %1 %2 ist.</translation>
    </message>
    <message>
        <source>It is not known that %1 is %2.</source>
        <translation>Es ist nicht bekannt, dass %1 %2 ist.</translation>
    </message>
    <message>
        <source>%1 has no stated %2.</source>
        <translation>%1 hat keinen angegebenen %2.</translation>
    </message>
    <message>
        <source>%1 has no known %2.</source>
        <translation>%1 hat keinen bekannten %2.</translation>
    </message>
    <message>
        <source>%1 has no %2, stated or implied.</source>
        <translation>%1 hat keinen angegebenen oder implizierten %2.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n stated {value|values} for %2, but needs %3.</source>
        <translation>
            <numerusform>%1 hat %n angegebenen Wert für %2, braucht aber %3.</numerusform>
            <numerusform>%1 hat %n angegebene Werte für %2, braucht aber %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n known {value|values} for %2, but needs %3.</source>
        <translation>
            <numerusform>%1 hat %n bekannten Wert für %2, braucht aber %3.</numerusform>
            <numerusform>%1 hat %n bekannte Werte für %2, braucht aber %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 {does|do} not qualify.</source>
        <translation>
            <numerusform>%1 genügt nicht.</numerusform>
            <numerusform>%1 genügen nicht.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 would do, but the ontology only implies {it|them}.</source>
        <translation>
            <numerusform>%1 würde genügen, aber die Ontologie impliziert das nur.</numerusform>
            <numerusform>%1 würden genügen, aber die Ontologie impliziert das nur.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The ontology only implies that {one exists|they exist}.</source>
        <translation>
            <numerusform>Die Ontologie impliziert nur, dass es einen gibt.</numerusform>
            <numerusform>Die Ontologie impliziert nur, dass es sie gibt.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 %2, which is not allowed.</source>
        <translation>%1 %2. Das ist nicht erlaubt.</translation>
    </message>
    <message>
        <source>%1 %2 (%3), which is not allowed.</source>
        <translation>%1 %2 (%3). Das ist nicht erlaubt.</translation>
    </message>
    <message>
        <source>%1 is %2 only by inference.</source>
        <translation>%1 ist nur durch Ableitung %2.</translation>
    </message>
    <message>
        <source>%1 has %2: %3.</source>
        <translation>%1 hat %2: %3.</translation>
    </message>
    <message>
        <source>The ontology implies that %1 has more values for %2 than the %3 allowed.</source>
        <translation>Die Ontologie impliziert, dass %1 mehr Werte für %2 hat als erlaubt (%3).</translation>
    </message>
    <message>
        <source>%1 has %2 (%3), which is not allowed.</source>
        <translation>%1 hat %2 (%3). Das ist nicht erlaubt.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n {value|values} for %2, but may have at most %3: %4.</source>
        <translation>
            <numerusform>%1 hat %n Wert für %2, darf aber höchstens %3 haben: %4.</numerusform>
            <numerusform>%1 hat %n Werte für %2, darf aber höchstens %3 haben: %4.</numerusform>
        </translation>
    </message>
    <message>
        <source>None of the alternatives is met.</source>
        <translation>Keine der Alternativen ist erfüllt.</translation>
    </message>
    <message>
        <source>The ontology implies that %1 is %2, but it is not known which.</source>
        <translation>Die Ontologie impliziert, dass %1 %2 ist, aber was davon zutrifft, ist nicht bekannt.</translation>
    </message>
    <message>
        <source>Only the ontology&apos;s restrictions imply that %1 %2.</source>
        <translation>Nur die Restriktionen der Ontologie implizieren: %1 %2.</translation>
    </message>
    <message>
        <source>%1 %2: %3.</source>
        <translation>%1 %2: %3.</translation>
    </message>
    <message>
        <source>In the store, %1 does not meet this: %2</source>
        <translation>Im Store erfüllt %1 dies nicht: %2</translation>
    </message>
    <message>
        <source>At fault: %1.</source>
        <translation>Betroffen: %1.</translation>
    </message>
    <message>
        <source>The ontology only implies it.</source>
        <translation>Die Ontologie impliziert es nur.</translation>
    </message>
    <message>
        <source>%1 has the same key as %2. The constraint is: %3</source>
        <translation>%1 hat denselben Schlüssel wie %2. Das Constraint lautet: %3</translation>
    </message>
    <message>
        <source>What is known of %1 does not meet this constraint: %2</source>
        <translation>Was über %1 bekannt ist, erfüllt dieses Constraint nicht: %2</translation>
    </message>
    <message>
        <source>The link between %1 and %2 does not meet this constraint: %3</source>
        <translation>Der Verweis zwischen %1 und %2 erfüllt dieses Constraint nicht: %3</translation>
    </message>
    <message>
        <source>%1 %2, but not as %3.</source>
        <translation>%1 %2, aber nicht für %3.</translation>
    </message>
    <message>
        <source>%1 It is an exception: %2</source>
        <translation>%1 Es ist eine Ausnahme: %2</translation>
    </message>
    <message>
        <source>Nothing may be %1.</source>
        <translation>Verboten ist: %1.</translation>
    </message>
    <message>
        <source>Nothing can be %1: each one %2, and these exclude each other.</source>
        <translation>Nichts kann %1 sein: Jede %2, und das schließt sich aus.</translation>
    </message>
    <message>
        <source>Nothing can be %1: each one %2, which the ontology makes impossible.</source>
        <translation>Nichts kann %1 sein: Jede %2, und das macht die Ontologie unmöglich.</translation>
    </message>
    <message>
        <source>What is said of %1 is contradictory.</source>
        <translation>Was über %1 gesagt wird, ist widersprüchlich.</translation>
    </message>
    <message>
        <source>%1 %2, and these exclude each other.</source>
        <translation>%1 %2, und das schließt sich aus.</translation>
    </message>
    <message>
        <source>%1 %2, which the ontology makes impossible.</source>
        <translation>%1 %2, und das macht die Ontologie unmöglich.</translation>
    </message>
    <message>
        <source>%1 are said to differ, yet it follows that they are the same.</source>
        <translation>%1 sollen verschieden sein, doch es folgt, dass sie identisch sind.</translation>
    </message>
    <message>
        <source>%1 %2, which a negative assertion denies.</source>
        <translation>%1 %2, was eine negative Behauptung bestreitet.</translation>
    </message>
    <message>
        <source>%1 %2, but the ontology says that this value %3.</source>
        <translation>%1 %2, aber die Ontologie sagt: Dieser Wert %3.</translation>
    </message>
    <message>
        <source>The ontology says that %1 %2, but it has more: %3.</source>
        <translation>Die Ontologie sagt: %1 %2. Es sind aber mehr: %3.</translation>
    </message>
    <message>
        <source>The axioms contradict each other, so that nothing at all could exist.</source>
        <translation>Die Axiome widersprechen einander, sodass überhaupt nichts existieren könnte.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>mindestens %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>höchstens %1</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>größer als %1</translation>
    </message>
    <message>
        <source>under %1</source>
        <translation>kleiner als %1</translation>
    </message>
    <message>
        <source>of the form %1</source>
        <translation>der Form %1</translation>
    </message>
    <message>
        <source>in the language %1</source>
        <translation>in der Sprache %1</translation>
    </message>
    <message>
        <source>%1 or one of %2 others</source>
        <translation>%1 oder eines von %2 weiteren</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 oder %2</translation>
    </message>
    <message>
        <source>an instance of “%1”</source>
        <translation>eine Instanz von „%1“</translation>
    </message>
    <message>
        <source>a %1</source>
        <comment>a value or a link</comment>
        <translation>einen %1</translation>
    </message>
    <message>
        <source>subclass outside any exclusion set</source>
        <translation>Unterklasse außerhalb jeder Ausschlussmenge</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>text with a language</source>
        <translation>Text mit einer Sprache</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>eine ganze Zahl</translation>
    </message>
    <message>
        <source>a decimal number</source>
        <translation>eine Dezimalzahl</translation>
    </message>
    <message>
        <source>a plain value</source>
        <translation>ein einfacher Wert</translation>
    </message>
    <message>
        <source>a date</source>
        <translation>ein Datum</translation>
    </message>
    <message>
        <source>a date with a time</source>
        <translation>ein Datum mit Uhrzeit</translation>
    </message>
    <message>
        <source>a year</source>
        <translation>ein Jahr</translation>
    </message>
    <message>
        <source>a value of type %1</source>
        <translation>ein Wert vom Typ %1</translation>
    </message>
    <message>
        <source>%1 that %2</source>
        <translation>%1 (für die gilt: sie %2)</translation>
    </message>
    <message>
        <source>something that %1</source>
        <translation>etwas (für das gilt: es %1)</translation>
    </message>
    <message>
        <source>anything</source>
        <translation>etwas Beliebiges</translation>
    </message>
    <message>
        <source>an individual</source>
        <translation>ein Individuum</translation>
    </message>
    <message>
        <source>impossible</source>
        <translation>unmöglich</translation>
    </message>
    <message>
        <source>of a kind that an axiom describes</source>
        <translation>von einer Art, die ein Axiom beschreibt</translation>
    </message>
    <message>
        <source>a named individual</source>
        <translation>ein benanntes Individuum</translation>
    </message>
    <message>
        <source>%1</source>
        <comment>a value of the property %1, with no article</comment>
        <translation>Wert für „%1“</translation>
    </message>
    <message>
        <source>%1 that is not %2</source>
        <translation>%1, der nicht %2 ist</translation>
    </message>
    <message>
        <source>%1 that is %2</source>
        <translation>%1, der %2 ist</translation>
    </message>
    <message>
        <source>%1 that %2</source>
        <comment>a value, and what holds of it</comment>
        <translation>%1 (für den gilt: er %2)</translation>
    </message>
    <message>
        <source>incoming %1 link</source>
        <translation>Rückverweis über %1</translation>
    </message>
    <message>
        <source>%1 link from %2</source>
        <translation>Rückverweis über %1 (Quelle: %2)</translation>
    </message>
    <message>
        <source>incoming %1</source>
        <translation>%1 rückwärts</translation>
    </message>
    <message>
        <source>%1 (each %2)</source>
        <translation>%1 (jeweils %2)</translation>
    </message>
    <message>
        <source>has %1 as %2</source>
        <translation>hat %1 als Wert für „%2“</translation>
    </message>
    <message>
        <source>is a value of “%1” for %2</source>
        <translation>ist ein Wert für „%1“ bei %2</translation>
    </message>
    <message>
        <source>the %1 of %2</source>
        <translation>der Wert von „%1“ für %2</translation>
    </message>
    <message>
        <source>something</source>
        <translation>etwas</translation>
    </message>
    <message>
        <source>itself</source>
        <translation>sich selbst</translation>
    </message>
    <message>
        <source>has no %1</source>
        <translation>hat keinen %1</translation>
    </message>
    <message>
        <source>has %1</source>
        <translation>hat %1</translation>
    </message>
    <message>
        <source>is %1</source>
        <translation>ist %1</translation>
    </message>
    <message numerus="yes">
        <source>has at least %n {value|values} for %1</source>
        <translation>
            <numerusform>hat mindestens %n Wert für %1</numerusform>
            <numerusform>hat mindestens %n Werte für %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>has at most %n {value|values} for %1</source>
        <translation>
            <numerusform>hat höchstens %n Wert für %1</numerusform>
            <numerusform>hat höchstens %n Werte für %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>has exactly %n {value|values} for %1</source>
        <translation>
            <numerusform>hat genau %n Wert für %1</numerusform>
            <numerusform>hat genau %n Werte für %1</numerusform>
        </translation>
    </message>
    <message>
        <source>either %1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>is not %1</source>
        <translation>ist nicht %1</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Every %1</source>
        <translation>Jede Instanz von „%1“</translation>
    </message>
    <message>
        <source>Whatever %1</source>
        <translation>Was die Bedingung (%1) erfüllt,</translation>
    </message>
    <message>
        <source>Every %1 link also counts as %2.</source>
        <translation>Jeder Verweis %1 zählt auch als %2.</translation>
    </message>
    <message>
        <source>Following %1 gives %2.</source>
        <translation>Folgt man %1, ergibt sich %2.</translation>
    </message>
    <message>
        <source>, then </source>
        <translation>, dann </translation>
    </message>
    <message>
        <source>%1 and %2 mean the same.</source>
        <translation>%1 und %2 bedeuten dasselbe.</translation>
    </message>
    <message>
        <source>%1 is %2 read backwards.</source>
        <translation>%1 ist %2, rückwärts gelesen.</translation>
    </message>
    <message>
        <source>%1 never link the same two things.</source>
        <translation>%1 verbinden nie dieselben zwei Dinge.</translation>
    </message>
    <message>
        <source>Whatever has %1 %2.</source>
        <translation>Was %1 hat, %2.</translation>
    </message>
    <message>
        <source>Every value for %1 %2.</source>
        <translation>Jeder Wert für %1 %2.</translation>
    </message>
    <message>
        <source>Nothing has more than one value for %1.</source>
        <translation>Nichts hat mehr als einen Wert für %1.</translation>
    </message>
    <message>
        <source>No two things share a value for %1.</source>
        <translation>Keine zwei Dinge teilen einen Wert für %1.</translation>
    </message>
    <message>
        <source>%1 carries on along a chain: it is transitive.</source>
        <translation>%1 setzt sich entlang einer Kette fort, ist also transitiv.</translation>
    </message>
    <message>
        <source>%1 always goes both ways.</source>
        <translation>%1 gilt immer in beide Richtungen.</translation>
    </message>
    <message>
        <source>%1 never goes both ways.</source>
        <translation>%1 gilt nie in beide Richtungen.</translation>
    </message>
    <message>
        <source>%1 links everything to itself.</source>
        <translation>%1 verbindet alles mit sich selbst.</translation>
    </message>
    <message>
        <source>%1 links nothing to itself.</source>
        <translation>%1 verbindet nichts mit sich selbst.</translation>
    </message>
    <message>
        <source>%1 is identified by %2.</source>
        <translation>%1 wird durch %2 identifiziert.</translation>
    </message>
    <message>
        <source>Being %1 is the same as being %2.</source>
        <translation>Es bedeutet dasselbe: %1 und %2.</translation>
    </message>
    <message>
        <source>Nothing is both %1.</source>
        <translation>Nichts ist zugleich %1.</translation>
    </message>
    <message>
        <source>Nothing is more than one of: %1.</source>
        <translation>Nichts ist mehr als eines davon: %1.</translation>
    </message>
    <message>
        <source>%1 is exactly one of: %2.</source>
        <translation>%1 ist genau eines davon: %2.</translation>
    </message>
    <message>
        <source>It is not so that %1 %2.</source>
        <translation>Es gilt nicht: %1 %2.</translation>
    </message>
    <message>
        <source>%1 is the same as %2.</source>
        <translation>%1 ist identisch mit %2.</translation>
    </message>
    <message>
        <source>%1 are different individuals.</source>
        <translation>%1 sind verschiedene Individuen.</translation>
    </message>
    <message>
        <source>any %1</source>
        <translation>jede Instanz von „%1“</translation>
    </message>
    <message>
        <source>A path leads from %1 to %2.</source>
        <translation>Ein Pfad führt von %1 zu %2.</translation>
    </message>
    <message>
        <source>And further:</source>
        <translation>Und weiter:</translation>
    </message>
    <message>
        <source>This follows from what the words mean.</source>
        <translation>Das folgt aus der Bedeutung der Wörter.</translation>
    </message>
    <message>
        <source>The DL reasoner concluded this. It gives no proof.</source>
        <translation>Der DL-Reasoner hat dies gefolgert. Er liefert keinen Beweis.</translation>
    </message>
    <message>
        <source>This is read off the way the files are written.</source>
        <translation>Das ergibt sich daraus, wie die Dateien geschrieben sind.</translation>
    </message>
    <message>
        <source>exactly %1</source>
        <translation>genau %1</translation>
    </message>
    <message>
        <source>other than %1</source>
        <translation>anders als %1</translation>
    </message>
    <message>
        <source>an IRI</source>
        <translation>ein IRI</translation>
    </message>
    <message>
        <source>a blank node</source>
        <translation>ein leerer Knoten</translation>
    </message>
    <message>
        <source>a literal</source>
        <translation>ein Literal</translation>
    </message>
    <message>
        <source>a well-formed %1</source>
        <translation>ein wohlgeformter Wert vom Typ %1</translation>
    </message>
    <message numerus="yes">
        <source>is %1 {character|characters} long</source>
        <translation>
            <numerusform>hat eine Zeichenzahl, die %1 ist</numerusform>
            <numerusform>hat eine Zeichenzahl, die %1 ist</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>is not %1 {character|characters} long</source>
        <translation>
            <numerusform>hat eine Zeichenzahl, die nicht %1 ist</numerusform>
            <numerusform>hat eine Zeichenzahl, die nicht %1 ist</numerusform>
        </translation>
    </message>
    <message>
        <source>matches the pattern “%1”</source>
        <translation>passt auf das Muster „%1“</translation>
    </message>
    <message>
        <source>does not match the pattern “%1”</source>
        <translation>passt nicht auf das Muster „%1“</translation>
    </message>
    <message>
        <source>in an allowed language</source>
        <translation>in einer erlaubten Sprache</translation>
    </message>
    <message>
        <source>free of white space at its ends</source>
        <translation>frei von Leerraum an den Enden</translation>
    </message>
    <message>
        <source>free of HTML tags</source>
        <translation>frei von HTML-Tags</translation>
    </message>
    <message>
        <source>text whose HTML tags are all closed</source>
        <translation>ein Text mit lauter geschlossenen HTML-Tags</translation>
    </message>
    <message>
        <source>a valid identifier</source>
        <translation>ein gültiger Bezeichner</translation>
    </message>
    <message>
        <source>has a value for %1 that %2</source>
        <translation>hat einen Wert für %1 (für den gilt: er %2)</translation>
    </message>
    <message>
        <source>has no value for %1 that %2</source>
        <translation>hat keinen Wert für %1 (für den gilt: er %2)</translation>
    </message>
    <message>
        <source>has no value for %1</source>
        <translation>hat keinen Wert für %1</translation>
    </message>
    <message>
        <source>has only the allowed properties</source>
        <translation>hat nur die erlaubten Eigenschaften</translation>
    </message>
    <message>
        <source>has a property that is not allowed</source>
        <translation>hat eine nicht erlaubte Eigenschaft</translation>
    </message>
    <message>
        <source>has only the allowed classes</source>
        <translation>hat nur die erlaubten Klassen</translation>
    </message>
    <message>
        <source>has a class that is not allowed</source>
        <translation>hat eine nicht erlaubte Klasse</translation>
    </message>
    <message>
        <source>uses only terms that are declared and not deprecated</source>
        <translation>verwendet nur deklarierte, nicht veraltete Terme</translation>
    </message>
    <message>
        <source>uses a term that is undeclared or deprecated</source>
        <translation>verwendet einen nicht deklarierten oder veralteten Term</translation>
    </message>
    <message>
        <source>its %1</source>
        <translation>sein Wert für %1</translation>
    </message>
    <message>
        <source>has only values for %1 that are %2</source>
        <translation>hat für %1 nur Werte, die %2 sind</translation>
    </message>
    <message>
        <source>has a value for %1 that is not %2</source>
        <translation>hat einen Wert für %1, der nicht %2 ist</translation>
    </message>
    <message>
        <source>has each of its values for %1 for %2 as well</source>
        <translation>hat jeden seiner Werte für %1 auch für %2</translation>
    </message>
    <message>
        <source>has a value for %1 that it lacks for %2</source>
        <translation>hat einen Wert für %1, der bei %2 fehlt</translation>
    </message>
    <message>
        <source>has the same values for %1 and %2</source>
        <translation>hat dieselben Werte für %1 und %2</translation>
    </message>
    <message>
        <source>has different values for %1 and %2</source>
        <translation>hat verschiedene Werte für %1 und %2</translation>
    </message>
    <message>
        <source>has no value for both %1 and %2</source>
        <translation>hat keinen gemeinsamen Wert für %1 und %2</translation>
    </message>
    <message>
        <source>has the same value for %1 and %2</source>
        <translation>hat denselben Wert für %1 und %2</translation>
    </message>
    <message>
        <source>has at most one value for %1 in each language</source>
        <translation>hat je Sprache höchstens einen Wert für %1</translation>
    </message>
    <message>
        <source>has several values for %1 in one language</source>
        <translation>hat in einer Sprache mehrere Werte für %1</translation>
    </message>
    <message>
        <source>shares its %1 with no other</source>
        <translation>teilt seine Werte für %1 mit keinem anderen</translation>
    </message>
    <message>
        <source>shares its %1 with another</source>
        <translation>teilt seine Werte für %1 mit einem anderen</translation>
    </message>
    <message>
        <source>is exactly one of these: %1</source>
        <translation>ist genau eines davon: %1</translation>
    </message>
    <message>
        <source>is none or several of these: %1</source>
        <translation>ist keines oder mehrere davon: %1</translation>
    </message>
    <message>
        <source>conforms to %1</source>
        <translation>entspricht %1</translation>
    </message>
    <message>
        <source>does not conform to %1</source>
        <translation>entspricht nicht %1</translation>
    </message>
    <message>
        <source>is not selected by the query</source>
        <translation>wird von der Abfrage nicht ausgewählt</translation>
    </message>
    <message>
        <source>is selected by the query</source>
        <translation>wird von der Abfrage ausgewählt</translation>
    </message>
    <message>
        <source>meets “%1”</source>
        <translation>erfüllt „%1“</translation>
    </message>
    <message>
        <source>does not meet “%1”</source>
        <translation>erfüllt „%1“ nicht</translation>
    </message>
    <message>
        <source>%1 is %2.</source>
        <translation>%1 ist %2.</translation>
    </message>
    <message>
        <source>The store at %1 ran this check. Its statements are not at hand, so there is no proof.</source>
        <translation>Der Store unter %1 hat dies geprüft. Seine Aussagen liegen nicht vor, daher gibt es keinen Beweis.</translation>
    </message>
    <message>
        <source>The store did not reason with: %1</source>
        <translation>Der Store hat nicht berücksichtigt: %1</translation>
    </message>
    <message>
        <source>it has “%1”</source>
        <translation>es enthält „%1“</translation>
    </message>
    <message>
        <source>it names a blank node</source>
        <translation>es nennt einen leeren Knoten</translation>
    </message>
    <message>
        <source>it is built in, and checks relations that only Ontogauge works out</source>
        <translation>es ist eingebaut und prüft Beziehungen, die nur Ontogauge berechnet</translation>
    </message>
    <message>
        <source>“%1” is left out: %2.</source>
        <translation>„%1“ wird ausgelassen: %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n {constraint is|constraints are} switched off, and left out.</source>
        <translation>
            <numerusform>%n Constraint ist ausgeschaltet und wird ausgelassen.</numerusform>
            <numerusform>%n Constraints sind ausgeschaltet und werden ausgelassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Integrity constraints and shapes will be read as prescriptive, as RDF-CV is.</source>
        <translation>Integritäts-Constraints und Shapes werden wie RDF-CV präskriptiv gelesen.</translation>
    </message>
    <message>
        <source>it is an axiom that RDF-CV cannot say with the same focus</source>
        <translation>es ist ein Axiom, das RDF-CV nicht mit demselben Fokus ausdrücken kann</translation>
    </message>
    <message>
        <source>SHACL has no modes and draws no inferences but subclasses. Check the shapes with --as descriptive or --as prescriptive to get the reasoning back.</source>
        <translation>SHACL hat keine Modi und leitet nur Unterklassen ab. Prüfen Sie die Shapes mit --as descriptive oder --as prescriptive, um die Schlüsse zurückzubekommen.</translation>
    </message>
    <message>
        <source>no target of SHACL picks the objects that it checks</source>
        <translation>kein Ziel von SHACL wählt die Objekte aus, die es prüft</translation>
    </message>
    <message>
        <source>it is an axiom that SHACL Core cannot say with the same focus</source>
        <translation>es ist ein Axiom, das SHACL Core nicht mit demselben Fokus ausdrücken kann</translation>
    </message>
    <message>
        <source>SHACL compares literals and their datatypes as they are written, and not by value: 1 is no xsd:decimal there.</source>
        <translation>SHACL vergleicht Literale und ihre Datentypen nach der Schreibweise, nicht nach dem Wert: 1 ist dort kein xsd:decimal.</translation>
    </message>
    <message>
        <source>All classes</source>
        <translation>Alle Klassen</translation>
    </message>
    <message>
        <source>%1 cannot be put under itself.</source>
        <translation>%1 kann nicht unter sich selbst stehen.</translation>
    </message>
    <message>
        <source>%1 is above %2, so it cannot be put under it.</source>
        <translation>%1 steht über %2 und kann daher nicht darunter stehen.</translation>
    </message>
    <message>
        <source>The list of this partition has a name of its own, so it is not changed here. Add the new members to it in the file.</source>
        <translation>Die Liste dieser Partition hat einen eigenen Namen und wird hier nicht geändert. Fügen Sie die neuen Mitglieder in der Datei hinzu.</translation>
    </message>
    <message>
        <source>This can be said only of subclasses.</source>
        <translation>Das lässt sich nur über Unterklassen sagen.</translation>
    </message>
    <message>
        <source>A repair can name only what has an IRI.</source>
        <translation>Eine Reparatur kann nur nennen, was einen IRI hat.</translation>
    </message>
    <message>
        <source>The pattern judges stated links, not those of restrictions.</source>
        <translation>Das Muster beurteilt angegebene Verweise, nicht die von Restriktionen.</translation>
    </message>
    <message>
        <source>Select two or more siblings.</source>
        <translation>Wählen Sie mindestens zwei Geschwister aus.</translation>
    </message>
    <message>
        <source>Select one or more siblings.</source>
        <translation>Wählen Sie eines oder mehrere Geschwister aus.</translation>
    </message>
    <message>
        <source>These have no parent.</source>
        <translation>Diese haben nichts über sich.</translation>
    </message>
    <message>
        <source>This is said already.</source>
        <translation>Das ist schon gesagt.</translation>
    </message>
    <message>
        <source>Give a full IRI with no spaces, such as http://example.org/Cat.</source>
        <translation>Geben Sie einen vollständigen IRI ohne Leerzeichen an, etwa http://example.org/Katze.</translation>
    </message>
    <message>
        <source>“%1” does not fit its datatype or its language.</source>
        <translation>„%1“ passt nicht zum Datentyp oder zur Sprache.</translation>
    </message>
    <message>
        <source>The answer is empty.</source>
        <translation>Die Antwort ist leer.</translation>
    </message>
    <message>
        <source>“%1” is not %2.</source>
        <translation>„%1“ passt nicht. Erwartet wird: %2.</translation>
    </message>
    <message>
        <source>“%1” is there already.</source>
        <translation>„%1“ ist schon da.</translation>
    </message>
    <message>
        <source>%1 is %2, and so cannot be %3.</source>
        <translation>%1 ist %2 und kann daher nicht %3 sein.</translation>
    </message>
    <message>
        <source>%1 is there already.</source>
        <translation>%1 ist schon da.</translation>
    </message>
    <message>
        <source>An exception needs a reason.</source>
        <translation>Eine Ausnahme braucht einen Grund.</translation>
    </message>
    <message>
        <source>This question takes one of its answers only.</source>
        <translation>Diese Frage erlaubt nur eine ihrer Antworten.</translation>
    </message>
    <message numerus="yes">
        <source>Only %n {value is|values are} allowed here.</source>
        <translation>
            <numerusform>Hier ist nur %n Wert erlaubt.</numerusform>
            <numerusform>Hier sind nur %n Werte erlaubt.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is not a file of answers, and is left as it is. Choose another name.</source>
        <translation>%1 ist keine Antwortdatei und bleibt unverändert. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>%1 has been edited here. Choose another file for the answers.</source>
        <translation>%1 wurde hier bearbeitet. Wählen Sie eine andere Datei für die Antworten.</translation>
    </message>
    <message>
        <source>Something else has just changed %1, so it was not written. Try again.</source>
        <translation>Etwas anderes hat %1 gerade geändert, daher wurde nicht geschrieben. Versuchen Sie es noch einmal.</translation>
    </message>
    <message>
        <source>“%1” is not one of the answers (%2).</source>
        <translation>„%1“ ist keine der Antworten (%2).</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: it could mean “%2” or “%3”.</source>
        <translation>„%1“ ist mehrdeutig: Es kann „%2“ oder „%3“ bedeuten.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: the list has more than one such entry.</source>
        <translation>„%1“ ist mehrdeutig: Die Liste hat mehrere solche Einträge.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: it does not show which of the alternatives is meant.</source>
        <translation>„%1“ ist mehrdeutig: Es zeigt nicht, welche Alternative gemeint ist.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: it could be any of %2. Write the IRI.</source>
        <translation>„%1“ ist mehrdeutig: Es passt auf %2. Schreiben Sie den IRI.</translation>
    </message>
    <message>
        <source>“%1” does not name %2. Write “?” if it is not known, or “exception:” and the reason if there is none.</source>
        <translation>„%1“ ist kein Name (erwartet wird: %2). Schreiben Sie „?“, wenn es nicht bekannt ist, oder „Ausnahme:“ und den Grund, wenn es nichts gibt.</translation>
    </message>
    <message>
        <source>name the wrong one</source>
        <translation>nennen Sie den falschen Wert</translation>
    </message>
    <message>
        <source>%1 is wrong</source>
        <translation>%1 ist falsch</translation>
    </message>
    <message>
        <source>%1 and %2 are the same</source>
        <translation>%1 und %2 sind identisch</translation>
    </message>
    <message>
        <source>name the wrong one, or write “%1 = %2”</source>
        <translation>nennen Sie den falschen Wert, oder schreiben Sie „%1 = %2“</translation>
    </message>
    <message>
        <source>%1, which is not allowed.</source>
        <translation>%1. Das ist nicht erlaubt.</translation>
    </message>
    <message numerus="yes">
        <source>%1, but only %2 {is|are} allowed.</source>
        <translation>
            <numerusform>%1, aber erlaubt ist nur %2.</numerusform>
            <numerusform>%1, aber erlaubt sind nur %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Which of these is wrong, or are two of them the same?</source>
        <translation>Was davon ist falsch, oder sind zwei davon identisch?</translation>
    </message>
    <message>
        <source>Is this wrong?</source>
        <translation>Ist das falsch?</translation>
    </message>
    <message>
        <source>Which of these is wrong?</source>
        <translation>Was davon ist falsch?</translation>
    </message>
    <message>
        <source>It is recorded that %1, but it must be %2. What is the right value?</source>
        <translation>Erfasst ist: %1. Erwartet wird aber: %2. Was ist der richtige Wert?</translation>
    </message>
    <message>
        <source>%1. Is %2 %3?</source>
        <translation>%1. Ist %2 %3?</translation>
    </message>
    <message>
        <source>Trim it</source>
        <translation>Leerraum kürzen</translation>
    </message>
    <message>
        <source>%1; or “trim”</source>
        <translation>%1; oder „kürzen“</translation>
    </message>
    <message>
        <source>It is wrong that %1</source>
        <translation>Das ist falsch: %1</translation>
    </message>
    <message>
        <source>%1; or “wrong” to remove it</source>
        <translation>%1; oder „fehlerhaft“, um es zu entfernen</translation>
    </message>
    <message>
        <source>Which of these is wrong, or are they the same?</source>
        <translation>Was davon ist falsch, oder sind sie identisch?</translation>
    </message>
    <message>
        <source>Is this an exception?</source>
        <translation>Ist das eine Ausnahme?</translation>
    </message>
    <message>
        <source>Is this fact wrong?</source>
        <translation>Ist diese Angabe falsch?</translation>
    </message>
    <message>
        <source>“exception:” and the reason</source>
        <translation>„Ausnahme:“ und der Grund</translation>
    </message>
    <message>
        <source>give the number. %1</source>
        <translation>nennen Sie die Nummer. %1</translation>
    </message>
    <message>
        <source>Is it true that %1?</source>
        <translation>Stimmt das: %1?</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>%1, as in 2024-03-31</source>
        <translation>%1, etwa 2024-03-31</translation>
    </message>
    <message>
        <source>name it</source>
        <translation>nennen Sie den Namen</translation>
    </message>
    <message>
        <source>Is every %1 one of these, and only one: %2?</source>
        <translation>Gehört jede Instanz von „%1“ zu genau einer dieser Klassen: %2?</translation>
    </message>
    <message>
        <source>Can something be both %1 and %2?</source>
        <translation>Kann etwas zugleich %1 und %2 sein?</translation>
    </message>
    <message>
        <source>Is %1 a role or a passing phase of %2, and not a kind of its own?</source>
        <translation>Ist „%1“ eine Rolle oder vorübergehende Phase für %2 und keine eigene Art?</translation>
    </message>
    <message>
        <source>Is it right that %1 stands alone, with no other kind of %2 to set against it?</source>
        <translation>Stimmt es, dass „%1“ allein steht, ohne eine andere Art von „%2“ als Gegenstück?</translation>
    </message>
    <message>
        <source>Or is there none?</source>
        <translation>Oder gibt es keinen?</translation>
    </message>
    <message>
        <source>%1; or “none”</source>
        <translation>%1; oder „keiner“</translation>
    </message>
    <message>
        <source>There is none</source>
        <translation>Es gibt keinen</translation>
    </message>
    <message>
        <source>What do people call “%1”?</source>
        <translation>Wie nennt man „%1“?</translation>
    </message>
    <message>
        <source>What does “%1” mean? Define it in a sentence.</source>
        <translation>Was bedeutet „%1“? Definieren Sie es in einem Satz.</translation>
    </message>
    <message>
        <source>yes or no</source>
        <translation>ja oder nein</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Is %1 %2?</source>
        <translation>Ist %1 %2?</translation>
    </message>
    <message>
        <source>Is %1 another name for %2?</source>
        <translation>Ist %1 ein anderer Name für %2?</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 ist %2</translation>
    </message>
    <message>
        <source>Which is true: %1?</source>
        <translation>Was trifft zu: %1?</translation>
    </message>
    <message>
        <source>, or </source>
        <translation>, oder </translation>
    </message>
    <message>
        <source>%1; or name another</source>
        <translation>%1; oder nennen Sie etwas anderes</translation>
    </message>
    <message>
        <source>How does this go on: “%1”?</source>
        <translation>Wie geht das weiter: „%1“?</translation>
    </message>
    <message>
        <source>At least %1 are needed.</source>
        <translation>Mindestens %1 sind nötig.</translation>
    </message>
    <message numerus="yes">
        <source>At least %1 are needed, and so far there {is|are} %2.</source>
        <translation>
            <numerusform>Mindestens %1 sind nötig, und bisher gibt es %2.</numerusform>
            <numerusform>Mindestens %1 sind nötig, und bisher gibt es %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Use the default: %1</source>
        <translation>Die Vorgabe verwenden: %1</translation>
    </message>
    <message>
        <source>%1; or “default” for %2</source>
        <translation>%1; oder „Vorgabe“ für %2</translation>
    </message>
    <message>
        <source>This is a workbook. Save its sheet as CSV.</source>
        <translation>Dies ist eine Arbeitsmappe. Speichern Sie ihr Blatt als CSV.</translation>
    </message>
    <message>
        <source>A quotation mark opens in row %1 and never closes.</source>
        <translation>In Zeile %1 beginnt ein Anführungszeichen, das nie geschlossen wird.</translation>
    </message>
    <message>
        <source>No row has the headings “id” and “answer”. Fill in a sheet that Ontogauge wrote, and save it as CSV.</source>
        <translation>Keine Zeile hat die Überschriften „id“ und „answer“. Füllen Sie einen Fragebogen von Ontogauge aus, und speichern Sie ihn als CSV.</translation>
    </message>
    <message>
        <source>Row %1 is left out. %2</source>
        <translation>Zeile %1 wird ausgelassen. %2</translation>
    </message>
    <message>
        <source>It has an answer, but no id.</source>
        <translation>Sie hat eine Antwort, aber keine ID.</translation>
    </message>
    <message>
        <source>No open question has the id “%1”. It may have been answered since, or the sheet was made with other files or options.</source>
        <translation>Keine offene Frage hat die ID „%1“. Vielleicht wurde sie inzwischen beantwortet, oder der Fragebogen entstand mit anderen Dateien oder Optionen.</translation>
    </message>
    <message>
        <source>%1 has another answer to it: “%2”. To correct that, delete it there, or import into a new file.</source>
        <translation>%1 enthält eine andere Antwort darauf: „%2“. Löschen Sie diese zum Korrigieren dort, oder importieren Sie in eine neue Datei.</translation>
    </message>
    <message>
        <source>With it there would be a clash: %1</source>
        <translation>Mit ihr gäbe es einen Widerspruch: %1</translation>
    </message>
    <message>
        <source>%1 has answers in it, and is left as it is. Choose another name.</source>
        <translation>%1 enthält Antworten und bleibt unverändert. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>exactly one %1</source>
        <translation>genau einen %1</translation>
    </message>
    <message>
        <source>at least one %1</source>
        <translation>mindestens einen %1</translation>
    </message>
    <message>
        <source>%1 of %2 instances of %3 have %4.</source>
        <translation>%1 von %2 Instanzen von „%3“ haben %4.</translation>
    </message>
    <message>
        <source>%1: %2 → %3</source>
        <translation>%1: %2 → %3</translation>
    </message>
    <message>
        <source>Completeness by class</source>
        <translation>Vollständigkeit nach Klasse</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Antworten</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Nicht bekannt</translation>
    </message>
    <message>
        <source>Exceptions</source>
        <translation>Ausnahmen</translation>
    </message>
    <message>
        <source>New objects</source>
        <translation>Neue Objekte</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>Noch offen</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n {violation|violations}</source>
        <translation>
            <numerusform>%1: %n Verstoß</numerusform>
            <numerusform>%1: %n Verstöße</numerusform>
        </translation>
    </message>
    <message>
        <source>Before and after</source>
        <translation>Vorher und nachher</translation>
    </message>
    <message>
        <source>Completeness</source>
        <translation>Vollständigkeit</translation>
    </message>
    <message>
        <source>Violations: %1 → %2</source>
        <translation>Verstöße: %1 → %2</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: its mark could part thousands or decimals. Write it with no mark for thousands, or with one more decimal.</source>
        <translation>„%1“ ist mehrdeutig: Das Zeichen kann Tausender oder Dezimalstellen trennen. Schreiben Sie die Zahl ohne Tausendertrennzeichen oder mit einer Dezimalstelle mehr.</translation>
    </message>
    <message>
        <source>The date “%1” is ambiguous: give the year in full.</source>
        <translation>Das Datum „%1“ ist mehrdeutig: Schreiben Sie das Jahr aus.</translation>
    </message>
    <message>
        <source>The date “%1” is ambiguous: it could be %2 or %3. Write one of these.</source>
        <translation>Das Datum „%1“ ist mehrdeutig: Es kann %2 oder %3 sein. Schreiben Sie eines davon.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>What is the %1 %2 of %3?</source>
        <comment>a language, a property and an object</comment>
        <translation>Welchen Wert hat %3 für „%2“ in dieser Sprache: %1?</translation>
    </message>
    <message>
        <source>Who or what has %1 as its value for “%2”?</source>
        <translation>Wer oder was hat %1 als Wert für „%2“?</translation>
    </message>
    <message>
        <source>Which value does %1 have for “%2”?</source>
        <translation>Welchen Wert hat %1 für „%2“?</translation>
    </message>
    <message>
        <source>The ontology says that there is one.</source>
        <translation>Die Ontologie sagt, dass es das gibt.</translation>
    </message>
    <message>
        <source>This is a %1 archive, or a document packed as one. Unpack it and open the RDF file inside.</source>
        <translation>Dies ist ein %1-Archiv oder ein so gepacktes Dokument. Entpacken Sie es, und öffnen Sie die RDF-Datei darin.</translation>
    </message>
    <message>
        <source>There is a control character here, number %1. Remove it.</source>
        <translation>Hier steht ein Steuerzeichen, Nummer %1. Entfernen Sie es.</translation>
    </message>
    <message>
        <source>This is a binary file. Export it as text from the program that made it: an ontology as Turtle or RDF/XML, a sheet as CSV.</source>
        <translation>Dies ist eine Binärdatei. Exportieren Sie sie als Text aus dem Programm, das sie erzeugt hat: eine Ontologie als Turtle oder RDF/XML, eine Tabelle als CSV.</translation>
    </message>
    <message>
        <source>The encoding %1 is not known. Save the file as UTF-8 and declare that.</source>
        <translation>Die Kodierung %1 ist unbekannt. Speichern Sie die Datei als UTF-8, und deklarieren Sie das.</translation>
    </message>
    <message>
        <source>The bytes here are not %1 text. Save the file as UTF-8.</source>
        <translation>Die Bytes hier sind kein Text in %1. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>The file is read as %1, as it declares, but it looks like UTF-8. If accents come out wrong, declare UTF-8.</source>
        <translation>Die Datei wird wie deklariert als %1 gelesen, sieht aber nach UTF-8 aus. Wenn Umlaute falsch erscheinen, deklarieren Sie UTF-8.</translation>
    </message>
    <message>
        <source>The file is UTF-8, but the character here is not. Type it again and save as UTF-8.</source>
        <translation>Die Datei ist UTF-8, das Zeichen hier aber nicht. Tippen Sie es neu, und speichern Sie als UTF-8.</translation>
    </message>
    <message>
        <source>The file is not UTF-8, so it is read as Windows-1252. Save it as UTF-8 to be sure of characters such as this one.</source>
        <translation>Die Datei ist nicht UTF-8 und wird als Windows-1252 gelesen. Speichern Sie sie als UTF-8, damit Zeichen wie dieses sicher stimmen.</translation>
    </message>
    <message>
        <source>This is a folder. Name the files in it that are to be read.</source>
        <translation>Dies ist ein Ordner. Nennen Sie die Dateien darin, die gelesen werden sollen.</translation>
    </message>
    <message>
        <source>There is no such file. Check its name and folder.</source>
        <translation>Diese Datei gibt es nicht. Prüfen Sie Namen und Ordner.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Die Datei kann nicht gelesen werden: %1.</translation>
    </message>
    <message>
        <source>At most %1 MiB are read from a pipe. Save the data as a file and open that.</source>
        <translation>Aus einer Pipe werden höchstens %1 MiB gelesen. Speichern Sie die Daten als Datei, und öffnen Sie diese.</translation>
    </message>
    <message>
        <source>This gzip file is damaged or cut short. Fetch or compress it again.</source>
        <translation>Diese gzip-Datei ist beschädigt oder abgeschnitten. Laden oder komprimieren Sie sie neu.</translation>
    </message>
    <message>
        <source>This gzip file holds more than %1 MiB. Unpack it and open the result.</source>
        <translation>Diese gzip-Datei enthält mehr als %1 MiB. Entpacken Sie sie, und öffnen Sie das Ergebnis.</translation>
    </message>
    <message>
        <source>An IRI cannot hold a space. Remove it, or write %1 in its place.</source>
        <translation>Ein IRI kann kein Leerzeichen enthalten. Entfernen Sie es, oder schreiben Sie stattdessen %1.</translation>
    </message>
    <message>
        <source>An IRI cannot hold this character. Remove it, or write %1 in its place.</source>
        <translation>Ein IRI kann dieses Zeichen nicht enthalten. Entfernen Sie es, oder schreiben Sie stattdessen %1.</translation>
    </message>
    <message>
        <source>The prefix %1: already stands for &lt;%2&gt;. From here on it stands for &lt;%3&gt;.</source>
        <translation>Das Präfix %1: steht schon für &lt;%2&gt;. Ab hier steht es für &lt;%3&gt;.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; holds a space or another character that an IRI cannot. It and any more like it are read as written, but other tools may refuse them. Write %2 for a space.</source>
        <translation>&lt;%1&gt; enthält ein Leerzeichen oder ein anderes in IRIs verbotenes Zeichen. Er und ähnliche werden gelesen, wie sie dastehen, aber andere Werkzeuge lehnen sie vielleicht ab. Schreiben Sie %2 für ein Leerzeichen.</translation>
    </message>
    <message>
        <source>The prefix &quot;%1:&quot; of %2 is not declared. Add a Prefix for it at the top of the file, or write the IRI in full.</source>
        <translation>Das Präfix &quot;%1:&quot; von %2 ist nicht deklariert. Ergänzen Sie am Anfang der Datei ein Prefix, oder schreiben Sie den IRI aus.</translation>
    </message>
    <message>
        <source>This anonymous individual has no label. Give it one.</source>
        <translation>Dieses anonyme Individuum hat keine Kennung. Geben Sie ihm eine.</translation>
    </message>
    <message>
        <source>A cardinality is a whole number from 0 up, which &quot;%1&quot; is not.</source>
        <translation>Eine Kardinalität ist eine ganze Zahl ab 0, und &quot;%1&quot; ist keine.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a language tag. Write one like en or pt-BR.</source>
        <translation>&quot;%1&quot; ist kein Sprachkürzel. Schreiben Sie etwa de oder pt-BR.</translation>
    </message>
    <message>
        <source>In the functional syntax a backslash escapes only a quotation mark or a backslash. Any other is kept as part of its string.</source>
        <translation>In der funktionalen Syntax maskiert ein Backslash nur ein Anführungszeichen oder einen Backslash. Jeder andere bleibt Teil seiner Zeichenkette.</translation>
    </message>
    <message>
        <source>This IRI is never closed. End it with &quot;&gt;&quot;.</source>
        <translation>Dieser IRI wird nie geschlossen. Beenden Sie ihn mit &quot;&gt;&quot;.</translation>
    </message>
    <message>
        <source>This string is never closed. End it with a quotation mark.</source>
        <translation>Diese Zeichenkette wird nie geschlossen. Beenden Sie sie mit einem Anführungszeichen.</translation>
    </message>
    <message>
        <source>A control character, number %1, stands here. Remove it.</source>
        <translation>Hier steht ein Steuerzeichen, Nummer %1. Entfernen Sie es.</translation>
    </message>
    <message>
        <source>The character &quot;%1&quot; cannot stand outside a string or a full IRI.</source>
        <translation>Das Zeichen &quot;%1&quot; kann nur in einer Zeichenkette oder einem vollständigen IRI stehen.</translation>
    </message>
    <message>
        <source>Prefix or Ontology</source>
        <translation>Prefix oder Ontology</translation>
    </message>
    <message>
        <source>The ontology ends before this. Look for one &quot;)&quot; too many above.</source>
        <translation>Die Ontologie endet davor. Suchen Sie weiter oben eine &quot;)&quot; zu viel.</translation>
    </message>
    <message>
        <source>The file ends where %1 should come.</source>
        <translation>Die Datei endet, wo dies folgen sollte: %1.</translation>
    </message>
    <message>
        <source>Here %1 should come, not &quot;%2&quot;.</source>
        <translation>Hier steht &quot;%2&quot;. Erwartet wird: %1.</translation>
    </message>
    <message>
        <source>The bracket of %1 is never closed. Add &quot;)&quot;.</source>
        <translation>Die Klammer von %1 wird nie geschlossen. Ergänzen Sie &quot;)&quot;.</translation>
    </message>
    <message>
        <source>a prefix name that ends with a colon</source>
        <translation>ein Präfixname, der auf einen Doppelpunkt endet</translation>
    </message>
    <message>
        <source>an IRI between &quot;&lt;&quot; and &quot;&gt;&quot;</source>
        <translation>ein IRI zwischen &quot;&lt;&quot; und &quot;&gt;&quot;</translation>
    </message>
    <message>
        <source>a keyword, an IRI, a literal or &quot;)&quot;</source>
        <translation>ein Schlüsselwort, ein IRI, ein Literal oder &quot;)&quot;</translation>
    </message>
    <message>
        <source>%1 is neither a keyword with its bracket nor an IRI. For a name, write a prefix before it, as in :%1.</source>
        <translation>%1 ist weder ein Schlüsselwort mit Klammer noch ein IRI. Schreiben Sie vor einen Namen ein Präfix, wie in :%1.</translation>
    </message>
    <message>
        <source>the bracketed lists of the key&apos;s object properties and data properties</source>
        <translation>die geklammerten Listen der Objekt- und Dateneigenschaften des Schlüssels</translation>
    </message>
    <message>
        <source>This facet has no value. Add a literal after it.</source>
        <translation>Diese Facette hat keinen Wert. Ergänzen Sie danach ein Literal.</translation>
    </message>
    <message>
        <source>a named class</source>
        <translation>eine benannte Klasse</translation>
    </message>
    <message>
        <source>a named object property</source>
        <translation>eine benannte Objekteigenschaft</translation>
    </message>
    <message>
        <source>a data property</source>
        <translation>eine Dateneigenschaft</translation>
    </message>
    <message>
        <source>an annotation property</source>
        <translation>eine Annotationseigenschaft</translation>
    </message>
    <message>
        <source>an entity with its kind, such as Class or ObjectProperty</source>
        <translation>eine Entität mit ihrer Art, etwa Class oder ObjectProperty</translation>
    </message>
    <message>
        <source>an anonymous individual</source>
        <translation>ein anonymes Individuum</translation>
    </message>
    <message>
        <source>a facet with its value</source>
        <translation>eine Facette mit ihrem Wert</translation>
    </message>
    <message>
        <source>an atom</source>
        <translation>ein Atom</translation>
    </message>
    <message>
        <source>a Body</source>
        <translation>ein Body</translation>
    </message>
    <message>
        <source>a Head</source>
        <translation>ein Head</translation>
    </message>
    <message>
        <source>a class expression</source>
        <translation>ein Klassenausdruck</translation>
    </message>
    <message>
        <source>a data range</source>
        <translation>ein Datenbereich</translation>
    </message>
    <message>
        <source>an object property</source>
        <translation>eine Objekteigenschaft</translation>
    </message>
    <message>
        <source>an object property or a chain of them</source>
        <translation>eine Objekteigenschaft oder eine Kette davon</translation>
    </message>
    <message>
        <source>an object or data property</source>
        <translation>eine Objekt- oder Dateneigenschaft</translation>
    </message>
    <message>
        <source>an IRI or an anonymous individual</source>
        <translation>ein IRI oder ein anonymes Individuum</translation>
    </message>
    <message>
        <source>a literal, an IRI or an anonymous individual</source>
        <translation>ein Literal, ein IRI oder ein anonymes Individuum</translation>
    </message>
    <message>
        <source>a variable or an individual</source>
        <translation>eine Variable oder ein Individuum</translation>
    </message>
    <message>
        <source>a variable or a literal</source>
        <translation>eine Variable oder ein Literal</translation>
    </message>
    <message>
        <source>an axiom, an import or an annotation</source>
        <translation>ein Axiom, ein Import oder eine Annotation</translation>
    </message>
    <message>
        <source>%1 cannot stand here. Check that everything before it is closed.</source>
        <translation>%1 kann hier nicht stehen. Prüfen Sie, ob alles davor geschlossen ist.</translation>
    </message>
    <message>
        <source>OWL 2 has nothing called %1.</source>
        <translation>In OWL 2 heißt nichts %1.</translation>
    </message>
    <message>
        <source>OWL 2 has nothing called %1. Did you mean %2?</source>
        <translation>In OWL 2 heißt nichts %1. Meinten Sie %2?</translation>
    </message>
    <message>
        <source>This is nested more than %1 levels deep, which is the limit. Give some of the inner expressions names of their own.</source>
        <translation>Dies ist mehr als %1 Ebenen tief verschachtelt, und das ist die Grenze. Geben Sie einigen inneren Ausdrücken eigene Namen.</translation>
    </message>
    <message>
        <source>%1 has too few arguments. Add %2.</source>
        <translation>%1 hat zu wenige Argumente. Es fehlt: %2.</translation>
    </message>
    <message>
        <source>%1 has too many arguments. It should end here, before %2.</source>
        <translation>%1 hat zu viele Argumente und sollte hier enden. Es folgt aber: %2.</translation>
    </message>
    <message>
        <source>%1 needs %2 here, but has %3.</source>
        <translation>In %1 wird hier %2 erwartet, es steht aber %3 da.</translation>
    </message>
    <message>
        <source>The text &quot;%1&quot; stands where only elements can. Remove it.</source>
        <translation>Der Text &quot;%1&quot; steht, wo nur Elemente stehen können. Entfernen Sie ihn.</translation>
    </message>
    <message>
        <source>%1 can hold only text. Close it before this element, or write &quot;&amp;lt;&quot; for &quot;&lt;&quot;.</source>
        <translation>%1 kann nur Text enthalten. Schließen Sie es vor diesem Element, oder schreiben Sie &quot;&amp;lt;&quot; für &quot;&lt;&quot;.</translation>
    </message>
    <message>
        <source>The element %1 is in the namespace &lt;%2&gt;, but OWL/XML uses &lt;%3&gt;.</source>
        <translation>Das Element %1 liegt im Namensraum &lt;%2&gt;, aber OWL/XML verwendet &lt;%3&gt;.</translation>
    </message>
    <message>
        <source>The attribute %1 is no part of OWL/XML and is left out.</source>
        <translation>Das Attribut %1 gehört nicht zu OWL/XML und wird ausgelassen.</translation>
    </message>
    <message>
        <source>OWL/XML starts with an Ontology element, not %1.</source>
        <translation>OWL/XML beginnt mit einem Element Ontology, nicht mit %1.</translation>
    </message>
    <message>
        <source>%1 has both IRI and abbreviatedIRI. Remove one of them.</source>
        <translation>%1 hat sowohl IRI als auch abbreviatedIRI. Entfernen Sie eines davon.</translation>
    </message>
    <message>
        <source>A literal cannot have both a datatype and a language. Where it has both, the language is left out.</source>
        <translation>Ein Literal kann nicht zugleich einen Datentyp und eine Sprache haben. Wo es beides hat, entfällt die Sprache.</translation>
    </message>
    <message>
        <source>The OWL API wrote this file, so its relative IRIs are read as that meant them: &quot;%1&quot; is &lt;%2&gt;, where the standard gives &lt;%3&gt;.</source>
        <translation>Die OWL API hat diese Datei geschrieben, daher werden relative IRIs in ihrem Sinn gelesen: &quot;%1&quot; ist &lt;%2&gt;, wo der Standard &lt;%3&gt; ergibt.</translation>
    </message>
    <message>
        <source>%1 needs the attribute %2.</source>
        <translation>%1 braucht das Attribut %2.</translation>
    </message>
    <message>
        <source>%1 takes no attribute %2. Remove it.</source>
        <translation>%1 erlaubt kein Attribut %2. Entfernen Sie es.</translation>
    </message>
    <message>
        <source>%1 takes no attribute %2. Did you mean %3?</source>
        <translation>%1 erlaubt kein Attribut %2. Meinten Sie %3?</translation>
    </message>
    <message>
        <source>%1 can hold no elements. Close it before this one.</source>
        <translation>%1 kann keine Elemente enthalten. Schließen Sie es vor diesem.</translation>
    </message>
    <message>
        <source>“%1” is not a language tag. Write one such as en or en-GB.</source>
        <translation>„%1“ ist kein Sprachkürzel. Schreiben Sie etwa de oder de-AT.</translation>
    </message>
    <message>
        <source>RDF/XML has no place for text here. Remove it, or put it in a property element of its own.</source>
        <translation>RDF/XML hat hier keinen Platz für Text. Entfernen Sie ihn, oder setzen Sie ihn in ein eigenes Eigenschaftselement.</translation>
    </message>
    <message>
        <source>Elements nest more than %1 deep here. Give some of the nodes an rdf:nodeID and describe them apart.</source>
        <translation>Die Elemente sind hier mehr als %1 Ebenen tief verschachtelt. Geben Sie einigen Knoten eine rdf:nodeID, und beschreiben Sie sie getrennt.</translation>
    </message>
    <message>
        <source>The element %1 has no namespace. Give it a prefix, or declare one with xmlns.</source>
        <translation>Das Element %1 hat keinen Namensraum. Geben Sie ihm ein Präfix, oder deklarieren Sie einen mit xmlns.</translation>
    </message>
    <message>
        <source>%1 is no longer part of RDF. Describe each resource with rdf:about.</source>
        <translation>%1 gehört nicht mehr zu RDF. Beschreiben Sie jede Ressource mit rdf:about.</translation>
    </message>
    <message>
        <source>The prefix %1: is not declared. Add xmlns:%1 with its namespace to the first element.</source>
        <translation>Das Präfix %1: ist nicht deklariert. Ergänzen Sie im ersten Element xmlns:%1 mit seinem Namensraum.</translation>
    </message>
    <message>
        <source>The prefix %1: is not declared. Add this to the first element: xmlns:%1=&quot;%2&quot;</source>
        <translation>Das Präfix %1: ist nicht deklariert. Ergänzen Sie im ersten Element: xmlns:%1=&quot;%2&quot;</translation>
    </message>
    <message>
        <source>This is an XML catalog, which only says where imports are. Open the ontology beside it.</source>
        <translation>Dies ist ein XML-Katalog, der nur sagt, wo Importe liegen. Öffnen Sie die Ontologie daneben.</translation>
    </message>
    <message>
        <source>This is XML, but neither RDF/XML nor OWL/XML. RDF/XML starts with an rdf:RDF element in the namespace http://www.w3.org/1999/02/22-rdf-syntax-ns#.</source>
        <translation>Dies ist XML, aber weder RDF/XML noch OWL/XML. RDF/XML beginnt mit einem Element rdf:RDF im Namensraum http://www.w3.org/1999/02/22-rdf-syntax-ns#.</translation>
    </message>
    <message>
        <source>This XML is read as RDF/XML, but it never names the RDF namespace. Check that it is the right file.</source>
        <translation>Dieses XML wird als RDF/XML gelesen, nennt aber nie den RDF-Namensraum. Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>This is an HTML page, not RDF. If it shows an ontology, download the raw file in Turtle or RDF/XML.</source>
        <translation>Dies ist eine HTML-Seite, kein RDF. Wenn sie eine Ontologie zeigt, laden Sie die Rohdatei als Turtle oder RDF/XML herunter.</translation>
    </message>
    <message>
        <source>This is a Git LFS pointer, not the file itself. Fetch the file with: git lfs pull</source>
        <translation>Dies ist ein Git-LFS-Zeiger, nicht die Datei selbst. Holen Sie die Datei mit: git lfs pull</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 wird gelesen</translation>
    </message>
    <message>
        <source>The file is named as %1 but is read as %2. Give it the extension %3.</source>
        <translation>Die Datei ist als %1 benannt, wird aber als %2 gelesen. Geben Sie ihr die Endung %3.</translation>
    </message>
    <message>
        <source>The prefix %1: is not declared. Add this line at the top: @prefix %1: &lt;%2&gt; .</source>
        <translation>Das Präfix %1: ist nicht deklariert. Ergänzen Sie oben diese Zeile: @prefix %1: &lt;%2&gt; .</translation>
    </message>
    <message>
        <source>A full IRI must stand between &lt; and &gt;.</source>
        <translation>Ein vollständiger IRI muss zwischen &lt; und &gt; stehen.</translation>
    </message>
    <message>
        <source>The prefix %1: is not declared. Add a line with its namespace at the top, such as: @prefix %1: &lt;http://example.org/&gt; .</source>
        <translation>Das Präfix %1: ist nicht deklariert. Ergänzen Sie oben eine Zeile mit seinem Namensraum, etwa: @prefix %1: &lt;http://example.org/&gt; .</translation>
    </message>
    <message>
        <source>This IRI is not closed. End it with &gt;.</source>
        <translation>Dieser IRI ist nicht geschlossen. Beenden Sie ihn mit &gt;.</translation>
    </message>
    <message>
        <source>This string is not closed. End it with %1.</source>
        <translation>Diese Zeichenkette ist nicht geschlossen. Beenden Sie sie mit %1.</translation>
    </message>
    <message>
        <source>This string is not closed on its line. End it with %1, or write a line break as \n.</source>
        <translation>Diese Zeichenkette wird in ihrer Zeile nicht geschlossen. Beenden Sie sie mit %1, oder schreiben Sie einen Zeilenumbruch als \n.</translation>
    </message>
    <message>
        <source>This backslash does not begin an escape such as \n or \u00E9. For a backslash itself, write two.</source>
        <translation>Dieser Backslash beginnt keine Escape-Sequenz wie \n oder \u00E9. Für einen Backslash selbst schreiben Sie zwei.</translation>
    </message>
    <message>
        <source>This escape is not a Unicode character. Write the character itself, or \U and the eight digits of its code point.</source>
        <translation>Diese Escape-Sequenz ist kein Unicode-Zeichen. Schreiben Sie das Zeichen selbst oder \U und die acht Ziffern seines Codepunkts.</translation>
    </message>
    <message>
        <source>A blank node needs a label after _: that begins with a letter or digit.</source>
        <translation>Ein leerer Knoten braucht nach _: eine Kennung, die mit einem Buchstaben oder einer Ziffer beginnt.</translation>
    </message>
    <message>
        <source>In a name, two hexadecimal digits must follow %. For the sign itself, put a backslash before it.</source>
        <translation>In einem Namen folgen auf % zwei Hexadezimalziffern. Für das Zeichen selbst setzen Sie einen Backslash davor.</translation>
    </message>
    <message>
        <source>A name cannot hold this escape. Write the full IRI between &lt; and &gt;.</source>
        <translation>Ein Name kann diese Escape-Sequenz nicht enthalten. Schreiben Sie den vollständigen IRI zwischen &lt; und &gt;.</translation>
    </message>
    <message>
        <source>The } that ends the graph must come here.</source>
        <translation>Hier muss die } stehen, die den Graphen beendet.</translation>
    </message>
    <message>
        <source>The file ends too soon. %1</source>
        <translation>Die Datei endet zu früh. %1</translation>
    </message>
    <message>
        <source>This is a typographic quote. Write a straight one: &quot;</source>
        <translation>Dies ist ein typografisches Anführungszeichen. Schreiben Sie ein gerades: &quot;</translation>
    </message>
    <message>
        <source>There is an invisible character here, such as a no-break space. Replace it with a plain space.</source>
        <translation>Hier steht ein unsichtbares Zeichen, etwa ein geschütztes Leerzeichen. Ersetzen Sie es durch ein einfaches.</translation>
    </message>
    <message>
        <source>Found “%1”. %2</source>
        <translation>Gefunden wurde „%1“. %2</translation>
    </message>
    <message>
        <source>A prefix that ends in a colon must come here.</source>
        <translation>Hier muss ein Präfix stehen, das auf einen Doppelpunkt endet.</translation>
    </message>
    <message>
        <source>An IRI between &lt; and &gt; must come here.</source>
        <translation>Hier muss ein IRI zwischen &lt; und &gt; stehen.</translation>
    </message>
    <message>
        <source>A dot must first end the declaration before it.</source>
        <translation>Zuerst muss ein Punkt die Deklaration davor beenden.</translation>
    </message>
    <message>
        <source>PREFIX and BASE take no dot, unlike @prefix and @base. Remove it.</source>
        <translation>PREFIX und BASE haben anders als @prefix und @base keinen Punkt. Entfernen Sie ihn.</translation>
    </message>
    <message>
        <source>The name of a graph must come here.</source>
        <translation>Hier muss der Name eines Graphen stehen.</translation>
    </message>
    <message>
        <source>A { must come here.</source>
        <translation>Hier muss eine { stehen.</translation>
    </message>
    <message>
        <source>A dot must first end the statement, or a semicolon or comma continue it.</source>
        <translation>Zuerst muss ein Punkt die Aussage beenden oder ein Semikolon oder Komma sie fortsetzen.</translation>
    </message>
    <message>
        <source>A dot, a semicolon, a comma or the } that ends the graph must come here.</source>
        <translation>Hier muss ein Punkt, ein Semikolon, ein Komma oder die } stehen, die den Graphen beendet.</translation>
    </message>
    <message>
        <source>A statement must begin with an IRI, a prefixed name or a blank node.</source>
        <translation>Eine Aussage muss mit einem IRI, einem Namen mit Präfix oder einem leeren Knoten beginnen.</translation>
    </message>
    <message>
        <source>A property must come here: an IRI, a prefixed name or the word a.</source>
        <translation>Hier muss eine Eigenschaft stehen: ein IRI, ein Name mit Präfix oder das Wort a.</translation>
    </message>
    <message>
        <source>A value must come here: an IRI, a prefixed name, a blank node, a number or a string in quotes.</source>
        <translation>Hier muss ein Wert stehen: ein IRI, ein Name mit Präfix, ein leerer Knoten, eine Zahl oder eine Zeichenkette in Anführungszeichen.</translation>
    </message>
    <message>
        <source>A language tag such as @en or @en-GB must come here.</source>
        <translation>Hier muss ein Sprachkürzel wie @de oder @de-AT stehen.</translation>
    </message>
    <message>
        <source>The IRI or prefixed name of a datatype must come here.</source>
        <translation>Hier muss der IRI oder der Name eines Datentyps stehen.</translation>
    </message>
    <message>
        <source>Brackets nest more than %1 deep here. Give some of the nodes labels and describe them apart.</source>
        <translation>Die Klammern sind hier mehr als %1 Ebenen tief verschachtelt. Geben Sie einigen Knoten Kennungen, und beschreiben Sie sie getrennt.</translation>
    </message>
    <message>
        <source>A semicolon, a comma or the ] that closes the open [ must come here.</source>
        <translation>Hier muss ein Semikolon, ein Komma oder die ] zur offenen [ stehen.</translation>
    </message>
    <message>
        <source>A list has only spaces between its items, and must end with ).</source>
        <translation>Eine Liste hat nur Leerzeichen zwischen ihren Einträgen und muss mit ) enden.</translation>
    </message>
    <message>
        <source>%1 does not allow this. It has one statement a line, with full IRIs, strings in double quotes and no abbreviations.</source>
        <translation>%1 erlaubt das nicht. Es hat eine Aussage je Zeile, mit vollständigen IRIs, Zeichenketten in doppelten Anführungszeichen und ohne Abkürzungen.</translation>
    </message>
    <message>
        <source>%1 does not allow a graph to be named in this way.</source>
        <translation>%1 erlaubt nicht, einen Graphen so zu benennen.</translation>
    </message>
    <message>
        <source>The file ends before the XML is closed. It may have been cut short.</source>
        <translation>Die Datei endet, bevor das XML geschlossen ist. Vielleicht ist sie abgeschnitten.</translation>
    </message>
    <message>
        <source>XML does not allow this character here. Check the quotes before it, and in text write &amp; as &amp;amp; and &lt; as &amp;lt;.</source>
        <translation>XML erlaubt dieses Zeichen hier nicht. Prüfen Sie die Anführungszeichen davor, und schreiben Sie im Text &amp; als &amp;amp; und &lt; als &amp;lt;.</translation>
    </message>
    <message>
        <source>An entity used here is not declared. Declare it in the DOCTYPE, or write its text out.</source>
        <translation>Eine hier verwendete Entität ist nicht deklariert. Deklarieren Sie sie im DOCTYPE, oder schreiben Sie ihren Text aus.</translation>
    </message>
    <message>
        <source>Entities make this file more than %1 times as large. Write their text out.</source>
        <translation>Entitäten machen diese Datei mehr als %1-mal so groß. Schreiben Sie ihren Text aus.</translation>
    </message>
    <message>
        <source>This is not well-formed XML (%1).</source>
        <translation>Dies ist kein wohlgeformtes XML (%1).</translation>
    </message>
    <message>
        <source>Default values of attributes make this file more than %1 times as large. Remove them from the DOCTYPE.</source>
        <translation>Vorgabewerte von Attributen machen diese Datei mehr als %1-mal so groß. Entfernen Sie sie aus dem DOCTYPE.</translation>
    </message>
    <message>
        <source>This entity stands for %1, but nothing outside the file is read. Write its text out.</source>
        <translation>Diese Entität steht für %1, aber außerhalb der Datei wird nichts gelesen. Schreiben Sie ihren Text aus.</translation>
    </message>
    <message>
        <source>This property chain is empty.</source>
        <translation>Diese Eigenschaftskette ist leer.</translation>
    </message>
    <message>
        <source>owl:members needs a subject of type owl:AllDisjointClasses, owl:AllDisjointProperties or owl:AllDifferent.</source>
        <translation>owl:members braucht ein Subjekt vom Typ owl:AllDisjointClasses, owl:AllDisjointProperties oder owl:AllDifferent.</translation>
    </message>
    <message>
        <source>A negative assertion needs owl:assertionProperty, and owl:targetIndividual or owl:targetValue.</source>
        <translation>Eine negative Behauptung braucht owl:assertionProperty sowie owl:targetIndividual oder owl:targetValue.</translation>
    </message>
    <message>
        <source>owl:sameAs joins two individuals, but this one has a literal. Write an IRI in angle brackets, not in quotes.</source>
        <translation>owl:sameAs verbindet zwei Individuen, hat hier aber ein Literal. Schreiben Sie einen IRI in spitzen Klammern, nicht in Anführungszeichen.</translation>
    </message>
    <message>
        <source>An axiom is left out, so results may be incomplete. %1</source>
        <translation>Ein Axiom wird ausgelassen, daher können die Ergebnisse unvollständig sein. %1</translation>
    </message>
    <message>
        <source>This expression contains itself. Give it a name, and use that name inside it.</source>
        <translation>Dieser Ausdruck enthält sich selbst. Geben Sie ihm einen Namen, und verwenden Sie diesen darin.</translation>
    </message>
    <message>
        <source>This expression is nested more than %1 levels deep.</source>
        <translation>Dieser Ausdruck ist mehr als %1 Ebenen tief verschachtelt.</translation>
    </message>
    <message>
        <source>Written out, this expression has more than %1 parts.</source>
        <translation>Ausgeschrieben hat dieser Ausdruck mehr als %1 Teile.</translation>
    </message>
    <message>
        <source>%1 is a literal where a class is needed. Write the class&apos;s name with no quotes.</source>
        <translation>%1 ist ein Literal, wo eine Klasse nötig ist. Schreiben Sie den Namen der Klasse ohne Anführungszeichen.</translation>
    </message>
    <message>
        <source>A list stands where a class is needed. Put it in [ owl:intersectionOf ( … ) ] or [ owl:unionOf ( … ) ].</source>
        <translation>Eine Liste steht, wo eine Klasse nötig ist. Setzen Sie sie in [ owl:intersectionOf ( … ) ] oder [ owl:unionOf ( … ) ].</translation>
    </message>
    <message>
        <source>This blank node describes no class. Give it owl:onProperty and a test such as owl:someValuesFrom, or owl:intersectionOf, owl:unionOf, owl:complementOf or owl:oneOf.</source>
        <translation>Dieser leere Knoten beschreibt keine Klasse. Geben Sie ihm owl:onProperty und einen Test wie owl:someValuesFrom, oder owl:intersectionOf, owl:unionOf, owl:complementOf oder owl:oneOf.</translation>
    </message>
    <message>
        <source>An empty list stands where a class is needed.</source>
        <translation>Eine leere Liste steht, wo eine Klasse nötig ist.</translation>
    </message>
    <message>
        <source>%1 cannot be used here.</source>
        <translation>%1 kann hier nicht verwendet werden.</translation>
    </message>
    <message>
        <source>%1 is not a term of OWL. Did you mean %2?</source>
        <translation>%1 ist kein Term von OWL. Meinten Sie %2?</translation>
    </message>
    <message>
        <source>The restriction on %1 has no test. Add owl:someValuesFrom, owl:allValuesFrom, owl:hasValue, owl:hasSelf or a cardinality.</source>
        <translation>Die Restriktion von %1 hat keinen Test. Ergänzen Sie owl:someValuesFrom, owl:allValuesFrom, owl:hasValue, owl:hasSelf oder eine Kardinalität.</translation>
    </message>
    <message>
        <source>%1 says nothing on its own. The rest of the expression is missing.</source>
        <translation>%1 sagt allein nichts. Der Rest des Ausdrucks fehlt.</translation>
    </message>
    <message>
        <source>owl:onProperties needs a datatype of several values, and OWL defines none.</source>
        <translation>owl:onProperties braucht einen mehrstelligen Datentyp, und OWL definiert keinen.</translation>
    </message>
    <message>
        <source>This restriction has %1 but no property. Add owl:onProperty.</source>
        <translation>Diese Restriktion hat %1, aber keine Eigenschaft. Ergänzen Sie owl:onProperty.</translation>
    </message>
    <message>
        <source>This restriction has several owl:onProperty. Write one restriction for each.</source>
        <translation>Diese Restriktion hat mehrere owl:onProperty. Schreiben Sie für jede eine Restriktion.</translation>
    </message>
    <message>
        <source>owl:hasSelf takes only true. For the opposite, use owl:complementOf.</source>
        <translation>owl:hasSelf erlaubt nur true. Für das Gegenteil verwenden Sie owl:complementOf.</translation>
    </message>
    <message>
        <source>%1 needs a whole number from 0 to 2147483647, not %2.</source>
        <translation>%1 braucht eine ganze Zahl von 0 bis 2147483647, nicht %2.</translation>
    </message>
    <message>
        <source>%1 does not say what to count. Add owl:onClass or owl:onDataRange.</source>
        <translation>%1 sagt nicht, was gezählt wird. Ergänzen Sie owl:onClass oder owl:onDataRange.</translation>
    </message>
    <message>
        <source>%1 is not a well-formed literal.</source>
        <translation>%1 ist kein wohlgeformtes Literal.</translation>
    </message>
    <message>
        <source>This owl:oneOf mixes individuals and literals. Write one for each.</source>
        <translation>Dieses owl:oneOf mischt Individuen und Literale. Schreiben Sie je eines.</translation>
    </message>
    <message>
        <source>owl:onDatatype needs a datatype, and %1 is not one.</source>
        <translation>owl:onDatatype braucht einen Datentyp, und %1 ist keiner.</translation>
    </message>
    <message>
        <source>owl:onDatatype needs owl:withRestrictions and a list of facets.</source>
        <translation>owl:onDatatype braucht owl:withRestrictions und eine Liste von Facetten.</translation>
    </message>
    <message>
        <source>This is no facet. Write one as [ xsd:minInclusive 0 ].</source>
        <translation>Dies ist keine Facette. Schreiben Sie etwa [ xsd:minInclusive 0 ].</translation>
    </message>
    <message>
        <source>A property is needed here: a name, or [ owl:inverseOf name ].</source>
        <translation>Hier ist eine Eigenschaft nötig: ein Name oder [ owl:inverseOf name ].</translation>
    </message>
    <message>
        <source>A list is needed here, written ( a b c ), with one rdf:first and one rdf:rest for each member.</source>
        <translation>Hier ist eine Liste nötig, geschrieben ( a b c ), mit je einem rdf:first und rdf:rest für jeden Eintrag.</translation>
    </message>
    <message>
        <source>This list runs in a circle and never reaches rdf:nil.</source>
        <translation>Diese Liste läuft im Kreis und erreicht nie rdf:nil.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no disjoint unions.</source>
        <translation>OWL 2 %1 hat keine disjunkten Vereinigungen.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no property chains.</source>
        <translation>OWL 2 %1 hat keine Eigenschaftsketten.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no inverse properties.</source>
        <translation>OWL 2 %1 hat keine inversen Eigenschaften.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no disjoint properties.</source>
        <translation>OWL 2 %1 hat keine disjunkten Eigenschaften.</translation>
    </message>
    <message>
        <source>OWL 2 %1 does not let this kind of property be functional.</source>
        <translation>In OWL 2 %1 darf diese Art von Eigenschaft nicht funktional sein.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no inverse-functional properties.</source>
        <translation>OWL 2 %1 hat keine invers funktionalen Eigenschaften.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no transitive properties.</source>
        <translation>OWL 2 %1 hat keine transitiven Eigenschaften.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no symmetric properties.</source>
        <translation>OWL 2 %1 hat keine symmetrischen Eigenschaften.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no asymmetric properties.</source>
        <translation>OWL 2 %1 hat keine asymmetrischen Eigenschaften.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no reflexive properties.</source>
        <translation>OWL 2 %1 hat keine reflexiven Eigenschaften.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no irreflexive properties.</source>
        <translation>OWL 2 %1 hat keine irreflexiven Eigenschaften.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no keys.</source>
        <translation>OWL 2 %1 hat keine Schlüssel.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no negative assertions.</source>
        <translation>OWL 2 %1 hat keine negativen Behauptungen.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no owl:sameAs.</source>
        <translation>OWL 2 %1 hat kein owl:sameAs.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no SWRL rules.</source>
        <translation>OWL 2 %1 hat keine SWRL-Regeln.</translation>
    </message>
    <message>
        <source>OWL 2 %1 does not allow “%2” here.</source>
        <translation>OWL 2 %1 erlaubt „%2“ hier nicht.</translation>
    </message>
    <message>
        <source>OWL 2 %1 does not allow “%2” on the subclass side or under “not”.</source>
        <translation>OWL 2 %1 erlaubt „%2“ weder auf der Seite der Unterklasse noch unter „not“.</translation>
    </message>
    <message>
        <source>OWL 2 %1 does not allow “%2” in a superclass, domain, range or type.</source>
        <translation>OWL 2 %1 erlaubt „%2“ nicht in Oberklassen, Definitionsbereichen, Wertebereichen oder Typen.</translation>
    </message>
    <message>
        <source>OWL 2 %1 does not allow “%2” in an equivalence.</source>
        <translation>OWL 2 %1 erlaubt „%2“ nicht in einer Äquivalenz.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no inverse properties, and %2 is used backwards.</source>
        <translation>OWL 2 %1 hat keine inversen Eigenschaften, und %2 wird rückwärts verwendet.</translation>
    </message>
    <message>
        <source>OWL 2 %1 does not have %2.</source>
        <translation>In OWL 2 %1 gibt es %2 nicht.</translation>
    </message>
    <message>
        <source>OWL 2 %1 does not let facets narrow a datatype such as %2.</source>
        <translation>In OWL 2 %1 dürfen Facetten keinen Datentyp wie %2 einschränken.</translation>
    </message>
    <message>
        <source>OWL 2 %1 allows only one member between braces.</source>
        <translation>OWL 2 %1 erlaubt nur ein Element in geschweiften Klammern.</translation>
    </message>
    <message>
        <source>OWL 2 %1 allows no maximum above 1, and there is one on %2.</source>
        <translation>OWL 2 %1 erlaubt kein Maximum über 1, und %2 hat eines.</translation>
    </message>
    <message>
        <source>Here OWL 2 %1 allows only owl:Thing after “%2 some”.</source>
        <translation>Hier erlaubt OWL 2 %1 nach „%2 some“ nur owl:Thing.</translation>
    </message>
    <message>
        <source>OWL 2 %1 allows only a named class after “%2 some”.</source>
        <translation>OWL 2 %1 erlaubt nach „%2 some“ nur eine benannte Klasse.</translation>
    </message>
    <message>
        <source>OWL 2 %1 allows only a named class as the type of an individual.</source>
        <translation>OWL 2 %1 erlaubt als Typ eines Individuums nur eine benannte Klasse.</translation>
    </message>
    <message>
        <source>OWL 2 %1 needs the last property of a chain to have each range that %2 has.</source>
        <translation>In OWL 2 %1 muss die letzte Eigenschaft einer Kette jeden Wertebereich von %2 haben.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no anonymous individuals, and one is used with %2.</source>
        <translation>OWL 2 %1 hat keine anonymen Individuen, und eines wird mit %2 verwendet.</translation>
    </message>
    <message>
        <source>OWL 2 %1 needs an individual with an IRI here, not a blank node.</source>
        <translation>OWL 2 %1 braucht hier ein Individuum mit IRI, keinen leeren Knoten.</translation>
    </message>
    <message>
        <source>OWL 2 %1 needs anonymous individuals to form trees, each with a root that has at most one relation to a named individual. This use of %2 breaks that.</source>
        <translation>In OWL 2 %1 müssen anonyme Individuen Bäume bilden, deren Wurzel höchstens eine Beziehung zu einem benannten Individuum hat. Diese Verwendung von %2 verletzt das.</translation>
    </message>
    <message>
        <source>This use of %2 cannot be read as an axiom of OWL 2 %1.</source>
        <translation>Diese Verwendung von %2 lässt sich nicht als Axiom von OWL 2 %1 lesen.</translation>
    </message>
    <message>
        <source>OWL 2 %1 reserves %2, so it cannot be used as a class, a property or an individual.</source>
        <translation>OWL 2 %1 reserviert %2, daher kann es weder Klasse noch Eigenschaft noch Individuum sein.</translation>
    </message>
    <message>
        <source>%2 is not a datatype of OWL 2 %1, and no axiom defines it.</source>
        <translation>%2 ist kein Datentyp von OWL 2 %1, und kein Axiom definiert ihn.</translation>
    </message>
    <message>
        <source>OWL 2 %1 lets a datatype be defined only if it is new, only once, and not by way of itself. This definition of %2 breaks that.</source>
        <translation>In OWL 2 %1 darf nur ein neuer Datentyp definiert werden, nur einmal und nicht durch sich selbst. Diese Definition von %2 verletzt das.</translation>
    </message>
    <message>
        <source>In OWL 2 %1 a defined datatype such as %2 has no literals and no facets of its own.</source>
        <translation>In OWL 2 %1 hat ein definierter Datentyp wie %2 keine eigenen Literale und Facetten.</translation>
    </message>
    <message>
        <source>OWL 2 %1 does not let a data range be used as a class.</source>
        <translation>In OWL 2 %1 darf ein Datenbereich nicht als Klasse dienen.</translation>
    </message>
    <message>
        <source>OWL 2 %1 does not let the literal %2 be used as an individual.</source>
        <translation>In OWL 2 %1 darf das Literal %2 nicht als Individuum dienen.</translation>
    </message>
    <message>
        <source>OWL 2 %1 does not let one expression mix classes and data ranges.</source>
        <translation>In OWL 2 %1 darf ein Ausdruck Klassen und Datenbereiche nicht mischen.</translation>
    </message>
    <message>
        <source>OWL 2 %1 needs %2 to be just one of object, data and annotation property.</source>
        <translation>In OWL 2 %1 darf %2 nur eines sein: Objekt-, Daten- oder Annotationseigenschaft.</translation>
    </message>
    <message>
        <source>%2 is a data property, and OWL 2 %1 does not let it be used as an object property.</source>
        <translation>%2 ist eine Dateneigenschaft und darf in OWL 2 %1 nicht als Objekteigenschaft dienen.</translation>
    </message>
    <message>
        <source>%2 is an object property, and OWL 2 %1 does not let it be used as a data property.</source>
        <translation>%2 ist eine Objekteigenschaft und darf in OWL 2 %1 nicht als Dateneigenschaft dienen.</translation>
    </message>
    <message>
        <source>%2 is an annotation property, and OWL 2 %1 does not let it be used in this axiom.</source>
        <translation>%2 ist eine Annotationseigenschaft und darf in OWL 2 %1 nicht in diesem Axiom stehen.</translation>
    </message>
    <message>
        <source>OWL 2 %1 allows %2 only as a super-property.</source>
        <translation>OWL 2 %1 erlaubt %2 nur als Obereigenschaft.</translation>
    </message>
    <message>
        <source>OWL 2 %1 needs a simple property here, but %2 follows from transitivity or a chain, or is built in.</source>
        <translation>OWL 2 %1 braucht hier eine einfache Eigenschaft, aber %2 folgt aus Transitivität oder einer Kette oder ist eingebaut.</translation>
    </message>
    <message>
        <source>OWL 2 %1 does not let chains depend on each other in a circle, as this one for %2 does.</source>
        <translation>In OWL 2 %1 dürfen Ketten nicht im Kreis voneinander abhängen, wie diese für %2.</translation>
    </message>
    <message>
        <source>An atom of this rule has no %1.</source>
        <translation>Einem Atom dieser Regel fehlt %1.</translation>
    </message>
    <message>
        <source>This rule has no swrl:body.</source>
        <translation>Diese Regel hat keinen swrl:body.</translation>
    </message>
    <message>
        <source>The variable %1 is in this rule&apos;s head but not in its body.</source>
        <translation>Die Variable %1 steht im Kopf dieser Regel, aber nicht in ihrem Rumpf.</translation>
    </message>
    <message>
        <source>og:%1 can be checked, but nothing follows from it. Put it in a constraint.</source>
        <translation>og:%1 lässt sich prüfen, aber nichts folgt daraus. Setzen Sie es in ein Constraint.</translation>
    </message>
    <message>
        <source>og:%1 needs one og:valuesOf beside it, with the property to compare.</source>
        <translation>og:%1 braucht daneben ein og:valuesOf mit der zu vergleichenden Eigenschaft.</translation>
    </message>
    <message>
        <source>og:%1 takes text in quotes, not %2.</source>
        <translation>og:%1 erwartet Text in Anführungszeichen, nicht %2.</translation>
    </message>
    <message>
        <source>The axioms imply more than %1 different kinds of things, which is past the limit of the built-in reasoner. Try the DL or the RDFS reasoner.</source>
        <translation>Die Axiome implizieren mehr als %1 Arten von Dingen, was die Grenze des eingebauten Reasoners übersteigt. Versuchen Sie den DL- oder den RDFS-Reasoner.</translation>
    </message>
    <message>
        <source>Its built-in %1 is not supported: only comparisons and string tests are.</source>
        <translation>Ihr Built-in %1 wird nicht unterstützt, sondern nur Vergleiche und Texttests.</translation>
    </message>
    <message>
        <source>Its variable %1 gets no value from a class or a property.</source>
        <translation>Ihre Variable %1 erhält von keiner Klasse oder Eigenschaft einen Wert.</translation>
    </message>
    <message>
        <source>The property axioms imply more than %1 relations, which is past the limit. A transitive property over a very long chain is the usual cause.</source>
        <translation>Die Eigenschaftsaxiome implizieren mehr als %1 Beziehungen, was die Grenze übersteigt. Meist liegt es an einer transitiven Eigenschaft über eine sehr lange Kette.</translation>
    </message>
    <message>
        <source>A waiver needs an og:constraint and an og:focus.</source>
        <translation>Eine Ausnahme braucht ein og:constraint und ein og:focus.</translation>
    </message>
    <message>
        <source>This answer retracts a statement that none of the files has.</source>
        <translation>Diese Antwort widerruft eine Aussage, die in keiner der Dateien steht.</translation>
    </message>
    <message>
        <source>The og:outcome of an answer is og:Answered, og:Unknown, og:Waived or og:Withdrawn.</source>
        <translation>Das og:outcome einer Antwort ist og:Answered, og:Unknown, og:Waived oder og:Withdrawn.</translation>
    </message>
    <message>
        <source>A statement in an answer needs rdf:subject, rdf:predicate and rdf:object.</source>
        <translation>Eine Aussage in einer Antwort braucht rdf:subject, rdf:predicate und rdf:object.</translation>
    </message>
    <message>
        <source>nothing to check</source>
        <translation>nichts zu prüfen</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>These are the worst %1 of %2.</source>
        <translation>Dies sind die schlechtesten %1 von %2.</translation>
    </message>
    <message>
        <source>Quality report: %1</source>
        <translation>Qualitätsbericht: %1</translation>
    </message>
    <message>
        <source>Quality report: %1 in %2</source>
        <translation>Qualitätsbericht: %1 in %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {statement|statements}</source>
        <translation>
            <numerusform>%Ln Aussage</numerusform>
            <numerusform>%Ln Aussagen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {constraint|constraints}</source>
        <translation>
            <numerusform>%Ln Constraint</numerusform>
            <numerusform>%Ln Constraints</numerusform>
        </translation>
    </message>
    <message>
        <source>reasoner %1</source>
        <translation>Reasoner %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln imported {file|files}</source>
        <translation>
            <numerusform>%Ln importierte Datei</numerusform>
            <numerusform>%Ln importierte Dateien</numerusform>
        </translation>
    </message>
    <message>
        <source>read as %1</source>
        <translation>gelesen als %1</translation>
    </message>
    <message>
        <source>compared with %1</source>
        <translation>verglichen mit %1</translation>
    </message>
    <message numerus="yes">
        <source>%n {import was|imports were} not found, so the results may be incomplete.</source>
        <translation>
            <numerusform>%n Import wurde nicht gefunden, daher können die Ergebnisse unvollständig sein.</numerusform>
            <numerusform>%n Importe wurden nicht gefunden, daher können die Ergebnisse unvollständig sein.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {warning is|warnings are} listed at the end.</source>
        <translation>
            <numerusform>%Ln Warnung steht am Ende.</numerusform>
            <numerusform>%Ln Warnungen stehen am Ende.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, zuvor %2</translation>
    </message>
    <message numerus="yes">
        <source>{violation|violations}</source>
        <translation>
            <numerusform>Verstoß</numerusform>
            <numerusform>Verstöße</numerusform>
        </translation>
    </message>
    <message>
        <source>only implied</source>
        <translation>nur impliziert</translation>
    </message>
    <message numerus="yes">
        <source>{clash|clashes}</source>
        <translation>
            <numerusform>Widerspruch</numerusform>
            <numerusform>Widersprüche</numerusform>
        </translation>
    </message>
    <message>
        <source>waived</source>
        <translation>ausgenommen</translation>
    </message>
    <message>
        <source>new</source>
        <translation>neu</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>behoben</translation>
    </message>
    <message>
        <source>Change by class</source>
        <translation>Änderung nach Klasse</translation>
    </message>
    <message>
        <source>Completeness in the baseline, and now.</source>
        <translation>Die Vollständigkeit in der Baseline und jetzt.</translation>
    </message>
    <message>
        <source>The share of each class’s instances that has no violation.</source>
        <translation>Der Anteil der Instanzen jeder Klasse ohne Verstoß.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln forbidden</source>
        <translation>
            <numerusform>%Ln verboten</numerusform>
            <numerusform>%Ln verboten</numerusform>
        </translation>
    </message>
    <message>
        <source>Completeness by constraint</source>
        <translation>Vollständigkeit nach Constraint</translation>
    </message>
    <message>
        <source>The share of the objects that each one checks that meets it.</source>
        <translation>Für jedes der Anteil der geprüften Objekte, der es erfüllt.</translation>
    </message>
    <message>
        <source>Where the gaps are</source>
        <translation>Wo die Lücken sind</translation>
    </message>
    <message>
        <source>And %1 more, which the JSON report lists.</source>
        <translation>Und %1 weitere, die der JSON-Bericht auflistet.</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>Axioms used only in part</source>
        <translation>Nur teilweise genutzte Axiome</translation>
    </message>
    <message>
        <source>What the words mean</source>
        <translation>Was die Wörter bedeuten</translation>
    </message>
    <message>
        <source>Complete: with no violation. A waived violation is an agreed exception, and counts as none.</source>
        <translation>Vollständig: ohne Verstoß. Ein ausgenommener Verstoß ist eine vereinbarte Ausnahme und zählt nicht.</translation>
    </message>
    <message>
        <source>Only implied: the ontology implies what is asked for, but no one has stated it.</source>
        <translation>Nur impliziert: Die Ontologie impliziert das Verlangte, aber niemand hat es angegeben.</translation>
    </message>
    <message>
        <source>Incomplete: something is missing, wrong or forbidden.</source>
        <translation>Unvollständig: Etwas fehlt, ist falsch oder verboten.</translation>
    </message>
    <message>
        <source>A descriptive constraint may be met by inference, a prescriptive one only by what someone has stated.</source>
        <translation>Ein deskriptives Constraint kann durch Ableitung erfüllt werden, ein präskriptives nur durch das, was jemand angegeben hat.</translation>
    </message>
    <message>
        <source>complete</source>
        <translation>vollständig</translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation>unvollständig</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>This is a summary, which lists none.</source>
        <translation>Dies ist eine Zusammenfassung, die keine auflistet.</translation>
    </message>
    <message>
        <source>None passes the filter.</source>
        <translation>Keiner passt zum Filter.</translation>
    </message>
    <message>
        <source>No violations and no clashes.</source>
        <translation>Keine Verstöße und keine Widersprüche.</translation>
    </message>
    <message>
        <source>Waived</source>
        <translation>Ausgenommen</translation>
    </message>
    <message>
        <source>Fixed since the baseline</source>
        <translation>Seit der Baseline behoben</translation>
    </message>
    <message>
        <source>%1 (%2, %3)</source>
        <translation>%1 (%2, %3)</translation>
    </message>
    <message>
        <source>[…] The window and the explain command have the remaining steps.</source>
        <translation>[…] Das Fenster und der Befehl explain zeigen die übrigen Schritte.</translation>
    </message>
    <message>
        <source>(shown above)</source>
        <translation>(siehe oben)</translation>
    </message>
    <message>
        <source>No constraint checks %1.</source>
        <translation>Kein Constraint prüft %1.</translation>
    </message>
    <message>
        <source>These are the first %1 of %2. Open this file in a browser, with scripts allowed, for the rest.</source>
        <translation>Dies sind die ersten %1 von %2. Für den Rest öffnen Sie diese Datei in einem Browser, der Skripte erlaubt.</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>%1 to %2 of %3</source>
        <translation>%1 bis %2 von %3</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Search names and messages</source>
        <translation>Namen und Meldungen durchsuchen</translation>
    </message>
    <message>
        <source>Any class</source>
        <translation>Jede Klasse</translation>
    </message>
    <message>
        <source>Any constraint</source>
        <translation>Jedes Constraint</translation>
    </message>
    <message>
        <source>Any severity</source>
        <translation>Jede Schwere</translation>
    </message>
    <message>
        <source>Any status</source>
        <translation>Jeder Status</translation>
    </message>
    <message>
        <source>waived by %1</source>
        <translation>ausgenommen von %1</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the language of these texts</comment>
        <translation>de</translation>
    </message>
    <message>
        <source>Made with Ontogauge</source>
        <translation>Erstellt mit Ontogauge</translation>
    </message>
    <message>
        <source>Waived.</source>
        <translation>Ausgenommen.</translation>
    </message>
    <message>
        <source>In the baseline.</source>
        <translation>In der Baseline.</translation>
    </message>
    <message>
        <source>Below the severity that fails a run.</source>
        <translation>Unter dem Schweregrad, der einen Lauf scheitern lässt.</translation>
    </message>
    <message>
        <source>It checks nothing.</source>
        <translation>Es prüft nichts.</translation>
    </message>
    <message numerus="yes">
        <source>%n {violation|violations}</source>
        <translation>
            <numerusform>%n Verstoß</numerusform>
            <numerusform>%n Verstöße</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n {violation does|violations do} not fail the run.</source>
        <translation>
            <numerusform>%n Verstoß lässt den Lauf nicht scheitern.</numerusform>
            <numerusform>%n Verstöße lassen den Lauf nicht scheitern.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing contradicts itself</source>
        <translation>Nichts widerspricht sich</translation>
    </message>
    <message>
        <source>There is no font to write a PDF with. Install one, such as fonts-dejavu-core.</source>
        <translation>Es gibt keine Schrift für ein PDF. Installieren Sie eine, etwa fonts-dejavu-core.</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>Writing the report</source>
        <translation>Bericht wird geschrieben</translation>
    </message>
    <message>
        <source>%1.%2</source>
        <comment>a number with one decimal</comment>
        <translation>%1,%2</translation>
    </message>
    <message>
        <source>Contradiction</source>
        <translation>Widerspruch</translation>
    </message>
    <message>
        <source>Only the findings that pass this filter are listed: %1.</source>
        <translation>Nur die Befunde, die zu diesem Filter passen, sind aufgeführt: %1.</translation>
    </message>
    <message>
        <source>Only the instances of %1 are checked and counted.</source>
        <translation>Nur die Instanzen von %1 werden geprüft und gezählt.</translation>
    </message>
    <message>
        <source>The data is that of the store at %1.</source>
        <translation>Die Daten stammen aus dem Store unter %1.</translation>
    </message>
    <message numerus="yes">
        <source>For %n {constraint|constraints} the store could not do all the reasoning. The warnings say what it lacked.</source>
        <translation>
            <numerusform>Bei %n Constraint konnte der Store nicht alle Schlüsse ziehen. Die Warnungen sagen, was fehlte.</numerusform>
            <numerusform>Bei %n Constraints konnte der Store nicht alle Schlüsse ziehen. Die Warnungen sagen, was fehlte.</numerusform>
        </translation>
    </message>
    <message>
        <source>Imported terms are not checked or counted.</source>
        <translation>Importierte Terme werden weder geprüft noch gezählt.</translation>
    </message>
    <message numerus="yes">
        <source>%n {axiom is|axioms are} used only in part, so some inferences may be missing.</source>
        <translation>
            <numerusform>%n Axiom wird nur teilweise genutzt, daher können Schlüsse fehlen.</numerusform>
            <numerusform>%n Axiome werden nur teilweise genutzt, daher können Schlüsse fehlen.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>%1%2 points</source>
        <translation>%1%2 Punkte</translation>
    </message>
    <message>
        <source>Cannot write this file: %1.</source>
        <translation>Diese Datei kann nicht geschrieben werden: %1.</translation>
    </message>
    <message>
        <source>error: the ontology contradicts itself</source>
        <translation>Fehler: Die Ontologie widerspricht sich</translation>
    </message>
    <message>
        <source>waived:</source>
        <translation>ausgenommen:</translation>
    </message>
    <message>
        <source>fixed since the baseline:</source>
        <translation>seit der Baseline behoben:</translation>
    </message>
    <message>
        <source>checked</source>
        <translation>geprüft</translation>
    </message>
    <message>
        <source>violations</source>
        <translation>Verstöße</translation>
    </message>
    <message>
        <source>mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>constraint</source>
        <translation>Constraint</translation>
    </message>
    <message>
        <source>instances</source>
        <translation>Instanzen</translation>
    </message>
    <message>
        <source>violating</source>
        <translation>mit Verstoß</translation>
    </message>
    <message>
        <source>class</source>
        <translation>Klasse</translation>
    </message>
    <message numerus="yes">
        <source>%n {statement|statements}</source>
        <translation>
            <numerusform>%n Aussage</numerusform>
            <numerusform>%n Aussagen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n {individual|individuals}</source>
        <translation>
            <numerusform>%n Individuum</numerusform>
            <numerusform>%n Individuen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n {constraint|constraints}</source>
        <translation>
            <numerusform>%n Constraint</numerusform>
            <numerusform>%n Constraints</numerusform>
        </translation>
    </message>
    <message>
        <source>outside OWL 2 DL</source>
        <translation>außerhalb von OWL 2 DL</translation>
    </message>
    <message>
        <source>OWL 2 %1</source>
        <translation>OWL 2 %1</translation>
    </message>
    <message>
        <source>Completeness: %1 of individuals, %2 of checks, %3 of objects, %4 of relations</source>
        <translation>Vollständigkeit: %1 der Individuen, %2 der Prüfungen, %3 der Objekte, %4 der Beziehungen</translation>
    </message>
    <message numerus="yes">
        <source>%n {violation|violations} (%1 only implied)</source>
        <translation>
            <numerusform>%n Verstoß (%1 nur impliziert)</numerusform>
            <numerusform>%n Verstöße (%1 nur impliziert)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n {clash|clashes}</source>
        <translation>
            <numerusform>%n Widerspruch</numerusform>
            <numerusform>%n Widersprüche</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 waived</source>
        <translation>%1 ausgenommen</translation>
    </message>
    <message>
        <source>A baseline is a report made with --format json, and this is not JSON: %1.</source>
        <translation>Eine Baseline ist ein mit --format json erstellter Bericht, und dies ist kein JSON: %1.</translation>
    </message>
    <message>
        <source>This report is from a newer Ontogauge. Update Ontogauge to use it as a baseline.</source>
        <translation>Dieser Bericht stammt aus einem neueren Ontogauge. Aktualisieren Sie Ontogauge, um ihn als Baseline zu verwenden.</translation>
    </message>
    <message>
        <source>This report does not list its violations. Make the baseline without --summary.</source>
        <translation>Dieser Bericht listet seine Verstöße nicht auf. Erstellen Sie die Baseline ohne --summary.</translation>
    </message>
    <message>
        <source>This is no report of Ontogauge. Make a baseline with check --format json.</source>
        <translation>Dies ist kein Bericht von Ontogauge. Erstellen Sie eine Baseline mit check --format json.</translation>
    </message>
    <message>
        <source>Each of the &quot;violations&quot; must have a &quot;constraint&quot; and a &quot;focus&quot;.</source>
        <translation>Jeder Eintrag in &quot;violations&quot; muss &quot;constraint&quot; und &quot;focus&quot; haben.</translation>
    </message>
    <message>
        <source>This baseline was exported with a filter. What that left out counts as new.</source>
        <translation>Diese Baseline wurde mit einem Filter exportiert. Was er ausließ, zählt als neu.</translation>
    </message>
    <message>
        <source>This baseline knows its blank nodes only by their labels, which may have changed. Make it again.</source>
        <translation>Diese Baseline kennt ihre leeren Knoten nur an ihren Kennungen, die sich geändert haben können. Erstellen Sie sie neu.</translation>
    </message>
    <message numerus="yes">
        <source>%n {violation|violations} of this baseline {was|were} not checked again: the constraint is gone or switched off, or the object is left out.</source>
        <translation>
            <numerusform>%n Verstoß dieser Baseline wurde nicht erneut geprüft: Das Constraint fehlt oder ist ausgeschaltet, oder das Objekt ist ausgelassen.</numerusform>
            <numerusform>%n Verstöße dieser Baseline wurden nicht erneut geprüft: Das Constraint fehlt oder ist ausgeschaltet, oder das Objekt ist ausgelassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>clash</source>
        <translation>Widerspruch</translation>
    </message>
    <message>
        <source>unmet</source>
        <translation>nicht erfüllt</translation>
    </message>
    <message>
        <source>forbidden</source>
        <translation>verboten</translation>
    </message>
    <message>
        <source>error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>info</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>descriptive</source>
        <translation>deskriptiv</translation>
    </message>
    <message>
        <source>prescriptive</source>
        <translation>präskriptiv</translation>
    </message>
    <message>
        <source>integrity</source>
        <translation>Integrität</translation>
    </message>
    <message>
        <source>SHACL</source>
        <translation>SHACL</translation>
    </message>
    <message>
        <source>negative</source>
        <translation>negativ</translation>
    </message>
    <message>
        <source>The open world needs the DL reasoner: add --reasoner dl.</source>
        <translation>Die offene Welt braucht den DL-Reasoner: Ergänzen Sie --reasoner dl.</translation>
    </message>
    <message>
        <source>Reasoning</source>
        <translation>Schlussfolgern</translation>
    </message>
    <message>
        <source>A store cannot be checked with --open-world, --class or --dereference.</source>
        <translation>Ein Store kann nicht mit --open-world, --class oder --dereference geprüft werden.</translation>
    </message>
    <message>
        <source>This constraint is not written in OWL, so the open world has no meaning for it. Leave out --open-world.</source>
        <translation>Dieses Constraint ist nicht in OWL geschrieben, daher hat die offene Welt dafür keine Bedeutung. Lassen Sie --open-world weg.</translation>
    </message>
    <message>
        <source>There were too many cases to try them all, so some inferences may be missing. The DL reasoner finds them all.</source>
        <translation>Es gab zu viele Fälle, um alle zu versuchen, daher können Schlüsse fehlen. Der DL-Reasoner findet alle.</translation>
    </message>
    <message>
        <source>This reasoner does not use owl:sameAs, so each name counts as an individual of its own.</source>
        <translation>Dieser Reasoner nutzt owl:sameAs nicht, daher zählt jeder Name als eigenes Individuum.</translation>
    </message>
    <message>
        <source>“%1” could be any of %2. Give the full IRI.</source>
        <translation>„%1“ passt auf %2. Geben Sie den vollständigen IRI an.</translation>
    </message>
    <message>
        <source>There is no %1 called “%2”. Did you mean %3?</source>
        <translation>„%2“ wurde nicht gefunden (%1). Meinten Sie %3?</translation>
    </message>
    <message>
        <source>There is not enough memory for these files.</source>
        <translation>Der Arbeitsspeicher reicht für diese Dateien nicht.</translation>
    </message>
    <message>
        <source>Ontogauge met a fault of its own: %1</source>
        <translation>In Ontogauge ist ein interner Fehler aufgetreten: %1</translation>
    </message>
    <message numerus="yes">
        <source>of %Ln {instance|instances} complete</source>
        <translation>
            <numerusform>von %Ln Instanz vollständig</numerusform>
            <numerusform>von %Ln Instanzen vollständig</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>of %Ln {individual|individuals} complete</source>
        <translation>
            <numerusform>von %Ln Individuum vollständig</numerusform>
            <numerusform>von %Ln Individuen vollständig</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>of %Ln {check|checks} passed</source>
        <translation>
            <numerusform>von %Ln Prüfung bestanden</numerusform>
            <numerusform>von %Ln Prüfungen bestanden</numerusform>
        </translation>
    </message>
    <message>
        <source>no constraint applies</source>
        <translation>kein Constraint greift</translation>
    </message>
    <message>
        <source>The rest of this catalog is not used, as it is not well-formed XML: %1</source>
        <translation>Der Rest dieses Katalogs wird nicht verwendet, da er kein wohlgeformtes XML ist: %1</translation>
    </message>
    <message>
        <source>Indexing</source>
        <translation>Indizieren</translation>
    </message>
    <message>
        <source>It was located at %1, which does not exist.</source>
        <translation>Als Ort war %1 angegeben, den es nicht gibt.</translation>
    </message>
    <message>
        <source>The catalog %1 puts it at %2, which is missing or empty.</source>
        <translation>Der Katalog %1 verweist auf %2, das fehlt oder leer ist.</translation>
    </message>
    <message>
        <source>The catalog %1 puts it at %2, and nothing is fetched.</source>
        <translation>Der Katalog %1 verweist auf %2, und nichts wird heruntergeladen.</translation>
    </message>
    <message>
        <source>%1 may be it, but cannot be read: open it alone to see why.</source>
        <translation>Es könnte %1 sein, doch die Datei ist nicht lesbar: Öffnen Sie sie allein, um den Grund zu sehen.</translation>
    </message>
    <message>
        <source>The import &lt;%1&gt; is read from %2, but could also be %3. To choose, give that file as well.</source>
        <translation>Der Import &lt;%1&gt; wird aus %2 gelesen, könnte aber auch %3 sein. Geben Sie die gewünschte Datei mit an.</translation>
    </message>
    <message>
        <source>The import &lt;%1&gt; is read from %2, although %3 is that ontology too. Both are used.</source>
        <translation>Der Import &lt;%1&gt; wird aus %2 gelesen, obwohl auch %3 diese Ontologie ist. Beide werden verwendet.</translation>
    </message>
    <message>
        <source>The import &lt;%1&gt; leads to %2, which cannot be read.</source>
        <translation>Der Import &lt;%1&gt; führt zu %2, das nicht lesbar ist.</translation>
    </message>
    <message>
        <source>Put its file in the same folder, or open it as well.</source>
        <translation>Legen Sie seine Datei in denselben Ordner, oder öffnen Sie sie mit.</translation>
    </message>
    <message>
        <source>The import &lt;%1&gt; was not found, so the results may be incomplete. %2</source>
        <translation>Der Import &lt;%1&gt; wurde nicht gefunden, daher können die Ergebnisse unvollständig sein. %2</translation>
    </message>
    <message>
        <source>a shape that refers to itself</source>
        <translation>eine Shape, die auf sich selbst verweist</translation>
    </message>
    <message>
        <source>this test in the way that it is checked here</source>
        <translation>diesen Test so, wie er hier geprüft wird</translation>
    </message>
    <message>
        <source>Its query is not sent, as %1.</source>
        <translation>Seine Abfrage wird nicht gesendet, denn %1.</translation>
    </message>
    <message>
        <source>Its query is not sent, as it has %1, and only the store&apos;s data may be read.</source>
        <translation>Seine Abfrage wird nicht gesendet, denn sie enthält %1, und nur die Daten des Stores dürfen gelesen werden.</translation>
    </message>
    <message>
        <source>it has a stray brace, quote or escape</source>
        <translation>sie hat eine überzählige Klammer, ein Anführungszeichen oder ein Escape-Zeichen</translation>
    </message>
    <message>
        <source>it is no SELECT</source>
        <translation>sie ist kein SELECT</translation>
    </message>
    <message>
        <source>it selects no variable</source>
        <translation>sie wählt keine Variable aus</translation>
    </message>
    <message>
        <source>a count or a comparison of a node itself</source>
        <translation>eine Zählung oder einen Vergleich des Knotens selbst</translation>
    </message>
    <message>
        <source>Rules, and axioms about single individuals, are not turned into queries.</source>
        <translation>Regeln und Axiome über einzelne Individuen werden nicht in Abfragen umgewandelt.</translation>
    </message>
    <message>
        <source>It is about the ontology&apos;s own classes and properties, not about data.</source>
        <translation>Es betrifft die Klassen und Eigenschaften der Ontologie, nicht die Daten.</translation>
    </message>
    <message>
        <source>There is no query. %1</source>
        <translation>Es gibt keine Abfrage. %1</translation>
    </message>
    <message>
        <source>Not compiled in: %1</source>
        <translation>Nicht eingebaut: %1</translation>
    </message>
    <message>
        <source>Not compiled in: %1 more</source>
        <translation>Nicht eingebaut: %1 weitere</translation>
    </message>
    <message>
        <source>There is no query called “%1”. There are: %2.</source>
        <translation>Es gibt keine Abfrage namens „%1“. Es gibt: %2.</translation>
    </message>
    <message>
        <source>SPARQL cannot say %1.</source>
        <translation>SPARQL kann dies nicht ausdrücken: %1.</translation>
    </message>
    <message>
        <source>a text with a backslash before a u</source>
        <translation>einen Text mit einem Backslash vor einem u</translation>
    </message>
    <message>
        <source>a blank node of a file</source>
        <translation>einen leeren Knoten einer Datei</translation>
    </message>
    <message>
        <source>an IRI with a space or a bracket</source>
        <translation>einen IRI mit Leerzeichen oder Klammer</translation>
    </message>
    <message>
        <source>that HTML tags are closed</source>
        <translation>dass HTML-Tags geschlossen sind</translation>
    </message>
    <message>
        <source>that an identifier is valid</source>
        <translation>dass ein Bezeichner gültig ist</translation>
    </message>
    <message>
        <source>the values with no name in “%1”</source>
        <translation>die namenlosen Werte in „%1“</translation>
    </message>
    <message>
        <source>the facts about individuals in the local files</source>
        <translation>die Fakten über Individuen in den lokalen Dateien</translation>
    </message>
    <message>
        <source>Looking it up failed: %1.</source>
        <translation>Das Nachschlagen ist fehlgeschlagen: %1.</translation>
    </message>
    <message>
        <source>Looking it up gave the status %1.</source>
        <translation>Das Nachschlagen ergab den Status %1.</translation>
    </message>
    <message>
        <source>Looking up identifiers</source>
        <translation>Bezeichner werden nachgeschlagen</translation>
    </message>
    <message numerus="yes">
        <source>no answer within %n {second|seconds}</source>
        <translation>
            <numerusform>keine Antwort in %n Sekunde</numerusform>
            <numerusform>keine Antwort in %n Sekunden</numerusform>
        </translation>
    </message>
    <message>
        <source>Asking the store</source>
        <translation>Store wird befragt</translation>
    </message>
    <message>
        <source>The store has no statements. If they are in a named graph, name it.</source>
        <translation>Der Store hat keine Aussagen. Wenn sie in einem benannten Graphen liegen, nennen Sie ihn.</translation>
    </message>
    <message>
        <source>the store&apos;s owl:sameAs statements</source>
        <translation>die owl:sameAs-Aussagen des Stores</translation>
    </message>
    <message>
        <source>the store&apos;s own %1 statements, of which the files have fewer</source>
        <translation>die %1-Aussagen des Stores, von denen die Dateien weniger haben</translation>
    </message>
    <message>
        <source>“%1” was not checked. %2</source>
        <translation>„%1“ wurde nicht geprüft. %2</translation>
    </message>
    <message>
        <source>The verdicts of “%1” may be wrong, as the store did not reason with: %2.</source>
        <translation>Die Urteile von „%1“ können falsch sein, denn der Store hat nicht berücksichtigt: %2.</translation>
    </message>
    <message>
        <source>Fetching the objects at fault</source>
        <translation>Betroffene Objekte werden geholt</translation>
    </message>
    <message>
        <source>Some objects at fault have no IRI by which to ask the store about them, so the figures by class leave their violations out.</source>
        <translation>Einige betroffene Objekte haben keinen IRI, mit dem sich der Store nach ihnen fragen ließe, daher fehlen ihre Verstöße in den Zahlen nach Klasse.</translation>
    </message>
    <message>
        <source>The address of a store starts with http:// or https://, as in http://localhost:8890/sparql.</source>
        <translation>Die Adresse eines Stores beginnt mit http:// oder https://, etwa http://localhost:8890/sparql.</translation>
    </message>
    <message>
        <source>The store at %1 %2</source>
        <translation>Der Store unter %1 %2</translation>
    </message>
    <message>
        <source>gave no answer: %1.</source>
        <translation>hat nicht geantwortet: %1.</translation>
    </message>
    <message>
        <source>needs a user and a password.</source>
        <translation>braucht einen Benutzer und ein Passwort.</translation>
    </message>
    <message>
        <source>refused the user or the password.</source>
        <translation>hat den Benutzer oder das Passwort abgelehnt.</translation>
    </message>
    <message>
        <source>ran out of time and gave only part of an answer. Raise its time limit.</source>
        <translation>hatte zu wenig Zeit und gab nur einen Teil der Antwort. Erhöhen Sie sein Zeitlimit.</translation>
    </message>
    <message>
        <source>has moved. Give its new address.</source>
        <translation>ist umgezogen. Geben Sie seine neue Adresse an.</translation>
    </message>
    <message>
        <source>answered with status %1: %2</source>
        <translation>antwortete mit dem Status %1: %2</translation>
    </message>
    <message>
        <source>gave an answer that is cut short, or is not SPARQL results in JSON. Is this its query endpoint?</source>
        <translation>gab eine Antwort, die abgeschnitten oder kein SPARQL-Ergebnis in JSON ist. Ist dies sein Abfrage-Endpunkt?</translation>
    </message>
    <message>
        <source>gave a row with no value for %1.</source>
        <translation>gab eine Zeile ohne Wert für %1.</translation>
    </message>
    <message>
        <source>gave “%1” as a count.</source>
        <translation>gab „%1“ als Anzahl.</translation>
    </message>
    <message>
        <source>gave no count.</source>
        <translation>gab keine Anzahl.</translation>
    </message>
    <message>
        <source>has over four billion objects, which is more than can be counted here.</source>
        <translation>hat über vier Milliarden Objekte, mehr als hier gezählt werden können.</translation>
    </message>
    <message>
        <source>counted %1 rows but gave %2 different ones. Its data may have changed meanwhile.</source>
        <translation>zählte %1 Zeilen, gab aber %2 verschiedene. Vielleicht haben sich seine Daten inzwischen geändert.</translation>
    </message>
    <message>
        <source>The limit of %1 cannot be compared with the values of this datatype. Give the limit the same datatype as the values.</source>
        <translation>Die Grenze von %1 ist mit den Werten dieses Datentyps nicht vergleichbar. Geben Sie ihr denselben Datentyp wie den Werten.</translation>
    </message>
    <message>
        <source>The limit of %1 must be a number, a date, a time or a duration. Write a number without quotes, or give the limit a datatype.</source>
        <translation>Die Grenze von %1 muss eine Zahl, ein Datum, eine Uhrzeit oder eine Dauer sein. Schreiben Sie eine Zahl ohne Anführungszeichen, oder geben Sie ihr einen Datentyp.</translation>
    </message>
    <message>
        <source>The value of %1 must be a whole number, %2 or more.</source>
        <translation>Der Wert von %1 muss eine ganze Zahl ab %2 sein.</translation>
    </message>
    <message>
        <source>The value of %1 must be a string with no language tag.</source>
        <translation>Der Wert von %1 muss eine Zeichenkette ohne Sprachkürzel sein.</translation>
    </message>
    <message>
        <source>The facet %1 applies only to strings, URIs and binary data.</source>
        <translation>Die Facette %1 gilt nur für Zeichenketten, URIs und Binärdaten.</translation>
    </message>
    <message>
        <source>The facet %1 applies only to xsd:decimal and the integer types.</source>
        <translation>Die Facette %1 gilt nur für xsd:decimal und die Ganzzahltypen.</translation>
    </message>
    <message>
        <source>The facet %1 applies only to strings and URIs. Limit other values with xsd:minInclusive and xsd:maxInclusive.</source>
        <translation>Die Facette %1 gilt nur für Zeichenketten und URIs. Begrenzen Sie andere Werte mit xsd:minInclusive und xsd:maxInclusive.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a language range. Write one like &quot;en&quot; or &quot;*&quot;.</source>
        <translation>&quot;%1&quot; ist kein Sprachbereich. Schreiben Sie etwa &quot;de&quot; oder &quot;*&quot;.</translation>
    </message>
    <message>
        <source>The facet %1 applies only to rdf:langString and rdf:PlainLiteral.</source>
        <translation>Die Facette %1 gilt nur für rdf:langString und rdf:PlainLiteral.</translation>
    </message>
    <message>
        <source>%1 is not a known facet. Did you mean %2?</source>
        <translation>%1 ist keine bekannte Facette. Meinten Sie %2?</translation>
    </message>
    <message>
        <source>%1 is not a known facet. The facets are %2.</source>
        <translation>%1 ist keine bekannte Facette. Die Facetten sind %2.</translation>
    </message>
    <message>
        <source>The pattern &quot;%1&quot; is too large. Use smaller counts and fewer nested groups, and limit the length with xsd:maxLength.</source>
        <translation>Das Muster &quot;%1&quot; ist zu groß. Verwenden Sie kleinere Anzahlen und weniger verschachtelte Gruppen, und begrenzen Sie die Länge mit xsd:maxLength.</translation>
    </message>
    <message>
        <source>This bracket closes nothing. Put a backslash before it to match it.</source>
        <translation>Diese Klammer schließt nichts. Um sie zu suchen, setzen Sie einen Backslash davor.</translation>
    </message>
    <message>
        <source>The pattern &quot;%1&quot; has a mistake at character %2. %3</source>
        <translation>Das Muster &quot;%1&quot; hat bei Zeichen %2 einen Fehler. %3</translation>
    </message>
    <message>
        <source>It ends too soon. Close each bracket, and write a backslash twice to match one.</source>
        <translation>Es endet zu früh. Schließen Sie jede Klammer, und schreiben Sie einen Backslash doppelt, um einen zu suchen.</translation>
    </message>
    <message>
        <source>There is nothing here to repeat. Put a backslash before the sign to match it.</source>
        <translation>Hier gibt es nichts zu wiederholen. Um das Zeichen zu suchen, setzen Sie einen Backslash davor.</translation>
    </message>
    <message>
        <source>Write a count with the smaller number first, as in {2}, {2,} or {2,5}.</source>
        <translation>Schreiben Sie eine Anzahl mit der kleineren Zahl zuerst, wie in {2}, {2,} oder {2,5}.</translation>
    </message>
    <message>
        <source>Name a Unicode category or block, as in \p{Lu} or \p{IsBasicLatin}.</source>
        <translation>Nennen Sie eine Unicode-Kategorie oder einen Block, wie in \p{Lu} oder \p{IsBasicLatin}.</translation>
    </message>
    <message>
        <source>Put a backslash before a square bracket to match it.</source>
        <translation>Um eine eckige Klammer zu suchen, setzen Sie einen Backslash davor.</translation>
    </message>
    <message>
        <source>A range must run from one character to a later one, as in a-z.</source>
        <translation>Ein Bereich muss von einem Zeichen zu einem späteren laufen, wie in a-z.</translation>
    </message>
    <message>
        <source>A subtraction must come last in its class, as in [a-z-[aeiou]].</source>
        <translation>Eine Subtraktion muss in ihrer Klasse zuletzt stehen, wie in [a-z-[aeiou]].</translation>
    </message>
    <message>
        <source>The flags of a pattern are i, m, q, s and x, not “%1”.</source>
        <translation>Die Flags eines Musters sind i, m, q, s und x, nicht „%1“.</translation>
    </message>
    <message>
        <source>The facet %1 cannot apply to a datatype whose values are unknown. Use a built-in datatype, such as xsd:string or xsd:decimal.</source>
        <translation>Die Facette %1 kann nicht für einen Datentyp mit unbekannten Werten gelten. Verwenden Sie einen eingebauten, etwa xsd:string oder xsd:decimal.</translation>
    </message>
    <message>
        <source>%1 complete, %2 only implied, %3 incomplete</source>
        <translation>%1 vollständig, %2 nur impliziert, %3 unvollständig</translation>
    </message>
    <message>
        <source>Arranging the classes</source>
        <translation>Klassen werden geordnet</translation>
    </message>
    <message>
        <source>%1 is one of the open files. Choose another name.</source>
        <translation>%1 ist eine der offenen Dateien. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Ontologies, data and workspaces</source>
        <translation>Ontologien, Daten und Arbeitsbereiche</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Open files</source>
        <translation>Dateien öffnen</translation>
    </message>
    <message>
        <source>Add files</source>
        <translation>Dateien hinzufügen</translation>
    </message>
    <message>
        <source>Add a file as SHACL shapes</source>
        <translation>Datei als SHACL-Shapes hinzufügen</translation>
    </message>
    <message>
        <source>Add a file as integrity constraints</source>
        <translation>Datei als Integritäts-Constraints hinzufügen</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Apply the Subclass ODP</source>
        <translation>Unterklassen-ODP anwenden</translation>
    </message>
    <message>
        <source>Find the subclasses that do not say how they stand to their siblings.</source>
        <translation>Die Unterklassen finden, die nicht sagen, wie sie zu ihren Geschwistern stehen.</translation>
    </message>
    <message>
        <source>Write a constraint</source>
        <translation>Ein Constraint schreiben</translation>
    </message>
    <message>
        <source>Put it together from blocks, and see at once who passes and who fails.</source>
        <translation>Setzen Sie es aus Blöcken zusammen, und sehen Sie sofort, wer es erfüllt und wer nicht.</translation>
    </message>
    <message>
        <source>Suggest constraints</source>
        <translation>Constraints vorschlagen</translation>
    </message>
    <message>
        <source>See what nearly all instances of a class have, and ask it of the rest.</source>
        <translation>Sehen, was fast alle Instanzen einer Klasse haben, und es von den übrigen verlangen.</translation>
    </message>
    <message>
        <source>Use its own restrictions as constraints</source>
        <translation>Ihre Restriktionen als Constraints nutzen</translation>
    </message>
    <message>
        <source>Where the ontology says that every person has a parent, check that one is stated.</source>
        <translation>Wo die Ontologie sagt, dass jede Person ein Elternteil hat, prüfen, ob eines angegeben ist.</translation>
    </message>
    <message>
        <source>Add a constraints file…</source>
        <translation>Datei mit Constraints hinzufügen…</translation>
    </message>
    <message>
        <source>Constraints written in CSTR, in SHACL or in the RDF Constraints Vocabulary.</source>
        <translation>Constraints in CSTR, in SHACL oder im RDF Constraints Vocabulary.</translation>
    </message>
    <message>
        <source>Add a file as integrity constraints…</source>
        <translation>Integritäts-Constraints hinzufügen…</translation>
    </message>
    <message>
        <source>Each OWL axiom in it is checked against what is known, and nothing is concluded from it.</source>
        <translation>Jedes OWL-Axiom der Datei wird am Bekannten geprüft, und nichts wird daraus gefolgert.</translation>
    </message>
    <message>
        <source>Constraints say what must be known about each thing. With some, you see here how complete each class is.</source>
        <translation>Constraints sagen, was über jedes Ding bekannt sein muss. Mit ihnen sehen Sie hier, wie vollständig jede Klasse ist.</translation>
    </message>
    <message>
        <source>The pattern that is switched on found nothing to check.</source>
        <translation>Das eingeschaltete Muster hat nichts zu prüfen gefunden.</translation>
    </message>
    <message>
        <source>No constraints yet</source>
        <translation>Noch keine Constraints</translation>
    </message>
    <message>
        <source>report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Report as a &amp;web page…</source>
        <translation>Bericht als &amp;Webseite…</translation>
    </message>
    <message>
        <source>Report as P&amp;DF…</source>
        <translation>Bericht als P&amp;DF…</translation>
    </message>
    <message>
        <source>Report as &amp;CSV…</source>
        <translation>Bericht als &amp;CSV…</translation>
    </message>
    <message>
        <source>Report as &amp;text…</source>
        <translation>Bericht als &amp;Text…</translation>
    </message>
    <message>
        <source>Report as &amp;JSON, or as a baseline…</source>
        <translation>Bericht als JSON oder als &amp;Baseline…</translation>
    </message>
    <message>
        <source>Report as S&amp;HACL results…</source>
        <translation>Bericht als SHACL-&amp;Ergebnisse…</translation>
    </message>
    <message>
        <source>Report as &amp;SARIF…</source>
        <translation>Bericht als &amp;SARIF…</translation>
    </message>
    <message>
        <source>Report as J&amp;Unit XML…</source>
        <translation>Bericht als &amp;JUnit-XML…</translation>
    </message>
    <message>
        <source>None</source>
        <comment>reasoner</comment>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Add a group</source>
        <translation>Gruppe hinzufügen</translation>
    </message>
    <message>
        <source>requirement</source>
        <translation>Anforderung</translation>
    </message>
    <message>
        <source>Add a requirement</source>
        <translation>Anforderung hinzufügen</translation>
    </message>
    <message>
        <source>Kind of requirement</source>
        <translation>Art der Anforderung</translation>
    </message>
    <message>
        <source>Remove this requirement</source>
        <translation>Diese Anforderung entfernen</translation>
    </message>
    <message>
        <source>limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Add a limit to this datatype</source>
        <translation>Diesem Datentyp eine Grenze hinzufügen</translation>
    </message>
    <message>
        <source>Say more about the values</source>
        <translation>Mehr über die Werte sagen</translation>
    </message>
    <message>
        <source>Within &amp;limits</source>
        <translation>Innerhalb von &amp;Grenzen</translation>
    </message>
    <message>
        <source>With a &amp;requirement of their own</source>
        <translation>&amp;Mit eigener Anforderung</translation>
    </message>
    <message>
        <source>Of this kind &amp;and another</source>
        <translation>Von &amp;dieser Art und einer anderen</translation>
    </message>
    <message>
        <source>Of this kind &amp;or another</source>
        <translation>Von dieser Art &amp;oder einer anderen</translation>
    </message>
    <message>
        <source>&amp;Not of this kind</source>
        <translation>&amp;Nicht von dieser Art</translation>
    </message>
    <message>
        <source>One of a li&amp;st</source>
        <translation>&amp;Aus einer Liste</translation>
    </message>
    <message>
        <source>Matching a &amp;pattern</source>
        <translation>&amp;Passend zu einem Muster</translation>
    </message>
    <message>
        <source>In a lan&amp;guage</source>
        <translation>&amp;In einer Sprache</translation>
    </message>
    <message>
        <source>Inverse: follow the property backwards</source>
        <translation>Invers: der Eigenschaft rückwärts folgen</translation>
    </message>
    <message>
        <source>values that are:</source>
        <translation>Werte, für die gilt:</translation>
    </message>
    <message>
        <source>of the kind</source>
        <translation>von der Art</translation>
    </message>
    <message>
        <source>all of</source>
        <translation>alles von</translation>
    </message>
    <message>
        <source>any of</source>
        <translation>eines von</translation>
    </message>
    <message>
        <source>not</source>
        <translation>nicht</translation>
    </message>
    <message>
        <source>one of</source>
        <translation>aus Liste</translation>
    </message>
    <message>
        <source>in language</source>
        <translation>in Sprache</translation>
    </message>
    <message>
        <source>matching</source>
        <translation>passend zu</translation>
    </message>
    <message>
        <source>compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>some</source>
        <translation>irgendein</translation>
    </message>
    <message>
        <source>only</source>
        <translation>nur</translation>
    </message>
    <message>
        <source>the value</source>
        <translation>der Wert</translation>
    </message>
    <message>
        <source>itself as</source>
        <translation>selbst als</translation>
    </message>
    <message>
        <source>at least</source>
        <translation>mindestens</translation>
    </message>
    <message>
        <source>at most</source>
        <translation>höchstens</translation>
    </message>
    <message>
        <source>exactly</source>
        <translation>genau</translation>
    </message>
    <message>
        <source>is under</source>
        <translation>ist kleiner als</translation>
    </message>
    <message>
        <source>is at most</source>
        <translation>ist höchstens</translation>
    </message>
    <message>
        <source>equals</source>
        <translation>ist gleich</translation>
    </message>
    <message>
        <source>differs from</source>
        <translation>ist ungleich</translation>
    </message>
    <message>
        <source>is at least</source>
        <translation>ist mindestens</translation>
    </message>
    <message>
        <source>is over</source>
        <translation>ist größer als</translation>
    </message>
    <message>
        <source>over</source>
        <translation>über</translation>
    </message>
    <message>
        <source>under</source>
        <translation>unter</translation>
    </message>
    <message>
        <source>of length</source>
        <translation>der Länge</translation>
    </message>
    <message>
        <source>no shorter than</source>
        <translation>nicht kürzer als</translation>
    </message>
    <message>
        <source>no longer than</source>
        <translation>nicht länger als</translation>
    </message>
    <message>
        <source>of the form</source>
        <translation>der Form</translation>
    </message>
    <message>
        <source>in the language</source>
        <translation>in der Sprache</translation>
    </message>
    <message>
        <source>digits at most</source>
        <translation>Ziffern höchstens</translation>
    </message>
    <message>
        <source>decimals at most</source>
        <translation>Dezimalen höchstens</translation>
    </message>
    <message>
        <source>Number of values</source>
        <translation>Anzahl der Werte</translation>
    </message>
    <message>
        <source>Label, as shown in lists and reports</source>
        <translation>Bezeichnung für Listen und Berichte</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>A constraint that is off stays in its file and is not checked.</source>
        <translation>Ein ausgeschaltetes Constraint bleibt in seiner Datei und wird nicht geprüft.</translation>
    </message>
    <message>
        <source>must meet</source>
        <translation>muss erfüllen</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Bedingung</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Folgerung</translation>
    </message>
    <message>
        <source>Condition in Manchester syntax</source>
        <translation>Bedingung in Manchester-Syntax</translation>
    </message>
    <message>
        <source>Conclusion in Manchester syntax</source>
        <translation>Folgerung in Manchester-Syntax</translation>
    </message>
    <message>
        <source>Said of each violation, in place of the usual sentence</source>
        <translation>Steht bei jedem Verstoß anstelle des üblichen Satzes</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>Why it matters</source>
        <translation>Warum es wichtig ist</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Meldung</translation>
    </message>
    <message>
        <source>The constraint in Turtle</source>
        <translation>Das Constraint in Turtle</translation>
    </message>
    <message>
        <source>The CSTR form in which it is written</source>
        <translation>Die CSTR-Form, in der es geschrieben ist</translation>
    </message>
    <message>
        <source>Individual-based form</source>
        <translation>Individuenbasiert</translation>
    </message>
    <message>
        <source>SubclassOf-analogous form</source>
        <translation>SubclassOf-analog</translation>
    </message>
    <message>
        <source>SubclassOf-based form</source>
        <translation>SubclassOf-basiert</translation>
    </message>
    <message>
        <source>Other views of the constraint</source>
        <translation>Andere Ansichten des Constraints</translation>
    </message>
    <message>
        <source>Manchester</source>
        <translation>Manchester</translation>
    </message>
    <message>
        <source>Turtle</source>
        <translation>Turtle</translation>
    </message>
    <message>
        <source>Message and comment</source>
        <translation>Meldung und Kommentar</translation>
    </message>
    <message>
        <source>SPARQL</source>
        <translation>SPARQL</translation>
    </message>
    <message>
        <source>Descriptive: may be inferred</source>
        <translation>Deskriptiv: darf abgeleitet sein</translation>
    </message>
    <message>
        <source>Prescriptive: must be stated</source>
        <translation>Präskriptiv: muss angegeben sein</translation>
    </message>
    <message>
        <source>Forbidden: nothing may match</source>
        <translation>Verboten: nichts darf passen</translation>
    </message>
    <message>
        <source>The Manchester text has an error. %1</source>
        <translation>Der Manchester-Text hat einen Fehler. %1</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>%1 schreiben</translation>
    </message>
    <message>
        <source>Not finished. %1</source>
        <translation>Nicht fertig. %1</translation>
    </message>
    <message numerus="yes">
        <source>%n found</source>
        <translation>
            <numerusform>%n gefunden</numerusform>
            <numerusform>%n gefunden</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing matches its condition.</source>
        <translation>Nichts erfüllt seine Bedingung.</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>not applied</source>
        <translation>nicht übernommen</translation>
    </message>
    <message>
        <source>Constraint</source>
        <translation>Constraint</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Passing</source>
        <translation>Erfüllt</translation>
    </message>
    <message>
        <source>Change draft</source>
        <translation>Entwurf ändern</translation>
    </message>
    <message>
        <source>&amp;New constraint</source>
        <translation>&amp;Neues Constraint</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>&amp;Gallery of templates and patterns…</source>
        <translation>Galerie der Vorlagen und &amp;Muster…</translation>
    </message>
    <message>
        <source>Gallery</source>
        <translation>Galerie</translation>
    </message>
    <message>
        <source>D&amp;uplicate constraint</source>
        <translation>Constraint &amp;duplizieren</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>&amp;Delete constraint</source>
        <translation>Constraint &amp;löschen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Make a &amp;pattern of the constraint…</source>
        <translation>&amp;Aus dem Constraint ein Muster machen…</translation>
    </message>
    <message>
        <source>Make a pattern</source>
        <translation>Als Muster</translation>
    </message>
    <message>
        <source>&amp;Apply the changes</source>
        <translation>Ä&amp;nderungen übernehmen</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Di&amp;scard the changes</source>
        <translation>Änderungen &amp;verwerfen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Chosen &amp;constraint</source>
        <translation>&amp;Gewähltes Constraint</translation>
    </message>
    <message>
        <source>Convert &amp;to</source>
        <translation>&amp;Umwandeln in</translation>
    </message>
    <message>
        <source>Delete constraint</source>
        <translation>Constraint löschen</translation>
    </message>
    <message>
        <source>Switch constraint on</source>
        <translation>Constraint einschalten</translation>
    </message>
    <message>
        <source>Switch constraint off</source>
        <translation>Constraint ausschalten</translation>
    </message>
    <message>
        <source>A constraint that cannot be edited cannot be switched off by itself</source>
        <translation>Ein nicht bearbeitbares Constraint lässt sich nicht einzeln ausschalten</translation>
    </message>
    <message numerus="yes">
        <source>%n {constraint has|constraints have} changes that are not applied. If you close now, they are lost.</source>
        <translation>
            <numerusform>%n Constraint hat nicht übernommene Änderungen. Wenn Sie jetzt schließen, gehen sie verloren.</numerusform>
            <numerusform>%n Constraints haben nicht übernommene Änderungen. Wenn Sie jetzt schließen, gehen sie verloren.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n {draft is|drafts are} still on the Constraints page, not applied.</source>
        <translation>
            <numerusform>%n Entwurf ist auf der Seite Constraints noch nicht übernommen.</numerusform>
            <numerusform>%n Entwürfe sind auf der Seite Constraints noch nicht übernommen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Constraints</translation>
    </message>
    <message>
        <source>Until then it is only a draft. Saving applies it too.</source>
        <translation>Bis dahin ist es nur ein Entwurf. Speichern übernimmt ihn auch.</translation>
    </message>
    <message>
        <source>This is an integrity axiom. Changing its blocks, mode or form makes a CSTR constraint of it.</source>
        <translation>Dies ist ein Integritätsaxiom. Ändern Sie Blöcke, Modus oder Form, wird es zum CSTR-Constraint.</translation>
    </message>
    <message>
        <source>Choose from the gallery</source>
        <translation>Aus der Galerie wählen</translation>
    </message>
    <message>
        <source>Everyday templates, design patterns, and patterns of your own.</source>
        <translation>Gängige Vorlagen, Entwurfsmuster und eigene Muster.</translation>
    </message>
    <message>
        <source>Listing the constraints</source>
        <translation>Constraints werden aufgelistet</translation>
    </message>
    <message>
        <source>About %1</source>
        <translation>Zu %1</translation>
    </message>
    <message>
        <source>New constraint</source>
        <translation>Neues Constraint</translation>
    </message>
    <message>
        <source>No class expression can say this axiom, so it has no blocks. Change it in %1.</source>
        <translation>Kein Klassenausdruck kann dieses Axiom ausdrücken, daher hat es keine Blöcke. Ändern Sie es in %1.</translation>
    </message>
    <message>
        <source>It is nested too deeply, or has a test with no block. Change it in %1.</source>
        <translation>Es ist zu tief verschachtelt oder hat einen Test ohne Block. Ändern Sie es in %1.</translation>
    </message>
    <message>
        <source>The constraints are listed once the files are read.</source>
        <translation>Die Constraints erscheinen, sobald die Dateien gelesen sind.</translation>
    </message>
    <message>
        <source>These files have no constraints yet.</source>
        <translation>Diese Dateien haben noch keine Constraints.</translation>
    </message>
    <message>
        <source>No constraint is about the chosen class.</source>
        <translation>Kein Constraint betrifft die gewählte Klasse.</translation>
    </message>
    <message>
        <source>Add constraint</source>
        <translation>Constraint hinzufügen</translation>
    </message>
    <message>
        <source>Switch the whole pattern off</source>
        <translation>Das ganze Muster ausschalten</translation>
    </message>
    <message>
        <source>Verdicts</source>
        <translation>Urteile</translation>
    </message>
    <message>
        <source>It is switched off, so nothing is checked by it.</source>
        <translation>Es ist ausgeschaltet und prüft nichts.</translation>
    </message>
    <message>
        <source>Search the gallery</source>
        <translation>Galerie durchsuchen</translation>
    </message>
    <message>
        <source>Gallery of templates and patterns</source>
        <translation>Galerie der Vorlagen und Muster</translation>
    </message>
    <message>
        <source>Add a pattern &amp;file…</source>
        <translation>&amp;Musterdatei hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Unlist its file</source>
        <translation>&amp;Datei austragen</translation>
    </message>
    <message>
        <source>Open in the &amp;editor</source>
        <translation>&amp;Im Editor öffnen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>%1 (on)</source>
        <translation>%1 (ein)</translation>
    </message>
    <message>
        <source>Add a pattern file</source>
        <translation>Musterdatei hinzufügen</translation>
    </message>
    <message>
        <source>Turtle (*.ttl)</source>
        <translation>Turtle (*.ttl)</translation>
    </message>
    <message>
        <source>%1 (optional)</source>
        <translation>%1 (optional)</translation>
    </message>
    <message>
        <source>individual, number or &quot;text&quot;</source>
        <translation>Individuum, Zahl oder &quot;Text&quot;</translation>
    </message>
    <message>
        <source>number</source>
        <translation>Zahl</translation>
    </message>
    <message>
        <source>Fill in the blanks to see who would pass and who would fail.</source>
        <translation>Füllen Sie die Lücken aus, um zu sehen, wer es erfüllen würde und wer nicht.</translation>
    </message>
    <message>
        <source>&amp;Add constraint</source>
        <translation>&amp;Constraint hinzufügen</translation>
    </message>
    <message>
        <source>Switch &amp;off</source>
        <translation>&amp;Ausschalten</translation>
    </message>
    <message>
        <source>Switch &amp;on</source>
        <translation>&amp;Einschalten</translation>
    </message>
    <message>
        <source>Mend the file and open the gallery again, or take the file off the list.</source>
        <translation>Korrigieren Sie die Datei und öffnen Sie die Galerie erneut, oder nehmen Sie die Datei von der Liste.</translation>
    </message>
    <message>
        <source>Choose a name in each optional field, or leave it empty.</source>
        <translation>Wählen Sie in jedem optionalen Feld einen Namen, oder lassen Sie es leer.</translation>
    </message>
    <message>
        <source>Relation</source>
        <translation>Beziehung</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Blätter</translation>
    </message>
    <message>
        <source>It adds the mark: ‹relation› a sub:%1</source>
        <translation>Fügt die Markierung hinzu: ‹Beziehung› a sub:%1</translation>
    </message>
    <message>
        <source>Any transitive relation</source>
        <translation>Beliebige transitive Beziehung</translation>
    </message>
    <message>
        <source>The Subclass ODP for another hierarchy, such as parts. Each link that is asserted must also be known by a more exact relation, which says that its target stands alone or is in a partition.</source>
        <translation>Das Unterklassen-ODP für eine andere Hierarchie, etwa Teile. Jeder behauptete Verweis muss auch über eine genauere Beziehung bekannt sein, die sagt, dass sein Ziel allein oder in einer Partition steht.</translation>
    </message>
    <message>
        <source>Exact relation</source>
        <translation>Genaue Beziehung</translation>
    </message>
    <message>
        <source>It adds the mark: ‹relation› sub:aloneOrInPartitionTrRelType ‹exact relation›</source>
        <translation>Fügt die Markierung hinzu: ‹Beziehung› sub:aloneOrInPartitionTrRelType ‹genaue Beziehung›</translation>
    </message>
    <message>
        <source>prescriptive: must be stated</source>
        <translation>präskriptiv: muss angegeben sein</translation>
    </message>
    <message>
        <source>descriptive: may be inferred</source>
        <translation>deskriptiv: darf abgeleitet sein</translation>
    </message>
    <message>
        <source>Hartmann’s type %1, “%2”. It is written in the RDF Constraints Vocabulary.</source>
        <translation>Hartmanns Typ %1, „%2“. Er wird im RDF Constraints Vocabulary geschrieben.</translation>
    </message>
    <message>
        <source>Everyday templates</source>
        <translation>Gängige Vorlagen</translation>
    </message>
    <message>
        <source>Design patterns and packs</source>
        <translation>Entwurfsmuster und Pakete</translation>
    </message>
    <message>
        <source>On the command line: --pattern %1</source>
        <translation>Auf der Befehlszeile: --pattern %1</translation>
    </message>
    <message>
        <source>Mandatory outgoing relation</source>
        <translation>Verpflichtende ausgehende Beziehung</translation>
    </message>
    <message>
        <source>Everything in the domain of a relation must have a stated value for it. Leaves are exempt: a screw has no parts.</source>
        <translation>Alles im Definitionsbereich einer Beziehung muss einen angegebenen Wert dafür haben. Blätter sind ausgenommen: Eine Schraube hat keine Teile.</translation>
    </message>
    <message>
        <source>Mandatory incoming relation</source>
        <translation>Verpflichtende eingehende Beziehung</translation>
    </message>
    <message>
        <source>Everything in the range of a relation must be stated to be a value of it. Leaves are exempt: the whole machine is a part of nothing.</source>
        <translation>Alles im Wertebereich einer Beziehung muss als ihr Wert angegeben sein. Blätter sind ausgenommen: Die ganze Maschine ist Teil von nichts.</translation>
    </message>
    <message>
        <source>Your own patterns</source>
        <translation>Eigene Muster</translation>
    </message>
    <message>
        <source>Its name in the gallery</source>
        <translation>Sein Name in der Galerie</translation>
    </message>
    <message>
        <source>What it is for</source>
        <translation>Wozu es dient</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Speichern…</translation>
    </message>
    <message>
        <source>Tick what becomes a blank, and say what the form should call it.</source>
        <translation>Kreuzen Sie an, was zur Lücke wird, und sagen Sie, wie das Formular sie nennen soll.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Name of the blank for %1</source>
        <translation>Name der Lücke für %1</translation>
    </message>
    <message>
        <source>pattern</source>
        <translation>Muster</translation>
    </message>
    <message>
        <source>Show the choices</source>
        <translation>Auswahl anzeigen</translation>
    </message>
    <message>
        <source>This is not a known name or a well-formed value.</source>
        <translation>Dies ist weder ein bekannter Name noch ein wohlgeformter Wert.</translation>
    </message>
    <message>
        <source>It adds no constraint to these files.</source>
        <translation>Es fügt diesen Dateien kein Constraint hinzu.</translation>
    </message>
    <message numerus="yes">
        <source>It gives %n {constraint|constraints}.</source>
        <translation>
            <numerusform>Es ergibt %n Constraint.</numerusform>
            <numerusform>Es ergibt %n Constraints.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 This must be stated.</source>
        <translation>%1 Das muss angegeben sein.</translation>
    </message>
    <message>
        <source>%1 This may be inferred.</source>
        <translation>%1 Das darf abgeleitet sein.</translation>
    </message>
    <message>
        <source>The preview was stopped. It starts again with the next change.</source>
        <translation>Die Vorschau wurde angehalten. Sie startet mit der nächsten Änderung neu.</translation>
    </message>
    <message>
        <source>The data is in a store, so there is no preview. The Review page has its verdicts.</source>
        <translation>Die Daten liegen in einem Store, daher gibt es keine Vorschau. Die Urteile stehen auf der Seite Befunde.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Prüfung läuft…</translation>
    </message>
    <message>
        <source>Previewing</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>It cannot be checked. %1</source>
        <translation>Es kann nicht geprüft werden. %1</translation>
    </message>
    <message>
        <source>Nothing matches, so nothing is reported.</source>
        <translation>Nichts passt, daher wird nichts gemeldet.</translation>
    </message>
    <message numerus="yes">
        <source>%n {object matches|objects match}, and would be reported.</source>
        <translation>
            <numerusform>%n Objekt passt und würde gemeldet.</numerusform>
            <numerusform>%n Objekte passen und würden gemeldet.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing in these files is checked by it.</source>
        <translation>Es prüft nichts in diesen Dateien.</translation>
    </message>
    <message>
        <source>%1 checked: %2 passing, %3 only implied, %4 failing</source>
        <translation>%1 geprüft: %2 erfüllt, %3 nur impliziert, %4 nicht erfüllt</translation>
    </message>
    <message>
        <source>Constraints (%1), with their violations</source>
        <translation>Constraints (%1) mit ihren Verstößen</translation>
    </message>
    <message>
        <source>Failing (%1)</source>
        <translation>Nicht erfüllt (%1)</translation>
    </message>
    <message>
        <source>Only implied (%1)</source>
        <translation>Nur impliziert (%1)</translation>
    </message>
    <message>
        <source>Passing (%1)</source>
        <translation>Erfüllt (%1)</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>The constraint as a SPARQL query</source>
        <translation>Das Constraint als SPARQL-Abfrage</translation>
    </message>
    <message>
        <source>Writing the query…</source>
        <translation>Abfrage wird geschrieben…</translation>
    </message>
    <message>
        <source>Writing the query</source>
        <translation>Abfrage wird geschrieben</translation>
    </message>
    <message>
        <source>It is not checked, so it has no query.</source>
        <translation>Es wird nicht geprüft und hat daher keine Abfrage.</translation>
    </message>
    <message>
        <source>It fits the domain or the range of the property.</source>
        <translation>Passt zum Definitions- oder Wertebereich der Eigenschaft.</translation>
    </message>
    <message>
        <source>Suggestions</source>
        <translation>Vorschläge</translation>
    </message>
    <message>
        <source>regular expression, such as ^[A-Z]</source>
        <translation>regulärer Ausdruck, etwa ^[A-Z]</translation>
    </message>
    <message>
        <source>language tag, such as en</source>
        <translation>Sprachkürzel, etwa de</translation>
    </message>
    <message>
        <source>How the two compare</source>
        <translation>Wie sich die beiden verhalten</translation>
    </message>
    <message>
        <source>value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Add a value to the list</source>
        <translation>Der Liste einen Wert hinzufügen</translation>
    </message>
    <message>
        <source>Remove this value</source>
        <translation>Diesen Wert entfernen</translation>
    </message>
    <message>
        <source>Kind of limit</source>
        <translation>Art der Grenze</translation>
    </message>
    <message>
        <source>Remove this limit</source>
        <translation>Diese Grenze entfernen</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Rückgängig %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Wiederholen %1</translation>
    </message>
    <message>
        <source>The files have no changes to save</source>
        <translation>Die Dateien haben keine Änderungen zum Speichern</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;workspace as…</source>
        <translation>&amp;Arbeitsbereich speichern unter…</translation>
    </message>
    <message>
        <source>Hierarchy</source>
        <translation>Hierarchie</translation>
    </message>
    <message>
        <source>Drawn by Ontogauge</source>
        <translation>Gezeichnet von Ontogauge</translation>
    </message>
    <message>
        <source>The diagram is too large for a PNG file. Export it as SVG, or show less of it.</source>
        <translation>Das Diagramm ist zu groß für eine PNG-Datei. Exportieren Sie es als SVG, oder zeigen Sie weniger davon.</translation>
    </message>
    <message>
        <source>The picture could not be encoded as PNG.</source>
        <translation>Das Bild konnte nicht als PNG kodiert werden.</translation>
    </message>
    <message>
        <source>Not exclusive</source>
        <translation>Nicht exklusiv</translation>
    </message>
    <message>
        <source>No sibling is said to exclude it.</source>
        <translation>Von keinem Geschwister ist gesagt, dass es sie ausschließt.</translation>
    </message>
    <message>
        <source>In no partition</source>
        <translation>In keiner Partition</translation>
    </message>
    <message>
        <source>The link is not said to be in a partition.</source>
        <translation>Es ist nicht gesagt, dass der Verweis in einer Partition steht.</translation>
    </message>
    <message>
        <source>Partition</source>
        <translation>Partition</translation>
    </message>
    <message>
        <source>The members exclude each other and cover the parent.</source>
        <translation>Die Mitglieder schließen einander aus und decken das Übergeordnete ab.</translation>
    </message>
    <message>
        <source>The link is said to be alone or in a partition.</source>
        <translation>Es ist gesagt, dass der Verweis allein oder in einer Partition steht.</translation>
    </message>
    <message>
        <source>Exclusive</source>
        <translation>Exklusiv</translation>
    </message>
    <message>
        <source>The members exclude each other.</source>
        <translation>Die Mitglieder schließen einander aus.</translation>
    </message>
    <message>
        <source>Exclusive or alone</source>
        <translation>Exklusiv oder allein</translation>
    </message>
    <message>
        <source>It is marked so, but no axiom says what it excludes.</source>
        <translation>Sie ist so markiert, aber kein Axiom sagt, was sie ausschließt.</translation>
    </message>
    <message>
        <source>Lone subclass</source>
        <translation>Einzelne Unterklasse</translation>
    </message>
    <message>
        <source>It needs no sibling to exclude.</source>
        <translation>Sie braucht kein Geschwister, das sie ausschließt.</translation>
    </message>
    <message>
        <source>Role or phase</source>
        <translation>Rolle oder Phase</translation>
    </message>
    <message>
        <source>Things enter and leave it, so it may overlap its siblings.</source>
        <translation>Dinge treten ein und aus, daher darf sie sich mit ihren Geschwistern überschneiden.</translation>
    </message>
    <message>
        <source>By definition</source>
        <translation>Per Definition</translation>
    </message>
    <message>
        <source>By a restriction</source>
        <translation>Durch eine Restriktion</translation>
    </message>
    <message>
        <source>The link is not stated, so the pattern does not judge it.</source>
        <translation>Der Verweis ist nicht angegeben, daher beurteilt das Muster ihn nicht.</translation>
    </message>
    <message>
        <source>Top level</source>
        <translation>Oberste Ebene</translation>
    </message>
    <message>
        <source>It has no parent.</source>
        <translation>Hat nichts über sich.</translation>
    </message>
    <message>
        <source>Stated</source>
        <translation>Angegeben</translation>
    </message>
    <message>
        <source>The pattern does not judge this link.</source>
        <translation>Das Muster beurteilt diesen Verweis nicht.</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>%1, which breaks the strict pattern: it takes only partitions.</source>
        <translation>%1, was das strenge Muster verletzt: Es erlaubt nur Partitionen.</translation>
    </message>
    <message>
        <source>Breaks the pattern. %2</source>
        <translation>Verletzt das Muster. %2</translation>
    </message>
    <message>
        <source>It can have no instance.</source>
        <translation>Kann keine Instanz haben.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {link leads|links lead} down from it.</source>
        <translation>
            <numerusform>%Ln Verweis führt von hier nach unten.</numerusform>
            <numerusform>%Ln Verweise führen von hier nach unten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing is under it.</source>
        <translation>Darunter steht nichts.</translation>
    </message>
    <message>
        <source>A link below it breaks the pattern.</source>
        <translation>Ein Verweis darunter verletzt das Muster.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {sibling|siblings}</source>
        <translation>
            <numerusform>%Ln Geschwister</numerusform>
            <numerusform>%Ln Geschwister</numerusform>
        </translation>
    </message>
    <message>
        <source>They exclude each other, and together cover the parent.</source>
        <translation>Sie schließen einander aus und decken zusammen das Übergeordnete ab.</translation>
    </message>
    <message>
        <source>Nothing is in two of them.</source>
        <translation>Nichts ist in zweien davon.</translation>
    </message>
    <message>
        <source>It is meant to have no sibling that excludes it.</source>
        <translation>Sie soll kein Geschwister haben, das sie ausschließt.</translation>
    </message>
    <message>
        <source>Things enter and leave it, as with Student or Larva, so it may overlap its siblings.</source>
        <translation>Dinge treten ein und aus, wie bei Student oder Larve, daher darf sie sich mit ihren Geschwistern überschneiden.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {sibling is|siblings are} selected. Choose a repair, or drag them into a frame.</source>
        <translation>
            <numerusform>%Ln ausgewählt. Wählen Sie eine Reparatur, oder ziehen Sie in einen Rahmen.</numerusform>
            <numerusform>%Ln ausgewählt. Wählen Sie eine Reparatur, oder ziehen Sie in einen Rahmen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %Ln {link|links} at fault</source>
        <translation>
            <numerusform>%1 von %Ln Verweis fehlerhaft</numerusform>
            <numerusform>%1 von %Ln Verweisen fehlerhaft</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 can have no instance, so it excludes every class</source>
        <translation>%1 kann keine Instanz haben und schließt daher jede Klasse aus</translation>
    </message>
    <message>
        <source>%1 excludes every other class</source>
        <translation>%1 schließt jede andere Klasse aus</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {class is|classes are} not exclusive with %1</source>
        <translation>
            <numerusform>%Ln Klasse schließt %1 nicht aus</numerusform>
            <numerusform>%Ln Klassen schließen %1 nicht aus</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {individual|individuals} would be in a clash: %1.</source>
        <translation>
            <numerusform>%Ln Individuum stünde in einem Widerspruch: %1.</numerusform>
            <numerusform>%Ln Individuen stünden in einem Widerspruch: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {class|classes} could have no instance: %1.</source>
        <translation>
            <numerusform>%Ln Klasse könnte keine Instanz haben: %1.</numerusform>
            <numerusform>%Ln Klassen könnten keine Instanz haben: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Under %1</source>
        <translation>Unter „%1“</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Stated at %1</source>
        <translation>Angegeben in %1</translation>
    </message>
    <message>
        <source>inferred, counts as stated</source>
        <translation>abgeleitet, zählt als angegeben</translation>
    </message>
    <message>
        <source>inferred</source>
        <translation>abgeleitet</translation>
    </message>
    <message>
        <source>Superclasses</source>
        <translation>Oberklassen</translation>
    </message>
    <message>
        <source>Direct subclasses</source>
        <translation>Direkte Unterklassen</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>Instanzen</translation>
    </message>
    <message>
        <source>The same as</source>
        <translation>Identisch mit</translation>
    </message>
    <message>
        <source>Relations</source>
        <translation>Beziehungen</translation>
    </message>
    <message>
        <source>Relations to it</source>
        <translation>Eingehende Beziehungen</translation>
    </message>
    <message>
        <source>Uses</source>
        <translation>Verwendungen</translation>
    </message>
    <message>
        <source>Annotations</source>
        <translation>Annotationen</translation>
    </message>
    <message>
        <source>Axioms</source>
        <translation>Axiome</translation>
    </message>
    <message>
        <source>Other axioms that name it</source>
        <translation>Weitere Axiome, die es nennen</translation>
    </message>
    <message>
        <source>Class that can have no instance</source>
        <translation>Klasse, die keine Instanz haben kann</translation>
    </message>
    <message>
        <source>Object property</source>
        <translation>Objekteigenschaft</translation>
    </message>
    <message>
        <source>Data property</source>
        <translation>Dateneigenschaft</translation>
    </message>
    <message>
        <source>Annotation property</source>
        <translation>Annotationseigenschaft</translation>
    </message>
    <message>
        <source>Clashes</source>
        <translation>Widersprüche</translation>
    </message>
    <message>
        <source>Violations</source>
        <translation>Verstöße</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Erfüllt</translation>
    </message>
    <message>
        <source>Constraints that name it</source>
        <translation>Constraints, die es nennen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {instance|instances}: %1.</source>
        <translation>
            <numerusform>%Ln Instanz: %1.</numerusform>
            <numerusform>%Ln Instanzen: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>exception</source>
        <translation>Ausnahme</translation>
    </message>
    <message>
        <source>It passes.</source>
        <translation>Es ist erfüllt.</translation>
    </message>
    <message>
        <source>This constraint does not check it.</source>
        <translation>Dieses Constraint prüft es nicht.</translation>
    </message>
    <message>
        <source>The ontology contradicts itself</source>
        <translation>Die Ontologie widerspricht sich</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {class|classes}</source>
        <translation>
            <numerusform>%Ln Klasse</numerusform>
            <numerusform>%Ln Klassen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {individual|individuals}</source>
        <translation>
            <numerusform>%Ln Individuum</numerusform>
            <numerusform>%Ln Individuen</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose a class, a bar or a violation to see what is known of it, and why.</source>
        <translation>Wählen Sie eine Klasse, einen Balken oder einen Verstoß, um zu sehen, was darüber bekannt ist und warum.</translation>
    </message>
    <message>
        <source>%1 of individuals have no violation.</source>
        <translation>%1 der Individuen haben keinen Verstoß.</translation>
    </message>
    <message>
        <source>%1 of checks pass.</source>
        <translation>%1 der Prüfungen sind bestanden.</translation>
    </message>
    <message>
        <source>%1 of described objects have all that must be stated, and nothing forbidden.</source>
        <translation>%1 der beschriebenen Objekte haben alles, was angegeben sein muss, und nichts Verbotenes.</translation>
    </message>
    <message>
        <source>%1 of statements have no value at fault.</source>
        <translation>%1 der Aussagen haben keinen fehlerhaften Wert.</translation>
    </message>
    <message>
        <source>What was shown here is no longer in the files.</source>
        <translation>Was hier gezeigt wurde, steht nicht mehr in den Dateien.</translation>
    </message>
    <message>
        <source>checks nothing</source>
        <translation>prüft nichts</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {violation|violations}</source>
        <translation>
            <numerusform>%Ln Verstoß</numerusform>
            <numerusform>%Ln Verstöße</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Ask about them, up to %n {answer|answers} away</source>
        <translation>
            <numerusform>Danach fragen, bis zu %n Antwort weit</numerusform>
            <numerusform>Danach fragen, bis zu %n Antworten weit</numerusform>
        </translation>
    </message>
    <message>
        <source>Questions come from constraints, and there are none yet. The Review page offers some.</source>
        <translation>Fragen ergeben sich aus Constraints, und es gibt noch keine. Die Seite Befunde bietet welche an.</translation>
    </message>
    <message>
        <source>There are answers from an earlier interview. They are read when you go on.</source>
        <translation>Es gibt Antworten aus einem früheren Interview. Sie werden gelesen, wenn Sie fortsetzen.</translation>
    </message>
    <message numerus="yes">
        <source>Plain questions, one at a time, about %Ln {gap|gaps} in what is known. Each answer is saved at once in a file of its own, and your files stay as they are.</source>
        <translation>
            <numerusform>Einfache Fragen, eine nach der anderen, zu %Ln Lücke im Wissen. Jede Antwort wird sofort in einer eigenen Datei gespeichert, und Ihre Dateien bleiben unverändert.</numerusform>
            <numerusform>Einfache Fragen, eine nach der anderen, zu %Ln Lücken im Wissen. Jede Antwort wird sofort in einer eigenen Datei gespeichert, und Ihre Dateien bleiben unverändert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Left out, or doubtful</source>
        <translation>Ausgelassen oder zweifelhaft</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>nicht bekannt</translation>
    </message>
    <message>
        <source>Clashes that they would cause</source>
        <translation>Widersprüche, die sie verursachen würden</translation>
    </message>
    <message>
        <source>Violations that they would cause</source>
        <translation>Verstöße, die sie verursachen würden</translation>
    </message>
    <message>
        <source>Answers in %1</source>
        <translation>Antworten in %1</translation>
    </message>
    <message>
        <source>Reading the sheet…</source>
        <translation>Fragebogen wird gelesen…</translation>
    </message>
    <message>
        <source>Take the answers</source>
        <translation>Antworten übernehmen</translation>
    </message>
    <message>
        <source>Reading the sheet</source>
        <translation>Fragebogen wird gelesen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row|rows} can be taken</source>
        <translation>
            <numerusform>%Ln Zeile kann übernommen werden</numerusform>
            <numerusform>%Ln Zeilen können übernommen werden</numerusform>
        </translation>
    </message>
    <message>
        <source>questions</source>
        <translation>Fragen</translation>
    </message>
    <message>
        <source>Read a filled-in sheet</source>
        <translation>Ausgefüllten Fragebogen lesen</translation>
    </message>
    <message>
        <source>Sheets (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>Fragebögen (*.csv *.tsv *.txt);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Suggested constraints</source>
        <translation>Vorgeschlagene Constraints</translation>
    </message>
    <message>
        <source>Looking for habits in the data</source>
        <translation>Regelmäßigkeiten in den Daten werden gesucht</translation>
    </message>
    <message>
        <source>Nothing to suggest. It takes a class with at least five instances, four in five of which have a property that no constraint asks for.</source>
        <translation>Nichts vorzuschlagen. Nötig ist eine Klasse mit mindestens fünf Instanzen, von denen vier Fünftel eine Eigenschaft haben, die kein Constraint verlangt.</translation>
    </message>
    <message>
        <source>What nearly all instances of a class have, and no constraint asks for. These are the best supported; more follow as you accept them.</source>
        <translation>Was fast alle Instanzen einer Klasse haben und kein Constraint verlangt. Diese sind am besten belegt; weitere folgen, wenn Sie sie annehmen.</translation>
    </message>
    <message>
        <source>What nearly all instances of a class have, and no constraint asks for.</source>
        <translation>Was fast alle Instanzen einer Klasse haben und kein Constraint verlangt.</translation>
    </message>
    <message>
        <source>No exceptions.</source>
        <translation>Keine Ausnahmen.</translation>
    </message>
    <message>
        <source>Exceptions: %1.</source>
        <translation>Ausnahmen: %1.</translation>
    </message>
    <message>
        <source>Make this a constraint</source>
        <translation>Zum Constraint machen</translation>
    </message>
    <message>
        <source>This is no longer a violation.</source>
        <translation>Dies ist kein Verstoß mehr.</translation>
    </message>
    <message>
        <source>This is no longer waived.</source>
        <translation>Dies ist nicht mehr ausgenommen.</translation>
    </message>
    <message>
        <source>Another record waives this too, or the waiver is in a file that is read after %1. Remove it there.</source>
        <translation>Ein weiterer Eintrag nimmt dies auch aus, oder die Ausnahme steht in einer Datei, die nach %1 gelesen wird. Entfernen Sie sie dort.</translation>
    </message>
    <message>
        <source>%1 more…</source>
        <translation>%1 weitere…</translation>
    </message>
    <message>
        <source>nothing forbidden was found</source>
        <translation>nichts Verbotenes gefunden</translation>
    </message>
    <message>
        <source>it checks nothing</source>
        <translation>es prüft nichts</translation>
    </message>
    <message>
        <source>the worst %1 of %2</source>
        <translation>die schlechtesten %1 von %2</translation>
    </message>
    <message>
        <source>%1 of %2 constraints</source>
        <translation>%1 von %2 Constraints</translation>
    </message>
    <message>
        <source>Remove this filter</source>
        <translation>Diesen Filter entfernen</translation>
    </message>
    <message numerus="yes">
        <source>%n {import is|imports are} missing.</source>
        <translation>
            <numerusform>%n Import fehlt.</numerusform>
            <numerusform>%n Importe fehlen.</numerusform>
        </translation>
    </message>
    <message>
        <source>How descriptive and prescriptive constraints are read</source>
        <translation>Wie deskriptive und präskriptive Constraints gelesen werden</translation>
    </message>
    <message>
        <source>As written</source>
        <translation>Wie notiert</translation>
    </message>
    <message>
        <source>As descriptive</source>
        <translation>Deskriptiv</translation>
    </message>
    <message>
        <source>As prescriptive</source>
        <translation>Präskriptiv</translation>
    </message>
    <message>
        <source>Each constraint in its own mode</source>
        <translation>Jedes Constraint in seinem eigenen Modus</translation>
    </message>
    <message>
        <source>What the ontology implies is enough</source>
        <translation>Was die Ontologie impliziert, genügt</translation>
    </message>
    <message>
        <source>Only what someone has stated counts</source>
        <translation>Nur was jemand angegeben hat, zählt</translation>
    </message>
    <message>
        <source>Read constraints</source>
        <translation>Lesart</translation>
    </message>
    <message>
        <source>Read c&amp;onstraints</source>
        <translation>&amp;Lesart der Constraints</translation>
    </message>
    <message>
        <source>The reasoner, which decides what is inferred</source>
        <translation>Der Reasoner, der bestimmt, was abgeleitet wird</translation>
    </message>
    <message>
        <source>Only what is asserted</source>
        <translation>Nur was behauptet ist</translation>
    </message>
    <message>
        <source>Subclasses, sub-properties, domains and ranges</source>
        <translation>Unterklassen, Untereigenschaften, Definitions- und Wertebereiche</translation>
    </message>
    <message>
        <source>Built in: complete for OWL 2 RL, EL and QL</source>
        <translation>Eingebaut: vollständig für OWL 2 RL, EL und QL</translation>
    </message>
    <message>
        <source>All of OWL 2 DL, by Konclude</source>
        <translation>Ganz OWL 2 DL, mit Konclude</translation>
    </message>
    <message>
        <source>Reasoner</source>
        <translation>Reasoner</translation>
    </message>
    <message>
        <source>&amp;Reasoner</source>
        <translation>&amp;Reasoner</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Zeitlimit</translation>
    </message>
    <message>
        <source>Ope&amp;n world</source>
        <translation>&amp;Offene Welt</translation>
    </message>
    <message>
        <source>An expression is met only by being entailed as a whole. It needs the DL reasoner.</source>
        <translation>Ein Ausdruck ist nur erfüllt, wenn er als Ganzes folgt. Das braucht den DL-Reasoner.</translation>
    </message>
    <message>
        <source>&amp;Time limit…</source>
        <translation>&amp;Zeitlimit…</translation>
    </message>
    <message>
        <source>L&amp;eave out imported terms</source>
        <translation>Importierte &amp;Terme auslassen</translation>
    </message>
    <message>
        <source>&amp;Look up identifiers on the web</source>
        <translation>&amp;Bezeichner im Web nachschlagen</translation>
    </message>
    <message>
        <source>For the constraints that ask for valid identifiers</source>
        <translation>Für die Constraints, die gültige Bezeichner verlangen</translation>
    </message>
    <message>
        <source>Compare with a &amp;baseline…</source>
        <translation>&amp;Mit einer Baseline vergleichen…</translation>
    </message>
    <message>
        <source>Compare with an earlier JSON report</source>
        <translation>Mit einem früheren JSON-Bericht vergleichen</translation>
    </message>
    <message>
        <source>Stop co&amp;mparing</source>
        <translation>Nicht mehr &amp;vergleichen</translation>
    </message>
    <message>
        <source>Use the ontology’s restriction&amp;s as constraints</source>
        <translation>Restriktionen der Ontologie als &amp;Constraints nutzen</translation>
    </message>
    <message>
        <source>Read and check &amp;again</source>
        <translation>&amp;Neu lesen und prüfen</translation>
    </message>
    <message>
        <source>Constraints as SH&amp;ACL shapes…</source>
        <translation>Constraints als S&amp;HACL-Shapes…</translation>
    </message>
    <message>
        <source>Constraints in &amp;RDF-CV…</source>
        <translation>Constraints in &amp;RDF-CV…</translation>
    </message>
    <message>
        <source>Constraints as SPARQ&amp;L queries…</source>
        <translation>Constraints als SPARQL-&amp;Abfragen…</translation>
    </message>
    <message>
        <source>What the export loses</source>
        <translation>Was beim Export verloren geht</translation>
    </message>
    <message>
        <source>The file starts with the whole list.</source>
        <translation>Die Datei beginnt mit der ganzen Liste, auf Englisch.</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open an exa&amp;mple</source>
        <translation>Beispiel öff&amp;nen</translation>
    </message>
    <message>
        <source>&amp;Add files…</source>
        <translation>Dateien &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>Add a file as &amp;integrity constraints…</source>
        <translation>Datei als &amp;Integritäts-Constraints hinzufügen…</translation>
    </message>
    <message>
        <source>Add a file as S&amp;HACL shapes…</source>
        <translation>Datei als SHA&amp;CL-Shapes hinzufügen…</translation>
    </message>
    <message>
        <source>Connec&amp;t to a store…</source>
        <translation>&amp;Mit einem Store verbinden…</translation>
    </message>
    <message>
        <source>Show the open &amp;files…</source>
        <translation>&amp;Offene Dateien anzeigen…</translation>
    </message>
    <message>
        <source>&amp;Close the files</source>
        <translation>&amp;Dateien schließen</translation>
    </message>
    <message>
        <source>&amp;Disconnect from the store</source>
        <translation>&amp;Vom Store trennen</translation>
    </message>
    <message>
        <source>A museum collection</source>
        <translation>Eine Museumssammlung</translation>
    </message>
    <message>
        <source>Works, artists and loans, with constraints of every kind and gaps to find.</source>
        <translation>Werke, Kunstschaffende und Leihgaben, mit Constraints jeder Art und Lücken zum Finden.</translation>
    </message>
    <message>
        <source>A family</source>
        <translation>Eine Familie</translation>
    </message>
    <message>
        <source>Two people and one constraint: what is stated, and what is only implied.</source>
        <translation>Zwei Personen und ein Constraint: was angegeben und was nur impliziert ist.</translation>
    </message>
    <message>
        <source>The server sent nothing for %1.</source>
        <translation>Der Server hat für %1 nichts gesendet.</translation>
    </message>
    <message>
        <source>In OWL 2 %1</source>
        <translation>In OWL 2 %1</translation>
    </message>
    <message numerus="yes">
        <source>Outside OWL 2 %1, for %Ln {reason|reasons}</source>
        <translation>
            <numerusform>Außerhalb von OWL 2 %1, aus %Ln Grund</numerusform>
            <numerusform>Außerhalb von OWL 2 %1, aus %Ln Gründen</numerusform>
        </translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>Es gibt keine.</translation>
    </message>
    <message>
        <source>Outside OWL 2 DL</source>
        <translation>Außerhalb von OWL 2 DL</translation>
    </message>
    <message>
        <source>checked in %1 ms</source>
        <translation>geprüft in %1 ms</translation>
    </message>
    <message>
        <source>checked in %1 s</source>
        <translation>geprüft in %1 s</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {file|files}</source>
        <translation>
            <numerusform>%Ln Datei</numerusform>
            <numerusform>%Ln Dateien</numerusform>
        </translation>
    </message>
    <message>
        <source>in the store at %1</source>
        <translation>im Store unter %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {axiom|axioms} partly used</source>
        <translation>
            <numerusform>%Ln Axiom teilweise genutzt</numerusform>
            <numerusform>%Ln Axiome teilweise genutzt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {warning|warnings}</source>
        <translation>
            <numerusform>%Ln Warnung</numerusform>
            <numerusform>%Ln Warnungen</numerusform>
        </translation>
    </message>
    <message>
        <source>Connect to a store</source>
        <translation>Mit einem Store verbinden</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>optional</translation>
    </message>
    <message>
        <source>Query endpoint</source>
        <translation>Abfrage-Endpunkt</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>Graph</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>never saved</source>
        <translation>wird nie gespeichert</translation>
    </message>
    <message>
        <source>The open files give the ontology and the constraints, and the store gives the data. It is only read. The warnings say which reasoning it could not do.</source>
        <translation>Die offenen Dateien liefern Ontologie und Constraints, der Store die Daten. Er wird nur gelesen. Die Warnungen sagen, welche Schlüsse er nicht ziehen konnte.</translation>
    </message>
    <message>
        <source>&amp;Connect</source>
        <translation>&amp;Verbinden</translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <translation>Far&amp;bschema</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>&amp;Wie das System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {match|matches}</source>
        <translation>
            <numerusform>%Ln Treffer</numerusform>
            <numerusform>%Ln Treffer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {instance|instances}</source>
        <translation>
            <numerusform>%Ln Instanz</numerusform>
            <numerusform>%Ln Instanzen</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>passes</source>
        <translation>erfüllt</translation>
    </message>
    <message>
        <source>Stated, or only implied?</source>
        <translation>Angegeben oder nur impliziert?</translation>
    </message>
    <message>
        <source>An axiom lets the reasoner conclude things. A constraint only checks: nothing is concluded from it. A descriptive constraint may be met by inference, a prescriptive one only by what someone has stated. Both find their objects with full reasoning.</source>
        <translation>Ein Axiom lässt den Reasoner Schlüsse ziehen. Ein Constraint prüft nur: Nichts wird daraus gefolgert. Ein deskriptives Constraint kann durch Ableitung erfüllt werden, ein präskriptives nur durch das, was jemand angegeben hat. Beide finden ihre Objekte mit allen Schlüssen.</translation>
    </message>
    <message>
        <source>Take the constraint that every person has a parent:</source>
        <translation>Nehmen wir das Constraint, dass jede Person ein Elternteil hat:</translation>
    </message>
    <message>
        <source>Someone has stated who Ann’s parent is</source>
        <translation>Jemand hat angegeben, wer Anns Elternteil ist</translation>
    </message>
    <message>
        <source>An axiom implies that Tom has a parent</source>
        <translation>Ein Axiom impliziert, dass Tom ein Elternteil hat</translation>
    </message>
    <message>
        <source>Nothing is known of Sam’s parents</source>
        <translation>Über Sams Eltern ist nichts bekannt</translation>
    </message>
    <message>
        <source>Choose prescriptive to find what people have yet to enter, and descriptive to find what the ontology cannot tell at all.</source>
        <translation>Wählen Sie präskriptiv, um zu finden, was noch einzutragen ist, und deskriptiv, um zu finden, was die Ontologie gar nicht weiß.</translation>
    </message>
    <message>
        <source>Other words</source>
        <translation>Weitere Wörter</translation>
    </message>
    <message>
        <source>What is known about known individuals meets it.</source>
        <translation>Was über bekannte Individuen bekannt ist, erfüllt es.</translation>
    </message>
    <message>
        <source>Nothing may match it.</source>
        <translation>Nichts darf darauf passen.</translation>
    </message>
    <message>
        <source>It has no violation.</source>
        <translation>Es hat keinen Verstoß.</translation>
    </message>
    <message>
        <source>Each of its violations would pass by inference.</source>
        <translation>Jeder seiner Verstöße wäre durch Ableitung behoben.</translation>
    </message>
    <message>
        <source>Something is missing, wrong or forbidden.</source>
        <translation>Etwas fehlt, ist falsch oder verboten.</translation>
    </message>
    <message>
        <source>Tab moves from one control to the next, and the arrow keys move within a list, a chart or the diagram. Alt opens the menus.</source>
        <translation>Tab springt zum nächsten Bedienelement, und die Pfeiltasten bewegen sich in einer Liste oder einem Diagramm. Alt öffnet die Menüs.</translation>
    </message>
    <message>
        <source>A workbench for ontology quality.</source>
        <translation>Eine Werkbank für die Qualität von Ontologien.</translation>
    </message>
    <message>
        <source>It is free software, under the GNU General Public License, version 3 or later.</source>
        <translation>Es ist freie Software unter der GNU General Public License, Version 3 oder neuer.</translation>
    </message>
    <message>
        <source>The French and German texts were translated by a language model.</source>
        <translation>Die französischen und deutschen Texte hat ein Sprachmodell übersetzt.</translation>
    </message>
    <message>
        <source>&amp;Descriptive and prescriptive</source>
        <translation>&amp;Deskriptiv und präskriptiv</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <translation>&amp;Tastenkürzel</translation>
    </message>
    <message>
        <source>&amp;About Ontogauge</source>
        <translation>Über &amp;Ontogauge</translation>
    </message>
    <message>
        <source>%1: %2 (%3)</source>
        <translation>%1: %2 (%3)</translation>
    </message>
    <message>
        <source>--output names the baseline %1. To renew it, write JSON, without --summary.</source>
        <translation>--output nennt die Baseline %1. Um sie zu erneuern, schreiben Sie JSON, ohne --summary.</translation>
    </message>
    <message>
        <source>This baseline cannot be read, so it is replaced without a comparison.</source>
        <translation>Diese Baseline ist nicht lesbar und wird daher ohne Vergleich ersetzt.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {thing was|things were} not checked, which --strict does not allow.</source>
        <translation>
            <numerusform>%Ln Punkt wurde nicht geprüft, was --strict nicht zulässt.</numerusform>
            <numerusform>%Ln Punkte wurden nicht geprüft, was --strict nicht zulässt.</numerusform>
        </translation>
    </message>
    <message>
        <source>If anything given was not checked, show the list of it at once.</source>
        <translation>Wenn etwas Angegebenes nicht geprüft wurde, sofort die Liste davon zeigen.</translation>
    </message>
    <message>
        <source>Exit with 2 if anything given was not checked, such as a missing import, a constraint that was not run, or one that matches no object.</source>
        <translation>Mit 2 enden, wenn etwas Angegebenes nicht geprüft wurde, etwa ein fehlender Import, ein nicht ausgeführter Constraint oder einer, auf den kein Objekt passt.</translation>
    </message>
    <message numerus="yes">
        <source>The same goes for %Ln more {place|places}, which the JSON report lists.</source>
        <translation>
            <numerusform>Dasselbe gilt für %Ln weitere Stelle, die der JSON-Bericht auflistet.</numerusform>
            <numerusform>Dasselbe gilt für %Ln weitere Stellen, die der JSON-Bericht auflistet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {thing was|things were} not checked. See the list at the end.</source>
        <translation>
            <numerusform>%Ln Punkt wurde nicht geprüft. Siehe die Liste am Ende.</numerusform>
            <numerusform>%Ln Punkte wurden nicht geprüft. Siehe die Liste am Ende.</numerusform>
        </translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Nicht geprüft</translation>
    </message>
    <message>
        <source>GitLab cannot read a JUnit file of 30 MB, so the %1 least urgent findings are only counted. The JSON report lists them all.</source>
        <translation>GitLab kann keine JUnit-Datei von 30 MB lesen, daher werden die %1 am wenigsten dringenden Befunde nur gezählt. Der JSON-Bericht listet alle auf.</translation>
    </message>
    <message>
        <source>GitHub rejects SARIF with over %1 results, so the least urgent of the %2 are left out. The JSON report lists them all.</source>
        <translation>GitHub lehnt SARIF mit über %1 Ergebnissen ab, daher fehlen die am wenigsten dringenden der %2. Der JSON-Bericht listet alle auf.</translation>
    </message>
    <message>
        <source>GitHub shows only %1 of these results.</source>
        <translation>GitHub zeigt nur %1 dieser Ergebnisse.</translation>
    </message>
    <message>
        <source>Something that was given was not checked.</source>
        <translation>Etwas Angegebenes wurde nicht geprüft.</translation>
    </message>
    <message numerus="yes">
        <source>Not checked: %Ln {thing|things}, which the warnings name</source>
        <translation>
            <numerusform>Nicht geprüft: %Ln Punkt, den die Warnungen nennen</numerusform>
            <numerusform>Nicht geprüft: %Ln Punkte, die die Warnungen nennen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n {constraint|constraints} may have wrong verdicts, as the reasoner could not decide whether implied values meet {it|them}.</source>
        <translation>
            <numerusform>%n Constraint kann falsche Urteile haben, denn der Reasoner konnte nicht entscheiden, ob implizierte Werte es erfüllen.</numerusform>
            <numerusform>%n Constraints können falsche Urteile haben, denn der Reasoner konnte nicht entscheiden, ob implizierte Werte sie erfüllen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The pattern &quot;%1&quot; looks behind with no limit. In a look-behind, write a count such as {0,100} for * or +, and use no back-reference.</source>
        <translation>Das Muster &quot;%1&quot; schaut unbegrenzt zurück. Schreiben Sie in einem Lookbehind eine Anzahl wie {0,100} statt * oder +, und verwenden Sie keinen Rückverweis.</translation>
    </message>
    <message>
        <source>The pattern &quot;%1&quot; takes too many steps on the text &quot;%2&quot;, so it is not known whether it matches. Rewrite it with no repetition inside another, or with no look-ahead, look-behind or back-reference.</source>
        <translation>Das Muster &quot;%1&quot; braucht für den Text &quot;%2&quot; zu viele Schritte, daher ist nicht bekannt, ob es passt. Schreiben Sie es ohne verschachtelte Wiederholungen, oder ohne Lookahead, Lookbehind und Rückverweis.</translation>
    </message>
    <message>
        <source>Write a character&apos;s number in hexadecimal, as in \x41, \u00e9 or \x{1F600}.</source>
        <translation>Schreiben Sie die Nummer eines Zeichens hexadezimal, wie in \x41, \u00e9 oder \x{1F600}.</translation>
    </message>
    <message>
        <source>Name a Unicode character, as in \N{DEGREE SIGN}.</source>
        <translation>Nennen Sie ein Unicode-Zeichen, wie in \N{DEGREE SIGN}.</translation>
    </message>
    <message>
        <source>Patterns have no such escape. Write the character itself, with no backslash.</source>
        <translation>Muster kennen diese Escape-Sequenz nicht. Schreiben Sie das Zeichen selbst, ohne Backslash.</translation>
    </message>
    <message>
        <source>This refers to a group that does not come before it.</source>
        <translation>Dies verweist auf eine Gruppe, die nicht davor steht.</translation>
    </message>
    <message>
        <source>This kind of group is not supported. After “(?” may come =, !, &lt;=, &lt;!, &gt;, a colon, a name in &lt; and &gt;, or the flags i, m, s and x.</source>
        <translation>Diese Art von Gruppe wird nicht unterstützt. Auf „(?“ können =, !, &lt;=, &lt;!, &gt;, ein Doppelpunkt, ein Name in &lt; und &gt; oder die Flags i, m, s und x folgen.</translation>
    </message>
    <message>
        <source>The files for the DL reasoner cannot be made in memory: %1.</source>
        <translation>Die Dateien für den DL-Reasoner können nicht im Arbeitsspeicher angelegt werden: %1.</translation>
    </message>
    <message>
        <source>To suppose that %1 is the same as %2 leads to a contradiction.</source>
        <translation>Diese Annahme führt zu einem Widerspruch: %1 ist dasselbe wie %2.</translation>
    </message>
    <message>
        <source>Konclude failed or ran out of time in the search for the statements at fault, which has got down to %1 of them.</source>
        <translation>Konclude ist bei der Suche nach den ursächlichen Aussagen gescheitert oder hat die Zeit überschritten. Sie wurden auf %1 eingegrenzt.</translation>
    </message>
    <message>
        <source>part of the contradiction: %1</source>
        <translation>Teil des Widerspruchs: %1</translation>
    </message>
    <message>
        <source>Nothing was checked: the chosen classes, or leaving out imported terms, leave no object that a constraint applies to.</source>
        <translation>Nichts wurde geprüft: Mit den gewählten Klassen oder ohne die importierten Terme bleibt kein Objekt, für das ein Constraint gilt.</translation>
    </message>
    <message>
        <source>This shape checks nothing, as the data has none of its targets.</source>
        <translation>Dieses Shape prüft nichts, da die Daten keines seiner Ziele enthalten.</translation>
    </message>
    <message>
        <source>This file was given as SHACL shapes, but it has none.</source>
        <translation>Diese Datei wurde als SHACL-Shapes angegeben, enthält aber keine.</translation>
    </message>
    <message>
        <source>This file was given as integrity constraints, but it has no axiom to check.</source>
        <translation>Diese Datei wurde als Integritäts-Constraints angegeben, enthält aber kein zu prüfendes Axiom.</translation>
    </message>
    <message>
        <source>This shape checks nothing: it has no target, and no shape with a target uses it.</source>
        <translation>Dieses Shape prüft nichts: Es hat kein Ziel, und kein Shape mit einem Ziel verwendet es.</translation>
    </message>
    <message>
        <source>%1 is used as a shape, but no file says what it requires.</source>
        <translation>%1 wird als Shape verwendet, aber keine Datei sagt, was es verlangt.</translation>
    </message>
    <message>
        <source>sh:%1 checks nothing here, as this shape has no sh:%2.</source>
        <translation>sh:%1 prüft hier nichts, da dieses Shape kein sh:%2 hat.</translation>
    </message>
    <message>
        <source>sh:%1 has no effect with the value 1. Write true.</source>
        <translation>sh:%1 hat mit dem Wert 1 keine Wirkung. Schreiben Sie true.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; is not the namespace of SHACL, so these shapes were not checked. Write “@prefix sh: &lt;%2&gt; .”</source>
        <translation>&lt;%1&gt; ist nicht der Namensraum von SHACL, daher wurden diese Shapes nicht geprüft. Schreiben Sie „@prefix sh: &lt;%2&gt; .“</translation>
    </message>
    <message>
        <source>The condition holds only because %1 has no value for %2.</source>
        <translation>Die Bedingung ist nur erfüllt, weil %1 keinen Wert für %2 hat.</translation>
    </message>
    <message>
        <source>%1 has no value for %2, so there was nothing to test.</source>
        <translation>%1 hat keinen Wert für %2, daher gab es nichts zu prüfen.</translation>
    </message>
    <message>
        <source>its redirects do not end</source>
        <translation>die Weiterleitungen enden nicht</translation>
    </message>
    <message>
        <source>The store renames its blank nodes in each answer, and limits an answer&apos;s rows. So a blank node may be counted more than once, and waivers and baselines cannot tell it from another. Raise the store&apos;s limit.</source>
        <translation>Der Store benennt seine leeren Knoten in jeder Antwort neu und begrenzt die Zeilen einer Antwort. Daher kann ein leerer Knoten mehrfach gezählt werden, und Ausnahmen und Baselines können ihn nicht von einem anderen unterscheiden. Erhöhen Sie das Limit des Stores.</translation>
    </message>
    <message>
        <source>the standard&apos;s way to compare literals</source>
        <translation>die Art, wie der Standard Literale vergleicht</translation>
    </message>
    <message>
        <source>The store does not keep the datatype %1.</source>
        <translation>Der Store behält den Datentyp %1 nicht bei.</translation>
    </message>
    <message>
        <source>Its query would list more individuals than a store takes.</source>
        <translation>Die Abfrage würde mehr Individuen aufzählen, als ein Store annimmt.</translation>
    </message>
    <message>
        <source>It reads blank nodes, which this store does not tell apart.</source>
        <translation>Dazu sind leere Knoten nötig, die dieser Store nicht auseinanderhält.</translation>
    </message>
    <message>
        <source>The store&apos;s system graphs are counted as data. Name the graph to check.</source>
        <translation>Die Systemgraphen des Stores werden als Daten gezählt. Nennen Sie den Graphen, der geprüft werden soll.</translation>
    </message>
    <message>
        <source>never asked for the password, and shows no statements without it. Give the address at which it takes logins.</source>
        <translation>hat nie nach dem Passwort gefragt und zeigt ohne es keine Aussagen. Geben Sie die Adresse an, unter der er Anmeldungen annimmt.</translation>
    </message>
    <message>
        <source>The store never asked for the password, so only the data that anyone may read was checked.</source>
        <translation>Der Store hat nie nach dem Passwort gefragt, daher wurden nur die Daten geprüft, die jeder lesen darf.</translation>
    </message>
    <message>
        <source>The store has no statements in the graph %1. Is its name right, and may you read it?</source>
        <translation>Der Store hat keine Aussagen im Graphen %1. Stimmt der Name, und dürfen Sie ihn lesen?</translation>
    </message>
    <message>
        <source>The store ignores the choice of a graph, so its default graph was checked instead of %1.</source>
        <translation>Der Store ignoriert die Wahl eines Graphen, daher wurde statt %1 sein Standardgraph geprüft.</translation>
    </message>
    <message>
        <source>the standard&apos;s reading of the pattern “%1”</source>
        <translation>die Lesart des Standards für das Muster „%1“</translation>
    </message>
    <message>
        <source>the values of %1 that are written with another datatype</source>
        <translation>die Werte von %1, die mit einem anderen Datentyp geschrieben sind</translation>
    </message>
    <message>
        <source>the comparison of a date with a date and time</source>
        <translation>der Vergleich eines Datums mit einem Datum samt Uhrzeit</translation>
    </message>
    <message>
        <source>The verdicts of “%1” may be wrong: the reasoner could not decide whether implied values meet it.</source>
        <translation>Die Urteile von „%1“ können falsch sein: Der Reasoner konnte nicht entscheiden, ob implizierte Werte es erfüllen.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln of them {matches|match} only because there is no value for %1.</source>
        <translation>
            <numerusform>%Ln davon passt nur, weil es keinen Wert für %1 gibt.</numerusform>
            <numerusform>%Ln davon passen nur, weil es keinen Wert für %1 gibt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln of them {passes|pass} with no value for %1 to test.</source>
        <translation>
            <numerusform>%Ln davon besteht, ohne dass es einen Wert für %1 zu prüfen gab.</numerusform>
            <numerusform>%Ln davon bestehen, ohne dass es einen Wert für %1 zu prüfen gab.</numerusform>
        </translation>
    </message>
    <message>
        <source>and both have a value</source>
        <translation>und beide haben einen Wert</translation>
    </message>
    <message>
        <source>Without this, the comparison also holds of whatever has nothing to compare.</source>
        <translation>Sonst gilt der Vergleich auch für alles, was nichts zu vergleichen hat.</translation>
    </message>
    <message>
        <source>Other warnings</source>
        <translation>Weitere Warnungen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln not checked</source>
        <translation>
            <numerusform>%Ln nicht geprüft</numerusform>
            <numerusform>%Ln nicht geprüft</numerusform>
        </translation>
    </message>
    <message>
        <source>The text and JSON reports of check have the list.</source>
        <translation>Die Text- und JSON-Berichte von check enthalten die Liste.</translation>
    </message>
    <message>
        <source>Konclude does not decide all that OWL can say.</source>
        <translation>Konclude entscheidet nicht alles, was OWL ausdrücken kann.</translation>
    </message>
    <message>
        <source>--reasoner dl uses more of OWL 2 DL.</source>
        <translation>--reasoner dl nutzt mehr von OWL 2 DL.</translation>
    </message>
    <message>
        <source>Read strictly as turtle, ntriples, nquads, trig, rdfxml, jsonld, owlxml, functional, manchester or obo. By default the content tells.</source>
        <translation>Streng als turtle, ntriples, nquads, trig, rdfxml, jsonld, owlxml, functional, manchester oder obo lesen. Standardmäßig entscheidet der Inhalt.</translation>
    </message>
    <message>
        <source>Where the JSON-LD context with this URL is. Repeatable.</source>
        <translation>Wo der JSON-LD-Kontext mit dieser URL liegt. Wiederholbar.</translation>
    </message>
    <message>
        <source>--context takes URL=FILE, with a file that exists, not “%1”.</source>
        <translation>--context erwartet URL=DATEI mit einer vorhandenen Datei, nicht „%1“.</translation>
    </message>
    <message>
        <source>The catalog %1 puts it at %2, which is not a JSON-LD context.</source>
        <translation>Laut Katalog %1 liegt er in %2, doch das ist kein JSON-LD-Kontext.</translation>
    </message>
    <message>
        <source>%1 has a fitting name, but it is taken for the context &lt;%2&gt;.</source>
        <translation>%1 hat einen passenden Namen, gilt aber als der Kontext &lt;%2&gt;.</translation>
    </message>
    <message>
        <source>This is OBO Graphs JSON, which leaves out axioms and is not read. Open the ontology’s .obo or .owl file.</source>
        <translation>Dies ist OBO Graphs JSON, das Axiome auslässt und nicht gelesen wird. Öffnen Sie die .obo- oder .owl-Datei der Ontologie.</translation>
    </message>
    <message>
        <source>This is JSON, but not JSON-LD: it has no &quot;@context&quot; that says which IRIs its keys stand for. Add one, or check that it is the right file.</source>
        <translation>Dies ist JSON, aber kein JSON-LD: Es fehlt ein &quot;@context&quot;, der sagt, für welche IRIs die Schlüssel stehen. Fügen Sie einen hinzu, oder prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>Put its file there, or name the file with --context %1=FILE.</source>
        <translation>Legen Sie die Datei dorthin, oder nennen Sie sie mit --context %1=DATEI.</translation>
    </message>
    <message>
        <source>Nothing is fetched by itself. Save a copy as %1 beside this file, or name the copy with --context %2=FILE or in the catalog.</source>
        <translation>Nichts wird von selbst heruntergeladen. Speichern Sie eine Kopie als %1 neben dieser Datei, oder nennen Sie die Kopie mit --context %2=DATEI oder im Katalog.</translation>
    </message>
    <message>
        <source>An axiom of OWL cannot be about a triple term.</source>
        <translation>Ein OWL-Axiom kann nicht von einem Tripel-Term handeln.</translation>
    </message>
    <message>
        <source>%1 is a triple term where a class is needed.</source>
        <translation>%1 ist ein Tripel-Term, wo eine Klasse stehen muss.</translation>
    </message>
    <message>
        <source>OWL 2 %1 has no triple terms or reifiers. Annotate an axiom with owl:Axiom instead.</source>
        <translation>OWL 2 %1 kennt weder Tripel-Terme noch Reifikatoren. Annotieren Sie ein Axiom stattdessen mit owl:Axiom.</translation>
    </message>
    <message>
        <source>DisjointClasses has only one class. As in the OWL API, that class is taken to be disjoint with itself, so it can have no instances.</source>
        <translation>DisjointClasses hat nur eine Klasse. Wie in der OWL API gilt diese als disjunkt zu sich selbst und kann daher keine Instanzen haben.</translation>
    </message>
    <message>
        <source>%1 has fewer operands than OWL 2 allows. The OWL API writes this, so it is read, but other tools may refuse it.</source>
        <translation>%1 hat weniger Operanden, als OWL 2 erlaubt. Die OWL API schreibt dies, daher wird es gelesen; andere Werkzeuge lehnen es womöglich ab.</translation>
    </message>
    <message>
        <source>The prefix &quot;%1:&quot; of %2 is not declared. Add a Prefix for it at the top of the file. It usually stands for &lt;%3&gt;.</source>
        <translation>Das Präfix &quot;%1:&quot; von %2 ist nicht deklariert. Fügen Sie am Dateianfang ein Prefix dafür hinzu. Es steht üblicherweise für &lt;%3&gt;.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; is no IRI. The OWL API writes a blank node like this where OWL 2 needs a name, so it is read as one wherever RDF allows that.</source>
        <translation>&lt;%1&gt; ist kein IRI. Die OWL API schreibt so einen leeren Knoten, wo OWL 2 einen Namen verlangt; daher wird er als solcher gelesen, wo immer RDF das erlaubt.</translation>
    </message>
    <message>
        <source>A language tag has hyphens, not underscores, so %1 is read as %2.</source>
        <translation>Ein Sprachkürzel hat Bindestriche, keine Unterstriche; daher wird %1 als %2 gelesen.</translation>
    </message>
    <message>
        <source>A prefixed name cannot hold &quot;%1&quot;. As in the OWL API, all of %2 is read as one name, but other tools may refuse it. Write its IRI in full.</source>
        <translation>Ein Name mit Präfix darf kein &quot;%1&quot; enthalten. Wie in der OWL API wird %2 ganz als ein Name gelesen; andere Werkzeuge lehnen das womöglich ab. Schreiben Sie den IRI aus.</translation>
    </message>
    <message>
        <source>The last letter of &quot;%1&quot; is no part of an xsd:float. As in the OWL API, it is left out.</source>
        <translation>Der letzte Buchstabe von &quot;%1&quot; gehört nicht zu einem xsd:float. Wie in der OWL API wird er weggelassen.</translation>
    </message>
    <message>
        <source>Only axioms are read from embedded functional syntax. Move this import or annotation to the header of the file.</source>
        <translation>Aus eingebetteter funktionaler Syntax werden nur Axiome gelesen. Verschieben Sie diesen Import oder diese Annotation in den Kopf der Datei.</translation>
    </message>
    <message>
        <source>The values of the partition come here, in square brackets.</source>
        <translation>Hier folgen die Werte der Partition, in eckigen Klammern.</translation>
    </message>
    <message>
        <source>This mixes classes or individuals with datatypes or values. A data range with “and” or “or” goes in brackets, as in: age some (xsd:integer or xsd:string)</source>
        <translation>Hier sind Klassen oder Individuen mit Datentypen oder Werten gemischt. Ein Datenbereich mit „and“ oder „or“ steht in Klammern, etwa: age some (xsd:integer or xsd:string)</translation>
    </message>
    <message>
        <source>A class is needed here, and this is a data range.</source>
        <translation>Hier muss eine Klasse stehen, doch dies ist ein Datenbereich.</translation>
    </message>
    <message>
        <source>A datatype or a data range is needed here, and this is a class expression.</source>
        <translation>Hier muss ein Datentyp oder Datenbereich stehen, doch dies ist ein Klassenausdruck.</translation>
    </message>
    <message>
        <source>No frame or import settles the kind of these names, so they are read as built-ins of a rule: %1. Add a frame for any that is a class or a property.</source>
        <translation>Kein Frame und kein Import legt die Art dieser Namen fest, daher werden sie als Built-ins einer Regel gelesen: %1. Fügen Sie für jede Klasse oder Eigenschaft darunter einen Frame hinzu.</translation>
    </message>
    <message>
        <source>No frame or import settles the kind of these names, so they are read as classes: %1. Add a Datatype: frame for any that is a datatype.</source>
        <translation>Kein Frame und kein Import legt die Art dieser Namen fest, daher werden sie als Klassen gelesen: %1. Fügen Sie für jeden Datentyp darunter einen Frame Datatype: hinzu.</translation>
    </message>
    <message>
        <source>No frame or import settles the kind of these names, so they are read as object properties: %1. Add a DataProperty: frame for any that is a data property.</source>
        <translation>Kein Frame und kein Import legt die Art dieser Namen fest, daher werden sie als Objekteigenschaften gelesen: %1. Fügen Sie für jede Dateneigenschaft darunter einen Frame DataProperty: hinzu.</translation>
    </message>
    <message>
        <source>No frame or import settles the kind of these names, so they are read as data properties: %1. Write any that is a built-in as a full IRI.</source>
        <translation>Kein Frame und kein Import legt die Art dieser Namen fest, daher werden sie als Dateneigenschaften gelesen: %1. Schreiben Sie jedes Built-in darunter als vollständigen IRI.</translation>
    </message>
    <message>
        <source>This quote ends the text. If it is part of the text, write a backslash before it.</source>
        <translation>Dieses Anführungszeichen beendet den Text. Gehört es zum Text, setzen Sie einen Backslash davor.</translation>
    </message>
    <message>
        <source>The properties of a chain have the letter o between them.</source>
        <translation>Zwischen den Eigenschaften einer Kette steht der Buchstabe o.</translation>
    </message>
    <message>
        <source>Nothing follows this comma. Remove it.</source>
        <translation>Auf dieses Komma folgt nichts. Entfernen Sie es.</translation>
    </message>
    <message>
        <source>A characteristic is needed here, such as Functional or Transitive.</source>
        <translation>Hier muss ein Merkmal stehen, etwa Functional oder Transitive.</translation>
    </message>
    <message>
        <source>A data property can only be Functional.</source>
        <translation>Eine Dateneigenschaft kann nur Functional sein.</translation>
    </message>
    <message>
        <source>The IRI of an ontology must follow this, between &lt; and &gt;.</source>
        <translation>Hierauf muss der IRI einer Ontologie folgen, zwischen &lt; und &gt;.</translation>
    </message>
    <message>
        <source>A prefix is declared like this: Prefix: ex: &lt;http://example.org/&gt;</source>
        <translation>Ein Präfix wird so deklariert: Prefix: ex: &lt;http://example.org/&gt;</translation>
    </message>
    <message>
        <source>A file has one Ontology: line, before its imports and annotations.</source>
        <translation>Eine Datei hat eine einzige Zeile Ontology:, vor ihren Importen und Annotationen.</translation>
    </message>
    <message>
        <source>%1 belongs in the frame of a class, a property or an individual. Start one before it, as in Class: Person.</source>
        <translation>%1 gehört in den Frame einer Klasse, einer Eigenschaft oder eines Individuums. Beginnen Sie davor einen, etwa Class: Person.</translation>
    </message>
    <message>
        <source>Write a comma, “and” or “or” before this. A name cannot have spaces.</source>
        <translation>Schreiben Sie davor ein Komma, „and“ oder „or“. Ein Name darf keine Leerzeichen enthalten.</translation>
    </message>
    <message>
        <source>“%1” cannot stand here. Items of a list have commas between them, and a frame or a section starts with a word such as Class: or SubClassOf:.</source>
        <translation>„%1“ kann hier nicht stehen. Zwischen den Einträgen einer Liste stehen Kommas, und ein Frame oder Abschnitt beginnt mit einem Wort wie Class: oder SubClassOf:.</translation>
    </message>
    <message>
        <source>Only a frame with a name can have annotations of its own. Put them before an item of one of its sections.</source>
        <translation>Nur ein Frame mit Namen kann eigene Annotationen haben. Setzen Sie sie vor einen Eintrag eines seiner Abschnitte.</translation>
    </message>
    <message>
        <source>%1 cannot stand in a frame that starts with %2 Move it to one that starts with %3</source>
        <translation>%1 kann nicht in einem Frame stehen, der mit %2 beginnt. Verschieben Sie es in einen Frame mit %3</translation>
    </message>
    <message>
        <source>%1 needs a frame with a name, and this frame has an expression.</source>
        <translation>%1 braucht einen Frame mit Namen, doch dieser Frame hat einen Ausdruck.</translation>
    </message>
    <message>
        <source>The expression of this frame is repeated in so many axioms that they are over %1 times as long as the frame. Name it as a class.</source>
        <translation>Der Ausdruck dieses Frames wiederholt sich in so vielen Axiomen, dass sie mehr als %1-mal so lang sind wie der Frame. Benennen Sie ihn als Klasse.</translation>
    </message>
    <message>
        <source>A rule has a comma between its atoms, and -&gt; between its body and its head.</source>
        <translation>In einer Regel steht ein Komma zwischen den Atomen und -&gt; zwischen Rumpf und Kopf.</translation>
    </message>
    <message>
        <source>A class or a data range takes one argument, and a property takes two.</source>
        <translation>Eine Klasse oder ein Datenbereich nimmt ein Argument, eine Eigenschaft zwei.</translation>
    </message>
    <message>
        <source>The arguments of an atom come here, in brackets, as in Person(?x).</source>
        <translation>Hier folgen die Argumente eines Atoms, in Klammern, etwa Person(?x).</translation>
    </message>
    <message>
        <source>A variable needs a name after its question mark, as in ?x.</source>
        <translation>Eine Variable braucht nach dem Fragezeichen einen Namen, etwa ?x.</translation>
    </message>
    <message>
        <source>%1 has a frame, so it is read as a datatype of this ontology. Write xsd:%1 for that of XML Schema.</source>
        <translation>%1 hat einen Frame und wird daher als Datentyp dieser Ontologie gelesen. Schreiben Sie xsd:%1 für den aus XML Schema.</translation>
    </message>
    <message>
        <source>%1 If “%2” is meant as a name, write a colon before it.</source>
        <translation>%1 Ist „%2“ als Name gemeint, setzen Sie einen Doppelpunkt davor.</translation>
    </message>
    <message>
        <source>A colon must follow “%1”, with no space before it.</source>
        <translation>Auf „%1“ muss ein Doppelpunkt folgen, ohne Leerzeichen davor.</translation>
    </message>
    <message>
        <source>“%1” starts no frame or section.</source>
        <translation>Mit „%1“ beginnt kein Frame und kein Abschnitt.</translation>
    </message>
    <message>
        <source>The prefix %1: is not declared. It is read as &lt;%2&gt;, as Protégé does.</source>
        <translation>Das Präfix %1: ist nicht deklariert. Es wird wie in Protégé als &lt;%2&gt; gelesen.</translation>
    </message>
    <message>
        <source>The prefix %1: is not declared. Add this line at the top: Prefix: %1: &lt;%2&gt;</source>
        <translation>Das Präfix %1: ist nicht deklariert. Fügen Sie am Anfang diese Zeile ein: Prefix: %1: &lt;%2&gt;</translation>
    </message>
    <message>
        <source>A name with no prefix needs a default namespace. Add a line with it at the top, such as: Prefix: : &lt;http://example.org/&gt;</source>
        <translation>Ein Name ohne Präfix braucht einen Standardnamensraum. Fügen Sie am Anfang eine Zeile dafür ein, etwa: Prefix: : &lt;http://example.org/&gt;</translation>
    </message>
    <message>
        <source>The prefix %1: is not declared. Add a line with its namespace at the top, such as: Prefix: %1: &lt;http://example.org/&gt;</source>
        <translation>Das Präfix %1: ist nicht deklariert. Fügen Sie am Anfang eine Zeile mit seinem Namensraum ein, etwa: Prefix: %1: &lt;http://example.org/&gt;</translation>
    </message>
    <message>
        <source>The # in %1 is read as part of the name. If it starts a comment, write a space before it.</source>
        <translation>Das # in %1 wird als Teil des Namens gelesen. Beginnt damit ein Kommentar, setzen Sie ein Leerzeichen davor.</translation>
    </message>
    <message>
        <source>No frame declares &apos;%1&apos;. A file names a term by its IRI, not by its label, and puts a text in double quotes.</source>
        <translation>Kein Frame deklariert &apos;%1&apos;. Eine Datei nennt einen Begriff mit seinem IRI, nicht mit seiner Bezeichnung, und setzt Text in doppelte Anführungszeichen.</translation>
    </message>
    <message>
        <source>A text goes in straight double quotes. Write &quot; in place of %1.</source>
        <translation>Text steht in geraden doppelten Anführungszeichen. Schreiben Sie &quot; statt %1.</translation>
    </message>
    <message>
        <source>Manchester syntax has no “%1” at the end of a list. Remove it.</source>
        <translation>In der Manchester-Syntax steht am Ende einer Liste kein „%1“. Entfernen Sie es.</translation>
    </message>
    <message>
        <source>%1 has no frame, and has a character that a short name cannot have. It is read as &lt;%2&gt;.</source>
        <translation>%1 hat keinen Frame und enthält ein Zeichen, das in einem Kurznamen nicht erlaubt ist. Es wird als &lt;%2&gt; gelesen.</translation>
    </message>
    <message>
        <source>%1 has no frame, so it is read as the datatype &lt;%2&gt;.</source>
        <translation>%1 hat keinen Frame und wird daher als der Datentyp &lt;%2&gt; gelesen.</translation>
    </message>
    <message>
        <source>Only an object property has an inverse.</source>
        <translation>Nur eine Objekteigenschaft hat eine Inverse.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a tag of this kind of stanza, so its value is read as an annotation.</source>
        <translation>&quot;%1&quot; ist kein Tag dieser Art von Stanza; sein Wert wird daher als Annotation gelesen.</translation>
    </message>
    <message>
        <source>Only a comment may follow here. If a brace or a quotation mark before this is part of the text, write a backslash before it.</source>
        <translation>Hier darf nur ein Kommentar folgen. Gehört eine geschweifte Klammer oder ein Anführungszeichen davor zum Text, setzen Sie einen Backslash davor.</translation>
    </message>
    <message>
        <source>The clause is complete before this. Write \&quot; for a quotation mark inside a text, and \] for a bracket inside an xref.</source>
        <translation>Die Klausel ist davor schon vollständig. Schreiben Sie \&quot; für ein Anführungszeichen in einem Text und \] für eine Klammer in einem Xref.</translation>
    </message>
    <message>
        <source>The %1 clause is complete before this. Put &quot;!&quot; before a comment, or a further value on a line of its own.</source>
        <translation>Die Klausel %1 ist davor schon vollständig. Setzen Sie &quot;!&quot; vor einen Kommentar, oder einen weiteren Wert in eine eigene Zeile.</translation>
    </message>
    <message>
        <source>This line is read as a comment, but in OBO a comment begins with &quot;!&quot;.</source>
        <translation>Diese Zeile wird als Kommentar gelesen, doch in OBO beginnt ein Kommentar mit &quot;!&quot;.</translation>
    </message>
    <message>
        <source>This line does not begin with a tag and a colon, such as &quot;name:&quot;. If it continues the line above, join the two.</source>
        <translation>Diese Zeile beginnt nicht mit einem Tag und einem Doppelpunkt wie &quot;name:&quot;. Setzt sie die Zeile darüber fort, verbinden Sie beide.</translation>
    </message>
    <message>
        <source>A stanza begins with its id. Put the &quot;id:&quot; line before this one.</source>
        <translation>Eine Stanza beginnt mit ihrer ID. Setzen Sie die Zeile &quot;id:&quot; vor diese.</translation>
    </message>
    <message>
        <source>This id does not begin a stanza, so the lines after it add to what is above. Put [Term] or [Typedef] on the line before it.</source>
        <translation>Mit dieser ID beginnt keine Stanza, daher ergänzen die folgenden Zeilen das Vorangehende. Schreiben Sie [Term] oder [Typedef] in die Zeile davor.</translation>
    </message>
    <message>
        <source>An identifier should follow &quot;%1:&quot;. Add it, or remove the line.</source>
        <translation>Auf &quot;%1:&quot; sollte ein Bezeichner folgen. Ergänzen Sie ihn, oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
        <source>The tag %1 takes two values with a space between them. Add the second.</source>
        <translation>Das Tag %1 nimmt zwei Werte mit einem Leerzeichen dazwischen. Ergänzen Sie den zweiten.</translation>
    </message>
    <message>
        <source>Write true or false after &quot;%1:&quot;, in lower case.</source>
        <translation>Schreiben Sie nach &quot;%1:&quot; true oder false, in Kleinbuchstaben.</translation>
    </message>
    <message>
        <source>This brace is read as text, but other tools may refuse it. Write \{ in its place.</source>
        <translation>Diese geschweifte Klammer wird als Text gelesen; andere Werkzeuge lehnen das womöglich ab. Schreiben Sie stattdessen \{.</translation>
    </message>
    <message>
        <source>This &quot;!&quot; begins a comment, so the text ends here. If it is part of the text, write \! in its place.</source>
        <translation>Mit diesem &quot;!&quot; beginnt ein Kommentar, daher endet der Text hier. Gehört es zum Text, schreiben Sie stattdessen \!.</translation>
    </message>
    <message>
        <source>The %1 clause needs a text in quotation marks here.</source>
        <translation>Die Klausel %1 braucht hier einen Text in Anführungszeichen.</translation>
    </message>
    <message>
        <source>This quotation mark is not closed on its line. Close it, and write \n for a line break inside a text.</source>
        <translation>Dieses Anführungszeichen wird in seiner Zeile nicht geschlossen. Schließen Sie es, und schreiben Sie \n für einen Zeilenumbruch in einem Text.</translation>
    </message>
    <message>
        <source>The synonym ends before this. Write \&quot; for a quotation mark inside it.</source>
        <translation>Das Synonym endet davor. Schreiben Sie \&quot; für ein Anführungszeichen darin.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a scope, so it is read as the synonym&apos;s annotation property. Write EXACT, BROAD, NARROW or RELATED here.</source>
        <translation>&quot;%1&quot; ist kein Geltungsbereich und wird daher als Annotationseigenschaft des Synonyms gelesen. Schreiben Sie hier EXACT, BROAD, NARROW oder RELATED.</translation>
    </message>
    <message>
        <source>The xref &quot;%1&quot; holds a space. It is read as written, but a description belongs in quotation marks.</source>
        <translation>Der Xref &quot;%1&quot; enthält ein Leerzeichen. Er wird gelesen, wie er dasteht, doch eine Beschreibung gehört in Anführungszeichen.</translation>
    </message>
    <message>
        <source>The list of xrefs is missing, and is taken to be empty. Write [] here.</source>
        <translation>Die Liste der Xrefs fehlt und gilt als leer. Schreiben Sie hier [].</translation>
    </message>
    <message>
        <source>A comma, or the &quot;]&quot; that closes the list of xrefs, should come here.</source>
        <translation>Hier sollte ein Komma stehen oder das &quot;]&quot;, das die Liste der Xrefs schließt.</translation>
    </message>
    <message>
        <source>The mapping to OWL leaves out the description of an xref in a list.</source>
        <translation>Die Abbildung auf OWL lässt die Beschreibung eines Xrefs in einer Liste aus.</translation>
    </message>
    <message>
        <source>A datatype such as xsd:string should come here. Put the whole value in quotation marks, and write \&quot; for one inside it.</source>
        <translation>Hier sollte ein Datentyp wie xsd:string stehen. Setzen Sie den ganzen Wert in Anführungszeichen, und schreiben Sie \&quot; für eines darin.</translation>
    </message>
    <message>
        <source>This value has no datatype, and is read as a text. Write xsd:string after it.</source>
        <translation>Dieser Wert hat keinen Datentyp und wird als Text gelesen. Schreiben Sie xsd:string dahinter.</translation>
    </message>
    <message>
        <source>This value has no datatype, so it is read as an identifier. If it is a text, write xsd:string after it.</source>
        <translation>Dieser Wert hat keinen Datentyp und wird daher als Bezeichner gelesen. Ist es ein Text, schreiben Sie xsd:string dahinter.</translation>
    </message>
    <message>
        <source>A comma, or the &quot;}&quot; that closes the qualifiers, should come here.</source>
        <translation>Hier sollte ein Komma stehen oder das &quot;}&quot;, das die Qualifikatoren schließt.</translation>
    </message>
    <message>
        <source>Write a qualifier as name=&quot;value&quot;.</source>
        <translation>Schreiben Sie einen Qualifikator als name=&quot;wert&quot;.</translation>
    </message>
    <message>
        <source>The value of a qualifier belongs in quotation marks.</source>
        <translation>Der Wert eines Qualifikators gehört in Anführungszeichen.</translation>
    </message>
    <message>
        <source>The value of %1 is longer than the limit of %2 bytes.</source>
        <translation>Der Wert von %1 überschreitet die Grenze von %2 Bytes.</translation>
    </message>
    <message>
        <source>The header has no ontology tag, so there is no version IRI and this version is left out. Add a line such as &quot;ontology: go&quot;.</source>
        <translation>Der Kopf hat kein Tag ontology; daher gibt es keinen Versions-IRI, und diese Version wird ausgelassen. Fügen Sie eine Zeile wie &quot;ontology: go&quot; hinzu.</translation>
    </message>
    <message>
        <source>The header already has the tag %1, at line %2, so this line is ignored.</source>
        <translation>Der Kopf hat das Tag %1 schon in Zeile %2, daher wird diese Zeile übergangen.</translation>
    </message>
    <message>
        <source>The id space %1 already stands for &lt;%2&gt;, so this line is ignored.</source>
        <translation>Der ID-Raum %1 steht schon für &lt;%2&gt;, daher wird diese Zeile übergangen.</translation>
    </message>
    <message>
        <source>A line that begins with a bracket holds only [Term], [Typedef] or [Instance].</source>
        <translation>Eine Zeile, die mit einer eckigen Klammer beginnt, enthält nur [Term], [Typedef] oder [Instance].</translation>
    </message>
    <message>
        <source>A list of xrefs belongs on the line of its clause. Join the two.</source>
        <translation>Eine Liste von Xrefs gehört in die Zeile ihrer Klausel. Verbinden Sie beide.</translation>
    </message>
    <message>
        <source>%1 is not a kind of stanza. Did you mean %2?</source>
        <translation>%1 ist keine Art von Stanza. Meinten Sie %2?</translation>
    </message>
    <message>
        <source>A stanza of the kind %1 has no meaning in OWL, and is left out.</source>
        <translation>Eine Stanza der Art %1 hat in OWL keine Bedeutung und wird ausgelassen.</translation>
    </message>
    <message>
        <source>This stanza is empty. Add an &quot;id:&quot; line below this one, or remove it.</source>
        <translation>Diese Stanza ist leer. Fügen Sie darunter eine Zeile &quot;id:&quot; ein, oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>The stanza at line %1 has the id %2 too. The two are read as one.</source>
        <translation>Auch die Stanza in Zeile %1 hat die ID %2. Beide werden als eine gelesen.</translation>
    </message>
    <message>
        <source>The qualifiers gci_relation and gci_filler work only together, so this clause holds for the whole class. Add the missing one.</source>
        <translation>Die Qualifikatoren gci_relation und gci_filler wirken nur zusammen, daher gilt diese Klausel für die ganze Klasse. Ergänzen Sie den fehlenden.</translation>
    </message>
    <message>
        <source>This is the term&apos;s only %1 clause, which makes the term equivalent to its value. Add another, or write is_a or relationship.</source>
        <translation>Dies ist die einzige Klausel %1 des Begriffs, was ihn zu ihrem Wert äquivalent macht. Fügen Sie eine weitere hinzu, oder schreiben Sie is_a oder relationship.</translation>
    </message>
    <message>
        <source>OWL has no intersection or union of relations. Only the sub-property that follows from this clause is read.</source>
        <translation>OWL kennt weder Schnitt noch Vereinigung von Relationen. Gelesen wird nur die Untereigenschaft, die aus dieser Klausel folgt.</translation>
    </message>
    <message numerus="yes">
        <source>The file has %n more {place|places} like this.</source>
        <translation>
            <numerusform>Die Datei hat %n weitere solche Stelle.</numerusform>
            <numerusform>Die Datei hat %n weitere solche Stellen.</numerusform>
        </translation>
    </message>
    <message>
        <source>A base direction must be &quot;ltr&quot; or &quot;rtl&quot;.</source>
        <translation>Eine Schreibrichtung muss &quot;ltr&quot; oder &quot;rtl&quot; sein.</translation>
    </message>
    <message>
        <source>An earlier context has protected terms, so it cannot be cleared with null.</source>
        <translation>Ein früherer Kontext hat geschützte Terme und kann daher nicht mit null geleert werden.</translation>
    </message>
    <message>
        <source>A context must be an object, a URL in double quotes, null, or an array of these.</source>
        <translation>Ein Kontext muss ein Objekt, eine URL in doppelten Anführungszeichen, null oder ein Array daraus sein.</translation>
    </message>
    <message>
        <source>The context &lt;%1&gt; includes itself. Remove this reference.</source>
        <translation>Der Kontext &lt;%1&gt; bindet sich selbst ein. Entfernen Sie diesen Verweis.</translation>
    </message>
    <message>
        <source>More than %1 terms or contexts depend on one another in a chain here.</source>
        <translation>Hier hängen mehr als %1 Terme oder Kontexte in einer Kette voneinander ab.</translation>
    </message>
    <message>
        <source>The context &lt;%1&gt; was not found.</source>
        <translation>Der Kontext &lt;%1&gt; wurde nicht gefunden.</translation>
    </message>
    <message>
        <source>This file is read as the context &lt;%1&gt;, so it must be an object with the key @context.</source>
        <translation>Diese Datei wird als der Kontext &lt;%1&gt; gelesen und muss daher ein Objekt mit dem Schlüssel @context sein.</translation>
    </message>
    <message>
        <source>A context that is imported must be one object.</source>
        <translation>Ein importierter Kontext muss ein einzelnes Objekt sein.</translation>
    </message>
    <message>
        <source>A context that is imported cannot have @import itself.</source>
        <translation>Ein importierter Kontext darf selbst kein @import haben.</translation>
    </message>
    <message>
        <source>@version must be the number 1.1, without quotes.</source>
        <translation>@version muss die Zahl 1.1 sein, ohne Anführungszeichen.</translation>
    </message>
    <message>
        <source>There is no base IRI to resolve this against. Write a full IRI.</source>
        <translation>Es gibt keinen Basis-IRI, gegen den sich dies auflösen ließe. Schreiben Sie einen vollständigen IRI.</translation>
    </message>
    <message>
        <source>The value of @nest must be an object that holds properties.</source>
        <translation>Der Wert von @nest muss ein Objekt mit Eigenschaften sein.</translation>
    </message>
    <message>
        <source>The keys “%1” and “%2” both stand for %3. Remove one of them.</source>
        <translation>Die Schlüssel „%1“ und „%2“ stehen beide für %3. Entfernen Sie einen davon.</translation>
    </message>
    <message>
        <source>The value of “%1” must be a string, or an array of strings.</source>
        <translation>Der Wert von „%1“ muss eine Zeichenkette oder ein Array von Zeichenketten sein.</translation>
    </message>
    <message>
        <source>The keyword %1 has no effect here, so it is ignored. It may belong in the context, or beside @value.</source>
        <translation>Das Schlüsselwort %1 hat hier keine Wirkung und wird übergangen. Vielleicht gehört es in den Kontext oder neben @value.</translation>
    </message>
    <message>
        <source>“%1” is not a keyword of JSON-LD, so it is dropped with its value.</source>
        <translation>„%1“ ist kein Schlüsselwort von JSON-LD und wird samt Wert verworfen.</translation>
    </message>
    <message>
        <source>The key “%1” is not defined in the context, so it is dropped with its value.</source>
        <translation>Der Schlüssel „%1“ ist im Kontext nicht definiert und wird samt Wert verworfen.</translation>
    </message>
    <message>
        <source>Define it, or map it to null to drop it on purpose.</source>
        <translation>Definieren Sie ihn, oder bilden Sie ihn auf null ab, um ihn absichtlich zu verwerfen.</translation>
    </message>
    <message>
        <source>An object with “%1” cannot have “%2” as well. Remove one of them.</source>
        <translation>Ein Objekt mit „%1“ kann nicht zugleich „%2“ haben. Entfernen Sie eines davon.</translation>
    </message>
    <message>
        <source>A JSON-LD document must be an object in { } or an array in [ ].</source>
        <translation>Ein JSON-LD-Dokument muss ein Objekt in { } oder ein Array in [ ] sein.</translation>
    </message>
    <message>
        <source>The value of @reverse must be an object whose keys are properties.</source>
        <translation>Der Wert von @reverse muss ein Objekt sein, dessen Schlüssel Eigenschaften sind.</translation>
    </message>
    <message>
        <source>@value must be a string, a number, true, false or null. For JSON as a value, add &quot;@type&quot;: &quot;@json&quot;.</source>
        <translation>@value muss eine Zeichenkette, eine Zahl, true, false oder null sein. Für JSON als Wert ergänzen Sie &quot;@type&quot;: &quot;@json&quot;.</translation>
    </message>
    <message>
        <source>The @type of a value must be the IRI of a datatype.</source>
        <translation>Der @type eines Werts muss der IRI eines Datentyps sein.</translation>
    </message>
    <message>
        <source>Only a string can have a language. Put this value in double quotes.</source>
        <translation>Nur eine Zeichenkette kann eine Sprache haben. Setzen Sie diesen Wert in doppelte Anführungszeichen.</translation>
    </message>
    <message>
        <source>Brackets nest more than %1 deep here. Give some of the nodes an @id and describe them apart.</source>
        <translation>Die Klammern sind hier tiefer als %1 verschachtelt. Geben Sie einigen Knoten eine @id, und beschreiben Sie sie gesondert.</translation>
    </message>
    <message>
        <source>This object already has the key “%1”, on line %2. Remove one, or put both values between [ and ].</source>
        <translation>Dieses Objekt hat den Schlüssel „%1“ schon in Zeile %2. Entfernen Sie einen, oder setzen Sie beide Werte zwischen [ und ].</translation>
    </message>
    <message>
        <source>A JSON-LD file must be smaller than 4 GiB. Split it into several files.</source>
        <translation>Eine JSON-LD-Datei muss kleiner als 4 GiB sein. Teilen Sie sie in mehrere Dateien.</translation>
    </message>
    <message>
        <source>This string has an escape for half a character. Write the character itself, or both halves, as in \uD83D\uDE00.</source>
        <translation>Diese Zeichenkette hat eine Escape-Folge für ein halbes Zeichen. Schreiben Sie das Zeichen selbst oder beide Hälften, etwa \uD83D\uDE00.</translation>
    </message>
    <message>
        <source>A JSON string cannot hold a tab or another control character. Write an escape such as \t.</source>
        <translation>Eine JSON-Zeichenkette darf keinen Tabulator und kein anderes Steuerzeichen enthalten. Schreiben Sie eine Escape-Folge wie \t.</translation>
    </message>
    <message>
        <source>JSON has no comments. Remove this one.</source>
        <translation>JSON kennt keine Kommentare. Entfernen Sie diesen.</translation>
    </message>
    <message>
        <source>JSON has no single quotes. Write double ones: &quot;</source>
        <translation>JSON kennt keine einfachen Anführungszeichen. Schreiben Sie doppelte: &quot;</translation>
    </message>
    <message>
        <source>This is not a JSON number, such as 12, -0.5 or 1e6. Correct it, or put it in double quotes.</source>
        <translation>Dies ist keine JSON-Zahl wie 12, -0.5 oder 1e6. Korrigieren Sie sie, oder setzen Sie sie in doppelte Anführungszeichen.</translation>
    </message>
    <message>
        <source>The %1 on line %2 is still open here. Close it with %3.</source>
        <translation>Die Klammer %1 aus Zeile %2 ist hier noch offen. Schließen Sie sie mit %3.</translation>
    </message>
    <message>
        <source>The string ends at this quote, but more text follows. Write a quote inside a string as \&quot;, and check that the string before it is closed.</source>
        <translation>Die Zeichenkette endet an diesem Anführungszeichen, doch es folgt weiterer Text. Schreiben Sie ein Anführungszeichen in einer Zeichenkette als \&quot;, und prüfen Sie, ob die Zeichenkette davor geschlossen ist.</translation>
    </message>
    <message>
        <source>A comma or %1 must come here.</source>
        <translation>Hier muss ein Komma oder %1 stehen.</translation>
    </message>
    <message>
        <source>The file ends too soon. The %1 on line %2 is not closed.</source>
        <translation>Die Datei endet zu früh. Die Klammer %1 aus Zeile %2 ist nicht geschlossen.</translation>
    </message>
    <message>
        <source>The document has ended before this. Check the brackets above, or put several objects between [ and ], with commas between them.</source>
        <translation>Das Dokument ist davor schon zu Ende. Prüfen Sie die Klammern darüber, oder setzen Sie mehrere Objekte zwischen [ und ], durch Kommas getrennt.</translation>
    </message>
    <message>
        <source>A colon must follow the key. Put several values of one key between [ and ].</source>
        <translation>Auf den Schlüssel muss ein Doppelpunkt folgen. Setzen Sie mehrere Werte eines Schlüssels zwischen [ und ].</translation>
    </message>
    <message>
        <source>No value follows this comma. Remove it.</source>
        <translation>Auf dieses Komma folgt kein Wert. Entfernen Sie es.</translation>
    </message>
    <message>
        <source>A key in double quotes must come here.</source>
        <translation>Hier muss ein Schlüssel in doppelten Anführungszeichen stehen.</translation>
    </message>
    <message>
        <source>This number is outside the range of a double. Write it as a string, with a datatype.</source>
        <translation>Diese Zahl liegt außerhalb des Bereichs eines double. Schreiben Sie sie als Zeichenkette mit Datentyp.</translation>
    </message>
    <message>
        <source>A value must come here: a string in double quotes, a number, an object, an array, true, false or null.</source>
        <translation>Hier muss ein Wert stehen: eine Zeichenkette in doppelten Anführungszeichen, eine Zahl, ein Objekt, ein Array, true, false oder null.</translation>
    </message>
    <message>
        <source>%1 (JSON-LD error: %2)</source>
        <translation>%1 (JSON-LD-Fehler: %2)</translation>
    </message>
    <message>
        <source>The value of “%1” must be one string in double quotes.</source>
        <translation>Der Wert von „%1“ muss eine einzelne Zeichenkette in doppelten Anführungszeichen sein.</translation>
    </message>
    <message>
        <source>The value of “%1” must be true or false, without quotes.</source>
        <translation>Der Wert von „%1“ muss true oder false sein, ohne Anführungszeichen.</translation>
    </message>
    <message>
        <source>The contexts grow to more than %1 definitions here, which is the limit for a file of this size. Use fewer or simpler contexts.</source>
        <translation>Die Kontexte wachsen hier auf mehr als %1 Definitionen, die Grenze für eine Datei dieser Größe. Verwenden Sie weniger oder einfachere Kontexte.</translation>
    </message>
    <message>
        <source>An IRI in a context cannot be longer than %1 bytes.</source>
        <translation>Ein IRI in einem Kontext darf nicht länger als %1 Bytes sein.</translation>
    </message>
    <message>
        <source>This needs JSON-LD 1.1, but the file is read as JSON-LD 1.0.</source>
        <translation>Dies braucht JSON-LD 1.1, doch die Datei wird als JSON-LD 1.0 gelesen.</translation>
    </message>
    <message>
        <source>More keys are not defined in the context, and are dropped with their values: %1.</source>
        <translation>Weitere Schlüssel sind im Kontext nicht definiert und werden samt Werten verworfen: %1.</translation>
    </message>
    <message>
        <source>More names or prefixes are not defined in the context: %1.</source>
        <translation>Weitere Namen oder Präfixe sind im Kontext nicht definiert: %1.</translation>
    </message>
    <message>
        <source>More words that begin with @ are ignored: %1.</source>
        <translation>Weitere Wörter, die mit @ beginnen, werden übergangen: %1.</translation>
    </message>
    <message>
        <source>This happens in %1 places.</source>
        <translation>Das kommt an %1 Stellen vor.</translation>
    </message>
    <message>
        <source>This JSON has no @context, so these keys are dropped with their values: %1. Add a context that defines them, such as &quot;@context&quot;: {&quot;@vocab&quot;: &quot;http://example.org/&quot;}.</source>
        <translation>Dieses JSON hat keinen @context, daher werden diese Schlüssel samt Werten verworfen: %1. Fügen Sie einen Kontext hinzu, der sie definiert, etwa &quot;@context&quot;: {&quot;@vocab&quot;: &quot;http://example.org/&quot;}.</translation>
    </message>
    <message>
        <source>This value belongs to no property, so it is dropped. Put it under a key of a node.</source>
        <translation>Dieser Wert gehört zu keiner Eigenschaft und wird verworfen. Setzen Sie ihn unter einen Schlüssel eines Knotens.</translation>
    </message>
    <message>
        <source>@included can hold only nodes, not values or lists.</source>
        <translation>@included kann nur Knoten enthalten, keine Werte oder Listen.</translation>
    </message>
    <message>
        <source>The value of a reverse property becomes a subject, so it must be a node. Write an IRI as {&quot;@id&quot;: &quot;…&quot;}.</source>
        <translation>Der Wert einer umgekehrten Eigenschaft wird zum Subjekt und muss daher ein Knoten sein. Schreiben Sie einen IRI als {&quot;@id&quot;: &quot;…&quot;}.</translation>
    </message>
    <message>
        <source>The key of this map describes its value, so the value must be a node.</source>
        <translation>Der Schlüssel dieser Zuordnung beschreibt ihren Wert, daher muss der Wert ein Knoten sein.</translation>
    </message>
    <message>
        <source>The definition of “%1” depends on itself. Give it a full IRI.</source>
        <translation>Die Definition von „%1“ hängt von sich selbst ab. Geben Sie ihr einen vollständigen IRI.</translation>
    </message>
    <message>
        <source>“%1” is not a keyword of JSON-LD, so this definition is ignored.</source>
        <translation>„%1“ ist kein Schlüsselwort von JSON-LD, daher wird diese Definition übergangen.</translation>
    </message>
    <message>
        <source>An earlier context protects the term “%1”, so it cannot be defined in another way. Choose another name.</source>
        <translation>Ein früherer Kontext schützt den Term „%1“, daher kann er nicht anders definiert werden. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>A term cannot be empty. For a default namespace, write @vocab.</source>
        <translation>Ein Term darf nicht leer sein. Für einen Standardnamensraum schreiben Sie @vocab.</translation>
    </message>
    <message>
        <source>The keyword %1 cannot stand here, where a context defines its terms. Check the brackets around it.</source>
        <translation>Das Schlüsselwort %1 kann nicht hier stehen, wo ein Kontext seine Terme definiert. Prüfen Sie die Klammern darum.</translation>
    </message>
    <message>
        <source>The definition of “%1” must be an IRI in double quotes, an object or null.</source>
        <translation>Die Definition von „%1“ muss ein IRI in doppelten Anführungszeichen, ein Objekt oder null sein.</translation>
    </message>
    <message>
        <source>“%1” does not expand to an IRI. Write a full IRI with no spaces, or define its prefix or @vocab.</source>
        <translation>„%1“ ergibt keinen IRI. Schreiben Sie einen vollständigen IRI ohne Leerzeichen, oder definieren Sie sein Präfix oder @vocab.</translation>
    </message>
    <message>
        <source>The @type of a term must be the IRI of a datatype, or @id, @vocab, @json or @none.</source>
        <translation>Der @type eines Terms muss der IRI eines Datentyps sein, oder @id, @vocab, @json oder @none.</translation>
    </message>
    <message>
        <source>A term with @reverse cannot have @id or @nest as well.</source>
        <translation>Ein Term mit @reverse kann nicht zugleich @id oder @nest haben.</translation>
    </message>
    <message>
        <source>@context cannot be given another name.</source>
        <translation>@context kann keinen anderen Namen bekommen.</translation>
    </message>
    <message>
        <source>The term “%1” has the form of an IRI, so it cannot stand for another one. Choose a name with no colon or slash.</source>
        <translation>Der Term „%1“ hat die Form eines IRI und kann daher nicht für einen anderen stehen. Wählen Sie einen Namen ohne Doppelpunkt und Schrägstrich.</translation>
    </message>
    <message>
        <source>The term “%1” has no IRI. Give it an @id, or give the context a @vocab.</source>
        <translation>Der Term „%1“ hat keinen IRI. Geben Sie ihm eine @id oder dem Kontext ein @vocab.</translation>
    </message>
    <message>
        <source>The definition of a term cannot have the key “%1”.</source>
        <translation>Die Definition eines Terms darf den Schlüssel „%1“ nicht haben.</translation>
    </message>
    <message>
        <source>This must be @nest, or a term that stands for @nest.</source>
        <translation>Dies muss @nest sein oder ein Term, der für @nest steht.</translation>
    </message>
    <message>
        <source>A prefix must stand for an IRI, and its name cannot hold a colon or a slash.</source>
        <translation>Ein Präfix muss für einen IRI stehen, und sein Name darf weder Doppelpunkt noch Schrägstrich enthalten.</translation>
    </message>
    <message>
        <source>The container of a reverse property must be @set or @index.</source>
        <translation>Der Container einer umgekehrten Eigenschaft muss @set oder @index sein.</translation>
    </message>
    <message>
        <source>A container must be @list, @set, @language, @index, @id, @type or @graph. An array may add @set to any but @list, and @id or @index to @graph.</source>
        <translation>Ein Container muss @list, @set, @language, @index, @id, @type oder @graph sein. Ein Array darf zu jedem außer @list noch @set hinzufügen, und zu @graph noch @id oder @index.</translation>
    </message>
    <message>
        <source>A term with the container @type must have @id or @vocab as its @type.</source>
        <translation>Ein Term mit dem Container @type muss @id oder @vocab als @type haben.</translation>
    </message>
    <message>
        <source>A term with @index needs &quot;@container&quot;: &quot;@index&quot; as well.</source>
        <translation>Ein Term mit @index braucht zudem &quot;@container&quot;: &quot;@index&quot;.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; is not a well-formed IRI, so the statements that use it are dropped.</source>
        <translation>&lt;%1&gt; ist kein wohlgeformter IRI, daher werden die Aussagen verworfen, die ihn verwenden.</translation>
    </message>
    <message>
        <source>An IRI can hold only one #.</source>
        <translation>Ein IRI darf nur ein # enthalten.</translation>
    </message>
    <message>
        <source>An IRI cannot hold a control character or any of these: %1</source>
        <translation>Ein IRI darf kein Steuerzeichen und keines dieser Zeichen enthalten: %1</translation>
    </message>
    <message>
        <source>“%1” is not defined in the context, so it is read as &lt;%2&gt;.</source>
        <translation>„%1“ ist im Kontext nicht definiert und wird daher als &lt;%2&gt; gelesen.</translation>
    </message>
    <message>
        <source>“%1” has the form of a keyword, not of an IRI, so the statements that use it are dropped.</source>
        <translation>„%1“ hat die Form eines Schlüsselworts, nicht eines IRI; daher werden die Aussagen verworfen, die es verwenden.</translation>
    </message>
    <message>
        <source>“%1” is not a full IRI, so the statements that use it are dropped. Write a full IRI, or define its prefix or @base.</source>
        <translation>„%1“ ist kein vollständiger IRI, daher werden die Aussagen verworfen, die ihn verwenden. Schreiben Sie einen vollständigen IRI, oder definieren Sie sein Präfix oder @base.</translation>
    </message>
    <message>
        <source>JSON-LD has no empty prefix, so this is read as &lt;%1&gt;. Remove the colon, and give the context a @vocab or @base.</source>
        <translation>JSON-LD kennt kein leeres Präfix, daher wird dies als &lt;%1&gt; gelesen. Entfernen Sie den Doppelpunkt, und geben Sie dem Kontext ein @vocab oder @base.</translation>
    </message>
    <message>
        <source>The term “%1” is not a prefix, so this is read as &lt;%2&gt;. To make it one, define it as: &quot;%1&quot;: {&quot;@id&quot;: &quot;%3&quot;, &quot;@prefix&quot;: true}</source>
        <translation>Der Term „%1“ ist kein Präfix, daher wird dies als &lt;%2&gt; gelesen. Soll er eines sein, definieren Sie ihn so: &quot;%1&quot;: {&quot;@id&quot;: &quot;%3&quot;, &quot;@prefix&quot;: true}</translation>
    </message>
    <message>
        <source>The prefix %1: is not defined, so this is read as &lt;%2&gt;. Add its namespace to the context, such as: &quot;%1&quot;: &quot;%3&quot;</source>
        <translation>Das Präfix %1: ist nicht definiert, daher wird dies als &lt;%2&gt; gelesen. Fügen Sie dem Kontext seinen Namensraum hinzu, etwa: &quot;%1&quot;: &quot;%3&quot;</translation>
    </message>
    <message>
        <source>“%1” stands for a blank node, which cannot be a property in RDF, so its statements are dropped. Give it an IRI.</source>
        <translation>„%1“ steht für einen leeren Knoten, der in RDF keine Eigenschaft sein kann; daher werden seine Aussagen verworfen. Geben Sie ihm einen IRI.</translation>
    </message>
    <message>
        <source>“%1” is not a language tag such as en or en-GB, so the strings that have it are dropped.</source>
        <translation>„%1“ ist kein Sprachkürzel wie en oder en-GB, daher werden die Zeichenketten damit verworfen.</translation>
    </message>
    <message>
        <source>JSON-LD 1.1 does not carry @direction over to RDF, so strings are read without their base direction.</source>
        <translation>JSON-LD 1.1 überträgt @direction nicht nach RDF, daher werden Zeichenketten ohne ihre Schreibrichtung gelesen.</translation>
    </message>
    <message>
        <source>A value of the type rdf:%1 needs a language, so this is read as a plain string. Write @language in place of @type.</source>
        <translation>Ein Wert vom Typ rdf:%1 braucht eine Sprache, daher wird dies als einfache Zeichenkette gelesen. Schreiben Sie @language statt @type.</translation>
    </message>
    <message>
        <source>An IRI may not have this character, and other tools may refuse the file. This IRI, and any like it, is read as it is written. Use a percent code, such as %20 for a space.</source>
        <translation>Ein IRI darf dieses Zeichen nicht enthalten; andere Werkzeuge lehnen die Datei womöglich ab. Dieser IRI und jeder ähnliche wird gelesen, wie er dasteht. Verwenden Sie einen Prozentcode, etwa %20 für ein Leerzeichen.</translation>
    </message>
    <message>
        <source>A prefixed name may not have this character, and other tools may refuse the file. Here and in any name like it, it is read as a part of the name. Put a backslash before it.</source>
        <translation>Ein Name mit Präfix darf dieses Zeichen nicht enthalten; andere Werkzeuge lehnen die Datei womöglich ab. Hier und in jedem ähnlichen Namen wird es als Teil des Namens gelesen. Setzen Sie einen Backslash davor.</translation>
    </message>
    <message>
        <source>A prefixed name or a number may not end in a dot, and other tools may refuse the file. As the OWL API wrote this file, each such dot is read as a part of the name or number.</source>
        <translation>Ein Name mit Präfix oder eine Zahl darf nicht auf einen Punkt enden; andere Werkzeuge lehnen die Datei womöglich ab. Da die OWL API diese Datei geschrieben hat, wird jeder solche Punkt als Teil des Namens oder der Zahl gelesen.</translation>
    </message>
    <message>
        <source>A language tag may not have an underscore, and other tools may refuse the file. Here and in any tag like it, it is read as a hyphen.</source>
        <translation>Ein Sprachkürzel darf keinen Unterstrich enthalten; andere Werkzeuge lehnen die Datei womöglich ab. Hier und in jedem ähnlichen Kürzel wird er als Bindestrich gelesen.</translation>
    </message>
    <message>
        <source>A string in single or double quotes may not have a carriage return, and other tools may refuse the file. Here and in any string like it, it is read as a part of the string. Write \r instead.</source>
        <translation>Eine Zeichenkette in einfachen oder doppelten Anführungszeichen darf keinen Wagenrücklauf enthalten; andere Werkzeuge lehnen die Datei womöglich ab. Hier und in jeder ähnlichen wird er als Teil der Zeichenkette gelesen. Schreiben Sie stattdessen \r.</translation>
    </message>
    <message>
        <source>A declaration needs an IRI between &lt; and &gt;, and other tools may refuse the file. This prefixed name, and any like it, is read as the IRI that it stands for.</source>
        <translation>Eine Deklaration braucht einen IRI zwischen &lt; und &gt;; andere Werkzeuge lehnen die Datei womöglich ab. Dieser Name mit Präfix und jeder ähnliche wird als der IRI gelesen, für den er steht.</translation>
    </message>
    <message>
        <source>VERSION takes no dot, unlike @version. Remove it.</source>
        <translation>Auf VERSION folgt kein Punkt, anders als bei @version. Entfernen Sie ihn.</translation>
    </message>
    <message>
        <source>A version in quotes, such as &quot;1.2&quot;, must come here.</source>
        <translation>Hier muss eine Version in Anführungszeichen stehen, etwa &quot;1.2&quot;.</translation>
    </message>
    <message>
        <source>After two hyphens, the base direction must come: ltr or rtl, in lower case.</source>
        <translation>Auf zwei Bindestriche muss die Schreibrichtung folgen: ltr oder rtl, in Kleinbuchstaben.</translation>
    </message>
    <message>
        <source>A triple term can only be an object. To say something about a triple, write it between &lt;&lt; and &gt;&gt;, without the round brackets.</source>
        <translation>Ein Tripel-Term kann nur Objekt sein. Um etwas über ein Tripel zu sagen, schreiben Sie es zwischen &lt;&lt; und &gt;&gt;, ohne die runden Klammern.</translation>
    </message>
    <message>
        <source>A triple term has just a subject, a property and a value, and must end with )&gt;&gt;.</source>
        <translation>Ein Tripel-Term hat nur ein Subjekt, eine Eigenschaft und einen Wert und muss mit )&gt;&gt; enden.</translation>
    </message>
    <message>
        <source>A quoted triple has just a subject, a property and a value, perhaps followed by ~ and a name, and must end with &gt;&gt;.</source>
        <translation>Ein zitiertes Tripel hat nur ein Subjekt, eine Eigenschaft und einen Wert, gegebenenfalls gefolgt von ~ und einem Namen, und muss mit &gt;&gt; enden.</translation>
    </message>
    <message>
        <source>Inside a triple term, another triple must stand between &lt;&lt;( and )&gt;&gt;.</source>
        <translation>In einem Tripel-Term muss ein weiteres Tripel zwischen &lt;&lt;( und )&gt;&gt; stehen.</translation>
    </message>
    <message>
        <source>A quoted triple must begin with an IRI, a prefixed name or a blank node.</source>
        <translation>Ein zitiertes Tripel muss mit einem IRI, einem Namen mit Präfix oder einem leeren Knoten beginnen.</translation>
    </message>
    <message>
        <source>A quoted triple cannot hold a list. Write the list apart, and give its first node a label.</source>
        <translation>Ein zitiertes Tripel kann keine Liste enthalten. Schreiben Sie die Liste gesondert, und benennen Sie ihren ersten Knoten.</translation>
    </message>
    <message>
        <source>A blank node cannot be described here. Give it a label such as _:b, and describe it apart.</source>
        <translation>Ein leerer Knoten kann hier nicht beschrieben werden. Geben Sie ihm einen Namen wie _:b, und beschreiben Sie ihn gesondert.</translation>
    </message>
    <message>
        <source>A semicolon, a comma or the |} that closes the annotation must come here.</source>
        <translation>Hier muss ein Semikolon, ein Komma oder das |} stehen, das die Annotation schließt.</translation>
    </message>
    <message>
        <source>This string needs a well-formed language tag, such as @en or @en-GB, and no datatype.</source>
        <translation>Diese Zeichenkette braucht ein wohlgeformtes Sprachkürzel wie @en oder @en-GB und keinen Datentyp.</translation>
    </message>
    <message>
        <source>N-Quads does not allow the &lt;&lt; and &gt;&gt; of RDF-star. Link a node to a triple term between &lt;&lt;( and )&gt;&gt; with rdf:reifies.</source>
        <translation>N-Quads erlaubt die &lt;&lt; und &gt;&gt; von RDF-star nicht. Verbinden Sie einen Knoten über rdf:reifies mit einem Tripel-Term zwischen &lt;&lt;( und )&gt;&gt;.</translation>
    </message>
    <message>
        <source>N-Quads does not allow the &lt;&lt; and &gt;&gt; of RDF-star. They are read as in Turtle 1.2, as a blank node that reifies the triple.</source>
        <translation>N-Quads erlaubt die &lt;&lt; und &gt;&gt; von RDF-star nicht. Sie werden wie in Turtle 1.2 gelesen, als leerer Knoten, der das Tripel reifiziert.</translation>
    </message>
    <message>
        <source>This triple has been quoted before. RDF 1.2 makes a new blank node of it each time, where RDF-star had one node. To join them, put ~ and the same name before each &gt;&gt;. If they are meant to be apart, add VERSION &quot;1.2&quot; at the top.</source>
        <translation>Dieses Tripel wurde schon zitiert. RDF 1.2 macht daraus jedes Mal einen neuen leeren Knoten, wo RDF-star einen einzigen hatte. Um sie zu vereinen, setzen Sie ~ und denselben Namen vor jedes &gt;&gt;. Sollen sie getrennt sein, fügen Sie am Anfang VERSION &quot;1.2&quot; ein.</translation>
    </message>
    <message>
        <source>This edit would lose a triple term, a reifier or an annotation of RDF 1.2, so nothing was changed. Make it in a text editor.</source>
        <translation>Bei dieser Änderung ginge ein Tripel-Term, ein Reifikator oder eine Annotation von RDF 1.2 verloren, daher wurde nichts geändert. Nehmen Sie sie in einem Texteditor vor.</translation>
    </message>
    <message>
        <source>This edit would lose the base direction of “%1”@%2, so nothing was changed. Make it in a text editor.</source>
        <translation>Bei dieser Änderung ginge die Schreibrichtung von „%1“@%2 verloren, daher wurde nichts geändert. Nehmen Sie sie in einem Texteditor vor.</translation>
    </message>
    <message>
        <source>RDF/XML has no place for text here. If the property&apos;s value is text with markup, give the property rdf:parseType=&quot;Literal&quot;. Otherwise remove the text.</source>
        <translation>RDF/XML erlaubt hier keinen Text. Ist der Wert der Eigenschaft Text mit Auszeichnung, geben Sie ihr rdf:parseType=&quot;Literal&quot;. Andernfalls entfernen Sie den Text.</translation>
    </message>
    <message>
        <source>The property around this element has its value in an attribute. Close that property first, or remove its rdf:resource or rdf:nodeID.</source>
        <translation>Die Eigenschaft um dieses Element hat ihren Wert in einem Attribut. Schließen Sie sie zuerst, oder entfernen Sie ihr rdf:resource oder rdf:nodeID.</translation>
    </message>
    <message>
        <source>It is read as written, but other tools may refuse it.</source>
        <translation>Es wird gelesen, wie es dasteht; andere Werkzeuge lehnen es womöglich ab.</translation>
    </message>
    <message>
        <source>The attribute is left out.</source>
        <translation>Das Attribut wird ausgelassen.</translation>
    </message>
    <message>
        <source>The value of %1 must be an XML name, which “%2” is not. Begin it with a letter or _, and go on with letters, digits, - or _.</source>
        <translation>Der Wert von %1 muss ein XML-Name sein, und „%2“ ist keiner. Beginnen Sie ihn mit einem Buchstaben oder _, gefolgt von Buchstaben, Ziffern, - oder _.</translation>
    </message>
    <message>
        <source>An earlier rdf:ID stands for &lt;%1&gt; too. To say more about it, use rdf:about.</source>
        <translation>Auch eine frühere rdf:ID steht für &lt;%1&gt;. Um mehr darüber zu sagen, verwenden Sie rdf:about.</translation>
    </message>
    <message>
        <source>The attribute %1 has no prefix, and is read as rdf:%1. Write it so.</source>
        <translation>Das Attribut %1 hat kein Präfix und wird als rdf:%1 gelesen. Schreiben Sie es so.</translation>
    </message>
    <message>
        <source>The attribute %1 has no namespace. Give it a prefix.</source>
        <translation>Das Attribut %1 hat keinen Namensraum. Geben Sie ihm ein Präfix.</translation>
    </message>
    <message>
        <source>RDF does not define %1. Check its prefix and its spelling.</source>
        <translation>RDF definiert %1 nicht. Prüfen Sie Präfix und Schreibweise.</translation>
    </message>
    <message>
        <source>RDF does not define %1. Did you mean rdf:%2?</source>
        <translation>RDF definiert %1 nicht. Meinten Sie rdf:%2?</translation>
    </message>
    <message>
        <source>%1 stands where a node belongs. Put rdf:Description or the name of a class here.</source>
        <translation>%1 steht, wo ein Knoten hingehört. Setzen Sie hier rdf:Description oder den Namen einer Klasse ein.</translation>
    </message>
    <message>
        <source>%1 stands where a property belongs. Put a property element around it, or close the element before it.</source>
        <translation>%1 steht, wo eine Eigenschaft hingehört. Setzen Sie ein Eigenschaftselement darum, oder schließen Sie das Element davor.</translation>
    </message>
    <message>
        <source>%1 cannot be an attribute. Write it as an element.</source>
        <translation>%1 kann kein Attribut sein. Schreiben Sie es als Element.</translation>
    </message>
    <message>
        <source>The attribute %1 means nothing on rdf:RDF, and is left out. Move it to a node, or remove it.</source>
        <translation>Das Attribut %1 bedeutet an rdf:RDF nichts und wird ausgelassen. Verschieben Sie es an einen Knoten, oder entfernen Sie es.</translation>
    </message>
    <message>
        <source>%1 belongs on a property, but this element is a node. A node is named with rdf:about; nodes and properties must alternate.</source>
        <translation>%1 gehört an eine Eigenschaft, doch dieses Element ist ein Knoten. Ein Knoten wird mit rdf:about benannt; Knoten und Eigenschaften müssen sich abwechseln.</translation>
    </message>
    <message>
        <source>%1 belongs on a node, but this element is a property. A property points to its value with rdf:resource; nodes and properties must alternate.</source>
        <translation>%1 gehört an einen Knoten, doch dieses Element ist eine Eigenschaft. Eine Eigenschaft verweist mit rdf:resource auf ihren Wert; Knoten und Eigenschaften müssen sich abwechseln.</translation>
    </message>
    <message>
        <source>%1 cannot stand beside %2. Remove one of them.</source>
        <translation>%1 kann nicht neben %2 stehen. Entfernen Sie eines davon.</translation>
    </message>
    <message>
        <source>A property element with content cannot have the attribute %1. Make the value a node, and move the attribute there.</source>
        <translation>Ein Eigenschaftselement mit Inhalt darf das Attribut %1 nicht haben. Machen Sie den Wert zu einem Knoten, und verschieben Sie das Attribut dorthin.</translation>
    </message>
    <message>
        <source>The value of this property is not a literal, so its rdf:datatype is left out. Remove it.</source>
        <translation>Der Wert dieser Eigenschaft ist kein Literal, daher wird ihr rdf:datatype ausgelassen. Entfernen Sie es.</translation>
    </message>
    <message>
        <source>A language tag has hyphens, not underscores. Write %2 for %1.</source>
        <translation>Ein Sprachkürzel hat Bindestriche, keine Unterstriche. Schreiben Sie %2 statt %1.</translation>
    </message>
    <message>
        <source>It is read that way.</source>
        <translation>So wird es gelesen.</translation>
    </message>
    <message>
        <source>A property with rdf:datatype can hold only text. For an XML literal, write rdf:parseType=&quot;Literal&quot; in its place.</source>
        <translation>Eine Eigenschaft mit rdf:datatype kann nur Text enthalten. Für ein XML-Literal schreiben Sie stattdessen rdf:parseType=&quot;Literal&quot;.</translation>
    </message>
    <message>
        <source>The property around this node has a value already. Repeat the property for each value, or give it rdf:parseType=&quot;Collection&quot; for a list.</source>
        <translation>Die Eigenschaft um diesen Knoten hat schon einen Wert. Wiederholen Sie die Eigenschaft für jeden Wert, oder geben Sie ihr rdf:parseType=&quot;Collection&quot; für eine Liste.</translation>
    </message>
    <message>
        <source>Each node is read as a value of its own.</source>
        <translation>Jeder Knoten wird als eigener Wert gelesen.</translation>
    </message>
    <message>
        <source>The rdf:parseType “%1” is not known, so the content is read as an XML literal. Write Literal, Resource or Collection.</source>
        <translation>Der rdf:parseType „%1“ ist unbekannt, daher wird der Inhalt als XML-Literal gelesen. Schreiben Sie Literal, Resource oder Collection.</translation>
    </message>
    <message>
        <source>%1 is no longer part of RDF. It is read as a bag of reified statements. Remove it unless you need those.</source>
        <translation>%1 gehört nicht mehr zu RDF. Es wird als Bag reifizierter Aussagen gelesen. Entfernen Sie es, wenn Sie diese nicht brauchen.</translation>
    </message>
    <message>
        <source>%1 is RDF 1.2, which is not read in RDF/XML, so what it states is left out. Convert the file to Turtle to keep it.</source>
        <translation>%1 ist RDF 1.2, das in RDF/XML nicht gelesen wird; was es aussagt, wird daher ausgelassen. Wandeln Sie die Datei in Turtle um, um es zu behalten.</translation>
    </message>
    <message>
        <source>This element is not valid RDF/XML: it has both %1 and %2. Keep one of them.</source>
        <translation>Dieses Element ist kein gültiges RDF/XML: Es hat sowohl %1 als auch %2. Behalten Sie eines davon.</translation>
    </message>
    <message>
        <source>This is the mark of a merge conflict. Keep one of the two versions, and remove the marks.</source>
        <translation>Dies ist die Markierung eines Merge-Konflikts. Behalten Sie eine der beiden Fassungen, und entfernen Sie die Markierungen.</translation>
    </message>
    <message>
        <source>XML does not allow a typographic quote here. Write &quot; in its place.</source>
        <translation>XML erlaubt hier kein typografisches Anführungszeichen. Schreiben Sie stattdessen &quot;.</translation>
    </message>
    <message>
        <source>XML does not allow a no-break space here. Write an ordinary space in its place.</source>
        <translation>XML erlaubt hier kein geschütztes Leerzeichen. Schreiben Sie stattdessen ein gewöhnliches.</translation>
    </message>
    <message>
        <source>An entity used here contains itself. Correct its declaration in the DOCTYPE.</source>
        <translation>Eine hier verwendete Entität enthält sich selbst. Korrigieren Sie ihre Deklaration im DOCTYPE.</translation>
    </message>
    <message>
        <source>The tag has this attribute twice. Remove one of them.</source>
        <translation>Das Tag hat dieses Attribut zweimal. Entfernen Sie eines davon.</translation>
    </message>
    <message>
        <source>This stands after the end of the outermost element. Move it inside, or remove it.</source>
        <translation>Dies steht nach dem Ende des äußersten Elements. Verschieben Sie es hinein, oder entfernen Sie es.</translation>
    </message>
    <message>
        <source>The XML declaration must come first in the file. Move it there, or remove it.</source>
        <translation>Die XML-Deklaration muss am Anfang der Datei stehen. Verschieben Sie sie dorthin, oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>This number stands for a character that XML 1.0 does not allow. Remove it, or correct it.</source>
        <translation>Diese Zahl steht für ein Zeichen, das XML 1.0 nicht erlaubt. Entfernen oder korrigieren Sie sie.</translation>
    </message>
    <message>
        <source>This file has a control character, or a name with a letter that only the fifth edition of XML 1.0 allows. That cannot be read together with its numeric references to ideographs. Write those ideographs out.</source>
        <translation>Diese Datei hat ein Steuerzeichen oder einen Namen mit einem Buchstaben, den erst die fünfte Ausgabe von XML 1.0 erlaubt. Zusammen mit ihren numerischen Verweisen auf Ideogramme lässt sich das nicht lesen. Schreiben Sie diese Ideogramme aus.</translation>
    </message>
    <message>
        <source>This end tag does not match %1, which opens on line %2. Close that one first.</source>
        <translation>Dieses End-Tag passt nicht zu %1, das in Zeile %2 beginnt. Schließen Sie jenes zuerst.</translation>
    </message>
    <message>
        <source>The DTD %1 is not read. If the file uses entities from it, declare them in the file.</source>
        <translation>Die DTD %1 wird nicht gelesen. Verwendet die Datei Entitäten daraus, deklarieren Sie sie in der Datei.</translation>
    </message>
    <message>
        <source>A namespace, a base or a language may be at most %1 bytes long. Shorten this one.</source>
        <translation>Ein Namensraum, eine Basis oder eine Sprache darf höchstens %1 Bytes lang sein. Kürzen Sie diese Angabe.</translation>
    </message>
    <message>
        <source>%1 has no effect on a reifier or in an annotation. Put it on the shape, the constraint or an owl:Axiom.</source>
        <translation>%1 hat an einem Reifikator oder in einer Annotation keine Wirkung. Setzen Sie es an das Shape, den Constraint oder ein owl:Axiom.</translation>
    </message>
    <message>
        <source>a base direction</source>
        <translation>eine Schreibrichtung</translation>
    </message>
    <message>
        <source>a triple term</source>
        <translation>ein Tripel-Term</translation>
    </message>
    <message>
        <source>What the server sent for %1 is not a JSON-LD context.</source>
        <translation>Was der Server für %1 gesendet hat, ist kein JSON-LD-Kontext.</translation>
    </message>
    <message>
        <source>This begins with a Markdown code fence. Remove the lines with ``` around the text.</source>
        <translation>Dies beginnt mit einem Markdown-Codeblock. Entfernen Sie die Zeilen mit ``` um den Text.</translation>
    </message>
    <message>
        <source>How long the DL reasoner, a query, or a store for one request, may take. The default is 300.</source>
        <translation>Wie lange der DL-Reasoner, eine Abfrage oder ein Store für eine Anfrage brauchen darf. Die Vorgabe ist 300.</translation>
    </message>
    <message>
        <source>How much memory a query may use for its results. The default is 2048.</source>
        <translation>Wie viel Speicher eine Abfrage für ihre Ergebnisse nutzen darf. Die Vorgabe ist 2048.</translation>
    </message>
    <message>
        <source>Run the rules of the SHACL shapes first.</source>
        <translation>Zuerst die Regeln der SHACL-Shapes ausführen.</translation>
    </message>
    <message>
        <source>A SPARQL query whose rows are faults, or a folder of them. Repeatable.</source>
        <translation>Eine SPARQL-Abfrage, deren Zeilen Fehler sind, oder ein Ordner solcher Abfragen. Wiederholbar.</translation>
    </message>
    <message>
        <source>A ROBOT profile, which gives the level and the path of each query.</source>
        <translation>Ein ROBOT-Profil, das die Stufe und den Pfad jeder Abfrage angibt.</translation>
    </message>
    <message>
        <source>The statements that query checks and SPARQL shapes run over. The default is asserted, or what --as implies.</source>
        <translation>Die Aussagen, über die Abfrageprüfungen und SPARQL-Shapes laufen. Die Vorgabe ist asserted, oder was aus --as folgt.</translation>
    </message>
    <message>
        <source>Name the file of a query, then the files to ask. See --help.</source>
        <translation>Nennen Sie die Datei einer Abfrage, dann die abzufragenden Dateien. Siehe --help.</translation>
    </message>
    <message>
        <source>Name the queries first, then the files to ask.</source>
        <translation>Nennen Sie zuerst die Abfragen, dann die abzufragenden Dateien.</translation>
    </message>
    <message>
        <source>%1 is for the graph of a CONSTRUCT or a DESCRIBE. For this query, use --format text, csv, tsv, json or xml.</source>
        <translation>%1 ist für den Graphen eines CONSTRUCT oder DESCRIBE. Nehmen Sie für diese Abfrage --format text, csv, tsv, json oder xml.</translation>
    </message>
    <message>
        <source>%1 is for the results of a SELECT or an ASK. For this query, use --format turtle or ntriples.</source>
        <translation>%1 ist für die Ergebnisse eines SELECT oder ASK. Nehmen Sie für diese Abfrage --format turtle oder ntriples.</translation>
    </message>
    <message>
        <source>Several queries need --output FOLDER, where each gets a file.</source>
        <translation>Mehrere Abfragen brauchen --output FOLDER, wo jede eine Datei bekommt.</translation>
    </message>
    <message>
        <source>The results of %1 and of %2 would both go to %3. Rename one of the queries.</source>
        <translation>Die Ergebnisse von %1 und von %2 kämen beide in %3. Benennen Sie eine der Abfragen um.</translation>
    </message>
    <message>
        <source>--time-limit and --memory-limit set the limits.</source>
        <translation>--time-limit und --memory-limit setzen die Limits.</translation>
    </message>
    <message>
        <source>--%1 is for a class expression. Add --expression.</source>
        <translation>--%1 ist für einen Klassenausdruck. Fügen Sie --expression hinzu.</translation>
    </message>
    <message>
        <source>What rules add is inferred. Add --over inferred.</source>
        <translation>Was Regeln hinzufügen, ist abgeleitet. Fügen Sie --over inferred hinzu.</translation>
    </message>
    <message>
        <source>--named takes IRI=FILE, with a file that exists, not “%1”.</source>
        <translation>--named erwartet IRI=FILE mit einer vorhandenen Datei, nicht „%1“.</translation>
    </message>
    <message>
        <source>No file is named, so there are no statements to ask.</source>
        <translation>Es ist keine Datei genannt, also gibt es keine Aussagen abzufragen.</translation>
    </message>
    <message>
        <source>--%1 is for SPARQL. A class expression is answered by the reasoner.</source>
        <translation>--%1 ist für SPARQL. Einen Klassenausdruck beantwortet der Reasoner.</translation>
    </message>
    <message>
        <source>With --expression, name the files to ask, and no file of a query.</source>
        <translation>Nennen Sie mit --expression die abzufragenden Dateien, aber keine Abfragedatei.</translation>
    </message>
    <message>
        <source>Asks the files and their imports, with SPARQL queries or a class expression. Exit status: 0 done, 2 not done.</source>
        <translation>Fragt die Dateien und ihre Importe ab, mit SPARQL oder einem Klassenausdruck. Exit-Status: 0 erledigt, 2 nicht erledigt.</translation>
    </message>
    <message>
        <source>The statements to ask: those of the files, which is the default; also the entailed types and hierarchy and the stated relations; or all that is inferred.</source>
        <translation>Die abzufragenden Aussagen: die der Dateien (Vorgabe); dazu die gefolgerten Typen, die Hierarchie und die angegebenen Beziehungen; oder alles Abgeleitete.</translation>
    </message>
    <message>
        <source>Read this file as a named graph. Repeatable.</source>
        <translation>Diese Datei als benannten Graphen lesen. Wiederholbar.</translation>
    </message>
    <message>
        <source>What the query&apos;s relative IRIs are resolved against. The default is its own URL.</source>
        <translation>Wogegen die relativen IRIs der Abfrage aufgelöst werden. Die Vorgabe ist ihre eigene URL.</translation>
    </message>
    <message>
        <source>Ask about this class expression, in place of a query.</source>
        <translation>Nach diesem Klassenausdruck fragen, anstelle einer Abfrage.</translation>
    </message>
    <message>
        <source>What to list for --expression. The default is subclasses.</source>
        <translation>Was für --expression aufgelistet wird. Die Vorgabe ist subclasses.</translation>
    </message>
    <message>
        <source>List only the nearest answers to --expression.</source>
        <translation>Nur die nächstliegenden Antworten auf --expression auflisten.</translation>
    </message>
    <message>
        <source>The default is text, or what the extension of --output says.</source>
        <translation>Die Vorgabe ist text, oder was die Endung von --output sagt.</translation>
    </message>
    <message>
        <source>Write here, not to standard output. For several queries, name a folder.</source>
        <translation>Hierhin schreiben, nicht auf die Standardausgabe. Nennen Sie für mehrere Abfragen einen Ordner.</translation>
    </message>
    <message>
        <source>It is the query in %1. To change it, edit that file.</source>
        <translation>Es ist die Abfrage in %1. Bearbeiten Sie diese Datei, um sie zu ändern.</translation>
    </message>
    <message>
        <source>&quot;memoryLimit&quot; must be a whole number of megabytes from 1 to %1.</source>
        <translation>&quot;memoryLimit&quot; muss eine ganze Zahl von Megabytes von 1 bis %1 sein.</translation>
    </message>
    <message>
        <source>The window holds no more rows than this. The command “ontogauge-cli query” writes them all.</source>
        <translation>Mehr Zeilen fasst das Fenster nicht. Der Befehl „ontogauge-cli query“ schreibt alle.</translation>
    </message>
    <message>
        <source>it is a query check or a competency question</source>
        <translation>es ist eine Abfrageprüfung oder eine Kompetenzfrage</translation>
    </message>
    <message>
        <source>Competency questions</source>
        <translation>Kompetenzfragen</translation>
    </message>
    <message>
        <source>What the ontology must be able to answer. An open question has no query yet.</source>
        <translation>Was die Ontologie beantworten können muss. Eine offene Frage hat noch keine Abfrage.</translation>
    </message>
    <message>
        <source>Query checks</source>
        <translation>Abfrageprüfungen</translation>
    </message>
    <message>
        <source>Each must find nothing.</source>
        <translation>Keine darf etwas finden.</translation>
    </message>
    <message>
        <source>No query finds a fault with %1, and no other constraint checks it.</source>
        <translation>Keine Abfrage beanstandet %1, und kein anderes Constraint prüft es.</translation>
    </message>
    <message>
        <source>state</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>answers</source>
        <translation>Antworten</translation>
    </message>
    <message>
        <source>severity</source>
        <translation>Schweregrad</translation>
    </message>
    <message>
        <source>query check</source>
        <translation>Abfrageprüfung</translation>
    </message>
    <message>
        <source>competency question</source>
        <translation>Kompetenzfrage</translation>
    </message>
    <message>
        <source>is selected by the target&apos;s query</source>
        <translation>wird von der Abfrage des Ziels ausgewählt</translation>
    </message>
    <message>
        <source>is not selected by the target&apos;s query</source>
        <translation>wird von der Abfrage des Ziels nicht ausgewählt</translation>
    </message>
    <message>
        <source>meets %1</source>
        <translation>erfüllt %1</translation>
    </message>
    <message>
        <source>does not meet %1</source>
        <translation>erfüllt %1 nicht</translation>
    </message>
    <message>
        <source>The query was stopped at its time limit of %1 s.</source>
        <translation>Die Abfrage wurde an ihrem Zeitlimit von %1 s angehalten.</translation>
    </message>
    <message>
        <source>The query was stopped at its memory limit of %1 MB.</source>
        <translation>Die Abfrage wurde an ihrem Speicherlimit von %1 MB angehalten.</translation>
    </message>
    <message>
        <source>The query was stopped at a number with more than %1 digits.</source>
        <translation>Die Abfrage wurde bei einer Zahl mit mehr als %1 Ziffern angehalten.</translation>
    </message>
    <message numerus="yes">
        <source>The function &lt;%1&gt; cannot be called with %n {argument|arguments}.</source>
        <translation>
            <numerusform>Die Funktion &lt;%1&gt; kann nicht mit %n Argument aufgerufen werden.</numerusform>
            <numerusform>Die Funktion &lt;%1&gt; kann nicht mit %n Argumenten aufgerufen werden.</numerusform>
        </translation>
    </message>
    <message>
        <source>The function &lt;%1&gt; is unknown.</source>
        <translation>Die Funktion &lt;%1&gt; ist unbekannt.</translation>
    </message>
    <message>
        <source>A regular expression must be a string, and %1 is not one.</source>
        <translation>Ein regulärer Ausdruck muss eine Zeichenkette sein, und %1 ist keine.</translation>
    </message>
    <message>
        <source>The flags of a regular expression must be a string, and %1 is not one.</source>
        <translation>Die Flags eines regulären Ausdrucks müssen eine Zeichenkette sein, und %1 ist keine.</translation>
    </message>
    <message>
        <source>Of the conversions of afn:sprintf, only those for strings, integers and fixed-point numbers are supported.</source>
        <translation>Von den Umwandlungen von afn:sprintf werden nur die für Zeichenketten, ganze Zahlen und Festkommazahlen unterstützt.</translation>
    </message>
    <message>
        <source>%1 takes %2 or %3 arguments.</source>
        <translation>%1 erwartet %2 oder %3 Argumente.</translation>
    </message>
    <message numerus="yes">
        <source>%1 takes %n {argument|arguments}.</source>
        <translation>
            <numerusform>%1 erwartet %n Argument.</numerusform>
            <numerusform>%1 erwartet %n Argumente.</numerusform>
        </translation>
    </message>
    <message>
        <source>A variable, a value or a function must come here.</source>
        <translation>Hier muss eine Variable, ein Wert oder eine Funktion stehen.</translation>
    </message>
    <message>
        <source>An operator or the ) that closes the expression must come here.</source>
        <translation>Hier muss ein Operator stehen oder die ), die den Ausdruck schließt.</translation>
    </message>
    <message>
        <source>An expression in brackets or a function must come here.</source>
        <translation>Hier muss ein Ausdruck in Klammern oder eine Funktion stehen.</translation>
    </message>
    <message>
        <source>An aggregate such as %1 may stand only in SELECT, HAVING or ORDER BY, and not inside another.</source>
        <translation>Ein Aggregat wie %1 darf nur in SELECT, HAVING oder ORDER BY stehen, und nicht in einem anderen.</translation>
    </message>
    <message>
        <source>An operator, a comma or the ) that closes the list must come here.</source>
        <translation>Hier muss ein Operator, ein Komma oder die ) stehen, die die Liste schließt.</translation>
    </message>
    <message>
        <source>A dot, a semicolon or a comma must come here.</source>
        <translation>Hier muss ein Punkt, ein Semikolon oder ein Komma stehen.</translation>
    </message>
    <message>
        <source>SERVICE is not supported, as a query reads only the files that it is given. Save the service&apos;s data, and add it as a file.</source>
        <translation>SERVICE wird nicht unterstützt, denn eine Abfrage liest nur die Dateien, die sie bekommt. Speichern Sie die Daten des Dienstes, und fügen Sie sie als Datei hinzu.</translation>
    </message>
    <message>
        <source>A subquery must stand alone between { and }.</source>
        <translation>Eine Unterabfrage muss allein zwischen { und } stehen.</translation>
    </message>
    <message>
        <source>A triple pattern, a keyword such as FILTER or OPTIONAL, or } must come here.</source>
        <translation>Hier muss ein Tripelmuster, ein Schlüsselwort wie FILTER oder OPTIONAL, oder } stehen.</translation>
    </message>
    <message>
        <source>?%1 already has a value here, so it cannot be given another. Choose a new name.</source>
        <translation>?%1 hat hier schon einen Wert und kann keinen anderen bekommen. Wählen Sie einen neuen Namen.</translation>
    </message>
    <message>
        <source>VALUES has this variable twice.</source>
        <translation>VALUES hat diese Variable zweimal.</translation>
    </message>
    <message numerus="yes">
        <source>This row must have %n {value|values}, one for each variable. Write UNDEF for none.</source>
        <translation>
            <numerusform>Diese Zeile muss %n Wert haben, einen je Variable. Schreiben Sie UNDEF für keinen.</numerusform>
            <numerusform>Diese Zeile muss %n Werte haben, einen je Variable. Schreiben Sie UNDEF für keinen.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 begins an update, and only a query can be run: SELECT, ASK, CONSTRUCT or DESCRIBE.</source>
        <translation>%1 beginnt ein Update, aber nur eine Abfrage kann ausgeführt werden: SELECT, ASK, CONSTRUCT oder DESCRIBE.</translation>
    </message>
    <message>
        <source>SELECT, ASK, CONSTRUCT or DESCRIBE must come here.</source>
        <translation>Hier muss SELECT, ASK, CONSTRUCT oder DESCRIBE stehen.</translation>
    </message>
    <message>
        <source>The query must end here, or go on with GROUP BY, HAVING, ORDER BY, LIMIT, OFFSET or VALUES, in that order.</source>
        <translation>Die Abfrage muss hier enden oder mit GROUP BY, HAVING, ORDER BY, LIMIT, OFFSET oder VALUES weitergehen, in dieser Reihenfolge.</translation>
    </message>
    <message>
        <source>A query writes PREFIX and BASE, with no @ and no dot at the end.</source>
        <translation>Eine Abfrage schreibt PREFIX und BASE, ohne @ und ohne Punkt am Ende.</translation>
    </message>
    <message>
        <source>WHERE must come here.</source>
        <translation>Hier muss WHERE stehen.</translation>
    </message>
    <message>
        <source>A variable, (expression AS ?name) or * must come here.</source>
        <translation>Hier muss eine Variable, (Ausdruck AS ?name) oder * stehen.</translation>
    </message>
    <message>
        <source>SELECT takes no commas between its variables. Remove it.</source>
        <translation>SELECT hat keine Kommas zwischen seinen Variablen. Entfernen Sie es.</translation>
    </message>
    <message>
        <source>An expression and its name need brackets: (expression AS ?name).</source>
        <translation>Ein Ausdruck und sein Name brauchen Klammern: (Ausdruck AS ?name).</translation>
    </message>
    <message>
        <source>A variable, an expression in brackets or a function must come here.</source>
        <translation>Hier muss eine Variable, ein Ausdruck in Klammern oder eine Funktion stehen.</translation>
    </message>
    <message>
        <source>A whole number must come here.</source>
        <translation>Hier muss eine ganze Zahl stehen.</translation>
    </message>
    <message>
        <source>GROUP BY has this variable twice.</source>
        <translation>GROUP BY hat diese Variable zweimal.</translation>
    </message>
    <message>
        <source>A query that groups cannot select *. Name the variables.</source>
        <translation>Eine Abfrage, die gruppiert, kann nicht * auswählen. Nennen Sie die Variablen.</translation>
    </message>
    <message>
        <source>?%1 has no single value in a group. Add it to GROUP BY, or put it in an aggregate such as SAMPLE.</source>
        <translation>?%1 hat in einer Gruppe keinen einzelnen Wert. Nehmen Sie sie in GROUP BY auf, oder in ein Aggregat wie SAMPLE.</translation>
    </message>
    <message>
        <source>The prefix %1: is not declared. Add this line at the top: PREFIX %1: &lt;%2&gt;</source>
        <translation>Das Präfix %1: ist nicht deklariert. Fügen Sie oben diese Zeile hinzu: PREFIX %1: &lt;%2&gt;</translation>
    </message>
    <message>
        <source>The prefix %1: is not declared. Write %2: if you meant that, or declare it at the top with PREFIX.</source>
        <translation>Das Präfix %1: ist nicht deklariert. Schreiben Sie %2:, wenn Sie das meinten, oder deklarieren Sie es oben mit PREFIX.</translation>
    </message>
    <message>
        <source>The prefix %1: is not declared. Add a line with its namespace at the top, such as: PREFIX %1: &lt;http://example.org/&gt;</source>
        <translation>Das Präfix %1: ist nicht deklariert. Fügen Sie oben eine Zeile mit seinem Namensraum hinzu, etwa: PREFIX %1: &lt;http://example.org/&gt;</translation>
    </message>
    <message>
        <source>A variable, such as ?name, must come here.</source>
        <translation>Hier muss eine Variable wie ?name stehen.</translation>
    </message>
    <message>
        <source>A variable or an IRI must come here.</source>
        <translation>Hier muss eine Variable oder ein IRI stehen.</translation>
    </message>
    <message>
        <source>An IRI or a prefixed name must come here.</source>
        <translation>Hier muss ein IRI oder ein Name mit Präfix stehen.</translation>
    </message>
    <message>
        <source>A property must come here.</source>
        <translation>Hier muss eine Eigenschaft stehen.</translation>
    </message>
    <message>
        <source>An IRI or a literal must come here.</source>
        <translation>Hier muss ein IRI oder ein Literal stehen.</translation>
    </message>
    <message>
        <source>A string in quotes must come here.</source>
        <translation>Hier muss eine Zeichenkette in Anführungszeichen stehen.</translation>
    </message>
    <message>
        <source>A language tag such as @en, @en-GB or @ar--rtl must come here.</source>
        <translation>Hier muss ein Sprachkürzel wie @en, @en-GB oder @ar--rtl stehen.</translation>
    </message>
    <message>
        <source>A triple term cannot hold a variable or a blank node here. Match the whole term with a variable, and use SUBJECT, PREDICATE, OBJECT or TRIPLE.</source>
        <translation>Ein Tripel-Term darf hier keine Variable und keinen leeren Knoten enthalten. Binden Sie den ganzen Term an eine Variable, und nutzen Sie SUBJECT, PREDICATE, OBJECT oder TRIPLE.</translation>
    </message>
    <message>
        <source>This is not UTF-8. Save the query in that encoding.</source>
        <translation>Das ist kein UTF-8. Speichern Sie die Abfrage in dieser Kodierung.</translation>
    </message>
    <message>
        <source>This term is malformed.</source>
        <translation>Dieser Term ist fehlerhaft.</translation>
    </message>
    <message>
        <source>Brackets nest more than %1 deep here.</source>
        <translation>Die Klammern sind hier mehr als %1 tief geschachtelt.</translation>
    </message>
    <message>
        <source>“%1” must come here.</source>
        <translation>Hier muss „%1“ stehen.</translation>
    </message>
    <message>
        <source>The query ends too soon: the %1 on line %2 is not closed. %3</source>
        <translation>Die Abfrage endet zu früh: Die %1 in Zeile %2 ist nicht geschlossen. %3</translation>
    </message>
    <message>
        <source>The query ends too soon. %1</source>
        <translation>Die Abfrage endet zu früh. %1</translation>
    </message>
    <message>
        <source>The query has more than %1 patterns or operators that build on each other. Split it up, or put a long list in VALUES.</source>
        <translation>Die Abfrage hat mehr als %1 Muster oder Operatoren, die aufeinander aufbauen. Teilen Sie sie auf, oder schreiben Sie eine lange Liste in VALUES.</translation>
    </message>
    <message>
        <source>Only triples, with a dot between them, may come before the } of a template.</source>
        <translation>Vor der } einer Vorlage dürfen nur Tripel stehen, mit einem Punkt dazwischen.</translation>
    </message>
    <message>
        <source>A property or a variable must come here.</source>
        <translation>Hier muss eine Eigenschaft oder eine Variable stehen.</translation>
    </message>
    <message>
        <source>A variable, an IRI, a literal or a blank node must come here.</source>
        <translation>Hier muss eine Variable, ein IRI, ein Literal oder ein leerer Knoten stehen.</translation>
    </message>
    <message>
        <source>The blank node _:%1 is already used in another part of the pattern. Use a variable instead.</source>
        <translation>Der leere Knoten _:%1 wird schon in einem anderen Teil des Musters verwendet. Nehmen Sie stattdessen eine Variable.</translation>
    </message>
    <message>
        <source>The query joins more than %1 patterns and filters.</source>
        <translation>Die Abfrage verbindet mehr als %1 Muster und Filter.</translation>
    </message>
    <message>
        <source>The query reads the graph &lt;%1&gt;, which was not given.</source>
        <translation>Die Abfrage liest den Graphen &lt;%1&gt;, der nicht angegeben wurde.</translation>
    </message>
    <message>
        <source>These results are incomplete: the query was stopped.</source>
        <translation>Diese Ergebnisse sind unvollständig: Die Abfrage wurde angehalten.</translation>
    </message>
    <message numerus="yes">
        <source>%n {row|rows}</source>
        <translation>
            <numerusform>%n Zeile</numerusform>
            <numerusform>%n Zeilen</numerusform>
        </translation>
    </message>
    <message>
        <source>A SHACL rule adds this.</source>
        <translation>Eine SHACL-Regel fügt das hinzu.</translation>
    </message>
    <message>
        <source>“%1” was not checked.</source>
        <translation>„%1“ wurde nicht geprüft.</translation>
    </message>
    <message>
        <source>The reasoner was not asked about its class expression.</source>
        <translation>Der Reasoner wurde nicht nach ihrem Klassenausdruck gefragt.</translation>
    </message>
    <message>
        <source>“%1” could not be finished. %2</source>
        <translation>„%1“ konnte nicht beendet werden. %2</translation>
    </message>
    <message>
        <source>The verdict of “%1” may be wrong. %2</source>
        <translation>Das Urteil von „%1“ kann falsch sein. %2</translation>
    </message>
    <message>
        <source>It has the placeholder %1, which a build must fill in first.</source>
        <translation>Sie enthält den Platzhalter %1, den ein Build erst ausfüllen muss.</translation>
    </message>
    <message>
        <source>It looks in named graphs, but the files are read as one default graph.</source>
        <translation>Sie sucht in benannten Graphen, aber die Dateien werden als ein Standardgraph gelesen.</translation>
    </message>
    <message>
        <source>A shape or a path cannot be applied to %1, which is computed and in no file.</source>
        <translation>Eine Shape oder ein Pfad lässt sich nicht auf %1 anwenden, das berechnet ist und in keiner Datei steht.</translation>
    </message>
    <message>
        <source>This kind of node expression is not supported.</source>
        <translation>Diese Art von Knotenausdruck wird nicht unterstützt.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n {parameter|parameters}, but is called with %2.</source>
        <translation>
            <numerusform>%1 hat %n Parameter, wird aber mit %2 aufgerufen.</numerusform>
            <numerusform>%1 hat %n Parameter, wird aber mit %2 aufgerufen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Calls of the function %1 are nested more than %2 deep.</source>
        <translation>Aufrufe der Funktion %1 sind mehr als %2 tief geschachtelt.</translation>
    </message>
    <message>
        <source>Queries cannot be run here.</source>
        <translation>Hier können keine Abfragen ausgeführt werden.</translation>
    </message>
    <message>
        <source>Its query must be a SELECT with a variable.</source>
        <translation>Seine Abfrage muss ein SELECT mit einer Variablen sein.</translation>
    </message>
    <message numerus="yes">
        <source>This target selects %1, which no file mentions, and which {was|were} not checked.</source>
        <translation>
            <numerusform>Dieses Ziel wählt %1 aus, das keine Datei erwähnt und das nicht geprüft wurde.</numerusform>
            <numerusform>Dieses Ziel wählt %1 aus, die keine Datei erwähnt und die nicht geprüft wurden.</numerusform>
        </translation>
    </message>
    <message>
        <source>A rule was not run, so results may be wrong.</source>
        <translation>Eine Regel wurde nicht ausgeführt, daher können Ergebnisse falsch sein.</translation>
    </message>
    <message>
        <source>The rules do not come to an end: after %1 rounds, this one still makes new terms.</source>
        <translation>Die Regeln kommen zu keinem Ende: Nach %1 Runden erzeugt diese noch immer neue Terme.</translation>
    </message>
    <message>
        <source>The rules were stopped at the time limit of %1 s. This one was still adding statements.</source>
        <translation>Die Regeln wurden am Zeitlimit von %1 s angehalten. Diese fügte noch Aussagen hinzu.</translation>
    </message>
    <message>
        <source>The rules were stopped at the memory limit of %1 MB. This one was still adding statements.</source>
        <translation>Die Regeln wurden am Speicherlimit von %1 MB angehalten. Diese fügte noch Aussagen hinzu.</translation>
    </message>
    <message>
        <source>This query sets ?failure for %1, which says that it cannot be validated.</source>
        <translation>Diese Abfrage setzt ?failure für %1, was besagt, dass es nicht validiert werden kann.</translation>
    </message>
    <message>
        <source>“%1” is not a severity, so it has no effect. Write error, warning or info.</source>
        <translation>„%1“ ist kein Schweregrad und hat daher keine Wirkung. Schreiben Sie error, warning oder info.</translation>
    </message>
    <message>
        <source>“%1” is not a view, so it has no effect. Write asserted, stated or inferred.</source>
        <translation>„%1“ ist keine Sicht und hat daher keine Wirkung. Schreiben Sie asserted, stated oder inferred.</translation>
    </message>
    <message>
        <source>This folder has no .rq or .sparql file, so it gives no query check.</source>
        <translation>Dieser Ordner hat keine .rq- oder .sparql-Datei und liefert daher keine Abfrageprüfung.</translation>
    </message>
    <message>
        <source>A line of a profile is ERROR, WARN or INFO, a tab, and a query.</source>
        <translation>Eine Zeile eines Profils besteht aus ERROR, WARN oder INFO, einem Tabulator und einer Abfrage.</translation>
    </message>
    <message>
        <source>This profile lists no query.</source>
        <translation>Dieses Profil nennt keine Abfrage.</translation>
    </message>
    <message>
        <source>The query %1 was not checked, as queries are not fetched from the web.</source>
        <translation>Die Abfrage %1 wurde nicht geprüft, denn Abfragen werden nicht aus dem Web geholt.</translation>
    </message>
    <message>
        <source>There is no query file %1.</source>
        <translation>Es gibt keine Abfragedatei %1.</translation>
    </message>
    <message>
        <source>The query %1 was not found, so it was not checked. If it is one of ROBOT&apos;s own, put its file beside the profile, or name its folder with --verify.</source>
        <translation>Die Abfrage %1 wurde nicht gefunden und daher nicht geprüft. Ist es eine von ROBOT, legen Sie ihre Datei neben das Profil, oder nennen Sie ihren Ordner mit --verify.</translation>
    </message>
    <message>
        <source>This file has no query.</source>
        <translation>Diese Datei enthält keine Abfrage.</translation>
    </message>
    <message>
        <source>A query check needs an og:sparql or an og:expression.</source>
        <translation>Eine Abfrageprüfung braucht ein og:sparql oder ein og:expression.</translation>
    </message>
    <message>
        <source>A competency question needs an rdfs:label, with the question in words.</source>
        <translation>Eine Kompetenzfrage braucht ein rdfs:label mit der Frage in Worten.</translation>
    </message>
    <message>
        <source>There is more than one %1. Keep one.</source>
        <translation>Es gibt mehr als ein %1. Behalten Sie eines.</translation>
    </message>
    <message>
        <source>%1 takes a query, as text in quotes.</source>
        <translation>%1 erwartet eine Abfrage, als Text in Anführungszeichen.</translation>
    </message>
    <message>
        <source>%1 takes one of %2.</source>
        <translation>%1 erwartet eines von %2.</translation>
    </message>
    <message>
        <source>%1 is not a property of a query.</source>
        <translation>%1 ist keine Eigenschaft einer Abfrage.</translation>
    </message>
    <message>
        <source>%1 is not a property of a query. Did you mean og:%2?</source>
        <translation>%1 ist keine Eigenschaft einer Abfrage. Meinten Sie og:%2?</translation>
    </message>
    <message>
        <source>There is both an og:sparql and an og:expression. Keep one.</source>
        <translation>Es gibt sowohl ein og:sparql als auch ein og:expression. Behalten Sie eines.</translation>
    </message>
    <message>
        <source>og:over is for SPARQL. A class expression is answered by the reasoner.</source>
        <translation>og:over ist für SPARQL. Einen Klassenausdruck beantwortet der Reasoner.</translation>
    </message>
    <message>
        <source>%1 is for a class expression, not for SPARQL.</source>
        <translation>%1 ist für einen Klassenausdruck, nicht für SPARQL.</translation>
    </message>
    <message>
        <source>og:direct takes true or false.</source>
        <translation>og:direct erwartet true oder false.</translation>
    </message>
    <message>
        <source>A DESCRIBE query cannot be checked. Write a SELECT, an ASK or a CONSTRUCT.</source>
        <translation>Eine DESCRIBE-Abfrage kann nicht geprüft werden. Schreiben Sie ein SELECT, ASK oder CONSTRUCT.</translation>
    </message>
    <message>
        <source>There is both an %1 and an %2. Keep one.</source>
        <translation>Es gibt sowohl ein %1 als auch ein %2. Behalten Sie eines.</translation>
    </message>
    <message>
        <source>%1 takes IRIs or literals with commas between them, not a list or a blank node.</source>
        <translation>%1 erwartet IRIs oder Literale mit Kommas dazwischen, keine Liste und keinen leeren Knoten.</translation>
    </message>
    <message>
        <source>%1 needs a SELECT query. Write og:returns og:Something or og:Nothing.</source>
        <translation>%1 braucht eine SELECT-Abfrage. Schreiben Sie og:returns og:Something oder og:Nothing.</translation>
    </message>
    <message>
        <source>%1 is for an og:CompetencyQuestion. A query check must return nothing.</source>
        <translation>%1 ist für eine og:CompetencyQuestion. Eine Abfrageprüfung darf nichts liefern.</translation>
    </message>
    <message>
        <source>A query needs the type og:QueryCheck or og:CompetencyQuestion.</source>
        <translation>Eine Abfrage braucht den Typ og:QueryCheck oder og:CompetencyQuestion.</translation>
    </message>
    <message>
        <source>This is both a query check and a competency question. Keep one type.</source>
        <translation>Das ist sowohl eine Abfrageprüfung als auch eine Kompetenzfrage. Behalten Sie einen Typ.</translation>
    </message>
    <message>
        <source>The query of a function must select one variable.</source>
        <translation>Die Abfrage einer Funktion muss genau eine Variable auswählen.</translation>
    </message>
    <message>
        <source>sh:order takes one number.</source>
        <translation>sh:order erwartet eine Zahl.</translation>
    </message>
    <message>
        <source>This node expression contains itself, or has over %1 parts.</source>
        <translation>Dieser Knotenausdruck enthält sich selbst oder hat über %1 Teile.</translation>
    </message>
    <message>
        <source>There are several %1 here, where one is needed.</source>
        <translation>Hier stehen mehrere %1, wo eines nötig ist.</translation>
    </message>
    <message>
        <source>SHACL gives $%1 its value, so the query may not bind it with AS.</source>
        <translation>SHACL gibt $%1 seinen Wert, daher darf die Abfrage es nicht mit AS binden.</translation>
    </message>
    <message>
        <source>SHACL does not allow MINUS in a constraint. Write FILTER NOT EXISTS.</source>
        <translation>SHACL erlaubt kein MINUS in einem Constraint. Schreiben Sie FILTER NOT EXISTS.</translation>
    </message>
    <message>
        <source>SHACL does not allow VALUES in a constraint. Write FILTER with IN.</source>
        <translation>SHACL erlaubt kein VALUES in einem Constraint. Schreiben Sie FILTER mit IN.</translation>
    </message>
    <message>
        <source>SHACL requires a subquery of a constraint to select $this.</source>
        <translation>SHACL verlangt, dass eine Unterabfrage eines Constraints $this auswählt.</translation>
    </message>
    <message>
        <source>A triple rule needs exactly one sh:%1.</source>
        <translation>Eine Tripel-Regel braucht genau ein sh:%1.</translation>
    </message>
    <message>
        <source>This query has $PATH, but its shape has no sh:path.</source>
        <translation>Diese Abfrage enthält $PATH, aber ihre Shape hat kein sh:path.</translation>
    </message>
    <message>
        <source>%1 takes a query in quotes.</source>
        <translation>%1 erwartet eine Abfrage in Anführungszeichen.</translation>
    </message>
    <message>
        <source>A value of sh:declare needs one sh:prefix and one sh:namespace.</source>
        <translation>Ein Wert von sh:declare braucht ein sh:prefix und ein sh:namespace.</translation>
    </message>
    <message>
        <source>The prefix “%1” is declared both as &lt;%2&gt; and as &lt;%3&gt;.</source>
        <translation>Das Präfix „%1“ ist sowohl als &lt;%2&gt; als auch als &lt;%3&gt; deklariert.</translation>
    </message>
    <message>
        <source>%1 takes a query of the form %2.</source>
        <translation>%1 erwartet eine Abfrage der Form %2.</translation>
    </message>
    <message>
        <source>a node with one sh:annotationProperty</source>
        <translation>ein Knoten mit einem sh:annotationProperty</translation>
    </message>
    <message>
        <source>A parameter of %1 cannot be called “%2”, as that variable is taken.</source>
        <translation>Ein Parameter von %1 darf nicht „%2“ heißen, denn diese Variable ist vergeben.</translation>
    </message>
    <message>
        <source>The query of a target must select ?this.</source>
        <translation>Die Abfrage eines Ziels muss ?this auswählen.</translation>
    </message>
    <message>
        <source>The values of these parameters make over %1 constraints.</source>
        <translation>Die Werte dieser Parameter ergeben über %1 Constraints.</translation>
    </message>
    <message>
        <source>a node with an sh:select</source>
        <translation>ein Knoten mit einem sh:select</translation>
    </message>
    <message>
        <source>This %1 was not run, as it is not supported.</source>
        <translation>Dieses %1 wurde nicht ausgeführt, denn es wird nicht unterstützt.</translation>
    </message>
    <message>
        <source>This sh:%1 was not run, as it is on the shape itself. Put it inside sh:sparql.</source>
        <translation>Dieses sh:%1 wurde nicht ausgeführt, denn es steht an der Shape selbst. Setzen Sie es in sh:sparql.</translation>
    </message>
    <message>
        <source>This sh:target was not run. It needs an sh:select, or a target type that has one and a value for each mandatory parameter.</source>
        <translation>Dieses sh:target wurde nicht ausgeführt. Es braucht ein sh:select, oder einen Zieltyp, der eines hat, und einen Wert für jeden Pflichtparameter.</translation>
    </message>
    <message>
        <source>This sh:rule was not run. Rules are run with --rules, and only on files.</source>
        <translation>Dieses sh:rule wurde nicht ausgeführt. Regeln laufen mit --rules, und nur auf Dateien.</translation>
    </message>
    <message>
        <source>This sh:rule was not run, as its shape has no target.</source>
        <translation>Dieses sh:rule wurde nicht ausgeführt, denn seine Shape hat kein Ziel.</translation>
    </message>
    <message>
        <source>The constraint component %1 was not run, as it has no mandatory parameter.</source>
        <translation>Die Constraint-Komponente %1 wurde nicht ausgeführt, denn sie hat keinen Pflichtparameter.</translation>
    </message>
    <message>
        <source>The constraint component %1 was not run, as it has no SPARQL validator for this kind of shape.</source>
        <translation>Die Constraint-Komponente %1 wurde nicht ausgeführt, denn sie hat keinen SPARQL-Validator für diese Art von Shape.</translation>
    </message>
    <message>
        <source>“%1” finds no fault with %2.</source>
        <translation>„%1“ beanstandet %2 nicht.</translation>
    </message>
    <message>
        <source>It finds a match.</source>
        <translation>Sie findet einen Treffer.</translation>
    </message>
    <message>
        <source>It returns: %1</source>
        <translation>Sie liefert: %1</translation>
    </message>
    <message numerus="yes">
        <source>And %n more {row|rows}.</source>
        <translation>
            <numerusform>Und %n weitere Zeile.</numerusform>
            <numerusform>Und %n weitere Zeilen.</numerusform>
        </translation>
    </message>
    <message>
        <source>This question has no query yet.</source>
        <translation>Diese Frage hat noch keine Abfrage.</translation>
    </message>
    <message>
        <source>The query must return something.</source>
        <translation>Die Abfrage muss etwas liefern.</translation>
    </message>
    <message>
        <source>The query must return at least %1.</source>
        <translation>Die Abfrage muss mindestens %1 liefern.</translation>
    </message>
    <message>
        <source>The query must return exactly %1.</source>
        <translation>Die Abfrage muss genau %1 liefern.</translation>
    </message>
    <message>
        <source>The query must return nothing.</source>
        <translation>Die Abfrage darf nichts liefern.</translation>
    </message>
    <message>
        <source>“%1” has no answer, but must have one.</source>
        <translation>„%1“ hat keine Antwort, muss aber eine haben.</translation>
    </message>
    <message>
        <source>“%1” has an answer, but must have none.</source>
        <translation>„%1“ hat eine Antwort, darf aber keine haben.</translation>
    </message>
    <message>
        <source>“%1” does not get the expected answer.</source>
        <translation>„%1“ bekommt nicht die erwartete Antwort.</translation>
    </message>
    <message>
        <source>Missing: %1.</source>
        <translation>Es fehlt: %1.</translation>
    </message>
    <message>
        <source>Unexpected: %1.</source>
        <translation>Unerwartet: %1.</translation>
    </message>
    <message>
        <source>The query of “%1” finds a match.</source>
        <translation>Die Abfrage von „%1“ findet einen Treffer.</translation>
    </message>
    <message>
        <source>The query of “%1” finds: %2.</source>
        <translation>Die Abfrage von „%1“ findet: %2.</translation>
    </message>
    <message>
        <source>%1 violates “%2”: %3.</source>
        <translation>%1 verletzt „%2“: %3.</translation>
    </message>
    <message>
        <source>passed</source>
        <translation>bestanden</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>nicht bestanden</translation>
    </message>
    <message>
        <source>open</source>
        <comment>a question that has no query yet</comment>
        <translation>offen</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>nicht geprüft</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message numerus="yes">
        <source>And %n more {result|results}.</source>
        <translation>
            <numerusform>Und %n weiteres Ergebnis.</numerusform>
            <numerusform>Und %n weitere Ergebnisse.</numerusform>
        </translation>
    </message>
    <message>
        <source>The SHACL rule at %1 adds this.</source>
        <translation>Die SHACL-Regel bei %1 fügt das hinzu.</translation>
    </message>
    <message>
        <source>The test is: %1</source>
        <translation>Der Test lautet: %1</translation>
    </message>
    <message>
        <source>Its query is not sent, as it has an error at line %1, column %2. %3</source>
        <translation>Seine Abfrage wird nicht gesendet, denn sie hat einen Fehler in Zeile %1, Spalte %2. %3</translation>
    </message>
    <message>
        <source>It is a competency question, whose rows are answers and not violations.</source>
        <translation>Es ist eine Kompetenzfrage, deren Zeilen Antworten sind und keine Verstöße.</translation>
    </message>
    <message>
        <source>It is a class expression, which only a reasoner can answer.</source>
        <translation>Es ist ein Klassenausdruck, den nur ein Reasoner beantworten kann.</translation>
    </message>
    <message>
        <source>The SPARQL and the node expressions of shapes are run only on files.</source>
        <translation>Das SPARQL und die Knotenausdrücke von Shapes laufen nur auf Dateien.</translation>
    </message>
    <message>
        <source>the inferences that it runs over</source>
        <translation>die Schlüsse, über die sie läuft</translation>
    </message>
    <message>
        <source>The store answers from its own statements, without the inferences of the ontology.</source>
        <translation>Der Store antwortet aus seinen eigenen Aussagen, ohne die Schlüsse der Ontologie.</translation>
    </message>
    <message>
        <source>Some of these classes may exclude the expression.</source>
        <translation>Manche dieser Klassen schließen den Ausdruck vielleicht aus.</translation>
    </message>
    <message>
        <source>Answers may be missing.</source>
        <translation>Es können Antworten fehlen.</translation>
    </message>
    <message>
        <source>Try the DL reasoner.</source>
        <translation>Versuchen Sie den DL-Reasoner.</translation>
    </message>
    <message>
        <source>%1 is in none of the files.</source>
        <translation>%1 steht in keiner der Dateien.</translation>
    </message>
    <message>
        <source>The expression is unsatisfiable: nothing can be an instance of it.</source>
        <translation>Der Ausdruck ist unerfüllbar: Nichts kann eine Instanz davon sein.</translation>
    </message>
    <message>
        <source>The ontology is inconsistent, so these are only the answers that do not follow from that.</source>
        <translation>Die Ontologie ist inkonsistent, daher sind dies nur die Antworten, die nicht daraus folgen.</translation>
    </message>
    <message>
        <source>This reasoner uses no class expression and no disjointness. Choose the OWL or the DL reasoner.</source>
        <translation>Dieser Reasoner nutzt keine Klassenausdrücke und keine Disjunktheit. Wählen Sie den OWL- oder den DL-Reasoner.</translation>
    </message>
    <message>
        <source>The reasoner could not use the expression in full. %1</source>
        <translation>Der Reasoner konnte den Ausdruck nicht ganz nutzen. %1</translation>
    </message>
    <message>
        <source>There were too many cases to try them all. %1</source>
        <translation>Es gab zu viele Fälle, um alle zu versuchen. %1</translation>
    </message>
    <message numerus="yes">
        <source>The reasoner used %n {axiom|axioms} of the ontology only in part. %1</source>
        <translation>
            <numerusform>Der Reasoner hat %n Axiom der Ontologie nur teilweise genutzt. %1</numerusform>
            <numerusform>Der Reasoner hat %n Axiome der Ontologie nur teilweise genutzt. %1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is a subclass of the expression.</source>
        <translation>%1 ist eine Unterklasse des Ausdrucks.</translation>
    </message>
    <message>
        <source>%1 is a superclass of the expression.</source>
        <translation>%1 ist eine Oberklasse des Ausdrucks.</translation>
    </message>
    <message>
        <source>%1 is equivalent to the expression.</source>
        <translation>%1 ist zum Ausdruck äquivalent.</translation>
    </message>
    <message>
        <source>%1 is an instance of the expression.</source>
        <translation>%1 ist eine Instanz des Ausdrucks.</translation>
    </message>
    <message>
        <source>The reasoner found nothing that keeps an instance of %1 from being one of the expression.</source>
        <translation>Der Reasoner hat nichts gefunden, was eine Instanz von %1 hindert, eine des Ausdrucks zu sein.</translation>
    </message>
    <message>
        <source>A store cannot be asked for the instances of a class expression.</source>
        <translation>Ein Store kann nicht nach den Instanzen eines Klassenausdrucks gefragt werden.</translation>
    </message>
    <message>
        <source>The class expression of “%1” cannot be answered. %2</source>
        <translation>Der Klassenausdruck von „%1“ kann nicht beantwortet werden. %2</translation>
    </message>
    <message>
        <source>query</source>
        <translation>Abfrage</translation>
    </message>
    <message>
        <source>The statements contradict each other, so some inferences may be wrong. A check shows where.</source>
        <translation>Die Aussagen widersprechen einander, daher können manche Schlüsse falsch sein. Eine Prüfung zeigt, wo.</translation>
    </message>
    <message>
        <source>Some axioms are used only in part, so some inferences may be missing. A check lists them.</source>
        <translation>Manche Axiome werden nur teilweise genutzt, daher können Schlüsse fehlen. Eine Prüfung listet sie auf.</translation>
    </message>
    <message>
        <source>GRAPH matches nothing, as the query has no named graph to read.</source>
        <translation>GRAPH trifft nichts, denn die Abfrage hat keinen benannten Graphen zu lesen.</translation>
    </message>
    <message>
        <source>GRAPH and FROM read statements as they are written, without inferences.</source>
        <translation>GRAPH und FROM lesen Aussagen, wie sie geschrieben sind, ohne Schlüsse.</translation>
    </message>
    <message>
        <source>FROM takes the place of the files that were given, so those are not queried.</source>
        <translation>FROM tritt an die Stelle der angegebenen Dateien, daher werden diese nicht abgefragt.</translation>
    </message>
    <message>
        <source>GRAPH does not match a graph that has no IRI. Its statements are in the default graph.</source>
        <translation>GRAPH trifft keinen Graphen ohne IRI. Dessen Aussagen stehen im Standardgraphen.</translation>
    </message>
    <message>
        <source>A query must be a class expression of OWL. Tests of languages, regular expressions and comparisons need SPARQL.</source>
        <translation>Eine Abfrage muss ein Klassenausdruck von OWL sein. Tests von Sprachen, reguläre Ausdrücke und Vergleiche brauchen SPARQL.</translation>
    </message>
    <message>
        <source>The class expression is not complete.</source>
        <translation>Der Klassenausdruck ist nicht vollständig.</translation>
    </message>
    <message>
        <source>This is a data range. A query needs a class expression.</source>
        <translation>Das ist ein Datenbereich. Eine Abfrage braucht einen Klassenausdruck.</translation>
    </message>
    <message>
        <source>match</source>
        <comment>noun: an instance of the class expression of a query</comment>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>thing</source>
        <comment>noun: an instance of owl:Thing</comment>
        <translation>Ding</translation>
    </message>
    <message numerus="yes">
        <source>%Ln found</source>
        <translation>
            <numerusform>%Ln gefunden</numerusform>
            <numerusform>%Ln gefunden</numerusform>
        </translation>
    </message>
    <message>
        <source>fails</source>
        <translation>scheitert</translation>
    </message>
    <message>
        <source>open</source>
        <comment>a question with no query</comment>
        <translation>offen</translation>
    </message>
    <message>
        <source>Asserted view</source>
        <translation>Behauptete Sicht</translation>
    </message>
    <message>
        <source>Stated view</source>
        <translation>Angegebene Sicht</translation>
    </message>
    <message>
        <source>Inferred view</source>
        <translation>Abgeleitete Sicht</translation>
    </message>
    <message>
        <source>What the files say, as other SPARQL engines see it</source>
        <translation>Was die Dateien sagen, so wie andere SPARQL-Engines es sehen</translation>
    </message>
    <message>
        <source>Also the entailed types and hierarchy, and what follows from the axioms on properties</source>
        <translation>Dazu die gefolgerten Typen und die Hierarchie, und was aus den Axiomen über Eigenschaften folgt</translation>
    </message>
    <message>
        <source>Also every other relation that the reasoner knows</source>
        <translation>Dazu jede andere Beziehung, die der Reasoner kennt</translation>
    </message>
    <message>
        <source>It is in %1, and is edited on the Query page.</source>
        <translation>Sie steht in %1 und wird auf der Seite Abfrage bearbeitet.</translation>
    </message>
    <message>
        <source>Open it on the Query page</source>
        <translation>Auf der Seite Abfrage öffnen</translation>
    </message>
    <message>
        <source>No statement gives this row. It follows from what is absent or from the query itself, or it is no longer among the results.</source>
        <translation>Keine Aussage ergibt diese Zeile. Sie folgt aus dem, was fehlt, oder aus der Abfrage selbst, oder sie gehört nicht mehr zu den Ergebnissen.</translation>
    </message>
    <message>
        <source>Statements that it matches</source>
        <translation>Aussagen, die sie trifft</translation>
    </message>
    <message>
        <source>These are only for the first members of its group.</source>
        <translation>Diese gelten nur für die ersten Mitglieder ihrer Gruppe.</translation>
    </message>
    <message>
        <source>Expected, but not returned</source>
        <translation>Erwartet, aber nicht geliefert</translation>
    </message>
    <message>
        <source>Returned, but not expected</source>
        <translation>Geliefert, aber nicht erwartet</translation>
    </message>
    <message>
        <source>Why this row?</source>
        <translation>Warum diese Zeile?</translation>
    </message>
    <message>
        <source>It cannot be explained. %1</source>
        <translation>Sie kann nicht erklärt werden. %1</translation>
    </message>
    <message>
        <source>The query does not report it.</source>
        <translation>Die Abfrage meldet es nicht.</translation>
    </message>
    <message>
        <source>The terms that it must return</source>
        <translation>Die Terme, die sie liefern muss</translation>
    </message>
    <message>
        <source>Add a term</source>
        <translation>Term hinzufügen</translation>
    </message>
    <message>
        <source>Tick all</source>
        <translation>Alle ankreuzen</translation>
    </message>
    <message>
        <source>Tick none</source>
        <translation>Keinen ankreuzen</translation>
    </message>
    <message>
        <source>&amp;Run the query</source>
        <translation>Abfrage &amp;ausführen</translation>
    </message>
    <message>
        <source>St&amp;op the query</source>
        <translation>Abfrage an&amp;halten</translation>
    </message>
    <message>
        <source>Direct onl&amp;y</source>
        <translation>Nur di&amp;rekte</translation>
    </message>
    <message>
        <source>Save as a c&amp;heck…</source>
        <translation>Als &amp;Prüfung speichern…</translation>
    </message>
    <message>
        <source>Save as a competency &amp;question…</source>
        <translation>Als Ko&amp;mpetenzfrage speichern…</translation>
    </message>
    <message>
        <source>Add a questio&amp;n with no query…</source>
        <translation>Frage &amp;ohne Abfrage hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Edit the question or check…</source>
        <translation>Frage oder Prüfung bearbei&amp;ten…</translation>
    </message>
    <message>
        <source>&amp;Delete the question or check</source>
        <translation>Frage oder Prüfung lös&amp;chen</translation>
    </message>
    <message>
        <source>O&amp;pen a query file in the editor…</source>
        <translation>Abfragedatei im Editor ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Save as a query &amp;file…</source>
        <translation>Als Abfrage&amp;datei speichern…</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Ausführen</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <comment>of a query</comment>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>Run o&amp;ver</source>
        <translation>Ausführen ü&amp;ber</translation>
    </message>
    <message>
        <source>&amp;Get</source>
        <translation>&amp;Liefern</translation>
    </message>
    <message>
        <source>Open a query</source>
        <translation>Abfrage öffnen</translation>
    </message>
    <message>
        <source>Reading the query</source>
        <translation>Die Abfrage wird gelesen</translation>
    </message>
    <message>
        <source>Edit check</source>
        <translation>Prüfung bearbeiten</translation>
    </message>
    <message>
        <source>Edit question</source>
        <translation>Frage bearbeiten</translation>
    </message>
    <message>
        <source>Add check</source>
        <translation>Prüfung hinzufügen</translation>
    </message>
    <message>
        <source>Add question</source>
        <translation>Frage hinzufügen</translation>
    </message>
    <message>
        <source>Delete check</source>
        <translation>Prüfung löschen</translation>
    </message>
    <message>
        <source>Delete question</source>
        <translation>Frage löschen</translation>
    </message>
    <message>
        <source>A saved query has changes that are not applied</source>
        <translation>Eine gespeicherte Abfrage hat Änderungen, die nicht übernommen sind</translation>
    </message>
    <message>
        <source>If you close now, they are lost.</source>
        <translation>Wenn Sie jetzt schließen, gehen sie verloren.</translation>
    </message>
    <message>
        <source>SPARQL query</source>
        <translation>SPARQL-Abfrage</translation>
    </message>
    <message>
        <source>Class expression</source>
        <translation>Klassenausdruck</translation>
    </message>
    <message>
        <source>Write a query. Type a label to get its term. The prefixes of the files need no declaration.</source>
        <translation>Schreiben Sie eine Abfrage. Tippen Sie ein Label, um seinen Term zu erhalten. Die Präfixe der Dateien brauchen keine Deklaration.</translation>
    </message>
    <message>
        <source>Write a class expression, with labels or ids.</source>
        <translation>Schreiben Sie einen Klassenausdruck, mit Labels oder IDs.</translation>
    </message>
    <message>
        <source>The files do not use this IRI.</source>
        <translation>Die Dateien verwenden diesen IRI nicht.</translation>
    </message>
    <message>
        <source>The language of the query</source>
        <translation>Die Sprache der Abfrage</translation>
    </message>
    <message>
        <source>The statements that the query runs over</source>
        <translation>Die Aussagen, über die die Abfrage läuft</translation>
    </message>
    <message>
        <source>What to get for the class expression</source>
        <translation>Was für den Klassenausdruck geliefert wird</translation>
    </message>
    <message>
        <source>Subclasses</source>
        <translation>Unterklassen</translation>
    </message>
    <message>
        <source>Equivalents</source>
        <translation>Äquivalente</translation>
    </message>
    <message>
        <source>Not known to exclude it</source>
        <translation>Nicht ausgeschlossen</translation>
    </message>
    <message>
        <source>Direct only</source>
        <translation>Nur direkte</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern als</translation>
    </message>
    <message>
        <source>Save a query as a competency question or a check, and it runs with the constraints. A question can also wait here for its query.</source>
        <translation>Speichern Sie eine Abfrage als Kompetenzfrage oder Prüfung, dann läuft sie mit den Constraints. Eine Frage kann hier auch auf ihre Abfrage warten.</translation>
    </message>
    <message>
        <source>The results appear here. Write a query and press %1, or begin with one of these.</source>
        <translation>Hier erscheinen die Ergebnisse. Schreiben Sie eine Abfrage und drücken Sie %1, oder beginnen Sie mit einer von diesen.</translation>
    </message>
    <message>
        <source>Each class with its superclasses</source>
        <translation>Jede Klasse mit ihren Oberklassen</translation>
    </message>
    <message>
        <source>SPARQL, with the links that are only inferred marked.</source>
        <translation>SPARQL; nur abgeleitete Verweise sind markiert.</translation>
    </message>
    <message>
        <source>The properties that are used most</source>
        <translation>Die meistgenutzten Eigenschaften</translation>
    </message>
    <message>
        <source>SPARQL, counting the asserted statements.</source>
        <translation>SPARQL; zählt die behaupteten Aussagen.</translation>
    </message>
    <message>
        <source>The subclasses of the chosen class</source>
        <translation>Die Unterklassen der gewählten Klasse</translation>
    </message>
    <message>
        <source>A class expression in Manchester syntax, answered by the reasoner.</source>
        <translation>Ein Klassenausdruck in Manchester-Syntax, vom Reasoner beantwortet.</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Abfrage</translation>
    </message>
    <message>
        <source>Indexing the names</source>
        <translation>Die Namen werden indiziert</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>The files do not use %1.</source>
        <translation>Die Dateien verwenden %1 nicht.</translation>
    </message>
    <message>
        <source>The inferred view may have more.</source>
        <translation>Die abgeleitete Sicht hat vielleicht mehr.</translation>
    </message>
    <message>
        <source>Copying</source>
        <translation>Wird kopiert</translation>
    </message>
    <message>
        <source>It has no value in this row.</source>
        <translation>Sie hat in dieser Zeile keinen Wert.</translation>
    </message>
    <message>
        <source>Only inferred: the asserted statements alone do not give this row.</source>
        <translation>Nur abgeleitet: Die behaupteten Aussagen allein ergeben diese Zeile nicht.</translation>
    </message>
    <message>
        <source>only inferred</source>
        <translation>nur abgeleitet</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Subjekt</translation>
    </message>
    <message>
        <source>Predicate</source>
        <translation>Prädikat</translation>
    </message>
    <message>
        <source>Object</source>
        <comment>of a triple</comment>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>Row numbers</source>
        <translation>Zeilennummern</translation>
    </message>
    <message>
        <source>E&amp;xplain the row</source>
        <translation>Zeile &amp;erklären</translation>
    </message>
    <message>
        <source>&amp;Copy the cells</source>
        <translation>Zellen &amp;kopieren</translation>
    </message>
    <message>
        <source>Copy the cells as &amp;IRIs and literals</source>
        <translation>Zellen als &amp;IRIs und Literale kopieren</translation>
    </message>
    <message>
        <source>Quer&amp;y results</source>
        <translation>Ergebn&amp;isse der Abfrage</translation>
    </message>
    <message>
        <source>Run again</source>
        <translation>Erneut ausführen</translation>
    </message>
    <message>
        <source>Explain</source>
        <translation>Erklären</translation>
    </message>
    <message>
        <source>Show in the inspector which statements give the chosen row, and why they hold</source>
        <translation>Im Inspektor zeigen, welche Aussagen die gewählte Zeile ergeben und warum sie gelten</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {row|rows}</source>
        <translation>
            <numerusform>%Ln Zeile</numerusform>
            <numerusform>%Ln Zeilen</numerusform>
        </translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Läuft…</translation>
    </message>
    <message>
        <source>%1 so far…</source>
        <translation>Bisher %1…</translation>
    </message>
    <message>
        <source>Incomplete: %1</source>
        <translation>Unvollständig: %1</translation>
    </message>
    <message>
        <source>The query failed</source>
        <translation>Die Abfrage ist gescheitert</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>out of date</source>
        <translation>veraltet</translation>
    </message>
    <message>
        <source>The files or the reasoner have changed since this query ran.</source>
        <translation>Die Dateien oder der Reasoner haben sich geändert, seit diese Abfrage lief.</translation>
    </message>
    <message>
        <source>These rows are not the whole answer.</source>
        <translation>Diese Zeilen sind nicht die ganze Antwort.</translation>
    </message>
    <message>
        <source>The rows appear here as they are found.</source>
        <translation>Die Zeilen erscheinen hier, sobald sie gefunden sind.</translation>
    </message>
    <message>
        <source>It had found no row by then, but there may be some.</source>
        <translation>Bis dahin hatte sie keine Zeile gefunden, aber es kann welche geben.</translation>
    </message>
    <message>
        <source>Change the query, and run it again.</source>
        <translation>Ändern Sie die Abfrage, und führen Sie sie erneut aus.</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>Keine Treffer.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln only inferred</source>
        <translation>
            <numerusform>%Ln nur abgeleitet</numerusform>
            <numerusform>%Ln nur abgeleitet</numerusform>
        </translation>
    </message>
    <message>
        <source>finding those only inferred…</source>
        <translation>nur abgeleitete werden gesucht…</translation>
    </message>
    <message>
        <source>Query check</source>
        <translation>Abfrageprüfung</translation>
    </message>
    <message>
        <source>Competency question</source>
        <translation>Kompetenzfrage</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Frage</translation>
    </message>
    <message>
        <source>What must hold</source>
        <translation>Was gelten muss</translation>
    </message>
    <message>
        <source>In plain words</source>
        <translation>In einfachen Worten</translation>
    </message>
    <message>
        <source>Optional. {?name} stands for the value of a column.</source>
        <translation>Optional. {?name} steht für den Wert einer Spalte.</translation>
    </message>
    <message>
        <source>Runs over</source>
        <translation>Läuft über</translation>
    </message>
    <message>
        <source>The view chosen in the Check menu</source>
        <translation>Die im Menü Prüfen gewählte Sicht</translation>
    </message>
    <message>
        <source>Something</source>
        <translation>Etwas</translation>
    </message>
    <message>
        <source>At least the ticked terms</source>
        <translation>Mindestens die angekreuzten Terme</translation>
    </message>
    <message>
        <source>Exactly the ticked terms</source>
        <translation>Genau die angekreuzten Terme</translation>
    </message>
    <message>
        <source>It must return</source>
        <translation>Sie muss liefern</translation>
    </message>
    <message>
        <source>Each row that the query returns is a violation, so the check passes when it returns none.</source>
        <translation>Jede Zeile, die die Abfrage liefert, ist ein Verstoß; die Prüfung ist also bestanden, wenn sie keine liefert.</translation>
    </message>
    <message>
        <source>Tick or add at least one term.</source>
        <translation>Kreuzen Sie mindestens einen Term an, oder fügen Sie einen hinzu.</translation>
    </message>
    <message>
        <source>The query returns more than the terms listed here.</source>
        <translation>Die Abfrage liefert mehr als die hier aufgeführten Terme.</translation>
    </message>
    <message>
        <source>The question is listed as open until you write its query.</source>
        <translation>Die Frage gilt als offen, bis Sie ihre Abfrage schreiben.</translation>
    </message>
    <message>
        <source>The question is asked in each check, and is a violation if it fails. The terms that a query returns are those of its first column.</source>
        <translation>Die Frage wird bei jeder Prüfung gestellt und ist ein Verstoß, wenn sie scheitert. Die Terme, die eine Abfrage liefert, sind die ihrer ersten Spalte.</translation>
    </message>
    <message>
        <source>Questions and checks</source>
        <translation>Fragen und Prüfungen</translation>
    </message>
    <message>
        <source>New query</source>
        <translation>Neue Abfrage</translation>
    </message>
    <message>
        <source>Seconds that a query, the DL reasoner or a request to a store may take:</source>
        <translation>Sekunden, die eine Abfrage, der DL-Reasoner oder eine Anfrage an einen Store brauchen darf:</translation>
    </message>
    <message>
        <source>Run &amp;query checks and SPARQL shapes over</source>
        <translation>Abfrageprüfungen und SPAR&amp;QL-Shapes ausführen über</translation>
    </message>
    <message>
        <source>As the constraints are read</source>
        <translation>Wie die Constraints gelesen werden</translation>
    </message>
    <message>
        <source>Asserted, or stated if the constraints are read as prescriptive, or inferred if as descriptive</source>
        <translation>Behauptet; angegeben, wenn die Constraints präskriptiv gelesen werden; abgeleitet, wenn deskriptiv</translation>
    </message>
    <message>
        <source>Run the shapes’ rules &amp;first</source>
        <translation>Zuerst die Regeln der Shapes aus&amp;führen</translation>
    </message>
    <message>
        <source>A semicolon may not come straight after a subject, and other tools may refuse the file. This one, and any like it, is skipped.</source>
        <translation>Ein Semikolon darf nicht direkt auf ein Subjekt folgen, und andere Werkzeuge lehnen die Datei vielleicht ab. Dieses und jedes ähnliche wird übersprungen.</translation>
    </message>
    <message>
        <source>open world</source>
        <translation>offene Welt</translation>
    </message>
    <message>
        <source>queries give no share</source>
        <translation>Abfragen ergeben keinen Anteil</translation>
    </message>
    <message>
        <source>Add a built-in pattern or pack: subclass, subclass-partition, restrictions, quality, obo, skos, pitfalls or logic; or review, for each pack that fits. Repeatable.</source>
        <translation>Ein eingebautes Muster oder Paket hinzufügen: subclass, subclass-partition, restrictions, quality, obo, skos, pitfalls oder logic; oder review für jedes passende Paket. Wiederholbar.</translation>
    </message>
    <message>
        <source>A namespace of the project’s own terms, in place of the guess. Repeatable.</source>
        <translation>Ein Namensraum der eigenen Terme des Projekts, anstelle der Vermutung. Wiederholbar.</translation>
    </message>
    <message>
        <source>Make each axiom outside this OWL 2 profile an error.</source>
        <translation>Jedes Axiom außerhalb dieses OWL-2-Profils zum Fehler machen.</translation>
    </message>
    <message>
        <source>Exit with 1 if the headline figure, or one such as terms, is below this share from 0 to 1. Repeatable.</source>
        <translation>Mit 1 enden, wenn die Hauptkennzahl oder eine wie terms unter diesem Anteil von 0 bis 1 liegt. Wiederholbar.</translation>
    </message>
    <message>
        <source>There is no figure “%1”. The figures are %2.</source>
        <translation>Es gibt keine Kennzahl „%1“. Die Kennzahlen sind %2.</translation>
    </message>
    <message>
        <source>Project settings</source>
        <translation>Projekteinstellungen</translation>
    </message>
    <message>
        <source>Disjoint with</source>
        <translation>Disjunkt zu</translation>
    </message>
    <message>
        <source>%1 (domain to range)</source>
        <translation>%1 (Definitions- zu Wertebereich)</translation>
    </message>
    <message>
        <source>Equivalent to</source>
        <translation>Äquivalent zu</translation>
    </message>
    <message numerus="yes">
        <source>root {cause|causes}</source>
        <translation>
            <numerusform>Grundursache</numerusform>
            <numerusform>Grundursachen</numerusform>
        </translation>
    </message>
    <message>
        <source>Completeness by branch</source>
        <translation>Vollständigkeit nach Zweig</translation>
    </message>
    <message>
        <source>The share of the own terms at and under each class that has no violation or clash.</source>
        <translation>Der Anteil der eigenen Terme bei und unter jeder Klasse, der weder Verstoß noch Widerspruch hat.</translation>
    </message>
    <message>
        <source>Axioms that take classes down</source>
        <translation>Axiome, die Klassen unerfüllbar machen</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%Ln {class|classes})</source>
        <translation>
            <numerusform>%1 (%Ln Klasse)</numerusform>
            <numerusform>%1 (%Ln Klassen)</numerusform>
        </translation>
    </message>
    <message>
        <source>The project has no class or property of its own.</source>
        <translation>Das Projekt hat keine eigene Klasse oder Eigenschaft.</translation>
    </message>
    <message numerus="yes">
        <source>The project has %Ln own {term|terms}, in %1.</source>
        <translation>
            <numerusform>Das Projekt hat %Ln eigenen Term, in %1.</numerusform>
            <numerusform>Das Projekt hat %Ln eigene Terme, in %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It has %Ln SKOS {concept|concepts}.</source>
        <translation>
            <numerusform>Es hat %Ln SKOS-Begriff.</numerusform>
            <numerusform>Es hat %Ln SKOS-Begriffe.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln borrowed or deprecated {term is|terms are} left out.</source>
        <translation>
            <numerusform>%Ln entlehnter oder veralteter Term bleibt außen vor.</numerusform>
            <numerusform>%Ln entlehnte oder veraltete Terme bleiben außen vor.</numerusform>
        </translation>
    </message>
    <message>
        <source>The ontology contradicts itself, or a class can have no instance.</source>
        <translation>Die Ontologie widerspricht sich, oder eine Klasse kann keine Instanz haben.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other {check|checks} of the packs %1 found nothing.</source>
        <translation>
            <numerusform>%Ln weitere Prüfung der Pakete %1 fand nichts.</numerusform>
            <numerusform>%Ln weitere Prüfungen der Pakete %1 fanden nichts.</numerusform>
        </translation>
    </message>
    <message>
        <source>clean</source>
        <translation>fehlerfrei</translation>
    </message>
    <message>
        <source>terms</source>
        <translation>Terme</translation>
    </message>
    <message>
        <source>branch</source>
        <translation>Zweig</translation>
    </message>
    <message>
        <source>classes</source>
        <translation>Klassen</translation>
    </message>
    <message>
        <source>axiom that takes them down</source>
        <translation>Axiom, das sie unerfüllbar macht</translation>
    </message>
    <message>
        <source>%1 of terms, %2 of their checks</source>
        <translation>%1 der Terme, %2 ihrer Prüfungen</translation>
    </message>
    <message>
        <source>The project’s settings name the property %1, which no file uses.</source>
        <translation>Die Projekteinstellungen nennen die Eigenschaft %1, die keine Datei verwendet.</translation>
    </message>
    <message>
        <source>The packs judge the project’s own terms, and none was found. Give its files themselves, or name its namespaces with --own.</source>
        <translation>Die Pakete beurteilen die eigenen Terme des Projekts, und es wurde keiner gefunden. Geben Sie seine Dateien selbst an, oder nennen Sie seine Namensräume mit --own.</translation>
    </message>
    <message>
        <source>The project’s settings give a severity to %1, which is no constraint.</source>
        <translation>Die Projekteinstellungen geben %1 einen Schweregrad, das ist aber kein Constraint.</translation>
    </message>
    <message>
        <source>OBO pack</source>
        <translation>OBO-Paket</translation>
    </message>
    <message>
        <source>What OBO projects check before a release: definitions, synonyms, cross-references, obsoletion and replacements.</source>
        <translation>Was OBO-Projekte vor einer Veröffentlichung prüfen: Definitionen, Synonyme, Querverweise, veraltete Terme und ihren Ersatz.</translation>
    </message>
    <message>
        <source>SKOS pack</source>
        <translation>SKOS-Paket</translation>
    </message>
    <message>
        <source>For thesauri: the integrity conditions of SKOS, cycles, orphans, labels and top concepts.</source>
        <translation>Für Thesauri: die Integritätsbedingungen von SKOS, Zyklen, verwaiste Begriffe, Bezeichnungen und oberste Begriffe.</translation>
    </message>
    <message>
        <source>Pitfalls pack</source>
        <translation>Fallstricke-Paket</translation>
    </message>
    <message>
        <source>The modelling pitfalls of the OOPS! catalogue that an ontology’s structure shows. Most are hints.</source>
        <translation>Die Modellierungsfallen des OOPS!-Katalogs, die sich an der Struktur einer Ontologie zeigen. Die meisten sind Hinweise.</translation>
    </message>
    <message>
        <source>Logic pack</source>
        <translation>Logikpaket</translation>
    </message>
    <message>
        <source>Equivalences that nobody stated, properties that nothing can have, illegal punning, and two versions of one import.</source>
        <translation>Äquivalenzen, die niemand angegeben hat, Eigenschaften, die nichts haben kann, unzulässiges Punning und zwei Versionen eines Imports.</translation>
    </message>
    <message>
        <source>Full review</source>
        <translation>Vollständige Begutachtung</translation>
    </message>
    <message>
        <source>The quality pack, and each further pack that fits the files.</source>
        <translation>Das Qualitätspaket und jedes weitere Paket, das zu den Dateien passt.</translation>
    </message>
    <message>
        <source>The check found nothing wrong with it.</source>
        <translation>Die Prüfung fand daran nichts auszusetzen.</translation>
    </message>
    <message>
        <source>It is borrowed, deprecated, or not of the kind that the check is for.</source>
        <translation>Es ist entlehnt, veraltet oder nicht von der Art, für die die Prüfung da ist.</translation>
    </message>
    <message>
        <source>No disjoint union of %1 lists %2.</source>
        <translation>Keine disjunkte Vereinigung von %1 führt %2 auf.</translation>
    </message>
    <message>
        <source>%1 has no sibling, and is not marked as a lone subclass.</source>
        <translation>%1 hat keine Geschwisterklasse und ist nicht als einzelne Unterklasse markiert.</translation>
    </message>
    <message>
        <source>No axiom makes %1 disjoint with any of its siblings: %2.</source>
        <translation>Kein Axiom macht %1 disjunkt zu einer der Geschwisterklassen: %2.</translation>
    </message>
    <message>
        <source>This reasoner does not use definitions, so equivalences that follow from them were not found.</source>
        <translation>Dieser Reasoner nutzt keine Definitionen, daher wurden Äquivalenzen, die aus ihnen folgen, nicht gefunden.</translation>
    </message>
    <message>
        <source>%1 of %2 such names are written like “%3”.</source>
        <translation>%1 von %2 solchen Namen sind wie „%3“ geschrieben.</translation>
    </message>
    <message>
        <source>No term starts with %1, which is given as an own namespace.</source>
        <translation>Kein Term beginnt mit %1, was als eigener Namensraum angegeben ist.</translation>
    </message>
    <message>
        <source>%1 has the opposite domain and range, and may be the inverse.</source>
        <translation>%1 hat vertauschte Definitions- und Wertebereiche und ist vielleicht die Inverse.</translation>
    </message>
    <message numerus="yes">
        <source>%1, which causes %Ln {clash|clashes}</source>
        <translation>
            <numerusform>%1, was %Ln Widerspruch verursacht</numerusform>
            <numerusform>%1, was %Ln Widersprüche verursacht</numerusform>
        </translation>
    </message>
    <message>
        <source>is declared as %1, which OWL 2 DL forbids. Keep one kind.</source>
        <translation>ist als %1 deklariert, was OWL 2 DL verbietet. Behalten Sie eine Art.</translation>
    </message>
    <message>
        <source>is used as more than one of class, property and individual, and OWL keeps these apart. If rdf:type was meant as rdfs:subClassOf, correct it.</source>
        <translation>wird als mehr als eines von Klasse, Eigenschaft und Individuum verwendet, was OWL getrennt hält. Falls rdf:type als rdfs:subClassOf gemeint war, korrigieren Sie es.</translation>
    </message>
    <message>
        <source>No file gives it an rdf:type.</source>
        <translation>Keine Datei gibt dafür einen rdf:type an.</translation>
    </message>
    <message>
        <source>It has no parent, child, instance, domain or range, and no axiom names it.</source>
        <translation>Es hat nichts über oder unter sich, keine Instanz, keinen Definitions- oder Wertebereich, und kein Axiom nennt es.</translation>
    </message>
    <message>
        <source>No file has a property for that.</source>
        <translation>Keine Datei hat eine Eigenschaft dafür.</translation>
    </message>
    <message>
        <source>No file gives it a value for any of these: %1.</source>
        <translation>Keine Datei gibt dafür einen Wert für eine von diesen an: %1.</translation>
    </message>
    <message>
        <source>Root cause: %1 can have no instance</source>
        <translation>Grundursache: %1 kann keine Instanz haben</translation>
    </message>
    <message numerus="yes">
        <source>Root cause: %1 can have no instance, and takes down %Ln more {class|classes}</source>
        <translation>
            <numerusform>Grundursache: %1 kann keine Instanz haben und zieht %Ln weitere Klasse mit</numerusform>
            <numerusform>Grundursache: %1 kann keine Instanz haben und zieht %Ln weitere Klassen mit</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>of %Ln {term|terms} clean</source>
        <translation>
            <numerusform>von %Ln Term fehlerfrei</numerusform>
            <numerusform>von %Ln Termen fehlerfrei</numerusform>
        </translation>
    </message>
    <message>
        <source>Review the ontology</source>
        <translation>Die Ontologie begutachten</translation>
    </message>
    <message>
        <source>Apply the packs that fit it: labels and definitions, logic, modelling pitfalls, OBO practice and SKOS.</source>
        <translation>Die passenden Pakete anwenden: Bezeichnungen und Definitionen, Logik, Modellierungsfallen, OBO-Praxis und SKOS.</translation>
    </message>
    <message>
        <source>Concept</source>
        <translation>Begriff</translation>
    </message>
    <message>
        <source>imported</source>
        <translation>importiert</translation>
    </message>
    <message>
        <source>deprecated</source>
        <translation>veraltet</translation>
    </message>
    <message>
        <source>Its severity in this project</source>
        <translation>Der Schweregrad in diesem Projekt</translation>
    </message>
    <message>
        <source>Usual severity</source>
        <translation>Üblicher Schweregrad</translation>
    </message>
    <message>
        <source>Inferred</source>
        <translation>Abgeleitet</translation>
    </message>
    <message>
        <source>Only the reasoner finds this link.</source>
        <translation>Nur der Reasoner findet diesen Verweis.</translation>
    </message>
    <message>
        <source>Related</source>
        <translation>Verbunden</translation>
    </message>
    <message>
        <source>Double-click a class to see its own relations.</source>
        <translation>Doppelklicken Sie auf eine Klasse, um ihre Beziehungen zu sehen.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln own {term|terms} in this branch: %1.</source>
        <translation>
            <numerusform>%Ln eigener Term in diesem Zweig: %1.</numerusform>
            <numerusform>%Ln eigene Terme in diesem Zweig: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln unsatisfiable {class|classes}</source>
        <translation>
            <numerusform>%Ln unerfüllbare Klasse</numerusform>
            <numerusform>%Ln unerfüllbare Klassen</numerusform>
        </translation>
    </message>
    <message>
        <source>Root causes</source>
        <translation>Grundursachen</translation>
    </message>
    <message>
        <source>Axioms at fault</source>
        <translation>Verursachende Axiome</translation>
    </message>
    <message>
        <source>%1 of own terms have no violation.</source>
        <translation>%1 der eigenen Terme haben keinen Verstoß.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln root {cause|causes}</source>
        <translation>
            <numerusform>%Ln Grundursache</numerusform>
            <numerusform>%Ln Grundursachen</numerusform>
        </translation>
    </message>
    <message>
        <source>Pro&amp;ject settings…</source>
        <translation>Pro&amp;jekteinstellungen…</translation>
    </message>
    <message>
        <source>Re&amp;view the ontology</source>
        <translation>Die Ontologie beg&amp;utachten</translation>
    </message>
    <message>
        <source>An ontology of bicycles</source>
        <translation>Eine Ontologie der Fahrräder</translation>
    </message>
    <message>
        <source>Classes and properties with no data: review its definitions and its logic.</source>
        <translation>Klassen und Eigenschaften ohne Daten: Begutachten Sie Definitionen und Logik.</translation>
    </message>
    <message>
        <source>A contradiction, or a class that can have no instance.</source>
        <translation>Ein Widerspruch, oder eine Klasse, die keine Instanz haben kann.</translation>
    </message>
    <message>
        <source>none in use</source>
        <translation>keine in Gebrauch</translation>
    </message>
    <message>
        <source>One on each line: the start of an IRI, a prefix such as gist:, or an OBO id space such as PATO</source>
        <translation>Einer je Zeile: der Anfang eines IRI, ein Präfix wie gist: oder ein OBO-Kennungsraum wie PATO</translation>
    </message>
    <message>
        <source>Own namespaces</source>
        <translation>Eigene Namensräume</translation>
    </message>
    <message>
        <source>Label properties</source>
        <translation>Für Bezeichnungen</translation>
    </message>
    <message>
        <source>Definition properties</source>
        <translation>Für Definitionen</translation>
    </message>
    <message>
        <source>Synonym properties</source>
        <translation>Für Synonyme</translation>
    </message>
    <message>
        <source>Deprecation properties</source>
        <translation>Für veraltete Terme</translation>
    </message>
    <message>
        <source>Required languages</source>
        <translation>Geforderte Sprachen</translation>
    </message>
    <message>
        <source>none; for example: en, fr</source>
        <translation>keine; zum Beispiel: en, fr</translation>
    </message>
    <message>
        <source>None</source>
        <comment>profile</comment>
        <translation>Keines</translation>
    </message>
    <message>
        <source>Required profile</source>
        <translation>Gefordertes Profil</translation>
    </message>
    <message>
        <source>The packs judge only the project’s own terms. What you leave empty is found from the files. A workspace keeps these settings.</source>
        <translation>Die Pakete beurteilen nur die eigenen Terme des Projekts. Was Sie leer lassen, wird aus den Dateien ermittelt. Ein Arbeitsbereich bewahrt diese Einstellungen.</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>&amp;Anwenden</translation>
    </message>
    <message numerus="yes">
        <source>%Ln own {term|terms}</source>
        <translation>
            <numerusform>%Ln eigener Term</numerusform>
            <numerusform>%Ln eigene Terme</numerusform>
        </translation>
    </message>
    <message>
        <source>No term matches</source>
        <translation>Kein Term passt</translation>
    </message>
    <message numerus="yes">
        <source>The first %Ln {match|matches}</source>
        <translation>
            <numerusform>Der erste %Ln Treffer</numerusform>
            <numerusform>Die ersten %Ln Treffer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln own {term|terms} in this branch</source>
        <translation>
            <numerusform>%Ln eigener Term in diesem Zweig</numerusform>
            <numerusform>%Ln eigene Terme in diesem Zweig</numerusform>
        </translation>
    </message>
    <message>
        <source>The branches with the most terms at fault are %1.</source>
        <translation>Die Zweige mit den meisten fehlerhaften Termen sind %1.</translation>
    </message>
    <message>
        <source>Print the changes as a unified diff, and write nothing.</source>
        <translation>Die Änderungen als Unified Diff ausgeben und nichts schreiben.</translation>
    </message>
    <message>
        <source>%1 would be changed.</source>
        <translation>%1 würde geändert.</translation>
    </message>
    <message>
        <source>%1 was changed.</source>
        <translation>%1 wurde geändert.</translation>
    </message>
    <message>
        <source>No file needs a change.</source>
        <translation>Keine Datei muss geändert werden.</translation>
    </message>
    <message>
        <source>Nothing was changed. The command convert, with --to turtle, makes a copy of %1 that can be edited.</source>
        <translation>Nichts wurde geändert. Der Befehl convert mit --to turtle erstellt eine Kopie von %1, die sich bearbeiten lässt.</translation>
    </message>
    <message>
        <source>Runs the INSERT and DELETE operations of a SPARQL update, and changes only the lines meant in the files.
It changes all of them or none. Exit status: 0 done, 2 not done.</source>
        <translation>Führt die INSERT- und DELETE-Operationen eines SPARQL-Updates aus und ändert nur die betroffenen Zeilen.
Geändert werden alle Dateien oder keine. Exit-Status: 0 ausgeführt, 2 nicht ausgeführt.</translation>
    </message>
    <message>
        <source>How long one operation may take to match. The default is 300.</source>
        <translation>Wie lange eine Operation für die Suche nach Treffern brauchen darf. Die Vorgabe ist 300.</translation>
    </message>
    <message>
        <source>Name the file of one update, then the files to change. See --help.</source>
        <translation>Nennen Sie die Datei eines Updates, dann die zu ändernden Dateien. Siehe --help.</translation>
    </message>
    <message>
        <source>Statements: %1 replaced, %2 added, %3 removed.</source>
        <translation>Aussagen: %1 ersetzt, %2 hinzugefügt, %3 entfernt.</translation>
    </message>
    <message>
        <source>Makes the safe fixes in the files: trims labels, declares terms and drops redundant links.
The default pattern is quality. It changes all the files or none. Exit status: 0 done, 2 not done.
With an option for a report or a gate, it then checks what is left, as check does.</source>
        <translation>Nimmt die sicheren Korrekturen vor: kürzt Leerraum in Bezeichnungen, deklariert Terme und entfernt redundante Verweise.
Das vorgegebene Muster ist quality. Geändert werden alle Dateien oder keine. Exit-Status: 0 ausgeführt, 2 nicht ausgeführt.
Mit einer Option für einen Bericht oder eine Schwelle wird danach wie bei check geprüft, was übrig ist.</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln {finding has|findings have} a safe fix.</source>
        <translation>
            <numerusform>%1: %Ln Befund hat eine sichere Korrektur.</numerusform>
            <numerusform>%1: %Ln Befunde haben eine sichere Korrektur.</numerusform>
        </translation>
    </message>
    <message>
        <source>The checks with safe fixes were not run. Add --pattern quality.</source>
        <translation>Die Prüfungen mit sicheren Korrekturen wurden nicht ausgeführt. Ergänzen Sie --pattern quality.</translation>
    </message>
    <message>
        <source>The blocks cannot show %1.</source>
        <translation>Die Blöcke können %1 nicht darstellen.</translation>
    </message>
    <message>
        <source>Its sh:path is more than a property or its inverse, which the blocks cannot show.</source>
        <translation>Ihr sh:path ist mehr als eine Eigenschaft oder deren Inverse, was die Blöcke nicht darstellen können.</translation>
    </message>
    <message>
        <source>SHACL Core has nothing for “%1”.</source>
        <translation>SHACL Core hat keine Entsprechung für „%1“.</translation>
    </message>
    <message>
        <source>A shape can target a class, a list of individuals, whatever has at least 1 value of a property, or any of several such.</source>
        <translation>Ziel einer Shape kann eine Klasse sein, eine Liste von Individuen, alles mit mindestens 1 Wert einer Eigenschaft, oder eine Vereinigung davon.</translation>
    </message>
    <message>
        <source>A statement that this edit is about is no longer in the files. Wait for the check to end, and try again.</source>
        <translation>Eine Aussage, die diese Änderung betrifft, steht nicht mehr in den Dateien. Warten Sie das Ende der Prüfung ab, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>%1 is compressed, and Ontogauge changes only plain text.</source>
        <translation>%1 ist komprimiert, und Ontogauge ändert nur reinen Text.</translation>
    </message>
    <message>
        <source>%1 is encoded in %2, which lacks a character of the new text.</source>
        <translation>%1 ist in %2 kodiert, worin ein Zeichen des neuen Textes fehlt.</translation>
    </message>
    <message>
        <source>This shape has no target. Choose a class for it.</source>
        <translation>Diese Shape hat kein Ziel. Wählen Sie eine Klasse dafür.</translation>
    </message>
    <message>
        <source>A SHACL shape has no other mode. Duplicate it to make a constraint whose mode can be chosen.</source>
        <translation>Eine SHACL-Shape hat keinen anderen Modus. Duplizieren Sie sie, um ein Constraint mit wählbarem Modus zu erhalten.</translation>
    </message>
    <message>
        <source>A property shape needs a requirement on a property.</source>
        <translation>Eine Eigenschafts-Shape braucht eine Anforderung an eine Eigenschaft.</translation>
    </message>
    <message>
        <source>This property shape has no room for all these requirements, and no shape above it that could take the others.</source>
        <translation>Diese Eigenschafts-Shape kann nicht alle diese Anforderungen fassen, und über ihr steht keine Shape, die die übrigen aufnehmen könnte.</translation>
    </message>
    <message>
        <source>This is a SHACL shape, and stays one.</source>
        <translation>Dies ist eine SHACL-Shape und bleibt eine.</translation>
    </message>
    <message>
        <source>It also has %1, which the blocks do not show and an edit keeps.</source>
        <translation>Sie hat außerdem %1, was die Blöcke nicht zeigen und eine Änderung beibehält.</translation>
    </message>
    <message numerus="yes">
        <source>Its targets are also those of %Ln other {constraint|constraints}.</source>
        <translation>
            <numerusform>Ihre Ziele sind auch die von %Ln anderen Constraint.</numerusform>
            <numerusform>Ihre Ziele sind auch die von %Ln anderen Constraints.</numerusform>
        </translation>
    </message>
    <message>
        <source>Other shapes use it too, and change with it.</source>
        <translation>Andere Shapes verwenden sie auch und ändern sich mit ihr.</translation>
    </message>
    <message>
        <source>Make the comment the definition</source>
        <translation>Den Kommentar zur Definition machen</translation>
    </message>
    <message>
        <source>Make “%1” a comment</source>
        <translation>„%1“ zum Kommentar machen</translation>
    </message>
    <message>
        <source>Start it with a capital</source>
        <translation>Mit einem Großbuchstaben beginnen</translation>
    </message>
    <message>
        <source>Trim “%1”</source>
        <translation>Leerraum in „%1“ kürzen</translation>
    </message>
    <message>
        <source>Swap the label and the description</source>
        <translation>Bezeichnung und Beschreibung tauschen</translation>
    </message>
    <message>
        <source>Change it to “%1”</source>
        <translation>In „%1“ ändern</translation>
    </message>
    <message>
        <source>Make “%1” an xsd:%2</source>
        <translation>„%1“ zu xsd:%2 machen</translation>
    </message>
    <message>
        <source>License it under %1</source>
        <translation>Unter %1 lizenzieren</translation>
    </message>
    <message>
        <source>Declare the ontology &lt;%1&gt;</source>
        <translation>Die Ontologie &lt;%1&gt; deklarieren</translation>
    </message>
    <message>
        <source>Files elsewhere that use the old IRI must be changed too.</source>
        <translation>Andere Dateien, die den alten IRI verwenden, müssen auch geändert werden.</translation>
    </message>
    <message>
        <source>Write their union</source>
        <translation>Ihre Vereinigung schreiben</translation>
    </message>
    <message>
        <source>Keep only %1</source>
        <translation>Nur %1 behalten</translation>
    </message>
    <message>
        <source>Put %1 into the definition</source>
        <translation>%1 in die Definition aufnehmen</translation>
    </message>
    <message>
        <source>Weaken “%1” to SubClassOf</source>
        <translation>„%1“ zu SubClassOf abschwächen</translation>
    </message>
    <message>
        <source>Write “%1” as a restriction</source>
        <translation>„%1“ als Restriktion schreiben</translation>
    </message>
    <message>
        <source>State that it is symmetric</source>
        <translation>Als symmetrisch angeben</translation>
    </message>
    <message>
        <source>Make %1 its sub-property</source>
        <translation>%1 zu ihrer Untereigenschaft machen</translation>
    </message>
    <message>
        <source>Replace %1 with %2</source>
        <translation>%1 durch %2 ersetzen</translation>
    </message>
    <message>
        <source>Mark it as deprecated</source>
        <translation>Als veraltet markieren</translation>
    </message>
    <message>
        <source>%1 states this, and is not one of the project’s own files. Only its owners can change it.</source>
        <translation>Das steht in %1, und diese Datei gehört nicht zum Projekt. Nur ihre Eigentümer können sie ändern.</translation>
    </message>
    <message>
        <source>The other way up leads through a deprecated class or a constraint, so it may not last.</source>
        <translation>Der andere Weg nach oben führt über eine veraltete Klasse oder ein Constraint und hat daher vielleicht keinen Bestand.</translation>
    </message>
    <message>
        <source>Its annotations are removed with it.</source>
        <translation>Die zugehörigen Annotationen werden mit entfernt.</translation>
    </message>
    <message>
        <source>The link then follows only with the help of another file.</source>
        <translation>Der Verweis folgt dann nur noch mithilfe einer anderen Datei.</translation>
    </message>
    <message>
        <source>State that it is equivalent to %1</source>
        <translation>Als äquivalent zu %1 angeben</translation>
    </message>
    <message>
        <source>Make it a subclass of %1</source>
        <translation>Zur Unterklasse von %1 machen</translation>
    </message>
    <message>
        <source>Make it a top concept of %1</source>
        <translation>Zum obersten Begriff von %1 machen</translation>
    </message>
    <message numerus="yes">
        <source>Mark its %Ln {root|roots} as top concepts</source>
        <translation>
            <numerusform>%Ln Wurzel als obersten Begriff markieren</numerusform>
            <numerusform>%Ln Wurzeln als oberste Begriffe markieren</numerusform>
        </translation>
    </message>
    <message>
        <source>Keep “%1”, and make the rest synonyms</source>
        <translation>„%1“ behalten und die übrigen zu Synonymen machen</translation>
    </message>
    <message>
        <source>Make “%1” a related synonym</source>
        <translation>„%1“ zum verwandten Synonym machen</translation>
    </message>
    <message>
        <source>Remove “%1”</source>
        <translation>„%1“ entfernen</translation>
    </message>
    <message>
        <source>Add %1 “%2”</source>
        <translation>%1 „%2“ hinzufügen</translation>
    </message>
    <message>
        <source>Rename it to %1</source>
        <translation>In %1 umbenennen</translation>
    </message>
    <message>
        <source>Edit “%1”</source>
        <translation>„%1“ bearbeiten</translation>
    </message>
    <message>
        <source>Add a value for %1</source>
        <translation>Wert für %1 hinzufügen</translation>
    </message>
    <message>
        <source>Arrange the subclasses of %1</source>
        <translation>Die Unterklassen von %1 ordnen</translation>
    </message>
    <message>
        <source>Declare it as %1</source>
        <translation>Als %1 deklarieren</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Term löschen</translation>
    </message>
    <message>
        <source>Something is missing here.</source>
        <translation>Hier fehlt etwas.</translation>
    </message>
    <message>
        <source>Give two or more, with “%1” between them.</source>
        <translation>Geben Sie mindestens zwei an, mit „%1“ dazwischen.</translation>
    </message>
    <message>
        <source>This has data where a class or an individual must be.</source>
        <translation>Hier stehen Daten, wo eine Klasse oder ein Individuum stehen muss.</translation>
    </message>
    <message>
        <source>This has a class or an individual where data must be.</source>
        <translation>Hier steht eine Klasse oder ein Individuum, wo Daten stehen müssen.</translation>
    </message>
    <message>
        <source>Only a constraint can say this. It is beyond OWL.</source>
        <translation>Das kann nur ein Constraint ausdrücken. Es geht über OWL hinaus.</translation>
    </message>
    <message>
        <source>%1 is another kind of term.</source>
        <translation>%1 ist eine andere Art von Term.</translation>
    </message>
    <message>
        <source>Give one name here.</source>
        <translation>Geben Sie hier genau einen Namen an.</translation>
    </message>
    <message>
        <source>This is the term itself, or is listed twice.</source>
        <translation>Das ist der Term selbst, oder es ist doppelt aufgeführt.</translation>
    </message>
    <message>
        <source>Put SubClassOf, EquivalentTo or DisjointWith between two class expressions.</source>
        <translation>Setzen Sie SubClassOf, EquivalentTo oder DisjointWith zwischen zwei Klassenausdrücke.</translation>
    </message>
    <message>
        <source>This file gives no id prefix or no range of ids.</source>
        <translation>In dieser Datei fehlt das ID-Präfix oder ein ID-Bereich.</translation>
    </message>
    <message>
        <source>This IRI is reserved, or has no name after its namespace.</source>
        <translation>Dieser IRI ist reserviert oder hat keinen Namen nach seinem Namensraum.</translation>
    </message>
    <message>
        <source>%1 has this IRI already.</source>
        <translation>%1 hat diesen IRI schon.</translation>
    </message>
    <message>
        <source>%1 cannot go under %2, which is at or below it.</source>
        <translation>%1 kann nicht unter %2 stehen, denn das ist derselbe Term oder einer darunter.</translation>
    </message>
    <message>
        <source>%1 may still be inferred to be under %2, since no direct link puts it there.</source>
        <translation>Dass %1 unter %2 steht, wird vielleicht weiterhin abgeleitet, da es auf keinem direkten Verweis beruht.</translation>
    </message>
    <message>
        <source>%1 also stays under %2, since the borrowed file %3 says so.</source>
        <translation>%1 bleibt auch unter %2, da die entlehnte Datei %3 das angibt.</translation>
    </message>
    <message>
        <source>%1 is deprecated.</source>
        <translation>%1 ist veraltet.</translation>
    </message>
    <message>
        <source>The files say this already.</source>
        <translation>Das steht schon in den Dateien.</translation>
    </message>
    <message>
        <source>The borrowed file %1 states this, so it cannot be changed here.</source>
        <translation>Das steht in der entlehnten Datei %1 und lässt sich daher hier nicht ändern.</translation>
    </message>
    <message>
        <source>Functional</source>
        <translation>Funktional</translation>
    </message>
    <message>
        <source>Inverse functional</source>
        <translation>Invers funktional</translation>
    </message>
    <message>
        <source>Transitive</source>
        <translation>Transitiv</translation>
    </message>
    <message>
        <source>Symmetric</source>
        <translation>Symmetrisch</translation>
    </message>
    <message>
        <source>Asymmetric</source>
        <translation>Asymmetrisch</translation>
    </message>
    <message>
        <source>Reflexive</source>
        <translation>Reflexiv</translation>
    </message>
    <message>
        <source>Irreflexive</source>
        <translation>Irreflexiv</translation>
    </message>
    <message>
        <source>Subclass of</source>
        <translation>Unterklasse von</translation>
    </message>
    <message>
        <source>Disjoint union of</source>
        <translation>Disjunkte Vereinigung von</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Subproperty of</source>
        <translation>Untereigenschaft von</translation>
    </message>
    <message>
        <source>Characteristics</source>
        <translation>Merkmale</translation>
    </message>
    <message>
        <source>Domains</source>
        <translation>Definitionsbereiche</translation>
    </message>
    <message>
        <source>Ranges</source>
        <translation>Wertebereiche</translation>
    </message>
    <message>
        <source>Inverse of</source>
        <translation>Invers zu</translation>
    </message>
    <message>
        <source>Superproperty of chains</source>
        <translation>Obereigenschaft von Ketten</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Typen</translation>
    </message>
    <message>
        <source>Facts</source>
        <translation>Fakten</translation>
    </message>
    <message>
        <source>Different from</source>
        <translation>Verschieden von</translation>
    </message>
    <message>
        <source>General axioms</source>
        <translation>Allgemeine Axiome</translation>
    </message>
    <message>
        <source>Source</source>
        <comment>an annotation of an axiom</comment>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>and these from each other</source>
        <translation>und diese untereinander</translation>
    </message>
    <message>
        <source>Datatype</source>
        <translation>Datentyp</translation>
    </message>
    <message>
        <source>Ontology</source>
        <translation>Ontologie</translation>
    </message>
    <message>
        <source>Borrowed files name it too, and stay as they are: %1.</source>
        <translation>Auch entlehnte Dateien nennen den Term und bleiben, wie sie sind: %1.</translation>
    </message>
    <message>
        <source>The text of a query seems to name it, and stays as it is.</source>
        <translation>Der Text einer Abfrage scheint den Term zu nennen und bleibt, wie er ist.</translation>
    </message>
    <message>
        <source>The answers and waivers about it keep its present IRI.</source>
        <translation>Die Antworten und Ausnahmen zu dem Term behalten seinen jetzigen IRI.</translation>
    </message>
    <message>
        <source>Only borrowed files name %1, and they are never written.</source>
        <translation>Nur entlehnte Dateien nennen %1, und diese werden nie geschrieben.</translation>
    </message>
    <message>
        <source>This constraint needs %1. Change or delete the constraint first.</source>
        <translation>Dieses Constraint braucht %1. Ändern oder löschen Sie zuerst das Constraint.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {match is|matches are} only in %1, which is borrowed and so is left as it is.</source>
        <translation>
            <numerusform>%Ln Treffer steht nur in %1. Die Datei ist entlehnt und bleibt daher, wie sie ist.</numerusform>
            <numerusform>%Ln Treffer stehen nur in %1. Die Datei ist entlehnt und bleibt daher, wie sie ist.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {match deletes|matches delete} statements with nothing in their place, as a variable of INSERT has no usable value. A function may have failed on the old one.</source>
        <translation>
            <numerusform>%Ln Treffer löscht Aussagen ersatzlos, da eine Variable von INSERT keinen brauchbaren Wert hat. Vielleicht ist eine Funktion am alten Wert gescheitert.</numerusform>
            <numerusform>%Ln Treffer löschen Aussagen ersatzlos, da eine Variable von INSERT keinen brauchbaren Wert hat. Vielleicht ist eine Funktion am alten Wert gescheitert.</numerusform>
        </translation>
    </message>
    <message>
        <source>A save of several files was interrupted, and this one still has its old text: %1.</source>
        <translation>Das Speichern mehrerer Dateien wurde unterbrochen, und diese hat noch ihren alten Text: %1.</translation>
    </message>
    <message>
        <source>A save of several files was interrupted, and this one has changed since. The text that was to be saved is in %1.</source>
        <translation>Das Speichern mehrerer Dateien wurde unterbrochen, und diese hat sich seitdem geändert. Der Text, der gespeichert werden sollte, steht in %1.</translation>
    </message>
    <message>
        <source>A save of several files was interrupted. This one has now been saved too.</source>
        <translation>Das Speichern mehrerer Dateien wurde unterbrochen. Diese ist jetzt auch gespeichert.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln safe {fix is|fixes are} not in this report: it holds at most %1, and only for files that can be edited in place.</source>
        <translation>
            <numerusform>%Ln sichere Korrektur fehlt in diesem Bericht: Er enthält höchstens %1, und nur für Dateien, die sich direkt bearbeiten lassen.</numerusform>
            <numerusform>%Ln sichere Korrekturen fehlen in diesem Bericht: Er enthält höchstens %1, und nur für Dateien, die sich direkt bearbeiten lassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>This file holds exactly one ontology, which can have one version IRI if it has an IRI of its own.</source>
        <translation>Diese Datei enthält genau eine Ontologie. Sie kann einen einzigen Versions-IRI haben, sofern sie einen eigenen IRI hat.</translation>
    </message>
    <message>
        <source>In this syntax, the statement about &lt;%1&gt; follows from other text that stays, so it cannot be changed by itself.</source>
        <translation>In dieser Syntax folgt die Aussage über &lt;%1&gt; aus anderem Text, der bleibt. Daher lässt sie sich nicht allein ändern.</translation>
    </message>
    <message>
        <source>This file can hold only the axioms of OWL 2, and this one mixes classes or individuals with datatypes or values.</source>
        <translation>Diese Datei kann nur Axiome von OWL 2 enthalten, und dieses mischt Klassen oder Individuen mit Datentypen oder Werten.</translation>
    </message>
    <message>
        <source>This file can hold only the axioms of OWL 2, and no axiom gives exactly the statement “%1 %2 %3” and those that go with it.</source>
        <translation>Diese Datei kann nur Axiome von OWL 2 enthalten, und kein Axiom ergibt genau die Aussage „%1 %2 %3“ und die zugehörigen.</translation>
    </message>
    <message>
        <source>Manchester syntax would read “%1” back as another expression.</source>
        <translation>In der Manchester-Syntax würde „%1“ als ein anderer Ausdruck wieder eingelesen.</translation>
    </message>
    <message>
        <source>Protégé cannot read a general class axiom in Manchester syntax. Give “%1” a name, as a class that is equivalent to it.</source>
        <translation>Protégé kann in der Manchester-Syntax kein allgemeines Klassenaxiom lesen. Geben Sie „%1“ einen Namen, als dazu äquivalente Klasse.</translation>
    </message>
    <message>
        <source>Manchester syntax can annotate only a class, a property or an individual. Declare &lt;%1&gt; first.</source>
        <translation>Die Manchester-Syntax kann nur eine Klasse, eine Eigenschaft oder ein Individuum annotieren. Deklarieren Sie zuerst &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>OBO has no language tags, so it cannot hold “%1” in the language %2.</source>
        <translation>OBO hat keine Sprachkürzel und kann daher „%1“ nicht in der Sprache %2 enthalten.</translation>
    </message>
    <message>
        <source>OBO cannot annotate a clause with this value of &lt;%1&gt;. It takes only a plain text, under a property of OBO&apos;s own or one that has an idspace.</source>
        <translation>OBO kann eine Klausel nicht mit diesem Wert von &lt;%1&gt; annotieren. Möglich ist nur reiner Text, unter einer Eigenschaft von OBO selbst oder einer mit einem idspace.</translation>
    </message>
    <message>
        <source>In OBO the ontology has an IRI, and its version IRI has the form &lt;%1&gt;.</source>
        <translation>In OBO hat die Ontologie einen IRI, und ihr Versions-IRI hat die Form &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>No identifier of OBO stands for &lt;%1&gt;. Add an idspace for it to the header.</source>
        <translation>Kein Bezeichner von OBO steht für &lt;%1&gt;. Ergänzen Sie im Kopf einen idspace dafür.</translation>
    </message>
    <message>
        <source>In OBO the relation %1 has its IRI from its xref %2, so neither can change alone.</source>
        <translation>In OBO erhält die Relation %1 ihren IRI von ihrem Xref %2, daher lässt sich keines von beiden allein ändern.</translation>
    </message>
    <message>
        <source>The update must end here, or go on after a semicolon.</source>
        <translation>Das Update muss hier enden oder nach einem Semikolon weitergehen.</translation>
    </message>
    <message>
        <source>%1 is not supported in an update, which treats the files as one graph. Remove it, and name only the files to change.</source>
        <translation>%1 wird in einem Update nicht unterstützt, da es die Dateien als einen Graphen behandelt. Entfernen Sie es, und nennen Sie nur die zu ändernden Dateien.</translation>
    </message>
    <message>
        <source>%1 is not supported. An update can only INSERT and DELETE statements.</source>
        <translation>%1 wird nicht unterstützt. Ein Update kann nur mit INSERT und DELETE Aussagen einfügen und löschen.</translation>
    </message>
    <message>
        <source>%1 begins a query, which changes nothing. An update begins with INSERT or DELETE.</source>
        <translation>Mit %1 beginnt eine Abfrage, die nichts ändert. Ein Update beginnt mit INSERT oder DELETE.</translation>
    </message>
    <message>
        <source>INSERT or DELETE must come here.</source>
        <translation>Hier muss INSERT oder DELETE stehen.</translation>
    </message>
    <message>
        <source>WHERE must come here. Without a pattern, write INSERT DATA or DELETE DATA.</source>
        <translation>Hier muss WHERE stehen. Ohne Muster schreiben Sie INSERT DATA oder DELETE DATA.</translation>
    </message>
    <message>
        <source>WHERE gives ?%1 no value, so the triples that have it are left out.</source>
        <translation>WHERE gibt ?%1 keinen Wert, daher werden die Tripel mit dieser Variablen ausgelassen.</translation>
    </message>
    <message>
        <source>DATA takes no variables. Leave out DATA, and add a WHERE clause that gives them values.</source>
        <translation>DATA erlaubt keine Variablen. Lassen Sie DATA weg, und ergänzen Sie eine WHERE-Klausel, die ihnen Werte gibt.</translation>
    </message>
    <message>
        <source>DELETE takes no blank nodes or lists. Match them with variables in a WHERE clause.</source>
        <translation>DELETE erlaubt keine leeren Knoten oder Listen. Erfassen Sie sie mit Variablen in einer WHERE-Klausel.</translation>
    </message>
    <message>
        <source>The triple terms and base directions of RDF 1.2 cannot be written in RDF/XML.</source>
        <translation>Die Tripel-Terme und Schreibrichtungen von RDF 1.2 lassen sich nicht in RDF/XML schreiben.</translation>
    </message>
    <message>
        <source>This file has no rdf:RDF element, so it cannot describe another subject.</source>
        <translation>Diese Datei hat kein Element rdf:RDF und kann daher kein weiteres Subjekt beschreiben.</translation>
    </message>
    <message>
        <source>A statement about %1 comes from an entity, from the DOCTYPE or from XML that is outside the grammar, so it cannot be changed in place.</source>
        <translation>Eine Aussage über %1 stammt aus einer Entität, aus dem DOCTYPE oder aus XML außerhalb der Grammatik und lässt sich daher nicht direkt ändern.</translation>
    </message>
    <message>
        <source>RDF/XML cannot have %1 as a property, as no XML name can stand for it.</source>
        <translation>In RDF/XML kann %1 keine Eigenschaft sein, da kein XML-Name dafür stehen kann.</translation>
    </message>
    <message>
        <source>XML cannot hold the control character number %1, which is in “%2”.</source>
        <translation>XML kann das Steuerzeichen Nummer %1 nicht enthalten, das in „%2“ steht.</translation>
    </message>
    <message>
        <source>Discard draft</source>
        <translation>Entwurf verwerfen</translation>
    </message>
    <message>
        <source>It checks %1. The blocks cannot change that.</source>
        <translation>Geprüft wird: %1. Die Blöcke können das nicht ändern.</translation>
    </message>
    <message>
        <source>%1 under %2</source>
        <translation>%1 unter %2</translation>
    </message>
    <message numerus="yes">
        <source>The inferred hierarchy would lose %Ln {link|links}: %1.</source>
        <translation>
            <numerusform>Die abgeleitete Hierarchie verlöre %Ln Verweis: %1.</numerusform>
            <numerusform>Die abgeleitete Hierarchie verlöre %Ln Verweise: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The inferred hierarchy would gain %Ln {link|links}: %1.</source>
        <translation>
            <numerusform>Die abgeleitete Hierarchie erhielte %Ln neuen Verweis: %1.</numerusform>
            <numerusform>Die abgeleitete Hierarchie erhielte %Ln neue Verweise: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Clashes and unsatisfiable classes: %1 instead of %2.</source>
        <translation>Widersprüche und unerfüllbare Klassen: %1 statt bisher %2.</translation>
    </message>
    <message>
        <source>Violations: %1 instead of %2.</source>
        <translation>Verstöße: %1 statt bisher %2.</translation>
    </message>
    <message>
        <source>Edit a copy…</source>
        <translation>Kopie bearbeiten…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {line|lines} removed</source>
        <translation>
            <numerusform>%Ln Zeile entfernt</numerusform>
            <numerusform>%Ln Zeilen entfernt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {line|lines} added</source>
        <translation>
            <numerusform>%Ln Zeile hinzugefügt</numerusform>
            <numerusform>%Ln Zeilen hinzugefügt</numerusform>
        </translation>
    </message>
    <message>
        <source>only the first are shown</source>
        <translation>nur die ersten werden gezeigt</translation>
    </message>
    <message>
        <source>Working out what the reasoner makes of it…</source>
        <translation>Es wird ermittelt, was der Reasoner daraus schließt…</translation>
    </message>
    <message>
        <source>Working out the change…</source>
        <translation>Die Änderung wird ermittelt…</translation>
    </message>
    <message>
        <source>A new file</source>
        <translation>Eine neue Datei</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Changes to the files</source>
        <translation>Änderungen an den Dateien</translation>
    </message>
    <message>
        <source>Choose where new state&amp;ments go…</source>
        <translation>&amp;Ort für neue Aussagen wählen…</translation>
    </message>
    <message>
        <source>Looking for fixes</source>
        <translation>Korrekturen werden gesucht</translation>
    </message>
    <message numerus="yes">
        <source>Make the next %Ln {fix|fixes} together</source>
        <translation>
            <numerusform>Die nächste %Ln Korrektur vornehmen</numerusform>
            <numerusform>Die nächsten %Ln Korrekturen zusammen vornehmen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Fix %Ln {finding|findings}</source>
        <translation>
            <numerusform>%Ln Befund beheben</numerusform>
            <numerusform>%Ln Befunde beheben</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more {needs|need} your judgement, and {is|are} left out.</source>
        <translation>
            <numerusform>%Ln weiterer braucht Ihr Urteil und bleibt außen vor.</numerusform>
            <numerusform>%Ln weitere brauchen Ihr Urteil und bleiben außen vor.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln {axiom|axioms}</source>
        <translation>
            <numerusform>%Ln Axiom entfernen</numerusform>
            <numerusform>%Ln Axiome entfernen</numerusform>
        </translation>
    </message>
    <message>
        <source>The built-in reasoner does not find this clash in the axioms around it, so it can propose no repair.</source>
        <translation>Der eingebaute Reasoner findet diesen Widerspruch in den umgebenden Axiomen nicht und kann daher keine Reparatur vorschlagen.</translation>
    </message>
    <message>
        <source>Imported axioms alone cause this, so no change to the project’s own can clear it.</source>
        <translation>Importierte Axiome allein verursachen dies, daher kann keine Änderung an denen des Projekts es beheben.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {reason was|reasons were} found. Removing the axioms of any one row leaves no reason.</source>
        <translation>
            <numerusform>%Ln Grund wurde gefunden. Werden die Axiome einer beliebigen Zeile entfernt, bleibt kein Grund übrig.</numerusform>
            <numerusform>%Ln Gründe wurden gefunden. Werden die Axiome einer beliebigen Zeile entfernt, bleibt kein Grund übrig.</numerusform>
        </translation>
    </message>
    <message>
        <source>The search was cut short, so there may be more reasons and repairs.</source>
        <translation>Die Suche wurde vorzeitig beendet, daher kann es weitere Gründe und Reparaturen geben.</translation>
    </message>
    <message>
        <source>The built-in reasoner uses some of the axioms only in part, so the DL reasoner may find a further reason.</source>
        <translation>Der eingebaute Reasoner nutzt manche der Axiome nur teilweise, daher findet der DL-Reasoner vielleicht einen weiteren Grund.</translation>
    </message>
    <message>
        <source>Repairs for %1</source>
        <translation>Reparaturen für %1</translation>
    </message>
    <message>
        <source>Also lost</source>
        <translation>Geht auch verloren</translation>
    </message>
    <message>
        <source>Axioms to remove</source>
        <translation>Zu entfernende Axiome</translation>
    </message>
    <message>
        <source>Clears</source>
        <translation>Behebt</translation>
    </message>
    <message>
        <source>Working out what is lost</source>
        <translation>Verluste werden ermittelt</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {stays|stay} empty</source>
        <translation>
            <numerusform>%Ln bleibt leer</numerusform>
            <numerusform>%Ln bleiben leer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {inference|inferences}</source>
        <translation>
            <numerusform>%Ln Schluss</numerusform>
            <numerusform>%Ln Schlüsse</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln {subclass inherits|subclasses inherit} it</source>
        <translation>
            <numerusform>%Ln Unterklasse erbt es</numerusform>
            <numerusform>%Ln Unterklassen erben es</numerusform>
        </translation>
    </message>
    <message>
        <source>Satisfiable again: %1.</source>
        <translation>Wieder erfüllbar: %1.</translation>
    </message>
    <message>
        <source>Still unsatisfiable, for another reason: %1.</source>
        <translation>Aus einem anderen Grund weiter unerfüllbar: %1.</translation>
    </message>
    <message>
        <source>No other subclass link, disjointness or type between named terms is lost.</source>
        <translation>Zwischen benannten Termen geht sonst kein Unterklassenverweis, keine Disjunktheit und kein Typ verloren.</translation>
    </message>
    <message>
        <source>These no longer follow:</source>
        <translation>Das folgt dann nicht mehr:</translation>
    </message>
    <message>
        <source>Looking for repairs</source>
        <translation>Reparaturen werden gesucht</translation>
    </message>
    <message>
        <source>&amp;Edit…</source>
        <translation>&amp;Bearbeiten…</translation>
    </message>
    <message>
        <source>&amp;Remove…</source>
        <translation>&amp;Entfernen…</translation>
    </message>
    <message>
        <source>Filter by class</source>
        <translation>Nach Klasse filtern</translation>
    </message>
    <message>
        <source>&amp;All that are listed</source>
        <translation>&amp;Alle aufgeführten</translation>
    </message>
    <message>
        <source>Siblings that can be exclusive</source>
        <translation>Geschwister, die exklusiv sein können</translation>
    </message>
    <message>
        <source>Parent</source>
        <translation>Oberklasse</translation>
    </message>
    <message>
        <source>Pairs settled</source>
        <translation>Geklärte Paare</translation>
    </message>
    <message>
        <source>The pairs of classes, these and those under them, that would become disjoint</source>
        <translation>Die Paare aus diesen Klassen und denen darunter, die disjunkt würden</translation>
    </message>
    <message>
        <source>Looking for siblings that can be exclusive…</source>
        <translation>Geschwister, die exklusiv sein können, werden gesucht…</translation>
    </message>
    <message>
        <source>No siblings are left that break the Subclass ODP and can be exclusive with no clash.</source>
        <translation>Es gibt keine Geschwister mehr, die das Unterklassen-ODP verletzen und ohne Widerspruch exklusiv sein können.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {set|sets} of siblings can be exclusive with no clash. That does not make it true: tick those whose members really share no instance. Open a set to leave members out.</source>
        <translation>
            <numerusform>%Ln Gruppe von Geschwistern kann ohne Widerspruch exklusiv sein. Wahr ist es deshalb noch nicht: Haken Sie sie an, wenn ihre Mitglieder wirklich keine gemeinsame Instanz haben. Öffnen Sie die Gruppe, um Mitglieder auszulassen.</numerusform>
            <numerusform>%Ln Gruppen von Geschwistern können ohne Widerspruch exklusiv sein. Wahr ist es deshalb noch nicht: Haken Sie die an, deren Mitglieder wirklich keine gemeinsame Instanz haben. Öffnen Sie eine Gruppe, um Mitglieder auszulassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Left out: the reasoner would find a clash</source>
        <translation>Ausgelassen: Der Reasoner fände einen Widerspruch</translation>
    </message>
    <message>
        <source>Left out: a restriction implies a value that is also in %1</source>
        <translation>Ausgelassen: Aus einer Restriktion folgt ein Wert, der auch zu %1 gehört</translation>
    </message>
    <message>
        <source>Left out: %1 is under %2</source>
        <translation>Ausgelassen: %1 steht unter %2</translation>
    </message>
    <message>
        <source>Left out: it shares %1 with %2</source>
        <translation>Ausgelassen: Sie hat %1 mit %2 gemeinsam</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Make %Ln {set|sets} exclusive…</source>
        <translation>
            <numerusform>%Ln Gruppe &amp;exklusiv machen…</numerusform>
            <numerusform>%Ln Gruppen &amp;exklusiv machen…</numerusform>
        </translation>
    </message>
    <message>
        <source>Make siblings exclusive</source>
        <translation>Geschwister exklusiv machen</translation>
    </message>
    <message numerus="yes">
        <source>Withdraw %Ln {waiver|waivers}</source>
        <translation>
            <numerusform>%Ln Ausnahme zurückziehen</numerusform>
            <numerusform>%Ln Ausnahmen zurückziehen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Waive %Ln {violation|violations}</source>
        <translation>
            <numerusform>%Ln Verstoß ausnehmen</numerusform>
            <numerusform>%Ln Verstöße ausnehmen</numerusform>
        </translation>
    </message>
    <message>
        <source>borrowed</source>
        <translation>entlehnt</translation>
    </message>
    <message>
        <source>edit</source>
        <translation>bearbeiten</translation>
    </message>
    <message>
        <source>remove</source>
        <translation>entfernen</translation>
    </message>
    <message>
        <source>Fix all…</source>
        <translation>Alle beheben…</translation>
    </message>
    <message>
        <source>%1 fixable</source>
        <translation>%1 behebbar</translation>
    </message>
    <message>
        <source>Fix %1…</source>
        <translation>%1 beheben…</translation>
    </message>
    <message>
        <source>Kind of value</source>
        <translation>Art des Werts</translation>
    </message>
    <message>
        <source>Term or IRI</source>
        <translation>Term oder IRI</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>New ontology</source>
        <translation>Neue Ontologie</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Erstellen</translation>
    </message>
    <message>
        <source>IRI</source>
        <translation>IRI</translation>
    </message>
    <message>
        <source>Syntax</source>
        <translation>Syntax</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>Ordner wählen</translation>
    </message>
    <message>
        <source>Name a file that does not exist yet, in a folder that does.</source>
        <translation>Nennen Sie eine Datei, die es noch nicht gibt, in einem vorhandenen Ordner.</translation>
    </message>
    <message>
        <source>The file’s extension is that of another syntax.</source>
        <translation>Die Endung der Datei gehört zu einer anderen Syntax.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Id range</source>
        <translation>ID-Bereich</translation>
    </message>
    <message>
        <source>Choose the range that is yours</source>
        <translation>Wählen Sie Ihren Bereich</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message>
        <source>At the top of its tree</source>
        <translation>Ganz oben in seinem Baum</translation>
    </message>
    <message>
        <source>This project gives each editor a range of ids. Choose yours, or type an IRI.</source>
        <translation>In diesem Projekt hat jeder Bearbeiter einen eigenen ID-Bereich. Wählen Sie Ihren, oder geben Sie einen IRI ein.</translation>
    </message>
    <message>
        <source>No id is free here. Type an IRI.</source>
        <translation>Hier ist keine ID frei. Geben Sie einen IRI ein.</translation>
    </message>
    <message>
        <source>%1 has this label already.</source>
        <translation>%1 hat diese Bezeichnung schon.</translation>
    </message>
    <message>
        <source>No file has this term.</source>
        <translation>Keine Datei enthält diesen Term.</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>%1 verschieben</translation>
    </message>
    <message>
        <source>Rename the IRI of %1</source>
        <translation>IRI von %1 umbenennen</translation>
    </message>
    <message>
        <source>Deprecate %1</source>
        <translation>%1 als veraltet markieren</translation>
    </message>
    <message>
        <source>Merge %1</source>
        <translation>%1 zusammenführen</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>%1 löschen</translation>
    </message>
    <message>
        <source>Show the changes…</source>
        <translation>Änderungen anzeigen…</translation>
    </message>
    <message>
        <source>Old parent</source>
        <translation>Bisher unter</translation>
    </message>
    <message>
        <source>New parent</source>
        <translation>Künftig unter</translation>
    </message>
    <message>
        <source>Merge into</source>
        <translation>Aufgehen lassen in</translation>
    </message>
    <message>
        <source>Replaced by</source>
        <translation>Ersetzt durch</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {use|uses} in the project’s files</source>
        <translation>
            <numerusform>%Ln Verwendung in den Dateien des Projekts</numerusform>
            <numerusform>%Ln Verwendungen in den Dateien des Projekts</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing else in the project’s files uses it.</source>
        <translation>Nichts sonst in den Dateien des Projekts verwendet den Term.</translation>
    </message>
    <message>
        <source>This is not the name of exactly one term.</source>
        <translation>Das ist nicht der Name genau eines Terms.</translation>
    </message>
    <message>
        <source>Put its children under its parents</source>
        <translation>Seine Unterterme unter seine Oberterme stellen</translation>
    </message>
    <message>
        <source>Put the replacement in the axioms that use it</source>
        <translation>Den Ersatz in die Axiome einsetzen, die ihn verwenden</translation>
    </message>
    <message>
        <source>Remove the axioms that use it</source>
        <translation>Die Axiome entfernen, die ihn verwenden</translation>
    </message>
    <message>
        <source>The files no longer say this.</source>
        <translation>Das steht nicht mehr in den Dateien.</translation>
    </message>
    <message>
        <source>Listing terms</source>
        <translation>Terme werden aufgelistet</translation>
    </message>
    <message>
        <source>Choose a property, or give its IRI.</source>
        <translation>Wählen Sie eine Eigenschaft, oder geben Sie ihren IRI an.</translation>
    </message>
    <message>
        <source>Checking the text</source>
        <translation>Text wird geprüft</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>%1 verwenden</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more…</source>
        <translation>
            <numerusform>%Ln mehr…</numerusform>
            <numerusform>%Ln mehr…</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Add a source</source>
        <translation>Quelle hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Edit in the inspector</source>
        <translation>Im Inspektor &amp;bearbeiten</translation>
    </message>
    <message>
        <source>Edit the onto&amp;logy’s header</source>
        <translation>&amp;Kopf der Ontologie bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Add a term…</source>
        <translation>&amp;Term hinzufügen…</translation>
    </message>
    <message>
        <source>Add a &amp;child…</source>
        <translation>&amp;Unterterm hinzufügen…</translation>
    </message>
    <message>
        <source>Add a &amp;sibling…</source>
        <translation>&amp;Geschwister hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Move…</source>
        <translation>&amp;Verschieben…</translation>
    </message>
    <message>
        <source>&amp;Rename the IRI…</source>
        <translation>&amp;IRI umbenennen…</translation>
    </message>
    <message>
        <source>De&amp;precate…</source>
        <translation>&amp;Als veraltet markieren…</translation>
    </message>
    <message>
        <source>Merge &amp;into another…</source>
        <translation>Mit einem anderen &amp;zusammenführen…</translation>
    </message>
    <message>
        <source>&amp;Delete…</source>
        <translation>&amp;Löschen…</translation>
    </message>
    <message>
        <source>&amp;Term</source>
        <translation>&amp;Term</translation>
    </message>
    <message>
        <source>&amp;New ontology…</source>
        <translation>Ne&amp;ue Ontologie…</translation>
    </message>
    <message>
        <source>Add a &amp;value</source>
        <translation>&amp;Wert hinzufügen</translation>
    </message>
    <message>
        <source>Chan&amp;ge the value</source>
        <translation>Wert ä&amp;ndern</translation>
    </message>
    <message>
        <source>Add a s&amp;ource</source>
        <translation>&amp;Quelle hinzufügen</translation>
    </message>
    <message>
        <source>Remove t&amp;he value</source>
        <translation>Wert &amp;entfernen</translation>
    </message>
    <message>
        <source>Annotations and axioms</source>
        <translation>Annotationen und Axiome</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>%1 bearbeiten</translation>
    </message>
    <message>
        <source>Apply or cancel this first.</source>
        <translation>Übernehmen Sie dies zuerst, oder brechen Sie ab.</translation>
    </message>
    <message>
        <source>Looking it up</source>
        <translation>Wird nachgeschlagen</translation>
    </message>
    <message>
        <source>This can be removed here, but changed only in its file.</source>
        <translation>Das lässt sich hier entfernen, aber nur in der Datei selbst ändern.</translation>
    </message>
    <message>
        <source>This update leaves an annotation on a statement about &lt;%1&gt; that the files do not have. Nothing was changed.</source>
        <translation>Dieses Update hinterlässt eine Annotation an einer Aussage über &lt;%1&gt;, die nicht in den Dateien steht. Nichts wurde geändert.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {match is a label|matches are labels} that OBO only implies, and so {is|are} left alone.</source>
        <translation>
            <numerusform>%Ln Treffer ist eine Bezeichnung, die OBO nur impliziert, und bleibt daher unverändert.</numerusform>
            <numerusform>%Ln Treffer sind Bezeichnungen, die OBO nur impliziert, und bleiben daher unverändert.</numerusform>
        </translation>
    </message>
    <message>
        <source>The inferred class hierarchy stays as it is, and there is no new clash.</source>
        <translation>Die abgeleitete Klassenhierarchie bleibt, wie sie ist, und es gibt keinen neuen Widerspruch.</translation>
    </message>
    <message>
        <source>The ontology would be outside OWL 2 DL.</source>
        <translation>Die Ontologie läge außerhalb von OWL 2 DL.</translation>
    </message>
    <message>
        <source>There would be more violations of: %1.</source>
        <translation>Es gäbe mehr Verstöße gegen: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {clash|clashes}</source>
        <translation>
            <numerusform>%Ln Widerspruch</numerusform>
            <numerusform>%Ln Widersprüche</numerusform>
        </translation>
    </message>
    <message>
        <source>This file has the header of its import &lt;%1&gt;, so it is taken for a merged file. No other file is read for such an import.</source>
        <translation>Diese Datei enthält den Kopf ihres Imports &lt;%1&gt; und gilt daher als zusammengeführte Datei. Für einen solchen Import wird keine andere Datei gelesen.</translation>
    </message>
    <message>
        <source>A workbook is no text for a terminal. Add --output report.xlsx.</source>
        <translation>Eine Arbeitsmappe ist kein Text für ein Terminal. Ergänzen Sie --output report.xlsx.</translation>
    </message>
    <message>
        <source>The baseline is renewed: %1.</source>
        <translation>Die Baseline ist erneuert: %1.</translation>
    </message>
    <message>
        <source>usage: ontogauge-cli COMMAND [options]

Checks ontologies against constraints, and says how complete their knowledge is.

Commands:
  check FILE...                  report violations and completeness
  diff OLD NEW                   compare two versions by meaning, or with --git REV
  explain FILE... --focus NAME   say why an object passes or violates each constraint
  fix FILE...                    make the safe fixes, in place
  update UPDATE.ru FILE...       run a SPARQL update, in place
  query QUERY.rq FILE...         run a SPARQL query over what is stated or inferred
  questions FILE...              write what is missing as a sheet of questions
  answers SHEET FILE...          turn a filled-in sheet into statements
  infer FILE...                  write what the reasoner concludes, as N-Triples
  sparql FILE...                 write each constraint as a SPARQL query
  export FILE... --to shacl      write the constraints as SHACL, or as RDF-CV
  convert FILE                   write the statements as read, as N-Triples or Turtle

Options:
  --help                         this help; after a command, that command&apos;s options
  --version                      the version

Exit status: 0 passed, 1 failed, 2 the run could not be done.
</source>
        <translation>Aufruf: ontogauge-cli COMMAND [Optionen]

Prüft Ontologien gegen Constraints und sagt, wie vollständig ihr Wissen ist.

Befehle:
  check FILE...                  Verstöße und Vollständigkeit melden
  diff OLD NEW                   zwei Versionen nach Bedeutung vergleichen, auch mit --git REV
  explain FILE... --focus NAME   sagen, warum ein Objekt ein Constraint erfüllt oder verletzt
  fix FILE...                    die sicheren Korrekturen in den Dateien vornehmen
  update UPDATE.ru FILE...       ein SPARQL-Update in den Dateien ausführen
  query QUERY.rq FILE...         Angegebenes oder Abgeleitetes mit SPARQL abfragen
  questions FILE...              Fehlendes als Fragebogen schreiben
  answers SHEET FILE...          einen ausgefüllten Fragebogen in Aussagen umwandeln
  infer FILE...                  die Schlüsse des Reasoners als N-Triples schreiben
  sparql FILE...                 jedes Constraint als SPARQL-Abfrage schreiben
  export FILE... --to shacl      die Constraints als SHACL oder RDF-CV schreiben
  convert FILE                   die gelesenen Aussagen als N-Triples oder Turtle schreiben

Optionen:
  --help                         diese Hilfe; nach einem Befehl dessen Optionen
  --version                      die Version

Exit-Status: 0 bestanden, 1 nicht bestanden, 2 Lauf nicht möglich.
</translation>
    </message>
    <message>
        <source>diff does not write the format that %1 suggests. Add --format %2.</source>
        <translation>diff schreibt das Format nicht, das %1 nahelegt. Ergänzen Sie --format %2.</translation>
    </message>
    <message>
        <source>Name the old and the new version, or give --git REV and the files. Use --with for a file that belongs to both.</source>
        <translation>Nennen Sie die alte und die neue Version, oder geben Sie --git REV und die Dateien an. Verwenden Sie --with für eine Datei, die zu beiden gehört.</translation>
    </message>
    <message>
        <source>--git takes a revision, or two as OLD..NEW, not “%1”.</source>
        <translation>--git erwartet eine Revision oder zwei als OLD..NEW, nicht „%1“.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {change is|changes are} breaking.</source>
        <translation>
            <numerusform>%Ln Änderung ist inkompatibel.</numerusform>
            <numerusform>%Ln Änderungen sind inkompatibel.</numerusform>
        </translation>
    </message>
    <message>
        <source>The versions differ.</source>
        <translation>Die Versionen unterscheiden sich.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln new {finding reaches|findings reach} the severity of --fail-on-new.</source>
        <translation>
            <numerusform>%Ln neuer Befund erreicht den Schweregrad von --fail-on-new.</numerusform>
            <numerusform>%Ln neue Befunde erreichen den Schweregrad von --fail-on-new.</numerusform>
        </translation>
    </message>
    <message>
        <source>Compare the files at this git revision with the working copy. OLD..NEW compares two revisions.</source>
        <translation>Die Dateien dieser Git-Revision mit der Arbeitskopie vergleichen. OLD..NEW vergleicht zwei Revisionen.</translation>
    </message>
    <message>
        <source>Read this file with both versions, such as constraints or waivers. Repeatable.</source>
        <translation>Diese Datei mit beiden Versionen lesen, etwa Constraints oder Ausnahmen. Wiederholbar.</translation>
    </message>
    <message>
        <source>The changes that give exit status 1. The default is never.</source>
        <translation>Die Änderungen, die den Exit-Status 1 ergeben. Die Vorgabe ist never.</translation>
    </message>
    <message>
        <source>The least severity of a new finding that gives exit status 1. The default is never.</source>
        <translation>Der geringste Schweregrad eines neuen Befunds, der den Exit-Status 1 ergibt. Die Vorgabe ist never.</translation>
    </message>
    <message>
        <source>Compares two versions by meaning: two files, two workspaces, or the working copy with a git revision.
Exit status: 0 passed, 1 failed, 2 the run could not be done.</source>
        <translation>Vergleicht zwei Versionen nach ihrer Bedeutung: zwei Dateien, zwei Arbeitsbereiche oder die Arbeitskopie mit einer Git-Revision.
Exit-Status: 0 bestanden, 1 nicht bestanden, 2 Lauf nicht möglich.</translation>
    </message>
    <message>
        <source>There are no constraints, so --fail-on-new can find only clashes. Add constraints, or --pattern review.</source>
        <translation>Es gibt keine Constraints, daher kann --fail-on-new nur Widersprüche finden. Ergänzen Sie Constraints oder --pattern review.</translation>
    </message>
    <message>
        <source>One of text, json, csv, html, pdf, markdown, xlsx, shacl, sarif and junit. The default is text, or what the extension of --output says.</source>
        <translation>Eines von text, json, csv, html, pdf, markdown, xlsx, shacl, sarif und junit. Die Vorgabe ist text oder das, was die Endung von --output besagt.</translation>
    </message>
    <message>
        <source>%1 (formerly &lt;%2&gt;)</source>
        <translation>%1 (früher &lt;%2&gt;)</translation>
    </message>
    <message>
        <source>%1 (not checked in this run)</source>
        <translation>%1 (in diesem Lauf nicht geprüft)</translation>
    </message>
    <message>
        <source>This is not an axiom of the open files, so it can have no review note.</source>
        <translation>Dies ist kein Axiom der offenen Dateien und kann daher keine Review-Notiz haben.</translation>
    </message>
    <message>
        <source>The note is empty.</source>
        <translation>Die Notiz ist leer.</translation>
    </message>
    <message>
        <source>Its review notes stay. They follow it to a new IRI if it keeps its label.</source>
        <translation>Seine Review-Notizen bleiben. Sie folgen ihm zu einem neuen IRI, wenn er seine Bezeichnung behält.</translation>
    </message>
    <message>
        <source>Git LFS holds this version of the file, and has not fetched it. Run “git lfs fetch” for the revision.</source>
        <translation>Diese Version der Datei liegt in Git LFS und wurde nicht geholt. Führen Sie „git lfs fetch“ für die Revision aus.</translation>
    </message>
    <message>
        <source>The clone lacks this version of the file, and nothing is fetched. In a partial clone, “git cat-file -e %1” fetches it.</source>
        <translation>Dem Klon fehlt diese Version der Datei, und nichts wird heruntergeladen. In einem partiellen Klon holt „git cat-file -e %1“ sie.</translation>
    </message>
    <message>
        <source>Earlier revisions are read with git, which is not installed or cannot be started. Install the package git.</source>
        <translation>Frühere Revisionen werden mit Git gelesen, das nicht installiert ist oder sich nicht starten lässt. Installieren Sie das Paket git.</translation>
    </message>
    <message>
        <source>That revision does not have this file.</source>
        <translation>Diese Revision hat die Datei nicht.</translation>
    </message>
    <message>
        <source>The data is in a store, which has no earlier revisions.</source>
        <translation>Die Daten liegen in einem Store, der keine früheren Revisionen hat.</translation>
    </message>
    <message>
        <source>This file is not in a git repository, so it has no earlier revisions.</source>
        <translation>Diese Datei liegt in keinem Git-Repository und hat daher keine früheren Revisionen.</translation>
    </message>
    <message>
        <source>git cannot read the repository: %1</source>
        <translation>Git kann das Repository nicht lesen: %1</translation>
    </message>
    <message>
        <source>The git repository has no revision “%1”.</source>
        <translation>Das Git-Repository hat keine Revision „%1“.</translation>
    </message>
    <message>
        <source>This is a shallow clone, as build servers make. Fetch the revision first, or clone with the whole history: “fetch-depth: 0” on GitHub, “GIT_DEPTH: 0” on GitLab.</source>
        <translation>Dies ist ein flacher Klon, wie Build-Server ihn anlegen. Holen Sie zuerst die Revision, oder klonen Sie mit dem ganzen Verlauf: „fetch-depth: 0“ bei GitHub, „GIT_DEPTH: 0“ bei GitLab.</translation>
    </message>
    <message>
        <source>Git does not have this file at that revision, so it is read as it is now.</source>
        <translation>Git hat diese Datei in jener Revision nicht, daher wird sie im jetzigen Stand gelesen.</translation>
    </message>
    <message>
        <source>At %1: %2</source>
        <translation>In Revision %1: %2</translation>
    </message>
    <message>
        <source>working copy</source>
        <translation>Arbeitskopie</translation>
    </message>
    <message>
        <source>The workbook cannot be written: %1</source>
        <translation>Die Arbeitsmappe kann nicht geschrieben werden: %1</translation>
    </message>
    <message numerus="yes">
        <source>The sheet “%1” is full, so its last %Ln {row is|rows are} left out.</source>
        <translation>
            <numerusform>Das Blatt „%1“ ist voll, daher fehlt am Ende %Ln Zeile.</numerusform>
            <numerusform>Das Blatt „%1“ ist voll, daher fehlen am Ende %Ln Zeilen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In the sheet “%1”, %Ln {text is|texts are} too long for a cell, and cut short.</source>
        <translation>
            <numerusform>Im Blatt „%1“ ist %Ln Text zu lang für eine Zelle und gekürzt.</numerusform>
            <numerusform>Im Blatt „%1“ sind %Ln Texte zu lang für eine Zelle und gekürzt.</numerusform>
        </translation>
    </message>
    <message>
        <source>This report is cut to fit a comment, and long entries are shortened.</source>
        <translation>Dieser Bericht ist auf die Länge eines Kommentars beschnitten, und lange Einträge sind gekürzt.</translation>
    </message>
    <message>
        <source>Left out: %1.</source>
        <translation>Ausgelassen: %1.</translation>
    </message>
    <message>
        <source>version %1</source>
        <translation>Version %1</translation>
    </message>
    <message>
        <source>revision %1</source>
        <translation>Revision %1</translation>
    </message>
    <message>
        <source>Changes to %1</source>
        <translation>Änderungen an %1</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>No difference: both versions have the same axioms, annotations and facts.</source>
        <translation>Kein Unterschied: Beide Versionen haben dieselben Axiome, Annotationen und Fakten.</translation>
    </message>
    <message>
        <source>caused by adding</source>
        <translation>verursacht durch Hinzufügen von</translation>
    </message>
    <message>
        <source>caused by removing</source>
        <translation>verursacht durch Entfernen von</translation>
    </message>
    <message>
        <source>from an import</source>
        <translation>aus einem Import</translation>
    </message>
    <message numerus="yes">
        <source>breaking {change|changes}</source>
        <translation>
            <numerusform>inkompatible Änderung</numerusform>
            <numerusform>inkompatible Änderungen</numerusform>
        </translation>
    </message>
    <message>
        <source>Breaking changes</source>
        <translation>Inkompatible Änderungen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more {follows|follow} from these. The JSON report lists all.</source>
        <translation>
            <numerusform>%Ln weitere folgt daraus. Der JSON-Bericht führt alle auf.</numerusform>
            <numerusform>%Ln weitere folgen daraus. Der JSON-Bericht führt alle auf.</numerusform>
        </translation>
    </message>
    <message>
        <source>stated</source>
        <translation>angegeben</translation>
    </message>
    <message>
        <source>No longer follows</source>
        <translation>Folgt nicht mehr</translation>
    </message>
    <message>
        <source>Now follows</source>
        <translation>Folgt jetzt</translation>
    </message>
    <message>
        <source>Entailments among imported terms</source>
        <translation>Folgerungen zwischen importierten Termen</translation>
    </message>
    <message>
        <source>Other entailments gained and lost</source>
        <translation>Weitere gewonnene und verlorene Folgerungen</translation>
    </message>
    <message>
        <source>These follow from those above, or were stated of a term that was added or removed.</source>
        <translation>Diese folgen aus den obigen oder waren für einen hinzugefügten oder entfernten Term angegeben.</translation>
    </message>
    <message>
        <source>root cause: %1</source>
        <translation>Grundursache: %1</translation>
    </message>
    <message numerus="yes">
        <source>newly unsatisfiable {class|classes}</source>
        <translation>
            <numerusform>unerfüllbar gewordene Klasse</numerusform>
            <numerusform>unerfüllbar gewordene Klassen</numerusform>
        </translation>
    </message>
    <message>
        <source>Classes that became unsatisfiable</source>
        <translation>Unerfüllbar gewordene Klassen</translation>
    </message>
    <message>
        <source>Classes that are satisfiable again</source>
        <translation>Wieder erfüllbare Klassen</translation>
    </message>
    <message numerus="yes">
        <source>{question|questions} with other answers</source>
        <translation>
            <numerusform>Frage mit anderen Antworten</numerusform>
            <numerusform>Fragen mit anderen Antworten</numerusform>
        </translation>
    </message>
    <message>
        <source>still passes</source>
        <translation>weiterhin erfüllt</translation>
    </message>
    <message>
        <source>now passes</source>
        <translation>jetzt erfüllt</translation>
    </message>
    <message>
        <source>now fails</source>
        <translation>scheitert jetzt</translation>
    </message>
    <message>
        <source>still fails</source>
        <translation>scheitert weiterhin</translation>
    </message>
    <message numerus="yes">
        <source>new {finding|findings}</source>
        <translation>
            <numerusform>neuer Befund</numerusform>
            <numerusform>neue Befunde</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{finding|findings} fixed</source>
        <translation>
            <numerusform>Befund behoben</numerusform>
            <numerusform>Befunde behoben</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{finding|findings} gone</source>
        <translation>
            <numerusform>Befund entfallen</numerusform>
            <numerusform>Befunde entfallen</numerusform>
        </translation>
    </message>
    <message>
        <source>New findings</source>
        <translation>Neue Befunde</translation>
    </message>
    <message>
        <source>Fixed findings</source>
        <translation>Behobene Befunde</translation>
    </message>
    <message>
        <source>Findings that are gone</source>
        <translation>Entfallene Befunde</translation>
    </message>
    <message>
        <source>Their objects were deleted, so they do not count as fixed.</source>
        <translation>Ihre Objekte wurden gelöscht, daher gelten sie nicht als behoben.</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Kennzahl</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Zweig</translation>
    </message>
    <message>
        <source>datatype</source>
        <translation>Datentyp</translation>
    </message>
    <message>
        <source>object property</source>
        <translation>Objekteigenschaft</translation>
    </message>
    <message>
        <source>data property</source>
        <translation>Dateneigenschaft</translation>
    </message>
    <message>
        <source>annotation property</source>
        <translation>Annotationseigenschaft</translation>
    </message>
    <message>
        <source>individual</source>
        <translation>Individuum</translation>
    </message>
    <message>
        <source>breaking</source>
        <translation>inkompatibel</translation>
    </message>
    <message>
        <source>moved from %1 to %2</source>
        <translation>von %1 nach %2 verschoben</translation>
    </message>
    <message numerus="yes">
        <source>{term|terms} added</source>
        <translation>
            <numerusform>Term hinzugefügt</numerusform>
            <numerusform>Terme hinzugefügt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{term|terms} removed</source>
        <translation>
            <numerusform>Term entfernt</numerusform>
            <numerusform>Terme entfernt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{term|terms} deprecated</source>
        <translation>
            <numerusform>Term veraltet</numerusform>
            <numerusform>Terme veraltet</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{term|terms} changed</source>
        <translation>
            <numerusform>Term geändert</numerusform>
            <numerusform>Terme geändert</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>imported {term|terms} changed</source>
        <translation>
            <numerusform>importierter Term geändert</numerusform>
            <numerusform>importierte Terme geändert</numerusform>
        </translation>
    </message>
    <message>
        <source>Removed terms</source>
        <translation>Entfernte Terme</translation>
    </message>
    <message>
        <source>Deprecated terms</source>
        <translation>Als veraltet markierte Terme</translation>
    </message>
    <message>
        <source>Suggested renames</source>
        <translation>Vermutete Umbenennungen</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Verschiebungen</translation>
    </message>
    <message>
        <source>Changed terms</source>
        <translation>Geänderte Terme</translation>
    </message>
    <message>
        <source>Added terms</source>
        <translation>Hinzugefügte Terme</translation>
    </message>
    <message>
        <source>Ontology headers</source>
        <translation>Köpfe der Ontologien</translation>
    </message>
    <message>
        <source>Headers of imports</source>
        <translation>Köpfe der Importe</translation>
    </message>
    <message>
        <source>Changes that came from imports</source>
        <translation>Änderungen aus Importen</translation>
    </message>
    <message numerus="yes">
        <source>open {note|notes}</source>
        <translation>
            <numerusform>offene Notiz</numerusform>
            <numerusform>offene Notizen</numerusform>
        </translation>
    </message>
    <message>
        <source>Review notes</source>
        <translation>Review-Notizen</translation>
    </message>
    <message>
        <source>gone</source>
        <translation>entfallen</translation>
    </message>
    <message>
        <source>The least complete classes, against the least complete constraints.</source>
        <translation>Die unvollständigsten Klassen gegen die unvollständigsten Constraints.</translation>
    </message>
    <message>
        <source>Gone: the object of a finding in the baseline was deleted or renamed, so nothing was fixed.</source>
        <translation>Entfallen: Das Objekt eines Befunds der Baseline wurde gelöscht oder umbenannt, behoben wurde also nichts.</translation>
    </message>
    <message>
        <source>%1 open, %2 settled</source>
        <translation>%1 offen, %2 erledigt</translation>
    </message>
    <message>
        <source>Gone with the object that was deleted</source>
        <translation>Mit dem gelöschten Objekt entfallen</translation>
    </message>
    <message>
        <source>with unsaved edits</source>
        <translation>mit ungespeicherten Änderungen</translation>
    </message>
    <message>
        <source>with uncommitted changes</source>
        <translation>mit Änderungen ohne Commit</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Version IRI</source>
        <translation>Versions-IRI</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revision</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>New since the baseline</source>
        <translation>Neu seit der Baseline</translation>
    </message>
    <message>
        <source>Findings of other constraints</source>
        <translation>Befunde anderer Constraints</translation>
    </message>
    <message>
        <source>These are the worst %1.</source>
        <translation>Dies sind die schlechtesten %1.</translation>
    </message>
    <message>
        <source>%1 stands for %2</source>
        <translation>%1 steht für %2</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>What is wrong</source>
        <translation>Was nicht stimmt</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Stelle</translation>
    </message>
    <message>
        <source>For each: %1</source>
        <translation>Jeweils: %1</translation>
    </message>
    <message>
        <source>No violation</source>
        <translation>Kein Verstoß</translation>
    </message>
    <message>
        <source>Nothing to check</source>
        <translation>Nichts zu prüfen</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Betrifft</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>%1 new, %2 fixed</source>
        <translation>%1 neu, %2 behoben</translation>
    </message>
    <message>
        <source>%1 gone</source>
        <translation>%1 entfallen</translation>
    </message>
    <message>
        <source>Since the baseline: %1.</source>
        <translation>Seit der Baseline: %1.</translation>
    </message>
    <message>
        <source>settled</source>
        <comment>of a note</comment>
        <translation>erledigt</translation>
    </message>
    <message>
        <source>open</source>
        <comment>of a note</comment>
        <translation>offen</translation>
    </message>
    <message>
        <source>%1 (no longer there)</source>
        <translation>%1 (nicht mehr vorhanden)</translation>
    </message>
    <message>
        <source>Note (%1): %2</source>
        <translation>Notiz (%1): %2</translation>
    </message>
    <message>
        <source>gone with the object that was deleted:</source>
        <translation>mit dem gelöschten Objekt entfallen:</translation>
    </message>
    <message>
        <source>Since the baseline: %1, completeness %2 → %3</source>
        <translation>Seit der Baseline: %1, Vollständigkeit %2 → %3</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Zusammenfassung</translation>
    </message>
    <message>
        <source>In the baseline</source>
        <translation>In der Baseline</translation>
    </message>
    <message>
        <source>Only implied</source>
        <translation>Nur impliziert</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Behoben</translation>
    </message>
    <message>
        <source>Gone</source>
        <translation>Entfallen</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Constraint’s id</source>
        <translation>ID des Constraints</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Baseline</translation>
    </message>
    <message>
        <source>Reason for the waiver</source>
        <translation>Grund der Ausnahme</translation>
    </message>
    <message>
        <source>Waived by</source>
        <translation>Ausgenommen von</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>known</source>
        <translation>bekannt</translation>
    </message>
    <message>
        <source>Checked</source>
        <translation>Geprüft</translation>
    </message>
    <message>
        <source>Violating</source>
        <translation>Mit Verstoß</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>Zweige</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Terme</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Autor</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>%1 can have no instance, because %2 can have none.</source>
        <translation>%1 kann keine Instanz haben, weil %2 keine haben kann.</translation>
    </message>
    <message>
        <source>%1 became unsatisfiable: it can have no instance.</source>
        <translation>%1 ist unerfüllbar geworden und kann keine Instanz haben.</translation>
    </message>
    <message>
        <source>%1 was removed without being deprecated first.</source>
        <translation>%1 wurde entfernt, ohne zuvor als veraltet markiert zu sein.</translation>
    </message>
    <message>
        <source>It seems to be renamed to %1.</source>
        <translation>Der Term wurde anscheinend in %1 umbenannt.</translation>
    </message>
    <message>
        <source>%1 was %2, and is now %3.</source>
        <translation>%1 war %2 und ist jetzt %3.</translation>
    </message>
    <message>
        <source>%1 is no longer a subclass of %2.</source>
        <translation>%1 ist keine Unterklasse von %2 mehr.</translation>
    </message>
    <message>
        <source>%1 is no longer a sub-property of %2.</source>
        <translation>%1 ist keine Untereigenschaft von %2 mehr.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message numerus="yes">
        <source>%n {finding|findings} of %1 {was|were} not checked again: the constraint is gone or switched off, or the object is left out.</source>
        <translation>
            <numerusform>%n Befund von %1 wurde nicht erneut geprüft: Das Constraint fehlt oder ist ausgeschaltet, oder das Objekt ist ausgelassen.</numerusform>
            <numerusform>%n Befunde von %1 wurden nicht erneut geprüft: Das Constraint fehlt oder ist ausgeschaltet, oder das Objekt ist ausgelassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Checks passed</source>
        <translation>Bestandene Prüfungen</translation>
    </message>
    <message>
        <source>Objects complete</source>
        <translation>Vollständige Objekte</translation>
    </message>
    <message>
        <source>Statements not at fault</source>
        <translation>Aussagen ohne fehlerhaften Wert</translation>
    </message>
    <message>
        <source>Checks of terms passed</source>
        <translation>Bestandene Prüfungen von Termen</translation>
    </message>
    <message>
        <source>In %1: %2</source>
        <translation>In „%1“: %2</translation>
    </message>
    <message>
        <source>The reasoner used some axioms only in part, so an entailment that is shown as gained or lost may hold in both versions.</source>
        <translation>Der Reasoner hat manche Axiome nur teilweise genutzt, daher kann eine als gewonnen oder verloren gezeigte Folgerung in beiden Versionen gelten.</translation>
    </message>
    <message>
        <source>The data in the store is checked, but not compared.</source>
        <translation>Die Daten im Store werden geprüft, aber nicht verglichen.</translation>
    </message>
    <message>
        <source>The two versions are read with different reasoners, so entailments and findings may differ where the files do not.</source>
        <translation>Die beiden Versionen werden mit verschiedenen Reasonern gelesen, daher können Folgerungen und Befunde abweichen, wo die Dateien gleich sind.</translation>
    </message>
    <message>
        <source>ontology with no IRI</source>
        <translation>Ontologie ohne IRI</translation>
    </message>
    <message>
        <source>blank nodes</source>
        <translation>leere Knoten</translation>
    </message>
    <message>
        <source>This is part of no og:Note or og:NoteOutcome. Nothing else is read from a file of review notes.</source>
        <translation>Dies gehört zu keiner og:Note und keinem og:NoteOutcome. Aus einer Datei mit Review-Notizen wird nichts anderes gelesen.</translation>
    </message>
    <message>
        <source>Another review note, at %1, has this IRI.</source>
        <translation>Eine andere Review-Notiz, in %1, hat diesen IRI.</translation>
    </message>
    <message>
        <source>None of the files has the review note that this is about.</source>
        <translation>Keine der Dateien enthält die Review-Notiz, auf die sich dies bezieht.</translation>
    </message>
    <message>
        <source>An og:NoteOutcome needs the IRI of an og:note, and an og:outcome.</source>
        <translation>Ein og:NoteOutcome braucht den IRI einer og:note und ein og:outcome.</translation>
    </message>
    <message>
        <source>This review note has more than one og:%1. Each note needs an IRI of its own.</source>
        <translation>Diese Review-Notiz hat mehr als ein og:%1. Jede Notiz braucht einen eigenen IRI.</translation>
    </message>
    <message>
        <source>og:%1 means nothing in this record, and is ignored.</source>
        <translation>og:%1 bedeutet in diesem Eintrag nichts und wird übergangen.</translation>
    </message>
    <message>
        <source>The og:outcome of a review note is og:Open, og:Settled or og:Withdrawn.</source>
        <translation>Das og:outcome einer Review-Notiz ist og:Open, og:Settled oder og:Withdrawn.</translation>
    </message>
    <message>
        <source>Write the time of a review note as 2025-03-31 or as 2025-03-31T14:30:00Z.</source>
        <translation>Schreiben Sie den Zeitpunkt einer Review-Notiz als 2025-03-31 oder als 2025-03-31T14:30:00Z.</translation>
    </message>
    <message>
        <source>The og:%1 of a review note is 16 hexadecimal digits.</source>
        <translation>Das og:%1 einer Review-Notiz besteht aus 16 Hexadezimalziffern.</translation>
    </message>
    <message>
        <source>The og:onChange of a review note is true or false.</source>
        <translation>Das og:onChange einer Review-Notiz ist true oder false.</translation>
    </message>
    <message>
        <source>A review note is on one thing: an axiom or a change, a violation, or a clash.</source>
        <translation>Eine Review-Notiz betrifft nur eines: ein Axiom oder eine Änderung, einen Verstoß oder einen Widerspruch.</translation>
    </message>
    <message>
        <source>A review note needs one og:focus, which is the IRI of a term.</source>
        <translation>Eine Review-Notiz braucht genau ein og:focus, den IRI eines Terms.</translation>
    </message>
    <message>
        <source>A review note needs its text, in quotes, as og:said.</source>
        <translation>Eine Review-Notiz braucht ihren Text, in Anführungszeichen, als og:said.</translation>
    </message>
    <message>
        <source>complete before</source>
        <translation>vorher vollständig</translation>
    </message>
    <message numerus="yes">
        <source>of %Ln {term|terms}</source>
        <translation>
            <numerusform>von %Ln Term</numerusform>
            <numerusform>von %Ln Termen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>of %Ln {instance|instances}</source>
        <translation>
            <numerusform>von %Ln Instanz</numerusform>
            <numerusform>von %Ln Instanzen</numerusform>
        </translation>
    </message>
    <message>
        <source>now %1</source>
        <translation>jetzt %1</translation>
    </message>
    <message>
        <source>was %1</source>
        <translation>vorher %1</translation>
    </message>
    <message>
        <source>A term was removed without being deprecated, a term has changed its kind, a subsumption is lost, or a class has become unsatisfiable.</source>
        <translation>Ein Term wurde entfernt, ohne als veraltet markiert zu sein, ein Term hat seine Art geändert, eine Subsumtion ist verloren, oder eine Klasse ist unerfüllbar geworden.</translation>
    </message>
    <message>
        <source>Axioms, annotations and facts, added and removed.</source>
        <translation>Hinzugefügte und entfernte Axiome, Annotationen und Fakten.</translation>
    </message>
    <message>
        <source>Subsumptions and types, gained and lost.</source>
        <translation>Gewonnene und verlorene Subsumtionen und Typen.</translation>
    </message>
    <message numerus="yes">
        <source>of %Ln breaking</source>
        <translation>
            <numerusform>von %Ln inkompatibel</numerusform>
            <numerusform>von %Ln inkompatibel</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{term|terms}</source>
        <translation>
            <numerusform>Term</numerusform>
            <numerusform>Terme</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{axiom|axioms}</source>
        <translation>
            <numerusform>Axiom</numerusform>
            <numerusform>Axiome</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{entailment|entailments}</source>
        <translation>
            <numerusform>Folgerung</numerusform>
            <numerusform>Folgerungen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln fixed</source>
        <translation>
            <numerusform>%Ln behoben</numerusform>
            <numerusform>%Ln behoben</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln gone</source>
        <translation>
            <numerusform>%Ln entfallen</numerusform>
            <numerusform>%Ln entfallen</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 with unsaved edits</source>
        <translation>%1 mit ungespeicherten Änderungen</translation>
    </message>
    <message>
        <source>no cause found</source>
        <translation>keine Ursache gefunden</translation>
    </message>
    <message>
        <source>Entailments gained</source>
        <translation>Gewonnene Folgerungen</translation>
    </message>
    <message>
        <source>Entailments lost</source>
        <translation>Verlorene Folgerungen</translation>
    </message>
    <message>
        <source>Between imported terms</source>
        <translation>Zwischen importierten Termen</translation>
    </message>
    <message>
        <source>as before</source>
        <translation>wie zuvor</translation>
    </message>
    <message>
        <source>Newly unsatisfiable</source>
        <translation>Unerfüllbar geworden</translation>
    </message>
    <message>
        <source>No longer unsatisfiable</source>
        <translation>Nicht mehr unerfüllbar</translation>
    </message>
    <message>
        <source>Findings gone with their objects</source>
        <translation>Mit ihren Objekten entfallene Befunde</translation>
    </message>
    <message>
        <source>%1, in the old version</source>
        <translation>%1, in der alten Version</translation>
    </message>
    <message>
        <source>by adding %1</source>
        <translation>durch Hinzufügen von %1</translation>
    </message>
    <message>
        <source>by removing %1</source>
        <translation>durch Entfernen von %1</translation>
    </message>
    <message>
        <source>settled</source>
        <translation>erledigt</translation>
    </message>
    <message numerus="yes">
        <source>%Ln {note|notes}</source>
        <translation>
            <numerusform>%Ln Notiz</numerusform>
            <numerusform>%Ln Notizen</numerusform>
        </translation>
    </message>
    <message>
        <source>The open files have not been saved yet, so they have no older version.</source>
        <translation>Die offenen Dateien wurden noch nicht gespeichert und haben daher keine ältere Version.</translation>
    </message>
    <message>
        <source>in place of %1</source>
        <translation>anstelle von %1</translation>
    </message>
    <message>
        <source>The files as saved</source>
        <translation>Gespeicherte Dateien</translation>
    </message>
    <message>
        <source>The last commit</source>
        <translation>Letzter Commit</translation>
    </message>
    <message>
        <source>saved files</source>
        <translation>gespeicherte Dateien</translation>
    </message>
    <message>
        <source>A tag, a branch or a commit, such as HEAD~3</source>
        <translation>Ein Tag, ein Branch, ein Commit oder etwa HEAD~3</translation>
    </message>
    <message>
        <source>Asking git…</source>
        <translation>Git wird abgefragt…</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Compare with a revision</source>
        <translation>Mit einer Revision vergleichen</translation>
    </message>
    <message>
        <source>Kind of revision</source>
        <translation>Art der Revision</translation>
    </message>
    <message>
        <source>Revisions</source>
        <translation>Revisionen</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Asking git</source>
        <translation>Git wird abgefragt</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Tags</translation>
    </message>
    <message>
        <source>Branches</source>
        <comment>of git</comment>
        <translation>Branches</translation>
    </message>
    <message>
        <source>Commits</source>
        <translation>Commits</translation>
    </message>
    <message>
        <source>An ontology with no IRI</source>
        <translation>Eine Ontologie ohne IRI</translation>
    </message>
    <message>
        <source>probably renamed from %1</source>
        <translation>hieß vermutlich %1</translation>
    </message>
    <message>
        <source>probably renamed to %1</source>
        <translation>vermutlich in %1 umbenannt</translation>
    </message>
    <message>
        <source>Moved terms</source>
        <translation>Verschobene Terme</translation>
    </message>
    <message>
        <source>Ontology header</source>
        <translation>Kopf der Ontologie</translation>
    </message>
    <message>
        <source>The comparison may be incomplete</source>
        <translation>Der Vergleich kann unvollständig sein</translation>
    </message>
    <message>
        <source>Those that follow from others</source>
        <translation>Solche, die aus anderen folgen</translation>
    </message>
    <message>
        <source>From imports</source>
        <translation>Aus Importen</translation>
    </message>
    <message>
        <source>Declarations that the other version implies</source>
        <translation>Deklarationen, die die andere Version impliziert</translation>
    </message>
    <message>
        <source>Report as an E&amp;xcel workbook…</source>
        <translation>Bericht als E&amp;xcel-Arbeitsmappe…</translation>
    </message>
    <message>
        <source>Report as Mar&amp;kdown…</source>
        <translation>Bericht als Mar&amp;kdown…</translation>
    </message>
    <message>
        <source>Terms with no finding</source>
        <translation>Terme ohne Befund</translation>
    </message>
    <message>
        <source>Complete individuals</source>
        <translation>Vollständige Individuen</translation>
    </message>
    <message>
        <source>Not read yet.</source>
        <translation>Noch nicht gelesen.</translation>
    </message>
    <message>
        <source>Last %1</source>
        <translation>Letzte %1</translation>
    </message>
    <message>
        <source>In the repository, this file was then %1.</source>
        <translation>Im Repository war diese Datei damals %1.</translation>
    </message>
    <message>
        <source>Neither revision has this file.</source>
        <translation>Keine der beiden Revisionen hat diese Datei.</translation>
    </message>
    <message numerus="yes">
        <source>direct {entailment|entailments} gained</source>
        <translation>
            <numerusform>direkte Folgerung gewonnen</numerusform>
            <numerusform>direkte Folgerungen gewonnen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>direct {entailment|entailments} lost</source>
        <translation>
            <numerusform>direkte Folgerung verloren</numerusform>
            <numerusform>direkte Folgerungen verloren</numerusform>
        </translation>
    </message>
    <message>
        <source>The ontology is inconsistent, so its entailments cannot be relied on.</source>
        <translation>Die Ontologie ist inkonsistent, daher ist auf ihre Folgerungen kein Verlass.</translation>
    </message>
    <message>
        <source>Now follows: %1</source>
        <translation>Folgt jetzt: %1</translation>
    </message>
    <message>
        <source>No longer follows: %1</source>
        <translation>Folgt nicht mehr: %1</translation>
    </message>
    <message>
        <source>Indirect ones, and those of added terms</source>
        <translation>Indirekte und die hinzugefügter Terme</translation>
    </message>
    <message>
        <source>Indirect ones, and those of removed terms</source>
        <translation>Indirekte und die entfernter Terme</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::AnswerForm</name>
    <message>
        <source>Which of these is true</source>
        <translation>Was davon zutrifft</translation>
    </message>
    <message>
        <source>Keep the old value too</source>
        <translation>Den alten Wert auch behalten</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Antworten</translation>
    </message>
    <message>
        <source>The others that get this answer</source>
        <translation>Die anderen, die diese Antwort erhalten</translation>
    </message>
    <message>
        <source>Why is it an exception?</source>
        <translation>Warum ist es eine Ausnahme?</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Festhalten</translation>
    </message>
    <message>
        <source>Don’t know</source>
        <translation>Weiß nicht</translation>
    </message>
    <message>
        <source>Exception…</source>
        <translation>Ausnahme…</translation>
    </message>
    <message>
        <source>The constraint is right, but does not apply here</source>
        <translation>Das Constraint stimmt, gilt hier aber nicht</translation>
    </message>
    <message>
        <source>Take it anyway</source>
        <translation>Trotzdem übernehmen</translation>
    </message>
    <message>
        <source>Leave it</source>
        <translation>Lassen</translation>
    </message>
    <message>
        <source>The same for others (%1)…</source>
        <translation>Ebenso für andere (%1)…</translation>
    </message>
    <message>
        <source>Trying the answer</source>
        <translation>Antwort wird erprobt</translation>
    </message>
    <message>
        <source>This answer contradicts what is known.</source>
        <translation>Diese Antwort widerspricht dem Bekannten.</translation>
    </message>
    <message>
        <source>This answer would break another constraint.</source>
        <translation>Diese Antwort würde ein anderes Constraint verletzen.</translation>
    </message>
    <message>
        <source>The answer could not be saved. %1</source>
        <translation>Die Antwort konnte nicht gespeichert werden. %1</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::Banner</name>
    <message>
        <source>What went wrong</source>
        <translation>Was schiefging</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Prüfung läuft…</translation>
    </message>
    <message>
        <source>The results below are out of date until this is done.</source>
        <translation>Bis dahin sind die Ergebnisse unten veraltet.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>The results below are out of date.</source>
        <translation>Die Ergebnisse unten sind veraltet.</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>Erneut prüfen</translation>
    </message>
    <message>
        <source>This is a partial check.</source>
        <translation>Dies ist eine Teilprüfung.</translation>
    </message>
    <message>
        <source>Only the instances of %1 are checked and counted.</source>
        <translation>Nur die Instanzen von %1 werden geprüft und gezählt.</translation>
    </message>
    <message>
        <source>Check everything</source>
        <translation>Alles prüfen</translation>
    </message>
    <message>
        <source>The results may be incomplete without %1</source>
        <translation>Die Ergebnisse können unvollständig sein ohne %1</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Ort angeben…</translation>
    </message>
    <message>
        <source>Download…</source>
        <translation>Herunterladen…</translation>
    </message>
    <message>
        <source>List them…</source>
        <translation>Auflisten…</translation>
    </message>
    <message>
        <source>Go without</source>
        <translation>Verzichten</translation>
    </message>
    <message>
        <source>Nothing was checked with it.</source>
        <translation>Damit wurde nichts geprüft.</translation>
    </message>
    <message>
        <source>Mend the line and save the file: it is read again at once.</source>
        <translation>Korrigieren Sie die Zeile und speichern Sie die Datei: Sie wird sofort neu gelesen.</translation>
    </message>
    <message>
        <source>Mend the cause, or change the open files.</source>
        <translation>Beheben Sie die Ursache, oder ändern Sie die offenen Dateien.</translation>
    </message>
    <message>
        <source>The results below are the last good ones, and out of date.</source>
        <translation>Die Ergebnisse unten sind die letzten gültigen und veraltet.</translation>
    </message>
    <message>
        <source>The DL reasoner gave no result.</source>
        <translation>Der DL-Reasoner hat kein Ergebnis geliefert.</translation>
    </message>
    <message>
        <source>The files could not be checked.</source>
        <translation>Die Dateien konnten nicht geprüft werden.</translation>
    </message>
    <message>
        <source>Use the built-in reasoner</source>
        <translation>Eingebauten Reasoner nutzen</translation>
    </message>
    <message>
        <source>Stop comparing</source>
        <translation>Nicht mehr vergleichen</translation>
    </message>
    <message>
        <source>Go back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Files…</source>
        <translation>Dateien…</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>The data cannot be read without %1</source>
        <translation>Ohne %1 lassen sich die Daten nicht lesen</translation>
    </message>
    <message>
        <source>A JSON-LD context is missing.</source>
        <translation>Ein JSON-LD-Kontext fehlt.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::ChangesPage</name>
    <message>
        <source>Shows your unsaved edits.</source>
        <translation>Zeigt Ihre ungespeicherten Änderungen.</translation>
    </message>
    <message>
        <source>Shows what is not committed yet.</source>
        <translation>Zeigt, was noch in keinem Commit ist.</translation>
    </message>
    <message>
        <source>A tag, branch or commit…</source>
        <translation>Tag, Branch oder Commit…</translation>
    </message>
    <message>
        <source>Shows what changed since a release, or on this branch.</source>
        <translation>Zeigt, was sich seit einer Veröffentlichung oder in diesem Branch geändert hat.</translation>
    </message>
    <message>
        <source>Another file or workspace…</source>
        <translation>Andere Datei oder Arbeitsbereich…</translation>
    </message>
    <message>
        <source>It is read with its own imports and catalog.</source>
        <translation>Wird mit eigenen Importen und eigenem Katalog gelesen.</translation>
    </message>
    <message>
        <source>Choose the old version</source>
        <translation>Alte Version wählen</translation>
    </message>
    <message>
        <source>Compare two versions…</source>
        <translation>Zwei Versionen vergleichen…</translation>
    </message>
    <message>
        <source>The comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>As a &amp;web page…</source>
        <translation>Als &amp;Webseite…</translation>
    </message>
    <message>
        <source>As &amp;Markdown, for a pull request…</source>
        <translation>Als &amp;Markdown, für einen Pull-Request…</translation>
    </message>
    <message>
        <source>As &amp;text…</source>
        <translation>Als &amp;Text…</translation>
    </message>
    <message>
        <source>As &amp;JSON…</source>
        <translation>Als &amp;JSON…</translation>
    </message>
    <message>
        <source>Choose the new version</source>
        <translation>Neue Version wählen</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Vergleichen mit</translation>
    </message>
    <message>
        <source>Comparison or history</source>
        <translation>Vergleich oder Verlauf</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Choose a version</source>
        <translation>Version wählen</translation>
    </message>
    <message>
        <source>Compare with an older version</source>
        <translation>Mit einer älteren Version vergleichen</translation>
    </message>
    <message>
        <source>See what changed in meaning, what follows from it, and what it breaks.</source>
        <translation>Sehen Sie, was sich an der Bedeutung geändert hat, was daraus folgt und was inkompatibel ist.</translation>
    </message>
    <message>
        <source>No changes</source>
        <translation>Keine Änderungen</translation>
    </message>
    <message>
        <source>Both versions have the same axioms, annotations and facts. Syntax, order and prefixes make no difference.</source>
        <translation>Beide Versionen haben dieselben Axiome, Annotationen und Fakten. Syntax, Reihenfolge und Präfixe spielen keine Rolle.</translation>
    </message>
    <message>
        <source>There are no revisions to offer: git does not track these files, or is not installed.</source>
        <translation>Es stehen keine Revisionen zur Wahl: Git verwaltet diese Dateien nicht oder ist nicht installiert.</translation>
    </message>
    <message>
        <source>You can compare with another version:</source>
        <translation>Sie können mit einer anderen Version vergleichen:</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::ChartPanel</name>
    <message>
        <source>What the chart shows</source>
        <translation>Was das Diagramm zeigt</translation>
    </message>
    <message>
        <source>By class</source>
        <translation>Nach Klasse</translation>
    </message>
    <message>
        <source>By constraint</source>
        <translation>Nach Constraint</translation>
    </message>
    <message>
        <source>Class × constraint</source>
        <translation>Klasse × Constraint</translation>
    </message>
    <message>
        <source>Go &amp;up to the parent class</source>
        <translation>Zur &amp;Oberklasse</translation>
    </message>
    <message>
        <source>&amp;Chart</source>
        <translation>&amp;Diagramm</translation>
    </message>
    <message>
        <source>Chart as P&amp;NG…</source>
        <translation>Diagramm als PN&amp;G…</translation>
    </message>
    <message>
        <source>Chart as &amp;PDF…</source>
        <translation>Diagramm als &amp;PDF…</translation>
    </message>
    <message>
        <source>Chart’s nu&amp;mbers as CSV…</source>
        <translation>&amp;Zahlen des Diagramms als CSV…</translation>
    </message>
    <message>
        <source>All classes</source>
        <translation>Alle Klassen</translation>
    </message>
    <message>
        <source>Charting</source>
        <translation>Diagramm wird erstellt</translation>
    </message>
    <message>
        <source>No constraint checks anything here.</source>
        <translation>Hier prüft kein Constraint etwas.</translation>
    </message>
    <message>
        <source>Completeness</source>
        <translation>Vollständigkeit</translation>
    </message>
    <message>
        <source>chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Ch&amp;art as a table</source>
        <translation>Diagramm als &amp;Tabelle</translation>
    </message>
    <message>
        <source>By branch</source>
        <translation>Nach Zweig</translation>
    </message>
    <message>
        <source>No class here has instances. The chart by branch shows how complete the classes themselves are.</source>
        <translation>Keine Klasse hier hat Instanzen. Das Diagramm nach Zweig zeigt, wie vollständig die Klassen selbst sind.</translation>
    </message>
    <message>
        <source>There is no branch here in which a term is checked.</source>
        <translation>Hier gibt es keinen Zweig, in dem ein Term geprüft wird.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::ChartTable</name>
    <message>
        <source>Completeness table</source>
        <translation>Vollständigkeitstabelle</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::ChartView</name>
    <message>
        <source>Completeness chart</source>
        <translation>Vollständigkeitsdiagramm</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::Comparer</name>
    <message>
        <source>Asking git</source>
        <translation>Git wird abgefragt</translation>
    </message>
    <message>
        <source>Reading the old version</source>
        <translation>Alte Version wird gelesen</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Vergleich</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::ComparisonNotice</name>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>What went wrong</source>
        <translation>Was schiefging</translation>
    </message>
    <message>
        <source>The comparison was stopped.</source>
        <translation>Der Vergleich wurde angehalten.</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Vergleich läuft…</translation>
    </message>
    <message>
        <source>The changes below are out of date.</source>
        <translation>Die Änderungen unten sind veraltet.</translation>
    </message>
    <message>
        <source>The changes below are still those from “%1”.</source>
        <translation>Die Änderungen unten sind noch die gegenüber „%1“.</translation>
    </message>
    <message>
        <source>Mend the line and try again, or choose another version.</source>
        <translation>Korrigieren Sie die Zeile und versuchen Sie es erneut, oder wählen Sie eine andere Version.</translation>
    </message>
    <message>
        <source>Choose another version to compare with.</source>
        <translation>Wählen Sie eine andere Version zum Vergleich.</translation>
    </message>
    <message>
        <source>The old version could not be read.</source>
        <translation>Die alte Version konnte nicht gelesen werden.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::Controller</name>
    <message>
        <source>Checking</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Working out the reasons</source>
        <translation>Gründe werden ermittelt</translation>
    </message>
    <message>
        <source>%1 was not written</source>
        <translation>%1 wurde nicht geschrieben</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>%1 wird geschrieben</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::DiagramView</name>
    <message>
        <source>Drop on a frame to join it.</source>
        <translation>Zum Beitreten auf einem Rahmen ablegen.</translation>
    </message>
    <message>
        <source>Join “%1” under %2</source>
        <translation>„%1“ unter %2 beitreten</translation>
    </message>
    <message>
        <source>This frame cannot be joined. Select siblings and choose a repair.</source>
        <translation>Diesem Rahmen kann nichts beitreten. Wählen Sie Geschwister und eine Reparatur.</translation>
    </message>
    <message>
        <source>Hierarchy diagram</source>
        <translation>Hierarchiediagramm</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::DifferencePanel</name>
    <message>
        <source>Filter changes</source>
        <translation>Änderungen filtern</translation>
    </message>
    <message>
        <source>Note on this change…</source>
        <translation>Notiz zu dieser Änderung…</translation>
    </message>
    <message>
        <source>Copy this change</source>
        <translation>Diese Änderung kopieren</translation>
    </message>
    <message>
        <source>Parts of the comparison</source>
        <translation>Teile des Vergleichs</translation>
    </message>
    <message>
        <source>What changed</source>
        <translation>Was sich geändert hat</translation>
    </message>
    <message>
        <source>What follows</source>
        <translation>Was daraus folgt</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Selected change</source>
        <translation>Ausgewählte Änderung</translation>
    </message>
    <message>
        <source>Listing changes</source>
        <translation>Änderungen werden aufgelistet</translation>
    </message>
    <message>
        <source>No axiom has changed.</source>
        <translation>Kein Axiom hat sich geändert.</translation>
    </message>
    <message>
        <source>Nothing follows: both versions have the same subsumptions, types and answers.</source>
        <translation>Nichts folgt daraus: Beide Versionen haben dieselben Subsumtionen, Typen und Antworten.</translation>
    </message>
    <message>
        <source>No finding is new, fixed or gone.</source>
        <translation>Kein Befund ist neu, behoben oder entfallen.</translation>
    </message>
    <message>
        <source>Nothing here matches the filter.</source>
        <translation>Hier passt nichts zum Filter.</translation>
    </message>
    <message>
        <source>Copying</source>
        <translation>Wird kopiert</translation>
    </message>
    <message>
        <source>There are no constraints, so no findings were compared. “Review the ontology” on the Review page turns on the built-in ones.</source>
        <translation>Es gibt keine Constraints, daher wurden keine Befunde verglichen. „Die Ontologie begutachten“ auf der Seite „Befunde“ schaltet die eingebauten ein.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::EditBanner</name>
    <message>
        <source>Choose a version…</source>
        <translation>Fassung wählen…</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>%1 has changed on disk.</source>
        <translation>%1 wurde auf dem Datenträger geändert.</translation>
    </message>
    <message>
        <source>Your unsaved edits are kept, and the results are for your version.</source>
        <translation>Ihre ungespeicherten Änderungen bleiben erhalten, und die Ergebnisse gelten für Ihre Fassung.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::EditSession</name>
    <message>
        <source>Nothing was changed, as Ontogauge met a fault of its own: %1</source>
        <translation>Nichts wurde geändert, da in Ontogauge ein interner Fehler auftrat: %1</translation>
    </message>
    <message>
        <source>Open an ontology first.</source>
        <translation>Öffnen Sie zuerst eine Ontologie.</translation>
    </message>
    <message>
        <source>Add constraint</source>
        <translation>Constraint hinzufügen</translation>
    </message>
    <message>
        <source>Edit constraint</source>
        <translation>Constraint bearbeiten</translation>
    </message>
    <message>
        <source>Delete constraint</source>
        <translation>Constraint löschen</translation>
    </message>
    <message>
        <source>Switch pattern on</source>
        <translation>Muster einschalten</translation>
    </message>
    <message>
        <source>Switch pattern off</source>
        <translation>Muster ausschalten</translation>
    </message>
    <message>
        <source>Use a copy of %1</source>
        <translation>Eine Kopie von %1 verwenden</translation>
    </message>
    <message>
        <source>Switch pattern</source>
        <translation>Muster umschalten</translation>
    </message>
    <message>
        <source>Undoing</source>
        <translation>Wird rückgängig gemacht</translation>
    </message>
    <message>
        <source>Redoing</source>
        <translation>Wird wiederholt</translation>
    </message>
    <message>
        <source>Preparing for edits</source>
        <translation>Bearbeitung wird vorbereitet</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::FilesDialog</name>
    <message>
        <source>Read as &amp;shapes</source>
        <translation>Als &amp;Shapes lesen</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>&amp;Locate…</source>
        <translation>&amp;Ort angeben…</translation>
    </message>
    <message>
        <source>&amp;Download…</source>
        <translation>He&amp;runterladen…</translation>
    </message>
    <message>
        <source>&amp;Forget this place</source>
        <translation>&amp;Diesen Ort vergessen</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Gelesen als</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>An ordinary file holds axioms, data and constraints. In a file of integrity constraints every axiom is checked, and nothing is concluded from it. A file of shapes is kept apart from the data.</source>
        <translation>Eine gewöhnliche Datei enthält Axiome, Daten und Constraints. In einer Datei mit Integritäts-Constraints wird jedes Axiom geprüft, und nichts wird daraus gefolgert. Eine Shapes-Datei bleibt von den Daten getrennt.</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Hinzufügen…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>ordinary</source>
        <translation>gewöhnlich</translation>
    </message>
    <message>
        <source>integrity constraints</source>
        <translation>Integritäts-Constraints</translation>
    </message>
    <message>
        <source>shapes</source>
        <translation>Shapes</translation>
    </message>
    <message>
        <source>built-in example</source>
        <translation>eingebautes Beispiel</translation>
    </message>
    <message>
        <source>missing import</source>
        <translation>fehlender Import</translation>
    </message>
    <message>
        <source>imported</source>
        <translation>importiert</translation>
    </message>
    <message>
        <source>Read as &amp;integrity constraints</source>
        <translation>Als Integritäts-&amp;Constraints lesen</translation>
    </message>
    <message>
        <source>Read as an &amp;ordinary file</source>
        <translation>Als gewöhnliche Datei &amp;lesen</translation>
    </message>
    <message>
        <source>Open files</source>
        <comment>those that are open</comment>
        <translation>Offene Dateien</translation>
    </message>
    <message>
        <source>missing context</source>
        <translation>fehlender Kontext</translation>
    </message>
    <message>
        <source>JSON-LD context</source>
        <translation>JSON-LD-Kontext</translation>
    </message>
    <message>
        <source>query check</source>
        <translation>Abfrageprüfung</translation>
    </message>
    <message>
        <source>query checks</source>
        <translation>Abfrageprüfungen</translation>
    </message>
    <message>
        <source>profile of query checks</source>
        <translation>Profil von Abfrageprüfungen</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::FindingCommands</name>
    <message>
        <source>Waive all…</source>
        <translation>Alle ausnehmen…</translation>
    </message>
    <message>
        <source>Withdraw all waivers…</source>
        <translation>Alle Ausnahmen zurückziehen…</translation>
    </message>
    <message>
        <source>Selected findings</source>
        <translation>Ausgewählte Befunde</translation>
    </message>
    <message>
        <source>%1 selected</source>
        <translation>%1 ausgewählt</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::FixButtons</name>
    <message>
        <source>Fi&amp;x this finding</source>
        <translation>Diesen &amp;Befund beheben</translation>
    </message>
    <message>
        <source>Find repairs</source>
        <translation>Reparaturen suchen</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::Headline</name>
    <message>
        <source>The share that has no violation.</source>
        <translation>Der Anteil ohne Verstoß.</translation>
    </message>
    <message>
        <source>One for each object and each constraint that it fails.</source>
        <translation>Einer je Objekt und Constraint, das es nicht erfüllt.</translation>
    </message>
    <message>
        <source>The violations where the ontology implies what is asked for, but no one has stated it.</source>
        <translation>Die Verstöße, bei denen die Ontologie das Verlangte impliziert, es aber niemand angegeben hat.</translation>
    </message>
    <message>
        <source>Agreed exceptions. They fail no run and lower no figure.</source>
        <translation>Vereinbarte Ausnahmen. Sie lassen keinen Lauf scheitern und senken keine Kennzahl.</translation>
    </message>
    <message>
        <source>The violations and clashes that the baseline does not have.</source>
        <translation>Die Verstöße und Widersprüche, die die Baseline nicht hat.</translation>
    </message>
    <message>
        <source>The share that had no violation in the baseline.</source>
        <translation>Der Anteil, der in der Baseline keinen Verstoß hatte.</translation>
    </message>
    <message>
        <source>Counting</source>
        <translation>Wird gezählt</translation>
    </message>
    <message>
        <source>only implied</source>
        <translation>nur impliziert</translation>
    </message>
    <message>
        <source>waived</source>
        <translation>ausgenommen</translation>
    </message>
    <message>
        <source>new</source>
        <translation>neu</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>behoben</translation>
    </message>
    <message>
        <source>before</source>
        <translation>vorher</translation>
    </message>
    <message>
        <source>Contradictions and unsatisfiable classes. Each counts as an error.</source>
        <translation>Widersprüche und unerfüllbare Klassen. Jeder Fall zählt als Fehler.</translation>
    </message>
    <message>
        <source>The violations that Fix all can mend. The others need your judgement.</source>
        <translation>Die Verstöße, die „Alle beheben“ korrigieren kann. Die übrigen brauchen Ihr Urteil.</translation>
    </message>
    <message>
        <source>fixable</source>
        <translation>behebbar</translation>
    </message>
    <message>
        <source>Findings of the baseline that were fixed.</source>
        <translation>Die aus der Baseline, die behoben wurden.</translation>
    </message>
    <message>
        <source>Findings of the baseline whose object was deleted. They were not fixed.</source>
        <translation>Befunde der Baseline, deren Objekt gelöscht wurde. Sie wurden nicht behoben.</translation>
    </message>
    <message>
        <source>Since the baseline:</source>
        <translation>Seit der Baseline:</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::HierarchyPage</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Make a &amp;partition</source>
        <translation>&amp;Partition bilden</translation>
    </message>
    <message>
        <source>Make e&amp;xclusive</source>
        <translation>&amp;Exklusiv machen</translation>
    </message>
    <message>
        <source>&amp;Lone subclass</source>
        <translation>Einzelne &amp;Unterklasse</translation>
    </message>
    <message>
        <source>&amp;Role or phase</source>
        <translation>&amp;Rolle oder Phase</translation>
    </message>
    <message>
        <source>&amp;Add a subclass…</source>
        <translation>Unterklasse &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>Classes not e&amp;xclusive with this one</source>
        <translation>&amp;Klassen, die diese nicht ausschließen</translation>
    </message>
    <message>
        <source>&amp;Check the pattern</source>
        <translation>&amp;Muster prüfen</translation>
    </message>
    <message>
        <source>Check the pattern</source>
        <translation>Muster prüfen</translation>
    </message>
    <message>
        <source>No constraint checks these links yet. This makes each one that breaks the pattern a violation.</source>
        <translation>Noch prüft kein Constraint diese Verweise. Damit wird jeder, der das Muster verletzt, zum Verstoß.</translation>
    </message>
    <message>
        <source>&amp;Up a level</source>
        <translation>&amp;Eine Ebene höher</translation>
    </message>
    <message>
        <source>&amp;Go into</source>
        <translation>&amp;Hineingehen</translation>
    </message>
    <message>
        <source>&amp;Next link that breaks the pattern</source>
        <translation>&amp;Nächster Verweis, der das Muster verletzt</translation>
    </message>
    <message>
        <source>&amp;Find in diagram</source>
        <translation>&amp;Im Diagramm suchen</translation>
    </message>
    <message>
        <source>Show a&amp;ll levels</source>
        <translation>&amp;Alle Ebenen anzeigen</translation>
    </message>
    <message>
        <source>Follow the relation &amp;backwards</source>
        <translation>&amp;Der Beziehung rückwärts folgen</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Vergrößern</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Ve&amp;rkleinern</translation>
    </message>
    <message>
        <source>&amp;Actual size</source>
        <translation>&amp;Originalgröße</translation>
    </message>
    <message>
        <source>&amp;Zoom to fit</source>
        <translation>Einpa&amp;ssen</translation>
    </message>
    <message>
        <source>Hierarchy diagram as SVG…</source>
        <translation>Hierarchiediagramm als SVG…</translation>
    </message>
    <message>
        <source>Hierarchy diagram as PNG…</source>
        <translation>Hierarchiediagramm als PNG…</translation>
    </message>
    <message>
        <source>&amp;Hierarchy</source>
        <translation>&amp;Hierarchie</translation>
    </message>
    <message>
        <source>Hierarchy &amp;diagram</source>
        <translation>&amp;Hierarchiediagramm</translation>
    </message>
    <message>
        <source>Lin&amp;ks</source>
        <translation>Ver&amp;weise</translation>
    </message>
    <message>
        <source>The diagram is not drawn yet.</source>
        <translation>Das Diagramm ist noch nicht gezeichnet.</translation>
    </message>
    <message>
        <source>Trying the repair on a copy…</source>
        <translation>Die Reparatur wird an einer Kopie erprobt…</translation>
    </message>
    <message>
        <source>Repairs wait until the check is up to date.</source>
        <translation>Reparaturen warten, bis die Prüfung aktuell ist.</translation>
    </message>
    <message>
        <source>Select siblings with Ctrl or Shift, or drag one into a frame.</source>
        <translation>Mit Strg oder Umschalt wählen, oder in einen Rahmen ziehen.</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>SVG drawings</source>
        <translation>SVG-Zeichnungen</translation>
    </message>
    <message>
        <source>PNG pictures</source>
        <translation>PNG-Bilder</translation>
    </message>
    <message>
        <source>Which links the diagram shows</source>
        <translation>Welche Verweise das Diagramm zeigt</translation>
    </message>
    <message>
        <source>Subclasses</source>
        <translation>Unterklassen</translation>
    </message>
    <message>
        <source>Find in diagram</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Make exclusive</source>
        <translation>Exklusiv machen</translation>
    </message>
    <message>
        <source>Drawing the hierarchy</source>
        <translation>Hierarchie wird gezeichnet</translation>
    </message>
    <message>
        <source>The files have no class. Open an ontology beside them, or add a class with the + button below.</source>
        <translation>Die Dateien haben keine Klasse. Öffnen Sie eine Ontologie dazu, oder fügen Sie unten mit + eine Klasse hinzu.</translation>
    </message>
    <message>
        <source>The files state no link of this relation. Choose another, or add a file of data.</source>
        <translation>Die Dateien geben keinen Verweis dieser Beziehung an. Wählen Sie eine andere, oder fügen Sie eine Datei mit Daten hinzu.</translation>
    </message>
    <message>
        <source>of links are in a partition</source>
        <translation>der Verweise in Partitionen</translation>
    </message>
    <message>
        <source>meet the strict Subclass ODP</source>
        <translation>erfüllen das strenge ODP</translation>
    </message>
    <message>
        <source>meet the Subclass ODP</source>
        <translation>erfüllen das ODP</translation>
    </message>
    <message>
        <source>no link for the
pattern to judge</source>
        <translation>kein Verweis, den
das Muster beurteilt</translation>
    </message>
    <message>
        <source>of all class pairs are related
by subclass or exclusion</source>
        <translation>aller Klassenpaare sind
untergeordnet oder exklusiv</translation>
    </message>
    <message>
        <source>Pairs of classes in all the files: %1
One is under the other: %2
They exclude each other: %3</source>
        <translation>Klassenpaare in allen Dateien: %1
Eine steht unter der anderen: %2
Sie schließen einander aus: %3</translation>
    </message>
    <message>
        <source>Hierarchy</source>
        <translation>Hierarchie</translation>
    </message>
    <message>
        <source>Double-click a class to see its own relations.</source>
        <translation>Doppelklicken Sie auf eine Klasse, um ihre Beziehungen zu sehen.</translation>
    </message>
    <message>
        <source>With inferred</source>
        <translation>Mit abgeleiteten</translation>
    </message>
    <message>
        <source>Relations of a class</source>
        <translation>Beziehungen einer Klasse</translation>
    </message>
    <message>
        <source>Choose a class in the tree to see its relations.</source>
        <translation>Wählen Sie im Baum eine Klasse, um ihre Beziehungen zu sehen.</translation>
    </message>
    <message>
        <source>Propose exclusive &amp;sets…</source>
        <translation>Exklusive &amp;Gruppen vorschlagen…</translation>
    </message>
    <message>
        <source>Propose…</source>
        <translation>Vorschlagen…</translation>
    </message>
    <message>
        <source>Lists the siblings that can be exclusive with no clash, by parent, those that would settle the most pairs of classes first.</source>
        <translation>Listet nach Oberklasse die Geschwister auf, die ohne Widerspruch exklusiv sein können, zuerst die, die die meisten Klassenpaare klären würden.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::HistoryLoader</name>
    <message>
        <source>Asking git</source>
        <translation>Git wird abgefragt</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::HistoryPanel</name>
    <message>
        <source>What the chart shows</source>
        <translation>Was das Diagramm zeigt</translation>
    </message>
    <message>
        <source>Overall</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>By branch</source>
        <translation>Nach Zweig</translation>
    </message>
    <message>
        <source>By class</source>
        <translation>Nach Klasse</translation>
    </message>
    <message>
        <source>By constraint</source>
        <translation>Nach Constraint</translation>
    </message>
    <message>
        <source>Which revisions</source>
        <translation>Welche Revisionen</translation>
    </message>
    <message>
        <source>Commits</source>
        <translation>Commits</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Tags</translation>
    </message>
    <message>
        <source>How many revisions</source>
        <translation>Wie viele Revisionen</translation>
    </message>
    <message>
        <source>&amp;Refresh</source>
        <translation>A&amp;ktualisieren</translation>
    </message>
    <message>
        <source>Changes &amp;since this revision</source>
        <translation>Änderungen &amp;seit dieser Revision</translation>
    </message>
    <message>
        <source>Histor&amp;y</source>
        <translation>Ver&amp;lauf</translation>
    </message>
    <message>
        <source>History as PNG…</source>
        <translation>Verlauf als PNG…</translation>
    </message>
    <message>
        <source>History as PDF…</source>
        <translation>Verlauf als PDF…</translation>
    </message>
    <message>
        <source>History’s numbers as CSV…</source>
        <translation>Zahlen des Verlaufs als CSV…</translation>
    </message>
    <message>
        <source>Charting</source>
        <translation>Diagramm wird erstellt</translation>
    </message>
    <message>
        <source>Open files that are in a git repository to see their completeness over time.</source>
        <translation>Öffnen Sie Dateien aus einem Git-Repository, um ihre Vollständigkeit im Zeitverlauf zu sehen.</translation>
    </message>
    <message>
        <source>Stopped. Choose Refresh to go on.</source>
        <translation>Angehalten. Weiter mit „Aktualisieren“.</translation>
    </message>
    <message>
        <source>The repository has no tags. Choose Commits.</source>
        <translation>Das Repository hat keine Tags. Wählen Sie „Commits“.</translation>
    </message>
    <message>
        <source>No commit has these files yet. Commit them, and choose Refresh.</source>
        <translation>Noch kein Commit enthält diese Dateien. Committen Sie sie, und wählen Sie „Aktualisieren“.</translation>
    </message>
    <message>
        <source>Asking git</source>
        <translation>Git wird abgefragt</translation>
    </message>
    <message>
        <source>There is no branch here in which a term is checked.</source>
        <translation>Hier gibt es keinen Zweig, in dem ein Term geprüft wird.</translation>
    </message>
    <message>
        <source>No class here has instances that are checked.</source>
        <translation>Keine Klasse hier hat Instanzen, die geprüft werden.</translation>
    </message>
    <message>
        <source>No constraint checks anything. Apply a pack or add constraints, and the earlier revisions are checked too.</source>
        <translation>Kein Constraint prüft etwas. Wenden Sie ein Paket an oder fügen Sie Constraints hinzu, dann werden auch die früheren Revisionen geprüft.</translation>
    </message>
    <message>
        <source>Reading %1, %2 of %3…</source>
        <translation>%1 wird gelesen, %2 von %3…</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>A&amp;nhalten</translation>
    </message>
    <message>
        <source>Click a revision to see its figures.</source>
        <translation>Klicken Sie auf eine Revision, um ihre Kennzahlen zu sehen.</translation>
    </message>
    <message>
        <source>✕ marks a revision that could not be read, and ⚠ one with a warning.</source>
        <translation>✕ markiert eine Revision, die nicht lesbar war, ⚠ eine mit Warnung.</translation>
    </message>
    <message>
        <source>history</source>
        <translation>Verlauf</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::HistoryView</name>
    <message>
        <source>Completeness over time</source>
        <translation>Vollständigkeit im Zeitverlauf</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::ImportFinder</name>
    <message>
        <source>Where is %1?</source>
        <translation>Wo liegt %1?</translation>
    </message>
    <message>
        <source>Download %1 to</source>
        <translation>%1 herunterladen nach</translation>
    </message>
    <message>
        <source>Ontologies</source>
        <translation>Ontologien</translation>
    </message>
    <message>
        <source>Downloading %1: %2</source>
        <translation>%1 wird heruntergeladen: %2</translation>
    </message>
    <message>
        <source>Downloading %1</source>
        <translation>%1 wird heruntergeladen</translation>
    </message>
    <message>
        <source>The server fell silent, or sent more than 1 GB.</source>
        <translation>Der Server ist verstummt oder hat mehr als 1 GB gesendet.</translation>
    </message>
    <message>
        <source>%1 was not downloaded. %2</source>
        <translation>%1 wurde nicht heruntergeladen. %2</translation>
    </message>
    <message>
        <source>Reading the download</source>
        <translation>Download wird gelesen</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::Inspector</name>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>F&amp;orward</source>
        <translation>&amp;Vorwärts</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspektor</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Go to the &amp;inspector</source>
        <translation>Zum &amp;Inspektor</translation>
    </message>
    <message>
        <source>Looking it up</source>
        <translation>Wird nachgeschlagen</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::InterviewPage</name>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Completeness</source>
        <translation>Vollständigkeit</translation>
    </message>
    <message>
        <source>Go back to the last question, and take back its answer</source>
        <translation>Zur letzten Frage zurückgehen und ihre Antwort zurücknehmen</translation>
    </message>
    <message>
        <source>Summary of the interview</source>
        <translation>Zusammenfassung des Interviews</translation>
    </message>
    <message>
        <source>Export the summary…</source>
        <translation>Zusammenfassung exportieren…</translation>
    </message>
    <message>
        <source>Ask more…</source>
        <translation>Weiter fragen…</translation>
    </message>
    <message>
        <source>&amp;Interview</source>
        <translation>&amp;Interview</translation>
    </message>
    <message>
        <source>&amp;Questions as a sheet…</source>
        <translation>&amp;Fragen als Fragebogen…</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Starten</translation>
    </message>
    <message>
        <source>&amp;Read a filled-in sheet…</source>
        <translation>&amp;Ausgefüllten Fragebogen lesen…</translation>
    </message>
    <message>
        <source>Su&amp;ggest constraints from the data…</source>
        <translation>Constraints aus den &amp;Daten vorschlagen…</translation>
    </message>
    <message>
        <source>Finding the next question</source>
        <translation>Nächste Frage wird gesucht</translation>
    </message>
    <message>
        <source>%1 complete</source>
        <translation>%1 vollständig</translation>
    </message>
    <message>
        <source>%1 answered</source>
        <translation>%1 beantwortet</translation>
    </message>
    <message>
        <source>%1 to go</source>
        <translation>%1 offen</translation>
    </message>
    <message>
        <source>Asked because: %1. %2</source>
        <translation>Grund der Frage: %1. %2</translation>
    </message>
    <message>
        <source>Summing up</source>
        <translation>Wird zusammengefasst</translation>
    </message>
    <message>
        <source>Other answers have been saved since, so this one cannot be taken back.</source>
        <translation>Seither wurden andere Antworten gespeichert, daher lässt sich diese nicht zurücknehmen.</translation>
    </message>
    <message>
        <source>interview</source>
        <translation>Interview</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Interview</source>
        <translation>Interview</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::InterviewSetup</name>
    <message>
        <source>The constraint to ask about</source>
        <translation>Das Constraint, nach dem gefragt wird</translation>
    </message>
    <message>
        <source>How far to follow the objects that answers make</source>
        <translation>Wie weit die Objekte verfolgt werden, die Antworten erzeugen</translation>
    </message>
    <message>
        <source>Do not ask about them</source>
        <translation>Nicht danach fragen</translation>
    </message>
    <message>
        <source>A new parent needs a parent too. This is where that ends.</source>
        <translation>Ein neues Elternteil braucht auch ein Elternteil. Hier endet das.</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Who answers</source>
        <translation>Wer antwortet</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Constraint</source>
        <translation>Constraint</translation>
    </message>
    <message>
        <source>New objects</source>
        <translation>Neue Objekte</translation>
    </message>
    <message>
        <source>Answers go to</source>
        <translation>Antwortdatei</translation>
    </message>
    <message>
        <source>An expert who is elsewhere can answer the same questions in a spreadsheet.</source>
        <translation>Wer woanders ist, kann dieselben Fragen in einer Tabellenkalkulation beantworten.</translation>
    </message>
    <message>
        <source>Interview</source>
        <translation>Interview</translation>
    </message>
    <message>
        <source>Write a sheet…</source>
        <translation>Fragebogen schreiben…</translation>
    </message>
    <message>
        <source>Read a filled-in sheet…</source>
        <translation>Ausgefüllten Fragebogen lesen…</translation>
    </message>
    <message>
        <source>All constraints</source>
        <translation>Alle Constraints</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>All classes. Choose one in the tree to narrow it.</source>
        <translation>Alle Klassen. Wählen Sie zum Eingrenzen eine im Baum.</translation>
    </message>
    <message>
        <source>Go on with the interview</source>
        <translation>Interview fortsetzen</translation>
    </message>
    <message>
        <source>Start the interview</source>
        <translation>Interview starten</translation>
    </message>
    <message>
        <source>The file for answers</source>
        <translation>Die Datei für Antworten</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::MainWindow</name>
    <message>
        <source>%1[*] – Ontogauge</source>
        <translation>%1[*] – Ontogauge</translation>
    </message>
    <message>
        <source>That could not be done</source>
        <translation>Das war nicht möglich</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Export</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Check</source>
        <translation>&amp;Prüfen</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Query</source>
        <translation>Ab&amp;frage</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::Mender</name>
    <message>
        <source>The results are out of date. Try again once they are current.</source>
        <translation>Die Ergebnisse sind veraltet. Versuchen Sie es erneut, sobald sie aktuell sind.</translation>
    </message>
    <message>
        <source>Looking for other reasons</source>
        <translation>Weitere Gründe werden gesucht</translation>
    </message>
    <message>
        <source>It cannot be removed</source>
        <translation>Entfernen nicht möglich</translation>
    </message>
    <message>
        <source>This clears the clash of %1. No other reason remains.</source>
        <translation>Das behebt den Widerspruch bei %1. Es bleibt kein anderer Grund.</translation>
    </message>
    <message>
        <source>This is not enough to clear the clash: another reason remains.</source>
        <translation>Das genügt nicht, um den Widerspruch zu beheben: Ein anderer Grund bleibt.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::NoteBook</name>
    <message>
        <source>Review notes</source>
        <translation>Review-Notizen</translation>
    </message>
    <message>
        <source>It could not be saved. %1</source>
        <translation>Es konnte nicht gespeichert werden. %1</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>settled</source>
        <translation>erledigt</translation>
    </message>
    <message>
        <source>settled by %1</source>
        <translation>erledigt von %1</translation>
    </message>
    <message>
        <source>Axiom</source>
        <translation>Axiom</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>Term</translation>
    </message>
    <message>
        <source>%1, no longer there: %2</source>
        <translation>%1, nicht mehr vorhanden: %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>It was cancelled.</source>
        <translation>Es wurde abgebrochen.</translation>
    </message>
    <message>
        <source>%1 open</source>
        <translation>%1 offen</translation>
    </message>
    <message>
        <source>%1 settled</source>
        <translation>%1 erledigt</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::NoteCommands</name>
    <message>
        <source>Review note…</source>
        <translation>Review-Notiz…</translation>
    </message>
    <message>
        <source>Review note on this line…</source>
        <translation>Review-Notiz zu dieser Zeile…</translation>
    </message>
    <message>
        <source>All review notes…</source>
        <translation>Alle Review-Notizen…</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::NoteList</name>
    <message>
        <source>Filter the notes</source>
        <translation>Notizen filtern</translation>
    </message>
    <message>
        <source>Which notes to list</source>
        <translation>Welche Notizen aufgeführt werden</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>a note</comment>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Settled</source>
        <translation>Erledigt</translation>
    </message>
    <message>
        <source>&amp;Go to it</source>
        <translation>&amp;Dorthin gehen</translation>
    </message>
    <message>
        <source>&amp;Read and reply…</source>
        <translation>&amp;Lesen und antworten…</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Betrifft</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>There are no review notes yet. Choose a term or a finding, and then Edit &gt; Review note.</source>
        <translation>Es gibt noch keine Review-Notizen. Wählen Sie einen Term oder einen Befund und dann Bearbeiten &gt; Review-Notiz.</translation>
    </message>
    <message>
        <source>No note matches</source>
        <translation>Keine Notiz passt</translation>
    </message>
    <message>
        <source>Re&amp;open</source>
        <translation>&amp;Wieder öffnen</translation>
    </message>
    <message>
        <source>&amp;Settle</source>
        <translation>&amp;Erledigen</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::NotesDialog</name>
    <message>
        <source>Use the &amp;DL reasoner</source>
        <translation>DL-&amp;Reasoner nutzen</translation>
    </message>
    <message>
        <source>OWL 2 profiles</source>
        <translation>OWL-2-Profile</translation>
    </message>
    <message>
        <source>Axioms partly used</source>
        <translation>Teilweise genutzte Axiome</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>Change by class</source>
        <translation>Änderung nach Klasse</translation>
    </message>
    <message>
        <source>The built-in reasoner is complete for an ontology in EL, QL or RL, and the DL reasoner for one in DL.</source>
        <translation>Der eingebaute Reasoner ist vollständig für eine Ontologie in EL, QL oder RL, der DL-Reasoner für eine in DL.</translation>
    </message>
    <message>
        <source>These did not stop the check, but may mean that it is not the one you meant.</source>
        <translation>Sie haben die Prüfung nicht angehalten, können aber bedeuten, dass es nicht die gemeinte ist.</translation>
    </message>
    <message>
        <source>The classes whose completeness differs from that in the baseline, with the greatest loss first.</source>
        <translation>Die Klassen, deren Vollständigkeit von der Baseline abweicht, der größte Verlust zuerst.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>The reasoner could use these axioms only in part. What it concluded is right, but some inferences may be missing.</source>
        <translation>Der Reasoner konnte diese Axiome nur teilweise nutzen. Was er geschlossen hat, stimmt, aber es können Schlüsse fehlen.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::OutlineModel</name>
    <message>
        <source>This was stopped. Close it and open it to try again.</source>
        <translation>Dies wurde angehalten. Für einen neuen Versuch zu- und wieder aufklappen.</translation>
    </message>
    <message>
        <source>Working out why…</source>
        <translation>Gründe werden ermittelt…</translation>
    </message>
    <message>
        <source>Ontogauge met a fault of its own: %1</source>
        <translation>In Ontogauge ist ein interner Fehler aufgetreten: %1</translation>
    </message>
    <message>
        <source>There are no further steps to show.</source>
        <translation>Es gibt keine weiteren Schritte.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::OutlineView</name>
    <message>
        <source>Go to %1</source>
        <translation>Zu %1</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>%1 öffnen</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::OverlapPanel</name>
    <message>
        <source>Make exclusive with it</source>
        <translation>Exklusiv dazu machen</translation>
    </message>
    <message>
        <source>Close the list</source>
        <translation>Liste schließen</translation>
    </message>
    <message>
        <source>Those above and below it are left out.</source>
        <translation>Die darüber und darunter sind ausgelassen.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::QueryRunner</name>
    <message>
        <source>Running the query</source>
        <translation>Die Abfrage läuft</translation>
    </message>
    <message>
        <source>The query was stopped.</source>
        <translation>Die Abfrage wurde angehalten.</translation>
    </message>
    <message>
        <source>The data is in a store, and this query has read only the files.</source>
        <translation>Die Daten liegen in einem Store, und diese Abfrage hat nur die Dateien gelesen.</translation>
    </message>
    <message>
        <source>Finding the rows that are only inferred</source>
        <translation>Nur abgeleitete Zeilen werden gesucht</translation>
    </message>
    <message>
        <source>The result differs from one run to the next.</source>
        <translation>Das Ergebnis ist von Lauf zu Lauf verschieden.</translation>
    </message>
    <message>
        <source>Rows are marked as only inferred without regard to %1, which may differ from one run to the next.</source>
        <translation>Zeilen werden als nur abgeleitet markiert ohne Rücksicht auf %1, was von Lauf zu Lauf verschieden sein kann.</translation>
    </message>
    <message>
        <source>The rows that are only inferred are not marked.</source>
        <translation>Die nur abgeleiteten Zeilen sind nicht markiert.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::QuickFix</name>
    <message>
        <source>Mend this…</source>
        <translation>Beheben…</translation>
    </message>
    <message>
        <source>&amp;Waive this violation…</source>
        <translation>Diesen &amp;Verstoß ausnehmen…</translation>
    </message>
    <message>
        <source>With&amp;draw the waiver</source>
        <translation>&amp;Ausnahme zurückziehen</translation>
    </message>
    <message>
        <source>Waive…</source>
        <translation>Ausnehmen…</translation>
    </message>
    <message>
        <source>Withdraw the waiver</source>
        <translation>Ausnahme zurückziehen</translation>
    </message>
    <message>
        <source>Finding the question</source>
        <translation>Frage wird gesucht</translation>
    </message>
    <message>
        <source>Answers go to %1</source>
        <translation>Antworten gehen in %1</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::RepairGuard</name>
    <message>
        <source>Leave it</source>
        <translation>Lassen</translation>
    </message>
    <message>
        <source>What the repair would cause</source>
        <translation>Was die Reparatur bewirken würde</translation>
    </message>
    <message>
        <source>Do it anyway</source>
        <translation>Trotzdem ausführen</translation>
    </message>
    <message>
        <source>The files changed, so the repair was not made</source>
        <translation>Die Dateien haben sich geändert, daher unterblieb die Reparatur</translation>
    </message>
    <message>
        <source>This is said already</source>
        <translation>Das ist schon gesagt</translation>
    </message>
    <message>
        <source>Trying the repair</source>
        <translation>Reparatur wird erprobt</translation>
    </message>
    <message>
        <source>“%1” would cause a clash</source>
        <translation>„%1“ würde einen Widerspruch verursachen</translation>
    </message>
    <message>
        <source>Done: %1</source>
        <translation>Erledigt: %1</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::ReviewNoteDialog</name>
    <message>
        <source>&amp;Add note</source>
        <translation>Notiz &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Write a note</source>
        <translation>Notiz schreiben</translation>
    </message>
    <message>
        <source>Your &amp;name</source>
        <translation>Ihr &amp;Name</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Reopen</source>
        <translation>Wieder öffnen</translation>
    </message>
    <message>
        <source>Settle</source>
        <translation>Erledigen</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Zurückziehen</translation>
    </message>
    <message>
        <source>Your notes go to %1</source>
        <translation>Ihre Notizen kommen in %1</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::ReviewPage</name>
    <message>
        <source>Review</source>
        <translation>Befunde</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::Saver</name>
    <message>
        <source>A workspace names its own files, so open it alone.</source>
        <translation>Ein Arbeitsbereich nennt seine Dateien selbst. Öffnen Sie ihn allein.</translation>
    </message>
    <message>
        <source>The workspace could not be opened.</source>
        <translation>Der Arbeitsbereich konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>Kopie speichern…</translation>
    </message>
    <message>
        <source>Overwrite it</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Discard my edits</source>
        <translation>Meine Änderungen verwerfen</translation>
    </message>
    <message>
        <source>%1 was not saved.</source>
        <translation>%1 wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Save the workspace</source>
        <translation>Arbeitsbereich speichern</translation>
    </message>
    <message>
        <source>Workspaces (*.ontogauge)</source>
        <translation>Arbeitsbereiche (*.ontogauge)</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>They are lost if you do not.</source>
        <translation>Sonst gehen sie verloren.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Your edits would not survive a crash.</source>
        <translation>Ihre Änderungen würden einen Absturz nicht überstehen.</translation>
    </message>
    <message>
        <source>Save them soon.</source>
        <translation>Speichern Sie sie bald.</translation>
    </message>
    <message>
        <source>Ontogauge stopped with unsaved changes to %1.</source>
        <translation>Ontogauge wurde mit ungespeicherten Änderungen an %1 beendet.</translation>
    </message>
    <message>
        <source>Restoring opens those files with the changes. Nothing is written until you save.</source>
        <translation>Wiederherstellen öffnet diese Dateien mit den Änderungen. Nichts wird geschrieben, bis Sie speichern.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Ask me next time</source>
        <translation>Nächstes Mal fragen</translation>
    </message>
    <message>
        <source>No file was changed, and your edits are still here.</source>
        <translation>Keine Datei wurde geändert, und Ihre Änderungen sind noch da.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::SourceDialog</name>
    <message>
        <source>Text of the file</source>
        <translation>Text der Datei</translation>
    </message>
    <message>
        <source>Line numbers</source>
        <translation>Zeilennummern</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 wird gelesen</translation>
    </message>
    <message>
        <source>The file no longer has this line.</source>
        <translation>Die Datei hat diese Zeile nicht mehr.</translation>
    </message>
    <message>
        <source>Lines %1 to %2 of %3</source>
        <translation>Zeilen %1 bis %2 von %3</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::StartPage</name>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>See how complete an ontology’s knowledge is, what is missing, and why.</source>
        <translation>Sehen Sie, wie vollständig das Wissen einer Ontologie ist, was fehlt und warum.</translation>
    </message>
    <message>
        <source>Open files…</source>
        <translation>Dateien öffnen…</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Or drop them here: Turtle, RDF/XML, OWL/XML, functional or Manchester syntax, OBO, JSON-LD, N-Triples, N-Quads or TriG.</source>
        <translation>Oder ziehen Sie sie hierher: Turtle, RDF/XML, OWL/XML, funktionale oder Manchester-Syntax, OBO, JSON-LD, N-Triples, N-Quads oder TriG.</translation>
    </message>
    <message>
        <source>New ontology…</source>
        <translation>Neue Ontologie…</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::StatusBar</name>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Abbrechen</translation>
    </message>
    <message>
        <source>Ctrl+.</source>
        <translation>Ctrl+.</translation>
    </message>
    <message>
        <source>List the open files</source>
        <translation>Die offenen Dateien auflisten</translation>
    </message>
    <message>
        <source>List what puts the ontology outside each profile</source>
        <translation>Auflisten, weshalb die Ontologie außerhalb jedes Profils liegt</translation>
    </message>
    <message>
        <source>List the axioms that the reasoner used only in part</source>
        <translation>Die Axiome auflisten, die der Reasoner nur teilweise genutzt hat</translation>
    </message>
    <message>
        <source>List the warnings</source>
        <translation>Die Warnungen auflisten</translation>
    </message>
    <message>
        <source>List the change in completeness by class</source>
        <translation>Die Änderung der Vollständigkeit nach Klasse auflisten</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>OWL 2 &amp;profiles…</source>
        <translation>OWL-2-&amp;Profile…</translation>
    </message>
    <message>
        <source>Axioms partly &amp;used…</source>
        <translation>Teilweise &amp;genutzte Axiome…</translation>
    </message>
    <message>
        <source>&amp;Warnings…</source>
        <translation>&amp;Warnungen…</translation>
    </message>
    <message>
        <source>C&amp;hange by class…</source>
        <translation>Änderung nach &amp;Klasse…</translation>
    </message>
    <message>
        <source>out of date</source>
        <translation>veraltet</translation>
    </message>
    <message>
        <source>%1, %2 imported and left out</source>
        <translation>%1, %2 importiert und ausgelassen</translation>
    </message>
    <message>
        <source>%1, %2 imported</source>
        <translation>%1, %2 importiert</translation>
    </message>
    <message>
        <source>Compared with %1</source>
        <translation>Verglichen mit %1</translation>
    </message>
    <message>
        <source>See and change which terms are the project’s own</source>
        <translation>Sehen und ändern, welche Terme dem Projekt gehören</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::TermPanel</name>
    <message>
        <source>Which class hierarchy to show</source>
        <translation>Welche Klassenhierarchie gezeigt wird</translation>
    </message>
    <message>
        <source>Inferred</source>
        <translation>Abgeleitet</translation>
    </message>
    <message>
        <source>Asserted</source>
        <translation>Behauptet</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Klassen</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Search by name or id</source>
        <translation>Name oder Kennung suchen</translation>
    </message>
    <message>
        <source>Which terms to show</source>
        <translation>Welche Terme gezeigt werden</translation>
    </message>
    <message>
        <source>Object properties</source>
        <translation>Objekteigenschaften</translation>
    </message>
    <message>
        <source>Data properties</source>
        <translation>Dateneigenschaften</translation>
    </message>
    <message>
        <source>Annotation properties</source>
        <translation>Annotationseigenschaften</translation>
    </message>
    <message>
        <source>Individuals</source>
        <translation>Individuen</translation>
    </message>
    <message>
        <source>Concepts</source>
        <translation>Begriffe</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Terme</translation>
    </message>
    <message>
        <source>&amp;Search terms</source>
        <translation>Name oder &amp;Kennung suchen</translation>
    </message>
    <message>
        <source>&amp;Tree</source>
        <translation>B&amp;aum</translation>
    </message>
    <message>
        <source>Class &amp;hierarchy</source>
        <translation>Klassen&amp;hierarchie</translation>
    </message>
    <message>
        <source>Listing terms</source>
        <translation>Terme werden aufgelistet</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::TermTreeModel</name>
    <message>
        <source>All classes</source>
        <translation>Alle Klassen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>Vollständig</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>Instanzen</translation>
    </message>
    <message>
        <source>Imported (%1)</source>
        <translation>Importiert (%1)</translation>
    </message>
    <message>
        <source>Deprecated (%1)</source>
        <translation>Veraltet (%1)</translation>
    </message>
    <message>
        <source>All object properties</source>
        <translation>Alle Objekteigenschaften</translation>
    </message>
    <message>
        <source>All data properties</source>
        <translation>Alle Dateneigenschaften</translation>
    </message>
    <message>
        <source>All annotation properties</source>
        <translation>Alle Annotationseigenschaften</translation>
    </message>
    <message>
        <source>All individuals</source>
        <translation>Alle Individuen</translation>
    </message>
    <message>
        <source>All concepts</source>
        <translation>Alle Begriffe</translation>
    </message>
    <message>
        <source>%1 in all</source>
        <translation>%1 insgesamt</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Terme</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::ValueField</name>
    <message>
        <source>Your answer</source>
        <translation>Ihre Antwort</translation>
    </message>
    <message>
        <source>Its language, such as en or fr</source>
        <translation>Ihre Sprache, etwa de oder en</translation>
    </message>
    <message>
        <source>Likely answers</source>
        <translation>Wahrscheinliche Antworten</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>Kalender</translation>
    </message>
    <message>
        <source>Search for %1, or type a new name</source>
        <translation>Suchen (%1) oder neuen Namen eingeben</translation>
    </message>
    <message>
        <source>Year-month-day</source>
        <translation>Jahr-Monat-Tag</translation>
    </message>
    <message>
        <source>language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Create “%1”</source>
        <translation>„%1“ anlegen</translation>
    </message>
    <message>
        <source>Take “%1” as a plain value</source>
        <translation>„%1“ als einfachen Wert nehmen</translation>
    </message>
    <message>
        <source>“%1” is not a language tag such as en or fr-CA.</source>
        <translation>„%1“ ist kein Sprachkürzel wie en oder de-AT.</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::ViolationModel</name>
    <message>
        <source>Waived</source>
        <translation>Ausgenommen</translation>
    </message>
    <message>
        <source>Fixed since the baseline</source>
        <translation>Seit der Baseline behoben</translation>
    </message>
    <message>
        <source>new</source>
        <translation>neu</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>What is wrong</source>
        <translation>Was nicht stimmt</translation>
    </message>
    <message>
        <source>Constraint</source>
        <translation>Constraint</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objekt</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::ViolationPanel</name>
    <message>
        <source>Filter violations</source>
        <translation>Verstöße filtern</translation>
    </message>
    <message>
        <source>Which severity to show</source>
        <translation>Welcher Schweregrad gezeigt wird</translation>
    </message>
    <message>
        <source>Any severity</source>
        <translation>Jede Schwere</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>Infos</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Which mode to show</source>
        <translation>Welcher Modus gezeigt wird</translation>
    </message>
    <message>
        <source>Any mode</source>
        <translation>Jeder Modus</translation>
    </message>
    <message>
        <source>Descriptive</source>
        <translation>Deskriptiv</translation>
    </message>
    <message>
        <source>Prescriptive</source>
        <translation>Präskriptiv</translation>
    </message>
    <message>
        <source>Integrity</source>
        <translation>Integrität</translation>
    </message>
    <message>
        <source>Negative</source>
        <translation>Negativ</translation>
    </message>
    <message>
        <source>How to group the violations</source>
        <translation>Wie die Verstöße gruppiert werden</translation>
    </message>
    <message>
        <source>Group by constraint</source>
        <translation>Nach Constraint</translation>
    </message>
    <message>
        <source>Group by object</source>
        <translation>Nach Objekt</translation>
    </message>
    <message>
        <source>No groups</source>
        <translation>Keine Gruppen</translation>
    </message>
    <message>
        <source>Which findings to show</source>
        <translation>Welche Befunde gezeigt werden</translation>
    </message>
    <message>
        <source>All findings</source>
        <translation>Alle Befunde</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Waived</source>
        <translation>Ausgenommen</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Behoben</translation>
    </message>
    <message>
        <source>Violations</source>
        <translation>Verstöße</translation>
    </message>
    <message>
        <source>&amp;Filter violations</source>
        <translation>Verstöße &amp;filtern</translation>
    </message>
    <message>
        <source>&amp;Violations</source>
        <translation>V&amp;erstöße</translation>
    </message>
    <message>
        <source>&amp;Severity</source>
        <translation>&amp;Schweregrad</translation>
    </message>
    <message>
        <source>&amp;Mode</source>
        <translation>&amp;Modus</translation>
    </message>
    <message>
        <source>&amp;Findings</source>
        <translation>&amp;Befunde</translation>
    </message>
    <message>
        <source>&amp;Groups</source>
        <translation>&amp;Gruppen</translation>
    </message>
    <message>
        <source>Show &amp;all</source>
        <translation>&amp;Alle anzeigen</translation>
    </message>
    <message>
        <source>Only what the &amp;filter shows</source>
        <translation>&amp;Nur was der Filter zeigt</translation>
    </message>
    <message>
        <source>Listing violations</source>
        <translation>Verstöße werden aufgelistet</translation>
    </message>
    <message>
        <source>the class %1</source>
        <translation>die Klasse %1</translation>
    </message>
    <message>
        <source>the constraint “%1”</source>
        <translation>das Constraint „%1“</translation>
    </message>
    <message>
        <source>the words “%1”</source>
        <translation>die Wörter „%1“</translation>
    </message>
    <message>
        <source>new</source>
        <translation>neu</translation>
    </message>
    <message>
        <source>%1 of %2 shown</source>
        <translation>%1 von %2 angezeigt</translation>
    </message>
    <message>
        <source>No violations and no clashes.</source>
        <translation>Keine Verstöße und keine Widersprüche.</translation>
    </message>
    <message>
        <source>No violation matches these filters.</source>
        <translation>Kein Verstoß passt zu diesen Filtern.</translation>
    </message>
    <message>
        <source>SHACL</source>
        <translation>SHACL</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Abfrage</translation>
    </message>
    <message>
        <source>Gone</source>
        <translation>Entfallen</translation>
    </message>
</context>
<context>
    <name>ontogauge::ui::WaiverForm</name>
    <message>
        <source>Why is this an exception?</source>
        <translation>Warum ist dies eine Ausnahme?</translation>
    </message>
    <message>
        <source>Waive</source>
        <translation>Ausnehmen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>It will fail no run that is given %1.</source>
        <translation>Kein Lauf, der %1 liest, scheitert dann daran.</translation>
    </message>
    <message>
        <source>Waived, in %1</source>
        <translation>Ausgenommen, in %1</translation>
    </message>
    <message>
        <source>Waiver withdrawn, in %1</source>
        <translation>Ausnahme zurückgezogen, in %1</translation>
    </message>
    <message>
        <source>The results are out of date. Try again once they are current.</source>
        <translation>Die Ergebnisse sind veraltet. Versuchen Sie es erneut, sobald sie aktuell sind.</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>It could not be saved. %1</source>
        <translation>Es konnte nicht gespeichert werden. %1</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Zurückziehen</translation>
    </message>
</context>
</TS>
